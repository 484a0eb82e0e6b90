"""One fastener that joins timber or a panel to timber, loaded along the grain."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from apps.checktypes.timber.codes import DIN1052, EC5_DE
from apps.checktypes.timber.fasteners import nails
from apps.checktypes.timber.fasteners.capacity import TimberPlane, characteristic_capacity
from apps.checktypes.timber.fasteners.inputs import Fastener
from apps.checktypes.timber.fasteners.methods import (
    GAMMA_SIMPLIFIED,
    Method,
    Resistance,
    hinge_capacity,
)
from apps.checktypes.timber.fasteners.panel_embedment import panel_embedment
from apps.checktypes.timber.fasteners.plane_inputs import POINTED, SCREW, STAPLE, PlaneFastener
from apps.checktypes.timber.fasteners.properties import embedment, require_valid, yield_moment
from apps.checktypes.timber.fasteners.slip import slip_modulus, ultimate_slip_modulus
from apps.checktypes.timber.material import Timber
from apps.checktypes.timber.panels import Panel
from apps.engine.expressions import Comparison, Quantity
from apps.engine.functions import minimum, sqrt
from apps.engine.units import Nmm, deg, kg_m3, kN, mm

STAPLE_PENETRATION = {EC5_DE: 14, DIN1052: 8}
"""In d."""
STAPLE_YIELD_MOMENT = {EC5_DE: (150, 3), DIN1052: (240, 2.6)}
"""Of one leg: the factor and the exponent of d."""
FULL_CROWN_ANGLE = 30 * deg
DENSE_PLYWOOD = 600 * kg_m3


@dataclass(frozen=True)
class Layer:
    name: str
    material: Timber | Panel
    t: Quantity
    """Along the fastener."""


class ShearPlane:
    """`index` tells its results from those of another plane. Prints a value when it is used."""

    def __init__(
        self,
        fastener: PlaneFastener,
        head: Layer,
        point: Layer,
        method: str = "simplified",
        index: str = "",
    ) -> None:
        self.fastener, self.head, self.point = fastener, head, point
        self.method, self.index = method, index
        self.sheet, self.code = point.material.sheet, point.material.code
        self._require_valid()

    def symbol(self, name: str) -> str:
        return f"{name}_{self.index}" if self.index else name

    @property
    def timbers(self) -> dict[str, tuple[Timber, Quantity]]:
        """The timber and the thickness of each layer that is no panel, by its name."""
        return {
            layer.name: (layer.material, layer.t)
            for layer in (self.head, self.point)
            if isinstance(layer.material, Timber)
        }

    @property
    def clause(self) -> str:
        """For the check of the fastener's force."""
        return self.code.clause(self.method if self.fastener.F_v_Rk is None else "design_value")

    def _require_valid(self) -> None:
        sheet, fastener = self.sheet, self.fastener
        if fastener.F_v_Rk is None:
            message = "Für Schrauben ist die Tragfähigkeit des Herstellers anzugeben."
            sheet.require(fastener.type != SCREW, message, field=fastener.path_of("F_v_Rk"))
            has_length = fastener.type not in POINTED or fastener.l is not None
            message = "Bei Nägeln und Klammern fehlt die Länge."
            sheet.require(has_length, message, field=fastener.path_of("l"))
        if fastener.d is not None and fastener.type != SCREW:
            timbers = [timber for timber, _ in self.timbers.values()]
            require_valid(sheet, self.code, fastener.as_dowel_type(), timbers)
        if (length := fastener.l) is not None:
            message = "Das Verbindungsmittel ist zu kurz, um das zweite Teil zu erreichen."
            sheet.require(length > self.head.t, message, field=length)

    @cached_property
    def K_ser(self) -> Quantity:
        fastener = self.fastener
        if fastener.K_ser is not None:
            return fastener.K_ser
        materials = [self.head.material, self.point.material]
        return slip_modulus(
            materials, fastener.type, fastener.diameter, fastener.predrilled, self.index
        )

    @cached_property
    def K_u(self) -> Quantity:
        return ultimate_slip_modulus(self.point.material, self.K_ser, self.symbol("K_u"))

    def capacity(self, k_mod: Quantity, k_mod_head: Quantity | None = None) -> Quantity:
        """F_v,Rd, printed whole with each call. `k_mod` is the timber's; a panel adds its own."""
        sheet, name = self.sheet, self.symbol("F_v_Rd")
        if k_mod_head is not None and k_mod_head != k_mod:
            mean = sqrt(k_mod_head * k_mod)
            k_mod = sheet.step(self.symbol("k_mod_v"), mean, "Beiwert der Verbindung")
        if self.fastener.F_v_Rk is not None:
            formula = k_mod * self.fastener.F_v_Rk / self.point.material.gamma_M
            return sheet.step(name, formula, "Bemessungswert je Scherfuge", kN, clause=self.clause)
        rules = Method(sheet, self.code, self.fastener.as_dowel_type(), self.method, k_mod)
        resistance = self._resistance(rules)
        if self.fastener.type == STAPLE:
            resistance = self._both_legs(resistance)
        return rules.design_value(resistance, self.symbol(""))

    def _resistance(self, rules: Method) -> Resistance:
        sheet, fastener, head = self.sheet, rules.fastener, self.head.material
        t_1 = sheet.step("t_1", self.head.t, f"Kopfseite: {self.head.name}", mm)
        t_2 = self._point_thickness("t_2")
        M_y = self._yield_moment(fastener)
        if isinstance(head, Panel):
            f_h_1 = panel_embedment(head, fastener, t_1, "f_h_1_k")
            if fastener.is_nail and not rules.is_johansen:
                return self._nail_through_panel(head, M_y, f_h_1, t_1, t_2)
        else:
            f_h_1 = embedment(head, fastener, 0 * deg, "f_h_1_k")
        f_h_2 = embedment(self.point.material, fastener, 0 * deg, "f_h_2_k")
        plane = TimberPlane(fastener.d, M_y, f_h_1, f_h_2, t_1, t_2, is_double_shear=False)
        return characteristic_capacity(rules, plane)

    def _point_thickness(self, name: str) -> Quantity:
        point, length = self.point, self.fastener.length
        if length is None:
            return self.sheet.step(name, point.t, f"Holzdicke: {point.name}", mm)
        formula = minimum(point.t, length - self.head.t)
        return self.sheet.step(name, formula, f"Eindringtiefe: {point.name}", mm)

    def _yield_moment(self, fastener: Fastener) -> Quantity:
        if self.fastener.type != STAPLE or fastener.M_y_Rk is not None:
            return yield_moment(self.sheet, self.code, fastener)
        factor, exponent = STAPLE_YIELD_MOMENT[self.code]
        formula = factor * (fastener.d / mm) ** exponent * Nmm
        label, clause = "Fließmoment eines Schaftes", self.code.clause("staple")
        self.sheet.material("Klammern mit einer Zugfestigkeit von mindestens 800 N/mm²")
        return self.sheet.step("M_y_Rk", formula, label, Nmm, clause=clause)

    def _nail_through_panel(
        self, panel: Panel, M_y: Quantity, f_h_1: Quantity, t_1: Quantity, t_2: Quantity
    ) -> Resistance:
        sheet, d, clause = self.sheet, self.fastener.diameter, self.code.clause("nails_in_panels")
        factor, diameters = 0.8, 7
        if panel.grade.base == "plywood":
            factor, diameters = (0.8, 6) if panel.rho_k >= DENSE_PLYWOOD else (0.9, 7)
        formula = minimum(1, t_1 / (diameters * d), t_2 / (9 * d))
        k_req = sheet.step("k_req", formula, "Abminderung für die Dicken", clause=clause)
        formula = k_req * factor * hinge_capacity(M_y, f_h_1, d)
        F_v_Rk = sheet.step("F_v_Rk", formula, "Tragfähigkeit je Scherfuge", clause=clause)
        return Resistance(F_v_Rk, GAMMA_SIMPLIFIED)

    def _both_legs(self, leg: Resistance) -> Resistance:
        angle = self.fastener.crown_angle
        if reason := angle >= FULL_CROWN_ANGLE:
            formula = 2 * leg.F_v_Rk
        else:
            formula, reason = 0.7 * (2 * leg.F_v_Rk), angle < FULL_CROWN_ANGLE
        label, clause = "Klammer mit zwei Schäften", self.code.clause("staple")
        F_v_Rk = self.sheet.step("F_v_Rk_Kl", formula, label, clause=clause, because=reason)
        return Resistance(F_v_Rk, leg.gamma)

    def penetration_limit(self) -> Comparison:
        """Of a nail or staple of known length."""
        fastener = self.fastener
        least = nails.LEAST_PENETRATION[self.code] | {STAPLE: STAPLE_PENETRATION[self.code]}
        return (
            self._point_thickness(self.symbol("t_pen")) >= least[fastener.type] * fastener.diameter
        )


def verify_penetration(planes: Sequence[ShearPlane]) -> None:
    """One check for all planes whose nails or staples have a known length."""
    sheet, code = planes[0].sheet, planes[0].code
    known = [plane for plane in planes if plane.fastener.length is not None]
    if any(plane.fastener.type in (*POINTED, SCREW) and plane not in known for plane in planes):
        sheet.skip("Eindringtiefe und Holzdicke", "Es gelten die Angaben des Herstellers.")
    if known:
        limits = {f"Durch {plane.head.name}": plane.penetration_limit() for plane in known}
        rule = "staple" if known[0].fastener.type == STAPLE else "nail"
        sheet.verify_limits("penetration", "Eindringtiefe", limits, clause=code.clause(rule))


def verify_thickness(planes: Sequence[ShearPlane], *, splitting_sensitive: bool) -> None:
    for plane in planes:
        if plane.fastener.length is not None:
            nail = plane.fastener.as_dowel_type()
            nails.verify_thickness(
                plane.sheet,
                plane.code,
                nail,
                plane.timbers,
                splitting_sensitive=splitting_sensitive,
            )
