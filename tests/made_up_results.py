"""Events and fits whose figures a test chooses, for what is said and drawn of them."""

from copy import copy
from dataclasses import replace
from functools import cache

import numpy as np
from sample_night import plan_of

import transitplan as tp
from transitplan.events.nights import by_night
from transitplan.fitting.result import fit_of_nothing

LINE = tp.Ephemeris(2460000.5, 2.0, 0.003, 1e-12, form="central")


@cache
def sample_night(**options):
    [night] = by_night(plan_of(**options)._listing)
    return night


def event_with(options=None, **columns):
    """Return the sample transit, planned with some options, with other values in some of its columns."""
    event = copy(sample_night(**options or {}).events[0])
    assert columns.keys() <= vars(event).keys()
    vars(event).update(columns)
    return event


def minutes_on(minutes):
    """Return the JD of so many minutes after the middle of the sample transit."""
    return event_with().mid_jd + minutes / 1440


def fit_with(minutes_late=(0, 0, 0), outliers=(), ephemeris=LINE, **fields):
    """Return a fit whose timings, at cycles 1, 2, 3 and so on, are late by so much. `outliers` are indices."""
    cycles = np.arange(1.0, len(minutes_late) + 1)
    is_outlier = np.isin(cycles - 1, outliers)
    usual = {
        "cycles": cycles,
        "times": ephemeris.time(cycles) + np.array(minutes_late) / 1440,
        "errors": np.full(len(cycles), 0.001),
        "lines": np.full(len(cycles), None),
        "is_outlier": is_outlier,
        "outlier_probabilities": np.where(is_outlier, 0.876543, 0.01),
        "target": None,
    }
    return replace(fit_of_nothing(tp.Target("A b", 10, 20, ephemeris), ephemeris, "calibrated"), **usual | fields)
