"""What a request means at one site."""

from datetime import UTC, date, datetime

import astropy.units as u
import pytest
from astroplan import AtNightConstraint

import transitplan as tp
from transitplan.api.requests import read_request
from transitplan.events.session import NightFromNow, make_session
from transitplan.sky.clock import to_jd


def session_at(site="teide", constraints=None, **options):
    [session] = read_request(site, {"start": "2027-01-18"} | options, constraints).sessions
    return session


def test_a_search_needs_a_chance_of_5_percent_unless_it_is_told():
    assert session_at(require="chance").least_chance == 0.05
    assert session_at(require="chance", min_chance=0).least_chance == 0
    assert session_at().least_chance == 0


@pytest.mark.parametrize(
    ("options", "is_shown"), [({}, False), ({"velocities": True}, True), ({"min_telluric_offset": 5}, True)]
)
def test_velocities_are_shown_if_they_are_asked_for_or_limited(options, is_shown):
    assert session_at(**options).shows_velocities == is_shown


@pytest.mark.parametrize(
    ("options", "is_shown"),
    [
        ({}, False),
        ({"mount": "german"}, True),
        ({"meridian_flip": "avoid"}, True),
        ({"meridian_flip": "avoid", "mount": "fork"}, False),
    ],
)
def test_flips_are_shown_for_a_mount_that_is_known_to_flip(options, is_shown):
    assert session_at(**options).shows_flips == is_shown


@pytest.mark.parametrize(
    ("site", "place", "metres"),
    [("teide", "Observatorio del Teide", 2390), ("jwst", "JWST", 0), (None, "Geocentre", 0)],
)
def test_the_place_and_its_height(site, place, metres):
    assert session_at(site).place == place
    assert session_at(site).elevation_m == metres


def test_the_dark_starts_at_the_lowest_limit_on_the_sun_or_at_the_horizon():
    assert session_at(constraints=[AtNightConstraint(-15 * u.deg)], twilight=-9).darkest_sun == -15
    assert session_at(constraints=[]).darkest_sun == 0


@pytest.mark.parametrize("longitude", [-179, 1, 179])
@pytest.mark.parametrize(("hour", "day"), [(5, 18), (7, 19)])
def test_tonight_lasts_until_dawn(longitude, hour, day):
    """The hour is that of mean solar time on the equator."""
    now_jd = to_jd(datetime(2027, 1, 19, hour, tzinfo=UTC)) - longitude / 360
    assert NightFromNow(now_jd).at(tp.Site("A", 0, longitude), -6) == date(2027, 1, day)


@pytest.mark.parametrize("longitude", [-179, 179])
@pytest.mark.parametrize(
    ("inside", "outside"), [(date(1900, 1, 1), date(1899, 12, 30)), (date(2199, 12, 31), date(2200, 1, 2))]
)
def test_every_night_from_1900_to_2199_can_be_planned_at_any_longitude(longitude, inside, outside):
    usual, site = session_at(), tp.Site("A", 0, longitude)
    night = make_session(site, inside, inside, usual.settings, usual.telescope)
    assert night.end_jd - night.start_jd == pytest.approx(1)
    with pytest.raises(tp.InputError, match="outside the years 1900 to 2199"):
        make_session(site, outside, outside, usual.settings, usual.telescope)
