"""Load and frame tables, in each way that a German spreadsheet saves them."""

import csv
import datetime
import io
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest

from tests.support.files import upload
from tests.support.forms import submitted

SAMPLES = Path(__file__).parent.parent / "imports"
EXPECTED = {
    "loads": [
        {"action": "permanent", "q": "1.25 kN/m"},
        {"action": "imposed_A", "q": "2.5 kN/m"},
        {"action": "snow", "F": "1250.5 kN", "x": "240 cm"},
        {"action": "wind", "q": "-0.9 kN/m", "case": "Böe"},
    ],
    "nodes": [
        {"name": "Fuß", "x": "0 m", "z": "0 m"},
        {"name": "Ecke", "x": "0 m", "z": "-3.5 m"},
        {"name": "First", "x": "4.25 m", "z": "-5 m"},
    ],
    "members": [
        {"name": "Stütze", "start": "Fuß", "end": "Ecke", "section": "Q1"},
        {"name": "Riegel", "start": "Ecke", "end": "First", "section": "Q1", "hinges": "end"},
    ],
}
NUMBER = re.compile(r"-?[0-9]+(,[0-9]+)?")


def lines_of(name):
    return list(csv.reader((SAMPLES / f"{name}.csv").read_text().splitlines(), delimiter=";"))


def as_csv(encoding, delimiter=";", ending="\r\n", quoting=csv.QUOTE_MINIMAL, point=False):
    def save(lines):
        output = io.StringIO()
        if point:
            lines = [[cell.replace(",", ".") for cell in line] for line in lines]
        csv.writer(output, delimiter=delimiter, lineterminator=ending, quoting=quoting).writerows(
            lines
        )
        return output.getvalue().encode(encoding)

    return save


def as_xlsx(lines):
    book, output = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Deckblatt"])
    sheet = book.create_sheet()
    for line in lines:
        is_number = [isinstance(cell, str) and NUMBER.fullmatch(cell) for cell in line]
        pairs = zip(line, is_number, strict=True)
        sheet.append(
            [float(cell.replace(",", ".")) if yes else cell or None for cell, yes in pairs]
        )
    book.save(output)
    return output.getvalue()


SAVINGS = {
    "utf-8": as_csv("utf-8", ending="\n"),
    "utf-8 with a mark": as_csv("utf-8-sig"),
    "windows-1252": as_csv("cp1252"),
    "quoted": as_csv("cp1252", quoting=csv.QUOTE_ALL, ending="\r"),
    "unicode text": as_csv("utf-16", "\t"),
    "commas": as_csv("utf-8", ","),
    "english": as_csv("utf-8", ",", point=True),
    "xlsx": as_xlsx,
}
LAYOUTS = {
    "plain": lambda lines: lines,
    "title": lambda lines: [["Halle, Achse 3", ""], ["x", "Stand heute"], [], *lines],
    "empty rows": lambda lines: [lines[0], [""] * 5, lines[1], [], *lines[2:], [""] * 5, []],
    "indented": lambda lines: [["", *line, ""] for line in lines],
}


def read(api, name, content):
    check_type = "timber.beam" if name == "loads" else "analysis.frame"
    url = f"/api/v1/check-types/{check_type}/tables/{name}/"
    return api.post(url, upload(content), format="multipart").json()


@pytest.mark.parametrize("name", EXPECTED)
@pytest.mark.parametrize("saving", SAVINGS)
def test_every_way_of_saving_gives_the_same_rows(api, name, saving):
    for layout, arrange in LAYOUTS.items():
        content = SAVINGS[saving](arrange(lines_of(name)))
        assert read(api, name, content) == {"rows": EXPECTED[name]}, layout


