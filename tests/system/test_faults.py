"""Processes die, services go away and the disk fills up, each for real."""

import json
import resource
import shutil
import time
from contextlib import contextmanager

import psycopg
import pytest
from playwright.sync_api import expect

from apps.checktypes.registry import check_types
from benchmarks.engineer import Engineer, page_of
from benchmarks.installation import EMAIL, POSTGRES, family_of, free_port, kill, wait_for
from benchmarks.projects import positions_of
from tests.support.pdf import page_texts
from tests.system.conftest import unavailable

TENON = {
    "check_type": "timber.tenon",
    "code": "EC5-DE",
    "inputs": check_types()["timber.tenon"].model.example,
}


def project_of(api, size):
    positions = [TENON | {"number": str(number), "title": "Zapfen"} for number in range(size)]
    return api("projects/import/", {"format": 1, "name": f"Halle {size}", "positions": positions})


def wait_until_under_way(api, work):
    wait_for(lambda: api(work["url"])["positions_done"] >= 2, pause=0.05)


def assert_is_whole_and_made_once(api, work, installation, folder):
    work = api.finished(work)
    assert work["status"] == "done", work
    text = "".join(page_texts(api.send(work["pdf_url"]).read()))
    assert all(f"Pos. {number} Zapfen" in text for number in range(work["positions_total"]))
    assert len(list((installation.folder / "files" / folder).iterdir())) == 1


def test_another_worker_finishes_what_a_killed_one_began(services, installation):
    installation.env |= services
    api, first = installation.api(), installation.start_worker(concurrency=2)
    edition = api(f"projects/{project_of(api, 12)['id']}/editions/", {})
    wait_until_under_way(api, edition)
    kill(first)
    assert api(edition["url"])["status"] == "running"
    wait_for(lambda: api(edition["url"])["status"] == "pending")

    installation.start_worker()
    assert_is_whole_and_made_once(api, edition, installation, "editions")
    frozen = installation.manage("shell", "-c", "print(FrozenPosition.objects.count())")
    assert frozen.stdout.split()[-1] == "12"


def test_the_single_process_finishes_its_report_after_a_restart(installation):
    api = installation.api()
    report = api(f"projects/{project_of(api, 12)['id']}/reports/", {})
    wait_until_under_way(api, report)
    kill(installation.server)
    assert not (installation.folder / "files" / "reports").exists()
    installation.serve()
    assert_is_whole_and_made_once(api, report, installation, "reports")


def test_a_small_report_passes_a_large_one(services, installation):
    installation.env |= services
    api = installation.api()
    installation.start_worker()
    large = api(f"projects/{project_of(api, 60)['id']}/reports/", {})
    wait_until_under_way(api, large)
    small = api("projects/", {"name": "Klein"})
    for title in "AB":
        api(f"projects/{small['id']}/positions/", TENON | {"title": title})
    api.statik(small)
    assert api(large["url"])["positions_done"] < 30


def test_work_goes_on_without_redis_and_a_report_waits_for_it(services, installation, tmp_path):
    if not shutil.which("redis-server"):
        unavailable("Needs Redis: sudo apt-get install redis-server")
    port = free_port()
    start_redis = ("redis-server", "--bind", "127.0.0.1", "--port", port, "--save", "")
    broker = installation.start(*start_redis, cwd=tmp_path)
    installation.env |= services | {"REDIS_URL": f"redis://127.0.0.1:{port}/0"}
    api = installation.api()
    installation.start_worker()
    project, engineer = project_of(api, 2), Engineer(api)
    assert api.finished(api(f"projects/{project['id']}/recompute/", {}))["status"] == "done"
    kill(broker)

    page = page_of(project, positions_of(api, project)[0])
    typed = engineer.form(page) | {"remarks": "Ohne Redis"}
    assert "erfüllt" in engineer.preview(page, typed).text
    assert engineer.save(page, typed).headers["Editor-State"] == "saved"
    report = api(f"projects/{project['id']}/reports/", {})
    assert "Der Auftrag wartet" in engineer.get(f"{page_of(project)}statik/{report['id']}/").text
    assert api(report["url"])["status"] == "pending"

    installation.start(*start_redis, cwd=tmp_path)
    assert_is_whole_and_made_once(api, report, installation, "reports")


