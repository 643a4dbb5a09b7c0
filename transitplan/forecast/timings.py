"""Timings as columns, their noise, and the averaging that keeps a long series quick."""

import math
import re
from dataclasses import dataclass, fields
from typing import Any, NamedTuple

import numpy as np

from transitplan.arrays import Array
from transitplan.forecast.beforehand import NOISE_FLOOR, SEASON, SOURCE_OFFSET
from transitplan.words import name_key

MOST_POINTS = 60
NEVER_AVERAGED = 20  # the latest timings


@dataclass(frozen=True, eq=False)
class Timings:
    """Mid-times in BJD_TDB, with their errors in days."""

    times: Array
    errors: Array
    is_secondary: Array
    sources: Array  # of text, which may be empty
    clock_errors: Array  # by which an assumed time system may be wrong

    def __len__(self) -> int:
        return len(self.times)

    def take(self, rows: Array) -> "Timings":
        """Keep some."""
        return Timings(*(getattr(self, column.name)[rows] for column in fields(self)))

    def groups(self) -> Array:
        """Number the sets of timings that share an offset: a source's, or a season's where no
        source is given.
        """
        labels: dict[Any, int] = {}
        groups = np.zeros(len(self), dtype=np.int64)
        season = -math.inf
        for i in np.argsort(self.times):
            if self.times[i] >= season + SEASON:
                season = self.times[i]
            # In "compilation; original" the first paper derived the time. Dots and ellipses vary.
            paper = re.sub(r"\W", "", name_key(self.sources[i].partition(";")[0]))
            groups[i] = labels.setdefault((paper or season, self.clock_errors[i]), len(labels))
        return groups


class Places(NamedTuple):
    """Where in the series some events lie.

    One may stand for several neighbours, of which it is the mean.
    """

    cycles: Array  # x, from the reference ephemeris's epoch, with a secondary's phase added
    is_secondary: Array  # k
    spreads: Array  # the standard deviation of the cycles that it stands for

    @classmethod
    def of(cls, cycles: Array, is_secondary: bool = False) -> "Places":
        """Make the places of single events of one kind."""
        return cls(cycles, np.full(len(cycles), is_secondary), np.zeros(len(cycles)))

    def take(self, rows: Array) -> "Places":
        """Keep some."""
        return Places(*(column[rows] for column in self))

    def then(self, others: "Places") -> "Places":
        """Append some."""
        return Places(*map(np.concatenate, zip(self, others, strict=True)))


class Points(NamedTuple):
    """What the model is fitted to: the timings or, in a long series, means of neighbouring ones."""

    places: Places
    o_minus_c: Array  # y, in days from the reference ephemeris
    noise: Array  # N
    same_events: (
        Array  # the covariance of a variation of size 1 that differs from each event to the next
    )
    means: Array  # a row for each point, with the share that each timing has in it


def points_of(timings: Timings, places: Places, o_minus_c: Array, is_used: Array) -> Points:
    """Return the timings that are used as points, with their noise (equation 2)."""
    variances = timings.errors**2 + NOISE_FLOOR**2
    members = _memberships(_bins(places, is_used))
    means = members / variances
    means /= means.sum(axis=1, keepdims=True)

    # Sources that give a bare BJD may each mean another time system, besides all meaning the same
    # wrong one.
    offsets = np.hypot(SOURCE_OFFSET, timings.clock_errors / 2)
    by_source = means @ (_memberships(timings.groups()) * offsets).T
    by_clock = means @ timings.clock_errors
    noise = (means * variances) @ means.T + by_source @ by_source.T + np.outer(by_clock, by_clock)

    cycles = means @ places.cycles
    spreads = np.sqrt(np.sum(means * (places.cycles - cycles[:, None]) ** 2, axis=1))
    is_secondary = means @ places.is_secondary > 0.5
    by_event = means @ _memberships(np.unique(places.cycles, return_inverse=True)[1]).T
    return Points(
        Places(cycles, is_secondary, spreads),
        means @ o_minus_c,
        noise,
        by_event @ by_event.T,
        means,
    )


def _memberships(labels: Array) -> Array:
    """Return a row for each label from 0 on, which marks the timings that have it."""
    return np.asarray(np.arange(labels.max() + 1)[:, None] == labels)


def _bins(places: Places, is_used: Array) -> Array:
    """Number the points that the timings go into, or give −1.

    Older timings are averaged over longer times.
    """
    bins = np.full(len(is_used), -1)
    rows = np.flatnonzero(is_used)
    if len(rows) <= MOST_POINTS:
        bins[rows] = np.arange(len(rows))
        return bins

    older = rows[:-NEVER_AVERAGED]
    ages = places.cycles.max() - places.cycles[older]
    positions = np.log1p(3 * ages / max(ages.max(), 1))
    width = 0.001
    while True:
        keys = 2 * (positions // width) + places.is_secondary[older]
        bins[older] = np.unique(keys, return_inverse=True)[1]
        if bins.max() < MOST_POINTS - NEVER_AVERAGED:
            break
        width *= 1.1

    bins[rows[-NEVER_AVERAGED:]] = bins.max() + 1 + np.arange(NEVER_AVERAGED)
    return bins
