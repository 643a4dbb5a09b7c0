"""The options of planning, from the command line, a site file or Python."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta, timezone, tzinfo
from functools import partial
from typing import Any
from zoneinfo import ZoneInfo, available_timezones

from transitplan.errors import InputError, Problem, located
from transitplan.events.nights import TWILIGHTS
from transitplan.events.session import FIRST_YEAR, LAST_YEAR, Moment
from transitplan.parsing import angles, values
from transitplan.sky.clock import now_jd, to_jd
from transitplan.units import HOUR
from transitplan.words import did_you_mean, quoted

Parser = Callable[[str], Any]


def time_zone(text: str) -> tzinfo:
    """Parse an IANA name, in any letter case, or an offset such as ``UTC+5:30``."""
    text = values.tidy(text)
    if text.upper() in ("UTC", "UT", "Z"):
        return UTC
    if offset := re.fullmatch(r"(?:UTC|GMT)? ?([+-])(\d\d?)(?::?([0-5]\d))?", text, re.IGNORECASE | re.ASCII):
        hours = values.between(int(offset[2]) + int(offset[3] or 0) / 60, 0, 14, " h")
        return timezone(timedelta(hours=-hours if offset[1] == "-" else hours))
    try:
        if text != "localtime":  # the computer's zone, on some systems
            return ZoneInfo(text)
    except (KeyError, ValueError, OSError):
        pass
    zones = {name.lower(): name for name in sorted(available_timezones() - {"localtime"})}
    if name := zones.get(text.lower().replace(" ", "_")):
        return ZoneInfo(name)
    cities = [name for name in zones.values() if name.lower().endswith("/" + text.lower().replace(" ", "_"))]
    fix = did_you_mean(cities[0] if cities else text, zones.values(), "Use a name such as Europe/Madrid, or UTC+1.")
    raise InputError(f"unknown time zone {quoted(text)}", fix)


def moment(given: Any) -> Moment:
    """Parse a date, which stands for its night, or a time, which is in UTC unless it has an offset."""
    if hasattr(given, "utc"):  # an astropy Time
        from transitplan.sky.offline import from_time

        return float(from_time(given))
    if not isinstance(given, date):
        text = values.tidy(str(given))
        if text.lower() == "now":
            return now_jd()
        with suppress(ValueError):
            text = datetime.strptime(text, "%d %b %Y").date().isoformat()
        try:
            text = re.sub(r"\s*(?:UTC|z)$", "Z", re.sub(r"^(\d{4})/(\d\d)/", r"\1-\2-", text))
            given = datetime.fromisoformat(text) if len(text) > 10 else date.fromisoformat(text)
        except ValueError:
            fix = "Write a date as 2027-03-14, or a time as 2027-03-14T22:00 or 2027-03-14T22:00+01:00."
            raise InputError(f"{quoted(text)} is not a date", fix) from None
    if not FIRST_YEAR <= given.year <= LAST_YEAR:
        raise InputError(f"the year {given.year} is out of range", f"Give one from {FIRST_YEAR} to {LAST_YEAR}.")
    return to_jd(given.replace(tzinfo=given.tzinfo or UTC)) if isinstance(given, datetime) else given


def _word_or_number(text: str, words: tuple[str, ...], parser: Parser) -> Any:
    return values.choice(text, words) if text[:1].isalpha() else parser(text)


def _altitude(text: str) -> float:
    return values.between(angles.degrees(text), -90, 90, "°")


def _twilight(text: str) -> float:
    found = _word_or_number(text, ("civil", "nautical", "astronomical"), _altitude)
    return float(TWILIGHTS.get(found, found))


def _phase(text: str) -> float:
    return values.between(values.number(text), -1, 1) % 1


def _fraction(text: str) -> float:
    fraction = values.bare(text, "%") / (100 if "%" in text else 1)
    if not 0 <= fraction <= 1:
        raise InputError(f"{quoted(text)} is out of range", "Give a fraction such as 0.5, or a percentage such as 50%.")
    return fraction


def _span(unit: str, most_days: float) -> Parser:
    return lambda text: values.between(values.span(text, unit), 0, most_days, " d")


def _slew_rate(text: str) -> float:
    """Parse an angular speed into degrees per day. A bare number is degrees per second."""
    angle, _, per = values.tidy(text).partition("/")
    rate = angles.degrees(angle) / values.span(f"1 {per.strip() or 's'}")
    if rate <= 0:
        raise InputError("a slew rate must be above zero", "Give one such as 2deg/s.")
    return rate


SHARED: dict[str, Parser] = {
    "nights": partial(values.whole, low=1, high=100_000),
    "sigma": lambda text: values.between(values.number(text), 0, 100),
    "baseline": _span("min", 30),
    "min_altitude": _altitude,
    "max_airmass": lambda text: values.between(values.number(text), 1, 100),
    "twilight": _twilight,
    "min_moon_separation": lambda text: values.between(angles.degrees(text), 0, 180, "°"),
    "max_moon_illumination": _fraction,
    "max_hour_angle": angles.hour_angle,
    "require": partial(values.choice, choices=("window", "transit", "partial", "none")),
    "events": partial(_word_or_number, words=("primary", "secondary", "both"), parser=_phase),
    "max_magnitude": values.bare,
    "min_depth": lambda text: 0.0 if text == "0" else values.depth(text),
    "max_sigma": _span("min", 1e6),
    "timezone": time_zone,
}
CAMPAIGN: dict[str, Parser] = {
    "overhead": _span("min", 30),
    "slew_rate": _slew_rate,
    "max_visits": partial(values.whole, low=0),
    "max_hours": _span("h", 1e6),
    "goal": partial(values.choice, choices=("value", "refresh")),
    "time_limit": _span("s", 30),
    "gap": _fraction,
}
FEED: dict[str, Parser] = {
    "alarm": _span("min", 30),
    "keep": _span("d", 1e5),
    "refresh": lambda text: values.between(values.span(text, "h"), HOUR / 4, 30, " d"),
    "split": partial(values.choice, choices=("target", "site")),
}


def as_text(value: Any) -> str:
    """Write a number, a `Quantity`, a `timedelta` or a time zone as one would type it."""
    if hasattr(value, "total_seconds"):
        return f"{value.total_seconds()!r} s"
    if hasattr(value, "unit"):
        for unit in ("d", "deg", "deg/s"):
            if value.unit.is_equivalent(unit):
                return f"{float(value.to_value(unit))!r} {unit}"
    return str(value)


def parse_options(given: Mapping[str, Any], parsers: Mapping[str, Parser]) -> dict[str, Any]:
    """Parse the options that are not None, and raise all of their problems at once."""
    parsed, problems = {}, []
    for name, value in given.items():
        if name not in parsers:
            problems.append(Problem(f"unknown option {name}", did_you_mean(name, parsers, "")))
        elif value is not None:
            try:
                with located(key=f"--{name.replace('_', '-')}"):
                    parsed[name] = parsers[name](as_text(value))
            except InputError as error:
                problems += error.problems
    if problems:
        raise InputError(problems)
    return parsed
