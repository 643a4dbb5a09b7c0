"""The numbers of an O−C diagram, against figures worked out by hand."""

from dataclasses import replace

import numpy as np
import pytest

import transitplan as tp
from transitplan.fitting.o_minus_c import o_minus_c
from transitplan.sky.time_systems import SYSTEMS
from transitplan.stars.observations import Timing

TODAY = 2461000.5
PRIOR = tp.Ephemeris(2459000.5, 2.0, 0.001, 1e-6, form="central")
TARGET = tp.Target("A b", 10, 20, PRIOR)


def timed(*timings, **fields):
    return replace(
        TARGET, timings=tuple(Timing(t, 0.0005, SYSTEMS["BJD_TDB"], **more) for t, more in timings), **fields
    )


def test_with_no_timings_the_band_is_the_ephemeris():
    points, band, prior_band = o_minus_c(TARGET, TODAY)
    assert points == []
    assert prior_band is None
    assert band.times[0] == pytest.approx(TODAY - 121.75 - 0.05 * 487)
    assert band.times[-1] == TODAY + 365.25
    assert band.o_minus_c == pytest.approx(0)
    assert band.sigma == pytest.approx(np.hypot(0.001, 1e-6 * (band.times - 2459000.5) / 2))


def test_c_is_the_prior_however_the_fit_is_numbered():
    fitted = tp.Ephemeris(2460000.502, 2.000001, 0.0004, 5e-7, form="central", cycle=7)
    target = timed((2460201.503, {"is_secondary": True}), (2460000.502, {}), ephemeris=fitted, prior=PRIOR)
    points, band, prior_band = o_minus_c(target, TODAY)
    assert [point.time for point in points] == [2460000.502, 2460201.503]
    assert [point.o_minus_c for point in points] == pytest.approx([0.002, 0.003], abs=1e-8)
    assert band.o_minus_c == pytest.approx(0.002 + 1e-6 * (band.times - 2460000.502) / 2, abs=1e-8)
    assert band.times[0] < 2460000.502
    assert prior_band.o_minus_c == pytest.approx(0)
    assert prior_band.sigma[-1] == pytest.approx(np.hypot(0.001, 1e-6 * 2365.25 / 2))


def test_an_outlier_is_marked_in_its_own_row():
    rows = [(2460300.5, {"is_ignored": True}), (2460200.5, {}), (2460100.6, {}), (2460000.5, {}), (2460150.5, {})]
    points = o_minus_c(timed(*rows), TODAY).points
    assert [point.time for point in points if point.is_outlier] == [2460100.6]


def test_a_changing_period_shows_only_where_there_is_no_prior():
    curved = replace(PRIOR, period_change=1e-9, period_change_error=1e-11)
    rows = (2460000.5, {}), (2460200.5, {}), (2460400.5, {})
    assert o_minus_c(timed(*rows, ephemeris=curved, prior=curved), TODAY).band.o_minus_c == pytest.approx(0)

    band = o_minus_c(timed(*rows, ephemeris=replace(curved, checksum="c")), TODAY).band
    assert band.o_minus_c[-1] == pytest.approx(1e-9 * (2365.25 / 2) ** 2 / 2, rel=1e-3)


def test_a_prior_with_another_period_is_not_c():
    target = timed((2460000.5, {}), prior=replace(PRIOR, epoch=2459000.6, period=2.7))
    points, _, prior_band = o_minus_c(target, TODAY)
    assert prior_band is None
    assert points[0].o_minus_c == pytest.approx(0, abs=1e-8)


def test_timings_that_are_all_ignored_are_drawn_and_are_no_outliers():
    [point] = o_minus_c(timed((2460000.6, {"is_ignored": True}), prior=PRIOR), TODAY).points
    assert point.o_minus_c == pytest.approx(0.1)
    assert not point.is_outlier


def test_of_two_aliases_the_likelier_is_drawn():
    """The timing lies half of the longer period from any of its transits."""
    longest = replace(PRIOR, period=5.0, min_period=2.4)
    [point] = o_minus_c(timed((2460003.001, {}), ephemeris=longest, prior=longest), TODAY).points
    assert point.o_minus_c == pytest.approx(0.001, abs=1e-8)


def test_a_prior_with_aliases_is_not_c_even_if_its_longest_period_is_the_true_one():
    assert o_minus_c(timed((2460000.5, {}), prior=replace(PRIOR, min_period=0.9)), TODAY).prior_band is None
