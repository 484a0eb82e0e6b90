"""The system of a composite beam, its section, and its plastic stresses."""

from apps.checktypes.composite.beams.inputs import CompositeBeamInputs, Slab, Studs
from apps.checktypes.composite.beams.stress_blocks import Block, Distribution
from apps.checktypes.composite.concrete import CONCRETE
from apps.checktypes.composite.girder import Girder
from apps.engine.diagrams import BLUE, PALE_BLUE
from apps.engine.expressions import Quantity
from apps.engine.sketch import AXIS, BOLD, HIDDEN, LOAD_COLOR, SOLID, THIN, Sketch, plain
from apps.engine.svg import Pen
from apps.engine.units import N_mm2, kN, mm

TENSION = Pen(width=0.2, color=BLUE, fill=PALE_BLUE)
COMPRESSION = Pen(width=0.2, color=LOAD_COLOR, fill="#f6dedc")
YIELD_WIDTH = 14
LEAST_BLOCK_WIDTH = 3
"""On paper. To scale, the concrete's stress would vanish beside the steel's."""


def system_sketch(i: CompositeBeamInputs) -> Sketch:
    L = i.L.value
    length = L * len(i.spans)
    sketch = Sketch("Statisches System", (length, 0), (68, 0))
    sketch.line([(0, 0), (length, 0)], BOLD)
    sketch.support((0, 0))
    below, above = -sketch.on_paper(5), sketch.on_paper(1.5)
    for number, span in enumerate(i.spans):
        sketch.support(((number + 1) * L, 0), "roller")
        sketch.dimension((number * L, below), ((number + 1) * L, below), span, -5)
    sketch.line_load((0, above), (length, above))
    loads = [row.q for row in i.loads or []] if i.q_d is None else [i.q_d]
    sketch.load_labels((length / 2, above), loads, (0, 7.5))
    return sketch


def section_sketch(i: CompositeBeamInputs, girder: Girder) -> Sketch:
    slab = i.slab
    h_D, h, b, b_u, t_f, t_f_u = plain(
        slab.h, girder.h, girder.b, girder.b_bottom, girder.t_f, girder.t_f_bottom
    )
    bottom = -h_D - h
    sketch, edge = _slab_on_girder("Querschnitt", girder, slab, slab.b)
    if i.studs:
        _draw_studs(sketch, i.studs, b, h_D)
    for layer in i.rebar_layers if i.is_continuous else []:
        _draw_bars(sketch, layer.z.value, layer.d.value, layer.s.value, edge)
    sketch.dimension((edge, -h_D), (edge, 0), slab.h, -6)
    sketch.dimension((edge, -h_D), (edge, bottom), girder.h, 6)
    sketch.dimension((-edge, -h_D), (-edge, slab.h_p.value - h_D), slab.h_p, 4)
    sketch.dimension((-b_u / 2, bottom), (b_u / 2, bottom), girder.b_bottom, -6)
    sketch.leader((-b / 2, -h_D - t_f / 2), f"{girder.b} × {girder.t_f}", (-3, -4))
    sketch.leader((-girder.t_w.value / 2, -h_D - 0.6 * h), girder.t_w, (-6, 0))
    sketch.leader((-b_u / 2, bottom + t_f_u / 2), girder.t_f_bottom, (-3, 1))
    return sketch


def stress_sketch(
    girder: Girder, slab: Slab, distribution: Distribution, b_eff: Quantity
) -> Sketch:
    sketch, edge = _slab_on_girder("Plastische Spannungen", girder, slab, b_eff)
    paper, depth, z_pl = sketch.on_paper, slab.h.value + girder.h.value, distribution.z_pl
    axis = edge + paper(YIELD_WIDTH + 8)
    largest = max(abs(block.sigma) for block in distribution.blocks)
    for block in distribution.blocks:
        if not block.name.startswith("Ausrundung"):
            _draw_block(sketch, block, axis, largest)
    sketch.line([(axis, 0), (axis, -depth)], THIN)
    sketch.line([(-edge, -z_pl), (axis + paper(YIELD_WIDTH + 1), -z_pl)], AXIS)
    sketch.dimension((-edge, -z_pl), (-edge, 0), Quantity(z_pl, mm, "z_pl"), 4)
    first, last = distribution.blocks[0], distribution.blocks[-1]
    sketch.label((axis, 0), str(Quantity(first.sigma, N_mm2)), (0, 3))
    sketch.label((axis, -depth), str(Quantity(last.sigma, N_mm2)), (0, -3))

    arrows = axis + paper(YIELD_WIDTH + 5)
    (force, z_Z), (_, z_D) = distribution.resultant(1), distribution.resultant(-1)
    for name, z, angle in (("Z", z_Z, 0), ("D", z_D, 180)):
        sketch.force((arrows, -z), angle, pulls=angle == 0)
        sketch.label((arrows, -z), Quantity(force, kN, name), (0, 2.8), "start")
    levers, lever = arrows + paper(22), Quantity(abs(z_Z - z_D), mm)
    sketch.dimension((levers, -max(z_Z, z_D)), (levers, -min(z_Z, z_D)), lever, -6)
    return sketch


def _slab_on_girder(title: str, girder: Girder, slab: Slab, b: Quantity) -> tuple[Sketch, float]:
    """The slab's top is at 0. It is broken off at the returned distance from the web."""
    h_D, h_p, h = plain(slab.h, slab.h_p, girder.h)
    edge = max(0.8 * girder.width, 0.5 * (h + h_D))
    sketch = Sketch(title, (2 * edge, h + h_D), (46, 42))
    sketch.rectangle((-edge, -h_D), 2 * edge, h_D, CONCRETE)
    if h_p:
        sketch.line([(-edge, h_p - h_D), (edge, h_p - h_D)], HIDDEN)
    girder.draw(sketch, top=-h_D)
    sketch.dimension((-edge, 0), (edge, 0), f"{b.name} = {b} (verkürzt)", 3)
    return sketch, edge


def _draw_studs(sketch: Sketch, studs: Studs, b: float, h_D: float) -> None:
    d, h_sc, count = studs.d.value, min(studs.h_sc.value, h_D), int(studs.n_2)
    for number in range(count):
        y = b * ((number + 0.5) / count - 0.5)
        sketch.rectangle((y - d / 2, -h_D), d, h_sc, SOLID)
        sketch.rectangle((y - 0.8 * d, h_sc - h_D - d / 2), 1.6 * d, d / 2, SOLID)


def _draw_bars(sketch: Sketch, z: float, d: float, s: float, edge: float) -> None:
    spacing = max(s, sketch.on_paper(1.5))
    for number in range(int(edge / spacing + 0.4)):
        for side in (-1, 1):
            sketch.fastener((side * (number + 0.5) * spacing, -z), d)


def _draw_block(sketch: Sketch, block: Block, axis: float, largest: float) -> None:
    width = sketch.on_paper(max(YIELD_WIDTH * abs(block.sigma) / largest, LEAST_BLOCK_WIDTH))
    left, pen = (axis, TENSION) if block.sigma > 0 else (axis - width, COMPRESSION)
    sketch.rectangle((left, -block.bottom), width, block.bottom - block.top, pen)
