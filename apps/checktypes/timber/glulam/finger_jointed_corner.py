from collections.abc import Callable
from itertools import pairwise

from apps.checktypes.inputs import Inputs, count, number, quantity
from apps.checktypes.refusals import require_compression
from apps.checktypes.registry import check_type
from apps.checktypes.timber import fields
from apps.checktypes.timber.codes import DIN1052, EC5_DE, TIMBER_CODES, TimberCode
from apps.checktypes.timber.drawing import rectangle_section
from apps.checktypes.timber.grades import GRADES, Grade
from apps.checktypes.timber.material import Timber
from apps.checktypes.timber.rules.angle import joint_face_strength
from apps.checktypes.timber.rules.glued_joints import (
    require_sheltered,
    shear_force_field,
    verify_shear_if_given,
    warn_of_gluing,
)
from apps.checktypes.timber.rules.sections import Rectangle
from apps.engine.expressions import Quantity
from apps.engine.functions import cos, magnitude, minimum
from apps.engine.sheet import Sheet
from apps.engine.sketch import (
    BOLD,
    HIDDEN,
    LOAD_COLOR,
    OTHER_TIMBER,
    TIMBER,
    Sketch,
    moved,
    plain,
    sketch_around,
)
from apps.engine.svg import Point
from apps.engine.units import N_mm2, cm, deg, kN, kNm, mm

DEEPEST_UNWEAKENED = 300 * mm
CLASSES_WITHOUT_KNOT_LOSS = ("GL20", "GL22", "GL24")
NEXT_LOWER_CLASS = {"GL28": "GL24", "GL32": "GL28", "GL36": "GL32"}


class FingerJointedCornerInputs(Inputs):
    example = {
        "b": "16 cm",
        "h": "100 cm",
        "grade": "GL28h",
        "service_class": 1,
        "inclination": "15 deg",
        "n_joints": 2,
        "N_d": "-110 kN",
        "M_y_d": "-160 kNm",
        "V_d": "65 kN",
        "load_duration": "short",
        "k_c": 0.7,
    }

    b: Quantity = quantity("Breite", cm, group="Querschnitt am Stoß")
    h: Quantity = quantity("Höhe", cm, help="Rechtwinklig zur Faser gemessen.")
    grade: Grade = fields.grade(help="Die eingebaute Klasse; Äste im Stoß mindert der Nachweis ab.")
    service_class: int = fields.service_class()

    inclination: Quantity = quantity(
        "Neigung des Riegels", deg, symbol="beta", between=(-30, 90), group="Ecke"
    )
    column_tilt: Quantity = quantity(
        "Neigung des Stiels",
        deg,
        symbol="delta",
        between=(-45, 90),
        default="0 deg",
        help="Gegen die Lotrechte, nach innen positiv.",
    )
    n_joints: Quantity = count(
        "Anzahl der Stöße", symbol="n", between=(1, 2), help="2 bedeutet: mit Zwischenstück."
    )

    N_d: Quantity = quantity(
        "Normalkraft",
        kN,
        sign="any",
        help="Druck negativ.",
        group="Beanspruchung am ungünstigeren Stoß",
    )
    M_y_d: Quantity = quantity("Moment", kNm, sign="any", help="Schließendes Moment negativ.")
    V_d: Quantity | None = shear_force_field()
    load_duration: str = fields.load_duration()
    k_c: Quantity = number(
        "Knickbeiwert in Rahmenebene", help="1 nur bei Schnittgrößen nach Theorie II. Ordnung."
    )


@check_type(
    "timber.finger-jointed-corner",
    "Rahmenecke mit Universalkeilzinkenverbindung",
    "Brettschichtholz unter schließendem Moment, mit oder ohne Zwischenstück.",
    codes=TIMBER_CODES,
)
def finger_jointed_corner(sheet: Sheet, i: FingerJointedCornerInputs, code: TimberCode) -> None:
    _refuse_what_the_rule_does_not_cover(sheet, i)
    clause = code.clause("large_finger_joint")

    sheet.heading("Baustoff")
    timber = Timber(sheet, code, i.grade, i.service_class, kinds=("glulam",))
    if not i.grade.base.startswith(CLASSES_WITHOUT_KNOT_LOSS):
        LOWER_FOR_KNOTS[code](timber, clause)
    design = timber.under(i.load_duration)
    f_m_d, f_c_0_d = design.f_m_d, design.f_c_0_d

    sheet.heading("Geometrie")
    half_turn = (90 * deg - i.inclination - i.column_tilt) / (2 * i.n_joints)
    alpha = sheet.step("alpha", half_turn, "Kraft-Faser-Winkel im Stoß")
    sheet.system(_elevation(i, alpha), rectangle_section(i.b, i.h))
    section = Rectangle(sheet, i.b, i.h)
    A, W_y = section.A, section.W_y
    if is_deep := i.h > DEEPEST_UNWEAKENED:
        A = sheet.step("A_net", 0.8 * A, "Fläche im Stoß", clause=clause, because=is_deep)
        W_y = sheet.step("W_y_net", 0.8 * W_y, "Widerstandsmoment im Stoß", clause=clause)

    sheet.heading("Nachweise der Tragfähigkeit")
    sheet.subheading("Druck an der inneren Ecke")
    sigma_c = sheet.step("sigma_c_0_d", magnitude(i.N_d) / A, "Druckspannung")
    sigma_m = sheet.step("sigma_m_y_d", magnitude(i.M_y_d) / W_y, "Biegespannung")
    f_c_alpha_d = joint_face_strength(design, alpha, design.f_v_d, clause=clause)
    ratio = f_c_0_d / f_c_alpha_d * (sigma_c / (i.k_c * f_c_0_d) + sigma_m / f_m_d)
    sheet.verify("finger_joint", ratio, 1, "Keilzinkenstoß", clause=clause)
    verify_shear_if_given(design, section, i.V_d)
    _state_conditions(sheet, i)


