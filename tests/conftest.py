import gc
import json
import os
import shutil
import socket
import tempfile
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

# Spare the tests a pool of threads, as the command line spares itself. numpy reads this when it is imported.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from transitplan.cli.main import run
from transitplan.options import moments
from transitplan.sky.clock import to_jd

os.environ["MPLBACKEND"] = "Agg"
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_configure():
    """Collect garbage only between tests. That is quicker, and one test's litter then gives no warning in another."""
    gc.set_threshold(0)


def pytest_runtest_logfinish():
    new_objects, _, _ = gc.get_count()
    if new_objects > 50_000:
        gc.collect(generation=0)


class Result(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        assert self.status in (0, 1), self.err
        return json.loads(self.out)


@pytest.fixture(autouse=True)
def own_servers(monkeypatch):
    """Fail on any connection but to the (host, port) pairs that a test adds to this set."""
    allowed, look_up, connect = set(), socket.getaddrinfo, socket.socket.connect

    def checked(address):
        if tuple(address[:2]) not in allowed:
            pytest.fail("the network was used")
        return address

    monkeypatch.setattr(socket, "getaddrinfo", lambda *args, **more: look_up(*checked(args), **more))
    monkeypatch.setattr(socket.socket, "connect", lambda self, address: connect(self, checked(address)))
    return allowed


@pytest.fixture(scope="session")
def homes(tmp_path_factory):
    """One folder for all, since `mktemp` lists every folder that it has made so far."""
    return tmp_path_factory.mktemp("homes")


@pytest.fixture(autouse=True)
def home(monkeypatch, homes):
    folder = Path(tempfile.mkdtemp(dir=homes)) / "transitplan"
    monkeypatch.setenv("TRANSITPLAN_HOME", str(folder))
    monkeypatch.setenv("no_proxy", "*")
    monkeypatch.delenv("TRANSITPLAN_SITE", raising=False)
    return folder


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Run a command in an empty folder. Text arguments are split at spaces, and paths and lists are not."""
    monkeypatch.chdir(tmp_path)

    def call(*parts):
        words = [p.split() if isinstance(p, str) else p if isinstance(p, list) else [p] for p in parts]
        status = run([str(word) for part in words for word in part])
        return Result(status, *capsys.readouterr())

    return call


@pytest.fixture
def set_clock(monkeypatch):
    """Set what `now` and `tonight` mean."""
    return lambda now: monkeypatch.setattr(moments, "now_jd", lambda: to_jd(datetime.fromisoformat(now)))


@pytest.fixture
def events(cli):
    return lambda *parts: cli("windows --format json", *parts).json["events"]


@pytest.fixture
def write(tmp_path):
    def call(name, content):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name

    return call


@pytest.fixture(scope="session")
def data():
    folder = Path(os.environ.get("TRANSITPLAN_DATA", Path(__file__).parents[2] / "shared" / "data"))
    if not (folder / "archive_ps_2025.csv").exists():
        pytest.skip("the public catalogues are absent; set TRANSITPLAN_DATA to their folder")
    return folder


@pytest.fixture
def fit(cli, write):
    def call(text, *options):
        [result] = cli("fit --format json", write("times.csv", text), *options).json["fits"]
        return result

    return call


@pytest.fixture(scope="module")
def browser():
    program = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        program = None
    if not program:
        (pytest.fail if os.environ.get("REQUIRE_BROWSER") else pytest.skip)("needs Chromium and playwright")
    # Left alone, Chromium asks its maker's servers for updates.
    offline = ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=[*offline, "--disable-gpu", "--no-first-run"])
