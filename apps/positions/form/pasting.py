"""Cells from a spreadsheet, pasted into a table of the form."""

import csv
import io
from collections.abc import Sequence
from itertools import dropwhile

from apps.checktypes.free.spelling import unit_spelled
from apps.checktypes.inputs.compounds import RowsSpec
from apps.checktypes.inputs.model import Spec
from apps.checktypes.inputs.scalars import QuantitySpec
from apps.engine.errors import Refusal
from apps.engine.reading import Unreadable
from apps.positions.form.cells import cell_text
from apps.positions.form.filling import typed_from_json
from apps.positions.form.names import Typed, count_name, row_count
from apps.positions.form.table_files import column_named


def with_cells_pasted(
    typed: Typed, name: str, spec: RowsSpec, first_row: int, columns: Sequence[str], text: str
) -> Typed:
    """`columns` are the fields from the cursor to the right. Raises `Refusal` at the table."""
    specs, count = spec.model.specs(), row_count(typed, name, spec)
    columns = [key for key in columns if key in specs]
    lines = _lines(name, text)
    if lines and columns and _is_heading(lines[0][0], columns[0], specs[columns[0]]):
        for head, key in zip(lines[0], columns, strict=False):
            _require_same_column(name, head, key, specs[key])
        lines = list(dropwhile(lambda cells: not any(cells), lines[1:]))
    first_row = min(first_row, count)
    # Over rows that exist, leaving out an empty line would shift those below it.
    lines = [cells for row, cells in enumerate(lines, first_row) if any(cells) or row < count]
    if first_row + len(lines) > spec.max_items:
        raise _refusal(name, f"Die Tabelle fasst höchstens {spec.max_items} Zeilen.")

    pasted = dict(typed)
    for row, cells in enumerate(lines, start=first_row):
        if any(cells[len(columns) :]):
            raise _refusal(name, "Die Tabelle hat ab dieser Zelle nicht so viele Spalten.")
        if row >= count:
            pasted |= typed_from_json(spec.model, {}, f"{name}.{row}")
        for key, cell in zip(columns, cells, strict=False):
            pasted[f"{name}.{row}.{key}"] = _control_text(name, specs[key], cell)
    return pasted | {count_name(name): str(max(count, first_row + len(lines)))}


def _lines(name: str, text: str) -> list[list[str]]:
    try:
        lines = list(csv.reader(io.StringIO(text, newline=""), dialect="excel-tab"))
    except csv.Error:
        raise _refusal(name, "Der Text ist keine Tabelle.") from None
    stripped = [[cell.strip() for cell in cells] or [""] for cells in lines]
    while stripped and not any(stripped[-1]):
        stripped.pop()
    return stripped


def _require_same_column(name: str, head: str, key: str, spec: Spec) -> None:
    """Cells are pasted by place and in the form's units, whatever a heading says."""
    column = column_named(head, {key: spec})
    unit = spec.unit if isinstance(spec, QuantitySpec) else None
    if head and (column is None or (column.unit and unit_spelled(column.unit) != unit)):
        reason = f"„{head[:60]}“ passt nicht zur Spalte „{spec.label}“ und ihrer Einheit."
        raise _refusal(name, f"{reason} „Aus Datei“ ordnet Spalten nach der Kopfzeile zu.")


def _is_heading(cell: str, key: str, spec: Spec) -> bool:
    return cell.casefold() in (key.casefold(), spec.label.casefold())


def _control_text(name: str, spec: Spec, cell: str) -> str:
    try:
        return cell_text(spec, cell)
    except Unreadable as error:
        raise _refusal(name, str(error)) from None


def _refusal(name: str, reason: str) -> Refusal:
    return Refusal.at(name, f"Nichts eingefügt: {reason}")
