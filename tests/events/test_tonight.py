"""Planning in the middle of a night."""

import re

import pytest
import vobject
from helpers import seconds, target_at

import transitplan as tp

NOW = "2027-01-06T00:30Z"
OVER = target_at("2027-01-05T22:00", name="Over", priority=1)
HALF = target_at("2027-01-06T00:20", name="Half")
COMING = target_at("2027-01-06T01:45", name="Coming")
DRIFTING = target_at("2027-01-06T00:45", period=1 - 25 / 1440)


@pytest.fixture
def night(tmp_path, set_clock):
    """At 00:30 one transit is over, one is half over, and one is still to begin, though its baseline has."""
    set_clock(NOW)
    tp.write_targets([OVER, HALF, COMING], tmp_path / "t.yaml")
    return tmp_path / "t.yaml"


@pytest.mark.parametrize("command", ["windows", "schedule"])
@pytest.mark.parametrize("start", ["--start tonight", "--start now", ""])
def test_nothing_is_offered_before_now(cli, night, command, start):
    [event] = cli(command, night, "--site teide --nights 1 --format json", start).json["events"]
    assert event["target"] == "Coming"
    assert seconds(event["observe_start_utc"]) == pytest.approx(seconds(NOW), abs=0.01)


def test_an_event_under_way_is_judged_on_what_is_left(events, night):
    half, _ = events(night, "--site teide --start tonight --nights 1 --require partial")
    assert half["target"] == "Half"
    assert half["transit_fraction"] == pytest.approx(50 / 120, abs=1e-3)
    assert [event["target"] for event in events(night, "--start tonight --nights 1")] == ["Half", "Coming"]


def test_a_date_gives_the_same_answer_whenever_it_is_run(events, night, set_clock):
    asked = night, "--site teide --start 2027-01-05 --nights 1"
    during = events(*asked)
    set_clock("2026-01-01T00:00Z")
    assert len(during) == 3
    assert during == events(*asked)


@pytest.mark.parametrize("options", ["", "--require partial", "--require partial --scheduled"])
def test_a_feed_leaves_what_has_begun(cli, night, set_clock, tmp_path, options):
    versions = []
    for now in ("2027-01-05T18:00Z", NOW, "2027-01-06T01:00Z"):
        set_clock(now)
        assert cli("calendar", night, "--site teide --nights 1 -o feed.ics", options).status == 0
        versions.append((tmp_path / "feed.ics").read_text(encoding="utf-8"))
    assert len(set(versions)) == 1 < len(vobject.readOne(versions[0]).vevent_list)


@pytest.mark.parametrize(("day", "utc"), [("2027-03-26", "00:00"), ("2027-03-29", "23:00")])
@pytest.mark.parametrize("how", ["option", "site"])
def test_hours_follow_the_sites_clock(events, write, tmp_path, day, utc, how):
    """Madrid goes from UTC+1 to UTC+2 on 28 March."""
    tp.write_targets([target_at(f"{day}T23:00", ra=170, hours=3)], tmp_path / "t.yaml")
    own = "constraints: {hours: 20:00-01:00}" if how == "site" else ""
    site = write("s.yaml", f"latitude: 40.4\nlongitude: -3.7\n{own}")
    asked = f"t.yaml --site {site} --start {day} --nights 1 --timezone UTC {'' if own else '--hours 20:00-01:00'}"
    assert events(asked) == []
    [event] = events(asked, "--require partial")
    assert event["observe_end_utc"][11:19] == f"{utc}:00"


@pytest.mark.parametrize("text", ["20", "20:00", "25:00-01:00", "20:00-20:00", "dusk-dawn"])
def test_bad_hours(cli, text):
    assert "20:00-01:00" in cli("windows --site teide --hours", text).err


