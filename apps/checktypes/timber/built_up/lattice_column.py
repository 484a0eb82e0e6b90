import math
from typing import NamedTuple

from apps.checktypes.inputs import Inputs, choice, count, part, quantity
from apps.checktypes.registry import check_type
from apps.checktypes.timber import fields
from apps.checktypes.timber.built_up import column_drawing, joint
from apps.checktypes.timber.built_up.column_buckling import (
    BucklingLengths,
    PressedPart,
    rectangle_slenderness,
    require_bays,
    shear_force,
    slenderness,
)
from apps.checktypes.timber.built_up.column_drawing import centred_rectangle
from apps.checktypes.timber.built_up.column_loads import (
    CentralLoading,
    Compression,
    verify_under_load,
)
from apps.checktypes.timber.built_up.column_nailing import (
    FEWEST_NAILS,
    require_nails,
    warn_of_overlap,
)
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.drawing import draw_cut
from apps.checktypes.timber.fasteners import inputs as fastener_inputs
from apps.checktypes.timber.fasteners.plane_inputs import PlaneFastener
from apps.checktypes.timber.fasteners.shear_plane import (
    Layer,
    ShearPlane,
    verify_penetration,
    verify_thickness,
)
from apps.checktypes.timber.grades import Grade
from apps.checktypes.timber.material import Timber
from apps.engine.expressions import Quantity
from apps.engine.functions import arctan, maximum, minimum, sin, sqrt
from apps.engine.sheet import Sheet
from apps.engine.sketch import OTHER_TIMBER, Sketch, moved, plain
from apps.engine.svg import Point
from apps.engine.units import cm, kN, mm

LARGEST_CHORD_SLENDERNESS = 60


class Bracing(NamedTuple):
    label: str
    diagonals_per_bay: int
    slip_factor: int


BRACINGS = {
    "V": Bracing("V: nur Diagonalen", diagonals_per_bay=2, slip_factor=25),
    "N": Bracing("N: Diagonalen und Pfosten", diagonals_per_bay=1, slip_factor=50),
}


class Chord(Inputs):
    b: Quantity = quantity("Breite", cm)
    h: Quantity = quantity("Höhe", cm, help="In der Ebene der Vergitterung.")
    grade: Grade = fields.grade()


class Diagonal(Inputs):
    b: Quantity = quantity("Breite", cm)
    t: Quantity = quantity("Dicke", mm)
    n: Quantity = count("Anzahl der Bretter", between=(1, 2), default=2, help="Eines je Seite.")
    grade: Grade = fields.grade()


class _Parts(BucklingLengths):
    h: Quantity = quantity("Achsabstand der Gurte", cm)
    l_1: Quantity = quantity("Knotenabstand", cm, help="An einem Gurt gemessen.")
    bracing: str = choice(
        "Vergitterung", {key: each.label for key, each in BRACINGS.items()}, default="V"
    )
    service_class: int = fields.service_class()

    chord: Chord = part("Gurt", Chord, index="f", group="Gurt")
    diagonal: Diagonal = part("Diagonale", Diagonal, index="D", group="Diagonale")

    fastener: PlaneFastener = joint.fastener_field(group="Verbindungsmittel")
    n_fasteners: Quantity = count(
        "Nägel je Anschluss", symbol="n", help="An einem Ende der Diagonale, alle Bretter zusammen."
    )
    splitting_sensitive: bool = joint.splitting_sensitive()


class LatticeColumnInputs(CentralLoading, _Parts):
    """The form takes the fields of the last base first."""

    example = {
        "l_ef_y": "5.4 m",
        "l_ef_z": "3.6 m",
        "h": "50 cm",
        "l_1": "90 cm",
        "service_class": 1,
        "chord": {"b": "14 cm", "h": "8 cm", "grade": "C24"},
        "diagonal": {"b": "10 cm", "t": "40 mm", "grade": "C24"},
        "fastener": {"type": "nail", "d": "2.8 mm", "l": "80 mm"},
        "n_fasteners": 12,
        "loads": [{"action": "permanent", "F": "30 kN"}, {"action": "snow", "F": "35 kN"}],
    }

    method: str = fastener_inputs.method(group="Berechnung")


