from apps.checktypes.codes import Code
from apps.checktypes.refusals import require_force
from apps.checktypes.registry import check_type
from apps.checktypes.steel.classification import classify, state_class
from apps.checktypes.steel.codes import STEEL_CODES
from apps.checktypes.steel.drawing import section_sketch
from apps.checktypes.steel.material import Steel
from apps.checktypes.steel.members.drawing import elevation
from apps.checktypes.steel.members.inputs import MemberInputs
from apps.checktypes.steel.members.interaction import LEAST_C_M, Interaction
from apps.checktypes.steel.members.resistance import SectionCheck
from apps.checktypes.steel.members.scope import warn_of_assumed_diagram, warn_of_torsional_buckling
from apps.checktypes.steel.members.stability import verify_buckling, verify_twisting
from apps.checktypes.steel.sections import (
    BoxSection,
    ISection,
    SteelSection,
    WeldedSection,
    steel_section,
)
from apps.checktypes.steel.series import member_profiles
from apps.engine.expressions import as_expression
from apps.engine.functions import magnitude
from apps.engine.sheet import Sheet


@check_type(
    "steel.member",
    "Stahlstab (Querschnitt, Biegeknicken, Biegedrillknicken)",
    "Walzprofil, geschweißtes I oder Kasten unter Normalkraft, zweiachsiger Biegung und Querkraft.",
    codes=STEEL_CODES,
    sizing=member_profiles,
)
def member(sheet: Sheet, i: MemberInputs, code: Code) -> None:
    require_force(sheet, (i.N_d, i.M_y_d, i.M_z_d, i.V_d, i.V_y_d), field=i.N_d)
    sheet.heading("Baustoff und Querschnitt")
    section = steel_section(sheet, i.section)
    steel = section.steel(i.grade)
    sheet.system(elevation(i), section_sketch(section))
    section_class = _section_class(i, section, steel)

    sheet.heading("Nachweise der Tragfähigkeit")
    SectionCheck(i, section, steel, section_class).verify()
    axes = "yz" if i.N_d < 0 else ""
    buckling = {axis: verify_buckling(i, section, steel, axis) for axis in axes}
    twisting = None
    if isinstance(section, ISection) and i.M_y_d != 0:
        twisting = verify_twisting(i, section, steel, section_class)
    if (buckling and i.moments) or (twisting and i.M_z_d != 0):
        Interaction(i, section, steel, section_class, buckling, twisting).verify()
        _comment_on_own_factors(sheet, i)
    if buckling and isinstance(section, ISection):
        warn_of_torsional_buckling(i, section, steel)
    if twisting:
        warn_of_assumed_diagram(sheet, i, twisting)
    _state_limits(sheet, i, section)


def _section_class(i: MemberInputs, section: SteelSection, steel: Steel) -> int:
    if i.N_d >= 0 and not i.moments:
        return state_class(steel, as_expression(1), "Klasse ohne Druckspannung")
    return classify(
        section,
        steel,
        compression=magnitude(i.N_d) if i.N_d < 0 else None,
        M_y=magnitude(i.M_y_d) if i.M_y_d != 0 else None,
        bent_about_z=i.M_z_d != 0,
    )


def _comment_on_own_factors(sheet: Sheet, i: MemberInputs) -> None:
    own = [factor.name for factor in (i.C_my, i.C_mz, i.k_yy, i.k_zy) if factor is not None]
    if own:
        sheet.note(f"Eingegebene Beiwerte ersetzen die aus Anhang B: {', '.join(own)}.")
    for C_m in (i.C_my, i.C_mz):
        if C_m is not None and C_m < LEAST_C_M:
            sheet.warn(f"{C_m.name} = {C_m} liegt unter dem kleinsten Wert der Tab. B.3.")


def _state_limits(sheet: Sheet, i: MemberInputs, section: SteelSection) -> None:
    sheet.note("Alle Schnittgrößen sind im selben Querschnitt angesetzt.")
    sheet.note("Torsion, Lochschwächung und Lasteinleitung sind nicht nachgewiesen.")
    if isinstance(section, WeldedSection):
        sheet.note("Die Schweißnähte des Querschnitts sind nicht nachgewiesen.")
    if not isinstance(section, BoxSection):
        return
    if i.M_y_d != 0:
        sheet.note("Der Kasten ist als nicht biegedrillknickgefährdet angesetzt.")
    if section.h > 4 * section.c_f:
        sheet.warn(
            "Der Kasten ist mehr als viermal so hoch wie der lichte Abstand seiner Stege. "
            "Biegedrillknicken kann maßgebend werden und ist nicht nachgewiesen."
        )
