"""What holds for every check type. A new one is covered once it has reference cases."""

import json
import math
import re

import jsonschema
import pytest
from django.template.loader import render_to_string
from lxml import html

from apps.checktypes.inputs.compounds import object_schema
from apps.checktypes.inputs.scalars import QuantitySpec
from apps.checktypes.registry import check_types
from apps.checktypes.results import result_json
from apps.engine.errors import WHOLE_INPUT, Refusal
from apps.engine.items import Check, GeometricCheck, Heading
from apps.engine.units import UNITS, units_of
from apps.positions.form.filling import typed_from_json
from apps.positions.form.layout import Layout
from apps.positions.form.reading import Reading
from apps.positions.outcome import Outcome
from apps.reports.renderer import Document
from apps.typeset.inputs import inputs_html
from apps.verification.cases import expected_pairs
from tests.support.cases import (
    CASES,
    EXAMPLES,
    calculated,
    each_of,
    is_built_in,
    leaves,
    replaced,
    split_quantity,
)
from tests.support.forms import submitted
from tests.support.pdf import assert_margins_are_blank, lowest_lines, page_texts
from tests.support.printed import assert_reviewer_can_follow

every_case = each_of(CASES + EXAMPLES)


def test_every_check_type_has_cases():
    assert {case["check_type"] for case in CASES} == {
        id for id, each in check_types().items() if is_built_in(each)
    }


@each_of(CASES)
def test_agrees_with_the_reference(case):
    sheet = calculated(case).sheet
    assert [pair for pair in expected_pairs(case, sheet) if not pair.agrees] == []
    if any(expected > 1.01 for expected in case.get("checks", {}).values()):
        assert not sheet.ok


@each_of([example for example in EXAMPLES if example["code"] != "DIN1052"])
def test_example_is_fulfilled(case):
    assert calculated(case).sheet.ok


@every_case
def test_printed_numbers_give_the_printed_results(case):
    assert assert_reviewer_can_follow(calculated(case)) > 0


@every_case
def test_has_a_sketch_and_a_clause_on_every_check(case):
    sheet = calculated(case).sheet
    assert sheet.sketches
    assert all(item.clause for item in sheet.items if isinstance(item, Check | GeometricCheck))


SECTIONS = [
    "Lastübernahme",
    "Baustoff( und Querschnitt)?",
    "Geometrie",
    "Steifigkeiten",
    "Lasten( und Kombinationen)?",
    "Schnittgrößen( und Auflagerkräfte| und Kräfte)?",
    "Nachweise der Tragfähigkeit|Tragfähigkeit, .*",
    "Konstruktive Regeln",
    "Nachweise der Gebrauchstauglichkeit",
    "Nachgiebigkeit",
    "Auflagerkräfte|Weiterzuleitende Kräfte",
    ".*Brandfall.*",
]


@each_of([case for case in CASES + EXAMPLES if case["code"]])
def test_sections_stand_in_the_one_order(case):
    items = calculated(case).sheet.items
    headings = [item.text for item in items if isinstance(item, Heading) and item.level == 1]
    if case["check_type"] == "timber.beam-fire":
        headings = headings[1:]
    places = [
        next((place for place, name in enumerate(SECTIONS) if re.fullmatch(name, heading)), None)
        for heading in headings
    ]
    assert None not in places, headings
    assert places == sorted(places), headings


@every_case
def test_other_units_give_the_same_result(case):
    inputs = case["inputs"]
    for path, value in leaves(case["inputs"]):
        if quantity := split_quantity(value):
            number, unit = quantity
            other = next((each for each in units_of(unit.dimension) if each != unit), unit)
            converted = float(number) * unit.factor / other.factor
            inputs = replaced(inputs, path, f"{converted!r} {other.name}")
    assert inputs != case["inputs"]
    assert_same_result(calculated(case, inputs), calculated(case))
    assert_reviewer_can_follow(calculated(case, inputs))


def assert_same_result(ours, theirs):
    assert ours.sheet.ok == theirs.sheet.ok
    for numbers in (
        lambda sheet: {key: check.utilization for key, check in sheet.checks.items()},
        lambda sheet: {key: quantity.value for key, quantity in sheet.values.items()},
    ):
        assert numbers(ours.sheet) == pytest.approx(numbers(theirs.sheet), rel=1e-6, abs=1e-6)


def bad_values(value):
    number, unit = split_quantity(value) or (value, UNITS[""])
    if isinstance(number, bool | str):
        return ["", None, -1, [], "1 kN"]
    extremes = [f"{each} {unit.name}" for each in (0, -abs(number) or -1, 1e-5, 1e8, 1e300)]
    wrong_dimension = "1 mm" if unit.name != "mm" and "m" not in unit.name else "1 kN"
    return [*extremes, "", None, wrong_dimension]


def inputs_to_spoil(case):
    """Each given value, and each quantity that the case leaves at its default."""
    yield from leaves(case["inputs"])
    for name, spec in check_types()[case["check_type"]].model.specs().items():
        if name not in case["inputs"] and isinstance(spec, QuantitySpec):
            yield (name,), f"1 {spec.unit.name}" if spec.unit.name else 1


@every_case
def test_bad_input_gives_a_field_error_or_a_finite_result(case):
    for path, value in inputs_to_spoil(case):
        for bad in bad_values(value):
            try:
                calculation = calculated(case, replaced(case["inputs"], path, bad))
            except Refusal as refusal:
                assert refusal.errors
                assert WHOLE_INPUT not in refusal.errors, (path, bad, refusal.errors)
                continue
            result = result_json(calculation.sheet)
            json.dumps(result, allow_nan=False)
            assert result["ok"] == all(check["ok"] for check in result["checks"].values())
            assert result["utilization"] is None or math.isfinite(result["utilization"])
            assert all(len(sketch.svg()) < 500_000 for sketch in calculation.sheet.sketches)


@every_case
def test_unknown_key_is_refused(case):
    with pytest.raises(Refusal) as caught:
        calculated(case, case["inputs"] | {"typo": 1})
    assert list(caught.value.errors) == ["typo"]


@every_case
def test_form_round_trips_the_inputs(case):
    model = check_types()[case["check_type"]].model
    groups = Layout(typed_from_json(model, case["inputs"]), {}).groups(model)
    markup = "".join(
        render_to_string("positions/controls.html", {"group": each}) for each in groups
    )
    reading = Reading(model, submitted(f"<form>{markup}</form>"))
    assert not reading.unreadable
    assert_same_result(calculated(case, reading.inputs), calculated(case))
    assert inputs_html(calculated(case, reading.inputs).inputs) == inputs_html(
        calculated(case).inputs
    )


@every_case
def test_inputs_fit_the_published_schema(case):
    jsonschema.validate(case["inputs"], object_schema(check_types()[case["check_type"]].model))


@every_case
def test_nothing_leaves_the_page_and_no_heading_ends_one(case):
    context = {
        "position": {"number": "1"},
        "title": "Test",
        "outcome": Outcome(calculated(case), {}),
    }
    markup = render_to_string("pdf/position.html", context)
    pdf = Document.of(markup, "Test").pdf()
    assert_margins_are_blank(pdf)
    headings = {each.text_content() for each in html.fromstring(markup).xpath("//h2|//h3")}
    assert not headings & set(lowest_lines(pdf))
    assert "\N{REPLACEMENT CHARACTER}" not in "".join(page_texts(pdf))
