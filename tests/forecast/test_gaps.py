"""The counts of cycles that the Kalman filter keeps, against least squares for every count."""

import numpy as np
import pytest

from transitplan import Ephemeris
from transitplan.forecast.gaps import counts_across_gaps

MINUTE = 1 / 1440
T0, P = 2456000.3, 1.5
CYCLES = np.array([0, 1, 3, 2000, 2002])
ERRORS = np.array([1, 2, 1.5, 3, 1]) * MINUTE
NOISE = np.hypot(ERRORS, 2 * MINUTE)  # real timings stray by 2 min
TIMES = T0 + P * CYCLES + np.array([0.5, -1, 1, 2, -1]) * MINUTE


def least_squares(cycles, period_error, epoch_error=np.inf):
    """Return the period and χ², with `P` and `T0` as measurements."""
    design = np.vstack([np.column_stack([1 / NOISE, cycles / NOISE]), np.diag([1 / epoch_error, 1 / period_error])])
    (_, slope), [chi2], *_ = np.linalg.lstsq(design, [*(TIMES - T0 - P * cycles) / NOISE, 0, 0])
    return P + slope, chi2


@pytest.mark.parametrize("period_error", [1e-4, 5e-4, 2e-3])
@pytest.mark.parametrize("epoch_error", [np.inf, 1e-3])
def test_the_rivals_are_the_counts_within_three_sigma_of_the_best(period_error, epoch_error):
    fits = {2000 + k: least_squares(CYCLES + k * (CYCLES > 9), period_error, epoch_error) for k in range(-12, 13)}
    best = min(chi2 for _, chi2 in fits.values())
    expected = sorted((n for n in fits if fits[n][1] < best + 9), key=lambda n: fits[n][1])
    anchor = Ephemeris(T0, P, epoch_error, period_error, form="central") if np.isfinite(epoch_error) else None

    found = counts_across_gaps(TIMES, ERRORS, P, period_error, anchor)

    assert (found.cycles[:, 3] - found.cycles[:, 0]).tolist() == expected
    assert found.periods == pytest.approx([fits[n][0] for n in expected], abs=1e-10, rel=0)
    assert found.is_complete


def test_a_wrong_timing_hardly_moves_the_line():
    cycles = np.array([0, 1, 3, 7, 12, 20, 30])
    found = counts_across_gaps(T0 + P * (cycles + 0.2 * (cycles == 12)), np.full(7, MINUTE), P, 1e-4, None)
    assert found.cycles.tolist() == [cycles.tolist()]
    assert found.phases == pytest.approx(0.2 * (cycles == 12), abs=2e-4)


def test_an_anchors_parabola_is_taken_out():
    anchor = Ephemeris(T0, P, 1e-3, 1e-7, cycle=700, form="central", period_change=1e-7, period_change_error=1e-12)
    found = counts_across_gaps(np.array([T0 + 6000 * P + 1e-7 * 6000**2 / 2]), ERRORS[:1], P, 0.0, anchor)
    assert found.cycles.tolist() == [[6000]]
    assert found.phases == pytest.approx(0, abs=1e-5)


@pytest.mark.parametrize("direction", [1, -1])
def test_a_long_gap_is_crossed_last_with_the_period_that_the_short_ones_give(direction):
    """With the period of two neighbours, over 3,000 counts could cross it. Its far end was timed twice."""
    cycles = direction * np.array([-400_000, -400_000, 0, 1, 10, 100, 1000, 10_000, 100_000])
    found = counts_across_gaps(T0 + 0.5 * cycles, np.full(9, MINUTE), 0.5, 1e-2, None)
    assert found.is_complete
    assert (found.cycles - found.cycles[0, 2]).tolist() == [cycles.tolist()]


def test_one_timing_is_its_own_cycle_zero():
    assert counts_across_gaps(TIMES[:1], ERRORS[:1], P, 1e-4, None).cycles.tolist() == [[0]]


@pytest.mark.parametrize(("sigmas", "is_found"), [(4.4, True), (4.6, False)])
@pytest.mark.parametrize("lost", [1, -1])
def test_a_whole_lost_cycle_is_found_within_four_and_a_half_sigma(sigmas, is_found, lost):
    cycles = np.array([1000, 1100, 1300]) + lost
    period = P * 1000 / (1000 + lost)
    anchor = Ephemeris(T0, P, 1e-4, P / 1000 / sigmas, form="central")
    found = counts_across_gaps(T0 + period * cycles, ERRORS[:3], P, 0.0, anchor)
    assert (found.cycles[0].tolist() == cycles.tolist()) == is_found


def test_a_timing_ten_sigma_off_pulls_as_if_its_variance_were_four_times_as_large():
    """The error is widened until the miss is 5σ. The anchor has 3 min and the timing 4, with the 2 that it strays."""
    anchor = Ephemeris(T0, P, 3 * MINUTE, 1e-14, form="central")
    found = counts_across_gaps(np.array([T0 + 7 * P + 50 * MINUTE]), np.array([12**0.5 * MINUTE]), P, 0.0, anchor)
    assert found.phases * P / MINUTE == pytest.approx(50 * (1 - 3**2 / (4 * 5**2)))


@pytest.mark.parametrize(("chi2", "expected"), [(32, [1000, 1001]), (35, [1000])])
def test_beyond_five_sigma_a_miss_counts_against_a_rival_only_as_its_logarithm(chi2, expected):
    """The first timing suits two counts alike, and the second gives them the χ² of 20 and `chi2`.

    That counts as 25 (1 + ln((1 + χ² / 25) / 2)), which is 28.3 for 32 and 29.6 for 35. A rival is within 9.
    """
    first = 1000.5 * P
    by_1000, by_1001 = first * 1010 / 1000, first * 1011 / 1001
    sigma = (by_1000 - by_1001) / (chi2**0.5 - 20**0.5)
    times = T0 + np.array([first, by_1000 + 20**0.5 * sigma])
    errors = np.array([0, np.sqrt(sigma**2 - 2 * (2 * MINUTE) ** 2)])
    anchor = Ephemeris(T0, P, 1e-6, 0.2 * P / 1000, form="central")
    assert counts_across_gaps(times, errors, P, 0.0, anchor).cycles[:, 0].tolist() == expected


def test_later_timings_are_counted_from_the_epoch_that_the_first_has_moved():
    anchor = Ephemeris(T0, P, 0.1 * P, 1e-9, form="central")
    assert counts_across_gaps(TIMES + 0.3 * P, ERRORS, P, 0.0, anchor).cycles.tolist() == [CYCLES.tolist()]
