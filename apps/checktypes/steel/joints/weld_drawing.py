"""The welded plate. The face of the supporting part is at x = 0."""

from apps.checktypes.steel.joints.common import GUSSET
from apps.checktypes.steel.joints.weld_inputs import FilletWeldInputs
from apps.engine.sketch import AXIS, SOLID, STEEL, Sketch, plain, sketch_around


def elevation(i: FilletWeldInputs) -> Sketch:
    l, t_s, a, e = plain(i.plate.l, i.supporting_part.t, i.a, i.e)
    leg = a * 2**0.5
    width, reach = max(0.7 * l, 3 * leg), max(0.62 * l, abs(e))
    sketch = sketch_around("Ansicht", [(-t_s, -reach), (width, reach)], (50, 48))
    sketch.rectangle((-t_s, -reach), t_s, 2 * reach, STEEL)
    sketch.rectangle((0, -l / 2), width, l, GUSSET)
    # An end that is not full size runs out over the length that does not count.
    full = l / 2 if i.full_size_ends else l / 2 - a
    sketch.outline([(0, -l / 2), (leg, -full), (leg, full), (0, l / 2)], SOLID)
    sketch.line([(-t_s, 0), (width, 0)], AXIS)
    sketch.dimension((-t_s, -l / 2), (-t_s, l / 2), i.plate.l, 4)

    if i.N_d != 0:
        is_tension = bool(i.N_d > 0)
        sketch.force((width, e), 0 if is_tension else 180, pulls=is_tension)
        sketch.load_labels((width, e), [i.N_d], (10, 0), "start")
        sketch.dimension((width, 0), (width, e), i.e, 4 if e > 0 else -4)
    if i.V_d != 0:
        sketch.force((leg + sketch.on_paper(2), -l / 2), -90, pulls=True)
        sketch.load_labels((leg, -l / 2), [i.V_d], (4, -6), "start")
    if i.M_y_d != 0:
        above = (leg + sketch.on_paper(5), l / 2)
        sketch.moment(above, clockwise=bool(i.M_y_d > 0))
        sketch.load_labels(above, [i.M_y_d], (6, 4), "start")
    return sketch


def cross_section(i: FilletWeldInputs) -> Sketch:
    t, t_s, a = plain(i.plate.t, i.supporting_part.t, i.a)
    leg = a * 2**0.5
    reach = 1.8 * (t / 2 + leg)
    sketch = sketch_around("Schnitt", [(-t_s, -reach), (1.5 * reach, reach)], (34, 34))
    sketch.rectangle((-t_s, -reach), t_s, 2 * reach, STEEL)
    sketch.rectangle((0, -t / 2), 1.5 * reach, t, GUSSET)
    for side in (1, -1):
        sketch.outline([(0, side * t / 2), (leg, side * t / 2), (0, side * (t / 2 + leg))], SOLID)
    sketch.leader((leg / 2, (t + leg) / 2), i.a, (5, 5))
    sketch.dimension((1.5 * reach, t / 2), (1.5 * reach, -t / 2), i.plate.t, 6)
    sketch.dimension((-t_s, -reach), (0, -reach), i.supporting_part.t, -6)
    return sketch
