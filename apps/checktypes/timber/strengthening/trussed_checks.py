"""The parts of a trussed beam under one combination, each in its worst state and loading."""

from dataclasses import dataclass
from typing import NamedTuple

from apps.checktypes.timber.material import Design, Timber
from apps.checktypes.timber.rules.bearing import (
    Contact,
    contact_length,
    lone_bearing_factor,
    verify_contact,
)
from apps.checktypes.timber.rules.interaction import STABILITY, Bending
from apps.checktypes.timber.rules.member import biaxial_factor
from apps.checktypes.timber.rules.sections import Rectangle
from apps.checktypes.timber.rules.stability import (
    Creep,
    buckling_factor,
    buckling_modulus,
    tilting_factor,
    tilting_length,
)
from apps.checktypes.timber.rules.strength import verify_shear
from apps.checktypes.timber.strengthening.trussed_inputs import TrussedBeamInputs
from apps.checktypes.timber.strengthening.trussed_statics import Forces, joined
from apps.engine.expressions import Expression, Quantity
from apps.engine.functions import magnitude, minimum, sqrt
from apps.engine.units import mm


class EffectiveLengths(NamedTuple):
    y: Quantity
    z: Quantity
    tilting: Quantity


class Ratios(NamedTuple):
    """σ/f of the axial force, of the field moment and of the moment over the post."""

    n: Expression
    m_field: Expression
    m_post: Expression

    @property
    def m_max(self) -> Expression:
        return self.m_post if self.m_post > self.m_field else self.m_field


