"""Least spacings, end and edge distances of nails, dowels and bolts."""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import NamedTuple

from apps.checktypes.timber.codes import DIN1052, EC5_DE, TimberCode
from apps.checktypes.timber.fasteners.inputs import Fastener, Layout
from apps.checktypes.timber.material import Timber
from apps.engine.expressions import Comparison, Expression, Operand, Quantity
from apps.engine.functions import cos, maximum, sin
from apps.engine.sheet import Sheet
from apps.engine.units import kg_m3, mm

NAIL_SPACING_IN_PLATES = {EC5_DE: 0.7, DIN1052: 0.5}
"""The factor on a_1 and a_2 of nails in a steel plate."""
NAIL_AREA_IN_PLATES = {DIN1052: 0.5}
"""The share of a_1 · a_2 that each of these nails keeps, at no less than 5 d along the grain."""


class Row(NamedTuple):
    """One row of a code's table: t is the loaded end or edge, c the unloaded one."""

    a_1: Expression
    a_2: Expression
    a_3_t: Expression
    a_3_c: Expression
    a_4_t: Expression
    a_4_c: Expression


def _in_diameters(d: Quantity, *multiples: Operand) -> Row:
    return Row(*(multiple * d for multiple in multiples))


def _driven_nails(d: Quantity, s: Expression, c: Expression, rho_k: Quantity, thin_end: int) -> Row:
    """`thin_end` is the unloaded end distance of thin nails in light timber."""
    is_thin = d < 5 * mm
    across = (2 if is_thin else 5) * s
    if rho_k > 420 * kg_m3:
        return _in_diameters(d, 7 + 8 * c, 7, 15 + 5 * c, 15, 7 + across, 7)
    if is_thin:
        return _in_diameters(d, 5 + 5 * c, 5, thin_end + 5 * c, thin_end, 5 + across, 5)
    return _in_diameters(d, 5 + 7 * c, 5, 10 + 5 * c, 10, 5 + across, 5)


def _eurocode(fastener: Fastener, s: Expression, c: Expression, rho_k: Quantity) -> Row:
    d = fastener.d
    if fastener.is_driven:
        return _driven_nails(d, s, c, rho_k, thin_end=10)
    if fastener.is_nail:
        across = (2 if d < 5 * mm else 4) * s
        return _in_diameters(d, 4 + c, 3 + s, 7 + 5 * c, 7, 3 + across, 3)
    end, edge = maximum(7 * d, 80 * mm), maximum(2 + 2 * s, 3) * d
    if fastener.type == "bolt":
        return Row((4 + c) * d, 4 * d, end, maximum(1 + 6 * s, 4) * d, edge, 3 * d)
    return Row((3 + 2 * c) * d, 3 * d, end, maximum(s * end, 3.5 * d, 40 * mm), edge, 3 * d)


def _din(fastener: Fastener, s: Expression, c: Expression, rho_k: Quantity) -> Row:
    d = fastener.d
    if fastener.is_driven:
        return _driven_nails(d, s, c, rho_k, thin_end=7)
    if fastener.is_nail:
        return _in_diameters(d, 3 + 2 * c, 3, 7 + 5 * c, 7, 3 + 4 * s, 3)
    end = maximum(7 * d, 80 * mm)
    if fastener.type == "bolt":
        return Row(maximum(3 + 2 * c, 4) * d, 4 * d, end, maximum(7 * s, 4) * d, 3 * d, 3 * d)
    return Row((3 + 2 * c) * d, 3 * d, end, maximum(7 * s, 3) * d, 3 * d, 3 * d)


TABLES: dict[TimberCode, Callable[[Fastener, Expression, Expression, Quantity], Row]] = {
    EC5_DE: _eurocode,
    DIN1052: _din,
}


def _least(name: str, label: str) -> "cached_property[Quantity]":
    return cached_property(lambda distances: distances.write(name, label))


class LeastDistances:
    """In one piece of timber, for a force at `alpha` to its grain. Printed when first used."""

    a_1 = _least("a_1", "Mindestabstand längs")
    a_2 = _least("a_2", "Mindestabstand quer")
    a_3_t = _least("a_3_t", "Beanspruchtes Ende")
    a_3_c = _least("a_3_c", "Unbeanspruchtes Ende")
    a_4_t = _least("a_4_t", "Beanspruchter Rand")
    a_4_c = _least("a_4_c", "Unbeanspruchter Rand")

    def __init__(self, timber: Timber, fastener: Fastener, alpha: Expression) -> None:
        self._timber = timber
        self._clause = timber.code.clause(fastener.rule)
        self._row = TABLES[timber.code](fastener, sin(alpha), cos(alpha), timber.rho_k)

    def end(self, force: Quantity) -> Quantity:
        """A positive force pulls towards the end."""
        return self.a_3_c if force < 0 else self.a_3_t

    def depth(self, rows: Quantity, across: Quantity | None) -> Quantity:
        """The depth of timber that so many rows need, `across` apart."""
        between = 0 if across is None else (rows - 1) * across
        formula = between + self.a_4_t + self.a_4_c
        return self._timber.sheet.step(self._timber.symbol("h_req"), formula, "Erforderliche Höhe")

    def write(self, name: str, label: str) -> Quantity:
        symbol = self._timber.symbol(f"{name}_min")
        formula = getattr(self._row, name)
        return self._timber.sheet.step(symbol, formula, label, mm, clause=self._clause)


def spacings_in_plate(
    code: TimberCode, fastener: Fastener, layout: Layout, least: LeastDistances
) -> dict[str, Comparison]:
    """Nails may stand closer in a steel plate than in timber."""
    along, across = layout.along, layout.across
    factor = NAIL_SPACING_IN_PLATES[code] if fastener.is_nail else 1
    limits = {}
    if along is not None:
        limits["Längs"] = along >= factor * least.a_1
    if across is not None:
        limits["Quer"] = across >= factor * least.a_2
    if fastener.is_nail and code in NAIL_AREA_IN_PLATES and along is not None:
        limits["Längs, Kleinstwert"] = along >= 5 * fastener.d
        if across is not None:
            least_area = NAIL_AREA_IN_PLATES[code] * least.a_1 * least.a_2
            limits["Fläche je Nagel"] = along * across >= least_area
    return limits


def verify_spacings(sheet: Sheet, limits: Mapping[str, Comparison], *, clause: str) -> None:
    """A single fastener has none."""
    if limits:
        sheet.verify_limits("spacing", "Abstände untereinander", limits, clause=clause)


def verify_edge_distances(sheet: Sheet, limits: Mapping[str, Comparison], *, clause: str) -> None:
    sheet.verify_limits("edge_distance", "Randabstände", limits, clause=clause)


def verify_end_distance(
    sheet: Sheet,
    a_3: Quantity | None,
    least: Mapping[str, Quantity],
    *,
    clause: str,
    published_as: str = "a_3_min",
) -> None:
    """`least` has the least distance of each member that ends here, by its name."""
    a_3_min = max(least.values(), key=lambda distance: distance.value)
    sheet.publish(published_as, a_3_min)
    if a_3 is None:
        sheet.skip("Endabstand", f"a_3 ist nicht angegeben; einzuhalten sind {a_3_min}.")
    else:
        limits = {name: a_3 >= distance for name, distance in least.items()}
        sheet.verify_limits("end_distance", "Endabstand", limits, clause=clause)
