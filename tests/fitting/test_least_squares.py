"""The textbook fit with a prior, a parabola and secondaries, against sums that are done in full."""

from dataclasses import replace

import numpy as np
import pytest

import transitplan as tp
from transitplan.fitting.adding import refuse_another_period
from transitplan.fitting.least_squares import LeastSquares
from transitplan.fitting.period_change import PeriodChange, line_covering
from transitplan.fitting.timings import TimedSystem
from transitplan.forecast.timings import Timings

MINUTE = 1 / 1440
T0, P = 2456000.3, 2.5
CYCLES = np.array([100, 130.5, 200, 420.5, 500, 700])
LATE = np.array([1, 4, -2, 6, 0.5, 3])  # in minutes, as are the errors
ERRORS = np.array([1, 2, 1, 3, 0.5, 1])
PRIOR = tp.Ephemeris(T0, P, 2 * MINUTE, 0.01 * MINUTE, form="central")


def least_squares(prior=None, is_curved=False, delay_error=np.inf, clock_errors=0 * ERRORS):
    times = T0 + P * CYCLES + LATE * MINUTE
    timings = Timings(times, ERRORS * MINUTE, CYCLES % 1 != 0, np.full(6, ""), clock_errors * MINUTE)
    return LeastSquares(timings, CYCLES, prior, is_curved, delay_error * MINUTE)


def solved(design, more_rows):
    """Return the coefficients in minutes, their covariance and χ². The further rows measure zero."""
    rows = np.vstack([np.column_stack(design) / ERRORS[:, None], more_rows])
    coefficients, [chi2], *_ = np.linalg.lstsq(rows, np.append(LATE / ERRORS, np.zeros(len(more_rows))))
    return coefficients, np.linalg.inv(rows.T @ rows), chi2


def test_a_known_phase_is_one_more_measurement_of_the_delay():
    coefficients, covariance, chi2 = solved([CYCLES**0, CYCLES, CYCLES % 1 != 0], [[0, 0, 1 / 1.5]])
    fit = least_squares(delay_error=1.5)
    assert np.divide(fit.delay, MINUTE) == pytest.approx([coefficients[2], covariance[2, 2] ** 0.5], rel=1e-5)
    assert fit.chi2_reduced == pytest.approx(chi2 / 4, rel=1e-5)
    assert fit.ephemeris().secondary_covariances[1] / MINUTE**2 == pytest.approx(covariance[1, 2], rel=1e-5)


def test_an_exact_phase_is_not_fitted():
    fit = least_squares(delay_error=0)
    assert fit.delay == (0, 0)
    assert fit.freedom == 4
    assert fit.ephemeris().secondary_covariances == ()
    assert fit.ephemeris().scatter == 0


def test_a_linear_prior_lies_at_a_parabolas_mean_over_its_run():
    """Its cycles have the variance (σ_T / σ_P)² = 200², so n² / 2 has the mean 200² / 2."""
    of_the_prior = [[1 / 2, 0, 200**2 / 2 / 2], [0, 1 / 0.01, 0]]
    coefficients, covariance, _ = solved([CYCLES**0, CYCLES, CYCLES**2 / 2], of_the_prior)
    found = least_squares(replace(PRIOR, scatter=MINUTE), is_curved=True, delay_error=0).ephemeris()
    later = np.array([1, 1000, 1000**2 / 2])
    assert (found.time(1000) - T0 - 1000 * P) / MINUTE == pytest.approx(later @ coefficients, abs=1e-4)
    assert found.period_change_error / MINUTE == pytest.approx(covariance[2, 2] ** 0.5)
    assert found.scatter == MINUTE


def test_how_far_a_wrong_clock_would_move_the_latest_event():
    clock_errors = np.array([1.2, 0, 1.2, 0, 0, 0])
    moved = np.polyval(np.polyfit(CYCLES, clock_errors, 1, w=1 / ERRORS), 700)
    assert least_squares(delay_error=0, clock_errors=clock_errors).clock_error / MINUTE == pytest.approx(abs(moved))


PARABOLA = replace(PRIOR, period_change=4e-9, period_change_error=1e-9)
LINE = tp.Ephemeris(T0 + 300 * P + MINUTE, P + 1e-6, 1e-4, 1e-7, cycle=300, form="central")


