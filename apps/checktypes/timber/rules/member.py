"""A straight member under axial force, biaxial bending and shear: section and stability."""

from dataclasses import dataclass, field
from functools import cached_property

from apps.checktypes.timber.codes import DIN1052, EC5_DE
from apps.checktypes.timber.material import Design, Timber
from apps.checktypes.timber.rules.interaction import STABILITY, Bending, axial_sense, scaled
from apps.checktypes.timber.rules.sections import Rectangle, Section
from apps.checktypes.timber.rules.stability import (
    Creep,
    buckling_factor,
    buckling_modulus,
    held_against_tilting,
    tilting_factor,
    tilting_length,
)
from apps.checktypes.timber.rules.strength import bending_strength, depth_factor, verify_shear
from apps.engine.errors import Refusal
from apps.engine.expressions import Expression, Operand, Quantity, as_expression
from apps.engine.functions import magnitude, sqrt, total
from apps.engine.units import kN, kNm

AXES = ("y", "z")
LARGEST_SIDE_RATIO = 4
K_M_ENDS_AT_SIDE_RATIO = {EC5_DE: False, DIN1052: True}
NATURAL_ROUND_INCREASE = {DIN1052: 1.2}


@dataclass(frozen=True)
class Forces:
    """Design forces that act in one section. N is positive in tension."""

    N: Quantity = field(default_factory=lambda: 0 * kN)
    M_y: Quantity = field(default_factory=lambda: 0 * kNm)
    M_z: Quantity = field(default_factory=lambda: 0 * kNm)
    V_z: Quantity = field(default_factory=lambda: 0 * kN)
    V_y: Quantity = field(default_factory=lambda: 0 * kN)


@dataclass(frozen=True)
class Member:
    """`l` supplies the effective lengths that are None. A length of 0 means held throughout."""

    section: Section
    l: Quantity | None
    l_ef_y: Quantity | None = None
    l_ef_z: Quantity | None = None
    l_ef_m: Quantity | None = None
    net_section: Rectangle | None = None
    weakened_on_one_side: bool = False
    creep: Creep = True
    use_k_h: bool = False
    use_glulam_stiffness: bool = False


def raise_for_natural_round(timber: Timber, section: Section) -> None:
    sheet, code, field = timber.sheet, timber.code, "natural_round"
    message = f"{code.title} kennt keine Erhöhung für Rundholz."
    sheet.require(code in NATURAL_ROUND_INCREASE, message, field=field)
    is_log = not isinstance(section, Rectangle) and timber.kind == "softwood"
    sheet.require(is_log, "Die Erhöhung gilt nur für Rundholz aus Nadelholz.", field=field)
    raised = ("f_m_k", "f_t_0_k", "f_c_0_k", "E_0_mean", "E_0_05")
    timber.raise_values(raised, NATURAL_ROUND_INCREASE[code])
    sheet.note("Das Rundholz ist nur von Rinde und Bast befreit; seine Randzone ist ungeschwächt.")


