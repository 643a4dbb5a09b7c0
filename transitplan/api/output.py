"""Turning events into bytes, and saving a result."""

from collections.abc import Iterable
from pathlib import Path, PurePath
from typing import TYPE_CHECKING

from transitplan.errors import InputError, warn
from transitplan.events.listing import Listing
from transitplan.events.search import Search
from transitplan.parsing.text import FileName
from transitplan.writers.atomic import write_file
from transitplan.writers.formats import ICS, Format, Look, PlanFormat, plan_format

if TYPE_CHECKING:
    from transitplan.writers.telescopes.blocks import Files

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


def program_of(name: str | None, template: FileName | None) -> PlanFormat | None:
    """Return the format of plans that has a name, if any does, after checking that a template suits it."""
    kind = plan_format(name)
    if template and not (kind and kind.takes_template):
        raise InputError(
            "a template is only for N.I.N.A. and Ekos", "Give --format nina or --format ekos, or leave it out."
        )
    return kind


def plan_files(listing: Listing, kind: PlanFormat, root: PurePath, template: FileName | None = None) -> "Files":
    """Return a schedule as the files of a telescope's program, for a folder that will lie at `root`."""
    from transitplan.writers.telescopes.blocks import site_plans

    plans = site_plans(listing, root, needs_exposure=not template)
    return {path: content for plan in plans for path, content in kind.writer(plan, template).items()}


def save_plans(listing: Listing, kind: PlanFormat, folder: FileName, template: FileName | None = None) -> None:
    """Replace the plans in a folder."""
    from transitplan.writers.telescopes.folder import replace_plans

    files = plan_files(listing, kind, Path(folder).resolve(), template)
    replace_plans(Path(folder), files, kind.suffixes, Path(template) if template else None)
    if not files:
        warn(f"the schedule is empty, so {folder} now holds no plan for {kind.title}")
