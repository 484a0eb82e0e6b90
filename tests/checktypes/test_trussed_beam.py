import math

import pytest
from pytest import approx

from apps.engine.frames.model import Frame, Joint, LineLoad, Member, Node, Support
from apps.engine.frames.solver import solve
from tests.support.cases import Position

L, F, B, H, POST, E, K_DEF = 8000, 900, 160, 280, 140, 11000, 0.6
G, Q = 2, 5


def loads(**by_action):
    return [{"action": action, "q": f"{q} kN/m"} for action, q in by_action.items()]


beam = Position(
    "timber.trussed-beam", l=f"{L} mm", f=f"{F} mm", b=f"{B} mm", h=f"{H} mm", grade="C24",
    service_class=1, post={"b": f"{POST} mm", "h": f"{POST} mm"}, self_weight=False,
    rod={"d": "24 mm", "F_t_Rd": "150 kN"}, loads=loads(permanent=G, imposed_A=Q),
)  # fmt: skip


def solved(d, q_left, q_right, modulus=E):
    """The members of the same system in the frame solver."""
    hinges = {"start_joint": Joint(hinged=True), "end_joint": Joint(hinged=True)}
    timber = {"EA": modulus * B * H, "EI": modulus * B * H**3 / 12}
    EA_rod = 210_000 * math.pi * d**2 / 4
    frame = Frame(
        [Node("A", 0, 0), Node("M", L / 2, 0), Node("B", L, 0), Node("K", L / 2, F)],
        [
            Member("left", "A", "M", **timber),
            Member("right", "M", "B", **timber),
            Member("post", "M", "K", modulus * POST**2, **hinges),
            Member("rod", "A", "K", EA_rod, **hinges),
            Member("other rod", "K", "B", EA_rod, **hinges),
        ],
        [Support("A"), Support("B", holds_along=False)],
    )
    line_loads = [LineLoad("left", q_left, q_left), LineLoad("right", q_right, q_right)]
    return solve(frame, line_loads).members


def greatest_deflection(d, q, modulus):
    left = solved(d, q, q, modulus)["left"]
    return max(left.at(L / 2 * step / 400).w for step in range(401))


@pytest.mark.parametrize("d", [10, 24, 80])
def test_forces_agree_with_the_frame_solver(d):
    values = beam.result(rod__d=f"{d} mm").values
    members = solved(d, values["q_d"], values["q_d"])
    left = members["left"]
    assert values["N_post_d"] * 1e3 == approx(-members["post"].start.N)
    assert values["N_t_d"] * 1e3 == approx(members["rod"].start.N)
    assert values["N_d"] * 1e3 == approx(left.start.N)
    assert values["M_post_d"] * 1e6 == approx(left.end.M)
    assert values["M_field_d"] * 1e6 == approx(left.maximum("M").value)


@pytest.mark.parametrize("d", [10, 24, 80])
def test_checks_take_the_worst_state_and_loading_of_the_frame_solver(d):
    checks = beam.result(rod__d=f"{d} mm").checks
    full, f_d = 1.35 * G + 1.5 * Q, 0.8 / 1.3
    cases = [
        solved(d, full, other, modulus)
        for other in (full, 1.35 * G)
        for modulus in (E, E / (1 + 0.3 * K_DEF))
    ]
    halves = [members[side] for members in cases for side in ("left", "right")]
    bending = [
        (half.start.N / (B * H * 21 * f_d)) ** 2
        + abs(half.largest("M").value) / (B * H**2 / 6 * 24 * f_d)
        for half in halves
    ]
    shear_force = max(abs(half.largest("V").value) for half in halves)
    assert checks["bending_y"] == approx(max(bending))
    assert checks["shear"] == approx(1.5 * shear_force / (B * H * 2 * f_d))
    assert checks["rod"] == approx(max(members["rod"].start.N for members in cases) / 150e3)


@pytest.mark.parametrize("d", [10, 24, 80])
def test_deflections_agree_with_the_frame_solver(d):
    values = beam.result(rod__d=f"{d} mm").values
    assert values["w_inst"] == approx(greatest_deflection(d, G + Q, E), rel=1e-4)
    final = greatest_deflection(d, G + 0.3 * Q, E / (1 + K_DEF))
    assert values["w_net_fin"] == approx(final, rel=1e-4)


