"""The telescopes of Las Cumbres: where they are, what they carry, and the limits that hold there."""

from datetime import UTC, datetime, timedelta

import pytest
from astropy.coordinates import Angle, HADec, get_body
from astropy.time import Time
from helpers import target_at
from sample_night import seen

import transitplan as tp
from transitplan.sky.las_cumbres import INSTRUMENTS, named_sites, tightened_limits


@pytest.mark.parametrize(
    ("code", "latitude", "longitude", "height"),
    [
        ("coj", "-31 16 22", "149 04 15", 1116),
        ("cpt", "-32 22 48", "20 48 36", 1760),
        ("tfn", "28 18 00", "-16 30 35", 2330),
        ("lsc", "-30 10 03", "-70 48 17", 2198),
        ("elp", "30 40 47", "-104 00 54", 2070),
        ("ogg", "20 42 27", "-156 15 22", 3055),
    ],
)
def test_the_sites(code, latitude, longitude, height):
    site = tp.get_site(f"lco-0m4-{code}")
    assert site.latitude_deg == pytest.approx(Angle(latitude, "deg").deg, abs=0.01)
    assert site.longitude_deg == pytest.approx(Angle(longitude, "deg").deg, abs=0.01)
    assert site.elevation_m == pytest.approx(height, abs=100)


@pytest.mark.parametrize(
    ("size", "mode", "aperture", "arcmin", "readout"),
    [
        ("0m4", "central30x30", 0.35, (30, 30), 4),
        ("0m4", "full_frame", 0.35, (1.9 * 60, 1.3 * 60), 9),
        ("1m0", "full_frame", 1, (26.5, 26.5), 28),
        ("1m0", "central_2k_2x2", 1, (13.2, 13.2), 9),
        ("2m0", "MUSCAT_FAST", 2, (9.1, 9.1), 6),
        ("2m0", "MUSCAT_SLOW", 2, (9.1, 9.1), 46),
    ],
)
def test_the_cameras(size, mode, aperture, arcmin, readout):
    camera = INSTRUMENTS[size].camera(mode)
    assert INSTRUMENTS[size].aperture_m == aperture
    assert camera["frame"] == pytest.approx(arcmin, rel=0.03)
    assert camera["readout"] * 86400 == pytest.approx(readout)


def observed(star, site, night, **options):
    loose = {"require": "none", "twilight": 0, "min_altitude": 0, "min_moon_separation": 0}
    [event] = tp.find_events(star, site, start=night, nights=1, **loose | options).to_table()
    return event["observe_start_utc"], event["observe_end_utc"], tp.get_site(site).observer


def test_the_moon_counts_even_when_it_has_set():
    """The star is high, and some 53° from the Moon."""
    mid, site = datetime(2027, 1, 15, 4, 50, tzinfo=UTC), tp.get_site("lco-1m0-lsc")
    with tp.offline():
        moon = get_body("moon", Time(mid), site.observer.location)
    star = target_at(mid, moon.ra.deg + 50, moon.dec.deg - 20, hours=0.5)
    assert seen("moon", mid - timedelta(minutes=20), site.observer.location).alt.deg < 0
    options = {"start": "2027-01-14", "nights": 1, "min_moon_separation": 60, "baseline": "0min"}
    assert len(tp.find_events(star, "ctio", **options)) == 1
    assert tp.find_events(star, site, **options).ruled_out == {"Moon within 60°": 1}


@pytest.mark.parametrize(("asked", "limit"), [(0, -12), (-18, -18)])
def test_twilight_is_nautical_or_darker(asked, limit):
    start, _, observer = observed(
        target_at("2027-01-15T01:00", 70, -30, hours=5), "lco-1m0-lsc", "2027-01-14", twilight=asked
    )
    assert seen("sun", start, observer.location).alt.deg == pytest.approx(limit, abs=0.02)


def test_the_altitude_is_15_degrees_or_more():
    start, _, observer = observed(target_at("2027-01-15T11:00", 170, -30, hours=6), "lco-2m0-coj", "2027-01-15")
    assert seen((170, -30), start, observer.location).alt.deg == pytest.approx(15, abs=0.02)


@pytest.mark.parametrize(("size", "asked", "hours"), [("0m4", None, 4.46), ("1m0", 6, 4.5), ("1m0", 3, 3)])
def test_the_hour_angle_is_the_mounts_or_less(size, asked, hours):
    star = target_at("2027-01-15T04:00", 170, -60, hours=5)
    start, _, observer = observed(star, f"lco-{size}-lsc", "2027-01-14", max_hour_angle=asked)
    with tp.offline():
        hour_angle = star.coord.transform_to(HADec(obstime=start, location=observer.location)).ha
    assert hour_angle.hour == pytest.approx(-hours, abs=0.002)


@pytest.mark.parametrize(("size", "wheel"), [("0m4", "rp"), ("1m0", "rp"), ("2m0", None)])
def test_the_usual_filter_and_mount(size, wheel):
    options = tp.get_site(f"lco-{size}-coj").options
    assert options.get("filter") == wheel
    assert options["mount"] == "fork"


@pytest.mark.parametrize(("seconds", "mode"), [(1, "central_2k_2x2"), (18, "central_2k_2x2"), (19, "full_frame")])
def test_a_readout_time_picks_the_nearest_mode(seconds, mode):
    assert INSTRUMENTS["1m0"].mode_near(seconds / 86400) == mode


@pytest.mark.parametrize(("asked", "limit"), [(None, 15), (10, 15), (35, 35)])
def test_a_higher_altitude_than_the_telescopes_own_may_be_asked_for(asked, limit):
    assert tightened_limits("1m0", None, asked, None)["min_altitude"] == limit


def test_each_site_has_a_name_of_its_own_and_its_class_has_one():
    sites = named_sites()
    assert sites["lco-2m0"] == sites["lco-2m0-coj"] + sites["lco-2m0-ogg"]


def test_only_the_smallest_telescopes_keep_their_exposures_under_two_minutes():
    sites = named_sites()
    assert 100 < sites["lco-0m4"][0].options["longest_exposure_s"] < 120
    assert "longest_exposure_s" not in sites["lco-1m0"][0].options


def test_the_sky_is_that_of_a_dark_site():
    assert 21 < named_sites()["lco-1m0"][0].options["sky"] < 22
