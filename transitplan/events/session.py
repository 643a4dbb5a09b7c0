"""What is asked for at one site: the dates, the options and the limits."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta, tzinfo
from typing import Any

from transitplan.errors import InputError
from transitplan.sky import limits
from transitplan.sky.clock import to_jd
from transitplan.sky.site import Site, noon_jd
from transitplan.units import MINUTE

# The span over which the Earth and Moon models keep their accuracy.
FIRST_YEAR, LAST_YEAR = 1900, 2199

Moment = date | float  # the night that starts on a date, or a Julian date in UTC


@dataclass(frozen=True)
class Options:
    """The shared options with their defaults. Spans are in days, angles in degrees, depths in ppt."""

    nights: int = 7
    sigma: float = 3.0
    baseline: float = 30 * MINUTE
    min_altitude: float | None = 30.0
    max_airmass: float | None = None
    twilight: float | None = -12.0
    min_moon_separation: float = 15.0
    max_moon_illumination: float | None = None
    max_hour_angle: float | None = None  # hours
    require: str = "transit"
    events: str | float = "primary"
    max_magnitude: float | None = None
    min_depth: float | None = None
    max_sigma: float | None = None
    timezone: tzinfo | None = None


@dataclass(frozen=True)
class Session:
    """A range of dates at one site, or at the geocentre."""

    site: Site | None
    start_jd: float
    end_jd: float
    options: Options
    limits: Sequence[limits.Limit]

    @property
    def zone(self) -> tzinfo:
        """The time zone that times are shown in."""
        return self.options.timezone or (self.site.zone if self.site else UTC)

    @property
    def place(self) -> str:
        """The site's name."""
        return self.site.name if self.site else "Geocentre"

    @property
    def lowest_altitude(self) -> float | None:
        """The altitude limit in degrees, if there is one."""
        floors = [one for one in self.limits if isinstance(one, limits.AltitudeLimit) and not one.is_ceiling]
        return max((floor.degrees for floor in floors), default=None)

    @property
    def darkest_sun(self) -> float:
        """The twilight limit in degrees or, without one, the horizon."""
        return min((one.max_deg for one in self.limits if isinstance(one, limits.SunLimit)), default=0.0)


def make_session(
    site: Site | None,
    start: Moment,
    end: Moment | None,
    given: Mapping[str, Any],
    own_limits: Sequence[limits.Limit] | None = None,
) -> Session:
    """Combine the defaults, the site's options and the given ones. `own_limits` replace the default limits."""
    chosen = {**(site.options if site else {}), **given}
    if own_limits is not None:
        chosen = {"min_altitude": None, "twilight": None, "min_moon_separation": 0.0, **chosen}
    if "max_airmass" in chosen:  # or the default altitude would silently overrule any airmass above 2
        chosen.setdefault("min_altitude", None)
    if end is not None and "nights" in given:
        raise InputError("both an end and a number of nights were given", "Give only one of them.")
    options = Options(**chosen)
    start_jd, end_jd = _date_range(site, start, end, options.nights)
    all_limits = [*_limits(site, options), *(own_limits or ())] if site else []
    return Session(site, start_jd, end_jd, options, all_limits)


def _date_range(site: Site | None, start: Moment, end: Moment | None, nights: int) -> tuple[float, float]:
    if end is None:
        end = start + timedelta(days=nights - 1) if isinstance(start, date) else start + nights
    start_jd = noon_jd(site, start) if isinstance(start, date) else start
    end_jd = noon_jd(site, end + timedelta(days=1)) if isinstance(end, date) else end
    if end_jd <= start_jd:
        raise InputError("the end is not after the start", "Give a later end. The start is now unless you give one.")
    first, last = (to_jd(datetime(year, 1, 1, tzinfo=UTC)) for year in (FIRST_YEAR, LAST_YEAR + 1))
    if start_jd < first - 1 or end_jd > last + 1:
        raise InputError(f"the dates are outside the years {FIRST_YEAR} to {LAST_YEAR}", "Ask for a shorter range.")
    return start_jd, end_jd


def _limits(site: Site, options: Options) -> list[limits.Limit]:
    """Return the limits, those that rule out most for least work first."""
    wanted: list[limits.Limit] = []
    if options.twilight is not None:
        wanted.append(limits.SunLimit(options.twilight))
    if options.min_altitude is not None:
        wanted.append(limits.AltitudeLimit(options.min_altitude))
    if options.max_airmass is not None:
        wanted.append(limits.AltitudeLimit(limits.airmass_altitude_deg(options.max_airmass)))
    if options.max_hour_angle is not None:
        wanted.append(limits.HourAngleLimit(options.max_hour_angle))
    if options.max_moon_illumination is not None:
        wanted.append(limits.MoonIlluminationLimit(options.max_moon_illumination))
    if options.min_moon_separation:
        wanted.append(limits.MoonSeparationLimit(options.min_moon_separation))
    if site.horizon:
        wanted.append(limits.HorizonLimit(site.horizon))
    return wanted
