"""What an update of a feed counts, and how it names and pairs its entries."""

from dataclasses import replace

import pytest
import vobject
from helpers import target_at
from sample_night import SAMPLE, plan_of

import transitplan as tp

BEFORE = "2027-01-10"


def moved(days):
    return replace(SAMPLE, ephemeris=replace(SAMPLE.ephemeris, epoch=SAMPLE.ephemeris.epoch + days))


@pytest.fixture
def update(tmp_path):
    """Start a feed with the sample transit, and return the call that updates it."""

    def call(plan, now=BEFORE, **options):
        return dict(tp.update_feed(plan, tmp_path / "f.ics", now=now, **options)[tmp_path / "f.ics"])

    assert call(plan_of()) == {"added": 1}
    return call


@pytest.mark.parametrize(
    ("target", "site", "changes"),
    [
        (SAMPLE, "teide", {"unchanged": 1}),
        (moved(0.01), "teide", {"changed": 1}),
        (replace(SAMPLE, name="Other b"), "teide", {"added": 1, "cancelled": 1}),
        (replace(SAMPLE, name="Other b", aliases=("Sample b",)), "teide", {"changed": 1}),
        (SAMPLE, "orm", {"added": 1, "cancelled": 1}),
        (SAMPLE, replace(tp.get_site("teide"), name="Renamed"), {"changed": 1}),
        (SAMPLE, replace(tp.get_site("teide"), latitude_deg=28.31), {"changed": 1}),
    ],
)
def test_an_entry_follows_its_event_through_a_new_name_or_time(update, target, site, changes):
    assert update(plan_of(target, site)) == changes


@pytest.mark.parametrize(("now", "changes"), [("18T22:40", {"changed": 1}), ("18T22:50", {"unchanged": 1})])
def test_an_entry_that_has_begun_stays(update, now, changes):
    assert update(plan_of(moved(0.01)), now=f"2027-01-{now}Z") == changes


@pytest.mark.parametrize(("now", "changes"), [("21T02:30", {"unchanged": 1}), ("21T02:40", {"removed": 1})])
def test_a_past_entry_is_kept_for_so_long_after_its_end(update, now, changes):
    assert update(plan_of(start="2027-01-21"), now=f"2027-01-{now}Z", keep="2d") == changes


def test_each_change_is_later_than_the_last_and_has_the_next_number(update, tmp_path):
    def stamp():
        entry = vobject.readOne((tmp_path / "f.ics").read_text(encoding="utf-8")).vevent
        return int(entry.sequence.value), entry.last_modified.value.timestamp()

    _, first = stamp()
    update(plan_of(moved(0.01)))
    assert stamp() == (1, first + 1)
    update(plan_of(start="2027-01-21"))
    assert stamp() == (2, first + 2)


@pytest.mark.parametrize(
    ("name", "pattern"), [("WASP-12 b", "f-wasp-12-b.ics"), ("BD+20 1", "f-bd-20-1-??????.ics"), ("星", "f-??????.ics")]
)
def test_a_part_is_named_after_its_target(tmp_path, name, pattern):
    [part] = tp.update_feed(plan_of(replace(SAMPLE, name=name)), tmp_path / "f.ics", now=BEFORE, split="target")
    assert part.match(pattern)


def test_a_part_with_no_events_left_keeps_its_title(tmp_path):
    for start in ("2027-01-18", "2027-01-21"):
        [part] = tp.update_feed(plan_of(start=start), tmp_path / "f.ics", now=BEFORE, split="target", name="Mine")
        assert vobject.readOne(part.read_text(encoding="utf-8")).x_wr_calname.value == "Mine: Sample b"


@pytest.mark.parametrize(("limit", "most"), [("GOOGLE_BYTES", 100_000), ("GOOGLE_EVENTS", 0)])
def test_a_large_feed_is_named_with_its_size(tmp_path, monkeypatch, limit, most):
    monkeypatch.setattr(f"transitplan.api.feeds.{limit}", most)
    with pytest.warns(tp.TransitplanWarning, match=r"f\.ics \(1 events, 0\.1 MB\)"):
        tp.update_feed(plan_of(replace(SAMPLE, notes="x" * 100_000)), tmp_path / "f.ics", now=BEFORE)


def changes_of(file, plan, now=BEFORE, **options):
    return dict(tp.update_feed(plan, file, now=now, **options)[file])


def only_entry(file):
    [entry] = vobject.readOne(file.read_text(encoding="utf-8")).vevent_list
    return entry


