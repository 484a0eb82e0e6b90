import re

import pytest
from playwright.sync_api import expect

from tests.support.files import picture
from tests.support.free import CONTRACT
from tests.support.pdf import page_texts


@pytest.fixture
def page(chromium, installation):
    """Signed in after the first start, on a new project."""
    page, errors = chromium.new_page(), []
    page.on("pageerror", lambda error: errors.append(error))
    page.on("console", lambda line: "Content Security Policy" in line.text and errors.append(line))
    page.goto(installation.serve())
    page.get_by_label("Name des Büros").fill("Büro Holz")
    page.get_by_label("E-Mail-Adresse").fill("a@example.org")
    for field in page.get_by_label("Passwort").all():
        field.fill("holzbau-statik")
    page.get_by_label("Beispielprojekt anlegen").uncheck()
    page.get_by_role("button", name="Konto anlegen").click()
    page.get_by_role("link", name="Neues Projekt").click()
    page.get_by_label("Bauvorhaben").fill("Neubau Halle")
    page.keyboard.press("Enter")
    yield page
    assert not errors


def new_position(page, search, title):
    page.get_by_role("link", name="Neue Position").click()
    page.wait_for_load_state()
    page.get_by_role("searchbox").fill(search)
    expect(page.locator(".catalogue button")).to_have_count(1)
    page.get_by_role("button", name=title).click()
    expect(page.locator("#verdict .verdict")).to_have_text("erfüllt")
    page.wait_for_load_state()


def downloaded_text(page, link):
    with page.expect_download(timeout=120_000) as download:
        link.click(timeout=120_000)
    return "".join(page_texts(download.value.path().read_bytes()))


def test_from_first_start_to_the_reviewers_pdf(page, chromium):
    new_position(page, "Holzträger (Einfeld", "Holzträger")
    span, result = page.get_by_label("Stützweiten"), page.locator("#result")

    span.fill("1.250")
    expect(span).to_have_attribute("aria-invalid", "true")
    expect(span).to_have_accessible_description(re.compile("1,25 oder 1250"))
    expect(result).to_have_css("opacity", "0.3")
    span.fill("650 cm")
    expect(page.locator("#verdict .verdict")).to_have_text("nicht erfüllt")
    span.fill("4,1")
    expect(page.locator("#verdict .verdict")).to_have_text("erfüllt")
    expect(span).to_have_attribute("aria-invalid", "false")
    expect(result).to_have_css("opacity", "1")

    with page.expect_event("dialog") as asked:
        page.evaluate("setTimeout(() => document.querySelector('.trail a').click())")
    assert asked.value.type == "beforeunload"
    asked.value.dismiss()
    page.get_by_label("Bezeichnung").fill("Deckenbalken")
    page.keyboard.press("Enter")
    expect(page.locator("#save-state")).to_have_text("Gespeichert")

    page.get_by_role("link", name="Neubau Halle").click()
    page.get_by_role("link", name="Deckenbalken").click()
    page.get_by_label("Breite").fill("2")
    page.keyboard.press("Enter")
    expect(page.locator("#save-state")).to_have_text("Gespeichert")
    page.go_back()
    expect(page.locator(".positions .verdict")).to_have_text("nicht erfüllt")
    page.get_by_role("button", name="Statik als PDF").click()
    statik = downloaded_text(page, page.get_by_role("link", name="PDF herunterladen"))
    assert "Pos. 1 Deckenbalken" in statik
    assert "4,1 m" in statik

    page.get_by_role("link", name="Neubau Halle").click()
    page.get_by_role("link", name="Für Prüfer freigeben").click()
    page.get_by_role("button", name="Link erzeugen").click()
    reviewer = chromium.new_page()
    reviewer.goto(page.get_by_label("Prüflink").input_value())
    assert downloaded_text(reviewer, reviewer.get_by_role("link", name="Statik als PDF")) == statik
    reviewer.get_by_role("link", name="Deckenbalken").click()
    expect(reviewer.get_by_role("heading", name="Zusammenfassung")).to_be_visible()


