"""The inputs of a spaced column, and the proportions for which its rules hold."""

from typing import NamedTuple

from apps.checktypes.inputs import Inputs, choice, count, part, quantity
from apps.checktypes.inputs.model import MISSING
from apps.checktypes.timber import fields
from apps.checktypes.timber.built_up import joint as joints
from apps.checktypes.timber.built_up.column_buckling import BucklingLengths, require_bays
from apps.checktypes.timber.built_up.column_loads import CentralLoading
from apps.checktypes.timber.built_up.column_nailing import FEWEST_NAILS, require_nails
from apps.checktypes.timber.fasteners import inputs as fastener_inputs
from apps.checktypes.timber.fasteners.plane_inputs import PlaneFastener
from apps.checktypes.timber.grades import Grade
from apps.checktypes.timber.panels import TimberOrPanelGrade
from apps.engine.errors import Refusal
from apps.engine.expressions import Quantity
from apps.engine.numbers import format_exact
from apps.engine.sheet import Sheet
from apps.engine.units import cm, m, mm

FEWEST_BOLTS = 2
JOINTS = {"glued": "geklebt", "nailed": "genagelt", "bolted": "Bolzen mit Dübeln besonderer Bauart"}
_FASTENED = ("nailed", "bolted")


class SpacerKind(NamedTuple):
    label: str
    widest_gap: int
    """In shaft depths."""
    least_length: float
    """In gaps."""


SPACERS = {
    "packs": SpacerKind("Zwischenhölzer", widest_gap=3, least_length=1.5),
    "gussets": SpacerKind("Bindehölzer", widest_gap=6, least_length=2),
}


class Shaft(Inputs):
    b: Quantity = quantity("Breite", cm)
    h: Quantity = quantity("Höhe", cm, help="In Richtung der Spreizung.")
    grade: Grade = fields.grade()


class Spacer(Inputs):
    type: str = choice("Art", {key: kind.label for key, kind in SPACERS.items()})
    l: Quantity = quantity("Länge", cm, help="In Richtung der Stabachse.")
    t: Quantity | None = quantity("Dicke", mm, default=None, when={"type": ["gussets"]})
    grade: TimberOrPanelGrade | None = part(
        "Eigener Baustoff", TimberOrPanelGrade, default=None, blank="wie der Einzelstab"
    )

    @property
    def is_pack(self) -> bool:
        return self.type == "packs"

    @property
    def thickness(self) -> Quantity:
        return _given(self, "t")


class SpacerJoint(Inputs):
    """Of one shaft to one pack or gusset."""

    type: str = choice("Art", JOINTS)
    n_1: Quantity | None = count(
        "Anzahl je Reihe",
        default=None,
        help="Zwischen einem Einzelstab und einem Zwischen- oder Bindeholz.",
        when={"type": _FASTENED},
    )
    n_2: Quantity = count("Reihen nebeneinander", default=1, when={"type": _FASTENED})
    s: Quantity | None = quantity(
        "Abstand in der Reihe",
        mm,
        default=None,
        help="Nur bei Bindehölzern nötig.",
        when={"type": ["nailed"]},
    )

    @property
    def per_row(self) -> Quantity:
        return _given(self, "n_1")

    @property
    def spacing(self) -> Quantity:
        return _given(self, "s")


def _given(inputs: Inputs, name: str) -> Quantity:
    value: Quantity | None = getattr(inputs, name)
    if value is None:
        raise Refusal.at(inputs.path_of(name), MISSING)
    return value


class _Parts(BucklingLengths):
    n: Quantity = count("Anzahl der Einzelstäbe", between=(2, 4), default=2)
    a: Quantity = quantity("Lichter Abstand der Einzelstäbe", cm)
    l_1: Quantity = quantity("Achsabstand der Querverbindungen", m)
    service_class: int = fields.service_class()

    shaft: Shaft = part("Einzelstab", Shaft, group="Einzelstab")
    spacer: Spacer = part("Querverbindung", Spacer, index="Q", group="Querverbindung")

    joint: SpacerJoint = part("Anschluss", SpacerJoint, group="Anschluss")
    fastener: PlaneFastener | None = joints.fastener_field(
        default=None, when={"joint.type": _FASTENED}, group="Verbindungsmittel"
    )
    splitting_sensitive: bool = joints.splitting_sensitive(when={"joint.type": ["nailed"]})


