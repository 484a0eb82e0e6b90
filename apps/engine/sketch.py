"""Drawings to scale from a few primitives.

Points are in mm of the structure, with y upwards. Offsets, arrows, supports and text are in mm
on paper, so they keep their size whatever the scale. Angles turn counter-clockwise from +x.
"""

import cmath
import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from apps.engine.expressions import Expression, Quantity
from apps.engine.svg import FONT_SIZE, INK, Paper, Pen, Point, text_width
from apps.engine.symbols import Symbol

LOAD_COLOR = "#b3261e"
LINE_HEIGHT = 4.0
MOST_LABELLED_LOADS = 7
MORE_LOADS = "Weitere Lasten siehe Eingaben"

TIMBER = Pen(fill="#f3e4c6")
OTHER_TIMBER = Pen(fill="#e2c99b")
STEEL = Pen(fill="#aab4bf")
VOID = Pen(fill="#ffffff")
SOLID = Pen(width=0.15, fill=INK)
OUTLINE = Pen()
BOLD = Pen(width=0.7)
THIN = Pen(width=0.15)
HIDDEN = Pen(width=0.2, dashes="1.2 0.8")
AXIS = Pen(width=0.15, dashes="3 0.8 0.5 0.8")
LOAD = Pen(width=0.25, color=LOAD_COLOR)
_ARROW_HEAD = Pen(width=0.1, color=LOAD_COLOR, fill=LOAD_COLOR)


def plain(*quantities: Expression) -> list[float]:
    """The values in mm, N and degrees, to draw with."""
    return [quantity.value for quantity in quantities]


def caption(quantity: Quantity | str) -> str:
    if isinstance(quantity, str):
        return quantity
    if not quantity.name:
        return str(quantity)
    name = quantity.name if "_" in quantity.name else Symbol.of(quantity.name).letter
    return f"{name} = {quantity}"


def turned(point: Point, angle: float) -> Point:
    """The point, turned about the origin."""
    return _xy(complex(*point) * cmath.rect(1, math.radians(angle)))


def moved(point: Point, distance: float, angle: float) -> Point:
    right, up = turned((distance, 0), angle)
    return point[0] + right, point[1] + up


