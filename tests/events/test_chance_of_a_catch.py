"""The chance of catching an event, against a sum over a fine grid of delays. Times are days from its prediction."""

from functools import cache

import numpy as np
import pytest

import transitplan as tp
from transitplan.events.chance import chance_of, chance_of_any
from transitplan.events.model import Events
from transitplan.sky.intervals import EventIntervals
from transitplan.stars.history import History
from transitplan.stars.posterior import Posterior

PERIOD, HALF = 3.0, 0.07
NO_POSTERIORS = [None] * 3


def rows(spans, sigma, catalogued=False, series=0, half=HALF):
    """Make a row for each time to observe."""
    mid = 2461400.25
    start, end = mid + np.array(spans, dtype=float).T
    columns = {"ingress_jd": mid - half, "egress_jd": mid + half, "observe_start_jd": start, "observe_end_jd": end}
    columns |= {"sigma_days": sigma, "wrap_days": PERIOD, "is_catalogued": catalogued}
    columns |= {"series": series, "least_alias": 1}
    columns = {name: np.broadcast_to(value, len(spans)) for name, value in columns.items()}
    return Events(columns, EventIntervals.whole(start, end))


@cache
def student(freedom):
    """Return delays in σ and their weights, from the density (1 + t² / ν)^(−(ν + 1) / 2). 68.27% are within 1σ."""
    t = np.tan(np.linspace(-1.5707, 1.5707, 60_000))
    weights = (1 + t**2 / freedom) ** (-(freedom + 1) / 2) * (1 + t**2)
    weights /= weights.sum()
    return t / np.interp(0.5 + 0.6827 / 2, np.cumsum(weights), t), weights


def on_a_grid(spans, sigma, freedom=4, both=False, of_any_cycle=False, half=HALF):
    delays, weights = student(freedom)
    is_caught = np.zeros(len(delays), dtype=bool)
    for start, end in spans:
        ingress = sigma * delays - half - start
        egress = sigma * delays + half - start
        if of_any_cycle:
            ingress, egress = ingress % PERIOD, egress % PERIOD
        sees_ingress, sees_egress = ((edge >= 0) & (edge <= end - start) for edge in (ingress, egress))
        is_caught |= sees_ingress & sees_egress if both else sees_ingress | sees_egress
    return pytest.approx(weights[is_caught].sum(), abs=4e-4)


@pytest.mark.parametrize("both", [True, False])
@pytest.mark.parametrize("span", [(-0.1, 0.19), (0.02, 0.11), (-0.4, -0.05)])
def test_a_catalogues_delays_have_heavier_tails_than_any_others(span, both):
    chances = chance_of(rows([span] * 3, 0.08, [False, True, False], [0, 1, 2]), NO_POSTERIORS, both)
    assert chances[0] == on_a_grid([span], 0.08, 4, both)
    assert chances[1] == on_a_grid([span], 0.08, 1.5, both)
    assert chances[2] == chances[0]


@pytest.mark.parametrize("series", range(5))
def test_a_posterior_holds_for_its_own_series_alone(series):
    """It is that of two aliases with the weights k^(8/3), and the first row is a transit of the shorter alone."""
    ephemeris = tp.Ephemeris(2461400.25, PERIOD, 0.08, 1e-9, min_period=1.4)
    posteriors = [None] * 6
    posteriors[series] = Posterior(ephemeris, History((), ephemeris, True))
    events = rows([(-0.1, 0.3)] * 3, 0.08, [False, True, False], [series, 5, 5])
    events.least_alias = np.array([2, 1, 1])

    chances = chance_of(events, posteriors, True)

    assert chances[0] * (1 + 2 ** (-8 / 3)) == on_a_grid([(-0.1, 0.3)], 0.08, 4, both=True)
    assert chances[1] == on_a_grid([(-0.1, 0.3)], 0.08, 1.5, both=True)
    assert chances[2] == on_a_grid([(-0.1, 0.3)], 0.08, 4, both=True)


