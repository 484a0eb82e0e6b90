"""What was stored elsewhere or earlier opens whole."""

import base64
import json

import pytest
from pytest import approx

from apps.attachments.folder import digest_of
from apps.positions.sample import SAMPLE_FILE
from benchmarks.installation import Installation
from tests.support.files import foreign_pdf, picture
from tests.support.office import answers_of, assert_still_holds
from tests.support.pdf import page_texts
from tests.support.stored import STORED, unpack

UTILIZATIONS_OF_0_1_0 = [0.6518, 0.8138, 0.826, 0.9673, 0.761, 0.6855, 0.8658]


def results(api, project):
    return [each["result"] for each in api(f"projects/{project['id']}/positions/")["results"]]


def test_export_and_import_into_an_empty_installation(services, installation, tmp_path):
    pdf, document = foreign_pdf("Zulassung"), json.loads(SAMPLE_FILE.read_text())
    del document["office"]
    document["attachments"].append({"name": "z.pdf", "content": base64.b64encode(pdf).decode()})
    document["positions"].append(
        {"number": "A", "check_type": "document.pdf", "inputs": {"file": digest_of(pdf)}}
    )
    first = installation.api("Büro Eins")
    letterhead = {"contact": "Tel. 123", "logo": base64.b64encode(picture()).decode()}
    first("office/", letterhead, "PATCH")
    original = first("projects/import/", document)

    with Installation(tmp_path / "empty", DATABASE_URL=services["DATABASE_URL"]) as empty:
        second = empty.api("Büro Zwei")
        imported = second("projects/import/", first(f"projects/{original['id']}/export/"))
        assert results(second, imported) == results(first, original)
        texts = page_texts(second.statik(imported))
    assert texts == page_texts(first.statik(original))
    assert "Zulassung" in "".join(texts)


def test_the_database_and_the_project_file_of_0_1_0_open(installation):
    unpack("0.1.0", installation)
    api = installation.api("Büro Alt")
    (project,) = api("projects/")["results"]
    imported = api("projects/import/", json.loads((STORED / "0.1.0" / "project.json").read_text()))
    for each in (project, imported):
        utilizations = [result["utilization"] for result in results(api, each)]
        assert utilizations == approx(UTILIZATIONS_OF_0_1_0, abs=1e-4)
    assert api("products/")["count"] == api(f"projects/{project['id']}/share-links/")["count"] == 1

    position = api(f"projects/{project['id']}/positions/")["results"][0]
    url = f"projects/{project['id']}/positions/{position['id']}/"
    api(url, {"title": "Neu"}, "PATCH")
    assert api(f"{url}revisions/1/restore/", {})["title"] == position["title"]


def releases_with(name):
    return pytest.mark.parametrize(
        "version", sorted(path.parent.name for path in STORED.glob(f"*/{name}"))
    )


def stored(version, name):
    return json.loads((STORED / version / name).read_text())


@releases_with("answers.json")
def test_the_database_and_the_project_file_of_a_release_open_whole(version, installation):
    unpack(version, installation)
    api = installation.api("Büro Alt", "neu@example.org")
    assert_still_holds(stored(version, "answers.json"), answers_of(api))

    (project,) = api("projects/")["results"]
    imported = api("projects/import/", stored(version, "project.json"))
    assert results(api, imported) == results(api, project)
    api(f"projects/{project['id']}/", {"client": "Neu"}, "PATCH")
    amendment = api.finished(api(f"projects/{project['id']}/amendments/", {"reason": "Bauherr"}))
    assert (amendment["status"], amendment["amendment"]) == ("done", 2)


@releases_with("backup.zip")
def test_the_backup_of_a_release_is_restored(version, installation):
    assert installation.manage("restore", STORED / version / "backup.zip").returncode == 0
    api = installation.api("Büro Alt", "neu@example.org")
    assert_still_holds(stored(version, "answers.json"), answers_of(api))
