"""Adding timings to those that a target keeps. The order in which they came makes no difference."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from transitplan.ephemeris.model import Ephemeris
from transitplan.errors import InputError, warn
from transitplan.fitting.afresh import longest_period
from transitplan.fitting.cycles import IN_STEP
from transitplan.fitting.pipeline import FitSettings, fit_history
from transitplan.fitting.result import Fit, fit_of_nothing
from transitplan.fitting.timings import TimedSystem
from transitplan.forecast.timings import Timings
from transitplan.sky.clock import now_jd
from transitplan.stars.history import History, in_bjd_tdb, with_errors
from transitplan.stars.observations import SAME_TIME, Timing, among, joined
from transitplan.stars.target import Target, history_of, prior_of
from transitplan.units import HOUR, MINUTE
from transitplan.words import count

# A time in BJD_TDB can be this far ahead of the clock.
_AHEAD_OF_THE_CLOCK = 10 * MINUTE
# The probability beyond which σ need not allow for a timing being right: see equation 9.
_PLAINLY_WRONG = 0.975
# Two periods of one planet may differ by this fraction of the shorter, besides their errors.
_SAME_PERIOD = 0.01
# A transit this many σ from that of every alias is worth a warning. No forecast depends on it.
_FAR_FROM_AN_ALIAS = 10.0


def refuse_another_period(system: TimedSystem, target: Target) -> None:
    """Refuse timings whose file states a period that is no multiple or alias of the target's."""
    stated, stated_error = system.period or (system.quoted_period, 0.0)
    if not stated:
        return

    own = target.ephemeris.period
    own_error = target.ephemeris.period_error or 0.0
    shorter, longer = sorted([stated, own])
    multiple = round(longer / shorter)

    relative_error = stated_error / stated + own_error / own
    allowed = _SAME_PERIOD * shorter + 3 * relative_error * longer
    if abs(longer - multiple * shorter) > allowed:
        raise InputError(
            f"the file's period is {stated:.6g} d, but that of {target.name} is {own:.6g} d",
            "If it is of another planet, give that one with --name. "
            "Otherwise correct the period that is wrong.",
        )


def fit_added(target: Target, offered: Sequence[Timing], settings: FitSettings) -> Fit:
    """Fit a target's prior, its kept timings and some new ones. Outliers are set aside."""
    prior = prior_of(target)
    history = replace(history_of(target), kept=joined(target.timings, offered))
    if settings.errors == "formal":
        history = replace(history, ephemeris=replace(history.ephemeris, calibration=None))
    if settings.min_period:
        history = replace(
            history, ephemeris=replace(history.ephemeris, min_period=settings.min_period)
        )
    aliases_rest_on_timings = bool(target.ephemeris.min_period) and not prior
    if aliases_rest_on_timings:
        history = replace(history, ephemeris=_with_every_alias(history))

    notes = _on_repeats(target, offered, history) + _on_the_future(offered, history)
    if prior and not target.prior and with_errors(prior) is not prior:
        notes.append("the stored ephemeris lacks an error, so it was taken to be rough")
    if history.is_of_the_wrong_kind.any():
        notes.append("the timings marked as secondaries that fall on primaries were taken as such")

    if len(history.rows):
        fit = fit_history(history, target, replace(settings, drop_outliers=True))
        if offered and not prior:
            _refuse_two_out_of_step(fit, history.ephemeris)
    elif prior:
        fit = fit_of_nothing(target, prior, settings.errors)
    else:
        raise InputError(
            "every kept timing is marked ignore, and there is no prior", "Use at least two of them."
        )

    if prior and len(history.rows) and np.all(fit.outlier_probabilities > _PLAINLY_WRONG):
        fit = _with_the_prior_kept(fit, history.ephemeris)

    if aliases_rest_on_timings and _two_transits_or_more(history) is None:
        # This is no note, since removing a timing shows none.
        warn(
            f"{target.name}: with fewer than two transits, only the stored period and its aliases "
            "were tried, and others may fit as well; time another transit before you rely on it"
        )
    notes += _on_missing_every_alias(target, offered, fit)

    lines = {one.kept(): one.line for one in offered}
    return replace(
        fit,
        flags=(*fit.flags, *_flags_of_the_prior(target, offered)),
        lines=np.array([lines.get(history.kept[i]) for i in history.rows]),
        notes=tuple(notes),
        is_added=True,
        timings=history.kept,
        offered=tuple(lines),
        prior=prior,
    )


def _two_transits_or_more(history: History) -> Timings | None:
    """Return the transits that count, unless they are of fewer than two events."""
    shortest = history.ephemeris.min_period or history.ephemeris.period
    transits = history.timings.take(~history.timings.is_secondary)
    if len(transits) < 2 or np.ptp(transits.times) < IN_STEP * shortest:
        return None
    return transits


def _with_every_alias(history: History) -> Ephemeris:
    """Return a line whose aliases hold every period that the transits allow, with no prior.

    That is the stored line, unless it rested on a timing that no longer counts.
    """
    stored = history.ephemeris
    shortest = stored.min_period or stored.period
    transits = _two_transits_or_more(history)
    if transits is None:
        return stored

    positions = stored.cycle_at(transits.times)
    cycles = np.rint(positions).astype(int)
    is_on_it = np.abs(positions - cycles) * stored.period < IN_STEP * shortest
    step = int(np.gcd.reduce(np.diff(cycles[is_on_it])))  # 0 with fewer than two events

    if step == 1:
        return stored
    if step == 0:
        return longest_period(transits, shortest)

    n_cycles = int(np.ptp(cycles[is_on_it])) // step
    return longest_period(transits.take(is_on_it), shortest, n_cycles)