@pytest.mark.parametrize(("catalogued", "freedom"), [(False, 4), (True, 1.5)])
@pytest.mark.parametrize("sigma", [0.13, 0.9, 4.0, 14.0])
@pytest.mark.parametrize("span", [(0.7, 1.4), (-4.1, -3.2)])
def test_with_a_wide_sigma_the_event_of_any_cycle_may_be_caught(span, sigma, catalogued, freedom):
    [chance] = chance_of(rows([span], sigma, catalogued), NO_POSTERIORS, False)
    assert chance == on_a_grid([span], sigma, freedom, of_any_cycle=True)


@pytest.mark.parametrize(("sigma", "is_wide"), [(0.115, False), (0.125, True)])
def test_the_next_cycles_event_counts_from_a_sigma_of_4_percent_of_the_period(sigma, is_wide):
    spans = [(-0.1, 0.0), (PERIOD - 0.05, PERIOD + 0.2)]
    events = rows(spans, sigma)
    assert chance_of(events, NO_POSTERIORS, False)[1] == on_a_grid(spans[1:], sigma, of_any_cycle=is_wide)
    assert chance_of_any(events, NO_POSTERIORS, np.zeros(2))[0] == on_a_grid(spans, sigma, of_any_cycle=is_wide)


def test_an_interval_with_edges_of_two_cycles_counts_each_delay_once():
    """The eclipse lasts for 2.2 d of 3, so the first interval can hold one's egress and the next one's ingress."""
    spans = [(-0.6, 0.7), (0.2, 0.5)]
    chances = chance_of(rows(spans, 0.9, half=1.1), NO_POSTERIORS, False)
    assert chances[0] == on_a_grid(spans[:1], 0.9, of_any_cycle=True, half=1.1)
    assert chances[1] == on_a_grid(spans[1:], 0.9, of_any_cycle=True, half=1.1)


def test_an_interval_of_over_a_period_is_no_more_than_certain():
    assert chance_of(rows([(-2, 2)], 0.9), NO_POSTERIORS, True).tolist() == [1]


@pytest.mark.parametrize(
    "spans",
    [
        [(-0.3, 0.1), (0.15, 0.4)],
        [(1.2, 1.9), (-1.35, -0.9)],  # the first runs past half a period, and into the second's phases
        [(4.1, 4.7), (-1.6, -1.2), (-5.9, -5.7)],
        [(0.4, 7.5)],
    ],
)
@pytest.mark.parametrize(("sigma", "is_wide"), [(0.1, False), (0.9, True)])
def test_several_intervals_count_each_delay_once(spans, sigma, is_wide):
    chances = chance_of_any(rows(spans, sigma), NO_POSTERIORS, np.full(len(spans), 7))
    assert chances[0] == on_a_grid(spans, sigma, of_any_cycle=is_wide)
    assert chances[-1] == chances[0]


def test_the_intervals_of_other_events_take_nothing_away():
    spans = [(-1.4, -0.1), (0.1, 1.4), (-1.4, 1.0), (-0.3, 0.2), (-1.2, -0.4)]
    chances = chance_of_any(rows(spans, 0.9), NO_POSTERIORS, np.array([8, 3, 5, 3, 8]))
    assert chances[0] == on_a_grid([spans[0], spans[4]], 0.9, of_any_cycle=True)
    assert chances[1] == on_a_grid([spans[1], spans[3]], 0.9, of_any_cycle=True)
    assert chances[2] == on_a_grid([spans[2]], 0.9, of_any_cycle=True)


def test_an_unobserved_event_has_no_chance_and_one_of_unknown_sigma_an_unknown_one():
    spans = [(np.nan, np.nan), (-0.2, 0.2), (-0.2, 0.1)]
    chances = chance_of(rows(spans, [0.1, np.nan, 0.1]), NO_POSTERIORS, False)
    assert chances[0] == 0
    assert np.isnan(chances[1])
    assert chances[2] == on_a_grid(spans[2:], 0.1)


def test_an_exact_event_that_just_fills_the_time_to_observe_is_caught():
    assert chance_of(rows([(-HALF, HALF)], 0.0), NO_POSTERIORS, True).tolist() == [1]


def test_a_chance_has_the_four_decimals_that_it_is_written_with():
    chances = chance_of(rows([(-0.1, 0.19), (-0.1, 0.23), (-0.2, 0.3)], 0.08), NO_POSTERIORS, True)
    assert max(len(repr(chance)) for chance in chances.tolist()) == len("0.1234")
