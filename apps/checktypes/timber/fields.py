"""Inputs that mean the same in every timber check type."""

from typing import Any, Unpack

from apps.checktypes.inputs import choice, flag, number, part, quantity
from apps.checktypes.inputs.fields import Options
from apps.checktypes.timber.grades import Grade
from apps.engine.combinations import DURATIONS
from apps.engine.units import kN_m3, m, mm

SERVICE_CLASSES = {1: "1: innen, beheizt", 2: "2: überdacht, offen", 3: "3: bewittert"}
SPAN_SYSTEMS = {"single_span": "Einfeldträger", "cantilever": "Kragträger"}


def grade(**options: Unpack[Options]) -> Any:
    return part("Festigkeitsklasse", Grade, **options)


def service_class(**options: Unpack[Options]) -> Any:
    return choice("Nutzungsklasse", SERVICE_CLASSES, **options)


def load_duration(**options: Unpack[Options]) -> Any:
    help = "Die Klasse der kürzesten Einwirkung in der Kombination."
    options.setdefault("help", help)
    return choice("Lasteinwirkungsdauer", DURATIONS, **options)


def self_weight() -> Any:
    return flag("Eigengewicht ansetzen", default=True)


def unit_weight() -> Any:
    return quantity(
        "Wichte",
        kN_m3,
        symbol="gamma",
        default="5 kN/m3",
        advanced=True,
        when={"self_weight": [True]},
    )


def buckling_length(axis: str, blank: str = "wie l", help: str = "") -> Any:
    help = f"{help} 0 bedeutet: durchgehend gehalten.".strip()
    label = f"Knicklänge um {axis}"
    return quantity(label, m, sign="not_negative", default=None, blank=blank, help=help)


def l_ef_m(blank: str = "l + 2 · h", *, advanced: bool = False) -> Any:
    help = "0 bedeutet: durchgehend gegen Kippen gehalten."
    return quantity(
        "Kipplänge", m, sign="not_negative", default=None, blank=blank, help=help, advanced=advanced
    )


def natural_round() -> Any:
    help = "Nur nach DIN 1052: Festigkeiten und E-Modul 20 % höher."
    return flag("Rundholz mit ungeschwächter Randzone", help=help, advanced=True)


def use_k_h() -> Any:
    help = "Erhöht die Biegefestigkeit niedriger Rechteckquerschnitte um die y-Achse."
    return flag("Höhenbeiwert k_h ansetzen", help=help, advanced=True)


def use_glulam_stiffness() -> Any:
    help = "Brettschichtholz: E_0_05 · G_05 im Kippnachweis mit dem Faktor 1,4."
    return flag("Erhöhte Kippsteifigkeit ansetzen", help=help, advanced=True)


def shear_reduction() -> Any:
    help = "Nur bei Last am oberen und Auflager am unteren Rand, ohne Ausklinkung oder Durchbruch."
    return flag("Querkraft am Auflager abmindern", help=help, advanced=True)


def camber(**options: Unpack[Options]) -> Any:
    options.setdefault("default", "0 mm")
    return quantity("Überhöhung", mm, sign="not_negative", **options)


def deflection_limit(key: str, **options: Unpack[Options]) -> Any:
    """`key` is `inst`, `fin` or `net_fin`."""
    label = {"inst": "Anfangs", "fin": "End", "net_fin": "Netto-End"}[key]
    options.setdefault("default", None)
    options.setdefault("blank", "nach Norm")
    return number(f"{label}durchbiegung: l / n", symbol=f"n_{key}", between=(50, 5000), **options)


def creep() -> Any:
    help = "Wirkt in den Nutzungsklassen 2 und 3."
    return flag("Kriechen beim Knicken ansetzen", default=True, help=help, advanced=True)
