from fnmatch import filter as matching

import pytest
from django.urls import reverse
from lxml import html

from apps.checktypes.registry import check_types
from apps.engine.units import kN, one
from apps.verification.cases import Pair, cases
from apps.verification.manual import data, entry_of


@pytest.mark.parametrize("id", check_types())
def test_every_check_type_has_an_entry_that_its_form_links_to(id, client, browser, add, project):
    url = reverse("verification-entry", args=[id])
    assert url in browser.get(reverse("position", args=[project.id, add(id).id])).text
    page, entry = client.get(url), entry_of(id)
    assert entry.scope and entry.limits
    assert page.text.count('class="card sheet trial"') == len(entry.trials)
    assert [trial.id for trial in entry.trials if not trial.agrees] == []


def test_every_published_case_has_its_source_and_every_erratum_its_reason():
    for case in cases():
        (trial,) = [each for each in entry_of(case["check_type"]).trials if each.id == case["id"]]
        assert trial.source or "sheet" not in case
        assert bool(trial.source) == bool(trial.published)
        assert trial.departures or "errata" not in case


def test_the_data_name_only_what_exists():
    assert list(data("check_types")) == list(check_types())
    for rule in data("unconfirmed")["rule"]:
        assert all(matching(check_types(), pattern) for pattern in rule["check_types"])
    printed = {(case["check_type"], case["id"]): case.get("printed", {}) for case in cases()}
    for each in data("departures")["departure"]:
        assert set(each["figures"]) <= set(printed[each["check_type"], each["case"]])


def test_the_docs_list_as_many_unconfirmed_rules_as_the_manual(settings):
    section = (settings.BASE_DIR / "docs/assumptions.md").read_text().split("## Unconfirmed")[1]
    rows = [line for line in section.splitlines() if line.startswith("| ")][2:]
    assert len(rows) == len(data("unconfirmed")["rule"])


def test_published_figures_stand_apart_from_model_computed_ones(client):
    page = html.fromstring(client.get(reverse("verification-entry", args=["timber.tenon"])).text)
    published, computed = page.xpath("//section[@id='t77']/table")
    assert [table.findtext("caption") for table in (published, computed)] == [
        "Veröffentlichte Werte",
        "Modellberechnete Werte",
    ]
    rows = [[cell.text_content() for cell in row] for row in published.iter("tr")]
    assert ["FRd", "13,15", "13,091", "kN", "−0,4\u00a0%"] in rows
    assert [each.text for each in page.xpath("//section[@id='t77-ec5']//caption")] == [
        "Modellberechnete Werte"
    ]


@pytest.mark.parametrize(
    ("reference", "ours", "unit", "agrees", "agrees_as_printed"),
    [
        (200, 201.9, kN, True, True),
        (200, 202.1, kN, False, False),
        (2.1, 2.18, kN, False, True),
        (0.2, 0.204, one, True, True),
        (0.2, 0.209, one, False, True),
        (1.0, 1.02, one, False, False),
    ],
)
def test_what_counts_as_agreement(reference, ours, unit, agrees, agrees_as_printed):
    pair = Pair("x", "", reference, ours, unit)
    assert (pair.agrees, pair.agrees_as_printed) == (agrees, agrees_as_printed)
