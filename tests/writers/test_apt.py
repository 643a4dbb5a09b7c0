"""Phase ranges for JWST, as its proposal tool takes them."""

import json
import re
from dataclasses import replace
from datetime import datetime, timedelta
from fractions import Fraction

import astropy.units as u
import pytest
from astropy.coordinates import get_sun
from astropy.time import Time
from helpers import target_at
from sample_night import written

import transitplan as tp


def test_jwst_agrees_with_exoctk(cli, write):
    entry = "{name: W, ra: 24.354, dec: -45.678, duration: 2.14368 h, ephemeris: {epoch: 2458374.1, period: 0.94124, "
    asked = (
        write("t.yaml", entry + "epoch_error: 2 min, period_error: 0}}"),
        "--site jwst --start 2027-01-01 --nights 365",
    )
    plain, wide = (cli("windows", *asked, f"--sigma {n} --format json").json["events"] for n in (0, 3))
    assert plain[0]["phase_min"] == pytest.approx(0.8276351763, abs=1e-9)
    assert plain[0]["phase_max"] == pytest.approx(0.8719030215, abs=1e-9)
    assert plain[0]["hours_on_target"] == pytest.approx(0.75 + 2 * 2.14368 + 1, abs=1e-5)
    assert wide[0]["hours_on_target"] - plain[0]["hours_on_target"] == pytest.approx(0.2, abs=1e-5)
    with tp.offline():
        [target], times = tp.read_targets("t.yaml"), Time([one["mid_utc"] for one in plain])
        angles = get_sun(times).separation(target.coord, origin_mismatch="ignore").deg
        hjd = times[0] + times[0].light_travel_time(
            target.coord, "heliocentric", tp.get_site("teide").observer.location
        )
    assert angles.min() == pytest.approx(85.5, abs=0.6)
    assert 100 < len(plain) < 300
    assert angles.max() < 135
    assert abs(hjd.utc.jd - plain[0]["zero_phase_hjd"]) * u.d < 0.1 * u.s
    assert "Phase range       0.8276351 to 0.8719031" in cli("windows", *asked, "--sigma 0 --format apt").out
    assert "no horizon" in cli("windows", *asked, "--twilight civil").err


def test_jwst_follows_a_changing_period():
    event = tp.find_events(None, "jwst", target="WASP-12 b", start="2027-03-20", nights=1)[0]
    ephemeris = tp.read_targets(target="WASP-12 b")[0].ephemeris
    then = ephemeris.period + (event["cycle"] - ephemeris.cycle) * ephemeris.period_change
    assert event["apt_period_days"] == pytest.approx(then, abs=2e-9)


def test_apt_gets_dates_even_for_a_visit_longer_than_the_orbit(cli):
    asked = "--site jwst --start 2027-03-01 --nights 3 --events both --format apt"
    text = cli("windows --target", ["HAT-P-56 b"], asked).out
    assert text.count("Between dates") == 2
    assert text.count("longer than the orbit") == 1


# Near the pole of the ecliptic, JWST can always see it.
POLAR = target_at("2027-03-01T12:00", 270, 66.5, hours=3, period=4.0, error=5 / 1440, name="Polar b", eccentricity=0.0)


def visits(target=POLAR, start="2027-02-28T18:00", **options):
    return tp.find_events(target, "jwst", start=start, nights=1, **options)


def phases(plan, folder):
    [event] = json.loads(written(plan, folder / "e.json"))["events"]
    return event


@pytest.mark.parametrize(("hours", "baseline"), [(3, 1.5), (1, 1)])
@pytest.mark.parametrize("sigmas", [0, 3])
def test_sigma_starts_the_visit_earlier_and_ends_it_later(tmp_path, hours, baseline, sigmas):
    event = phases(visits(replace(POLAR, duration_days=hours / 24), sigma=sigmas), tmp_path)
    margin = sigmas * 5 / 60
    latest = 0.75 + baseline + hours / 2 + margin  # hours before mid-transit
    assert event["phase_max"] == pytest.approx(1 - latest / 96, abs=1e-9)
    assert event["phase_min"] == pytest.approx(1 - (latest + 1) / 96, abs=1e-9)
    # The earliest start still has a whole baseline after a late egress.
    assert event["hours_on_target"] == pytest.approx(latest + 1 + hours / 2 + margin + baseline)
    assert event["apt_period_days"] == 4


