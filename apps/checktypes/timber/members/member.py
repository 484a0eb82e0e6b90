from apps.checktypes.inputs import Inputs, OneOf, Option, choice, force, quantity
from apps.checktypes.refusals import require_force
from apps.checktypes.registry import check_type
from apps.checktypes.series import Series
from apps.checktypes.timber import fields
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.drawing import section_sketch
from apps.checktypes.timber.grades import KINDS, Grade
from apps.checktypes.timber.material import Timber
from apps.checktypes.timber.rules.combinations import warn_of_neglected_creep
from apps.checktypes.timber.rules.member import Forces, Member, MemberCheck, raise_for_natural_round
from apps.checktypes.timber.rules.sections import Circle, Rectangle, Section, net_size
from apps.checktypes.timber.series import timber_sections
from apps.engine.expressions import Quantity
from apps.engine.sheet import Sheet
from apps.engine.sketch import AXIS, LOAD_COLOR, VOID, Sketch, caption
from apps.engine.units import cm, kN, kNm, m


class MemberInputs(Inputs):
    one_of = OneOf(
        "Form",
        Option("Rechteck", ("b", "h"), ("b_net", "h_net")),
        Option("Kreis", ("d",)),
    )
    example = {
        "b": "14 cm",
        "h": "20 cm",
        "grade": "C24",
        "service_class": 1,
        "load_duration": "short",
        "N_d": "-65 kN",
        "M_y_d": "6.5 kNm",
        "V_d": "8 kN",
        "l": "3.2 m",
    }

    b: Quantity | None = quantity("Breite", cm, default=None, group="Querschnitt")
    h: Quantity | None = quantity("Höhe", cm, default=None)
    d: Quantity | None = quantity("Durchmesser", cm, default=None)
    b_net: Quantity | None = quantity("Restbreite", cm, default=None, blank="wie b", advanced=True)
    h_net: Quantity | None = quantity("Resthöhe", cm, default=None, blank="wie h", advanced=True)
    weakening: str = choice(
        "Schwächung der Höhe",
        {"one_sided": "einseitig", "symmetric": "symmetrisch"},
        default="one_sided",
        help="Eine einseitige Schwächung macht die Normalkraft ausmittig.",
        advanced=True,
    )

    grade: Grade = fields.grade(group="Baustoff")
    service_class: int = fields.service_class()
    natural_round: bool = fields.natural_round()
    use_k_h: bool = fields.use_k_h()

    l: Quantity | None = quantity("Stablänge", m, default=None, group="Stabilität")
    l_ef_y: Quantity | None = fields.buckling_length("y")
    l_ef_z: Quantity | None = fields.buckling_length("z")
    l_ef_m: Quantity | None = fields.l_ef_m()
    creep: bool = fields.creep()
    use_glulam_stiffness: bool = fields.use_glulam_stiffness()

    load_duration: str = fields.load_duration(group="Beanspruchung")
    N_d: Quantity = force("Normalkraft", kN, "Druck negativ.")
    M_y_d: Quantity = force("Moment um y", kNm)
    M_z_d: Quantity = force("Moment um z", kNm)
    V_d: Quantity = force("Querkraft in Richtung h", kN)
    V_y_d: Quantity = force("Querkraft in Richtung b", kN)


def _sizes(i: MemberInputs) -> dict[str, Series]:
    """What is left beside a notch or hole is known for the present section only."""
    return timber_sections(i) if i.b_net is None and i.h_net is None else {}


@check_type(
    "timber.member",
    "Stabnachweis (Querschnitt, Knicken, Kippen)",
    "Rechteck- oder Rundholz unter Normalkraft, zweiachsiger Biegung und Querkraft.",
    codes=TIMBER_CODES,
    sizing=_sizes,
)
def member(sheet: Sheet, i: MemberInputs, code: TimberCode) -> None:
    forces = Forces(i.N_d, i.M_y_d, i.M_z_d, i.V_d, i.V_y_d)
    require_force(sheet, vars(forces).values(), field=i.N_d)
    section, net_section = _sections(sheet, i)
    sheet.system(_elevation(i, section, net_section), section_sketch(section))

    sheet.heading("Baustoff")
    timber = Timber(sheet, code, i.grade, i.service_class, kinds=KINDS)
    if i.natural_round:
        raise_for_natural_round(timber, section)
    design = timber.under(i.load_duration)

    sheet.heading("Nachweise der Tragfähigkeit")
    described = Member(
        section,
        i.l,
        i.l_ef_y,
        i.l_ef_z,
        i.l_ef_m,
        net_section,
        weakened_on_one_side=i.weakening == "one_sided",
        creep=i.creep,
        use_k_h=i.use_k_h,
        use_glulam_stiffness=i.use_glulam_stiffness,
    )
    MemberCheck(design, described, forces).verify()

    sheet.note("Alle Schnittgrößen sind im selben Querschnitt angesetzt.")
    if not i.creep and i.N_d < 0:
        warn_of_neglected_creep(sheet, i.service_class)
    if net_section and net_section.h < section.depth:
        sheet.warn("Eine Ausklinkung nahe am Auflager braucht einen eigenen Nachweis.")


def _sections(sheet: Sheet, i: MemberInputs) -> tuple[Section, Rectangle | None]:
    if i.d is not None:
        return Circle(sheet, i.d), None
    assert i.b is not None and i.h is not None
    b_net = net_size(sheet, i.b_net, i.b, "Restbreite")
    h_net = net_size(sheet, i.h_net, i.h, "Resthöhe")
    is_weakened = b_net < i.b or h_net < i.h
    net_section = Rectangle(sheet, b_net, h_net, "net") if is_weakened else None
    return Rectangle(sheet, i.b, i.h), net_section


def _elevation(i: MemberInputs, section: Section, net: Rectangle | None) -> Sketch:
    depth = section.depth.value
    length = 10 * depth if i.l is None else i.l.value
    sketch = Sketch("Stab", (length, depth), (80, 20))
    sketch.rectangle((0, -depth / 2), length, depth)
    if net and (lost := depth - net.h.value) > 0:
        left, width = length * 0.2, length * 0.08
        cut = lost if i.weakening == "one_sided" else lost / 2
        sketch.rectangle((left, depth / 2 - cut), width, cut, VOID)
        if cut < lost:
            sketch.rectangle((left, -depth / 2), width, cut, VOID)
        sketch.leader((left + width / 2, depth / 2 - cut), net.h, (3, 7))
    sketch.line([(0, 0), (length, 0)], AXIS)
    if i.l is not None:
        sketch.dimension((0, -depth / 2), (length, -depth / 2), i.l, -7)
    if i.N_d != 0:
        pulls = bool(i.N_d > 0)
        sketch.force((0, 0), 180 if pulls else 0, pulls=pulls)
        sketch.force((length, 0), 0 if pulls else 180, i.N_d, pulls=pulls)
    if i.M_y_d != 0:
        sketch.moment((length, 0), i.M_y_d, clockwise=bool(i.M_y_d < 0))
    others = [caption(force) for force in (i.M_z_d, i.V_d, i.V_y_d) if force != 0]
    if others:
        sketch.label((length / 2, depth / 2), ";  ".join(others), (0, 12), color=LOAD_COLOR)
    return sketch
