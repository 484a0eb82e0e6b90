from typing import Any, ClassVar

from apps.checktypes.inputs import Inputs, Product, approval, choice, count, flag, part, quantity
from apps.checktypes.timber import fields
from apps.checktypes.timber.codes import DATA
from apps.checktypes.timber.grades import Grade
from apps.engine.datafiles import read_toml, rows_by_name
from apps.engine.expressions import Expression, Quantity
from apps.engine.sheet import Sheet
from apps.engine.units import N_mm2, Nmm, cm, kN, mm

TYPES = {
    "nail": "Glattschaftiger Nagel",
    "ring_nail": "Sondernagel, Tragfähigkeitsklasse 3",
    "dowel": "Stabdübel",
    "fitted_bolt": "Passbolzen",
    "bolt": "Bolzen",
}
NAILS = ("nail", "ring_nail")
BOLTS = ("fitted_bolt", "bolt")
_NAILED = {"fastener.type": NAILS}
STEELS = rows_by_name(read_toml(DATA / "fastener_steels.toml"))


class Piece(Inputs):
    b: Quantity = quantity("Dicke", cm, help="In Richtung des Verbindungsmittels.")
    h: Quantity = quantity("Höhe", cm)
    grade: Grade = fields.grade()


class PlatedMember(Piece):
    b: Quantity = quantity("Breite", cm, help="In Richtung der Verbindungsmittel, mit Schlitzen.")


class Fastener(Inputs):
    product: ClassVar[Product | None] = Product(
        "dowel_type", ("approval", "type", "d", "l", "steel", "f_u_k", "M_y_Rk")
    )

    type: str = choice("Art", TYPES)
    d: Quantity = quantity("Durchmesser", mm)
    l: Quantity | None = quantity("Länge", mm, default=None, when={"type": NAILS})
    predrilled: bool = flag("Vorgebohrt", when={"type": NAILS})
    steel: str | None = choice(
        "Stahlsorte",
        {name: name for name in STEELS},
        default=None,
        blank="S235, Bolzen 4.6",
        when={"type": ("dowel", *BOLTS)},
    )
    f_u_k: Quantity | None = quantity(
        "Zugfestigkeit", N_mm2, default=None, help="Herstellerwert.", advanced=True
    )
    M_y_Rk: Quantity | None = quantity(
        "Fließmoment", Nmm, default=None, help="Herstellerwert.", advanced=True
    )
    F_ax_Rk: Quantity = quantity(
        "Axiale Tragfähigkeit",
        kN,
        sign="not_negative",
        default="0 kN",
        help="Für den Seileffekt. Bei Bolzen der kleinere Wert aus Scheibenpressung und Zug.",
        advanced=True,
        when={"type": (*NAILS, *BOLTS)},
    )
    approval: str | None = approval(advanced=True)

    @classmethod
    def driven_nail(cls, type: str, d: Quantity, f_u_k: Quantity | None) -> "Fastener":
        """For the shared rules, where a check type asks for less than this model does."""
        return cls.model_construct(type=type, d=d, f_u_k=f_u_k, F_ax_Rk=0 * kN)

    @property
    def is_nail(self) -> bool:
        return self.type in NAILS

    @property
    def is_driven(self) -> bool:
        """A nail without a predrilled hole."""
        return self.is_nail and not self.predrilled

    @property
    def rule(self) -> str:
        """The key of the clause that governs this kind."""
        if self.is_nail:
            return "nail"
        return "bolt" if self.type == "bolt" else "dowel"


class Dowel(Fastener):
    """It fits its hole without clearance."""

    type: str = choice("Art", {name: TYPES[name] for name in ("dowel", "fitted_bolt")})


def end_distance(**options: Any) -> Any:
    return quantity("Abstand zum Hirnholzende", mm, **options)


class RowsLayout(Inputs):
    """n_2 rows, a_2 apart, of n_1 fasteners, a_1 apart."""

    n_1: Quantity = count("Anzahl hintereinander", help="In Kraftrichtung.")
    n_2: Quantity = count("Anzahl nebeneinander")
    a_1: Quantity | None = quantity("Abstand hintereinander", mm, default=None)
    a_2: Quantity | None = quantity("Abstand nebeneinander", mm, default=None)

    @property
    def along(self) -> Quantity | None:
        """a_1, where a row has more than one fastener."""
        return self.a_1 if self.n_1 > 1 else None

    @property
    def across(self) -> Quantity | None:
        """a_2, where there is more than one row."""
        return self.a_2 if self.n_2 > 1 else None

    def require_spacings(self, sheet: Sheet) -> None:
        require_spacing(sheet, self.n_1, self.a_1, field=self.path_of("a_1"))
        require_spacing(sheet, self.n_2, self.a_2, field=self.path_of("a_2"))


class Layout(RowsLayout):
    a_3: Quantity | None = end_distance(default=None, blank="nicht geprüft")
    staggered: bool = flag("Nägel um 1 · d versetzt", help="Quer zur Faser, in jedem Holz.")

    def require_complete(self, sheet: Sheet) -> None:
        require_two(sheet, self.n_1 * self.n_2, field=self.n_1)
        self.require_spacings(sheet)


def layout(model: type[Layout], *, group: str) -> Any:
    """Beside a part named `fastener`."""
    return part("Anordnung", model, group=group, inner_when={"staggered": _NAILED})


def require_two(sheet: Sheet, n: Expression, *, field: str | Quantity) -> None:
    message = "Eine Verbindung braucht mindestens zwei Verbindungsmittel."
    sheet.require(n >= 2, message, field=field)


def require_spacing(sheet: Sheet, n: Quantity, spacing: Quantity | None, *, field: str) -> None:
    message = "Bei mehr als einem Verbindungsmittel in dieser Richtung fehlt der Abstand."
    sheet.require(n == 1 or spacing is not None, message, field=field)


def method(**options: Any) -> Any:
    methods = {"simplified": "vereinfacht", "johansen": "genau (Johansen)"}
    return choice("Verfahren", methods, default="simplified", **options)


def reinforced() -> Any:
    return flag("Gegen Spalten verstärkt", help="Dann ist n_ef = n.", advanced=True)


def splitting_sensitive() -> Any:
    help = "Nicht bei Kiefer oder bei Randabständen ab 10 · d (14 · d über 420 kg/m³)."
    return flag("Spaltempfindliches Holz", default=True, help=help, advanced=True, when=_NAILED)


def deduct_nail_holes() -> Any:
    help = "Auch bei nicht vorgebohrten Nägeln bis 6 mm."
    return flag("Nagellöcher abziehen", help=help, advanced=True, when=_NAILED)


def clamped() -> Any:
    help = "Ausziehfeste Verbindungsmittel verhindern, dass sich die äußeren Hölzer krümmen."
    return flag("Seitenhölzer geklemmt", help=help, advanced=True)
