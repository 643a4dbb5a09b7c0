"""A feed that we wrote earlier."""

import math
import re
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from urllib.parse import unquote

from icalendar import Event as Component

from transitplan.errors import InputError
from transitplan.parsing.text import read_text
from transitplan.sky.clock import to_jd

# The calendar property that marks a feed. Its value says which part of a split feed this is.
FEED = "X-TRANSITPLAN-FEED"
# The event property that says which event this is: target, kind, site, position, BJD_TDB and a digest of
# the content, joined by "/". They are percent-encoded with "=" for "%", which some parsers would decode.
IDENTITY = "X-TRANSITPLAN-EVENT"

_EVENT = re.compile(r"^BEGIN:VEVENT\n.*?^END:VEVENT\n", re.MULTILINE | re.DOTALL)


@dataclass(frozen=True)
class Entry:
    """An event in a feed. One that a person added has no identity, and is never matched or cancelled."""

    lines: bytes
    component: Component
    uid: str
    sequence: int
    modified: datetime | None
    start_jd: float
    end_jd: float
    target: str = ""
    kind: str = ""
    site: str = ""
    position: str = ""
    mid_bjd_tdb: float = math.nan
    digest: str = ""

    @property
    def is_cancelled(self) -> bool:
        """Whether it has STATUS:CANCELLED."""
        return bool(self.component.get("status") == "CANCELLED")


def _property(name: str, text: str) -> str | None:
    """Return the value of the first property of this name, with its folded lines joined."""
    found = re.search(rf"^{name}:(.*)", re.sub(r"\n[ \t]", "", text), re.MULTILINE)
    return found[1] if found else None


def feed_mark(text: str) -> str | None:
    """Return the mark of one of our feeds, '' for any other calendar of ours, and None for anything else."""
    head = text.partition("BEGIN:VEVENT")[0]
    if not (_property("PRODID", head) or "").startswith("-//transitplan//"):
        return None
    return _property(FEED, head) or ""


def calendar_name(text: str) -> str:
    """Return a calendar's name."""
    return re.sub(r"\\(.)", r"\1", _property("NAME", text) or "")


def read_own_calendar(path: Path) -> str:
    """Return the text of a calendar of ours, or '' if there is no file or an empty one. Refuse any other."""
    text = read_text(path) if path.is_file() else ""
    if text.strip() and feed_mark(text) is None:
        raise InputError(
            "this file was not written by transitplan, so it is left alone", "Give another name.", str(path)
        )
    return text if text.strip() else ""


def read_feed(path: Path) -> list[Entry]:
    """Return the events of a feed, which are none if it does not exist yet."""
    text = read_own_calendar(path)
    fix = "Restore it from a copy, or delete it to start afresh."
    found = list(_EVENT.finditer(text))
    if text and (not text.rstrip().endswith("END:VCALENDAR") or len(found) != text.count("\nBEGIN:VEVENT")):
        raise InputError("the feed is cut short or damaged", fix, str(path), text.count("\n") + 1)
    entries = []
    for event in found:
        try:
            entries.append(_entry(event[0]))
        except (ValueError, KeyError, TypeError, AttributeError) as error:
            line = text.count("\n", 0, event.start()) + 1
            raise InputError(f"an event of the feed is damaged ({error})", fix, str(path), line) from None
    return entries


def _entry(text: str) -> Entry:
    lines = text.replace("\n", "\r\n").encode()
    component = Component.from_ical(lines)
    uid, sequence = str(component["uid"]), int(component.get("sequence", 0))
    identity = _property(IDENTITY, text)
    if identity is None:
        return Entry(lines, component, uid, sequence, None, math.inf, math.inf)
    start, end, modified = (component[name].dt for name in ("dtstart", "dtend", "last-modified"))
    target, kind, site, position, mid, digest = map(unquote, identity.replace("=", "%").split("/"))
    return Entry(
        lines,
        component,
        uid,
        sequence,
        modified,
        to_jd(start),
        to_jd(end),
        target,
        kind,
        site,
        position,
        float(mid),
        digest,
    )
