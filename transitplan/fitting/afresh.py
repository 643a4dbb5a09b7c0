"""Fitting the timings of a file by themselves, with no prior."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import compress

import numpy as np

from transitplan.arrays import Array
from transitplan.ephemeris.model import Ephemeris
from transitplan.errors import InputError, Kind
from transitplan.fitting.numbering import Guide, Numbering, number
from transitplan.fitting.pipeline import FitSettings, fit_history
from transitplan.fitting.result import Fit
from transitplan.fitting.timings import TimedSystem
from transitplan.forecast.beforehand import Traits
from transitplan.forecast.timings import Timings
from transitplan.stars.history import History, counting_line, in_bjd_tdb
from transitplan.stars.names import is_variable_star
from transitplan.stars.observations import Timing, among, joined
from transitplan.stars.target import Target, history_of
from transitplan.words import count


def fit_afresh(system: TimedSystem, target: Target | None, settings: FitSettings) -> Fit:
    """Convert, number and fit one system's timings."""
    place = (target.ra_deg, target.dec_deg) if target else None
    numbering, line = _numbered(system, in_bjd_tdb(system.timings, place), target, settings)
    given = _marked(system.timings, numbering, target)
    usable = tuple(compress(given, numbering.usable))

    history = _history(usable, line, system.name, target)
    fit = fit_history(history, target, settings)

    notes = list(numbering.notes)
    if left_out := len(usable) - len(history.rows):
        notes.append(f"left out {count(left_out, 'timing')} given twice, or marked ignore")

    flags = list(fit.flags)
    if target is None and any(timing.system.light_time_error for timing in system.timings):
        flags.append("errors_widened")
    if numbering.is_period_inferred:
        flags.append("period_inferred")

    kept = joined((), given)
    return replace(
        fit,
        name=target.name if target and not system.is_named else system.name,
        flags=tuple(flags),
        lines=np.array([usable[i].line for i in history.rows]),
        notes=tuple(notes),
        timings=kept,
        offered=kept,
    )


def _numbered(
    system: TimedSystem, timings: Timings, target: Target | None, settings: FitSettings
) -> tuple[Numbering, Ephemeris]:
    """Number the timings, and return too a line that gives them those numbers."""
    if settings.min_period:  # the model weighs every count that the aliases allow
        everything = np.ones(len(timings), dtype=bool)
        numbering = Numbering(np.zeros(len(timings)), timings.is_secondary, everything)
        transits = _transits_for_aliases(timings, settings.min_period)
        return numbering, longest_period(transits, settings.min_period)

    known = target.ephemeris if target else None
    if known and settings.errors == "formal":
        known = replace(known, calibration=None)

    numbering = number(system, timings.times, timings.errors, Guide(settings.period, known))
    line = _line_through(numbering, timings.times)
    if known and known.min_period:
        line = replace(line, min_period=min(known.min_period, line.period))
    return numbering, line


def _transits_for_aliases(timings: Timings, shortest: float) -> Timings:
    """Return the transits, since only a gap between two of them gives the aliases of an ephemeris.

    From a transit to a secondary is no whole number of cycles. From one secondary to another is,
    but each alias would then have its own epoch.
    """
    transits = timings.take(~timings.is_secondary)
    has_a_gap = len(transits) > 1 and np.ptp(transits.times) >= shortest
    if timings.is_secondary.any() and not has_a_gap:
        raise InputError(
            "--min-period needs two transits at least that far apart, and secondaries do not count",
            "Add another transit, or give --period instead.",
        )
    return transits


def _marked(timings: Sequence[Timing], numbering: Numbering, target: Target | None) -> list[Timing]:
    """Give timings the kinds that were found. Those that the target keeps as ignored stay so."""
    is_ignored = np.array([one.is_ignored for one in timings])
    if target:
        ignored = [one for one in target.timings if one.is_ignored]
        is_ignored |= among(timings, ignored, (target.ra_deg, target.dec_deg))

    return [
        one._replace(is_secondary=bool(numbering.is_secondary[i]), is_ignored=bool(is_ignored[i]))
        for i, one in enumerate(timings)
    ]


def _history(
    timings: tuple[Timing, ...], line: Ephemeris, name: str, target: Target | None
) -> History:
    """Return a history with no prior. A target gives its traits, and the model that it has."""
    if target is None:
        traits = Traits(is_variable_star=is_variable_star(name))
        return History(timings, line, is_prior=False, traits=traits)

    model = "auto"
    if target.ephemeris.period_change:
        model = "quadratic"
    elif "ttv" in target.ephemeris.remarks:
        model = "ttv"
    return replace(history_of(target), kept=timings, ephemeris=line, is_prior=False, model=model)


def _line_through(numbering: Numbering, times: Array) -> Ephemeris:
    """Return a line that gives the timings their numbers.

    Its errors are too small to allow any other count.
    """
    is_primary = numbering.usable & ~numbering.is_secondary
    rows = is_primary if len(set(numbering.cycles[is_primary])) > 1 else numbering.usable
    cycles = (numbering.cycles + numbering.is_secondary / 2)[rows]
    if len(set(cycles)) < 2:
        cause = "a period needs timings of at least two different events"
        raise InputError(cause, "Add some, or use --add.", kind=Kind.ONE_TRANSIT)
    return counting_line(cycles, times[rows])


def longest_period(transits: Timings, shortest: float, n_cycles: int = 1) -> Ephemeris:
    """Return the ephemeris in which the first and the last transit are so many cycles apart.

    Any other is its alias.
    """
    first = np.argmin(transits.times)
    last = np.argmax(transits.times)
    gap = float(transits.times[last] - transits.times[first])
    if gap < shortest:
        raise InputError(
            "--min-period is longer than the timings span",
            "Give the shortest period that is possible.",
        )

    gap_error = float(np.hypot(transits.errors[first], transits.errors[last]))
    return Ephemeris(
        float(transits.times[first]),
        gap / n_cycles,
        float(transits.errors[first]),
        gap_error / n_cycles,
        min_period=shortest,
    )
