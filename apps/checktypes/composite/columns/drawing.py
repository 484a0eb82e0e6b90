"""The column, its section and its interaction polygon."""

from apps.checktypes.composite.columns.bars import Bars
from apps.checktypes.composite.columns.figures import Disc, Figure
from apps.checktypes.composite.columns.inputs import ColumnInputs
from apps.checktypes.composite.columns.polygon import Polygon
from apps.checktypes.composite.columns.section import FilledSection
from apps.checktypes.composite.concrete import CONCRETE
from apps.engine.expressions import Quantity
from apps.engine.sketch import (
    AXIS,
    BOLD,
    HIDDEN,
    LINE_HEIGHT,
    LOAD,
    LOAD_COLOR,
    SOLID,
    STEEL,
    THIN,
    Sketch,
    moved,
    plain,
)
from apps.engine.svg import Pen, Point

POLYGON_SIZE = (28, 44)
"""In mm on paper."""
DESIGN_POINT = Pen(width=0.1, color=LOAD_COLOR, fill=LOAD_COLOR)


def column_sketch(i: ColumnInputs) -> Sketch:
    """Without supports, since the buckling lengths stand for them."""
    top = i.l.value
    sketch = Sketch("Stütze", (0, top), (0, 34))
    sketch.line([(0, 0), (0, top)], BOLD)
    sketch.force((0, top), -90, i.N_d)
    sketch.force((0, 0), 90)
    sketch.dimension((0, 0), (0, top), i.l, 6)
    sketch.load_labels((0, top / 2), (i.M_y_d, i.M_z_d), (3, 4), "start")
    for line, axis in enumerate("yz", start=1):
        length = i.buckling_length(axis).named(f"L_cr_{axis}")
        sketch.label((0, top / 2), length, (3, -line * LINE_HEIGHT), "start")
    return sketch


def section_sketch(section: FilledSection) -> Sketch:
    tube = section.tube
    height, width = tube.outside.h, tube.outside.b
    right, top = width.value / 2, height.value / 2
    sketch = Sketch("Querschnitt", (2 * right, 2 * top), (40, 40))
    _draw_figure(sketch, tube.outside, STEEL)
    _draw_figure(sketch, tube.core, CONCRETE)
    beyond = sketch.on_paper(2)
    for end, name, offset in (
        ((right + beyond, 0), "y", (1.5, 0)),
        ((0, top + beyond), "z", (0, 2)),
    ):
        sketch.line([(-end[0], -end[1]), end], AXIS)
        sketch.label(end, name, offset)
    sketch.dimension((-right, -top), (right, -top), width, -7)
    if not tube.is_round:
        sketch.dimension((right, -top), (right, top), height, -10)
    sketch.leader((tube.t.value / 2 - right, 0), tube.t, (-4, -4))
    if tube.name:
        sketch.label((0, top), tube.name, (0, 9))
    if section.bars is not None:
        _draw_bars(sketch, section.bars, right, top)
    return sketch


def _draw_figure(sketch: Sketch, figure: Figure, pen: Pen) -> None:
    if isinstance(figure, Disc):
        sketch.circle((0, 0), figure.d.value, pen)
        return
    b, h, r = plain(figure.b, figure.h, figure.r)
    points = []
    for quadrant, (right, up) in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1))):
        centre = (right * (b / 2 - r), up * (h / 2 - r))
        points += [moved(centre, r, 90 * quadrant + angle) for angle in range(0, 91, 10)]
    sketch.outline(points, pen)


def _draw_bars(sketch: Sketch, bars: Bars, right: float, top: float) -> None:
    d, d_1 = bars.inputs.d, bars.inputs.d_1
    for centre in bars.centres:
        sketch.fastener(centre, d.value)
    y, z = max(bars.centres, key=lambda centre: centre[1] - centre[0])
    to_edge = (right + y) * sketch.scale
    sketch.leader((y, z), f"{len(bars.centres)} Ø {d}", (-to_edge - 4, 4))
    y, z = max(bars.centres)
    sketch.dimension((y, z), (y + d_1.value, z), d_1, (top - z) * sketch.scale + 3)


def polygon_sketch(
    polygon: Polygon, N: Quantity, M: Quantity | None, alpha_M: float, *, may_exceed_one: bool
) -> Sketch:
    """M is None where the axial force alone is too much."""
    N_pl, N_pm, M_max, M_pl = plain(polygon.N_pl, polygon.N_pm, polygon.M_max, polygon.M_pl)
    moment = 0 if M is None else M.value
    width, height = POLYGON_SIZE
    sketch = Sketch(f"Biegung um {polygon.axis}", POLYGON_SIZE, POLYGON_SIZE)

    def place(M: float, N: float) -> Point:
        """A design point far outside stops at the margin."""
        return width * min(M / M_max, 1.4), height * min(N / N_pl, 1.1)

    corners = {"A": (0, N_pl), "C": (M_pl, N_pm), "D": (M_max, N_pm / 2), "B": (M_pl, 0)}
    sketch.outline([(0, 0), *(place(*corner) for corner in corners.values())], CONCRETE)
    usable = [corner for name, corner in corners.items() if may_exceed_one or name != "D"]
    sketch.line([place(alpha_M * along, up) for along, up in usable], HIDDEN)
    sketch.line([(0, height + 6), (0, 0), (width + 8, 0)], THIN)
    sketch.label((0, height + 6), "N", (0, 2))
    sketch.label((width + 8, 0), f"M_{polygon.axis}", (1, 0), "start")
    for corner in corners.values():
        sketch.circle(place(*corner), 0.9, SOLID)
    sketch.label(place(*corners["A"]), f"A: {polygon.N_pl}", (2, 1.5), "start")
    sketch.label(place(*corners["C"]), f"C: {polygon.N_pm}", (2, 2.5), "start")
    sketch.label(place(*corners["D"]), f"D: {polygon.M_max}", (2, 0.5), "start")
    sketch.label(place(*corners["B"]), f"B: {polygon.M_pl}", (0, -3.5))

    point = place(moment, N.value)
    sketch.line([(0, point[1]), point], LOAD)
    sketch.circle(point, 1.6, DESIGN_POINT)
    sketch.load_labels((width, height), [N] if M is None else [N, M], (-3, -4), "start")
    return sketch
