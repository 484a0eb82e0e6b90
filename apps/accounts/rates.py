"""Limits on how often something may be asked for. Each web process counts by itself."""

from contextlib import suppress

from django.core.cache import cache


def is_within_rate(key: str, most: int, seconds: int) -> bool:
    """Counts this time too, if it is."""
    if (cache.get_or_set(key, 0, timeout=seconds) or 0) >= most:
        return False
    with suppress(ValueError):  # The period has just ended.
        cache.incr(key)
    return True
