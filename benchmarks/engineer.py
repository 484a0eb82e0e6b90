"""A signed-in browser, as far as HTTP goes."""

from typing import Any

import requests
from lxml import html

from benchmarks.installation import EMAIL, Api


class Engineer:
    def __init__(self, api: Api) -> None:
        self.site, self.session = api.site, requests.Session()
        account = {"username": EMAIL, "password": api.password}
        self.post("/anmelden/", self.form("/anmelden/") | account).raise_for_status()

    def get(self, path: str) -> requests.Response:
        return self.session.get(self.site + path)

    def post(self, path: str, typed: dict[str, str], **headers: str) -> requests.Response:
        return self.session.post(self.site + path, typed, headers=headers)

    def form(self, path: str) -> dict[str, str]:
        """What the page's largest form would send as it stands."""
        forms = html.fromstring(self.get(path).text).forms
        return max((dict(form.form_values()) for form in forms), key=len)

    def preview(self, path: str, typed: dict[str, str]) -> requests.Response:
        return self.post(f"{path}vorschau/", typed, **{"HX-Request": "true"})

    def save(self, path: str, typed: dict[str, str]) -> requests.Response:
        return self.post(path, typed, **{"HX-Request": "true"})


def page_of(project: Any, position: Any = None) -> str:
    path = f"/projekte/{project['id']}/"
    return f"{path}positionen/{position['id']}/" if position else path
