"""Sites that Python gives as numbers."""

import astropy.units as u
import pytest
from astropy.coordinates import EarthLocation
from helpers import target_at

import transitplan as tp


@pytest.mark.parametrize(
    ("given", "height"),
    [
        ((28.3, -16.5), 0),
        ((28.3, -16.5, 2390), 2390),
        ([28.3, 343.5], 0),
        ((28.3 * u.deg, -16.5 * u.deg, 2.39 * u.km), 2390),
    ],
    ids=str,
)
def test_numbers_are_latitude_longitude_and_height(given, height):
    location = tp.get_site(given).observer.location
    assert location.lat.deg == pytest.approx(28.3)
    assert location.lon.deg == pytest.approx(-16.5)
    assert location.height.to_value("m") == pytest.approx(height, abs=1e-3)


def test_the_time_zone_is_that_of_the_place():
    assert str(tp.get_site((28.3, -16.5)).zone) == "Atlantic/Canary"


@pytest.mark.parametrize(
    ("site", "names"),
    [
        ((28.3, -16.5), "28.3,-16.5"),
        ([(28.3, -16.5, 2390), "teide"], "28.3,-16.5,2390, Observatorio del Teide"),
        (((28.3, -16.5), (37, -3)), "28.3,-16.5, 37,-3"),
        ([EarthLocation(-3, 37), EarthLocation(-4, 38)], "37.000000,-3.000000,"),
    ],
    ids=["one", "in a list", "two", "two locations"],
)
def test_coordinates_are_one_site_among_others(site, names):
    plan = tp.find_events(target_at("2026-01-06T00:00", error=1e-8), site, start="2026-01-05", nights=1)
    assert f" at {names}" in repr(plan)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ((28.3,), "made of 1 number"),
        ((1, 2, 3, 4), "made of 4 numbers"),
        ((116.5, 28.3), "latitude: 116.5 deg is out of range"),
        ((-90.1, 28.3), "latitude"),
        ((28.3, -360.1), "longitude"),
        ((28.3, 360.1), "longitude"),
        ((28.3, "teide"), "made of tuple"),
        ((28.3, float("nan")), "longitude"),
        ((28.3, -16.5, 1e6), "height"),
        ((28.3 * u.m, -16.5), "cannot be converted to deg"),
    ],
    ids=str,
)
def test_wrong_coordinates_are_refused(given, words):
    with pytest.raises(tp.InputError, match=words):
        tp.get_site(given)


@pytest.mark.parametrize(("given", "east"), [(343.5, -16.5), (-343.5, 16.5), (181, -179), (-181, 179), (180, 180)])
def test_a_longitude_is_brought_within_180_degrees(given, east):
    assert tp.get_site((28.3, given)).longitude_deg == east


def test_a_location_is_rounded_to_a_tenth_of_a_metre():
    site = tp.get_site(EarthLocation.from_geodetic(-16.12345678, 28.12345678, 2390.26))
    assert site.latitude_deg == 28.123457
    assert site.longitude_deg == -16.123457
    assert site.elevation_m == 2390.3
