"""Which of a target's events is its best, by each rule of docs/proposals.md."""

from dataclasses import replace

import numpy as np
import pytest
from sample_night import plan_of

from transitplan.events.by_target import tallies


@pytest.fixture(scope="module")
def listing():
    return plan_of()._listing


@pytest.mark.parametrize(
    "columns",
    [
        {"transit_fraction": [0, 1], "is_range": [False, True]},
        {"snr": [np.nan, 0], "altitude_mid_deg": [60, 50]},
        {"is_range": [True, True], "minutes": [100.2, 100.8], "altitude_mid_deg": [60, 50]},
        {"is_range": [True, True], "minutes": [100.4, 99.8], "altitude_mid_deg": [50, 60]},
        {"is_range": [True, True], "minutes": [100, 200], "mid_jd": [2461430.5, 2461424.5]},
        {"minutes": [120, 100], "altitude_mid_deg": [50, 60]},
    ],
    ids=[
        "observable",
        "of known S/N",
        "the longer range",
        "to the minute",
        "whenever it is",
        "a transit's window does not count",
    ],
)
def test_the_second_of_two_is_better(listing, columns):
    events = listing.events.take(np.array([0, 0]))
    events.mid_jd = events.mid_jd + np.arange(2)
    vars(events).update({name: np.array(values) for name, values in columns.items() if name != "minutes"})
    events.window_start_jd = events.mid_jd
    events.window_end_jd = events.mid_jd + np.divide(columns.get("minutes", 100), 1440)

    [tally] = tallies(replace(listing, events=events))
    assert tally.best_mid_jd == events.mid_jd[1]
