"""The limits that docs/server.md gives, and what the server tells of its own files."""

import io
import os
import time
import zipfile
from pathlib import Path
from urllib.parse import unquote

import pytest
from helpers import EXAMPLE, ROOT

from transitplan.web import feeds, page, service, turns
from transitplan.web.app import make_app
from transitplan.web.query import Defaults

WEEK = "site=teide&start=2035-01-05&nights=7"
SITES = [f"site=28,{east}" for east in range(7)]


@pytest.fixture
def get(write):
    return make_app(Defaults([str(write("t.yaml", EXAMPLE))])).test_client().get


@pytest.mark.parametrize(
    ("allowed", "refused", "words"),
    [
        ("nights=366", "nights=367", "367 nights are more than this server's limit of 366"),
        ("sigma=10", "sigma=10.5", "limit of 10."),
        ("baseline=12h", "baseline=12.1h", "limit of 12."),
        ("&".join(SITES[:6]), "&".join(SITES), "limit of 6."),
        ("site=teide&scheduled=1&time_limit=60s", "site=teide&scheduled=1&time_limit=61s", "limit of 60."),
        ("name=" + "x" * 100, "name=" + "x" * 301, "too long"),
        ("sigma=1", "sigma=1&sigma=2", "given too often"),
        ("&".join(["target=Example b"] * 500), "&".join(["target=Example b"] * 501), "given too often"),
        ("target=Example b", "target=Example b&target=@t.yaml", "cannot name a file"),
    ],
    ids=lambda text: text[:20],
)
def test_a_request_may_reach_a_limit_but_not_pass_it(get, allowed, refused, words):
    assert get(f"/events.json?start=2035-01-05&{allowed}").status_code == 200
    assert words in get(f"/events.json?start=2035-01-05&{refused}").text


@pytest.mark.parametrize(
    ("module", "limit", "address"),
    [
        (service, "MOST_PREDICTED", "/events.json?"),
        (service, "MOST_LISTED", "/events.json?"),
        (service, "MOST_CANDIDATES", "/events.json?scheduled=1&"),
        (feeds, "MOST_EVENTS", "/feed.ics?"),
    ],
)
def test_each_limit_on_events_holds_for_its_route(get, monkeypatch, module, limit, address):
    monkeypatch.setattr(module, limit, 2)
    assert get(f"{address}{WEEK}&require=none").status_code == 400


@pytest.mark.parametrize(
    ("address", "is_heavy"),
    [
        ("/?site=teide&nights=7", False),
        ("/?site=teide&nights=8", True),
        ("/?site=teide&site=orm&nights=4", True),
        ("/?" + "&".join(SITES[:6]), False),
        ("/events.csv?site=teide", False),
        ("/events.csv?site=teide&site=orm", True),
        ("/feed.ics?site=teide", False),
        ("/plans.zip?site=teide", False),
        ("/?site=teide&end=2035-01-06", True),
        ("/?site=teide&nights=8&target=Example b", False),
        ("/?site=teide&nights=1&catalogue=toi", False),
        ("/?site=teide&nights=2&catalogue=toi", True),
        ("/report.css?site=teide&nights=8", False),
    ],
)
def test_which_requests_take_turns(write, monkeypatch, address, is_heavy):
    monkeypatch.setattr(turns, "MOST_WAITING", 0)
    get = make_app(Defaults([str(write("t.yaml", EXAMPLE))])).test_client().get
    with get(f"{address}&start=2035-01-05") as reply:
        assert (reply.status_code == 503) == is_heavy


def test_a_turn_is_given_back(write, monkeypatch):
    monkeypatch.setattr(turns, "MOST_WAITING", 1)
    get = make_app(Defaults([str(write("t.yaml", EXAMPLE))])).test_client().get
    assert [get("/events.csv?site=teide&nights=8").status_code for _ in range(2)] == [200, 200]


@pytest.mark.parametrize(
    ("fetches", "days", "is_kept"), [(1, 2.9, True), (1, 3.1, False), (2, 59, True), (2, 61, False)]
)
def test_how_long_an_unused_feed_is_remembered(get, home, fetches, days, is_kept):
    for _ in range(fetches):
        get(f"/feed.ics?{WEEK}")
    [file] = (home / "feeds").glob("*.ics")
    os.utime(file, (0, time.time() - days * 86400))
    get(f"/feed.ics?{WEEK}&name=Another")
    assert file.exists() == is_kept


