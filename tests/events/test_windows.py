"""Which events are listed, with which windows."""

import time
import warnings
from dataclasses import replace

import astropy.units as u
import numpy as np
import pytest
from astroplan import AltitudeConstraint, Constraint, Observer
from astropy.time import Time
from astropy.utils import iers
from helpers import EXAMPLE, TEIDE, bjd_of, exact_sigma, needs_posix, seconds, target_at

import transitplan as tp
from transitplan.events import finder

NIGHT = "--site teide --start 2027-01-05 --nights 1"
MIDNIGHT = "2027-01-06T00:30"
LOW = target_at("2027-01-06T00:36", dec=-35.5, magnitude=11, depth_ppt=14)  # 26° high, at the meridian


@pytest.fixture
def file(tmp_path):
    def call(*targets):
        tp.write_targets(targets, tmp_path / "t.yaml")
        return tmp_path / "t.yaml"

    return call


def test_the_window_of_a_first_epoch_ephemeris(events, write):
    [event] = events(write("t.yaml", EXAMPLE), "--start 2027-01-05 --nights 1 --sigma 2 --baseline 1h")
    cycle = round((event["mid_bjd_tdb"] - 2457010.512173) / 1.091419108)
    covariance = np.array([[7e-5**2, -59.5 * 5.5e-8**2], [-59.5 * 5.5e-8**2, 5.5e-8**2]])
    sigma = exact_sigma(covariance, cycle) * 1440
    assert event["cycle"] == cycle
    assert event["site"] is None
    assert event["altitude_mid"] is None
    assert event["flags"] == []
    assert event["sigma_minutes"] == pytest.approx(sigma, rel=1e-6)
    for edge, sign in [("window_start_utc", -1), ("window_end_utc", 1)]:
        assert sign * (seconds(event[edge]) - seconds(event["mid_utc"])) == pytest.approx(
            60 * (150 + 2 * sigma), abs=0.01
        )


def test_a_transit_in_progress_at_the_start(events, file):
    targets = file(target_at(MIDNIGHT))
    assert len(events(targets, "--site teide --start 2027-01-06T01:29")) == 1
    assert events(targets, "--site teide --start 2027-01-06T01:31") == []
    assert len(events(targets, "--site teide --start 2027-01-05 --end 2027-01-06T00:31+01:00")) == 1
    assert events(targets, "--site teide --start 2027-01-05 --end 2027-01-06T00:29+01:00") == []


def test_a_transit_that_spans_two_nights(events, file, cli):
    targets = file(target_at("2027-01-06T14:00", dec=89, hours=30, period=500))
    options = "--site 60,0 --start 2027-01-05 --nights 3 --require partial --baseline 0"
    [event] = events(targets, options)
    # At 60° N the Sun is below −12° from 17:03 to 07:09, and the transit runs from 23:00 to 05:00.
    assert event["transit_fraction"] == pytest.approx((8.15 + 11.95) / 30, abs=0.005)
    assert event["observe_start_utc"][:13] == "2027-01-06T17"
    assert "ingress 5 Jan 23:00 UTC" in cli("windows", targets, options).out


def test_a_dip_behind_a_ridge(events, file, write):
    targets = file(target_at(MIDNIGHT, dec=-10, hours=3))
    write("ridge.hrz", "# N.I.N.A.\n0 5\n175 5\n175 70\n185 70\n185 5\n360 5\n")
    site = write("s.yaml", "latitude: 28.3\nlongitude: 16.5097 W\nhorizon: ridge.hrz\n")
    night = ("--start 2027-01-05 --nights 1 --site", site)
    assert events(targets, *night) == []
    [event] = events(targets, *night, "--require partial")
    # At the meridian the azimuth changes by 15.04°/h × cos δ / cos(altitude).
    hidden_hours = 10 / (15.04 * np.cos(np.radians(10)) / np.cos(np.radians(51.7)))
    assert event["transit_fraction"] == pytest.approx(1 - hidden_hours / 3, abs=0.002)
    assert not event["observe_start_utc"] < event["meridian_utc"] < event["observe_end_utc"]


def test_polar_day_and_night(events, file, cli):
    targets = file(target_at(MIDNIGHT, dec=80, period=0.3))
    assert len(events(targets, "--site 85,0 --start 2026-12-20 --nights 3")) >= 10
    assert "dark all day" in cli("windows", targets, "--site 85,0 --start 2026-12-20").out
    result = cli("windows", targets, "--site 85,0 --start 2027-06-20")
    assert result.status == 0
    assert "Nothing is observable" in result.out
    assert "daylight" in result.out


