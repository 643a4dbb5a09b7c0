"""The work of `windows`, `schedule`, `calendar` and `sites`."""

import sys
from collections import Counter
from typing import Any

from transitplan.api import formats
from transitplan.api.plan import Plan, campaign_rules, nights_to_draw, prepare_search
from transitplan.cli import console, options, results
from transitplan.errors import InputError
from transitplan.events.listing import Listing
from transitplan.events.search import Search
from transitplan.readers.sites import known_sites, suggest_site
from transitplan.scheduling import campaign
from transitplan.words import count, quoted
from transitplan.writers import phrases
from transitplan.writers.terminal import overviews

_SEARCH = [str(parameter.name) for parameter in options.SEARCH]
_RULES = [str(parameter.name) for parameter in options.CAMPAIGN]


def _search(given: dict[str, Any]) -> Search:
    chosen = {name: given[name] for name in _SEARCH}
    targets, names, columns = (
        chosen.pop("targets") or None,
        chosen.pop("target"),
        results.columns_of(chosen.pop("column")),
    )
    return prepare_search(targets, names=names, columns=columns, **chosen)


def _found(search: Search) -> Listing:
    with console.progress("Finding events") as search.progress:
        return search.listing()


def _scheduled(given: dict[str, Any]) -> Listing:
    search = _search(given)
    rules = campaign_rules(
        search.sessions, given["available"], {name: given[name] for name in _RULES if name != "available"}
    )
    listing = _found(search)
    with console.progress("Scheduling", wanted=len(listing) > 1000) as report:
        report(None)
        return campaign.schedule(listing, rules)


def _output(given: dict[str, Any]) -> str | None:
    return results.destination(given["output"], [*given["targets"], *given["site"], given.get("available")])


def _destination(given: dict[str, Any]) -> tuple[str | None, str]:
    output = _output(given)
    return output, formats.choose_format(given["format"], output, formats.EVENT_FORMATS)


def _write(listing: Listing, output: str | None, kind: str, plot: str | None, verbose: bool) -> None:
    if plot:
        from transitplan.writers import plots

        plots.save_panels(plot, nights_to_draw(listing), plots.draw_night)
    colour = not output and console.has_colour()
    results.deliver(formats.render(listing, kind, results.table_width(output), colour, verbose), output, kind)
    if kind != "table":
        _sum_up(listing, verbose)


def _sum_up(listing: Listing, verbose: bool) -> None:
    """Say on standard error what the table would have said, where that is asked for or is news."""
    if verbose or not len(listing) or (listing.outcome and listing.outcome.optimality_gap):
        for line in [*phrases.summary(listing), *(phrases.left_out(listing) if verbose else ())]:
            console.tell(line)


def windows(given: dict[str, Any]) -> None:
    """List events."""
    (output, kind), search = _destination(given), _search(given)
    if given["plot"] or kind in formats.MOST_EVENTS:
        _write(_found(search), output, kind, given["plot"], given["verbose"])
        return
    with console.progress("Finding events", wanted=bool(output) or not sys.stdout.isatty()) as search.progress:
        results.deliver(formats.render(search, kind), output, kind)
    if given["verbose"] or not search.found:
        for line in phrases.search_summary(search.sessions, search.found, +search.ruled_out):
            console.tell(line)


def schedule(given: dict[str, Any]) -> None:
    """Choose events."""
    output, kind = _destination(given)
    _write(_scheduled(given), output, kind, given["plot"], given["verbose"])


def calendar(given: dict[str, Any]) -> None:
    """Update a feed."""
    from transitplan.api.feeds import update_feed

    if not (output := _output(given)):
        raise InputError("a feed needs a file", "Give -o FEED.ics.")
    if not given["scheduled"] and (stray := [name for name in _RULES if given[name] is not None]):
        raise InputError(f"--{stray[0].replace('_', '-')} is a rule for a schedule", "Add --scheduled.")
    listing = _scheduled(given) if given["scheduled"] else _found(_search(given))
    changes = update_feed(
        Plan(listing), output, **{name: given[name] for name in ("name", "alarm", "keep", "refresh", "split")}
    )
    _sum_up(listing, given["verbose"])
    totals = sum(map(Counter, changes.values()), Counter[str]())
    done = ", ".join(f"{number:,} {change}" for change, number in totals.items()) or "no events"
    if sys.stderr.isatty():  # cron mails whatever a job prints
        console.tell(f"{count(len(changes), 'feed') if given['split'] else output}: {done}.")


def sites(text: str) -> None:
    """List sites."""
    if not (found := known_sites(text)):
        raise InputError(f"no known site matches {quoted(text)}", suggest_site(text))
    results.deliver(formats.as_bytes(overviews.sites_table(found)), None, "table")
