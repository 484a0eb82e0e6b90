"""Open to everybody, since a reviewer has no account."""

from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from apps.checktypes.registry import check_types
from apps.verification.manual import entry_of


@login_not_required
@require_safe
def contents(request: HttpRequest) -> HttpResponse:
    entries = [entry_of(id) for id in check_types()]
    trials = [trial for entry in entries for trial in entry.trials]
    context = {
        "entries": entries,
        "cases": len(trials),
        "published": sum(len(entry.published) for entry in entries),
        "departing": sum(len(entry.departing) for entry in entries),
        "disagreeing": sum(not trial.agrees for trial in trials),
    }
    return render(request, "verification/contents.html", context)


@login_not_required
@require_safe
def departures(request: HttpRequest) -> HttpResponse:
    entries = [entry for entry in map(entry_of, check_types()) if entry.departing]
    return render(request, "verification/departures.html", {"entries": entries})


@login_not_required
@require_safe
def entry(request: HttpRequest, id: str) -> HttpResponse:
    if id not in check_types():
        raise Http404
    return render(request, "verification/entry.html", {"entry": entry_of(id)})