@pytest.mark.parametrize(
    ("longitude", "zone", "noon"),
    [
        (-157.4, "Pacific/Kiritimati", "2027-01-04T22:00Z"),
        (-155.5, "Pacific/Honolulu", "2027-01-05T22:00Z"),
        (170.5, "Pacific/Auckland", "2027-01-04T23:00Z"),
        (180, "UTC", "2027-01-05T00:00Z"),
    ],
)
def test_a_night_runs_from_noon_at_the_site(events, file, write, longitude, zone, noon):
    site = write("s.yaml", f"latitude: 2\nlongitude: {longitude}\ntimezone: {zone}\n")
    found = events(
        file(target_at(MIDNIGHT, period=80 / 1440, hours=0.1)),
        "--require none --start 2027-01-05 --end 2027-01-05 --site",
        site,
    )
    assert len(found) in (18, 19)
    assert -180 <= seconds(found[0]["mid_utc"]) - seconds(noon) < 4800
    assert np.diff([event["cycle"] for event in found]).tolist() == [1] * (len(found) - 1)


def test_a_daylight_saving_change(cli, file):
    out = cli("windows", file(target_at("2027-10-31T01:00", ra=20, hours=1)), "--site teide --start 2027-10-30").out
    assert "clocks change from WEST (UTC+1) to WET (UTC+0)" in out
    assert "ingress 31 Oct 01:30 WEST" in out
    assert "egress 31 Oct 01:30 WET" in " ".join(out.split())


def test_a_lost_ephemeris(events, file):
    [event] = events(file(target_at(MIDNIGHT, error=2.0)), NIGHT)
    assert event["flags"] == ["lost"]
    assert seconds(event["window_end_utc"]) - seconds(event["window_start_utc"]) == pytest.approx(864_000, abs=0.01)
    assert 0.2 < event["window_fraction"] < 0.45


def test_secondaries_and_phases(events, file):
    targets = file(target_at(MIDNIGHT, eccentricity=0.5, omega_deg=0.0))
    primary, secondary = events(targets, "--start 2027-01-05 --nights 10 --events both")
    # With ω = 0 the conjunctions are at eccentric anomalies of ±60°.
    phase = 1 - 2 * (np.pi / 3 - 0.5 * np.sin(np.pi / 3)) / (2 * np.pi)
    assert secondary["kind"] == "secondary"
    assert secondary["cycle"] == 0
    assert secondary["mid_bjd_tdb"] - primary["mid_bjd_tdb"] == pytest.approx(10 * phase)
    [quadrature] = events(targets, "--start 2027-01-05 --events 0.25")
    assert quadrature["mid_bjd_tdb"] - primary["mid_bjd_tdb"] == pytest.approx(2.5)
    [unsure] = events(file(target_at(MIDNIGHT, eccentricity=0.1)), "--start 2027-01-05 --events secondary")
    assert unsure["flags"] == ["secondary_phase_assumed"]
    assert unsure["sigma_minutes"] == pytest.approx(14400 * 0.2 / np.pi / 2**0.5, rel=0.01)


@pytest.mark.parametrize(("system", "doubt_s"), [("BJD", 69.184), ("hjd", 69.184), ("JD", 573.184)])
def test_an_assumed_time_system_widens_sigma(events, write, system, doubt_s):
    [plain] = events(write("a.yaml", EXAMPLE), "--start 2027-01-05 --nights 1")
    [event] = events(
        write("b.yaml", EXAMPLE.replace("BJD_TDB", system) + "    ttv: 2 min\n"), "--start 2027-01-05 --nights 1"
    )
    assert event["flags"] == ["time_system_assumed"]
    assert event["sigma_minutes"] == pytest.approx(np.linalg.norm([plain["sigma_minutes"], doubt_s / 60, 2]))


def test_the_moon_counts_only_while_it_is_up(events, file):
    # The Moon is full at RA 8h15 on 22 January 2027, and new on 7 January.
    bright, dark = (
        file(target_at("2027-01-22T01:00", ra=120, dec=22), target_at(MIDNIGHT, name="Dark b")),
        "--target darkb",
    )
    full = "--site teide --start 2027-01-21 --nights 1"
    assert events(bright, full) == []
    assert len(events(bright, full, "--min-moon-separation 0")) == 1
    assert events(bright, full, "--min-moon-separation 0 --max-moon-illumination 50%") == []
    assert len(events(bright, dark, NIGHT, "--min-moon-separation 179 --max-moon-illumination 0")) == 1


@pytest.mark.parametrize(
    ("options", "listed"),
    [
        ("", 0), ("--max-airmass 3", 1), ("--max-airmass 3 --min-altitude 30", 0), ("--min-altitude 20", 1),
        ("--min-altitude 20 --max-hour-angle 0.9", 0), ("--min-altitude 20 --max-hour-angle 20deg", 1),
        ("--min-altitude 24 --require window", 0), ("--min-altitude 24 --require window --baseline 0", 1),
        ("--require none --max-magnitude 10", 0), ("--require none --max-magnitude 11", 1),
        ("--require none --min-depth 1.5%", 0), ("--require none --min-depth 1.4%", 1),
        ("--require none --max-sigma 8s", 0), ("--require none --max-sigma 9s", 1),
    ],
)  # fmt: skip
def test_options(events, file, options, listed):
    assert len(events(file(LOW), NIGHT, options)) == listed