def test_rows_variants_order_and_a_lost_session(page):
    new_position(page, "Holzträger (Einfeld", "Holzträger")
    page.get_by_role("button", name="+ Last", exact=True).click()
    row = page.get_by_role("group", name="Last 3")
    expect(row).to_be_visible()
    expect(row.get_by_label("Stelle")).to_be_hidden()
    expect(page.locator("#save-state")).to_have_text("Nicht gespeichert")
    row.get_by_label("Lastart").select_option("Einzellast")
    expect(row.get_by_label("Streckenlast", exact=True)).to_be_hidden()
    row.get_by_label("Einzellast", exact=True).fill("2,5")
    row.get_by_label("Stelle").fill("2")
    expect(page.locator("#result")).to_contain_text("2,5 kN bei 2 m")

    cookies = page.context.cookies()
    page.context.clear_cookies(name="sessionid")
    page.keyboard.press("Control+s")
    expect(page.locator("#connection")).to_contain_text("abgemeldet")
    page.context.add_cookies(cookies)
    page.keyboard.press("Control+s")
    expect(page.locator("#save-state")).to_have_text("Gespeichert")
    page.reload()
    expect(row.get_by_label("Einzellast", exact=True)).to_have_value("2,5")
    page.get_by_role("button", name="Last 3 entfernen").dblclick()
    page.keyboard.press("Control+s")
    expect(page.locator("#save-state")).to_have_text("Gespeichert")
    expect(page.get_by_role("button", name="+ Last", exact=True)).to_be_focused()
    page.reload()
    expect(page.locator(".row")).to_have_count(2)

    page.get_by_role("link", name="Neubau Halle").click()
    new_position(page, "timber.notch", "Ausklinkung")
    strength = page.get_by_role("textbox", name="Zugtragfähigkeit")
    page.get_by_role("textbox", name="Werte merken als").fill("VG 8")
    page.get_by_role("button", name="Merken").click()
    expect(page.get_by_role("combobox", name="Produkt des Büros")).to_contain_text("VG 8")
    strength.fill("1")
    page.get_by_role("button", name="Übernehmen").click()
    expect(strength).to_have_value("20")
    page.get_by_role("combobox", name="Verstärkung").select_option("Aufgeklebte Platten")
    expect(page.locator("#result")).to_contain_text("Klebfuge")
    page.get_by_role("button", name="Speichern").click()
    expect(page.locator("#save-state")).to_have_text("Gespeichert")

    page.get_by_role("link", name="Neubau Halle").click()
    up = page.get_by_role("button", name=re.compile("Pos. 2 .* nach oben"))
    up.press("Enter")
    expect(page.locator(".pos")).to_have_text(["2", "1"])
    expect(up).to_be_focused()
    page.get_by_role("button", name=re.compile("Pos. 1 .* löschen")).click()
    page.get_by_role("button", name="Rückgängig").click()
    expect(page.locator(".pos")).to_have_text(["2", "1"])


def paste(page, text):
    page.evaluate(
        """text => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            const event = new ClipboardEvent("paste", { clipboardData, bubbles: true });
            document.activeElement.dispatchEvent(event);
        }""",
        text,
    )


def test_rows_of_a_frame_are_pasted_from_a_spreadsheet(page):
    page.get_by_role("link", name="Neue Position").click()
    page.get_by_role("button", name="Ebenes Stabwerk").click()
    page.get_by_label("Knoten 5, nach rechts").focus()
    paste(page, "12,5\t0\r\n")
    expect(page.get_by_label("Knoten 5, nach rechts")).to_have_value("12,5")

    page.get_by_role("button", name="+ Knoten").focus()
    paste(page, "Name\tx\tz\nSpitze\t14\t-4\n")
    expect(page.get_by_label("Knoten 6, Name")).to_have_value("Spitze")
    page.get_by_role("button", name="+ Stab").focus()
    paste(page, "Kragarm\t4\tSpitze\tRiegel\tlocker\n")
    hinges = page.get_by_label("Stab 5, Gelenke")
    expect(hinges).to_have_attribute("aria-invalid", "true")
    hinges.select_option("keine")
    expect(page.locator("#result")).to_contain_text("Kragarm")
    page.keyboard.press("Control+s")
    expect(page.locator("#save-state")).to_have_text("Gespeichert")

    page.get_by_role("link", name="Neubau Halle").click()
    expect(page.locator(".positions .verdict")).to_have_text("ohne Nachweis")
    expect(page.locator(".conclusion.ok")).to_have_count(0)


