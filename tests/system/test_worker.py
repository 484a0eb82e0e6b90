import threading
from concurrent.futures import ThreadPoolExecutor

import redis

from apps.checktypes.registry import check_types
from benchmarks.installation import REDIS, wait_for
from tests.support.pdf import page_texts

BEAM = {
    "check_type": "timber.beam",
    "code": "EC5-DE",
    "inputs": check_types()["timber.beam"].model.example,
}


def test_jobs_run_through_redis_a_worker_and_postgres(services, installation):
    installation.env |= services
    api = installation.api()
    project = f"projects/{api('projects/', {'name': 'Halle'})['id']}/"
    beam = api(f"{project}positions/", BEAM | {"title": "Balken"})
    report, recomputing = api(f"{project}reports/", {}), api(f"{project}recompute/", {})
    sizing = api(f"{project}positions/{beam['id']}/sizing/", {"series": "same_width"})
    wait_for(lambda: redis.from_url(REDIS).llen(services["STATIKWERK_QUEUE"]) == 3)
    assert api(report["url"])["status"] == "pending"

    installation.start_worker()
    pdf = api.send(api.finished(report)["pdf_url"]).read()
    assert "Pos. 1 Balken" in "".join(page_texts(pdf))
    assert api.finished(recomputing)["result"] == {"changes": []}
    assert api.finished(sizing)["result"]["proposals"]
    assert not list(installation.folder.glob("*.sqlite3"))


def test_two_simultaneous_saves_end_in_one_revision_and_one_conflict(services, installation):
    installation.env |= services
    api = installation.api()
    positions = f"projects/{api('projects/', {'name': 'Halle'})['id']}/positions/"
    url, together = f"{positions}{api(positions, BEAM)['id']}/", threading.Barrier(2)

    def save(title, tag):
        together.wait()
        return api.send(url, {"title": title}, "PATCH", **{"If-Match": tag}).status

    with ThreadPoolExecutor(2) as pool:
        for revision in range(2, 12):
            tag = api.send(url).headers["ETag"]
            statuses = list(pool.map(save, "AB", [tag, tag]))
            assert sorted(statuses) == [200, 412]
            assert api(url)["title"] == "AB"[statuses.index(200)]
            assert api(f"{url}revisions/")["count"] == revision
