"""Which columns of a table hold the timings.

Headers are believed first. Where they are missing, unknown or belied by the values, a column is
judged by its `Profile`. `columns_of` lists the steps, each of which takes only the columns that the
earlier ones have left.
"""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from transitplan.parsing.headers import parse_header
from transitplan.parsing.layout import Layout, recognized
from transitplan.parsing.tables import Table
from transitplan.readers.timings.groupings import alternates, tells_planets_apart
from transitplan.readers.timings.kinds import secondary_words
from transitplan.readers.timings.profiles import Profile, rounding_of
from transitplan.words import name_key, some

# The quantities that a user may name a column for. "oc" is the O−C.
KEYS = ("name", "time", "error", "cycle", "time_system", "source", "kind", "oc")
# The usual headers of each quantity, without case, punctuation and units.
_USUAL = {
    "name": (
        "system name planet planetname plname target targetname object star starname koi toi "
        "kic tic epic"
    ),
    "time": (
        "tmid tm tc transittime midtime midtransit midtransittime transitmidtime "
        "transitmidpoint midpoint tcenter tcentre tcen transitcenter tobs observed obs ttime "
        "mintime timeminimum tom t0 tmin minimum minima timing time times mid tt t jd min"
    ),
    "predicted": "tn tcalc tpred tlin tlinear predicted calculated calc linear lineartime",
    "oc": "oc ttv omc ocvalue residual residuals",
    "cycle": (
        "cycle cyclenumber cycleno orbitnumber orbit epochnumber epochno transitnumber "
        "transitno epoch epochs transit ntr e n"
    ),
    "time_system": "timesystem timescale timestandard",
    "source": (
        "reference references ref refs source src srcflg srcflag paper bibcode observer "
        "observers author instrument telescope observatory station facility"
    ),
    "kind": (
        "kind mintype minkind minimumtype typeminimum ps prisec primsec traorocc traocc "
        "eclipsetype eventtype event issecondary secondary isocc type eclipse component"
    ),
}
_STEMS = {key: names.split() for key, names in _USUAL.items()}
# The headers under which digits are kinds of minimum. The last three are 1/2, 0/1 and I/II.
_KIND_HEADERS = (*_STEMS["kind"], "min", "minimum", "12", "01", "iii")
# The header of an error that does not say of what, or is plainly a time's: +, upper, dT0, Tc_e1.
_BARE_ERRORS = re.compile(
    r"(?i)\W*(?:[-+−]|upper|lower|plus|minus|[de]_?(?:t[cm0]?|tmid|[bh]?jd)|\w+_e[12]?)"
    r"(?:\s*[(\[].*)?"
)
# An error in the same cell as its time: 1.23 ± 0.01, 1.23 +0.01 -0.02 or 1.23(1).
_ATTACHED_ERROR = re.compile(r"±|(?<![eE])\+|\(")
# The headers of small numbers that are not a time's error.
_OTHER_QUANTITY = re.compile(r"(?i)dur|t14|length|depth|phase|rms|flux|mag|exp|r_?p|o\W?c|resid")
# Any further column is looked at only if its header is known.
_MOST_COLUMNS = 60
# Measured times that are rounded to more days than this may lie on a line by that alone.
_FINE_ROUNDING = 2e-5
_FIX = (
    "Add a header such as cycle,time,error, or say which is which, "
    "as in --column time=2 --column error=3."
)
# What a column's values must be like for its header to be believed.
_SUITS: dict[str, Callable[[Profile], object]] = {
    "time": lambda one: one.is_dates or one.is_iso or (one.numbers and not one.is_counts),
    "predicted": lambda one: one.numbers and not one.is_counts,
    "cycle": lambda one: not one.texts or (one.numbers and not one.is_dates),
    "oc": lambda one: one.numbers,
}


