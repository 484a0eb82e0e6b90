"""The wheel in an empty environment, production settings, and what the containers would run."""

import json
import re
import shlex
import shutil
import subprocess
import sys
from urllib.request import urlopen

import yaml

from apps import VERSION
from benchmarks.installation import ROOT, Api, answers, wait_for
from tests.support.office import PROJECT
from tests.support.pdf import page_texts


def output_of(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_the_wheel_serves_calculates_and_prints_outside_the_checkout(installation, tmp_path):
    output_of(sys.executable, "-m", "build", "--outdir", tmp_path / "dist", ROOT)
    output_of(sys.executable, "-m", "venv", tmp_path / "venv")
    pip, statikwerk = (tmp_path / "venv" / "bin" / name for name in ("pip", "statikwerk"))
    output_of(pip, "install", *tmp_path.glob("dist/*.whl"))
    installed = output_of(pip, "freeze", "--exclude", "statikwerk").split()
    pinned = (ROOT / "requirements.txt").read_text().splitlines()
    assert set(installed) <= set(pinned)

    environment = {"PATH": "/usr/bin:/bin", "HOME": str(tmp_path)}
    outside = {"cwd": tmp_path, "env": environment}
    (tmp_path / "project.json").write_text(json.dumps(PROJECT))
    assert output_of(statikwerk, "--version", **outside).split() == ["Statikwerk", VERSION]
    assert json.loads(output_of(statikwerk, "calc", "project.json", **outside))[1]["ok"]
    output_of(statikwerk, "report", "project.json", "-o", "statik.pdf", **outside)
    pdf = (tmp_path / "statik.pdf").read_bytes()
    assert "Pos. 2 Pfette über der Tür" in "".join(page_texts(pdf))

    site = f"http://{installation.address}"
    installation.start(statikwerk, "serve", "--bind", installation.address, **outside)
    wait_for(lambda: answers(f"{site}/health/"))
    paths = (
        "/",
        "/static/fonts/SourceSans3-It.ttf",
        "/verifikation/timber.tenon/",
        "/api/v1/docs/",
    )
    assert all(answers(site + path) for path in paths)
    assert "Veröffentlichte Werte" in urlopen(site + paths[2]).read().decode()
    account = output_of(
        statikwerk, "adduser", "a@example.org", "--office", "B", "--token", **outside
    )
    api = Api(site, account.split()[-1])
    assert "Schuppen" in page_texts(api.statik(api("projects/import/", PROJECT)))[0]
    assert (tmp_path / ".local/share/statikwerk/statikwerk.sqlite3").exists()


def test_production_settings_pass_the_deployment_check(installation):
    installation.env |= {"STATIKWERK_HTTPS": "true", "STATIKWERK_HOSTS": "statik.example.org"}
    done = installation.manage("check", "--deploy", "--fail-level", "INFO")
    assert done.stdout.strip() == "System check identified no issues (0 silenced).", done.stderr


def test_the_commands_of_the_containers_work_as_plain_processes(services, installation, tmp_path):
    """Only the port and the addresses of Postgres and Redis are this test's own."""
    dockerfile = (ROOT / "Dockerfile").read_text()
    compose = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]
    ignored = [line.rpartition("/")[2] for line in (ROOT / ".dockerignore").read_text().split()]
    at_the_top = shutil.ignore_patterns(*ignored)
    image = tmp_path / "app"
    shutil.copytree(
        ROOT, image, ignore=lambda at, names: at_the_top(at, names) if at == str(ROOT) else []
    )
    for name, value in compose["web"]["environment"].items():
        installation.env[name] = re.sub(r"\$\{\w+:-(.*)\}", r"\1", str(value))
    installation.env |= services
    installation.env["PATH"] = f"{sys.prefix}/bin:{installation.env['PATH']}"

    def here(command):
        return [
            re.sub(r"(0\.0\.0\.0|localhost):8000", installation.address, each) for each in command
        ]

    def is_healthy(service):
        kind, *command = here(compose[service]["healthcheck"]["test"])
        if kind == "CMD-SHELL":
            command = ["sh", "-c", command[0].replace("$$", "$")]
        return subprocess.run(command, cwd=image, env=installation.env).returncode == 0

    installation.start(*here(json.loads(re.search(r"^CMD (.*)", dockerfile, re.M)[1])), cwd=image)
    wait_for(lambda: is_healthy("web"), pause=1)
    installation.start(*shlex.split(compose["worker"]["command"]), cwd=image)
    wait_for(lambda: is_healthy("worker"), pause=1)
    account = installation.manage("adduser", "a@example.org", "--office", "B", "--token")
    api = Api(f"http://{installation.address}", account.stdout.split()[-1])
    assert "Schuppen" in page_texts(api.statik(api("projects/import/", PROJECT)))[0]