def test_a_rigid_post_is_flagged_and_does_not_lessen_the_deflection():
    rigid, elastic = beam.result(post_support="rigid"), beam.result()
    assert rigid.values["N_post_d"] == approx(5 / 8 * rigid.values["q_d"] * 8)
    assert rigid.checks["deflection_fin"] == elastic.checks["deflection_fin"]
    assert "nachgespannt" in rigid.warnings
    assert "nachgespannt" not in elastic.warnings


def test_an_imposed_load_alone_may_lie_on_one_half():
    values = beam.result(loads=loads(imposed_A=4), post_support="rigid").values
    assert values["M_field_d_hs"] == approx(49 / 512 * 6 * 4**2)


def test_snow_lies_on_the_whole_span():
    values = beam.result(loads=loads(permanent=2, snow=5)).values
    assert not [name for name in values if name.endswith("_hs")]


@pytest.mark.parametrize("code", ["EC5-DE", "DIN1052"])
def test_each_lateral_restraint_helps(code):
    supports, post, top = (
        beam.result(code, lateral_restraint=where) for where in ("supports", "post", "top")
    )
    assert supports.checks["buckling_z"] > post.checks["buckling_z"] > top.checks["buckling_z"]
    assert (supports.values["l_ef_m"], post.values["l_ef_m"]) == approx((8560, 4560))
    assert (top.values["k_c_z"], top.values["k_crit"]) == (1, 1)


SLENDER = {
    "b": "60 mm", "f": "1.2 m", "post__h": "300 mm", "rod__d": "36 mm",
    "lateral_restraint": "top", "loads": loads(permanent=1.5, snow=2),
}  # fmt: skip


@pytest.mark.parametrize("post_support", ["rigid", "elastic"])
def test_a_held_top_edge_leaves_the_bottom_edge_free_to_tilt_over_the_post(post_support):
    result = beam.result(**SLENDER, post_support=post_support)
    f_d = 0.9 / 1.3
    k_crit = math.pi * 60**2 * math.sqrt(7400 * result.values["G_05"]) / (24 * (L + 2 * H) * H)
    n = -result.values["N_d"] * 1e3 / (60 * H * 21 * f_d)
    m = -result.values["M_post_d"] * 1e6 / (60 * H**2 / 6 * 24 * f_d)
    failed = {key: ratio for key, ratio in result.checks.items() if ratio > 1}
    assert failed == approx({"lateral_torsional_buckling": n + m / k_crit})


@pytest.mark.parametrize("changes", [{"rod__d": "6 mm"}, {"b": "200 mm"}])
def test_a_sagging_or_stocky_beam_with_a_held_top_edge_does_not_tilt(changes):
    assert "lateral_torsional_buckling" not in beam.result(**SLENDER | changes).checks


def test_lasting_loads_creep_in_buckling_of_beam_and_post():
    changes = {"service_class": 2, "post__grade": "C16", "post__h": "60 mm"}
    lasting = beam.result(loads=loads(permanent=5), **changes).values
    assert (lasting["E_0_05_fin"], lasting["E_0_05_fin_P"]) == approx((7400 / 1.8, 5400 / 1.8))
    assert lasting["lambda_P"] == approx(F * 12**0.5 / 60)
    assert "E_0_05_fin" not in beam.result(loads=loads(snow=5), **changes).values


def test_a_post_wider_than_the_beam_bears_on_the_width_of_the_beam():
    assert beam.result(post__b="300 mm").values["A_ef_P"] == approx(16 * (14 + 6))


def test_self_weight_is_that_of_the_beam():
    assert beam.result(self_weight=True).values["R_G_k"] == approx((G + 5 * 0.16 * 0.28) * 4)


def test_the_anchorage_is_checked_only_with_a_plate():
    assert "bearing_anchor" not in beam.result().checks
    assert "bearing_anchor" in beam.result(anchor_plate={"b": "16 cm", "h": "20 cm"}).checks


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"loads": loads(permanent=2, wind=-1)}, "loads.1.q"),
        ({"loads": loads(permanent=0)}, "loads"),
        ({"f": "140 mm"}, "f"),
        ({"post__h": "8 m"}, "post.h"),
        ({"anchor_plate": {"b": "17 cm", "h": "20 cm"}}, "anchor_plate.b"),
        ({"anchor_plate": {"b": "16 cm", "h": "30 cm"}}, "anchor_plate.h"),
        ({"k_c_90": 1.75}, "k_c_90"),
    ],
)
def test_refusals(changes, field):
    assert beam.refused_at(**changes) == field
