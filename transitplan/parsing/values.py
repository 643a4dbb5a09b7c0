"""One parser for each kind of number, as people type it. Each raises `InputError` with a fix."""

import math
import re
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from typing import NamedTuple

from transitplan.errors import InputError, Kind
from transitplan.units import HOUR, MINUTE, SECOND, YEAR
from transitplan.words import did_you_mean, quoted

# What word processors make of minus signs, spaces and quotes, with the plain form of each.
_LOOKALIKES = str.maketrans(
    dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-")
    | dict.fromkeys("\u00a0\u2007\u2009\u202f\t", " ")
    | dict.fromkeys("\u200b\u200e\u200f\u2060", "")
    | dict.fromkeys("′’‘´", "'")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("º˚", "°")
    | {chr(0xFEE0 + code): chr(code) for code in range(0x21, 0x7F)}  # full-width forms
)
# Any number as a program writes it.
_PLAIN = re.compile(r"[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d{1,3})?", re.ASCII)
# Nearly every value of a large file: a number that `float` reads, and that cannot be too large.
_ORDINARY = re.compile(r"-?\d{1,9}(?:\.\d+)?(?:e-\d\d?)?", re.ASCII)
# The same, perhaps with a unit.
_SIMPLE = re.compile(rf"({_ORDINARY.pattern})(?: ([a-z]+))?", re.ASCII)
# A number with its thousands marked, such as 2,459,000.25 or 2'459'000.
_GROUPED = re.compile(
    r"[+-]?[1-9]\d{0,2}(?P<mark>[,.' ])\d{3}(?:(?P=mark)\d{3})*(?P<rest>(?!(?P=mark))[.,]\d*)?"
)
# A number as a person may write it, with any marks, and an exponent such as D-3 or ×10^-3.
_NUMBER = (
    r"(?:\d+(?:[.,']\d+|[ ]\d{3}(?!\d))*[.,]?|[.,]\d+)"
    r"(?:[eEdD][+-]?\d{1,3}|[ ]?[x×][ ]?10\^[+-]?\d{1,3})?"
)
# A unit, which may be shortened with a full stop.
_UNIT = r"[A-Za-z%‰°]+\.?"
# A value, then any of: an error in its last digits, a unit, and an error after ± or as +up -down.
_MEASURE = re.compile(
    rf"""\(?\s*(?P<value>[+-]?{_NUMBER})
    (?:\s*\((?P<digits>\d{{1,15}}|0\.\d+)\)(?P<power>[eE][+-]?\d{{1,3}})?)?
    (?:\s*(?P<value_unit>{_UNIT}))?
    (?:\s*(?:(?:±|\+/?-)\s*(?P<error>-?{_NUMBER})
            |\^?\{{?\+\s*(?P<up>{_NUMBER})\}}?\s*[/_]?\s*\{{?-\s*(?P<down>[\d.,eE-]+)\}}?)
       \s*\)?(?:\s*(?P<error_unit>{_UNIT}))?)?""",
    re.VERBOSE | re.ASCII,
)
# As in 1h30min.
_HOURS_AND_MINUTES = re.compile(r"(\d{1,4}) ?h ?(\d\d?) ?m(?:in)?")
# As in 01:30 or 01:30:15.
_CLOCK = re.compile(r"(\d{1,3}):([0-5]\d|60)(?::([0-5]\d(?:\.\d+)?))?", re.ASCII)
# As in ms/yr.
_RATE_UNIT = re.compile(r"(?i)[a-z]+\s*/\s*[a-z]+")
# What a change of period may be per, besides a unit of time.
_CYCLES = ("cycle", "orbit", "epoch")
# In characters.
_LONGEST_VALUE = 200
# The range of possible periods, in days.
_SHORTEST_PERIOD = 1 * MINUTE
_LONGEST_PERIOD = 1e6

