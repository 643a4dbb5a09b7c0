"""The page, and the card that an event opens to."""

import zlib
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from transitplan.api.plan import Plan
from transitplan.events.listing import Listing
from transitplan.events.model import Event
from transitplan.events.next_night import YEARS_AHEAD, next_nights
from transitplan.events.nights import by_night
from transitplan.events.session import Session
from transitplan.scheduling.candidates import as_booked
from transitplan.sky.intervals import JdRange
from transitplan.web import access, addresses, form, links
from transitplan.web.query import FIELDS, Query
from transitplan.words import name_key
from transitplan.writers import formats, remarks
from transitplan.writers.report import environment, values_of
from transitplan.writers.tables import Table, tables_of

EVENTS_PER_PAGE = 600
_SAME_EVENT = 0.01  # days between two mid-times that are taken for one event's
# The advice to defocus is in each opened event that needs it, and so not over the whole page.
_OF_ONE_EVENT = "so defocus"
_OWN_APERTURE = (
    "with “Aperture” empty, the saved one holds. To list fainter events too, set “Least S/N” to 0"
)


def as_shown(query: Query) -> Query:
    """Give a query the page's own defaults, which are tonight alone."""
    changes: dict[str, object] = {}
    if not query.has("start"):
        changes["start"] = "tonight"
    if not query.has("nights") and not query.has("end"):
        changes["nights"] = 1
    return query.changed(**changes)


def key_of(event: Event) -> str:
    """Return a short key by which a ticked event is known again.

    Its time to observe may have shrunk since, as the night goes on. So the intervals of a search
    or of a range are told apart by their ends. A range's cycle is that of the interval's start, and
    so changes when phase 0 has passed.
    """
    interval = round(event.span_jd[1], 2) if event.is_interval else 0
    identity = (
        event.target.name,
        event.kind,
        None if event.is_range else event.cycle,
        round(event.fraction, 6),
        event.session.place,
        interval,
    )
    return f"{zlib.crc32(repr(identity).encode()):08x}"


def _filtered(listing: Listing, words: str) -> Listing:
    """Keep the events whose names, flags or kind have some text, as a page's filter box does."""
    wanted = name_key(words)
    matches = []
    for event in listing.records():
        text = "|".join([event.target.name, *event.target.aliases, *event.flags, event.what])
        matches.append(wanted in name_key(text))
    return listing.picked(np.flatnonzero(matches))


def page(
    query: Query,
    plan: Plan | None,
    errors: Sequence[str],
    notices: Sequence[str],
    may_find: Callable[[Query], bool],
    number: int = 1,
    words: str = "",
) -> str:
    """Return the form with any result: page `number` of the events that match `words`.

    If there are none, it offers those looser queries for which `may_find` holds.
    """
    shown = as_shown(query)
    errors = _place_errors(query, errors)
    sessions = () if plan is None else plan._listing.sessions
    values: dict[str, Any] = {
        "query": query,
        "form": form.Form(query, shown, sessions),
        "errors": errors,
    }

    if _is_first_visit(query):
        errors += [
            form.for_the_page(text)
            for name, text in query.errors.items()
            if name in FIELDS and name not in ("site", "aperture", "scheduled")
        ]
        return render("welcome.html", may_edit=access.may_edit(), **values)

    result: dict[str, Any] = {"listing": None}
    if plan is not None:
        result = _result(query, shown, plan._listing, number, words)
        result["looser"] = {} if len(plan) else links.looser(query, sessions[0], may_find)

    notices = [form.for_the_page(text).rstrip(".") for text in notices if _OF_ONE_EVENT not in text]
    if query.has_emptied_aperture and len(sessions) == 1 and sessions[0].telescope.aperture:
        notices.insert(0, _OWN_APERTURE)
    return render(
        "page.html", carried=query.carried, notices=list(filter(None, notices)), **values, **result
    )


def _is_first_visit(query: Query) -> bool:
    """Say whether there is no site yet, or the first answers about it are wrong."""
    if query.defaults.sites:
        return False
    is_first_answer = query.texts.keys() <= {"site", "aperture"}
    return "site" not in query.texts or (is_first_answer and bool(query.errors))


def _place_errors(query: Query, errors: Sequence[str]) -> list[str]:
    """Put each error beside its field, and return those that have no such place."""
    unplaced = []
    for text in errors:
        name = form.field_of(text)
        if name in query.texts and name not in query.errors:
            query.errors[name] = text
        else:
            unplaced.append(text)

    for name, text in query.errors.items():
        if name not in FIELDS or name == "scheduled":
            unplaced.append(text)
    return [form.for_the_page(text) for text in unplaced]


