import math
from collections.abc import Iterable
from typing import NamedTuple

from apps.checktypes.profiles.properties import Channel
from apps.checktypes.timber.drawing import draw_cut
from apps.checktypes.timber.strengthening.channel_inputs import ChannelBeamInputs
from apps.engine.expressions import Quantity
from apps.engine.sketch import SOLID, STEEL, TIMBER, Sketch, plain
from apps.engine.svg import Pen

MOST_DRAWN_BOLTS = 80


class EdgeStresses(NamedTuple):
    timber: Quantity
    """In the initial state."""
    steel: Quantity
    """In the final state."""


def elevation(i: ChannelBeamInputs, channel: Channel, loads: Iterable[Quantity]) -> Sketch:
    """The bolts are drawn from midspan outwards."""
    l, h, h_s, s, d = plain(i.l, i.h, channel.h, i.joint.s, i.fastener.d)
    sketch = Sketch("System", (l, h), (130, 20))
    inset = 0 if i.channels_on_supports else min(sketch.on_paper(2.5), l / 10)
    sketch.rectangle((0, -h / 2), l, h)
    sketch.rectangle((inset, -h_s / 2), l - 2 * inset, h_s, STEEL)
    for x, kind in ((0, "pinned"), (l, "roller")):
        if i.channels_on_supports:
            width = sketch.on_paper(2)
            sketch.rectangle((x, -h / 2), -width if x else width, (h - h_s) / 2, STEEL)
        sketch.support((x, -h / 2), kind)

    each_side = min(math.ceil((l / 2 - inset) / s) - 1, MOST_DRAWN_BOLTS // 2)
    for number in range(-each_side, each_side + 1):
        sketch.fastener((l / 2 + number * s, 0), d)
    if not i.channels_on_supports:
        pitch = sketch.on_paper(1.2)
        for number in range(1, int(i.n_end) + 1):
            sketch.fastener((inset + number * pitch, 0), d)
            sketch.fastener((l - inset - number * pitch, 0), d)

    top = h / 2 + sketch.on_paper(1)
    sketch.line_load((0, top), (l, top))
    sketch.load_labels((l / 2, top), loads, (0, 7.5))
    sketch.dimension((l / 2, -h / 2), (l / 2 + s, -h / 2), i.joint.s, -5.5)
    below = -h / 2 - sketch.on_paper(6)
    sketch.dimension((0, below), (l, below), i.l, -6)
    return sketch


def section_with_stresses(
    i: ChannelBeamInputs, channel: Channel, stresses: EdgeStresses, combination: str
) -> Sketch:
    b, h, d = plain(i.b, i.h, i.fastener.d)
    h_s, flange, t_w, t_f = plain(channel.h, channel.b, channel.t_w, channel.t_f)
    sketch = Sketch("Querschnitt und Biegespannungen", (b + 2 * flange, h), (45, 30))
    draw_cut(sketch, [(-b / 2, -h / 2), (b / 2, -h / 2), (b / 2, h / 2), (-b / 2, h / 2)])
    upper = [(0, h_s / 2), (flange, h_s / 2), (flange, h_s / 2 - t_f), (t_w, h_s / 2 - t_f)]
    outline = [*upper, *((y, -z) for y, z in reversed(upper))]
    for side in (-1, 1):
        sketch.outline([(side * (b / 2 + y), z) for y, z in outline], STEEL)
    reach = b / 2 + t_w + d
    sketch.rectangle((-reach, -d / 2), 2 * reach, d, SOLID)

    edge = b / 2 + flange
    sketch.dimension((-b / 2, -h / 2), (b / 2, -h / 2), i.b, -6)
    sketch.dimension((-edge, -h / 2), (-edge, h / 2), i.h, 4)
    sketch.label((0, h / 2), f"2 {channel.name}, Passbolzen Ø {i.fastener.d}", (0, 3))
    for distance, depth, stress, name, pen in (
        (24, h, stresses.timber, "Holz, Anfangszustand", TIMBER),
        (64, h_s, stresses.steel, "Stahl, Endzustand", STEEL),
    ):
        axis = edge + sketch.on_paper(distance)
        _draw_stress(sketch, axis, depth, stress, pen)
        sketch.label((axis, -h / 2), name, (0, -7))
    between = edge + sketch.on_paper(44)
    sketch.label((between, -h / 2), f"Biegespannungen in Feldmitte, {combination}", (0, -11))
    return sketch


def _draw_stress(sketch: Sketch, axis: float, depth: float, stress: Quantity, pen: Pen) -> None:
    width, edge = sketch.on_paper(9), depth / 2
    sketch.outline([(axis, edge), (axis - width, edge), (axis + width, -edge), (axis, -edge)], pen)
    sketch.label((axis, edge), f"−{stress}", (0, 2.5))
    sketch.label((axis, -edge), f"+{stress}", (0, -2.5))
