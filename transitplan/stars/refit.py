"""From one system's timings, as they were quoted, to its fitted ephemeris."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from transitplan.arrays import Array
from transitplan.ephemeris.cycles import count_cycles
from transitplan.ephemeris.fitting import LinearFit, PeriodChange, Timings, weighable
from transitplan.ephemeris.model import TIME_SYSTEM_DOUBT, Ephemeris
from transitplan.errors import InputError
from transitplan.sky.time_systems import TimeSystem
from transitplan.stars.target import Target
from transitplan.units import SECOND

# A period with no quoted error is taken to be right to this fraction.
_UNQUOTED_PERIOD_ERROR = 1e-5
# Catalogues' period errors are formal, and often some times too small.
_PERIOD_ERROR_SLACK = 3.0


class Timing(NamedTuple):
    """One mid-time as it was quoted, with its error in days."""

    time: float
    error: float
    system: TimeSystem
    cycle: int | None
    source: str
    line: int | None


@dataclass(frozen=True)
class TimedSystem:
    """The timings of one system, and its period and that period's error if the file gives them."""

    name: str
    file: str
    timings: Sequence[Timing]
    is_named: bool = True
    period: tuple[float, float] | None = None
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True, repr=False, eq=False)
class Fit:
    """An ephemeris fitted to timings.

    Attributes
    ----------
    name : str
    ephemeris : Ephemeris
        In central form.
    error_model : {'calibrated', 'formal'}
    chi2_reduced : float or None
        With the quoted errors.
    flags : tuple of str
    change : object or None
        A significant change of period, with ``rate_ms_per_year``, ``rate_error_ms_per_year`` and ``shift(cycle)``.
    cycles, times, errors, is_outlier, lines : numpy.ndarray
        For each timing, in BJD_TDB and days.
    target : Target or None
        The known target that the timings are of.

    Examples
    --------
    >>> [fit] = tp.fit_timings("examples/timings.csv", targets="examples/targets.yaml")
    >>> fit.n_timings
    8
    """

    name: str
    ephemeris: Ephemeris
    error_model: str
    chi2_reduced: float | None
    flags: tuple[str, ...]
    change: PeriodChange | None
    cycles: Array
    times: Array
    errors: Array
    is_outlier: Array
    lines: Array
    target: Target | None

    def __repr__(self) -> str:
        return f"<Fit of {self.name}: {self.ephemeris}>"

    @property
    def n_timings(self) -> int:
        """How many timings went into the ephemeris, as far as is known."""
        return self.ephemeris.n_timings or len(self.times)


@dataclass(frozen=True)
class FitSettings:
    """How to fit."""

    errors: str
    period: tuple[float, float] | None
    add: bool
    drop_outliers: bool


def fit_system(system: TimedSystem, target: Target | None, settings: FitSettings) -> Fit:
    """Convert, number and fit one system's timings."""
    stored = _stored(system, target) if settings.add else None
    timings = _in_bjd_tdb(system, target)
    timings = replace(timings, cycles=_cycles(system, timings, target, stored, settings))
    if stored and stored.last_epoch and np.any(np.abs(timings.times - stored.last_epoch) < 0.01 * SECOND):
        raise InputError("the stored ephemeris already has the latest of these timings", "Give only the new ones.")

    fit = LinearFit(timings, stored)
    is_outlier = fit.outliers()
    if settings.drop_outliers and is_outlier.any():
        fit = LinearFit(timings.take(~is_outlier), stored)
    ephemeris = fit.formal() if settings.errors == "formal" else fit.calibrated()
    change = fit.period_change(ephemeris)
    changing = change is not None or (stored is not None and "period_change" in stored.remarks)
    raised = {
        "period_change": changing,
        "outliers_dropped" if settings.drop_outliers else "outliers": is_outlier.any(),
        "excess_scatter": _is_excessive(fit.chi2_reduced, fit.freedom),
        "time_system_assumed": timings.doubts.any(),
        "errors_widened": target is None and any(timing.system.light_doubt for timing in system.timings),
        "stored_form_unknown": stored is not None and "form_unknown" in stored.flags,
        "overlaps_stored": stored is not None and timings.times.min() <= (stored.last_epoch or stored.epoch),
    }
    return Fit(
        target.name if target and not system.is_named else system.name,
        replace(ephemeris, remarks=("period_change",) if changing else ()),
        settings.errors,
        fit.chi2_reduced,
        tuple(flag for flag, on in raised.items() if on),
        change,
        timings.cycles,
        timings.times,
        timings.errors,
        is_outlier,
        np.array([timing.line for timing in system.timings]),
        target,
    )


