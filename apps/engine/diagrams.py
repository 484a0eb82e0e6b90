"""Diagrams of forces and deflections along a beam. Positive values are drawn below the axis."""

import numpy as np

from apps.engine.beam import Array, Mesh
from apps.engine.envelopes import first_maximum
from apps.engine.numbers import format_fixed
from apps.engine.sketch import BOLD, VOID, Sketch
from apps.engine.svg import Pen, text_width
from apps.engine.units import Unit

WIDTH = 150
HEIGHT = 22
BLUE = "#1f4e79"
PALE_BLUE = "#dce8f4"
_AREA = Pen(width=0.25, color=BLUE, fill=PALE_BLUE)
_SMALLEST_LABELLED_SHARE = 0.02


def envelope_diagram(title: str, mesh: Mesh, largest: Array, smallest: Array, unit: Unit) -> Sketch:
    length = mesh.beam.length
    sketch = Sketch(title, (length, 0), (WIDTH, HEIGHT))
    curves = {1: np.maximum(largest, 0), -1: np.minimum(smallest, 0)}
    value_range = float(curves[1].max() - curves[-1].min()) or 1.0
    stretch = sketch.on_paper(HEIGHT) / value_range

    for curve in curves.values():
        points = dict.fromkeys(zip(mesh.x.tolist(), (-curve * stretch).tolist(), strict=True))
        sketch.outline([(0, 0), *points, (length, 0)], _AREA)
    sketch.line([(0, 0), (length, 0)], BOLD)
    for x in mesh.beam.supports:
        sketch.circle((x, 0), sketch.on_paper(1.4), VOID)

    for sense, curve in curves.items():
        taken: list[float] = []
        peaks = [field.start + first_maximum(sense * curve[field]) for field in mesh.stations]
        for station in sorted(peaks, key=lambda peak: -abs(curve[peak])):
            x, value = float(mesh.x[station]), float(curve[station])
            text = format_fixed(value / unit.factor)
            room = sketch.on_paper(text_width(text) + 1)
            is_free = all(abs(x - other) > room for other in taken)
            if is_free and abs(value) > _SMALLEST_LABELLED_SHARE * value_range:
                sketch.label((x, -value * stretch), text, (0, -2.3 * sense))
                taken.append(x)
    return sketch
