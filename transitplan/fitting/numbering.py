"""Giving each timing its cycle, and checking the cycle numbers of a file against its times and any
known period.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from transitplan.arrays import Array
from transitplan.ephemeris.model import Ephemeris
from transitplan.errors import InputError, Kind
from transitplan.fitting.cycles import (
    IN_STEP,
    SAME_TRANSIT,
    RoughLine,
    count_cycles,
    cycles_from_gaps,
    line_through,
)
from transitplan.fitting.secondaries import alternating, at_another_phase, period_of_both
from transitplan.fitting.timings import TimedSystem
from transitplan.stars.history import UNQUOTED_PERIOD_ERROR

Period = tuple[float, float]  # and its error

# Catalogues' period errors are formal, and often some times too small.
_PERIOD_ERROR_SLACK = 3.0
# Two periods that differ by more than this fraction are not the same period.
_SAME_PERIOD = 0.01
# While cycles are counted, a secondary may be this much of a cycle from the phase that is assumed
# for it.
_PHASE_ERROR = 0.01
# A target's ephemeris is seldom wrong by this many days more than its σ says, and a time system
# easily is.
_FAR = 0.1
# A planet among others needs so many timings, and its line is looked for among so many that follow
# its first.
_LEAST_OF_A_PLANET = 3
_PARTNERS = 40


@dataclass(frozen=True)
class Guide:
    """What is known of a system beforehand."""

    asked_period: Period | None
    known: Ephemeris | None


@dataclass
class Numbering:
    """The number of the transit at or before each timing, and what was noticed on the way."""

    cycles: Array
    is_secondary: Array
    usable: Array
    notes: list[str] = field(default_factory=list)
    is_period_inferred: bool = False


def number(system: TimedSystem, times: Array, errors: Array, guide: Guide) -> Numbering:
    """Number timings in BJD_TDB.

    The file's own numbers, called labels here, are followed if they agree with the times and with
    any known period. With a known ephemeris the timings get its numbers, so its events keep theirs.
    """
    labels = np.array([timing.cycle for timing in system.timings], dtype=float)
    is_secondary = np.array([timing.is_secondary for timing in system.timings])
    numbering = Numbering(labels, is_secondary, np.ones(len(times), dtype=bool))

    period = _best_period(system, guide)
    if np.isnan(labels).all():
        if not is_secondary.any():
            period = _find_secondaries(numbering, times, errors, period, guide.known)
        elif not period:
            period = period_of_both(times, errors, is_secondary)
            numbering.is_period_inferred = True

    line = _labelled_line(labels, times, is_secondary)
    if line and period and abs(line.period / period[0] - 1) > _SAME_PERIOD:
        line = _recounted(line, period, numbering, times, errors, guide)
    elif line is None or np.isnan(labels).any():
        line = _counted(line, period, numbering, times, errors, guide)

    if line is not None:
        _place(system, line, numbering, times)
    if guide.known is not None:
        _renumber(numbering, times, errors, guide.known)
    return numbering


def _best_period(system: TimedSystem, guide: Guide) -> Period | None:
    """Return the period that was asked for, or else the target's, or else the file's."""
    if guide.asked_period:
        return guide.asked_period
    if guide.known:
        return period_of(guide.known)
    return system.period


def _find_secondaries(
    numbering: Numbering,
    times: Array,
    errors: Array,
    period: Period | None,
    known: Ephemeris | None,
) -> Period | None:
    """Mark the secondaries among minima that have no kinds, and return the period, which they may
    double.
    """
    if period:
        found = at_another_phase(times, period, known.epoch if known else None)
        why = "fall at one other phase"
    else:
        found = alternating(times, errors)
        why = "alternate with the others about a line of half the period"
    if found.any():
        numbering.is_secondary[:] = found
        numbering.notes.append(f"{found.sum()} timings {why}, so they were taken for secondaries")
        numbering.is_period_inferred = period is None
        return period or period_of_both(times, errors, found)
    return period


def period_of(ephemeris: Ephemeris) -> Period:
    """Return an ephemeris's period, with the error that counting cycles allows it."""
    if ephemeris.period_error:
        return ephemeris.period, _PERIOD_ERROR_SLACK * ephemeris.period_error
    return ephemeris.period, UNQUOTED_PERIOD_ERROR * ephemeris.period


def _labelled_line(labels: Array, times: Array, is_secondary: Array) -> RoughLine | None:
    """Return the line of the primaries that the file numbers or, if they are too few, that
    of all.
    """
    primary = ~np.isnan(labels) & ~is_secondary
    if len(set(labels[primary])) > 1:
        return line_through(labels[primary], times[primary])

    given = ~np.isnan(labels)
    labels = labels[given]
    times = times[given]
    is_secondary = is_secondary[given]

    # Some write -120.5 for -120 + 0.5, and some give a secondary the number of the transit after
    # it.
    after = np.where(is_secondary, np.floor(labels) + 0.5, labels)
    readings = [after, after + (is_secondary & (labels < 0)), after - is_secondary]

    best = None
    least_residual = np.inf
    for cycles in readings:
        line = line_through(cycles, times)
        if line is None:
            continue
        residual = np.abs(line.cycles_at(times) - cycles).max().round(6)
        if residual < least_residual:
            best = line
            least_residual = residual
    return best