@dataclass(frozen=True, eq=False)
class Parts:
    i: TrussedBeamInputs
    beam: Rectangle
    post: Rectangle
    post_timber: Timber
    alpha: Quantity
    lengths: EffectiveLengths

    def verify(self, design: Design, cases: list[Forces], creep: Creep) -> None:
        sheet = design.sheet
        sheet.subheading("Träger")
        if len(cases) > 1:
            sheet.text("Jeder Nachweis ist mit dem für ihn ungünstigsten Fall geführt.")
        E = buckling_modulus(design.timber, creep=creep)
        self._verify_beam(design, cases, E)
        shear_forces = [V for forces in cases for V in (forces.V_end, forces.V_post)]
        verify_shear(design, self.beam, max(shear_forces, key=lambda V: V.value))

        worst = max(cases, key=lambda forces: forces.N_post.value)
        sheet.subheading("Zugstab und Pfosten")
        sheet.verify("rod", worst.N_t, self.i.rod.F_t_Rd, "Zugstab", clause="Herstellerwert")
        if self.post_timber is design.timber:
            self._verify_post(design, worst.N_post, E)
        else:
            E_post = buckling_modulus(self.post_timber, creep=creep)
            self._verify_post(Design(self.post_timber, design.k_mod), worst.N_post, E_post)

        sheet.subheading("Kontaktflächen")
        self._verify_post_bearing(design, worst.N_post)
        self._verify_anchor(design, worst.N_t)

    def _verify_beam(self, design: Design, cases: list[Forces], E: Quantity) -> None:
        sheet, timber, beam = design.sheet, design.timber, self.beam
        with sheet.set_aside() as unprinted:
            ratios = [self._ratios(design, forces) for forces in cases]
            k_c_y = buckling_factor(timber, self.lengths.y, beam.i_y, E, "y")
            k_c_z = buckling_factor(timber, self.lengths.z, beam.i_z, E, "z")
            k_crit = tilting_factor(
                timber, beam.b, beam.h, self.lengths.tilting, use_glulam_stiffness=False
            )
            k_m = biaxial_factor(timber, beam)
        sheet.shelve(unprinted.items)

        def sideways(each: Ratios) -> Expression:
            m = each.m_max if self.i.lateral_restraint == "supports" else each.m_field
            bending = Bending(m, 0, m / k_crit, k_m, is_biaxial_and_deep=False)
            return each.n / k_c_z + STABILITY[design.code].bending_terms(bending)[1]

        def verify_worst(key: str, title: str, rule: str, sums: list[Expression]) -> None:
            worst = max(sums, key=lambda each: each.value)
            sheet.verify(key, worst, 1, title, clause=design.code.clause(rule))

        sums = [each.n**2 + each.m_max for each in ratios]
        verify_worst("bending_y", "Biegung mit Druck, y-Achse", "bending_and_compression", sums)
        sums = [each.n / k_c_y + each.m_field / k_crit for each in ratios]
        verify_worst("buckling_y", "Knicken, y-Achse", "stability_in_compression", sums)
        sums = [sideways(each) for each in ratios]
        verify_worst("buckling_z", "Knicken, z-Achse", "stability_in_compression", sums)
        if self.i.lateral_restraint == "top":
            hogging = [each for each, case in zip(ratios, cases, strict=True) if case.M_post < 0]
            self._verify_free_bottom_edge(design, hogging)

    def _verify_free_bottom_edge(self, design: Design, hogging: list[Ratios]) -> None:
        """A hogging moment over the post compresses the edge that nothing holds."""
        if not hogging:
            return
        sheet, beam = design.sheet, self.beam
        with sheet.set_aside() as unprinted:
            l_ef = tilting_length(sheet, None, self.i.l, beam.h)
            k_crit = tilting_factor(
                design.timber, beam.b, beam.h, l_ef, use_glulam_stiffness=False, suffix="_u"
            )
        sheet.shelve(unprinted.items)
        if k_crit < 1:
            sums = [each.n + each.m_post / k_crit for each in hogging]
            key, worst = "lateral_torsional_buckling", max(sums, key=lambda each: each.value)
            title = "Kippen am Pfosten, unterer Rand gedrückt"
            sheet.verify(key, worst, 1, title, clause=design.code.clause(key))

    def _ratios(self, design: Design, forces: Forces) -> Ratios:
        def stress(stem: str, formula: Expression, label: str) -> Quantity:
            return design.sheet.step(joined(stem, "d", forces.suffix), formula, label)

        A, W_y = self.beam.A, self.beam.W_y
        sigma_c = stress("sigma_c_0", magnitude(forces.N) / A, "Druckspannung")
        in_field = stress("sigma_m_field", forces.M_field / W_y, "Biegespannung im Feld")
        formula = magnitude(forces.M_post) / W_y
        over_post = stress("sigma_m_post", formula, "Biegespannung über dem Pfosten")
        return Ratios(sigma_c / design.f_c_0_d, in_field / design.f_m_d, over_post / design.f_m_d)

    def _verify_post(self, design: Design, N_post: Quantity, E: Quantity) -> None:
        sheet, post = design.sheet, self.post
        radius = sheet.step("i_P", minimum(post.b, post.h) / sqrt(12), "Trägheitsradius")
        k_c = buckling_factor(design.timber, self.i.f, radius, E, "P")
        sigma = sheet.step("sigma_c_0_P_d", N_post / post.A, "Druckspannung im Pfosten")
        clause = design.code.clause("buckling")
        sheet.verify(
            "buckling_post", sigma, k_c * design.f_c_0_d, "Knicken des Pfostens", clause=clause
        )

    def _verify_post_bearing(self, design: Design, N_post: Quantity) -> None:
        timber = design.timber
        width = design.sheet.step("b_ef", minimum(self.beam.b, self.post.b), "Kontaktbreite", mm)
        l_ef = contact_length(timber, self.post.h, "discrete", [None, None], None, name="l_ef_P")
        contact = Contact(N_post, width, l_ef, lone_bearing_factor(timber, self.i.k_c_90), face="P")
        verify_contact(design, "bearing_post", "Querdruck über dem Pfosten", contact)

    def _verify_anchor(self, design: Design, N_t: Quantity) -> None:
        plate = self.i.anchor_plate
        if plate is None:
            return
        k_c_90 = design.sheet.step("k_c_90_A", 1, "Querdruckbeiwert an der Ankerplatte")
        contact = Contact(N_t, plate.b, plate.h, k_c_90, self.alpha, self.i.use_f_v_increase)
        verify_contact(design, "bearing_anchor", "Druck unter der Ankerplatte", contact)
