"""Sketches of joints with dowel-type fasteners."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate

from apps.checktypes.timber.fasteners.inputs import BOLTS, Fastener, Layout
from apps.checktypes.timber.fasteners.plates import Stack
from apps.engine.expressions import Quantity
from apps.engine.sketch import (
    AXIS,
    HIDDEN,
    LOAD_COLOR,
    OTHER_TIMBER,
    SOLID,
    STEEL,
    THIN,
    TIMBER,
    VOID,
    Sketch,
    plain,
    turned,
)
from apps.engine.svg import Point

MOST_DRAWN_FASTENERS = 400


def crossing_view(
    h_attached: Quantity,
    h_other: Quantity,
    alpha: Quantity,
    layout: Layout,
    fastener: Fastener,
    N_d: Quantity,
    F_1_d: Quantity,
) -> Sketch:
    """The attached member rises at `alpha` from the other, which lies level."""
    depth, other_depth, angle, d = plain(h_attached, h_other, alpha, fastener.d)
    a_1, a_2 = (0 if a is None else a.value for a in (layout.a_1, layout.a_2))
    n_1, n_2 = int(layout.n_1), int(layout.n_2)
    skew = -1 / math.tan(math.radians(angle)) if angle else 0

    def spot(column: int, row: int) -> Point:
        """Along and across the attached member."""
        across = (row - (n_2 - 1) / 2) * a_2
        return (column - (n_1 - 1) / 2) * a_1 + skew * across, across

    def seen(along: float, across: float) -> Point:
        return turned((along, across), angle)

    first = spot(0, n_2 - 1)[0]
    a_3 = 7 * d if layout.a_3 is None else layout.a_3.value
    end, far = first - a_3, -first + 1.3 * depth
    attached = [
        seen(end, -depth / 2),
        seen(far, -depth / 2),
        seen(far, depth / 2),
        seen(end, depth / 2),
    ]
    reach = max(1.5 * depth, *(abs(x) for x, _ in attached))
    left, right = (-1.1 * reach, 1.1 * reach) if angle else (-far, -end)
    heights = [y for _, y in attached] + [-other_depth / 2, other_depth / 2]
    sketch = Sketch("Ansicht", (max(right, reach) - left, max(heights) - min(heights)), (72, 56))

    sketch.rectangle((left, -other_depth / 2), right - left, other_depth, OTHER_TIMBER)
    sketch.outline(attached, TIMBER)
    for y in (-other_depth / 2, other_depth / 2):
        sketch.line([(left, y), (right, y)], HIDDEN)
    if not angle:
        sketch.line([(right, -other_depth / 2), (right, other_depth / 2)], HIDDEN)
    sketch.line([seen(end, 0), seen(far, 0)], AXIS)
    for column, row, stagger in drawn_places(layout, fastener):
        along, across = spot(column, row)
        sketch.fastener(seen(along, across + stagger), d)

    sketch.dimension((left, -other_depth / 2), (left, other_depth / 2), h_other, 4)
    sketch.dimension(seen(far, -depth / 2), seen(far, depth / 2), h_attached, -7)
    last = spot(n_1 - 1, n_2 - 1)[0]
    if layout.a_3 is not None:
        sketch.dimension(seen(first, depth / 2), seen(end, depth / 2), layout.a_3, -4)
    dimension_row(sketch, seen(first, depth / 2), seen(last, depth / 2), layout.n_1, layout.a_1, 4)
    rim = (n_2 - 1) * a_2 / 2
    dimension_row(sketch, seen(end, rim), seen(end, -rim), layout.n_2, layout.a_2, -5)
    if angle:
        sketch.line([(left, 0), (right, 0)], AXIS)
        sketch.angle((0, 0), 0, angle, alpha, radius=(-first + 0.6 * depth) * sketch.scale)
    pulls = bool(N_d >= 0)
    tip = seen(far + sketch.on_paper(12), 0)
    sketch.force(tip, angle if pulls else angle + 180, N_d, pulls=pulls)
    one = seen(*spot(n_1 - 1, 0))
    clear = (max(one[0], depth / 2) + sketch.on_paper(4), -other_depth / 2 - sketch.on_paper(5))
    draw_force_on_one(sketch, one, angle if pulls else angle + 180, F_1_d, label_at=clear)
    return sketch


def centred_row(n: Quantity, pitch: Quantity | None) -> list[float]:
    """A row of one needs no pitch."""
    apart = 0 if pitch is None else pitch.value
    return [(place - (int(n) - 1) / 2) * apart for place in range(int(n))]


def dimension_row(
    sketch: Sketch, first: Point, last: Point, n: Quantity, pitch: Quantity | None, offset: float
) -> None:
    if pitch is not None and n > 1:
        sketch.dimension(first, last, f"{int(n) - 1} × {pitch}", offset)


def drawn_places(layout: Layout, fastener: Fastener) -> Iterator[tuple[int, int, float]]:
    """Column, row and the offset of a staggered nail. Of a crowded pattern, only its rim."""
    n_1, n_2 = int(layout.n_1), int(layout.n_2)
    is_crowded = n_1 * n_2 > MOST_DRAWN_FASTENERS
    offset = fastener.d.value / 2 if layout.staggered and fastener.is_nail else 0
    for column in range(n_1):
        for row in range(n_2):
            if not is_crowded or column in (0, n_1 - 1) or row in (0, n_2 - 1):
                yield column, row, offset * (-1) ** column


def draw_force_on_one(
    sketch: Sketch, at: Point, angle: float, force: Quantity, *, label_at: Point
) -> None:
    """An arrow from a fastener, with its value clear of the pattern."""
    sketch.force(at, angle, pulls=True)
    sketch.line([at, label_at], THIN)
    sketch.label(label_at, force, (0.8, 0), "start", LOAD_COLOR)


def stack_section(
    thicknesses: Sequence[Quantity], fastener: Fastener, *, from_both_faces: bool
) -> Sketch:
    """A cut along one fastener, through pieces that lie side by side."""
    edges = list(accumulate(plain(*thicknesses), initial=0.0))
    width = edges[-1]
    height = 0.6 * width
    sketch = Sketch("Schnitt", (width, height), (42, 26))
    for position, b in enumerate(thicknesses):
        left = edges[position]
        sketch.rectangle((left, 0), b.value, height, OTHER_TIMBER if position == 1 else TIMBER)
        sketch.dimension((left, 0), (left + b.value, 0), b, -10 if position == 1 else -5.5)

    _draw_shank(sketch, fastener, (0.0, width), height, from_both_faces=from_both_faces)
    sketch.label((width / 2, height), fastener.d, (0, 3))
    return sketch


def plate_section(stack: Stack) -> Sketch:
    """A cut along one fastener, through the timber and its plates."""
    plate, b, t = stack.plate, stack.b.value, stack.plate.t.value
    left = 0.0 if plate.is_slotted else -t
    right = b + t if plate.type == "outer_both" else b
    height = 0.6 * (right - left)
    sketch = Sketch("Schnitt", (right - left, height), (36, 24))
    sketch.rectangle((0, 0), b, height, TIMBER)
    if plate.is_slotted:
        slot = (b - stack.b_net.value) / plate.n.value
        pitch = slot + (0 if stack.t_2 is None else stack.t_2.value)
        axes = [stack.t_1.value + slot / 2 + pitch * index for index in range(int(plate.n))]
        for x in axes:
            sketch.rectangle((x - slot / 2, 0), slot, height, VOID)
    else:
        axes = [-t / 2, b + t / 2] if plate.type == "outer_both" else [-t / 2]
    top = height + sketch.on_paper(5)
    for x in axes:
        sketch.rectangle((x - t / 2, 0), t, top, STEEL)
    sketch.label((axes[0], top), plate.t, (0, 2.5))

    has_own_length = stack.t_1 < stack.b
    if has_own_length:
        sketch.dimension((stack.t_1.value, 0), (0, 0), stack.t_1, 5.5)
    sketch.dimension((0, 0), (b, 0), stack.b, -10.5 if has_own_length else -5.5)
    both_faces = stack.is_nailed_from_both_faces
    _draw_shank(sketch, stack.fastener, (left, right), height, from_both_faces=both_faces)
    d = stack.fastener.d
    sketch.leader((right, height / 2), d, (3 + 0.8 * d.value * sketch.scale, 5))
    return sketch


def _draw_shank(
    sketch: Sketch, fastener: Fastener, faces: Point, height: float, *, from_both_faces: bool
) -> None:
    """With its head or nut, between the left and the right face."""
    (left, right), d = faces, fastener.d.value
    length = fastener.l.value if fastener.is_nail and fastener.l is not None else right - left
    length = min(length, 1.2 * (right - left))
    starts = [(left, 1, 0.7), (right, -1, 0.5)] if from_both_faces else [(left, 1, 0.5)]
    for face, inwards, level in starts:
        y = level * height
        sketch.rectangle((face, y - d / 2), inwards * length, d, STEEL)
        if fastener.is_nail:
            sketch.rectangle((face, y - d), -inwards * d / 3, 2 * d, SOLID)
    if fastener.type in BOLTS:
        for face, outwards in ((left, -1), (right, 1)):
            sketch.rectangle((face, height / 2 - d), outwards * 0.8 * d, 2 * d, STEEL)
