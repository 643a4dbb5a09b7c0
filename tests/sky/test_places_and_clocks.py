"""Sites as values, the noon at which a night starts, and the changes of a zone's clocks."""

from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from astroplan import Observer
from astropy.time import Time
from helpers import TEIDE

import transitplan as tp
from transitplan.sky import clock
from transitplan.sky.offline import to_time
from transitplan.sky.site import Horizon, night_of, noon_jd


def test_a_site_with_options_can_be_a_key():
    assert len({tp.Site("A", 1, 2, options={"sigma": 2}), tp.Site("A", 1, 2, options={"sigma": 2})}) == 1


def test_a_site_and_its_observer_are_one_place():
    observer = tp.Site("Ship", -12.5, 100.0, 30).observer
    assert observer.location.lat.deg == pytest.approx(-12.5)
    assert observer.location.lon.deg == pytest.approx(100)
    assert observer.elevation.to_value("m") == pytest.approx(30)
    assert observer.timezone.utcoffset(None) == timedelta(hours=7)
    assert tp.Site.from_observer(observer).observer is observer


@pytest.mark.parametrize(
    ("longitude", "zone", "noon_utc"),
    [
        (-45, None, "2027-01-18T15:00"),
        (-3.7, "Europe/Madrid", "2027-01-18T11:00"),
        (-51, "UTC", "2027-01-18T12:00"),
        (-54, "UTC", "2027-01-18T15:36"),  # this zone is over 3.5 h from the Sun
        (-157.4, "Pacific/Kiritimati", "2027-01-17T22:00"),
    ],
)
def test_a_night_starts_at_noon(longitude, zone, noon_utc):
    site, noon = tp.Site("A", 0, longitude, timezone=zone and ZoneInfo(zone)), Time(noon_utc).jd
    assert noon_jd(site, date(2027, 1, 18)) == pytest.approx(noon, abs=1e-6, rel=0)
    assert night_of(site, noon + 1e-3) == date(2027, 1, 18)
    assert night_of(site, noon - 1e-3) == date(2027, 1, 17)


@pytest.mark.parametrize("points", [(), ((361, 0),), ((-1, 0),), ((0, 91),), ((0, -91),)])
def test_an_impossible_skyline_is_refused(points):
    with pytest.raises(tp.InputError):
        Horizon(points)


def test_a_skyline_is_joined_across_north():
    assert Horizon(((20, 30), (340, 10))).altitude_deg(np.array([350, 0, 10])) == pytest.approx([15, 20, 25])


def test_europes_clocks_change_on_the_last_sundays_of_march_and_october():
    spring, autumn = clock.clock_changes(ZoneInfo("Europe/Madrid"), *Time(["2027-01-01", "2028-01-01"]).jd)
    assert spring == (datetime(2027, 3, 28, 1, tzinfo=UTC), timedelta(hours=1), timedelta(hours=1))
    assert autumn == (datetime(2027, 10, 31, 1, tzinfo=UTC), timedelta(hours=2), timedelta(hours=-1))


@pytest.mark.parametrize("day", ["2016-12-31", "2017-01-01", "2020-04-03", "2020-08-15"])
def test_time_scales_against_astropy(day):
    with tp.offline():
        time = Time(day)
        tt_s, tdb_s = ((getattr(time, scale).datetime - time.datetime).total_seconds() for scale in ("tt", "tdb"))
    assert clock.tt_minus_utc(time.jd) * 86400 == pytest.approx(tt_s, abs=1e-5)
    assert clock.tdb_minus_tt(time.jd) * 86400 == pytest.approx(tdb_s - tt_s, abs=6e-5)


@pytest.mark.parametrize(
    "points",
    [
        ((0, 10), (90, 10), (90, 50), (200, 50), (300, 5)),
        ((300, 5), (200, 50), (90, 50), (90, 10), (0, 10)),
        ((200, 50), (300, 5), (0, 10), (90, 10), (90, 50)),
        ((90, 10), (90, 50)),
    ],
    ids=["eastwards", "westwards", "across north", "a wall alone"],
)
def test_the_order_of_the_points_says_which_side_of_a_wall_is_high(points):
    assert Horizon(points).altitude_deg(np.array([89.999, 90.001])) == pytest.approx([10, 50], abs=0.01)


def test_one_impossible_point_spoils_a_skyline():
    with pytest.raises(tp.InputError, match="a horizon needs points"):
        Horizon(((0, -5), (10, 91)))


def test_an_observer_with_no_name_is_named_by_its_place_and_is_no_part_of_the_sites_value():
    site = tp.Site.from_observer(Observer(TEIDE))
    assert site.name == "28.3000,-16.5097"
    assert "Observer" not in repr(site)
    assert replace(site, source_observer=None) == site


def test_only_the_unknown_times_are_masked():
    assert to_time(np.array([2461400.5, np.nan])).mask.tolist() == [False, True]


def test_a_time_in_tt_gains_the_annual_term_of_tdb():
    """In April that is 1.6 ms."""
    expected = Time(2459308.5, format="jd", scale="tt").tdb.jd
    assert (tp.to_bjd_tdb(2459308.5, "BJD_TT", 10, 20) - expected) * 86400 == pytest.approx(0, abs=2e-4)


@pytest.mark.parametrize(("system", "seconds"), [("BMJD_TDB", 0), ("BMJD", 0), ("MJD", 0), ("BMJD_UTC", 69.184)])
def test_a_modified_date_starts_at_midnight(system, seconds):
    assert (tp.to_bjd_tdb(59308.25, system, 10, 20) - 2459308.75) * 86400 == pytest.approx(seconds, abs=0.002)


@pytest.mark.parametrize(("inside", "outside"), [(2_300_001, 2_299_999), (2_599_999, 2_600_001)])
def test_a_julian_date_is_from_1585_to_2406(inside, outside):
    assert tp.to_bjd_tdb(inside, "BJD_TDB", 10, 20) == inside
    with pytest.raises(tp.InputError, match=f"{outside} is not a date in BJD_TDB"):
        tp.to_bjd_tdb(outside, "BJD_TDB", 10, 20)


def test_only_the_time_systems_that_leave_no_doubt_are_suggested():
    with pytest.raises(tp.InputError, match=r"Use one of BJD_TDB, .*, BMJD_UTC\.$"):
        tp.to_bjd_tdb(2459308.5, "sidereal", 10, 20)