class SpacedColumnInputs(CentralLoading, _Parts):
    """The form takes the fields of the last base first."""

    example = {
        "l_ef_y": "3.8 m",
        "a": "8 cm",
        "l_1": "0.85 m",
        "service_class": 1,
        "shaft": {"b": "18 cm", "h": "8 cm", "grade": "C24"},
        "spacer": {"type": "packs", "l": "40 cm"},
        "joint": {"type": "nailed", "n_1": 6, "n_2": 4},
        "fastener": {"type": "nail", "d": "5 mm", "l": "140 mm"},
        "loads": [{"action": "permanent", "F": "35 kN"}, {"action": "snow", "F": "40 kN"}],
    }

    method: str = fastener_inputs.method(group="Berechnung", when={"joint.type": ["nailed"]})


def refuse_what_the_rule_does_not_cover(sheet: Sheet, i: SpacedColumnInputs) -> None:
    spacer, kind = i.spacer, SPACERS[i.spacer.type]
    require_bays(sheet, i.l_ef_y, i.l_1)
    message = f"{kind.label} erlauben einen lichten Abstand von höchstens {kind.widest_gap} · h."
    sheet.require(i.a <= kind.widest_gap * i.shaft.h, message, field=i.a)
    message = f"{kind.label} müssen mindestens {format_exact(kind.least_length)} · a lang sein."
    sheet.require(spacer.l >= kind.least_length * i.a, message, field=spacer.l)
    message = f"{kind.label} können nicht länger als ihr Achsabstand sein."
    sheet.require(spacer.l <= i.l_1, message, field=spacer.l)
    if spacer.is_pack and spacer.grade:
        message = "Zwischenhölzer bestehen aus Vollholz oder Brettschichtholz."
        sheet.require(not spacer.grade.is_panel, message, field=spacer.grade.path)
    if i.joint.type == "glued":
        return
    if i.fastener is None:
        raise Refusal.at("fastener", MISSING)
    if i.joint.type == "bolted":
        _require_bolted_packs(sheet, i, i.fastener)
    else:
        require_nails(sheet, i.fastener)
        _require_nail_rows(sheet, spacer, i.joint)


def _require_bolted_packs(sheet: Sheet, i: SpacedColumnInputs, bolt: PlaneFastener) -> None:
    joint = i.joint
    message = "Bolzen mit Dübeln sind nur für Zwischenhölzer geregelt."
    sheet.require(i.spacer.is_pack, message, field=joint.path_of("type"))
    message = "Zu Dübeln besonderer Bauart gehören Bolzen."
    sheet.require(bolt.type in fastener_inputs.BOLTS, message, field=bolt.path_of("type"))
    message = "Bitte die Tragfähigkeit einer Einheit aus Dübel und Bolzen angeben."
    sheet.require(bolt.F_v_Rk is not None, message, field=bolt.path_of("F_v_Rk"))
    message = f"Jeder Anschluss braucht mindestens {FEWEST_BOLTS} Bolzen mit Dübeln."
    sheet.require(joint.per_row * joint.n_2 >= FEWEST_BOLTS, message, field=joint.per_row)


def _require_nail_rows(sheet: Sheet, spacer: Spacer, joint: SpacerJoint) -> None:
    n_1 = joint.per_row
    message = f"Jeder Anschluss braucht mindestens {FEWEST_NAILS} Nägel."
    sheet.require(n_1 * joint.n_2 >= FEWEST_NAILS, message, field=n_1)
    if not spacer.is_pack:
        message = "Für das Moment im Bindeholz braucht jede Reihe mindestens 2 Nägel."
        sheet.require(n_1 >= 2, message, field=n_1)
        message = "Die Nagelreihe passt nicht auf das Bindeholz."
        sheet.require((n_1 - 1) * joint.spacing < spacer.l, message, field=joint.spacing)
