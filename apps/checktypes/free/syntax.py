"""What the tree of a line says before anything is calculated."""

from apps.checktypes.free.errors import Mistake
from apps.checktypes.free.parsing import Node

CHOOSING = ("GEW", "AUSWAHL")
LOOKING_UP = ("TAB", "INTERPOL", "POS")
_OTHER_NAMES = {"SQRT": "WURZEL", "ASIN": "ARCSIN", "ACOS": "ARCCOS", "ATAN": "ARCTAN"}


def function_name(call: Node) -> str:
    name = call.text.upper()
    return _OTHER_NAMES.get(name, name)


def arguments_of(call: Node) -> tuple[Node, ...]:
    return call.children[0].children


def is_call(node: Node, *names: str) -> bool:
    return node.kind == "call" and function_name(node) in names


def names_a_position(node: Node) -> bool:
    return is_call(node, "POS") and [each.kind for each in arguments_of(node)] == ["string"]


def position_numbers(line: Node) -> list[Node]:
    """The texts in which POS names a position."""
    firsts = [arguments_of(node)[:1] for node in line.walk() if is_call(node, "POS")]
    return [node for first in firsts for node in first if node.kind == "string"]


def words_in(node: Node) -> tuple[str, str]:
    """The two texts that a line may have: its label and its clause."""
    words = next(child for child in node.children if child.kind == "words").children
    if len(words) > 2:
        raise Mistake("Möglich sind zwei Texte: Bezeichnung und Quelle.", words[2].column)
    label, clause, *_ = [*(word.text for word in words), "", ""]
    return label, clause
