"""JSON from outside, within limits."""

import json
import re
import sys
from pathlib import Path
from typing import Any

from apps.engine.errors import Refusal
from apps.uploads.limits import MB

MAX_BYTES = 10 * MB
MAX_FILE_BYTES = 128 * MB
"""A project file also holds its attachments."""
MAX_VALUES = 3_000_000
MAX_DEPTH = 20
DOCUMENT = "document"
"""The error key of a refusal of the whole file or request."""

_UNSTORABLE = re.compile("[\0\ud800-\udfff]")
_TOO_DEEP = f"Die Daten sind tiefer als {MAX_DEPTH} Ebenen verschachtelt."


def read_json_file(name: str) -> Any:
    """`-` is standard input."""
    try:
        with sys.stdin.buffer if name == "-" else Path(name).open("rb") as file:
            return parse_json(file.read(MAX_FILE_BYTES + 1), MAX_FILE_BYTES)
    except OSError as error:
        raise Refusal.at(DOCUMENT, f"Die Datei „{name}“ lässt sich nicht lesen.") from error


def parse_json(data: bytes, max_bytes: int = MAX_BYTES) -> Any:
    """UTF-8 or UTF-16, with or without a byte-order mark."""
    if len(data) > max_bytes:
        raise Refusal.at(DOCUMENT, f"Die Daten sind größer als {max_bytes // MB} MB.")
    if len(data) > MAX_BYTES and data.count(b",") > MAX_VALUES:
        raise Refusal.at(DOCUMENT, "Die Daten enthalten zu viele Werte.")
    try:
        document = json.loads(data, object_pairs_hook=_object, parse_constant=_refuse_constant)
    except json.JSONDecodeError as error:
        place = f"Zeile {error.lineno}, Spalte {error.colno}"
        raise Refusal.at(DOCUMENT, f"Das ist kein gültiges JSON ({place}).") from error
    except UnicodeDecodeError as error:
        raise Refusal.at(DOCUMENT, "Die Daten sind weder UTF-8 noch UTF-16.") from error
    except ValueError as error:
        raise Refusal.at(DOCUMENT, "Eine Zahl hat zu viele Stellen.") from error
    except RecursionError as error:
        raise Refusal.at(DOCUMENT, _TOO_DEEP) from error
    _check(document, MAX_DEPTH)
    return document


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A key that stands twice would silently lose one of its values."""
    result: dict[str, Any] = {}
    for key, value in pairs:
        _check(key, 0)
        if key in result:
            raise Refusal.at(DOCUMENT, f"Der Schlüssel „{key[:80]}“ steht doppelt.")
        result[key] = value
    return result


def _refuse_constant(name: str) -> None:
    raise Refusal.at(DOCUMENT, f"{name} ist keine Zahl.")


def _check(value: Any, depth_left: int) -> None:
    if isinstance(value, str) and _UNSTORABLE.search(value):
        raise Refusal.at(DOCUMENT, "Ein Text enthält ein unzulässiges Zeichen.")
    if isinstance(value, dict | list):
        if not depth_left:
            raise Refusal.at(DOCUMENT, _TOO_DEEP)
        for inner in value.values() if isinstance(value, dict) else value:
            _check(inner, depth_left - 1)