def _recounted(
    line: RoughLine, period: Period, numbering: Numbering, times: Array, errors: Array, guide: Guide
) -> RoughLine | None:
    """Count afresh where the file's numbers give another period than the known one, as a row's
    number does.
    """
    disagreement = (
        f"the cycle numbers give a period of {line.period:.7g} d, not the known {period[0]:.7g} d"
    )
    labels = numbering.cycles
    numbering.cycles = np.full(len(times), np.nan)
    try:
        recounted = _counted(None, period, numbering, times, errors, guide)
    except InputError:
        if guide.asked_period:
            raise InputError(
                f"{disagreement}, which the times do not fit either", "Check the period."
            ) from None
        numbering.cycles = labels
        numbering.notes.append(
            f"{disagreement}, which the times do not fit; the numbers were followed"
        )
        return line
    numbering.notes.append(f"{disagreement}, so the cycles were counted afresh")
    return recounted


def _counted(
    line: RoughLine | None,
    period: Period | None,
    numbering: Numbering,
    times: Array,
    errors: Array,
    guide: Guide,
) -> RoughLine | None:
    """Count the cycles from a period, and return their line, which one transit alone does
    not have.
    """
    labels = numbering.cycles
    is_secondary = numbering.is_secondary
    labelled = np.flatnonzero(~np.isnan(labels) & ~is_secondary)
    are_out_of_step = line is None and len(labelled) > 1 and np.ptp(times[labelled]) > SAME_TRANSIT
    if line and not period:
        period = _with_error(line, labels, errors)

    if period:
        # Each secondary is counted as the primary before it.
        phase = _secondary_phase(times, is_secondary, period, guide.known)
        primaries = times - is_secondary * phase * period[0]
        widened_errors = np.hypot(errors, is_secondary * _PHASE_ERROR * period[0])
        cycles = count_cycles(times, widened_errors, *period, is_secondary * phase)
    elif are_out_of_step:
        raise _out_of_step(labels[labelled], times[labelled])
    else:
        primaries = times
        cycles = _from_gaps(times, errors, is_secondary)
        numbering.is_period_inferred = True

    if are_out_of_step:
        note = "the cycle numbers do not rise in step with the times, so they were counted afresh"
        numbering.notes.append(note)
        labels = np.full(len(times), np.nan)
    elif len(labelled):  # count from the file's own zero
        cycles = cycles + int(np.median(labels[labelled] - cycles[labelled]))

    # The phase of the secondaries is only assumed, so the line goes by the primaries if it can.
    rows = ~is_secondary
    if len(set(cycles[rows])) < 2:
        rows = np.ones(len(times), dtype=bool)
    found = line_through(cycles[rows].astype(float), primaries[rows])

    numbering.cycles = cycles if found is None else np.where(np.isnan(labels), cycles, labels)
    return found


def _out_of_step(labels: Array, times: Array) -> InputError:
    """Explain why numbered timings lie on no one line."""
    if periods := _periods_of_parts(labels, times):
        cause = f"the timings lie on {len(periods)} lines, with the periods {', '.join(periods)} d"
        fix = "They are of several planets. Add a column called name that says which."
        return InputError(cause, fix)

    fix = "If that column is no cycle count, give --column cycle=none and --period."
    return InputError("the cycle numbers do not rise in step with the times", fix)


def _periods_of_parts(labels: Array, times: Array) -> list[str]:
    """Return the periods of several lines that hold all the timings between them, if any do."""
    periods = []
    left = np.argsort(times)
    while len(left) >= _LEAST_OF_A_PLANET:
        is_on_it = _on_a_line_with_the_first(labels[left], times[left])
        if is_on_it.sum() < _LEAST_OF_A_PLANET:
            return []

        line = line_through(labels[left[is_on_it]], times[left[is_on_it]])
        if line is None:
            return []
        periods.append(f"{line.period:.5g}")
        left = left[~is_on_it]

    if len(left) or len(periods) < 2:
        return []
    return periods


def _on_a_line_with_the_first(labels: Array, times: Array) -> Array:
    """Of the lines through the first timing and a later one, mark the timings of the fullest."""
    best = np.zeros(len(times), dtype=bool)
    for i in range(1, min(_PARTNERS + 1, len(times))):
        if labels[i] <= labels[0] or times[i] <= times[0]:
            continue
        period = (times[i] - times[0]) / (labels[i] - labels[0])
        is_on_it = np.abs(labels[0] + (times - times[0]) / period - labels) < IN_STEP
        if is_on_it.sum() > best.sum():
            best = is_on_it
    return best


