"""The design capacity of one shear plane between two pieces of timber."""

from dataclasses import KW_ONLY, dataclass

from apps.checktypes.timber.codes import TimberCode
from apps.checktypes.timber.fasteners.inputs import Fastener
from apps.checktypes.timber.fasteners.methods import (
    Method,
    Mode,
    Provisions,
    Resistance,
    hinge_capacity,
    hinge_length,
)
from apps.engine.expressions import Expression, Operand, Quantity
from apps.engine.functions import sqrt
from apps.engine.sheet import Sheet


@dataclass(frozen=True)
class TimberPlane:
    """Timber to timber. In double shear, part 1 lies outside and part 2 in the middle."""

    d: Quantity
    M_y: Quantity
    f_h_1: Quantity
    f_h_2: Quantity
    t_1: Quantity
    t_2: Quantity
    _: KW_ONLY
    is_double_shear: bool


def design_capacity(
    sheet: Sheet,
    code: TimberCode,
    fastener: Fastener,
    plane: TimberPlane,
    method: str,
    k_mod: Quantity,
) -> Quantity:
    rules = Method(sheet, code, fastener, method, k_mod)
    return rules.design_value(characteristic_capacity(rules, plane))


def characteristic_capacity(rules: Method, plane: TimberPlane) -> Resistance:
    beta = rules.sheet.step("beta", plane.f_h_2 / plane.f_h_1, "Verhältnis der Festigkeiten")
    if not rules.is_johansen:
        return _simplified(rules, plane, beta)
    _, resistance = rules.least_mode(_timber_modes(plane, beta, rules.provisions))
    return resistance


def _two_hinges(p: TimberPlane, beta: Quantity, factor: Operand = 1) -> Expression:
    return factor * sqrt(2 * beta / (1 + beta)) * hinge_capacity(p.M_y, p.f_h_1, p.d)


def _timber_modes(p: TimberPlane, beta: Quantity, provisions: Provisions) -> list[Mode]:
    """Lettered as in EN 1995-1-1, (8.6) and (8.7)."""
    one, two = provisions.hinge_factors
    f_h, d, t_1, t_2 = p.f_h_1, p.d, p.t_1, p.t_2
    root = sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * p.M_y / (f_h * d * t_1**2))
    hinge_in_2 = one * (f_h * t_1 * d / (2 + beta)) * (root - beta)
    if p.is_double_shear:
        return [
            Mode("g", "Lochleibung im Seitenholz", f_h * t_1 * d, has_rope=False),
            Mode("h", "Lochleibung im Mittelholz", 0.5 * p.f_h_2 * t_2 * d, has_rope=False),
            Mode("j", "ein Fließgelenk", hinge_in_2, hinges=1),
            Mode("k", "zwei Fließgelenke", _two_hinges(p, beta, two), hinges=2),
        ]
    ratio = t_2 / t_1
    root = sqrt(beta + 2 * beta**2 * (1 + ratio + ratio**2) + beta**3 * ratio**2)
    turning = f_h * t_1 * d / (1 + beta) * (root - beta * (1 + ratio))
    root = sqrt(2 * beta**2 * (1 + beta) + 4 * beta * (1 + 2 * beta) * p.M_y / (f_h * d * t_2**2))
    hinge_in_1 = one * (f_h * t_2 * d / (1 + 2 * beta)) * (root - beta)
    return [
        Mode("a", "Lochleibung in Holz 1", f_h * t_1 * d, has_rope=False),
        Mode("b", "Lochleibung in Holz 2", p.f_h_2 * t_2 * d, has_rope=False),
        Mode("c", "Lochleibung in beiden Hölzern", turning),
        Mode("d", "Fließgelenk in Holz 2", hinge_in_2, hinges=1),
        Mode("e", "Fließgelenk in Holz 1", hinge_in_1, hinges=1),
        Mode("f", "zwei Fließgelenke", _two_hinges(p, beta, two), hinges=2),
    ]


def _simplified(rules: Method, p: TimberPlane, beta: Quantity) -> Resistance:
    outer = 2 * sqrt(beta / (1 + beta)) + 2
    inner = 4 / sqrt(1 + beta) if p.is_double_shear else 2 / sqrt(1 + beta) + 2
    ratios = []
    for index, shape, f_h, t in (("1", outer, p.f_h_1, p.t_1), ("2", inner, p.f_h_2, p.t_2)):
        t_req = rules.required_thickness(f"t_{index}_req", shape, hinge_length(p.M_y, f_h, p.d))
        ratios.append(t / t_req)
    return rules.reduced(_two_hinges(p, beta), ratios)
