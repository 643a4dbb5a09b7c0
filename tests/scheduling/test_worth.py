"""What a timing is worth, and how much it refreshes an ephemeris or a curve of TTVs."""

from dataclasses import replace
from functools import cache
from types import SimpleNamespace

import numpy as np
import pytest
from changed_listings import with_columns
from sample_night import MINUTE, SAMPLE, plan_of

from transitplan.scheduling.refresh import Refresh
from transitplan.scheduling.ttv_gains import ttv_events_of, ttv_weights
from transitplan.scheduling.worth import conditioned_variance, expected_variance_reduction, timing_errors


@cache
def listing_of(**options):
    return plan_of(**options)._listing


@pytest.mark.parametrize(
    ("own_minutes", "options", "telescopes_minutes", "expected"),
    [(3, {"aperture": "28cm"}, 2, 3), (None, {"aperture": "28cm"}, 2, 2), (None, {"aperture": "28cm"}, np.nan, 10),
     (None, {}, np.nan, 1)],
)  # fmt: skip
def test_the_error_of_a_timing(own_minutes, options, telescopes_minutes, expected):
    listing = with_columns(listing_of(**options), timing_error_days=telescopes_minutes * MINUTE)
    target = replace(SAMPLE, timing_error_days=own_minutes and own_minutes * MINUTE)
    series = [replace(listing.series[0], target=target)]
    assert timing_errors(series, listing.events) / MINUTE == pytest.approx([expected])


def test_a_repeat_counts_half_of_what_it_removes_after_the_first_timing():
    listing = with_columns(
        listing_of(aperture="28cm"),
        [0, 0],
        sigma_days=0.003,
        timing_error_days=0.002,
        chance=0.8,
        is_repeat=[False, True],
    )
    after_one = 1 / (1 / 3**2 + 1 / 2**2)
    after_two = 1 / (1 / 3**2 + 2 / 2**2)
    shares = np.array([1 - after_one / 3**2, (1 - after_two / after_one) / 2])
    found = expected_variance_reduction(listing.series, listing.events, np.array([0.7, 0.6]))
    assert found == pytest.approx(shares * [0.7, 0.6] * 0.8)


def test_with_an_unknown_sigma_a_timing_only_fills_spare_time():
    listing = with_columns(listing_of(), [0, 0], sigma_days=np.nan, is_repeat=[False, True])
    assert expected_variance_reduction(listing.series, listing.events, np.ones(2)) == pytest.approx([1e-4, 5e-5])


def test_rounding_leaves_no_negative_variance():
    assert conditioned_variance(0.3, np.array([0.1 + 0.2]), np.array([[0.3]]), np.zeros(1)) == 0


def wandering(cycles):
    """Return the covariance of a curve whose times drift apart over some 20 cycles, and grow less sure."""
    sizes = 1e-3 * (1 + cycles / 30)
    return np.outer(sizes, sizes) * np.exp(-np.abs(cycles[:, None] - cycles) / 20)


# The second of two series follows a curve, at phase 0.5. Its rows are 1 and 2, and each is timed to 1 min.
CYCLES, SIGMAS, LATER_CYCLE = np.array([3.5, 8.5]), np.array([2e-3, 1e-3]), 40
LATER_JD = SAMPLE.ephemeris.epoch + LATER_CYCLE * SAMPLE.ephemeris.period
JUDGED = wandering(np.append(CYCLES, np.linspace(3.5, LATER_CYCLE, 24)))
# The first has scatter about the curve. The second's σ is less than the curve's own, so it has none.
NOISE = MINUTE**2 + np.array([SIGMAS[0] ** 2 - JUDGED[0, 0], 0])


def with_a_curve(forecast=True, published=None):
    listing = with_columns(listing_of(), [0] * 3, series=[0, 1, 1], cycle=[0, 3, 8], sigma_days=[1e-3, *SIGMAS])
    [plain] = listing.series
    curve = SimpleNamespace(forecast=forecast, covariance=wandering)
    target = SimpleNamespace(published=published, timing_error_days=None) if published else SAMPLE
    return [plain, replace(plain, curve=curve, phase=0.5, target=target)], listing.events


def shares_removed():
    left = [JUDGED - np.outer(JUDGED[i], JUDGED[i]) / (JUDGED[i, i] + NOISE[i]) for i in (0, 1)]
    return np.array([1 - np.trace(after[2:, 2:]) / np.trace(JUDGED[2:, 2:]) for after in left])


def test_an_event_is_weighed_by_what_it_says_of_its_curve():
    assert ttv_weights(*with_a_curve(), LATER_JD) == pytest.approx([1, *shares_removed() / shares_removed().max()])


@pytest.mark.parametrize("curve", [{"forecast": None}, {"published": "a table"}])
def test_only_a_curve_that_was_fitted_learns_from_timings(curve):
    assert ttv_events_of(*with_a_curve(**curve), LATER_JD) == []


def test_a_refresh_of_a_curve_goes_by_its_covariance():
    refresh = Refresh(*with_a_curve(), LATER_JD)
    assert refresh.variance_before[1:] == pytest.approx([JUDGED[-1, -1]] * 2)
    assert refresh.removed_fraction()[1:] == pytest.approx(shares_removed())

    precision = np.linalg.inv(wandering(np.append(CYCLES, LATER_CYCLE))) + np.diag([*1 / NOISE, 0])
    assert refresh.variance_after([1, 2]) == pytest.approx(np.linalg.inv(precision)[-1, -1])


def test_a_curve_is_not_refreshed_by_timings_of_another_series():
    refresh = Refresh(*with_a_curve(), LATER_JD)
    assert refresh.variance_after([1, 0]) == pytest.approx(
        JUDGED[-1, -1] - JUDGED[0, -1] ** 2 / (JUDGED[0, 0] + NOISE[0])
    )
