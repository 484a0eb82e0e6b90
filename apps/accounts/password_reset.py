"""A forgotten password, replaced through a link by mail. No answer tells who has an account."""

from collections.abc import Iterator
from typing import Any

from axes.utils import reset as lift_lockout
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import PasswordResetForm
from django.contrib.auth.views import PasswordResetConfirmView, PasswordResetView
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.urls import reverse_lazy
from django.utils.decorators import method_decorator

from apps.accounts.forms import with_short_password_help
from apps.accounts.rates import is_within_rate

MAILS_PER_HOUR = 5


class RequestForm(PasswordResetForm):
    def get_users(self, email: str) -> Iterator[Any]:
        for user in super().get_users(email):
            if is_within_rate(f"password-reset-{user.pk}", MAILS_PER_HOUR, seconds=3600):
                yield user


class RequestView(PasswordResetView):
    form_class = RequestForm
    template_name = "form_page.html"
    email_template_name = "accounts/reset_mail.txt"
    subject_template_name = "accounts/reset_subject.txt"
    success_url = reverse_lazy("sign-in")
    title = "Passwort vergessen"
    extra_context = {"action": "Link senden"}

    @method_decorator(login_not_required)
    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if not settings.SENDS_MAIL:
            return render(request, "accounts/no_mail.html")
        return super().dispatch(request, *args, **kwargs)

    def form_valid(self, form: Any) -> HttpResponse:
        sent = "Falls es dieses Konto gibt, ist ein Link unterwegs. Er gilt eine Stunde."
        messages.success(self.request, sent)
        return super().form_valid(form)


class ConfirmView(PasswordResetConfirmView):
    template_name = "accounts/new_password.html"
    reset_url_token = "neu"
    success_url = reverse_lazy("sign-in")
    title = "Neues Passwort"

    def get_form(self, form_class: Any = None) -> Any:
        return with_short_password_help(super().get_form(form_class))

    def form_valid(self, form: Any) -> HttpResponse:
        lift_lockout(username=form.user.email)
        messages.success(self.request, "Das Passwort ist geändert.")
        return super().form_valid(form)
