"""What each release wrote, in a folder by its version. Never edit these files.

`python -m tests.support.stored` adds the folder of the present version.
"""

import json
import shutil
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from apps import VERSION
from benchmarks.installation import Installation
from tests.support.office import answers_of, fill

STORED = Path(__file__).parent.parent / "stored"
DATABASE = "statikwerk.sqlite3"


def unpack(version, installation):
    """Into its data folder."""
    installation.folder.mkdir()
    with closing(sqlite3.connect(installation.folder / DATABASE)) as database:
        database.executescript((STORED / version / "database.sql").read_text())
    if (STORED / version / "files").exists():
        shutil.copytree(STORED / version / "files", installation.folder / "files")


def store(installation, target):
    api = installation.api("Büro Alt")
    project = fill(api)
    target.mkdir()
    (target / "answers.json").write_text(json.dumps(answers_of(api), ensure_ascii=False))
    (target / "project.json").write_bytes(api.send(f"projects/{project['id']}/export/").read())
    with closing(sqlite3.connect(installation.folder / DATABASE)) as database:
        (target / "database.sql").write_text("\n".join(database.iterdump()))
    without_cache = shutil.ignore_patterns("cache")
    shutil.copytree(installation.folder / "files", target / "files", ignore=without_cache)
    installation.manage("backup", target / "backup.zip")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, Installation(Path(folder)) as installation:
        store(installation, STORED / VERSION)
