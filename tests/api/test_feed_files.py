"""The files of a feed: their names, their sizes, their neighbours, and the past that they keep."""

import hashlib
from dataclasses import replace

import pytest
from helpers import entries, target_at
from sample_night import SAMPLE, plan_of

import transitplan as tp
from transitplan.api import output
from transitplan.api.feeds import updated_feed
from transitplan.errors import collected_warnings

BEFORE = "2027-01-10"


def split(folder, *names):
    plan = plan_of([replace(SAMPLE, name=name, dec_deg=n) for n, name in enumerate(names)])
    return tp.update_feed(plan, folder / "f.ics", now=BEFORE, split="target")


@pytest.mark.parametrize(("letters", "ending"), [(60, ""), (61, "-??????")])
def test_a_parts_name_has_up_to_60_letters_of_its_target(tmp_path, letters, ending):
    [part] = split(tmp_path, "a" * letters)
    assert part.match(f"f-{'a' * 60}{ending}.ics")


def test_two_spellings_of_one_name_share_a_part(tmp_path):
    assert split(tmp_path, "A b", "A, b") == {tmp_path / "f-a-b.ics": {"added": 2}}


def test_a_part_keeps_the_mark_by_which_earlier_releases_know_it(tmp_path):
    [part] = split(tmp_path, "A b")
    assert f":target-{hashlib.sha256(b'f.ics').hexdigest()[:8]}\r\n".encode() in part.read_bytes()


def test_a_split_feed_leaves_another_feed_beside_it_alone(tmp_path):
    other = tmp_path / "f-other.ics"
    tp.update_feed(plan_of(), other, now=BEFORE)
    assert list(split(tmp_path, "A b")) == [tmp_path / "f-a-b.ics"]
    assert split(tmp_path, "A b") == {tmp_path / "f-a-b.ics": {"unchanged": 1}}
    with pytest.raises(tp.InputError, match="this is another feed"):
        split(tmp_path, "Other")


def test_a_feed_of_over_a_megabyte_is_warned_of(tmp_path):
    # Folding adds 3 bytes to every 74.
    with collected_warnings() as warnings:
        tp.update_feed(plan_of(replace(SAMPLE, notes="x" * 970_000)), tmp_path / "f.ics", now=BEFORE)
    assert any("1.0 MB)" in str(one) for one in warnings)


@pytest.mark.parametrize(("clock", "stamp"), [("12:04", "12:00"), ("12:06", "12:06")])
def test_a_feed_counts_from_when_its_plan_was_begun_if_that_was_just_now(tmp_path, set_clock, clock, stamp):
    set_clock("2027-01-18T12:00Z")
    plan = plan_of(start="tonight")
    set_clock(f"2027-01-18T{clock}Z")
    tp.update_feed(plan, tmp_path / "f.ics")
    assert f"{entries(tmp_path / 'f.ics')[0].last_modified.value:%H:%M}" == stamp


def test_a_campaign_counts_from_its_first_sites_start_and_keeps_its_blocks_until_its_last_sites_end(tmp_path):
    """Teide's nights run from 13:00 UTC, and Keck's from 22:20. The star transits daily at 21:00, over Teide."""
    star = target_at("2027-01-17T21:00", 60, 20, hours=1, error=1e-6, period=1)
    feed = tmp_path / "f.ics"
    limits = {"nights": 2, "baseline": "0min", "min_moon_separation": 0}
    tp.update_feed(plan_of(star, start="2027-01-17", **limits).schedule(), feed, now=BEFORE)
    campaign = plan_of(star, ["teide", "keck"], start="2027-01-18", **limits).schedule(max_visits=1)

    for now in ("2027-01-19T13:00Z", "2027-01-20T18:00Z"):
        update = updated_feed(campaign, feed, now, {"keep": "1h"})
        assert len(update.begun) == 1
        assert [entry.dtstart.value.day for entry in entries(feed)] == [18]

    assert tp.update_feed(campaign, feed, now="2027-01-21T00:00Z", keep="1h") == {feed: {"removed": 1}}


def test_a_block_from_before_the_first_night_is_told_if_the_campaign_has_an_end(tmp_path):
    tp.update_feed(plan_of().schedule(), tmp_path / "f.ics", now=BEFORE)
    rest = tp.find_events(SAMPLE, "teide", start="2027-01-20", end="2027-01-21").schedule()
    [block] = updated_feed(rest, tmp_path / "f.ics", "2027-01-20", {}).begun
    assert block.target == "Sample b"


def test_a_block_in_the_way_is_told_on_the_clock_of_its_own_site(tmp_path, set_clock):
    for mid, now in [("06T00:00", "04T12:00"), ("06T01:00", "05T22:45")]:
        set_clock(f"2027-01-{now}Z")
        plan = tp.find_events(target_at(f"2027-01-{mid}", ra=120, error=1e-8), ["sso", "teide"], nights=3)
        with collected_warnings() as warnings:
            tp.update_feed(plan.schedule(), tmp_path / "f.ics")
    assert "egress at 6 Jan 02:00 WET" in str(warnings[0])


@pytest.mark.parametrize(("name", "format"), [("f.ICS", "csv"), ("f.txt", "ics")])
def test_a_feed_is_not_written_over_by_its_name_or_by_its_format(tmp_path, name, format):
    plan = plan_of()
    tp.update_feed(plan, tmp_path / name, now=BEFORE)
    with pytest.raises(tp.InputError, match="this is a feed"):
        plan.write(tmp_path / name, format)


def test_any_other_file_is_written_over(write):
    path = write("plan.csv", "old")
    output.save(path, [b"new"])
    assert path.read_bytes() == b"new"


@pytest.mark.parametrize(("n_events", "is_said"), [(1100, False), (1101, True)])
def test_a_feed_of_over_1100_events_is_warned_of_though_most_were_added_by_hand(tmp_path, n_events, is_said):
    feed = tmp_path / "f.ics"
    plan = plan_of()
    tp.update_feed(plan, feed, now=BEFORE)
    by_hand = b"".join(
        b"BEGIN:VEVENT\r\nUID:%d\r\nDTSTART:20270201T200000Z\r\nEND:VEVENT\r\n" % n for n in range(n_events - 1)
    )
    feed.write_bytes(feed.read_bytes().replace(b"END:VCALENDAR", by_hand + b"END:VCALENDAR"))

    with collected_warnings() as warnings:
        tp.update_feed(plan, feed, now=BEFORE)
    assert any(f"f.ics ({n_events:,} events, 0.1 MB)" in str(one) for one in warnings) == is_said


def test_a_time_that_is_given_counts_as_now_though_the_plan_was_just_begun(tmp_path, set_clock):
    set_clock("2027-01-18T12:00Z")
    tp.update_feed(plan_of(start="tonight"), tmp_path / "f.ics", now="2027-01-18T12:02Z")
    assert f"{entries(tmp_path / 'f.ics')[0].last_modified.value:%H:%M}" == "12:02"
