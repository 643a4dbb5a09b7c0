"""What `serve` starts and says, short of answering requests."""

import queue
import re
import socket
import webbrowser
from types import SimpleNamespace

import pytest
from helpers import EXAMPLE

from transitplan.web import server
from transitplan.web.query import Defaults
from transitplan.web.workspace import UserFiles


@pytest.fixture
def started(monkeypatch, write):
    """Keep the settings of a server that stops at once, and the addresses that a browser is sent to."""
    write("t.yaml", EXAMPLE)
    kept = SimpleNamespace(opened=queue.Queue())

    def create_server(app, **settings):
        vars(kept).update(settings, app=app)
        return SimpleNamespace(run=list)

    monkeypatch.setattr(server, "create_server", create_server)
    monkeypatch.setattr(webbrowser, "open", kept.opened.put)
    return kept


def test_a_plain_server_has_no_secret_opens_nothing_and_takes_no_upload(started, tmp_path):
    said = []
    server.serve(Defaults([str(tmp_path / "t.yaml")]), UserFiles(), "127.0.0.1", 0, said.append)
    assert re.fullmatch(r"Serving on http://127\.0\.0\.1:\d+/ until Ctrl-C\.", "\n".join(said))
    assert started.opened.empty()
    assert started.max_request_body_size < 10_000
    assert started.threads > 16  # so many heavy requests may wait


def test_a_server_that_edits_opens_its_secret_address_and_may_make_its_site_file(started, cli):
    said = cli("serve t.yaml --host 127.0.0.1 --port 0 --edit --open --site new.yaml --site teide").err
    address = re.search(r"http://127\.0\.0\.1:\d+/\?token=\S{30,}", said)[0]
    assert started.opened.get(timeout=10) == address
    assert "may change t.yaml and new.yaml" in said
    assert started.max_request_body_size > 5_000_000  # the largest upload


def test_a_port_in_use_is_named_once_with_the_reason(started, cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        said = cli(f"serve t.yaml --host 127.0.0.1 --port {port}").err
    assert re.match(rf"error: cannot listen on port {port} of 127\.0\.0\.1: \w", said)
    assert said.count(str(port)) == 1
