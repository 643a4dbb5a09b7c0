"""Times and positions against Skyfield and astropy, and the fast solver against astroplan."""

import csv
from datetime import datetime, timedelta

import astropy.units as u
import numpy as np
import pytest
from astroplan import (
    AirmassConstraint,
    AltitudeConstraint,
    AtNightConstraint,
    MoonIlluminationConstraint,
    MoonSeparationConstraint,
    Observer,
)
from astropy.coordinates import EarthLocation, SkyCoord, get_body, get_sun
from astropy.time import Time
from helpers import ROOT, seconds
from hypothesis import given, settings
from hypothesis import strategies as st

import transitplan as tp
from transitplan.plugin.constraints import SampledLimit, to_limits
from transitplan.sky.almanac import Almanac, directions
from transitplan.sky.intervals import EventIntervals
from transitplan.sky.limits import Field
from transitplan.sky.offline import to_time, without_caches

REFERENCE = list(csv.DictReader((ROOT / "tests/data/reference_events.csv").read_text(encoding="utf-8").splitlines()))
TOLERANCE = 10 / 86400


@pytest.mark.parametrize("row", REFERENCE, ids=lambda row: row["mid_utc"])
def test_reference_events(row):
    known = {name: float(text) for name, text in row.items() if name != "mid_utc"}
    site = tp.Site("S", known["latitude"], known["longitude"], known["elevation_m"])
    ephemeris = tp.Ephemeris(known["mid_bjd_tdb"], 50)
    target = tp.Target("R", known["ra"], known["dec"], ephemeris, known["duration_hours"] / 24)
    jd = np.array([seconds(row["mid_utc"]) / 86400 + 2440587.5])

    plan = tp.find_events(target, site, start=row["mid_utc"], nights=1, require="none", min_moon_separation=0)
    [event] = plan._listing.records()
    assert (event.mid_jd - jd[0]) * 86400 == pytest.approx(0, abs=0.01)
    assert event.altitude_mid_deg == pytest.approx(known["altitude"], abs=0.003)
    assert event.moon_separation_deg == pytest.approx(known["moon_separation"], abs=0.01)
    assert event.transit_fraction == pytest.approx(known["transit_fraction"], abs=0.002)

    almanac = Almanac(site, jd[0], jd[0])
    assert almanac.altitude_deg(almanac.sun(jd), jd) == pytest.approx(known["sun_altitude"], abs=0.003)
    assert almanac.altitude_deg(almanac.moon(jd), jd) == pytest.approx(known["moon_altitude"], abs=0.01)


@pytest.mark.parametrize("jd", [2442000.3, 2450000.3, 2457754.45, 2457754.55, 2464500.3])
def test_time_systems_against_astropy(jd):
    star, centre = SkyCoord(97.6, 29.7, unit="deg"), EarthLocation.from_geocentric(0, 0, 0, "m")
    with tp.offline():
        seen = Time(datetime(1970, 1, 1) + timedelta(jd - 2440587.5), location=centre)
        to_barycentre, to_sun = (seen.light_travel_time(star, kind).jd for kind in ("barycentric", "heliocentric"))
        tt, tdb = seen.tt.jd, seen.tdb.jd
    bjd = tdb + to_barycentre
    quoted = {
        "BJD_TDB": bjd, "bjd-tt": tt + to_barycentre, "BJD/UTC": jd + to_barycentre, "HJD UTC": jd + to_sun,
        "HJD_TT": tt + to_sun, "HJD_TDB": tdb + to_sun, "JD_UTC": jd, "MJD_UTC": jd - 2400000.5,
        "BTJD": bjd - 2457000, "BKJD": bjd - 2454833, "BJD": bjd, "HJD": jd + to_sun, "JD": bjd, "BJD-TBD": bjd,
    }  # fmt: skip
    for system, value in quoted.items():
        # astropy's heliocentric direction has 20″ of aberration, which is worth up to 0.05 s.
        assert tp.to_bjd_tdb(value, system, 97.6, 29.7) == pytest.approx(bjd, abs=0.06 / 86400), system


def solve(constraint, observer, ra, dec, start, end):
    field = Field(Almanac(tp.get_site(observer), start, end), directions([ra], [dec]), np.array([0]))
    intervals = EventIntervals.whole(np.array([start]), np.array([end]))
    for limit in to_limits([constraint], observer):
        assert not isinstance(limit, SampledLimit)
        intervals = limit.clip(intervals, field)
    return intervals