def _result(query: Query, shown: Query, whole: Listing, number: int, words: str) -> dict[str, Any]:
    """Return what the page needs to show a plan."""
    listing = _filtered(whole, words) if words.strip() else whole
    pages = _pages(tables_of(listing))
    is_partial = len(pages) > 1 or listing is not whole
    return {
        **values_of(listing),
        "shown": shown,
        "title": _title(shown, whole),
        "events": len(whole),
        "tally": remarks.tally(whole),
        "all_keys": " ".join(map(key_of, whole.records())) if is_partial else "",
        "pages": pages,
        "number": min(number, len(pages)),
        "words": words,
        "steps": links.steps(query, whole.sessions[0]),
        "next_nights": next_nights(whole.series, whole.sessions, remarks.found_names(whole)),
        "years_ahead": YEARS_AHEAD,
        "feed": links.feed(shown, whole),
        "programs": formats.OF_PLANS,
        "is_live": True,
        "key_of": key_of,
        "event_address": lambda event: links.of_event(shown, event),
    }


def _title(shown: Query, listing: Listing) -> str:
    session = listing.sessions[0]
    places = " and ".join(map(_place, listing.sessions))
    if len(listing.sessions) > 2:
        places = f"{len(listing.sessions)} sites"

    is_one_night = session.settings.nights == 1 and not session.has_end
    if session.site and is_one_night and shown.value("start") == "tonight":
        return f"Tonight at {places}"
    return places


def _place(session: Session) -> str:
    """Return a site's name or, if that is only its coordinates, those with their directions."""
    site = session.site
    if not site or any(map(str.isalpha, site.name)) or "," not in site.name:
        return session.place

    north = "N" if site.latitude_deg >= 0 else "S"
    east = "E" if site.longitude_deg >= 0 else "W"
    return f"{abs(site.latitude_deg):.2f}° {north}, {abs(site.longitude_deg):.2f}° {east}"


def card(
    plan: Plan, name: str, place: str, mid_jd: float, span: JdRange, query: Query
) -> str | None:
    """Return a page with one event of a plan, or None if it is no longer there.

    In a schedule, `span` is the event's block.
    """
    start_jd, end_jd = span
    row = _row_of(plan._listing.records(), name, place, mid_jd, end_jd)
    if row is None:
        return None

    is_booked = query.has("scheduled") and start_jd < end_jd
    if is_booked:
        listing = as_booked(plan._listing, row, span)
    else:
        listing = plan._listing.picked(np.array([row]))
    if not len(listing):
        return None

    night = by_night(listing)[0]
    leads = {kind: query.address(f"field.{kind}", of=name, at=place) for kind in ("png", "radec")}
    leads["target"] = addresses.of_target(name) + query.carried
    return render(
        "event.html",
        carried=query.carried,
        night=night,
        event=night.events[0],
        links=leads,
        is_booked=is_booked,
        **values_of(listing),
    )


def _row_of(
    events: Sequence[Event], name: str, place: str, mid_jd: float, end_jd: float
) -> int | None:
    """Find an event. Of a search's several intervals, take the one that ends nearest `end_jd`."""
    rows = []
    for row, event in enumerate(events):
        is_of_target = event.target.name == name and event.session.place == place
        if is_of_target and abs(event.mid_jd - mid_jd) < _SAME_EVENT:
            rows.append(row)
    return min(rows, key=lambda row: abs(events[row].span_jd[1] - end_jd), default=None)


def render(name: str, view: str = "plan", root: str = "", carried: str = "", **values: Any) -> str:
    """Fill a template that extends ``base.html``.

    `view` is marked in the navigation. `root` leads from its address to the server's, as ``../``
    does. `carried` is the query, with its ``?``, that the links to the other views take along.
    """
    template = environment("transitplan.web").get_template(name)
    frame = {"view": view, "root": root, "carried": carried}
    return template.render(in_fields=form.in_fields, **frame, **values)


def _pages(tables: Sequence[Table]) -> list[list[Table]]:
    """Share the dates among pages."""
    pages: list[list[Table]] = [[]]
    n_events = 0  # on the last page
    for table in tables:
        if pages[-1] and n_events + len(table.rows) > EVENTS_PER_PAGE:
            pages.append([])
            n_events = 0

        pages[-1].append(table)
        n_events += len(table.rows)
    return pages
