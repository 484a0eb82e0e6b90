"""The member with its forces, lengths and moment diagrams."""

from apps.checktypes.steel.members.inputs import MemberInputs
from apps.checktypes.steel.moment_diagrams import LinearMoment, MomentDiagram
from apps.engine.expressions import Quantity
from apps.engine.sketch import BOLD, LOAD, LOAD_COLOR, Sketch, caption
from apps.engine.svg import Point

DRAWN_LENGTH = 64
DRAWN_MOMENT = 6
"""In mm on paper, since the member's own length is no input."""


def elevation(i: MemberInputs) -> Sketch:
    """A diagram, not to scale: the member with its lengths, and under it the moments' shapes."""
    sketch = Sketch("Stab", (DRAWN_LENGTH, 0), (DRAWN_LENGTH, 1))
    start, end, middle = (0, 0), (DRAWN_LENGTH, 0), (DRAWN_LENGTH / 2, 0)
    sketch.line([start, end], BOLD)
    if i.N_d != 0:
        pulls = bool(i.N_d > 0)
        sketch.force(start, 180 if pulls else 0, pulls=pulls)
        sketch.force(end, 0 if pulls else 180, pulls=pulls)
    sketch.load_labels(middle, (i.N_d, i.V_d, i.V_y_d), (0, 3.5))
    level = 0.0
    for length in (i.L_cr_y, i.L_cr_z, i.L_LT):
        if length is not None:
            level -= 4
            held = " (durchgehend gehalten)" if length == 0 else ""
            sketch.label((DRAWN_LENGTH / 2, level), caption(length) + held)
    for axis, moment in i.moments.items():
        level -= 3 + 2 * DRAWN_MOMENT
        _draw_moment(sketch, level, moment, i.moment_y if axis == "y" else i.moment_z)
    return sketch


def _draw_moment(sketch: Sketch, level: float, moment: Quantity, diagram: MomentDiagram) -> None:
    peak = DRAWN_MOMENT if moment < 0 else -DRAWN_MOMENT
    shape = [(x * DRAWN_LENGTH, level + share * peak) for x, share in _shape(diagram)]
    sketch.outline([(0, level), *shape, (DRAWN_LENGTH, level)], LOAD)
    words = caption(moment)
    if isinstance(diagram, LinearMoment):
        words += f";  {caption(diagram.psi)}"
    sketch.label((0, level), words, (0, 2.5 if peak < 0 else -2.5), "start", LOAD_COLOR)


def _shape(diagram: MomentDiagram) -> list[Point]:
    """Places along the member and the moments there, both as shares."""
    if isinstance(diagram, LinearMoment):
        return [(0, 1), (1, diagram.psi.value)]
    if diagram.type == "point_load":
        return [(0.5, 1)]
    places = [step / 20 for step in range(21)]
    return [(x, 4 * x * (1 - x)) for x in places]
