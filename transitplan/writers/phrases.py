"""Times, sizes and summaries in words, the same in the terminal, the calendar and the report."""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from datetime import date, datetime, tzinfo

from transitplan.events.listing import NOT_PICKED, Listing
from transitplan.events.model import Event, Series
from transitplan.events.next_night import YEARS_AHEAD, next_nights
from transitplan.events.nights import Night, partial_nights
from transitplan.events.ranges import ECLIPSED, TOO_SHORT, eclipse_margin
from transitplan.events.session import Session
from transitplan.events.velocities import NEAR_TELLURICS
from transitplan.field.model import FieldStar, StarField
from transitplan.sky.clock import comes_twice, to_datetime, to_jd
from transitplan.sky.site import night_of
from transitplan.stars.target import Target, event_word
from transitplan.units import HOUR, MINUTE, SECOND
from transitplan.words import count, some


def clock(jd: float, zone: tzinfo) -> str:
    """Write a time of day to the nearest minute."""
    return "" if math.isnan(jd) else f"{to_datetime(jd, zone, 60):%H:%M}"


def day_name(day: date) -> str:
    """Write a date as 'Sun 20 Dec 2026'."""
    return f"{day:%a} {day.day} {day:%b %Y}"


def dated(jd: float, zone: tzinfo) -> str:
    """Write a time as '21 Dec 03:10 WET'."""
    moment = to_datetime(jd, zone, 60)
    return f"{moment.day} {moment:%b %H:%M} {clock_name(jd, zone)}"


def _utc_offset(jd: float, zone: tzinfo) -> str:
    """Write a zone's offset as 'UTC-3' or 'UTC+5:30'."""
    offset = f"{to_datetime(jd, zone):%z}"  # such as +0530
    text = f"UTC{offset[0]}{int(offset[1:3])}"
    minutes = offset[3:5]
    if minutes != "00":
        text += f":{minutes}"
    return text


def clock_name(jd: float, zone: tzinfo) -> str:
    """Name the clock in force at a time, as 'WEST' or, where it has no letters, 'UTC-3'."""
    name = to_datetime(jd, zone).tzname() or ""
    return name if name.isalpha() else _utc_offset(jd, zone)


def offset_name(jd: float, zone: tzinfo) -> str:
    """Name the clock in force at a time with its offset, as 'WEST (UTC+1)'."""
    name = clock_name(jd, zone)
    return name if name.startswith("UTC") else f"{name} ({_utc_offset(jd, zone)})"


def zone_name(session: Session) -> str:
    """Name the zone that a session's times are shown in."""
    if session.site and not session.site.timezone and not session.settings.timezone:
        return f"{session.zone}, from the longitude (set --timezone for civil time)"
    return str(session.zone)


def span(days: float, compact: bool = False) -> str:
    """Write a span of time with two or three digits: '40 s', '2.5 min', '3.1 h'."""
    if math.isnan(days):
        return "?" if compact else "unknown"

    if days < 59.5 * SECOND:
        number = f"{days / SECOND:.0f}"
        unit = "s"
    elif days < 99.5 * MINUTE:
        number = _two_digits(days / MINUTE)
        unit = "min"
    elif days < 2:
        number = _two_digits(days / HOUR)
        unit = "h"
    else:
        number = _two_digits(days)
        unit = "d"
    return f"{number}{unit[0]}" if compact else f"{number} {unit}"


def _two_digits(value: float) -> str:
    """Write a number with one decimal, or with none if it rounds to 10 or more."""
    return f"{value:.1f}" if value < 9.95 else f"{value:.0f}"


def percent(chance: float) -> str:
    """Write a probability, rounded down so that nothing is promised for certain."""
    return "" if math.isnan(chance) else f"{min(math.floor(chance * 100 + 1e-9), 99)}%"


def sexagesimal(value: float, decimals: int) -> tuple[int, int, float]:
    """Split the size of an angle, rounded first so that the seconds never come to 60."""
    minutes, parts = divmod(round(abs(value) * 3600 * 10**decimals), 60 * 10**decimals)
    return minutes // 60, minutes % 60, parts / 10**decimals


def coordinates(target: Target | FieldStar, decimals: int = 2) -> str:
    """Write a position as '06:30:32.79 -00:40:20.3'."""
    hours, ra_minutes, ra_seconds = sexagesimal(target.ra_deg % 360 / 15, decimals)
    degrees, minutes, seconds = sexagesimal(target.dec_deg, decimals - 1)
    sign = "-" if target.dec_deg < 0 else "+"
    ra = f"{hours % 24:02}:{ra_minutes:02}:{ra_seconds:0{decimals + 3}.{decimals}f}"
    return f"{ra} {sign}{degrees:02}:{minutes:02}:{seconds:0{decimals + 2}.{decimals - 1}f}"


