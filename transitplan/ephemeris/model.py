"""A linear ephemeris with its covariance, and its move to central form."""

import math
from dataclasses import dataclass, replace
from typing import Any

from transitplan.arrays import OneOrMany
from transitplan.errors import InputError
from transitplan.units import MINUTE, SECOND

FORMS = ("first", "central", "unknown")

# How wrong an epoch that was read as BJD_TDB may be, by what its source called it. A bare BJD may be
# in UTC, and a bare JD may lack the light travel time as well.
CLOCK_DOUBT = 69.184 * SECOND
LIGHT_DOUBT = 8.4 * MINUTE
TIME_SYSTEM_DOUBT = {"BJD_TDB": 0.0, "BJD": CLOCK_DOUBT, "JD": CLOCK_DOUBT + LIGHT_DOUBT}

# The centre of an even run lies half a cycle from two transits. Rounding must not move it between them.
_HALF_CYCLE = 0.5 + 1e-6


def covariance_between(moments: Any, n: Any, m: Any) -> Any:
    """Return the covariance of the times predicted `n` and `m` cycles from the epoch.

    `moments` are the epoch's variance, its covariance with the period, and the period's variance.
    """
    epoch_variance, covariance, period_variance = moments
    return epoch_variance + (n + m) * covariance + n * m * period_variance


@dataclass(frozen=True)
class Ephemeris:
    """The times of transit, ``epoch + (n - cycle) * period``, and their errors.

    Parameters
    ----------
    epoch, period : float
        In BJD_TDB and days.
    epoch_error, period_error : float, optional
        1σ, in days. None is unknown, not zero.
    covariance : float
        Of epoch with period, in days².
    cycle : int
        The number of the transit at `epoch`.
    form : {'first', 'central', 'unknown'}
        Where in the run of timings the epoch is quoted.
    n_transits : int, optional
        The length of a continuous run.
    n_timings, last_epoch : optional
        Of a fit: how many timings went into it, and the latest of them.
    time_system : {'BJD_TDB', 'BJD', 'JD'}
        The last two mean that BJD_TDB was only assumed, which widens σ.
    remarks : tuple of str
        Flags that the numbers alone do not show, such as ``period_change``.

    Examples
    --------
    >>> tp.Ephemeris(2459000.25, 1.5, 3e-4, 4e-6, form="central").time(100)
    2459150.25
    """

    epoch: float
    period: float
    epoch_error: float | None = None
    period_error: float | None = None
    covariance: float = 0.0
    cycle: int = 0
    form: str = "unknown"
    n_transits: int | None = None
    n_timings: int | None = None
    last_epoch: float | None = None
    time_system: str = "BJD_TDB"
    remarks: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if not (math.isfinite(self.epoch) and 0 < self.period < math.inf):
            raise InputError("an ephemeris needs a finite epoch and a period above zero")
        if not all(error is None or 0 <= error < math.inf for error in (self.epoch_error, self.period_error)):
            raise InputError("an error cannot be negative or NaN", "Use None for an unknown error.")
        if self.form not in FORMS:
            raise InputError(f"unknown form {self.form!r}", "Use first, central or unknown.")
        if self.time_system not in TIME_SYSTEM_DOUBT:
            raise InputError(f"the epoch must be in BJD_TDB, not {self.time_system}", "Convert it with to_bjd_tdb.")
        largest = (self.epoch_error or 0.0) * (self.period_error or 0.0)
        if self.covariance and not abs(self.covariance) < largest:
            raise InputError(
                f"{self.covariance:g} is an impossible covariance: its size must be below "
                f"epoch_error × period_error = {largest:.3g}",
                "Give it in days², with both errors.",
            )

    @property
    def moments(self) -> tuple[float, float, float]:
        """The epoch's variance (with any doubt of its time system), the covariance, the period's variance.

        With no period error the last is NaN. With no epoch error they give the least that σ can be, which soon
        is nearly all of it.
        """
        doubt = TIME_SYSTEM_DOUBT[self.time_system]
        period_variance = math.nan if self.period_error is None else self.period_error**2
        return (self.epoch_error or 0.0) ** 2 + doubt**2, self.covariance, period_variance

    @property
    def cycles_to_centre(self) -> float:
        """How far the best-known time lies after the epoch, in cycles."""
        return -self.covariance / self.period_error**2 if self.covariance and self.period_error else 0.0

    @property
    def flags(self) -> tuple[str, ...]:
        """What a user of this ephemeris should know."""
        no_errors = self.epoch_error is None or self.period_error is None
        measured_first = self.form == "first" and bool(self.n_transits or self.covariance)
        inconsistent = measured_first and not no_errors and self.central_variance <= 0
        raised = {
            "no_errors": no_errors,
            "inconsistent_errors": inconsistent,
            "form_unknown": inconsistent or not (measured_first or self.form == "central"),
            "time_system_assumed": self.time_system != "BJD_TDB",
        }
        return (*(flag for flag, on in raised.items() if on), *self.remarks)

    def time(self, cycle: OneOrMany) -> OneOrMany:
        """Return the BJD_TDB of a cycle, or of an array of cycles."""
        return self.epoch + (cycle - self.cycle) * self.period

    def cycle_at(self, bjd_tdb: OneOrMany) -> OneOrMany:
        """Return the cycle, with its fraction, at a time."""
        return self.cycle + (bjd_tdb - self.epoch) / self.period

    def sigma(self, cycle: OneOrMany) -> OneOrMany:
        """Return the 1σ error in days of the time of a cycle, or NaN if the period's error is unknown."""
        n = cycle - self.cycle
        return abs(covariance_between(self.moments, n, n)) ** 0.5

    def normalized(self) -> "Ephemeris":
        """Return the same ephemeris quoted at the transit nearest its centre, where that is known."""
        if self.form == "unknown" or self.epoch_error is None or self.period_error is None:
            return self
        if self.form == "first" and "form_unknown" in self.flags:
            return self
        centre = self._quoted_centre()
        shift = int(math.copysign(max(0, math.ceil(abs(centre) - _HALF_CYCLE)), centre))
        if self.form == "central" and not shift:
            return self
        left = centre - shift
        return replace(
            self,
            form="central",
            epoch=self.epoch + shift * self.period,
            cycle=self.cycle + shift,
            epoch_error=math.sqrt(max(self.central_variance, 0) + (left * self.period_error) ** 2),
            covariance=-left * self.period_error**2 + 0.0 if self._leaves_covariance(left) else 0.0,
        )

    def _leaves_covariance(self, left: float) -> bool:
        """Say whether the covariance is still possible after rounding, as it is unless σ_m is nearly 0."""
        return self.central_variance > 1e-12 * (left * (self.period_error or 0.0)) ** 2

    def _quoted_centre(self) -> float:
        if self.form == "first" and self.n_transits and not self.covariance:
            return (self.n_transits - 1) / 2
        return self.cycles_to_centre

    @property
    def central_variance(self) -> float:
        """The variance in days² that the quoted errors leave for the centre. If they contradict, it is 0 or less."""
        return (self.epoch_error or 0.0) ** 2 - (self._quoted_centre() * (self.period_error or 0.0)) ** 2
