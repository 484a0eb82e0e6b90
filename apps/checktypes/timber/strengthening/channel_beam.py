from dataclasses import dataclass

from apps.checktypes.loads import actions_of
from apps.checktypes.profiles.properties import Channel
from apps.checktypes.profiles.series import mass_per_metre
from apps.checktypes.profiles.tables import names_in, profile
from apps.checktypes.reactions import state_span_reactions
from apps.checktypes.registry import check_type
from apps.checktypes.series import Series, Size
from apps.checktypes.steel.material import STEEL_WEIGHT
from apps.checktypes.timber import span
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.fasteners.plate_capacity import PlatePlane, plate_capacity
from apps.checktypes.timber.fasteners.properties import embedment, require_valid, yield_moment
from apps.checktypes.timber.material import Design, Timber
from apps.checktypes.timber.rules.combinations import verify_combinations
from apps.checktypes.timber.rules.deflection import skip_floor_vibration
from apps.checktypes.timber.rules.final_state import SERVICE_FINAL, final_state_of
from apps.checktypes.timber.rules.sections import Rectangle
from apps.checktypes.timber.rules.strength import shear_stress
from apps.checktypes.timber.strengthening.channel_drawing import (
    EdgeStresses,
    elevation,
    section_with_stresses,
)
from apps.checktypes.timber.strengthening.channel_inputs import ChannelBeamInputs
from apps.checktypes.timber.strengthening.channel_steel import ChannelPair
from apps.engine.combinations import Combination
from apps.engine.expressions import Expression, Quantity
from apps.engine.sheet import Sheet
from apps.engine.units import deg, kN, mm

SHALLOWEST_CHANNEL = 100 * mm


def _sizes(i: ChannelBeamInputs) -> dict[str, Series]:
    """The timber is there already; only what strengthens it is chosen."""
    sizes = [
        Size(f"2 × {name}", {"channel.name": name}, 2 * mass_per_metre(name))
        for name in names_in(["U"])
    ]
    return {"U": Series("U-Profile", "kg/m", sizes)}


@check_type(
    "timber.channel-strengthened-beam",
    "Holzbalken mit seitlicher U-Profil-Verstärkung",
    "Einfeldträger, beidseitig mit U-Profilen und Passbolzen verstärkt.",
    codes=TIMBER_CODES,
    sizing=_sizes,
)
def channel_strengthened_beam(sheet: Sheet, i: ChannelBeamInputs, code: TimberCode) -> None:
    channel = profile(i.channel.name, Channel)
    _refuse_what_does_not_fit(sheet, i, channel)

    sheet.heading("Baustoff und Querschnitt")
    timber = Timber(sheet, code, i.grade, i.service_class)
    require_valid(sheet, code, i.fastener, [timber])
    steel = ChannelPair(sheet, code, channel, i.channel.grade)
    section = Rectangle(sheet, i.b, i.h, "H")
    weight = span.TIMBER_WEIGHT * section.A + STEEL_WEIGHT * 2 * steel.A
    _ = section.W_y, section.I_y

    sheet.heading("Steifigkeiten")
    sheet.text(
        "Holz und Stahl biegen sich gleich durch und teilen die Last nach ihrer Steifigkeit."
    )
    EI_timber = sheet.step("EI_H", timber.E_0_mean * section.I_y, "Holzbalken")
    EI_steel = sheet.step("EI_S", 2 * steel.E * steel.I_y, "Beide U-Profile")
    EI = sheet.step("EI", EI_timber + EI_steel, "Verstärkter Balken")
    share = sheet.step("alpha_H", EI_timber / EI, "Lastanteil des Holzes im Anfangszustand")
    sheet.publish("share_timber", share)

    sheet.heading("Lasten und Kombinationen")
    loads = span.uniform_loads(sheet, i.loads, weight if i.self_weight else None)
    actions = actions_of(sheet, code.combinations, loads)
    beam = StrengthenedBeam(i, section, steel, EI_steel, share, loads)
    stresses: dict[Combination, EdgeStresses] = {}

    def verify(combination: Combination, design: Design) -> None:
        stresses[combination] = beam.verify(combination, design)

    governing = verify_combinations(timber, actions, verify)

    sheet.heading("Nachweise der Gebrauchstauglichkeit")
    formula = SERVICE_FINAL.after_creep(EI, timber.k_def)
    if i.steel_restrains_creep:
        formula = SERVICE_FINAL.after_creep(EI_timber, timber.k_def) + EI_steel
    EI_fin = sheet.step(SERVICE_FINAL.symbol("EI"), formula, "Steifigkeit im Endzustand")
    span.verify_deflections(timber, i, loads, EI, EI_fin)
    state_span_reactions(sheet, loads, i.l)
    _state_scope(sheet, i)
    skip_floor_vibration(timber, actions)
    sheet.system(
        elevation(i, channel, loads.values()),
        section_with_stresses(i, channel, stresses[governing], governing.name),
    )


