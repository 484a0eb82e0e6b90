from apps.checktypes import loads as characteristic
from apps.checktypes.frames import inputs as frame_fields
from apps.checktypes.frames.inputs import ForceRow, StructureInputs
from apps.checktypes.inputs import choice, quantity, rows, text
from apps.checktypes.timber import fields
from apps.checktypes.timber.members.frame_joints import JointedMemberRow, JointRow
from apps.engine.expressions import Quantity
from apps.engine.units import m

DIRECTIONS = {"z": "z, nach unten", "x": "x, nach rechts"}


class ActionRow(ForceRow, characteristic.LoadRow):
    example = {"action": "permanent", "type": "line"}


def _bar(name: str, start: str, end: str, joint: str) -> dict[str, object]:
    ends = {"joints_start": [joint], "joints_end": [joint]}
    return {"name": name, "start": start, "end": end, "hinges": "both", **ends}


def _roof_loads(member: str) -> list[dict[str, str]]:
    line = {"type": "line", "member": member}
    return [
        {**line, "action": "permanent", "q": "2.4 kN/m"},
        {**line, "action": "snow", "q": "2.8 kN/m", "direction": "z_projected"},
    ]


class FrameDeflectionInputs(StructureInputs):
    example = {
        "nodes": [
            {"name": "1", "x": "0 m", "z": "0 m"},
            {"name": "2", "x": "4 m", "z": "0 m"},
            {"name": "3", "x": "8 m", "z": "0 m"},
            {"name": "4", "x": "4 m", "z": "-1.5 m"},
        ],
        "sections": [
            {"name": "Q", "type": "timber", "grade": "GL24h", "b": "140 mm", "h": "240 mm"}
        ],
        "members": [
            _bar("O1", "1", "4", "Gurt"),
            _bar("O2", "4", "3", "Gurt"),
            _bar("U1", "1", "2", "Gurt"),
            _bar("U2", "2", "3", "Gurt"),
            _bar("V1", "2", "4", "Pfosten"),
        ],
        "supports": [{"node": "1", "type": "pinned"}, {"node": "3", "type": "roller"}],
        "joints": [
            JointRow.example | {"name": "Gurt"},
            JointRow.example | {"name": "Pfosten", "n": 4},
        ],
        "loads": [
            *_roof_loads("O1"),
            *_roof_loads("O2"),
            {"type": "node", "node": "2", "action": "imposed_A", "F_z": "8 kN"},
        ],
        "service_class": 1,
        "node": "2",
        "l": "8 m",
    }

    members: list[JointedMemberRow] = frame_fields.member_rows(JointedMemberRow)  # type: ignore[assignment]
    joints: list[JointRow] = rows(
        "Verbindungen",
        JointRow,
        row_label="Verbindung",
        between=(0, 100),
        default=[],
        group="Verbindungen",
    )
    loads: list[ActionRow] = frame_fields.load_rows(ActionRow, group="Charakteristische Lasten")

    node: str = text("Knoten", group="Gesuchte Verschiebung")
    direction: str = choice("Richtung", DIRECTIONS, default="z")
    service_class: int = fields.service_class()
    deformations: list[str] = frame_fields.deformations()

    l: Quantity | None = quantity(
        "Stützweite oder Kraglänge", m, default=None, blank="kein Nachweis", group="Durchbiegung"
    )
    system: str = choice(
        "System",
        fields.SPAN_SYSTEMS,
        default="single_span",
        help="Beim Kragträger gelten die Grenzwerte für die doppelte Länge.",
    )
    w_c: Quantity = fields.camber(help="Am gesuchten Knoten, gegen die gewählte Richtung.")
    limit_inst: Quantity | None = fields.deflection_limit("inst", advanced=True)
    limit_fin: Quantity | None = fields.deflection_limit("fin", advanced=True)
    limit_net_fin: Quantity | None = fields.deflection_limit("net_fin", advanced=True)
