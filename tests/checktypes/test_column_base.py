from math import pi

import pytest
from pytest import approx

from tests.support.cases import Position

base = Position(
    "timber.column-base", d="300 mm", grade="C24", service_class=1, load_duration="medium",
    N_d="100 kN", plate={"t": "10 mm"}, fastener={"type": "dowel", "d": "16 mm"},
    layout={"n_1": 3, "a_1": "100 mm", "a_3": "120 mm", "a_4": "60 mm"},
)  # fmt: skip


@pytest.mark.parametrize(
    ("changes", "k_t"),
    [({}, 0.4), ({"clamped": True}, 2 / 3), ({"fastener__type": "fitted_bolt"}, 2 / 3)],
)
def test_tension_deducts_holes_and_takes_k_t(changes, k_t):
    result = base.result(**changes)
    A_net = pi * 150**2 - 2 * 10 * 300 + 100 - 4 * 115 * 16
    assert result.checks["net_section"] == approx(100e3 / A_net / (k_t * 0.8 * 14.5 / 1.3))
    assert result.checks["end_distance"] == approx(112 / 120)


def test_block_shear_is_listed_as_not_made_in_tension_under_the_eurocode():
    assert "Nicht nachgewiesen: Blockscheren" in base.result().warnings
    assert "Blockscheren" not in base.result(N_d="-100 kN").warnings
    assert "Blockscheren" not in base.result("DIN1052").warnings


def test_the_other_slot_is_an_edge():
    result = base.result(layout__a_4="105 mm")
    assert (result.checks["edge_distance"], result.ok) == (approx(48 / 40), False)


def test_effective_number():
    assert base.result(reinforced=True).values["n_ef"] == 12
    single = base.result(layout__n_1=1, layout__a_1=None)
    assert single.values["n_ef"] == 4
    assert "spacing" not in single.checks


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"fastener__type": "bolt"}, "fastener.type"),
        ({"fastener__d": "32 mm"}, "fastener.d"),
        ({"layout__a_4": "145 mm"}, "layout.a_4"),
        ({"layout__a_4": "0.01 mm"}, "layout.a_4"),
        ({"layout__a_1": None}, "layout.a_1"),
        ({"plate__slot": "8 mm"}, "plate.slot"),
        ({"b": "300 mm"}, "d"),
    ],
)
def test_refusals(changes, field):
    assert base.refused_at(**changes) == field
