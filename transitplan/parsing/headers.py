"""What a column's header says: which quantity, whether it is an error, and in which unit or time system."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from transitplan.errors import InputError, Problem
from transitplan.parsing.tables import Table
from transitplan.parsing.values import DEPTH_UNITS, TIME_UNITS, tidy
from transitplan.words import did_you_mean, name_key, quoted

_ERRORS = {"err", "error", "errors", "unc", "uncertainty", "sigma", "sig", "σ", "±", "errs", "stddev"}
_SIDES = {
    "upper",
    "lower",
    "plus",
    "minus",
    "hi",
    "lo",
    "high",
    "low",
    "up",
    "down",
    "pos",
    "neg",
    "max",
    "min",
}
_ANGLE_UNITS = dict.fromkeys(["deg", "degs", "degree", "degrees", "°"], "deg") | {
    "rad": "rad",
    "hourangle": "h",
}
_FRAMES = {"bjd", "hjd", "jd", "mjd", "btjd", "tbjd", "bkjd"}
_CLOCKS = {"tdb", "tbd", "tt", "utc", "tcb", "tai"}
_NOISE = {
    "j2000",
    "icrs",
    "hms",
    "dms",
    "hh",
    "mm",
    "ss",
    "dd",
    "sexagesimal",
    "value",
    "in",
    "of",
    "the",
    "decimal",
}
_SEXAGESIMAL = re.compile(r"(?i)(?<![a-z])[hd]+[: ]m+[: ]s+(?:\.s+)?\b")
_ZERO = re.compile(r"(?<![\d.])(2[, ]?4\d\d[, ]?\d{3}(?:\.\d+)?)")


@dataclass(frozen=True)
class Header:
    """A header, taken apart."""

    stem: str
    is_error: bool = False
    side: str = ""  # which of two asymmetric errors, if it is one
    unit: str = ""
    system: str = ""
    offset: float = 0.0  # as in "BJD - 2450000"
    odd_unit: str = ""  # words in brackets that are no unit we know


@lru_cache(maxsize=4096)
def parse_header(text: str) -> Header:
    """Take a header such as ``period_err_days`` or ``T0 (BJD_TDB - 2450000)`` apart."""
    text = tidy(text[:200])
    zero = _ZERO.search(text)
    text = re.sub(r"\+/?-", " ± ", _ZERO.sub(" ", text))
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", _SEXAGESIMAL.sub(" ", text)).lower()
    text = re.sub(r"(bjd|hjd|jd)(tdb|utc|tt)", r"\1 \2", re.sub(r"(err|unc|error)([12]?)\b", r" \1 \2", text))
    bracketed = set(re.findall(r"[^\W_]+", " ".join(re.findall(r"[(\[](.*?)[)\]]", text))))
    words = re.findall(r"[^\W_]+|[%±°‰]", text.replace("σ", " σ ").replace("j2000", " "))
    is_error = bool(_ERRORS.intersection(words)) or (len(words) > 1 and words[0] == "e")
    stem, odd = list[str](), list[str]()
    side = unit = frame = clock = ""
    for i, word in enumerate(words):
        if word in _ERRORS or word in _NOISE or (word == "e" and is_error and not i):
            continue
        if word in _FRAMES:
            frame = word
        elif word in _CLOCKS and (frame or i):
            clock = word
        elif (i or word in "%‰") and (word in TIME_UNITS or word in DEPTH_UNITS or word in _ANGLE_UNITS):
            unit = _ANGLE_UNITS.get(word, word)
        elif is_error and (word in _SIDES or word in "12"):
            side = word
        else:
            (odd if word in bracketed and stem else stem).append(word)
    if unit == "mag" and stem not in (["depth"], ["transit", "depth"]):
        unit = ""
        if "mag" not in "".join(stem):
            stem.append("mag")
    system = f"{frame}_{clock}".strip("_").upper() if frame else ""
    # A system such as BTJD has its zero built in, and the header only spells that out.
    offset = float(re.sub("[, ]", "", zero[1])) if zero and frame in ("", "bjd", "hjd", "jd") else 0.0
    return Header("".join(stem), is_error, side, unit, system, offset, " ".join(odd))


@dataclass
class Layout:
    """Which columns hold each quantity. Of several, the first with a value counts, or the largest error."""

    columns: dict[str, list[int]] = field(default_factory=dict)
    headers: dict[str, Header] = field(default_factory=dict)

    def add(self, key: str, index: int, header: Header) -> None:
        """Add a column for a quantity."""
        self.columns.setdefault(key, []).append(index)
        self.headers.setdefault(key, header)

    def assign(self, table: Table, chosen: Mapping[str, str], keys: Sequence[str]) -> None:
        """Apply a user's own choice of columns, by header or by number."""
        problems = []
        for key, wanted in chosen.items():
            matches = [i for i, text in enumerate(table.header) if name_key(text) == name_key(wanted)]
            matches = matches or ([int(wanted) - 1] if re.fullmatch("[1-9][0-9]{0,3}", wanted) else [])
            if key not in keys:
                fix = did_you_mean(key, keys, f"Use one of {', '.join(keys)}.")
                problems.append(Problem(f"--column: unknown quantity {quoted(key)}", fix))
            elif not matches:
                fix = did_you_mean(wanted, table.header, "Check the header.")
                problems.append(Problem(f"--column: no column {quoted(wanted)}", fix, table.file, table.header_line))
            else:
                for other in [other for other, indices in self.columns.items() if indices == matches[:1]]:
                    del self.columns[other], self.headers[other]
                self.columns[key] = matches[:1]
                header = table.header[matches[0]] if matches[0] < len(table.header) else ""
                self.headers[key] = replace(parse_header(header), odd_unit="")
        if problems:
            raise InputError(problems)


