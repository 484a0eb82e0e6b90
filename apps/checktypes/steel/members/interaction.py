"""Buckling under compression and bending (DIN EN 1993-1-1, 6.3.3 with Annex B)."""

from apps.checktypes.steel.material import Steel
from apps.checktypes.steel.members.inputs import MemberInputs
from apps.checktypes.steel.members.stability import Buckling, Twisting
from apps.checktypes.steel.moment_diagrams import LinearMoment, MomentDiagram
from apps.checktypes.steel.sections import BoxSection, SteelSection
from apps.engine.expressions import Comparison, Expression, Operand, Quantity, as_expression
from apps.engine.functions import magnitude, maximum, minimum, total
from apps.engine.units import kNm

LEAST_C_M = 0.4
EQUATIONS = {"y": "6.61", "z": "6.62"}


class Interaction:
    """`buckling` is by axis, and empty without compression."""

    def __init__(
        self,
        i: MemberInputs,
        section: SteelSection,
        steel: Steel,
        section_class: int,
        buckling: dict[str, Buckling],
        twisting: Twisting | None,
    ) -> None:
        self.i, self.section, self.steel, self.section_class = i, section, steel, section_class
        self.buckling, self.twisting = buckling, twisting
        self.sheet, self.is_plastic = steel.sheet, section_class <= 2
        self.n: dict[str, Quantity] = {}

    def verify(self) -> None:
        i, sheet = self.i, self.sheet
        subject = "Druck und Biegung" if self.buckling else "Biegedrillknicken mit M_z"
        sheet.subheading(subject)
        for axis, buckling in self.buckling.items():
            share = magnitude(i.N_d) / buckling.N_b_Rd
            self.n[axis] = sheet.step(f"n_{axis}", share, "Anteil der Normalkraft")
        terms: dict[str, list[Expression | None]] = {axis: [self.n.get(axis)] for axis in "yz"}
        for axis in i.moments:
            share = self._moment_share(axis)
            in_y, in_z = self._factors_of_M_y() if axis == "y" else self._factors_of_M_z()
            terms["y"].append(in_y * share)
            terms["z"].append(in_z * share)
        for axis, equation in EQUATIONS.items():
            title, clause = f"{subject}, {axis}-Achse", f"6.3.3, Gl. ({equation})"
            sheet.verify(f"interaction_{axis}", total(terms[axis]), 1, title, clause=clause)

    def _moment_share(self, axis: str) -> Quantity:
        steel = self.steel
        if axis == "y" and self.twisting:
            resistance = self.twisting.M_b_Rd
        else:
            formula = self.section.W(axis, self.section_class) * steel.f_y / steel.gamma_M1
            resistance = self.sheet.step(f"M_b_{axis}_Rd", formula, "Grenzmoment des Stabs", kNm)
        share = magnitude(self.i.moments[axis]) / resistance
        return self.sheet.step(f"m_{axis}", share, f"Anteil des Moments um {axis}")

    def _factors_of_M_y(self) -> tuple[Quantity, Quantity]:
        i = self.i
        k_yy = i.k_yy if i.k_yy is not None else self._direct_factor("y", i.C_my, i.moment_y)
        return k_yy, i.k_zy if i.k_zy is not None else self._k_zy(k_yy)

    def _factors_of_M_z(self) -> tuple[Quantity, Quantity]:
        k_zz = self._direct_factor("z", self.i.C_mz, self.i.moment_z)
        return self._factor("k_yz", 0.6 * k_zz if self.is_plastic else k_zz), k_zz

    def _direct_factor(self, axis: str, C_m: Quantity | None, diagram: MomentDiagram) -> Quantity:
        """k_yy or k_zz."""
        name = f"k_{axis}{axis}"
        if C_m is None:
            C_m = self._equivalent_moment_factor(f"C_m{axis}", diagram)
        if not self.buckling:
            return self._factor(name, C_m)
        slenderness = self.buckling[axis].slenderness
        if not self.is_plastic:
            growth = 0.6 * minimum(slenderness, 1)
        elif axis == "z" and not isinstance(self.section, BoxSection):
            growth = minimum(2 * slenderness - 0.6, 1.4)
        else:
            growth = minimum(slenderness - 0.2, 0.8)
        return self._factor(name, C_m * (1 + growth * self.n[axis]))

    def _k_zy(self, k_yy: Quantity) -> Quantity:
        if not self.twisting:
            return self._factor("k_zy", (0.6 if self.is_plastic else 0.8) * k_yy)
        if not self.buckling:
            return self._factor("k_zy", 1, "Tab. B.2")
        C_mLT = self._equivalent_moment_factor("C_mLT", self.twisting.diagram)
        slenderness = self.buckling["z"].slenderness
        weight = 0.1 if self.is_plastic else 0.05
        k_zy = 1 - weight * minimum(slenderness, 1) * self.n["z"] / (C_mLT - 0.25)
        if self.is_plastic and slenderness < 0.4:
            return self._factor(
                "k_zy", minimum(0.6 + slenderness, k_zy), "Tab. B.2", slenderness < 0.4
            )
        return self._factor("k_zy", k_zy, "Tab. B.2")

    def _factor(
        self,
        name: str,
        formula: Operand,
        table: str = "Tab. B.1",
        because: Comparison | None = None,
    ) -> Quantity:
        # Far beyond the buckling resistance the formulas would let a moment relieve the member.
        if as_expression(formula) < 0:
            formula = maximum(formula, 0)
        return self.sheet.step(name, formula, "Interaktionsbeiwert", clause=table, because=because)

    def _equivalent_moment_factor(self, name: str, diagram: MomentDiagram | None) -> Quantity:
        C_m: Operand
        if diagram is None:
            C_m, shape = 1, "konstant"
        elif isinstance(diagram, LinearMoment):
            C_m, shape = maximum(0.6 + 0.4 * diagram.psi, LEAST_C_M), "linear"
        else:
            C_m, shape = diagram.factors.C_m, diagram.factors.label
        return self.sheet.step(name, C_m, f"Momentenbeiwert, {shape}", clause="Tab. B.3")
