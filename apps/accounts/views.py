from typing import Any
from uuid import UUID

from django.contrib import messages
from django.contrib.auth import login, update_session_auth_hash
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import PasswordChangeForm
from django.contrib.auth.views import LoginView
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from apps.accounts.forms import (
    ApiTokenForm,
    FirstAccountForm,
    MemberForm,
    NewMemberForm,
    OfficeForm,
    SignInForm,
    with_short_password_help,
)
from apps.accounts.logo import logo_uri
from apps.accounts.middleware import SignedInRequest
from apps.accounts.models import ApiToken, Office, Role, User
from apps.accounts.signals import sample_wanted


def posted(request: HttpRequest) -> Any:
    """What to bind a form to."""
    return request.POST if request.method == "POST" else None


class SignInView(LoginView):
    template_name = "accounts/sign_in.html"
    authentication_form = SignInForm

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if not User.objects.exists():
            return redirect("first-account")
        return super().get(request, *args, **kwargs)


@login_not_required
@transaction.atomic
def first_account(request: HttpRequest) -> HttpResponse:
    if User.objects.exists():
        return redirect("sign-in")
    form = FirstAccountForm(posted(request))
    if not form.is_valid():
        return render(request, "accounts/first_account.html", {"form": form})
    form.instance.office = Office.objects.create(name=form.cleaned_data["office_name"])
    form.instance.role = Role.OWNER
    user = form.save()
    if form.cleaned_data["with_sample"]:
        sample_wanted.send(User, user=user)
    login(request, user, "django.contrib.auth.backends.ModelBackend")
    return redirect("projects")


def account(request: SignedInRequest) -> HttpResponse:
    form, new_token = ApiTokenForm(posted(request)), None
    if form.is_valid():
        new_token = ApiToken.issue(request.user, form.cleaned_data["name"])
        form = ApiTokenForm()
    return render(request, "accounts/account.html", {"form": form, "new_token": new_token})


@require_POST
def revoke_token(request: SignedInRequest, token_id: UUID) -> HttpResponse:
    get_object_or_404(request.user.api_tokens, id=token_id).delete()
    messages.success(request, "Der API-Schlüssel ist widerrufen.")
    return redirect("account")


def change_password(request: SignedInRequest) -> HttpResponse:
    form = with_short_password_help(PasswordChangeForm(request.user, posted(request)))
    if form.is_valid():
        update_session_auth_hash(request, form.save())
        messages.success(request, "Das Passwort ist geändert.")
        return redirect("account")
    return form_page(request, "Passwort ändern", form)


def office(request: SignedInRequest) -> HttpResponse:
    return render(request, "accounts/office.html", {"logo": logo_uri(request.user.office.logo)})


def edit_office(request: SignedInRequest) -> HttpResponse:
    _require_owner(request)
    stored = Office.objects.get(id=request.user.office_id)
    form = OfficeForm(posted(request), request.FILES or None, instance=stored)
    return _save_for_office(request, "Briefkopf", form)


def add_member(request: SignedInRequest) -> HttpResponse:
    _require_owner(request)
    form = NewMemberForm(posted(request), instance=User(office=request.user.office))
    return _save_for_office(request, "Mitglied hinzufügen", form)


def edit_member(request: SignedInRequest, user_id: UUID) -> HttpResponse:
    member = get_object_or_404(request.user.office.members, id=user_id)
    _require_owner(request)
    form = MemberForm(posted(request), instance=member)
    if member == request.user:
        # So that no office is left without an owner.
        form.fields["role"].disabled = form.fields["is_active"].disabled = True
    return _save_for_office(request, member.email, form)


def form_page(request: HttpRequest, title: str, form: Any, **context: Any) -> HttpResponse:
    return render(request, "form_page.html", {"title": title, "form": form, **context})


def _require_owner(request: SignedInRequest) -> None:
    if not request.user.is_owner:
        raise PermissionDenied


def _save_for_office(request: SignedInRequest, title: str, form: Any) -> HttpResponse:
    if not form.is_valid():
        return form_page(request, title, form)
    form.save()
    messages.success(request, "Gespeichert.")
    return redirect("office")