@contextmanager
def database_away(installation):
    name = installation.env["DATABASE_URL"].rpartition("/")[2]
    with psycopg.connect(POSTGRES, autocommit=True) as admin:
        admin.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS false")
        disconnect = "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname=%s"
        admin.execute(disconnect, [name])
        yield
        admin.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS true")


@contextmanager
def disk_full(installation, room=0):
    """The kernel lets the server write no file beyond so many bytes."""

    def limit(size):
        for id in family_of(installation.server):
            resource.prlimit(id, resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))

    limit(room)
    yield
    limit(resource.RLIM_INFINITY)


@pytest.mark.parametrize(
    ("fault", "words", "status"),
    [(database_away, "Datenbank ist gerade nicht", 503), (disk_full, "kein Speicherplatz", 507)],
)
def test_what_was_typed_outlasts_an_outage(fault, words, status, services, installation, chromium):
    if fault is database_away:
        installation.env["DATABASE_URL"] = services["DATABASE_URL"]
    api, browser = installation.api(), chromium.new_context()
    project, editor, particulars = project_of(api, 1), browser.new_page(), browser.new_page()
    (position,) = positions_of(api, project)
    editor.goto(api.site + page_of(project, position))
    editor.get_by_label("E-Mail-Adresse").fill(EMAIL)
    editor.get_by_label("Passwort").fill(api.password)
    editor.keyboard.press("Enter")
    editor.wait_for_url(f"**{page_of(project, position)}")
    editor.get_by_label("Bezeichnung").fill("Neuer Titel")
    particulars.goto(api.site + page_of(project))
    particulars.get_by_role("link", name="Projektdaten").click()
    particulars.get_by_label("Vorbemerkungen").fill("Lang <b>getippt</b>\nin zwei Zeilen")

    with fault(installation):
        editor.get_by_role("button", name="Speichern").click()
        expect(editor.locator("#connection")).to_contain_text(words)
        expect(editor.get_by_label("Bezeichnung")).to_have_value("Neuer Titel")
        expect(editor.locator("#save-state")).to_have_text("Nicht gespeichert")
        particulars.get_by_role("button", name="Speichern").click()
        expect(particulars.get_by_role("alert")).to_contain_text(words)
        refused = api.send("projects/", {"name": "Neu"})
        assert (refused.status, words in json.load(refused)["detail"]) == (status, True)

    route = f"projects/{project['id']}/positions/{position['id']}/"
    assert (api(route)["title"], api(f"{route}revisions/")["count"]) == ("Zapfen", 1)
    editor.get_by_role("button", name="Speichern").click()
    expect(editor.locator("#save-state")).to_have_text("Gespeichert")
    particulars.get_by_role("button", name="Erneut senden").click()
    particulars.wait_for_url(f"**{page_of(project)}")
    assert (api(route)["title"], api(f"{route}revisions/")["count"]) == ("Neuer Titel", 2)
    (stored,) = api("projects/")["results"]
    assert stored["remarks"].splitlines() == ["Lang <b>getippt</b>", "in zwei Zeilen"]


def test_a_report_outlasts_an_outage_of_the_database(services, installation):
    installation.env |= services
    api, _ = installation.api(), installation.start_worker()
    report = api(f"projects/{project_of(api, 8)['id']}/reports/", {})
    wait_until_under_way(api, report)
    with database_away(installation):
        assert api.send(f"{api.site}/health/").status == 503
        time.sleep(3)  # The worker comes to the end of a position.
    assert_is_whole_and_made_once(api, report, installation, "reports")


def test_a_report_on_a_full_disk_says_so_and_leaves_no_part_of_a_file(services, installation):
    installation.env["DATABASE_URL"] = services["DATABASE_URL"]
    api = installation.api()
    project = project_of(api, 1)
    with disk_full(installation, room=4096):
        report = api.finished(api(f"projects/{project['id']}/reports/", {}))
    assert (report["status"], "kein Speicherplatz" in report["error"]) == ("failed", True)
    assert not [each for each in (installation.folder / "files").rglob("*") if each.is_file()]
    assert api.statik(project).startswith(b"%PDF")