def assert_agrees_with_astroplan(constraint, observer, ra, dec, start):
    """Ask astroplan 10 s to either side of each edge, and every half hour."""
    found = solve(constraint, observer, ra, dec, start, start + 1)
    edges = np.concatenate([found.start_jd, found.end_jd])
    edges = edges[(edges > start) & (edges < start + 1)]
    jd = np.concatenate([edges - TOLERANCE, edges + TOLERANCE, start + (np.arange(48) + 0.5) / 48])
    jd = jd[(jd > start) & (jd < start + 1) & np.all(np.abs(jd[:, None] - edges) > 0.99 * TOLERANCE, axis=1)]
    ours = np.any((jd[:, None] >= found.start_jd) & (jd[:, None] <= found.end_jd), axis=1)
    with tp.offline():
        theirs = constraint(without_caches(observer), SkyCoord(ra, dec, unit="deg"), times=to_time(jd))
    assert ours.tolist() == np.asarray(theirs).tolist()
    return found


def observer_at(latitude, longitude):
    return Observer(latitude=latitude * u.deg, longitude=longitude * u.deg, elevation=1500 * u.m)


CONSTRAINTS = [
    AltitudeConstraint(25 * u.deg, 70 * u.deg),
    AirmassConstraint(2.5),
    AtNightConstraint.twilight_nautical(),
    MoonIlluminationConstraint(max=0.4),
    tp.HourAngleConstraint(3 * u.hourangle),
    tp.HorizonConstraint([0, 80, 80, 130, 200, 300] * u.deg, [10, 10, 50, 45, 5, 35] * u.deg),
]


def anywhere(seed):
    rng = np.random.default_rng(seed)
    dec = np.degrees(np.arcsin(rng.uniform(-1, 1)))
    return (
        observer_at(rng.uniform(-88, 88), rng.uniform(-180, 180)),
        rng.uniform(0, 360),
        dec,
        rng.uniform(2458000, 2465000),
    )


@pytest.mark.parametrize("constraint", CONSTRAINTS, ids=lambda constraint: type(constraint).__name__)
@settings(max_examples=20)
@given(seed=st.integers(0, 2**32))
def test_edges_are_within_10_s_of_astroplan(constraint, seed):
    assert_agrees_with_astroplan(constraint, *anywhere(seed))


@pytest.mark.parametrize("kind", [tp.MoonUpSeparationConstraint, MoonSeparationConstraint])
@settings(max_examples=15)
@given(seed=st.integers(0, 2**32))
def test_moon_edges_are_within_10_s_of_astroplan(kind, seed):
    observer, _, _, start = anywhere(seed)
    with tp.offline():
        moon = get_body("moon", to_time(start + 0.5), observer.location)
    ra = moon.ra.deg + (14 if seed % 2 else -14)
    assert_agrees_with_astroplan(kind(15 * u.deg), observer, ra, moon.dec.deg + 4, start)


@settings(max_examples=10)
@given(seed=st.integers(0, 2**32))
def test_a_star_that_barely_reaches_the_limit(seed):
    rng = np.random.default_rng(seed)
    observer, ra, start = observer_at(rng.uniform(20, 60), 10), rng.uniform(0, 360), rng.uniform(2458000, 2461000)
    star = SkyCoord(ra, -15, unit="deg")
    with tp.offline():
        culmination = observer.target_meridian_transit_time(to_time(start), star, "next")
        peak = observer.altaz(culmination + np.arange(-300, 300, 5) * u.s, star).alt.max()  # its time is rough
    start = culmination.jd - 0.5
    found = assert_agrees_with_astroplan(AltitudeConstraint(peak - 10 * u.arcsec), observer, ra, -15, start)
    assert 2 < (found.end_jd - found.start_jd).item() * 1440 < 8
    assert (
        len(assert_agrees_with_astroplan(AltitudeConstraint(peak + 2 * u.arcsec), observer, ra, -15, start).owner) == 0
    )


@pytest.mark.parametrize(
    ("latitude", "longitude", "start"), [(54.5, 3, 2460483.0), (55.7, -8, 2460500.0), (-60, 7, 2460650.0)]
)
def test_a_night_of_a_few_minutes(latitude, longitude, start):
    observer = observer_at(latitude, longitude)
    with tp.offline():
        times = to_time(start + 0.5 - longitude / 360 + np.linspace(-0.02, 0.02, 200))
        lowest = observer.altaz(times, get_sun(times)).alt.min()
    found = assert_agrees_with_astroplan(AtNightConstraint(lowest + 10 * u.arcsec), observer, 0, 0, start)
    assert 2 < (found.end_jd - found.start_jd).item() * 1440 < 8


@pytest.mark.parametrize(
    ("latitude", "dec", "hours"), [(90, 40, 24), (90, 20, 0), (45, 90, 24), (20, 90, 0), (-90, -40, 24)]
)
def test_poles(latitude, dec, hours):
    found = solve(AltitudeConstraint(30 * u.deg), observer_at(latitude, 0), 10, dec, 2461000.0, 2461001.0)
    assert np.sum(found.end_jd - found.start_jd) * 24 == pytest.approx(hours)
