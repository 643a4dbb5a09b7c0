"""Where a night starts, and edges that are found by sampling."""

from datetime import UTC, date, datetime, time, timedelta, timezone
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from astropy.time import Time

import transitplan as tp
from transitplan.sky import edges
from transitplan.sky.clock import clock_changes, to_datetime, to_jd
from transitplan.sky.intervals import EventIntervals
from transitplan.sky.limits import ClockLimit
from transitplan.sky.offline import from_time
from transitplan.sky.site import Horizon, noon_jd

SECOND = 1 / 86400
NOON = to_jd(datetime(2027, 1, 5, 12, tzinfo=UTC))


@pytest.mark.parametrize(("longitude", "is_civil"), [(52, True), (-52, True), (53, False), (-53, False)])
def test_civil_noon_counts_within_three_and_a_half_hours_of_the_suns(longitude, is_civil):
    expected = NOON if is_civil else NOON - longitude / 360
    assert noon_jd(tp.Site("A", 0, longitude, timezone=UTC), date(2027, 1, 5)) == pytest.approx(
        expected, abs=1e-8, rel=0
    )


def test_a_site_is_at_sea_level_unless_it_is_told():
    assert tp.Site("A", 10, 20).elevation_m == 0
    assert tp.get_site((10, 20)).elevation_m == 0
    assert tp.get_site("10,20").elevation_m == 0


@pytest.mark.parametrize("point", [(360.1, 0), (-0.1, 0), (0, 90.1), (0, -90.1)])
def test_a_skylines_points_are_in_the_sky(point):
    assert Horizon(((0, -90), (360, 90))).peak_deg == 90
    with pytest.raises(tp.InputError, match="a horizon needs points"):
        Horizon((point,))


@pytest.mark.parametrize("days_before", [0.01, 0.3, 0.77, 5.123])
def test_a_change_of_the_clocks_is_found_to_the_second(days_before):
    moment = datetime(2027, 3, 28, 1, tzinfo=UTC)
    [change] = clock_changes(ZoneInfo("Europe/Madrid"), to_jd(moment) - days_before, to_jd(moment) + 0.4)
    assert change == (moment, timedelta(hours=1), timedelta(hours=1))


@pytest.mark.parametrize("utc", ["2016-12-31T23:59:30", "2017-01-01T00:00:30"])
def test_a_time_beside_a_leap_second(utc):
    assert from_time(Time(utc)) == pytest.approx(to_jd(datetime.fromisoformat(f"{utc}Z")), abs=0.001 * SECOND, rel=0)


@pytest.mark.parametrize("peak_hour", [5.2, 5.5, 5.9])
def test_a_peak_of_ten_seconds_is_found_between_the_hourly_samples(peak_hour):
    def function(day):
        return np.cos(2 * np.pi * (day - peak_hour / 24)) - np.cos(2 * np.pi * 5 * SECOND)

    starts, ends = edges.positive_intervals(function, 0, 1)
    assert (starts - peak_hour / 24) / SECOND == pytest.approx([-5], abs=0.03)
    assert (ends - peak_hour / 24) / SECOND == pytest.approx([5], abs=0.03)


def test_samples_in_several_batches_give_the_same_parts(monkeypatch):
    monkeypatch.setattr(edges, "_SAMPLES_AT_ONCE", 25)
    intervals = EventIntervals.whole(np.arange(6.0), np.arange(6.0) + 1)
    parts = edges.failing_parts(intervals, lambda row, jd: jd - row < 0.55, 0.1, (10, 10, 10))
    assert parts.owner.tolist() == list(range(6))
    assert parts.start_jd == pytest.approx(np.arange(6) + 0.55, abs=2e-4)
    assert parts.end_jd == pytest.approx(np.arange(6) + 1)


def test_hours_that_began_the_day_before_still_count():
    limit = ClockLimit(time(22), time(3), timezone(timedelta(hours=1)))
    left = limit.clip(EventIntervals.whole(np.array([NOON + 0.5]), np.array([NOON + 1.45])), None)
    assert (left.start_jd - NOON) * 24 == pytest.approx([12, 33], abs=1e-5)
    assert (left.end_jd - NOON) * 24 == pytest.approx([14, 34.8], abs=1e-5)


@pytest.mark.parametrize("length", [300, 1200])
def test_a_name_too_long_for_a_file_is_an_unknown_site(length):
    with pytest.raises(tp.InputError, match="unknown site"):
        tp.get_site("x" * length)


@pytest.mark.parametrize("sign", [1, -1])
def test_edges_in_the_first_hour_and_the_last_are_found(sign):
    starts, ends = edges.positive_intervals(lambda day: sign * (day - 3.01) * (4.99 - day), 3, 5)
    expected = [[3.01], [4.99]] if sign > 0 else [[-np.inf, 4.99], [3.01, np.inf]]
    assert starts == pytest.approx(expected[0], abs=0.05 * SECOND)
    assert ends == pytest.approx(expected[1], abs=0.05 * SECOND)


def test_nothing_is_looked_for_after_the_last_day():
    starts, ends = edges.positive_intervals(lambda day: 5.01 - day, 3, 5)
    assert starts.tolist() == [-np.inf]
    assert ends.tolist() == [np.inf]


def test_the_samples_are_evenly_spaced_and_at_most_a_step_apart():
    asked = []

    def passes(_, jd):
        asked.extend(jd.tolist())
        return jd > 0

    edges.failing_parts(EventIntervals.whole(np.array([7.0]), np.array([8.0])), passes, 0.3, (10,))
    assert asked == [7, 7.25, 7.5, 7.75, 8]


def test_an_edge_just_after_a_passing_sample_moves_no_further_than_that():
    whole = EventIntervals.whole(np.array([7.0]), np.array([7 + 100 * SECOND]))
    parts = edges.failing_parts(whole, lambda _, jd: jd < 7 + 0.45 * SECOND, 1, (10, 10, 10))
    assert (parts.start_jd - 7) / SECOND == pytest.approx([0], abs=1e-6)


def test_a_time_is_rounded_to_the_second_unless_a_step_is_given():
    assert to_datetime(NOON + 40.7 * SECOND) == datetime(2027, 1, 5, 12, 0, 41, tzinfo=UTC)
    assert to_datetime(NOON + 40.7 * SECOND, step_s=60) == datetime(2027, 1, 5, 12, 1, tzinfo=UTC)
