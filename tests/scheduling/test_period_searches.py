"""Schedules for a period with aliases, against Monte Carlo."""

from collections import defaultdict
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from made_up_blocks import blocks_of

import transitplan as tp
from transitplan.ephemeris import tails
from transitplan.events.model import Events
from transitplan.scheduling.booking import Booking
from transitplan.scheduling.period_searches import PeriodSearch
from transitplan.stars.target import posterior_of

HALF, DRAWS = 1.5 / 24, 50_000
SEASON = {"start": "2026-12-01", "nights": 150, "require": "chance", "min_moon_separation": 0}
PRIORITY_3 = 4  # what a sure transit is worth


def duo(gap=175.627, period_error=0.003, min_period=24.0, dec=45.0):
    ephemeris = tp.Ephemeris(2458762.664, gap, 0.002, period_error, form="central", min_period=min_period)
    return tp.Target("Duo b", 150.0, dec, ephemeris, 2 * HALF)


def simulated(target, plan):
    """Return each drawn planet's alias, and by row of a plan whether it shows an ingress or an egress."""
    rng = np.random.default_rng(0)
    ephemeris = target.ephemeris
    factors = np.arange(1, int(ephemeris.period / ephemeris.min_period) + 1)
    aliases = rng.choice(factors, DRAWS, p=factors ** (8 / 3) / np.sum(factors ** (8 / 3)))
    sigmas_late = rng.standard_t(4, DRAWS) / 1.1417  # so that 68% are within 1σ

    caught = []
    for row in plan:
        start = tp.to_bjd_tdb(row["observe_start_utc"].jd, "JD_UTC", target.ra_deg, target.dec_deg)
        length = row["observe_end_utc"].jd - row["observe_start_utc"].jd
        sigma = np.hypot(ephemeris.epoch_error, (start - ephemeris.epoch) / ephemeris.period * ephemeris.period_error)
        until_edges = ephemeris.epoch + sigmas_late * sigma - start + np.array([[-HALF], [HALF]])
        caught.append(np.any(until_edges % (ephemeris.period / aliases) < length, axis=0))
    return aliases, np.array(caught)


def chance_of_the_true_period(aliases, caught):
    """Return how often a planet is caught, and another draw with the same catches has the same period."""
    outcomes = 2 ** np.arange(len(caught)) @ caught
    counts = [np.bincount(aliases[outcomes == outcome]) for outcome in np.unique(outcomes) if outcome]
    return sum(np.sum(own**2) / own.sum() for own in counts) / DRAWS


def test_a_find_takes_few_nights_and_few_are_lost():
    listing = tp.find_events(duo(), "teide", **SEASON)
    _, by_listed = simulated(duo(), listing)
    _, by_booked = simulated(duo(), listing.schedule())

    found = by_booked.any(axis=0)
    nights = np.where(found, by_booked.argmax(axis=0) + 1, len(by_booked))

    assert nights.sum() / found.sum() < 2.6
    assert found.mean() == pytest.approx(by_listed.any(axis=0).mean(), abs=0.015)


@pytest.mark.parametrize("target", [duo(), duo(dec=80), duo(period_error=0.02), duo(gap=301.3, dec=70)])
def test_the_value_is_the_chance_of_learning_the_period(target):
    plan = tp.find_events(target, ["teide", "keck"], **SEASON).schedule()

    expected = chance_of_the_true_period(*simulated(target, plan))

    assert plan.total_value / PRIORITY_3 == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize("visits", [2, 3])
def test_a_few_visits_are_as_good_as_by_brute_force(visits):
    listing = tp.find_events(duo(), "teide", **SEASON)
    aliases, caught = simulated(duo(), listing)
    best = max(chance_of_the_true_period(aliases, np.array(rows)) for rows in combinations(caught, visits))

    plan = listing.schedule(max_visits=visits)

    assert chance_of_the_true_period(*simulated(duo(), plan)) == pytest.approx(best, abs=0.01)


def test_each_visit_goes_to_another_alias_over_many_seasons():
    target = duo(gap=720.3, min_period=20.0, dec=80)

    plan = tp.find_events(target, "teide", **SEASON | {"nights": 700, "min_chance": 0.01}).schedule(max_visits=12)

    assert len(set(plan["periods_days"])) == 12


def test_a_night_that_adds_nothing_goes_to_another_target():
    every_night = tp.Target("Hot b", 150.0, 45.0, tp.Ephemeris(2461420.6, 0.25, 1e-4, 1e-8), 0.04, priority=5)
    urgent = replace(duo(), priority=1)
    alone = tp.find_events(urgent, "teide", **SEASON).schedule()

    plan = tp.find_events([urgent, every_night], "teide", **SEASON).schedule()

    assert np.sum(plan["target"] == "Duo b") == len(alone)
    assert {one.rule for one in plan.skipped if one.target == "Hot b"} == {"clash"}


def test_a_stretch_that_is_left_out_says_why():
    plan = tp.find_events(duo(), "teide", **SEASON).schedule()

    assert {one.reason for one in plan.skipped} == {"other intervals test the same periods, and leave it little to add"}