def magnitude(target: Target) -> str:
    """Write a magnitude with its band, or nothing."""
    return "" if target.magnitude is None else f"{target.magnitude:.1f} {target.band or ''}".strip()


def depth(ppt: float | None) -> str:
    """Write a depth with its unit, or nothing."""
    if ppt is None:
        return ""
    decimals = 1 if ppt >= 1 else 2
    return f"{ppt:.{decimals}f} ppt"


def snr(value: float) -> str:
    """Write a signal-to-noise ratio, or nothing."""
    return "" if math.isnan(value) else _two_digits(value)


def exposure(seconds: float) -> str:
    """Write an exposure, or nothing."""
    return "" if math.isnan(seconds) else f"{seconds:g} s"


def centre(field: StarField) -> str:
    """Write the place of a frame's centre."""
    return coordinates(FieldStar(None, *field.centre, None, None, 0, ""))


def defocus(width_px: float) -> str:
    """Write the advice to defocus, or nothing."""
    if math.isnan(width_px):
        return ""
    return f"defocus until the star is {width_px:.0f} px wide (FWHM)"


def date_range(session: Session) -> str:
    """Write the nights that a session covers."""
    first = night_of(session.site, session.start_jd)
    last = night_of(session.site, session.end_jd - SECOND)
    if first == last:
        return f"the night of {day_name(first)}"
    return f"{day_name(first)} to {day_name(last)}"


def part_covered(night: Night, zone: tzinfo) -> str:
    """Say which part of a night's dark a plan covers, as 'only from 23:10', or nothing if all."""
    start_jd, end_jd = night.covered_jd
    limits = []
    if start_jd:
        limits.append(f"from {clock(start_jd, zone)}")
    if end_jd:
        limits.append(f"until {clock(end_jd, zone)}")
    return f"only {' '.join(limits)}" if limits else ""


def parts_of_nights(session: Session, with_the_past: bool = True) -> list[str]:
    """Say which nights are covered only in part. That the past is left out need not be news."""
    sentences = []
    for night in partial_nights(session):
        start_jd, end_jd = night.covered_jd
        lacks_only_the_past = not end_jd and start_jd == session.now_jd
        if lacks_only_the_past and not with_the_past:
            continue

        part = part_covered(night, session.zone)
        zone = clock_name(end_jd or session.start_jd, session.zone)
        sentence = f"The night of {day_name(night.day)} is covered {part} {zone}."
        sentences.append(sentence + _may_reach_past(night))
    return sentences


def _may_reach_past(night: Night) -> str:
    """A time that was typed selects events, and does not cut them as the present does."""
    start_jd, end_jd = night.covered_jd
    is_typed = end_jd or start_jd != night.session.now_jd
    is_cut = night.session.is_search or night.session.settings.has_only_ranges
    if is_typed and not is_cut:
        return " An event under way then is listed whole."
    return ""


def search_summary(sessions: Sequence[Session], found: int, ruled_out: Counter[str]) -> list[str]:
    """Say how many events were found, and what ruled the others out."""
    others = sum(ruled_out.values())
    if not others:
        if found:
            return [f"{count(found, 'event')}."]
        return ["No event falls in these dates. Try more --nights."]

    reasons = "; ".join(f"{number:,} by {reason}" for reason, number in ruled_out.most_common())
    if found:
        return [f"{found:,} of {count(found + others, 'event')} observable. Ruled out: {reasons}."]

    nothing = f"Nothing is observable. {count(others, 'event')} ruled out: {reasons}."
    return [nothing, _what_to_try(sessions[0], ruled_out)]


def _what_to_try(session: Session, ruled_out: Counter[str]) -> str:
    """Suggest how to find something, where nothing is observable."""
    settings = session.settings
    if ruled_out[ECLIPSED]:
        kinds = ",".join(map(str, ["secondary", *settings.ranges]))
        return (
            "To narrow the eclipse's margins, lower --sigma or give the target its "
            f"secondary_phase. To keep the eclipse in, give --events {kinds}."
        )

    for start, option in ((NEAR_TELLURICS, "--min-telluric-offset"), (TOO_SHORT, "--min-hours")):
        if any(reason.startswith(start) for reason in ruled_out):
            return f"Try more --nights, looser limits or a lower {option}."

    needs_all_of_it = settings.require in ("window", "transit") and not settings.has_only_ranges
    if session.site and needs_all_of_it:
        return "Try more --nights or looser limits, or --require partial."
    return "Try more --nights or looser limits."


