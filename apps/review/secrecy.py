"""A link's token is a credential, so it stays out of logs, search engines and `Referer`."""

import logging
import re
from collections.abc import Callable

from django.http import HttpRequest, HttpResponse

_ADDRESS = re.compile(r"(/pruefen/|/api/v1/review/)[^/\s]+")
# A password reset's page posts a form, whose CSRF check needs the browser to tell its origin.
_SECRET_IN_LOG = re.compile(r"(/pruefen/|/api/v1/review/|/passwort/[^/\s]+/)[^/\s]+")

View = Callable[[HttpRequest], HttpResponse]


def keep_links_private(get_response: View) -> View:
    """As a middleware it also covers the pages that say no."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        if _ADDRESS.match(request.path_info):
            response["X-Robots-Tag"] = "noindex, nofollow"
            response["Referrer-Policy"] = "no-referrer"
        return response

    return middleware


def without_tokens(record: logging.LogRecord) -> bool:
    message = record.getMessage()
    if _SECRET_IN_LOG.search(message):
        record.msg, record.args = _SECRET_IN_LOG.sub(r"\1…", message), ()
    return True
