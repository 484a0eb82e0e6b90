import zipfile

from benchmarks.installation import Api, Installation
from tests.support.office import answers_of, fill
from tests.support.stored import STORED, unpack


def restored(installation, backup, token):
    done = installation.manage("restore", backup)
    assert done.returncode == 0, done.stderr
    return Api(installation.serve(), token)


def test_a_backup_goes_from_sqlite_to_postgres_and_back(services, installation, tmp_path):
    api, backup = installation.api(), tmp_path / "backup.zip"
    project = fill(api)
    original = answers_of(api)
    assert installation.manage("backup", backup).returncode == 0
    assert backup.stat().st_mode & 0o077 == 0

    with Installation(tmp_path / "postgres", DATABASE_URL=services["DATABASE_URL"]) as postgres:
        assert postgres.manage("migrate").returncode == 0
        moved = restored(postgres, backup, api.token)
        assert answers_of(moved) == original
        assert postgres.manage("backup", backup).returncode == 0
        assert moved.finished(moved(f"projects/{project['id']}/editions/", {}))["status"] == "done"

    with Installation(tmp_path / "sqlite") as sqlite:
        assert answers_of(restored(sqlite, backup, api.token)) == original


def test_a_database_that_is_not_migrated_yet_can_be_backed_up(installation, tmp_path):
    unpack("0.1.0", installation)
    assert installation.manage("backup", tmp_path / "old.zip").returncode == 0
    with Installation(tmp_path / "new") as new:
        assert new.manage("restore", tmp_path / "old.zip").returncode == 0
        api = new.api("Büro Alt")
        route = f"projects/{api('projects/')['results'][0]['id']}/positions/"
        positions = api(route)
        assert positions["count"] == 7
        assert api(f"{route}{positions['results'][0]['id']}/revisions/")["count"] == 1


def test_restore_refuses_a_database_in_use_and_a_damaged_or_later_backup(installation, tmp_path):
    whole = STORED / "0.3.0" / "backup.zip"
    content = bytearray(whole.read_bytes())
    content[len(content) // 2] ^= 0xFF
    (tmp_path / "damaged.zip").write_bytes(content)
    with zipfile.ZipFile(tmp_path / "later.zip", "w") as later:
        manifest = '{"format": 1, "version": "9.0", "migrations": [["jobs", "0099_later"]]}'
        later.writestr("manifest.json", manifest)
    assert "Not restored" in installation.manage("restore", tmp_path / "damaged.zip").stderr
    assert "needs Statikwerk 9.0" in installation.manage("restore", tmp_path / "later.zip").stderr
    assert not (installation.folder / "files").exists()
    assert installation.manage("restore", whole).returncode == 0
    assert "in use" in installation.manage("restore", whole).stderr


def test_a_backup_says_which_file_it_lacks(installation, tmp_path):
    unpack("0.3.0", installation)
    lost = next((installation.folder / "files" / "attachments").iterdir())
    lost.unlink()
    done = installation.manage("backup", tmp_path / "backup.zip")
    assert (done.returncode, lost.name in done.stderr) == (1, True)
    assert [each.name for each in tmp_path.glob("*.zip")] == ["backup-incomplete.zip"]
