"""Sketches that several timber check types share."""

from collections.abc import Sequence

from apps.checktypes.timber.rules.sections import Rectangle, Section
from apps.engine.expressions import Quantity
from apps.engine.sketch import AXIS, TIMBER, Sketch, plain
from apps.engine.svg import Pen, Point

SECTION_SIZE = (24, 26)


def draw_cut(sketch: Sketch, outline: Sequence[Point], pen: Pen = TIMBER) -> None:
    sketch.outline(outline, pen)
    sketch.hatch(outline)


def section_sketch(section: Section) -> Sketch:
    if isinstance(section, Rectangle):
        return rectangle_section(section.b, section.h, axes=True)
    return round_section(section.depth, axes=True)


def rectangle_section(b: Quantity, h: Quantity, *, axes: bool = False) -> Sketch:
    width, depth = plain(b, h)
    sketch = Sketch("Querschnitt", (width, depth), SECTION_SIZE)
    draw_cut(sketch, [(0, 0), (width, 0), (width, depth), (0, depth)])
    sketch.dimension((0, 0), (width, 0), b, -6)
    sketch.dimension((width, 0), (width, depth), h, -7)
    if axes:
        _draw_axes(sketch, width, depth)
    return sketch


def round_section(d: Quantity, *, axes: bool = False) -> Sketch:
    diameter = d.value
    sketch = Sketch("Querschnitt", (diameter, diameter), SECTION_SIZE)
    sketch.circle((diameter / 2, diameter / 2), diameter)
    sketch.dimension((diameter, 0), (diameter, diameter), d, -7)
    if axes:
        _draw_axes(sketch, diameter, diameter)
    return sketch


def _draw_axes(sketch: Sketch, width: float, depth: float) -> None:
    beyond = sketch.on_paper(2)
    sketch.line([(-beyond, depth / 2), (width + beyond, depth / 2)], AXIS)
    sketch.line([(width / 2, -beyond), (width / 2, depth + beyond)], AXIS)
    sketch.label((0, depth / 2), "y", (-3.5, 0))
    sketch.label((width / 2, depth), "z", (0, 4))