def headed_columns(header: Sequence[str]) -> dict[str, list[int]]:
    """Return the columns of each quantity, going by the headers alone."""
    found = recognized(header, _STEMS, (*_STEMS, "oc_error"))
    of_residuals = found.pop("oc_error", [])
    parsed = [parse_header(text) for text in header]

    of_times = {"", "epoch", *_STEMS["time"]}
    errors = [i for i, one in enumerate(parsed) if one.is_error and one.stem in of_times]
    # The error of an O−C is that of its time, and serves if there is no other.
    errors = [i for i in errors if i not in of_residuals] or of_residuals

    # An error that names its time is that time's, and not that of another beside it.
    stems = {parsed[i].stem for i in found.get("time", ())}
    errors = [i for i in errors if parsed[i].stem in stems] or errors

    if errors:
        found["error"] = errors
    return found


def header_score(cells: Sequence[str], chosen: Mapping[str, str]) -> int:
    """Count the cells of a row that are headers we know, or that the user named."""
    if any(re.match(r"[-+]?\d+\.\d", cell) for cell in cells):
        return 0

    wanted = {name_key(header) for header in chosen.values() if not header.isdigit()}
    present = {name_key(cell) for cell in cells}
    return len(headed_columns(cells)) + len(wanted & present)


@dataclass
class Columns:
    """The layout of a table of timings, and what was decided on the way."""

    layout: Layout
    profiles: list[Profile]
    secondary_words: Collection[str] = ()  # what marks a secondary in the column of kinds
    guessed: set[str] = field(default_factory=set)  # the quantities that were found by their values
    unread_dates: list[int] = field(default_factory=list)  # other columns of Julian dates
    zero: float = 0.0  # of the dates, if a column gives it

    def profile(self, key: str) -> Profile:
        """Return the values of a quantity's column."""
        return self.profiles[self.layout.columns[key][0]]

    def spare(self) -> list[Profile]:
        """Return the columns that hold no quantity yet."""
        return [self.profiles[index] for index in self.layout.unused(len(self.profiles))]

    def is_open(self, key: str) -> bool:
        """Say whether a quantity has no column, and the user has not ruled one out."""
        return key not in self.layout.columns and key not in self.layout.chosen

    def guess(self, key: str, found: Sequence[Profile]) -> None:
        """Take columns for a quantity, if there are any."""
        if found:
            self.layout.columns[key] = [one.index for one in found]
            self.guessed.add(key)

    def labels(self, found: Sequence[Profile]) -> str:
        """Name the first few of some columns, for a message."""
        return some([self.layout.table.label(one.index) for one in found], 4)


def columns_of(table: Table, chosen: Mapping[str, str]) -> Columns:
    """Work out what each column holds. `chosen` has the columns that the user named."""
    layout = Layout(table, headed_columns(table.header))
    layout.choose(chosen, KEYS)

    widest = max(len(table.header), *(len(cells) for _, cells in table.rows))
    width = min(widest, _MOST_COLUMNS)
    for indices in layout.columns.values():
        width = max(width, max(indices, default=-1) + 1)
    columns = Columns(layout, [Profile(table, index) for index in range(width)])

    _drop_misnamed(columns)
    _find_time(columns)
    _find_kind(columns)
    layout.settle_rivals()

    if not table.header:
        _find_words(columns)
    _find_dating(columns)
    _find_planets(columns)
    _find_cycle(columns)
    _find_alternating_kind(columns)
    _find_error(columns)
    _decide_on_residuals(columns)

    columns.unread_dates = [one.index for one in _spare_julian_dates(columns)]
    return columns


def _spare_julian_dates(columns: Columns) -> list[Profile]:
    return [one for one in columns.spare() if one.is_full_dates and not one.zero]


def _drop_misnamed(columns: Columns) -> None:
    """Forget the columns whose values belie their header. "Epoch" may be a cycle or a time."""
    layout = columns.layout
    for key, suits in _SUITS.items():
        if key not in layout.columns or key in layout.chosen:
            continue

        believed = [index for index in layout.columns[key] if suits(columns.profiles[index])]
        if believed:
            layout.columns[key] = believed
        else:
            del layout.columns[key]