def eclipse_margins(series: Iterable[Series]) -> list[str]:
    """Say how much is left out around the secondary eclipses that reach into some ranges."""
    margins: dict[str, float] = {}
    cut = []
    for one in series:
        if one.phase_range is None:
            continue
        margin = eclipse_margin(one.target, one.phase_range, one.session)
        if margin is not None:
            margins[one.target.name] = margin
            cut.append(one)

    if not cut:
        return []

    sigmas = cut[0].session.settings.sigma
    text = "The ranges leave out the secondary eclipse"
    if not sigmas:
        return [f"{text}."]

    widest_first = sorted(margins, key=lambda name: -margins[name])
    sizes = some([f"{span(margins[name])} for {name}" for name in widest_first], 6)
    text += f", and {sigmas:g} times the eclipse's own σ on each side: {sizes}."
    if any("secondary_phase_assumed" in one.flags for one in cut):
        text += " An uncertain orbit widens that, and a lower --sigma narrows it."
    return [text]


def phases(event: Event) -> str:
    """Write the phases that an interval of a range covers, as '0.300–0.412'."""
    return f"{event.phase_start:.3f}–{event.phase_end:.3f}"


def velocity(kms: float) -> str:
    """Write a velocity with its sign and no unit, or '?'."""
    return "?" if math.isnan(kms) else f"{kms:+.1f}"


def velocities(event: Event) -> str:
    """Give the barycentric velocity and the telluric offset, if those were asked for."""
    if not event.session.shows_velocities:
        return ""

    offset = "unknown"
    if not math.isnan(event.telluric_offset_kms):
        offset = f"{velocity(event.telluric_offset_kms)} km/s"
    return f"barycentric {velocity(event.barycentric_velocity_kms)} km/s, telluric offset {offset}"


def aliases(periods: Sequence[tuple[float, float]]) -> str:
    """List the periods that remain, with their probabilities."""
    listed = some([f"{period:.5f} d ({probability:.0%})" for period, probability in periods], 12)
    text = f"{count(len(periods), 'period')} still possible: {listed}."

    rest = 1 - sum(probability for _, probability in periods)
    if rest >= 0.005:
        text += f" Those that are all but ruled out keep {rest:.0%}."
    return text


def more_by_chance(events: int) -> list[str]:
    """Say how many uncertain events another mode would find, if any."""
    if not events:
        return []
    return [f"--require chance would find {count(events, 'more event')} whose time is uncertain."]


def search_notes(event: Event) -> list[str]:
    """Say what an interval is part of, and which periods would give its event."""
    if event.is_range:
        if event.target.ephemeris.n_aliases > 1:
            return ["these are the phases of the longest period, which may not be the true one"]
        return []

    notes = []
    if event.is_search and event.event_chance > event.chance + 0.005:
        notes.append(f"{percent(event.event_chance)} with the other intervals of this event")
    if event.target.ephemeris.n_aliases > 1 and event.least_alias == 1:
        notes.append("it happens whichever the period is, and so cannot settle it")
    elif event.target.ephemeris.n_aliases > 1:
        periods = [f"{period:.4f} d" for period in event.series.periods(int(event.least_alias))]
        choices = some(periods, 3).replace(" and ", " or ")
        notes.append(f"{percent(event.probability)} that it happens, if the period is {choices}")
    return notes


def short_baseline(event: Event) -> str:
    """Say which side of an event has too little baseline to fit its light curve well, if any."""
    sides = []
    for side, days in event.short_baselines.items():
        length = f"only {span(days)} of" if days >= SECOND else "no"
        sides.append(f"{length} baseline {side}")
    return ", and ".join(sides)


def next_dates(
    series: Sequence[Series], sessions: Sequence[Session], observable: Collection[str]
) -> list[str]:
    """Say when each named target that is not among those `observable` next is."""
    lines = []
    for name, night in next_nights(series, sessions, observable).items():
        if night is None:
            lines.append(f"{name} has no observable event in the {YEARS_AHEAD} years that follow.")
            continue

        when = f"the night of {day_name(night.day)}"
        if len(sessions) > 1:
            when += f" at {night.session.place}"
        lines.append(f"{name} is next observable on {when}: --start {night.day}.")
    return lines


def _next_dates_of(listing: Listing) -> list[str]:
    """Say when the named targets that a listing lacks are next observable."""
    if listing.ruled_out[NOT_PICKED]:
        return []

    observable = {one.target.name for one in listing.listed}
    if listing.outcome:
        observable |= {one.target for one in listing.outcome.skipped}
    return next_dates(listing.series, listing.sessions, observable)


