"""Sixty steps from inputs to HTML, here and in efficalc: six joists with ten steps each."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import efficalc
from efficalc.report_builder import ReportBuilder

from apps.engine.functions import sqrt
from apps.engine.sheet import Sheet
from apps.engine.units import UNITS
from apps.typeset.items import items_html
from benchmarks.figures import Figure, cpu_seconds

JOISTS = 6
ROUNDS = 20

Inputs = dict[str, tuple[float, str]]


def joist_inputs(joist: int) -> Inputs:
    """In N and mm, since efficalc converts no units. No two joists have a number in common."""
    inputs = {
        "b": (100, "mm"),
        "h": (240, "mm"),
        "l": (4000, "mm"),
        "g_k": (1.6, "N/mm"),
        "q_k": (1.9, "N/mm"),
        "f_m_k": (24, "N/mm2"),
        "E": (11000, "N/mm2"),
        "k_mod": (0.8, ""),
    }
    scale = 1 + joist / 1000
    return {name: (round(value * scale, 5), unit) for name, (value, unit) in inputs.items()}


def joist(given: dict[str, Any], step: Callable[[str, Any, str], Any], root: Any) -> Any:
    """The same Python runs on the quantities of either library."""
    b, h, l, g_k, q_k, f_m_k, E, k_mod = given.values()
    q_d = step("q_d", 1.35 * g_k + 1.5 * q_k, "N/mm")
    M_d = step("M_d", q_d * l**2 / 8, "Nmm")
    W_y = step("W_y", b * h**2 / 6, "mm3")
    I_y = step("I_y", b * h**3 / 12, "mm4")
    sigma = step("sigma_m_d", M_d / W_y, "N/mm2")
    f_m_d = step("f_m_d", k_mod * f_m_k / 1.3, "N/mm2")
    sigma_crit = step("sigma_m_crit", 0.78 * b**2 * E / (h * l), "N/mm2")
    step("lambda_rel_m", root(f_m_k / sigma_crit), "")
    step("w_inst", 5 * (g_k + q_k) * l**4 / (384 * E * I_y), "mm")
    return step("eta", sigma / f_m_d, "")


def ours(joists: list[Inputs]) -> tuple[str, float]:
    sheet = Sheet()

    def step(name: str, formula: Any, unit: str) -> Any:
        return sheet.step(name, formula, "Schritt", UNITS[unit])

    for inputs in joists:
        facts = sheet.facts("Eingaben")
        given = {
            name: facts.add(name, value * UNITS[unit]) for name, (value, unit) in inputs.items()
        }
        eta = joist(given, step, sqrt)
    return items_html(sheet.items), eta.value


def theirs(joists: list[Inputs]) -> tuple[str, float]:
    results = []

    def step(name: str, formula: Any, unit: str) -> Any:
        return efficalc.Calculation(name, formula, unit, "Schritt")

    def calculation() -> None:
        for inputs in joists:
            given = {name: efficalc.Input(name, *each) for name, each in inputs.items()}
            results.append(joist(given, step, efficalc.sqrt))

    return ReportBuilder(calculation).get_html_as_str(), results[-1].result()


def measure() -> Iterator[Figure]:
    own = peer = math.inf
    for turn in range(ROUNDS):
        # New numbers each time, so that nothing is served from a cache of values.
        joists = [joist_inputs(turn * JOISTS + place) for place in range(JOISTS)]
        own = min(own, cpu_seconds(partial(ours, joists)))
        peer = min(peer, cpu_seconds(partial(theirs, joists)))
    assert math.isclose(ours(joists)[1], theirs(joists)[1])
    yield Figure("Statikwerk", 1000 * own, "ms")
    yield Figure("efficalc", 1000 * peer, "ms")
    yield Figure("as fast as efficalc", peer / own, "times", at_least=20)
