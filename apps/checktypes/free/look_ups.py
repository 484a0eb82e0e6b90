"""The functions that read tables and other positions, and say where a value is from."""

from collections.abc import Mapping
from dataclasses import dataclass

from apps.checktypes.free import operations
from apps.checktypes.free.errors import Mistake
from apps.checktypes.free.evaluation import Evaluator, LookUp, suggestion
from apps.checktypes.free.library import Library
from apps.checktypes.free.parsing import Node
from apps.checktypes.free.spelling import key_of
from apps.checktypes.free.standard_tables import standard_tables
from apps.checktypes.free.syntax import CHOOSING, arguments_of, function_name, is_call
from apps.checktypes.free.tables import Cell, Filter, Row, Table
from apps.checktypes.free.values import PositionName, Value, numeric, signed_literal, spoken
from apps.checktypes.links.taking import source_named
from apps.engine.errors import Refusal
from apps.engine.expressions import Expression, Quantity
from apps.engine.sheet import Sheet
from apps.engine.symbols import verbatim

MAX_ROWS_READ = 300_000
"""By all look-ups together. It bounds their time whatever the machine."""


def tables_with(library: Library) -> dict[str, Table]:
    """By their names in lower case."""
    tables = [*standard_tables().values(), *(each.table() for each in library.tables)]
    return {table.name.casefold(): table for table in tables}


@dataclass(frozen=True, eq=False)
class Found:
    value: Cell
    symbol: str
    origin: str


