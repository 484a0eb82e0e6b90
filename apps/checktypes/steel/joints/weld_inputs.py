from apps.checktypes.inputs import Inputs, choice, flag, force, part, quantity
from apps.checktypes.steel.material import steel_grade
from apps.engine.expressions import Quantity
from apps.engine.units import kN, kNm, mm


class WeldedPlate(Inputs):
    t: Quantity = quantity("Dicke", mm)
    l: Quantity = quantity("Länge an der Naht", mm)


class SupportingPart(Inputs):
    t: Quantity = quantity("Dicke", mm, help="Zum Beispiel des Stützenflanschs.")
    grade: str | None = steel_grade(default=None, blank="wie das Blech")


class FilletWeldInputs(Inputs):
    example = {
        "plate": {"t": "12 mm", "l": "200 mm"},
        "grade": "S235",
        "supporting_part": {"t": "15 mm"},
        "a": "4 mm",
        "N_d": "110 kN",
        "V_d": "110 kN",
        "e": "25 mm",
    }

    plate: WeldedPlate = part("Blech", WeldedPlate, group="Angeschweißtes Blech")
    grade: str = steel_grade()

    supporting_part: SupportingPart = part(
        "Bauteil", SupportingPart, index="s", group="Tragendes Bauteil"
    )

    a: Quantity = quantity("Nahtdicke", mm, help="Jeder der beiden Nähte.", group="Doppelkehlnaht")
    full_size_ends: bool = flag(
        "Nahtenden voll ausgeführt", help="Volle Nahtdicke bis zum Ende, etwa durch Umschweißen."
    )

    N_d: Quantity = force(
        "Normalkraft", kN, "Rechtwinklig zum Bauteil, Zug positiv.", group="Beanspruchung"
    )
    e: Quantity = force("Ausmitte der Normalkraft", mm, "Von der Nahtmitte gemessen.")
    V_d: Quantity = force("Querkraft", kN, "Längs der Nähte.")
    M_y_d: Quantity = force("Moment", kNm, "In der Blechebene, an der Naht.")

    method: str = choice(
        "Verfahren",
        {"directional": "richtungsbezogen", "simplified": "vereinfacht"},
        default="directional",
        group="Berechnung",
    )
