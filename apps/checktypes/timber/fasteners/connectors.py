"""Ring, toothed and spiked connectors: their sizes, their bolt and their capacity."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from apps.checktypes.inputs import Inputs, Product, choice, quantity
from apps.checktypes.timber.codes import DATA
from apps.checktypes.timber.fasteners.inputs import TYPES, Fastener
from apps.checktypes.timber.fasteners.properties import density_field
from apps.checktypes.timber.material import Timber
from apps.engine.datafiles import read_toml, rows_by_name
from apps.engine.errors import Refusal
from apps.engine.expressions import Operand, Quantity
from apps.engine.functions import minimum
from apps.engine.sheet import Sheet
from apps.engine.units import N, kg_m3, kN, mm, mm2

NAMES = {
    "A1": "Ringdübel A1",
    "C1": "Scheibendübel mit Zähnen C1",
    "C10": "Scheibendübel mit Dornen C10",
}
REFERENCE_DENSITY = 350 * kg_m3
DENSEST_FOR_TEETH = 500 * kg_m3


class SizeTable:
    """One table of `connectors.toml`."""

    def __init__(self, name: str) -> None:
        table = read_toml(DATA / "connectors.toml")[name]
        self.source: str = table["source"]
        self._rows: dict[str, dict[int, dict[str, float]]] = {type: {} for type in NAMES}
        for size, row in rows_by_name(table).items():
            type, d_c = size.split()
            self._rows[type][int(d_c)] = row

    def diameters(self, type: str) -> str:
        return ", ".join(map(str, self._rows[type]))

    def diameter_field(self) -> Any:
        sizes = "; ".join(f"{type}: {self.diameters(type)}" for type in NAMES)
        return quantity("Dübeldurchmesser", mm, help=f"{sizes} mm.")

    def row(self, connector: "Connector") -> dict[str, float]:
        """Refuses a size that the table does not have."""
        for d_c, row in self._rows[connector.type].items():
            if connector.d_c == d_c * mm:
                return row
        message = f"Für Typ {connector.type} sind zulässig: {self.diameters(connector.type)} mm."
        raise Refusal.at(connector.d_c.path, message)


SIDE_GRAIN = SizeTable("side_grain")
END_GRAIN = SizeTable("end_grain")


class Connector(Inputs):
    type: str = choice("Dübeltyp", NAMES)
    d_c: Quantity = SIDE_GRAIN.diameter_field()

    @property
    def is_ring(self) -> bool:
        """A ring lies in a milled groove and carries alone. Teeth share the force with the bolt."""
        return self.type == "A1"

    @property
    def rule(self) -> str:
        """The key of the clause that governs this type."""
        return "ring_connector" if self.is_ring else "toothed_connector"


class Bolt(Fastener):
    """It holds a connector's timbers together, which a dowel cannot."""

    product = Product("bolt", ("approval", "d", "steel", "f_u_k", "M_y_Rk"))

    type: str = choice("Art", {"bolt": TYPES["bolt"]}, default="bolt")


@dataclass(frozen=True)
class Size:
    h_e: Quantity
    Delta_A: Quantity


def look_up_size(sheet: Sheet, connector: Connector) -> Size:
    row = SIDE_GRAIN.row(connector)
    facts = sheet.facts(f"Dübel Typ {connector.type}", SIDE_GRAIN.source)
    return Size(facts.add("h_e", row["h_e"] * mm), facts.add("Delta_A", row["Delta_A"] * mm2))


def require_pressable(sheet: Sheet, connector: Connector, timbers: Iterable[Timber]) -> None:
    message = f"Zähne und Dorne lassen sich nur in Holz bis {DENSEST_FOR_TEETH} einpressen."
    for timber in timbers:
        is_light = timber.rho_k <= DENSEST_FOR_TEETH
        sheet.require(connector.is_ring or is_light, message, field=density_field(timber))


def ring_capacity(
    sheet: Sheet,
    d_c: Quantity,
    h_e: Quantity,
    *,
    clause: str,
    k_1: Operand = 1,
    k_2: Operand = 1,
    k_3: Operand = 1,
) -> Quantity:
    """F_c,Rk along the grain. The factors are those for thickness, end distance and density."""
    modes = {
        "a": ("Abscheren", 35 * k_1 * k_2 * k_3 * (d_c / mm) ** 1.5 * N),
        "b": ("Lochleibung", 31.5 * k_1 * k_3 * (h_e / mm) * (d_c / mm) * N),
    }
    governing = min(modes, key=lambda letter: modes[letter][1].value)
    capacities = []
    for letter, (failure, formula) in modes.items():
        label = f"({letter}) {failure}" + (": maßgebend" if letter == governing else "")
        capacities.append(sheet.step(f"F_c_Rk_{letter}", formula, label, kN, clause=clause))
    return sheet.step("F_c_Rk", minimum(*capacities), "Tragfähigkeit des Dübels", clause=clause)


def state_execution(sheet: Sheet, connector: Connector) -> None:
    sheet.material(f"{NAMES[connector.type]} (DIN EN 912)")
    sheet.note("Bolzen und Unterlegscheiben müssen zu Typ und Größe des Dübels passen.")
    sheet.note("Die Bolzen sind nach dem Schwinden des Holzes nachzuziehen.")
