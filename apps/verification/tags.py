from django.template import Library

from apps.checktypes.free.calculation import FREE
from apps.checktypes.registry import check_types

register = Library()


@register.filter
def manual_entry(check_type_id: str) -> str:
    """An office's template is a free calculation."""
    return check_type_id if check_type_id in check_types() else FREE
