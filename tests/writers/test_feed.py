"""Feeds, read back with vobject, which shares no code with the library that writes them."""

import errno
import os
import re
import shutil
import subprocess
import sys
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from itertools import pairwise

import pytest
import vobject
from helpers import CASES, ROOT, needs_posix, seconds, target_at

import transitplan as tp

TARGET = target_at(
    "2027-01-06T00:30", period=1.0, depth_ppt=14, magnitude=11.6, reference="Paper; one, 2020", remarks=("ttv",)
)


# They are high in January from either hemisphere, and on most nights some of their transits clash.
CROWD = [
    tp.Target(f"Star {i} b", 85 + 6 * i, -8, tp.Ephemeris(2461410.1 + 0.37 * i, 1.13 + 0.11 * i, 1e-4, 1e-7), 0.08)
    for i in range(10)
]


@pytest.fixture
def crowd(tmp_path_factory):
    file = tmp_path_factory.mktemp("targets") / "crowd.yaml"
    tp.write_targets(CROWD, file)
    return file


@pytest.fixture
def feed(tmp_path):
    return tmp_path / "feed.ics"


def update(feed, targets=TARGET, now="2027-01-01", start="2027-01-05", nights=3, site="teide", **options):
    return tp.update_feed(tp.find_events(targets, site, start=start, nights=nights), feed, now=now, **options)


def read(feed):
    calendar = vobject.readOne(feed.read_bytes().decode(), validate=True)
    return calendar.contents.get("vevent", [])


def states(feed):
    return [(e.uid.value, int(e.sequence.value), e.status.value) for e in read(feed)]


def moved(**changes):
    return replace(TARGET, ephemeris=replace(TARGET.ephemeris, **changes))


def test_content(feed):
    update(feed, alarm="30min", site="caha")
    raw, first = feed.read_bytes(), read(feed)[0]
    assert all(len(line) <= 75 and b"\n" not in line for line in raw.split(b"\r\n"))
    for line in (
        b"VERSION:2.0",
        b"X-WR-CALNAME:Transits at Calar Alto",
        b"REFRESH-INTERVAL;VALUE=DURATION:PT12H",
        b"SEQUENCE:0",
    ):
        assert line in raw
    assert first.summary.value == "Test b transit"
    assert first.dtstart.value.timestamp() == pytest.approx(seconds("2027-01-05T22:59:34Z"), abs=1)
    assert first.valarm.trigger.value == timedelta(minutes=-30)
    for words in (
        "Ingress: 2027-01-05 23:30:00 UTC (2027-01-06 00:30:00 CET)",
        "Mid-time: 2027-01-06 00:30:00 UTC ± 9 s", "Egress: ",
        f"BJD_TDB: {TARGET.ephemeris.epoch:.5f}", "06:30:24.00 +29:42:00.0", "Altitude: ", "Moon: ", "14.0 ppt", "11.6",
        "known to vary", "Source: Paper; one, 2020",
    ):  # fmt: skip
        assert words in first.description.value


def test_a_rerun_leaves_the_same_bytes(feed):
    update(feed, hostile := replace(TARGET, name="a,b;c\\n%2C=é" * 9 + "\nEND:VEVENT", notes="<img>\\N"))
    before = feed.read_bytes()
    assert update(feed, hostile, now="2027-01-02") == {feed: {"unchanged": 3}}
    assert feed.read_bytes() == before
    assert [e.summary.value for e in read(feed)] == [hostile.name.replace("\n", " ") + " transit"] * 3


def test_uids_survive_a_new_ephemeris(feed):
    update(feed)
    uids, stamps = [uid for uid, _, _ in states(feed)], [e.last_modified.value for e in read(feed)]
    requoted = moved(epoch=TARGET.ephemeris.epoch - 700 + 0.01, cycle=5, period=1.000001)
    update(feed, replace(requoted, name="Renamed b", aliases=("test-B",)))
    assert states(feed) == [(uid, 1, "CONFIRMED") for uid in uids]
    assert all(e.last_modified.value > stamp for e, stamp in zip(read(feed), stamps, strict=True))


