"""Creating and updating calendar feeds."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Mapping
from glob import escape
from pathlib import Path
from typing import Unpack

from transitplan.api.plan import Plan
from transitplan.errors import InputError, located, warn
from transitplan.events.model import Event
from transitplan.parsing.text import FileName, read_text
from transitplan.readers.feed import FEED, calendar_name, feed_mark, read_feed, read_own_calendar
from transitplan.readers.moments import instant_jd
from transitplan.readers.options.declared import FeedOptions, When
from transitplan.readers.options.option import parsed, settled, shows_options
from transitplan.words import name_key, some
from transitplan.writers import formats
from transitplan.writers.atomic import exclusive, write_file
from transitplan.writers.calendar import ical
from transitplan.writers.calendar.feed import FeedSettings, revised

# Google Calendar is reported to drop a subscribed feed's events past about these.
GOOGLE_BYTES, GOOGLE_EVENTS = 1_000_000, 1100
_WHOLE = "whole"


@shows_options(FeedOptions)
def update_feed(
    plan: Plan, path: FileName, *, now: When = None, **options: Unpack[FeedOptions]
) -> dict[Path, Mapping[str, int]]:
    """Create a calendar feed, or bring one up to date with a plan.

    Parameters
    ----------
    plan : Plan
    path : path
        The parts of a split feed are named after it.
    now : str, date or Time, optional
        What counts as now.
    **options

    Returns
    -------
    dict
        For each file, how many events were added, changed, cancelled, removed and unchanged.

    Examples
    --------
    >>> plan = tp.find_events("examples/targets.yaml", "teide", start="2027-01-05", nights=14)
    >>> changes = tp.update_feed(plan, "transits.ics", alarm="30min")
    """
    settings = settled(FeedSettings, FeedOptions, parsed(FeedOptions, options))
    with located(key="now"):
        now_jd = instant_jd("now" if now is None else now)
    listing, file = plan._listing, Path(path)
    formats.ICS.check_size(len(listing))
    if file.is_dir():
        raise InputError("this is a folder", "Name a file, such as transits.ics.", str(path))
    title, split = settings.name or ical.default_name(listing.sessions), settings.split
    # Marks are compared as written, so they hold nothing that iCalendar escapes.
    mark = f"{split}-{hashlib.sha256(file.name.encode(errors='replace')).hexdigest()[:8]}" if split else _WHOLE
    with exclusive(file):
        parts = _parts(listing.records(), file, split, mark) if split else {file: ("", listing.records())}
        # Every part is read and checked before any is written.
        old = {part: read_feed(part) for part in parts}
        changes: dict[Path, Mapping[str, int]] = {}
        large = []
        for part, (label, events) in parts.items():
            lines, changes[part] = revised(events, old[part], now_jd, settings)
            own_title = _part_title(title, label, part) if split else title
            content = ical.calendar(own_title, lines, settings.refresh, {FEED: mark})
            if not (part.is_file() and part.read_bytes() == content):
                write_file(part, content)
            if len(content) > GOOGLE_BYTES or len(lines) > GOOGLE_EVENTS:
                large.append(f"{part} ({len(lines):,} events, {len(content) / 1e6:.1f} MB)")
    if large:
        warn(
            f"Google Calendar is reported to drop events past about 1 MB or {GOOGLE_EVENTS:,} events, and these "
            f"feeds are larger: {some(large)}. Use --split target, --split site, or fewer nights"
        )
    return changes


def _part_title(title: str, label: str, part: Path) -> str:
    """Name a part of a split feed. One that has no events now keeps the name that it had."""
    if label:
        return f"{title}: {label}"
    return calendar_name(read_own_calendar(part)) or part.stem


def _parts(events: list[Event], file: Path, split: str, mark: str) -> dict[Path, tuple[str, list[Event]]]:
    """Share events among files. An earlier part with no events now is included, so that its own are cancelled."""
    groups: defaultdict[str, list[Event]] = defaultdict(list)
    for event in events:
        groups[event.target.name if split == "target" else event.session.place].append(event)
    parts: dict[Path, tuple[str, list[Event]]] = {}
    for label, own in groups.items():
        part = file.with_name(f"{file.stem}-{_slug(label)}{file.suffix}")
        if part.is_file() and feed_mark(read_own_calendar(part)) not in (mark, None):
            raise InputError("this is another feed, so it is left alone", "Give another name.", str(part))
        parts[part] = (label, parts.get(part, ("", []))[1] + own)
    for earlier in sorted(file.parent.glob(f"{escape(file.stem)}-*{escape(file.suffix)}")):
        if earlier not in parts and _mark_of(earlier) == mark:
            parts[earlier] = ("", [])
    return parts


def _mark_of(file: Path) -> str | None:
    try:
        return feed_mark(read_text(file))
    except InputError:
        return None


def _slug(label: str) -> str:
    """Make a name safe for a file and an address. If that loses anything, a digest keeps it distinct."""
    slug = re.sub(r"[^a-z0-9.]+", "-", label.lower()).strip("-.")[:60]
    if name_key(slug) == name_key(label).replace(",", ""):
        return slug
    return f"{slug}-{hashlib.sha256(name_key(label).encode()).hexdigest()[:6]}".lstrip("-")