@check_type(
    "timber.lattice-column",
    "Gitterstab",
    "Mittig gedrückte Stütze aus zwei Gurten mit aufgenagelter V- oder N-Vergitterung.",
    codes=TIMBER_CODES,
)
def lattice_column(sheet: Sheet, i: LatticeColumnInputs, code: TimberCode) -> None:
    _refuse_what_the_rule_does_not_cover(sheet, i)
    sheet.heading("Baustoff")
    chord = Timber(sheet, code, i.chord.grade, i.service_class, role="Gurte")
    diagonal = Timber(sheet, code, i.diagonal.grade, i.service_class, index="D", role="Diagonalen")
    head, point = Layer("Diagonale", diagonal, i.diagonal.t), Layer("Gurt", chord, i.chord.b)
    plane = ShearPlane(i.fastener, head, point, i.method)

    lattice = Lattice(i, chord, diagonal, plane)
    loads = verify_under_load(chord, i, lattice.verify)

    sheet.heading("Konstruktive Regeln")
    verify_penetration([plane])
    verify_thickness([plane], splitting_sensitive=i.splitting_sensitive)
    limits = {"Zwischen den Knoten": lattice.lambda_1 <= LARGEST_CHORD_SLENDERNESS}
    clause = code.clause("lattice_column")
    sheet.verify_limits("slenderness_chord", "Schlankheit des Gurts", limits, clause=clause)
    _state_scope(sheet, i, plane)
    sheet.system(_elevation(i, lattice.theta, loads), _section(i))


def _refuse_what_the_rule_does_not_cover(sheet: Sheet, i: LatticeColumnInputs) -> None:
    require_bays(sheet, i.l_ef_y, i.l_1)
    sheet.require(i.h > i.chord.h, "Der Achsabstand muss größer als die Gurthöhe sein.", field=i.h)
    require_nails(sheet, i.fastener)
    message = f"Jedes Brett braucht an jedem Ende mindestens {FEWEST_NAILS} Nägel."
    sheet.require(i.n_fasteners >= FEWEST_NAILS * i.diagonal.n, message, field=i.n_fasteners)


class Lattice:
    """Prints what is the same under every load."""

    def __init__(
        self, i: LatticeColumnInputs, chord: Timber, diagonal: Timber, plane: ShearPlane
    ) -> None:
        self.i, self.diagonal, self.plane = i, diagonal, plane
        sheet, bracing = chord.sheet, BRACINGS[i.bracing]
        self.sheet, self.clause = sheet, chord.code.clause("lattice_column")

        sheet.heading("Geometrie")
        self.A_f = sheet.step("A_f", i.chord.b * i.chord.h, "Fläche eines Gurts")
        boards = i.diagonal
        self.A_D = sheet.step("A_D", boards.n * boards.b * boards.t, "Fläche einer Diagonale")
        slope = arctan(bracing.diagonals_per_bay * i.h / i.l_1)
        self.theta = sheet.step("theta", slope, "Winkel zwischen Diagonale und Gurt")
        l_D = sheet.step("l_D", i.h / sin(self.theta), "Länge einer Diagonale", cm)
        l_ef_z = i.length_about_z(sheet)

        sheet.heading("Steifigkeiten")
        joints = i.l_ef_y**2 * i.n_fasteners * plane.K_u * sin(2 * self.theta)
        formula = bracing.slip_factor * i.h * chord.E_0_mean * self.A_f / joints
        mu = sheet.step("mu", formula, "Nachgiebigkeit der Anschlüsse", clause=self.clause)
        rigid = sheet.step("lambda_tot", 2 * i.l_ef_y / i.h, "Schlankheit bei starrem Verbund")
        formula = rigid * maximum(sqrt(1 + mu), 1.05)
        label = "Wirksame Schlankheit um y"
        self.lambda_ef = slenderness(sheet, "lambda_ef", formula, label, self.clause)
        formula = rectangle_slenderness(l_ef_z, i.chord.b)
        self.lambda_z = slenderness(sheet, "lambda_z", formula, "Schlankheit um z")
        formula = rectangle_slenderness(i.l_1, i.chord.h)
        self.lambda_1 = sheet.step("lambda_1", formula, "Gurt zwischen den Knoten")
        formula = rectangle_slenderness(l_D, minimum(boards.t, boards.b))
        self.lambda_D = slenderness(sheet, "lambda_D", formula, "Ein Brett der Diagonale")

    def verify(self, load: Compression) -> None:
        sheet = self.sheet
        sheet.subheading("Gurte")
        chords = PressedPart(load.design, load.creep, load.F_d / (2 * self.A_f))
        k_c_y, _ = chords.verify_axes(self.lambda_ef, self.lambda_z)
        chords.verify_buckling("buckling_chord", "Knicken zwischen den Knoten", self.lambda_1, "1")

        sheet.subheading("Diagonalen")
        V_d = shear_force(load, self.lambda_ef, k_c_y)
        D_d = sheet.step("D_d", V_d / sin(self.theta), "Diagonalkraft, Zug oder Druck", kN)
        self._verify_diagonal(load, D_d)

        sheet.subheading("Nägel")
        F_v_Ed = sheet.step("F_v_Ed", D_d / self.i.n_fasteners, "Kraft je Nagel", kN)
        F_v_Rd = self.plane.capacity(load.design.k_mod)
        sheet.verify("fasteners", F_v_Ed, F_v_Rd, "Verbindungsmittel", clause=self.plane.clause)

    def _verify_diagonal(self, load: Compression, D_d: Quantity) -> None:
        sheet, design = self.sheet, load.design_of(self.diagonal)
        boards = PressedPart(design, load.creep, D_d / self.A_D)
        boards.verify_buckling("buckling_diagonal", "Knicken der Diagonale", self.lambda_D, "D")
        sigma = sheet.step("sigma_t_0_d_D", D_d / self.A_D, "Zugspannung")
        title, clause = "Zug in der Diagonale", design.code.clause("tension")
        sheet.verify("tension_diagonal", sigma, design.f_t_0_d, title, clause=clause)


