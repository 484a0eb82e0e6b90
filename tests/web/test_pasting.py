import pytest

from apps.checktypes.inputs.compounds import RowsSpec
from apps.checktypes.sections.parts import SectionPart
from apps.engine.errors import Refusal
from apps.positions.form.pasting import with_cells_pasted

PARTS = RowsSpec(
    label="Teile", model=SectionPart, row_label="Teil", min_items=1, max_items=3, table=True
)
ONE_ROW = {"t._count": "1", "t.0.type": "circle", "t.0.d": "80", "t.0.y": "5"}
COLUMNS = ["type", "b", "h", "d", "y", "z", "hole"]


def pasted(text, row=0, columns=COLUMNS):
    return with_cells_pasted(ONE_ROW, "t", PARTS, row, columns, text)


def test_cells_overwrite_from_the_cursor_and_add_rows():
    typed = pasted("1,5\t2\r\n3\t4\r\n", columns=["y", "z", "hole"])
    assert (typed["t._count"], typed["t.0.d"], typed["t.0.y"]) == ("2", "80", "1,5")
    assert (typed["t.1.y"], typed["t.1.z"]) == ("3", "4")


def test_a_new_row_holds_nothing_but_what_was_pasted_and_the_defaults():
    typed = pasted("Kreis\t\t\t50", row=1)
    assert (typed["t.1.b"], typed["t.1.d"], typed["t.1.y"]) == ("", "50", "0")


def test_choices_go_by_label_or_key_and_an_unknown_one_is_kept():
    typed = pasted("RECHTECK\t1\ncircle\t1\nDreieck\t1")
    assert [typed[f"t.{row}.type"] for row in range(3)] == ["rectangle", "circle", "Dreieck"]


def test_a_heading_empty_lines_and_quotes_are_left_out():
    typed = pasted('Form\tb\n\n"Rechteck"\t 10 \t\t\t\t\tja\t\t\n')
    assert (typed["t._count"], typed["t.0.b"], typed["t.0.hole"]) == ("1", "10", "on")


def test_an_empty_cell_does_not_shift_the_column_below_it():
    three_rows = pasted("7\n8\n9", columns=["y"])
    typed = with_cells_pasted(three_rows, "t", PARTS, 0, ["y"], "1\n\n3\n")
    assert [typed[f"t.{row}.y"] for row in range(3)] == ["1", "", "3"]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("Kreis\t1\n" * 4, "höchstens 3"),
        ("Kreis\t1\t2\t3\t4\t5\tja\t6", "Spalten"),
        ("Kreis\t1\t2\t3\t4\t5\tvielleicht", "ja oder nein"),
        ("x" * 200_000, "keine Tabelle"),
        ("Form\th\tb\nRechteck\t1\t2", "passt nicht"),
        ("Form\tb [m]\nRechteck\t1", "passt nicht"),
    ],
    ids=["rows", "columns", "flag", "size", "order", "unit"],
)
def test_what_does_not_fit_is_refused_whole(text, reason):
    with pytest.raises(Refusal) as caught:
        pasted(text)
    assert reason in caught.value.errors["t"][0]
