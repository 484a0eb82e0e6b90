"""The shape of a member's moment diagram, as an input, and the factors tabulated for it."""

from typing import Any, NamedTuple, Unpack

from apps.checktypes.inputs import Inputs, choice, number, variants
from apps.checktypes.inputs.fields import Options
from apps.engine.expressions import Quantity

CONSTANT_MOMENT = {"type": "linear", "psi": 1}


class MomentFactors(NamedTuple):
    """C_1 and C_2 of the critical moment, and C_m of Table B.3."""

    label: str
    C_1: float
    C_2: float
    C_m: float


_FACTORS = {
    "uniform_load": MomentFactors("Gleichlast", C_1=1.127, C_2=0.454, C_m=0.95),
    "point_load": MomentFactors("Einzellast", C_1=1.348, C_2=0.553, C_m=0.9),
}


class LinearMoment(Inputs):
    example = CONSTANT_MOMENT

    type: str = choice("Verlauf", {"linear": "linear zwischen Endmomenten"})
    psi: Quantity = number(
        "Verhältnis der Endmomente",
        between=(-1, 1),
        default=1,
        help="Kleineres durch größeres Endmoment: 1 ist konstant, −1 durchschlagend.",
    )


class TransverseLoad(Inputs):
    """A single span without end moments."""

    example = {"type": "uniform_load"}

    type: str = choice(
        "Verlauf",
        {
            "uniform_load": "Gleichlast ohne Endmomente",
            "point_load": "mittige Einzellast ohne Endmomente",
        },
    )

    @property
    def factors(self) -> MomentFactors:
        return _FACTORS[self.type]


MomentDiagram = LinearMoment | TransverseLoad


def moment_diagram(label: str, *, index: str, **options: Unpack[Options]) -> Any:
    """`index` tells the diagrams' ψ apart."""
    options.setdefault("default", CONSTANT_MOMENT)
    return variants(label, LinearMoment, TransverseLoad, index=index, **options)