@pytest.mark.parametrize(
    "text",
    [
        "21:00-02:00",
        "teide: [21:00-02:00]",
        "2027-01-05 to 2027-01-11 21:00-02:00",
        "teide:\n  - 2027-01-05..2027-01-11 21:00 to 02:00",
        "teide:\n  - {start: 2027-01-05, end: 2027-01-11, hours: 21:00-02:00}",
        "night,start,end\n2027-01-05 to 2027-01-11,21:00,02:00",
        "site,start,end,hours\nteide,2027-01-05,2027-01-11,21:00-02:00",
    ],
)
def test_granted_time_takes_a_nightly_span(cli, write, text, tmp_path):
    """The transits come earlier each night, so the span cuts the first one's baseline and the last one's."""
    tp.write_targets([DRIFTING], tmp_path / "t.yaml")
    asked = "schedule t.yaml --site teide --start 2027-01-05 --nights 7 --format json"
    blocks = [
        [(one["target"], one["observe_start_utc"], one["observe_end_utc"]) for one in cli(asked, *more).json["events"]]
        for more in (["--available", write("n.txt", text)], ["--hours 21:00-02:00"])
    ]
    assert blocks[0] == blocks[1]
    assert len(blocks[0]) == 7
    assert not any("02:00:01" < moment[11:19] < "21:00" for block in blocks[0] for moment in block[1:])


def test_bortle_is_as_in_a_site_file(cli, events, write):
    asked, place = "--start 2027-01-05 --nights 3 --aperture 20cm --site", "latitude: 28\nlongitude: -16\n"
    bright = events(asked, write("s.yaml", place + "bortle: 8"))
    assert events(asked, write("s.yaml", place + "sky: 21"), "--bortle 8") == bright != events(asked, "s.yaml")
    assert "twice" in cli("windows --bortle 8 --sky 20").err


def test_a_refreshed_feed_books_an_event_under_way_while_the_clock_ticks(night, set_clock, tmp_path):
    over, _, coming = tp.read_targets(night)
    set_clock("2027-01-05T18:00Z")
    tp.update_feed(tp.find_events(over, "teide", nights=1).schedule(), tmp_path / "feed.ics")
    set_clock(NOW)
    plan = tp.find_events([over, coming], "teide", nights=1).schedule()
    set_clock("2027-01-06T00:30:02Z")
    assert tp.update_feed(plan, tmp_path / "feed.ics")[tmp_path / "feed.ics"] == {"added": 1, "unchanged": 1}


@pytest.mark.parametrize("now", ["2027-01-05T09:00Z", "2027-01-05T15:00Z", "2027-01-05T23:10Z", "2027-01-06T05:00Z"])
def test_with_no_start_one_night_is_tonight(now, cli, night, set_clock):
    set_clock(now)
    table = cli("schedule t.yaml --site teide --nights 1").out
    assert table == cli("schedule t.yaml --site teide --nights 1 --start tonight").out
    assert "the night of Tue 5 Jan 2027" in table


@pytest.mark.parametrize(
    ("asked", "parts"),
    [
        ("--start 2027-01-05 --nights 2", []),
        ("--start 2027-01-05T15:00 --nights 1", []),
        ("--start 2027-01-05T23:10 --end 2027-01-06", ["Tue 5 Jan 2027 is covered only from 23:10 WET"]),
        (
            "--start 2027-01-05T22:00 --nights 1",
            ["Tue 5 Jan 2027 is covered only from 22:00 WET", "Wed 6 Jan 2027 is covered only until 22:00 WET"],
        ),
        (
            "--start 2027-01-05T21:00 --end 2027-01-06T02:00",
            ["Tue 5 Jan 2027 is covered only from 21:00 until 02:00 WET"],
        ),
    ],
)
@pytest.mark.parametrize("kind", ["table", "html", "csv", "acp -o plans"])
def test_part_of_a_night_is_said(asked, parts, kind, cli, tmp_path):
    tp.write_targets([HALF], tmp_path / "t.yaml")
    result = cli("schedule t.yaml --site teide --exposure 60s", asked, "--format", kind)
    said = result.out if kind in ("table", "html") else result.err
    assert re.findall(r"The night of (.*? is covered .*?)\.", said) == parts


def test_the_past_is_said_in_the_table_but_is_no_news_for_cron(cli, set_clock):
    set_clock("2027-01-05T23:10Z")
    assert "planned only from 23:10" in cli("windows --site teide --nights 1").out
    cli("calendar --site teide --nights 1 -o feed.ics")
    assert cli("calendar --site teide --nights 1 -o feed.ics").err == ""
