import math

from apps.checktypes.registry import check_type
from apps.checktypes.timber.built_up import column_drawing, joint
from apps.checktypes.timber.built_up.column_buckling import (
    PressedPart,
    rectangle_slenderness,
    shear_force,
    slenderness,
)
from apps.checktypes.timber.built_up.column_drawing import centred_rectangle
from apps.checktypes.timber.built_up.column_loads import Compression, verify_under_load
from apps.checktypes.timber.built_up.column_nailing import warn_of_overlap
from apps.checktypes.timber.built_up.spaced_column_inputs import (
    JOINTS,
    SPACERS,
    SpacedColumnInputs,
    refuse_what_the_rule_does_not_cover,
)
from apps.checktypes.timber.built_up.spaced_column_spacers import Gussets, Packs, Spacers
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.drawing import draw_cut
from apps.checktypes.timber.material import Timber
from apps.checktypes.timber.rules.glued_joints import warn_of_gluing
from apps.engine.combinations import DURATIONS
from apps.engine.expressions import Quantity
from apps.engine.functions import maximum, sqrt
from apps.engine.sheet import Sheet
from apps.engine.sketch import OTHER_TIMBER, Sketch, plain
from apps.engine.units import cm, kN

LASTING = ("permanent", "long")
SPACER_FACTORS = {
    ("packs", "glued"): (1, 1),
    ("packs", "nailed"): (4, 3),
    ("packs", "bolted"): (3.5, 2.5),
    ("gussets", "glued"): (3, 2),
    ("gussets", "nailed"): (6, 4.5),
}
"""η under a lasting load, and under a shorter one."""


@check_type(
    "timber.spaced-column",
    "Rahmenstab mit Zwischen- oder Bindehölzern",
    "Mittig gedrückte Stütze aus zwei bis vier gespreizten Einzelstäben.",
    codes=TIMBER_CODES,
)
def spaced_column(sheet: Sheet, i: SpacedColumnInputs, code: TimberCode) -> None:
    refuse_what_the_rule_does_not_cover(sheet, i)
    sheet.heading("Baustoff")
    timber = Timber(sheet, code, i.shaft.grade, i.service_class, role="Einzelstäbe")
    spacers = Packs(i, timber) if i.spacer.is_pack else Gussets(i, timber)

    shafts = Shafts(i, timber, spacers)
    loads = verify_under_load(timber, i, shafts.verify)
    if spacers.plane:
        joint.verify_nailing([spacers.plane], splitting_sensitive=i.splitting_sensitive)
        warn_of_overlap(spacers.plane)
    _state_scope(sheet, i, shafts.lambda_1)
    sheet.system(_elevation(i, loads), _section(i))


class Shafts:
    """Prints what is the same under every load."""

    def __init__(self, i: SpacedColumnInputs, timber: Timber, spacers: Spacers) -> None:
        self.i, self.spacers = i, spacers
        sheet, b, h = timber.sheet, i.shaft.b, i.shaft.h
        self.sheet, self.clause = sheet, timber.code.clause("spaced_column")

        sheet.heading("Geometrie")
        self.A = sheet.step("A_tot", i.n * b * h, "Fläche aller Einzelstäbe")
        self.a_1 = sheet.step("a_1", i.a + h, "Achsabstand der Einzelstäbe", cm)
        l_ef_z = i.length_about_z(sheet)
        formula = i.l_ef_y * sqrt(12 / (h**2 + (i.n**2 - 1) * self.a_1**2))
        self.lambda_tot = sheet.step("lambda_tot", formula, "Schlankheit bei starrem Verbund")
        formula = maximum(rectangle_slenderness(i.l_1, h), 30)
        label = "Einzelstab zwischen den Querverbindungen"
        self.lambda_1 = sheet.step("lambda_1", formula, label, clause=self.clause)
        formula = rectangle_slenderness(l_ef_z, b)
        self.lambda_z = slenderness(sheet, "lambda_z", formula, "Schlankheit um z")

    def verify(self, load: Compression) -> None:
        sheet, i = self.sheet, self.i
        sheet.subheading("Knicken")
        formula = sqrt(self.lambda_tot**2 + self._eta(load) * (i.n / 2) * self.lambda_1**2)
        label = "Wirksame Schlankheit um y"
        lambda_ef = slenderness(sheet, "lambda_ef", formula, label, self.clause)
        shafts = PressedPart(load.design, load.creep, load.F_d / self.A)
        k_c_y, _ = shafts.verify_axes(lambda_ef, self.lambda_z)

        sheet.subheading(SPACERS[i.spacer.type].label)
        V_d = shear_force(load, lambda_ef, k_c_y)
        label = "Schubkraft einer Querverbindung"
        T_d = sheet.step("T_d", V_d * i.l_1 / self.a_1, label, kN, clause=self.clause)
        self.spacers.verify(load, V_d, T_d)

    def _eta(self, load: Compression) -> Quantity:
        spacer, joint = self.i.spacer.type, self.i.joint.type
        lasting, shorter = SPACER_FACTORS[spacer, joint]
        eta = lasting if load.duration in LASTING else shorter
        label = f"{SPACERS[spacer].label}, {JOINTS[joint]}, KLED {DURATIONS[load.duration]}"
        return self.sheet.step("eta", eta, label, clause=load.design.code.clause("spacer_factor"))


