"""These tests start the program as real processes."""

import os
import shutil
from contextlib import ExitStack

import psycopg
import pytest
import redis
from playwright.sync_api import expect, sync_playwright

from benchmarks.installation import Installation, own_services

expect.set_options(timeout=30_000)


def unavailable(reason):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


@pytest.fixture
def installation(tmp_path):
    with Installation(tmp_path / "data") as installation:
        yield installation


@pytest.fixture
def services():
    """A database and a queue of this test's own."""
    with ExitStack() as stack:
        try:
            settings = stack.enter_context(own_services())
        except (redis.RedisError, psycopg.Error) as error:
            unavailable(f"Needs Postgres (TEST_DATABASE_URL) and Redis (TEST_REDIS_URL): {error}")
        yield settings


@pytest.fixture
def chromium():
    path = (
        os.environ.get("TEST_CHROMIUM") or shutil.which("chromium") or shutil.which("google-chrome")
    )
    if not path:
        unavailable("Needs Chromium: sudo apt-get install chromium")
    with sync_playwright() as playwright:
        flags = ["--disable-background-networking", "--disable-quic"]
        yield playwright.chromium.launch(executable_path=path, args=flags)
