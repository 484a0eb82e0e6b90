"""`python -m benchmarks.queries PATH` prints the number of queries that a page makes."""

import sys

import django
from django.contrib.auth import get_user_model
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

if __name__ == "__main__":
    django.setup()
    browser = Client(SERVER_NAME="localhost")
    browser.force_login(get_user_model().objects.get(), "django.contrib.auth.backends.ModelBackend")
    with CaptureQueriesContext(connection) as queries:
        assert browser.get(sys.argv[1]).status_code == 200
    print(len(queries))
