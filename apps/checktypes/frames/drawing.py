"""The system: members, hinges, springs and supports, with their names and the dimensions."""

from collections.abc import Collection
from itertools import pairwise

from apps.checktypes.frames.canvas import Canvas, degrees, xy
from apps.checktypes.frames.inputs import SupportRow
from apps.checktypes.frames.structure import Bar, MemberEnd, Structure, position, track
from apps.engine.diagrams import BLUE
from apps.engine.numbers import format_fixed
from apps.engine.sketch import BOLD, HIDDEN, OUTLINE, SOLID, THIN, VOID
from apps.engine.svg import Pen
from apps.engine.symbols import verbatim
from apps.engine.units import m

_SPRING = Pen(width=0.25, color=BLUE)
_JOINT = Pen(width=0.25, color=BLUE, fill="#ffffff")
_SHORTEST_DETAILED = 7
"""A member that is shorter on paper, in mm, has no room for the symbols at its ends."""
_MOST_DETAILED = 400
_SPIRAL = [(0.7 + 0.075 * step) * 1j ** (step / 3) for step in range(22)]
_ZIGZAG = [0, -1j, 1 - 1.5j, -1 - 2.5j, 1 - 3.5j, -1 - 4.5j, -5j, -6j]

LEGEND = (
    "In den Bildern sind Stabnamen blau, Kreise Gelenke und Quadrate nachgiebige Anschlüsse. "
    "Maße stehen in m. Wo der Platz fehlt, entfallen Zeichen und Werte; die Tabellen nennen alle."
)


def system_sketch(structure: Structure, joints: Collection[MemberEnd] = ()) -> Canvas:
    """`joints` are member ends that yield although their row has no spring."""
    canvas = frame_canvas("System", structure, BOLD, joints)
    detailed = _detailed_bars(canvas, structure)
    canvas.strokes([_reference_fibre(canvas, bar) for bar in detailed], HIDDEN)
    _dimension(canvas, structure)
    for name, node in structure.nodes.items():
        canvas.tag(verbatim(name), canvas.around(position(node), (0.8, 2.2, 4)))
    for name, bar in structure.bars.items():
        spots = [(bar.at(share * bar.length), -bar.across) for share in (0.5, 0.35, 0.65)]
        canvas.tag(verbatim(name), spots, BLUE, bar.along)
    return canvas


def frame_canvas(
    title: str, structure: Structure, pen: Pen = BOLD, joints: Collection[MemberEnd] = ()
) -> Canvas:
    """The members on their supports, to draw on."""
    canvas = Canvas(title, structure)
    draw_members(canvas, structure, pen)
    away = dict.fromkeys(structure.nodes, 0j)
    for bar in structure.bars.values():
        away[bar.start.name] -= bar.along
        away[bar.end.name] += bar.along
    for name, support in structure.supports.items():
        at = position(structure.nodes[name])
        if canvas.is_first("support", at):
            _support(canvas, at, support, away[name])
    _member_ends(canvas, structure, joints)
    return canvas


def draw_members(canvas: Canvas, structure: Structure, pen: Pen) -> None:
    ends = [[position(bar.start), position(bar.end)] for bar in structure.bars.values()]
    canvas.strokes(ends, pen)


def _detailed_bars(canvas: Canvas, structure: Structure) -> list[Bar]:
    bars = [bar for bar in structure.bars.values() if bar.length >= _SHORTEST_DETAILED * canvas.mm]
    return bars if len(bars) <= _MOST_DETAILED else []


def _reference_fibre(canvas: Canvas, bar: Bar) -> list[complex]:
    """Dashed, on the side that a positive moment stretches."""
    return [bar.at(share * bar.length) + bar.across * 0.9 * canvas.mm for share in (0.3, 0.7)]


def _member_ends(canvas: Canvas, structure: Structure, joints: Collection[MemberEnd]) -> None:
    rigid = {
        node.name
        for bar in structure.bars.values()
        for end, node in (("start", bar.start), ("end", bar.end))
        if not bar.row.is_hinged_at(end)
    }
    mm, dots = canvas.mm, {}
    for bar in _detailed_bars(canvas, structure):
        for end, node, inwards in (("start", bar.start, bar.along), ("end", bar.end, -bar.along)):
            at = dots[node.name] = position(node)
            springs = (getattr(bar.row, f"K_{kind}_{end}") for kind in ("N", "phi"))
            if (bar.row.name, end) in joints or any(each is not None for each in springs):
                square = [3.6 + 1.1 * 1j ** (corner + 0.5) for corner in range(4)]
                canvas.strokes([[at + point * inwards * mm for point in square]], _JOINT, True)
            if bar.row.is_hinged_at(end) and node.name in rigid:
                canvas.circle(xy(at + inwards * 1.4 * mm), 1.6 * mm, VOID)
    for name, at in dots.items():
        diameter, pen = (1.1, SOLID) if name in rigid else (1.6, VOID)
        canvas.circle(xy(at), diameter * mm, pen)


def _support(canvas: Canvas, at: complex, support: SupportRow, away: complex) -> None:
    """`away` points from the members that meet there to the free side of the node."""

    def placed(points: list[complex], turn: complex) -> list[complex]:
        return [at + point * turn * canvas.mm for point in points]

    turn = track(support)
    if support.type == "fixed" and abs(away) > 0.1:
        turn = 1j ** round(degrees(away * 1j) / 90)
    elif (away / (turn * -1j)).real < -0.9:
        turn = -turn
    if support.type == "guided":
        canvas.strokes([placed([-2.5, 2.5], turn)], BOLD)
        canvas.support(xy(at - 1.1j * turn * canvas.mm), "fixed", degrees(turn))
    elif support.type != "spring":
        canvas.support(xy(at), support.type, degrees(turn))
    if support.type != "spring":
        depth = 2j if support.type in ("fixed", "guided") else 4.5j
        canvas.keep_clear(placed([0, -3 - depth, 3 - depth, 0, -depth, -3 - depth / 2, 3], turn))
    sideways = 1j if away.real > 0.1 else -1j
    for spring, direction in ((support.K_z, 1), (support.K_x, sideways)):
        if spring is not None:
            canvas.strokes([placed(_ZIGZAG, direction)], _SPRING)
            canvas.strokes([placed([-2 - 6j, 2 - 6j], direction)], OUTLINE)
    if support.K_phi is not None:
        canvas.strokes([placed(_SPIRAL, 1)], _SPRING)


def _dimension(canvas: Canvas, structure: Structure) -> None:
    """Chains below and to the right; only the whole where a link would be too short to read."""
    points = [position(node) for node in structure.nodes.values()]
    corner = complex(canvas.high.real, canvas.low.imag) + (8 - 7j) * canvas.mm
    chains = (
        [complex(x, corner.imag) for x in sorted({point.real for point in points})],
        [complex(corner.real, y) for y in sorted({point.imag for point in points})],
    )
    for chain in chains:
        if any(abs(end - start) < 7 * canvas.mm for start, end in pairwise(chain)):
            chain = [chain[0], chain[-1]]
        for start, end in pairwise(chain):
            length = format_fixed(abs(end - start) / m.factor, 3).removesuffix("0")
            canvas.dimension(xy(start), xy(end), length, -5)
    origin = canvas.low - (19 + 4j) * canvas.mm
    for name, axis in (("x", 1), ("z", -1j)):
        arrow = [0, 6, 4.8 + 0.5j, 6, 4.8 - 0.5j]
        canvas.strokes([[origin + point * axis * canvas.mm for point in arrow]], THIN)
        canvas.tag(name, [(origin + 6 * axis * canvas.mm, axis)])
