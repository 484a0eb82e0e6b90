import re
from io import StringIO

import pytest
from django.core.management import CommandError, call_command
from django.urls import reverse

from apps.accounts.models import ApiToken, User
from apps.positions.overview import Overview
from tests.web.conftest import PASSWORD, api_of, browser_of, member


def sign_in(client, email, password=PASSWORD):
    return client.post(reverse("sign-in"), {"username": email, "password": password})


def test_first_start_leads_to_the_first_account_with_the_sample(client, db):
    assert client.get("/", follow=True).redirect_chain[-1][0] == reverse("first-account")
    data = {"office_name": "Büro", "email": "A@Example.org", "with_sample": "on"}
    client.post(reverse("first-account"), data | {"password1": PASSWORD, "password2": PASSWORD})
    user = User.objects.get(email="a@example.org", role="owner")
    positions = user.office.projects.get().positions.all()
    assert {each.verdict.state for each in Overview.of(positions[0].project).positions} == {
        "ok",
        "none",
    }
    assert client.get("/").status_code == 200


def test_sign_in_is_locked_after_five_failures_whatever_the_case(client, owner):
    assert sign_in(client, "OWNER@example.org").status_code == 302
    client.logout()
    for email in ("owner", "Owner", "oWner", "owNer", "ownEr"):
        sign_in(client, f"{email}@example.org", "wrong")
    assert sign_in(client, owner.email).status_code == 429


def test_password_change(browser, owner, client):
    new = {"new_password1": "ganz-anders-7", "new_password2": "ganz-anders-7"}
    browser.post(reverse("change-password"), new | {"old_password": PASSWORD})
    assert browser.get("/").status_code == 200
    assert sign_in(client, owner.email).status_code == 200
    assert sign_in(client, owner.email, "ganz-anders-7").status_code == 302


def test_a_token_is_shown_once_stored_hashed_and_can_be_revoked(browser, client):
    token = re.search(r"stw_[\w-]+", browser.post(reverse("account"), {"name": "Skript"}).text)[0]
    assert token not in str(ApiToken.objects.values().get())
    assert token not in browser.get(reverse("account")).text
    headers = {"Authorization": f"Bearer {token}"}
    assert client.get("/api/v1/projects/", headers=headers).status_code == 200
    browser.post(reverse("revoke-token", args=[ApiToken.objects.get().id]))
    assert client.get("/api/v1/projects/", headers=headers).status_code == 401


def test_a_blocked_member_loses_pages_and_api(browser, owner):
    editor = member(owner.office, "editor")
    pages, api = browser_of(editor), api_of(editor)
    browser.post(reverse("edit-member", args=[editor.id]), {"role": "editor"})
    assert (pages.get("/").status_code, api.get("/api/v1/projects/").status_code) == (302, 401)


def test_an_owner_adds_members_but_cannot_demote_himself(browser, owner):
    data = {
        "email": "neu@example.org",
        "role": "reader",
        "password1": PASSWORD,
        "password2": PASSWORD,
    }
    browser.post(reverse("add-member"), data)
    browser.post(reverse("edit-member", args=[owner.id]), {"role": "reader"})
    assert list(owner.office.members.values_list("role", "is_active")) == [
        ("reader", True),
        ("owner", True),
    ]


def test_an_expired_session_does_not_replace_the_form(client, owner):
    assert client.post("/projekte/neu/", headers={"HX-Request": "true"}).status_code == 401


def test_adduser_prints_the_token_last(db):
    output = StringIO()
    call_command("adduser", "a@example.org", "--office", "Büro", "--token", stdout=output)
    assert ApiToken.user_of(output.getvalue().splitlines()[-1]).role == "owner"
    call_command("adduser", "b@example.org", "--office", "Büro", stdout=output)
    assert User.objects.get(email="b@example.org").role == "editor"
    with pytest.raises(CommandError, match="bereits"):
        call_command("adduser", "A@example.org", "--office", "Büro")


def test_a_forgotten_password_is_replaced_through_a_link_that_works_once(
    client, owner, settings, mailoutbox
):
    settings.SENDS_MAIL = True
    for _ in range(5):
        sign_in(client, owner.email, "vergessen")
    answers = [
        client.post(reverse("reset-password"), {"email": email}, follow=True)
        for email in ("nobody@example.org", owner.email.upper())
    ]
    assert all("Falls es dieses Konto gibt" in each.text for each in answers)
    (mail,) = mailoutbox
    link = re.search(r"http://testserver(\S+)", mail.body)[1]
    new = {"new_password1": "ganz-neues-wort", "new_password2": "ganz-neues-wort"}
    client.post(client.get(link)["Location"], new)
    assert sign_in(client, owner.email, "ganz-neues-wort").status_code == 302
    assert "gilt nicht mehr" in browser_of(None).get(link, follow=True).text


def test_an_account_gets_five_reset_mails_an_hour(client, owner, settings, mailoutbox):
    assert "keine E-Mails" in client.post(reverse("reset-password"), {"email": owner.email}).text
    settings.SENDS_MAIL = True
    for _ in range(7):
        client.post(reverse("reset-password"), {"email": owner.email})
    assert len(mailoutbox) == 5


def test_pages_run_only_our_own_scripts(browser):
    policy = browser.get("/")["Content-Security-Policy"]
    assert "default-src 'self'" in policy.split("; ")
    assert "script-src" not in policy
