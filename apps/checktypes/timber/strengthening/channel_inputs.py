from apps.checktypes.inputs import Inputs, choice, count, flag, part, quantity
from apps.checktypes.links.rows import LineLink
from apps.checktypes.loads import load_rows
from apps.checktypes.profiles.fields import profile_name
from apps.checktypes.timber import fields
from apps.checktypes.timber.fasteners import inputs as fastener_fields
from apps.checktypes.timber.fasteners.inputs import TYPES, Fastener
from apps.checktypes.timber.grades import Grade
from apps.checktypes.timber.span import DownwardLoad
from apps.engine.expressions import Quantity
from apps.engine.units import cm, m


class ChannelChoice(Inputs):
    name: str = profile_name(series=("U",), help="Ab U 100; je eines auf beiden Seiten.")
    grade: str = choice("Stahlsorte", {"S235": "S235", "S355": "S355"}, default="S235")


class FittedBolt(Fastener):
    product = None

    type: str = choice(
        "Art",
        {"fitted_bolt": TYPES["fitted_bolt"]},
        default="fitted_bolt",
        help="Mit Lochspiel würden sich Holz und Stahl nicht gleich durchbiegen.",
    )


class BoltRow(Inputs):
    s: Quantity = quantity("Abstand der Passbolzen", m)


class ChannelBeamInputs(Inputs):
    example = {
        "l": "4.8 m",
        "b": "16 cm",
        "h": "22 cm",
        "grade": "C24",
        "service_class": 1,
        "channel": {"name": "U 140"},
        "fastener": {"type": "fitted_bolt", "d": "16 mm", "steel": "4.6"},
        "joint": {"s": "0.6 m"},
        "n_end": 2,
        "loads": [{"action": "permanent", "q": "4 kN/m"}, {"action": "imposed_A", "q": "2 kN/m"}],
    }

    l: Quantity = quantity("Stützweite", m, group="Holzbalken")
    b: Quantity = quantity("Breite", cm)
    h: Quantity = quantity("Höhe", cm)
    grade: Grade = fields.grade()
    service_class: int = fields.service_class()

    channel: ChannelChoice = part("U-Profile", ChannelChoice, group="Verstärkung")
    channels_on_supports: bool = flag("Die U-Profile haben eigene Auflager")

    fastener: FittedBolt = part("Verbindungsmittel", FittedBolt, group="Verbindungsmittel")
    joint: BoltRow = part("Anordnung", BoltRow)
    n_end: Quantity = count(
        "Passbolzen an jedem Ende",
        default=1,
        between=(1, 20),
        help="Sie geben die Auflagerkraft der U-Profile an das Holz zurück.",
        when={"channels_on_supports": [False]},
    )

    loads: list[DownwardLoad] = load_rows(DownwardLoad, link=LineLink)
    self_weight: bool = fields.self_weight()

    w_c: Quantity = fields.camber(group="Durchbiegung")
    limit_inst: Quantity | None = fields.deflection_limit("inst")
    limit_fin: Quantity | None = fields.deflection_limit("fin")
    limit_net_fin: Quantity | None = fields.deflection_limit("net_fin")
    steel_restrains_creep: bool = flag(
        "Der Stahl behindert das Kriechen",
        help="Sonst kriecht die ganze Durchbiegung; das liegt auf der sicheren Seite.",
    )

    method: str = fastener_fields.method(group="Berechnung")
