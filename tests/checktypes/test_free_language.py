import math
import re

import pytest
from pytest import approx

from apps.checktypes.free import interpreter
from apps.checktypes.free.errors import Unfinished
from apps.checktypes.free.standard_tables import standard_tables
from apps.checktypes.free.vocabulary import vocabulary
from apps.checktypes.results import result_json
from apps.engine.errors import Refusal
from apps.library.examples import FOLDER
from apps.typeset.items import items_html
from tests.support.free import CONTRACT, free
from tests.support.printed import assert_reviewer_can_follow

START = 'b = 12 cm\nh = 24 cm\nF = 3 kN\nd = 4 mm\nFK = "C24"\n'


def result(source, **inputs):
    calculation = free(source, **inputs)
    return result_json(calculation.sheet)


def mistake(source, **inputs):
    with pytest.raises(Unfinished) as caught:
        free(source, **inputs)
    return caught.value.errors["source"][0]


def test_the_contract():
    first = result(CONTRACT)
    assert first["values"]["FK"]["value"] == "C14"
    assert first["values"]["W"] == {"value": approx(1152), "unit": "cm3"}
    assert first["values"]["f_m_k"] == {"value": 14, "unit": "N/mm2"}
    assert (first["ok"], first["checks"]["biegung"]["title"]) == (False, "Biegung")
    chosen = result(CONTRACT, choices={"FK": "C24"})
    assert chosen["utilization"] == approx(14.5e6 / 1152e3 / (0.8 * 24 / 1.3))
    assert assert_reviewer_can_follow(free(CONTRACT)) == 4
    assert result("\ufeff" + CONTRACT.replace("\n", "\r\n")) == first


@pytest.mark.parametrize(
    ("formula", "value", "unit"),
    [
        ("-2^2", -4, ""),
        ("2^3^2", 512, ""),
        ("2^-1 + 8 / 4 / 2 - 1 - 1", -0.5, ""),
        ("b · h² → cm³", 6912, "cm3"),
        ("√(b × h / 2) -> cm", 12, "cm"),
        ("wurzel(27; 3) + Abs(−1) + |1 - |2 - 5||", 6, ""),
        ("2,5 kN/m^2 * 4 m²", 10, "kN"),
        ("5 kN/b -> kN/cm", 5 / 12, "kN/cm"),
        ("3 cm2/m * 2 m", 6, "cm2"),
        ("MAX(F - 5 kN; 0)", 0, "kN"),
        ("sin²(30) + COS(60°) + tan(0,25 rad * pi)", 1.75, ""),
        ("ARCTAN(1) + asin(0,5) + ARCCOS(1)", 75, "deg"),
        ("LN(EXP(2)) + LG(1000) + AUFRUNDEN(0,1 * 30) + ABRUNDEN(2,9)", 10, ""),
        ("1.250,5 + 0.5 + 1e2", 1351, ""),
        ("(0,082 * 350 * d[mm]^-0,3)[N/mm2]", 0.082 * 350 * 4**-0.3, "N/mm2"),
        ("F[MN] + 30°[°]", 30.003, ""),
        ('WENN(b > h ODER FK = "c 24" UND NICHT(F = 0); 1; 2)', 1, ""),
        ("WENN(UND(b < h; h ≥ 24 cm; b <> h); 1; 1 / 0)", 1, ""),
        ("WENN(F = 0 UND 1 / 0 > 1; 1; WENN(h <= 24 cm; 2;))", 2, ""),
        ("INTERPOL(b; 10 cm; 1 kN; 20 cm; 2 kN; 1 m; 0)", 1.2, "kN"),
        ('INTERPOL("1052/F23"; fk1; l_ad=400 mm)', 3.25, "N/mm2"),
        ('TAB("EC5/Holz"; fmk; FK="C24")', 24, "N/mm2"),
        ('2 * tab ("1052/holz"; ρ_k; FK=FK;)', 700, "kg/m3"),
        ('TAB("1052/Holz"; G05; FK=FK)', 460, "N/mm2"),
        ('TAB("1052/F1"; k; N=2; K="kurz")', 0.9, ""),
        ('TAB("1052/F1"; kdef; B="OSB/3"; N=2)', 2.25, ""),
        ('TAB("1052/VM"; fuk; Bez="S 355")', 510, "N/mm2"),
        ('TAB("1052/VM"; l; Bez="4,2x120")', 120, "mm"),
        ('TAB("1052/DübelC"; ΔA; Typ="C1"; dc=62 mm)', 300, "mm2"),
        ('TAB("EC3/Stahl"; fy; Bez="S355"; t_max >= 50 mm)', 335, "N/mm2"),
        ('TAB("Stahl/I"; h; Bez="HEA200")', 190, "mm"),
        ('GEW("1052/VM"; d; N < 3; l > 200 mm)', 7, "mm"),
        ("AUSWAHL(-2 kN; 5 kN)", -2, "kN"),
    ],
)
def test_formulas(formula, value, unit):
    assert result(f"{START}x = {formula}")["values"]["x"] == {"value": approx(value), "unit": unit}


