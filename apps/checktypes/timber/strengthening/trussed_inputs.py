from apps.checktypes.inputs import Inputs, choice, part, quantity
from apps.checktypes.links.rows import LineLink
from apps.checktypes.loads import load_rows
from apps.checktypes.timber import fields
from apps.checktypes.timber.bearings import fields as bearing_fields
from apps.checktypes.timber.grades import Grade
from apps.checktypes.timber.span import DownwardLoad
from apps.engine.expressions import Quantity
from apps.engine.units import cm, kN, m, mm

POST_SUPPORTS = {"elastic": "nachgiebig", "rigid": "starr (Zugstab nachgespannt)"}
LATERAL_RESTRAINTS = {
    "supports": "nur an den Auflagern",
    "post": "an den Auflagern und am Pfosten",
    "top": "durchgehend am oberen Rand",
}


class Post(Inputs):
    b: Quantity = quantity("Breite", cm, help="Quer zum Träger.")
    h: Quantity = quantity("Dicke", cm, help="In Richtung des Trägers.")
    grade: Grade | None = fields.grade(
        default=None, blank="wie der Träger", help="Nur wenn sie von der des Trägers abweicht."
    )


class Rod(Inputs):
    d: Quantity = quantity("Durchmesser", mm, help="Des Schafts, für die Dehnung.")
    F_t_Rd: Quantity = quantity(
        "Zugtragfähigkeit", kN, help="Herstellerwert, mit Gewinden und Anschlussteilen."
    )


class AnchorPlate(Inputs):
    example = {"b": "14 cm", "h": "16 cm"}

    b: Quantity = quantity("Breite", cm)
    h: Quantity = quantity("Höhe", cm, help="b · h ist die Kontaktfläche ohne das Loch.")


class TrussedBeamInputs(Inputs):
    example = {
        "l": "7.5 m",
        "f": "0.9 m",
        "b": "16 cm",
        "h": "26 cm",
        "grade": "GL24h",
        "service_class": 1,
        "lateral_restraint": "post",
        "post": {"b": "16 cm", "h": "14 cm"},
        "rod": {"d": "24 mm", "F_t_Rd": "120 kN"},
        "anchor_plate": AnchorPlate.example,
        "loads": [{"action": "permanent", "q": "4 kN/m"}, {"action": "imposed_A", "q": "3 kN/m"}],
    }

    l: Quantity = quantity("Stützweite", m, group="Träger")
    f: Quantity = quantity("Stich", m, help="Von der Trägerachse bis zum Knick des Zugstabs.")
    b: Quantity = quantity("Breite", cm)
    h: Quantity = quantity("Höhe", cm)
    grade: Grade = fields.grade()
    service_class: int = fields.service_class()
    lateral_restraint: str = choice("Seitlich gehalten", LATERAL_RESTRAINTS, default="supports")

    post: Post = part("Pfosten", Post, index="P", group="Pfosten")

    rod: Rod = part("Zugstab", Rod, index="S", group="Zugstab")
    anchor_plate: AnchorPlate | None = part(
        "Ankerplatte",
        AnchorPlate,
        index="A",
        default=None,
        help="Rechtwinklig zum Zugstab. Ohne sie wird die Verankerung nicht nachgewiesen.",
    )

    loads: list[DownwardLoad] = load_rows(DownwardLoad, link=LineLink)
    self_weight: bool = fields.self_weight()

    w_c: Quantity = fields.camber(group="Durchbiegung")
    limit_inst: Quantity | None = fields.deflection_limit("inst")
    limit_fin: Quantity | None = fields.deflection_limit("fin")
    limit_net_fin: Quantity | None = fields.deflection_limit("net_fin")

    post_support: str = choice(
        "Stützung durch den Pfosten",
        POST_SUPPORTS,
        default="elastic",
        group="Berechnung",
        help="Starr nur, wenn der Zugstab so gespannt wird, dass sich der Pfosten nicht senkt.",
    )
    k_c_90: Quantity | None = bearing_fields.k_c_90()
    use_f_v_increase: bool = bearing_fields.use_f_v_increase()