def _from_gaps(times: Array, errors: Array, is_secondary: Array) -> Array:
    if np.ptp(times) < SAME_TRANSIT:
        cause = "a period needs timings of at least two different events"
        raise InputError(cause, "Add some, or use --add with the target.", kind=Kind.ONE_TRANSIT)
    cycles = None if is_secondary.any() else cycles_from_gaps(times, errors)
    if cycles is None:
        fix = (
            "Give --period, or --targets with this target in "
            "it (and --name if the file does not name it)."
        )
        raise InputError(
            "the timings have no cycle numbers, and no period is known", fix, kind=Kind.NO_PERIOD
        )
    return cycles


def _secondary_phase(
    times: Array, is_secondary: Array, period: Period, known: Ephemeris | None
) -> float:
    """Return the phase of the secondaries, from the one that is nearest in time to a primary."""
    primaries = np.append(times[~is_secondary], [known.epoch] if known else [])
    if not (is_secondary.any() and len(primaries)):
        return 0.5
    gaps = (times[is_secondary, None] - primaries).ravel() / period[0]
    nearest = gaps[np.argmin(np.abs(gaps))]
    return float(nearest % 1) if abs(nearest) * period[1] / period[0] < _PHASE_ERROR else 0.5


def _place(system: TimedSystem, line: RoughLine, numbering: Numbering, times: Array) -> None:
    """Put each timing at the cycle that its time says, and set aside one that is at none."""
    positions = line.cycles_at(times)
    is_secondary = numbering.is_secondary
    phases = np.zeros(len(times))
    if is_secondary.any():
        phase = np.angle(np.exp(2j * np.pi * positions[is_secondary]).sum()) / (2 * np.pi) % 1
        if min(phase, 1 - phase) < IN_STEP / 2:
            numbering.notes.append(
                "the timings marked as secondaries fall on primaries, and were taken as such"
            )
            is_secondary[:] = False
        phases[is_secondary] = phase
    cycles = np.rint(positions - phases)
    misses = positions - phases - cycles
    numbering.usable = np.abs(misses) < 2 * IN_STEP
    for i, timing in enumerate(system.timings):
        if not numbering.usable[i]:
            numbering.notes.append(
                f"line {timing.line} is {abs(misses[i]):.2f} "
                "of a cycle from any eclipse, and was skipped"
            )
        elif not timing.is_secondary and cycles[i] != numbering.cycles[i]:
            numbering.notes.append(
                f"line {timing.line} has the cycle {numbering.cycles[i]:.0f}, "
                f"but its time is of {cycles[i]:.0f}"
            )
    numbering.cycles = cycles


def _renumber(numbering: Numbering, times: Array, errors: Array, known: Ephemeris) -> None:
    """Count from the known ephemeris's zero. Only the timing nearest to its epoch needs placing."""
    rank = np.abs(times - known.epoch) + np.where(
        numbering.is_secondary | ~numbering.usable, 1e6, 0
    )
    nearest = int(np.argmin(rank))
    position = known.cycle_at(float(times[nearest]))
    if numbering.is_secondary[nearest]:
        cycle = np.floor(position)
    else:
        cycle = round(position)
        miss = abs(position - cycle) * known.period
        if miss > _FAR + 5 * np.hypot(known.sigma(position), errors[nearest]):
            numbering.notes.append(
                f"the timings are {miss * 24:.1f} h from the target's ephemeris; "
                "check their time system"
            )
    numbering.cycles = numbering.cycles - numbering.cycles[nearest] + cycle


def are_one_system(systems: Sequence[TimedSystem]) -> bool:
    """Say whether the numbered timings of several systems all lie on one line, as those of two
    planets never do.
    """
    timings = [timing for system in systems for timing in system.timings if not timing.is_secondary]
    labels = np.array([timing.cycle for timing in timings], dtype=float)
    if np.isnan(labels).any() or len(set(labels)) < 3:
        return False
    times = np.array([timing.time + timing.system.zero for timing in timings])
    line = line_through(labels, times)
    return line is not None and bool(np.abs(line.cycles_at(times) - labels).max() < _PHASE_ERROR)


def labelled_period(system: TimedSystem) -> Period | None:
    """Return the period that a system's own cycle numbers give, if they give one."""
    timings = [
        timing for timing in system.timings if timing.cycle is not None and not timing.is_secondary
    ]
    labels = np.array([timing.cycle for timing in timings], dtype=float)
    line = line_through(labels, np.array([timing.time + timing.system.zero for timing in timings]))
    return line and _with_error(line, labels, np.array([timing.error for timing in timings]))


def _with_error(line: RoughLine, labels: Array, errors: Array) -> Period:
    return line.period, _PERIOD_ERROR_SLACK * np.sqrt(2) * errors.max() / (
        np.nanmax(labels) - np.nanmin(labels)
    )
