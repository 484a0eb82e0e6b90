import math

import pytest
from pytest import approx

from tests.support.cases import Position


def load(action, **values):
    return {"action": action, **values}


G = load("permanent", q="2 kN/m")
beam = Position(
    "timber.beam", b="10 cm", h="20 cm", grade="C24", service_class=1, spans=["4 m"],
    self_weight=False, loads=[G],
)  # fmt: skip


def test_permanent_load_alone_can_govern_through_its_k_mod():
    result = beam.result(loads=[G, load("snow", q="0.1 kN/m")])
    assert result.checks["bending_y"] == approx(1.35 * 4e6 / (1e2 * 200**2 / 6) / (0.6 * 24 / 1.3))
    assert result.values["M_y_d_max"] == approx((1.35 * 2 + 1.5 * 0.1) * 2)


def test_imposed_loads_are_patterned_but_snow_is_not():
    def sagging(action):
        return beam.result(spans=["4 m", "4 m"], loads=[load(action, q="1 kN/m")]).values[
            "M_y_d_max"
        ]

    assert sagging("imposed_A") == approx(1.5 * 16 * 49 / 512, rel=1e-3)
    assert sagging("snow") == approx(1.5 * 16 * 9 / 128, rel=1e-3)


@pytest.mark.parametrize(("labels", "total"), [("ab", 3), ("aA", 4), ("a ", 4)])
def test_cases_exclude_each_other_and_unlabelled_loads_join_them(labels, total):
    loads = [
        load("snow", q=f"{q} kN/m", case=label) for q, label in zip((1, 3), labels, strict=True)
    ]
    assert beam.result(loads=loads).values["R_1_snow_max"] == approx(2 * total)


def test_uplift_takes_the_permanent_load_field_by_field():
    result = beam.result(cantilever_right="4.2 m")
    assert result.values["R_uplift_d"] == approx(1.1 * 2 * 4.2**2 / 8 - 0.9 * 4)
    assert "Auflager 1" in result.warnings
    assert "R_uplift_d" not in beam.result().values


def test_bearing_that_is_not_checked_is_listed():
    assert "bearing" not in beam.result().checks
    assert "Auflagerpressung" in beam.result().warnings


def test_a_point_load_near_the_support_costs_k_c_90():
    def factor(x):
        return beam.result(l_a="10 cm", loads=[load("permanent", F="5 kN", x=x)]).values["k_c_90"]

    assert (factor("45 cm"), factor("44 cm")) == (1.5, 1)


def test_at_most_400_mm_of_a_bearing_count():
    assert beam.result(l_a="60 cm").values["l_ef"] == approx(430)


def test_shear_reduction_leaves_point_loads_whole():
    loads = [G, load("permanent", F="4 kN", x="10 cm")]
    result = beam.result(loads=loads, l_a="10 cm", shear_reduction=True)
    assert result.values["V_d_max"] == approx(1.35 * (2 * (2 - 0.25) + 4 * 3.9 / 4))


def test_a_held_top_edge_helps_sagging_moments_only():
    slender = {"b": "4 cm", "h": "30 cm", "lateral_restraint": "top"}
    assert beam.result(**slender).values["k_crit"] == 1
    assert beam.result(**slender, loads=[load("wind", q="-2 kN/m")]).values["k_crit"] < 0.5
    held = beam.result(lateral_restraint="top_and_bottom")
    assert "lateral_torsional_buckling" not in held.checks


def test_upward_deflection_is_limited_only_on_request():
    suction = [load("wind", q="-2 kN/m")]
    assert beam.result(loads=suction).checks["deflection_inst"] == 0
    upward = beam.result(loads=suction, check_upward_deflection=True)
    assert upward.checks["deflection_inst"] == approx(beam.result().checks["deflection_inst"])


@pytest.mark.parametrize(("code", "w_G_counts"), [("EC5-DE", True), ("DIN1052", False)])
def test_a_roof_load_leads_the_deflection_beside_another_imposed_load(code, w_G_counts):
    loads = [G, load("imposed_A", q="0.1 kN/m"), load("imposed_H", q="3 kN/m")]
    checks = beam.result(code=code, loads=loads).checks
    per_load = 5 * 4000**4 / (384 * 11000 * 100 * 200**3 / 12)
    elastic = 3 + 0.7 * 0.1 + (2 if w_G_counts else 0)
    creep = 0.6 * (2 + 0.3 * 0.1)
    assert checks["deflection_inst"] == approx(elastic * per_load / (4000 / 300))
    assert checks["deflection_fin"] == approx((elastic + creep) * per_load / (4000 / 200))