def _find_time(columns: Columns) -> None:
    """Settle the column of mid-times, or refuse a table that has none, or several."""
    layout = columns.layout
    if "time" in layout.columns:
        if not _is_beside_measured_times(columns):
            return
        del layout.columns["time"]

    if "predicted" in layout.columns and not _spare_julian_dates(columns):
        _take_predicted_times(layout)
        return

    dates = _likeliest_dates(columns)
    if not dates:
        raise layout.refusal("no column of mid-times", _FIX)
    if len(dates) > 1:
        cause = f"{columns.labels(dates)} may each be the mid-times"
        choices = " or ".join(f"--column time={one.index + 1}" for one in dates[:4])
        raise layout.refusal(cause, f"Pick one by its number or header: {choices}.")
    columns.guess("time", dates)


def _take_predicted_times(layout: Layout) -> None:
    """Take predicted times for the mid-times. Their O−C is added to them later."""
    if "oc" not in layout.columns:
        label = layout.label("predicted")
        raise layout.refusal(
            f"the column {label} has predicted times, and there is no O-C to add to them",
            "Name that with --column oc=HEADER, or the measured times with --column time=HEADER.",
        )
    layout.columns["time"] = layout.columns["predicted"]


def _likeliest_dates(columns: Columns) -> list[Profile]:
    """Return the spare columns of full Julian dates, or else of short ones, or of ISO times."""
    dates = _spare_julian_dates(columns)
    if not dates:
        dates = [one for one in columns.spare() if one.is_dates and not one.zero]
    if not dates:
        dates = [one for one in columns.spare() if one.is_iso]
    if len(dates) < 2:
        return dates

    measured = [one for one in dates if not one.is_computed]
    return measured or dates


def _is_beside_measured_times(columns: Columns) -> bool:
    """Say whether the column of times is computed, and another has the same events as measured."""
    if "time" in columns.layout.chosen or not columns.profile("time").is_computed:
        return False

    computed, *rivals = (columns.profiles[index] for index in columns.layout.columns["time"])
    for one in (*rivals, *columns.spare()):
        starts_alike = one.is_dates and abs(one.numbers[0] - computed.numbers[0]) < 1
        if starts_alike and not one.is_computed:
            return True
    return False


def _find_dating(columns: Columns) -> None:
    """Take a column that names the time system or the zero of the dates, whatever its header."""
    if columns.is_open("time_system"):
        systems = [one for one in columns.spare() if one.is_time_systems]
        columns.guess("time_system", systems[:1])

    if not columns.profile("time").is_full_dates:
        zeros = (one.zero for one in columns.spare() if one.zero)
        columns.zero = next(zeros, 0.0)


def _find_planets(columns: Columns) -> None:
    """Take a column for the names if it parts the rows into planets, each with its own period."""
    if not columns.is_open("name"):
        return

    times = columns.profile("time")
    cycles = columns.profile("cycle") if "cycle" in columns.layout.columns else None
    for one in columns.spare():
        if tells_planets_apart(one, times, cycles) and not one.is_small:
            columns.guess("name", [one])
            return


def _find_alternating_kind(columns: Columns) -> None:
    """With no cycles to go by, take digits that follow the odd and even minima for their kinds."""
    if not (columns.is_open("kind") and columns.is_open("cycle")):
        return

    for one in columns.spare():
        words = secondary_words(one.texts, with_digits=True)
        is_called_so = re.search("(?i)type|kind", columns.layout.table.label(one.index))
        if words and (is_called_so or alternates(one, columns.profile("time"))):
            columns.guess("kind", [one])
            columns.secondary_words = words
            return


def _find_kind(columns: Columns) -> None:
    """Take the first column that holds kinds. Digits count only under a header that says so."""
    layout = columns.layout
    picked = layout.columns.pop("kind", [])

    if "kind" in layout.chosen:
        headed = picked
        candidates = picked
    else:
        headed = _headed_as_kinds(layout.table.header)
        spare = [one.index for one in columns.spare()]
        candidates = sorted(spare, key=lambda index: index not in headed)

    for index in candidates:
        if _take_as_kinds(columns, columns.profiles[index], has_header=index in headed):
            return

    if "kind" in layout.chosen and picked:
        cause = f"the column {layout.table.label(picked[0])} does not tell primary from secondary"
        fix = "Write p and s in it, or tra and occ, I and II, 0 and 1, or 1 and 2."
        raise layout.refusal(cause, fix)


