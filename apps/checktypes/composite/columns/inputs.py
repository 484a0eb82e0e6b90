from typing import Any

from apps.checktypes.composite.concrete import concrete_class
from apps.checktypes.inputs import (
    Inputs,
    OneOf,
    Option,
    choice,
    count,
    flag,
    force,
    number,
    part,
    quantity,
    variants,
)
from apps.checktypes.profiles.fields import profile_name
from apps.checktypes.steel.material import steel_grade
from apps.checktypes.steel.moment_diagrams import MomentDiagram, moment_diagram
from apps.engine.expressions import Quantity
from apps.engine.units import kN, kNm, m, mm


class RectangularTubeInputs(Inputs):
    example = {"type": "rectangular_hollow", "h": "300 mm", "b": "260 mm", "t": "10 mm"}

    type: str = choice("Querschnittsart", {"rectangular_hollow": "Rechteckrohr"})
    h: Quantity = quantity("Höhe", mm, help="M_y biegt die Stütze über h.")
    b: Quantity = quantity("Breite", mm)
    t: Quantity = quantity("Wanddicke", mm)
    r: Quantity | None = quantity(
        "Äußerer Eckradius", mm, sign="not_negative", default=None, blank="2 · t"
    )


class RoundTubeInputs(Inputs):
    example = {"type": "circular_hollow", "d": "323.9 mm", "t": "8 mm"}

    type: str = choice("Querschnittsart", {"circular_hollow": "Rundrohr"})
    d: Quantity = quantity("Außendurchmesser", mm)
    t: Quantity = quantity("Wanddicke", mm)


class TabledTubeInputs(Inputs):
    example = {"type": "hollow_profile", "name": "SHS 300x300x10"}

    type: str = choice("Querschnittsart", {"hollow_profile": "Warmgefertigtes Hohlprofil"})
    name: str = profile_name(series=("CHS", "SHS", "RHS"))


TubeInputs = RectangularTubeInputs | RoundTubeInputs | TabledTubeInputs


def _bars_along(side: str) -> Any:
    return count(f"Stäbe je Seite {side}", between=(2, 30), default=2, help="Mit den Eckstäben.")


class RebarInputs(Inputs):
    example = {"d": "20 mm", "d_1": "40 mm"}
    one_of = OneOf(
        "Anordnung",
        Option("im Rechteck", (), ("n_b", "n_h")),
        Option("im Kreis", ("n",)),
    )

    d: Quantity = quantity("Stabdurchmesser", mm, symbol="d_s")
    d_1: Quantity = quantity("Achsabstand", mm, help="Von der Innenseite des Rohrs zur Stabachse.")
    n_b: Quantity = _bars_along("b")
    n_h: Quantity = _bars_along("h")
    n: Quantity | None = count(
        "Stäbe im Kreis", between=(2, 60), default=None, help="Der erste liegt auf der y-Achse."
    )


def _buckling_length(axis: str) -> Any:
    return quantity(f"Knicklänge um {axis}", m, default=None, blank="Stützenlänge")


class ColumnInputs(Inputs):
    example = {
        "section": RectangularTubeInputs.example,
        "rebars": RebarInputs.example,
        "grade": "S355",
        "concrete": "C35/45",
        "l": "4 m",
        "N_d": "-2800 kN",
        "N_G_d": "-1900 kN",
        "M_y_d": "140 kNm",
        "moment_y": {"type": "linear", "psi": 0},
    }

    section: TubeInputs = variants(
        "Hohlprofil", RectangularTubeInputs, RoundTubeInputs, TabledTubeInputs, group="Querschnitt"
    )
    rebars: RebarInputs | None = part("Bewehrung", RebarInputs, default=None)

    grade: str = steel_grade(group="Baustoff")
    concrete: str = concrete_class()
    phi_t: Quantity = number(
        "Kriechzahl",
        sign="not_negative",
        default=1.5,
        help="1,5 entspricht etwa Beton, der nicht austrocknen kann.",
    )

    l: Quantity = quantity("Stützenlänge", m, group="Stabilität")
    L_cr_y: Quantity | None = _buckling_length("y")
    L_cr_z: Quantity | None = _buckling_length("z")

    N_d: Quantity = quantity(
        "Normalkraft", kN, sign="any", help="Druck negativ.", group="Beanspruchung"
    )
    N_G_d: Quantity | None = quantity(
        "Ständiger Anteil",
        kN,
        sign="any",
        default=None,
        blank="ganz ständig",
        help="Druck negativ.",
    )
    M_y_d: Quantity = force(
        "Größtes Moment um y", kNm, "Nach Theorie I. Ordnung. Beim Rundrohr die Resultierende."
    )
    M_z_d: Quantity = force("Größtes Moment um z", kNm, "Nach Theorie I. Ordnung.")
    second_order_included: bool = flag(
        "Momente nach Theorie II. Ordnung",
        help="Die Momente enthalten schon die Imperfektionen und die Theorie II. Ordnung.",
    )
    moment_from_eccentricity: bool = flag(
        "Momente nur aus Ausmitte",
        help="Sie können nicht ohne die Normalkraft wirken; dann darf mu_d über 1 liegen.",
    )

    moment_y: MomentDiagram = moment_diagram("Moment M_y", index="y")
    moment_z: MomentDiagram = moment_diagram("Moment M_z", index="z")

    def buckling_length(self, axis: str) -> Quantity:
        given = self.L_cr_y if axis == "y" else self.L_cr_z
        return self.l if given is None else given

    def moment(self, axis: str) -> Quantity:
        return self.M_y_d if axis == "y" else self.M_z_d

    def diagram(self, axis: str) -> MomentDiagram:
        return self.moment_y if axis == "y" else self.moment_z
