from datetime import timedelta

import pytest
from django.core.files.base import ContentFile
from django.core.files.storage import Storage, default_storage
from django.utils import timezone

from apps.attachments import file_cache
from apps.editions.services import issue
from apps.editions.tasks import finish_edition
from apps.jobs import tickets
from apps.jobs.models import Ticket
from apps.reports.models import Report
from apps.reports.services import request_report
from apps.reports.tasks import finish_report
from tests.support.pdf import page_texts

LONG_AGO = timezone.now() - timedelta(days=31)


class ObjectStore(Storage):
    """Like one, it has no paths and no folders."""

    def __init__(self):
        self.contents, self.times = {}, {}

    def _open(self, name, mode):
        if name not in self.contents:
            raise FileNotFoundError(name)
        return ContentFile(self.contents[name], name)

    def _save(self, name, content):
        self.contents[name], self.times[name] = content.read(), timezone.now()
        return name

    def exists(self, name):
        return name in self.contents

    def delete(self, name):
        self.contents.pop(name, None)

    def listdir(self, path):
        return [], [name.split("/")[1] for name in self.contents if name.startswith(f"{path}/")]

    def get_modified_time(self, name):
        return self.times[name]


@pytest.fixture
def store(settings):
    settings.STORAGES = settings.STORAGES | {"default": {"BACKEND": f"{__name__}.ObjectStore"}}
    return default_storage


def waiting_tasks():
    return [ticket.task.rpartition(".")[2] for ticket in Ticket.objects.available()]


def test_each_position_is_a_task_and_all_files_go_through_the_storage(project, add, store):
    add("loads.snow"), add("loads.wind")
    report = request_report(project)
    tickets.run_next()
    assert waiting_tasks() == ["render_position", "render_position"]
    tickets.run_next(), tickets.run_next()
    assert waiting_tasks() == ["finish_report"]
    tickets.run_next()
    report.refresh_from_db()
    assert "Pos. 2" in "".join(page_texts(store.contents[report.file.name]))
    assert not [name for name in store.contents if name.endswith(".html")]
    assert not Ticket.objects.exists()


def test_a_cache_that_is_emptied_midway_does_no_harm(project, add, store, run_jobs):
    add("loads.snow"), add("loads.wind")
    request_report(project)
    tickets.run_next()
    store.contents.clear()
    run_jobs()
    assert project.reports.get().status == "done"


def test_of_two_attempts_the_first_to_finish_stands(project, owner, add, store):
    add("loads.snow")
    report, edition = request_report(project), issue(project, owner, is_amendment=False)
    for _ in range(2):
        finish_report(report)
        finish_edition(edition)
    kept = {name for name in store.contents if not name.startswith("cache/")}
    assert kept == {project.reports.get().file.name, project.editions.get().file.name}
    assert edition.positions.count() == 1


def test_a_held_ticket_goes_to_nobody_else_until_its_lease_ends(project):
    request_report(project)
    assert tickets._claim() and not tickets._claim()
    Ticket.objects.update(held_until=LONG_AGO)
    assert tickets._claim().attempts == 2


def test_a_task_that_kills_every_worker_is_given_up(project, run_jobs):
    request_report(project)
    Ticket.objects.update(attempts=tickets.MAX_ATTEMPTS)
    run_jobs()
    assert (project.reports.get().status, Ticket.objects.count()) == ("failed", 0)


def test_work_without_a_ticket_fails_and_work_with_one_waits(project):
    request_report(project)
    Report.objects.update(status="running", updated_at=LONG_AGO)
    tickets.correct_stale_statuses()
    assert project.reports.get().status == "pending"
    Ticket.objects.all().delete()
    tickets.correct_stale_statuses()
    assert project.reports.get().status == "failed"


def test_the_tickets_of_a_deleted_project_are_dropped(project, run_jobs):
    request_report(project)
    project.delete()
    run_jobs()
    assert not Ticket.objects.exists()


def test_old_entries_leave_the_cache(store):
    file_cache.write("old", b"1"), file_cache.write("new", b"2")
    store.times["cache/old"] = LONG_AGO
    file_cache.prune()
    assert (file_cache.read("old"), file_cache.read("new")) == (None, b"2")
