"""Errors with their covariances, against plain matrix algebra."""

from dataclasses import replace

import numpy as np
import pytest

import transitplan as tp
from transitplan.ephemeris.sigma import Uncertainty
from transitplan.stars.target import checksum_of


def design(cycles):
    cycles = np.atleast_1d(cycles).astype(float)
    return np.column_stack([np.ones(len(cycles)), cycles, cycles**2 / 2])


def fitted_to(cycles, sigma=1e-3):
    """Return the covariance of the epoch at cycle 0, the period and dP/dE."""
    return np.linalg.inv(design(cycles).T @ design(cycles)) * sigma**2


def sigma_of(matrix, cycles):
    return np.sqrt(np.einsum("ij,jk,ik->i", design(cycles), matrix, design(cycles)))


LOPSIDED = fitted_to([20, 21, 25, 60, 100, 101, 102, 300])
QUADRATIC = tp.Ephemeris(
    2459000.5,
    2.0,
    *np.sqrt(LOPSIDED.diagonal()[:2]),
    covariance=LOPSIDED[0, 1],
    form="first",
    period_change=-3e-7,
    period_change_error=LOPSIDED[2, 2] ** 0.5,
    epoch_change_covariance=LOPSIDED[0, 2],
    period_change_covariance=LOPSIDED[1, 2],
)
CYCLES = np.array([-400, 0, 77, 350, 2000])


def test_two_transits_share_their_errors():
    uncertainty = QUADRATIC.uncertainty
    assert uncertainty.matrix == pytest.approx(LOPSIDED, rel=1e-12, abs=0)
    expected = design(CYCLES) @ LOPSIDED @ design(CYCLES).T
    assert uncertainty.covariance(CYCLES[:, None], CYCLES) == pytest.approx(expected, rel=1e-9, abs=0)


def test_a_line_has_no_errors_of_a_curve():
    assert Uncertainty(4.0, 0.5, 1.0).covariance(2, 3) == 4 + 5 * 0.5 + 6
    assert Uncertainty(4.0, 0.5, 1.0).sigma(3) == 4


@pytest.mark.parametrize("moved", [QUADRATIC, QUADRATIC.requoted(500), QUADRATIC.requoted(-30), QUADRATIC.normalized()])
def test_quoting_a_quadratic_at_another_transit_changes_nothing(moved):
    times = 2459000.5 + 2 * CYCLES - 3e-7 * CYCLES**2 / 2
    assert moved.time(CYCLES) == pytest.approx(times, abs=2e-9, rel=0)
    assert moved.cycle_at(times) == pytest.approx(CYCLES, abs=1e-8)
    assert moved.sigma(CYCLES) == pytest.approx(sigma_of(LOPSIDED, CYCLES), rel=1e-8)


def test_a_quadratics_centre_is_the_mean_of_its_timings():
    assert QUADRATIC.cycles_to_centre == pytest.approx(729 / 8)
    assert QUADRATIC.normalized().cycle == 91
    assert QUADRATIC.central_variance == pytest.approx(sigma_of(LOPSIDED, 729 / 8)[0] ** 2)


@pytest.mark.parametrize("n", [3, 200])
def test_a_quadratic_of_a_continuous_run_gets_its_covariances(n):
    run = fitted_to(np.arange(n))
    epoch, period, change = np.sqrt(run.diagonal())
    quoted = tp.Ephemeris(
        2459000.5, 2.0, epoch, period, form="first", n_transits=n, period_change=1e-7, period_change_error=change
    )
    assert quoted.normalized().sigma(CYCLES) == pytest.approx(sigma_of(run, CYCLES), rel=1e-6)


@pytest.mark.parametrize("change_error", [1e-9, 1e-6])
def test_a_change_from_elsewhere_is_independent_of_the_run(change_error):
    run = np.zeros((3, 3))
    run[:2, :2], run[2, 2] = (
        np.linalg.inv(design(range(200))[:, :2].T @ design(range(200))[:, :2]) * 1e-6,
        change_error**2,
    )
    quoted = tp.Ephemeris(
        2459000.5, 2.0, *np.sqrt(run.diagonal()[:2]), form="first", n_transits=200, period_change_error=change_error
    )
    assert quoted.normalized().sigma(CYCLES) == pytest.approx(sigma_of(run, CYCLES), rel=1e-6)


def test_a_catalogues_errors_are_scaled_and_wander_from_the_centre():
    """The wander is a quarter of a minute a year."""
    wander = 0.25 / 1440 / 365.25 * 2.0 * (CYCLES - 729 / 8)
    widened = replace(QUADRATIC, calibration="multi", scatter=1e-3)
    assert widened.sigma(CYCLES) == pytest.approx(np.hypot(2 * sigma_of(LOPSIDED, CYCLES), wander), rel=1e-8)
    assert widened.uncertainty.jitter == pytest.approx(1e-6)


