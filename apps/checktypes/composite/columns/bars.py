"""The longitudinal bars in the core."""

import math
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from apps.checktypes.composite.columns.figures import Disc, Figure, RoundedRectangle
from apps.checktypes.composite.columns.inputs import RebarInputs
from apps.engine.expressions import Expression, Quantity
from apps.engine.functions import PI, fraction, sin, total
from apps.engine.sheet import Sheet
from apps.engine.sketch import plain, turned
from apps.engine.svg import Point
from apps.engine.units import deg, mm, mm2

LEAST_CLEAR_SPACING = 20
"""In mm."""
OUTSIDE_THE_CORE = "Die Stäbe müssen ganz im Betonkern liegen."


class Layer(NamedTuple):
    """The bars at one distance from an axis, on both of its sides together."""

    bars: int
    distance: Quantity


class Bars:
    """`layers` has those of each axis, from the centre outwards."""

    def __init__(self, sheet: Sheet, inputs: RebarInputs, core: Figure) -> None:
        self.sheet, self.inputs = sheet, inputs
        self.layers: dict[str, list[Layer]] = {}
        self.centres: list[Point] = []
        d, d_1 = inputs.d, inputs.d_1
        narrowest = min(core.h, core.b)
        sheet.require(d <= 2 * d_1 < narrowest, OUTSIDE_THE_CORE, field=d_1)
        self.n = self._in_circle(core) if isinstance(core, Disc) else self._in_rectangle(core)
        self._require_room()
        self.A_1 = sheet.step("A_s_1", PI * d**2 / 4, "Ein Stab", mm2)
        self.A_s = sheet.step("A_s", self.n * self.A_1, "Bewehrung")

    def inertia(self, axis: str) -> Expression:
        layers = [layer for layer in self.layers[axis] if layer.distance != 0]
        own = self.A_s * self.inputs.d**2 / 16
        if not layers:
            return own
        return own + self.A_1 * total(layer.bars * layer.distance**2 for layer in layers)

    def plastic_modulus(self, layers: Iterable[Layer]) -> Expression | None:
        """Each bar counts as a point, so None is left of bars on the axis."""
        terms = [layer.bars * layer.distance for layer in layers if layer.distance != 0]
        return self.A_1 * total(terms) if terms else None

    def _in_circle(self, core: Disc) -> Quantity:
        sheet, n = self.sheet, self.inputs.n
        message = "Im Rundrohr liegen die Stäbe im Kreis; bitte ihre Anzahl angeben."
        sheet.require(n is not None, message, field=self.inputs.path_of("n"))
        assert n is not None
        radius = sheet.step("r_s", core.d / 2 - self.inputs.d_1, "Radius der Stabachsen")
        bars = int(n)
        self.centres = [turned((radius.value, 0), 360 * bar / bars) for bar in range(bars)]
        # A bar's angle to the y axis, in steps of 180° / n.
        steps = Counter(min(2 * bar % bars, -2 * bar % bars) for bar in range(bars))
        self._write_layers(
            "y",
            [
                (count, radius * sin(step * (180 * deg) / n) if step else 0 * mm)
                for step, count in sorted(steps.items())
            ],
        )
        if bars % 2:
            sheet.warn("Bei ungerader Stabzahl ist der Querschnitt nicht doppeltsymmetrisch.")
        return n

    def _in_rectangle(self, core: RoundedRectangle) -> Quantity:
        sheet, inputs = self.sheet, self.inputs
        message = "Im Rechteckrohr liegen die Stäbe im Rechteck, nicht im Kreis."
        sheet.require(inputs.n is None, message, field=inputs.path_of("n"))
        d, d_1, r = plain(inputs.d, inputs.d_1, core.r)
        clears_corner = d_1 >= r or math.sqrt(2) * (r - d_1) + d / 2 <= r
        sheet.require(clears_corner, OUTSIDE_THE_CORE, field=inputs.d_1)

        n_b, n_h = int(inputs.n_b), int(inputs.n_h)
        y, z = core.b / 2 - inputs.d_1, core.h / 2 - inputs.d_1
        self._write_layers("y", _rectangle_layers(z, n_h, n_b))
        self._write_layers("z", _rectangle_layers(y, n_b, n_h))
        self.centres = [
            (y.value * (2 * column / (n_b - 1) - 1), z.value * (2 * row / (n_h - 1) - 1))
            for column in range(n_b)
            for row in range(n_h)
            if column in (0, n_b - 1) or row in (0, n_h - 1)
        ]
        return sheet.step("n_s", 2 * (inputs.n_b + inputs.n_h) - 4, "Anzahl der Stäbe")

    def _write_layers(self, axis: str, layers: list[tuple[int, Expression]]) -> None:
        coordinate = "z" if axis == "y" else "y"
        self.layers[axis] = []
        for number, (bars, distance) in enumerate(layers, start=1):
            name, label = f"{coordinate}_s_{number}", f"{bars} Stäbe, ab der {axis}-Achse"
            if bars == 1:
                label = f"1 Stab, ab der {axis}-Achse"
            self.layers[axis].append(Layer(bars, self.sheet.step(name, distance, label)))

    def _require_room(self) -> None:
        """In either arrangement no bar has a nearer neighbour than the first one has."""
        d = self.inputs.d
        first, *others = self.centres
        clear = min(math.dist(first, other) for other in others) - d.value
        self.sheet.require(clear >= 0, "Die Stäbe überschneiden sich.", field=d)
        if clear < max(d.value, LEAST_CLEAR_SPACING):
            self.sheet.warn(
                "Der lichte Abstand der Stäbe ist kleiner als d_s oder 20 mm "
                "(DIN EN 1992-1-1, 8.2)."
            )


def _rectangle_layers(
    outermost: Expression, rows: int, across: int
) -> list[tuple[int, Expression]]:
    """The outer rows have `across` bars each, and those between have one at either wall."""
    gaps = rows - 1
    inner = [
        (4, fraction(step, gaps) * outermost) if step else (2, 0 * mm)
        for step in range(gaps % 2, gaps, 2)
    ]
    return [*inner, (2 * across, outermost)]
