from typing import NamedTuple

from apps.checktypes.inputs import Inputs, choice, part, quantity
from apps.checktypes.inputs.model import MISSING
from apps.checktypes.registry import check_type
from apps.checktypes.timber import fields
from apps.checktypes.timber.built_up import column_drawing
from apps.checktypes.timber.built_up import joint as joints
from apps.checktypes.timber.built_up.column_buckling import (
    BucklingLengths,
    PressedPart,
    shear_force,
    slenderness,
)
from apps.checktypes.timber.built_up.column_drawing import centred_rectangle
from apps.checktypes.timber.built_up.column_loads import (
    CentralLoading,
    Compression,
    verify_under_load,
)
from apps.checktypes.timber.built_up.column_nailing import warn_of_overlap
from apps.checktypes.timber.built_up.gamma import Flange, GammaSection, Part
from apps.checktypes.timber.built_up.joint import Joint, JointRows
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.drawing import draw_cut
from apps.checktypes.timber.fasteners import inputs as fastener_inputs
from apps.checktypes.timber.fasteners.plane_inputs import PlaneFastener
from apps.checktypes.timber.fasteners.shear_plane import Layer, ShearPlane
from apps.checktypes.timber.grades import Grade
from apps.checktypes.timber.material import Timber
from apps.engine.expressions import Expression, Quantity
from apps.engine.functions import PI, minimum, sqrt
from apps.engine.sheet import Sheet
from apps.engine.sketch import BOLD, OTHER_TIMBER, THIN, Sketch, moved, plain
from apps.engine.svg import Point
from apps.engine.units import MN, cm, kN, kNm2

SIDE_SHAPES = {"rectangle": "Rechteck", "half_round": "Halbrundholz"}
_RECTANGLE = {"type": ["rectangle"]}
_MOST_DRAWN_FASTENERS = 60


class Core(Inputs):
    b: Quantity = quantity("Breite", cm, help="Längs der Fuge.")
    h: Quantity = quantity("Höhe", cm, help="Quer zur Fuge.")
    grade: Grade = fields.grade()


class Side(Inputs):
    type: str = choice("Form", SIDE_SHAPES, default="rectangle")
    b: Quantity | None = quantity("Breite", cm, default=None, when=_RECTANGLE)
    h: Quantity | None = quantity("Höhe", cm, default=None, when=_RECTANGLE)
    d: Quantity | None = quantity("Durchmesser", cm, default=None, when={"type": ["half_round"]})
    grade: Grade = fields.grade()

    @property
    def is_half_round(self) -> bool:
        return self.type == "half_round"


class _Parts(BucklingLengths):
    sides: int = choice("Seitenteile", {1: "eines", 2: "zwei gleiche"}, default=2)
    service_class: int = fields.service_class()

    core: Core = part("Kern", Core, index="2", group="Kern")
    side: Side = part("Seitenteil", Side, index="1", group="Seitenteil")

    fastener: PlaneFastener = joints.fastener_field(group="Verbindungsmittel")
    joint: JointRows = joints.joint_field(group="Fuge")
    splitting_sensitive: bool = joints.splitting_sensitive()


class JointedColumnInputs(CentralLoading, _Parts):
    """The form takes the fields of the last base first."""

    example = {
        "l_ef_y": "3.5 m",
        "service_class": 1,
        "core": {"b": "8 cm", "h": "14 cm", "grade": "C24"},
        "side": {"b": "18 cm", "h": "6 cm", "grade": "C24"},
        "fastener": {"type": "nail", "d": "4.2 mm", "l": "120 mm"},
        "joint": {"s": "100 mm", "n_2": 2},
        "loads": [{"action": "permanent", "F": "45 kN"}, {"action": "imposed_A", "F": "40 kN"}],
    }

    method: str = fastener_inputs.method(group="Berechnung")


@check_type(
    "timber.built-up-column",
    "Mehrteiliger Druckstab ohne Spreizung",
    "Mittig gedrückte Stütze aus einem Kern und nachgiebig angeschlossenen Seitenteilen.",
    codes=TIMBER_CODES,
)
def jointed_column(sheet: Sheet, i: JointedColumnInputs, code: TimberCode) -> None:
    _require_side(sheet, i)
    sheet.heading("Baustoff und Querschnitt")
    side = Timber(sheet, code, i.side.grade, i.service_class, index="1", role="Seitenteil")
    core = Timber(sheet, code, i.core.grade, i.service_class, index="2", role="Kern")

    column = JointedColumn(i, side, core)
    loads = verify_under_load(core, i, column.verify)
    joints.verify_nailing([column.plane], splitting_sensitive=i.splitting_sensitive)

    sheet.note(
        "Alle Teile laufen ohne Stoß durch und werden an beiden Enden im Verhältnis ihrer "
        "Dehnsteifigkeiten E · A belastet."
    )
    if i.sides == 2:
        warn_of_overlap(column.plane)
    else:
        sheet.note(
            "Mit einem Seitenteil fehlt dem Querschnitt die doppelte Symmetrie, die "
            "DIN 1052, 10.5.3 voraussetzt."
        )
    sheet.system(_elevation(i, column.side_shape, loads), _section(i, column))