def _headed_as_kinds(header: Sequence[str]) -> list[int]:
    # `parse_header` would take the s of p/s for a unit.
    spellings = [re.sub(r"[\W_]", "", text.lower()) for text in header]
    return [index for index, text in enumerate(spellings) if text in _KIND_HEADERS]


def _take_as_kinds(columns: Columns, column: Profile, has_header: bool) -> bool:
    """Take a column for the kinds if it holds them, and say whether it does."""
    words = secondary_words(column.texts, with_digits=has_header)
    has_both = len(set(column.texts)) > 1
    if words is None or not (has_header or has_both):
        return False

    columns.layout.columns["kind"] = [column.index]
    columns.secondary_words = words
    if not has_header or column.numbers:
        columns.guessed.add("kind")
    return True


def _find_words(columns: Columns) -> None:
    """With no header, text before the time names the system, and text after it the source."""
    _find_dating(columns)
    time_index = columns.profile("time").index

    words = [one for one in columns.spare() if one.is_text]
    if columns.is_open("name") and words and words[0].index < time_index:
        columns.guess("name", _whole_name(words[0], columns.spare()))

    if columns.is_open("source"):
        later = [one for one in columns.spare() if one.is_text and one.index > time_index]
        columns.guess("source", later)


def _whole_name(first: Profile, spare: Sequence[Profile]) -> list[Profile]:
    """Return the columns into which spaces have split a name."""
    parts = [first]
    for one in spare:
        if one.index == parts[-1].index + 1 and _continues_name(parts[-1], one):
            parts.append(one)
    return parts