# The days in each unit of time.
TIME_UNITS = (
    dict.fromkeys(["d", "day", "days"], 1.0)
    | dict.fromkeys(["h", "hr", "hrs", "hour", "hours"], HOUR)
    | dict.fromkeys(["min", "m", "mins", "minute", "minutes"], MINUTE)
    | dict.fromkeys(["s", "sec", "secs", "second", "seconds"], SECOND)
    | dict.fromkeys(["yr", "year", "years"], YEAR)
)
# From each unit of depth to ppt. A drop of Δm magnitudes takes 1 − 10^(−0.4 Δm) of the light.
DEPTH_UNITS: Mapping[str, Callable[[float], float]] = {
    "ppt": lambda value: value,
    "‰": lambda value: value,
    "ppm": lambda value: value / 1000,
    **dict.fromkeys(["%", "percent", "pct"], lambda value: value * 10),
    "mmag": lambda value: -1000 * math.expm1(-0.4 * math.log(10) * value / 1000),
    "mag": lambda value: -1000 * math.expm1(-0.4 * math.log(10) * value),
}
# The km/s in each unit of velocity.
VELOCITY_UNITS = {"km/s": 1.0, "m/s": 1e-3}
# As in km/s, km s-1, km s^-1, km/sec, km_s, kms, kmps or m/s. A group holds the km or the m.
VELOCITY_UNIT = re.compile(
    r"(?i)(?<![a-z])(?:(k?m) ?(?:/ ?|p)s(?:ec)?|(k?m)[ .·]?s ?(?:\^?\{?-1\}?|⁻¹)|(km)_?s)(?![a-z])"
)
# Few stars in the Galaxy move at half of this, so a larger number is in m/s.
_FASTEST_KMS = 1000
# Few transits are shorter than 0.4 h, and few are longer than 0.4 d.
_AMBIGUOUS_DURATION = 0.4
# Few timing errors or variations are longer than 0.1 d, and few are shorter than 0.1 min.
_AMBIGUOUS_SCATTER = 0.1


class Measure(NamedTuple):
    """A value and its error, each with the unit that was written, if any."""

    value: float
    error: float | None
    unit: str
    error_unit: str


def plain_number(text: str) -> float | None:
    """Return the value of an ordinary decimal number, and None for any other text."""
    return float(text) if _ORDINARY.fullmatch(text) else None


def tidy(text: str) -> str:
    """Replace the minus signs, spaces and quotes of word processors by plain ones."""
    if len(text) > _LONGEST_VALUE:
        cause = f"{quoted(text)} is too long to be a value"
        raise InputError(cause, "Check for a missing quote or separator.")
    if not text.isascii():
        text = text.translate(_LOOKALIKES)
    return text.strip()


def _plain_digits(text: str) -> str:
    """Rewrite a number with a decimal comma, grouped thousands or another kind of exponent."""
    if _PLAIN.fullmatch(text):
        return text

    grouped = _GROUPED.fullmatch(text)
    if grouped:
        if grouped["mark"] == "," and text.count(",") == 1 and not grouped["rest"]:
            cause = f"the separator in {quoted(text)} may mark decimals or thousands"
            fix = f"Write {text.replace(',', '.')}0 or {text.replace(',', '')}."
            raise InputError(cause, fix, kind=Kind.AMBIGUOUS_SEPARATOR)
        text = text.replace(grouped["mark"], "")

    text = text.replace(",", ".")
    return re.sub(r" ?[x×] ?10\^|[dD](?=[+-]?\d)", "e", text)


def number(text: str) -> float:
    """Parse a finite number."""
    digits = text
    if not _PLAIN.fullmatch(digits):
        digits = _plain_digits(tidy(text))
        if not _PLAIN.fullmatch(digits):
            fix = "Write a number, or leave it out if it is unknown."
            raise InputError(f"{quoted(text)} is not a number", fix)

    value = float(digits)
    if abs(value) > 1e15:
        raise InputError(f"{quoted(digits)} is too large", "Check the exponent.")
    return value


def last_digit(text: str) -> float:
    """Return what the last digit of a number is worth."""
    mantissa, _, exponent = _plain_digits(text).lower().partition("e")
    _, _, decimals = mantissa.partition(".")
    power = int(exponent or 0) - len(decimals)
    return float(f"1e{power}")


def measure(text: str) -> Measure:
    """Parse a number that may have a unit and an error.

    It may be written as ``3 h``, ``5.8 +/- 0.1``, ``5.8(1)`` or ``5.8 +0.2 -0.1``. Of an upper and
    a lower error, the larger counts.
    """
    simple = _SIMPLE.fullmatch(text)
    if simple:
        return Measure(float(simple[1]), None, simple[2] or "", "")

    parts = _MEASURE.fullmatch(tidy(text))
    if not parts:
        return Measure(number(text), None, "", "")

    # In 5.8(1)e-3 the power applies to the value and to its error.
    scale = number(f"1{parts['power'] or ''}")
    error = None
    if parts["digits"]:
        error = number(parts["digits"])
        if "." not in parts["digits"]:
            error *= last_digit(parts["value"])
        error *= scale
    elif parts["error"]:
        error = not_negative(number(parts["error"]), "an error")
    elif parts["up"]:
        error = max(number(parts["up"]), number(parts["down"]))

    value = number(parts["value"]) * scale
    return Measure(value, error, _plain_unit(parts["value_unit"]), _plain_unit(parts["error_unit"]))