def packed_zeros():
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(40_000_000))
    return output.getvalue()


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"Titel\n\naction;q\nG;1.250", "Zeile 4, Spalte „q“: „1.250“ ist mehrdeutig"),
        (b'action,q\nG,"1,250"', "Zeile 2: „1,250“ ist in einer Datei mit Kommas mehrdeutig"),
        (b"action,q\nG,1,5", "Zeile 2: „5“ steht in einer Spalte ohne Überschrift"),
        (b"action;q\nSchnee;1", "Zeile 2, Spalte „action“: „Schnee“ ist nicht eindeutig"),
        (b"action;q\nG;1\n;1", "Zeile 3, Spalte „Einwirkung“: Diese Angabe fehlt"),
        (b"action;q [kN]\nG;1", "Zeile 2, Spalte „Streckenlast“: Die Einheit kN passt nicht"),
        (b"action;q;Faktor\nG;1;2", "Zeile 1: Die Spalte „Faktor“ ist unbekannt"),
        (b"action;q;q\nG;1;2", "steht doppelt"),
        (b"G;1\nS;2", "Die Kopfzeile fehlt"),
        (b'action;q;Bemerkung\nG;1;"\nS;2;"', "Zeile 2: Ein Anführungszeichen"),
        (b"action;q", "keine Zeile"),
        (b"action;q\n" + b"G;1\n" * 101, "Zeile 102: Die Tabelle fasst nur 100"),
        (as_xlsx([["action", "q"], ["G", "=1+1"]]), "Zeile 2: Die Formel in B2"),
        (as_xlsx([["action", "q"], ["G", datetime.date(2026, 2, 1)]]), "B2 ist ein Datum"),
        (packed_zeros(), "entpackt"),
        (b"PK kaputt", "keine lesbare"),
        (b"\0\1\2", "weder XLSX noch Text"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_unclear_names_the_cause_and_the_row(api, content, words):
    assert words in read(api, "loads", content)["errors"]["file"][0]


def test_a_workbook_hides_neither_a_unit_nor_a_second_table(api):
    book, first, second = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    book.active.append(["EINWIRKUNG", "F", "X IN CM"])
    book.active.append(["Sta\u0308ndige Last", 500, 20])
    book.active["B2"].number_format = '0.0\\ "N"'
    book.save(first)
    rows = [{"action": "permanent", "F": "500 N", "x": "20 cm"}]
    assert read(api, "loads", first.getvalue()) == {"rows": rows}
    book.create_sheet().append(["Einwirkung", "q"])
    book.save(second)
    assert "Mehrere Tabellenblätter" in read(api, "loads", second.getvalue())["errors"]["file"][0]


def test_the_form_replaces_typed_loads_and_keeps_links(house, browser):
    page = house.page_of("3.1")
    house.change("3.1", loads=[{"action": "wind", "q": "9 kN/m"}, {"position": "1.4"}])
    form = submitted(browser.get(page).text, "editor") | {"command": "import in.loads"}
    assert "Nichts eingelesen" in browser.post(page, form | upload(b"nichts")).text
    response = browser.post(page, form | upload((SAMPLES / "loads.csv").read_bytes()))
    browser.post(page, submitted(response.text, "editor"))
    assert house.get("3.1")["inputs"]["loads"] == [{"position": "1.4"}, *EXPECTED["loads"]]


def test_a_second_table_below_the_first_is_refused(api):
    content = b"action;q\npermanent;9\naction;q;F;x\npermanent;;2;1"
    route = "/api/v1/check-types/timber.beam/tables/loads/"
    assert "zweite Tabelle" in api.post(route, upload(content), format="multipart").text


@pytest.mark.parametrize(("head", "stored"), [("u [%]", 20), ("u", 0.2)])
def test_a_cell_shown_as_percent_is_read_as_shown(api, head, stored):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Typ", head])
    book.active.append(["A", 0.2])
    book.active["B2"].number_format = "0%"
    book.save(file)
    table = api.post("/api/v1/tables/", upload(file.getvalue()) | {"name": "F"}, format="multipart")
    assert table.json()["content"]["rows"] == [["A", stored]]
