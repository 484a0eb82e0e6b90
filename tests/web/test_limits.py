"""Limits of the whole installation. Those of one feature are tested with it."""

import json

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from apps.checktypes.registry import check_types
from apps.exchange.projects import import_project
from apps.uploads.limits import MB

SNOW = {"check_type": "loads.snow", "inputs": check_types()["loads.snow"].model.example}
BEAM = check_types()["timber.beam"].model.example


def project_file(size):
    linked = {"check_type": "timber.beam", "code": "EC5-DE"}
    linked["inputs"] = BEAM | {"loads": [{"position": "0", "width": "1 m"}]}
    positions = [
        (linked if place % 2 else SNOW) | {"number": str(place), "chapter": f"Teil {place // 2}"}
        for place in range(size)
    ]
    return {"format": 1, "name": "Halle", "positions": positions}


@pytest.mark.parametrize("path", ["/api/v1/calculate/", "/anmelden/"])
def test_a_huge_request_is_refused_by_its_header_alone(client, path):
    response = client.generic("POST", path, b"x", CONTENT_LENGTH=str(131 * MB))
    assert (response.status_code, "130 MB" in response.text) == (413, True)


@pytest.mark.parametrize(
    ("route", "body", "words"),
    [
        ("calculate", '"' + "x" * 10 * MB + '"', "10 MB"),
        ("calculate", "[" * 21 + "]" * 21, "20 Ebenen"),
        ("projects/import", json.dumps(project_file(2001)), "2000"),
        ("projects/import", "[" + "100," * 3_000_001 + "0]", "zu viele Werte"),
    ],
    ids=["size", "depth", "positions", "values"],
)
def test_json_past_a_limit_is_refused(api, route, body, words):
    response = api.post(f"/api/v1/{route}/", body, content_type="application/json")
    assert (response.status_code, words in response.text) == (400, True)


def test_a_list_past_its_limit_is_refused_at_its_field(api):
    inputs = BEAM | {"loads": [{"action": "permanent", "q": "1 kN/m"}] * 101}
    position = {"check_type": "timber.beam", "code": "EC5-DE", "inputs": inputs}
    assert list(api.post("/api/v1/calculate/", position).json()["errors"]) == ["loads"]


def test_a_form_with_too_many_fields_is_refused(browser, add, project):
    url = reverse("preview", args=[project.id, add().id])
    body = "a=1&" * 80_001
    assert browser.post(url, body, "application/x-www-form-urlencoded").status_code == 400


def test_the_queries_of_a_page_do_not_grow_with_the_project(owner, browser, api):
    def queries(size):
        project = import_project(project_file(size), owner)
        link, position = project.share_links.create(), project.positions.get(number="1")
        pages = [reverse(name, args=[project.id]) for name in ("project", "editions", "comments")]
        pages += [reverse("position", args=[project.id, position.id]), reverse("projects")]
        pages += [link.get_absolute_url(), reverse("api-positions", args=[project.id])]
        browser.get(pages[0])  # Calculates the imported positions.
        counts = []
        for page in pages:
            with CaptureQueriesContext(connection) as captured:
                assert (api if "/api/" in page else browser).get(page).status_code == 200
            counts.append(len(captured))
        return counts

    assert queries(4) == queries(24)
