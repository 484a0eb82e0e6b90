"""The solid figures whose difference is a tube. Their formulas bend them over their depth `h`."""

from dataclasses import dataclass
from typing import NamedTuple

from apps.engine.expressions import Expression, Quantity
from apps.engine.functions import PI, arctan, fraction, radians, sqrt

# What a rounded corner cuts off has its centroid this many radii from either edge.
CORNER_CENTROID = 0.2234
# The four corners' own second moment, over r⁴.
CORNERS_INERTIA = 0.0302


class Strip(NamedTuple):
    """What lies within h_n on either side of the centre line: its area and plastic modulus."""

    A: Expression
    W: Expression


@dataclass(frozen=True)
class Disc:
    d: Quantity

    @property
    def b(self) -> Quantity:
        return self.d

    @property
    def h(self) -> Quantity:
        return self.d

    def about(self, axis: str) -> "Disc":
        return self

    def area(self) -> Expression:
        return PI * self.d**2 / 4

    def inertia(self) -> Expression:
        return PI * self.d**4 / 64

    def plastic_modulus(self) -> Expression:
        return self.d**3 / 6

    def strip(self, h_n: Expression) -> Strip:
        return _disc_strip(self.d / 2, h_n)


@dataclass(frozen=True)
class RoundedRectangle:
    b: Quantity
    h: Quantity
    r: Quantity

    def about(self, axis: str) -> "RoundedRectangle":
        return self if axis == "y" else RoundedRectangle(self.h, self.b, self.r)

    def area(self) -> Expression:
        full = self.b * self.h
        return full if self.r == 0 else full - self._corners()

    def inertia(self) -> Expression:
        full = self.b * self.h**3 / 12
        if self.r == 0:
            return full
        return full - self._corners() * self._corner_lever() ** 2 - CORNERS_INERTIA * self.r**4

    def plastic_modulus(self) -> Expression:
        full = self.b * self.h**2 / 4
        return full if self.r == 0 else full - self._corners() * self._corner_lever()

    def strip(self, h_n: Expression) -> Strip:
        b, r = self.b, self.r
        straight = self.h / 2 - r
        if h_n <= straight:
            return Strip(2 * b * h_n, b * h_n**2)
        arcs = _disc_strip(r, h_n - straight)
        return Strip(
            2 * (b - 2 * r) * h_n + 4 * r * straight + arcs.A,
            (b - 2 * r) * h_n**2 + 2 * r * straight**2 + straight * arcs.A + arcs.W,
        )

    def _corners(self) -> Expression:
        return (4 - PI) * self.r**2

    def _corner_lever(self) -> Expression:
        return self.h / 2 - CORNER_CENTROID * self.r


Figure = Disc | RoundedRectangle


def _disc_strip(radius: Expression, h_n: Expression) -> Strip:
    half_chord = sqrt(radius**2 - h_n**2)
    return Strip(
        2 * h_n * half_chord + 2 * radius**2 * radians(arctan(h_n / half_chord)),
        fraction(4, 3) * (radius**3 - half_chord**3),
    )
