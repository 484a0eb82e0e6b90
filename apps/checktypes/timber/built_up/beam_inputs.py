"""What the built-up beam and the box beam both ask for."""

from typing import Any, Protocol

from apps.checktypes.inputs import Inputs, OneOf, Option, force, number, part, quantity
from apps.checktypes.links.rows import LineLink
from apps.checktypes.loads import load_rows
from apps.checktypes.timber import fields
from apps.checktypes.timber.grades import Grade
from apps.checktypes.timber.panels import TimberOrPanelGrade
from apps.checktypes.timber.span import DownwardLoad, SpanInputs
from apps.engine.expressions import Quantity
from apps.engine.units import kN, kNm, m, mm


class TimberPart(Inputs):
    b: Quantity = quantity("Breite", mm)
    h: Quantity = quantity("Höhe", mm)
    grade: Grade = fields.grade()


def timber_or_panel_grade() -> Any:
    return part("Baustoff", TimberOrPanelGrade)


def loads_or_forces(*further_forces: str) -> OneOf:
    deflection = ("w_c", "limit_inst", "limit_fin", "limit_net_fin")
    return OneOf(
        "Eingabe",
        Option("Charakteristische Lasten", ("loads",), ("self_weight", *deflection)),
        Option("Bemessungswerte", ("load_duration",), ("M_y_d", "V_d", "psi_2", *further_forces)),
    )


class SpanSystem(Inputs):
    l: Quantity = quantity("Stützweite", m, group="System")
    l_c: Quantity | None = quantity(
        "Abstand der seitlichen Halterungen",
        m,
        sign="not_negative",
        default=None,
        blank="Stützweite",
        help="Am Obergurt. 0 bedeutet: durchgehend gehalten.",
    )
    service_class: int = fields.service_class()

    @property
    def free_length(self) -> Quantity:
        return self.l if self.l_c is None else self.l_c


class SpanLoading(Inputs):
    loads: list[DownwardLoad] | None = load_rows(
        DownwardLoad, link=LineLink, default=None, group="Beanspruchung"
    )
    self_weight: bool = fields.self_weight()
    load_duration: str | None = fields.load_duration(default=None)
    psi_2: Quantity = number(
        "Quasi-ständiger Beiwert",
        between=(0, 1),
        default=1,
        help="Der Einwirkung mit der größten Last, für den Endzustand. Nach DIN 1052 immer 1.",
    )
    V_d: Quantity = force("Querkraft", kN)
    M_y_d: Quantity = quantity("Moment um y", kNm, sign="not_negative", default="0 kNm")


class SpanDeflection(Inputs):
    limit_inst: Quantity | None = fields.deflection_limit("inst", group="Durchbiegung")
    limit_fin: Quantity | None = fields.deflection_limit("fin")
    limit_net_fin: Quantity | None = fields.deflection_limit("net_fin")
    w_c: Quantity = fields.camber()


class JointedBeamInputs(SpanInputs, Protocol):
    """A model with the three bases above."""

    loads: list[DownwardLoad] | None
    self_weight: bool
    load_duration: str | None
    psi_2: Quantity
    V_d: Quantity
    M_y_d: Quantity