def test_a_secondarys_phases_count_from_the_transit_before_it(tmp_path):
    plan = visits(replace(POLAR, secondary_phase=0.55), "2027-03-03T00:00", events="secondary", sigma=0)
    assert phases(plan, tmp_path)["phase_max"] == pytest.approx(0.55 - 3.75 / 96, abs=1e-9)
    assert f"(BJD_TDB {POLAR.ephemeris.epoch:.6f})" in written(plan, tmp_path / "apt.txt", "apt")


def test_every_line_for_apt(tmp_path):
    lines = written(visits(), tmp_path / "apt.txt", "apt").splitlines()
    with tp.offline():
        mid = Time("2027-03-01T12:00", location=tp.get_site("teide").observer.location)
        hjd = (mid + mid.light_travel_time(POLAR.coord, "heliocentric")).utc.jd
    assert lines[0] == "Polar b, transit at 2027-03-01 12:00 UTC, σ 5.0 min"
    assert lines[1] == "  Period            4.00000000 days"
    assert float(lines[2].split()[3]) == pytest.approx(hjd, abs=2e-6, rel=0)
    assert lines[2].endswith(f"(BJD_TDB {POLAR.ephemeris.epoch:.6f})")
    assert lines[3] == "  Phase range       0.9479166 to 0.9583334"  # 1 - 5 / 96 and 1 - 4 / 96
    assert lines[4] == "  Time on target    8.25 h"
    assert lines[6] == ""
    # The dates are half a period to each side, so they allow no other transit.
    first, last = (datetime.strptime(word, "%d-%b-%Y:%H:%M") for word in lines[5].split()[2::2])
    assert abs(first - datetime(2027, 2, 27, 12)) <= timedelta(minutes=1)
    assert abs(last - datetime(2027, 3, 3, 12)) <= timedelta(minutes=1)


def test_the_range_as_it_is_written_is_never_under_an_hour(tmp_path):
    periods = [0.31 * 1.19**n for n in range(40)] + [1 / 2.4, 25 / 6, 125 / 3]  # the last give round phases
    targets = [replace(POLAR, name=f"P{p}", ephemeris=replace(POLAR.ephemeris, period=p)) for p in periods]
    plan = visits(targets, sigma=0)
    text = written(plan, tmp_path / "apt.txt", "apt")
    typed = re.findall(r"Period +(\S+) days\n.*\n +Phase range +(\S+) to (\S+)", text)
    events = json.loads(written(plan, tmp_path / "e.json"), parse_float=str)["events"]
    stored = [(event["apt_period_days"], event["phase_min"], event["phase_max"]) for event in events]
    assert len(typed) >= len(periods)
    for period, first, last in typed + stored:
        seconds = (Fraction(last) - Fraction(first)) * Fraction(period) * 86400
        assert 3600 < seconds < 3600 + 0.03 * float(period)


def test_what_apt_cannot_be_given(tmp_path):
    text = written(visits(replace(POLAR, duration_days=None)), tmp_path / "apt.txt", "apt")
    assert "no range of phases" in text
    assert "Phase range" not in text
    with pytest.raises(tp.InputError, match="is for JWST"):
        tp.find_events(POLAR, "teide").write(tmp_path / "apt.txt", "apt")
    with pytest.raises(tp.InputError, match="JWST makes its own schedule"):
        visits().schedule()


def test_the_time_scale_is_explained_only_under_some_events(tmp_path):
    assert "The zero phase is HJD_UTC." in written(visits(), tmp_path / "apt.txt", "apt")
    assert "zero phase" not in written(visits(start="2027-03-02T12:00"), tmp_path / "apt.txt", "apt")


def test_a_visit_of_over_half_an_orbit_has_a_quarter_of_one_to_spare_on_each_side(tmp_path):
    """Half of the visit is 4 h 7.5 min, and a quarter of the orbit is 3 h."""
    quick = target_at("2027-03-01T12:01", 270, 66.5, hours=3, period=0.5, error=5 / 1440)
    text = written(visits(quick), tmp_path / "apt.txt", "apt")
    assert "01-MAR-2027:04:53 and 01-MAR-2027:19:08" in text.split("transit at 2027-03-01 12:01 UTC")[1]


@pytest.mark.parametrize(("sigma_hours", "is_noted"), [(60, False), (65, True)])
def test_a_phase_below_minus_one_is_noted(tmp_path, sigma_hours, is_noted):
    """The earliest start is 4.75 h and 3σ before phase 1, and two orbits last for 192 h."""
    lost = replace(POLAR, ephemeris=replace(POLAR.ephemeris, epoch_error=sigma_hours / 24))
    text = written(visits(lost, require="none"), tmp_path / "apt.txt", "apt")
    assert "Phase range" in text
    assert ("over a period before" in text) == is_noted
