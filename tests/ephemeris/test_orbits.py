"""Eclipses of eccentric orbits, against a planet that is moved along its ellipse in small steps."""

from dataclasses import replace

import astropy.units as u
import numpy as np
import pytest
from astropy import constants
from helpers import target_at

import transitplan as tp
from transitplan.ephemeris import orbit
from transitplan.ephemeris.secondary import expected_phase


def eclipses(eccentricity, omega, axis=40.0, ratio=0.1, impact=0.0):
    """Return how long the transit and the secondary last, in periods. Lengths are in stellar radii."""
    anomaly = np.linspace(0, 2 * np.pi, 400_000, endpoint=False)
    distance = axis * (1 - eccentricity**2) / (1 + eccentricity * np.cos(anomaly))
    time = distance**2 / np.sum(distance**2)  # Kepler's second law
    towards_us = distance * np.sin(anomaly + np.radians(omega))
    overlaps = np.hypot(distance * np.cos(anomaly + np.radians(omega)), towards_us * impact / axis) < 1 + ratio
    return time[overlaps & (towards_us > 0)].sum(), time[overlaps & (towards_us < 0)].sum()


@pytest.mark.parametrize(("eccentricity", "omega"), [(0.3, 90), (0.4, 230), (0.2, 0)])
def test_how_long_the_eclipses_last(eccentricity, omega):
    transit, secondary = eclipses(eccentricity, omega)
    assert orbit.transit_duration(5.0, 40, 0.1, 0, eccentricity, omega) == pytest.approx(5 * transit, rel=0.003)
    target = target_at("2027-01-06T00:30", hours=2.0, eccentricity=eccentricity, omega_deg=float(omega))
    [event] = tp.find_events(target, start="2027-01-05", nights=10, events="secondary").to_table()
    hours = (event["egress_utc"] - event["ingress_utc"]).to_value(u.h)
    assert hours == pytest.approx(2 * secondary / transit, rel=0.003)


def test_a_chord_off_the_centre_is_shorter():
    assert orbit.transit_duration(1.0, 3, 0.2, 0.9) == pytest.approx(eclipses(0, 0, 3, 0.2, 0.9)[0], rel=1e-3)
    assert orbit.transit_duration(1.0, 3, 0.2, 1.21) is None
    assert orbit.transit_duration(1.0, 1.15, 0.2, 0) is None
    assert orbit.transit_duration(1.0, 1.25, 0.2, 0) == pytest.approx(np.arcsin(1.2 / 1.25) / np.pi)


def test_a_secondarys_own_duration_and_depth_win():
    target = target_at("2027-01-06T00:30", depth_ppt=10, secondary_depth_ppt=0.5, secondary_duration_days=0.125)
    plan = tp.find_events(replace(target, duration_days=None, eccentricity=0.0), start="2027-01-05", events="both")
    primary, secondary = plan.to_table()
    assert float(secondary["egress_utc"].jd - secondary["ingress_utc"].jd) == pytest.approx(0.125)
    assert secondary["depth_ppt"] == 0.5
    assert secondary["flags"] == ""
    assert primary["flags"] == "no_duration"


def test_the_suns_figures_are_astropys():
    assert pytest.approx(constants.R_sun.to_value(u.au), rel=1e-5) == orbit.SOLAR_RADIUS_AU
    density = constants.M_sun / (4 / 3 * np.pi * constants.R_sun**3)
    assert pytest.approx(density.cgs.value, rel=1e-4) == orbit.SOLAR_DENSITY
    assert pytest.approx(np.log10((constants.GM_sun / constants.R_sun**2).cgs.value), abs=1e-4) == orbit.SOLAR_LOGG
    assert orbit.solar_duration(365.25 / 8) == pytest.approx(6.5 / 24)
    assert orbit.scaled_axis(365.25 / 8, 27) == pytest.approx(215.03 * 3 / 4, rel=1e-4)


def test_the_usual_eccentricity():
    assert [orbit.usual_eccentricity(days) for days in (3.5, 8, 100)] == pytest.approx([0.03, 0.1, 0.2], abs=0.003)


