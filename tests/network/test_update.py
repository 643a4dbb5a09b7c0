"""Downloads, from a server of our own on loopback."""

import json
import os
import threading
import time
from email.utils import formatdate
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import httpx
import pytest

import transitplan as tp
from transitplan.network import fetch
from transitplan.network.services import SERVICES

HEADER = (
    "TOI,TFOPWG Disposition,RA,Dec,Epoch (BJD),Epoch (BJD) err,Period (days),Period (days) err,"
    "Duration (hours),Comments\n"
)
NIGHT = "--site teide --start 2027-01-05 --nights 1"
VOTABLE = b'<?xml version="1.0"?><VOTABLE><INFO name="QUERY_STATUS" value="ERROR">ORA-00904: bad name</INFO></VOTABLE>'


def tois(size):
    rows = (f"{i + 100}.01,PC,{i * 3 % 360},20,2460000.{i},0.001,1.{i},1e-5,2,none\n" for i in range(size))
    return (HEADER + "".join(rows)).encode()


WHOLE = tois(80)
TOI = SERVICES["toi"]


@pytest.fixture(autouse=True)
def small_catalogues(monkeypatch):
    """Take 50 targets for a whole catalogue, since reading hundreds is slow."""
    monkeypatch.setitem(SERVICES, "toi", TOI._replace(least_targets=50))


@pytest.fixture
def serve(own_servers, monkeypatch):
    """Give the address of a server that makes these replies in turn: a body, or (status, body, length, pause)."""
    replies, asked = [], []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            reply = replies.pop(0) if len(replies) > 1 else replies[0]
            if reply == "silence":
                return time.sleep(0.3)
            status, body, length, *wait = (200, reply, len(reply)) if isinstance(reply, bytes) else reply
            asked.append(self.path)
            self.send_response(status)
            if wait:
                self.send_header("Retry-After", wait[0])
            if length is not None:
                self.send_header("Content-Length", str(length))
            self.end_headers()
            return self.wfile.write(body)

        def log_message(self, *_):
            pass

    server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    own_servers.add(server.server_address)
    monkeypatch.setattr(fetch, "PAUSES_S", (0, 0))
    threading.Thread(target=server.serve_forever, args=[0.01]).start()

    def start(*these):
        replies[:] = these
        return f"--url http://127.0.0.1:{server.server_port}/toi"

    start.asked = asked
    yield start
    server.shutdown()
    server.server_close()


def test_a_download_plans_as_its_file_does(cli, serve, write, own_servers):
    assert "transitplan update toi" in cli("windows --catalogue toi").err
    assert "80 targets" in cli("update toi", serve((503, b"", 0), WHOLE)).err
    own_servers.clear()
    planned = cli("windows --catalog toi --format csv", NIGHT)
    assert planned == cli("windows --format csv", write("toi.csv", WHOLE), NIGHT)
    assert planned.out.count("TOI-") > 10
    status = cli("update --status").out
    assert "toi       20" in status
    assert "planets   not downloaded" in status