def test_cancelling_and_coming_back(feed):
    update(feed, alarm="1h")
    a, b, c = (uid for uid, _, _ in states(feed))
    update(feed, nights=2, alarm="1h")
    cancelled = feed.read_bytes()
    assert states(feed) == [(a, 0, "CONFIRMED"), (b, 0, "CONFIRMED"), (c, 1, "CANCELLED")]
    assert read(feed)[2].summary.value == "CANCELLED: Test b transit"
    assert "valarm" not in read(feed)[2].contents
    update(feed, nights=2, alarm="1h", now="2027-01-02")
    assert feed.read_bytes() == cancelled
    update(feed, alarm="1h")
    assert states(feed)[2] == (c, 2, "CONFIRMED")
    assert read(feed)[2].summary.value == "Test b transit"


def test_past_events_stay_for_a_while(feed):
    update(feed)
    before = states(feed)
    update(feed, [], now="2027-02-04")
    assert states(feed) == before
    update(feed, [], now="2027-02-06")
    assert states(feed) == before[2:]
    update(feed, [], now="2027-02-06", keep="7")
    assert states(feed) == []
    assert b"BEGIN:VTIMEZONE" in feed.read_bytes()


def test_split(feed, tmp_path):
    other = replace(TARGET, name="../Other b")
    parts = update(feed, [TARGET, other], split="target")
    assert sorted(tmp_path.iterdir()) == sorted(parts)
    update(feed, other, split="target")
    assert {status for _, _, status in states(tmp_path / "feed-test-b.ics")} == {"CANCELLED"}
    assert b"NAME:Transits at Observatorio del Teide: Test b" in (tmp_path / "feed-test-b.ics").read_bytes()
    by_site = update(tmp_path / "s.ics", site=["teide", "lapalma"], split="site")
    assert len({uid for part in by_site for uid, _, _ in states(part)}) == 6


@pytest.mark.parametrize(("size", "n_warnings"), [(990_000, 0), (1_000_000, 1)])
def test_a_feed_of_over_a_megabyte_is_warned_of(feed, recwarn, size, n_warnings):
    update(feed, nights=1)
    feed.write_bytes(feed.read_bytes().replace(b"BEGIN:VEVENT", b"X-NOTES:" + b"x" * size + b"\r\nBEGIN:VEVENT"))
    update(feed, nights=1)
    assert sum("Google Calendar" in str(one.message) for one in recwarn) == n_warnings


def test_scheduled(cli, feed, crowd):
    options = "--site teide --start 2035-01-05 --nights 7 --max-visits 1"
    assert cli("calendar", crowd, "--scheduled -o", feed, options)[:2] == (0, "")
    blocks = cli("schedule", crowd, "--format json", options).json["events"]
    assert len(blocks) > 3
    assert [e.dtstart.value.timestamp() for e in read(feed)] == pytest.approx(
        [seconds(e["observe_start_utc"]) for e in blocks], abs=0.51
    )


@pytest.mark.parametrize("command", ["calendar", "windows"])
@pytest.mark.parametrize("content", ["BEGIN:VCALENDAR\r\nPRODID:-//Other//EN\r\nEND:VCALENDAR\r\n", "my notes"])
def test_someone_elses_file_is_never_overwritten(cli, write, command, content):
    file = write("f.ics", content)
    assert cli(command, "--site teide -o f.ics").status == 2
    assert file.read_bytes() == content.encode()


def test_failures_leave_a_whole_feed(cli, feed, crowd, monkeypatch, tmp_path):
    update(feed)
    before = feed.read_bytes()
    assert cli("calendar --site nowhere -o", feed).status == cli("windows", crowd, "--nights 1 -o", feed).status == 2

    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        assert "No space left" in cli("calendar", crowd, "--site teide --nights 1 -o", feed).err
    assert feed.read_bytes() == before
    assert list(tmp_path.iterdir()) == [feed]
    feed.write_bytes(before[:-200])
    assert "cut short" in cli("calendar", crowd, "--site teide --nights 1 -o", feed).err


@needs_posix("file modes")
def test_an_update_keeps_the_feeds_permissions(feed):
    update(feed)
    feed.chmod(0o604)
    update(feed, nights=4)
    assert feed.stat().st_mode & 0o777 == 0o604