def recognized(header: Sequence[str], stems: Mapping[str, Sequence[str]], keys: Sequence[str]) -> dict[str, list[int]]:
    """Return the columns of each key, given the usual stems of each, the likeliest first.

    A column that says only "error" belongs to the quantity before it.
    """
    ranks = {stem: (key, rank) for key, usual in stems.items() for rank, stem in enumerate(usual)}
    found: dict[str, list[tuple[int, int]]] = {}
    previous = ("", 0)
    for index, text in enumerate(header):
        parsed = parse_header(text)
        stem = parsed.stem or ("jd" if parsed.system else "")
        key, rank = ranks.get(stem, previous if parsed.is_error and not stem else ("", 0))
        if parsed.is_error:
            key += "_error"
        else:
            previous = key, rank
        if key in keys:
            found.setdefault(key, []).append((rank, index))
    return {key: [index for rank, index in ranked if rank == min(ranked)[0]] for key, ranked in found.items()}


def layout_of(table: Table, found: Mapping[str, list[int]], chosen: Mapping[str, str], keys: Sequence[str]) -> Layout:
    """Make a layout of recognized and chosen columns, and refuse two columns for one quantity."""
    layout = Layout()
    for key, indices in found.items():
        for index in indices:
            layout.add(key, index, parse_header(table.header[index]))
    layout.assign(table, chosen, keys)
    problems = []
    for key, indices in layout.columns.items():
        headers = [parse_header(table.header[index]) for index in indices] if len(indices) > 1 else []
        if key.endswith("error") and len({header.unit for header in headers}) == 1 and len(indices) == 2:
            layout.headers[key] = replace(headers[0], side=headers[0].side or "both")
        elif key in ("ra", "dec", "depth", "duration") and len(set(headers)) == len(headers):
            layout.columns[key] = indices[:1]  # the same thing in two units
        elif headers:
            names = " and ".join(quoted(table.header[index]) for index in indices)
            fix = f"Remove one, or pick it with --column {key}=HEADER."
            problems.append(Problem(f"the columns {names} both hold the {key}", fix, table.file, table.header_line))
    if problems:
        raise InputError(problems)
    return layout


def units_of(layout: Layout, table: Table, kinds: Mapping[str, str]) -> dict[str, str]:
    """Return the unit that each header gives, for keys whose kind is 'time', 'angle' or 'depth'."""
    allowed = {"time": set(TIME_UNITS), "angle": {"deg", "h", "rad"}, "depth": set(DEPTH_UNITS)}
    units = {}
    for key, header in layout.headers.items():
        unit = "h" if kinds.get(key) == "angle" and TIME_UNITS.get(header.unit) == TIME_UNITS["h"] else header.unit
        if key in kinds and unit in allowed[kinds[key]]:
            units[key] = unit
        elif kinds.get(key) in ("time", "angle") and (unit or header.odd_unit):
            cause = f"the unit of the column {quoted(table.header[layout.columns[key][0]])} is not one that we know"
            fix = "Use d, h, min or s." if kinds[key] == "time" else "Use deg or h."
            raise InputError(cause, fix, table.file, table.header_line)
    return units
