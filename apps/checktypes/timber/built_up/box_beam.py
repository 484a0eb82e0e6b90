from apps.checktypes.registry import check_type
from apps.checktypes.timber.built_up.beam_design import (
    BeamDesign,
    flange_buckling_factor,
    warn_of_crossing_points,
)
from apps.checktypes.timber.built_up.beam_drawing import box_section, span_sketch
from apps.checktypes.timber.built_up.box_beam_checks import BoxBeam
from apps.checktypes.timber.built_up.box_beam_inputs import BoxBeamInputs
from apps.checktypes.timber.built_up.box_beam_tilting import box_tilting_factor
from apps.checktypes.timber.built_up.gamma import Flange, Part
from apps.checktypes.timber.built_up.joint import Joint
from apps.checktypes.timber.codes import DIN1052, EC5_DE, TIMBER_CODES, TimberCode
from apps.checktypes.timber.fasteners.plane_inputs import POINTED, SCREW
from apps.checktypes.timber.fasteners.shear_plane import (
    Layer,
    ShearPlane,
    verify_penetration,
    verify_thickness,
)
from apps.checktypes.timber.material import Timber
from apps.checktypes.timber.panels import Panel, timber_or_panel
from apps.checktypes.timber.rules.glued_joints import warn_of_gluing
from apps.checktypes.timber.rules.sections import Rectangle
from apps.engine.errors import Refusal
from apps.engine.expressions import Quantity
from apps.engine.sheet import Sheet
from apps.engine.units import mm

MOST_SLENDER_WEB = 70
SLENDERNESS_COUNTS_FLANGE = {EC5_DE: False, DIN1052: True}


@check_type(
    "timber.box-beam",
    "Kastenträger (geklebt oder genagelt)",
    "Einfeldträger mit zwei Gurten zwischen zwei Stegen aus Holz oder Holzwerkstoff.",
    codes=TIMBER_CODES,
)
def box_beam(sheet: Sheet, i: BoxBeamInputs, code: TimberCode) -> None:
    message = "Der Träger muss höher sein als beide Gurte zusammen."
    sheet.require(i.web.h > 2 * i.flange.h, message, field=i.web.h)

    sheet.heading("Baustoff und Querschnitt")
    timber = Timber(sheet, code, i.flange.grade, i.service_class, index="1", role="Gurte")
    material = timber_or_panel(sheet, code, i.web.grade, i.service_class, index="2", role="Stege")
    shape = Rectangle(sheet, i.flange.b, i.flange.h, "1")
    A_1, I_1 = shape.A, shape.I_y
    A_2 = sheet.step("A_2", 2 * i.web.b * i.web.h, "Querschnittsfläche beider Stege")
    I_2 = sheet.step("I_y_2", 2 * i.web.b * i.web.h**3 / 12, "Flächenmoment beider Stege")
    h_w = sheet.step("h_w", i.web.h - 2 * i.flange.h, "Lichte Steghöhe", mm)
    k_c = flange_buckling_factor(timber, i.flange.b, i.free_length)
    sheet.publish("k_c", k_c)

    sheet.heading("Steifigkeiten")
    joint = _nailed_joint(i, timber, material) if i.joint.type == "nailed" else None
    flange = Flange(timber, A_1, I_1, (i.web.h - i.flange.h) / 2, joint)
    webs = Part(material, A_2, I_2)
    beam = BoxBeam(i, flange, webs, h_w, k_c)
    if isinstance(material, Timber):
        beam.k_crit = box_tilting_factor(i, timber, material, beam.initial.EI_ef)

    design = BeamDesign(i, timber)
    governing = design.verify_strength([flange, webs, flange], beam.verify)

    sheet.heading("Konstruktive Regeln")
    _verify_slenderness(sheet, i, code, h_w)
    if joint:
        verify_penetration([joint.plane])
        verify_thickness([joint.plane], splitting_sensitive=i.splitting_sensitive)
        warn_of_crossing_points(sheet, [joint.plane, joint.plane])
    design.verify_service(beam.section_in)
    _state_scope(sheet, i)
    sheet.system(
        span_sketch(i.l, design.load_labels, width=45),
        box_section(beam.initial, (i.flange.b, i.flange.h), (i.web.b, i.web.h), governing.M),
    )


def _nailed_joint(i: BoxBeamInputs, timber: Timber, web: Timber | Panel) -> Joint:
    """Both joints of one flange as one."""
    if i.fastener is None:
        raise Refusal.at("fastener", "Für genagelte Fugen fehlt das Verbindungsmittel.")
    if i.joint.s is None:
        raise Refusal.at(i.joint.path_of("s"), "Für genagelte Fugen fehlt der Abstand.")
    message = "Die Stege werden mit Nägeln, Klammern oder Schrauben angeschlossen."
    is_one_sided = i.fastener.type in (*POINTED, SCREW)
    timber.sheet.require(is_one_sided, message, field=i.fastener.path_of("type"))
    head, point = Layer("Steg", web, i.web.b), Layer("Gurt", timber, i.flange.b)
    return Joint(ShearPlane(i.fastener, head, point, i.method), i.joint.s, 2 * i.joint.n_2)


def _verify_slenderness(sheet: Sheet, i: BoxBeamInputs, code: TimberCode, h_w: Quantity) -> None:
    depth = h_w + i.flange.h if SLENDERNESS_COUNTS_FLANGE[code] else h_w
    is_stocky = depth <= MOST_SLENDER_WEB * i.web.b
    clause = code.clause("thin_webbed_beam")
    sheet.verify_limits(
        "slenderness_web", "Schlankheit der Stege", {"Steghöhe": is_stocky}, clause=clause
    )
    if not is_stocky:
        sheet.warn(
            "Die Stege sind zu schlank für den vereinfachten Beulnachweis. "
            "Ein genauer Beulnachweis ist zu führen."
        )


def _state_scope(sheet: Sheet, i: BoxBeamInputs) -> None:
    sheet.note("Stege und Gurte laufen ohne Stoß über die ganze Länge durch.")
    sheet.skip("Auflager", "Sie brauchen Aussteifungen und einen eigenen Nachweis der Pressung.")
    sheet.skip("Schwingungen", "Bei Decken sind sie gesondert nachzuweisen.")
    if i.joint.type == "glued":
        warn_of_gluing(sheet)
