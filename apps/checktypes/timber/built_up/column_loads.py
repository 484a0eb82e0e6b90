"""The central load of a column of several parts: by action, or as one design force."""

from collections.abc import Callable
from dataclasses import dataclass

from apps.checktypes.inputs import Inputs, OneOf, Option, quantity
from apps.checktypes.links.rows import Link
from apps.checktypes.loads import LoadRow, actions_of, load_rows, sum_by_action
from apps.checktypes.timber import fields
from apps.checktypes.timber.material import Design, Timber
from apps.checktypes.timber.rules.combinations import (
    creeps,
    note_creep_rule,
    verify_combinations,
    warn_of_neglected_creep,
)
from apps.checktypes.timber.rules.stability import Creep
from apps.checktypes.transfers import pass_on_reactions
from apps.engine.combinations import Combination
from apps.engine.expressions import Quantity
from apps.engine.units import kN


class AxialLoad(LoadRow):
    example = {"action": "permanent", "F": "10 kN"}

    F: Quantity = quantity(
        "Druckkraft", kN, sign="not_negative", help="Mittig, einschließlich Eigengewicht."
    )


class CentralLoading(Inputs):
    one_of = OneOf(
        "Belastung",
        Option("Charakteristische Lasten", ("loads",)),
        Option("Bemessungskraft", ("N_d", "load_duration"), ("creep",)),
    )

    loads: list[AxialLoad] | None = load_rows(
        AxialLoad, link=Link, default=None, group="Beanspruchung"
    )
    N_d: Quantity | None = quantity(
        "Normalkraft", kN, sign="any", default=None, help="Druck negativ."
    )
    load_duration: str | None = fields.load_duration(default=None)
    creep: bool = fields.creep()


@dataclass(frozen=True)
class Compression:
    """One combination, or the entered design force."""

    F_d: Quantity
    duration: str
    creep: Creep
    design: Design
    """Of the timber that `verify_under_load` was given."""

    def design_of(self, timber: Timber) -> Design:
        return self.design if timber is self.design.timber else Design(timber, self.design.k_mod)


def verify_under_load(
    timber: Timber, i: CentralLoading, verify: Callable[[Compression], object]
) -> list[Quantity]:
    """Run `verify` for each combination, or for the design force. Returns the loads to draw."""
    sheet = timber.sheet
    sheet.note(
        "Der Stab ist an beiden Enden gelenkig gehalten und nur mittig gedrückt, ohne Querlast. "
        "Sein Eigengewicht ist nicht hinzugerechnet. Gerechnet ist mit Bruttoquerschnitten."
    )
    if i.loads is not None:
        return _verify_combinations(timber, i.loads, verify)
    assert i.N_d is not None and i.load_duration is not None
    sheet.require(i.N_d < 0, "Die Normalkraft muss eine Druckkraft sein (negativ).", field=i.N_d)
    sheet.heading("Nachweise der Tragfähigkeit")
    design = timber.under(i.load_duration)
    F_d = sheet.step("F_d", abs(i.N_d), "Druckkraft", kN)
    verify(Compression(F_d, i.load_duration, i.creep, design))
    if not i.creep:
        warn_of_neglected_creep(sheet, timber.service_class)
    return [F_d]


def _verify_combinations(
    timber: Timber, loads: list[AxialLoad], verify: Callable[[Compression], object]
) -> list[Quantity]:
    sheet = timber.sheet
    sheet.heading("Lasten und Kombinationen")
    F_k = sum_by_action(sheet, "F", [(row.action, row.F) for row in loads], kN)

    def verify_one(combination: Combination, design: Design) -> None:
        F_d = sheet.step("F_d", combination.combine(F_k), "Druckkraft", kN)
        creep = creeps(timber, combination, F_k)
        verify(Compression(F_d, combination.duration, creep, design))

    verify_combinations(timber, actions_of(sheet, timber.code.combinations, F_k), verify_one)
    note_creep_rule(timber)
    pass_on_reactions(sheet, F_k)
    return list(F_k.values())