@dataclass(frozen=True, eq=False)
class StrengthenedBeam:
    """Creep shifts load to the steel: the timber is worst off before it, the rest after it."""

    i: ChannelBeamInputs
    section: Rectangle
    steel: ChannelPair
    EI_steel: Quantity
    timber_share: Quantity
    loads: span.Loads

    def verify(self, combination: Combination, design: Design) -> EdgeStresses:
        sheet = design.sheet
        q_d, M_d, V_d = span.design_forces(sheet, combination, self.loads, self.i.l)
        sheet.subheading("Holz im Anfangszustand")
        in_timber = self._verify_timber(design, M_d, V_d)

        sheet.subheading("U-Profile im Endzustand")
        E_fin = final_state_of(sheet, design.code, combination, self.loads).modulus(design.timber)
        formula = self.EI_steel / (E_fin * self.section.I_y + self.EI_steel)
        share = sheet.step("alpha_S_fin", formula, "Lastanteil des Stahls")
        sheet.publish("share_steel_fin", share)
        in_steel = self.steel.verify(share * M_d, share * V_d)

        sheet.subheading("Passbolzen im Endzustand")
        self._verify_bolts(design, share * q_d, share * V_d)
        return EdgeStresses(in_timber, in_steel)

    def _verify_timber(self, design: Design, M_d: Quantity, V_d: Quantity) -> Quantity:
        """Returns the bending stress."""
        sheet, code, share = design.sheet, design.code, self.timber_share
        sigma = sheet.step("sigma_m_y_d", share * M_d / self.section.W_y, "Biegespannung")
        title, clause = "Biegung im Holz", code.clause("bending")
        sheet.verify("bending_timber", sigma, design.f_m_d, title, clause=clause)
        shear_force = share * V_d if self.i.channels_on_supports else V_d
        tau = shear_stress(design.timber, shear_force, self.section.A)
        title, clause = "Schub im Holz", code.clause("shear")
        sheet.verify("shear_timber", tau, design.f_v_d, title, clause=clause)
        return sigma

    def _verify_bolts(self, design: Design, q_steel: Expression, V_steel: Expression) -> None:
        sheet, code, i, bolt = design.sheet, design.code, self.i, self.i.fastener
        M_y = yield_moment(sheet, code, bolt)
        f_h = embedment(design.timber, bolt, 90 * deg, "f_h_90_k")
        plane = PlatePlane(bolt.d, M_y, f_h, i.b, self.steel.t_w, is_between_plates=True)
        per_plane = plate_capacity(sheet, code, bolt, plane, i.method, design.k_mod)
        F_Rd = sheet.step("F_Rd", 2 * per_plane, "Ein Passbolzen, zweischnittig", kN)
        sheet.publish("F_v_Rd", F_Rd)

        clause = code.clause(f"{i.method}_steel_plate")
        F_Ed = sheet.step("F_Ed", q_steel * i.joint.s, "Kraft auf einen Passbolzen im Feld", kN)
        sheet.publish("F_v_Ed", F_Ed)
        sheet.verify("fasteners", F_Ed, F_Rd, "Passbolzen im Feld", clause=clause)
        if not i.channels_on_supports:
            label = "Kraft auf einen Passbolzen am Ende"
            F_end = sheet.step("F_end_Ed", V_steel / i.n_end, label, kN)
            sheet.verify("fasteners_end", F_end, F_Rd, "Passbolzen am Ende", clause=clause)


def _refuse_what_does_not_fit(sheet: Sheet, i: ChannelBeamInputs, channel: Channel) -> None:
    name = i.channel.path_of("name")
    message = "Diese Nachweisart gilt für Profile ab U 100."
    sheet.require(channel.h >= SHALLOWEST_CHANNEL, message, field=name)
    sheet.require(channel.h <= i.h, "Das U-Profil ist höher als der Holzbalken.", field=name)
    message = "Der Abstand darf höchstens l / 2 betragen, sonst trägt der Stahl nicht mit."
    sheet.require(i.joint.s <= i.l / 2, message, field=i.joint.s)


def _state_scope(sheet: Sheet, i: ChannelBeamInputs) -> None:
    if i.joint.s > i.l / 5:
        sheet.warn(
            "Die Passbolzen liegen weiter als l / 5 auseinander. Dass sich Holz und Stahl gleich "
            "durchbiegen, gilt dann nur grob."
        )
    sheet.note(
        "Der Balken muss beim Anbringen der U-Profile entlastet sein; sonst behält das Holz die "
        "Last, die es schon trägt."
    )
    sheet.note(
        "Die Last liegt auf dem Holz. Gerechnet ist mit Bruttoquerschnitten und ohne Schlupf der "
        "Passbolzen."
    )
    sheet.skip("Kippen", "Der Balken muss seitlich gehalten sein.")
    elsewhere = "Sie sind gesondert nachzuweisen."
    sheet.skip("Abstände der Passbolzen und Lochleibung im Stahl", elsewhere)
    if i.channels_on_supports:
        sheet.note("Die Auflagerkräfte gelten für Holz und U-Profile zusammen.")
    else:
        sheet.skip("Querzug an den Endbolzen", "Er ist gesondert nachzuweisen.")
    sheet.skip("Auflagerpressung und Brandschutz", elsewhere)
