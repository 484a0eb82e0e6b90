"""The usual timber sections."""

import math
from typing import Protocol

from apps.checktypes.series import Series, Size
from apps.checktypes.timber.grades import GRADES, Grade
from apps.engine.expressions import Quantity
from apps.engine.numbers import format_exact
from apps.engine.units import cm

SOLID = {6: 24, 8: 24, 10: 28, 12: 28, 14: 28, 16: 28, 18: 28, 20: 28, 24: 28}
"""In cm: the greatest depth of each width, in steps of 2."""
GLULAM_WIDTHS = range(8, 26, 2)
GLULAM_DEPTHS = range(12, 164, 4)
GLULAM_SLENDERNESS = 8
"""The greatest h / b on offer."""
DIAMETERS = range(8, 42, 2)


class Rectangular(Protocol):
    @property
    def b(self) -> Quantity | None: ...

    @property
    def grade(self) -> Grade: ...


def timber_sections(i: Rectangular) -> dict[str, Series]:
    """For a model with `b` and `h`, or with `d` in their place."""
    return circles() if i.b is None else rectangles(i.b, i.grade.base)


def circles(prefix: str = "") -> dict[str, Series]:
    sizes = [Size(f"Ø {d} cm", {f"{prefix}d": f"{d} cm"}, math.pi * d**2 / 4) for d in DIAMETERS]
    return {"usual": Series("Rundholz", "cm²", sizes)}


def rectangles(width: Quantity, grade: str, prefix: str = "") -> dict[str, Series]:
    if _is_glulam(grade):
        label, depths = "Brettschichtholz", GLULAM_DEPTHS
        usual = [(b, h) for b in GLULAM_WIDTHS for h in depths if b <= h <= GLULAM_SLENDERNESS * b]
    else:
        label, depths = "Vollholz", range(8, max(SOLID.values()) + 2, 2)
        usual = [(b, h) for b, deepest in SOLID.items() for h in depths if b <= h <= deepest]
    any_width = [_size(b, h, prefix) for b, h in usual]
    same_width = [_size(width.value / cm.factor, h, prefix) for h in depths]
    return {
        "usual": Series(f"Übliche Querschnitte aus {label}", "cm²", any_width),
        "same_width": Series("Breite beibehalten", "cm²", same_width),
    }


def _is_glulam(grade: str) -> bool:
    rows = [table[grade] for table in GRADES.values() if grade in table]
    return rows[0].kind == "glulam"


def _size(b: float, h: float, prefix: str) -> Size:
    changes = {f"{prefix}b": f"{b:.12g} cm", f"{prefix}h": f"{h} cm"}
    return Size(f"{format_exact(b)}/{h} cm", changes, b * h)
