"""The engineer's side: links, and the answers to comments."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from apps.accounts.middleware import SignedInRequest
from apps.accounts.views import posted
from apps.projects.access import get_project
from apps.review import remarks
from apps.review.forms import ReplyForm, ShareLinkForm
from apps.review.models import Comment, ShareLink


def share_links(request: SignedInRequest, project_id: UUID) -> HttpResponse:
    project = get_project(request.user, project_id, to_edit=True)
    form = ShareLinkForm(posted(request), instance=ShareLink(project=project))
    if form.is_valid():
        form.save()
        return redirect("share-links", project_id)
    context = {"project": project, "form": form, "origin": request.build_absolute_uri("/")[:-1]}
    return render(request, "review/share_links.html", context)


@require_POST
def revoke_link(request: SignedInRequest, project_id: UUID, link_id: UUID) -> HttpResponse:
    project = get_project(request.user, project_id, to_edit=True)
    get_object_or_404(project.share_links, id=link_id).delete()
    messages.success(request, "Der Link ist widerrufen.")
    return redirect("share-links", project_id)


def comment_list(request: SignedInRequest, project_id: UUID) -> HttpResponse:
    """A POST answers, closes or reopens one."""
    project = get_project(request.user, project_id, to_edit=request.method == "POST")
    comments = list(project.comments.prefetch_related("replies"))
    form = ReplyForm(posted(request))
    chosen = [each for each in comments if str(each.id) == request.POST.get("comment")]
    if chosen and _respond(request, chosen[0], form):
        return redirect("comments", project_id)
    comments.sort(key=lambda comment: comment.closed_at is not None)
    context = {"project": project, "comments": comments, "form": form, "typed": request.POST}
    return render(request, "review/comments.html", context)


def _respond(request: SignedInRequest, comment: Comment, form: ReplyForm) -> bool:
    """False if the reply is refused. Closing and reopening need none."""
    switches = "closed" in request.POST
    if request.POST.get("text", "").strip() or not switches:
        if not form.is_valid():
            return False
        remarks.answer(comment, form.cleaned_data["text"], request.user)
    if switches:
        remarks.set_closed(comment, request.POST["closed"] == "yes")
    return True


def comments_pdf(request: SignedInRequest, project_id: UUID) -> HttpResponse:
    project = get_project(request.user, project_id)
    return remarks.comments_pdf(project.name, project.comments.all())
