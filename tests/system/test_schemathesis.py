"""Requests generated from the OpenAPI schema, valid and invalid, at objects that exist."""

import json
import os
import subprocess
import sys
from itertools import pairwise
from pathlib import Path

import pytest

from tests.support.stored import STORED

CHECKS = (
    "not_a_server_error,status_code_conformance,content_type_conformance,"
    "response_headers_conformance,response_schema_conformance"
)
EXAMPLES = os.environ.get("TEST_FUZZ_EXAMPLES", "5")


def existing_ids(api):
    """By the part of a path that stands before the parameter."""
    project = api("projects/")["results"][0]["id"]
    own = f"projects/{project}/"
    lists = ["positions", "attachments", "share-links", "editions", "comments"]
    first = {name: api(f"{own}{name}/")["results"][0] for name in lists}
    first |= {name: api(f"{name}/")["results"][0] for name in ("products", "templates", "tables")}
    first["reports"] = api.finished(api(f"{own}reports/", {}))
    first["jobs"] = api.finished(api(f"{own}recompute/", {}))
    ids = {name: each["id"] for name, each in first.items()}
    return ids | {
        "projects": project,
        "results": ids["positions"],
        "review": first["share-links"]["url"].split("/")[-2],
        "check-types": "timber.beam",
        **dict.fromkeys(("revisions", "compare", "versions"), 1),
    }


def configuration(api):
    ids, lines = existing_ids(api), []
    for path in api("schema/?format=json")["paths"]:
        parts = path.split("/")
        known = {
            part.strip("{}"): "loads" if part == "{field}" else ids.get(before)
            for before, part in pairwise(parts)
            if part.startswith("{")
        }
        pairs = [f'"path.{name}" = {json.dumps(id)}' for name, id in known.items() if id]
        lines += [
            "[[operations]]",
            f'include-path = "{path}"',
            f"parameters = {{{', '.join(pairs)}}}",
        ]
    return "\n".join(lines)


@pytest.mark.parametrize("database", ["sqlite", "postgres"])
def test_no_server_error_and_no_reply_outside_the_schema(
    database, services, installation, tmp_path
):
    if database == "postgres":
        installation.env["DATABASE_URL"] = services["DATABASE_URL"]
    assert installation.manage("restore", STORED / "0.3.0" / "backup.zip").returncode == 0
    api = installation.api("Büro Alt", "neu@example.org")
    (tmp_path / "schemathesis.toml").write_text(configuration(api))
    command = [Path(sys.executable).with_name("schemathesis"), "run", f"{api.url}schema/"]
    command += ["--header", f"Authorization: Bearer {api.token}", "--checks", CHECKS]
    command += ["--phases", "examples,coverage,fuzzing", "--max-examples", EXAMPLES, "--seed", "1"]
    for selection in ("--exclude-method", "--include-method"):
        done = subprocess.run(
            [*command, selection, "DELETE"], cwd=tmp_path, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stdout[-20_000:] + done.stderr
