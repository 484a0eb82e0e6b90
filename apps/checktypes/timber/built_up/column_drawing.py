"""What the sketches of columns of several parts share. The parts stand side by side along x."""

from collections.abc import Sequence

from apps.engine.expressions import Quantity
from apps.engine.sketch import AXIS, Sketch
from apps.engine.svg import Point

MOST_DRAWN_BAYS = 60
_ELEVATION_SIZE = (30, 62)
_SECTION_SIZE = (62, 34)


def empty_elevation(width: float, l_ef_y: Quantity) -> Sketch:
    return Sketch("Ansicht", (width, l_ef_y.value), _ELEVATION_SIZE)


def draw_system(sketch: Sketch, width: float, l_ef_y: Quantity, loads: Sequence[Quantity]) -> None:
    """Supports, loads and length of a column that stands between x = 0 and `width`."""
    l, middle = l_ef_y.value, width / 2
    sketch.support((middle, 0))
    sketch.support((width, l), "roller", 90)
    sketch.force((middle, l + sketch.on_paper(0.5)), -90)
    sketch.load_labels((middle, l), loads, (0, 12))
    sketch.dimension((0, 0), (0, l), l_ef_y, 6)


def empty_section(width: float, depth: float) -> Sketch:
    return Sketch("Querschnitt", (width, depth), _SECTION_SIZE)


def centred_rectangle(left: float, width: float, depth: float) -> list[Point]:
    right, half = left + width, depth / 2
    return [(left, -half), (right, -half), (right, half), (left, half)]


def draw_axes(sketch: Sketch, width: float, depth: float, centroid: float) -> None:
    """z runs through all parts."""
    beyond = sketch.on_paper(2)
    top = depth / 2 + beyond
    sketch.line([(-beyond, 0), (width + beyond, 0)], AXIS)
    sketch.line([(centroid, -top), (centroid, top)], AXIS)
    sketch.label((-beyond, 0), "z", (-1.5, 0))
    sketch.label((centroid, top), "y", (0, 2.2))
