"""The almanac against astropy, and against ERFA's whole chain from a catalogue's place to an observed one."""

from datetime import UTC, datetime

import erfa
import numpy as np
import pytest
from astropy.coordinates import CIRS, get_sun
from astropy.time import Time
from helpers import bjd_of
from sample_night import moon_lit

import transitplan as tp
from transitplan.sky.almanac import Almanac, angle_deg, directions
from transitplan.sky.clock import to_jd

TEIDE = tp.Site("Teide", 28.3, -16.5097, 2390)
ARCSEC = 1 / 3600
QUARTER_MOON = datetime(2021, 4, 20, 9, 20, tzinfo=UTC)


def test_a_stars_azimuth_altitude_and_hour_angle():
    """The stars are all round the sky. We leave out the 0.3″ of aberration that the Earth's spin gives."""
    ra, dec = np.array([20.0, 97.6, 170.0, 250.0, 310.0]), np.array([-40.0, 29.7, 55.0, -10.0, 5.0])
    jd = 2459300.1 + 2.3 * np.arange(5)
    place = np.radians(TEIDE.longitude_deg), np.radians(TEIDE.latitude_deg), TEIDE.elevation_m
    observed = erfa.atco13(*np.radians([ra, dec]), 0, 0, 0, 0, jd, 0, 0, *place, 0, 0, 0, 0, 0, 0.5)
    azimuth, zenith_distance, hour_angle = np.degrees(observed[:3])

    almanac = Almanac(TEIDE, jd[0], jd[-1])
    stars = almanac.apparent(directions(ra, dec), jd)

    assert almanac.azimuth_deg(stars, jd) == pytest.approx(azimuth, abs=ARCSEC)
    assert almanac.altitude_deg(stars, jd) == pytest.approx(90 - zenith_distance, abs=0.5 * ARCSEC)
    assert np.degrees(almanac.hour_angle(stars, jd)) == pytest.approx(hour_angle, abs=ARCSEC)


@pytest.mark.parametrize("utc", ["2021-04-03T02:00:00", "2016-12-31T23:59:30", "2017-01-01T00:00:30"])
def test_light_arrives_when_astropy_says_even_beside_a_leap_second(utc):
    jd, bjd = to_jd(datetime.fromisoformat(f"{utc}Z")), bjd_of(utc, 160.0, 29.7)
    almanac, star = Almanac(TEIDE, jd, jd), directions(np.array([160.0]), np.array([29.7]))
    assert (almanac.arrival_jd(np.array([bjd]), star) - jd) * 86400 == pytest.approx([0], abs=2e-4)
    assert (almanac.bjd_tdb(np.array([jd]), star) - bjd) * 86400 == pytest.approx([0], abs=2e-4)


def test_the_sun_and_the_moons_phase_from_the_geocentre():
    jd = np.array([to_jd(QUARTER_MOON)])
    with tp.offline():
        sun = get_sun(Time(QUARTER_MOON)).transform_to(CIRS(obstime=Time(QUARTER_MOON)))

    almanac = Almanac(None, jd[0], jd[0])

    assert angle_deg(almanac.sun(jd), directions([sun.ra.deg], [sun.dec.deg])) < 0.3 * ARCSEC
    assert almanac.moon_illumination(jd) == pytest.approx([moon_lit(QUARTER_MOON)], abs=3e-5)


def test_when_the_waxing_moon_gets_brighter_than_a_fraction():
    jd = to_jd(QUARTER_MOON)
    starts, ends = Almanac(None, jd - 1, jd + 1).moon_brighter(moon_lit(QUARTER_MOON))
    assert (starts - jd) * 86400 == pytest.approx([0], abs=30)
    assert ends.tolist() == [np.inf]


def test_the_first_day_and_the_last_have_their_own_night():
    dusks, dawns = Almanac(TEIDE, 2461400.2, 2461402.9).sun_below(-12)
    assert np.floor(dusks).tolist() == np.floor(dawns).tolist() == [2461400, 2461401, 2461402]


@pytest.mark.parametrize(("first", "last", "is_covered"), [(0.2, 2.9, True), (-0.1, 2, False), (1, 3.1, False)])
def test_an_almanac_covers_the_whole_days_of_its_dates(first, last, is_covered):
    assert Almanac(None, 2461400.2, 2461402.9).covers(2461400 + first, 2461400 + last) == is_covered


def test_rounding_does_not_spoil_an_angle_of_0_or_180_degrees():
    just_too_long = np.array([[0], [0], [1 + 1e-15]])
    assert angle_deg(just_too_long, just_too_long).tolist() == [0]
    assert angle_deg(just_too_long, -just_too_long).tolist() == [180]

    at_the_pole, jd = Almanac(tp.Site("Pole", 90, 0), 2461400, 2461400), np.array([2461400.0])
    assert at_the_pole.altitude_deg(just_too_long, jd).tolist() == [90]
    assert at_the_pole.altitude_deg(-just_too_long, jd).tolist() == [-90]


def test_the_equator_turns_at_465_metres_a_second():
    """That is 6378.137 km at 7.292115e-5 radians a second."""
    jd = 2461424.0 + np.linspace(0, 1, 500)
    stars = directions(np.full(500, 90.0), np.zeros(500))
    at_site, at_centre = (
        Almanac(site, jd[0], jd[-1]).barycentric_velocity_kms(stars, jd) for site in (tp.Site("Equator", 0, 0), None)
    )
    assert np.max(at_site - at_centre) == pytest.approx(0.46510, abs=1e-4)
