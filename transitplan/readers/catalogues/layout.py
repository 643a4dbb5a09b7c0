"""Recognizing a catalogue from its header, and picking each row's texts out of its cells."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache

from transitplan.errors import InputError, Kind, warn
from transitplan.parsing import values
from transitplan.parsing.headers import Layout, layout_of, recognized, units_of
from transitplan.parsing.record import Record
from transitplan.parsing.tables import Table, is_blank
from transitplan.readers.catalogues.known import (
    CATALOGUES,
    COLUMN_KEYS,
    OWN_TABLE,
    UNIT_KINDS,
    USUAL_NAMES,
    Catalogue,
)
from transitplan.words import name_key, quoted, some

_REQUIRED = ("name", "ra", "dec", "epoch", "period")
_TEXT_KEYS = {
    "name",
    "alias",
    "aliases",
    "reference",
    "period_reference",
    "notes",
    "disposition",
    "time_system",
}
_ZERO_IS_UNKNOWN = {"epoch", "epoch_error", "period", "period_error", "duration", "depth"}
_ZERO = re.compile(r"[-+]?0*[.,]?0*(?:[eE][-+]?\d+)?")


@lru_cache(maxsize=4096)
def _spellings(header: str) -> tuple[str, str]:
    """Return a header's key as it stands, and without the unit that astropy's formats add."""
    return name_key(header), name_key(re.sub(r" \([^()]*\)$", "", header))


def _indices(header: Sequence[str]) -> dict[str, int]:
    pairs = [(_spellings(text), i) for i, text in reversed(list(enumerate(header)))]
    return {keys[1]: i for keys, i in pairs} | {keys[0]: i for keys, i in pairs}


def _catalogue_of(header: Sequence[str]) -> Catalogue:
    present = _indices(header)
    for catalogue in CATALOGUES:
        has_period = any(name_key(name) in present for name in catalogue.columns["period"].split("|"))
        if has_period and any(name_key(mark) in present for mark in catalogue.marks):
            return catalogue
    return OWN_TABLE


def header_score(cells: Sequence[str], chosen: Mapping[str, str]) -> int:
    """Count the cells of a row that are headers we know, or that the user named."""
    if _catalogue_of(cells) is not OWN_TABLE:
        return 100
    named = {name_key(header) for header in chosen.values()} & set(map(name_key, cells))
    archive = sum(cell.startswith(("pl_", "koi_")) and " " not in cell for cell in cells)
    return len(recognized(cells, USUAL_NAMES, COLUMN_KEYS)) + len(named) + archive


@dataclass
class RowReader:
    """Turns a table's rows into records."""

    table: Table
    catalogue: Catalogue
    # For each key, its columns with the unit of each.
    sources: dict[str, list[tuple[int, str]]] = field(default_factory=dict)
    time_system: str = ""
    zero: float = 0.0
    signed_errors: set[str] = field(default_factory=set)

    def records(self) -> Iterator[Record]:
        """Yield a record of each row."""
        table, known = self.table, self.catalogue is not OWN_TABLE
        numeric = [i for key, columns in self.sources.items() if key not in _TEXT_KEYS for i, _ in columns]
        with_point = table.cell_reader(numeric)
        width = max((i + 1 for i, text in enumerate(table.header) if text), default=0)
        for line, cells in table.rows:
            units: dict[str, str] = {}
            record = Record({}, table.file, line, units=units)
            for key, columns in self.sources.items():
                is_text, is_error = key in _TEXT_KEYS, key in self.signed_errors
                for index, unit in columns:
                    text = cells[index].strip() if index < len(cells) else ""
                    if not text or (not text[-1].isdigit() and is_blank(text)):
                        continue
                    if not is_text:
                        text = with_point(text).lstrip("-−") if is_error else with_point(text)
                        if key in _ZERO_IS_UNKNOWN and text[-1] in "0.," and _ZERO.fullmatch(text):
                            continue
                    other = record.texts.setdefault(key, text)
                    if other != text:
                        record.texts[key] = values.largest([other, text])
                    if unit:
                        units[key] = unit
                    if not is_error:
                        break
            self._finish(record, units, with_point is not str)
            extra = any(cell.strip() for cell in cells[len(table.header) :])
            if extra or (known and len(cells) < width and numeric and len(cells) <= max(numeric)):
                cause = f"{len(cells)} cells under a header of {len(table.header)}"
                fix = "Quote any cell that holds the separator, and check for a cut-off row."
                record.refuse("row", cause, fix, Kind.WRONG_CELL_COUNT)
            yield record

    def _finish(self, record: Record, units: dict[str, str], has_decimal_commas: bool) -> None:
        """Move what was noted as a unit but is none to its place, and name the record."""
        texts = record.texts
        if band := units.pop("magnitude", ""):
            texts.setdefault("band", band)
        texts.setdefault("time_system", units.pop("epoch", "") or self.time_system or self.catalogue.time_system)
        name, prefix = texts.pop("name", ""), self.catalogue.name_prefix
        if (prefix or has_decimal_commas) and re.fullmatch(r"\d+,\d+", name):
            name = name.replace(",", ".")
        with suppress(InputError):  # a spreadsheet writes the TOI 101.10 as 101.1
            name = f"{prefix}{values.number(name):.2f}" if prefix else name
        # A row with no name is still a target. In a list of numbers, anything else is a spreadsheet's error.
        is_named = name.upper().startswith(prefix.rstrip("-")) and name
        texts["name"] = name if is_named else f"Unnamed, line {record.line}"
        record.target = texts["name"][:80]