class LookUps:
    def __init__(self, sheet: Sheet, tables: Mapping[str, Table]) -> None:
        self._sheet, self._tables = sheet, tables
        self._rows_read = self._printed = 0

    def functions(self) -> dict[str, LookUp]:
        own_line = dict.fromkeys(CHOOSING, _refuse_within_a_formula)
        return own_line | {
            "TAB": self._printed_first,
            "POS": self._printed_first,
            "INTERPOL": self._interpolated,
        }

    def found(self, evaluator: Evaluator, call: Node) -> Found:
        """Of TAB or POS."""
        if is_call(call, "POS"):
            return self._of_position(evaluator, call)
        table, place, filters = self._request(evaluator, call)
        rows = table.usual_rows_where(filters, call.column)
        values, column = table.values_in(place, rows), table.columns[place].name
        if len(values) != 1:
            subject = f"„{table.name}“ hat für {', '.join(map(str, filters)) or 'diese Abfrage'}"
            count = f"{len(values)} verschiedene Werte" if values else "keinen Wert"
            raise Mistake(f"{subject} {count} in der Spalte „{column}“.", call.column)
        self._credit(table, rows)
        return Found(next(iter(values.values())), key_of(column), _origin(table, filters))

    def options(self, evaluator: Evaluator, call: Node, *, widest: bool = False) -> dict[str, Cell]:
        """Of GEW or AUSWAHL. `widest` leaves out the filters that depend on other lines."""
        if is_call(call, "AUSWAHL"):
            cells = [_plain(argument) for argument in arguments_of(call)]
            options = {spoken(cell): cell for cell in cells}
        else:
            table, place, filters = self._request(evaluator, call, widest=widest)
            options = table.values_in(place, table.rows_where(filters))
        if not options:
            raise Mistake("Hier steht nichts zur Wahl.", call.column)
        return options

    def _request(
        self, evaluator: Evaluator, call: Node, *, widest: bool = False
    ) -> tuple[Table, int, list[Filter]]:
        arguments = arguments_of(call)
        if len(arguments) < 2 or arguments[0].kind != "string":
            example = f'{function_name(call)}("EC5/Holz"; Spalte; FK=FK)'
            raise Mistake(f"Erwartet werden Tabelle, Spalte und Filter: {example}.", call.column)
        name, wanted, *conditions = arguments
        table = self._tables.get(name.text.casefold())
        if table is None:
            hint = suggestion(name.text, [each.name for each in self._tables.values()])
            raise Mistake(f"Die Tabelle „{name.text}“ ist unbekannt.{hint}", name.column)
        if wanted.kind not in ("name", "string"):
            raise Mistake("Erwartet wird der Name einer Spalte.", wanted.column)
        self._rows_read += len(table.rows) * (1 + len(conditions))
        if self._rows_read > MAX_ROWS_READ:
            raise Mistake("Die Berechnung liest zu viele Tabellenzeilen.", call.column)
        filters = [_filter(evaluator, each) for each in conditions if not widest or _is_fixed(each)]
        return table, table.place_of(wanted.text, wanted.column), filters

    def _credit(self, table: Table, rows: list[Row]) -> None:
        self._sheet.note(f"Tabelle „{verbatim(table.name)}“: {table.source}.")
        for warning in table.warnings_of(rows):
            self._sheet.warn(warning)

    def _printed_first(self, evaluator: Evaluator, call: Node) -> Value:
        """Within a formula the value gets a row and a symbol of its own."""
        found = self.found(evaluator, call)
        if isinstance(found.value, str):
            return found.value
        self._printed += 1
        return self._sheet.facts(found.origin).add(f"{found.symbol}_T{self._printed}", found.value)

    def _interpolated(self, evaluator: Evaluator, call: Node) -> Expression:
        arguments = arguments_of(call)
        if arguments and arguments[0].kind == "string":
            return self._between_rows(evaluator, call)
        if len(arguments) < 5 or len(arguments) % 2 == 0:
            raise Mistake("Erwartet wird INTERPOL(x; x1; y1; x2; y2; …).", call.column)
        x, *numbers = map(evaluator.number, arguments)
        points = list(zip(numbers[::2], numbers[1::2], strict=True))
        return operations.interpolated(x, points, call.column)

    def _between_rows(self, evaluator: Evaluator, call: Node) -> Expression:
        table, place, filters = self._request(evaluator, call)
        if not filters or filters[0].sign != "=":
            raise Mistake("Der erste Filter nennt die Stelle, etwa l_ad=l.", call.column)
        at, *others = filters
        along, rows = table.place_of(at.name, at.column), table.rows_where(others)
        pairs = [(table.cell(row, along), table.cell(row, place)) for row in rows]
        points = [(x, y) for x, y in pairs if isinstance(x, Quantity) and isinstance(y, Quantity)]
        if len(points) < max(2, len(pairs)):
            raise Mistake(
                "Beide Spalten brauchen Zahlen in allen, mindestens zwei Zeilen.", call.column
            )
        self._credit(table, rows)
        self._sheet.text(f"Linear interpoliert {_origin(table, filters)}.")
        points.sort(key=lambda point: point[0].value)
        return operations.interpolated(numeric(at.value, call), points, at.column)

    def _of_position(self, evaluator: Evaluator, call: Node) -> Found:
        arguments = arguments_of(call)
        if len(arguments) != 2 or arguments[1].kind not in ("name", "string"):
            raise Mistake('Erwartet wird POS("1.1"; Name).', call.column)
        first, wanted = arguments
        position = (
            PositionName(first.text.strip()) if first.kind == "string" else evaluator.value(first)
        )
        if not isinstance(position, PositionName):
            raise Mistake('Erwartet wird eine Nummer wie "1.1".', first.column)
        try:
            values = source_named(self._sheet.context, position.number, "").values
        except Refusal as refusal:
            field = key_of(first.text) if first.kind == "name" else ""
            raise Mistake(refusal.text, first.column, field=field) from None
        key = wanted.text if wanted.text in values else key_of(wanted.text)
        origin = f"Pos. {verbatim(position.number)}"
        if key not in values:
            hint = suggestion(key, list(values))
            raise Mistake(f"{origin} hat keinen Wert „{wanted.text}“.{hint}", wanted.column)
        return Found(Quantity(*values[key]), key, f"{key} aus {origin}")


def _refuse_within_a_formula(evaluator: Evaluator, call: Node) -> Value:
    raise Mistake(f"{function_name(call)} braucht eine eigene Zeile mit einem Namen.", call.column)


def _plain(node: Node) -> Cell:
    value = node.text if node.kind == "string" else signed_literal(node)
    if value is None:
        raise Mistake("Zur Wahl stehen Texte oder Zahlen, keine Formeln.", node.column)
    return value


def _is_fixed(condition: Node) -> bool:
    return bool(condition.children) and condition.children[-1].kind in ("string", "number")


def _filter(evaluator: Evaluator, node: Node) -> Filter:
    is_comparison = node.kind == "operation" and node.text in operations.RELATIONS
    if not is_comparison or node.children[0].kind != "name":
        raise Mistake('Ein Filter nennt Spalte und Wert, etwa FK="C24".', node.column)
    name, wanted = node.children
    value = evaluator.value(wanted)
    value = value if isinstance(value, str) else numeric(value, wanted)
    return Filter(name.text, operations.RELATIONS[node.text], value, name.column)


def _origin(table: Table, filters: list[Filter]) -> str:
    return ", ".join([f"aus „{verbatim(table.name)}“", *map(str, filters)])
