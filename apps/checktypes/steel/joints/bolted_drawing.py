"""The member pulls to the right. Its end is at x = 0, and the bolts are centred on y = 0."""

from apps.checktypes.steel.joints.bolted_geometry import Joint, Part
from apps.checktypes.steel.joints.common import GUSSET
from apps.engine.expressions import Quantity
from apps.engine.sketch import AXIS, HIDDEN, SOLID, STEEL, VOID, Sketch, plain, sketch_around
from apps.engine.svg import Point


def plan(joint: Joint, N_d: Quantity) -> Sketch:
    member, plate, pattern = joint.member, joint.plate, joint.pattern
    xs = _positions(member.e_1.value, pattern.n_1, pattern.p_1)
    ys = _lines(joint)
    toe, back = _edges(member, ys)
    plate_end, nose = xs[-1] + plate.e_1.value, ys[-1] + plate.e_2.value
    root = plate.section.width.value / 2
    left, right = -0.3 * (back - toe), plate_end + 0.4 * (back - toe)
    bottom, top = min(toe, -nose, -root), max(back, nose, root)
    sketch = sketch_around("Ansicht", [(left, bottom), (right, top)], (72, 42))

    upper = [(left, root), (xs[0], root), (xs[-1], nose), (plate_end, nose)]
    sketch.outline(upper + [(x, -y) for x, y in reversed(upper)], GUSSET)
    sketch.rectangle((0, toe), right, back - toe, STEEL)
    if member.section.is_angle:
        t = member.section.t.value
        sketch.rectangle((0, back - t), right, t, STEEL)
    nose_edge = [(xs[-1], nose), (plate_end, nose), (plate_end, -nose), (xs[-1], -nose)]
    sketch.line(nose_edge, HIDDEN)
    for y in ys:
        sketch.line([(0, y), (right, y)], AXIS)
        for x in xs:
            sketch.circle((x, y), pattern.d_0.value, VOID)
            sketch.fastener((x, y), joint.bolt.d.value)

    sketch.force((right, 0), 0, N_d, pulls=True)
    sketch.dimension((left, -root), (left, root), plate.section.width, 4)
    sketch.dimension((xs[0], bottom), (0, bottom), member.e_1, 6)
    if pattern.p_1 is not None:
        pitches = _repeated(pattern.n_1, pattern.p_1)
        sketch.dimension((xs[0], top), (xs[-1], top), pitches, 3)
    sketch.dimension((xs[-1], bottom), (plate_end, bottom), plate.e_1, -6)
    bolts = f"{len(xs) * len(ys)} × {joint.bolt.name}, d_0 = {pattern.d_0}"
    sketch.label(((left + right) / 2, bottom), bolts, (0, -11))
    return sketch


def cross_section(joint: Joint) -> Sketch:
    member, plate, pattern = joint.member, joint.plate, joint.pattern
    section, ys = member.section, _lines(joint)
    t, t_p, d = plain(section.t, plate.section.t, joint.bolt.d)
    toe, back = _edges(member, ys)
    face, nose = t_p / 2, ys[-1] + plate.e_2.value
    right = face + (t if section.outstanding is None else section.outstanding.value)
    sides = (1, -1) if section.n == 2 else (1,)
    left = -right if section.n == 2 else -face
    bottom, top = min(toe, -nose), max(back, nose)
    sketch = sketch_around("Schnitt", [(left, bottom), (right, top)], (30, 42))

    sketch.rectangle((-face, -nose), t_p, 2 * nose, GUSSET)
    outline: list[Point] = [(face, back), (face, toe), (face + t, toe)]
    outline += [(face + t, back - t), (right, back - t), (right, back)]
    for side in sides:
        sketch.outline([(side * x, y) for x, y in outline], STEEL)
    grip = t_p + len(sides) * t
    for y in ys:
        sketch.rectangle((face + t - grip, y - d / 2), grip, d, SOLID)

    sketch.dimension((left, ys[0]), (left, -nose), plate.e_2, -4)
    if pattern.p_2 is not None:
        sketch.dimension((left, ys[0]), (left, ys[-1]), _repeated(pattern.n_2, pattern.p_2), 9)
    sketch.dimension((right, ys[0]), (right, toe), member.e_2, 6)
    sketch.dimension((right, toe), (right, back), section.width, -11)
    if section.outstanding is not None:
        sketch.dimension((face, top), (right, top), section.outstanding, 3)
    sketch.leader((0, nose), plate.section.t, (-2, (top - nose) * sketch.scale + 5))
    sketch.leader((face + t / 2, toe), section.t, (-2, (bottom - toe) * sketch.scale - 11))
    return sketch


def _positions(first: float, holes: Quantity, pitch: Quantity | None) -> list[float]:
    return [first] if pitch is None else [first + k * pitch.value for k in range(int(holes))]


def _lines(joint: Joint) -> list[float]:
    ys = _positions(0, joint.pattern.n_2, joint.pattern.p_2)
    return [y - ys[-1] / 2 for y in ys]


def _edges(member: Part, lines: list[float]) -> tuple[float, float]:
    toe = lines[0] - member.e_2.value
    return toe, toe + member.section.width.value


def _repeated(holes: Quantity, pitch: Quantity) -> Quantity | str:
    return pitch if holes == 2 else f"{int(holes) - 1} × {pitch}"