def test_more_snow_fails_a_lower_position_and_sizing_mends_it(page):
    page.get_by_role("link", name="Projekte").click()
    page.get_by_role("button", name="Beispielprojekt anlegen").click()
    expect(page.locator(".conclusion")).to_have_text("Alle geführten Nachweise sind erfüllt.")
    page.locator(".load-path a", has_text="Schnee").click()
    page.get_by_label("Geländehöhe").fill("650")
    page.keyboard.press("Enter")
    expect(page.locator(".new-state a")).to_have_text(["Pos. 2.2 Firstpfette", "Pos. 3.2 Unterzug"])

    for title in ("Firstpfette", "Unterzug"):
        page.get_by_role("link", name="Kleines Wohnhaus").click()
        page.locator(".load-path a.failed", has_text=title).click()
        expect(page.locator("#verdict .verdict")).to_have_text("nicht erfüllt")
        page.get_by_role("button", name="Dimensionieren").click()
        page.get_by_role("button", name="cm übernehmen").first.click(timeout=120_000)
        expect(page.locator("#verdict .verdict")).to_have_text("erfüllt")
        expect(page.locator("#save-state")).to_have_text("Gespeichert")
    page.get_by_role("link", name="Kleines Wohnhaus").click()
    expect(page.locator(".conclusion")).to_have_text("Alle geführten Nachweise sind erfüllt.")


def test_files_are_uploaded_from_the_form(page):
    def choose(button, name, content):
        with page.expect_file_chooser() as chooser:
            page.get_by_role("button", name=button).click()
        chooser.value.set_files({"name": name, "mimeType": "text/plain", "buffer": content})

    new_position(page, "Holzträger (Einfeld", "Holzträger")
    choose("Aus Datei", "lasten.csv", b"Einwirkung;q\nG;30")
    expect(page.locator("#verdict .verdict")).to_have_text("nicht erfüllt")
    page.get_by_role("button", name="Speichern").click()
    expect(page.locator("#save-state")).to_have_text("Gespeichert")

    page.get_by_role("link", name="Neubau Halle").click()
    page.get_by_role("link", name="Neue Position").click()
    page.get_by_role("button", name="Positionsplan").click()
    choose("Datei hochladen", "plan.png", picture())
    expect(page.locator("#result img")).to_have_js_property("naturalWidth", 300)


def test_a_calculation_becomes_a_template_that_another_office_cannot_see(
    page, chromium, installation
):
    new_position(page, "Freie Berechnung", "Freie Berechnung")
    page.locator(".CodeMirror").click()
    page.keyboard.press("Control+A")
    page.keyboard.insert_text(CONTRACT)
    page.keyboard.type("x = sigma")
    expect(page.locator(".CodeMirror-hint")).to_have_text(["sigma_m_d"])
    page.keyboard.press("Tab")
    page.keyboard.type(" + b")
    expect(page.locator(".mistake")).to_contain_text("ein Wert in N/mm² und ein Wert in mm")
    expect(page.locator("#result")).to_contain_text("1152")
    expect(page.locator("#verdict .verdict")).to_have_text("Eingabe ungültig")
    for _ in " + b":
        page.keyboard.press("Backspace")
    expect(page.locator(".mistake")).to_have_count(0)
    page.locator("#choices select").select_option("C30")
    expect(page.locator("#verdict b")).to_have_text("0,68")
    page.get_by_role("button", name="Speichern").click()
    expect(page.locator("#save-state")).to_have_text("Gespeichert")
    page.get_by_role("link", name="Als Vorlage speichern").click()
    page.get_by_label("Titel der Vorlage").fill("Hausformel")
    page.keyboard.press("Enter")

    def open_catalogue(page):
        page.get_by_role("link", name="Projekte").click()
        page.get_by_role("link", name="Neues Projekt").click()
        page.get_by_label("Bauvorhaben").fill("Zweites")
        page.keyboard.press("Enter")
        page.get_by_role("link", name="Neue Position").click()
        expect(page.get_by_role("button", name="Freie Berechnung")).to_be_visible()

    open_catalogue(page)
    page.get_by_role("button", name="Hausformel").click()
    expect(page.locator("#verdict b")).to_have_text("0,68")
    page.get_by_label("Höhe").fill("12")
    expect(page.locator("#verdict b")).to_have_text("2,48")
    page.get_by_role("button", name="Speichern").click()
    expect(page.locator("#save-state")).to_have_text("Gespeichert")
    page.get_by_role("link", name="Zweites").click()
    page.get_by_role("button", name="Statik als PDF").click()
    text = downloaded_text(page, page.get_by_role("link", name="PDF herunterladen"))
    assert "Eigene Vorlage des Büros, Version 1" in text

    password = installation.manage("adduser", "b@example.org", "--office", "B").stdout.split()[-1]
    other = chromium.new_page()
    other.goto("/".join(page.url.split("/")[:3]))
    other.get_by_label("E-Mail-Adresse").fill("b@example.org")
    other.get_by_label("Passwort").fill(password)
    other.keyboard.press("Enter")
    open_catalogue(other)
    expect(other.get_by_role("button", name="Hausformel")).to_have_count(0)


