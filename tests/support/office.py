"""A small office that has one of everything, and a way to tell that it is still whole."""

import base64
import hashlib
import json

import requests
from pytest import approx

from apps.attachments.folder import digest_of
from apps.checktypes.registry import check_types
from tests.support.files import picture

SKETCH = picture((60, 40))
POSITIONS = [
    {
        "number": "1",
        "check_type": "loads.snow",
        "inputs": check_types()["loads.snow"].model.example,
    },
    {
        "number": "2",
        "title": "Pfette über der Tür",
        "chapter": "Dach",
        "check_type": "timber.beam",
        "code": "EC5-DE",
        "inputs": {
            **{"spans": ["3.6 m"], "l_a": "14 cm", "lateral_restraint": "top"},
            **{"b": "14 cm", "h": "28 cm", "grade": "GL24h", "service_class": 1},
            "loads": [{"action": "permanent", "q": "2 kN/m"}, {"position": "1", "width": "2 m"}],
        },
    },
    {"number": "3", "check_type": "document.picture", "inputs": {"file": digest_of(SKETCH)}},
]
PROJECT = {
    "format": 1,
    "name": "Schuppen",
    "positions": POSITIONS,
    "attachments": [{"name": "skizze.png", "content": base64.b64encode(SKETCH).decode()}],
}
_OF_THE_OFFICE = ("office", "products", "templates", "tables", "projects")
_OF_A_PROJECT = ("attachments", "share-links", "editions", "comments", "marks", "reports", "export")
_MAY_BE_REWORDED = {"steps", "notes", "warnings", "clause", "not_checked", "tables"}


def fill(api):
    """Returns the project."""
    api("office/", {"contact": "Tel. 123", "logo": base64.b64encode(SKETCH).decode()}, "PATCH")
    api("products/", {"kind": "screw", "name": "Schraube", "values": {"d": "8 mm"}})
    template = api("templates/", {"title": "Fläche", "source": "b = 2 m\nA = b * b"})
    requests.post(
        f"{api.url}tables/",
        {"name": "Anker"},
        files={"file": ("anker.csv", b"Typ;F [kN]\nA;1,5\nB;2,5")},
        headers={"Authorization": f"Bearer {api.token}"},
    ).raise_for_status()
    project = api("projects/import/", PROJECT)
    route = f"projects/{project['id']}/"
    api(f"{route}positions/", api(f"check-types/{template['check_type']}/")["example"])
    api.finished(api(f"{route}editions/", {}))
    snow = api(f"{route}positions/")["results"][0]
    api(f"{route}positions/{snow['id']}/", {"remarks": "Nach Auskunft der Gemeinde."}, "PATCH")
    assert api.finished(api(f"{route}amendments/", {"reason": "Schnee"}))["status"] == "done"

    token = api(f"{route}share-links/", {"allows_comments": True})["url"].split("/")[-2]
    shown = api(f"review/{token}/positions/")["results"][0]
    reviewed = f"review/{token}/positions/{shown['id']}/"
    comment = api(f"{reviewed}comments/", {"name": "Prüfung", "text": "Warum Zone 2?"})
    api(f"{reviewed}marks/", {"name": "Prüfung", "verdict": "checked", "digest": shown["digest"]})
    api(f"{route}comments/{comment['id']}/replies/", {"text": "Nach der Karte."})
    return project


def answers_of(api):
    """What the API says of all that is stored, by route. A file stands as its SHA-256."""
    (project,) = api("projects/")["results"]
    own = f"projects/{project['id']}/"
    routes = [f"{name}/" for name in _OF_THE_OFFICE] + [f"{own}{name}/" for name in _OF_A_PROJECT]
    routes += [f"{own}positions/", f"{own}differences/"]
    for each in api(f"{own}positions/")["results"]:
        routes.append(f"{own}positions/{each['id']}/revisions/")
    for each in api(f"{own}attachments/")["results"]:
        routes.append(f"{own}attachments/{each['id']}/content/")
    for each in api(f"{own}editions/")["results"]:
        routes += [f"editions/{each['id']}/{name}/" for name in ("pdf", "consolidated-pdf")]
        routes.append(f"editions/{each['id']}/positions/")
    return {route: _answer(api, route) for route in routes}


def _answer(api, route):
    response = api.send(route)
    assert response.status == 200, route
    if response.headers["Content-Type"] != "application/json":
        return hashlib.sha256(response.read()).hexdigest()
    text = response.read().decode().replace(api.site, "")
    return json.loads(text, object_hook=_without_wording)


def _without_wording(entry):
    is_result = "utilization" in entry
    return {key: entry[key] for key in entry if not (is_result and key in _MAY_BE_REWORDED)}


def assert_still_holds(old, new, path=""):
    """A later version may add keys."""
    if isinstance(old, dict):
        for key in old:
            assert key in new, f"{path} {key}"
            assert_still_holds(old[key], new[key], f"{path} {key}")
    elif isinstance(old, list):
        for place, pair in enumerate(zip(old, new, strict=True)):
            assert_still_holds(*pair, f"{path} {place}")
    else:
        assert new == (approx(old) if isinstance(old, float) else old), path
