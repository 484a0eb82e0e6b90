from apps.checktypes.fastener_series import Counts
from apps.checktypes.inputs import Inputs, count, flag, part, quantity
from apps.checktypes.registry import check_type
from apps.checktypes.series import Series
from apps.checktypes.timber import fields
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.fasteners.axial_screw import (
    AxialScrew,
    least_mode,
    row_width,
    with_friction,
)
from apps.checktypes.timber.fasteners.axial_screw_drawing import draw_screw, screws_caption
from apps.checktypes.timber.fasteners.axial_screw_inputs import (
    FullThreadScrew,
    friction,
    inclination,
)
from apps.checktypes.timber.fasteners.drawing import (
    MOST_DRAWN_FASTENERS,
    centred_row,
    dimension_row,
)
from apps.checktypes.timber.fasteners.net_section import net_depth, one_sided_factor, verify_tension
from apps.checktypes.timber.grades import Grade
from apps.checktypes.timber.material import Design, Timber
from apps.engine.expressions import Operand, Quantity
from apps.engine.functions import cos, maximum, minimum, sin
from apps.engine.sheet import Sheet
from apps.engine.sketch import LOAD_COLOR, OTHER_TIMBER, Sketch, moved, plain
from apps.engine.units import cm, cm2, kN, mm

NAMES = {"side": "Seitenholz", "middle": "Mittelholz"}


class SplicedPiece(Inputs):
    b: Quantity = quantity("Dicke", cm)
    h: Quantity = quantity("Höhe", cm, help="Die Breite der Kontaktfläche.")
    grade: Grade = fields.grade()
    l_ef: Quantity | None = quantity(
        "Gewindelänge im Holz",
        mm,
        default=None,
        blank="aus der Geometrie",
        help="Bei versenkten Köpfen oder einem Schaftstück ohne Gewinde.",
    )


class ScrewedSpliceInputs(Inputs):
    example = {
        "N_d": "60 kN",
        "load_duration": "medium",
        "service_class": 1,
        "n_1": 5,
        "n_2": 3,
        "side": {"b": "6 cm", "h": "16 cm", "grade": "C24"},
        "middle": {"b": "14 cm", "h": "16 cm", "grade": "C24"},
        "fastener": {
            "type": "screw",
            "d": "8 mm",
            "l": "180 mm",
            "f_ax_k": "12 N/mm2",
            "f_tens_k": "20 kN",
        },
    }

    n_1: Quantity = count(
        "Anzahl hintereinander", help="Je Seitenholz und Stoßhälfte.", group="Stoß"
    )
    n_2: Quantity = count("Anzahl nebeneinander")
    alpha: Quantity = inclination("Zwischen Schraubenachse und Faser.")
    mu: Quantity = friction()

    side: SplicedPiece = part("Seitenholz", SplicedPiece, index="1", group="Seitenholz (Holz 1)")
    middle: SplicedPiece = part("Mittelholz", SplicedPiece, index="2", group="Mittelholz (Holz 2)")
    fastener: FullThreadScrew = part("Schraube", FullThreadScrew, group="Schraube")

    N_d: Quantity = quantity(
        "Zugkraft",
        kN,
        sign="not_negative",
        help="Im Mittelholz; kein Druck.",
        group="Beanspruchung",
    )
    load_duration: str = fields.load_duration()
    service_class: int = fields.service_class()

    use_approval_n_ef: bool = flag(
        "Wirksame Anzahl nach Zulassung",
        help="Mindestens 0,9 · n, wie es viele Zulassungen für geneigte Schrauben angeben.",
        group="Berechnung",
    )

    @property
    def pieces(self) -> dict[str, SplicedPiece]:
        return {"side": self.side, "middle": self.middle}


def _counts(i: ScrewedSpliceInputs) -> dict[str, Series]:
    return Counts(faces=2).offer(i.n_2, along=True, across=True)


