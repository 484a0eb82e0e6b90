"""A tiny load of a further action never hides the loads that are there."""

import random

from apps.engine.combinations import ACTION_LABELS, PERMANENT
from apps.engine.units import FORCE, LINE_LOAD, MOMENT, STRESS
from tests.support.cases import CASES, EXAMPLES, calculated, each_of, split_quantity

VARIABLE = [action for action in ACTION_LABELS if action != PERMANENT]
ROOF = "imposed_H"
"""Its psi_0 is 0, so it counts only where it leads."""
SILL = {
    "id": "sill", "check_type": "timber.bearing", "code": "EC5-DE",
    "inputs": {
        "b": "100 mm", "l_a": "100 mm", "h": "120 mm", "grade": "C24", "service_class": 1,
        "loads": [{"action": PERMANENT, "F": "10 kN"}, {"action": "snow", "F": "10 kN"}],
    },
}  # fmt: skip
LOADED = {
    (case["check_type"], case["code"]): case
    for case in [SILL, *CASES, *EXAMPLES]
    if case["code"] and case["inputs"].get("loads")
}


def scaled(row, action, factor):
    changes = {"action": action}
    for key, value in row.items():
        number, unit = split_quantity(value) or (None, None)
        if unit and unit.dimension in (FORCE, MOMENT, LINE_LOAD, STRESS):
            changes[key] = f"{float(number) * factor!r} {unit.name}"
    return row | changes


def utilizations(case, loads):
    checks = calculated(case, case["inputs"] | {"loads": loads}).sheet.checks
    return {key: check.utilization for key, check in checks.items()}


@each_of(list(LOADED.values()))
def test_a_tiny_load_of_another_action_lowers_no_utilization(case):
    rows = case["inputs"]["loads"]
    # A shear wall takes its horizontal load from wind alone.
    kept = [row for row in rows if row["action"] == PERMANENT or "H" in row]
    varied = [row for row in rows if row not in kept] or rows[:1]
    drawn = random.Random(f"{case['check_type']} {case['code']}").sample(VARIABLE, 2)
    for main, other in [(ROOF, "imposed_A"), ("snow", ROOF), drawn]:
        loads = kept + [scaled(row, main, 1) for row in varied]
        tiny = scaled(varied[0], other, 1e-4)
        before = utilizations(case, loads)
        for more in ([tiny, *loads], [*loads, tiny]):
            after = utilizations(case, more)
            lowered = [key for key in before if after[key] < before[key] * (1 - 1e-3)]
            assert not lowered, (main, other)
