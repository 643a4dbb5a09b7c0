"""From a listing to the schedule of greatest value, with a reason for each event left out."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from transitplan.arrays import Array
from transitplan.errors import InputError, warn
from transitplan.events.listing import Listing, Outcome, Skipped
from transitplan.events.model import Events, Series
from transitplan.events.observe import meets, with_coverage
from transitplan.scheduling.booking import Blocks, Booking, grouped
from transitplan.scheduling.chain import airmass_cost
from transitplan.scheduling.refresh import Forecast
from transitplan.scheduling.solve import solve
from transitplan.sky.almanac import directions
from transitplan.sky.clock import iso_times, to_unix_ms
from transitplan.sky.stretches import Intervals
from transitplan.units import HOUR, SECOND, YEAR
from transitplan.words import count

MOST_CANDIDATES = 500_000
_MS_PER_DAY = 86_400_000


@dataclass(frozen=True)
class Rules:
    """What is asked of a schedule. Spans are in days, and the slew rate in degrees a day."""

    overhead: float
    slew_rate: float | None
    max_visits: int | None
    max_hours: float | None
    goal: str
    time_limit: float
    gap: float | None
    available: Mapping[str, Intervals] | None  # by the site's name


def event_value(priority: Array | float, transit_fraction: Array | float) -> Array:
    """Return what an event is worth: each step of priority doubles it."""
    return np.asarray(2.0 ** (5 - priority) * transit_fraction)


def schedule(listing: Listing, rules: Rules) -> Listing:
    """Choose among a listing's events."""
    if any(session.site is None for session in listing.sessions):
        raise InputError("a schedule needs a site", "Give one with --site; `transitplan sites` lists them.")
    if len(listing) > MOST_CANDIDATES:
        cause = f"{len(listing):,} events are observable, and a schedule chooses among at most {MOST_CANDIDATES:,}"
        raise InputError(cause, "Ask for fewer nights or targets.")
    series, events = listing.series, listing.events
    sites = _labels([id(one.session) for one in series])[events["series"]]
    barred = np.where(events["transit_fraction"] > 0, "", "not_observable").astype(object)
    if rules.available is not None:
        events, granted = _in_granted_time(listing, sites, rules.available)
        barred[(barred == "") & ~granted] = "not_available"

    value = event_value(np.array([one.target.priority for one in series])[events["series"]], events["transit_fraction"])
    forecast = None
    if rules.goal == "refresh":
        forecast = Forecast(series, events, max(session.end_jd for session in listing.sessions) + YEAR)
        value = (value * forecast.removed_fraction() * np.nan_to_num(events["chance"])).round(9)
        rules = replace(rules, max_visits=1 if rules.max_visits is None else rules.max_visits)
        barred[(barred == "") & (value <= 0)] = "no_value"
    events = events.adding(value=value)

    blocks = _blocks(series, events, sites, rules)
    booking, gap = solve(blocks, np.flatnonzero(barred == "").tolist(), rules.time_limit / SECOND, rules.gap)
    if forecast:
        after = np.full(len(events), np.nan)
        for visits in grouped(blocks.target, booking.chosen).values():
            after[visits] = forecast.after(visits)
        events = events.adding(sigma_before_days=np.sqrt(forecast.before), sigma_after_days=np.sqrt(after))
    chosen = events.take(np.array(booking.chosen, dtype=np.int64))
    if lost := int(chosen["lost"].sum()):
        warn(
            f"{count(lost, 'scheduled event')} may not happen in the block, as the ephemeris is lost; "
            "--max-sigma leaves such events out"
        )
    outcome = Outcome(round(float(chosen["value"].sum()), 9), gap, _skipped(series, events, booking, barred, rules))
    return replace(listing, events=chosen, outcome=outcome)


def _labels(keys: Sequence[object]) -> Array:
    """Number distinct keys in the order in which they first come."""
    numbers: dict[object, int] = {}
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys], dtype=np.int64)


