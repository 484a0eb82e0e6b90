from uuid import UUID

from django import forms
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render

from apps.accounts.middleware import SignedInRequest
from apps.accounts.views import posted
from apps.editions import services
from apps.editions.models import MAX_REASON
from apps.editions.states import states_of
from apps.engine.errors import Refusal
from apps.projects.access import get_project


class IssueForm(forms.Form):
    reason = forms.CharField(
        label="Anlass des Nachtrags",
        max_length=MAX_REASON,
        required=False,
        widget=forms.Textarea(attrs={"rows": 3}),
    )
    confirm_not_fulfilled = forms.BooleanField(
        label="Trotz nicht erfüllter oder ungültiger Positionen ausgeben", required=False
    )


def edition_list(request: SignedInRequest, project_id: UUID) -> HttpResponse:
    project = get_project(request.user, project_id, to_edit=request.method == "POST")
    form = IssueForm(posted(request))
    if form.is_valid():
        try:
            edition = services.issue(
                project,
                request.user,
                is_amendment="amend" in request.POST,
                reason=form.cleaned_data["reason"],
                confirmed=form.cleaned_data[services.CONFIRM],
            )
            return redirect("edition", project.id, edition.id)
        except Refusal as refusal:
            form.add_error(
                next((key for key in refusal.errors if key in form.fields), None), refusal.text
            )
    states = states_of(project)
    last, differences = services.since_last_edition(project, states)
    context = {
        "project": project,
        "form": form,
        "editions": services.editions_of(project),
        "last": last,
        "differences": differences,
        "failed": [state for state in states if not state.verdict.ok],
    }
    return render(request, "editions/list.html", context)


def edition_page(request: SignedInRequest, project_id: UUID, edition_id: UUID) -> HttpResponse:
    project = get_project(request.user, project_id)
    edition = get_object_or_404(services.editions_of(project), id=edition_id)
    return render(request, "editions/edition.html", {"project": project, "edition": edition})


def edition_pdf(
    request: SignedInRequest, project_id: UUID, edition_id: UUID, consolidated: bool = False
) -> HttpResponseBase:
    edition = get_object_or_404(
        services.issued(get_project(request.user, project_id)), id=edition_id
    )
    return services.pdf_response(edition, consolidated=consolidated)