def test_a_feed_that_another_program_holds_is_still_served(get, home, monkeypatch):
    first = get(f"/feed.ics?{WEEK}")
    [file] = (home / "feeds").glob("*.ics")

    def held(action):
        def call(path, *more, **options):
            if path == file:
                raise PermissionError
            return action(path, *more, **options)

        return call

    monkeypatch.setattr(Path, "replace", held(Path.replace))
    monkeypatch.setattr(Path, "unlink", held(Path.unlink))
    assert get(f"/feed.ics?{WEEK}").data == first.data
    os.utime(file, (0, 0))
    assert get(f"/feed.ics?{WEEK}&name=Another").status_code == 200


def test_a_feed_is_the_same_in_any_order_of_its_query(get, home):
    get("/feed.ics?site=teide&nights=2")
    get("/feed.ics?nights=2&site=teide")
    assert len(list((home / "feeds").glob("*.ics"))) == 1


def test_a_notice_does_not_give_away_the_servers_folders(get, write, tmp_path):
    write("t.yaml", "targets: [")
    notice = unquote(get("/events.csv").headers["X-Transitplan-Notice"])
    assert "t.yaml" in notice
    assert tmp_path.name not in notice


@pytest.mark.parametrize(
    ("more", "has_advice", "is_temporary"),
    [("ekos", True, True), ("ekos&used_in=/plans", True, False), ("acp", False, False)],
)
def test_where_to_unpack_is_said_only_for_ekos(get, more, has_advice, is_temporary):
    reply = get(f"/plans.zip?site=teide&start=2027-01-05&nights=30&exposure=30&format={more}")
    readme = zipfile.ZipFile(io.BytesIO(reply.data)).read("README").decode()
    assert readme.startswith("Unpack this into") == has_advice
    assert ("Unpack this into /tmp/transitplan-ekos," in readme) == is_temporary
    assert ("A restart may empty" in readme) == is_temporary
    assert ("A restart may empty" in reply.headers.get("X-Transitplan-Notice", "")) == is_temporary


def test_a_field_needs_a_name(get):
    assert get("/field.png?site=teide").status_code == 400


def test_the_limits_on_events_are_those_of_the_docs():
    text = (ROOT / "docs/server.md").read_text(encoding="utf-8")
    assert f"| events to try | {service.MOST_PREDICTED:,}," in text
    assert (
        f"| {service.MOST_LISTED:,}; {service.MOST_CANDIDATES:,} for a schedule; {feeds.MOST_EVENTS:,} in a feed"
        in text
    )
    assert f"Up to {feeds.MOST_FEEDS} feeds" in text
    assert f"Up to {turns.MOST_WAITING} may wait" in text
    assert f"Past {page.EVENTS_PER_PAGE} events" in text
    assert f"{service.USUAL_SOLVER_S} s by default" in text


def test_a_feed_that_finds_no_room_is_stamped_with_the_last_noon(get, monkeypatch):
    monkeypatch.setattr(feeds, "MOST_FEEDS", 0)
    monkeypatch.setattr(feeds, "now_jd", lambda: 2461411.4)  # 5 January 2027, 21:36
    assert "LAST-MODIFIED:20270105T120000Z" in get(f"/feed.ics?{WEEK}&require=none").text


@pytest.mark.parametrize(("n_others", "is_kept"), [(99, True), (100, False)])
def test_a_hundred_feeds_are_remembered(get, home, n_others, is_kept):
    (home / "feeds").mkdir(parents=True)
    for number in range(n_others):
        (home / "feeds" / f"{number}.ics").touch()
    get(f"/feed.ics?{WEEK}")
    assert bool(list(home.glob("feeds/new-*.ics"))) == is_kept


def test_a_files_notice_is_cut_to_fit_a_header(get, write, monkeypatch):
    write("t.yaml", "targets: [")
    monkeypatch.setattr(Defaults, "notices", lambda *_: ["a" * 1000, "b" * 1000])
    assert get("/events.csv").headers["X-Transitplan-Notice"] == "a" * 1000 + " | " + "b" * 497