def test_timed_secondaries_share_errors_with_the_transits():
    rng = np.random.default_rng(0)
    cycles = np.sort(rng.choice(2000, 30, replace=False)) + np.append(np.zeros(20), np.full(10, 0.5))
    is_secondary = cycles % 1 != 0
    rows = np.column_stack([design(cycles - 1000), is_secondary])
    matrix = np.linalg.inv(rows.T @ rows) * 1e-6
    ephemeris = tp.Ephemeris(
        2459000.5, 2.0, *np.sqrt(matrix.diagonal()[:2]), covariance=matrix[0, 1], period_change=1e-8,
        period_change_error=matrix[2, 2] ** 0.5, epoch_change_covariance=matrix[0, 2],
        period_change_covariance=matrix[1, 2], secondary_covariances=tuple(matrix[3, :3]), form="central",
    )  # fmt: skip
    target = tp.Target("B", 1, 2, ephemeris, secondary_phase=0.5, secondary_phase_error=matrix[3, 3] ** 0.5 / 2)
    sealed = replace(target, ephemeris=replace(target.ephemeris, checksum=checksum_of(target)))
    later = np.column_stack([design(CYCLES + 0.5), np.ones(len(CYCLES))])
    assert sealed.sigma(CYCLES, "secondary") == pytest.approx(np.sqrt(np.diag(later @ matrix @ later.T)), rel=1e-5)
    # Once the ephemeris is edited, the covariances are no longer its own.
    apart = np.hypot(sigma_of(matrix[:3, :3], CYCLES + 0.5), matrix[3, 3] ** 0.5)
    assert target.sigma(CYCLES, "secondary") == pytest.approx(apart, rel=1e-5)


@pytest.mark.parametrize("factor", [1, 2, 3])
def test_an_alias_has_the_same_transits_and_errors(factor):
    long = tp.Ephemeris(2459000.5, 30.0, 1e-3, 1e-4, covariance=-5e-8, cycle=7, min_period=7.0)
    assert long.n_aliases == 4
    assert long.divided(factor).time(factor * CYCLES) == pytest.approx(long.time(CYCLES), abs=1e-8, rel=0)
    assert long.divided(factor).sigma(factor * CYCLES) == pytest.approx(long.sigma(CYCLES))


@pytest.mark.parametrize(("system", "seconds"), [("BJD_TDB", 0), ("BJD", 69.184), ("JD", 69.184 + 504)])
def test_an_assumed_time_system_widens_sigma(system, seconds):
    ephemeris = tp.Ephemeris(2459000.5, 2.0, 1e-3, 0.0, time_system=system)
    assert ephemeris.sigma(100) == pytest.approx(np.hypot(1e-3, seconds / 86400))


@pytest.mark.parametrize(
    ("fields", "run"),
    [
        ({"form": "first"}, (40, 50)),
        ({"form": "central"}, (35, 45)),
        ({"form": "central", "covariance": -2e-10}, (37, 47)),
        ({"form": "unknown"}, None),
    ],
)
def test_the_run_of_timings(fields, run):
    assert tp.Ephemeris(2459000.5, 2.0, 1e-3, 1e-5, cycle=40, n_transits=11, **fields).run == run


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"epoch": np.nan}, "finite epoch"),
        ({"period": 0}, "period above zero"),
        ({"epoch_error": -1e-3}, "cannot be negative"),
        ({"scatter": np.nan}, "cannot be negative"),
        ({"form": "last"}, "unknown form"),
        ({"time_system": "HJD_UTC"}, "to_bjd_tdb"),
        ({"covariance": -1.01e-8}, "impossible covariance"),
        ({"covariance": 1e-12, "period_error": None}, "impossible covariance"),
        ({"covariance": 1e-12, "epoch_error": None}, "impossible covariance"),
        ({"min_period": 2.01}, "no longer than the period"),
        ({"min_period": 0}, "must be above zero"),
        ({"min_period": 0.0019}, r"1,052 aliases.*1,000.*Give 0\.00201 d"),
        ({"model": "cubic"}, "unknown model"),
        ({"calibration": "double"}, "unknown calibration"),
        ({"period_change": -2.1e-4}, "impossibly fast"),
        ({"period_change_error": 1e-8, "epoch_change_covariance": 1.01e-11}, "covariances are impossible"),
        ({"period_change_covariance": 1e-15}, "covariances are impossible"),
    ],
)
def test_an_impossible_ephemeris_is_refused(fields, message):
    with pytest.raises(tp.InputError, match=message):
        tp.Ephemeris(**{"epoch": 2459000.5, "period": 2.0, "epoch_error": 1e-3, "period_error": 1e-5} | fields)


def test_a_change_with_no_error_is_flagged():
    assert tp.Ephemeris(2459000.5, 2.0, 1e-3, 1e-5, form="central", period_change=1.9e-4).flags == ("no_errors",)


@pytest.mark.parametrize(("min_period", "flags"), [(1.1, ()), (1.0, ("period_aliases",))])
def test_two_possible_periods_are_flagged(min_period, flags):
    assert tp.Ephemeris(2459000.5, 2.0, 1e-3, 1e-5, form="central", min_period=min_period).flags == flags


def test_covariances_that_are_given_are_kept_though_the_run_is_known():
    assert replace(QUADRATIC, n_transits=300).normalized().sigma(CYCLES) == pytest.approx(sigma_of(LOPSIDED, CYCLES))


def test_a_quadratic_that_is_quoted_at_its_centre_gets_no_covariances():
    central = tp.Ephemeris(2459000.5, 2.0, 1e-3, 1e-6, form="central", n_transits=200, period_change_error=1e-8)
    assert central.normalized() == central


@pytest.mark.parametrize(("epoch_error", "flags"), [(1.01e-3, ()), (0.99e-3, ("inconsistent_errors", "form_unknown"))])
def test_a_quadratics_first_epoch_must_be_as_vague_as_half_of_its_run_makes_it(epoch_error, flags):
    quoted = tp.Ephemeris(2459000.5, 2.0, epoch_error, 1e-5, form="first", n_transits=201, period_change_error=1e-10)
    assert quoted.normalized().flags == flags


def test_a_quadratic_with_an_exact_period_moves_to_the_middle_of_its_run():
    quoted = tp.Ephemeris(2459000.5, 2.0, 1e-3, 0.0, form="first", n_transits=201, period_change_error=1e-10)
    assert quoted.normalized().cycle == 100