@pytest.mark.parametrize(
    ("reply", "words"),
    [
        ((200, WHOLE[:4000], len(WHOLE)), "cut short"),
        ((200, WHOLE[:-20], None), "cut short"),
        ((200, tois(79), None), "cut short"),
        (tois(79), "cut short"),
        ((404, b"gone", 4), "404"),
        ((400, VOTABLE, len(VOTABLE)), "400 Bad Request: ORA-00904"),
        ((429, b"", 0, "3600"), "wait 60 min"),
        ((500, b"", 0), "500"),
        (b"<!DOCTYPE html><html><body>Down for maintenance</body></html>", "a web page"),
        (VOTABLE, "ORA-00904"),
        (json.dumps({"status": "error", "msg": "too busy"}).encode(), "too busy"),
        (b"", "empty"),
        (b"\x1f\x8b\x00\x01", "cannot be read"),
        (tois(3), "only 3 targets"),
        (tois(60), "the stored copy has 80"),
        (b"name,ra,dec,epoch,period\nA,1,2,2459000,3\n", "not ExoFOP"),
        ("silence", "in time"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_reply_leaves_the_old_copy(cli, serve, home, monkeypatch, reply, words):
    home.mkdir()
    (home / "toi.csv").write_bytes(WHOLE)
    if reply == "silence":
        monkeypatch.setattr(fetch, "TIMEOUT", httpx.Timeout(0.05))
    result = cli("update toi", serve(reply))
    assert result.status == 2, result.err
    assert words in result.err, result.err
    assert "unchanged" in result.err, result.err
    assert [path.read_bytes() for path in home.iterdir() if path.is_file()] == [WHOLE]


def test_an_old_download_is_named(cli, serve, home):
    cli("update toi", serve(WHOLE))
    assert "old" not in cli("windows --catalogue all", NIGHT).err
    os.utime(home / "toi.csv", (0, time.time() - 45.5 * 86400))
    assert "toi is 45 days old" in cli("windows --catalogue all", NIGHT).err


def test_an_unknown_name_says_where_it_would_be(cli, serve):
    assert "`transitplan update planets`" in cli("windows --target", ["Kepler-999 b"]).err
    assert "`transitplan update toi`, and add --catalogue toi" in cli("windows --target TOI-123.01").err
    cli("update toi", serve(WHOLE))
    assert cli("windows --target TOI-123.01 --catalogue toi").status == 0
    assert "--catalogue bundled" in cli("windows --target WASP-12b --catalogue toi").err


@pytest.mark.parametrize("arguments", ["toy", "--url http://example.invalid", "toi --url toi.csv"])
def test_bad_arguments(cli, arguments):
    result = cli("update", arguments)
    assert result.status == 2
    assert result.err[:6] == "error:"


def test_advice_about_the_users_table_is_not_applied_to_a_download(cli, serve, write, events):
    cli("update toi", serve(WHOLE))
    own = write("own.csv", "name,ra,dec,epoch,Orbit,duration\nMine,10,-80,2459000,3,0.1\n")
    together = events(own, "--column period=Orbit --unit duration=d --catalogue toi", NIGHT)
    assert together == events("--catalogue toi", NIGHT)


def test_a_first_download_that_was_cut_at_a_rows_end(cli, serve):
    assert "cut short" in cli("update toi", serve((200, tois(70), None), (200, WHOLE, None))).err
    assert cli("update toi", serve((200, WHOLE, None))).status == 0


def test_a_pause_that_is_asked_for_is_kept(cli, serve, monkeypatch):
    pauses = []
    monkeypatch.setattr(fetch.time, "sleep", pauses.append)
    assert cli("update toi", serve((503, b"", 0, "7"), WHOLE)).status == 0
    assert pauses == [7]


@pytest.mark.parametrize(("name", "value"), [("ALL_PROXY", "socks4://127.0.0.1:9"), ("SSL_CERT_FILE", "missing.pem")])
def test_a_wrong_environment_is_named(cli, serve, monkeypatch, name, value):
    monkeypatch.delenv("no_proxy")
    monkeypatch.setenv(name, value)
    result = cli("update toi", serve(WHOLE).replace("http:", "https:"))
    assert result.status == 2
    assert name in result.err


STAR = {"Name": "V0001 Aaa", "RA2000": "10", "Declination2000": "20", "VariabilityType": "EA/SD", "Period": "2.5:"}
STAR |= {"Epoch": "2459000.5", "EclipseDuration": "10", "MaxMag": "9.0 V", "MinMag": "(0.20) V"}


def test_looking_up_a_binary(cli, serve):
    reply = json.dumps({"VSXObject": STAR}).encode()
    assert cli("import -o b.yaml --lookup", ["BD+20 1"], serve(reply)).status == 0
    [one] = tp.read_targets("b.yaml", names="BD+20 1")
    assert one.duration_days == pytest.approx(0.25)
    assert one.depth_ppt == pytest.approx(1000 * (1 - 10**-0.08))
    assert "ident=BD%2B20+1" in serve.asked[0]


@pytest.mark.parametrize(
    ("star", "words"),
    [([], "no star"), (STAR | {"Epoch": ""}, "no epoch"), (STAR | {"VariabilityType": "ELL|RRAB"}, "not eclipse")],
)
def test_what_is_no_binary(cli, serve, star, words):
    assert words in cli("import --lookup X", serve(json.dumps({"VSXObject": star}).encode())).err


def test_the_prepared_catalogue_is_never_stale_or_needed(cli, serve, home, monkeypatch):
    cli("update toi", serve(WHOLE))
    asked = "windows --catalogue toi --format csv", NIGHT
    first = cli(*asked)
    with monkeypatch.context() as patch:
        patch.setattr("transitplan.api.targets.merge", None)
        assert cli(*asked) == first
    [kept] = (home / "prepared").iterdir()
    kept.write_bytes(kept.read_bytes()[:-9])
    assert cli(*asked) == first
    stamp = (home / "toi.csv").stat()
    (home / "toi.csv").write_bytes(WHOLE.replace(b",2,none", b",3,none"))
    os.utime(home / "toi.csv", ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
    assert cli(*asked) != first


@pytest.mark.parametrize(
    ("status", "tries"), [*((status, 3) for status in (408, 429, 500, 502, 503, 504)), (403, 1), (404, 1)]
)
def test_only_a_fault_that_may_pass_is_tried_again(cli, serve, status, tries):
    cli("update toi", serve((status, b"", 0)))
    assert len(serve.asked) == tries


@pytest.mark.parametrize(
    ("asked", "pauses", "words"),
    [
        ("120", [120, 120], "wait 2 min"),
        ("121", [], "wait 2 min"),
        ("31", [31, 31], "wait 1 min"),
        ("soon", [0, 0], "later"),
    ],
)
def test_a_pause_is_kept_up_to_two_minutes(cli, serve, monkeypatch, asked, pauses, words):
    kept = []
    monkeypatch.setattr(fetch.time, "sleep", kept.append)
    assert words in cli("update toi", serve((503, b"", 0, asked))).err
    assert kept == pauses


def test_a_pause_may_be_until_a_date(cli, serve):
    assert "wait 10 min" in cli("update toi", serve((503, b"", 0, formatdate(time.time() + 600, usegmt=True)))).err


def test_an_error_page_is_quoted_without_its_markup(cli, serve):
    page = b"<html><head><title>x</title></head><body><p>Closed</p> <b>today</b> " + b"z" * 400
    assert f"403 Forbidden: Closed today {'z' * 287}. " in cli("update toi", serve((403, page, len(page)))).err


def test_progress_ends_at_one(serve):
    fractions = []
    tp.update_catalogue("toi", serve(WHOLE).split()[1], progress=fractions.append)
    assert fractions[0] is None
    assert fractions[-1] == 1


@pytest.mark.parametrize(("length", "is_doubted"), [(None, True), (len(WHOLE), False)])
def test_a_first_reply_of_no_stated_length_is_doubted(cli, serve, length, is_doubted):
    assert ("did not say how long" in cli("update toi", serve((200, WHOLE, length))).err) == is_doubted


@pytest.mark.parametrize(
    ("reply", "words"),
    [
        (WHOLE.rstrip(), "80 targets"),
        (WHOLE[:-8], "inside a row"),
        (WHOLE[:-5] + b'"no', "error"),
    ],
    ids=["no last line end", "a cell short", "an open quote"],
)
def test_where_a_first_reply_may_end(cli, serve, reply, words):
    assert words in cli("update toi", serve(reply)).err


@pytest.mark.parametrize(("size", "words"), [(500, "500 targets. Plan"), (499, "too few")])
def test_exofops_list_has_500_targets_or_more(cli, serve, monkeypatch, size, words):
    monkeypatch.setitem(SERVICES, "toi", TOI)
    assert words in cli("update toi", serve(tois(size))).err


@pytest.mark.parametrize(("size", "status"), [(64, 0), (63, 2)])
def test_a_catalogue_may_lose_a_fifth(cli, serve, size, status):
    cli("update toi", serve(WHOLE))
    assert cli("update toi", serve(tois(size).replace(b"none", b"new"))).status == status


@pytest.mark.parametrize(
    ("days", "age", "is_old"), [(0.5, "new", False), (29.5, "29 days old", False), (30.5, "30 days old", True)]
)
def test_the_age_and_the_size_of_a_download(cli, home, days, age, is_old):
    home.mkdir()
    (home / "toi.csv").write_bytes(tois(3).replace(b"none", b"x" * 67_000))
    os.utime(home / "toi.csv", (0, time.time() - days * 86400))
    status = cli("update --status").out
    assert f" 0.2 MB  {age}\n" in status
    assert "binaries  not downloaded" in status
    assert ("days old; run" in cli("windows --catalogue toi", NIGHT).err) == is_old


def test_all_catalogues_with_none_downloaded_are_the_bundled_targets(cli):
    assert "nothing has been downloaded" in cli("windows --catalogue all", NIGHT).err


def test_a_reply_that_is_about_no_star_is_quoted(cli, serve):
    assert "which starts 'Closed today', is not about a star" in cli("import --lookup X", serve(b"Closed today")).err


@pytest.fixture
def downloaded(home):
    home.mkdir()
    (home / "toi.csv").write_bytes(tois(3))


@pytest.mark.parametrize("own", [[], [tp.Target("Mine", 10, 20, tp.Ephemeris(2461411.5, 1))]])
def test_only_what_comes_from_files_is_kept_as_prepared(downloaded, home, own):
    tp.find_events(own or None, catalogue="toi", start="2027-01-05", nights=1)
    assert (home / "prepared").exists() == (not own)


def test_the_eight_latest_prepared_catalogues_are_kept(downloaded, home):
    for month in range(1, 11):
        tp.find_events(None, catalogue="toi", start=f"2027-{month:02}-05", nights=1)
    assert len(list((home / "prepared").iterdir())) == 8
