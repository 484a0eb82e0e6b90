"""The reference cases and the examples of all check types, and ways to vary them."""

import copy
import re
from decimal import Decimal

import pytest

from apps.checktypes.calculation import calculate
from apps.checktypes.registry import check_types
from apps.checktypes.results import result_json
from apps.engine.errors import Refusal
from apps.engine.units import UNITS
from apps.verification.cases import cases
from tests.support.printed import assert_reviewer_can_follow


def is_built_in(check_type):
    """Documents and free calculations have tests of their own."""
    return not (check_type.is_document or check_type.is_written_by_users)


CASES = cases()
EXAMPLES = [
    {"id": f"example-{code}", "check_type": each.id, "code": code, "inputs": each.model.example}
    for each in check_types().values()
    for code in [code.id for code in each.codes] or [None]
    if is_built_in(each)
]


def each_of(cases):
    ids = [f"{case['check_type']}-{case['id']}" for case in cases]
    return pytest.mark.parametrize("case", cases, ids=ids)


def calculated(case, inputs=None):
    return calculate(case["check_type"], case["code"], case["inputs"] if inputs is None else inputs)


def split_quantity(value):
    match = re.fullmatch(r"(-?[0-9.]+(?:e[+-]?\d+)?) (\S+)", str(value))
    return (Decimal(match[1]), UNITS[match[2]]) if match and match[2] in UNITS else None


def leaves(value, path=()):
    """Each single value in nested inputs, with its path."""
    if isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(inner, (*path, key))
    else:
        yield path, value


def replaced(inputs, path, value):
    result = holder = copy.deepcopy(inputs)
    for key in path[:-1]:
        holder = holder[key]
    holder[path[-1]] = value
    return result


class Position:
    """A check type with inputs to start from. In a change, `fastener__d` is `fastener.d`."""

    def __init__(self, check_type, **inputs):
        self.check_type, self.inputs = check_type, inputs

    def _calculate(self, code, changes):
        inputs = self.inputs
        for key, value in changes.items():
            inputs = replaced(inputs, key.split("__"), value)
        return calculate(self.check_type, code, inputs)

    def result(self, code="EC5-DE", **changes):
        calculation = self._calculate(code, changes)
        assert_reviewer_can_follow(calculation)
        return Result(result_json(calculation.sheet))

    def refused_at(self, code="EC5-DE", **changes):
        with pytest.raises(Refusal) as caught:
            self._calculate(code, changes)
        return " ".join(caught.value.errors)


class Result:
    def __init__(self, result):
        self.ok, self.utilization = result["ok"], result["utilization"]
        self.checks = {key: check["utilization"] for key, check in result["checks"].items()}
        self.values = {key: value["value"] for key, value in result["values"].items()}
        self.transfers = [transfer["loads"] for transfer in result["transfers"]]
        self.warnings, self.notes = " ".join(result["warnings"]), " ".join(result["notes"])
