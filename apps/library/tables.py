"""An office's tables: reading one from a file, and copying those that a source names."""

import re
from typing import Any

from django.db import transaction

from apps.accounts.models import Office
from apps.checktypes.free import library
from apps.checktypes.free.library import TableRecord, office_tables_named
from apps.checktypes.free.spelling import key_of, unit_spelled
from apps.engine.errors import Refusal
from apps.engine.reading import Unreadable, read_typed
from apps.engine.units import percent
from apps.library.models import MAX_TABLES, OfficeTable
from apps.spreadsheets.reading import Grid, Line, grids_in, split_head
from apps.uploads.limits import FILE

_NAME = re.compile(r"[^\W\d_]\w*")
_LOOKS_LIKE_A_NUMBER = re.compile(r"[-+−]?[0-9][0-9., ']*")


def tables_for(office: Office, source: Any, kept: list[Any]) -> list[Any]:
    """Those that the source names: as in `kept`, or else as the office has them now."""
    names = office_tables_named(source)[: library.MAX_TABLES] if isinstance(source, str) else []
    tables = {table["name"].casefold(): table for table in kept}
    if missing := [name for name in names if name not in tables]:
        tables |= dict(office.tables.filter(key__in=missing).values_list("key", "content"))
    return [tables[name] for name in names if name in tables]


@transaction.atomic
def save_table(office: Office, name: str, source: str, data: bytes) -> OfficeTable:
    """Replaces the table of that name."""
    name = name.strip().removeprefix(library.TABLE_PREFIX)
    if not (name + source).isprintable():
        raise Refusal.at("name", "Der Text enthält Steuerzeichen.")
    record = TableRecord.parse({"name": name, "source": source, **_content(data)}, whole=FILE)
    if office.tables.exclude(key=name.casefold()).count() >= MAX_TABLES:
        raise Refusal.at("name", f"Ein Büro hat höchstens {MAX_TABLES} Tabellen.")
    content = {"content": record.model_dump()}
    return office.tables.update_or_create(key=name.casefold(), defaults=content)[0]


def _content(data: bytes) -> dict[str, Any]:
    header, lines = _table(data)
    places = [place for place, head in enumerate(header.cells) if head]
    for line in lines:
        if line.problem:
            raise line.refusal(line.problem)
        if any(cell for place, cell in enumerate(line.cells) if place not in places):
            raise line.refusal("Ein Wert steht in einer Spalte ohne Überschrift.")
    if len(lines) > library.MAX_ROWS:
        raise lines[library.MAX_ROWS].refusal(f"Eine Tabelle fasst {library.MAX_ROWS} Zeilen.")
    columns = [_column(header, place, lines) for place in places]
    names = [key_of(column["name"]).replace("_", "") for column in columns]
    if len(set(names)) < len(names):
        raise header.refusal("Zwei Spalten haben denselben Namen.")
    rows = [
        [_cell(line, place, column) for place, column in zip(places, columns, strict=True)]
        for line in lines
    ]
    return {"columns": columns, "rows": rows}


def _table(data: bytes) -> tuple[Line, Grid]:
    """The header is the first line of names that is no narrower than the next."""
    for grid in grids_in(data):
        widths = [sum(map(bool, line.cells)) for line in grid]
        for place, line in enumerate(grid[:-1]):
            heads = [split_head(cell)[0] for cell in line.cells if cell]
            is_named = len(heads) >= 2 and all(map(_NAME.fullmatch, heads))
            if is_named and widths[place] >= widths[place + 1]:
                return line, grid[place + 1 :]
    message = "Die Kopfzeile fehlt. Sie nennt die Spalten ohne Leerzeichen, etwa: Typ; F_Rk [kN]."
    raise Refusal.at(FILE, message)


def _text_at(line: Line, place: int) -> str:
    return line.cells[place] if place < len(line.cells) else ""


def _column(header: Line, place: int, lines: Grid) -> dict[str, Any]:
    """Of numbers, if its head has a unit or all its cells look like numbers."""
    name, unit = split_head(header.cells[place])
    if unit:
        if (known := unit_spelled(unit)) is None:
            raise header.refusal(f"Die Einheit „{unit}“ ist unbekannt.")
        return {"name": name, "unit": known.name}
    cells = [cell.removesuffix(" %") for line in lines if (cell := _text_at(line, place))]
    is_numeric = bool(cells) and all(map(_LOOKS_LIKE_A_NUMBER.fullmatch, cells))
    return {"name": name, "unit": "" if is_numeric else None}


def _cell(line: Line, place: int, column: dict[str, Any]) -> str | float | None:
    text = _text_at(line, place)
    if not text or column["unit"] is None:
        return text or None
    try:
        number, unit = read_typed(text)
    except Unreadable as error:
        raise line.refusal(str(error), column["name"]) from None
    if unit == percent and not column["unit"]:
        return float(number / 100)
    if unit and unit.name != column["unit"]:
        raise line.refusal(f"Die Einheit {unit.label} ist nicht die der Spalte.", column["name"])
    return float(number)