def _require_side(sheet: Sheet, i: JointedColumnInputs) -> None:
    side = i.side
    for name in ("d",) if side.is_half_round else ("b", "h"):
        sheet.require(getattr(side, name) is not None, MISSING, field=side.path_of(name))
    message = "In einem Halbrundholz ist nur eine Reihe möglich, in seiner Mitte."
    sheet.require(not side.is_half_round or i.joint.n_2 == 1, message, field=i.joint.n_2)


class Shape(NamedTuple):
    A: Quantity
    I_y: Quantity
    I_z: Quantity
    width: Quantity
    thickness: Quantity
    to_joint: Expression
    """From the centroid."""


def _rectangle(sheet: Sheet, b: Quantity, h: Quantity, index: str, name: str) -> Shape:
    A = sheet.step(f"A_{index}", b * h, f"Fläche, {name}")
    I_y = sheet.step(f"I_y_{index}", b * h**3 / 12, "Flächenmoment um y")
    I_z = sheet.step(f"I_z_{index}", h * b**3 / 12, "Flächenmoment um z")
    return Shape(A, I_y, I_z, b, h, h / 2)


def _side_shape(sheet: Sheet, side: Side) -> Shape:
    if not side.is_half_round:
        assert side.b is not None and side.h is not None
        return _rectangle(sheet, side.b, side.h, "1", "Seitenteil")
    assert side.d is not None
    r = sheet.step("r_1", side.d / 2, "Radius, Seitenteil", cm)
    A = sheet.step("A_1", PI * r**2 / 2, "Fläche")
    I_y = sheet.step("I_y_1", (PI / 8 - 8 / (9 * PI)) * r**4, "Flächenmoment um y")
    I_z = sheet.step("I_z_1", PI * r**4 / 8, "Flächenmoment um z")
    e = sheet.step("e_1", 4 * r / (3 * PI), "Schwerpunkt, von der Fuge", cm)
    return Shape(A, I_y, I_z, side.d, r, e)


class JointedColumn:
    """Prints what is the same under every load."""

    def __init__(self, i: JointedColumnInputs, side: Timber, core: Timber) -> None:
        self.side, self.core = side, core
        sheet = self.sheet = core.sheet
        self.clause = core.code.clause("jointed_column")
        outer = self.side_shape = _side_shape(sheet, i.side)
        inner = _rectangle(sheet, i.core.b, i.core.h, "2", "Kern")
        head, point = Layer("Seitenteil", side, outer.thickness), Layer("Kern", core, i.core.h)
        self.plane = ShearPlane(i.fastener, head, point, i.method)

        sheet.heading("Steifigkeiten")
        joint = Joint(self.plane, i.joint.s, i.joint.n_2)
        self.flange = Flange(side, outer.A, outer.I_y, outer.to_joint + inner.to_joint, joint)
        opposite = self.flange if i.sides == 2 else None
        self.section = GammaSection(i.l_ef_y, self.flange, Part(core, inner.A, inner.I_y), opposite)
        E_1, E_2 = side.E_0_mean, core.E_0_mean
        formula = i.sides * E_1 * outer.A + E_2 * inner.A
        self.EA = sheet.step("EA_tot", formula, "Dehnsteifigkeit", MN)
        formula = i.sides * E_1 * outer.I_z + E_2 * inner.I_z
        EI_z = sheet.step("EI_z", formula, "Biegesteifigkeit um z", kNm2)

        formula = i.l_ef_y * sqrt(self.EA / self.section.EI_ef)
        label = "Wirksame Schlankheit um y"
        self.lambda_ef = slenderness(sheet, "lambda_ef", formula, label, self.clause)
        l_ef_z = i.length_about_z(sheet)
        formula = l_ef_z * sqrt(self.EA / EI_z)
        self.lambda_z = slenderness(sheet, "lambda_z", formula, "Schlankheit um z")

    def verify(self, load: Compression) -> None:
        sheet = self.sheet
        k_c_y_1, N_1 = self._verify_part(load, self.side, "side", "Seitenteil")
        k_c_y_2, N_2 = self._verify_part(load, self.core, "core", "Kern")
        sheet.step("N_c_Rd", minimum(N_1, N_2), "Tragfähigkeit des Stabs gegen Knicken", kN)

        sheet.subheading("Fuge")
        k_c_y = sheet.step("k_c_y", minimum(k_c_y_1, k_c_y_2), "Kleinerer Knickbeiwert um y")
        F_v_Ed = self.section.fastener_force(self.flange, shear_force(load, self.lambda_ef, k_c_y))
        F_v_Rd = self.plane.capacity(load.design.k_mod)
        sheet.verify("fasteners", F_v_Ed, F_v_Rd, "Verbindungsmittel", clause=self.plane.clause)

    def _verify_part(
        self, load: Compression, timber: Timber, key: str, name: str
    ) -> tuple[Quantity, Quantity]:
        """Returns k_c about y, and the load on the column that the part allows."""
        sheet, E = self.sheet, timber.E_0_mean
        sheet.subheading(name)
        pressed = PressedPart(load.design_of(timber), load.creep, load.F_d * E / self.EA)
        k_c_y, k_c_z = pressed.verify_axes(
            self.lambda_ef, self.lambda_z, key=f"_{key}", title=f", {name}"
        )
        formula = minimum(k_c_y, k_c_z) * pressed.f_c_0_d * self.EA / E
        label = "Stablast, bei der dieses Teil ausgenutzt ist"
        return k_c_y, sheet.step(timber.symbol("N_c_Rd"), formula, label, kN)


