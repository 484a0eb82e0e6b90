"""Fields that point at something else in the project: a position or an attached file."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from apps.checktypes.inputs.model import Reference, Spec
from apps.checktypes.inputs.scalars import TextSpec
from apps.engine.context import Context, File
from apps.engine.errors import Refusal

POSITION = "position"
VALUES = "values"
"""A position whose values are read, beside being linked to."""
FILE = "file"
DIGEST_PATTERN = "^[0-9a-f]{64}$"


@dataclass(frozen=True, kw_only=True)
class PositionSpec(TextSpec):
    """The number of a position."""

    gives_values: bool = False
    """Any position with values will do, not only one that hands loads on."""

    def parse(self, raw: Any) -> str | None:
        return super().parse(_spelled(raw))

    def references(self, raw: Any) -> Iterator[Reference]:
        if isinstance(number := _spelled(raw), str) and number:
            yield Reference(POSITION, number)

    def renumbered(self, raw: Any, numbers: Mapping[str, str]) -> Any:
        number = _spelled(raw)
        return numbers.get(number, raw) if isinstance(number, str) else raw


def _spelled(raw: Any) -> Any:
    """Whole numbers only: as a float, position 1.10 would become 1.1."""
    return str(raw).strip() if type(raw) in (int, str) else raw


@dataclass(frozen=True, kw_only=True)
class FileSpec(Spec):
    """An attachment, by the SHA-256 of its content."""

    is_pdf: bool = False

    def parse(self, raw: Any) -> str:
        if not isinstance(raw, str) or not re.fullmatch(DIGEST_PATTERN, raw):
            raise ValueError("Erwartet wird der Wert sha256 eines Anhangs.")
        return raw

    def schema(self) -> dict[str, Any]:
        return {"type": "string", "pattern": DIGEST_PATTERN}

    def references(self, raw: Any) -> Iterator[Reference]:
        if isinstance(raw, str):
            yield Reference(FILE, raw)


def attached(context: Context, digest: str, *, is_pdf: bool, field: str) -> File:
    if digest not in context.files:
        raise Refusal.at(field, "Diesen Anhang gibt es in diesem Projekt nicht.")
    if context.files[digest].is_pdf != is_pdf:
        raise Refusal.at(field, f"Dieser Anhang ist kein {'PDF' if is_pdf else 'Bild'}.")
    return context.files[digest]
