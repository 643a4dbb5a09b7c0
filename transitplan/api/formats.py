"""Choosing an output format, and writing events in it."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from transitplan.errors import InputError, located
from transitplan.events.listing import Listing
from transitplan.events.search import Search
from transitplan.parsing import values
from transitplan.parsing.text import FileName
from transitplan.writers import data
from transitplan.writers.atomic import write_file
from transitplan.writers.terminal import events as terminal

EVENT_FORMATS = ("table", "csv", "json", "ecsv", "ics", "html")
# Past these, a browser, a calendar or a reader would be waiting minutes for something unusable.
MOST_EVENTS = {"table": 200_000, "ics": 50_000, "html": 5000}
_EXTENSIONS = {"": "table", "txt": "table", "htm": "html", "ical": "ics", "yml": "yaml"}


def choose_format(given: str | None, path: FileName | None, formats: Sequence[str]) -> str:
    """Return the format that is given, or else that of the file's extension, which is a table if there is none."""
    if given:
        with located(key="--format"):
            return values.choice(given, tuple(formats))
    extension = Path(path).suffix.lower().lstrip(".") if path else ""
    if (kind := _EXTENSIONS.get(extension, extension)) not in formats:
        raise InputError("the extension names no format", f"Use --format with one of {', '.join(formats)}.", str(path))
    return kind


def check_size(listing: Listing, kind: str) -> None:
    """Refuse more events than a format can usefully hold."""
    if len(listing) > MOST_EVENTS[kind]:
        cause = f"{len(listing):,} events are more than the limit of {MOST_EVENTS[kind]:,} for the {kind} format"
        raise InputError(cause, "Ask for fewer nights or targets, or write CSV.")


def as_bytes(lines: Iterable[str]) -> Iterator[bytes]:
    """Encode lines of text."""
    return (f"{line}\n".encode() for line in lines)


def render(
    result: Listing | Search, kind: str, width: int = 80, colour: bool = False, verbose: bool = False
) -> Iterable[bytes]:
    """Return events in a format. A search is written as it goes where the format allows."""
    if kind not in MOST_EVENTS:
        chunks, outcome = (result, None) if isinstance(result, Search) else ([result.events], result.outcome)
        if kind == "json":
            return data.as_json(result.series, chunks, outcome)
        return data.as_csv(result.series, chunks, ecsv=kind == "ecsv")
    listing = result.listing() if isinstance(result, Search) else result
    check_size(listing, kind)
    if kind == "table":
        return as_bytes(terminal.as_table(listing, width, colour, verbose))
    if kind == "html":
        from transitplan.writers.report import as_html

        return [as_html(listing).encode()]
    from transitplan.writers.calendar import ical

    return [ical.as_ical(ical.default_name(listing.sessions), listing.records())]


def save(path: FileName, kind: str, content: Iterable[bytes]) -> None:
    """Write a result to a file, unless that would replace a feed or someone else's calendar."""
    if kind == "ics" or Path(path).suffix.lower() == ".ics":
        from transitplan.readers.feed import feed_mark, read_own_calendar

        if feed_mark(read_own_calendar(Path(path))):
            fix = "Update it with `transitplan calendar`, or give another name."
            raise InputError("this is a feed, whose subscribers would lose track of its events", fix, str(path))
    write_file(path, content)
