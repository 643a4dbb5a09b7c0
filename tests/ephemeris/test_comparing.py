"""What two sources that disagree do to σ. Times here are in minutes."""

from dataclasses import replace

import numpy as np
import pytest

import transitplan as tp
from transitplan.ephemeris import comparing

MINUTE, NOW = 1 / 1440, 2461000.0


def source(late=0.0, sigma=1.0, cycles_ago=100, **more):
    return tp.Ephemeris(NOW - 2 * cycles_ago + late * MINUTE, 2.0, sigma * MINUTE, 0.0, form="central", **more)


@pytest.mark.parametrize(
    ("best", "rivals", "sigma"),
    [
        (source(), [source(-19, 5)], None),  # under 4σ apart
        (source(), [source(-22, 5)], 11),  # half the gap
        (source(), [source(100, 9, 250)], 50),
        (source(), [source(100, 11)], 100 / np.hypot(1, 11)),  # far weaker
        (source(), [source(100, 5, 300)], 100 / np.hypot(1, 5)),  # over a year older
        (source(), [source(100, 1, 300)], 50),  # but never more than half the gap
        (source(n_timings=8), [source(100, 5)], 50),
        (source(), [source(100, 5, 300, last_epoch=NOW)], 50),
        (source(n_timings=8, last_epoch=NOW), [source(100, 5)], 2),
        (source(n_timings=7, last_epoch=NOW), [source(100, 5)], 50),
        (source(n_timings=8, last_epoch=NOW - 210), [source(100, 5)], 50),
        (source(), [source(0, 2, 99), source(100, 5)], None),  # a second opinion agrees
        (source(), [source(0.15, 2), source(100, 5)], 50),  # a copy is no second opinion
        (source(), [source(0.3, 2), source(100, 5)], None),
        (source(), [replace(source(100, 5), epoch_error=None)], None),
        (source(), [], None),
    ],
)
def test_sigma_in_a_dispute(best, rivals, sigma):
    found = comparing.disputed_sigma(best, rivals, NOW)
    assert found == (sigma and pytest.approx(sigma * MINUTE, rel=1e-5))


def test_known_variations_are_no_dispute():
    assert comparing.disputed_sigma(source(), [source(30)], NOW, scatter=8 * MINUTE) is None


@pytest.mark.parametrize("calibration", [None, "single", "multi"])
def test_a_disputed_ephemeris_gets_that_sigma(calibration):
    widened = comparing.disputed(source(calibration=calibration), 20 * MINUTE, NOW)
    assert comparing.sigma_at(widened, NOW) == pytest.approx(20 * MINUTE)
    assert "sources_disagree" in widened.flags
    assert comparing.disputed(source(), 0.5 * MINUTE, NOW).epoch_error == pytest.approx(MINUTE)


@pytest.mark.parametrize(
    ("period", "error", "is_same"),
    [
        (10.019, None, True),
        (9.979, None, False),
        (10.049, 0.01, True),
        (10.051, 0.01, False),
        (10.21, 1, True),
        (10.23, 1, False),
    ],
)
def test_periods_are_the_same_within_their_errors_and_two_percent(period, error, is_same):
    assert comparing.has_period_of(tp.Ephemeris(NOW, 10.0), tp.Ephemeris(NOW, period, None, error)) == is_same