def test_hundreds_of_aliases_leave_a_reason_for_every_stretch():
    listing = tp.find_events(
        duo(gap=2922, min_period=6.0, dec=80), "teide", **SEASON | {"nights": 15}, min_chance=0.002
    )

    plan = listing.schedule()

    assert len(plan) + len(plan.skipped) == len(listing) > 100


# The probabilities of the aliases P/1 to P/4.
OF_ALIAS = np.arange(1, 5) ** (8 / 3) / np.sum(np.arange(1, 5) ** (8 / 3))


def search_of(*intervals):
    """Make intervals from their least alias, and the quantiles of the delay between which they show an edge.

    That edge is by turns the ingress and the egress.
    """
    posterior = posterior_of(duo(gap=100.0), "primary")
    least, *quantiles = map(np.array, zip(*intervals, strict=True))
    edge_jd = np.resize([1000.0, 2000.0], len(least))
    start, end = edge_jd + 0.03 * tails.miss_at_share(np.array(quantiles), posterior.freedom)
    columns = {"least_alias": least, "observe_start_jd": start, "observe_end_jd": end}
    alike = {"sigma_days": 0.03, "ingress_jd": 1000.0, "egress_jd": 2000.0}
    columns |= {name: np.full(len(least), value) for name, value in alike.items()}
    return PeriodSearch(posterior, Events(columns, None), np.arange(len(least)))


def worth_of(*intervals):
    """Return V, by going through each alias and each hundredth of the delay's distribution."""
    by_outcome = defaultdict(lambda: np.zeros(4))
    for alias in range(1, 5):
        for quantile in np.arange(0.005, 1, 0.01):
            outcome = tuple(alias % least == 0 and low < quantile < high for least, low, high in intervals)
            by_outcome[outcome][alias - 1] += OF_ALIAS[alias - 1] / 100
    return sum(np.sum(joint**2) / joint.sum() for outcome, joint in by_outcome.items() if any(outcome))


def booked(intervals, worth=1.0, **rules):
    booking = Booking(blocks_of([(20 * i, 20 * i + 10, 1) for i in range(len(intervals))], **rules))
    added = search_of(*intervals).book_best(booking, np.broadcast_to(worth, len(intervals)))
    return booking.chosen, added


def test_intervals_are_worth_what_their_catches_and_misses_tell_together():
    intervals = [(1, 0.1, 0.6), (2, 0.3, 0.95), (3, 0.02, 0.4), (4, 0.5, 0.7)]
    assert search_of(*intervals).most() == pytest.approx(worth_of(*intervals), abs=2e-5)
    assert booked(intervals)[1].sum() == pytest.approx(worth_of(*intervals), abs=2e-5)


def test_the_interval_that_adds_most_comes_next_and_not_the_one_that_is_best_alone():
    intervals = [(4, 0.12, 0.85), (4, 0.1, 0.8), (3, 0.1, 0.7)]
    chosen, added = booked(intervals, target=[0] * 3, max_visits={0: 2})
    assert chosen == [0, 2]
    assert added == pytest.approx([0.73 * OF_ALIAS[3], 0.02 * OF_ALIAS[3], 0.6 * OF_ALIAS[2]], abs=2e-5)


def test_an_interval_is_weighed_by_what_its_block_is_worth():
    assert booked([(4, 0.1, 0.8), (4, 0.1, 0.5)], worth=[2, 4], event=[0, 0])[0] == [1]


# The fourth alias has a probability of 0.607.
@pytest.mark.parametrize(
    ("second", "chosen"),
    [((0.3, 0.515), [0]), ((0.3, 0.518), [0, 1]), ((0.496, 0.506), [0, 1]), ((0.494, 0.504), [0])],
)
def test_an_interval_must_add_a_hundredth_or_half_of_its_own_worth(second, chosen):
    assert booked([(4, 0.1, 0.5), (4, *second)])[0] == chosen


def test_an_interval_that_catches_nothing_is_not_booked():
    chosen, added = booked([(4, 0.5001, 0.5002)])
    assert chosen == []
    assert added.tolist() == [0]


def test_two_aliases_are_enough_for_a_search_among_periods():
    target = duo(gap=50.0, period_error=1e-4, dec=80)
    listing = tp.find_events(target, "teide", **SEASON)

    plan = listing.schedule()

    assert len(plan) == 2  # one for a transit of both periods or of the shorter, and one to tell them apart
    assert {one.reason for one in plan.skipped} == {"other intervals test the same periods, and leave it little to add"}


def test_an_interval_that_holds_every_delay_is_worth_its_aliases_whole_probability():
    assert search_of((4, 1e-5, 1 - 1e-5)).most() == pytest.approx(OF_ALIAS[3])


def test_nights_that_are_not_granted_do_not_count_as_tested(write):
    target = duo(gap=50.0, period_error=1e-4, dec=80)
    later_half = tp.find_events(target, "teide", **SEASON | {"start": "2027-02-14", "nights": 75}).schedule()

    plan = tp.find_events(target, "teide", **SEASON).schedule(available=write("n.txt", "2027-02-14 to 2027-06-01"))

    assert plan.total_value == pytest.approx(later_half.total_value, abs=1e-3)
    assert plan.total_value > 0
