"""From a file to the text of its cells."""

import codecs
import csv
import io
import itertools
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Any, NamedTuple

import openpyxl

from apps.engine.errors import Refusal
from apps.uploads.limits import FILE, MB

MAX_BYTES = 5 * MB
MAX_UNPACKED_BYTES = 30 * MB
MAX_LINES = 10_000
MAX_COLUMNS = 100
MAX_SHEETS = 20
DELIMITERS = (";", "\t", ",")
_OLD_EXCEL = bytes.fromhex("d0cf11e0")
_HEAD_WITH_UNIT = re.compile(r"(.+?)(?: ?\[(.*)\]| ?\((.*)\)| in (\S+))", re.IGNORECASE)
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_COMMA_OR_THOUSANDS = re.compile(r"-?[1-9][0-9]{0,2},[0-9]{3}")


class Line(NamedTuple):
    number: int
    """As the spreadsheet counts it."""
    cells: list[str]
    problem: str = ""
    """Why the line cannot be trusted. That matters only below the header."""

    def refusal(self, message: str, column: str = "") -> Refusal:
        place = f"Zeile {self.number}, Spalte „{column}“" if column else f"Zeile {self.number}"
        return Refusal.at(FILE, f"{place}: {message}")


Grid = list[Line]
"""Without its empty lines."""


def grids_in(data: bytes) -> list[Grid]:
    """Each worksheet, or the text as split at each delimiter. The header tells which is meant."""
    if data.startswith(b"PK"):
        return _worksheets(data)
    if data.startswith(_OLD_EXCEL):
        raise Refusal.at(FILE, "Bitte die Tabelle ohne Passwort als XLSX oder CSV speichern.")
    text = decoded(data)
    return [_filled(_csv_lines(text, delimiter)) for delimiter in DELIMITERS]


def split_head(head: str) -> tuple[str, str]:
    """The name and the unit of `q [kN/m]`, `q (kN/m)` or `q in kN/m`."""
    match = _HEAD_WITH_UNIT.fullmatch(head) if len(head) < 100 else None
    if match is None:
        return head, ""
    return match[1], next(filter(None, match.groups()[1:]), "").strip("-– ")


def decoded(data: bytes) -> str:
    """UTF-16 by its mark, else UTF-8, else Windows-1252."""
    is_wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ("utf-16",) if is_wide else ("utf-8-sig", "cp1252"):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text
    raise Refusal.at(FILE, "Die Datei ist weder XLSX noch Text in UTF-8 oder Windows-1252.")


def _csv_lines(text: str, delimiter: str) -> Iterator[Line]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        for number, cells in enumerate(reader, start=1):
            unclear = filter(_COMMA_OR_THOUSANDS.fullmatch, cells if delimiter == "," else [])
            problems = [f"„{cell}“ ist in einer Datei mit Kommas mehrdeutig." for cell in unclear]
            if any("\n" in cell or "\r" in cell for cell in cells):
                problems = ["Ein Anführungszeichen zieht hier mehrere Zeilen zusammen."]
            yield Line(number, cells, " ".join(problems))
    except csv.Error:
        yield Line(reader.line_num, ["?"], "Die Zeile ist nicht lesbar.")


def _filled(lines: Iterable[Line]) -> Grid:
    grid: Grid = []
    for line in lines:
        cells = [" ".join(unicodedata.normalize("NFC", cell).split()) for cell in line.cells]
        if not (any(cells) or line.problem):
            continue
        if len(grid) == MAX_LINES:
            raise Refusal.at(FILE, f"Die Datei hat mehr als {MAX_LINES} Zeilen.")
        grid.append(line._replace(cells=cells))
    return grid


def _worksheets(data: bytes) -> list[Grid]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
                limit = MAX_UNPACKED_BYTES // MB
                raise Refusal.at(FILE, f"Die Tabelle ist entpackt größer als {limit} MB.")
        with warnings.catch_warnings(action="ignore"):
            sheets = zip(_sheets(data, results=True), _sheets(data, results=False), strict=True)
            return [_filled(_sheet_lines(*pair)) for pair in sheets]
    except Refusal:
        raise
    except Exception:  # openpyxl passes on whatever a damaged part raises.
        raise Refusal.at(FILE, "Die Datei ist keine lesbare XLSX-Tabelle.") from None


def _sheets(data: bytes, *, results: bool) -> list[Any]:
    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=results)
    return [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"][:MAX_SHEETS]


def _sheet_lines(results: Any, formulas: Any) -> Iterator[Line]:
    # The size that a file states for its sheet may be wrong, and would cut rows off.
    results.reset_dimensions()
    formulas.reset_dimensions()
    rows = zip(results.iter_rows(), formulas.iter_rows(), strict=True)
    for number, (cells, sources) in enumerate(rows, start=1):
        if not cells:
            continue
        pairs = list(itertools.islice(zip(cells, sources, strict=True), MAX_COLUMNS))
        problems = [problem for pair in pairs if (problem := _problem(*pair))]
        yield Line(number, [_text(cell) for cell, _ in pairs], " ".join(problems[:1]))


def _problem(cell: Any, source: Any) -> str:
    if cell.value is None and source.data_type == "f" and cell.data_type == "n":
        return f"Die Formel in {source.coordinate} hat kein gespeichertes Ergebnis."
    if cell.value is not None and cell.is_date:
        return f"{cell.coordinate} ist ein Datum; bitte als Zahl oder Text formatieren."
    return ""


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, bool):
        return "ja" if value else "nein"
    if isinstance(value, int | float):
        # A format such as 0,0 "kN" shows a unit that is not in the cell.
        shown_as = cell.number_format.split(";")[0]
        unit = "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(shown_as))
        if "%" in _LITERAL.sub("", shown_as):
            value, unit = 100 * value, "%"
        number = f"{Decimal(f'{value:.15g}'):f}".replace(".", ",")
        return f"{number} {unit}"
    return "" if value is None else str(value)
