"""The hints after a listing: what a search would add, and when a named target is next observable."""

from dataclasses import replace
from datetime import date, timedelta

import pytest
from helpers import target_at

import transitplan as tp
from transitplan.events import uncertain
from transitplan.events.next_night import next_nights
from transitplan.events.nights import by_night, drawn_jd

MINUTE = 1 / 1440
NIGHT = {"start": "2027-01-05", "nights": 1}


def listing_of(targets, sites="teide", **options):
    return tp.find_events(targets, sites, **NIGHT | options)._listing


def n_uncertain(targets, sites="teide", listed=(), **options):
    listing = listing_of(targets, sites, **options)
    return uncertain.uncertain_events(listing.series, listing.sessions, set(listed))


VAGUE = target_at("2027-01-06T00:30", error=60 * MINUTE)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, 1),
        ({"sites": ["teide", "caha"]}, 1),
        ({"listed": [("Test b", "primary", 0)]}, 0),
        ({"require": "none"}, 0),
        ({"require": "chance"}, 0),
        ({"events": "0.3-0.4"}, 0),
    ],
)
def test_an_event_counts_once_unless_it_is_listed(options, expected):
    assert n_uncertain(VAGUE, **options) == expected


def test_a_false_positive_that_was_asked_for_counts():
    assert n_uncertain(replace(VAGUE, disposition="FP"), include_false_positives=True) == 1


@pytest.mark.parametrize(("sigma", "expected"), [(29, 0), (31, 1)])
def test_sigma_is_judged_at_the_events_own_cycle(sigma, expected):
    ephemeris = tp.Ephemeris(VAGUE.ephemeris.epoch - 1000, 10.0, 1e-6, sigma * MINUTE / 100, cycle=100, form="central")
    later = replace(VAGUE, ephemeris=ephemeris)
    assert n_uncertain(later) == expected
    assert n_uncertain(replace(later, ephemeris=replace(ephemeris, cycle=-100))) == expected


def test_a_planet_with_variations_counts_by_the_sigma_of_its_curve():
    steady = target_at("2027-01-06T00:30", period=40.0, remarks=("ttv",))
    assert n_uncertain(replace(steady, ephemeris=replace(steady.ephemeris, model="ttv"))) == 1


@pytest.mark.parametrize(("most", "expected"), [(0.61, 1), (0.59, 0)])
def test_too_many_events_are_not_counted(monkeypatch, most, expected):
    """Two sites and three nights have 0.6 of an event with a period of 10 d."""
    monkeypatch.setattr(uncertain, "_MOST_EVENTS", most)
    assert n_uncertain(VAGUE, ["teide", "caha"], nights=3) == expected


@pytest.mark.parametrize(("days", "is_found"), [(1, True), (59, True), (61, True), (731, True), (732, False)])
def test_the_next_night_is_looked_for_over_two_years(days, is_found):
    day = date(2027, 1, 5) + timedelta(days)
    target = target_at(f"{day}T23:00", period=5000.0)
    listing = listing_of(target, names="Test b")
    night = next_nights(listing.series, listing.sessions, ())["Test b"]
    assert (night and night.day) == (day if is_found else None)


@pytest.mark.parametrize(("n_targets", "n_answers"), [(10, 10), (11, 0)])
def test_the_next_nights_of_at_most_ten_targets_are_given(n_targets, n_answers):
    soon = target_at("2027-01-08T00:30")
    targets = [replace(soon, name=f"Star {i} b") for i in range(n_targets)]
    listing = listing_of(targets, names=[one.name for one in targets])
    assert len(next_nights(listing.series, listing.sessions, ())) == n_answers


def test_a_lost_events_path_is_drawn_for_twelve_hours_on_each_side():
    [event] = listing_of(target_at("2027-01-06T00:30", error=3.0), require="none").records()
    assert drawn_jd(event) == pytest.approx((event.mid_jd - 0.5, event.mid_jd + 0.5), abs=1e-8, rel=0)


@pytest.mark.parametrize(("seconds", "is_cut"), [(50, False), (70, True)])
def test_a_night_is_cut_short_if_over_a_minute_of_its_dark_is_missing(seconds, is_cut):
    [night] = by_night(listing_of(VAGUE, require="none"))
    [(dusk, dawn)] = night.dark
    session = replace(night.session, start_jd=dusk + seconds / 86400, end_jd=dawn - seconds / 86400)
    expected = (session.start_jd, session.end_jd) if is_cut else (None, None)
    assert replace(night, session=session).covered_jd == expected


@pytest.mark.parametrize(
    ("start", "is_refused"), [("1900-01-01", False), ("1899-12-30", True), ("2199-12-31", False), ("2200-01-01", True)]
)
def test_plans_run_from_1900_to_2199(start, is_refused):
    if is_refused:
        with pytest.raises(tp.InputError, match="1900 to 2199"):
            tp.find_events(VAGUE, start=start, nights=1)
    else:
        assert (
            len(tp.find_events(replace(VAGUE, ephemeris=replace(VAGUE.ephemeris, period=0.4)), start=start, nights=1))
            > 1
        )


@pytest.mark.parametrize(
    ("mid", "n_counted"),
    [("2027-01-05T07:20", 0), ("2027-01-05T07:40", 1), ("2027-01-06T16:20", 1), ("2027-01-06T16:40", 0)],
)
def test_a_search_counts_only_the_events_whose_window_reaches_its_dates(mid, n_counted):
    """The dates run from noon to noon, and a window reaches 4.5 h to each side."""
    listing = listing_of(target_at(mid, error=60 * MINUTE), require="chance")
    assert len(listing) + listing.ruled_out.total() == n_counted


def test_the_next_night_of_a_false_positive_that_was_asked_for_is_not_an_earlier_one():
    """Its transits come on the nights of 1 December and 11 March."""
    target = target_at("2026-12-01T22:00", dec=70, ra=60, period=100.0, disposition="FP")
    listing = listing_of(target, names="Test b", include_false_positives=True)
    assert next_nights(listing.series, listing.sessions, ())["Test b"].day == date(2027, 3, 11)
