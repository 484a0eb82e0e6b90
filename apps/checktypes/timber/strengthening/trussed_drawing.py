from collections.abc import Iterable

from apps.checktypes.timber.drawing import draw_cut
from apps.checktypes.timber.strengthening.trussed_inputs import TrussedBeamInputs
from apps.engine.expressions import Quantity
from apps.engine.sketch import AXIS, BOLD, OTHER_TIMBER, STEEL, Sketch, plain


def elevation(i: TrussedBeamInputs, loads: Iterable[Quantity], alpha: Quantity) -> Sketch:
    l, f, h, post = plain(i.l, i.f, i.h, i.post.h)
    sketch = Sketch("System", (l, f + h / 2), (105, 40))
    sketch.rectangle(((l - post) / 2, -f), post, f, OTHER_TIMBER)
    sketch.rectangle((0, -h / 2), l, h)
    sketch.line([(0, 0), (l, 0)], AXIS)
    sketch.line([(0, 0), (l / 2, -f), (l, 0)], BOLD)
    sketch.support((0, -h / 2))
    sketch.support((l, -h / 2), "roller")

    top = h / 2 + sketch.on_paper(1)
    sketch.line_load((0, top), (l, top))
    sketch.load_labels((l / 2, top), loads, (0, 7.5))
    sketch.leader((l / 4, -f / 2), f"Ø {i.rod.d}, α = {alpha}", (-1, -3 - f * sketch.scale / 3))
    lowest = min(-f - sketch.on_paper(2), -h / 2 - sketch.on_paper(5))
    sketch.dimension((0, lowest), (l, lowest), i.l, -7)
    beside = l + sketch.on_paper(3)
    sketch.dimension((beside, 0), (beside, -f), i.f, 5)
    return sketch


def section_at_post(i: TrussedBeamInputs) -> Sketch:
    b, h, f, post, d = plain(i.b, i.h, i.f, i.post.b, i.rod.d)
    widest = max(b, post)
    sketch = Sketch("Schnitt am Pfosten", (widest, f + h / 2), (22, 38))
    sketch.rectangle((-post / 2, -f), post, f, OTHER_TIMBER)
    draw_cut(sketch, [(-b / 2, -h / 2), (b / 2, -h / 2), (b / 2, h / 2), (-b / 2, h / 2)])
    sketch.circle((0, -f), max(d, sketch.on_paper(1)), STEEL)
    sketch.dimension((-b / 2, h / 2), (b / 2, h / 2), i.b, 4)
    sketch.dimension((widest / 2, h / 2), (widest / 2, -h / 2), i.h, 4)
    sketch.dimension((-post / 2, -f), (post / 2, -f), i.post.b, -6)
    return sketch
