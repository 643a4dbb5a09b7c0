"""Each limit by itself, against the almanac's positions. Days are counted from noon UTC on 18 January 2027."""

from datetime import UTC, time

import erfa
import numpy as np
import pytest
from helpers import target_at

import transitplan as tp
from transitplan.sky import limits
from transitplan.sky.almanac import Almanac, angle_deg, directions
from transitplan.sky.intervals import EventIntervals
from transitplan.sky.site import Horizon

NOON = 2461424.0
SECOND = 1 / 86400


def field_of(ra=120.0, dec=20.0):
    almanac = Almanac(tp.Site("Teide", 28.3, -16.5), NOON, NOON + 4)
    return limits.Field(almanac, directions(np.array([ra]), np.array([dec])), np.array([0, 0]))


def left_by(limit, field, *spans):
    """Return the start and the end of each part that is left."""
    left = limit.clip(EventIntervals.whole(*NOON + np.array(spans, dtype=float).T), field)
    return np.column_stack([left.start_jd, left.end_jd]) - NOON


def test_a_ceiling_allows_what_a_floor_does_not_but_for_a_second_on_each_side():
    [(rises, sets)] = left_by(limits.AltitudeLimit(40), field_of(), (0, 1))
    below = left_by(limits.AltitudeLimit(40, is_ceiling=True), field_of(), (0, 1))
    assert below.ravel() == pytest.approx([0, rises - 2 * SECOND, sets + 2 * SECOND, 1], abs=0.01 * SECOND)


@pytest.mark.parametrize(("dec", "is_below"), [(80, False), (-80, True)])
def test_a_star_that_never_crosses_an_altitude(dec, is_below):
    assert left_by(limits.AltitudeLimit(10, is_ceiling=is_below), field_of(dec=dec), (0, 2)).tolist() == [[0, 2]]
    assert left_by(limits.AltitudeLimit(10, is_ceiling=not is_below), field_of(dec=dec), (0, 2)).tolist() == []


@pytest.mark.parametrize(("airmass", "degrees"), [(2, 30), (2**0.5, 45), (0.8, 90)])
def test_the_altitude_of_an_airmass(airmass, degrees):
    assert limits.airmass_altitude_deg(airmass) == pytest.approx(degrees)


def test_a_level_skyline_hides_what_an_altitude_limit_does():
    behind = left_by(limits.HorizonLimit(Horizon(((0, 40), (180, 40)))), field_of(), (0.3, 0.8))
    assert behind == pytest.approx(left_by(limits.AltitudeLimit(40), field_of(), (0.3, 0.8)), abs=SECOND)


@pytest.mark.parametrize(("always", "nearest_day"), [(False, 3.7), (True, 3.7), (True, 3.2)])
def test_the_moon_comes_near_only_late_in_a_long_interval(always, nearest_day):
    moon = field_of().almanac.moon(np.array([NOON + nearest_day]))
    field = field_of(*np.degrees(erfa.c2s(moon[:, 0])))
    limit = limits.MoonSeparationLimit(8, only_while_up=False) if always else limits.MoonSeparationLimit(8)
    days = np.linspace(0, 4, 500)

    starts, ends = left_by(limit, field, (0, 4)).T

    moon = field.almanac.moon(NOON + days)
    is_near = angle_deg(field.almanac.apparent(field.stars, NOON + days[250:251]), moon) < 8
    is_up = field.almanac.altitude_deg(moon, NOON + days) > 0
    is_left = np.any((starts <= days[:, None]) & (days[:, None] <= ends), axis=1)
    assert is_left.tolist() == (~is_near if always else ~(is_near & is_up)).tolist()
    assert np.any(is_near & ~is_up)


def test_the_hours_hold_for_events_that_are_days_apart():
    left = left_by(limits.ClockLimit(time(21), time(3), UTC), None, (0.55, 1), (6.3, 7.4))
    assert left.ravel() * 24 == pytest.approx([13.2, 15, 153, 159, 177, 177.6], abs=1e-5)


@pytest.mark.parametrize(
    ("least", "most", "passes"), [(85, 135, True), (101.5, 135, False), (85, 101.5, False), (105, 135, False)]
)
def test_an_interval_passes_only_if_both_ends_are_at_the_right_angle_from_the_sun(least, most, passes):
    """The Sun goes from longitude 298° to 302°, and the star is on the ecliptic at 41.5°."""
    left = left_by(limits.SunAngleLimit(least, most), field_of(38.7, 15.2), (0, 4))
    assert len(left) == passes


@pytest.mark.parametrize(("ra", "is_seen"), [(83, False), (87, True), (133, True), (137, False)])
def test_jwst_points_from_85_to_135_degrees_from_the_sun(ra, is_seen):
    """At the equinox the Sun is at RA 0°."""
    star = target_at("2027-03-20T20:00", ra, 0)
    assert len(tp.find_events(star, "jwst", start="2027-03-20", nights=1)) == is_seen


def test_the_moon_that_comes_near_for_a_quarter_of_an_hour_cuts_an_interval_in_two():
    moon = field_of().almanac.moon(np.array([NOON + 0.37]))
    ra, dec = np.degrees(erfa.c2s(moon[:, 0]))
    field = field_of(ra, dec)
    days = np.linspace(0.2, 0.6, 2000)
    apart = angle_deg(field.almanac.apparent(field.stars, np.array([NOON + 0.4])), field.almanac.moon(NOON + days))
    limit_deg = np.sort(apart)[52]  # 52 steps make 15 min
    near = days[apart < limit_deg]

    left = left_by(limits.MoonSeparationLimit(limit_deg, only_while_up=False), field, (0.2, 0.6))

    assert left.ravel() == pytest.approx([0.2, near[0], near[-1], 0.6], abs=30 * SECOND)
