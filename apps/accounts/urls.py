from django.contrib.auth.views import LogoutView
from django.urls import path

from apps.accounts import password_reset, views

urlpatterns = [
    path("einrichten/", views.first_account, name="first-account"),
    path("anmelden/", views.SignInView.as_view(), name="sign-in"),
    path("abmelden/", LogoutView.as_view(), name="sign-out"),
    path("passwort/", password_reset.RequestView.as_view(), name="reset-password"),
    path("passwort/<uidb64>/<token>/", password_reset.ConfirmView.as_view(), name="new-password"),
    path("konto/", views.account, name="account"),
    path("konto/passwort/", views.change_password, name="change-password"),
    path("konto/schluessel/<uuid:token_id>/widerrufen/", views.revoke_token, name="revoke-token"),
    path("buero/", views.office, name="office"),
    path("buero/bearbeiten/", views.edit_office, name="edit-office"),
    path("buero/mitglieder/neu/", views.add_member, name="add-member"),
    path("buero/mitglieder/<uuid:user_id>/", views.edit_member, name="edit-member"),
]
