"""Numbering timings from a known period, and refusing when a gap leaves the count in doubt."""

import numpy as np

from transitplan.arrays import Array
from transitplan.ephemeris.model import Ephemeris, covariance_between
from transitplan.errors import InputError
from transitplan.units import MINUTE

# Real timings stray from a line by minutes, whatever their errors say.
_STRAY, _STRAY_CYCLES = 2 * MINUTE, 0.005
# Counts are tried out to this many σ, and one is a rival to the best until it is 3σ worse.
_TRIED_SIGMAS, _RIVAL, _DROPPED = 4.5, 9.0, 25.0
_MOST_COUNTS = 3000
# A timing further than this from a transit is not of that transit.
_FARTHEST_PHASE = 0.25


def _growing_order(times: Array, period: float) -> list[int]:
    """Order timings outwards from the closest two transits, so that each gap is crossed with the best period."""
    order = np.argsort(times)
    gaps = np.diff(times[order])
    low = high = int(np.argmin(np.where(gaps > period / 2, gaps, np.inf))) if len(gaps) else 0
    grown = [low]
    while len(grown) < len(times):
        if low == 0 or (high < len(gaps) and gaps[high] <= gaps[low - 1]):
            grown.append(high := high + 1)
        else:
            grown.append(low := low - 1)
    return [int(order[i]) for i in grown]


def count_cycles(
    times: Array, errors: Array, period: float, period_error: float, anchor: Ephemeris | None = None
) -> Array:
    """Return each timing's cycle, from the first timing or, with an `anchor`, in that ephemeris's numbering.

    Every count that the period's error allows is followed through the timings with a Kalman filter, and
    scored with heavy tails so that one bad timing does not decide.
    """
    noise = errors**2 + min(_STRAY, _STRAY_CYCLES * period) ** 2
    order = _growing_order(times, period)
    origin = anchor.epoch if anchor else times[order[0]]
    moments = anchor.moments if anchor else (noise[order[0]], 0.0, period_error**2)
    state = np.array([[0.0], [period], *([moment] for moment in moments)])
    score, steps = np.zeros(1), []
    for i in order if anchor else order[1:]:
        state, score, parent, n = _step(state, score, times[i] - origin, noise[i])
        steps.append((i, parent, n))
    rivals = score < score[0] + _RIVAL
    if rivals.sum() > 1:
        raise _ambiguous(state[1, rivals])

    cycles, survivor = np.zeros(len(times), dtype=np.int64), 0
    for i, parent, n in reversed(steps):
        cycles[i], survivor = n[survivor], parent[survivor]
    phases = (times - origin - state[0, 0]) / state[1, 0] - cycles
    if abs(phases[worst := np.argmax(np.abs(phases))]) > _FARTHEST_PHASE:
        miss = f"{abs(phases[worst]):.2f} of a cycle"
        cause = f"the timing {times[worst]:.5f} is {miss} from any transit with a period of {period:.9g} d"
        raise InputError(cause, "Check that timing and the period, or give cycle numbers.")
    return np.asarray(cycles + anchor.cycle if anchor else cycles - cycles.min())


def _step(state: Array, score: Array, time: float, noise: float) -> tuple[Array, Array, Array, Array]:
    """Extend each count by every cycle that a timing could have. Return the best, with their parents and cycles."""
    expected = (time - state[0]) / state[1]
    spread = np.sqrt(covariance_between(state[2:], expected, expected) + noise) / state[1]
    reach = np.minimum(_TRIED_SIGMAS * spread, _MOST_COUNTS / len(score) + 2)
    first = np.minimum(np.ceil(expected - reach), np.rint(expected))
    counts = (np.maximum(np.floor(expected + reach), np.rint(expected)) - first + 1).astype(np.int64)
    parent = np.repeat(np.arange(len(score)), counts)
    n = np.concatenate([start + np.arange(count) for start, count in zip(first, counts, strict=True)])

    epoch, period, epoch_variance, covariance, period_variance = state[:, parent]
    miss, predicted = (
        time - epoch - n * period,
        covariance_between(state[2:, parent], n, n),
    )
    surprise = miss**2 / (predicted + noise)
    total = (predicted + noise) * np.maximum(1, surprise / _DROPPED)
    by_epoch, by_period = epoch_variance + n * covariance, covariance + n * period_variance
    state = np.array(
        [
            epoch + by_epoch * miss / total,
            period + by_period * miss / total,
            epoch_variance - by_epoch**2 / total,
            covariance - by_epoch * by_period / total,
            period_variance - by_period**2 / total,
        ]
    )
    score = score[parent] + np.where(
        surprise < _DROPPED, surprise, _DROPPED * (1 + np.log1p(surprise / _DROPPED) - np.log(2))
    )
    best = np.argsort(score, kind="stable")
    best = best[score[best] < score[best[0]] + _DROPPED]
    if len(best) > _MOST_COUNTS:
        raise _ambiguous(state[1, best])
    return state[:, best], score[best], parent[best], n[best]


def _ambiguous(periods: Array) -> InputError:
    aliases = ", ".join(f"{period:.8f}" for period in np.sort(periods[:5]))
    return InputError(
        f"a gap makes the cycle count ambiguous: the timings fit the period aliases {aliases} d"
        + (f" and {len(periods) - 5} more" if len(periods) > 5 else ""),
        "Give a closer period, as in --period '3.52474859 +/- 4e-7', or cycle numbers, or a timing inside the gap.",
    )
