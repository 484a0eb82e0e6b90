"""The frame solver against PyNiteFEA, and against itself at ten times the size."""

import random
import sys
from collections.abc import Iterator
from functools import partial

from apps.engine.frames.model import Frame, LineLoad, Load, Member, Node, NodeLoad, Support
from apps.engine.frames.solver import solve
from benchmarks import pynite_peer
from benchmarks.figures import Figure, cpu_seconds, show

ROUNDS = 5
RUNS_PER_ROUND = 4


def storey_frame(bays: int, storeys: int) -> tuple[Frame, list[Load]]:
    """Rigid corners, fixed feet, a load on each beam, wind on each storey; nodes in no order."""
    nodes, members = [], []
    loads: list[Load] = []
    for storey in range(storeys + 1):
        for axis in range(bays + 1):
            here = f"{axis}/{storey}"
            nodes.append(Node(here, 6000 * axis, -3500 * storey))
            if storey:
                members.append(Member(f"column {here}", f"{axis}/{storey - 1}", here, 3e9, 5e13))
            if storey and axis:
                members.append(Member(f"beam {here}", f"{axis - 1}/{storey}", here, 2e9, 5e13))
                loads.append(LineLoad(f"beam {here}", 20, 20))
        loads.append(NodeLoad(f"0/{storey}", F_x=10e3))
    random.Random(0).shuffle(nodes)
    supports = [Support(f"{axis}/0", holds_rotation=True) for axis in range(bays + 1)]
    return Frame(nodes, members, supports), loads


def measure() -> Iterator[Figure]:
    small, large = storey_frame(bays=10, storeys=10), storey_frame(bays=31, storeys=32)
    own = own_large = peer = float("inf")
    for _ in range(ROUNDS):
        peer = min(peer, cpu_seconds(partial(pynite_peer.analyse, pynite_peer.build(*small))))
        for _ in range(RUNS_PER_ROUND):
            own = min(own, cpu_seconds(partial(solve, *small)))
            own_large = min(own_large, cpu_seconds(partial(solve, *large)))

    few, many = len(small[0].members), len(large[0].members)
    yield Figure(f"Statikwerk, {few} members", 1000 * own, "ms")
    yield Figure(f"PyNiteFEA, {few} members", 1000 * peer, "ms")
    yield Figure("as fast as PyNiteFEA", peer / own, "times", at_least=10)
    yield Figure(f"{many} members against {few}", own_large / own, "times", at_most=15)


if __name__ == "__main__":
    sys.exit(not show(measure()))
