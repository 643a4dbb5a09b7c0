"""The kinds of event that a target has: where in the orbit each falls, and how long it lasts."""

import math
from typing import NamedTuple

from transitplan.ephemeris import orbit
from transitplan.stars.target import Target


class Eclipse(NamedTuple):
    """One kind of event of one target."""

    kind: str
    phase: float
    duration_days: float | None
    extra_sigma_days: float
    flags: tuple[str, ...]


def eclipses_of(target: Target, wanted: str | float) -> list[Eclipse]:
    """Return the primary eclipse, the secondary, both, or the event at an orbital phase."""
    if not isinstance(wanted, str):
        return [Eclipse(f"phase {wanted:g}", wanted, target.duration_days, 0.0, target.flags)]
    found = []
    if wanted != "secondary":
        found.append(Eclipse("primary", 0.0, target.duration_days, 0.0, target.flags))
    if wanted != "primary":
        found.append(_secondary(target))
    return found


def _secondary(target: Target) -> Eclipse:
    phase, duration, doubt, flags = 0.5, target.duration_days, 0.0, target.flags
    if target.eccentricity and target.omega_deg is not None:
        phase = orbit.secondary_phase(target.eccentricity, target.omega_deg)
        duration = duration and duration * orbit.secondary_duration_ratio(target.eccentricity, target.omega_deg)
    elif target.eccentricity and target.secondary_phase is None:
        # The phase swings with cos ω, whose root mean square is 1 / √2.
        doubt = (orbit.secondary_phase(target.eccentricity, 0.0) - 0.5) / math.sqrt(2) * target.ephemeris.period
        flags = (*flags, "secondary_phase_assumed")
    if target.secondary_duration_days:
        duration = target.secondary_duration_days
        flags = tuple(flag for flag in flags if flag != "no_duration")
    return Eclipse("secondary", target.secondary_phase or phase, duration, doubt, flags)
