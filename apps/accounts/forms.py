from typing import Any

from django import forms
from django.contrib.auth.forms import AuthenticationForm, BaseUserCreationForm

from apps.accounts.logo import MAX_UPLOAD_BYTES, stored_logo
from apps.accounts.models import ApiToken, Office, User
from apps.engine.errors import Refusal
from apps.uploads.limits import content_of


def with_short_password_help(form: Any) -> Any:
    for name, field in form.fields.items():
        if name.endswith(("password1", "password2")):
            field.help_text = "Mindestens 10 Zeichen." if name.endswith("1") else ""
    return form


class SignInForm(AuthenticationForm):
    error_messages = AuthenticationForm.error_messages | {
        "invalid_login": "E-Mail-Adresse oder Passwort stimmt nicht."
    }


class NewMemberForm(BaseUserCreationForm):
    class Meta:
        model = User
        fields = ["name", "email", "role"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["email"].widget.attrs.pop("autofocus", None)
        with_short_password_help(self)


class FirstAccountForm(NewMemberForm):
    office_name = forms.CharField(label="Name des Büros", max_length=120)
    with_sample = forms.BooleanField(label="Beispielprojekt anlegen", initial=True, required=False)

    field_order = ["office_name"]

    class Meta(NewMemberForm.Meta):
        fields = ["name", "email"]


class MemberForm(forms.ModelForm):
    class Meta:
        model = User
        fields = ["name", "role", "is_active"]


class OfficeForm(forms.ModelForm):
    new_logo = forms.FileField(
        label="Logo",
        required=False,
        help_text="PNG oder JPEG. Es steht auf dem Titelblatt und in jeder Kopfzeile.",
        widget=forms.FileInput(attrs={"accept": "image/png,image/jpeg"}),
    )
    without_logo = forms.BooleanField(label="Logo entfernen", required=False)

    class Meta:
        model = Office
        fields = ["name", "address", "contact"]
        widgets = dict.fromkeys(("address", "contact"), forms.Textarea(attrs={"rows": 3}))
        help_texts = {"contact": "Etwa Telefon, E-Mail und Kammernummer."}

    def clean_new_logo(self) -> str:
        upload = self.cleaned_data["new_logo"]
        try:
            return stored_logo(content_of(upload, MAX_UPLOAD_BYTES)) if upload else ""
        except Refusal as refusal:
            raise forms.ValidationError(refusal.text) from None

    def save(self, commit: bool = True) -> Any:
        if self.cleaned_data["new_logo"] or self.cleaned_data["without_logo"]:
            self.instance.logo = self.cleaned_data["new_logo"]
        return super().save(commit)


class ApiTokenForm(forms.ModelForm):
    class Meta:
        model = ApiToken
        fields = ["name"]
