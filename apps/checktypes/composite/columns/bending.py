"""Compression with bending, by second-order theory (DIN EN 1994-1-1, 6.7.3.4 to 6.7.3.7)."""

from typing import NamedTuple

from apps.checktypes.composite.columns.drawing import polygon_sketch
from apps.checktypes.composite.columns.inputs import ColumnInputs
from apps.checktypes.composite.columns.polygon import interaction_polygon
from apps.checktypes.composite.columns.section import FilledSection, Stiffness
from apps.checktypes.statics import euler_load
from apps.checktypes.steel.moment_diagrams import LinearMoment
from apps.engine.expressions import Comparison, Expression, Operand, Quantity
from apps.engine.functions import magnitude, maximum, total
from apps.engine.sketch import Sketch
from apps.engine.units import kNm, kNm2, mm

ALPHA_M = 0.9
"""For S235 to S355."""
BIAXIAL = "Druck und zweiachsige Biegung"


class Plane(NamedTuple):
    """Bending about one axis, with the bow in that plane and without it."""

    with_bow: Quantity
    without_bow: Quantity | None
    resistance: Quantity


class Bending:
    def __init__(
        self, section: FilledSection, i: ColumnInputs, N_Ed: Quantity, N_pl: Quantity
    ) -> None:
        self.section, self.sheet, self.i = section, section.sheet, i
        self.N_Ed, self.N_pl = N_Ed, N_pl
        self._planes: dict[str, Plane] = {}
        self._exceeded: dict[str, Comparison] = {}
        self._ratios: list[Quantity] = []
        self._sketches: list[Sketch] = []

    def verify(self, stiffnesses: dict[str, Stiffness]) -> None:
        sheet, section = self.sheet, self.section
        sheet.subheading("Interaktionspolygon")
        N_pm = sheet.step("N_pm_Rd", section.A_c * section.f_cd, "Betonanteil, Punkt C")
        for axis in section.axes:
            sheet.subheading(f"Druck und Biegung, {axis}-Achse")
            self._verify_axis(axis, N_pm, stiffnesses[axis])
        sheet.publish("mu_d", min(self._ratios))
        if len(section.axes) == 2 and all(map(self._is_bent, section.axes)):
            sheet.subheading(BIAXIAL)
            self._verify_biaxial()
        caption = "Interaktionspolygon mit Bemessungspunkt; gestrichelt die Grenze des Nachweises"
        sheet.figure(caption, *self._sketches)

    def _is_bent(self, axis: str) -> bool:
        """The bow bends the column even about an axis without a moment of its own."""
        return not self.i.second_order_included or self.i.moment(axis) != 0

    def _verify_axis(self, axis: str, N_pm: Quantity, stiffness: Stiffness) -> None:
        sheet, N_Ed, may_exceed_one = self.sheet, self.N_Ed, self.i.moment_from_eccentricity
        polygon = interaction_polygon(self.section, axis, self.N_pl, N_pm)
        mu = polygon.moment_ratio(sheet, N_Ed, may_exceed_one=may_exceed_one)
        self._ratios.append(mu)
        if not self._is_bent(axis):
            sheet.text(f"Um {axis} wirkt kein Moment.")
            return
        key, title = f"bending_{axis}", f"Druck und Biegung, {axis}-Achse"
        limits = {"Querschnitt": N_Ed < self.N_pl}
        if not self.i.second_order_included:
            length, N_cr = self._critical_load(axis, stiffness)
            limits[f"Stabilität um {axis}"] = N_Ed < N_cr
        M: Quantity | None = None
        without_bow: Quantity | None
        if all(limits.values()):
            if self.i.second_order_included:
                M = without_bow = self._design_moment(axis, magnitude(self.i.moment(axis)))
            else:
                M, without_bow = self._second_order_moments(axis, length, N_cr)
            resistance = sheet.step(
                f"M_N_{axis}_Rd", mu * polygon.M_pl, "Grenzmoment bei N_Ed", kNm
            )
            alpha_M = sheet.constant("alpha_M", ALPHA_M, "Beiwert für S235 bis S355")
            sheet.verify(key, M, alpha_M * resistance, title, clause="6.7.3.6")
            self._planes[axis] = Plane(M, without_bow, resistance)
        else:
            self._exceeded |= {label: limit for label, limit in limits.items() if not limit}
            sheet.verify_limits(key, title, limits, clause="6.7.3.2, 6.7.3.4")
        self._sketches.append(
            polygon_sketch(polygon, N_Ed, M, ALPHA_M, may_exceed_one=may_exceed_one)
        )

    def _critical_load(self, axis: str, stiffness: Stiffness) -> tuple[Quantity, Quantity]:
        """The length that counts for the second order, and N_cr_eff."""
        step, i = self.sheet.step, self.i
        # A round tube's resultant moment may act in either plane.
        planes = "yz" if self.section.tube.is_round else axis
        longer = [length for length in map(i.buckling_length, planes) if length > i.l]
        length = step(f"L_II_{axis}", max([i.l, *longer]), "Größere von l und L_cr", i.l.unit)
        EI = 0.9 * (stiffness.steel + 0.5 * stiffness.concrete)
        EI = step(f"EI_eff_II_{axis}", EI, "Steifigkeit, II. Ordnung", kNm2, clause="6.7.3.4(2)")
        return length, step(f"N_cr_eff_{axis}", euler_load(EI, length), "Ideale Knicklast")

    def _second_order_moments(
        self, axis: str, length: Quantity, N_cr: Quantity
    ) -> tuple[Quantity, Quantity | None]:
        """With the bow and without it."""
        step, N_Ed, M_1 = self.sheet.step, self.N_Ed, self.i.moment(axis)
        divisor = self.section.imperfections.bow_divisor
        e_0 = step(f"e_0_{axis}", length / divisor, "Vorkrümmung", mm, clause="Tab. 6.5")
        k_2 = step(f"k_2_{axis}", 1 / (1 - N_Ed / N_cr), "Vergrößerung, Vorkrümmung")
        amplified = None
        if M_1 != 0:
            k_1 = maximum(self._moment_factor(axis) / (1 - N_Ed / N_cr), 1)
            k_1 = step(f"k_1_{axis}", k_1, "Vergrößerung, Moment", clause="6.7.3.4(5)")
            amplified = step(f"M_II_{axis}", k_1 * magnitude(M_1), "Ohne Vorkrümmung", kNm)
        return self._design_moment(axis, total([amplified, k_2 * N_Ed * e_0])), amplified

    def _moment_factor(self, axis: str) -> Quantity:
        diagram = self.i.diagram(axis)
        beta: Operand = 1
        if isinstance(diagram, LinearMoment):
            beta = maximum(0.66 + 0.44 * diagram.psi, 0.44)
        return self.sheet.step(f"beta_{axis}", beta, "Momentenbeiwert", clause="Tab. 6.4")

    def _design_moment(self, axis: str, moment: Expression) -> Quantity:
        return self.sheet.step(f"M_{axis}_Ed", moment, "Moment nach II. Ordnung", kNm)

    def _verify_biaxial(self) -> None:
        sheet, key = self.sheet, "bending_biaxial"
        if self._exceeded:
            sheet.verify_limits(key, BIAXIAL, self._exceeded, clause="6.7.3.2, 6.7.3.4")
            return
        if self.i.second_order_included:
            demand = self._sum_of_shares("y")
        else:
            sums = [
                sheet.step(f"eta_{axis}", self._sum_of_shares(axis), f"Vorkrümmung biegt um {axis}")
                for axis in self._planes
            ]
            demand = maximum(*sums)
        demand = sheet.step("eta_yz", demand, "Maßgebende Summe")
        sheet.verify(key, demand, 1, BIAXIAL, clause="6.7.3.7")

    def _sum_of_shares(self, bowed_axis: str) -> Expression:
        shares = []
        for axis, plane in self._planes.items():
            moment = plane.with_bow if axis == bowed_axis else plane.without_bow
            if moment is not None:
                shares.append(moment / plane.resistance)
        return total(shares)
