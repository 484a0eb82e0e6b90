import logging

import pytest
from django.urls import reverse

from apps.review import remarks
from apps.review.secrecy import without_tokens
from tests.support.forms import submitted
from tests.support.pdf import page_texts
from tests.web.conftest import api_of, member

COMMENT = {"name": "<b>Prüfer</b>", "text": "<i>Warum</i> 1,35?", "line": "k_mod"}


@pytest.fixture
def link(house):
    return house.project.share_links.create(allows_comments=True)


@pytest.fixture
def send(house, link):
    def send(number, route, body):
        url = f"/api/v1/review/{link.token}/positions/{house.positions[number].id}/{route}/"
        return api_of(None).post(url, body)

    return send


def test_a_comment_is_answered_closed_and_printed(house, link, send, client):
    url = f"{house.url}comments/{send('3.2', 'comments', COMMENT).json()['id']}/"
    house.api.post(f"{url}replies/", {"text": "Nach DIN EN 1990."})
    assert house.api.patch(url, {"is_closed": True}).json()["closed_at"]
    page = client.get(reverse("review-position", args=[link.token, house.positions["3.2"].id])).text
    assert all(words in page for words in ("&lt;i&gt;Warum", "Nach DIN EN 1990.", "erledigt"))
    other = house.project.share_links.create(allows_comments=True)
    assert client.get(f"/api/v1/review/{other.token}/comments/").json()["count"] == 0
    link.delete()
    (text,) = page_texts(house.api.get(f"{house.url}comments/pdf/").content)
    assert all(words in text for words in ("Pos. 3.2", COMMENT["text"], "Nach DIN EN 1990."))


def test_a_mark_is_outdated_by_the_position_or_its_loads_alone(house, link, send, client):
    states = client.get(f"/api/v1/review/{link.token}/positions/").json()["results"]
    marks = {
        each["number"]: {"name": "P", "verdict": "checked", "digest": each["digest"]}
        for each in states
    }
    for number in ("2.1", "3.1", "3.4"):
        send(number, "marks", marks[number])
    house.change("3.1", h="24 cm")
    shown = house.api.get(f"{house.url}marks/").json()["results"]
    assert [each["is_outdated"] for each in shown] == [False, True, True]
    assert "inzwischen geändert" in send("3.4", "marks", marks["3.4"]).text


def test_comments_are_limited_and_what_was_typed_stays(house, link, send, client, monkeypatch):
    assert list(send("3.2", "comments", COMMENT | {"text": "x" * 4001}).json()["errors"]) == [
        "text"
    ]
    monkeypatch.setattr(remarks, "REMARKS_PER_MINUTE", 2)
    assert [send("3.2", "comments", COMMENT).status_code for _ in range(3)] == [201, 201, 429]
    response = client.post(
        reverse("review-position", args=[link.token, house.positions["3.2"].id]), COMMENT
    )
    assert (response.status_code, submitted(response.text, "remark")["text"]) == (
        429,
        COMMENT["text"],
    )
    house.project.share_links.update(allows_comments=False)
    assert send("3.2", "comments", COMMENT).status_code == 403


def test_a_text_has_no_scratch_copy(house, link, client):
    text = {"title": "Vorbemerkung", "check_type": "document.text", "inputs": {"text": "Holzbau"}}
    text_id = house.api.post(f"{house.url}positions/", text).json()["id"]

    def offers_scratch_copy(id):
        page = client.get(reverse("review-position", args=[link.token, id]))
        assert page.status_code == 200
        return "Andere Eingaben ausprobieren" in page.text

    assert offers_scratch_copy(house.positions["3.3"].id)
    assert not offers_scratch_copy(text_id)


def test_a_scratch_copy_calculates_with_links_and_stores_nothing(house, link, send, client):
    before = house.get("3.3")
    assert not send("3.3", "scratch", {"inputs": before["inputs"] | {"b": "8 cm"}}).json()["ok"]
    url = reverse("review-scratch", args=[link.token, house.positions["3.3"].id])
    form = submitted(client.get(url).text, "editor")
    assert (
        "nicht erfüllt"
        in client.post(url, form | {"in.b": "8"}, headers={"HX-Request": "true"}).text
    )
    assert house.get("3.3") == before


def test_editors_get_a_mail_where_mail_is_set_up(owner, link, send, settings, mailoutbox, run_jobs):
    member(owner.office, "reader")
    send("3.2", "comments", COMMENT)
    run_jobs()
    assert not mailoutbox
    settings.SENDS_MAIL = True
    send("3.2", "comments", COMMENT)
    run_jobs()
    (mail,) = mailoutbox
    assert (mail.to, "Pos. 3.2" in mail.subject, link.token in mail.body) == (
        [owner.email],
        True,
        False,
    )


def test_a_link_shows_no_edition_of_another_project(house, api, project):
    edition = api.post(f"/api/v1/projects/{project.id}/editions/").json()
    project.editions.update(status="done")
    assert api.post(f"{house.url}share-links/", {"edition": edition["id"]}).status_code == 400


@pytest.mark.parametrize("path", ["/pruefen/geheim/pdf/", "/api/v1/review/geheim/marks/"])
def test_tokens_stay_out_of_the_log(path):
    record = logging.makeLogRecord({"msg": "Internal Server Error: %s", "args": (path,)})
    assert any(without_tokens in handler.filters for handler in logging.getLogger().handlers)
    without_tokens(record)
    assert record.getMessage() == f"Internal Server Error: {path.replace('geheim', '…')}"


def test_trials_and_prints_are_limited_for_each_link(house, link, send, client, monkeypatch):
    monkeypatch.setattr(remarks, "TRIALS_PER_MINUTE", 2)
    monkeypatch.setattr(remarks, "PRINTS_PER_MINUTE", 1)
    position = house.positions["3.2"]
    trials = [send("3.2", "scratch", {"inputs": position.inputs}) for _ in range(3)]
    assert [each.status_code for each in trials] == [200, 200, 429]
    other = house.project.share_links.create()
    pages = [reverse("review-scratch", args=[each.token, position.id]) for each in (link, other)]
    assert [client.get(page).status_code for page in pages] == [429, 200]
    prints = [client.get(reverse("review-comments-pdf", args=[link.token])) for _ in range(2)]
    assert [each.status_code for each in prints] == [200, 429]