def _is_excessive(chi2_reduced: float | None, freedom: int) -> bool:
    """Say whether χ² is over three of its own standard deviations above its mean."""
    return chi2_reduced is not None and chi2_reduced > 1 + 3 * (2 / freedom) ** 0.5


def _stored(system: TimedSystem, target: Target | None) -> Ephemeris:
    if target is None:
        raise InputError(
            f"--add found no stored ephemeris of {system.name}", "Give its file with --update or --targets."
        )
    return weighable(target.ephemeris)


def _in_bjd_tdb(system: TimedSystem, target: Target | None) -> Timings:
    position = (target.ra_deg, target.dec_deg) if target else None
    rows = [
        (
            t.system.convert(t.time, position),
            np.hypot(t.error, 0 if target else t.system.light_doubt),
            TIME_SYSTEM_DOUBT[t.system.kept_as],
        )
        for t in system.timings
    ]
    times, errors, doubts = np.array(rows).T
    return Timings(np.zeros(len(times)), times, errors, [timing.source for timing in system.timings], doubts)


def _cycles(
    system: TimedSystem,
    timings: Timings,
    target: Target | None,
    stored: Ephemeris | None,
    settings: FitSettings,
) -> Array:
    """Return the cycles, in the target's numbering if there is a target, so that its events keep their numbers."""
    times, errors, known = timings.times, timings.errors, target.ephemeris if target else None
    given = [timing.cycle for timing in system.timings if timing.cycle is not None]
    if len(given) == len(times):
        cycles = np.array(given)
        if stored:  # the file may count from another transit, so only the nearest timing needs placing
            nearest = [np.argmin(np.abs(times - stored.epoch))]
            return np.asarray(
                cycles - cycles[nearest] + count_cycles(times[nearest], errors[nearest], stored.period, 0, stored)
            )
    elif stored:
        return count_cycles(times, errors, stored.period, 0, stored)
    else:
        period = settings.period or (known and _period_of(known)) or system.period or _period_from(system, times)
        cycles = count_cycles(times, errors, *period)
        numbered = [i for i, timing in enumerate(system.timings) if timing.cycle is not None]
        offsets = set((np.array(given, dtype=np.int64) - cycles[numbered]).tolist())
        if len(offsets) > 1:
            raise InputError("the cycle numbers that are given disagree with the period", "Check them, or remove them.")
        cycles = cycles + sum(offsets)
    if known is None:
        return cycles
    nearest_one = np.argmin(np.abs(times - known.epoch))
    return np.asarray(cycles - cycles[nearest_one] + round(known.cycle_at(times[nearest_one])))


def _period_of(ephemeris: Ephemeris) -> tuple[float, float]:
    if ephemeris.period_error:
        return ephemeris.period, _PERIOD_ERROR_SLACK * ephemeris.period_error
    return ephemeris.period, _UNQUOTED_PERIOD_ERROR * ephemeris.period


def _period_from(system: TimedSystem, times: Array) -> tuple[float, float]:
    """Return the period that the timings with cycle numbers give, if there are two such."""
    numbered = sorted(
        (t.cycle, time, t.error) for t, time in zip(system.timings, times, strict=True) if t.cycle is not None
    )
    if not numbered or numbered[0][0] == numbered[-1][0] or numbered[-1][1] <= numbered[0][1]:
        fix = "Give --period, or --targets with this target in it (and --name if the file does not name it)."
        raise InputError("the timings have no cycle numbers, and no period is known", fix)
    cycles, days, _ = np.subtract(numbered[-1], numbered[0])
    return days / cycles, _PERIOD_ERROR_SLACK * np.hypot(numbered[0][2], numbered[-1][2]) / cycles
