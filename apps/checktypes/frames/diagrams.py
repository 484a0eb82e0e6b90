"""Internal forces along the members, positive on their local +z side, and the deformed frame."""

import statistics
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from apps.checktypes.frames.canvas import Canvas, xy
from apps.checktypes.frames.drawing import draw_members, frame_canvas
from apps.checktypes.frames.structure import Bar, Structure
from apps.engine.diagrams import BLUE, PALE_BLUE
from apps.engine.frames.members import InternalForce, Station
from apps.engine.frames.results import Solution
from apps.engine.numbers import format_fixed
from apps.engine.sketch import HIDDEN, LOAD_COLOR
from apps.engine.svg import Pen
from apps.engine.units import Unit

_AREAS = {1: Pen(0.2, BLUE, PALE_BLUE), -1: Pen(0.2, LOAD_COLOR, "#f8e1de")}
_AXES = Pen(width=0.5)
_DEFORMED = Pen(width=0.5, color=BLUE)
_LARGEST_ORDINATE = 10
"""In mm on paper."""
_STATIONS_IN_ALL, _MOST_INTERVALS = 1200, 16
_MOST_LABELS = 80

Curves = Mapping[Bar, list[Station]]


class Peak(NamedTuple):
    bar: Bar
    x: float
    value: float


def curves_of(structure: Structure, solution: Solution) -> Curves:
    """The more members there are, the fewer stations each gets."""
    intervals = min(max(_STATIONS_IN_ALL // len(structure.bars), 2), _MOST_INTERVALS)
    return {bar: solution.members[name].stations(intervals) for name, bar in structure.bars.items()}


def force_diagram(
    title: str, structure: Structure, curves: Curves, force: InternalForce, unit: Unit
) -> Canvas:
    canvas = Canvas(title, structure)
    values = {
        bar: [(station.x, getattr(station, force)) for station in stations]
        for bar, stations in curves.items()
    }
    largest = max(abs(value) for curve in values.values() for _, value in curve)
    stretch = _largest_ordinate(canvas, structure) / largest
    for sense, pen in _AREAS.items():
        areas = [
            [bar.at(x) + bar.across * value * stretch for x, value in outline]
            for bar, curve in values.items()
            if (outline := _outline(curve, sense))
        ]
        canvas.strokes(areas, pen, closed=True)
    draw_members(canvas, structure, _AXES)

    peaks = [peak for bar, curve in values.items() for peak in _peaks(bar, curve)]
    peaks.sort(key=lambda peak: -abs(peak.value))
    extremes = {peak.value > 0: peak for peak in reversed(peaks)}.values()
    for peak in dict.fromkeys([*extremes, *peaks[:_MOST_LABELS]]):
        _label(canvas, peak, format_fixed(peak.value / unit.factor), stretch, peak in extremes)
    return canvas


def _largest_ordinate(canvas: Canvas, structure: Structure) -> float:
    """Small enough to leave the fields clear, where members enclose any."""
    typical = statistics.median(bar.length for bar in structure.bars.values())
    is_open = len(structure.bars) < len(structure.nodes)
    room = _LARGEST_ORDINATE * canvas.mm
    return room if is_open else min(room, max(typical / 6, 2 * canvas.mm))


def _outline(curve: list[tuple[float, float]], sense: int) -> list[tuple[float, float]]:
    """The area between the axis and the values of one sign; empty where there are none."""
    points = [(curve[0][0], 0.0)] if curve[0][1] * sense > 0 else []
    for (x, value), (next_x, next_value) in pairwise([*curve, (curve[-1][0], 0.0)]):
        if value * sense > 0:
            points.append((x, value))
        if (value * sense > 0) != (next_value * sense > 0):
            points.append((x + (next_x - x) * value / (value - next_value), 0.0))
    return points


def _peaks(bar: Bar, curve: list[tuple[float, float]]) -> Iterator[Peak]:
    """Both ends and both extremes; of a constant, its middle."""
    lowest, highest = (pick(curve, key=lambda point: point[1]) for pick in (min, max))
    if highest[1] - lowest[1] <= 1e-9 * abs(highest[1]):
        points = [(bar.length / 2, highest[1])]
    else:
        points = [curve[0], curve[-1], highest, lowest]
    return (Peak(bar, x, value) for x, value in dict.fromkeys(points) if value != 0)


def _label(canvas: Canvas, peak: Peak, text: str, stretch: float, is_extreme: bool) -> None:
    bar = peak.bar
    is_zero = not text.strip("0,")
    if is_zero or not canvas.is_first(text, bar.at(peak.x)):
        return
    side = bar.across if peak.value > 0 else -bar.across
    inwards = bar.along if peak.x < bar.length / 2 else -bar.along
    rim = bar.at(peak.x) + bar.across * peak.value * stretch
    shifts = [shift * canvas.mm for shift in (0, 3, 6) if shift * canvas.mm < bar.length / 4]
    spots = [(rim + inwards * shift, side) for shift in shifts]
    if is_extreme:
        spots += canvas.around(rim, (0.5,))
    along = bar.along if peak.x == bar.length / 2 else 1
    canvas.tag(text, spots, BLUE if peak.value > 0 else LOAD_COLOR, along, is_extreme=is_extreme)


def largest_movement(solution: Solution, curves: Curves, axis: Literal["u", "w"]) -> Peak:
    """Of any point of any member, signed."""
    bar, nearest = max(
        ((bar, index) for bar, stations in curves.items() for index in range(len(stations))),
        key=lambda place: abs(getattr(curves[place[0]][place[1]], axis)),
    )
    around = curves[bar][max(nearest - 2, 0) : nearest + 3]
    result = solution.members[bar.row.name]
    closer = [result.at(x) for x in np.linspace(around[0].x, around[-1].x, 101).tolist()]
    peak = max([*around, *closer], key=lambda station: abs(getattr(station, axis)))
    return Peak(bar, peak.x, getattr(peak, axis))


def deformed_sketch(structure: Structure, solution: Solution, curves: Curves) -> Canvas:
    canvas = frame_canvas("Verformung", structure, HIDDEN)
    largest = max(abs(_movement(station)) for stations in curves.values() for station in stations)
    stretch = 0.8 * _LARGEST_ORDINATE * canvas.mm / (largest or 1)

    def moved(bar: Bar, station: Station) -> complex:
        return bar.at(station.x) + _movement(station) * stretch

    shapes = [[moved(bar, station) for station in stations] for bar, stations in curves.items()]
    canvas.strokes(shapes, _DEFORMED)
    axis: Literal["u", "w"]
    for axis in ("w", "u"):
        bar, x, value = largest_movement(solution, curves, axis)
        if value != 0:
            at = moved(bar, solution.members[bar.row.name].at(x))
            canvas.fastener(xy(at), 1.2 * canvas.mm)
            words = f"{axis} = {format_fixed(value)} mm"
            canvas.tag(words, canvas.around(at, (1, 4, 8)), BLUE, is_extreme=True)
    return canvas


def _movement(station: Station) -> complex:
    return complex(station.u, -station.w)
