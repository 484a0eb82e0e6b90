"""Every route, as owner, read-only member, member of another office, and anonymous."""

import pytest
from django.core.files.base import ContentFile
from django.urls import get_resolver, reverse

from apps.accounts.models import ApiToken, Office
from apps.attachments.models import attach
from apps.checktypes.registry import check_types
from apps.editions.services import issue
from apps.engine.context import File
from apps.library.tables import save_table
from apps.library.templates import TemplateFile, save_template
from apps.positions.models import Position
from apps.positions.recomputing import recompute_project
from apps.positions.services import add_example, save_position
from apps.positions.sizing import start_sizing
from apps.projects.chapters import chapter_titled
from apps.reports.services import request_report
from tests.support.files import picture, upload
from tests.web.conftest import api_of, browser_of, member

SIGN_IN = "sign-in"
POSITION = {
    "check_type": "timber.member",
    "code": "EC5-DE",
    "inputs": check_types()["timber.member"].model.example,
}
PRODUCT = {"kind": "screw", "name": "Neu", "values": {"d": "8 mm"}}
BODIES = {"api-share-links": {}, "api-products": PRODUCT, "api-product": PRODUCT}
BODIES |= {
    name: {"name": "Neu"} for name in ("api-projects", "api-project", "api-office", "api-copy")
}
BODIES |= {"api-size": {}, "api-import": {"format": 1, "name": "Neu", "positions": []}}
BODIES["api-templates"] = {"title": "Neu", "source": "a = 1"}
BODIES |= {"api-editions": {}, "api-comment": {"is_closed": True}, "api-reply": {"text": "Ja"}}
BODIES["api-review-scratch"] = {"inputs": POSITION["inputs"]}
BODIES["api-review-comment"] = {"name": "Prüfer", "text": "Warum?"}
UPLOADS = {
    "api-office-tables": b"x",
    "api-table": b"action;q\npermanent;1",
    "api-attachments": picture(),
}


def public(status):
    return status, status, status, status


def for_members(status, anonymous=SIGN_IN):
    return status, status, status, anonymous


def for_editors(status, anonymous=SIGN_IN):
    return status, 403, status, anonymous


def readable(status, anonymous=SIGN_IN):
    return status, status, 404, anonymous


def editable(status, anonymous=SIGN_IN):
    return status, 403, 404, anonymous