def _state_scope(sheet: Sheet, i: LatticeColumnInputs, plane: ShearPlane) -> None:
    sheet.note(
        "Die Gurte sind an beiden Stabenden miteinander verbunden und je zur Hälfte belastet. "
        "Die Achsen der Diagonalen treffen sich auf den Gurtachsen."
    )
    if i.bracing == "N":
        sheet.note(
            "Die Pfosten haben den Querschnitt der Diagonalen und je Anschluss mindestens "
            "n · sin θ Nägel."
        )
    if i.diagonal.n == 1:
        sheet.warn("Die einseitige Vergitterung verdreht die Gurte; das ist nicht nachgewiesen.")
    else:
        warn_of_overlap(plane)
    joint.skip_spacings(sheet)


def _elevation(i: LatticeColumnInputs, theta: Quantity, loads: list[Quantity]) -> Sketch:
    l, h, l_1, h_f, b_D = plain(i.l_ef_y, i.h, i.l_1, i.chord.h, i.diagonal.b)
    width, left, right = h + h_f, h_f / 2, h + h_f / 2
    sketch = column_drawing.empty_elevation(width, i.l_ef_y)
    for x in (0, h):
        sketch.rectangle((x, 0), h_f, l)

    def board(start: Point, end: Point) -> None:
        across = math.degrees(math.atan2(end[1] - start[1], end[0] - start[0])) + 90
        corners = [(start, -1), (start, 1), (end, 1), (end, -1)]
        sketch.outline([moved(at, side * b_D / 2, across) for at, side in corners], OTHER_TIMBER)

    bays = min(math.floor(round(l / l_1, 6)), column_drawing.MOST_DRAWN_BAYS)
    nodes = [(l - bays * l_1) / 2 + bay * l_1 for bay in range(bays + 1)]
    for y in nodes[:-1]:
        if i.bracing == "V":
            board((right, y), (left, y + l_1 / 2))
            board((left, y + l_1 / 2), (right, y + l_1))
        else:
            board((right, y), (left, y + l_1))
            board((left, y + l_1), (right, y + l_1))
    for y in (0, l - b_D):
        sketch.rectangle((0, y), width, b_D, OTHER_TIMBER)
    sketch.dimension((width, nodes[1]), (width, nodes[2]), i.l_1, -7)
    sketch.label((width, 0), theta, (2.5, 2), "start")
    column_drawing.draw_system(sketch, width, i.l_ef_y, loads)
    return sketch


def _section(i: LatticeColumnInputs) -> Sketch:
    h, h_f, b_f, t = plain(i.h, i.chord.h, i.chord.b, i.diagonal.t)
    width, depth = h + h_f, b_f + 2 * t
    sketch = column_drawing.empty_section(width, depth)
    for x in (0, h):
        draw_cut(sketch, centred_rectangle(x, h_f, b_f))
    for y in [b_f / 2, -depth / 2][: int(i.diagonal.n)]:
        sketch.rectangle((0, y), width, t, OTHER_TIMBER)
    column_drawing.draw_axes(sketch, width, depth, width / 2)
    sketch.dimension((h_f / 2, -depth / 2), (h + h_f / 2, -depth / 2), i.h, -7)
    sketch.dimension((0, depth / 2), (h_f, depth / 2), i.chord.h, 4)
    sketch.dimension((width, -b_f / 2), (width, b_f / 2), i.chord.b, -8)
    sketch.leader((0.8 * width, depth / 2), i.diagonal.t, (3, 4))
    return sketch