def _plain_unit(written: str | None) -> str:
    return (written or "").lower().rstrip(".")


def written_digit(text: str) -> float:
    """Return what the last digit of a measure's value is worth."""
    parts = _MEASURE.fullmatch(tidy(text))
    return last_digit(parts["value"] if parts else text)


def largest(texts: list[str]) -> str:
    """Return the largest of some numbers. If one is no number, return them all, to be refused."""
    try:
        return max(texts, key=number)
    except InputError:
        return " / ".join(texts)


def not_negative(value: float, what: str) -> float:
    """Refuse a negative value."""
    if value < 0:
        raise InputError(
            f"{what} cannot be negative, and this is {value:g}", "Give its size, without the sign."
        )
    return value


def between(value: float, low: float, high: float, unit: str = "") -> float:
    """Refuse a value outside a range."""
    if not low <= value <= high:
        raise InputError(
            f"{value:.10g}{unit} is out of range",
            f"Give a value from {low:.10g} to {high:.10g}{unit}.",
        )
    return value


def bare(text: str, *units: str) -> float:
    """Parse a number with no unit, or one of those that go without saying. An error is dropped."""
    if _ORDINARY.fullmatch(text):
        return float(text)

    found = measure(text)
    if (found.unit or found.error_unit) not in ("", *units):
        cause = f"{quoted(text)} has a unit that does not belong here"
        raise InputError(cause, "Give a plain number.")
    return found.value


def velocity_unit(written: re.Match[str]) -> str:
    """Return a match of `VELOCITY_UNIT` as km/s or m/s."""
    length = written[1] or written[2] or written[3]
    return f"{length.lower()}/s"


def velocity(text: str, unit: str = "km/s") -> float:
    """Parse a radial velocity into km/s. An error is dropped."""
    # The first unit is the value's own, or else it stands after the error and is for both.
    written = VELOCITY_UNIT.search(tidy(text))
    if written:
        unit = velocity_unit(written)

    try:
        value = bare(VELOCITY_UNIT.sub("", tidy(text)).strip())
    except InputError as error:
        if error.problems[0].kind is Kind.AMBIGUOUS_SEPARATOR:
            raise
        fix = "Write it as in -12.3 km/s or -12300 m/s."
        raise InputError(f"{quoted(text)} is not a velocity", fix) from None
    return between(value * VELOCITY_UNITS[unit], -_FASTEST_KMS, _FASTEST_KMS, " km/s")


def whole(text: str, low: float = -1e12, high: float = 1e12) -> int:
    """Parse a whole number in a range."""
    value = between(number(text), low, high)
    if value != int(value):
        raise InputError(f"{quoted(text)} is not a whole number", "Give a whole number.")
    return int(value)


def choice(text: str, choices: tuple[str, ...]) -> str:
    """Parse one of a few words, in any letter case."""
    word = tidy(text).lower()
    if word not in choices:
        fix = f"{did_you_mean(word, choices, '')} Use one of: {', '.join(choices)}."
        raise InputError(f"{quoted(text)} is not one of the choices", fix.strip())
    return word


def _days_per(unit: str) -> float:
    if unit not in TIME_UNITS:
        raise InputError(f"{quoted(unit)} is not a unit of time", "Use d, h, min or s.")
    return TIME_UNITS[unit]


def span_and_error(text: str, unit: str = "d") -> tuple[float, float | None]:
    """Parse a span of time and its error, in days. One unit after both counts for both."""
    if _ORDINARY.fullmatch(text):
        return float(text) * _days_per(unit), None

    found = measure(text)
    value_unit = found.unit or found.error_unit or unit
    error = None
    if found.error is not None:
        error = found.error * _days_per(found.error_unit or value_unit)
    return found.value * _days_per(value_unit), error


def date_and_error(text: str) -> tuple[float, float | None]:
    """Parse a Julian date and its error in days. A unit belongs to the error alone."""
    found = measure(text)
    if TIME_UNITS.get(found.unit or "d") != 1:
        cause = f"{quoted(text)} is not a plain Julian date"
        raise InputError(cause, "Put the time system in time_system.")

    if found.error is None:
        return found.value, None
    return found.value, found.error * _days_per(found.error_unit or "d")