def _refuse_what_the_rule_does_not_cover(sheet: Sheet, i: FingerJointedCornerInputs) -> None:
    require_sheltered(sheet, i.service_class)
    message = "Für ein öffnendes (positives) Moment enthält die Norm keinen Nachweis."
    sheet.require(i.M_y_d <= 0, message, field=i.M_y_d)
    require_compression(sheet, i.N_d)
    sheet.require(i.k_c <= 1, "Der Knickbeiwert darf höchstens 1 sein.", field=i.k_c)
    message = "Die Neigungen von Riegel und Stiel müssen zusammen unter 90° bleiben."
    sheet.require(i.inclination + i.column_tilt < 90 * deg, message, field=i.inclination)


def _lower_by_a_share(timber: Timber, clause: str) -> None:
    for name in ("f_m_k", "f_c_0_k"):
        lowered = 0.85 * getattr(timber, name)
        label = "Abgemindert für Äste im Stoß"
        setattr(timber, name, timber.sheet.step(f"{name}_red", lowered, label, clause=clause))


def _lower_by_a_class(timber: Timber, clause: str) -> None:
    sheet, built = timber.sheet, timber.grade.base
    lower = NEXT_LOWER_CLASS[built[:-1]] + built[-1]
    row = GRADES[timber.code.id][lower]
    facts = sheet.facts(f"Wegen der Äste: {lower}", row.source)
    for name in ("f_m_k", "f_c_0_k", "f_c_90_k"):
        tabulated, entered = row.values[name] * N_mm2, getattr(timber.grade, name)
        if entered is None:
            lowered = facts.add(f"{name}_red", tabulated)
        else:
            smaller = minimum(entered, facts.add(f"{name}_tab", tabulated))
            lowered = sheet.step(f"{name}_red", smaller, "Kleinerer Wert", clause=clause)
        setattr(timber, name, lowered)


LOWER_FOR_KNOTS: dict[TimberCode, Callable[[Timber, str], None]] = {
    EC5_DE: _lower_by_a_share,
    DIN1052: _lower_by_a_class,
}
"""Each replaces strengths of the timber, so that its design values follow from the lower ones."""


def _state_conditions(sheet: Sheet, i: FingerJointedCornerInputs) -> None:
    if i.k_c == 1:
        sheet.note("Mit k_c = 1 müssen die Schnittgrößen nach Theorie II. Ordnung ermittelt sein.")
    else:
        sheet.note("Der Knickbeiwert k_c ist aus dem Stabilitätsnachweis des Rahmens übernommen.")
    sheet.warn(
        "Windsog kann die Ecke in einer anderen Kombination öffnen. Dann entsteht Querzug im "
        "Stoß, den dieser Nachweis nicht erfasst."
    )
    sheet.warn("Die innere Ecke ist gegen seitliches Ausweichen zu halten.")
    warn_of_gluing(sheet)


def _elevation(i: FingerJointedCornerInputs, alpha: Quantity) -> Sketch:
    h, slope, tilt, half_turn, joint = plain(
        i.h, i.inclination, i.column_tilt, alpha, i.h / cos(alpha)
    )
    rise = 90 - tilt
    # The cuts across the frame, each from the inner to the outer edge, from column to rafter.
    inner: Point = (0, 0)
    foot = moved(inner, -1.2 * h, rise)
    cuts = [
        (foot, moved(foot, h, rise + 90)),
        (inner, moved(inner, joint, rise + 90 - half_turn)),
    ]
    if i.n_joints == 2:
        inner = moved(inner, 0.4 * h, rise - 2 * half_turn)
        cuts.append((inner, moved(inner, joint, slope + 90 + half_turn)))
    tip = moved(inner, 1.6 * h, slope)
    cuts.append((tip, moved(tip, h, slope + 90)))

    sketch = sketch_around("Rahmenecke", [point for cut in cuts for point in cut], (80, 55))
    for first, second in pairwise(cuts):
        is_between = first is not cuts[0] and second is not cuts[-1]
        sketch.outline([*first, *reversed(second)], OTHER_TIMBER if is_between else TIMBER)
    for cut in cuts[1:-1]:
        sketch.line(cut, BOLD)

    sketch.dimension(*cuts[0], i.h, 6)
    sketch.line([(0, 0), moved((0, 0), h, rise + 90)], HIDDEN)
    sketch.angle((0, 0), rise + 90 - half_turn, rise + 90, alpha, 1.05 * joint * sketch.scale)
    sketch.line([inner, moved(inner, 1.7 * h, 0)], HIDDEN)
    sketch.angle(inner, 0, slope, i.inclination, 1.6 * h * sketch.scale)
    if tilt:
        sketch.label(foot, i.column_tilt, (3, 0), "start")
    forces = [force for force in (i.N_d, i.M_y_d, i.V_d) if force is not None]
    for row, force in enumerate(forces):
        sketch.label(
            (max(inner[0], foot[0]), foot[1] + 0.3 * h),
            force,
            (14, 8 - 4 * row),
            "start",
            LOAD_COLOR,
        )
    return sketch