def _refuse_two_out_of_step(fit: Fit, line: Ephemeris) -> None:
    """Refuse a new period from only two events. A line fits any two, so no χ² would warn of it."""
    if len(set(fit.cycles)) > 2 or line.min_period:
        return

    change = abs(fit.ephemeris.period / line.period - 1)
    if change > _SAME_PERIOD and change * np.ptp(fit.cycles) > IN_STEP:
        raise InputError(
            f"the two events that are timed lie {np.ptp(fit.times):.6g} d apart, "
            f"which does not fit the period of {line.period:.6g} d",
            "Check their times. If the period is wrong, fit them without --add, and give --period.",
        )


def _with_the_prior_kept(fit: Fit, prior: Ephemeris) -> Fit:
    """Take a prior at its word, as before, for as long as no timing has anything to add to it."""
    ephemeris = replace(prior, remarks=(*prior.remarks, "contradicted"))
    flags = tuple(flag for flag in fit.flags if flag not in ("ttv", "cycles_ambiguous"))
    return replace(fit, ephemeris=ephemeris, flags=flags, secondary_phase=None, _findings=())


def _flags_of_the_prior(target: Target, offered: Sequence[Timing]) -> list[str]:
    prior = prior_of(target)
    if prior is None:
        return []

    flags = []
    if not target.prior and "form_unknown" in prior.flags:
        flags.append("stored_form_unknown")

    times = in_bjd_tdb(offered, (target.ra_deg, target.dec_deg)).times
    if np.any(times <= (prior.last_epoch or prior.epoch)):
        flags.append("overlaps_stored")
    return flags


def of_the_same_event(timing: Timing, target: Target) -> list[Timing]:
    """Return the timings that a target keeps of the event that a timing is of."""
    place = target.ra_deg, target.dec_deg
    apart = np.abs(
        in_bjd_tdb(target.timings, place).times - timing.system.convert(timing.time, place)
    )
    return [
        one
        for one, days in zip(target.timings, apart, strict=True)
        if one.is_secondary == timing.is_secondary and days < target.same_event_days / 2
    ]


def _on_repeats(target: Target, offered: Sequence[Timing], history: History) -> list[str]:
    """Say which of the new timings are known already, and refuse what a prior's own timings would
    count twice.
    """
    notes = []
    is_kept = among(offered, target.timings, history.place)
    if is_kept.any():
        notes.append(
            f"the target already has {is_kept.sum():,} of {count(len(offered), 'timing')}, "
            "and each counts once"
        )

    new = in_bjd_tdb(offered, history.place)
    last = history.ephemeris.last_epoch if history.is_prior else None
    if last and np.any(np.abs(new.times - last) <= SAME_TIME):
        raise InputError(
            "the stored ephemeris already has the latest of these timings",
            "Give only the new ones.",
        )
    if last and np.any(np.abs(new.times - last) < target.same_event_days / 2):
        notes.append(
            f"the prior's own last timing, {last:.5f}, "
            "is of this same event; if both come from one light curve, "
            "give yours `ignore: true`"
        )

    is_held = history.is_in_the_prior(new)
    if len(new) and is_held.all():
        raise InputError(
            "the stored ephemeris already has all of these events in its run",
            "Give only new ones.",
        )
    if is_held.any():
        notes.append(
            f"left out {count(int(is_held.sum()), 'timing')} "
            "of the run that the stored ephemeris has already"
        )
    return notes


def _on_missing_every_alias(target: Target, offered: Sequence[Timing], fit: Fit) -> list[str]:
    """Say which new transits the fit has used, though they are far from those of every alias."""
    longest = with_errors(target.ephemeris)
    if longest.n_aliases == 1 or any(one.is_ignored for one in target.timings):
        return []  # the stored aliases may rest on a timing that is now ignored

    new = in_bjd_tdb(offered, (target.ra_deg, target.dec_deg))
    is_used = np.isin(new.times, fit.times[~fit.is_outlier])
    transits = new.take(is_used & ~new.is_secondary)

    positions = longest.cycle_at(transits.times)
    factors = np.arange(1, longest.n_aliases + 1)[:, None]
    nearest = np.rint(positions * factors) / factors
    misses = np.abs(positions - nearest).min(axis=0) * longest.period
    sigmas = np.hypot(longest.sigma(positions), transits.errors)

    return [
        f"the time {time:.5f} misses every alias by {miss / HOUR:.1f} h or more, "
        "so the fitted period is in doubt; check that time, and whether min_period is too long"
        for time, miss, sigma in zip(transits.times, misses, sigmas, strict=True)
        if miss > _FAR_FROM_AN_ALIAS * sigma
    ]


def _on_the_future(offered: Sequence[Timing], history: History) -> list[str]:
    times = in_bjd_tdb(offered, history.place).times
    return [
        f"the time {time:.5f} lies {(time - now_jd()) * 24:.1f} h in the future; "
        "check its date and its time system"
        for time in times[times > now_jd() + _AHEAD_OF_THE_CLOCK]
    ]
