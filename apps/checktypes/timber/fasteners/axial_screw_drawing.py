"""Screws in sketches."""

from apps.checktypes.timber.fasteners.axial_screw_inputs import Screw
from apps.engine.sketch import SOLID, THIN, Sketch, moved
from apps.engine.svg import Point

MOST_DRAWN_TURNS = 60


def draw_screw(
    sketch: Sketch, head: Point, angle: float, d: float, l: float, shank: float = 0
) -> None:
    """From its head along `angle`. The first `shank` of its length has no thread."""

    def at(along: float, across: float) -> Point:
        return moved(moved(head, along, angle), across, angle + 90)

    core = 0.2 * d
    side = [(0, 0.9 * d), (0.6 * d, core), (l - d, core)]
    contour = [*side, (l, 0), *[(along, -across) for along, across in reversed(side)]]
    sketch.outline([at(*point) for point in contour], SOLID)
    start = max(shank, 0.6 * d)
    thread = l - d - start
    turns = min(MOST_DRAWN_TURNS, max(1, round(thread / sketch.on_paper(0.6))))
    crests = [at(start + thread * turn / turns, d / 2 * (-1) ** turn) for turn in range(turns + 1)]
    sketch.line(crests, THIN)


def screws_caption(number: int, screw: Screw) -> str:
    caption = f"{number} Ø {screw.d}"
    return caption if screw.l is None else f"{caption}, l = {screw.l}"
