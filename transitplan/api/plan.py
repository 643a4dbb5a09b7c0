"""Finding and scheduling events, and the `Plan` that holds them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from typing import TYPE_CHECKING, Any

from transitplan.api import formats
from transitplan.api.targets import as_list, gather
from transitplan.errors import InputError, located, warn
from transitplan.events.listing import Listing, Skipped
from transitplan.events.nights import Night, by_night, empty_night
from transitplan.events.search import Search
from transitplan.events.session import Session, make_session
from transitplan.parsing.text import FileName
from transitplan.readers.options.parsers import CAMPAIGN, SHARED, moment, parse_options
from transitplan.readers.sites import get_site
from transitplan.scheduling import campaign
from transitplan.sky.clock import now_jd
from transitplan.sky.site import Site, night_of
from transitplan.words import count, quoted

if TYPE_CHECKING:
    from astroplan import Schedule
    from astropy.table import QTable
    from matplotlib.axes import Axes

    from transitplan.plugin.blocks import TransitBlock

_NEED_A_SITE = {
    "min_altitude",
    "max_airmass",
    "twilight",
    "min_moon_separation",
    "max_moon_illumination",
    "max_hour_angle",
}


class Plan:
    """Events in time order, from `find_events` or from `Plan.schedule`. ``print(plan)`` shows the table."""

    def __init__(self, listing: Listing) -> None:
        self._listing = listing

    def __len__(self) -> int:
        return len(self._listing)

    def __repr__(self) -> str:
        return f"<Plan of {count(len(self), 'event')} at {', '.join(s.place for s in self._listing.sessions)}>"

    def __str__(self) -> str:
        return b"".join(formats.render(self._listing, "table")).decode().rstrip("\n")

    @property
    def ruled_out(self) -> dict[str, int]:
        """How many events each limit or filter ruled out. An event counts under the first that it fails."""
        return dict(self._listing.ruled_out)

    @property
    def total_value(self) -> float | None:
        """A schedule's value."""
        return self._listing.outcome.total_value if self._listing.outcome else None

    @property
    def optimality_gap(self) -> float | None:
        """The fraction by which a better schedule could at most exceed this one."""
        return self._listing.outcome.optimality_gap if self._listing.outcome else None

    @property
    def skipped(self) -> Sequence[Skipped]:
        """The events that a schedule left out, each with ``target``, ``mid_utc``, ``rule`` and ``reason``."""
        return self._listing.outcome.skipped if self._listing.outcome else []

    def schedule(self, *, available: FileName | None = None, **rules: Any) -> Plan:
        """Choose the events of greatest total value that can all be observed.

        Parameters
        ----------
        available : path, optional
            A file of the nights or hours granted at each site.
        **rules
            ``overhead``, ``slew_rate``, ``max_visits``, ``max_hours``, ``goal``, ``time_limit`` and ``gap``,
            as quantities, numbers or the command line's text.
        """
        return Plan(campaign.schedule(self._listing, campaign_rules(self._listing.sessions, available, rules)))

    def to_table(self) -> QTable:
        """Return the events with the columns of the JSON output. Unknown times are masked, and numbers NaN."""
        from transitplan.plugin.table import to_table

        return to_table(self._listing)

    def to_blocks(self, site: Any = None) -> list[TransitBlock]:
        """Return an `astroplan.ObservingBlock` for each event with an observable part. Name one of several sites."""
        from transitplan.plugin.blocks import to_blocks

        session, _ = self._at(site)
        return to_blocks([event for event in self._listing.records() if event.session is session])

    def to_schedule(self, site: Any = None) -> Schedule:
        """Return an `astroplan.Schedule`, after scheduling with the default rules if that is not done yet."""
        from transitplan.plugin.blocks import to_schedule

        session, place = self._at(site)
        listing = (self if self._listing.outcome else self.schedule())._listing
        events = [event for event in listing.records() if event.session is session]
        return to_schedule(events, place.observer, session.start_jd, session.end_jd)

    def write(self, path: FileName, format: str | None = None) -> None:
        """Write a file atomically, as table, csv, json, ecsv, ics or html. The default is by its extension."""
        kind = formats.choose_format(format, path, formats.EVENT_FORMATS)
        formats.save(path, kind, formats.render(self._listing, kind))

    def _at(self, site: Any) -> tuple[Session, Site]:
        sessions = [(session, session.site) for session in self._listing.sessions if session.site]
        if not sessions:
            raise InputError("this needs a site", "Give one when finding the events.")
        if site is not None:
            name = site if any(site == place.name for _, place in sessions) else get_site(site).name
            sessions = [(session, place) for session, place in sessions if place.name == name]
        if len(sessions) != 1:
            raise InputError(
                "which site is meant?", f"Give one of {', '.join(s.place for s in self._listing.sessions)}."
            )
        return sessions[0]


