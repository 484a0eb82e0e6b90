"""The loads of a beam, from what is typed to what the solver takes."""

from typing import Any

from apps.checktypes.inputs import Inputs, OneOf, Option, quantities, quantity, text
from apps.checktypes.inputs.fields import field_of
from apps.checktypes.links.rows import AREA, POINT, SPREAD, LineLink, Takes
from apps.checktypes.loads import LoadRow, load_rows
from apps.checktypes.refusals import require_load
from apps.checktypes.statics import reference_length
from apps.engine.beam import Beam, Field, LineLoad, Load, PointLoad
from apps.engine.combinations import ACTION_LABELS, PERMANENT, CombinationRules
from apps.engine.context import Transfer
from apps.engine.envelopes import ActionLoad
from apps.engine.errors import Refusal
from apps.engine.expressions import Expression, Quantity
from apps.engine.sheet import Sheet
from apps.engine.units import cm, kN, kN_m, kN_m2, m, mm

MAX_SPANS = 20
MAX_CASES = 8
SHORTEST_LENGTH = 1 * mm
FROM_LEFT_END = "Ab dem linken Trägerende, also mit Kragarm."


def _cantilever(side: str) -> Any:
    symbol = f"l_K_{side[:2]}"
    return quantity(f"Kragarm {side}", m, symbol=symbol, sign="not_negative", default="0 m")


class BeamSystem(Inputs):
    """The fields that the form of a beam opens with."""

    spans: list[Quantity] = quantities(
        "Stützweiten",
        m,
        symbol="l",
        max_items=MAX_SPANS,
        help="Zwischen den Auflagerachsen. Mehrere Felder mit Semikolon trennen: 4,2; 5",
        group="System",
    )
    cantilever_left: Quantity = _cantilever("links")
    cantilever_right: Quantity = _cantilever("rechts")
    spacing: Quantity | None = quantity(
        "Trägerabstand", cm, symbol="e", default=None, help="Für Flächenlasten."
    )

    def length_of(self, beam: Beam, field: Field) -> Quantity:
        typed = (self.cantilever_left, *self.spans, self.cantilever_right)
        return [length for length in typed if length > 0][beam.fields.index(field)]

    def reference_length(self, beam: Beam, field: Field) -> Expression:
        return reference_length(self.length_of(beam, field), is_cantilever=field.is_cantilever)


class BeamLoad(LoadRow):
    """Characteristic, and positive downwards."""

    one_of = OneOf(
        "Lastart",
        Option("Streckenlast", ("q",), ("q_end", "x_start", "x_end")),
        Option("Flächenlast", ("p",), ("x_start", "x_end")),
        Option("Einzellast", ("F", "x")),
    )
    example = {"action": "permanent", "q": "1 kN/m"}
    takes_both_senses = True

    q: Quantity | None = quantity("Streckenlast", kN_m, sign="any", default=None)
    p: Quantity | None = quantity("Flächenlast", kN_m2, sign="any", default=None)
    F: Quantity | None = quantity("Einzellast", kN, sign="any", default=None)
    x: Quantity | None = quantity(
        "Stelle", m, sign="not_negative", default=None, help=FROM_LEFT_END
    )
    x_start: Quantity | None = quantity(
        "Anfang",
        m,
        symbol="x_A",
        sign="not_negative",
        default=None,
        help=FROM_LEFT_END,
        advanced=True,
    )
    x_end: Quantity | None = quantity("Ende", m, symbol="x_E", default=None, advanced=True)
    q_end: Quantity | None = quantity(
        "Wert am Ende", kN_m, symbol="q_E", sign="any", default=None, advanced=True
    )
    case: str | None = text(
        "Lastfall",
        default=None,
        help="Lastfälle einer Einwirkung schließen sich gegenseitig aus, etwa Druck und Sog.",
        advanced=True,
    )

    @property
    def number(self) -> int:
        return int(self.path.rpartition(".")[2]) + 1


class BeamLink(LineLink):
    one_of = Takes(
        Option(POINT, ("x",), ("support",)),
        Option(SPREAD, ("spacing",), ("support", "x_start", "x_end")),
        Option(AREA, (), ("width", "x_start", "x_end")),
    )
    example = {"position": "", "support": 1, "x": "1 m"}

    width: Quantity | None = quantity(
        "Lasteinzugsbreite", cm, symbol="b_E", default=None, blank="Trägerabstand"
    )
    x: Quantity | None = field_of(BeamLoad.specs()["x"])
    x_start: Quantity | None = field_of(BeamLoad.specs()["x_start"])
    x_end: Quantity | None = field_of(BeamLoad.specs()["x_end"])

    def width_on(self, member: Inputs) -> Quantity:
        assert isinstance(member, BeamSystem)
        if self.width is None and member.spacing is not None:
            return member.spacing
        return super().width_on(member)

    def placement(self, transfer: Transfer) -> dict[str, Any]:
        return {"x": self.x, "x_start": self.x_start, "x_end": self.x_end}


