"""What a position has taken from its office: a template, and the tables that it looks up.

The position keeps this copy, so it calculates the same in any installation and on any later day.
"""

import json
import re
from functools import lru_cache
from typing import Annotated, Any, Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from apps.checktypes.free.parsing import MAX_SOURCE, readable_lines
from apps.checktypes.free.spelling import unit_spelled
from apps.checktypes.free.tables import Column, Table
from apps.checktypes.free.values import LARGEST
from apps.checktypes.inputs.references import DIGEST_PATTERN
from apps.checktypes.inputs.validation import german_errors
from apps.engine.errors import Refusal
from apps.engine.units import one

TEMPLATE_PREFIX = "office."
TEMPLATE_ID = r"office\.[a-z0-9-]{1,60}"
TABLE_PREFIX = "Büro/"
MAX_ROWS = 1_000
MAX_COLUMNS = 40
MAX_CELLS = 10_000
MAX_TABLES = 10
MAX_PICTURES = 10
MAX_CHOICES = 200
MAX_NAME = 60

Name = Annotated[str, Field(min_length=1, max_length=MAX_NAME)]
Line = Annotated[str, Field(max_length=200)]
Digest = Annotated[str, Field(pattern=DIGEST_PATTERN)]
Number = Annotated[float, Field(ge=-LARGEST, le=LARGEST)]


class Record(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, strict=True)

    @classmethod
    def parse(cls, raw: Any, whole: str = "library") -> Self:
        try:
            return cls.model_validate(raw)
        except ValidationError as error:
            raise Refusal(german_errors(error, whole)) from None


class ColumnRecord(Record):
    name: Name
    unit: Annotated[str, Field(max_length=20)] | None = None
    """None for text, empty for a pure number."""


class TableRecord(Record):
    name: Name
    """Without the prefix."""
    source: Line = ""
    columns: Annotated[list[ColumnRecord], Field(min_length=1, max_length=MAX_COLUMNS)]
    rows: Annotated[list[list[Line | Number | None]], Field(min_length=1, max_length=MAX_ROWS)]

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if re.search('["„“”]', self.name):
            raise ValueError("Der Name darf keine Anführungszeichen enthalten.")
        if len(self.rows) * len(self.columns) > MAX_CELLS:
            raise ValueError(f"Eine Tabelle fasst höchstens {MAX_CELLS} Zellen.")
        if any(column.unit and not unit_spelled(column.unit) for column in self.columns):
            raise ValueError("Eine Spalte hat eine unbekannte Einheit.")
        for number, row in enumerate(self.rows, start=1):
            kinds = [str if column.unit is None else float for column in self.columns]
            cells = zip(row, kinds, strict=False)
            if len(row) != len(kinds) or any(type(c) not in (k, type(None)) for c, k in cells):
                raise ValueError(f"Zeile {number} passt nicht zu den Spalten.")
        return self

    def table(self) -> Table:
        columns = [
            Column(each.name, None if each.unit is None else unit_spelled(each.unit) or one)
            for each in self.columns
        ]
        return Table(
            TABLE_PREFIX + self.name, self.source or "Tabelle des Büros", columns, self.rows
        )


class TemplateRecord(Record):
    id: Annotated[str, Field(pattern=f"^{TEMPLATE_ID}$")]
    version: Annotated[int, Field(ge=1, le=10**6)]
    title: Annotated[Line, Field(min_length=1)]
    description: Line = ""
    source: Annotated[str, Field(max_length=MAX_SOURCE)]
    choices: Annotated[dict[Name, Line], Field(max_length=MAX_CHOICES)] = {}
    """What the form opens with."""
    pictures: Annotated[dict[Name, Digest], Field(max_length=MAX_PICTURES)] = {}


class Library(Record):
    template: TemplateRecord | None = None
    tables: Annotated[list[TableRecord], Field(max_length=MAX_TABLES)] = []


def library_in(raw: Any) -> Library:
    return _parsed(json.dumps(raw or {}, sort_keys=True))


@lru_cache(maxsize=100)
def _parsed(text: str) -> Library:
    return Library.parse(json.loads(text))


def office_tables_named(source: str) -> list[str]:
    """In lower case, and without the prefix."""
    nodes = [node for _, line in readable_lines(source) for node in line.walk()]
    texts = [node.text.casefold() for node in nodes if node.kind == "string"]
    prefix = TABLE_PREFIX.casefold()
    return list(
        dict.fromkeys(text.removeprefix(prefix) for text in texts if text.startswith(prefix))
    )
