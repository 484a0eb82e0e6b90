from apps.checktypes.inputs import Inputs, part, quantity
from apps.checktypes.registry import check_type
from apps.checktypes.timber import fields
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.drawing import draw_cut
from apps.checktypes.timber.panels import Panel, PanelGrade
from apps.checktypes.timber.rules.sections import net_size
from apps.engine.expressions import Quantity
from apps.engine.functions import cos, sin
from apps.engine.sheet import Sheet
from apps.engine.sketch import AXIS, HIDDEN, OTHER_TIMBER, VOID, Sketch, plain, turned
from apps.engine.units import cm, deg, kN, mm


class TensionAtAngleInputs(Inputs):
    example = {
        "grade": {
            "base": "plywood",
            "f_t_0_k": "29 N/mm2",
            "f_t_90_k": "31 N/mm2",
            "f_v_k": "9.5 N/mm2",
        },
        "service_class": 1,
        "t": "24 mm",
        "b": "20 cm",
        "b_net": "17.6 cm",
        "N_d": "26 kN",
        "alpha": "35 deg",
        "load_duration": "medium",
    }

    grade: PanelGrade = part("Holzwerkstoff", PanelGrade, group="Baustoff")
    service_class: int = fields.service_class()

    t: Quantity = quantity("Plattendicke", mm, group="Querschnitt")
    b: Quantity = quantity("Breite", cm, help="Die Breite, die die Kraft trägt.")
    b_net: Quantity | None = quantity(
        "Restbreite", cm, default=None, blank="wie b", help="Nach Abzug der Löcher."
    )

    N_d: Quantity = quantity("Zugkraft", kN, sign="not_negative", group="Beanspruchung")
    alpha: Quantity = quantity(
        "Kraft-Faser-Winkel",
        deg,
        between=(0, 90),
        help="Zur Faser- oder Spanrichtung der Decklage.",
    )
    load_duration: str = fields.load_duration()


@check_type(
    "timber.tension-at-angle",
    "Holzwerkstoff: Zug schräg zur Faser",
    "Mittiger Zug in der Ebene von Sperrholz, OSB, Spanplatten oder Furnierschichtholz.",
    codes=TIMBER_CODES,
)
def tension_at_angle(sheet: Sheet, i: TensionAtAngleInputs, code: TimberCode) -> None:
    b_net = net_size(sheet, i.b_net, i.b, "Restbreite")
    sheet.system(_elevation(i), _cross_section(i, b_net))
    clause = code.clause("tension_at_angle")

    sheet.heading("Baustoff")
    panel = Panel(sheet, code, i.grade, i.service_class)
    design = panel.under(i.load_duration)
    f_t_0_d, f_t_90_d, f_v_d = design.f_t_0_d, design.f_t_90_d, design.f_v_d

    sheet.heading("Nachweise der Tragfähigkeit")
    A_net = sheet.step("A_net", b_net * i.t, "Nettoquerschnitt")
    sigma = sheet.step("sigma_t_alpha_d", i.N_d / A_net, "Zugspannung")
    across = f_t_0_d / f_t_90_d * sin(i.alpha) ** 2
    shear = f_t_0_d / f_v_d * sin(i.alpha) * cos(i.alpha)
    formula = 1 / (across + shear + cos(i.alpha) ** 2)
    k_alpha = sheet.step("k_alpha", formula, "Winkelbeiwert", clause=clause)
    sheet.verify("tension", sigma, k_alpha * f_t_0_d, "Zug unter Winkel", clause=clause)

    if i.grade.base == "LVL":
        sheet.warn("Der Nachweis gilt nur für Furnierschichtholz mit Querlagen.")
    sheet.note("Die Zugkraft wirkt mittig und in der Plattenebene.")
    sheet.note("Die Verbindungsmittel der Platte sind gesondert nachzuweisen.")


def _elevation(i: TensionAtAngleInputs) -> Sketch:
    width, alpha = plain(i.b, i.alpha)
    length = 2.3 * width
    sketch = Sketch("Ansicht", (length, width), (70, 30))
    sketch.rectangle((-length / 2, -width / 2), length, width, OTHER_TIMBER)
    sketch.line([(-length / 2, 0), (length / 2, 0)], AXIS)
    grain = [turned((end * width, 0), alpha) for end in (-0.4, 0.4)]
    sketch.line(grain, HIDDEN)
    sketch.label(grain[0], "Deckfaser", (-1, 0 if alpha > 20 else -2.5), "end")
    sketch.angle((0, 0), 0, alpha, "", 9)
    sketch.label((0, 0), i.alpha, (14, 2.5), "start")
    sketch.force((-length / 2, 0), 180, pulls=True)
    sketch.force((length / 2, 0), 0, i.N_d, pulls=True)
    sketch.dimension((-length / 2, -width / 2), (-length / 2, width / 2), i.b, 12)
    return sketch


def _cross_section(i: TensionAtAngleInputs, b_net: Quantity) -> Sketch:
    """All holes are drawn as one, at the edge, so that what is left has one dimension."""
    t, width, left = plain(i.t, i.b, b_net)
    sketch = Sketch("Querschnitt", (t, width), (12, 30))
    sketch.rectangle((0, 0), t, width, VOID)
    draw_cut(sketch, [(0, 0), (t, 0), (t, left), (0, left)], OTHER_TIMBER)
    sketch.dimension((0, 0), (t, 0), i.t, -6)
    sketch.dimension((t, 0), (t, left), b_net, -7)
    if b_net < i.b:
        sketch.leader((t / 2, (left + width) / 2), "Löcher", (-5, 2))
    return sketch