def _elevation(i: JointedColumnInputs, side: Shape, loads: list[Quantity]) -> Sketch:
    l, h, t, s = plain(i.l_ef_y, i.core.h, side.thickness, i.joint.s)
    width = h + i.sides * t
    sketch = column_drawing.empty_elevation(width, i.l_ef_y)
    sketch.rectangle((t, 0), h, l)
    for x in [0, t + h][: i.sides]:
        sketch.rectangle((x, 0), t, l, OTHER_TIMBER)
    if (count := int(l / s)) <= _MOST_DRAWN_FASTENERS:
        for number in range(count):
            y = l / 2 + (number - (count - 1) / 2) * s
            for start, end in _fastener_ends(i, t):
                sketch.line([(start, y), (end, y)], THIN)
    sketch.leader((width, l / 2), i.joint.s, (4, 2))
    column_drawing.draw_system(sketch, width, i.l_ef_y, loads)
    return sketch


def _fastener_ends(i: JointedColumnInputs, t: float) -> list[tuple[float, float]]:
    """Across the column, from each side. One of unknown length is drawn to the core's middle."""
    h, length = i.core.h.value, i.fastener.length
    reach = t + h / i.sides if length is None else min(length.value, t + h)
    return [(0, reach), (h + 2 * t, h + 2 * t - reach)][: i.sides]


def _section(i: JointedColumnInputs, column: JointedColumn) -> Sketch:
    side = column.side_shape
    b, h, b_1, t = plain(i.core.b, i.core.h, side.width, side.thickness)
    width, depth = h + i.sides * t, max(b, b_1)
    sketch = column_drawing.empty_section(width, depth)
    draw_cut(sketch, centred_rectangle(t, h, b))
    left = _half_circle(t) if i.side.is_half_round else centred_rectangle(0, t, b_1)
    for outline in [left, [(width - x, y) for x, y in left]][: i.sides]:
        draw_cut(sketch, outline, OTHER_TIMBER)
    rows = int(i.joint.n_2)
    for row in range(rows):
        y = min(b, b_1) * ((row + 1) / (rows + 1) - 0.5)
        for start, end in _fastener_ends(i, t):
            sketch.line([(start, y), (end, y)], BOLD)

    shift = 0.0
    if i.sides == 1:
        shift = (column.flange.distance * column.side.E_0_mean * side.A / column.EA).value
    column_drawing.draw_axes(sketch, width, depth, t + h / 2 - shift)
    sketch.dimension((t, -depth / 2), (0, -depth / 2), side.thickness, 7)
    sketch.dimension((t, -depth / 2), (t + h, -depth / 2), i.core.h, -7)
    sketch.dimension((0, -b_1 / 2), (0, b_1 / 2), side.width, 8)
    sketch.dimension((width, -b / 2), (width, b / 2), i.core.b, -8)
    return sketch


def _half_circle(r: float) -> list[Point]:
    return [moved((r, 0), r, angle) for angle in range(90, 271, 6)]