def campaign_rules(sessions: Sequence[Session], available: FileName | None, given: Mapping[str, Any]) -> campaign.Rules:
    """Parse the options of a schedule."""
    rules = campaign.Rules(**parse_options(given, CAMPAIGN))
    if available is None:
        return rules
    from transitplan.readers.available import read_available

    return replace(rules, available=read_available(available, [s.site for s in sessions if s.site]))


def _sessions(site: Any, start: Any, end: Any, constraints: Any, options: Mapping[str, Any]) -> list[Session]:
    given = parse_options(options, SHARED)
    with located(key="--start"):
        first = now_jd() if start is None else moment(start)
    with located(key="--end"):
        last = None if end is None else moment(end)
    sites = [get_site(one) for one in as_list(site)]
    if not sites and (constraints or _NEED_A_SITE & given.keys()):
        warn("with no site, the limits on the sky do not apply")
    sessions: list[Session] = []
    for place in sites:
        if any(place.name == session.place for session in sessions):
            raise InputError(f"two sites are called {quoted(place.name)}", "Give each site once, with its own name.")
        own_limits = None
        if constraints is not None:
            from transitplan.plugin.constraints import to_limits

            own_limits = to_limits(constraints, place.observer)
        sessions.append(make_session(place, first, last, given, own_limits))
    return sessions or [make_session(None, first, last, given)]


def prepare_search(
    targets: Any = None,
    site: Any = None,
    *,
    start: Any = None,
    end: Any = None,
    constraints: Any = None,
    names: Any = None,
    columns: Mapping[str, str] | None = None,
    include_false_positives: bool = False,
    **options: Any,
) -> Search:
    """Read and check everything that `find_events` is given, and return the search without running it."""
    sessions = _sessions(site, start, end, constraints, options)
    chosen = gather(targets, names, columns, (sessions[0].start_jd + sessions[0].end_jd) / 2)
    return Search(chosen, sessions, include_false_positives or bool(names))


def find_events(
    targets: Any = None,
    site: Any = None,
    *,
    start: Any = None,
    end: Any = None,
    constraints: Any = None,
    include_false_positives: bool = False,
    **options: Any,
) -> Plan:
    """Find the observable events.

    Parameters
    ----------
    targets : Target, path, or a list of them, optional
        The default is the bundled targets.
    site : str, path, astroplan.Observer, Site, or a list of them, optional
        With none, every event is listed, at the geocentre.
    start, end : str, date, datetime or Time, optional
        A bare date is the night that starts on it. The default is seven nights from now.
    constraints : list of astroplan.Constraint, optional
        These replace the default limits on altitude, twilight and the Moon. The site's own and any in
        `options` still hold.
    include_false_positives : bool
    **options
        The command line's, with underscores: ``nights``, ``sigma``, ``baseline``, ``min_altitude``,
        ``require``, ``events`` and so on, as quantities, numbers or the command line's text.
    """
    chosen = {
        "start": start,
        "end": end,
        "constraints": constraints,
        "include_false_positives": include_false_positives,
    }
    return Plan(prepare_search(targets, site, **chosen, **options).listing())


def nights_to_draw(listing: Listing) -> list[Night]:
    """Return the nights with events or, if there are none, the first."""
    if listing.sessions[0].site is None:
        raise InputError("a night plot needs a site", "Give one with --site.")
    return by_night(listing) or [empty_night(listing.sessions[0])]


def plot_night(plan: Plan, night: Any = None, *, site: Any = None, ax: Axes | None = None) -> Axes:
    """Draw one night: twilight, the Moon, and each star's altitude with its event.

    Parameters
    ----------
    plan : Plan
    night : str or date, optional
        The date on which it starts. The default is the first night with events.
    site : optional
        Which site, if the plan has several.
    ax : matplotlib.axes.Axes, optional
        The default is pyplot's current axes.
    """
    from transitplan.writers import plots

    session, place = plan._at(site)
    when = None if night is None else moment(night)
    day = when if when is None or isinstance(when, date) else night_of(place, when)
    nights = (one for one in by_night(plan._listing) if one.session is session and day in (None, one.day))
    return plots.draw_night(next(nights, None) or empty_night(session, day), ax or plots.current_axes())