ROUTES = [
    ("first-account", "", "get", public(SIGN_IN)),
    ("first-account", "", "post", public(SIGN_IN)),
    ("sign-in", "", "get", public(200)),
    ("sign-out", "", "post", public(SIGN_IN)),
    ("health", "", "get", public(200)),
    ("reset-password", "", "get", public(200)),
    ("new-password", "nobody nothing", "get", public(200)),
    ("verification", "", "get", public(200)),
    ("departures", "", "get", public(200)),
    ("verification-entry", "check_type", "get", public(200)),
    ("account", "", "get", for_members(200)),
    ("change-password", "", "get", for_members(200)),
    ("revoke-token", "token", "post", (302, 404, 404, SIGN_IN)),
    ("office", "", "get", for_members(200)),
    ("edit-office", "", "post", for_editors(302)),
    ("add-member", "", "post", for_editors(200)),
    ("edit-member", "owner", "post", editable(302)),
    ("products", "", "get", for_members(200)),
    ("delete-product", "product", "post", editable(302)),
    ("api-products", "", "get", for_members(200, 401)),
    ("api-products", "", "post", for_editors(201, 401)),
    ("api-product", "product", "get", readable(200, 401)),
    ("api-product", "product", "put", editable(200, 401)),
    ("api-product", "product", "patch", editable(200, 401)),
    ("api-product", "product", "delete", editable(204, 401)),
    ("projects", "", "get", for_members(200)),
    ("add-project", "", "post", for_editors(302)),
    ("add-sample", "", "post", for_editors(302)),
    ("project", "project", "get", readable(200)),
    ("edit-project", "project", "get", editable(200)),
    ("edit-project", "project", "post", editable(302)),
    ("delete-project", "project", "get", editable(200)),
    ("delete-project", "project", "post", editable(200)),
    ("add-chapter", "project", "post", editable(302)),
    ("edit-chapter", "project chapter", "post", editable(302)),
    ("move-chapter", "project chapter", "post", editable(302)),
    ("delete-chapter", "project chapter", "post", editable(302)),
    ("add-position", "project", "get", editable(200)),
    ("add-position", "project", "post", editable(302)),
    ("position", "project position", "get", readable(200)),
    ("position", "project position", "post", editable(200)),
    ("preview", "project position", "post", editable(200)),
    ("copy-position", "project position", "post", editable(302)),
    ("move-position", "project position", "post", editable(302)),
    ("delete-position", "project position", "post", editable(302)),
    ("restore-position", "project position", "post", editable(302)),
    ("size", "project position", "post", editable(200)),
    ("sizing", "project position sizing", "get", editable(200)),
    ("history", "project position", "get", readable(200)),
    ("restore-revision", "project position one", "post", editable(302)),
    ("start-recomputing", "project", "post", editable(302)),
    ("recomputing", "project job", "get", readable(200)),
    ("attachment-page", "project digest one", "get", readable(200)),
    ("delete-attachment", "project attachment", "post", editable(302)),
    ("import-project", "", "post", for_editors(200)),
    ("export-project", "project", "get", readable(200)),
    ("export-overview", "project xlsx", "get", readable(200)),
    ("copy-project", "project", "post", editable(302)),
    ("use-own-letterhead", "project", "post", editable(302)),
    ("review-attachment-page", "secret digest one", "get", public(200)),
    ("api-table", "check_type loads", "post", for_members(200, 401)),
    ("api-office", "", "get", for_members(200, 401)),
    ("api-office", "", "patch", for_editors(200, 401)),
    ("api-import", "", "post", for_editors(201, 401)),
    ("api-export", "project", "get", readable(200, 401)),
    ("api-overview", "project xlsx", "get", readable(200, 401)),
    ("api-copy", "project", "post", editable(201, 401)),
    ("api-recompute", "project", "post", editable(202, 401)),
    ("api-letterhead", "project", "delete", editable(204, 401)),
    ("api-load-path", "project", "get", readable(200, 401)),
    ("api-size", "project position", "post", editable(202, 401)),
    ("api-revisions", "project position", "get", readable(200, 401)),
    ("api-revision", "project position one", "get", readable(200, 401)),
    ("api-compare", "project position one one", "get", readable(200, 401)),
    ("api-restore", "project position one", "post", editable(200, 401)),
    ("api-attachments", "project", "get", readable(200, 401)),
    ("api-attachments", "project", "post", editable(201, 401)),
    ("api-attachment", "project attachment", "get", readable(200, 401)),
    ("api-attachment", "project attachment", "delete", editable(409, 401)),
    ("api-content", "project attachment", "get", readable(200, 401)),
    ("api-job", "job", "get", readable(200, 401)),
    ("templates", "", "get", for_members(200)),
    ("templates", "", "post", for_editors(302)),
    ("template", "template", "get", readable(200)),
    ("template-file", "template one", "get", readable(200)),
    ("delete-template", "template", "post", editable(302)),
    ("tables", "", "get", for_members(200)),
    ("tables", "", "post", for_editors(200)),
    ("delete-table", "table", "post", editable(302)),
    ("language", "", "get", for_members(200)),
    ("save-as-template", "project free", "post", editable(302)),
    ("copy-as-free", "project templated", "post", editable(302)),
    ("update-library", "project templated", "post", editable(302)),
    ("api-update-library", "project templated", "post", editable(400, 401)),
    ("api-templates", "", "get", for_members(200, 401)),
    ("api-templates", "", "post", for_editors(201, 401)),
    ("api-template", "template", "get", readable(200, 401)),
    ("api-template", "template", "delete", editable(204, 401)),
    ("api-template-file", "template one", "get", readable(200, 401)),
    ("api-office-tables", "", "get", for_members(200, 401)),
    ("api-office-tables", "", "post", for_editors(400, 401)),
    ("api-office-table", "table", "get", readable(200, 401)),
    ("api-office-table", "table", "delete", editable(204, 401)),
    ("editions", "project", "get", readable(200)),
    ("editions", "project", "post", editable(302)),
    ("edition", "project edition", "get", readable(200)),
    ("edition-pdf", "project edition", "get", readable(200)),
    ("consolidated-pdf", "project edition", "get", readable(200)),
    ("note-result-changes", "project", "post", editable(302)),
    ("comments", "project", "get", readable(200)),
    ("comments", "project", "post", editable(200)),
    ("comments-pdf", "project", "get", readable(200)),
    ("review-position", "secret position", "post", public(302)),
    ("review-scratch", "secret position", "get", public(200)),
    ("review-changes", "secret", "get", public(200)),
    ("review-comments-pdf", "secret", "get", public(200)),
    ("review-edition-pdf", "secret edition", "get", public(200)),
    ("review-consolidated-pdf", "secret edition", "get", public(200)),
    ("api-editions", "project", "get", readable(200, 401)),
    ("api-editions", "project", "post", editable(202, 401)),
    ("api-amend", "project", "post", editable(400, 401)),
    ("api-differences", "project", "get", readable(200, 401)),
    ("api-edition", "edition", "get", readable(200, 401)),
    ("api-edition", "edition", "delete", for_members(405, 401)),
    ("api-edition-pdf", "edition", "get", readable(200, 401)),
    ("api-consolidated-pdf", "edition", "get", readable(200, 401)),
    ("api-frozen", "edition", "get", readable(200, 401)),
    ("api-frozen-result", "edition position", "get", readable(200, 401)),
    ("api-result-changes", "project", "get", readable(200, 401)),
    ("api-result-change", "project change", "delete", editable(204, 401)),
    ("api-comments", "project", "get", readable(200, 401)),
    ("api-comments-pdf", "project", "get", readable(200, 401)),
    ("api-comment", "project comment", "get", readable(200, 401)),
    ("api-comment", "project comment", "patch", editable(200, 401)),
    ("api-reply", "project comment", "post", editable(201, 401)),
    ("api-marks", "project", "get", readable(200, 401)),
    ("api-review-positions", "secret", "get", public(200)),
    ("api-review-differences", "secret", "get", public(200)),
    ("api-review-comments", "secret", "get", public(200)),
    ("api-review-marks", "secret", "get", public(200)),
    ("api-review-result", "secret position", "get", public(200)),
    ("api-review-scratch", "secret position", "post", public(200)),
    ("api-review-comment", "secret position", "post", public(201)),
    ("api-review-mark", "secret position", "post", public(400)),
    ("start-report", "project", "post", readable(302)),
    ("report", "project report", "get", readable(200)),
    ("report-pdf", "project report", "get", readable(200)),
    ("share-links", "project", "get", editable(200)),
    ("share-links", "project", "post", editable(302)),
    ("revoke-link", "project link", "post", editable(302)),
    ("review", "secret", "get", public(200)),
    ("review", "secret", "post", public(405)),
    ("review-position", "secret position", "get", public(200)),
    ("review-pdf", "secret", "get", public(200)),
    ("review-report", "secret report", "get", public(200)),
    ("api-schema", "", "get", public(200)),
    ("api-docs", "", "get", public(200)),
    ("api-check-types", "", "get", for_members(200, 401)),
    ("api-check-type", "check_type", "get", for_members(200, 401)),
    ("api-calculate", "", "post", for_members(200, 401)),
    ("api-projects", "", "get", for_members(200, 401)),
    ("api-projects", "", "post", for_editors(201, 401)),
    ("api-project", "project", "get", readable(200, 401)),
    ("api-project", "project", "put", editable(200, 401)),
    ("api-project", "project", "patch", editable(200, 401)),
    ("api-project", "project", "delete", editable(409, 401)),
    ("api-positions", "project", "get", readable(200, 401)),
    ("api-positions", "project", "post", editable(201, 401)),
    ("api-position", "project position", "get", readable(200, 401)),
    ("api-position", "project position", "put", editable(200, 401)),
    ("api-position", "project position", "patch", editable(200, 401)),
    ("api-position", "project position", "delete", editable(204, 401)),
    ("api-share-links", "project", "get", editable(200, 401)),
    ("api-share-links", "project", "post", editable(201, 401)),
    ("api-share-link", "project link", "get", editable(200, 401)),
    ("api-share-link", "project link", "delete", editable(204, 401)),
    ("api-reports", "project", "get", readable(200, 401)),
    ("api-reports", "project", "post", readable(202, 401)),
    ("api-report", "report", "get", readable(200, 401)),
    ("api-report-pdf", "report", "get", readable(200, 401)),
]
WHO = ("owner", "reader", "outsider", "anonymous")