@check_type(
    "timber.screwed-tension-splice",
    "Zugstoß mit geneigten Vollgewindeschrauben",
    "Mittelholz zwischen zwei Holzlaschen, mit parallelen Schrauben, die auf Zug tragen.",
    codes=TIMBER_CODES,
    sizing=_counts,
)
def screwed_tension_splice(sheet: Sheet, i: ScrewedSpliceInputs, code: TimberCode) -> None:
    screw = AxialScrew(sheet, code, i.fastener)

    sheet.heading("Baustoff")
    timbers = {
        role: Timber(sheet, code, piece.grade, i.service_class, index=index, role=NAMES[role])
        for (role, piece), index in zip(i.pieces.items(), "12", strict=True)
    }
    k_mod = timbers["side"].k_mod(i.load_duration)
    designs = {role: Design(timber, k_mod) for role, timber in timbers.items()}

    sheet.heading("Geometrie")
    threads, t_pen = _threads(screw, i)

    sheet.heading("Nachweise der Tragfähigkeit")
    modes = {}
    for role, name in NAMES.items():
        sheet.subheading(f"Gewinde im {name}")
        modes[f"Herausziehen im {name}"] = screw.thread(designs[role], threads[role], i.alpha)
    sheet.subheading("Stahl der Schraube")
    modes["Zugbruch der Schraube"] = screw.steel()

    sheet.subheading("Tragfähigkeit der Verbindung")
    F_ax_Rd = least_mode(sheet, modes)
    share = with_friction(sheet, cos(i.alpha), sin(i.alpha), i.mu)
    F_v_Rd = sheet.step("F_v_Rd", F_ax_Rd * share, "Anteil in Kraftrichtung")
    sheet.step("n_ef_req", i.N_d / (2 * F_v_Rd), "Nötige wirksame Anzahl")
    n_ef = _effective_number(screw, i)
    F_ax_Ed = sheet.step("F_ax_Ed", i.N_d / (2 * n_ef * share), "Kraft je wirksamer Schraube")
    clause = code.clause("axial_screw_joint")
    sheet.verify("fasteners", i.N_d, 2 * n_ef * F_v_Rd, "Schrauben", clause=clause)
    for role, design in designs.items():
        _verify_net_section(design, i, role)

    sheet.heading("Konstruktive Regeln")
    along = sheet.step("a_1_F", screw.a_1 / sin(i.alpha), "Mindestabstand in der Faser", mm)
    sheet.publish("a_1_grain_min", along)
    across = screw.a_2 if i.n_2 > 1 else None
    h_req = sheet.step("h_req", row_width(i.n_2, across, screw.a_2_CG), "Erforderliche Höhe", mm)
    heights = {NAMES[role]: piece.h >= h_req for role, piece in i.pieces.items()}
    clause = code.clause("axial_screw_distances")
    sheet.verify_limits("width", "Abstände quer zur Faser", heights, clause=clause)

    _state_scope(screw, i, t_pen, along)
    sheet.system(_section(i, along, t_pen, F_ax_Ed), _side_view(i, along, across))


def _threads(screw: AxialScrew, i: ScrewedSpliceInputs) -> tuple[dict[str, Quantity], Quantity]:
    """The thread in each member, and how deep the points reach into the middle one."""
    sheet, l = screw.sheet, i.fastener.l
    l_1 = sheet.step("l_1", i.side.b / sin(i.alpha), "Weg durch das Seitenholz", mm)
    side, middle = i.side.l_ef, i.middle.l_ef
    if side is None:
        side = sheet.step("l_ef_1", l_1 - i.fastener.shank, "Gewinde im Seitenholz", mm)
    beyond_joint = l - l_1
    if middle is None:
        middle = sheet.step("l_ef_2", beyond_joint, "Gewinde im Mittelholz", mm)
    elif middle > beyond_joint:
        sheet.note("Die Gewindelänge im Mittelholz setzt versenkte Köpfe voraus.")
        beyond_joint = middle

    screw.require_thread(side, "im Seitenholz", field=side.path or i.side.b)
    screw.require_thread(middle, "im Mittelholz", field=middle.path or l)
    message = f"Im Seitenholz haben höchstens {l_1} Gewinde Platz."
    sheet.require(side <= l_1, message, field=side)
    screw.require_within_thread(side + middle, field=middle.path or side.path)
    message = "So viel Gewinde liegt nicht im Seitenholz; es zählt von der Spitze aus."
    sheet.require(side + beyond_joint <= i.fastener.threaded, message, field=side.path or l)
    t_pen = sheet.step("t_pen", beyond_joint * sin(i.alpha), "Tiefe der Spitze", mm)
    message = "Die Spitze tritt aus dem Mittelholz aus."
    sheet.require(t_pen <= i.middle.b, message, field=middle if beyond_joint is middle else l)
    sheet.step("l_ef", minimum(side, middle), "Kürzeres Gewinde", mm)
    return {"side": side, "middle": middle}, t_pen


def _effective_number(screw: AxialScrew, i: ScrewedSpliceInputs) -> Quantity:
    sheet = screw.sheet
    n = sheet.step("n", i.n_1 * i.n_2, "Schrauben je Seitenholz")
    if not i.use_approval_n_ef:
        return screw.effective_number(n)
    sheet.note("Die wirksame Anzahl setzt voraus, dass die Zulassung diese Regel enthält.")
    return sheet.step("n_ef", maximum(n**0.9, 0.9 * n), "Wirksame Anzahl", clause="Zulassung")


def _verify_net_section(design: Design, i: ScrewedSpliceInputs, role: str) -> None:
    sheet, symbol, piece, d = design.sheet, design.timber.symbol, i.pieces[role], i.fastener.d
    sheet.subheading(f"Querschnitt, {NAMES[role]}")
    h_net = net_depth(sheet, piece.h, i.n_2, d)
    A_net = sheet.step(symbol("A_net"), piece.b * h_net, "Nettofläche", cm2)
    pieces = 2 if role == "side" else 1
    sigma = sheet.step(symbol("sigma_t_0_d"), i.N_d / (pieces * A_net), "Zugspannung")
    k_t: Operand = 1
    if role == "side":
        k_t = one_sided_factor(design, is_held=True)
    verify_tension(design, sigma, k_t, NAMES[role], key=f"net_section_{role}")