def _continues_name(before: Profile, one: Profile) -> bool:
    """Say whether a column goes on with a name, as in ``HD 189733 b`` or ``RT And``."""
    is_a_letter = all(re.fullmatch("[A-Cb-i]", text) for text in one.texts)
    if is_a_letter:
        return True

    # These three keep out the name of an instrument.
    follows_prefix = all(re.fullmatch(r"[A-Za-z]{1,6}|V\d+", text) for text in before.texts)
    repeats = len(set(one.texts)) <= max(1, len(one.texts) // 2)
    is_number_or_constellation = all(
        re.fullmatch(r"\d+[a-i]?|[A-Z][A-Za-z]{2}", text) for text in one.texts
    )
    return follows_prefix and repeats and is_number_or_constellation


def _rows_of_one_system(columns: Columns) -> list[int]:
    """Return the sampled rows of the system that has most."""
    parts = [columns.profiles[index].cells for index in columns.layout.columns.get("name", ())]
    names = list(zip(*parts, strict=True))
    if not names:
        return list(range(len(columns.profile("time").cells)))

    commonest = max(names, key=names.count)
    return [row for row, name in enumerate(names) if name == commonest]


def _find_cycle(columns: Columns) -> None:
    """Take a column that rises in step with the times, which a row's number or a grade does not."""
    layout = columns.layout
    if "cycle" in layout.chosen:
        return
    times = columns.profile("time")
    rows = _rows_of_one_system(columns)

    # A header is believed unless there are enough rows to show that it is wrong.
    is_headed = "cycle" in layout.columns
    if is_headed and (len(rows) < 5 or columns.profile("cycle").counts_cycles_of(times, rows)):
        return

    # Any two numbers are in step with two times.
    if len(rows) > 2 or not layout.table.header:
        in_step = [one for one in columns.spare() if one.counts_cycles_of(times, rows)]
        widest_first = sorted(in_step, key=lambda one: -np.ptp(one.numbers))
        columns.guess("cycle", widest_first[:1])

    if columns.is_open("cycle") and not layout.table.header:
        _find_digits_of_kinds(columns)


def _find_digits_of_kinds(columns: Columns) -> None:
    """In a table with no header and no cycles, take a column such as 1, 2, 2, 1 for the kinds."""
    if not columns.is_open("kind"):
        return

    for one in columns.spare():
        words = secondary_words(one.texts, with_digits=True)
        if words:
            columns.guess("kind", [one])
            columns.secondary_words = words
            return


def _find_error(columns: Columns) -> None:
    """Take one column for the errors, or an upper and a lower, unless the times carry their own."""
    if not columns.is_open("error"):
        return
    times = columns.profile("time")
    if any(_ATTACHED_ERROR.search(text) for text in times.texts):
        return

    if columns.layout.table.header:
        errors = _errors_under_a_header(columns)
    else:
        errors = _errors_without_a_header(columns)

    if len(errors) > 1 and not _is_upper_and_lower(errors):
        likeliest = next((one for one in errors if one.index > times.index), errors[0])
        cause = f"{columns.labels(errors)} may each be the errors"
        fix = f"Pick one by its number or header, as in --column error={likeliest.index + 1}."
        raise columns.layout.refusal(cause, fix)
    columns.guess("error", errors)


def _errors_under_a_header(columns: Columns) -> list[Profile]:
    """Return the columns whose headers hint at an error, or else small numbers after the times."""
    table = columns.layout.table
    headed = [one for one in columns.spare() if one.index < len(table.header)]
    hinted = [one for one in headed if _is_called_error(columns, one.index) and one.numbers]
    if hinted:
        return hinted[:2]

    # Another header may be of anything, so only the place beside the times makes it an error.
    beside = columns.profile("time").index + 1
    if _OTHER_QUANTITY.search(table.label(beside)):
        return []
    return [one for one in columns.spare() if one.index == beside and one.is_small]


def _errors_without_a_header(columns: Columns) -> list[Profile]:
    """Return the columns of small numbers that may be the errors of the times."""
    small = [one for one in columns.spare() if one.is_small]
    after_other_dates = {one.index + 1 for one in columns.spare() if one.is_dates}
    if not any(one.index in after_other_dates for one in small):
        return small

    # Each column of dates is followed by its own errors.
    beside = columns.profile("time").index + 1
    return [one for one in small if one.index == beside] or small


def _is_upper_and_lower(errors: Sequence[Profile]) -> bool:
    if len(errors) != 2:
        return False
    first, second = errors
    return second.index == first.index + 1 and first.is_twin_of(second)


def _is_called_error(columns: Columns, index: int) -> bool:
    """Say whether a header is that of a bare error, or of an error of the times or their O−C."""
    layout = columns.layout
    if _BARE_ERRORS.fullmatch(layout.table.header[index]):
        return True

    owners = [*layout.columns.get("time", ()), *layout.columns.get("oc", ())]
    stems = {layout.headers[i].stem for i in owners if i < len(layout.headers)} - {""}

    own = layout.headers[index]
    if own.is_error:
        return own.stem in stems
    # As in eTTV, a first letter may stand for error, delta, sigma or uncertainty.
    return own.stem[:1] in "edsu" and own.stem[1:] in stems


def _decide_on_residuals(columns: Columns) -> None:
    """Keep the O−C column only if the times are a linear ephemeris, to which it has to be added."""
    layout = columns.layout
    layout.columns.pop("predicted", None)
    if "oc" not in layout.columns or "oc" in layout.chosen:
        return

    is_predicted = layout.header("time").stem in _STEMS["predicted"]
    if not (is_predicted or _is_linear(columns)):
        del layout.columns["oc"]


def _is_linear(columns: Columns) -> bool:
    """Say whether the times lie on a line to their last digits, although their O−C do not."""
    if "cycle" not in columns.layout.columns:
        return False
    times = columns.profile("time")
    pairs = columns.profile("cycle").pairs_with(times, _rows_of_one_system(columns))
    if len({cycle for cycle, _ in pairs}) < 4:
        return False

    cycles, dates = np.array(pairs).T
    elapsed = dates - dates[0]
    residuals = elapsed - np.polyval(np.polyfit(cycles, elapsed, 1), cycles)

    rounding = rounding_of(times.texts)
    is_on_the_line = np.abs(residuals).max() < rounding < _FINE_ROUNDING
    has_real_residuals = np.std(columns.profile("oc").numbers) > 3 * rounding
    return bool(is_on_the_line and has_real_residuals)
