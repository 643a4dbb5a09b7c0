"""Numbering timings from a known period, and telling when a gap leaves the count in doubt."""

from typing import NamedTuple

import numpy as np

from transitplan.arrays import Array
from transitplan.errors import InputError
from transitplan.forecast.gaps import STRAY, counts_across_gaps

# A timing further than this from a transit is not of that transit.
_FARTHEST_PHASE = 0.25
_SHARE_OF_STRAYS = 0.1
# Numbered timings are in step if they lie within this much of a cycle of one line, which holds the
# largest known timing variations. At least so many must, and such a share of them.
IN_STEP = 0.1
_LEAST_IN_STEP = 4
_SHARE_IN_STEP = 0.8
# With no period given, they must lie closer, and timings nearer than this many days are of one
# transit.
_CLOSE = 0.02
SAME_TRANSIT = 0.03
_LEAST_GAPS = 4


def count_cycles(
    times: Array, errors: Array, period: float, period_error: float, phases: Array | float = 0.0
) -> Array:
    """Return each timing's cycle from the first. A secondary, with its phase, has its transit's.

    Refuse a count that is in doubt, or that the times do not fit.
    """
    counts, periods, misses, is_complete = counts_across_gaps(
        times - phases * period, errors, period, period_error, None
    )
    cycles: Array = counts[0] - counts[0].min()
    if len(periods) > 1 or not is_complete:
        # Counts that differ in a single timing give much the same period.
        aliases = _distinct(periods, period / (4 * max(np.ptp(cycles), 1)))
        if len(aliases) == 1 and len(counts) > 1:
            raise _too_vague(counts, times, errors)
        raise _ambiguous(aliases)

    # The count starts from one timing, which may itself be the stray. So measure from the median.
    misses = misses - np.quantile(misses, 0.5, method="lower")
    strays = np.abs(misses) > _FARTHEST_PHASE
    worst = np.argmax(np.abs(misses))
    # One odd timing among many is left for the fit to skip.
    if strays.any() and (strays.mean() > _SHARE_OF_STRAYS):
        miss = f"{abs(misses[worst]):.2f} of a cycle"
        cause = (
            f"the timing {times[worst]:.5f} is {miss} from "
            f"any event with a period of {period:.9g} d"
        )
        fix = (
            "Check that timing and the period. If some are secondaries, "
            "say which with --column kind=HEADER."
        )
        raise InputError(cause, fix)
    return cycles


def _distinct(rivals: Array, resolution: float) -> list[float]:
    periods: list[float] = []
    for period in rivals.tolist():
        periods += [] if any(abs(period - other) < resolution for other in periods) else [period]
    return periods


def _too_vague(counts: Array, times: Array, errors: Array) -> InputError:
    """Name the vaguest timing of those to which the counts give different cycles."""
    from_the_best_timing = counts - counts[:, [np.argmin(errors)]]
    is_in_doubt = np.ptp(from_the_best_timing, axis=0) > 0
    vaguest = np.argmax(errors * is_in_doubt)
    return InputError(
        f"the cycle of the timing {times[vaguest]:.5f} is ambiguous: "
        f"with its error of {errors[vaguest]:.2g} d, it fits more than one",
        "Check that timing and the unit of its error, or take its row out.",
    )


def _ambiguous(periods: list[float]) -> InputError:
    aliases = ", ".join(f"{period:.8f}" for period in sorted(periods[:5]))
    return InputError(
        f"a gap makes the cycle count ambiguous: the timings fit the period aliases {aliases} d"
        + (f" and {len(periods) - 5} more" if len(periods) > 5 else ""),
        "Give a closer period, as in --period '3.52474859 +/- 4e-7', "
        "or cycle numbers, or a timing inside the gap.",
    )


class RoughLine(NamedTuple):
    """A rough linear ephemeris, and which timings lie on it."""

    epoch: float
    period: float
    agrees: Array

    def cycles_at(self, times: Array) -> Array:
        """Return the cycles, with their fractions."""
        return (times - self.epoch) / self.period


def line_through(cycles: Array, times: Array) -> RoughLine | None:
    """Return the line that numbered timings lie on, but for a few.

    None means that they are no cycle numbers.
    """
    agrees = np.ones(len(times), dtype=bool)
    while len(np.unique(cycles[agrees])) > 1:
        spread = cycles - cycles[agrees].mean()
        period = float(
            spread[agrees] @ (times[agrees] - times[0]) / (spread[agrees] @ spread[agrees])
        )
        residuals = times - times[agrees].mean() - period * spread
        if period > 0 and np.abs(residuals[agrees]).max() < IN_STEP * period:
            return RoughLine(
                float(times[agrees].mean() - period * cycles[agrees].mean()), period, agrees
            )
        if agrees.sum() - 1 < max(_LEAST_IN_STEP, _SHARE_IN_STEP * len(times)):
            break
        # A timing far from the others draws the line to itself, which its leverage makes up for.
        leverage = 1 / agrees.sum() + spread**2 / (spread[agrees] @ spread[agrees])
        agrees[np.argmax(np.where(agrees, residuals**2 / np.maximum(1 - leverage, 1e-12), -1))] = (
            False
        )
    return None


def cycles_from_gaps(times: Array, errors: Array) -> Array | None:
    """Number timings with no period given, if enough of them are of consecutive transits to show
    it.
    """
    order = np.argsort(times)
    gaps = np.diff(times[order])
    gap_errors = np.hypot(errors[order][1:], errors[order][:-1])
    apart = gaps > np.maximum(SAME_TRANSIT, 5 * gap_errors)
    if not apart.any():
        return None
    single = apart & (gaps < (1 + _CLOSE) * gaps[apart].min())
    period_error = np.hypot(gap_errors[single].mean(), STRAY)
    try:
        cycles = count_cycles(times, errors, float(np.median(gaps[single])), period_error)
    except InputError:
        return None
    line = line_through(cycles.astype(float), times)
    if line is None or np.abs(line.cycles_at(times) - cycles).max() > _CLOSE:
        return None
    # A few gaps can all be an even number of cycles by chance.
    return cycles if apart.sum() >= _LEAST_GAPS else None