@pytest.fixture
def ids(owner, project, add):
    position, chapter = add(), chapter_titled(project, "Dach")
    attachment = attach(project, File("Plan", False, 1), picture())
    shown = Position(
        project=project, check_type="document.picture", inputs={"file": attachment.sha256}
    )
    save_position(shown)
    version = save_template(TemplateFile(title="Alt", source="a = 1"), owner)
    own = {"template": version.template, "table": save_table(owner.office, "T", "", b"a;b\n1;2")}
    own |= {"free": add("free.calculation"), "templated": add_example(project, version.kind, None)}
    link, report = project.share_links.create(allows_comments=True), request_report(project)
    report.status = "done"
    report.file.save(f"{report.id}.pdf", ContentFile(b"%PDF"))
    ApiToken.issue(owner, "old")
    objects = {"owner": owner, "project": project, "position": position, "chapter": chapter}
    objects |= {"link": link, "report": report, "token": owner.api_tokens.get()}
    objects["product"] = owner.office.products.create(**PRODUCT | {"name": "Alt"})
    edition = issue(project, owner, is_amendment=False)
    project.editions.update(status="done", file=report.file, consolidated_file=report.file)
    edition.positions.create(position_id=position.id, html="", result={})
    own["edition"] = edition
    own["comment"] = project.comments.create(position_id=position.id, revision=1, text="Warum?")
    own["change"] = position.result_changes.create(before=position.result, after=position.result)
    objects |= own | {"attachment": attachment}
    objects |= {"job": recompute_project(project), "sizing": start_sizing(position)}
    others = {"secret": link.token, "check_type": "timber.beam", "digest": attachment.sha256}
    others |= {"one": 1, "xlsx": "xlsx", "loads": "loads", "nobody": "x", "nothing": "y"}
    return {name: each.id for name, each in objects.items()} | others