def test_a_curved_prior_is_three_measurements_wherever_it_is_quoted():
    """The timings are late by `LATE` from a line, and so by less from the prior."""
    of_the_prior = np.diag([1 / 2, 1 / 0.01, MINUTE / 1e-9])
    rows = np.vstack([np.column_stack([CYCLES**0, CYCLES, CYCLES**2 / 2]) / ERRORS[:, None], of_the_prior])
    coefficients, [chi2], *_ = np.linalg.lstsq(rows, np.append(LATE / ERRORS, [0, 0, 4e-9 / 1e-9]))
    later = np.array([1, 1000, 1000**2 / 2])

    fit = least_squares(PARABOLA.requoted(150), is_curved=True, delay_error=0)

    assert (fit.ephemeris().time(1000) - T0 - 1000 * P) / MINUTE == pytest.approx(later @ coefficients, abs=1e-4)
    assert fit.ephemeris().sigma(1000) / MINUTE == pytest.approx(np.sqrt(later @ np.linalg.inv(rows.T @ rows) @ later))
    assert fit.chi2_reduced == pytest.approx(chi2 / 6, rel=1e-5)


def test_three_timings_leave_one_degree_of_freedom():
    whole = least_squares(delay_error=0)
    fit = replace(whole, timings=whole.timings.take([0, 2, 4]), cycles=CYCLES[::2])
    _, [chi2], *_ = np.polyfit(CYCLES[::2], LATE[::2], 1, w=1 / ERRORS[::2], full=True)
    assert fit.chi2_reduced == pytest.approx(chi2, rel=1e-5)


def test_with_no_timings_the_fit_is_the_prior():
    whole = least_squares(replace(PRIOR, cycle=40))
    fit = replace(whole, timings=whole.timings.take([]), cycles=CYCLES[:0])
    assert fit.ephemeris().time(1000) == pytest.approx(T0 + 960 * P, abs=1e-8, rel=0)
    assert fit.ephemeris().sigma(1000) == pytest.approx(PRIOR.sigma(960))
    assert fit.chi2_reduced is None
    assert fit.clock_error == 0


@pytest.mark.parametrize("cycle", [-500, 300, 2000])
def test_a_line_covers_the_parabola_that_it_leaves_out(cycle):
    drift = 4e-9 * cycle**2 / 2 - MINUTE - 1e-6 * (cycle - 300)
    sigma = np.linalg.norm([2 * MINUTE, 0.01 * MINUTE * cycle, 1e-9 * cycle**2 / 2, drift])
    covering = line_covering(PARABOLA, LINE)
    assert PeriodChange.of(PARABOLA, LINE).shift(cycle) == pytest.approx(drift, abs=2e-9)
    assert covering.time(cycle) == pytest.approx(LINE.time(cycle), abs=2e-9, rel=0)
    assert covering.sigma(cycle) == pytest.approx(sigma, rel=1e-5)


@pytest.mark.parametrize(
    ("stated", "stated_error", "own_error", "is_refused"),
    [
        (10.09, 0, None, False),
        (10.11, 0, None, True),
        (9.89, 0, None, True),
        (19.89, 0, None, True),
        (30.09, 0, None, False),
        (30.11, 0, None, True),
        (4.98, 0, None, False),
        (4.97, 0, None, True),
        (20.39, 0.1, None, False),
        (20.41, 0.1, None, True),
        (20.39, 0, 0.05, False),
        (20.42, 0, 0.05, True),
    ],
)
def test_a_files_period_may_miss_a_multiple_by_a_hundredth_and_three_sigma(stated, stated_error, own_error, is_refused):
    target = tp.Target("Demo b", 150, 20, tp.Ephemeris(T0, 10.0, 1e-3, own_error))
    system = TimedSystem("Demo b", "t.csv", [], period=(stated, stated_error))
    if is_refused:
        with pytest.raises(tp.InputError, match=f"the file's period is {stated} d, but that of Demo b is 10 d"):
            refuse_another_period(system, target)
    else:
        assert refuse_another_period(system, target) is None
