"""The one way from a target's history to a fit: weigh every explanation, then store what plans
need.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from transitplan.arrays import Array
from transitplan.ephemeris.model import TIME_SYSTEM_ERROR, Ephemeris
from transitplan.ephemeris.secondary import Phase
from transitplan.errors import InputError, Kind
from transitplan.fitting.least_squares import LeastSquares
from transitplan.fitting.period_change import PeriodChange, line_covering
from transitplan.fitting.result import Fit
from transitplan.forecast import beforehand
from transitplan.forecast.findings import findings_of
from transitplan.forecast.mixture import Forecast
from transitplan.forecast.polynomial import steady_fit, summary_of
from transitplan.sky.clock import now_jd
from transitplan.stars.history import History
from transitplan.stars.target import Target
from transitplan.units import SECOND, YEAR

# These say when something is worth a word or a flag. No time and no calibrated σ depends on them.
_SIGNIFICANT = 3.0  # σ
_LIKELY = 0.5
_AMBIGUOUS = 0.01  # the probability of other counts of the cycles
_NEGLIGIBLE_CLOCK_ERROR = 10 * SECOND
_REASSURING = 3  # events, which overrule a prior without a flag


@dataclass(frozen=True)
class FitSettings:
    """How to fit."""

    errors: str = "calibrated"
    model: str | None = None  # or the one that the target was last asked to have
    period: tuple[float, float] | None = None
    add: bool = False
    drop_outliers: bool = False
    min_period: float | None = None


class _Stored(NamedTuple):
    """The ephemeris to store, the delay of the secondaries with its error, and why that model was
    chosen.
    """

    ephemeris: Ephemeris
    delay: tuple[float, float]
    reason: str = ""


def fit_history(history: History, target: Target | None, settings: FitSettings) -> Fit:
    """Fit the timings that count."""
    if settings.model:
        history = replace(history, model=settings.model)

    # Weigh every explanation. What the timings show is told even if a line was asked for.
    forecast = _forecast(history)
    shown = forecast
    if history.model == "linear":
        shown = _forecast(replace(history, model="auto"))

    # Least squares gives χ², and the formal ephemeris.
    is_outlier = shown.wrong_probabilities > _LIKELY
    is_used = ~(is_outlier & settings.drop_outliers)
    textbook = _textbook(history, shown, is_used)
    if settings.errors == "formal" and _is_phase_refuted(textbook):
        textbook = replace(textbook, delay_error=math.inf)

    parabola = _parabola(shown, textbook, settings.errors)
    if settings.errors == "formal":
        stored = _formal(textbook, history)
    else:
        stored = _calibrated(forecast, parabola, textbook)
    if stored.ephemeris.period_change:
        parabola = stored.ephemeris

    contradiction = _contradiction(forecast, is_outlier)
    n_right_events = len(set(forecast.cycles[~is_outlier]))
    remarks = {
        "period_change": parabola and not stored.ephemeris.period_change,
        "contradicted": contradiction and n_right_events < _REASSURING,
        "cycles_ambiguous": forecast.rival_probability > _AMBIGUOUS,
        "ttv": history.model == "ttv",
    }
    ephemeris = _described(stored.ephemeris, history, is_used, _raised(remarks))

    phase = _secondary_phase(history, stored)
    flags = {
        "period_change": remarks["period_change"],
        "outliers": is_outlier.any() and not settings.drop_outliers,
        "outliers_dropped": not is_used.all(),
        "excess_scatter": _has_excess_scatter(textbook),
        "time_system_assumed": history.timings.clock_errors.any(),
        "secondary_offset": _is_off_its_phase(phase, target, history),
        "ttv": ephemeris.model,
        "contradicted": contradiction,
        "cycles_ambiguous": remarks["cycles_ambiguous"],
    }

    return Fit(
        name=target.name if target else "",
        ephemeris=ephemeris,
        error_model=settings.errors,
        chi2_reduced=textbook.chi2_reduced,
        flags=_raised(flags),
        change=PeriodChange.of(parabola, ephemeris) if parabola else None,
        cycles=_cycles(forecast, (phase or history.secondary).value),
        times=history.timings.times,
        errors=history.timings.errors,
        is_outlier=is_outlier,
        lines=np.full(len(is_outlier), None),
        target=target,
        secondary_phase=(phase.value % 1, phase.error) if phase else None,
        contradiction=contradiction,
        formal=textbook.ephemeris(),
        reason=stored.reason,
        outlier_probabilities=shown.wrong_probabilities,
        _findings=findings_of(shown),
        _history=history,
    )


def _parabola(forecast: Forecast, textbook: LeastSquares, errors: str) -> Ephemeris | None:
    """Return the quadratic ephemeris, if a changing period is likely or the prior has one."""
    is_likely = forecast.probabilities[beforehand.VariationKind.PERIOD_CHANGE] > _LIKELY
    was_known = forecast.facts.is_prior and forecast.facts.ephemeris.period_change
    if not (is_likely or was_known):
        return None
    if errors == "formal":
        return replace(textbook, is_curved=True).ephemeris()
    return steady_fit(forecast, is_quadratic=True).ephemeris()


def _has_excess_scatter(textbook: LeastSquares) -> bool:
    """Say whether the reduced χ² is too large. Its standard deviation is √(2 / freedom)."""
    if textbook.chi2_reduced is None:
        return False
    return textbook.chi2_reduced > 1 + _SIGNIFICANT * math.sqrt(2 / textbook.freedom)


def _raised(flags: Mapping[str, object]) -> tuple[str, ...]:
    return tuple(flag for flag, is_raised in flags.items() if is_raised)


def _forecast(history: History) -> Forecast:
    forecast = history.forecast
    if forecast is None:
        cause = "a period needs timings of at least two different events"
        raise InputError(cause, "Add some, or use --add.", kind=Kind.ONE_TRANSIT)
    if history.model == "quadratic" and not history.is_prior and len(set(forecast.cycles)) < 3:
        raise InputError(
            "a quadratic needs timings of at least three different events", "Use --model linear."
        )
    return forecast


def _cycles(forecast: Forecast, phase: float) -> Array:
    """Return each timing's cycle, with the phase added for a secondary.

    If all are whole, they are integers.
    """
    cycles = forecast.cycles + phase * forecast.timings.is_secondary
    return np.asarray(cycles if np.any(cycles % 1) else cycles.astype(int))


def _textbook(history: History, forecast: Forecast, is_used: Array) -> LeastSquares:
    """Set up plain least squares for the likeliest count of the cycles."""
    timings = history.timings.take(is_used)
    prior = forecast.numbering if history.is_prior else None
    if prior:  # each timing has any known scatter too, or one of them would drag the prior
        timings = replace(timings, errors=np.hypot(timings.errors, history.facts.known_ttv))

    cycles = _cycles(forecast, history.secondary.value)[is_used]
    is_curved = history.model == "quadratic" or bool(prior and prior.is_curved)
    delay_error = history.secondary.error * forecast.numbering.period
    if history.timings.is_secondary.any():
        delay, error = steady_fit(forecast, is_curved).delay
        if abs(delay) > _SIGNIFICANT * math.hypot(error, delay_error):  # the assumed phase is wrong
            delay_error = math.inf
    return LeastSquares(timings, cycles, prior, is_curved, delay_error)


def _is_phase_refuted(textbook: LeastSquares) -> bool:
    """Say whether the quoted errors put the secondaries clearly away from their assumed phase.

    The forecast may blame a variation instead. A formal fit has none, so its transits would move.
    """
    free = replace(textbook, delay_error=math.inf)
    has_transits = free.prior or not free.timings.is_secondary.all()
    if not (free.has_delay and has_transits and free.freedom >= 0):
        return False

    delay, error = free.delay
    error *= math.sqrt(max(free.chi2_reduced or 1, 1))
    return abs(delay) > _SIGNIFICANT * math.hypot(error, textbook.delay_error)


def _formal(textbook: LeastSquares, history: History) -> _Stored:
    """Store the textbook fit. An assumed time system stays in its label, and out of its errors."""
    ephemeris = textbook.ephemeris()
    if history.model == "linear" and ephemeris.period_change:
        ephemeris = line_covering(ephemeris, ephemeris)

    label = min(
        TIME_SYSTEM_ERROR, key=lambda name: abs(TIME_SYSTEM_ERROR[name] - textbook.clock_error)
    )
    ephemeris = replace(ephemeris, time_system=label)
    if history.model == "ttv":  # the textbook fit is then its mean line
        return _Stored(replace(ephemeris, model="ttv"), textbook.delay, "it was asked for")
    return _Stored(ephemeris, textbook.delay)


def _calibrated(forecast: Forecast, parabola: Ephemeris | None, textbook: LeastSquares) -> _Stored:
    """Store a polynomial if it gives nearly the forecast, or was asked for.

    Otherwise plans follow the forecast.
    """
    this_year = (
        now_jd() // YEAR * YEAR
    )  # so that the same timings give the same file from day to day
    summary = summary_of(forecast, this_year)
    model = forecast.facts.model

    if model in ("linear", "quadratic") or (summary.will_do and model != "ttv"):
        polynomial = summary.for_plans
        ephemeris = polynomial.ephemeris()
        reason = "a line gives nearly the times and σ of the whole model"
    else:
        polynomial = summary.mean_line
        ephemeris = replace(polynomial.ephemeris(), model="ttv")
        reason = "no line gives these times and σ"

    if model == "linear" and (parabola or ephemeris.period_change):
        ephemeris = line_covering(parabola or ephemeris, ephemeris)

    # A timing whose clock is in doubt counts for less, and so may leave no doubt in the result.
    timings = textbook.timings
    wary = replace(
        textbook, timings=replace(timings, errors=np.hypot(timings.errors, timings.clock_errors))
    )
    remarks = ("time_system_assumed",) if wary.clock_error > _NEGLIGIBLE_CLOCK_ERROR else ()

    ephemeris = replace(ephemeris, scatter=forecast.scatter, remarks=remarks)
    return _Stored(ephemeris, polynomial.delay, reason if model == "auto" else "it was asked for")


def _described(
    ephemeris: Ephemeris, history: History, is_used: Array, remarks: tuple[str, ...]
) -> Ephemeris:
    """Add to a fitted ephemeris what it rests on."""
    before = history.ephemeris
    times = history.timings.times[is_used].tolist()
    n_timings: int | None = len(times)
    if history.is_prior:
        n_earlier = before.n_timings or before.n_transits
        n_timings = n_earlier + len(times) if n_earlier else None
        if last := before.last_epoch or (before.run and before.time(before.run[1])):
            times.append(last)

    return replace(
        ephemeris,
        n_timings=n_timings,
        last_epoch=max(times, default=None),
        remarks=(*remarks, *ephemeris.remarks),
        min_period=before.min_period and min(before.min_period, ephemeris.period),
    )


def _secondary_phase(history: History, stored: _Stored) -> Phase | None:
    """Return the phase of the secondaries, if it was fitted."""
    delay, error = stored.delay
    if not (error and history.timings.is_secondary.any()):
        return None
    period = stored.ephemeris.period
    return Phase(history.secondary.value + delay / period, error / period)


def _is_off_its_phase(fitted: Phase | None, target: Target | None, history: History) -> bool:
    """Say whether the secondaries lie clearly away from where the target had them."""
    if fitted is None:
        return False
    expected = target.secondary if target else history.secondary
    sigma = math.hypot(fitted.error, expected.error)
    return abs(fitted.value - expected.value) > _SIGNIFICANT * sigma


def _contradiction(forecast: Forecast, is_outlier: Array) -> float | None:
    """Return the days by which the transits miss the prior, if its σ cannot explain that.

    Outliers are left out unless there is nothing else. Of misses on both sides, the largest is
    given.
    """
    timings = forecast.timings
    rows = ~timings.is_secondary & (~is_outlier | is_outlier.all())
    if not (forecast.facts.is_prior and rows.any()):
        return None

    prior = forecast.numbering
    misses = (timings.times - prior.time(forecast.cycles))[rows]
    variances = prior.sigma(forecast.cycles) ** 2 + forecast.facts.known_ttv**2
    variances += (
        timings.errors**2
        + timings.clock_errors**2
        + beforehand.NOISE_FLOOR**2
        + beforehand.SOURCE_OFFSET**2
    )
    if np.mean(misses**2 / variances[rows]) < _SIGNIFICANT**2:
        return None

    if misses.min() > 0 or misses.max() < 0:
        return float(np.average(misses, weights=timings.errors[rows] ** -2))
    return float(max(misses, key=abs))
