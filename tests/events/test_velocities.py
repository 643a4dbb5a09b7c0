"""The barycentric velocity and the telluric offset, against astropy."""

from dataclasses import replace

import numpy as np
import pytest
from astropy.coordinates import EarthLocation
from astropy.time import Time
from helpers import TEIDE, target_at
from sample_night import MID, SAMPLE, plan_of

import transitplan as tp

MOVING = replace(SAMPLE, systemic_velocity_kms=-12.3)


def by_astropy(target, when, location=TEIDE):
    with tp.offline():
        return target.coord.radial_velocity_correction(obstime=Time(when), location=location).to_value("km/s")


def middles(table):
    return Time((table["observe_start_utc"].jd + table["observe_end_utc"].jd) / 2, format="jd")


@pytest.mark.parametrize(("ra", "dec"), [(120.3, -5.7), (270.0, 66.6), (0.0, 0.0)])
@pytest.mark.parametrize("options", [{"require": "partial"}, {"events": "0.1-0.4"}])
def test_through_a_year_both_are_astropys_at_the_middle_of_the_observed_time(ra, dec, options):
    target = target_at(MID, ra, dec, hours=5, period=3.3, systemic_velocity_kms=-12.3, secondary_phase=0.5)
    table = plan_of(target, nights=365, velocities=True, **options).to_table()
    expected = by_astropy(target, middles(table))

    assert len(table) > 20
    assert table["barycentric_velocity_kms"].to_value("km/s") == pytest.approx(expected, abs=0.002)
    assert table["telluric_offset_kms"].to_value("km/s") == pytest.approx(-12.3 - expected, abs=0.002)


def test_with_no_site_it_is_the_geocentres_at_mid_time():
    [row] = plan_of(MOVING, None, velocities=True)
    beside_the_geocentre = EarthLocation.from_geocentric(0, 0, 6357, unit="km")  # the pole, which does not turn
    assert row["barycentric_velocity_kms"].value == pytest.approx(
        by_astropy(MOVING, MID, beside_the_geocentre), abs=2e-3
    )


@pytest.mark.parametrize(("offset", "is_listed"), [(5.1, True), (-5.1, True), (4.9, False), (-4.9, False)])
@pytest.mark.parametrize("events", ["primary", "0.99-0.01"])
def test_the_limit_is_on_the_size_of_the_offset(offset, is_listed, events):
    target = replace(SAMPLE, systemic_velocity_kms=float(by_astropy(SAMPLE, MID)) + offset)
    plan = plan_of(target, min_telluric_offset="5 km/s", events=events)
    assert len(plan) == is_listed
    assert plan.ruled_out == ({} if is_listed else {"a telluric offset under 5 km/s": 1})


def test_an_unknown_velocity_passes_with_a_warning():
    with pytest.warns(
        tp.TransitplanWarning, match="1 target with no systemic_velocity passed .*Sample b.*update planets.*import"
    ):
        [row] = plan_of(min_telluric_offset=500)
    assert np.isnan(row["telluric_offset_kms"])
    assert row["barycentric_velocity_kms"].value == pytest.approx(by_astropy(SAMPLE, MID), abs=0.002)


def test_the_columns_come_last_and_only_when_asked_for():
    usual = plan_of(MOVING).to_table().colnames
    asked = plan_of(MOVING, velocities=True).to_table().colnames
    assert asked == [*usual, "barycentric_velocity_kms", "telluric_offset_kms"]


def test_a_block_that_granted_time_cuts_has_the_velocity_of_its_own_middle(write):
    granted = write("nights.yaml", "teide:\n  - 2027-01-18 20:00-00:00\n")
    table = plan_of(MOVING, velocities=True, require="partial", timezone=None).schedule(available=granted).to_table()
    assert table["barycentric_velocity_kms"].value == pytest.approx([by_astropy(MOVING, "2027-01-18T23:23")], abs=0.002)


@pytest.mark.parametrize(("word", "is_known"), [("yes", True), ("false", False)])
def test_one_site_file_may_ask_for_them(events, write, word, is_known):
    site = write("site.yaml", f"latitude: 28\nlongitude: -16\nconstraints:\n  velocities: {word}\n")
    rows = events("--site teide --site", site, "--start 2027-01-18 --nights 1")
    assert {row["site"] for row in rows if row.get("barycentric_velocity_kms") is not None} == (
        {"site"} if is_known else set()
    )


def test_jwst_has_none():
    with pytest.raises(tp.InputError, match="takes no velocities"):
        plan_of(MOVING, "jwst", velocities=True)


def test_blocks_that_are_weeks_apart_have_their_own_velocities(write):
    target = target_at(MID, period=20, systemic_velocity_kms=-12.3)
    granted = write("nights.yaml", "teide:\n  - 2027-01-18 20:00-00:30\n  - 2027-02-07 20:00-00:30\n")
    plan = plan_of(target, nights=21, velocities=True, require="partial", timezone=None, min_moon_separation=0)
    table = plan.schedule(available=granted).to_table()
    assert len(table) == 2
    assert table["barycentric_velocity_kms"].value == pytest.approx(by_astropy(target, middles(table)), abs=0.002)


def test_the_velocities_have_the_three_decimals_that_they_are_written_with():
    [event] = plan_of(MOVING, velocities=True)._listing.records()
    assert event.barycentric_velocity_kms == round(event.barycentric_velocity_kms, 3)
    assert event.telluric_offset_kms == round(event.telluric_offset_kms, 3)
