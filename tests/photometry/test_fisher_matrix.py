"""The errors of a fit to a part of a transit, against a Fisher matrix that is summed second by second."""

import numpy as np
import pytest

from transitplan.photometry import transit

DURATION, DEPTH, NOISE = 7200.0, 0.01, 0.03


def by_sums(start, end, sigma, depth=DEPTH, noises=(NOISE,) * 3, exponent=0):
    """The slope is known to 0.3% an hour, the depth to a tenth, and the errors have floors of 0.1 ppt and 15 s."""
    times = np.arange(start, end) + 0.5
    shape = transit.dimming(times, DURATION, depth)
    by_time = transit.dimming(times - 0.5, DURATION, depth) - transit.dimming(times + 0.5, DURATION, depth)
    noise = np.where(shape == depth, noises[1], np.where(times < 0, noises[0], noises[2])) * (1 - shape) ** exponent
    design = np.column_stack([shape / depth, by_time, times**0, times]) / noise[:, None]
    fisher = design.T @ design + np.diag([0, 0, 0, (3600 / 0.003) ** 2])
    for_depth = np.linalg.inv(fisher + np.diag([0, sigma**-2, 0, 0]))[0, 0]
    for_time = np.linalg.inv(fisher + np.diag([(0.1 * depth) ** -2, 0, 0, 0]))[1, 1]
    return np.hypot(for_depth**0.5, 1e-4), np.hypot(for_time**0.5, 15)


@pytest.mark.parametrize(("start", "end"), [(-5400, 5400), (-5400, 0), (-1000, 4500), (-4500, -3200)])
@pytest.mark.parametrize("sigma", [5.0, 200.0])
def test_the_errors_of_the_depth_and_of_the_mid_time(start, end, sigma):
    start_, end_, duration, depth, noise, sigma_ = np.array([[start], [end], [DURATION], [DEPTH], [NOISE], [sigma]])
    found = transit.fitted_errors(start_, end_, duration, depth, [noise] * 3, sigma_)
    assert np.ravel(found) == pytest.approx(by_sums(start, end, sigma), rel=2e-3)


def test_the_noise_may_change_through_the_night_and_follow_the_light_of_one_star_only():
    noises, both = (0.3, 0.5, 0.9), np.ones(2)
    found = transit.fitted_errors(
        -4500 * both,
        5400 * both,
        DURATION * both,
        np.array([DEPTH, 0.6]),
        np.outer(noises, both),
        200 * both,
        np.array([0, 0.5]),
    )
    shallow, deep = np.transpose(found)
    assert shallow == pytest.approx(by_sums(-4500, 5400, 200.0, DEPTH, noises), rel=2e-3)
    assert deep == pytest.approx(by_sums(-4500, 5400, 200.0, 0.6, noises, 0.5), rel=2e-3)
