from functools import partial

import pytest
from pytest import approx

from tests.support.cases import Position

ANGLE = {"type": "angle", "h": "80 mm", "b": "80 mm", "t": "8 mm"}
BOLT = {"type": "bolt", "d": "16 mm", "steel": "8.8"}
COMMON = {"N_d": "80 kN", "grade": "S235", "fastener": BOLT, "e_1": "40 mm", "p_1": "60 mm"}
angles = Position(
    "steel.bolted-joint", **COMMON, member=ANGLE, plate={"t": "10 mm"}, n_1=3, e_2="35 mm"
)
flats = Position(
    "steel.bolted-joint", **COMMON, member={"type": "flat", "b": "120 mm", "t": "10 mm"},
    plate={"t": "12 mm"}, n_1=2, n_2=2, p_2="60 mm",
)  # fmt: skip
angle, flat = partial(angles.result, "EC3-DE"), partial(flats.result, "EC3-DE")


@pytest.mark.parametrize(
    ("n_1", "p_1", "beta"),
    [(2, 40, 0.4), (2, 67.5, 0.55), (3, 45, 0.5), (4, 67.5, 0.6), (3, 99, 0.7)],
)
def test_an_angle_loses_net_area_by_number_and_pitch_of_its_bolts(n_1, p_1, beta):
    N_u_Rd = angle(n_1=n_1, p_1=f"{p_1} mm").values["N_u_Rd"]
    assert N_u_Rd == approx(beta * (1216 - 18 * 8) * 0.288)


def test_only_a_longer_outstanding_leg_is_cut_back():
    assert angle(member__b="120 mm").values["A_net"] == approx(10.72)
    assert angle(member__b="60 mm").values["A_net"] == approx(9.12)


def test_an_angle_by_name_has_its_table_area():
    named = angle(member={"type": "angle", "name": "L 80x8"})
    assert named.checks == approx(angle(member__A="12.27 cm2").checks, rel=1e-3)


@pytest.mark.parametrize(
    ("d", "steel", "d_0", "F_v_Rd"),
    [(12, "4.6", 13, 16.1856), (24, "5.6", 26, 84.72), (27, "10.9", 30, 183.6)],
)
def test_hole_and_shear_in_the_thread(d, steel, d_0, F_v_Rd):
    values = angle(fastener__d=f"{d} mm", fastener__steel=steel).values
    assert (values["d_0"], values["F_v_Rd"]) == approx((d_0, F_v_Rd))


@pytest.mark.parametrize(("n_1", "factor"), [(5, 1), (9, 0.925), (30, 0.75)])
def test_long_joints(n_1, factor):
    assert angle(n_1=n_1).values["F_v_Rd"] == approx(factor * 60.288)


def test_bearing_follows_each_parts_own_distances_and_grade():
    values = flat(p_2="45 mm", plate={"t": "50 mm", "grade": "S355", "e_1": "27 mm"}).values
    assert values["F_b_Rd_member"] == approx(1.8 * 40 / 54 * 360 * 16 * 10 / 1250)
    assert values["F_b_Rd_plate"] == approx(1.8 * 0.5 * 470 * 16 * 50 / 1250)


def test_a_weak_bolt_limits_bearing():
    result = angle(grade="S355", fastener__steel="4.6", e_1="60 mm", p_1="80 mm")
    assert result.values["alpha_b"] == approx(400 / 490)


def test_a_single_lap_with_one_row_is_capped_and_needs_washers():
    single, double = flat(n_1=1), flat(n_1=1, member__n=2)
    assert single.values["F_b_Rd_plate"] == approx(1.5 * 360 * 16 * 12 / 1250)
    assert double.values["F_b_Rd_plate"] == approx(2.5 * 40 / 54 * 360 * 16 * 12 / 1250)
    assert "Scheiben" in single.warnings
    assert not double.warnings


@pytest.mark.parametrize(
    ("n_2", "b", "torn"),
    [(2, 140, 42), (2, 110, 32), (3, 200, 2 * 42), (3, 170, 42 + 32), (4, 230, 2 * 42 + 32)],
)
def test_block_tearing_of_flats(n_2, b, torn):
    expected = 0.288 * torn * 10 + 0.235 * 2 * 73 * 10 / 3**0.5
    assert flat(n_2=n_2, member__b=f"{b} mm").values["V_eff_Rd"] == approx(expected)


def test_narrow_edge_strips_beside_three_lines_can_fail_the_position():
    result = flat(
        N_d="870 kN", member__b="406 mm", plate__t="20 mm", fastener__d="20 mm",
        n_1=4, n_2=3, p_1="50 mm", p_2="170 mm",
    )  # fmt: skip
    assert [key for key, ratio in result.checks.items() if ratio > 1] == ["block_shear_member"]


def test_one_line_in_a_flat_tears_out_no_block():
    assert not [key for key in flat(n_2=1).checks if key.startswith("block")]


def test_a_short_distance_in_the_plate_fails_the_position():
    assert flat(N_d="1 kN", plate__e_1="20 mm").utilization == approx(21.6 / 20)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"plate__e_1": "73 mm"}, "4 · t"),
        ({"p_1": "113 mm"}, "14 · t"),
        ({"plate__b": "139 mm"}, "30°"),
        ({"plate__b": "60 mm"}, "kleiner"),
        ({"member__A": "24.6 cm2"}, "einzelner"),
    ],
)
def test_warnings(changes, words):
    assert not angle(plate__b="138 mm").warnings
    assert words in angle(**changes).warnings


@pytest.mark.parametrize(
    ("position", "changes", "field"),
    [
        (angles, {"N_d": "-1 kN"}, "N_d"),
        (angles, {"n_2": 2, "p_2": "45 mm"}, "n_2"),
        (angles, {"fastener__d": "14 mm"}, "fastener.d"),
        (angles, {"fastener__d_0": "19 mm"}, "fastener.d_0"),
        (angles, {"fastener__d_0": "15 mm"}, "fastener.d_0"),
        (angles, {"e_1": "9 mm"}, "e_1"),
        (angles, {"e_2": None}, "e_2"),
        (angles, {"e_2": "10 mm"}, "e_2"),
        (angles, {"e_2": "64 mm"}, "e_2"),
        (angles, {"p_1": None}, "p_1"),
        (angles, {"p_1": "18 mm"}, "p_1"),
        (angles, {"plate__e_2": "9 mm"}, "plate.e_2"),
        (angles, {"plate__b": "18 mm"}, "plate.b"),
        (angles, {"member__A": "1 cm2"}, "member.A"),
        (angles, {"member__name": "L 80x8"}, "member.name"),
        (flats, {"p_2": "20 mm"}, "p_2"),
        (flats, {"member__b": "78 mm"}, "member.b"),
        (flats, {"e_2": "35 mm"}, "e_2"),
    ],
)
def test_refusals(position, changes, field):
    assert position.refused_at("EC3-DE", **changes) == field
