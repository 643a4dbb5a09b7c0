import astropy.units as u
import numpy as np
import pytest
from helpers import covariance_of_run, exact_sigma
from hypothesis import given
from hypothesis import strategies as st

import transitplan as tp
from transitplan import formulas as f
from transitplan.ephemeris import orbit


def test_published_values():
    published = [2, 0.5, 0.2, 0.1, 0.05714, 0.03571, 0.02381]
    assert f.period_coefficient(np.arange(2, 9)) == pytest.approx(published, abs=5e-6)
    assert f.period_coefficient(171) == pytest.approx(2.40e-6, abs=5e-9)
    assert f.period_error(0.0104 * u.day, 171).to_value(u.day) == pytest.approx(16.1e-6, abs=5e-8)
    assert f.period_error(1, 10) == pytest.approx(0.1101, abs=5e-5)


@pytest.mark.parametrize("n", [2, 3, 4, 10, 101, 1000])
def test_against_least_squares(n):
    covariance = covariance_of_run(np.arange(n), 0.3)
    first, period, centre = exact_sigma(covariance, 0), covariance[1, 1] ** 0.5, exact_sigma(covariance, (n - 1) / 2)
    assert f.first_epoch_error(0.3, n) == pytest.approx(first)
    assert f.period_error(0.3, n) == pytest.approx(period)
    assert f.central_epoch_error(0.3, n) == pytest.approx(centre)
    assert f.first_to_central_error(first, period, n) == pytest.approx(centre)
    assert f.implied_timing_error(centre, n) == pytest.approx(0.3)
    assert f.central_epoch(5.0, 2.0, n) == pytest.approx(np.mean(5 + 2 * np.arange(n)))
    for cycle in (-40, 0, 3 * n):
        assert f.prediction_error(centre, period, cycle - (n - 1) / 2) == pytest.approx(exact_sigma(covariance, cycle))


@pytest.mark.parametrize("n", [3, 10, 100, 1000])
def test_against_the_papers_simulation(n):
    times = np.random.default_rng(n).normal(size=(n, 10_000))
    (period, first), chi2, *_ = np.polyfit(np.arange(n), times, 1, full=True)
    assert period.std() == pytest.approx(f.period_error(1, n), rel=0.025)
    assert first.std() == pytest.approx(f.first_epoch_error(1, n), rel=0.025)
    assert times.mean(axis=0).std() == pytest.approx(f.central_epoch_error(1, n), rel=0.025)
    predicted = f.prediction_error(f.central_epoch_error(1, n), f.period_error(1, n), 2 * n - (n - 1) / 2)
    assert (first + 2 * n * period).std() == pytest.approx(predicted, rel=0.025)
    assert f.reduced_chi2(chi2.mean(), n) == pytest.approx(1, rel=0.05)


@pytest.mark.parametrize(
    ("n", "cycle", "naive", "from_end"),
    [
        (10, 10, 1.827, 0.860),
        (10, 15, 1.463, 0.672),
        (100, 100, 1.981, 0.985),
        (100, 150, 1.536, 0.727),
        (100, 500, 1.115, 0.895),
    ],
)
def test_the_two_shortcuts(n, cycle, naive, from_end):
    exact, errors = (
        exact_sigma(covariance_of_run(np.arange(n), 1), cycle),
        (f.first_epoch_error(1, n), f.period_error(1, n)),
    )
    assert f.naive_prediction_error(*errors, cycle) / exact == pytest.approx(naive, abs=6e-4)
    assert f.from_end_prediction_error(*errors, cycle, n) / exact == pytest.approx(from_end, abs=6e-4)


def test_impossible_arguments_are_refused():
    with pytest.raises(tp.InputError, match="at least 2"):
        f.period_coefficient(1)
    with pytest.raises(tp.InputError, match="too small"):
        f.first_to_central_error(1e-5, 1e-5, 100)


