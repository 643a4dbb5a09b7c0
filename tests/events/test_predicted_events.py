"""From ephemerides to the cycles, times and windows of events, in BJD_TDB."""

from dataclasses import replace
from math import gcd

import numpy as np
import pytest

import transitplan as tp
from transitplan.api.requests import read_request
from transitplan.events.predict import Predictor, series_of

EPOCH, PERIOD = 2461400.25, 8.0


def planet(error=0.01, duration=0.3, **more):
    """The epoch is the transit of cycle 100."""
    ephemeris = tp.Ephemeris(EPOCH, PERIOD, error, 1e-12, cycle=100, form="central", **more)
    return tp.Target("A b", 10, 20, ephemeris, duration)


def predictor_of(*targets, curves=None, **options):
    [session] = read_request(None, {"start": "2027-01-01", "nights": 40, "baseline": "0.1d"} | options).sessions
    series = series_of(targets, session)
    if curves:
        series = [replace(one, curve=curve) for one, curve in zip(series, curves, strict=True)]
    return Predictor(session, series)


def between(predictor, first_day, last_day):
    """The days are counted from the epoch."""
    return predictor.predict(np.array([EPOCH + first_day]), np.array([EPOCH + last_day]))


class Shifted:
    """A curve of times that are some days off the ephemeris."""

    def __init__(self, days):
        self.days = days

    def at(self, cycles):
        return EPOCH + (cycles - 100) * PERIOD + self.days, np.full(len(cycles), 0.02), np.zeros(len(cycles), bool)


@pytest.mark.parametrize(
    ("kind", "first", "last", "cycles"),
    [("primary", 8.1, 31.9, [102, 103]), ("primary", 8.1, 15.9, []), ("0.25", 10.1, 33.9, [102, 103])],
)
def test_only_the_events_between_two_times_are_predicted(kind, first, last, cycles):
    assert between(predictor_of(planet(), events=kind), first, last).cycle.tolist() == cycles


def test_the_time_of_a_cycle():
    events = predictor_of(planet(), events="0.25").at_cycles(np.array([0, 0]), np.array([97, 104]))
    assert events.mid_bjd_tdb - EPOCH == pytest.approx([-22, 34])


@pytest.mark.parametrize(
    ("error", "duration", "half_window", "is_lost"),
    [(1.3, 0.3, 0.15 + 3.9 + 0.1, False), (1.3, None, 3.9 + 0.1, False), (1.4, 0.3, 4, True)],
)
def test_a_window_is_one_period_once_the_margin_passes_half_of_it(error, duration, half_window, is_lost):
    events = between(predictor_of(planet(error, duration)), -1, 1)
    assert events.half_window_days == pytest.approx([half_window])
    assert events.lost.tolist() == [is_lost]


@pytest.mark.parametrize("days", [-3.7, 3.7])
def test_a_transit_that_variations_move_by_nearly_half_a_period_is_found(days):
    events = between(predictor_of(planet(), planet(), curves=[Shifted(days), None]), 16 + days - 0.1, 16 + days + 0.1)
    assert events.cycle.tolist() == [102]
    assert events.mid_bjd_tdb - EPOCH == pytest.approx([16 + days])


def test_a_curve_holds_for_its_own_target_alone():
    events = between(predictor_of(planet(), planet(), curves=[Shifted(0.5), None]), 7, 9)
    assert events.mid_bjd_tdb - EPOCH == pytest.approx([8.5, 8])
    assert events.sigma_days == pytest.approx([0.02, 0.01])


def test_with_two_aliases_the_shorter_has_a_transit_half_way_through_each_cycle():
    """An alias P / k has the weight k^(8/3)."""
    events = between(predictor_of(planet(min_period=3.9), planet()), 7, 13)
    assert events.series.tolist() == [0, 0, 1]
    assert events.cycle.tolist() == [101, 101, 101]
    assert events.fraction.tolist() == [0, 0.5, 0]
    assert events.probability.tolist() == [1, round(1 / (1 + 2 ** (-8 / 3)), 4), 1]
    assert events.wrap_days.tolist() == [np.inf, np.inf, PERIOD]


def test_about_how_many_events_forty_nights_have():
    fractions = sum(gcd(n, k) == 1 for k in range(1, 21) for n in range(k))
    assert predictor_of(planet()).expected_events == pytest.approx(5)
    assert predictor_of(planet(min_period=0.399)).expected_events == pytest.approx(5 * fractions, rel=0.1)