def test_the_command_line_wins_over_the_site(events, file, write):
    site = write("s.yaml", "latitude: 28.3\nlongitude: -16.5\nconstraints: {min_altitude: 89, Baseline: 1 h}\n")
    arguments = (file(target_at(MIDNIGHT)), "--start 2027-01-05 --sigma 0 --site", site)
    assert events(*arguments) == []
    [event] = events(*arguments, "--min-altitude 30")
    assert seconds(event["ingress_utc"]) - seconds(event["window_start_utc"]) == pytest.approx(3600, abs=0.01)


class OwnAltitude(AltitudeConstraint):
    """The same rule, which as a subclass is left to astroplan."""


class NotAtHalfPast(Constraint):
    def compute_constraint(self, times, observer, targets):
        return np.abs(times.unix - seconds(MIDNIGHT + "Z")) > 300


def test_two_stars_with_one_ra_and_sampled_constraints():
    stars = [target_at("2027-01-05T22:00", dec=dec, name=f"at {dec}") for dec in (29, 0, -70)]
    observer = Observer(TEIDE)
    solved, sampled = (
        tp.find_events(stars, observer, start="2027-01-05", constraints=[kind(40 * u.deg)], require="none").to_table()
        for kind in (AltitudeConstraint, OwnAltitude)
    )
    assert solved["transit_fraction"][0] == 1
    assert solved["transit_fraction"][2] == 0
    assert list(sampled["window_fraction"]) == pytest.approx(list(solved["window_fraction"]), abs=3e-4)
    assert not any("cache" in name for name in vars(observer))


def test_a_users_constraint_holds_between_the_contacts():
    plan = tp.find_events(
        target_at(MIDNIGHT), "teide", start="2027-01-05", constraints=[NotAtHalfPast()], require="partial"
    )
    assert plan.to_table()["transit_fraction"][0] == pytest.approx(110 / 120, abs=5e-4)
    assert tp.find_events(target_at(MIDNIGHT), "teide", start="2027-01-05", constraints=NotAtHalfPast()).ruled_out == {
        "NotAtHalfPast": 1
    }


def test_2035_is_quiet_and_leaves_astropy_alone():
    before = iers.conf.auto_download, iers.conf.auto_max_age, iers.conf.iers_degraded_accuracy
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        star = target_at("2035-01-06T00:30", period=500)
        plan = tp.find_events(
            star, "teide", start="2035-01-05", constraints=[OwnAltitude(30 * u.deg)], baseline=1 * u.h
        )
        table, schedule = plan.to_table(), plan.to_schedule()
    assert table["mid_utc"][0].unix == pytest.approx(seconds("2035-01-06T00:30Z"), abs=0.01)
    assert len(schedule.observing_blocks) == 1
    assert before == (iers.conf.auto_download, iers.conf.auto_max_age, iers.conf.iers_degraded_accuracy)


def test_times_and_quantities_as_arguments():
    start = Time("2027-01-05T12:00", scale="tt")
    table = tp.find_events(
        target_at(MIDNIGHT), TEIDE, start=start, end=start + 1 * u.day, min_altitude=0.5 * u.rad
    ).to_table()
    assert table["sigma_minutes"][0].to_value(u.day) == pytest.approx(1e-4)
    assert table["mid_bjd_tdb"][0] == pytest.approx(bjd_of(MIDNIGHT, 97.6, 29.7), abs=1e-9)
    with pytest.raises(tp.InputError, match="min_altitude"):
        tp.find_events(min_altitud=3)


def test_chunks_change_nothing(monkeypatch, cli):
    command = (
        "windows --site teide --site sso --start 2027-01-05 --nights 4 --events both --require partial --format csv"
    )
    whole = cli(command).out
    monkeypatch.setattr(finder, "_EVENTS_PER_CHUNK", 400)
    assert cli(command).out == whole
    assert len(whole.splitlines()) > 100


@needs_posix("time.tzset")
def test_the_computers_zone_is_ignored(cli, monkeypatch):
    outputs = []
    for zone in ("Pacific/Auckland", "America/Denver"):
        with monkeypatch.context() as patch:
            patch.setenv("TZ", zone)
            time.tzset()
            outputs.append(cli("windows --site teide --start 2027-01-05T20:00").out)
    time.tzset()
    assert outputs[0] == outputs[1]


def test_warnings_are_summed_up(cli, file):
    unknown = tp.Ephemeris(2461000.5, 3.0)
    star = replace(target_at(MIDNIGHT), ephemeris=unknown)
    result = cli("windows", file(*(replace(star, name=f"T{i}") for i in range(50))), NIGHT)
    assert len(result.err.splitlines()) == 1
    assert "50 targets" in result.err