@pytest.mark.parametrize(("days", "changes"), [(4.8, {"changed": 1}), (4.9, {"added": 1, "cancelled": 1})])
def test_an_entry_follows_its_transit_for_half_a_period(tmp_path, days, changes):
    changes_of(tmp_path / "f.ics", plan_of(site=None, nights=6))
    assert changes_of(tmp_path / "f.ics", plan_of(moved(days), None, nights=6)) == changes


@pytest.mark.parametrize(
    ("options", "changes"),
    [
        ({"hours": "02:00-03:30"}, {"changed": 1}),
        ({"hours": "23:00-00:30", "start": "2027-01-19"}, {"added": 1, "cancelled": 1}),
    ],
)
def test_an_interval_is_the_same_entry_at_other_hours_of_its_night(tmp_path, options, changes):
    asked = {"events": "0.7-0.3", "min_moon_separation": 0, "hours": "23:00-00:30"}
    changes_of(tmp_path / "f.ics", plan_of(**asked))
    assert changes_of(tmp_path / "f.ics", plan_of(**asked | options)) == changes


def test_a_cancelled_entry_that_has_begun_is_revived_for_its_transit(update):
    assert update(plan_of(start="2027-01-21")) == {"cancelled": 1}
    assert update(plan_of(moved(0.05)), now="2027-01-18T23:00Z") == {"changed": 1}


@pytest.mark.parametrize(("minutes", "changes"), [(29, {"unchanged": 1}), (31, {"unchanged": 1, "added": 1})])
def test_a_begun_entry_with_no_margin_is_not_doubled_for_a_small_correction(tmp_path, minutes, changes):
    tight = {"baseline": 0, "sigma": 0}
    changes_of(tmp_path / "f.ics", plan_of(**tight))
    assert changes_of(tmp_path / "f.ics", plan_of(moved(minutes / 1440), **tight), "2027-01-18T23:40Z") == changes


def test_a_range_that_is_lengthened_after_the_transit_keeps_its_first_phase(tmp_path, set_clock):
    slow = target_at("2027-01-25T12:00", period=100.0, error=1e-9, period_error=1e-12, secondary_phase=0.5)
    for now in ("2027-01-19T12:30Z", "2027-01-27T12:30Z"):
        set_clock(now)
        changes_of(tmp_path / "f.ics", tp.find_events(slow, events="0.95-0.2", nights=10), now)
    assert only_entry(tmp_path / "f.ics").description.value.startswith("Phases: 0.950–0.120")


@pytest.mark.parametrize(
    ("end", "now", "change"),
    [
        ("27T12:01:10", "24T12:00:00", "changed"),
        ("27T12:00:50", "24T12:00:00", "unchanged"),
        ("27T11:59:10", "24T12:00:00", "unchanged"),
        ("27T11:58:50", "24T12:00:00", "changed"),
        ("25T12:00:00", "25T11:58:50", "changed"),
        ("25T12:00:00", "25T11:59:10", "unchanged"),
    ],
)
def test_a_begun_range_takes_a_new_end_that_is_over_a_minute_from_the_old_one_and_from_now(tmp_path, end, now, change):
    """The range lasts from 21 January to 10 February, so it is the plan's last moment that ends it."""
    slow = target_at("2027-01-01T00:00", period=100.0, error=1e-9, period_error=1e-12, secondary_phase=0.5)

    def until(moment):
        return tp.find_events(slow, events="0.2-0.4", start="2027-01-19", end=f"2027-01-{moment}Z")

    changes_of(tmp_path / "f.ics", until("27T12:00:00"))
    assert changes_of(tmp_path / "f.ics", until(end), f"2027-01-{now}Z") == {change: 1}


@pytest.mark.parametrize(("targets", "ours"), [(moved(0.01), ["Sample b transit"]), ([], [])])
def test_an_alarm_that_someone_added_outlasts_ours(tmp_path, targets, ours):
    file = tmp_path / "f.ics"
    changes_of(file, plan_of(), alarm="1h")
    theirs = b"BEGIN:VALARM\r\nACTION:DISPLAY\r\nDESCRIPTION:Cool the camera\r\nTRIGGER:-PT2H\r\nEND:VALARM\r\n"
    file.write_bytes(file.read_bytes().replace(b"END:VEVENT", theirs + b"END:VEVENT"))

    changes_of(file, plan_of(targets), alarm="1h")
    assert [alarm.description.value for alarm in only_entry(file).valarm_list] == [*ours, "Cool the camera"]


def test_a_search_with_no_site_keeps_its_entry(tmp_path):
    plan = plan_of(replace(SAMPLE, ttv_days=0.4), None, require="chance")
    assert changes_of(tmp_path / "f.ics", plan) == {"added": 1}
    assert changes_of(tmp_path / "f.ics", plan) == {"unchanged": 1}
