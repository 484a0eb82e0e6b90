from datetime import timedelta

import jsonschema
import pytest
from django.core.management import call_command
from django.utils import timezone

from apps.api import shapes
from apps.checktypes.registry import check_types
from apps.jobs.tickets import correct_stale_statuses

JOINT = {
    "check_type": "timber.timber-joint",
    "code": "EC5-DE",
    "inputs": check_types()["timber.timber-joint"].model.example,
}
V1 = "/api/v1"


def test_calculate_answers_as_the_contract_says(api):
    result = api.post(f"{V1}/calculate/", JOINT).json()
    jsonschema.validate(result, shapes.RESULT)
    assert result["ok"] is True
    assert result["utilization"] == result["checks"]["fasteners"]["utilization"]
    assert result["values"]["f_h_1_k"] == {"value": pytest.approx(25.256), "unit": "N/mm2"}


def test_calculate_and_positions_refuse_alike(api, project):
    bad = JOINT | {"inputs": JOINT["inputs"] | {"fastener": {"type": "dowel", "d": "4 mm"}}}
    for route in ("calculate/", f"projects/{project.id}/positions/"):
        response = api.post(f"{V1}/{route}", bad | {"chapter": "Dach"})
        assert response.status_code == 400
        assert response.json() == {
            "errors": {"fastener.d": ["Der Durchmesser muss zwischen 6 und 30 mm liegen."]}
        }
    assert not project.chapters.exists()


@pytest.mark.parametrize(
    "body",
    [b"{", b"[]", b"null", b"[" * 10**5, b'{"a": NaN}', b'{"a": 1, "a": 2}', b'{"name": "\\ud800"}',
     b'{"name": "\\u0000"}', b"\xff\xff\xff", b"1" * 9000, b" " * (11 * 2**20)],
    ids=lambda body: repr(body[:12]),
)  # fmt: skip
@pytest.mark.parametrize("route", ["calculate/", "projects/"])
def test_broken_json_is_refused(api, route, body):
    response = api.post(f"{V1}/{route}", body, content_type="application/json")
    assert response.status_code == 400
    jsonschema.validate(response.json(), shapes.REFUSAL)


def test_a_project_from_creation_to_pdf_and_link(api, client, project, run_jobs):
    base = f"{V1}/projects/{project.id}"
    position = api.post(f"{base}/positions/", JOINT | {"chapter": "Dach"}).json()
    assert (position["number"], position["chapter"], position["result"]["ok"]) == (
        "1.1",
        "Dach",
        True,
    )
    heavier = {"inputs": JOINT["inputs"] | {"N_d": "480 kN"}}
    assert not api.patch(f"{base}/positions/{position['id']}/", heavier).json()["result"]["ok"]

    report = api.post(f"{base}/reports/").json()
    assert report["status"] == "pending"
    assert api.get(f"{report['url']}pdf/").status_code == 409
    run_jobs()
    pdf = api.get(api.get(report["url"]).json()["pdf_url"], headers={"Accept": "application/pdf"})
    assert pdf.getvalue().startswith(b"%PDF")

    link = api.post(f"{base}/share-links/").json()
    assert "nicht erfüllt" in client.get(link["url"]).text
    api.delete(f"{base}/share-links/{link['id']}/")
    assert client.get(link["url"]).status_code == 404


def test_chapters_are_set_in_order(api):
    created = api.post(f"{V1}/projects/", {"name": "Haus", "chapters": ["Dach", "Decke"]}).json()
    changed = api.patch(f"{V1}/projects/{created['id']}/", {"chapters": ["Keller", "Dach"]}).json()
    assert (created["chapters"], changed["chapters"]) == (["Dach", "Decke"], ["Keller", "Dach"])


def test_the_number_of_chapters_is_limited(api, project):
    base = f"{V1}/projects/{project.id}/"
    assert api.patch(base, {"chapters": [str(number) for number in range(200)]}).status_code == 200
    assert list(api.post(f"{base}positions/", JOINT | {"chapter": "x"}).json()["errors"]) == [
        "chapter"
    ]


def test_typos_are_refused_but_an_answer_can_be_sent_back(api, project):
    base = f"{V1}/projects/{project.id}/"
    assert list(api.post(f"{base}share-links/", {"expires": "2030"}).json()["errors"]) == [
        "expires"
    ]
    assert list(api.post(f"{base}positions/", JOINT | {"number": 1.10}).json()["errors"]) == [
        "number"
    ]
    position = api.post(f"{base}positions/", JOINT).json()
    assert api.put(f"{base}positions/{position['id']}/", position).status_code == 200
    assert "detail" in api.post(f"{V1}/calculate", JOINT).json()


def test_a_job_whose_process_is_gone_waits_for_another(api, project, run_jobs):
    report = api.post(f"{V1}/projects/{project.id}/reports/").json()
    project.reports.update(status="running", updated_at=timezone.now() - timedelta(minutes=6))
    correct_stale_statuses()
    assert api.get(report["url"]).json()["status"] == "pending"
    run_jobs()
    assert api.get(report["url"]).json()["status"] == "done"


def test_lists_are_paged(api):
    page = api.get(f"{V1}/check-types/", {"page_size": 2}).json()
    assert len(page["results"]) == 2 < page["count"]
    example = api.get(page["next"]).json()["results"][0]["example"]
    assert api.post(f"{V1}/calculate/", example).status_code == 200


def test_the_openapi_schema_is_valid_and_complete(tmp_path):
    call_command("spectacular", "--validate", "--fail-on-warn", "--file", tmp_path / "schema.yaml")
    assert "/api/v1/reports/{id}/pdf/" in (tmp_path / "schema.yaml").read_text()