@pytest.mark.parametrize(
    ("line", "column", "words"),
    [
        ("x = b + F", 7, "ein Wert in mm und ein Wert in kN"),
        ("x = b -> kN", 7, "ein Wert in mm, erwartet wird ein Wert in kN"),
        ("x = WENN(b < 15; 1; 2)", 12, "eine reine Zahl"),
        ("x = hh", 5, "Meinen Sie „h“?"),
        ("x = WURZL(4)", 5, "Meinen Sie „WURZEL“?"),
        ("b = 3 cm", 1, "schon festgelegt"),
        ("x = 2 b", 7, "Rechenzeichen"),
        ("x = 5 d", 5, "Malzeichen"),
        ("x = 2 m^5", 5, "Klammern"),
        ("x = (1 + 2", 11, "„)“"),
        ('x = "C24', 5, "Anführungszeichen"),
        ("x = 1.250", 5, "mehrdeutig"),
        ("x = MAX(1,2)", 5, "Semikolon"),
        ("x = 1 / (b - b)", 7, "Division durch null"),
        ("x = WURZEL(-1)", 5, "ohne reellen Wert"),
        ("x = SIN(pi / 2)", 5, "Grad"),
        ("x = FK + 1", 5, "ein Text"),
        ("x = WENN(b > h; 1;)", 5, "keinen Sonst-Wert"),
        ("x = INTERPOL(3; 1; 1; 2; 2)", 5, "außerhalb"),
        ('x = TAB("EC5/Holz"; fmk)', 5, "verschiedene Werte"),
        ('x = TAB("EC5/Holz"; fmk; FK="C25")', 5, "keinen Wert"),
        ('x = TAB("EC5/Holtz"; fmk)', 9, "Meinen Sie „EC5/Holz“?"),
        ('x = TAB("EC5/Holz"; fm; FK=FK)', 21, "keine Spalte"),
        ('x = 2 * GEW("EC5/Holz"; fmk)', 9, "eigene Zeile"),
        ('x = POS("1.1"; M)', 9, "innerhalb eines Projekts"),
        ("x = __import__", 5, "Zeichen „_“"),
        ("Nachweis a: -F <= F", 16, "ABS"),
        ("Nachweis a: F <= -F", 15, "größer als null"),
        ("Nachweis a: F = F", 15, "vergleicht zwei Werte"),
        ('Voraussetzung b > h "Zu schmal."', 17, "Zu schmal."),
        ("Falls b < h:", 1, "fehlt das „Ende“"),
        ("Sonst", 1, "fehlt ein „Falls“"),
        ('Bild "plan"', 1, "fehlt ein Bild"),
        ("x = 9^9^9^9", 8, "Exponent"),
        ("x = 1e30 * 1e30", 10, "Rechenbereichs"),
        ("x = b^13 / 1e20", 6, "zu hohe Potenz"),
        ("x = " + "(" * 10_000 + "1" + ")" * 10_000, 1001, "länger als"),
        ("x = " + "(" * 400 + "1" + ")" * 400, 54, "zu tief"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_mistake_names_line_column_and_cause(line, column, words):
    message = mistake(f"{START}{line}\ny = 1")
    assert message.startswith(f"Zeile 6, Spalte {column}: ")
    assert words in message


def test_the_lines_above_a_mistake_are_kept():
    with pytest.raises(Unfinished) as caught:
        free("a = 1\nNachweis klein: a <= 2\nb = a +\nc = 3")
    assert list(caught.value.sheet.values) == ["a"]


def test_size_and_time_are_limited(monkeypatch):
    with pytest.raises(Refusal, match="höchstens 50000 Zeichen"):
        free("x = 1\n" * 2_000_000)
    assert "höchstens 1000 Zeilen" in mistake("#\n" * 1001)
    assert "ineinander" in mistake("Falls 1 < 2\n" * 11)
    look_ups = "".join(f'x{n} = TAB("Stahl/L"; b; b>0; b>0; b=20 mm)\n' for n in range(900))
    monkeypatch.setattr("apps.checktypes.free.look_ups.MAX_ROWS_READ", 2_000)
    assert "zu viele Tabellenzeilen" in mistake(look_ups)
    monkeypatch.setattr(interpreter, "MAX_SECONDS", -1)
    assert "dauert länger" in mistake("x = 1")


def test_greek_letters_are_their_names():
    assert set(result("σ_m = 1\nγM = sigma_m\nΔl = gamma_M")["values"]) == {
        "sigma_m",
        "gamma_M",
        "Delta_l",
    }


@pytest.mark.parametrize(("a", "expected"), [(1, {"x": 1}), (5, {"x": 2, "y": 2}), (9, {"x": 3})])
def test_only_the_block_that_applies_is_calculated(a, expected):
    source = f"""a = {a}
        FALLS a < 2:
          x = 1
        sonst:
          Falls a > 8
            x = 3
            Nachweis hoch: a <= 8
          Sonst
            x = 2
            y = x
          Ende
        Ende"""
    answer = result(source)
    assert {key: each["value"] for key, each in answer["values"].items()} == {"a": a} | expected
    assert answer["ok"] == (a != 9)


@pytest.mark.parametrize(
    ("line", "ok", "utilization"),
    [
        ("Nachweis a: 2 kN >= F", False, 1.5),
        ("Nachweis a: F <= 3000 N", True, 1),
        ("Nachweis a: F < 3000 N", False, 1),
        ("Nachweis a: b / h <= 1", True, 0.5),
        ("Maßbedingung a: h >= b", True, None),
        ("Maßbedingung a: b >= h", False, 2),
    ],
)
def test_checks(line, ok, utilization):
    answer = result(START + line)
    assert (answer["ok"], answer["utilization"]) == (ok, utilization)
    assert "Nachweis" in mistake(f"{START}{line}\n{line}")


def test_a_choice_never_falls_back_unnoticed():
    source = 'B = GEW("EC5/Holz"; B)\nFK = GEW("EC5/Holz"; FK; B=B)'
    assert result(source, choices={"B": "Brettschichtholz"})["values"]["FK"]["value"] == "GL20h"
    assert "nicht zur Wahl" in mistake(source, choices={"B": "Brettschichtholz", "FK": "C24"})
    with pytest.raises(Refusal, match="kommt im Quelltext nicht vor"):
        free(source, choices={"Fk": "C24"})


def test_the_report_says_why_a_branch_applies_and_keeps_text_as_text():
    source = '# <b>\nx = "<i>" "<u>"\n"<s>"\nk = WENN(x = "a" ODER 2 < 1; 1; 2)\nFalls k > 5\nEnde'
    html = items_html(free(source).sheet.items)
    assert "x ≠ „a“ und 2 ≥ 1" in html
    assert "<i>k</i> = 2 ≤ 5" in html
    assert all(f"&lt;{tag}&gt;" in html for tag in "bius")


def test_an_unconfirmed_row_warns():
    table = standard_tables()["1052/Holz"]
    grade = next(row[0] for row in table.rows if row[-1])
    assert "abzugleichen" in result(f'x = TAB("1052/Holz"; fmk; FK="{grade}")')["warnings"][0]


def test_every_column_of_every_table_can_be_read():
    for table in standard_tables().values():
        for column in table.columns:
            if any(row[table.columns.index(column)] is not None for row in table.rows):
                value = result(f'x = GEW("{table.name}"; {column.name})')["values"]["x"]["value"]
                assert isinstance(value, str) or math.isfinite(value)


def test_the_reference_page_names_every_word_and_table():
    page, words = (FOLDER / "sprache.md").read_text(), vocabulary([])
    tables = [re.sub("^(EC5|1052)/", "", name) for name in words["tables"]]
    assert [
        word for word in (*words["keywords"], *words["functions"], *tables) if word not in page
    ] == []


@pytest.mark.parametrize("angle", ["a = pi / 6", "w = 30°\nb = w[rad]\na = 1 * b"])
def test_radians_are_never_taken_for_degrees(angle):
    assert "in Grad" in mistake(f"{angle}\nx = SIN(a)")
    assert result(f"{angle}\nx = SIN(a[rad])")["values"]["x"]["value"] == approx(0.5)


def test_named_conditions_do_not_multiply_their_reasons():
    doubled = "".join(f"c{n + 1} = c{n} UND c{n}\n" for n in range(60))
    assert len(items_html(free(f"c0 = 1 < 2\n{doubled}x = WENN(c60; 1; 2)").sheet.items)) < 500


def test_a_strict_check_that_fails_at_equality_prints_a_true_statement():
    sheet = free("a = 1\nNachweis n: a < 1").sheet
    assert not sheet.ok
    assert "≥\u00a01" in items_html(sheet.items)
