"""A row for each target and site, as data and as a table for people."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from transitplan.events.by_target import Tally, tallies
from transitplan.events.columns import Column, label, number, time
from transitplan.events.listing import Listing
from transitplan.sky.clock import iso_times, to_datetime
from transitplan.words import count, printable, some
from transitplan.writers import data, phrases
from transitplan.writers.terminal.layout import columns_wide, padded, wrapped

if TYPE_CHECKING:
    from astropy.table import QTable

_COLUMNS = (
    label("target"),
    label("site"),
    Column("events", "integer"),
    number("hours", 4, "h"),
    time("next_mid_utc"),
    time("best_mid_utc"),
)
_HEADER = "Events   Hours  Next (UTC)        Best (UTC)"
# In a site's table for people, more targets with no event than this are only counted.
_MOST_EMPTY_ROWS = 30
# The columns for names, which leave the rest of 80 to the figures. A longer name gets a line.
_NARROWEST_NAMES = 16
_WIDEST_NAMES = 27


def _records(listing: Listing) -> list[dict[str, Any]]:
    """Return each row's values by column, with None for what it lacks."""
    names = [column.name for column in _COLUMNS]

    records = []
    for tally in tallies(listing):
        times: Sequence[str | None] = (None, None)
        if tally.events:
            times = iso_times(np.array([tally.next_mid_jd, tally.best_mid_jd]))

        row = tally.series.target.name, _site(tally), tally.events, round(tally.hours, 4), *times
        records.append(dict(zip(names, row, strict=True)))
    return records


def _site(tally: Tally) -> str | None:
    session = tally.series.session
    if session.site or session.is_jwst:
        return session.place
    return None


def as_csv(listing: Listing, ecsv: bool) -> str:
    """Return CSV or ECSV."""
    return data.records_as_csv(_COLUMNS, _records(listing), ecsv)


def as_json(listing: Listing) -> str:
    """Return JSON, with the rows under ``targets``."""
    return data.small_json(targets=_records(listing))


def as_qtable(listing: Listing) -> QTable:
    """Return an astropy table, whose times are masked for a target with no event."""
    from astropy import units as u
    from astropy.table import QTable

    from transitplan.sky.offline import to_time

    rows = tallies(listing)
    columns = [
        np.array([row.series.target.name for row in rows], dtype=str),
        np.array([_site(row) or "" for row in rows], dtype=str),
        np.array([row.events for row in rows], dtype=np.int64),
        np.array([row.hours for row in rows]) * u.hour,
        to_time(np.array([row.next_mid_jd for row in rows])),
        to_time(np.array([row.best_mid_jd for row in rows])),
    ]
    return QTable(columns, names=[column.name for column in _COLUMNS])


def as_table(listing: Listing, width: int, verbose: bool) -> Iterator[str]:
    """Yield the lines of a table for each site, and of the notes under them."""
    rows = tallies(listing)
    for session in listing.sessions:
        yield from wrapped([f"{session.place}, {phrases.date_range(session)}."], width)
        yield from wrapped(phrases.parts_of_nights(session), width)
        yield ""
        yield from _rows([row for row in rows if row.series.session is session], width, verbose)
        yield ""

    notes = [*phrases.eclipse_margins(listing.series), *phrases.summary(listing)]
    if len(listing):
        notes.insert(0, _legend(listing))
    if listing.false_positives:
        left_out = listing.false_positives
        notes.append(f"{count(len(left_out), 'false positive')} left out: {some(left_out)}.")
    yield from wrapped(notes, width, hang="")


def _rows(rows: Sequence[Tally], width: int, verbose: bool) -> Iterator[str]:
    """Yield one site's table."""
    empty = [row.series.target.name for row in rows if not row.events]
    hides_empty = len(empty) > _MOST_EMPTY_ROWS and not verbose
    if hides_empty:
        rows = [row for row in rows if row.events]

    names = [printable(row.series.target.name) for row in rows]
    fitting = [columns_wide(name) for name in names if columns_wide(name) <= _WIDEST_NAMES]
    name_width = max([_NARROWEST_NAMES, *fitting])

    yield f"{padded('Target', name_width)} {_HEADER}"
    for name, row in zip(names, rows, strict=True):
        if columns_wide(name) > name_width:
            yield from wrapped([name], width)
            name = ""

        figures = f"{row.events:6,} {row.hours:7.1f}"
        times = f"{_minute(row.next_mid_jd):16}  {_minute(row.best_mid_jd)}"
        yield f"{padded(name, name_width)} {figures}  {times}"

    if hides_empty:
        sentence = f"No event for {count(len(empty), 'target')}: {some(empty)}."
        yield from wrapped([f"{sentence} --verbose lists them."], width)


def _minute(jd: float) -> str:
    if math.isnan(jd):
        return "-"
    return f"{to_datetime(jd, step_s=60):%Y-%m-%d %H:%M}"


def _legend(listing: Listing) -> str:
    return f"Hours: all the time to observe. Next, Best: mid-times. The best {_best(listing)}."


def _best(listing: Listing) -> str:
    """Say what mainly decides which event is the best."""
    session = listing.sessions[0]
    if session.settings.has_only_ranges:
        return "is the longest, and of those the highest in the sky"
    if not session.site:
        return "is the next, since there is no horizon"
    if session.is_search:
        return "is the likeliest to be caught"
    if listing.has_telescope:
        return "has the highest S/N"
    return "is seen most fully, and of those highest in the sky"
