"""How good each ephemeris still is."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from transitplan.arrays import Numbers
from transitplan.ephemeris import formulas
from transitplan.sky.clock import to_datetime
from transitplan.stars.target import Target
from transitplan.units import MINUTE, YEAR

# The dates in the years 1 and 9999, between which a date can be written.
_FIRST_JD, _LAST_JD = 1_721_500, 5_373_000


@dataclass(frozen=True)
class Health:
    """The state of one target's ephemeris. Unknown values are None.

    Attributes
    ----------
    target, form : str
    sigma_minutes, sigma_in_year_minutes : float
        Now, and a year from now.
    naive_sigma_minutes, naive_sigma_in_year_minutes : float
        What √(σ_0² + (E σ_P)²) gives for the same dates.
    max_sigma_date : datetime.date
        When σ passes the limit, or passed it. None also if it never does.
    implied_timing_error_minutes : float
        The error of one timing, σ_m √N.
    problems : tuple of str
        Any of ``stale`` (σ is past the limit), ``inconsistent_errors`` and ``no_errors``.
    flags : tuple of str

    Examples
    --------
    >>> tp.check_targets("examples/targets.yaml")[0].form
    'central'
    """

    target: str
    form: str
    sigma_minutes: float | None
    sigma_in_year_minutes: float | None
    naive_sigma_minutes: float | None
    naive_sigma_in_year_minutes: float | None
    max_sigma_date: date | None
    implied_timing_error_minutes: float | None
    problems: tuple[str, ...]
    flags: tuple[str, ...]


@dataclass(frozen=True)
class CheckSettings:
    """The Julian date at which targets are judged, and the σ in days past which one is stale."""

    date: float
    max_sigma: float


class HealthReport(NamedTuple):
    """Each target's health, the most urgent first, and the limit that they were held to."""

    targets: list[Health]
    max_sigma_days: float


def assess(targets: Sequence[Target], settings: CheckSettings) -> HealthReport:
    """Judge each target at a date."""

    def urgency(health: Health) -> tuple[bool, bool, float, date]:
        stale = "stale" in health.problems
        return (
            not stale,
            not health.problems,
            -(health.sigma_minutes or 0) if stale else 0,
            health.max_sigma_date or date.max,
        )

    found = [_health(target, settings.date, settings.max_sigma) for target in targets]
    return HealthReport(sorted(found, key=urgency), settings.max_sigma)


def _minutes(days: Numbers) -> float | None:
    return None if math.isnan(days) else round(float(days) / MINUTE, 7)


def _health(target: Target, now_jd: float, max_sigma_days: float) -> Health:
    ephemeris, flags = target.ephemeris, target.flags
    cycles = ephemeris.cycle_at(now_jd), ephemeris.cycle_at(now_jd + YEAR)
    centre, is_central = ephemeris.cycle + ephemeris.cycles_to_centre, ephemeris.form == "central"
    # A continuous run tells where its first timing was. Otherwise the naive sum takes the errors as quoted.
    first = centre - (ephemeris.n_transits - 1) / 2 if is_central and ephemeris.n_transits else ephemeris.cycle
    period_error, size = math.sqrt(ephemeris.moments[2]), ephemeris.n_transits or ephemeris.n_timings
    naive = [formulas.naive_prediction_error(target.sigma(first), period_error, cycle - first) for cycle in cycles]

    implied: Numbers = math.nan
    passes = None
    if is_central and size and "no_errors" not in flags:
        implied = formulas.implied_timing_error(math.sqrt(abs(ephemeris.central_variance)), size)
    room = max_sigma_days**2 - target.sigma(centre) ** 2
    if room <= 0 or (room > 0 and period_error):
        jd = ephemeris.time(centre + (math.sqrt(room) / period_error if room > 0 else 0))
        passes = to_datetime(jd).date() if _FIRST_JD < jd < _LAST_JD else None

    problems = tuple(flag for flag in flags if flag in ("inconsistent_errors", "no_errors"))
    if target.sigma(cycles[0]) > max_sigma_days:
        problems = ("stale", *problems)
    form = "unknown" if "form_unknown" in flags else ephemeris.form
    now, in_year, naive_now, naive_in_year = map(_minutes, (*map(target.sigma, cycles), *naive))
    return Health(target.name, form, now, in_year, naive_now, naive_in_year, passes, _minutes(implied), problems, flags)
