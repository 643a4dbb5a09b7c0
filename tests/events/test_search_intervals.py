"""The intervals of a search: which events have them, where they end, and when the event is taken to come."""

from datetime import timedelta

import numpy as np
import pytest
from helpers import target_at
from sample_night import DEC, MID, RA, plan_of

from transitplan.events.search import as_if_caught
from transitplan.sky.clock import to_jd


def search(target, **options):
    loose = {"require": "chance", "min_chance": 0, "min_moon_separation": 0, "timezone": "UTC"}
    return plan_of(target, **loose | options)._listing


def minutes(jd):
    return (jd - to_jd(MID)) * 1440


@pytest.mark.parametrize(
    ("error", "baseline", "days_after_the_end"), [(1e-6, "3h", 0.15), (1.5, "0min", 4.4), (9, "0min", 4.9)]
)
def test_an_event_after_the_dates_is_searched_for_if_its_window_reaches_them(error, baseline, days_after_the_end):
    star = target_at(MID + timedelta(days_after_the_end), RA, DEC, error=error)
    listing = search(star, start=MID - timedelta(hours=1), nights=None, end=MID, baseline=baseline)
    assert listing.events.cycle.tolist() == [0]


def test_a_window_reaches_in_though_sigma_is_small_at_the_start_of_the_dates():
    """The second transit comes a day after their end, with a σ of half a day."""
    star = target_at(MID, RA, DEC, period=4, period_error=0.5)
    listing = search(star, start=MID, nights=3)
    assert listing.events.cycle.tolist() == [0, 1]


def test_an_interval_ends_with_the_window_of_an_event_that_is_not_lost():
    events = search(target_at(MID, RA, DEC, error=10 / 1440)).events
    assert minutes(events.observe_start_jd) == pytest.approx([-120], abs=0.01)
    assert minutes(events.observe_end_jd) == pytest.approx([120], abs=0.01)


@pytest.mark.parametrize(("hours", "cycles"), [(1, [0, 0, 0, 1, 1]), (-1, [0, 0, 1, 1, 1])])
def test_a_night_that_two_lost_windows_share_goes_whole_to_the_nearer(hours, cycles):
    """The windows meet an hour from the middle of the third night's six hours."""
    star = target_at(MID + timedelta(hours=hours), RA, 80, period=4, error=2)
    events = search(star, nights=5, hours="21:40-03:40", min_altitude=0).events
    assert sorted(events.cycle.tolist()) == cycles
    assert (events.observe_end_jd - events.observe_start_jd) * 24 == pytest.approx([6] * 5)


def test_an_interval_with_too_little_chance_is_counted():
    listing = search(target_at(MID, RA, DEC, error=0.4), start="2027-01-17", nights=3, min_chance=0.2)
    assert listing.ruled_out == {"a chance below 20% or unknown": 2}


@pytest.mark.parametrize(("hours_late", "delay"), [(3, -2), (-3, 2)])
def test_an_interval_too_short_for_the_event_has_its_nearer_edge_in_the_middle(hours_late, delay):
    star = target_at(MID + timedelta(hours=hours_late), RA, DEC, hours=2, error=0.2)
    events = search(star, hours="00:10-01:10").events
    assert events.assumed_delay_days * 24 == pytest.approx([delay], abs=1e-3)


def test_a_schedule_values_only_the_intervals_of_a_search_as_if_they_caught_their_events():
    events = search(target_at(MID, RA, DEC, error=0.1)).events.take(np.array([0, 0]))
    events.is_search = np.array([True, False])
    events.chance, events.transit_fraction, events.probability = np.array([[0.2, 0.3], [0.4, 0.5], [0.6, 0.7]])

    caught = as_if_caught(events)

    assert caught.chance.tolist() == [1, 0.3]
    assert caught.transit_fraction.tolist() == [1, 0.5]
    assert caught.probability.tolist() == [1, 0.7]