def summary(listing: Listing, begun_days: Sequence[float] = ()) -> list[str]:
    """Sum up a search and, for a schedule, what was chosen.

    A feed also has blocks that have begun, and `begun_days` are their lengths.
    """
    outcome = listing.outcome
    observable = len(listing)
    if outcome:
        observable += len(outcome.skipped)
    lines = search_summary(listing.sessions, observable, listing.ruled_out)
    if not begun_days:
        lines += _next_dates_of(listing)
    if not outcome or not (observable or begun_days):
        return lines

    chosen_days = listing.events["observe_end_jd"] - listing.events["observe_start_jd"]
    hours = (sum(chosen_days) + sum(begun_days)) / HOUR
    booked = f"{len(listing) + len(begun_days):,} scheduled, {hours:,.1f} h in all."

    value = "Total value"
    if begun_days:
        value = f"{len(begun_days):,} had begun, and the rest have a value of"

    if listing.ruled_out[NOT_PICKED]:
        proof = "among the events that you picked"
    elif outcome.optimality_gap:
        proof = f"within a gap of {outcome.optimality_gap:.2%} of the best"
    else:
        proof = "the best possible"

    if any(session.settings.ranges for session in listing.sessions):
        proof += " with each interval taken whole or not at all"
    lines.append(f"{booked} {value} {outcome.total_value:,.6g}, {proof}.")

    ranges = {one.kind for one in listing.series if one.phase_range}
    if any(one.rule == "max_hours" and one.kind in ranges for one in outcome.skipped):
        lines.append(
            "To fit more into --max-hours, shorten the intervals with --events or --hours."
        )
    return lines


def is_plain_clock_time(jd: float, night: Night, zone: tzinfo) -> bool:
    """Say whether a time of day names one instant: in this night, and in no hour that repeats."""
    noon, next_noon = night.span_jd
    return noon <= jd <= next_noon and not comes_twice(to_datetime(jd, zone, 60))


def clock_in_night(jd: float, night: Night, zone: tzinfo) -> str:
    """Write a time of day, with its date and clock where those are in doubt."""
    return clock(jd, zone) if is_plain_clock_time(jd, night, zone) else dated(jd, zone)


def night_facts(night: Night, zone: tzinfo) -> list[str]:
    """Give a night's clock, its dark hours and its Moon."""
    first, last = (offset_name(jd, zone) for jd in night.span_jd)
    facts = [first if first == last else f"clocks change from {first} to {last}"]

    if night.session.site:
        facts.append(_dark_hours(night, zone))
        part = part_covered(night, zone)
        if part:
            facts.append(f"planned {part}")
    else:
        start = to_datetime(night.span_jd[0], zone)
        if start.hour != 12:
            facts.append(f"24 h from {start.day} {start:%b %H:%M}")

    facts.append(f"Moon {night.moon_illumination:.0%} lit")
    return facts


def _dark_hours(night: Night, zone: tzinfo) -> str:
    """Say when it is dark, with the date if that begins after midnight."""
    dark = night.dark
    if not dark:
        return "never dark"
    if dark == [night.span_jd]:
        return "dark all day"

    hours = ", ".join(f"{clock(dusk, zone)}–{clock(dawn, zone)}" for dusk, dawn in dark)
    first_day = to_datetime(dark[0][0], zone).date()
    if first_day == night.day:
        return f"dark {hours}"
    return f"dark from {first_day.day} {first_day:%b}, {hours}"


def left_out(listing: Listing) -> list[str]:
    """Say why a schedule left out each event."""
    if not listing.outcome:
        return []

    lines = []
    for skipped in listing.outcome.skipped:
        when = to_datetime(to_jd(datetime.fromisoformat(skipped.mid_utc)), step_s=60)
        where = f" at {skipped.site}" if len(listing.sessions) > 1 else ""
        lines.append(f"{skipped.target}, {when:%Y-%m-%d %H:%M} UTC{where}: {skipped.reason}")
    return lines


def hour_ticks(start_jd: float, end_jd: float, zone: tzinfo, most: int) -> list[float]:
    """Return at most so many round times of a zone between two times."""
    for hours in (0.25, 0.5, 1, 2, 3, 4, 6, 12):
        step = hours * HOUR
        if (end_jd - start_jd) / step <= most:
            break

    midnight = to_jd(to_datetime(start_jd, zone).replace(hour=0, minute=0, second=0))
    first = math.ceil((start_jd - midnight) / step)
    last = math.floor((end_jd - midnight) / step)
    return [midnight + i * step for i in range(first, last + 1)]


def events_title(targets: Iterable[Target]) -> str:
    """Name the events of some targets: Transits, Eclipses, or Transits and eclipses."""
    words = {f"{event_word(target)}s" for target in targets} or {"transits"}
    return " and ".join(sorted(words, reverse=True)).capitalize()