def _in_granted_time(listing: Listing, sites: Array, available: Mapping[str, Intervals]) -> tuple[Events, Array]:
    """Cut each event down to the granted time, and say which still meet what is required."""
    parts, rows = [], []
    for number, session in enumerate(listing.sessions):
        rows.append(np.flatnonzero(sites == number))
        here, require = listing.events.take(rows[-1]), session.settings.require
        stretches = here.stretches.within(available.get(session.place, (np.zeros(0), np.zeros(0))))
        cut = with_coverage(Events(here.columns, stretches), require)
        is_likely = ~(cut["chance"] < (session.settings.min_chance or 0))
        parts.append(
            cut.adding(granted=meets(require, cut.columns, stretches) & (cut["transit_fraction"] > 0) & is_likely)
        )
    events = Events.joined(parts).take(np.argsort(np.concatenate(rows)))
    return events, events["granted"]


def _blocks(series: Sequence[Series], events: Events, sites: Array, rules: Rules) -> Blocks:
    of = events["series"]
    targets = _labels([id(one.target) for one in series])
    kinds = _labels([(id(one.target), one.kind) for one in series])
    limits = [rules.max_visits if one.target.max_visits is None else one.target.max_visits for one in series]
    ra, dec = np.array([(one.target.ra_deg, one.target.dec_deg) for one in series]).reshape(-1, 2).T
    return Blocks(
        start=to_unix_ms(events["observe_start_jd"]).tolist(),
        end=to_unix_ms(events["observe_end_jd"]).tolist(),
        site=sites.tolist(),
        target=targets[of].tolist(),
        event=_labels(list(zip(kinds[of].tolist(), events["cycle"].tolist(), strict=True))).tolist(),
        star=directions(ra, dec).T[of].tolist(),
        value=events["value"].tolist(),
        window_fraction=events["window_fraction"].tolist(),
        airmass=airmass_cost(events["airmass_mid"]).tolist(),
        overhead=round(rules.overhead * _MS_PER_DAY),
        slew_per_degree=_MS_PER_DAY / rules.slew_rate if rules.slew_rate else 0.0,
        max_visits={target: most for target, most in zip(targets.tolist(), limits, strict=True) if most is not None},
        budget=math.inf if rules.max_hours is None else round(rules.max_hours * _MS_PER_DAY),
    )


def _skipped(series: Sequence[Series], events: Events, booking: Booking, barred: Array, rules: Rules) -> list[Skipped]:
    blocks, own = booking.blocks, [series[i] for i in events["series"].tolist()]
    mid, start, end = (iso_times(events[name]) for name in ("mid_jd", "observe_start_jd", "observe_end_jd"))

    def block(i: int) -> str:
        return f"{own[i].target.name} ({start[i][:16].replace('T', ' ')} to {end[i][11:16]} UTC)"

    def in_words(i: int, rule: str) -> str:
        if rule == "clash":
            return f"clashes with {' and '.join(map(block, booking.clashes(i)))}"
        if rule == "observed_elsewhere":
            return f"the same event is observed at {own[booking.booked_event[blocks.event[i]]].session.place}"
        if rule == "max_visits":
            return f"the target has reached its limit of {count(blocks.max_visits[blocks.target[i]], 'visit')}"
        if rule == "max_hours":
            return f"it does not fit in the budget of {(rules.max_hours or 0) / HOUR:g} hours"
        return {
            "not_observable": "none of the event is observable",
            "not_available": "it is outside the available time",
            "no_value": "the ephemeris has no known variance for a timing to remove",
        }[rule]

    skipped, cycles = [], events["cycle"].tolist()
    for i, one in enumerate(own):
        if i not in booking:
            rule = barred[i] or booking.broken_rule(i)
            what = (
                one.target.name,
                one.session.place,
                one.kind,
                cycles[i],
                mid[i],
                round(blocks.value[i], 9),
            )
            skipped.append(Skipped(*what, rule, in_words(i, rule)))
    return skipped
