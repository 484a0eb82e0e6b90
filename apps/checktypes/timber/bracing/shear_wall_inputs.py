import math

from apps.checktypes.inputs import Inputs, count, flag, number, part, quantity
from apps.checktypes.loads import LoadRow, load_rows
from apps.checktypes.timber.bracing import sheathing_inputs
from apps.checktypes.timber.bracing.sheathing_inputs import USUAL_SHEET_WIDTH, Face, Ribs
from apps.checktypes.timber.fasteners import inputs as fasteners
from apps.engine.expressions import Quantity
from apps.engine.units import cm, kN, kN_m, kN_mm, m


class Studs(Ribs):
    b_end: Quantity | None = quantity(
        "Breite der Randrippen", cm, symbol="b_Rand", default=None, blank="wie innen"
    )

    @property
    def end_width(self) -> Quantity:
        return self.b if self.b_end is None else self.b_end


class Anchor(Inputs):
    example = {"F_Rd": "15 kN"}

    F_Rd: Quantity = quantity(
        "Tragfähigkeit", kN, help="Bemessungswert eines Ankers mit seinen Anschlüssen unter Wind."
    )
    K_ser: Quantity | None = quantity("Verschiebungsmodul", kN_mm, default=None, blank="starr")


class WallLoad(LoadRow):
    example = {"action": "permanent", "q": "5 kN/m"}

    H: Quantity | None = quantity(
        "Horizontallast", kN, sign="not_negative", default=None, help="Am Wandkopf, nur aus Wind."
    )
    q: Quantity | None = quantity(
        "Streckenlast",
        kN_m,
        sign="any",
        default=None,
        help="Nach unten positiv, mit dem Eigengewicht der Wand.",
    )
    F: Quantity | None = quantity(
        "Vertikallast",
        kN,
        sign="any",
        default=None,
        help="Auf jeder Randrippe, nach unten positiv.",
    )


class ShearWallInputs(Inputs):
    example = {
        "l": "3.75 m",
        "h": "2.7 m",
        "service_class": 1,
        "ribs": {"b": "6 cm", "h": "16 cm", "grade": "C24", "spacing": "62.5 cm"},
        "anchor": {"F_Rd": "12 kN", "K_ser": "6 kN/mm"},
        "sheathing": [Face.example],
        "loads": [
            {"action": "permanent", "q": "5.5 kN/m"},
            {"action": "imposed_A", "q": "3 kN/m"},
            {"action": "wind", "H": "10 kN"},
        ],
        "F_imp_d": "0.8 kN",
    }

    l: Quantity = quantity("Wandlänge", m, group="Wand")
    h: Quantity = quantity("Wandhöhe", m)
    service_class: int = sheathing_inputs.service_class()
    ribs: Studs = part(
        "Rippen",
        Studs,
        index="R",
        group="Rippen",
        help="Die Höhe zählt quer zur Wand. Schwelle und Rähm sind wie die Innenrippen.",
    )
    anchor: Anchor | None = part("Zuganker", Anchor, index="A", default=None, group="Verankerung")

    sheathing: list[Face] = sheathing_inputs.faces()
    sheet_width: Quantity = quantity(
        "Plattenbreite", m, symbol="b_P", default=f"{USUAL_SHEET_WIDTH.number} m"
    )
    horizontal_joints: Quantity = count(
        "Horizontale Plattenstöße",
        symbol="n_H",
        between=(0, 1),
        default=0,
        help="Höchstens einer, hinterlegt und schubsteif verbunden.",
    )

    loads: list[WallLoad] = load_rows(WallLoad)
    F_imp_d: Quantity = quantity(
        "Ersatzlast aus Schiefstellung",
        kN,
        sign="not_negative",
        default="0 kN",
        help="Bemessungswert, horizontal am Wandkopf. Wirkt in jeder Kombination.",
    )

    limit_drift: Quantity = number(
        "Kopfverschiebung: h / n",
        symbol="n_u",
        between=(50, 5000),
        default=150,
        group="Durchbiegung",
    )

    method: str = fasteners.method(group="Berechnung")
    use_fastener_increase: bool = sheathing_inputs.use_fastener_increase()
    use_sill_increase: bool = flag(
        "Querdruckfestigkeit der Schwelle erhöhen", help="Um 20 %.", advanced=True
    )
    capacity_factor: Quantity = number(
        "Eigene Abminderung der Tragfähigkeit",
        symbol="k_red",
        default=1,
        help="Faktor auf die Schubtragfähigkeit, höchstens 1.",
        advanced=True,
    )

    @property
    def laid_width(self) -> Quantity:
        """Of a sheet, which is no wider than the wall."""
        return self.sheet_width if self.sheet_width <= self.l else self.l

    @property
    def sheets_per_row(self) -> int:
        return math.ceil(round(self.l.value / self.laid_width.value, 6))
