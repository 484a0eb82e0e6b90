"""Lateral-torsional buckling of a single span, from fork to fork (DIN EN 1993-1-1, 6.3.2)."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from apps.checktypes.beams.analysis import BeamAnalysis
from apps.checktypes.steel.buckling import (
    TWISTING,
    lateral_torsional_resistance,
    load_height,
    twisting_terms,
    verify_lateral_torsional,
)
from apps.checktypes.steel.material import Steel
from apps.checktypes.steel.sections import RolledSection
from apps.engine.arrangements import Situations
from apps.engine.critical_moment import SINE_TERMS, LoadStates, Stiffness, Stretch
from apps.engine.diagrams import envelope_diagram
from apps.engine.envelopes import first_maximum
from apps.engine.expressions import Quantity
from apps.engine.functions import magnitude
from apps.engine.numbers import format_fixed, format_utilization
from apps.engine.sheet import Sheet
from apps.engine.sketch import plain
from apps.engine.units import kNm, m, one

NEGLIGIBLE_MOMENT = 1e-9 * kNm
METHOD = (
    "Jeder Abschnitt zwischen zwei Gabellagern ist in jeder Kombination für sich untersucht, mit "
    "freier Verwölbung und freier Drehung im Grundriss. Der Verzweigungslastfaktor alpha_cr folgt "
    "aus dem wirklichen Momentenverlauf nach der Energiemethode, mit "
    f"{SINE_TERMS} Sinusgliedern für die Verdrehung."
)


class Bifurcation(NamedTuple):
    """One stretch in one situation."""

    stretch: Stretch
    situation: int
    station: int
    """Of the largest moment, whose size is `M`."""
    M: float
    factor: float
    centred_factor: float
    """With the loads at the shear centre."""


class TwistingCheck:
    """Tries the stretches and situations on sheets of their own, then prints the worst."""

    def __init__(
        self,
        analysis: BeamAnalysis,
        situations: Situations,
        section: RolledSection,
        steel: Steel,
        section_class: int,
    ) -> None:
        self.analysis, self.situations, self.sheet = analysis, situations, analysis.sheet
        self.section, self.steel, self.section_class = section, steel, section_class
        self._trial_section = section.on(Sheet())
        self._trial_steel = self._trial_section.steel(steel.grade)
        self._states = LoadStates(
            M=situations.fully_loaded(lambda part: part.response.M),
            V=situations.fully_loaded(lambda part: part.response.V),
            q=situations.fully_loaded(lambda part: part.loading.q),
            F=situations.fully_loaded(lambda part: part.loading.F),
        )

    def verify(self, forks: list[float], load_position: str) -> None:
        """`forks` has all of them, from support to support."""
        sheet = self.sheet
        sheet.subheading(TWISTING)
        sheet.text(METHOD)
        z_g = load_height(self.section, load_position)
        worst = {}
        for number, stretch in enumerate(self._stretches(forks), start=1):
            if bifurcations := self._bifurcations(stretch, z_g):
                worst[number] = self._worst(bifurcations)
        if not worst:
            sheet.text("Der Träger erhält kein Biegemoment.")
            verify_lateral_torsional(sheet, 0 * one, 1)
            return
        if len(forks) > 2:
            self._table(worst)
        candidates = list(worst.values())
        utilizations = np.array([self._utilization(each) for each in candidates])
        self._print(candidates[first_maximum(utilizations)])

    def _stretches(self, forks: list[float]) -> list[Stretch]:
        section, E, G = self.section, self.steel.E, self.steel.G
        stiffness = Stiffness(*plain(E * section.I_z, G * section.I_t, E * section.I_w))
        return [Stretch(self.analysis.mesh, *ends, stiffness) for ends in pairwise(forks)]

    def _bifurcations(self, stretch: Stretch, z_g: Quantity) -> list[Bifurcation]:
        sizes = np.abs(self._states.M[:, stretch.stations])
        bent = np.flatnonzero(sizes.max(axis=1) > NEGLIGIBLE_MOMENT.value)
        states = LoadStates(*(values[bent] for values in self._states))
        factors = stretch.load_factors(states, z_g.value), stretch.load_factors(states, 0)
        found = []
        for situation, factor, centred in zip(bent.tolist(), *factors, strict=True):
            station = stretch.stations.start + first_maximum(sizes[situation])
            M = sizes[situation].max()
            found.append(Bifurcation(stretch, situation, station, M, factor, centred))
        return found

    def _worst(self, bifurcations: list[Bifurcation]) -> Bifurcation:
        """Of one stretch. Moments too small to govern with the least resistance are passed over."""
        least = self._resistance(min(each.factor * each.M for each in bifurcations), C_1=1)
        worst, *others = sorted(bifurcations, key=lambda each: -each.M)
        highest = self._utilization(worst)
        for each in others:
            if highest * least >= each.M:
                break
            if (utilization := self._utilization(each)) > highest:
                worst, highest = each, utilization
        return worst

    def _utilization(self, case: Bifurcation) -> float:
        return case.M / self._resistance(case.factor * case.M, self._moment_factor(case))

    def _moment_factor(self, case: Bifurcation) -> float:
        length = Quantity(case.stretch.length, m)
        N_z, c = twisting_terms(self._trial_section, self._trial_steel, length)
        return case.centred_factor * case.M / (N_z * c).value

    def _resistance(self, M_cr: float, C_1: float) -> float:
        section, steel = self._trial_section, self._trial_steel
        W_y = section.W("y", self.section_class)
        critical, factor = Quantity(M_cr, kNm), Quantity(C_1, one)
        return lateral_torsional_resistance(section, steel, W_y, critical, factor).value

    def _table(self, worst: dict[int, Bifurcation]) -> None:
        rows = []
        for number, case in worst.items():
            M_cr, C_1 = case.factor * case.M, self._moment_factor(case)
            moments = (case.M, M_cr, self._resistance(M_cr, C_1))
            rows.append(
                [
                    f"{number}: {_extent(case.stretch)}",
                    self.situations.combinations[case.situation].name,
                    format_fixed(C_1),
                    *(format_fixed(M / kNm.factor) for M in moments),
                    format_utilization(self._utilization(case)),
                ]
            )
        head = ["Abschnitt", "Kombination", "C_1", "|M_y_d|", "M_cr", "M_b_Rd", "Ausnutzung"]
        caption = "Abschnitte zwischen den Gabellagern; Momente in kNm"
        self.sheet.table(caption, head, rows, text_columns=2)

    def _print(self, case: Bifurcation) -> None:
        sheet, analysis, section = self.sheet, self.analysis, self.section
        arrangement = self.situations.arrangement(case.situation)
        place = f"der Abschnitt {_extent(case.stretch)}"
        analysis.state_arrangement(arrangement, case.station, within=place)
        M = self._states.M[case.situation]
        caption = f"Biegemoment M_y_d unter {arrangement.combination.name} in {kNm.label}"
        sheet.figure(caption, envelope_diagram(caption, analysis.mesh, M, M, kNm))
        label = "Größtes Moment im Abschnitt"
        M_d = magnitude(
            analysis.arranged_value(arrangement, case.station, "M", "M_y_d", kNm, label)
        )

        length = sheet.step("L_LT", Quantity(case.stretch.length, m), "Abstand der Gabellager", m)
        N_z, c = twisting_terms(section, self.steel, length)
        M_cr_0 = sheet.step("M_cr_0", N_z * c, "M_cr bei konstantem Moment", kNm)
        source = "Energiemethode"
        facts = sheet.facts("Lasten im Schubmittelpunkt", source)
        centred = facts.add("alpha_cr_M", Quantity(case.centred_factor, one))
        C_1 = sheet.step("C_1", centred * M_d / M_cr_0, "Momentenbeiwert")
        facts = sheet.facts("Lasten in der Höhe z_g", source)
        factor = facts.add("alpha_cr", Quantity(case.factor, one))
        M_cr = sheet.step("M_cr", factor * M_d, "Verzweigungsmoment", kNm)

        W_y = section.W("y", self.section_class)
        M_b_Rd = lateral_torsional_resistance(section, self.steel, W_y, M_cr, C_1)
        verify_lateral_torsional(sheet, M_d, M_b_Rd)


def _extent(stretch: Stretch) -> str:
    return f"{Quantity(stretch.start, m)} bis {Quantity(stretch.start + stretch.length, m)}"