@pytest.mark.parametrize(("error", "omega_error"), [(0.02, 0), (0, 30), (0.02, 60), (0.06, 10), (0.03, 1000)])
def test_the_error_of_the_phase_against_a_simulation(error, omega_error):
    rng = np.random.default_rng(0)
    sizes, omegas = rng.normal(0.05, error, 100_000), np.radians(rng.normal(40, omega_error, 100_000))
    misses = 2 / np.pi * (sizes * np.cos(omegas) - 0.05 * np.cos(np.radians(40)))
    found = orbit.secondary_phase_error(0.05, 40, error, omega_error)
    assert found == pytest.approx(np.sqrt(np.mean(misses**2)), rel=0.01)


def test_a_catalogues_orbit_with_no_errors_is_doubted():
    """Its eccentricity is taken as good to a half, and its ω to 30°. One that was typed is believed."""
    typed, listed = (expected_phase((None, None), (0.1, None), (40, None), 5.0, flag) for flag in (False, True))
    assert typed.error == 0
    assert not typed.is_assumed
    assert listed.error == orbit.secondary_phase_error(0.1, 40, 0.05, 30)
    assert listed.is_assumed

    measured = expected_phase((0.52, None), (0.1, None), (40, None), 5.0, True)
    assert measured.value == 0.52
    assert measured.error == 0
    assert not measured.is_assumed


def phase_of(eccentricity, omega):
    """In closed form: between the conjunctions the eccentric anomaly grows by π + 2 arctan(e cos ω / √(1 − e²))."""
    swept = np.pi + 2 * np.arctan(eccentricity * np.cos(np.radians(omega)) / np.sqrt(1 - eccentricity**2))
    return (swept - np.sin(swept)) / (2 * np.pi)


@pytest.mark.parametrize(("eccentricity", "omega"), [(0.3, 40), (0.8, 200)])
def test_the_phase_of_the_secondary_in_closed_form(eccentricity, omega):
    assert orbit.secondary_phase(eccentricity, omega) == pytest.approx(phase_of(eccentricity, omega))


@pytest.mark.parametrize(
    ("eccentricity", "omega", "size"), [((0.3, 0.4), None, 0.5), ((0.0, 0.2), 40, 0.2), ((0.9, 0.6), None, 0.99)]
)
def test_with_no_direction_the_secondary_is_as_likely_to_be_early_as_late(eccentricity, omega, size):
    """The eccentricity and its error add up, to a closed orbit at most, and cos ω has a mean square of a half."""
    phase = expected_phase((None, None), eccentricity, (omega, None), 5.0, False)
    assert phase.value == 0.5
    assert phase.error == pytest.approx((phase_of(size, 0) - 0.5) / np.sqrt(2))
    assert phase.is_assumed


def test_an_eccentricity_whose_error_reaches_past_one_still_gives_the_phase_an_error():
    sizes = np.clip(np.random.default_rng(0).normal(0.3, 0.4, 20_000), -0.99, 0.99)
    misses = phase_of(sizes, 20) - phase_of(0.3, 20)
    assert orbit.secondary_phase_error(0.3, 20, 0.4, 0) == pytest.approx(np.sqrt(np.mean(misses**2)), rel=0.03)


def test_with_no_omega_the_transit_is_midway_between_periastron_and_apastron():
    """There the planet is 1 / √(1 − e²) times as fast across our line of sight as on a circle."""
    circular = orbit.transit_duration(5.0, 40, 0.1, 0.3)
    assert orbit.transit_duration(5.0, 40, 0.1, 0.3, 0.6) == pytest.approx(0.8 * circular)


@pytest.mark.parametrize("omega_error", [160, 220, 290])
def test_an_omega_that_is_in_doubt_by_half_a_turn_may_be_anything(omega_error):
    """For a small e the phase is 1/2 + (2 / π) e cos ω, and over a whole turn cos² ω has a mean of 1/2."""
    expected = 2 / np.pi * 0.1 * np.sqrt(0.5 + np.cos(np.radians(40)) ** 2)
    assert orbit.secondary_phase_error(0.1, 40, 0, omega_error) == pytest.approx(expected, rel=0.02)
