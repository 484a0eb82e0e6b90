"""What the editor highlights and completes."""

from collections.abc import Iterable
from typing import Any

from apps.checktypes.free.evaluation import LOGIC
from apps.checktypes.free.library import TableRecord
from apps.checktypes.free.operations import FUNCTIONS
from apps.checktypes.free.spelling import UNIT_PATTERN
from apps.checktypes.free.standard_tables import standard_tables
from apps.checktypes.free.syntax import CHOOSING, LOOKING_UP

KEYWORDS = (
    "Nachweis", "Maßbedingung", "Voraussetzung", "Falls", "Sonst", "Ende",
    "Hinweis", "Warnung", "Offen", "Bild", "fest",
)  # fmt: skip


def vocabulary(office_tables: Iterable[Any]) -> dict[str, Any]:
    own = [TableRecord.parse(each).table() for each in office_tables]
    tables = [*own, *standard_tables().values()]
    return {
        "keywords": KEYWORDS,
        "functions": sorted([*FUNCTIONS, *LOGIC, *CHOOSING, *LOOKING_UP]),
        "unit": UNIT_PATTERN,
        "tables": {table.name: [column.name for column in table.columns] for table in tables},
    }
