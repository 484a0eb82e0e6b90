from apps.checktypes.inputs import Inputs, count, part, quantity
from apps.checktypes.registry import check_type
from apps.checktypes.timber import fields
from apps.checktypes.timber.beam_parts import Beam
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.fasteners.axial_screw import (
    AxialScrew,
    least_mode,
    row_width,
    warn_of_single_screw,
)
from apps.checktypes.timber.fasteners.axial_screw_drawing import draw_screw, screws_caption
from apps.checktypes.timber.fasteners.axial_screw_inputs import FullThreadScrew
from apps.checktypes.timber.fasteners.drawing import centred_row, dimension_row
from apps.checktypes.timber.material import Design, Timber
from apps.checktypes.timber.rules.splitting import UNSPLIT_DEPTH_SHARE
from apps.engine.expressions import Quantity
from apps.engine.sheet import Sheet
from apps.engine.sketch import OTHER_TIMBER, TIMBER, Sketch, plain
from apps.engine.units import kN, mm

NAMES = {"upper": "Oberer Träger", "lower": "Unterer Träger"}
PLACES = {"upper": "im oberen Träger", "lower": "im unteren Träger"}


class CrossingBeam(Beam):
    l_ef: Quantity = quantity("Gewindelänge im Holz", mm, help="Von der Kontaktfläche aus.")
    n: Quantity = count("Schrauben über die Breite")


class ScrewHangerInputs(Inputs):
    example = {
        "F_d": "30 kN",
        "load_duration": "medium",
        "service_class": 1,
        "upper": {"b": "16 cm", "h": "28 cm", "grade": "GL24h", "l_ef": "210 mm", "n": 2},
        "lower": {"b": "14 cm", "h": "20 cm", "grade": "C24", "l_ef": "190 mm", "n": 2},
        "fastener": {
            "type": "screw",
            "d": "8 mm",
            "l": "400 mm",
            "f_ax_k": "11 N/mm2",
            "f_tens_k": "20 kN",
        },
    }

    upper: CrossingBeam = part(NAMES["upper"], CrossingBeam, index="o", group=NAMES["upper"])
    lower: CrossingBeam = part(NAMES["lower"], CrossingBeam, index="u", group=NAMES["lower"])
    fastener: FullThreadScrew = part("Schraube", FullThreadScrew, group="Schraube")

    F_d: Quantity = quantity("Angehängte Kraft", kN, sign="not_negative", group="Beanspruchung")
    load_duration: str = fields.load_duration()
    service_class: int = fields.service_class()

    @property
    def beams(self) -> dict[str, CrossingBeam]:
        return {"upper": self.upper, "lower": self.lower}


@check_type(
    "timber.screw-hanger",
    "Abhängung mit Vollgewindeschrauben",
    "Ein Träger hängt an lotrechten Schrauben unter einem anderen, der ihn rechtwinklig kreuzt.",
    codes=TIMBER_CODES,
)
def screw_hanger(sheet: Sheet, i: ScrewHangerInputs, code: TimberCode) -> None:
    screw = AxialScrew(sheet, code, i.fastener)
    for role, beam in i.beams.items():
        message = "Das Gewinde ist länger, als der Träger hoch ist."
        sheet.require(beam.l_ef <= beam.h, message, field=beam.l_ef)
        screw.require_thread(beam.l_ef, PLACES[role], field=beam.l_ef)
    screw.require_within_thread(i.upper.l_ef + i.lower.l_ef, field=i.fastener.threaded)

    sheet.heading("Baustoff")
    timbers = {
        role: Timber(sheet, code, beam.grade, i.service_class, index=index, role=NAMES[role])
        for (role, beam), index in zip(i.beams.items(), "ou", strict=True)
    }
    k_mod = timbers["upper"].k_mod(i.load_duration)

    sheet.heading("Nachweise der Tragfähigkeit")
    modes = {}
    for role, beam in i.beams.items():
        sheet.subheading(f"Gewinde {PLACES[role]}")
        capacity = screw.thread(Design(timbers[role], k_mod), beam.l_ef)
        sheet.publish(f"F_ax_{role}_Rd", capacity)
        modes[f"Herausziehen {PLACES[role]}"] = capacity
    sheet.subheading("Stahl der Schraube")
    modes["Zugbruch der Schraube"] = screw.steel()

    sheet.subheading("Tragfähigkeit der Verbindung")
    F_ax_Rd = least_mode(sheet, modes)
    n = sheet.step("n", i.upper.n * i.lower.n, "Anzahl der Schrauben")
    n_ef = screw.effective_number(n)
    F_ax_Ed = sheet.step("F_ax_Ed", i.F_d / n_ef, "Kraft je wirksamer Schraube")
    F_Rd = sheet.step("F_Rd", n_ef * F_ax_Rd, "Tragfähigkeit")
    sheet.verify("fasteners", i.F_d, F_Rd, "Schrauben", clause=code.clause("axial_screw"))

    sheet.heading("Konstruktive Regeln")
    pitch = screw.crossing_pitch if n > 1 else None
    _verify_geometry(screw, i, timbers, pitch)
    if i.fastener.l > i.upper.h + i.lower.h:
        sheet.warn("Die Schrauben sind länger, als beide Träger zusammen hoch sind.")
    if n == 1:
        warn_of_single_screw(sheet)
    sheet.skip("Träger", "Sie sind mit ihren Nettoquerschnitten gesondert nachzuweisen.")
    sheet.system(_section(i, "upper", pitch, F_ax_Ed), _section(i, "lower", pitch, F_ax_Ed))


