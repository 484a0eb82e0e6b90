"""The course that the built-up beam and the box beam share, from the loads to the reactions."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from apps.checktypes.loads import actions_of
from apps.checktypes.reactions import state_span_reactions
from apps.checktypes.timber import span
from apps.checktypes.timber.built_up.beam_inputs import JointedBeamInputs
from apps.checktypes.timber.built_up.gamma import GammaSection, Part
from apps.checktypes.timber.fasteners.shear_plane import ShearPlane
from apps.checktypes.timber.material import Design, Timber
from apps.checktypes.timber.panels import Panel
from apps.checktypes.timber.rules.combinations import verify_combinations
from apps.checktypes.timber.rules.final_state import (
    SERVICE_FINAL,
    SERVICE_INITIAL,
    State,
    final_state,
    final_state_of,
)
from apps.checktypes.timber.rules.stability import FORK_SUPPORTS, buckling_factor
from apps.engine.combinations import Combination
from apps.engine.expressions import Expression, Quantity
from apps.engine.functions import magnitude, sqrt, total
from apps.engine.sheet import Sheet
from apps.engine.units import mm

PartDesign = Design[Timber | Panel]


@dataclass(frozen=True)
class Situation:
    """One set of design forces. `k_mod` is that of timber."""

    M: Quantity
    V: Expression
    duration: str
    k_mod: Quantity
    final: State


class BeamDesign:
    """`timber` is a part that is no panel."""

    def __init__(self, i: JointedBeamInputs, timber: Timber) -> None:
        self.i, self.timber = i, timber
        self.sheet, self.code = timber.sheet, timber.code
        self.loads: span.Loads = {}

    def verify_strength(
        self, pieces: Sequence[Part], verify: Callable[[Situation], None]
    ) -> Situation:
        """Returns the situation that governs. `pieces` make up the beam's weight."""
        self.sheet.note(
            "Die Tragfähigkeit ist im Anfangszustand und, wo das Kriechen Kräfte umlagert, auch "
            "im Endzustand nachgewiesen, jeweils am Bruttoquerschnitt und ohne Höhenbeiwert."
        )
        if self.i.loads is None:
            return self._under_design_forces(verify)
        self.sheet.heading("Lasten und Kombinationen")
        weight = total(span.unit_weight(piece.material) * piece.A for piece in pieces)
        self.loads = span.uniform_loads(
            self.sheet, self.i.loads, weight if self.i.self_weight else None
        )
        return self._under_loads(verify)

    def _under_design_forces(self, verify: Callable[[Situation], None]) -> Situation:
        i, duration = self.i, self.i.load_duration
        assert duration is not None
        if i.M_y_d > 0 and i.V_d == 0:
            self.sheet.warn("Die Querkraft fehlt; Schub und Fugen sind ohne Kraft nachgewiesen.")
        self.sheet.heading("Nachweise der Tragfähigkeit")
        k_mod, final = self.timber.k_mod(duration), final_state(self.code, i.psi_2)
        situation = Situation(i.M_y_d, magnitude(i.V_d), duration, k_mod, final)
        verify(situation)
        self.sheet.note("Das γ-Verfahren setzt einen Einfeldträger mit verteilter Last voraus.")
        return situation

    def _under_loads(self, verify: Callable[[Situation], None]) -> Situation:
        sheet, situations = self.sheet, {}

        def verify_one(combination: Combination, design: Design) -> None:
            _, M, V = span.design_forces(sheet, combination, self.loads, self.i.l)
            final = final_state_of(sheet, self.code, combination, self.loads)
            situations[combination] = Situation(M, V, combination.duration, design.k_mod, final)
            verify(situations[combination])

        actions = actions_of(sheet, self.code.combinations, self.loads)
        return situations[verify_combinations(self.timber, actions, verify_one)]

    def verify_service(self, section_in: Callable[[State], GammaSection]) -> None:
        """Deflection and reactions, which need characteristic loads."""
        sheet = self.sheet
        if not self.loads:
            sheet.skip("Durchbiegung", "Dafür sind charakteristische Lasten einzugeben.")
            return
        sheet.heading("Nachweise der Gebrauchstauglichkeit")
        stiffnesses = []
        for state in (SERVICE_INITIAL, SERVICE_FINAL):
            sheet.subheading(f"Steifigkeit im {state.title}")
            stiffnesses.append(section_in(state).EI_ef)
        span.verify_deflections(self.timber, self.i, self.loads, *stiffnesses)
        state_span_reactions(sheet, self.loads, self.i.l)

    @property
    def load_labels(self) -> list[Quantity]:
        return list(self.loads.values()) or [self.i.M_y_d, self.i.V_d]


def flange_buckling_factor(material: Timber | Panel, b: Quantity, l_c: Quantity) -> Quantity:
    """k_c of the top flange alone, sideways."""
    sheet = material.sheet
    if l_c == 0:
        sheet.note("Der Obergurt ist durchgehend seitlich gehalten.")
        return sheet.step("k_c_z", 1, "Knickbeiwert, Obergurt durchgehend gehalten")
    sheet.subheading("Seitliches Knicken des Obergurts")
    sheet.note(FORK_SUPPORTS)
    radius = sheet.step("i_z", b / sqrt(12), "Trägheitsradius des Obergurts", mm)
    return buckling_factor(material, l_c, radius, material.E_0_05, "z")


def warn_of_crossing_points(sheet: Sheet, planes: Sequence[ShearPlane]) -> None:
    """For two planes whose nails enter one piece from opposite faces."""
    lengths = [(plane.fastener.length, plane.head.t) for plane in planes]
    depths = [length - head for length, head in lengths if length is not None]
    if len(depths) == 2 and total(depths) > planes[0].point.t:
        sheet.warn(
            f"Die Spitzen übergreifen sich im {planes[0].point.name}: Die Verbindungsmittel "
            "beider Seiten sind gegeneinander zu versetzen."
        )
