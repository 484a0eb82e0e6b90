from apps.checktypes.registry import check_type
from apps.checktypes.timber.built_up.beam_design import (
    BeamDesign,
    flange_buckling_factor,
    warn_of_crossing_points,
)
from apps.checktypes.timber.built_up.beam_drawing import span_sketch, stacked_section
from apps.checktypes.timber.built_up.beam_inputs import TimberPart
from apps.checktypes.timber.built_up.built_up_beam_checks import NAMES, StackedBeam
from apps.checktypes.timber.built_up.built_up_beam_inputs import BuiltUpBeamInputs, FlangeInputs
from apps.checktypes.timber.built_up.gamma import Flange, Part
from apps.checktypes.timber.built_up.joint import Joint, verify_nailing
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.fasteners.shear_plane import Layer, ShearPlane
from apps.checktypes.timber.material import Timber
from apps.checktypes.timber.panels import Panel, timber_or_panel
from apps.checktypes.timber.rules.sections import Rectangle
from apps.engine.errors import Refusal
from apps.engine.functions import minimum
from apps.engine.sheet import Sheet
from apps.engine.units import mm


@check_type(
    "timber.built-up-beam",
    "Nachgiebig verbundener Biegeträger (γ-Verfahren)",
    "Einfeldträger aus zwei oder drei Teilen, auch mit Plattengurten, im Anfangs- und Endzustand.",
    codes=TIMBER_CODES,
)
def built_up_beam(sheet: Sheet, i: BuiltUpBeamInputs, code: TimberCode) -> None:
    sheet.heading("Baustoff und Querschnitt")
    given = {"1": i.top} | ({"3": i.bottom} if i.bottom else {})
    materials = {
        index: timber_or_panel(
            sheet, code, each.grade, i.service_class, index=index, role=NAMES[index]
        )
        for index, each in given.items()
    }
    timber = Timber(sheet, code, i.web.grade, i.service_class, index="2", role=NAMES["2"])
    pieces: dict[str, FlangeInputs | TimberPart] = {"1": i.top, "2": i.web, **given}
    shapes = {index: Rectangle(sheet, each.b, each.h, index) for index, each in pieces.items()}
    values = {index: (shape.A, shape.I_y) for index, shape in shapes.items()}
    for index, material in materials.items():
        if isinstance(material, Panel):
            _check_effective_width(material, given[index], i)
    k_c = flange_buckling_factor(materials["1"], i.top.b, i.free_length)

    sheet.heading("Steifigkeiten")
    joints = _joints(i, given, materials, timber)
    parts: dict[str, Part] = {"2": Part(timber, *values["2"])}
    flanges = [
        Flange(materials[index], *values[index], (each.h + i.web.h) / 2, joints[index])
        for index, each in given.items()
    ]
    parts |= {flange.material.index: flange for flange in flanges}
    sizes = {parts[index]: (shape.b, shape.h) for index, shape in shapes.items()}
    beam = StackedBeam(i, flanges, parts["2"], sizes, k_c)

    design = BeamDesign(i, timber)
    governing = design.verify_strength(list(sizes), beam.verify)
    planes = [joint.plane for joint in joints.values()]
    verify_nailing(list(dict.fromkeys(planes)), splitting_sensitive=i.splitting_sensitive)
    warn_of_crossing_points(sheet, planes)
    design.verify_service(beam.section_in)
    _state_scope(sheet, i)
    sheet.system(
        span_sketch(i.l, [*design.load_labels, i.M_z_d], width=60),
        stacked_section(beam.initial, sizes, governing.M),
    )


def _joints(
    i: BuiltUpBeamInputs,
    given: dict[str, FlangeInputs],
    materials: dict[str, Timber | Panel],
    timber: Timber,
) -> dict[str, Joint]:
    """By the flange's index. Two joints that are alike are calculated once."""
    web = Layer(NAMES["2"], timber, i.web.h)

    def joint_of(index: str, name: str, symbol_index: str) -> Joint:
        flange = given[index]
        fastener, rows = flange.fastener or i.fastener, flange.joint or i.joint
        if fastener is None:
            raise Refusal.at("fastener", f"Für den {NAMES[index]} fehlt das Verbindungsmittel.")
        if rows is None:
            raise Refusal.at("joint", f"Für den {NAMES[index]} fehlen die Abstände.")
        head = Layer(name, materials[index], flange.h)
        return Joint(ShearPlane(fastener, head, web, i.method, symbol_index), rows.s, rows.n_2)

    if i.bottom is None or _are_joined_alike(i.top, i.bottom):
        return dict.fromkeys(given, joint_of("1", "Gurt", ""))
    return {index: joint_of(index, NAMES[index], index) for index in given}


def _are_joined_alike(top: FlangeInputs, bottom: FlangeInputs) -> bool:
    has_own = any((top.fastener, top.joint, bottom.fastener, bottom.joint))
    return not has_own and top.h == bottom.h and dict(top.grade) == dict(bottom.grade)


def _check_effective_width(panel: Panel, flange: FlangeInputs, i: BuiltUpBeamInputs) -> None:
    """Shear lag limits both flanges, plate buckling the compressed one."""
    sheet, (of_span, of_thickness) = panel.sheet, panel.flange_width_factors
    limits = [of_span * i.l, *([of_thickness * flange.h] if flange is i.top else [])]
    widest = sheet.step(
        panel.symbol("b_ef_max"),
        i.web.b + minimum(*limits),
        "Größte mitwirkende Breite",
        mm,
        clause=panel.code.clause("effective_flange_width"),
    )
    if flange.b > widest:
        sheet.warn(
            f"{NAMES[panel.index]}: Die Breite {flange.b} liegt über der mitwirkenden Breite von "
            f"{widest} (DIN EN 1995-1-1, Tab. 9.1). Die Steifigkeit ist überschätzt."
        )


def _state_scope(sheet: Sheet, i: BuiltUpBeamInputs) -> None:
    if i.free_length > 0 and i.M_z_d != 0:
        sheet.skip("Knicken des Obergurts mit M_z", "Beides ist nur einzeln nachgewiesen.")
    if i.free_length > 0 and i.web.h > i.web.b:
        sheet.skip("Kippen des Stegs", "Nachgewiesen ist das seitliche Knicken des Obergurts.")
    sheet.skip(
        "Auflagerpressung, Schwingungen und Querbiegung der Gurte",
        "Sie sind gesondert nachzuweisen.",
    )
    sheet.note("Alle Teile laufen ohne Stoß über die ganze Länge durch.")