def _verify_geometry(
    screw: AxialScrew, i: ScrewHangerInputs, timbers: dict[str, Timber], pitch: Quantity | None
) -> None:
    sheet, code = screw.sheet, screw.code
    a_1_CG, a_2_CG = screw.a_1_CG, screw.a_2_CG
    clause = code.clause("axial_screw_distances")
    for role, beam in i.beams.items():
        width = row_width(beam.n, pitch, a_2_CG)
        b_req = sheet.step(timbers[role].symbol("b_req"), width, "Erforderliche Breite", mm)
        limit, title = {NAMES[role]: beam.b >= b_req}, f"Abstände {PLACES[role]}"
        sheet.verify_limits(f"width_{role}", title, limit, clause=clause)

    depths = {
        NAMES[role]: beam.l_ef >= UNSPLIT_DEPTH_SHARE * beam.h for role, beam in i.beams.items()
    }
    screw.verify_anchorage_depth(depths)
    sheet.skip("Endabstand", f"Endet ein Träger am Anschluss, sind {a_1_CG} einzuhalten.")


def _section(i: ScrewHangerInputs, role: str, pitch: Quantity | None, F_ax_Ed: Quantity) -> Sketch:
    """One beam is cut, and the other is seen from its side. The joint lies at y = 0."""
    cut, is_upper = i.beams[role], role == "upper"
    up = 1 if is_upper else -1
    b, h, l_ef, other_depth = plain(cut.b, cut.h, cut.l_ef, (i.lower if is_upper else i.upper).h)
    xs = centred_row(cut.n, pitch)
    half = max(0.9 * i.upper.b.value, 0.9 * i.lower.b.value, 1.1 * xs[-1])
    sketch = Sketch(f"Schnitt, {NAMES[role]}", (2 * half, h + other_depth), (44, 52))

    pens = (TIMBER, OTHER_TIMBER) if is_upper else (OTHER_TIMBER, TIMBER)
    sketch.rectangle((-b / 2, 0), b, up * h, pens[0])
    sketch.rectangle((-half, 0), 2 * half, -up * other_depth, pens[1])
    l_ef_o, l_ef_u, d = plain(i.upper.l_ef, i.lower.l_ef, i.fastener.d)
    for x in xs:
        draw_screw(sketch, (x, -l_ef_u), 90, d, l_ef_u + l_ef_o)

    sketch.dimension((-b / 2, up * h), (b / 2, up * h), cut.b, up * 5)
    beyond = up * (h + sketch.on_paper(8))
    dimension_row(sketch, (xs[0], beyond), (xs[-1], beyond), cut.n, pitch, up * 3)
    sketch.dimension((-b / 2, 0), (-b / 2, up * h), cut.h, up * 5)
    sketch.dimension((b / 2, 0), (b / 2, up * l_ef), cut.l_ef, -up * 6)
    if is_upper:
        sketch.force((0, -other_depth), -90, i.F_d, pulls=True)
    else:
        sketch.force((xs[-1], l_ef_o), 90, pulls=True)
        sketch.load_labels((xs[-1], other_depth), [F_ax_Ed], (1.5, 3), "start")
        number = int(i.upper.n) * int(i.lower.n)
        sketch.label((0, -h), screws_caption(number, i.fastener), (0, -16))
    return sketch
