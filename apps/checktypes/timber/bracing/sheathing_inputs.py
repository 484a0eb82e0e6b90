"""The inputs that floor and wall panels share: ribs, and the sheathing on each face."""

from typing import Any, Protocol

from apps.checktypes.inputs import Inputs, choice, flag, part, quantity, rows
from apps.checktypes.timber import fields
from apps.checktypes.timber.beam_parts import Beam
from apps.checktypes.timber.fasteners.plane_inputs import PLANE_TYPES, POINTED, SCREW, PlaneFastener
from apps.checktypes.timber.panels import PanelGrade
from apps.engine.expressions import Quantity
from apps.engine.units import cm, m, mm

USUAL_SHEET_WIDTH = 1.25 * m


class Rib(Beam):
    example = {"b": "12 cm", "h": "22 cm", "grade": "C24"}


class Ribs(Rib):
    spacing: Quantity = quantity("Achsabstand", cm, symbol="a")


class SheathingFastener(PlaneFastener):
    example = {"type": "staple", "d": "1.8 mm", "l": "55 mm", "crown_angle": "45 deg"}

    type: str = choice("Verbindungsmittel", {kind: PLANE_TYPES[kind] for kind in (*POINTED, SCREW)})


class Face(Inputs):
    example = {"grade": "OSB/3", "t": "15 mm", "fastener": SheathingFastener.example, "s": "75 mm"}

    grade: PanelGrade = part("Platte", PanelGrade)
    t: Quantity = quantity("Dicke", mm, symbol="t_B")
    s: Quantity = quantity("Abstand der Verbindungsmittel", mm, help="An den Plattenrändern.")
    fastener: SheathingFastener = part("Verbindungsmittel", SheathingFastener)


class Sheathed(Protocol):
    """What the sheathing reads of a check type's inputs."""

    @property
    def ribs(self) -> Ribs: ...

    sheathing: list[Face]
    method: str
    use_fastener_increase: bool


def service_class() -> Any:
    return choice("Nutzungsklasse", {number: fields.SERVICE_CLASSES[number] for number in (1, 2)})


def faces() -> Any:
    return rows("Beplankte Seiten", Face, row_label="Seite", between=(1, 2), group="Beplankung")


def use_fastener_increase() -> Any:
    help = "Um 20 %, wenn alle Plattenränder schubsteif verbunden sind."
    return flag("Tragfähigkeit der Verbindungsmittel erhöhen", help=help, advanced=True)