def beam_loads() -> Any:
    return load_rows(BeamLoad, fewest=0, link=BeamLink)


def make_beam(sheet: Sheet, lengths: list[Quantity], left: Quantity, right: Quantity) -> Beam:
    for length in (*lengths, left, right):
        message = f"Die Länge muss mindestens {SHORTEST_LENGTH} betragen."
        sheet.require(length == 0 or length >= SHORTEST_LENGTH, message, field=length)
    return Beam([length.value for length in lengths], left.value, right.value)


def place_loads(
    sheet: Sheet,
    rules: CombinationRules,
    beam: Beam,
    rows: list[BeamLoad],
    spacing: Quantity | None,
) -> list[ActionLoad]:
    """Refuses what does not fit the beam, and prints each area load as a line load."""
    placed = []
    cases: dict[str, dict[str, str]] = {row.action: {} for row in rows}
    for row in rows:
        message = "Ständige Lasten wirken immer und haben keinen Lastfall."
        sheet.require(row.action != PERMANENT or not row.case, message, field=row.path_of("case"))
        # "Sog" and "sog" are one case: as two they would exclude each other.
        case = row.case and cases[row.action].setdefault(row.case.casefold(), row.case)
        message = f"Höchstens {MAX_CASES} Lastfälle je Einwirkung sind zulässig."
        sheet.require(len(cases[row.action]) <= MAX_CASES, message, field=row.path_of("case"))
        load = _load(sheet, beam, row, spacing)
        apart = _name_apart(row, rows)
        if apart:
            sheet.note(
                f"{ACTION_LABELS[row.action]}: Jede übernommene Last ist nur angesetzt, wo sie "
                "ungünstig wirkt, unabhängig von den übrigen."
            )
        placed.append(ActionLoad(rules.by_key[row.action], load, case or "", apart))
    for key, spellings in cases.items():
        if len(spellings) > 1:
            names = ", ".join(f"„{name}“" for name in spellings.values())
            sheet.note(f"{ACTION_LABELS[key]}: Die Lastfälle {names} schließen sich aus.")
    return placed


def _name_apart(row: BeamLoad, rows: list[BeamLoad]) -> str:
    """A linked variable load joins the others of its action only if all surely act together."""
    if not row.origin or row.action == PERMANENT:
        return ""
    own = [each for each in rows if each.action == row.action]
    sizes = [size.value for each in own for size in each.sizes]
    if not (min(sizes) < 0 < max(sizes) or any(each.case or each.alternates for each in own)):
        return ""
    return f"{row.sizes[0].name} {row.origin}"


def with_self_weight(
    sheet: Sheet, rules: CombinationRules, beam: Beam, loads: list[ActionLoad], g: Quantity | None
) -> list[ActionLoad]:
    """All loads of the beam, of which there must be one."""
    if g is None:
        require_load(sheet, bool(loads))
        return loads
    weight = LineLoad(0, beam.length, g.value, g.value)
    return [ActionLoad(rules.by_key[PERMANENT], weight), *loads]


def require_on_beam(sheet: Sheet, beam: Beam, x: Quantity) -> None:
    length = Quantity(beam.length, m, exact=True)
    sheet.require(x <= length, f"Der Träger ist nur {length} lang.", field=x)


def _load(sheet: Sheet, beam: Beam, row: BeamLoad, spacing: Quantity | None) -> Load:
    for x in (row.x, row.x_start, row.x_end):
        if x is not None:
            require_on_beam(sheet, beam, x)
    if row.F is not None and row.x is not None:
        return PointLoad(min(row.x.value, beam.length), row.F.value)

    start = 0 * m if row.x_start is None else row.x_start
    end = Quantity(beam.length, m) if row.x_end is None else row.x_end
    message = "Der Anfang der Last muss vor ihrem Ende liegen."
    sheet.require(start + SHORTEST_LENGTH <= end, message, field=row.path_of("x_start"))
    q = row.q
    if q is None:
        assert row.p is not None
        if spacing is None:
            raise Refusal.at("spacing", "Für Flächenlasten wird der Trägerabstand benötigt.")
        q = sheet.step(f"q_{row.number}", row.p * spacing, ACTION_LABELS[row.action], kN_m)
    q_end = q if row.q_end is None else row.q_end
    return LineLoad(start.value, min(end.value, beam.length), q.value, q_end.value)