class Sketch:
    def __init__(self, title: str, extent: Point, fit: Point = (110, 40)) -> None:
        """A structure of this width and height (`extent`) fills at most `fit` on paper."""
        self.title = title
        self.scale = min(room / size for room, size in zip(fit, extent, strict=True) if size > 0)
        self._paper = Paper()

    def svg(self) -> str:
        return self._paper.svg(self.title)

    def on_paper(self, length: float) -> float:
        """The length in the structure that takes so many mm on paper."""
        return length / self.scale

    def outline(self, points: Sequence[Point], pen: Pen = TIMBER) -> None:
        self._stroke([[self._place(point) for point in points]], pen, closed=True)

    def rectangle(self, corner: Point, width: float, height: float, pen: Pen = TIMBER) -> None:
        x, y = corner
        self.outline([(x, y), (x + width, y), (x + width, y + height), (x, y + height)], pen)

    def circle(self, centre: Point, diameter: float, pen: Pen = TIMBER) -> None:
        self._paper.circle(_xy(self._place(centre)), diameter / 2 * self.scale, pen)

    def line(self, points: Sequence[Point], pen: Pen = OUTLINE) -> None:
        self._stroke([[self._place(point) for point in points]], pen)

    def fastener(self, centre: Point, diameter: float) -> None:
        """To scale, but never too small to see."""
        self.circle(centre, max(diameter, self.on_paper(0.7)), SOLID)

    def hatch(self, points: Sequence[Point]) -> None:
        """Lines at 45° inside a polygon, as for a cut face."""
        pitch = 1.8
        tilt = cmath.rect(1, -math.pi / 4)
        corners = [self._place(point) / tilt for point in [*points, points[0]]]
        levels = [corner.imag / pitch for corner in corners]
        strokes = []
        for step in range(math.ceil(min(levels)), math.floor(max(levels)) + 1):
            y = step * pitch
            edges = [(a, b) for a, b in pairwise(corners) if (a.imag <= y) != (b.imag <= y)]
            xs = sorted((a + (b - a) * (y - a.imag) / (b - a).imag).real for a, b in edges)
            for x_in, x_out in zip(xs[::2], xs[1::2], strict=True):
                strokes.append([complex(x_in, y) * tilt, complex(x_out, y) * tilt])
        self._stroke(strokes, THIN)

    def label(
        self,
        at: Point,
        text: Quantity | str,
        offset: Point = (0, 0),
        anchor: str = "middle",
        color: str = INK,
    ) -> None:
        spot = self._place(at) + complex(offset[0], -offset[1] + 0.3 * FONT_SIZE)
        self._paper.text(_xy(spot), caption(text), anchor, color=color)

    def load_labels(
        self, at: Point, loads: Iterable[Quantity], offset: Point, anchor: str = "middle"
    ) -> None:
        """One line for each load other than 0. The last one stands at `offset`."""
        across, up = offset
        lines = [caption(load) for load in loads if load != 0]
        if len(lines) > MOST_LABELLED_LOADS:
            lines[MOST_LABELLED_LOADS - 1 :] = [MORE_LOADS]
        for level, line in enumerate(reversed(lines)):
            self.label(at, line, (across, up + level * LINE_HEIGHT), anchor, LOAD_COLOR)

    def leader(self, at: Point, text: Quantity | str, offset: Point) -> None:
        """A label at the end of a thin line."""
        start = self._place(at)
        self._stroke([[start, start + complex(offset[0], -offset[1])]], THIN)
        side = math.copysign(0.8, offset[0])
        self.label(at, text, (offset[0] + side, offset[1]), "start" if side > 0 else "end")

    def dimension(self, start: Point, end: Point, text: Quantity | str, offset: float = 6) -> None:
        """A dimension line, `offset` to the left of the way from start to end (negative: right).

        Where room is short the symbol is dropped, and then the figure moves past `end`.
        """
        a, b = self._place(start), self._place(end)
        if abs(b - a) < 1e-6:
            return
        along = (b - a) / abs(b - a)
        shift = along * -1j * offset
        outwards = along * -1j * math.copysign(1, offset)
        tick = along * cmath.rect(0.9, -math.pi / 4)
        strokes = [[a + shift - along, b + shift + along]]
        for point in (a, b):
            strokes.append([point + outwards * min(1, abs(offset)), point + shift + outwards])
            strokes.append([point + shift - tick, point + shift + tick])
        self._stroke(strokes, THIN)

        words = caption(text)
        if text_width(words) > abs(b - a) - 1:
            words = str(text)
        centre = (a + b) / 2
        if text_width(words) > abs(b - a) - 0.5:
            centre = b + along * (text_width(words) / 2 + 1.5)
        is_readable = along.real > 1e-9 or (abs(along.real) <= 1e-9 and along.imag < 0)
        reading = along if is_readable else -along
        baseline = centre + shift - 1j * reading
        self._paper.text(_xy(baseline), words, angle=math.degrees(cmath.phase(reading)))

    def angle(
        self, vertex: Point, start: float, end: float, text: Quantity | str, radius: float = 10
    ) -> None:
        centre = self._place(vertex)
        steps = [start + (end - start) * step / 12 for step in range(13)]
        self._stroke([[centre + _direction(step) * radius for step in steps]], THIN)
        middle = _direction((start + end) / 2)
        offset = middle.conjugate() * (radius + 1.5)
        self.label(vertex, text, _xy(offset), "start" if middle.real >= 0 else "end")

    def force(
        self,
        at: Point,
        angle: float,
        text: Quantity | str = "",
        *,
        pulls: bool = False,
    ) -> None:
        """An arrow in the direction `angle`. It ends at the point, or starts there if it pulls."""
        direction = _direction(angle)
        tail = self._place(at) - (0 if pulls else 9 * direction)
        self._arrows([(tail, tail + 9 * direction)], head=2.2)
        if words := caption(text):
            outwards = direction.conjugate() * (1 if pulls else -1)
            if abs(outwards.imag) < 0.3:
                anchor = "start" if outwards.real > 0 else "end"
                self.label(at, words, _xy(outwards * 2 - 3.2j), anchor, LOAD_COLOR)
            else:
                self.label(
                    at,
                    words,
                    _xy(outwards * 9 + math.copysign(2.2, outwards.imag) * 1j),
                    color=LOAD_COLOR,
                )

    def moment(self, at: Point, text: Quantity | str = "", *, clockwise: bool = True) -> None:
        centre = self._place(at)
        angles = range(150, 20, -12) if clockwise else range(30, 160, 12)
        arc = [centre + 4.5 * _direction(angle) for angle in angles]
        self._stroke([arc[:-1]], LOAD)
        self._arrows([(arc[-3], arc[-1])], head=1.8)
        self.label(at, text, (0, 7), color=LOAD_COLOR)

    def line_load(
        self,
        start: Point,
        end: Point,
        text: Quantity | str = "",
        heights: Point = (5, 5),
        angle: float = -90,
    ) -> None:
        """A band of arrows that point along `angle`. A negative height turns them round."""
        a, b = self._place(start), self._place(end)
        count = max(1, round(abs(b - a) / 6))
        backwards = -_direction(angle)
        arrows, rim = [], []
        for step in range(count + 1):
            foot = a + (b - a) * step / count
            height = heights[0] + (heights[1] - heights[0]) * step / count
            rim.append(foot + backwards * abs(height))
            if abs(height) > 1.2:
                arrows.append((rim[-1], foot) if height > 0 else (foot, rim[-1]))
        self._stroke([[a, *rim, b]], LOAD, closed=True)
        self._arrows(arrows, head=1.3)
        if words := caption(text):
            spot = (a + b) / 2 + backwards * (max(map(abs, heights)) + 1.2)
            anchor = "middle"
            if abs(backwards.real) > 0.7:
                anchor = "start" if backwards.real > 0 else "end"
            self._paper.text(_xy(spot), words, anchor, color=LOAD_COLOR)

    def support(self, at: Point, kind: str = "pinned", angle: float = 0) -> None:
        """`pinned`, `roller` or `fixed`, below the point unless turned by `angle`."""
        origin, turn = self._place(at), _direction(angle)
        ground = {"fixed": 0, "pinned": 3, "roller": 3.8}[kind] * 1j
        if kind != "fixed":
            triangle = [origin + corner * turn for corner in (0, -1.9 + 3j, 1.9 + 3j)]
            self._stroke([triangle], VOID, closed=True)
        self._stroke([[origin + (ground + x) * turn for x in (-3, 3)]], OUTLINE)
        hatching = [[ground + x, ground + x - 1 + 1j] for x in range(-2, 4)]
        self._stroke([[origin + point * turn for point in line] for line in hatching], THIN)

    def _arrows(self, arrows: Sequence[tuple[complex, complex]], head: float) -> None:
        heads = []
        for tail, tip in arrows:
            back = (tail - tip) / abs(tail - tip) * head
            heads.append([tip, tip + back * (1 + 0.3j), tip + back * (1 - 0.3j)])
        self._stroke(arrows, LOAD)
        self._stroke(heads, _ARROW_HEAD, closed=True)

    def _place(self, point: Point) -> complex:
        return complex(point[0], -point[1]) * self.scale

    def _stroke(self, strokes: Sequence[Sequence[complex]], pen: Pen, closed: bool = False) -> None:
        self._paper.path([[_xy(point) for point in stroke] for stroke in strokes], pen, closed)


def sketch_around(title: str, points: Sequence[Point], fit: Point) -> Sketch:
    """An empty sketch at the scale that lets these points fill `fit`."""
    xs, ys = zip(*points, strict=True)
    return Sketch(title, (max(xs) - min(xs), max(ys) - min(ys)), fit)


def _direction(angle: float) -> complex:
    """On paper, where y points down."""
    return cmath.rect(1, -math.radians(angle))


def _xy(point: complex) -> Point:
    return point.real, point.imag