def test_the_table_has_every_route():
    names = {name for name in get_resolver().reverse_dict if isinstance(name, str)}
    assert names == {route[0] for route in ROUTES}


@pytest.mark.parametrize("who", WHO)
@pytest.mark.parametrize(("name", "arguments", "method", "statuses"), ROUTES)
def test_route(who, name, arguments, method, statuses, owner, ids):
    user = {
        "owner": lambda: owner,
        "reader": lambda: member(owner.office, "reader"),
        "outsider": lambda: member(Office.objects.create(name="Büro B"), "owner", "b@example.org"),
        "anonymous": lambda: None,
    }[who]()
    data = {"name": "Neu", "title": "Neu", "check_type": "timber.member", "text": "Neu"}
    client = browser_of(user)
    if name.startswith("api-"):
        client, data = api_of(user), BODIES.get(name, POSITION)
    url = reverse(name, args=[ids[argument] for argument in arguments.split()])
    if method == "get":
        response = client.get(url)
    elif name in UPLOADS:
        response = client.post(url, upload(UPLOADS[name]), format="multipart")
    else:
        response = getattr(client, method)(url, data)
    is_sent_to_sign_in = response.get("Location", "").startswith(reverse("sign-in"))
    assert (SIGN_IN if is_sent_to_sign_in else response.status_code) == statuses[WHO.index(who)]


def test_an_own_project_does_not_open_the_things_of_another(ids):
    outsider = member(Office.objects.create(name="Büro B"), "owner", "b@example.org")
    own = outsider.office.projects.create(name="Eigenes")
    swapped = ids | {"project": own.id, "secret": own.share_links.create().token}
    nested = [
        route
        for route in ROUTES
        if " " in route[1] and not route[1].endswith(("xlsx", "loads", "nothing"))
    ]
    for name, arguments, method, _ in nested:
        client = api_of(outsider) if name.startswith("api-") else browser_of(outsider)
        url = reverse(name, args=[swapped[argument] for argument in arguments.split()])
        assert getattr(client, method)(url).status_code == 404, name
    assert [
        each["name"] for each in api_of(outsider).get("/api/v1/projects/").json()["results"]
    ] == ["Eigenes"]
    assert "Halle" not in browser_of(outsider).get("/").text


@pytest.mark.parametrize("ending", ["revoked", "expired"])
def test_a_link_that_has_ended_opens_nothing(ids, project, ending):
    if ending == "revoked":
        project.share_links.all().delete()
    else:
        project.share_links.update(expires_at="2020-01-01T00:00Z")
    routes = [route for route in ROUTES if "secret" in route[1] and 405 not in route[3]]
    assert len(routes) >= 18
    for name, arguments, method, _ in routes:
        url = reverse(name, args=[ids[argument] for argument in arguments.split()])
        response = getattr(api_of(None), method)(url)
        assert (response.status_code, response["Referrer-Policy"]) == (404, "no-referrer"), name


def test_an_editor_cannot_manage_the_office(owner):
    editor = browser_of(member(owner.office, "editor"))
    for url in (
        reverse("edit-office"),
        reverse("add-member"),
        reverse("edit-member", args=[owner.id]),
    ):
        assert editor.post(url).status_code == 403
