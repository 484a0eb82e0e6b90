"""What the server says of its own state. Nothing here needs the session or the user."""

import sys

from django.contrib.auth.decorators import login_not_required
from django.db import connection
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string

from apps.jobs.errors import DISK_FULL, INTERNAL_ERROR, is_database_away, is_disk_full

DATABASE_AWAY = "Die Datenbank ist gerade nicht erreichbar."
SECONDS_TO_RETRY = 30


@login_not_required
def health(request: HttpRequest) -> HttpResponse:
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1")
    return HttpResponse("ok", content_type="text/plain")


def server_error(request: HttpRequest) -> HttpResponse:
    """Django calls it while it handles the exception, also for one raised in a middleware."""
    status, reason = _explained(sys.exception())
    headers = {"Retry-After": str(SECONDS_TO_RETRY)} if status == 503 else {}
    if request.path.startswith("/api/") or "HX-Request" in request.headers:
        return JsonResponse({"detail": reason}, status=status, headers=headers)
    context = {"reason": reason, "posted": _resendable(request)}
    return HttpResponse(render_to_string("500.html", context), status=status, headers=headers)


def _explained(error: BaseException | None) -> tuple[int, str]:
    if is_disk_full(error):
        return 507, DISK_FULL
    if is_database_away(error):
        return 503, DATABASE_AWAY
    return 500, INTERNAL_ERROR


def _resendable(request: HttpRequest) -> list[tuple[str, str]]:
    """What was posted, with its own CSRF token. A password or a file cannot be put back."""
    try:
        if request.FILES or any("password" in name for name in request.POST):
            return []
    except OSError:  # The upload found no room.
        return []
    return [(name, value) for name, values in request.POST.lists() for value in values]
