"""The kinds of event that a target has: where in the orbit each falls, how long it lasts, and how well it is known."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, NamedTuple

from transitplan.ephemeris import orbit
from transitplan.ephemeris.sigma import Doubts

if TYPE_CHECKING:
    from transitplan.stars.target import Target

# With no error, a catalogue's eccentricity is taken to be good to this fraction, and its ω to so many degrees.
_ECCENTRICITY_DOUBT, _OMEGA_DOUBT = 0.5, 30.0


class Eclipse(NamedTuple):
    """One kind of event of one target."""

    kind: str
    phase: float
    duration_days: float | None
    depth_ppt: float | None
    doubts: Doubts
    flags: tuple[str, ...]


def eclipses_of(target: Target, wanted: str | float) -> list[Eclipse]:
    """Return the primary eclipse, the secondary, both, or the event at an orbital phase."""
    if wanted == "secondary":
        return [_secondary(target)]
    primary = Eclipse("primary", 0.0, target.duration_days, target.depth_ppt, target.doubts, target.flags)
    if not isinstance(wanted, str):
        return [primary._replace(kind=f"phase {wanted:g}", phase=wanted)]
    return [primary, _secondary(target)] if wanted == "both" else [primary]


def _secondary(target: Target) -> Eclipse:
    duration, flags = target.duration_days, target.flags
    if duration and target.eccentricity and target.omega_deg is not None:
        duration *= orbit.secondary_duration_ratio(target.eccentricity, target.omega_deg)
    if target.secondary_duration_days:
        duration = target.secondary_duration_days
        flags = tuple(flag for flag in flags if flag != "no_duration")
    phase, error, is_assumed = _secondary_phase(target)
    if is_assumed:
        flags = (*flags, "secondary_phase_assumed")
    doubts = target.doubts._replace(jitter=target.doubts.jitter + (error * target.ephemeris.period) ** 2)
    return Eclipse("secondary", phase, duration, target.secondary_depth_ppt, doubts, flags)


def _secondary_phase(target: Target) -> tuple[float, float, bool]:
    """Return the phase, its error, and whether either rests on an assumption."""
    eccentricity, omega = target.eccentricity, target.omega_deg
    errors = target.eccentricity_error, target.omega_error_deg
    if target.secondary_phase is not None:
        return target.secondary_phase, target.secondary_phase_error or 0.0, False
    if eccentricity is None:
        eccentricity, errors = 0.0, (errors[0] or orbit.usual_eccentricity(target.ephemeris.period), None)
    if not eccentricity or omega is None:
        size = math.hypot(eccentricity, errors[0] or 0.0)
        return 0.5, math.hypot(orbit.phase_spread(size), target.secondary_phase_error or 0.0), size > 0
    is_assumed = target.ephemeris.calibration is not None and None in errors
    if is_assumed:
        errors = errors[0] or _ECCENTRICITY_DOUBT * eccentricity, errors[1] or _OMEGA_DOUBT
    error = orbit.secondary_phase_error(eccentricity, omega, errors[0] or 0.0, errors[1] or 0.0)
    return orbit.secondary_phase(eccentricity, omega), target.secondary_phase_error or error, is_assumed