def row_reader(table: Table, chosen: Mapping[str, str]) -> RowReader:
    """Work out which catalogue a table is and what its columns hold."""
    reader = RowReader(table, _catalogue_of(table.header))
    if reader.catalogue is OWN_TABLE:
        layout = layout_of(table, recognized(table.header, USUAL_NAMES, COLUMN_KEYS), chosen, COLUMN_KEYS)
    else:
        present, layout = _indices(table.header), Layout()
        limits = {f"{key}_limit": column for key, column in reader.catalogue.limit_flags.items()}
        for key, names in {**reader.catalogue.columns, **limits}.items():
            options = [(name_key(name), unit) for name, _, unit in (each.partition("@") for each in names.split("|"))]
            if found := [(present[name], unit) for name, unit in options if name in present]:
                reader.sources[key] = found
        reader.signed_errors = {"epoch_error", "period_error"}
        layout.assign(table, chosen, COLUMN_KEYS)
    _add_layout(reader, layout)
    if missing := [key for key in _REQUIRED if key not in reader.sources]:
        if not table.header:
            cause = "neither a targets file nor a table with columns that we know"
            fix = "Start a targets file with `targets:`. Give a table a header such as name,ra,dec,epoch,period."
            raise InputError(cause, fix, table.file, table.rows[0][0] if table.rows else 1)
        cause = f"no column for {', '.join(missing)} among {some([quoted(h) for h in table.header if h], 12)}"
        raise InputError(cause, f"Name it with --column {missing[0]}=HEADER.", table.file, table.header_line)
    return reader


def _add_layout(reader: RowReader, layout: Layout) -> None:
    table = reader.table
    units = units_of(layout, table, UNIT_KINDS)
    if "period" in units:
        units.setdefault("period_error", units["period"])
    for key, indices in layout.columns.items():
        reader.sources[key] = [(index, units.get(key, "")) for index in indices]
        if key.endswith("_error") and layout.headers[key].side:
            reader.signed_errors.add(key)
    if epoch := layout.headers.get("epoch"):
        reader.time_system, reader.zero = epoch.system, epoch.offset
        if epoch.odd_unit or values.TIME_UNITS.get(epoch.unit or "d") != 1:
            cause = f"the column {quoted(table.header[layout.columns['epoch'][0]])} is in no time system that we know"
            raise InputError(cause, "Use a header such as T0 (BJD_TDB).", table.file, table.header_line)
    for key in ("epoch_error", "period_error"):
        if key not in reader.sources and reader.catalogue is OWN_TABLE:
            used = {index for columns in reader.sources.values() for index, _ in columns}
            unused = [h for i, h in enumerate(table.header) if i not in used and re.search("err|unc|sig", h.lower())]
            if unused:
                warn(f"{table.file}: no column was recognized as {key}; if it is {some(unused)}, say so with --column")