@given(st.integers(2, 2000), st.floats(0.05, 500), st.integers(-5000, 5000))
def test_normalizing_is_exact_and_settles(n, period, cycle):
    covariance = covariance_of_run(np.arange(n), 1e-3)
    first = tp.Ephemeris(2455000.5, period, *np.sqrt(np.diag(covariance)), form="first", n_transits=n)
    central = first.normalized()
    assert central.form == "central"
    assert central.flags == ()
    assert abs(central.cycle - (n - 1) / 2) <= 0.5
    assert central.time(cycle) == pytest.approx(2455000.5 + cycle * period, abs=2e-9)
    assert central.sigma(cycle) == pytest.approx(exact_sigma(covariance, cycle), rel=1e-6)
    assert central.normalized() == central


@pytest.mark.parametrize(
    ("given", "flags"),
    [
        ({"form": "unknown", "n_transits": 10}, ("form_unknown",)),
        ({"form": "first"}, ("form_unknown",)),
        ({"form": "first", "n_transits": 5000}, ("inconsistent_errors", "form_unknown")),
    ],
)
def test_an_unknown_centre_keeps_the_quoted_errors(given, flags):
    ephemeris = tp.Ephemeris(2455000.5, 2.0, 3e-4, 4e-6, **given).normalized()
    assert ephemeris.form != "central"
    assert ephemeris.flags == flags
    assert ephemeris.sigma(100) == pytest.approx(5e-4)


def test_a_missing_error_is_not_zero():
    ephemeris = tp.Ephemeris(2455000.5, 2.0, 3e-4, form="central")
    assert np.isnan(ephemeris.sigma(3))
    assert ephemeris.flags == ("no_errors",)


@given(st.floats(0, 0.95), st.floats(0, 360))
def test_secondary_phase_is_the_swept_area(eccentricity, omega):
    def area(start, sweep):
        anomaly = np.radians(np.linspace(start, start + sweep, 20_001))
        return np.trapezoid((1 + eccentricity * np.cos(anomaly)) ** -2, anomaly)

    assert orbit.secondary_phase(eccentricity, omega) == pytest.approx(area(90 - omega, 180) / area(0, 360), abs=1e-6)


def test_the_earth_would_transit_for_13_hours():
    assert orbit.transit_duration(365.25, orbit.scaled_axis(365.25, 1), 0.00917, 0) * 24 == pytest.approx(
        13.1, abs=0.05
    )


@pytest.mark.parametrize(
    ("formula", "arguments", "least"),
    [
        (f.period_error, [0.3], 2),
        (f.first_epoch_error, [0.3], 2),
        (f.central_epoch, [5.0, 2.0], 1),
        (f.central_epoch_error, [0.3], 1),
        (f.implied_timing_error, [0.3], 1),
        (f.first_to_central_error, [5.0, 2.0], 2),
        (f.from_end_prediction_error, [3.0, 0.04, 110], 2),
        (f.reduced_chi2, [16.0], 3),
    ],
)
def test_the_shortest_run_of_each_formula(formula, arguments, least):
    assert formula(*arguments, least) > 0
    with pytest.raises(tp.InputError, match=f"at least {least} timings, not {least - 1}"):
        formula(*arguments, np.array([5, least - 1]))


def test_one_contradiction_among_several_pairs_of_errors_is_refused():
    assert f.first_to_central_error(np.array([0.5, 0.41]), 0.2, 5) == pytest.approx([0.3, 0.09])
    with pytest.raises(tp.InputError, match="too small"):
        f.first_to_central_error(np.array([0.5, 0.39]), 0.2, 5)


def test_an_even_run_keeps_the_covariance_of_half_a_cycle():
    """Its centre is at cycle 4.5, and the central epoch's variance is 5² − (4.5 × 0.8)² = 12.04, in 10⁻⁸ d²."""
    central = tp.Ephemeris(2455000.5, 2.0, 5e-4, 0.8e-4, form="first", n_transits=10).normalized()
    assert central.cycle == 4
    assert central.epoch_error == pytest.approx(np.sqrt(12.04 + 0.4**2) * 1e-4)
    assert central.covariance == pytest.approx(-0.5 * 0.64e-8, abs=1e-16)
    assert central.cycles_to_centre == pytest.approx(0.5)


def test_with_no_error_of_the_epoch_sigma_is_that_of_the_period_alone():
    ephemeris = tp.Ephemeris(2455000.5, 2.0, None, 4e-6, form="central")
    assert ephemeris.sigma(100) == pytest.approx(4e-4)
    assert ephemeris.central_variance == 0
