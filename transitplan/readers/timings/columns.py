"""Which columns of a table hold the timings, from the header or, without one, from the values."""

import re
from collections.abc import Mapping, Sequence

from transitplan.errors import InputError
from transitplan.parsing import values
from transitplan.parsing.headers import Layout, layout_of, parse_header, recognized, units_of
from transitplan.parsing.record import Record
from transitplan.parsing.tables import Table, is_blank
from transitplan.sky.time_systems import time_system
from transitplan.words import name_key

KEYS = ("name", "time", "error", "cycle", "time_system", "source")
_USUAL = {
    "name": "system name planet planetname target targetname object star",
    "time": "tmid tm tc transittime midtime midtransit midtransittime transitmidtime transitmidpoint midpoint "
    "t0 tmin minimum timing time tt t jd",
    "cycle": "cycle cyclenumber orbitnumber orbit epochnumber transitnumber epoch e n",
    "time_system": "timesystem timescale timestandard",
    "source": "reference ref source src srcflg srcflag paper bibcode observer",
}
_STEMS = {key: names.split() for key, names in _USUAL.items()}
_FIX = "Add a header such as cycle,time,error, or say which is which, as in --column time=2 --column error=3."


def _named(header: Sequence[str]) -> dict[str, list[int]]:
    found = recognized(header, _STEMS, (*KEYS, "time_error"))
    parsed = [parse_header(text) for text in header]
    # With no other error in a table of timings, one that names no quantity is the timing's, wherever it stands.
    errors = found.pop("time_error", None) or [
        i for i, h in enumerate(parsed) if h.is_error and h.stem in ("", "epoch")
    ]
    return found | ({"error": errors} if errors else {})


def header_score(cells: Sequence[str], chosen: Mapping[str, str]) -> int:
    """Count the cells of a row that are headers we know, or that the user named."""
    named = {name_key(header) for header in chosen.values() if not header.isdigit()} & set(map(name_key, cells))
    return len(_named(cells)) + len(named)


def _kind(cells: Sequence[str]) -> str:
    """Guess what a column holds from most of its values."""
    kinds = []
    for cell in cells[:200]:
        try:
            value = values.measure(cell).value
            is_whole = value == int(value) and abs(value) < 1e6
            kinds.append("cycle" if is_whole else "time" if value > 100 else "error" if 0 < value < 1 else "other")
        except InputError:
            kinds.append("time_system" if _is_time_system(cell) else "text")
    return max(kinds, key=kinds.count, default="")


def _is_time_system(text: str) -> bool:
    try:
        return bool(time_system(text))
    except InputError:
        return False


def _guessed(table: Table, chosen: Mapping[str, str]) -> dict[str, list[int]]:
    if "time" in chosen:
        return {}
    width = min(max((len(cells) for _, cells in table.rows), default=0), 50)
    kinds = [
        _kind([cells[i].strip() for _, cells in table.rows if i < len(cells) and cells[i].strip()])
        for i in range(width)
    ]
    if kinds.count("time") != 1 or kinds.count("error") > 1 or kinds.count("cycle") > 1 or "other" in kinds:
        raise InputError("there is no header, and the columns cannot be told apart", _FIX, table.file, table.rows[0][0])
    found = {kind: [kinds.index(kind)] for kind in KEYS if kind in kinds}
    # Text before the time names the system, and text after it the source.
    before = [i for i, kind in enumerate(kinds) if kind == "text" and i < found["time"][0]]
    after = [i for i, kind in enumerate(kinds) if kind == "text" and i > found["time"][0]]
    return found | ({"name": before} if before else {}) | ({"source": after} if after else {})


def _layout(table: Table, chosen: Mapping[str, str]) -> Layout:
    if not table.header:
        layout = Layout(_guessed(table, chosen))
        layout.assign(table, chosen, KEYS)
        return layout
    found = _named(table.header)
    # "Epoch" is a cycle number to some and a time to others.
    column = found.get("cycle", [-1])[0]
    if (
        "time" not in found
        and column >= 0
        and _kind([c[column].strip() for _, c in table.rows if column < len(c)]) == "time"
    ):
        others = _named([text if i != column else "" for i, text in enumerate(table.header)])
        found = others | {"time": [column]}
    layout = layout_of(table, found, chosen, KEYS)
    if "time" not in layout.columns:
        raise InputError("no column of mid-times", "Name it with --column time=HEADER.", table.file, table.header_line)
    return layout


def records(table: Table, chosen: Mapping[str, str]) -> tuple[list[Record], float]:
    """Return a record of each row, and the zero that the header says to add to its times."""
    if not table.rows:
        return [], 0.0
    layout = _layout(table, chosen)
    header, units = (
        layout.headers.get("time"),
        units_of(layout, table, {"error": "time"}) if table.header else {},
    )
    with_point = table.cell_reader([i for key in ("time", "error", "cycle") for i in layout.columns.get(key, [])])
    found = []
    for line, cells in table.rows:
        record = Record(
            {"time_system": header.system} if header and header.system else {}, table.file, line, units=units
        )
        for key, indices in layout.columns.items():
            texts = [text for i in indices if i < len(cells) and not is_blank(text := cells[i].strip())]
            if texts and key in ("time", "error", "cycle"):
                sizes = [re.sub("^[-−+]", "", text) for text in texts] if len(indices) > 1 else texts
                record.texts[key] = values.largest([with_point(text) for text in sizes])
            elif texts:
                record.texts[key] = " ".join(texts)
        if table.header and any(cell.strip() for cell in cells[len(table.header) :]):
            record.refuse("row", f"{len(cells)} cells under a header of {len(table.header)}", "Check the separators.")
        record.target = record.texts.get("name", "")[:80]
        found.append(record)
    return found, header.offset if header else 0.0
