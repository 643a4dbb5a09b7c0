"""From one system's timings, as they were quoted, to its fitted ephemeris."""

from dataclasses import dataclass, replace

import numpy as np

from transitplan.arrays import Array
from transitplan.ephemeris.fitting import LinearFit, PeriodChange, Timings, weighable
from transitplan.ephemeris.model import TIME_SYSTEM_DOUBT, Ephemeris
from transitplan.errors import InputError
from transitplan.stars.eclipses import eclipses_of
from transitplan.stars.numbering import Guide, number
from transitplan.stars.target import Target
from transitplan.stars.timings import TimedSystem
from transitplan.units import SECOND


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
    notes: tuple[str, ...] = ()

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
    guide = Guide(settings.period, target.ephemeris if target else None, settings.add)
    numbering = number(system, timings.times, timings.errors, guide)
    phase = eclipses_of(target, "secondary")[0].phase if target else 0.5
    cycles = (
        numbering.cycles + phase * numbering.is_secondary
        if numbering.is_secondary.any()
        else numbering.cycles.astype(int)
    )
    timings = replace(timings, cycles=cycles).take(numbering.usable)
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
        "period_inferred": numbering.is_period_inferred,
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
        np.array([timing.line for timing in system.timings])[numbering.usable],
        target,
        tuple(numbering.notes),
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
