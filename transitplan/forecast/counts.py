"""The counts of the cycles, and the aliases of the period, that are worth weighing.

Their evidence decides.
"""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from transitplan.arrays import Array
from transitplan.ephemeris.aliases import PRIOR_POWER
from transitplan.ephemeris.model import Ephemeris, error_fields
from transitplan.forecast.beforehand import Facts
from transitplan.forecast.gaps import TRIED_SIGMAS, counts_across_gaps
from transitplan.forecast.timings import Timings
from transitplan.units import HOUR

_MOST_RIVALS = 8
_MOST_ALIASES = 16
# While cycles are counted, a secondary may be this much of a cycle from its assumed phase.
_PHASE_SLACK = 0.02
# A second search allows for a prior whose errors are so many times too small.
_WARY = 10.0


class Count(NamedTuple):
    """One way to number the timings."""

    ephemeris: Ephemeris  # that of the facts, with its period divided by the last of `aliases`
    cycles: Array  # of the transit at or before each timing, from that ephemeris's epoch
    aliases: tuple[int, ...] = (
        1,
    )  # each factor by which the period may be divided to give these same times

    @property
    def log_probability(self) -> float:
        """How likely it is beforehand, up to a constant."""
        return math.log(sum(factor**PRIOR_POWER for factor in self.aliases))


def counts_of(timings: Timings, facts: Facts) -> list[Count]:
    """Return the count that the ephemeris gives, and any others that may fit."""
    if facts.ephemeris.n_aliases > 1:
        return _of_aliases(timings, facts)

    ephemeris = facts.ephemeris
    found = [np.rint(_positions(timings, ephemeris, facts))]
    found += _across_gaps(timings, ephemeris, facts, _PHASE_SLACK)
    if facts.is_prior:
        covariance = _WARY**2 * ephemeris.uncertainty.matrix + np.diag([HOUR**2, 0, 0])
        wary = replace(ephemeris, calibration=None, **error_fields(covariance))
        found += _across_gaps(timings, wary, facts, _WARY * _PHASE_SLACK)
    return [
        Count(ephemeris, cycles)
        for cycles in np.unique(found, axis=0)
        if not _merges_all(cycles, timings, facts)
    ]


def can_be_counted(timings: Timings, facts: Facts) -> bool:
    """Say whether some count gives a period. That of the shortest alias is the last to fail."""
    ephemeris = facts.ephemeris
    positions = (ephemeris.cycle_at(timings.times) - ephemeris.cycle) * ephemeris.n_aliases
    cycles = np.rint(positions - timings.is_secondary * facts.secondary.value)
    return not _merges_all(cycles, timings, facts)


def _merges_all(cycles: Array, timings: Timings, facts: Facts) -> bool:
    """Say whether a count makes one event of several timings, with no prior to give a period."""
    events = cycles + timings.is_secondary * facts.secondary.value
    return not facts.is_prior and len(events) > 1 and not np.ptp(events)


def _positions(timings: Timings, ephemeris: Ephemeris, facts: Facts) -> Array:
    """Return the cycles from the epoch, with their fractions, less the phase of a secondary."""
    return np.asarray(
        ephemeris.cycle_at(timings.times)
        - ephemeris.cycle
        - timings.is_secondary * facts.secondary.value
    )


def _across_gaps(
    timings: Timings, anchor: Ephemeris, facts: Facts, phase_slack: float
) -> list[Array]:
    """Return the likeliest count, and rivals that are spread evenly over the periods that fit."""
    of_phase = timings.is_secondary * max(facts.secondary.error, phase_slack) * anchor.period
    errors = np.sqrt(timings.errors**2 + timings.clock_errors**2 + of_phase**2 + facts.known_ttv**2)

    positions = _positions(timings, anchor, facts)
    sigmas = np.hypot(anchor.sigma(anchor.cycle + positions), errors) / anchor.period
    if np.all(np.abs(positions - np.rint(positions)) + TRIED_SIGMAS * sigmas < 0.5):
        # No other cycle is in reach.
        return []

    primaries = timings.times - timings.is_secondary * facts.secondary.value * anchor.period
    rivals = counts_across_gaps(primaries, errors, anchor.period, 0.0, anchor)

    by_period = np.argsort(rivals.periods)
    spread = by_period[np.linspace(0, len(by_period) - 1, _MOST_RIVALS).round().astype(int)]
    return list(rivals.cycles[[0, *spread]])


def _of_aliases(timings: Timings, facts: Facts) -> list[Count]:
    """Return a count for each set of aliases that put the timings at the same times, the nearest
    misses first.
    """
    longest = facts.ephemeris
    factors = np.arange(1, longest.n_aliases + 1)[:, None]
    positions = longest.cycle_at(timings.times) - longest.cycle
    phases = timings.is_secondary * facts.secondary.value
    cycles = np.rint(positions * factors - phases)

    fractions = (cycles + phases) / factors
    sigmas = np.hypot(longest.uncertainty.sigma(positions), timings.errors) / longest.period
    surprises = np.log1p(((positions - fractions) / sigmas) ** 2).sum(axis=1)

    alike: dict[bytes, list[int]] = {}
    for row in np.argsort(surprises, kind="stable").tolist():
        if not _merges_all(cycles[row], timings, facts):
            alike.setdefault(fractions[row].round(10).tobytes(), []).append(row + 1)

    nearest = [tuple(sorted(aliases)) for aliases in alike.values()][:_MOST_ALIASES]
    return [
        Count(longest.divided(aliases[-1]), cycles[aliases[-1] - 1], aliases) for aliases in nearest
    ]
