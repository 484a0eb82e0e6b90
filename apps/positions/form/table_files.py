"""The rows of a load or frame table, from a CSV or XLSX file."""

from dataclasses import dataclass
from typing import Any

from apps.checktypes.inputs import Inputs
from apps.checktypes.inputs.compounds import PartSpec, RowsSpec, TextsSpec
from apps.checktypes.inputs.model import REQUIRED, Spec
from apps.checktypes.inputs.scalars import ChoiceSpec, FlagSpec, QuantitySpec, TextSpec
from apps.checktypes.inputs.validation import validate
from apps.engine.errors import Refusal
from apps.engine.reading import Unreadable, read_typed
from apps.engine.symbols import GREEK
from apps.positions.form.cells import cell_text
from apps.positions.form.reading import json_value
from apps.spreadsheets.reading import Grid, Line, grids_in, split_head
from apps.uploads.limits import FILE

LINES_ABOVE_HEADER = 30
MOST_LISTED_OPTIONS = 12
IGNORED_HEADS = {"nr", "nr.", "lfd. nr.", "bemerkung", "bemerkungen", "kommentar"}


@dataclass(frozen=True)
class Column:
    head: str
    key: str
    spec: Spec
    unit: str
    """As the header states it."""


def rows_from_file(spec: RowsSpec, data: bytes) -> list[dict[str, Any]]:
    """As they stand in JSON, and valid one by one. Nothing below the header is passed over."""
    specs = _column_specs(spec.model)
    header, lines = _table(grids_in(data), specs)
    columns = _columns(header, specs)
    if not lines:
        raise header.refusal("Unter dieser Kopfzeile steht keine Zeile.")
    if len(lines) > spec.max_items:
        raise lines[spec.max_items].refusal(f"Die Tabelle fasst nur {spec.max_items} Zeilen.")
    return [_row(spec.model, columns, line) for line in lines]


def column_heads(spec: RowsSpec) -> list[str]:
    return _heads(_column_specs(spec.model))


def _heads(specs: dict[str, Spec]) -> list[str]:
    return [
        spec.symbol_for(key) if isinstance(spec, QuantitySpec) else spec.label
        for key, spec in specs.items()
    ]


def _column_specs(model: type[Inputs]) -> dict[str, Spec]:
    specs = {}
    for key, spec in model.specs().items():
        if isinstance(spec, PartSpec) and spec.model.shorthand:
            specs[key] = spec.model.specs()[spec.model.shorthand]
        elif isinstance(spec, QuantitySpec | ChoiceSpec | FlagSpec | TextSpec | TextsSpec):
            specs[key] = spec
    return specs


def _names(key: str, spec: Spec) -> set[str]:
    symbol = spec.symbol_for(key) if isinstance(spec, QuantitySpec) else key
    return {key, spec.label, symbol, GREEK.get(symbol, symbol)}


def _key(name: str, specs: dict[str, Spec]) -> str | None:
    """Letter case is forgiven where it tells no two columns apart."""
    for spelled in (str, str.casefold):
        keys = [key for key in specs if spelled(name) in map(spelled, _names(key, specs[key]))]
        if len(keys) == 1:
            return keys[0]
    return None


def column_named(head: str, specs: dict[str, Spec]) -> Column | None:
    key, unit = _key(head, specs), ""
    if key is None:
        name, unit = split_head(head)
        key = _key(name, specs)
    return Column(head, key, specs[key], unit) if key else None


def _table(grids: list[Grid], specs: dict[str, Spec]) -> tuple[Line, Grid]:
    """The line that names the most columns is the header."""
    candidates = [
        (
            len({column.key for cell in line.cells if (column := column_named(cell, specs))}),
            grid,
            place,
        )
        for grid in grids
        for place, line in enumerate(grid[:LINES_ABOVE_HEADER])
    ]
    known, grid, place = max(candidates, key=lambda each: each[0], default=(0, [], 0))
    if known < 2:
        heads = ", ".join(_heads(specs))
        raise Refusal.at(FILE, f"Die Kopfzeile fehlt. Sie nennt die Spalten, etwa: {heads}.")
    rivals = [other[at] for count, other, at in candidates if count >= 2 and other is not grid]
    if any(_is_header(line, specs) for line in rivals):
        raise Refusal.at(FILE, "Mehrere Tabellenblätter passen; bitte nur eines davon speichern.")
    if any(_is_header(line, specs) for line in grid[:place]):
        raise grid[place].refusal("Hier beginnt eine zweite Tabelle; bitte nur eine speichern.")
    return grid[place], grid[place + 1 :]


def _is_header(line: Line, specs: dict[str, Spec]) -> bool:
    try:
        return len(_columns(line, specs)) >= 2
    except Refusal:
        return False


def _columns(header: Line, specs: dict[str, Spec]) -> dict[int, Column | None]:
    """By place. None for a column that is known to mean nothing."""
    columns: dict[int, Column | None] = {}
    for place, head in enumerate(header.cells):
        column = column_named(head, specs)
        if head and column is None and head.casefold() not in IGNORED_HEADS:
            known = ", ".join(_heads(specs))
            raise header.refusal(f"Die Spalte „{head[:60]}“ ist unbekannt. Bekannt: {known}.")
        if column and any(other and other.key == column.key for other in columns.values()):
            raise header.refusal(f"Die Spalte „{head}“ steht doppelt.")
        if head:
            columns[place] = column
    keys = {column.key for column in columns.values() if column}
    if missing := [key for key in specs if specs[key].default is REQUIRED and key not in keys]:
        raise header.refusal(f"Die Spalte „{specs[missing[0]].label}“ fehlt.")
    return columns


def _row(model: type[Inputs], columns: dict[int, Column | None], line: Line) -> dict[str, Any]:
    if line.problem:
        raise line.refusal(line.problem)
    row = {}
    for place, cell in enumerate(line.cells):
        if cell and place not in columns:
            raise line.refusal(f"„{cell[:60]}“ steht in einer Spalte ohne Überschrift.")
        if cell and (column := columns[place]):
            try:
                row[column.key] = _value(column, cell)
            except Unreadable as error:
                raise line.refusal(str(error), column.head) from None
    try:
        validate(model, row)
    except Refusal as refusal:
        path, messages = next(iter(refusal.errors.items()))
        spec = model.specs().get(path.partition(".")[0])
        raise line.refusal(" ".join(messages), spec.label if spec else "") from None
    return row


def _value(column: Column, cell: str) -> Any:
    spec, text = column.spec, cell_text(column.spec, cell)
    if isinstance(spec, FlagSpec):
        return bool(text)
    if isinstance(spec, QuantitySpec) and column.unit and read_typed(text)[1] is None:
        text = f"{text} {column.unit}"
    value = json_value(spec, text)
    is_short_list = isinstance(spec, ChoiceSpec) and len(spec.options) <= MOST_LISTED_OPTIONS
    if isinstance(spec, ChoiceSpec) and is_short_list and value not in spec.options:
        short = spec.abbreviations or {}
        labels = [
            f"{short[key]} = {label}" if short else label for key, label in spec.options.items()
        ]
        raise Unreadable(f"„{cell[:60]}“ ist nicht eindeutig eines von: {'; '.join(labels)}.")
    return value
