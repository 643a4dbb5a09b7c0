"""Turning events into bytes, and saving a result."""

from collections.abc import Iterable
from pathlib import Path

from transitplan.errors import InputError
from transitplan.events.listing import Listing
from transitplan.events.search import Search
from transitplan.parsing.text import FileName
from transitplan.writers.atomic import write_file
from transitplan.writers.formats import ICS, Format, Look

EventFormat = Format[Listing | Search]


def render(listing: Listing, kind: EventFormat, look: Look | None = None) -> Iterable[bytes]:
    """Return events in a format that can hold them."""
    kind.check_size(len(listing))
    return kind.writer(listing, look or Look())


def save(path: FileName, content: Iterable[bytes], is_calendar: bool = False) -> None:
    """Write a result to a file, unless that would replace a feed or someone else's calendar."""
    if is_calendar or Path(path).suffix.lower() == f".{ICS.name}":
        from transitplan.readers.feed import read_feed

        if (old := read_feed(Path(path))) and old.mark:
            fix = "Update it with `transitplan calendar`, or give another name."
            raise InputError("this is a feed, whose subscribers would lose track of its events", fix, str(path))
    write_file(path, content)
