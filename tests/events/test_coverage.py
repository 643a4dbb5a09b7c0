"""Which part of a window is observed, and where the star is then."""

from collections import Counter
from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest
from helpers import target_at
from sample_night import DEC, EGRESS, INGRESS, MID, RA, SAMPLE, altitude, meridian, plan_of

from transitplan.events.model import Events
from transitplan.events.observe import add_best_interval, add_coverage, passing, shortfalls, solved_span
from transitplan.sky.clock import to_jd
from transitplan.sky.intervals import EventIntervals

MIDNIGHT = 2461424.5


@pytest.fixture(scope="module")
def listing():
    return plan_of(aperture="28cm", min_baseline="20min")._listing


def observed_in(listing, *spans_of_each, half_duration=70):
    """Make events whose windows reach 130 min to each side, with intervals in minutes from their middles."""
    owners, starts, ends = np.array([(i, *span) for i, spans in enumerate(spans_of_each) for span in spans]).T
    intervals = EventIntervals(owners, MIDNIGHT + starts / 1440, MIDNIGHT + ends / 1440)
    events = Events(listing.events.take(np.zeros(len(spans_of_each), dtype=int)).columns, intervals)
    minutes = {"mid": 0, "ingress": -half_duration, "egress": half_duration, "window_start": -130, "window_end": 130}
    for name, minute in minutes.items():
        setattr(events, f"{name}_jd", np.full(len(events), MIDNIGHT + minute / 1440))
    return events


def covered(listing, *spans_of_each, **more):
    events = observed_in(listing, *spans_of_each, **more)
    add_best_interval(events, "none")
    add_coverage(events, listing.sessions[0], [None])
    return events


@pytest.mark.parametrize(("require", "starts"), [("none", [-50, 20, np.nan, -50]), ("partial", [-100, 20, np.nan, 60])])
def test_the_time_to_observe_holds_most_of_the_transit_and_an_edge_if_that_is_required(listing, require, starts):
    events = observed_in(
        listing, [(-100, -60), (-50, 40)], [(-120, -40), (20, 90)], [(80, 120)], [(-50, 40), (60, 100)]
    )
    add_best_interval(events, require)
    assert (events.observe_start_jd - MIDNIGHT) * 1440 == pytest.approx(starts, abs=1e-4, nan_ok=True)


def test_the_shares_count_every_interval_to_six_decimals(listing):
    events = covered(listing, [(-120, -90), (-80, -40), (20, 100)], [(-100, 90)], [(80, 120)])
    assert events.transit_fraction.tolist() == [round(80 / 140, 6), 1, 0]
    assert events.window_fraction.tolist() == [round(minutes / 260, 6) for minutes in (150, 190, 40)]


def test_an_event_with_no_duration_is_seen_wholly_or_not_at_all(listing):
    assert covered(listing, [(-10, 20)], [(10, 20)], half_duration=0).transit_fraction.tolist() == [1, 0]


def test_a_baseline_of_just_the_least_length_is_enough(listing):
    events = covered(listing, [(-90, 90)], [(-89, 120)], [(-120, 89)])
    assert dict(shortfalls(events, listing.sessions[0]))["a baseline under 20 min"].tolist() == [False, True, True]


def test_an_event_that_defocusing_would_save_is_counted_apart(listing):
    events = covered(listing, *[[(-130, 130)]] * 4)
    events.snr = np.array([3.9, 4.1, 5.9, 6.1])
    events.defocus_gain = np.full(4, 1.5)
    ruled_out = Counter()
    assert passing(events, shortfalls(events, listing.sessions[0]), ruled_out).snr.tolist() == [6.1]
    assert +ruled_out == {"S/N below 6": 1, "S/N below 6 unless defocused (see --fwhm)": 2}


def test_a_window_of_decades_is_solved_for_a_thousand_days_on_each_side(listing):
    events = observed_in(listing, [(0, 1)])
    events.window_start_jd, events.window_end_jd = events.mid_jd - 5000, events.mid_jd + 5000
    assert np.ravel(solved_span(events)).tolist() == [MIDNIGHT - 1000, MIDNIGHT + 1000]


def test_where_the_star_is():
    [event] = plan_of()._listing.records()
    assert event.altitude_ingress_deg == pytest.approx(altitude(INGRESS), abs=0.01)
    assert event.altitude_egress_deg == pytest.approx(altitude(EGRESS), abs=0.01)
    assert event.airmass_mid == pytest.approx(1 / np.cos(np.radians(90 - altitude(MID))), abs=1e-3)
    assert (event.meridian_jd - to_jd(meridian())) * 86400 == pytest.approx(0, abs=3)


@pytest.mark.parametrize(("hours", "is_given"), [(-1.6, False), (-1.4, True), (1.4, True), (1.6, False)])
def test_the_meridian_is_given_only_inside_the_window(hours, is_given):
    [event] = plan_of(target_at(meridian() + timedelta(hours=hours), RA, DEC), require="none")._listing.records()
    assert np.isfinite(event.meridian_jd) == is_given


@pytest.mark.parametrize(("dec", "is_up"), [(-61.1, True), (-62.1, False)])
def test_only_a_star_that_is_up_has_an_airmass(dec, is_up):
    """From 28.3° N a star at −61.7° just touches the horizon."""
    [event] = plan_of(target_at(meridian(), RA, dec), require="none")._listing.records()
    assert np.isfinite(event.airmass_mid) == is_up


@pytest.mark.parametrize(
    ("target", "options", "sides"),
    [
        (SAMPLE, {}, ["before ingress"]),
        (SAMPLE, {"require": "chance"}, []),
        (replace(SAMPLE, duration_days=None), {"hours": "00:35-06:00"}, []),
    ],
)
def test_a_baseline_is_short_only_where_the_contacts_are_known(target, options, sides):
    [event] = plan_of(target, **{"hours": "23:20-06:00", "timezone": "UTC"} | options)._listing.records()
    assert list(event.short_baselines) == sides
