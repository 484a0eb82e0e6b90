from typing import Any

from apps.api import shapes

_OF_ALL = {
    "401": ("No valid token", shapes.DETAIL),
    "404": ("Not found", shapes.DETAIL),
    "503": ("The database is away", shapes.DETAIL),
    "507": ("The disk is full", shapes.DETAIL),
}
_OF_CHANGES = {
    "400": ("Refused input, by field", shapes.REFUSAL),
    "413": ("The request is too large", shapes.DETAIL),
    "415": ("Not this media type", shapes.DETAIL),
}


def add_error_responses(result: dict[str, Any], **kwargs: Any) -> dict[str, Any]:
    """A hook for drf-spectacular: the errors that all routes of a kind share."""
    for path, operations in result["paths"].items():
        for method, operation in operations.items():
            errors = _OF_ALL | (_OF_CHANGES if method in ("post", "put", "patch") else {})
            is_open = "calculate" in path or "check-types" in path
            if not is_open and (method != "get" or "share-links" in path):
                errors["403"] = ("Not for read-only members", shapes.DETAIL)
            for status, (description, shape) in errors.items():
                content = {"application/json": {"schema": shape}}
                operation["responses"][status] = {"description": description, "content": content}
            operation["responses"]["414"] = {"description": "The address is too long; not as JSON"}
    return result
