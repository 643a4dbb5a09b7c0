"""Finding events a chunk of dates at a time, and counting them."""

from dataclasses import replace
from datetime import timedelta

import pytest
from helpers import target_at
from sample_night import MID, SAMPLE, plan_of

from transitplan.api.requests import prepare_search, read_request
from transitplan.errors import InputError
from transitplan.events import finder
from transitplan.events.model import event_numbers

# The month has 60 of its transits. Those of cycles 19 and 39 come 15 min before the end of a third of it.
TWICE_A_DAY = target_at("2027-01-02T00:05", period=0.5, hours=0.05, magnitude=11, depth_ppt=10)
MONTH = {"start": "2027-01-01T12:20", "nights": 30}


@pytest.mark.parametrize(("limit", "most"), [("_EVENTS_PER_CHUNK", 25), ("_MOST_DAYS_PER_CHUNK", 12)])
def test_each_event_comes_in_one_chunk_and_the_progress_is_told(monkeypatch, limit, most):
    monkeypatch.setattr(finder, limit, most)
    search = prepare_search(TWICE_A_DAY, None, MONTH)
    shares = []
    search.progress = shares.append

    chunks = [events.cycle.tolist() for events in search]

    assert chunks == [list(range(20)), list(range(20, 40)), list(range(40, 60))]
    assert shares == pytest.approx([1 / 3, 2 / 3, 1])


def test_the_chunks_share_out_the_dates_of_all_sessions(monkeypatch):
    monkeypatch.setattr(finder, "_MOST_DAYS_PER_CHUNK", 12)
    [whole] = read_request(None, MONTH).sessions
    sessions = [replace(whole, end_jd=whole.start_jd + 12), replace(whole, start_jd=whole.end_jd - 3)]
    assert [len(events) for events in finder.Finder([TWICE_A_DAY], sessions)] == [20, 4, 6]


def test_a_second_pass_counts_afresh_and_each_event_under_its_first_filter():
    targets = [
        TWICE_A_DAY,
        replace(TWICE_A_DAY, name="Faint b", magnitude=15, depth_ppt=1),
        replace(TWICE_A_DAY, name="Shallow b", depth_ppt=1),
    ]
    search = prepare_search(targets, None, MONTH | {"nights": 2, "max_magnitude": 12, "min_depth": "5ppt"})
    search.listing()
    assert search.listing().ruled_out == {"fainter than magnitude 12": 4, "shallower than 5 ppt": 4}
    assert search.found == 4


def test_a_false_positive_is_left_out_unless_it_is_asked_for():
    search = finder.Finder([replace(SAMPLE, disposition="FP")], read_request(None, MONTH).sessions)
    assert search.false_positives == ["Sample b"]
    assert search.series == []


def test_a_window_of_weeks_is_cut_into_all_of_its_nights():
    """Each lost window runs for 16 days from noon to noon, and the star is always up."""
    lost = target_at("2027-01-09T13:00", dec=88, period=16, error=5)
    plan = plan_of(lost, start="2027-01-08", nights=18, require="none", min_altitude=10, min_moon_separation=0)
    for event in plan._listing.records():
        hours = [24 * (end - start) for start, end in event.intervals]
        assert hours == pytest.approx([11.5] * 16, abs=0.5)
    assert len(plan) == 2


def test_each_site_keeps_its_own_intervals():
    records = plan_of(site=["teide", "caha", "orm"])._listing.records()
    assert [event.intervals for event in records] == [[event.span_jd] for event in records]
    assert len(records) == 3


def test_an_event_has_one_number_at_all_sites_and_each_interval_of_a_range_its_own():
    listing = plan_of(site=["teide", "orm"], events="0.997-0.003,primary")._listing
    numbers, is_range = event_numbers(listing.series, listing.events), listing.events.is_range
    assert len(set(numbers[~is_range])) == 1
    assert len(set(numbers)) == 3


def test_what_is_not_picked_counts_as_ruled_out():
    listing = prepare_search(TWICE_A_DAY, None, MONTH | {"nights": 3}).listing()
    assert listing.picked([1, 4]).ruled_out == {"your selection": 4}


def test_one_telescope_among_the_sites_is_enough():
    assert plan_of(site=["teide", "lco-1m0-tfn"])._listing.has_telescope


def test_each_limit_counts_the_events_that_it_is_the_first_to_rule_out():
    by_day = target_at(MID + timedelta(hours=12), name="Day b")
    low = [replace(SAMPLE, name=name, dec_deg=-70.0) for name in ("Low b", "Low c")]
    assert plan_of([SAMPLE, by_day, *low]).ruled_out == {
        "daylight or twilight (Sun above -12°)": 1,
        "altitude below 30°": 2,
    }


def test_a_plan_holds_three_million_events_and_no_more(monkeypatch):
    search = prepare_search(TWICE_A_DAY, None, MONTH | {"nights": 1})
    monkeypatch.setattr(finder.Finder, "found", 3_000_000)
    assert len(search.listing()) == 2

    monkeypatch.setattr(finder.Finder, "found", 3_000_001)
    with pytest.raises(InputError, match="over 3,000,000 events are observable"):
        search.listing()