def _state_scope(
    screw: AxialScrew, i: ScrewedSpliceInputs, t_pen: Quantity, along: Quantity
) -> None:
    sheet = screw.sheet
    sheet.warn(
        "Der Stoß trägt nur Zug. Die Schrauben sind wie gezeichnet zu neigen, mit den Köpfen "
        "zur Stoßfuge hin."
    )
    if t_pen > i.middle.b / 2:
        sheet.warn(
            "Die Spitzen reichen über die Mitte des Mittelholzes; die Schrauben beider Seiten "
            "sind gegeneinander zu versetzen."
        )
    if i.n_1 > 1:
        sheet.note(f"In Faserrichtung liegen die Schrauben mindestens {along} auseinander.")
    sheet.note("Die Tragfähigkeit der Schrauben auf Abscheren ist nicht angesetzt.")
    sheet.skip("Endabstand", f"Bis zum Schwerpunkt des Gewindes sind {screw.a_1_CG} einzuhalten.")
    sheet.skip("Blockscheren", "Es ist gesondert nachzuweisen.")


def _section(i: ScrewedSpliceInputs, along: Quantity, t_pen: Quantity, F_ax_Ed: Quantity) -> Sketch:
    """Half of the splice: the middle member comes from the left and ends at the right."""
    b_1, b_2, alpha, d, l = plain(i.side.b, i.middle.b, i.alpha, i.fastener.d, i.fastener.l)
    outer, xs = b_2 / 2 + b_1, centred_row(i.n_1, along)
    to_point = (b_1 + t_pen.value) / sin(i.alpha).value
    shank = l - i.fastener.threaded.value
    start = xs[0] - to_point * cos(i.alpha).value - 5 * d
    end, overhang = xs[-1] + 5 * d, 0.4 * outer
    left, right = start - overhang, end + overhang
    sketch = Sketch("Längsschnitt einer Stoßhälfte", (right - left, 2 * outer), (62, 38))

    sketch.rectangle((left, -b_2 / 2), end - left, b_2, OTHER_TIMBER)
    for up in (1, -1):
        sketch.rectangle((start, up * b_2 / 2), right - start, up * b_1)
        axis = (right, up * (outer - b_1 / 2))
        sketch.force(axis, 0, pulls=True)
        sketch.label(axis, "N_d / 2", (2, up * 2.8), "start", LOAD_COLOR)
    for up in (1, -1):
        direction = 180 + up * alpha
        for x in xs:
            head = moved((x, up * outer), to_point - l, direction)
            draw_screw(sketch, head, direction, d, l, shank)

    sketch.force((left, 0), 180, i.N_d, pulls=True)
    sketch.force((xs[-1], outer), alpha, F_ax_Ed, pulls=True)
    sketch.angle((xs[0], outer), 180, 180 + alpha, "", radius=5)
    sketch.label((xs[0], outer), i.alpha, (-1, 2.5), "end")
    sketch.dimension((start, b_2 / 2), (start, outer), i.side.b, 4)
    sketch.dimension((right, -b_2 / 2), (right, b_2 / 2), i.middle.b, -12)
    dimension_row(sketch, (xs[0], -outer), (xs[-1], -outer), i.n_1, along, -6)
    return sketch


def _side_view(i: ScrewedSpliceInputs, along: Quantity, across: Quantity | None) -> Sketch:
    h_1, h_2, d = plain(i.side.h, i.middle.h, i.fastener.d)
    xs = centred_row(i.n_1, along)
    ys = centred_row(i.n_2, across)
    half, overhang = xs[-1] + 10 * d, 0.3 * h_2
    sketch = Sketch("Ansicht", (2 * half + overhang, max(h_1, h_2, 2 * ys[-1])), (38, 30))

    sketch.rectangle((-half - overhang, -h_2 / 2), 2 * half, h_2, OTHER_TIMBER)
    sketch.rectangle((-half, -h_1 / 2), 2 * half, h_1)
    is_crowded = len(xs) * len(ys) > MOST_DRAWN_FASTENERS
    for x in xs:
        on_rim = x in (xs[0], xs[-1])
        for y in (ys[0], ys[-1]) if is_crowded and not on_rim else ys:
            sketch.fastener((x, y), d)
    left = -half - overhang
    sketch.dimension((left, -h_2 / 2), (left, h_2 / 2), i.middle.h, 8)
    dimension_row(sketch, (half, ys[0]), (half, ys[-1]), i.n_2, across, -5)
    sketch.dimension((left, -h_1 / 2), (left, h_1 / 2), i.side.h, 2)
    caption = "je Seite " + screws_caption(len(xs) * len(ys), i.fastener)
    sketch.label((0, min(-h_1 / 2, -h_2 / 2, ys[0])), caption, (0, -5))
    return sketch