def _state_scope(sheet: Sheet, i: SpacedColumnInputs, lambda_1: Quantity) -> None:
    sheet.note(
        "An beiden Stabenden sitzt eine Querverbindung. Alle Einzelstäbe sind gleich belastet."
    )
    if lambda_1 > 60:
        sheet.warn(f"Der Einzelstab ist sehr schlank: lambda_1 = {lambda_1} liegt über 60.")
    if i.spacer.is_pack and i.a > 2 * i.shaft.h:
        sheet.warn(
            "Bei a > 2 · h ist der Anschluss der Zwischenhölzer auch für das Moment nachzuweisen. "
            "Dieser Nachweis ist nicht geführt."
        )
    if i.joint.type == "glued":
        warn_of_gluing(sheet)
    else:
        joint.skip_spacings(sheet)
    if i.joint.type == "bolted" and i.joint.per_row > 2:
        sheet.warn("Ab drei Dübeln in einer Reihe muss F_v_Rk den Faktor n_ef / n enthalten.")


def _shaft_edges(i: SpacedColumnInputs) -> list[float]:
    """The left edge of each shaft."""
    return [number * (i.a + i.shaft.h).value for number in range(int(i.n))]


def _elevation(i: SpacedColumnInputs, loads: list[Quantity]) -> Sketch:
    l, l_1, h, a, length = plain(i.l_ef_y, i.l_1, i.shaft.h, i.a, i.spacer.l)
    edges = _shaft_edges(i)
    width = edges[-1] + h
    sketch = column_drawing.empty_elevation(width, i.l_ef_y)
    for x in edges:
        sketch.rectangle((x, 0), h, l)

    bays = min(max(math.ceil(round((l - length) / l_1, 6)), 3), column_drawing.MOST_DRAWN_BAYS)
    inner = [l / 2 + (node - bays / 2) * l_1 for node in range(1, bays)]
    pieces = [(x + h, a) for x in edges[:-1]] if i.spacer.is_pack else [(0, width)]
    for y in [length / 2, *inner, l - length / 2]:
        for x, across in pieces:
            sketch.rectangle((x, y - length / 2), across, length, OTHER_TIMBER)
    sketch.dimension((width, inner[-2]), (width, inner[-1]), i.l_1, -7)
    sketch.leader((width, length / 2), i.spacer.l, (4, 0))
    column_drawing.draw_system(sketch, width, i.l_ef_y, loads)
    return sketch


def _section(i: SpacedColumnInputs) -> Sketch:
    b, h, a = plain(i.shaft.b, i.shaft.h, i.a)
    t = 0 if i.spacer.is_pack else i.spacer.thickness.value
    edges = _shaft_edges(i)
    width, depth = edges[-1] + h, b + 2 * t
    sketch = column_drawing.empty_section(width, depth)
    if i.spacer.is_pack:
        sketch.outline(centred_rectangle(0, width, b), OTHER_TIMBER)
    else:
        for y in (b / 2, -depth / 2):
            sketch.rectangle((0, y), width, t, OTHER_TIMBER)
        sketch.leader((0.8 * width, depth / 2), i.spacer.thickness, (3, 4))
    for x in edges:
        draw_cut(sketch, centred_rectangle(x, h, b))
    column_drawing.draw_axes(sketch, width, depth, width / 2)
    sketch.dimension((h, -depth / 2), (0, -depth / 2), i.shaft.h, 7)
    sketch.dimension((h, -depth / 2), (h + a, -depth / 2), i.a, -7)
    sketch.dimension((width, -b / 2), (width, b / 2), i.shaft.b, -8)
    return sketch
