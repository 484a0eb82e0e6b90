"""Numbers as a German report prints them."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

DIGITS = 4
"""Significant digits of a computed value."""
EXACT_DIGITS = 12


@lru_cache(1024)
def rounded(number: float, digits: int = DIGITS) -> Decimal:
    """Round to significant digits, but keep all digits before the comma.

    Trailing zeros stay only where they hide something: 36,30 was rounded, 36,3 was not.
    """
    exact = _decimal(number)
    if not exact:
        return Decimal(0)
    digits = min(max(digits, exact.adjusted() + 1), EXACT_DIGITS)
    short = Context(prec=digits, rounding=ROUND_HALF_UP).plus(exact)
    return exact if short == exact else short


def fixed(number: float, places: int) -> Decimal:
    wide = Context(prec=400, rounding=ROUND_HALF_UP)
    result = _decimal(number).quantize(Decimal(1).scaleb(-places), context=wide)
    return result if result else abs(result)


def _decimal(number: float) -> Decimal:
    """Without the noise of binary floating point, so that 2,625 rounds up as on paper."""
    return Decimal(f"{number:.{EXACT_DIGITS}g}")


def german(number: Decimal) -> str:
    return f"{number:f}".replace(".", ",").replace("-", "−")


def format_number(number: float, digits: int = DIGITS) -> str:
    return german(rounded(number, digits))


def format_exact(number: float) -> str:
    return format_number(number, EXACT_DIGITS)


def format_fixed(number: float, places: int = 2) -> str:
    """For table columns, where the commas line up."""
    return german(fixed(number, places))


def is_at_most(left: float, right: float) -> bool:
    """Equality holds whatever floating point makes of it."""
    return left <= right or math.isclose(left, right, rel_tol=1e-9)


def utilization_places(utilization: float) -> int:
    """Two decimals, or as many as it takes to show that the value exceeds 1."""
    places = 2
    while not is_at_most(utilization, 1) and fixed(utilization, places) <= 1:
        places += 1
    return places


def format_utilization(utilization: float) -> str:
    return format_fixed(utilization, utilization_places(utilization))
