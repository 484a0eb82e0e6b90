"""Dimensions and units. Every value is held in N, mm, s and degrees."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from apps.engine.expressions import Quantity


class Dimension(NamedTuple):
    """The exponents of the base units."""

    force: float = 0
    length: float = 0
    time: float = 0
    angle: float = 0

    def times(self, other: Dimension) -> Dimension:
        return _product(self, other, 1)

    def over(self, other: Dimension) -> Dimension:
        return _product(self, other, -1)

    def power(self, exponent: float) -> Dimension:
        return _product(NUMBER, self, exponent)

    def __str__(self) -> str:
        bases = zip(("N", "mm", "s", "°"), self, strict=True)
        factors = [base if power == 1 else f"{base}^{power:g}" for base, power in bases if power]
        return "·".join(factors) or "1"


@lru_cache(4096)
def _product(first: Dimension, second: Dimension, power_of_second: float) -> Dimension:
    """Cached, since a calculation asks for the same few thousands of times."""
    pairs = zip(first, second, strict=True)
    return Dimension(*[round(mine + power_of_second * theirs, 9) for mine, theirs in pairs])


@dataclass(frozen=True)
class Unit:
    name: str
    """ASCII, as in JSON."""
    label: str
    """As printed."""
    factor: float
    """One of this unit, in base units."""
    dimension: Dimension

    def __rmul__(self, number: float) -> Quantity:
        """`60 * mm` is a constant that prints exactly as written."""
        from apps.engine.expressions import Quantity

        return Quantity(number * self.factor, self, exact=True)


UNITS: dict[str, Unit] = {}
_SUPERSCRIPTS = str.maketrans("2346", "²³⁴⁶")


def _unit(name: str, factor: float, dimension: Dimension, label: str = "") -> Unit:
    UNITS[name] = Unit(name, label or name.translate(_SUPERSCRIPTS), factor, dimension)
    return UNITS[name]


NUMBER = Dimension()
ANGLE = Dimension(angle=1)
LENGTH = Dimension(length=1)
TIME = Dimension(time=1)
FORCE = Dimension(force=1)
MOMENT = FORCE.times(LENGTH)
LINE_LOAD = FORCE.over(LENGTH)
STRESS = LINE_LOAD.over(LENGTH)
MASS = Dimension(force=1, length=-1, time=2)

# The first unit of each dimension is the one that a step shows unless its author picks another.
one = _unit("", 1, NUMBER)
percent = _unit("%", 0.01, NUMBER)
deg = _unit("deg", 1, ANGLE, "°")
rad = _unit("rad", 180 / math.pi, ANGLE)
mrad = _unit("mrad", 0.18 / math.pi, ANGLE)
mm = _unit("mm", 1, LENGTH)
cm = _unit("cm", 10, LENGTH)
m = _unit("m", 1e3, LENGTH)
cm2 = _unit("cm2", 1e2, LENGTH.power(2))
mm2 = _unit("mm2", 1, LENGTH.power(2))
m2 = _unit("m2", 1e6, LENGTH.power(2))
cm3 = _unit("cm3", 1e3, LENGTH.power(3))
mm3 = _unit("mm3", 1, LENGTH.power(3))
m3 = _unit("m3", 1e9, LENGTH.power(3))
cm4 = _unit("cm4", 1e4, LENGTH.power(4))
mm4 = _unit("mm4", 1, LENGTH.power(4))
m4 = _unit("m4", 1e12, LENGTH.power(4))
cm6 = _unit("cm6", 1e6, LENGTH.power(6))
mm6 = _unit("mm6", 1, LENGTH.power(6))
kN = _unit("kN", 1e3, FORCE)
N = _unit("N", 1, FORCE)
MN = _unit("MN", 1e6, FORCE)
kNm = _unit("kNm", 1e6, MOMENT)
Nmm = _unit("Nmm", 1, MOMENT)
Nm = _unit("Nm", 1e3, MOMENT)
kNcm = _unit("kNcm", 1e4, MOMENT)
MNm = _unit("MNm", 1e9, MOMENT)
kNm_rad = _unit("kNm/rad", kNm.factor / rad.factor, MOMENT.over(ANGLE))
Nmm_rad = _unit("Nmm/rad", 1 / rad.factor, MOMENT.over(ANGLE))
kN_m = _unit("kN/m", 1, LINE_LOAD)
N_mm = _unit("N/mm", 1, LINE_LOAD)
N_m = _unit("N/m", 1e-3, LINE_LOAD)
kN_cm = _unit("kN/cm", 1e2, LINE_LOAD)
kN_mm = _unit("kN/mm", 1e3, LINE_LOAD)
MN_m = _unit("MN/m", 1e3, LINE_LOAD)
mm_kN = _unit("mm/kN", 1e-3, LENGTH.over(FORCE))
mm_N = _unit("mm/N", 1, LENGTH.over(FORCE))
N_mm2 = _unit("N/mm2", 1, STRESS)
kN_m2 = _unit("kN/m2", 1e-3, STRESS)
kN_cm2 = _unit("kN/cm2", 10, STRESS)
MN_m2 = _unit("MN/m2", 1, STRESS)
MPa = _unit("MPa", 1, STRESS)
kPa = _unit("kPa", 1e-3, STRESS)
N_m2 = _unit("N/m2", 1e-6, STRESS)
kN_m3 = _unit("kN/m3", 1e-6, STRESS.over(LENGTH))
N_m3 = _unit("N/m3", 1e-9, STRESS.over(LENGTH))
kNm2 = _unit("kNm2", 1e9, MOMENT.times(LENGTH))
Nmm2 = _unit("Nmm2", 1, MOMENT.times(LENGTH))
Nm2 = _unit("Nm2", 1e6, MOMENT.times(LENGTH))
kNcm2 = _unit("kNcm2", 1e5, MOMENT.times(LENGTH))
MNm2 = _unit("MNm2", 1e12, MOMENT.times(LENGTH))
kg_m3 = _unit("kg/m3", 1e-12, MASS.over(LENGTH.power(3)))
g_cm3 = _unit("g/cm3", 1e-9, MASS.over(LENGTH.power(3)))
kg_m = _unit("kg/m", 1e-6, MASS.over(LENGTH))
kg_m2 = _unit("kg/m2", 1e-9, MASS.over(LENGTH.power(2)))
kg = _unit("kg", 1e-3, MASS)
minute = _unit("min", 60, TIME)
second = _unit("s", 1, TIME)
day = _unit("d", 86400, TIME)
mm_min = _unit("mm/min", 1 / 60, LENGTH.over(TIME))
m_s = _unit("m/s", 1e3, LENGTH.over(TIME))
m_s2 = _unit("m/s2", 1e3, LENGTH.over(TIME.power(2)))
Hz = _unit("Hz", 1, TIME.power(-1))


GRAVITY = 9.81 * m_s2.factor


@lru_cache(1024)
def units_of(dimension: Dimension) -> tuple[Unit, ...]:
    return tuple(unit for unit in UNITS.values() if unit.dimension == dimension)


@dataclass(frozen=True)
class UnitSystem:
    """Units that fit together, so that a formula needs no conversion factors."""

    force: Unit
    length: Unit
    time: Unit = second

    def factor(self, dimension: Dimension) -> float:
        """This system's unit of the dimension, in base units."""
        return (
            self.force.factor**dimension.force
            * self.length.factor**dimension.length
            * self.time.factor**dimension.time
        )

    def holds(self, unit: Unit) -> bool:
        return math.isclose(unit.factor, self.factor(unit.dimension))

    def label(self, dimension: Dimension) -> str:
        held = [unit.label for unit in units_of(dimension) if self.holds(unit)]
        return held[0] if held else str(dimension)


BASE_SYSTEM = UnitSystem(N, mm)
SYSTEMS = (
    BASE_SYSTEM,
    UnitSystem(kN, m),
    UnitSystem(kN, cm),
    UnitSystem(kN, mm),
    UnitSystem(N, m),
    UnitSystem(N, mm, minute),
    UnitSystem(N, mm, day),
)