class MemberCheck:
    """Writes the checks of one member under one set of forces."""

    def __init__(self, design: Design, member: Member, forces: Forces) -> None:
        self.design, self.member, self.forces = design, member, forces
        self.sheet, self.code, self.timber = design.sheet, design.code, design.timber
        self.net = member.net_section or member.section
        self.moments = {"y": forces.M_y, "z": forces.M_z}
        self.is_compressed = bool(forces.N < 0)
        self._stresses: dict[tuple[str, Section], Quantity] = {}

    def verify(self) -> None:
        self.verify_section()
        self.verify_shear()
        self.verify_stability()

    def symbol(self, name: str) -> str:
        """Another design situation marks its stresses and factors."""
        return name

    def verify_ratio(self, key: str, ratio: Operand, title: str, rule: str) -> None:
        self.sheet.verify(key, as_expression(ratio), 1, title, clause=self.code.clause(rule))

    def verify_section(self) -> None:
        if self.forces.N == 0 and all(moment == 0 for moment in self.moments.values()):
            return
        self.sheet.subheading("Normalspannungen")
        n, sense = self._axial_ratio(self.net), axial_sense(self.forces.N)
        if isinstance(n, Expression):
            self.verify_ratio(sense.key, n, f"{sense.word} in Faserrichtung", sense.key)
        y = self._bending_ratio("y", self.net, self._net_moment())
        z = self._bending_ratio("z", self.net, self.forces.M_z)
        if y == 0 and z == 0:
            return
        rule, title = "bending", "Biegung"
        if self.forces.N != 0:
            rule, title, n = sense.with_bending, f"Biegung mit {sense.word}", n**sense.power
        k_m = biaxial_factor(self.timber, self.net)
        sums = {"y": n + y + scaled(k_m, z), "z": n + scaled(k_m, y) + z}
        for axis, ratio in sums.items():
            self.verify_ratio(f"bending_{axis}", ratio, f"{title}, {axis}-Achse", rule)

    def verify_shear(self) -> None:
        acting = [force for force in (self.forces.V_z, self.forces.V_y) if force != 0]
        if not acting:
            return
        self.sheet.subheading("Schubspannungen")
        V_d = magnitude(acting[0])
        if len(acting) == 2:
            resultant = sqrt(total(force**2 for force in acting))
            V_d = self.sheet.step("V_res_d", resultant, "Resultierende Querkraft")
        verify_shear(self.design, self.net, V_d)

    def verify_stability(self) -> None:
        """On the gross section. A wide rectangle under M_z tilts about z."""
        section = self.member.section
        is_wide = isinstance(section, Rectangle) and section.b > section.h
        axes = ("z", "y") if is_wide and self.forces.M_z != 0 else AXES
        if self.is_compressed:
            self._verify_buckling(axes)
        elif self.moments[axes[0]] != 0:
            self._verify_tilting(axes)

    def _verify_buckling(self, axes: tuple[str, str]) -> None:
        sheet, section = self.sheet, self.member.section
        sheet.subheading("Stabilität")
        E = buckling_modulus(self.timber, creep=self.member.creep)
        k_c = {}
        for axis in AXES:
            l_ef = self.member.l_ef_y if axis == "y" else self.member.l_ef_z
            if l_ef is None:
                l_ef = sheet.step(f"l_ef_{axis}", self._length(), "Knicklänge")
            radius = section.i_y if axis == "y" else section.i_z
            k_c[axis] = buckling_factor(self.timber, l_ef, radius, E, self.symbol(axis))
        k_crit = self._k_crit(axes[0]) if self.moments[axes[0]] != 0 else 1
        if k_crit == 1 and all(factor == 1 for factor in k_c.values()):
            sheet.text("Der Stab knickt und kippt nicht; der Querschnittsnachweis genügt.")
            return
        n = self._axial_ratio(section)
        terms = dict(zip(axes, self._bending_terms(axes, k_crit), strict=True))
        has_bending = any(moment != 0 for moment in self.moments.values())
        rule = "stability_in_compression" if has_bending else "buckling"
        for axis in AXES:
            ratio = n / k_c[axis] + terms[axis]
            self.verify_ratio(f"buckling_{axis}", ratio, f"Knicken, {axis}-Achse", rule)

    def _verify_tilting(self, axes: tuple[str, str]) -> None:
        self.sheet.subheading("Stabilität")
        if self.member.l_ef_m == 0:
            held_against_tilting(self.timber)
            return
        k_crit = self._k_crit(axes[0])
        n = self._axial_ratio(self.member.section) if STABILITY[self.code].counts_tension else 0
        terms = self._bending_terms(axes, k_crit)
        is_uniaxial = self.moments[axes[1]] == 0
        rule = "lateral_torsional_buckling"
        if not is_uniaxial or n != 0:
            rule = "stability_in_tension"
        titles = ["Kippen, 1. Bedingung", "Kippen, 2. Bedingung"]
        if is_uniaxial and terms[1] <= terms[0]:
            titles = ["Kippen"]
        for title, term in zip(titles, terms, strict=False):
            self.verify_ratio("lateral_torsional_buckling", n + term, title, rule)

    def _length(self) -> Quantity:
        if self.member.l is None:
            raise Refusal.at("l", "Für den Stabilitätsnachweis wird die Stablänge benötigt.")
        return self.member.l

    def _k_crit(self, axis: str) -> Operand:
        section = self.member.section
        if not isinstance(section, Rectangle):
            return self.sheet.step(self.symbol("k_crit"), 1, "Kippbeiwert, Kreisquerschnitt")
        width, depth = section.width_and_depth(axis)
        if is_flat := depth <= width:
            return self.sheet.step(self.symbol("k_crit"), 1, "Kippbeiwert", because=is_flat)
        given = self.member.l_ef_m
        l_ef = tilting_length(self.sheet, given, self._length() if given is None else given, depth)
        increase = self.member.use_glulam_stiffness
        return tilting_factor(self.timber, width, depth, l_ef, use_glulam_stiffness=increase)

    def _bending_terms(self, axes: tuple[str, str], k_crit: Operand) -> tuple[Operand, Operand]:
        section, rule = self.member.section, STABILITY[self.code]
        if self.member.net_section:
            self.sheet.warn(
                "Die Stabilität ist mit dem Bruttoquerschnitt nachgewiesen. Das gilt nur, wenn die "
                "Schwächung nahe an einem Stabende liegt."
            )
        strong, weak = (self._bending_ratio(axis, section, self.moments[axis]) for axis in axes)
        if strong == 0 and weak == 0:
            return 0, 0
        is_deep = weak != 0 and _is_deep(section)
        if is_deep and rule.squares_end_at_side_ratio:
            self.sheet.note(
                "Das Seitenverhältnis liegt über 4. Die Biegeanteile im Stabilitätsnachweis sind "
                "deshalb nicht quadriert."
            )
        tilting = strong / k_crit if isinstance(strong, Expression) else 0
        k_m = biaxial_factor(self.timber, section)
        return rule.bending_terms(Bending(strong, weak, tilting, k_m, is_deep))

    def _net_moment(self) -> Quantity:
        gross, net, forces = self.member.section, self.member.net_section, self.forces
        if not (net and isinstance(gross, Rectangle) and self.member.weakened_on_one_side):
            return forces.M_y
        if forces.N == 0 or net.h == gross.h:
            return forces.M_y
        eccentric = magnitude(forces.N) * (gross.h - net.h) / 2
        entered = magnitude(forces.M_y) if forces.M_y != 0 else 0
        return self.sheet.step("M_y_net_d", entered + eccentric, "Moment mit Ausmitte")

    def _axial_ratio(self, section: Section) -> Operand:
        if self.forces.N == 0:
            return 0
        sense = axial_sense(self.forces.N)
        stress = self._stress(
            sense.stress, self.forces.N, section, section.A, f"{sense.word}spannung"
        )
        return stress / sense.strength(self.design)

    def _bending_ratio(self, axis: str, section: Section, moment: Quantity) -> Operand:
        if moment == 0:
            return 0
        modulus = section.W_y if axis == "y" else section.W_z
        stress = self._stress(f"sigma_m_{axis}_d", moment, section, modulus, "Biegespannung")
        return stress / (self._f_m_y_d if axis == "y" else self._f_m_z_d)

    def _stress(
        self, name: str, force: Quantity, section: Section, divisor: Quantity, label: str
    ) -> Quantity:
        if (name, section) not in self._stresses:
            if section is not self.net:
                label += ", brutto"
            shown = name if section is self.net else f"{name}_br"
            self._stresses[name, section] = self.sheet.step(
                self.symbol(shown), magnitude(force) / divisor, label
            )
        return self._stresses[name, section]

    @cached_property
    def _f_m_y_d(self) -> Quantity:
        section = self.member.section
        k_h: Operand = 1
        if isinstance(section, Rectangle):
            k_h = depth_factor(self.timber, section.h, wanted=self.member.use_k_h)
        return bending_strength(self.design, k_h)

    @cached_property
    def _f_m_z_d(self) -> Quantity:
        return self.design.value("f_m_z_d", self.timber.f_m_k, "Biegefestigkeit")


def biaxial_factor(timber: Timber, section: Section) -> Quantity:
    """k_m."""
    k_m, label = 0.7, "Rechteckquerschnitt"
    if not isinstance(section, Rectangle):
        k_m, label = 1, "Kreisquerschnitt"
    elif K_M_ENDS_AT_SIDE_RATIO[timber.code] and _is_deep(section):
        k_m, label = 1, "Seitenverhältnis über 4"
    clause = timber.code.clause("bending")
    return timber.sheet.constant("k_m", k_m, f"Beiwert, {label}", clause=clause)


def _is_deep(section: Section) -> bool:
    return isinstance(section, Rectangle) and bool(section.side_ratio > LARGEST_SIDE_RATIO)