@needs_posix("SIGKILL")
def test_a_kill_and_two_runs_at_once(feed, crowd, tmp_path):
    update(feed, now="2035-01-01", start="2035-01-05")
    before = feed.read_bytes()
    arguments = ["calendar", crowd, "-o", feed, "--start", "2035-01-05", "--nights", "3", "--site"]
    killed = "import os; os.fsync = lambda _: os.kill(os.getpid(), 9); import transitplan.__main__"
    assert subprocess.run([sys.executable, "-c", killed, *arguments, "teide"]).returncode == -9
    assert feed.read_bytes() == before
    runs = [subprocess.Popen([sys.executable, "-m", "transitplan", *arguments, site]) for site in ("sso", "keck")]
    assert [run.wait() for run in runs] == [0, 0]
    assert len({event.location.value for event in read(feed)}) == 3
    assert list(tmp_path.iterdir()) == [feed]


def test_files_stored_by_the_first_release(feed):
    stored = ROOT / "tests/data/format_1"
    shutil.copy(stored / "feed.ics", feed)
    before = [uid for uid, _, _ in states(feed)]
    changes = update(feed, stored / "targets.yaml", site=stored / "site.yaml", nights=10)
    assert set(changes[feed]) <= {"unchanged", "changed"}
    assert [uid for uid, _, _ in states(feed)] == before != []


def spans(feed):
    return sorted((e.dtstart.value, e.dtend.value) for e in read(feed) if e.status.value == "CONFIRMED")


@pytest.mark.parametrize("rules", [{}, {"max_hours": 20}, {"max_visits": 1}])
def test_daily_refreshes_keep_what_has_begun(feed, rules):
    """Each refresh is in the middle of the night. With no rules, there is more to observe than 20 h."""
    before = []
    for day in range(5, 11):
        now = datetime(2027, 1, day, 13, tzinfo=UTC)
        plan = tp.find_events(CROWD, "sso", start=now, end="2027-01-11", require="partial")
        tp.update_feed(plan.schedule(**rules), feed, now=now, keep="2d")
        after = spans(feed)
        assert {span for span in before if span[0] <= now} <= set(after)
        assert all(span[0] > now for span in set(after) - set(before)) or not before
        assert all(second[0] - first[1] >= timedelta(seconds=299) for first, second in pairwise(after))
        before = after
    hours = sum((end - start).total_seconds() for start, end in after) / 3600
    assert (15 if rules else 21) < hours < rules.get("max_hours", 999) + 0.01
    names = [e.summary.value.split(" transit")[0] for e in read(feed) if e.status.value == "CONFIRMED"]
    assert len(set(names)) == len(names) or "max_visits" not in rules


THEIRS = [
    b"X-APPLE-CALENDAR-COLOR:#FF0000\r\n",
    b"BEGIN:VTIMEZONE\r\nTZID:Club\r\nBEGIN:STANDARD\r\nDTSTART:19700101T000000\r\nTZOFFSETFROM:+0100\r\n"
    b"TZOFFSETTO:+0100\r\nEND:STANDARD\r\nEND:VTIMEZONE\r\n",
    b"BEGIN:VTODO\r\nUID:flats\r\nDTSTAMP:20270101T000000Z\r\nEND:VTODO\r\n",
]
NOTE = b"COMMENT:Flats are in D:\\\\Night\r\n"


def test_what_others_added_is_kept(feed):
    update(feed, nights=1)
    raw = feed.read_bytes().replace(b"BEGIN:VEVENT", b"".join(THEIRS) + b"BEGIN:VEVENT")
    raw = raw.replace(b"END:VEVENT", NOTE + b"END:VEVENT").replace(b"DESCRIPTION:", b"DESCRIPTION:Bring tea\\n")
    feed.write_bytes(raw)
    for targets, change in [
        (TARGET, "unchanged"),
        (moved(epoch=TARGET.ephemeris.epoch + 0.01), "changed"),
        ([], "cancelled"),
    ]:
        assert update(feed, targets, nights=1)[feed] == {change: 1}
        assert all(feed.read_bytes().count(piece) == 1 for piece in (*THEIRS, NOTE))
        assert read(feed)[0].description.value.count("Bring tea") == 1


