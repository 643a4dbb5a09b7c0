"""The sentences and the columns with which a plan is summed up."""

from dataclasses import replace

import pytest
from made_up_results import event_with
from sample_night import SAMPLE, plan_of

import transitplan as tp
from transitplan.writers import by_target, remarks, tables, timing_windows

# Both transit at once, so a schedule has room for the first alone. Its window lasts for 228 min.
RIVALS = [SAMPLE, replace(SAMPLE, name="Rival b", dec_deg=10, priority=5)]
NEVER = replace(SAMPLE, name="Never b", dec_deg=-80)


@pytest.fixture(scope="module")
def plan():
    return plan_of([*RIVALS, NEVER])


def test_a_list_is_counted_and_a_schedule_has_its_hours(plan):
    assert remarks.tally(plan._listing).startswith("2 events on the night")
    assert remarks.tally(plan.schedule()._listing).startswith("A schedule of 1 event, 3.8 h in all, on the night")
    assert remarks.tally(plan_of(NEVER, nights=2)._listing).startswith("No event from ")


def test_a_target_that_is_not_booked_was_still_found(plan):
    assert remarks.found_names(plan._listing) == {"Sample b", "Rival b"}
    assert remarks.found_names(plan.schedule()._listing) == {"Sample b", "Rival b"}


@pytest.mark.parametrize(
    ("options", "optional"),
    [
        ({}, {"mid", "depth", "altitude"}),
        ({"require": "chance"}, {"mid", "depth", "altitude", "chance"}),
        ({"site": None}, {"mid", "depth"}),
        ({"aperture": "1m"}, {"mid", "depth", "altitude", "snr"}),
        ({"aperture": "1m", "events": "0.9-0.1"}, {"phase", "altitude"}),
        ({"site": None, "velocities": True}, {"mid", "depth", "barycentric", "telluric"}),
    ],
)
def test_a_table_has_only_the_columns_with_something_to_show(options, optional):
    columns = tables.columns_of(plan_of(**options)._listing)
    assert columns.keys() == {"observe", "sigma", "moon", "magnitude"} | optional


def test_the_table_by_target_explains_its_columns_unless_it_is_empty(plan):
    assert "Hours: all the time to observe." in " ".join(by_target.as_table(plan._listing, 200, False))
    assert "Hours:" not in " ".join(by_target.as_table(plan_of(NEVER)._listing, 200, False))


def test_one_file_of_timing_windows_says_whether_it_got_several_targets_or_sites(plan):
    with pytest.raises(tp.InputError, match="these are for 2 targets: Sample b"):
        timing_windows.as_one_file(plan._listing, "gemini")
    with pytest.raises(tp.InputError, match="these are for 2 sites"):
        timing_windows.as_one_file(plan_of(SAMPLE, ["teide", "orm"])._listing, "gemini")


@pytest.mark.parametrize(("events", "is_range"), [("primary", False), ("0.99-0.01", True)])
def test_the_notes_on_a_range_are_not_those_on_a_transit(events, is_range):
    listing = plan_of(events=events)._listing
    comments = " ".join(timing_windows.as_one_file(listing, "gemini"))
    assert ("An event is widened by 3 sigma" in comments) != is_range
    assert ("A range of phase is not widened" in comments) == is_range
    assert ("The best is the longest" in " ".join(by_target.as_table(listing, 200, False))) == is_range


def test_each_of_two_sites_says_what_it_leaves_out():
    listing = plan_of(SAMPLE, ["teide", "orm"], start="2027-01-18T23:00")._listing
    places = {sentence.split(": ")[0] for sentence in remarks.gaps(listing)}
    assert places == {session.place for session in listing.sessions}


def test_what_is_left_out_includes_the_past(set_clock):
    set_clock("2027-01-18T22:00Z")
    assert remarks.gaps(plan_of(start="now")._listing)[0].endswith("is covered only from 23:00 CET.")


@pytest.mark.parametrize(
    ("columns", "is_whole"),
    [
        ({"transit_fraction": 0.996}, True),
        ({"transit_fraction": 0.994}, False),
        ({"is_search": True}, False),
        ({"baseline_after_days": 0.0}, False),
        ({"chance": 0.5}, False),
    ],
)
def test_an_event_is_called_whole_only_with_all_of_it_its_baselines_and_a_good_chance(columns, is_whole):
    assert ("Whole, with baseline on both sides" in remarks.strengths(event_with(**columns))) == is_whole


def test_a_signal_a_height_and_a_moon_count_from_zero():
    faint = event_with(snr=0.6, altitude_mid_deg=0.7, moon_altitude_deg=0.5)
    dark = event_with(snr=0.0, altitude_mid_deg=-0.5, moon_altitude_deg=-0.5)
    assert remarks.strengths(faint)[1:] == ["S/N 0.6", "1° high at mid-time"]
    assert remarks.strengths(dark)[1:] == ["No Moon at mid-time"]


@pytest.mark.parametrize(
    ("altitude", "lit", "away", "is_warned_of"),
    [(0.5, 0.71, 24, True), (-0.5, 0.71, 24, False), (0.5, 0.69, 24, False), (0.5, 0.71, 26, False)],
)
def test_the_moon_is_warned_of_if_it_is_up_bright_and_near(altitude, lit, away, is_warned_of):
    event = event_with(moon_altitude_deg=altitude, moon_illumination=lit, moon_separation_deg=away)
    assert remarks.cautions(event) == ["A bright Moon is 24° away"] * is_warned_of
