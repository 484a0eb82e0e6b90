import pytest
from django.urls import reverse
from lxml import html

from apps.projects.chapters import chapter_titled
from tests.support.forms import submitted

HTMX = {"HX-Request": "true"}


def url(name, position):
    return reverse(name, args=[position.project_id, position.id])


def form_of(browser, position):
    return submitted(browser.get(url("position", position)).text, "editor")


def problems(response):
    entries = html.fromstring(response.text).xpath("//*[@data-problem-of]")
    return {entry.get("data-problem-of"): entry.find("span").text for entry in entries}


def numbers(project):
    return [position.number for position in project.positions.current()]


def test_saving_stores_json_with_points_and_units(browser, add):
    position = add()
    browser.post(
        url("position", position),
        form_of(browser, position) | {"in.l": "350,5 cm", "in.N_d": "−1 250,5"},
    )
    position.refresh_from_db()
    assert (position.inputs["l"], position.inputs["N_d"]) == ("350.5 cm", "-1250.5 kN")


def test_preview_stores_nothing(browser, add):
    position = add()
    response = browser.post(url("preview", position), form_of(browser, position) | {"in.b": "4"})
    assert "nicht erfüllt" in response.text
    position.refresh_from_db()
    assert position.inputs["b"] == "14 cm"


@pytest.mark.parametrize(
    ("check_type", "name", "text", "message"),
    [
        ("timber.member", "in.N_d", "1.250", "1,25 oder 1250"),
        ("timber.member", "in.b", "3 kN", "Einheit kN passt nicht"),
        ("timber.member", "in.b", "", "fehlt"),
        ("timber.member", "in.grade.base", "GL36h", "kennt GL36h nicht"),
        ("timber.member", "title", "", "erforderlich"),
        ("timber.member", "code", "EC9", "zulässig"),
        ("timber.beam", "in.spans", "4; -1", "größer als null"),
        ("timber.beam", "in.loads.1.p", "viel", "keine Zahl"),
        ("timber.notch", "in.reinforcement:screws.l", "50", "reichen"),
        ("timber.timber-joint", "in.fastener.d", "40", "zwischen 6 und 30 mm"),
    ],
)
def test_a_refusal_stands_at_its_field_and_keeps_what_was_typed(
    browser, add, check_type, name, text, message
):
    position = add(check_type)
    stored = position.inputs
    response = browser.post(url("position", position), form_of(browser, position) | {name: text})
    assert list(problems(response)) == [name]
    assert message in problems(response)[name]
    if name != "code":
        assert submitted(response.text, "editor").get(name, "") == text
    position.refresh_from_db()
    assert position.inputs == stored


def test_an_unreadable_optional_field_gives_no_result(browser, add):
    position = add()
    response = browser.post(
        url("preview", position), form_of(browser, position) | {"in.M_z_d": "x"}
    )
    assert 'id="result"' not in response.text


def test_a_taken_number_is_refused(browser, add):
    add()
    second = add()
    response = browser.post(url("position", second), form_of(browser, second) | {"number": "1"})
    assert "vergeben" in problems(response)["number"]


def test_a_second_tab_is_told_before_it_overwrites(browser, add):
    position = add()
    first, second = form_of(browser, position), form_of(browser, position)
    browser.post(url("position", position), first | {"in.b": "16"})
    response = browser.post(url("position", position), second | {"in.h": "30"})
    position.refresh_from_db()
    assert (position.inputs["b"], position.inputs["h"]) == ("16 cm", "20 cm")
    assert "inzwischen" in response.text
    browser.post(url("position", position), submitted(response.text, "editor"))
    position.refresh_from_db()
    assert position.inputs["h"] == "30 cm"


def test_dissolving_a_chapter_keeps_the_order(browser, project, add):
    roof, floor = chapter_titled(project, "Dach"), chapter_titled(project, "Decke")
    for chapter in (floor, roof):
        add(chapter=chapter)
    browser.post(reverse("delete-chapter", args=[project.id, floor.id]))
    assert numbers(project) == ["1.1", "2.1"]


def test_project_search_folds_umlauts(browser, owner):
    owner.office.projects.create(name="Überdachung (alt)")
    assert "Überdachung" in browser.get("/", {"q": "überdachung ("}).text


def test_rows_are_added_and_removed_without_losing_text(browser, add):
    position = add("timber.beam")
    form = form_of(browser, position) | {"in.loads.1.p": "halb getippt"}
    for command in ("add in.loads", "remove in.loads 0"):
        response = browser.post(
            url("position", position), form | {"command": command}, headers=HTMX
        )
        form = submitted(f"<form>{response.text}</form>")
    assert (form["in.loads._count"], form["in.loads.0.p"], form["in.loads.1.q"]) == (
        "2",
        "halb getippt",
        "1",
    )


def test_new_positions_continue_the_numbers_of_their_chapter(project, add):
    roof, floor = chapter_titled(project, "Dach"), chapter_titled(project, "Decke")
    for chapter in (floor, roof, roof):
        add(chapter=chapter)
    assert numbers(project) == ["1.1", "1.2", "2.1"]


def test_copy_move_delete_and_undo(browser, project, add):
    first, second = add(), add()
    browser.post(url("copy-position", first))
    assert numbers(project) == ["1", "3", "2"]
    browser.post(url("move-position", second), {"direction": "up"})
    assert numbers(project) == ["1", "2", "3"]
    assert "Rückgängig" in browser.post(url("delete-position", second), follow=True).text
    assert numbers(project) == ["1", "3"]
    browser.post(url("restore-position", second))
    assert numbers(project) == ["1", "2", "3"]


def test_a_restored_position_gives_way_to_the_new_holder_of_its_number(browser, project, add):
    old = add()
    browser.post(url("delete-position", old))
    add()
    browser.post(url("restore-position", old))
    assert numbers(project) == ["2", "1"]


def test_a_position_moves_into_the_next_chapter_and_outlives_it(browser, project, add):
    position, chapter = add(), chapter_titled(project, "Dach")
    browser.post(url("move-position", position), {"direction": "down"})
    assert project.positions.get().chapter == chapter
    browser.post(reverse("delete-chapter", args=[project.id, chapter.id]))
    assert project.positions.get().chapter is None


def test_a_stored_position_that_became_invalid_is_never_fulfilled(browser, project, add):
    position = add()
    project.positions.update(inputs=position.inputs | {"b": "0 cm"})
    assert "Eingabe ungültig" in browser.get(reverse("project", args=[project.id])).text
    assert list(problems(browser.get(url("position", position)))) == ["in.b"]


def test_catalogue_search(browser, project):
    page = browser.get(
        reverse("add-position", args=[project.id]), {"q": "stabdübel holz-holz"}
    ).text
    assert html.fromstring(page).xpath("//button[@name='check_type']/@value") == [
        "timber.timber-joint"
    ]


def test_a_choice_that_is_not_on_offer_is_not_replaced_by_the_first(browser, add):
    position = add("timber.tenon")
    position.inputs = position.inputs | {"load_duration": "ewig"}
    position.save()
    page = browser.get(reverse("position", args=[position.project_id, position.id]))
    assert "ewig" in submitted(page.text, "editor").values()
