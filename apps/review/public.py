"""The reviewer's side. The token in the address is the only credential."""

from collections.abc import Callable
from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib.auth.decorators import login_not_required
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from apps.accounts.views import posted
from apps.attachments.views import page_response
from apps.editions import services as editions
from apps.engine.errors import Refusal
from apps.jobs.models import Status
from apps.reports.services import pdf_response, request_report
from apps.review import remarks
from apps.review.forms import CommentForm, MarkForm
from apps.review.models import ShareLink
from apps.review.scratch import Scratch
from apps.review.shown import Shown

View = Callable[..., HttpResponseBase]


def valid_link(token: str) -> ShareLink | None:
    link = ShareLink.objects.select_related("project__office").filter(token=token).first()
    return None if link is None or link.is_expired else link


def office_url(request: HttpRequest, link: ShareLink) -> str:
    return request.build_absolute_uri(reverse("comments", args=[link.project_id]))


def through_link(*further_methods: str) -> Callable[[View], View]:
    """Hands the view what the link shows. No cookie grants anything here, so there is no CSRF."""

    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, token: str, **arguments: Any) -> HttpResponseBase:
            link = valid_link(token)
            if link is None:
                return render(request, "review/gone.html", status=404)
            try:
                return view(request, Shown(link), **arguments)
            except remarks.TooMany as error:
                return HttpResponse(str(error), "text/plain; charset=utf-8", status=429)

        methods = require_http_methods(["GET", "HEAD", *further_methods])
        return login_not_required(csrf_exempt(methods(guarded)))

    return decorate


@through_link()
def review_project(request: HttpRequest, shown: Shown) -> HttpResponseBase:
    link = shown.link
    marks = remarks.by_position(remarks.latest_marks(link.marks.all(), shown.positions))
    comments = remarks.by_position(link.comments.filter(closed_at=None))
    rows = [(each, marks.get(each.id, []), comments.get(each.id, [])) for each in shown.positions]
    return _page(request, shown, "project", overview=shown, rows=rows)


@through_link("POST")
def review_position(request: HttpRequest, shown: Shown, position_id: UUID) -> HttpResponseBase:
    """A POST is a comment, a mark, or both."""
    link, state = shown.link, shown.position(position_id)
    forms: list[Any] = [MarkForm(request.POST)] if "verdict" in request.POST else []
    if not forms or request.POST.get("text", "").strip():
        forms.append(CommentForm(posted(request)))
    problem, status = "", 200
    if all(each.is_valid() for each in forms):
        try:
            with transaction.atomic():
                for each in forms:
                    remarks.add_remark(link, state, each.instance, office_url(request, link))
            return redirect("review-position", link.token, position_id)
        except Refusal as refusal:
            problem = refusal.text
        except remarks.TooMany as error:
            problem, status = str(error), 429
    context = {
        "position": state,
        "html": shown.html(state),
        "form": forms[-1],
        "typed": request.POST,
        "problem": problem,
        "marks": remarks.latest_marks(link.marks.filter(position_id=position_id), [state]),
        "comments": link.comments.filter(position_id=position_id).prefetch_related("replies"),
        **shown.surroundings(state),
    }
    response = _page(request, shown, "position", **context)
    response.status_code = status
    return response


@through_link("POST")
def review_scratch(request: HttpRequest, shown: Shown, position_id: UUID) -> HttpResponseBase:
    state = shown.position(position_id)
    remarks.count_trial(shown.link)
    scratch = Scratch(shown, state, posted(request))
    if command := request.POST.get("command"):
        scratch.perform(command, request.POST.get("pasted", ""))
    context = {"editor": scratch, "position": state, "form_template": "review/scratch_form.html"}
    if "HX-Request" in request.headers:
        context |= {"link": shown.link, "with_form": bool(command)}
        return render(request, "positions/editor_update.html", context)
    return _page(request, shown, "scratch", **context)


@through_link()
def review_changes(request: HttpRequest, shown: Shown) -> HttpResponseBase:
    return _page(request, shown, "changes", last=next(iter(shown.editions), None))


@through_link()
def review_comments_pdf(request: HttpRequest, shown: Shown) -> HttpResponseBase:
    remarks.count_print(shown.link)
    return remarks.comments_pdf(_name_of(shown), shown.link.comments.all())


@through_link()
def review_attachment_page(
    request: HttpRequest, shown: Shown, digest: str, number: int
) -> HttpResponseBase:
    if not shown.shows_page(digest, number):
        raise Http404
    return page_response(shown.link.project, digest, number)


@through_link()
def review_pdf(request: HttpRequest, shown: Shown) -> HttpResponseBase:
    """The whole Statik that the link shows, or the wait for it."""
    if shown.edition:
        return editions.pdf_response(shown.edition, consolidated=True)
    report = request_report(shown.link.project)
    if report.status == Status.DONE:
        return pdf_response(report)
    return redirect("review-report", shown.link.token, report.id)


@through_link()
def review_edition_pdf(
    request: HttpRequest, shown: Shown, edition_id: UUID, consolidated: bool = False
) -> HttpResponseBase:
    for edition in shown.editions:
        if edition.id == edition_id:
            return editions.pdf_response(edition, consolidated=consolidated)
    raise Http404


@through_link()
def review_report(request: HttpRequest, shown: Shown, report_id: UUID) -> HttpResponseBase:
    if shown.edition:
        raise Http404
    report = get_object_or_404(shown.link.project.reports, id=report_id)
    pdf_url = reverse("review-pdf", args=[shown.link.token])
    return _page(request, shown, "report", report=report, pdf_url=pdf_url)


def _name_of(shown: Shown) -> str:
    return str(shown.edition.snapshot["name"] if shown.edition else shown.link.project.name)


def _page(request: HttpRequest, shown: Shown, template: str, **context: Any) -> HttpResponse:
    link = shown.link
    context |= {"link": link, "shown": shown, "project": shown.particulars}
    return render(
        request, f"review/{template}.html", context | {"project_url": link.get_absolute_url()}
    )
