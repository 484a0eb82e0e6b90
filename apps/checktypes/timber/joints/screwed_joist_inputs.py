"""The inputs of a screwed joist joint."""

from apps.checktypes.inputs import Inputs, Product, choice, count, flag, part, quantity
from apps.checktypes.timber import fields
from apps.checktypes.timber.beam_parts import Beam
from apps.checktypes.timber.fasteners.axial_screw_inputs import (
    MAKERS_VALUES,
    FullThreadScrew,
    angle_to_grain,
    friction,
    inclination,
)
from apps.engine.expressions import Quantity
from apps.engine.units import kN, mm

ARRANGEMENTS = {"inclined": "geneigte Zugschrauben", "crossed": "gekreuzte Schraubenpaare"}
_INCLINED = {"arrangement": ["inclined"]}


class JoistScrew(FullThreadScrew):
    product = Product("screw", (*MAKERS_VALUES, "F_ki_Rk"))

    F_ki_Rk: Quantity | None = quantity(
        "Knicktragfähigkeit",
        kN,
        default=None,
        help="Aus der Zulassung. Zählt nur für die Druckschraube gekreuzter Paare.",
    )


class ScrewedJoistInputs(Inputs):
    example = {
        "arrangement": "crossed",
        "V_d": "8 kN",
        "load_duration": "medium",
        "service_class": 1,
        "joist": {"b": "10 cm", "h": "32 cm", "grade": "GL24h"},
        "header": {"b": "14 cm", "h": "32 cm", "grade": "GL24h"},
        "fastener": {
            "type": "screw",
            "d": "8 mm",
            "l": "300 mm",
            "f_ax_k": "12 N/mm2",
            "f_tens_k": "20 kN",
            "a_1_CG_min": "40 mm",
            "F_ki_Rk": "11.5 kN",
        },
    }

    arrangement: str = choice("Anordnung", ARRANGEMENTS, group="Anschluss")
    n: Quantity = count("Anzahl nebeneinander", default=1, help="Schrauben oder Paare.")
    alpha: Quantity = inclination("Zwischen Schraubenachse und Faser des Nebenträgers.")
    y: Quantity | None = quantity(
        "Höhe in der Fuge",
        mm,
        default=None,
        blank="halbe Trägerhöhe",
        help="Hier kreuzt die Schraube die Fuge, von der Unterkante des Nebenträgers aus.",
        when=_INCLINED,
    )
    mu: Quantity = friction(when=_INCLINED)
    header_restrained: bool = flag(
        "Hauptträger gegen Verdrehen gehalten",
        help="Dann liegt das Gelenk in der Fuge, sonst in der Achse des Hauptträgers.",
    )
    alpha_header: Quantity = angle_to_grain(
        "Winkel zur Hauptträgerfaser",
        symbol="alpha_H",
        help="Unter 90° bei schiefem Anschluss. Zählt nur für den Ausziehwiderstand.",
        advanced=True,
    )

    joist: Beam = part("Nebenträger", Beam, index="N", group="Nebenträger")
    header: Beam = part("Hauptträger", Beam, index="H", group="Hauptträger")
    fastener: JoistScrew = part("Schraube", JoistScrew, group="Schraube")

    V_d: Quantity = quantity(
        "Auflagerkraft",
        kN,
        sign="not_negative",
        help="Des Nebenträgers, nur nach unten.",
        group="Beanspruchung",
    )
    load_duration: str = fields.load_duration()
    service_class: int = fields.service_class()

    @property
    def is_crossed(self) -> bool:
        return self.arrangement == "crossed"
