"""Which columns of a forecast hold predicted times, and which hold the errors of each.

A table may have several such models side by side, of one planet or of several.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from transitplan.readers.forecasts.table import Column, ForecastTable
from transitplan.words import some

# The words of a header that make it an error, besides those that any table has.
_SPREADS = {"spread", "scatter", "rms", "stdev", "dispersion", "precision", "dt", "dtc", "ci"}
_LOWER = {"lower", "low", "lo", "minus", "earliest", "early"}
_UPPER = {"upper", "high", "hi", "up", "plus", "latest", "late"}
# The dates that are not of mid-transit.
_CONTACT = re.compile(r"(?i)ingr|egr|start|begin|(?<![a-z])end|stop|contact|^t_?(?:ing|eg)")
# The four contacts by their numbers, as in T1 and t_IV.
_NUMBERED_CONTACT = re.compile(r"(?i)(?<![a-z])t_?([1-4]|i{1,3}|iv)(?![a-z\d])")
# The times of a linear ephemeris, and the variations about it.
_LINEAR = re.compile(r"(?i)linear|(?<![a-z])t?_?(?:lin|calc)|^tn$")
_O_MINUS_C = re.compile(r"(?i)(?<![a-z])(?:o\W?c|omc|ttvs?)(?![a-z])")
# The quantities whose errors are not a time's.
_OTHER_QUANTITY = re.compile(r"(?i)dur|t_?14|depth|impact|phase|flux|mag|period|tdv|prob")
# As in 3sigma or 2-σ.
_SO_MANY_SIGMA = re.compile(r"(?i)(?<![a-z\d.])([1-5])[ _-]?(?:sig|σ)")
# The percentiles below the median that papers quote, and the widths of their intervals.
_PERCENTILES = (0.135, 0.15, 2.3, 2.5, 5, 10, 15.87, 15.9, 16, 25)
_INTERVALS = (68, 68.3, 90, 95, 95.4, 99, 99.7)
# A column of dates has numbers above the first of these, or if none has, above the second.
_LEAST_DATES = (1000, 50)
# An upper and a lower error differ by less than this factor.
_MOST_SKEW = 3


@dataclass(frozen=True)
class Spread:
    """A column of errors, or of earliest or latest times, which lie `n_sigma` from the time."""

    column: Column
    n_sigma: float


@dataclass(frozen=True)
class Model:
    """A column of times, what may give their errors, and any column of their O−C."""

    time: Column
    spreads: list[Spread]
    o_minus_c: Column | None
    is_in_doubt: bool  # whether the spreads are rivals, of which one is the error

    @property
    def is_linear(self) -> bool:
        """Whether its header says that the times are those of a linear ephemeris."""
        return bool(_LINEAR.search(self.time.title))


def models_of(table: ForecastTable, chosen: Mapping[str, str]) -> list[Model]:
    """Return a table's models. `chosen` is the target's `forecast_columns`."""
    percentiles = _percentiles(table.columns)
    named = [
        table.column(chosen[key])
        for key in ("error", "lower", "upper")
        if chosen.get(key, "none") != "none"
    ]

    dates = _dates(table.columns)
    times = _mid_times([one for one in dates if one not in named], percentiles)
    wanted = times
    if "time" in chosen:
        wanted = [table.column(chosen["time"])]
        if wanted[0] not in times:
            times = wanted
    if not wanted:
        fix = "Name it, by its header or number, as in `forecast_columns: {time: 2, error: 3}`."
        raise table.refusal("no column of predicted mid-times", fix)

    variations = [one for one in table.columns if _is_o_minus_c(one)]
    models = []
    for time in wanted:
        is_in_doubt = False
        if named or "error" in chosen:
            errors = named
        elif time.title:
            errors = _errors_by_header(table.columns, percentiles)
            errors = [one for one in errors if _owner(one, times) is time]
        else:
            errors = _errors_by_place(table.columns[time.index + 1 :], dates)
            is_in_doubt = len(errors) > 1 and not _are_two_sides(errors)

        o_minus_c = next((one for one in variations if _owner(one, times) is time), None)
        spreads = _nearest_one_sigma(errors, time, percentiles)
        models.append(Model(time, spreads, o_minus_c, is_in_doubt))
    return models


def advice(table: ForecastTable, models: Sequence[Model]) -> str:
    """Return a key that picks one of some models. Three with no errors may be a time and bounds."""
    if len(models) == 3 and not any(one.spreads for one in models):
        columns = sorted((one.time for one in models), key=lambda one: np.median(one.known))
        lower, time, upper = map(table.key_of, columns)
        bounds = f"`{{time: {time}, lower: {lower}, upper: {upper}}}`"
        return f"`forecast_columns: {{time: {time}}}`, or {bounds} if the others are its 1σ bounds"

    model = models[0]
    keys = f"time: {table.key_of(model.time)}"
    if len(model.spreads) == 1:
        keys += f", error: {table.key_of(model.spreads[0].column)}"
    return f"`forecast_columns: {{{keys}}}`"


def labels(columns: Sequence[Column]) -> str:
    """Name some columns in a message."""
    return some([one.label for one in columns], 6)


def _dates(columns: Sequence[Column]) -> list[Column]:
    """Return the columns whose numbers can be dates, in full or short of a zero."""
    fractional = [one for one in columns if one.has_fractions and not _is_spread(one)]
    for least in _LEAST_DATES:
        found = [one for one in fractional if np.median(one.known) > least]
        if found:
            return found
    return []


def _mid_times(dates: Sequence[Column], percentiles: Mapping[Column, float]) -> list[Column]:
    """Leave out the contacts, the bounds, and the same times in another form."""
    others = {*percentiles, *contacts(dates)}
    times = [one for one in dates if one not in others]
    times = [one for one in times if not one.is_calendar] or times
    times = [one for one in times if not _LINEAR.search(one.title)] or times

    for system in ("BJD_TDB", "BJD"):
        stems = {one.header.stem for one in times if one.header.system == system}
        times = [
            one for one in times if one.header.system == system or one.header.stem not in stems
        ]
    return times


def contacts(columns: Sequence[Column]) -> list[Column]:
    """Return the columns of ingress and egress, by their names or their numbers."""
    named = [one for one in columns if _CONTACT.search(one.title)]
    return named + _numbered_contacts(columns)


def _numbered_contacts(dates: Sequence[Column]) -> list[Column]:
    """Return the columns T1 to T4, if T1 is always before T4. Otherwise they may be models."""
    numbers = {}
    for column in dates:
        found = _NUMBERED_CONTACT.search(column.title)
        if found:
            numbers[column] = found[1].lower()

    first = [one for one, number in numbers.items() if number in ("1", "i")]
    fourth = [one for one, number in numbers.items() if number in ("4", "iv")]
    if not (first and fourth) or (first[0].numbers >= fourth[0].numbers).any():
        return []
    return list(numbers)


def _is_spread(column: Column) -> bool:
    """Say whether a header is that of an error or a bound."""
    if any(one and one.error for one in column.measures[:5]):  # as under "Tc ± σ"
        return False

    is_signed = column.title.startswith(("+", "-", "−"))
    has_the_word = not (_SPREADS | _LOWER | _UPPER).isdisjoint(column.words)
    has_sigmas = bool(_SO_MANY_SIGMA.search(column.title))
    return column.header.is_error or is_signed or has_the_word or has_sigmas


def _is_o_minus_c(column: Column) -> bool:
    is_named_so = bool(_O_MINUS_C.search(column.title)) and not _is_spread(column)
    return is_named_so and len(column.known) > 0 and not column.header.system


def _percentiles(columns: Sequence[Column]) -> dict[Column, float]:
    """Return the percentile of each column that is one of a pair, as t16 and t84 are."""
    readings = {one: _as_percentages(one) for one in columns if one.has_fractions}

    found: dict[Column, float] = {}
    for low in _PERCENTILES:
        lower = [one for one, numbers in readings.items() if low in numbers]
        upper = [one for one, numbers in readings.items() if round(100 - low, 3) in numbers]
        if lower and upper:
            found |= dict.fromkeys(lower + upper, float(low))
    return found


def _as_percentages(column: Column) -> set[float]:
    """Return what the numbers of a header may mean, as in p16, q0.16, q025 and q975."""
    found = set()
    for word in column.words:
        if word[0].isdigit():
            found.add(float(word))
            if word.startswith("0."):
                found.add(round(100 * float(word), 3))
            elif len(word) == 3 and word.isdigit():
                found.add(float(word) / 10)
    return found


def _errors_by_header(
    columns: Sequence[Column], percentiles: Mapping[Column, float]
) -> list[Column]:
    """Return the errors and bounds of times. That of an O−C is its time's too."""
    of_times = {*_dates(columns), *percentiles, *filter(_is_o_minus_c, columns)}
    others = [one for one in columns if one.has_fractions and one not in of_times]
    others = [one for one in others if not _is_spread(one)]
    other_stems = {one.header.stem for one in others} - {""}

    found = []
    follows_another = False
    for column in columns:
        if not (_is_spread(column) or column in percentiles):
            follows_another = bool(_OTHER_QUANTITY.search(column.title))
            continue

        stem = column.header.stem
        is_of_another = stem in other_stems or (follows_another and not stem)
        is_of_another |= bool(_OTHER_QUANTITY.search(column.title))
        if len(column.known) and not is_of_another:
            found.append(column)
    return found