def test_camber_relieves_the_net_deflection_down_to_zero():
    net = beam.result().values["w_net_fin"]
    assert beam.result(w_c="5 mm").values["w_net_fin"] == approx(net - 5)
    assert beam.result(w_c="50 mm").checks["deflection_net_fin"] == 0


FLOOR = {"f_1_min": "8 Hz", "w_1kN_max": "1 mm"}
EI = 11000e6 * 0.1 * 0.2**3 / 12
MASS = 2000 / 9.81
F_1 = math.pi / (2 * 4**2) * math.sqrt(EI / MASS)
W_1KN = 1e3 * 1000 * 4**3 / (48 * EI)


def test_vibration_of_a_single_span_counts_the_permanent_mass_only():
    result = beam.result(loads=[G, load("imposed_A", q="2 kN/m")], vibration=FLOOR)
    assert result.checks["vibration_frequency"] == approx(8 / F_1)
    assert result.checks["vibration_deflection"] == approx(W_1KN)
    assert not result.ok
    assert "Schwingungen" not in result.warnings


@pytest.mark.parametrize(
    ("spans", "k_f"),
    [(["4 m"] * 2, 1), (["4 m"] * 9, 1), (["4 m", "1 cm"], 3.9266**2 / math.pi**2)],
)
def test_equal_spans_swing_as_one_and_a_short_one_clamps(spans, k_f):
    assert beam.result(spans=spans, vibration=FLOOR).values["f_1"] == approx(k_f * F_1, rel=2e-3)


def test_a_point_mass_swings_as_on_a_spring():
    result = beam.result(loads=[load("permanent", F="1 kN", x="2 m")], vibration=FLOOR)
    assert result.values["f_1"] == approx(math.sqrt(9810 / W_1KN) / (2 * math.pi))


def test_the_footstep_stands_at_the_softest_place():
    two_spans = beam.result(spans=["4 m", "4 m"], vibration=FLOOR)
    assert two_spans.values["w_1kN"] == approx(0.0151 * 48 * W_1KN, rel=3e-3)
    balcony = beam.result(cantilever_left="1.5 m", vibration=FLOOR)
    assert balcony.values["w_1kN"] == approx(1e6 * 1.5**2 * 5.5 / (3 * EI))


def test_screed_and_load_sharing_help_only_as_entered():
    result = beam.result(vibration=FLOOR | {"EI_add": f"{EI} Nm2", "load_share": 0.5})
    assert (result.values["f_1"], result.values["w_1kN"]) == approx((F_1 * 2**0.5, W_1KN / 4))


def test_flags():
    assert "10 · h" in beam.result(spans=["1.5 m"]).warnings
    floors = beam.result(loads=[load("imposed_A", q="1 kN/m"), load("imposed_E", q="1 kN/m")])
    assert "Schwingungen" in floors.warnings
    assert "Nutzlastkategorien" in floors.warnings


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"spans": []}, "spans"),
        ({"spans": ["1 m"] * 21}, "spans"),
        ({"loads": []}, "loads"),
        ({"loads": [G] * 101}, "loads"),
        ({"loads": [load("snow", F="1 kN", x="4.1 m")]}, "loads.0.x"),
        ({"loads": [load("snow", F="1 kN")]}, "loads.0.x"),
        ({"loads": [G | {"F": "1 kN"}]}, "loads.0.F"),
        ({"loads": [G | {"x_start": "2 m", "x_end": "2 m"}]}, "loads.0.x_start"),
        ({"loads": [load("snow", p="1 kN/m2")]}, "spacing"),
        ({"loads": [G, G | {"case": "a"}]}, "loads.1.case"),
        ({"loads": [load("snow", q="1 kN/m")], "vibration": FLOOR}, "vibration.f_1_min"),
        ({"l_a": ["10 cm"] * 3}, "l_a"),
        ({"grade": "D60", "self_weight": True}, "unit_weight"),
    ],
)
def test_refusals(changes, field):
    assert beam.refused_at(**changes) == field
