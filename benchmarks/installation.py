"""The program as real processes, for the benchmarks and the system tests."""

import contextlib
import json
import os
import signal
import socket
import subprocess
import sys
import time
import urllib.error
import urllib.request
import uuid
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, TypeVar
from urllib.parse import urlsplit

import psycopg
import redis

ROOT = Path(__file__).parent.parent
POSTGRES = os.environ.get("TEST_DATABASE_URL", "postgres://postgres@127.0.0.1:5432/postgres")
REDIS = os.environ.get("TEST_REDIS_URL", "redis://127.0.0.1:6379/15")
EMAIL = "api@example.org"
_NOT_INHERITED = ("STATIKWERK_", "DATABASE_URL", "REDIS_URL", "EMAIL_URL", "PYTHONDONTWRITE")

T = TypeVar("T")
Process = subprocess.Popen[bytes]


def wait_for(attempt: Callable[[], T], seconds: float = 120, pause: float = 0.2) -> T:
    deadline = time.monotonic() + seconds
    while not (result := attempt()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(pause)
    return result


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


def answers(url: str) -> bool:
    try:
        return bool(urllib.request.urlopen(url).status == 200)
    except OSError:
        return False


def family_of(process: Process) -> list[int]:
    """Its own id and those of all that it has started."""
    ids = []
    for folder in Path("/proc").glob("[0-9]*"):
        with contextlib.suppress(ProcessLookupError):
            if os.getsid(int(folder.name)) == process.pid:
                ids.append(int(folder.name))
    return ids


def kill(process: Process) -> None:
    """With its children, and with no chance to tidy up."""
    with contextlib.suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGKILL)
    process.wait()


class Api:
    def __init__(self, site: str, token: str, password: str = "") -> None:
        self.site, self.url, self.token, self.password = site, f"{site}/api/v1/", token, password

    def send(self, route: str, data: Any = None, method: str | None = None, **headers: str) -> Any:
        headers |= {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json"}
        body = None if data is None else json.dumps(data).encode()
        url = route if route.startswith("http") else self.url + route
        try:
            return urllib.request.urlopen(urllib.request.Request(url, body, headers, method=method))
        except urllib.error.HTTPError as error:
            return error

    def __call__(self, route: str, data: Any = None, method: str | None = None) -> Any:
        response = self.send(route, data, method)
        assert response.status < 300, response.read()
        return json.load(response)

    def finished(self, job: Any, seconds: float = 300, pause: float = 0.2) -> Any:
        wait_for(lambda: self(job["url"])["status"] in ("done", "failed"), seconds, pause)
        return self(job["url"])

    def statik(self, project: Any, seconds: float = 300) -> bytes:
        report = self.finished(self(f"projects/{project['id']}/reports/", {}), seconds)
        assert report["status"] == "done", report
        return bytes(self.send(report["pdf_url"]).read())


class Installation(contextlib.AbstractContextManager["Installation"]):
    def __init__(self, folder: Path, **settings: str) -> None:
        self.folder, self.address = folder, f"127.0.0.1:{free_port()}"
        self.env = {
            key: os.environ[key] for key in os.environ if not key.startswith(_NOT_INHERITED)
        }
        self.env |= {"STATIKWERK_DATA": str(folder), "DJANGO_SETTINGS_MODULE": "config.settings"}
        self.env |= {"GUNICORN_CMD_ARGS": "--log-level warning"} | settings
        self.processes: list[Process] = []

    def __exit__(self, *exception: object) -> None:
        for process in self.processes:
            kill(process)

    def manage(self, *arguments: Any, stdin: str | None = None) -> subprocess.CompletedProcess[str]:
        command = [sys.executable, "manage.py", *map(str, arguments)]
        return subprocess.run(
            command, cwd=ROOT, env=self.env, input=stdin, capture_output=True, text=True
        )

    def start(self, *command: Any, **options: Any) -> Process:
        options.setdefault("cwd", ROOT)
        options.setdefault("env", self.env)
        self.processes.append(
            subprocess.Popen(list(map(str, command)), start_new_session=True, **options)
        )
        return self.processes[-1]

    def start_managed(self, *arguments: Any) -> Process:
        return self.start(sys.executable, "manage.py", *arguments, stdout=subprocess.DEVNULL)

    def serve(self) -> str:
        self.server = self.start_managed("serve", "--bind", self.address)
        wait_for(lambda: self.server.poll() or answers(f"http://{self.address}/health/"))
        assert self.server.poll() is None, "the server did not start"
        return f"http://{self.address}"

    def api(self, office: str = "Büro", email: str = EMAIL) -> Api:
        """Served, with a new account."""
        site = self.serve()
        done = self.manage("adduser", email, "--office", office, "--role", "owner", "--token")
        *_, password, token = done.stdout.split()
        return Api(site, token, password)

    def start_worker(self, concurrency: int = 1) -> Process:
        return self.start_managed("worker", "--concurrency", concurrency)


@contextlib.contextmanager
def own_services() -> Iterator[dict[str, str]]:
    """The settings for a new Postgres database and a new Redis queue."""
    name, broker = f"statikwerk_test_{uuid.uuid4().hex}", redis.from_url(REDIS)
    broker.ping()
    with psycopg.connect(POSTGRES, autocommit=True) as admin:
        admin.execute(f"CREATE DATABASE {name}")
        database = urlsplit(POSTGRES)._replace(path=name).geturl()
        try:
            yield {"DATABASE_URL": database, "REDIS_URL": REDIS, "STATIKWERK_QUEUE": name}
        finally:
            admin.execute(f"DROP DATABASE {name} WITH (FORCE)")
            broker.delete(name, f"_kombu.binding.{name}")