@pytest.mark.parametrize(
    "respell",
    [
        lambda raw: re.sub(rb"(X-TRANSITPLAN-\w+|PRODID):", rb'\1;VALUE=TEXT;X-A="b:c":', raw),
        lambda raw: re.sub(rb"(?m)^[A-Z-]+[:;](VEVENT)?", lambda found: found[0].lower(), raw),
        lambda raw: raw.replace("°".encode(), b"\xc2\r\n\t\xb0"),
        lambda raw: raw.replace(b"\r\n ", b"").replace(b"\r\n", b"\n"),
        lambda raw: re.sub(rb"(?m)^(DT.*)\r", rb"\1  \r", raw),
        lambda raw: re.sub(rb"DTEND:.*", b"DURATION:PT3H\r", raw),
        lambda raw: re.sub(rb"DTSTART:(.*)Z", rb"DTSTART;TZID=Atlantic/Canary:\1", raw),
    ],
)
def test_any_legal_spelling_is_read(feed, respell):
    update(feed)
    before = states(feed)
    feed.write_bytes(respell(feed.read_bytes()))
    assert update(feed)[feed] == {"unchanged": 3}
    assert states(feed) == before


def test_text_comes_back_as_it_was(feed):
    for targets in (replace(TARGET, notes=r"D:\Night, a;b"), []):
        update(feed, targets, name=r"Club; A, B\New")
        assert r"Note: D:\Night, a;b" in read(feed)[0].description.value
        assert rb"NAME:Club\; A\, B\\New" + b"\r\n" in feed.read_bytes().split(b"X-WR")[0]


def test_a_campaign_of_some_nights_from_a_date_keeps_its_budget(cli, feed, crowd, set_clock):
    asked = "calendar", crowd, "--site teide --scheduled --nights 7 --max-hours 10 -v -o", feed
    for day in range(5, 12):
        set_clock(f"2027-01-{day:02}T13:00Z")
        said = cli(*asked, "--start 2027-01-05").err
        hours = sum((end - start).total_seconds() for start, end in spans(feed)) / 3600
        assert 8 < hours < 10.01
        assert f"{len(spans(feed))} scheduled, {hours:.1f} h in all" in said
    set_clock("2027-01-12T13:00Z")
    cli(*asked, "--start 2027-01-12")
    assert 16 < sum((end - start).total_seconds() for start, end in spans(feed)) / 3600 < 20.01


@pytest.mark.parametrize(
    "asked", ["--nights 10", "--nights 10 --scheduled", "--end 2027-01-20 --scheduled --max-visits 1"]
)
def test_a_missed_transit_that_moves_ahead_gets_an_entry_of_its_own(asked, cli, set_clock, feed):
    set_clock("2027-01-04T12:00Z")
    cli("calendar", CASES / "nights/published.yaml", "--site teide -o", feed, asked)
    [missed] = states(feed)

    for now in ("2027-01-06T12:00Z", "2027-01-07T12:00Z", "2027-01-07T23:00Z", "2027-01-09T12:00Z"):
        set_clock(now)
        cli("calendar", CASES / "nights/corrected.yaml", "--site teide -o", feed, asked)
        past, coming = states(feed)
        assert past == missed
        assert coming[0] != missed[0]
        assert coming[1] == 0
        assert coming[2] == "CONFIRMED"
        assert f"{read(feed)[1].dtstart.value:%d %H:%M}" == "07 21:43"


def test_a_small_correction_of_a_past_transit_adds_no_entry(feed):
    update(feed, nights=1)
    update(feed, moved(epoch=TARGET.ephemeris.epoch + 0.02), now="2027-01-05T23:30", nights=1)
    assert len(read(feed)) == 1


def test_a_missed_block_and_its_replacement_are_one_visit(cli, set_clock, feed):
    asked = "--site teide --end 2027-02-20 --scheduled --max-visits 2 --require partial -o"
    for now, name in [("04", "published"), ("06", "corrected"), ("09", "corrected")]:
        set_clock(f"2027-01-{now}T12:00Z")
        cli("calendar", CASES / f"nights/{name}.yaml", asked, feed)
    days = [f"{one.dtstart.value:%m-%d}" for one in read(feed) if one.status.value == "CONFIRMED"]
    assert days == ["01-05", "01-07", "02-16"]