def _owner(column: Column, times: Sequence[Column]) -> Column:
    """Return the times that share most of a column's header, or else the last before it."""

    def closeness(time: Column) -> tuple[int, bool, int]:
        shared = set(time.words) & set(column.words)
        return len(shared), time.index < column.index, -abs(time.index - column.index)

    return max(times, key=closeness)


def _errors_by_place(following: Sequence[Column], dates: Sequence[Column]) -> list[Column]:
    """With no header, return the columns up to the next dates that have fractions of one sign."""
    found = []
    for column in following:
        if column in dates:
            break
        has_one_sign = (column.known >= 0).all() or (column.known <= 0).all()
        if (column.known % 1).any() and has_one_sign:
            found.append(column)
    return found


def _are_two_sides(errors: Sequence[Column]) -> bool:
    if len(errors) != 2:
        return False
    smaller, larger = sorted(abs(np.median(one.known)) for one in errors)
    return bool(larger < _MOST_SKEW * smaller)


def _nearest_one_sigma(
    errors: Sequence[Column], time: Column, percentiles: Mapping[Column, float]
) -> list[Spread]:
    """Of errors at several levels, keep those whose level is nearest to 1σ."""
    spreads = [Spread(one, _n_sigma(one, time, percentiles)) for one in errors]
    nearest = min((abs(one.n_sigma - 1) for one in spreads), default=0)
    return [one for one in spreads if abs(one.n_sigma - 1) == nearest]


def _n_sigma(column: Column, time: Column, percentiles: Mapping[Column, float]) -> float:
    """Return how many σ of a normal distribution a column stands for, to one decimal.

    A number that the times' header has too names a model or a planet, as in model_2_sigma.
    """
    so_many = _SO_MANY_SIGMA.search(column.title)
    if so_many and so_many[1] not in time.words:
        return float(so_many[1])

    tail = percentiles.get(column)
    intervals = _as_percentages(column).intersection(_INTERVALS) - _as_percentages(time)
    if tail is None and intervals:
        tail = (100 - intervals.pop()) / 2
    if tail is None:
        return 1.0
    return round(-NormalDist().inv_cdf(tail / 100), 1)
