"""Dowels and bolts through a middle piece and two side pieces."""

from dataclasses import dataclass

from apps.checktypes.timber.fasteners.capacity import TimberPlane, design_capacity
from apps.checktypes.timber.fasteners.inputs import Fastener
from apps.checktypes.timber.fasteners.panel_embedment import plywood_embedment
from apps.checktypes.timber.fasteners.properties import embedment, yield_moment
from apps.checktypes.timber.groups.fasteners import timber_on
from apps.checktypes.timber.material import Timber
from apps.checktypes.timber.panels import Panel
from apps.engine.expressions import Quantity
from apps.engine.sheet import Sheet
from apps.engine.units import mm


@dataclass(frozen=True)
class Layer:
    name: str
    material: Timber | Panel
    b: Quantity


class DoubleShear:
    """Prints at once what does not depend on the angles."""

    def __init__(
        self, side: Layer, middle: Layer, fastener: Fastener, method: str, k_mod: Quantity
    ) -> None:
        sheet = middle.material.sheet
        self._code = middle.material.code
        self._side, self._middle = side, middle
        self._fastener, self._method, self._k_mod = fastener, method, k_mod
        self._t_1 = sheet.step("t_1", side.b, f"Seitenteil: {side.name}", mm)
        self._t_2 = sheet.step("t_2", middle.b, f"Mittelteil: {middle.name}", mm)
        self._M_y = yield_moment(sheet, self._code, fastener)

    def capacity(self, sheet: Sheet, alpha_side: Quantity, alpha_middle: Quantity) -> Quantity:
        """F_v,Rd, written on any sheet."""
        f_h_1 = self._embedment(sheet, self._side.material, alpha_side, "f_h_1_k")
        f_h_2 = self._embedment(sheet, self._middle.material, alpha_middle, "f_h_2_k")
        d, t_1, t_2 = self._fastener.d, self._t_1, self._t_2
        plane = TimberPlane(d, self._M_y, f_h_1, f_h_2, t_1, t_2, is_double_shear=True)
        return design_capacity(sheet, self._code, self._fastener, plane, self._method, self._k_mod)

    def _embedment(
        self, sheet: Sheet, material: Timber | Panel, alpha: Quantity, name: str
    ) -> Quantity:
        if isinstance(material, Panel):
            return plywood_embedment(sheet, material, self._fastener, name)
        return embedment(timber_on(sheet, material), self._fastener, alpha, name)
