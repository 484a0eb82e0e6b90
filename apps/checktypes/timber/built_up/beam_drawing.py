"""The span of a beam of several rectangles, and its section with their bending stresses."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from apps.checktypes.sections.stress_drawing import COMPRESSION, TENSION
from apps.checktypes.timber.built_up.gamma import GammaSection, Part
from apps.engine.expressions import Quantity
from apps.engine.sketch import BOLD, OTHER_TIMBER, THIN, TIMBER, Sketch, plain
from apps.engine.units import N_mm2, kNm

SECTION_SIZE = (34, 36)
LONGEST_ORDINATE = 9
"""In mm on paper."""


@dataclass(frozen=True)
class Band:
    """The stresses over the depth of one part, tension positive."""

    foot: float
    depth: float
    lower: float
    upper: float

    @classmethod
    def of(cls, section: GammaSection, part: Part, h: Quantity, foot: float, sense: int) -> "Band":
        """Under 1 kNm. `sense` is the sign of the stress at the centroid."""
        centre = section.centroid_stress(part, 1 * kNm).value if part in section.a else 0
        edge = section.bending_stress(part, h, 1 * kNm).value
        return cls(foot, h.value, sense * centre + edge, sense * centre - edge)


def span_sketch(l: Quantity, labels: Sequence[Quantity], width: float) -> Sketch:
    """`labels` are the loads, or the design forces that stand for them."""
    span = l.value
    sketch = Sketch("Statisches System", (span, 0), (width, 0))
    sketch.line([(0, 0), (span, 0)], BOLD)
    sketch.support((0, 0))
    sketch.support((span, 0), "roller")
    below, above = -sketch.on_paper(5), sketch.on_paper(1.5)
    sketch.dimension((0, below), (span, below), l, -5)
    sketch.line_load((0, above), (span, above), heights=(4, 4))
    sketch.load_labels((span / 2, above), labels, (0, 6.5))
    return sketch


def stacked_section(
    section: GammaSection, sizes: dict[Part, tuple[Quantity, Quantity]], M: Quantity
) -> Sketch:
    """`sizes` has b and h of each part, from the top down."""
    width = max(b.value for b, _ in sizes.values())
    foot = sum(h.value for _, h in sizes.values())
    sketch = Sketch("Querschnitt und Spannungen im Anfangszustand", (width, foot), SECTION_SIZE)
    bands = []
    for row, (part, (b, h)) in enumerate(sizes.items()):
        foot -= h.value
        pen = TIMBER if part is section.core else OTHER_TIMBER
        sketch.rectangle((-b.value / 2, foot), b.value, h.value, pen)
        middle = foot + h.value / 2
        size = f"{part.material.index}: {b} × {h}"
        reach = (width - b.value) / 2 * sketch.scale + 3
        sketch.leader((-b.value / 2, middle), size, (-reach, 3 * (1 - row)))
        bands.append(Band.of(section, part, h, foot, -1 if part is section.top else 1))
    web = bands[1]
    for level in (web.foot + web.depth, web.foot)[: len(bands) - 1]:
        _draw_fastener(sketch, (0, level), (0, 1))
    _draw_stresses(sketch, bands, width / 2 + sketch.on_paper(LONGEST_ORDINATE + 7), M)
    return sketch


def box_section(
    section: GammaSection,
    flange: tuple[Quantity, Quantity],
    web: tuple[Quantity, Quantity],
    M: Quantity,
) -> Sketch:
    b_f, h_f, b_w, h = plain(*flange, *web)
    width = b_f + 2 * b_w
    sketch = Sketch("Querschnitt und Spannungen im Anfangszustand", (width, h), SECTION_SIZE)
    for left in (-b_w, b_f):
        sketch.rectangle((left, 0), b_w, h, TIMBER)
    for foot in (0, h - h_f):
        sketch.rectangle((0, foot), b_f, h_f, OTHER_TIMBER)
        for joint in (0, b_f) if section.top.joint else ():
            _draw_fastener(sketch, (joint, foot + h_f / 2), (1, 0))
    sketch.dimension((-b_w, 0), (-b_w, h), web[1], 10)
    sketch.dimension((-b_w, 0), (-b_w, h_f), flange[1], 4)
    sketch.dimension((b_f, 0), (0, 0), flange[0], 6)
    sketch.dimension((0, h), (-b_w, h), web[0], -3)

    flanges = [
        Band.of(section, section.top, flange[1], foot, sense)
        for foot, sense in ((h - h_f, -1), (0, 1))
    ]
    webs = [Band.of(section, section.core, web[1], 0, 1)]
    peak = max(webs[0].lower, flanges[1].lower)
    for column, (name, bands) in enumerate({"Steg": webs, "Gurte": flanges}.items()):
        axis = b_f + b_w + sketch.on_paper(LONGEST_ORDINATE + 7 + column * 30)
        _draw_stresses(sketch, bands, axis, M, peak)
        sketch.label((axis, 0), name, (0, -7))
    return sketch


def _draw_fastener(sketch: Sketch, at: tuple[float, float], along: tuple[int, int]) -> None:
    right, up = (sketch.on_paper(1.5) * share for share in along)
    sketch.line([(at[0] - right, at[1] - up), (at[0] + right, at[1] + up)], BOLD)


def _draw_stresses(
    sketch: Sketch, bands: Sequence[Band], axis: float, M: Quantity, peak: float = 0
) -> None:
    """`bands` run from the top down. Without a moment, only the shape is drawn."""
    peak = peak or max(max(abs(band.lower), abs(band.upper)) for band in bands)
    ordinate = sketch.on_paper(LONGEST_ORDINATE) / peak
    for band in bands:
        edges = [(band.foot, band.lower), (band.foot + band.depth, band.upper)]
        if band.lower > 0 > band.upper:
            edges.insert(1, (band.foot + band.depth * band.lower / (band.lower - band.upper), 0))
        for (low, first), (high, second) in pairwise(edges):
            tips = [(axis + second * ordinate, high), (axis + first * ordinate, low)]
            pen = TENSION if first + second > 0 else COMPRESSION
            sketch.outline([(axis, low), (axis, high), *tips], pen)
    top = bands[0].foot + bands[0].depth
    sketch.line([(axis, 0), (axis, top)], THIN)
    if M > 0:
        moment = M.value / kNm.factor
        least = min(band.upper for band in bands) * moment
        greatest = max(band.lower for band in bands) * moment
        sketch.label((axis, top), Quantity(least, N_mm2, "sigma_min"), (0, 2.5))
        sketch.label((axis, 0), Quantity(greatest, N_mm2, "sigma_max"), (0, -3))
