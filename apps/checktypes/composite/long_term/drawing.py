"""The span with its loads, and the girders under their slab."""

from apps.checktypes.composite.concrete import CONCRETE
from apps.checktypes.composite.long_term.inputs import LongTermInputs
from apps.checktypes.composite.long_term.sections import CrossSection
from apps.engine.expressions import Quantity
from apps.engine.sketch import AXIS, BOLD, HIDDEN, STEEL, Sketch, plain
from apps.engine.svg import Pen

PRECAST = Pen(fill="#cfcfc8")


def elevation(i: LongTermInputs, loads: list[Quantity]) -> Sketch:
    l = i.l.value
    sketch = Sketch("Statisches System", (l, 0), (52, 0))
    sketch.line([(0, 0), (l, 0)], BOLD)
    sketch.support((0, 0))
    sketch.support((l, 0), "roller")
    above, below = sketch.on_paper(1.5), -sketch.on_paper(5)
    sketch.line_load((0, above), (l, above), heights=(4, 4))
    sketch.load_labels((l / 2, above), loads, (0, 7))
    sketch.dimension((0, below), (l, below), i.l, -7)
    if i.propped:
        for quarter in (1, 2, 3):
            sketch.line([(quarter * l / 4, 0), (quarter * l / 4, 0.8 * below)], HIDDEN)
        sketch.label((l / 2, below), "Hilfsstützen", (0, -1))
    return sketch


def section_sketch(section: CrossSection) -> Sketch:
    """The origin is the middle of the in-situ slab's underside."""
    i, girder = section.i, section.girder
    b, h, z_a = plain(i.slab.b, i.slab.h, section.steel.z)
    b_flange, h_flange = plain(i.precast.b, i.precast.h) if i.precast else (0, 0)
    depth = h_flange + girder.h.value if girder else max(z_a, h_flange)
    spacing = b / int(i.n)
    axes = [(number + 0.5) * spacing - b / 2 for number in range(int(i.n))]
    edge = max(b / 2, axes[-1] + max(b_flange, girder.width if girder else 0) / 2)
    sketch = Sketch("Querschnitt", (2 * edge, h + depth), (72, 34))

    sketch.rectangle((-b / 2, 0), b, h, CONCRETE)
    for y in axes:
        if i.precast:
            sketch.rectangle((y - b_flange / 2, -h_flange), b_flange, h_flange, PRECAST)
        if girder:
            girder.draw(sketch, y, -h_flange)
        else:
            sketch.line([(y, 0), (y, -z_a)], AXIS)
            sketch.circle((y, -z_a), sketch.on_paper(1.6), STEEL)

    sketch.dimension((-b / 2, h), (b / 2, h), i.slab.b, 4)
    sketch.dimension((edge, 0), (edge, h), i.slab.h, -6)
    sketch.dimension((-edge, 0), (-edge, -z_a), section.steel.z, -4)
    sketch.line([(-edge, -z_a), (axes[0], -z_a)], AXIS)
    name = girder.title if girder else "Stahlträger (Schwerpunkt)"
    sketch.label((0, -depth), name if i.n == 1 else f"{i.n} × {name}", (0, -4))
    if i.precast:
        words = f"Fertigteilgurt b/h = {i.precast.b}/{i.precast.h}"
        sketch.label((0, -depth), words, (0, -8))
    return sketch
