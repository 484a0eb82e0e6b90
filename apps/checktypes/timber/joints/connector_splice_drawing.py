import math

from apps.checktypes.timber.fasteners.connector_drawing import draw_bolt, draw_cut, draw_face
from apps.checktypes.timber.fasteners.drawing import centred_row, dimension_row
from apps.checktypes.timber.joints.connector_splice_inputs import Clamping, ConnectorSpliceInputs
from apps.engine.expressions import Quantity
from apps.engine.sketch import AXIS, HIDDEN, OTHER_TIMBER, VOID, Sketch, plain


def elevation(i: ConnectorSpliceInputs, F_v_d: Quantity) -> Sketch:
    """The half to the right of the butt, with the connectors shown through the strap."""
    layout, levels = i.layout, centred_row(i.layout.n_2, i.layout.a_2)
    h_1, h_2, a_3, d_c = plain(i.side.h, i.middle.h, layout.a_3, i.connector.d_c)
    along = centred_row(layout.n_1, layout.a_1)
    columns = [a_3 + x - along[0] for x in along]
    first, last, top = columns[0], columns[-1], max(h_1, h_2, 2 * levels[-1]) / 2
    overhang = a_3 if i.clamping is None else max(a_3, i.clamping.a.value + d_c)
    strap_end = last + overhang
    left, right = -0.4 * top, strap_end + 0.6 * top
    sketch = Sketch("Ansicht einer Stoßseite", (right - left, 2 * top), (76, 34))

    sketch.rectangle((left, -h_2 / 2), right - left, h_2, OTHER_TIMBER)
    sketch.rectangle((left, -h_1 / 2), strap_end - left, h_1)
    for y in (-h_2 / 2, h_2 / 2):
        sketch.line([(left, y), (strap_end, y)], HIDDEN)
    sketch.line([(0, -top - sketch.on_paper(3)), (0, top)], AXIS)
    sketch.label((0, -top), "Stoß", (0, -5))
    for x in columns:
        for y in levels:
            draw_face(sketch, (x, y), i.connector, i.fastener)
    sketch.force((first, levels[0]), 0, pulls=True)
    sketch.load_labels((first, -top), [F_v_d], (-2, -9), "start")
    sketch.force((right, 0), 0, i.N_d, pulls=True)

    sketch.dimension((first, top), (0, top), layout.a_3, -4)
    dimension_row(sketch, (first, top), (last, top), layout.n_1, layout.a_1, 4)
    dimension_row(sketch, (left, levels[-1]), (left, levels[0]), layout.n_2, layout.a_2, -5)
    sketch.dimension((last, top), (strap_end, top), f"≥ {layout.a_3}", 4)
    if i.clamping is not None:
        _draw_clamping(sketch, i.clamping, last, h_1, -top)
    return sketch


def _draw_clamping(
    sketch: Sketch, clamping: Clamping, last_column: float, h: float, bottom: float
) -> None:
    n, x = int(clamping.n), last_column + clamping.a.value
    for place in range(n):
        sketch.circle((x, h * ((place + 0.5) / n - 0.5)), sketch.on_paper(1.1), VOID)
    sketch.dimension((last_column, bottom), (x, bottom), clamping.a, -5)


def cross_section(i: ConnectorSpliceInputs) -> Sketch:
    b_1, h_1, b_2, h_2 = plain(i.side.b, i.side.h, i.middle.b, i.middle.h)
    levels, width = centred_row(i.layout.n_2, i.layout.a_2), 2 * b_1 + b_2
    top = max(h_1, h_2, 2 * levels[-1]) / 2
    sketch = Sketch("Schnitt", (width, 2 * top), (30, 30))
    sketch.rectangle((b_1, -h_2 / 2), b_2, h_2, OTHER_TIMBER)
    for x in (0, b_1 + b_2):
        sketch.rectangle((x, -h_1 / 2), b_1, h_1)
    for y in levels:
        for x in (b_1, b_1 + b_2):
            draw_cut(sketch, (x, y), i.connector)
        draw_bolt(sketch, (0, y), width, i.fastener)

    sketch.dimension((b_1, -top), (0, -top), i.side.b, 5)
    sketch.dimension((b_1, -top), (b_1 + b_2, -top), i.middle.b, -10)
    sketch.dimension((width, -h_1 / 2), (width, h_1 / 2), i.side.h, -6)
    if not math.isclose(h_1, h_2):
        sketch.dimension((width, -h_2 / 2), (width, h_2 / 2), i.middle.h, -11)
    sketch.label((width / 2, top), f"{i.connector.type}, d_c = {i.connector.d_c}", (0, 7))
    sketch.label((width / 2, top), f"Bolzen d = {i.fastener.d}", (0, 3))
    return sketch