def span(text: str, unit: str = "d") -> float:
    """Parse a span that cannot be negative, into days.

    It may be written as ``180min``, ``1h30min`` or, where hours are expected, ``01:30``.
    """
    both = _HOURS_AND_MINUTES.fullmatch(text)
    if both:
        return int(both[1]) * HOUR + int(both[2]) * MINUTE

    clock = _CLOCK.fullmatch(text)
    if clock and TIME_UNITS.get(unit) == HOUR:
        return int(clock[1]) * HOUR + int(clock[2]) * MINUTE + float(clock[3] or 0) * SECOND

    days, _ = span_and_error(text, unit)
    return not_negative(days, "a span of time")


def error_span(text: str, unit: str = "d") -> float:
    """Parse an error, in days."""
    size = text.removeprefix("±").removeprefix("+/-").lstrip()
    days, _ = span_and_error(size, unit)
    return not_negative(days, "an error")


def _is_bare(text: str) -> bool:
    """Say whether a span has no unit, and is not written like a clock."""
    return not text.rstrip(".")[-1:].isalpha() and ":" not in text


def duration(text: str, unit: str = "") -> float:
    """Parse an event's duration, in days. A bare number is hours, unless it is too small."""
    days = span(text, unit or "h")
    if days == 0:
        raise InputError("a duration cannot be zero", "Leave it out if it is unknown.")
    if not unit and _is_bare(text) and days < _AMBIGUOUS_DURATION * HOUR:
        cause = f"{quoted(text)} has no unit, and may be days or hours"
        raise InputError(cause, f"Write {text} d or {text} h.", kind=Kind.AMBIGUOUS_UNIT)
    return days


def scatter(text: str, unit: str = "") -> float:
    """Parse a timing error or a TTV, in days. A bare number is days, unless it is too large."""
    days = error_span(text, unit or "d")
    if not unit and _is_bare(text) and days > _AMBIGUOUS_SCATTER:
        raise InputError(
            f"{quoted(text)} has no unit, and is long for days", f"Write {text} min or {text} d."
        )
    return days


def depth(text: str, unit: str = "") -> float:
    """Parse a depth, in parts per thousand of the star's light."""
    found = measure(text)
    unit = found.unit or found.error_unit or unit
    fix = "Add ppt, ppm, mmag or %."
    if not unit:
        raise InputError(f"{quoted(text)} has no unit", fix, kind=Kind.AMBIGUOUS_UNIT)
    if unit not in DEPTH_UNITS:
        raise InputError(f"{quoted(unit)} is not a unit of depth", fix)

    size = not_negative(found.value, "a depth")
    ppt = between(DEPTH_UNITS[unit](size), 0, 1000, " ppt")
    if unit == "ppt":
        return ppt
    return float(f"{ppt:.10g}")  # without the rounding error that converting leaves


def period(text: str, unit: str = "d") -> tuple[float, float | None]:
    """Parse a period and its error, in days."""
    days, error = span_and_error(text, unit)
    if not _SHORTEST_PERIOD <= days <= _LONGEST_PERIOD:
        fix = f"Give a period above zero, from 1 min to {_LONGEST_PERIOD:,.0f} d."
        raise InputError(f"{quoted(text)} is not a possible period", fix)
    return days, error


def period_change(
    text: str, unit: str = "", *, period_days: float
) -> tuple[float, float | None, str]:
    """Parse a change of period and its error into days per cycle, and return its unit too.

    A rate per unit of time is converted by dP/dE = P dP/dt.
    """
    written = [re.sub(r"\s", "", found.lower()) for found in _RATE_UNIT.findall(text)]
    if written:
        unit = written[0]

    change_unit, _, per = unit.partition("/")
    scale = SECOND / 1000 if change_unit == "ms" else TIME_UNITS.get(change_unit)
    if not scale or len(set(written)) > 1 or not (per in _CYCLES or per in TIME_UNITS):
        cause = f"{quoted(text)} needs one unit that we know"
        raise InputError(cause, "Add ms/yr, s/yr, or d/cycle for dP/dE.")
    if per not in _CYCLES:
        scale = scale / TIME_UNITS[per] * period_days

    found = measure(_RATE_UNIT.sub("", text).strip())
    error = None if found.error is None else found.error * scale
    return found.value * scale, error, unit


def known_period(text: str) -> tuple[float, float]:
    """Parse a period and its error. With none, it is good to half of its last digit."""
    days, error = period(text)
    if error:
        return days, error
    days_per_unit = days / measure(text).value
    return days, days_per_unit * written_digit(text) / 2


def numbers_in(texts: Iterable[str]) -> list[float]:
    """Return the values of those texts that are numbers, for judging a column as a whole."""
    found = []
    for text in texts:
        with suppress(InputError):
            found.append(measure(text).value)
    return found