def test_the_whole_round_of_a_review(page, chromium):
    def to_project():
        page.get_by_role("link", name="Neubau Halle").click()

    new_position(page, "Holzträger (Einfeld", "Holzträger")
    to_project()
    page.get_by_role("link", name="Ausgaben").click()
    page.get_by_role("button", name="Statik ausgeben").click()
    assert "Ausgabe 1" in downloaded_text(page, page.get_by_role("link", name="PDF herunterladen"))
    to_project()
    page.get_by_role("link", name="Für Prüfer freigeben").click()
    page.get_by_label("Anmerkungen und Prüfvermerke erlauben").check()
    page.get_by_role("button", name="Link erzeugen").click()
    link = page.get_by_label("Prüflink").input_value()

    reviewer, errors = chromium.new_context().new_page(), []
    reviewer.on("pageerror", lambda error: errors.append(error))
    reviewer.goto(link)
    reviewer.get_by_role("link", name="Holzträger").click()
    for line, symbol, origin in (("bending_y", "fm,y,d", "f_m_y_d"), ("sigma_m_y_d", "Wy", "W_y")):
        reviewer.locator(f"[data-line={line}] a.origin", has_text=symbol).first.click()
        expect(reviewer.locator(":target")).to_have_attribute("data-line", origin)
    for line, symbol, typed in (("W_y", "h", "24"), ("q_2", "p2", "2,8")):
        reviewer.locator(f"[data-line={line}] a.origin", has_text=symbol).first.click()
        expect(reviewer.locator(":target")).to_contain_text(typed)
    reviewer.locator("[data-line=W_y] .comment-on").first.click()
    reviewer.get_by_label("Ihr Name").fill("Prüfbüro")
    reviewer.locator("#text").fill("Im Plan steht 10/26.")
    reviewer.get_by_role("button", name="Beanstandet").click()
    expect(reviewer.locator(".commented")).to_have_attribute("data-line", "W_y")
    reviewer.get_by_role("link", name="Andere Eingaben ausprobieren").click()
    reviewer.wait_for_load_state()
    reviewer.get_by_label("Höhe", exact=True).fill("10")
    expect(reviewer.locator("#verdict .verdict")).to_have_text("nicht erfüllt")

    to_project()
    expect(page.locator(".tag.objected")).to_have_text("beanstandet")
    page.get_by_role("link", name="1 offene Anmerkung").click()
    page.get_by_label("Antwort").fill("Geändert mit Nachtrag 1.")
    page.get_by_role("button", name="Erledigen").click()
    page.get_by_role("link", name="Pos. 1 Holzträger").click()
    expect(page.get_by_label("Höhe", exact=True)).to_have_value("24")
    page.wait_for_load_state()
    page.get_by_label("Höhe", exact=True).fill("26")
    page.keyboard.press("Enter")
    expect(page.locator("#save-state")).to_have_text("Gespeichert")
    to_project()
    page.get_by_role("link", name="Ausgaben").click()
    page.get_by_label("Anlass des Nachtrags").fill("Querschnitt nach Plan")
    page.get_by_role("button", name="Nachtrag ausgeben").click()
    assert "Seite 5a" in downloaded_text(page, page.get_by_role("link", name="PDF herunterladen"))

    reviewer.goto(link)
    expect(reviewer.locator(".tag")).to_have_text("beanstandet (veraltet)")
    reviewer.get_by_role("link", name="Änderungen").click()
    expect(reviewer.locator(".changes .after")).to_have_text("h = 26 cm")
    reviewer.get_by_role("link", name="Pos. 1 Holzträger").click()
    expect(reviewer.locator(".reply")).to_contain_text("Geändert mit Nachtrag 1.")
    reviewer.get_by_role("button", name="Geprüft").click()
    expect(reviewer.locator("aside .tag").first).to_have_text("geprüft")
    to_project()
    expect(page.locator(".tag")).to_have_text("geprüft")
    assert not errors
