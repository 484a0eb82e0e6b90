"""The fastener of built-up members and panels, which may be a staple or have a maker's values."""

from typing import Any

from apps.checktypes.inputs import Inputs, Product, approval, choice, flag, quantity
from apps.checktypes.inputs.fields import field_of
from apps.checktypes.timber.fasteners.inputs import NAILS, TYPES, Fastener
from apps.engine.errors import Refusal
from apps.engine.expressions import Quantity
from apps.engine.units import N, N_mm, deg, kN, mm

STAPLE = "staple"
SCREW = "screw"
PLANE_TYPES = TYPES | {STAPLE: "Klammer", SCREW: "Schraube"}
POINTED = (*NAILS, STAPLE)

_SHARED = Fastener.specs()


class PlaneFastener(Inputs):
    example = {"type": "nail", "d": "3.8 mm", "l": "100 mm"}
    product = Product(
        "shear_fastener",
        ("approval", "type", "d", "l", "steel", "f_u_k", "M_y_Rk", "F_v_Rk", "K_ser"),
    )

    type: str = choice("Art", PLANE_TYPES)
    d: Quantity | None = quantity(
        "Durchmesser", mm, default=None, help="Kann entfallen, wenn F_v_Rk und K_ser gegeben sind."
    )
    l: Quantity | None = quantity(
        "Länge", mm, symbol="l_VM", default=None, when={"type": (*POINTED, SCREW)}
    )
    predrilled: bool = flag("Vorgebohrt", when={"type": (*NAILS, SCREW)})
    crown_angle: Quantity = quantity(
        "Klammerrücken zur Faser",
        deg,
        symbol="theta",
        between=(0, 90),
        default="0 deg",
        when={"type": (STAPLE,)},
    )
    steel: str | None = field_of(_SHARED["steel"])
    F_v_Rk: Quantity | None = quantity(
        "Tragfähigkeit je Scherfuge",
        N,
        default=None,
        blank="nach Norm",
        help="Herstellerwert; bei Schrauben erforderlich.",
    )
    K_ser: Quantity | None = quantity(
        "Verschiebungsmodul", N_mm, default=None, blank="nach Norm", help="Herstellerwert."
    )
    f_u_k: Quantity | None = field_of(_SHARED["f_u_k"])
    M_y_Rk: Quantity | None = field_of(_SHARED["M_y_Rk"])
    F_ax_Rk: Quantity = field_of(_SHARED["F_ax_Rk"])
    approval: str | None = approval(advanced=True)

    @property
    def diameter(self) -> Quantity:
        if self.d is None:
            raise Refusal.at(self.path_of("d"), "Der Durchmesser fehlt.")
        return self.d

    @property
    def length(self) -> Quantity | None:
        """Of a nail or staple; other fasteners pass through both parts."""
        return self.l if self.type in POINTED else None

    def as_dowel_type(self) -> Fastener:
        """For the rules of nails, dowels and bolts. One leg of a staple is a driven nail."""
        values: dict[str, Any] = {name: getattr(self, name) for name in _SHARED}
        values["d"] = self.diameter
        if self.type == STAPLE:
            values |= {"type": "nail", "predrilled": False, "F_ax_Rk": 0 * kN}
        fastener = Fastener.model_construct(**values)
        fastener._path = self.path
        return fastener
