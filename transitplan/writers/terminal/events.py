"""The table for a tired observer: night by night, in the site's time, in 80 columns."""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Sequence

from transitplan.events.listing import NOT_PICKED, Listing
from transitplan.events.model import Event
from transitplan.events.nights import Night, by_night
from transitplan.events.session import Session
from transitplan.events.uncertain import uncertain_events
from transitplan.stars.flag_warnings import left_out_as_false, own_flags
from transitplan.stars.flags import meaning
from transitplan.stars.target import is_binary
from transitplan.words import count
from transitplan.writers import phrases
from transitplan.writers.phrases import clock
from transitplan.writers.terminal.layout import columns_wide, padded, wrapped

# What heads a table that has no site.
_NO_SITE = (
    "No site was given, so these are all events, wherever they can be seen. For those that you "
    "can see, add --site 51.5,-0.12 with your latitude and longitude, or a name from "
    "`transitplan sites`."
)
# A longer name gets a line of its own.
_NAME_WIDTH = 16
# The cells in the picture of an event's window, and in the one that stands beside a telescope's
# columns.
_BAR_CELLS = 11
_SHORT_BAR_CELLS = 9
# A chance of catching the event that is under this is written after the name.
_LOW_CHANCE = 0.9
# From this many targets on, a flag that all of them have is said once instead of marked.
_MANY = 3
# From this width on there is room for the depth and the magnitude.
_WIDE = 98
# The letter that stands for each flag after a name.
_MARKS = {
    "lost": "L",
    "no_errors": "E",
    "errors_assumed": "a",
    "inconsistent_errors": "I",
    "form_unknown": "u",
    "time_system_assumed": "t",
    "mixed_references": "m",
    "ttv": "V",
    "period_change": "P",
    "duration_derived": "d",
    "no_duration": "D",
    "not_known_to_transit": "N",
    "secondary_phase_assumed": "S",
    "false_positive": "F",
    "contradicted": "C",
    "sources_disagree": "X",
    "magnitude_rough": "r",
    "saturates": "!",
    "extrapolated": "e",
    "period_aliases": "A",
    "not_seen": "n",
    "secondary_not_seen": "s",
}
# The words for each rule by which a schedule leaves an event out.
_RULES = {
    "clash": "for a clash",
    "observed_elsewhere": "as observed elsewhere",
    "same_hours": "for sharing hours with another site",
    "max_visits": "by the visit limit",
    "max_hours": "by the budget",
    "not_available": "as outside the available time",
    "not_observable": "as not observable",
    "no_value": "as having no variance to remove",
}
# ANSI's codes for two styles of text.
_BOLD = 1
_DIM = 2
# By whether a cell is in the event, and whether it is observable.
_BAR = {(True, True): "█", (False, True): "▄", (True, False): "░", (False, False): "·"}


def as_table(
    listing: Listing, width: int = 80, colour: bool = False, verbose: bool = False
) -> Iterator[str]:
    """Yield the table's lines."""
    yield from _heading(listing, width)

    shared_flags = _shared_flags(listing)
    marked: set[tuple[str, bool]] = set()  # each flag, and whether a binary has it
    for night in by_night(listing):
        yield ""
        yield from _night_heading(night, listing, width, colour)

        # Intervals of ranges have columns of their own, and come after the night's other events.
        last_header = ""
        for event in sorted(night.events, key=lambda event: event.is_range):
            header = _range_header(night, width) if event.is_range else _header(night, width)
            if header != last_header:
                yield _styled(header, _DIM, colour)
            last_header = header

            own = own_flags(event.target, event.flags)
            flags = [flag for flag in own if flag not in shared_flags]
            marked.update((flag, is_binary(event.target)) for flag in flags)

            yield from _rows(event, night, flags, width)
            if verbose and event.target.reference:
                yield from wrapped([f"ephemeris: {event.target.reference}"], width, indent="    ")

    yield ""
    yield from wrapped(_legend(listing, width), width)
    yield from wrapped(_explained(marked), width, hang="   ")
    yield from wrapped(_said_once(listing, shared_flags), width)
    yield from wrapped([*phrases.summary(listing), *_uncertain(listing)], width)
    yield from _left_out(listing, width, verbose)


def _heading(listing: Listing, width: int) -> Iterator[str]:
    """Say where and when the table is for, and by which clock."""
    first = listing.sessions[0]
    if not (first.site or first.is_jwst):
        yield from wrapped([_NO_SITE], width, hang="")
        yield ""

    for session in listing.sessions:
        where = f"{session.place}, {phrases.date_range(session)}."
        yield from wrapped([where, f"Times are in {phrases.zone_name(session)}."], width)
        yield from wrapped(phrases.parts_of_nights(session), width)


def _night_heading(night: Night, listing: Listing, width: int, colour: bool) -> Iterator[str]:
    for line in wrapped([_night_title(night, listing)], width):
        yield _styled(line, _BOLD, colour)
    yield from wrapped([" · ".join(phrases.night_facts(night, night.session.zone))], width)


def _legend(listing: Listing, width: int) -> Iterator[str]:
    """Explain those columns that the table has and that need it."""
    is_range = listing.events.is_range
    has_others = not is_range.all()
    if is_range.any():
        yield from _range_legend(listing)

    if has_others and listing.has_telescope:
        yield "ppt: the depth. Exp: the exposure in seconds."

    if has_others and listing.sessions[0].site:
        all_have_telescopes = all(session.telescope.aperture for session in listing.sessions)
        if width >= _WIDE or not all_have_telescopes:
            yield "Window: █ event and ▄ margins, observable; ░ and · not observable."
        yield "Alt: at ingress, middle and egress. Moon: its distance, in brackets when set."

    if (listing.events["chance"] < _LOW_CHANCE).any():
        yield f"% after a name: the chance of catching it, where under {_LOW_CHANCE:.0%}."


def _range_legend(listing: Listing) -> Iterator[str]:
    first = listing.sessions[0]
    yield from phrases.eclipse_margins(listing.listed)
    if first.site and listing.events.is_range.all():
        yield "Alt: at the start, middle and end. Moon: its distance, in brackets when set."
    elif first.site:
        yield "Alt, beside phases: at the start, middle and end."
    if any(session.shows_velocities for session in listing.sessions):
        yield "Bary: barycentric velocity. Offset: of the star's lines from the air's, in km/s."


def _left_out(listing: Listing, width: int, verbose: bool) -> Iterator[str]:
    """Count the events that a schedule left out by each rule and, if `verbose`, list them."""
    if not (listing.outcome and listing.outcome.skipped):
        return

    skipped = listing.outcome.skipped
    by_rule = Counter(one.rule for one in skipped)
    reasons = "; ".join(f"{number:,} {_RULES[rule]}" for rule, number in by_rule.most_common())
    sentence = f"{len(skipped):,} left out: {reasons}."
    if verbose:
        yield from wrapped([sentence], width)
        yield from wrapped(phrases.left_out(listing), width, indent="  ")
    else:
        yield from wrapped([f"{sentence} --verbose says why."], width)


def _uncertain(listing: Listing) -> list[str]:
    """Say how many more events there would be if those with uncertain times were listed."""
    if listing.ruled_out[NOT_PICKED]:
        return []

    known = {(one.target.name, one.kind, int(one.cycle)) for one in listing.records()}
    if listing.outcome:
        known |= {(one.target, one.kind, one.cycle) for one in listing.outcome.skipped}
    return phrases.more_by_chance(uncertain_events(listing.series, listing.sessions, known))


def _explained(marked: set[tuple[str, bool]]) -> list[str]:
    """Explain the letters that were used, in a planet's words or a binary's."""
    lines = []
    for flag, mark in _MARKS.items():
        for of_a_binary in (False, True):
            if (flag, of_a_binary) in marked:
                lines.append(f"{mark}: {meaning(flag, of_a_binary)}")
    return list(dict.fromkeys(lines))


def _shared_flags(listing: Listing) -> list[str]:
    """Return the flags that several targets are listed with, and none without."""
    by_target = {one.target.name: own_flags(one.target, one.flags) for one in listing.listed}
    if len(by_target) < _MANY:
        return []
    return [flag for flag in _MARKS if all(flag in flags for flags in by_target.values())]


def _said_once(listing: Listing, shared: Sequence[str]) -> Iterator[str]:
    """Say what holds for every row, or for a whole catalogue."""
    are_binaries = all(is_binary(one.target) for one in listing.listed)
    yield from (f"For all: {meaning(flag, are_binaries)}." for flag in shared)
    if any(one.target.ephemeris.calibration for one in listing.listed):
        later = "eclipses" if are_binaries else "transits"
        yield f"A catalogue's σ is wider than quoted, as later {later} show it must be."
    if listing.false_positives:
        yield f"{left_out_as_false(listing.false_positives)}."


def _styled(line: str, style: int, colour: bool) -> str:
    return f"\x1b[{style}m{line}\x1b[0m" if colour else line


def _night_title(night: Night, listing: Listing) -> str:
    title = f"Night of {phrases.day_name(night.day)}"
    if len(listing.sessions) > 1:
        title += f" at {night.session.place}"
    if listing.outcome:
        title += f": {count(len(night.events), 'block')}, {night.hours_used:.1f} h used"
    return title


def _header(night: Night, width: int) -> str:
    """Return the names of the columns. They depend on the site, the telescope and the width."""
    site = night.session.site
    times = f"Target           {'Observe' if site else 'Window':11} Ingr. Mid   Egr.  "

    if site and night.session.telescope.aperture:
        usual = "   ±σ Alt °     Moon S/N ppt  Exp"
        if_wide = " Window    Mag"
    elif night.session.telescope.aperture:
        usual = "   ±σ        BJD_TDB S/N ppt  Exp"
        if_wide = " Mag"
    elif site:
        usual = "    ±σ Alt °     Moon Window     "
        if_wide = "     Depth Mag"
    else:
        usual = "    ±σ        BJD_TDB   Cycle"
        if_wide = "     Depth Mag"

    if width >= _WIDE:
        return times + usual + if_wide
    return times + usual.rstrip()


def _range_header(night: Night, width: int) -> str:
    """Return the names of the columns for intervals of ranges."""
    session = night.session
    header = (
        f"Target           {'Observe' if session.site else 'Window':11} Hours Phases         ±σ"
    )
    if session.site:
        header += " Alt °     Moon"
    if session.shows_velocities:
        header += "  Bary Offset"
    if _has_exposure_column(session, width):
        header += "    Exp"
    return header


def _has_exposure_column(session: Session, width: int) -> bool:
    """Say whether there is an exposure for ranges, and room for it beside any velocities."""
    has_room = width >= _WIDE or not session.shows_velocities
    return bool(session.telescope.aperture) and has_room


def _range_row(event: Event, label: str, night: Night, width: int) -> Iterator[str]:
    """Yield the row of an interval of a range, and any notes under it."""
    session = event.session
    start, end = event.span_jd
    sigma = "±" + phrases.span(event.sigma_days, compact=True)

    cells = [padded(label, _NAME_WIDTH)]
    cells.append(f"{clock(start, session.zone)}–{clock(end, session.zone)}")
    cells += [f"{event.hours:5.1f}", phrases.phases(event), f"{sigma:>5}"]
    if session.site:
        cells += _sky_cells(event)
    if session.shows_velocities:
        cells.append(f"{phrases.velocity(event.barycentric_velocity_kms):>5}")
        cells.append(f"{phrases.velocity(event.telluric_offset_kms):>6}")

    notes = list(_notes(event, night, {"from": start, "to": end}))
    exposure = phrases.exposure(event.exposure_seconds)
    if _has_exposure_column(session, width):
        cells.append(f"{exposure or '?':>6}")
    elif exposure:
        notes.append(f"exposure {exposure}")

    yield " ".join(cells)
    yield from wrapped(notes, width, indent="    ")


def _rows(event: Event, night: Night, flags: Sequence[str], width: int) -> Iterator[str]:
    """Yield an event's row, with its name above it if that is long, and any notes under it."""
    label = _label(event, flags)
    if columns_wide(label) > _NAME_WIDTH:
        yield from wrapped([label], width)
        label = ""

    if event.is_range:
        yield from _range_row(event, label, night, width)
        return

    contacts = (math.nan, event.mid_jd, math.nan)
    if event.has_duration:
        contacts = (event.ingress_jd, event.mid_jd, event.egress_jd)
    observed = event.span_jd
    if event.session.site:
        observed = (event.observe_start_jd, event.observe_end_jd)

    zone = event.session.zone
    cells = [padded(label, _NAME_WIDTH)]
    cells.append(f"{'–'.join(clock(jd, zone) for jd in observed):^11}")
    cells += [f"{clock(jd, zone):5}" for jd in contacts]
    cells += _other_cells(event, is_wide=width >= _WIDE)
    yield " ".join(cells).rstrip()

    names = ("ingress", "mid", "egress", "from", "to")
    shown_jd = dict(zip(names, [*contacts, *observed], strict=True))
    notes = [*_notes(event, night, shown_jd), phrases.velocities(event)]
    yield from wrapped(notes, width, indent="    ")


def _label(event: Event, flags: Sequence[str]) -> str:
    """Return the target's name, with the event's kind, flags and chance where they are news."""
    label = event.target.name
    if event.kind == "secondary":
        label += " sec"
    marks = "".join(_MARKS.get(flag, "") for flag in flags)
    if marks:
        label += f" [{marks}]"
    if event.chance < _LOW_CHANCE:
        label += f" {phrases.percent(event.chance)}"
    return label


def _other_cells(event: Event, is_wide: bool) -> list[str]:
    """Return the cells after the times, as `_header` names them."""
    site = event.session.site
    sigma = "±" + phrases.span(event.sigma_days, compact=True)
    where = _sky_cells(event) if site else [f"{event.mid_bjd_tdb:14.5f}"]

    if event.session.telescope.aperture:
        cells = [f"{sigma:>5}", *where, *_signal(event)]
        if site and is_wide:
            cells.append(_bar(event, _SHORT_BAR_CELLS))
    else:
        cells = [f"{sigma:>6}", *where]
        cells.append(_bar(event, _BAR_CELLS) if site else f"{event.cycle:7}")
        if is_wide:
            cells.append(f"{phrases.depth(event.series.depth_ppt):>9}")

    if is_wide:
        cells.append(padded(phrases.magnitude(event.target), 0))
    return cells


def _sky_cells(event: Event) -> list[str]:
    """Return the cells of the three altitudes, and of the Moon's distance."""
    altitudes = (event.altitude_ingress_deg, event.altitude_mid_deg, event.altitude_egress_deg)
    if event.moon_altitude_deg >= 0:
        moon = f"{event.moon_separation_deg:.0f}°"
    else:
        moon = f"({event.moon_separation_deg:.0f})"
    return [*map(_altitude, altitudes), f"{moon:>5}"]


def _signal(event: Event) -> list[str]:
    """Return the cells of S/N, depth and exposure. A value under 1 loses its 0, to save room."""
    snr = phrases.snr(min(event.snr, 999))

    depth_ppt = 1000 * event.depth
    if depth_ppt < 0.995:
        depth = f"{depth_ppt:.2f}".removeprefix("0")
    else:
        depth = phrases.snr(min(depth_ppt, 999))

    seconds = event.exposure_seconds
    if seconds < 1:
        exposure = f"{seconds:.3f}"[1:].rstrip("0")
    elif seconds >= 100:
        exposure = f"{seconds:.0f}"
    else:
        exposure = phrases.exposure(seconds).removesuffix(" s")[:4]

    return [f"{snr or '?':>3}", f"{depth or '?':>3}", f"{exposure or '?':>4}"]


def _altitude(degrees: float) -> str:
    if math.isnan(degrees):
        return "  "
    return "<0" if degrees < 0 else f"{degrees:2.0f}"


def _notes(event: Event, night: Night, shown_jd: dict[str, float]) -> Iterator[str]:
    """Yield what the observer should know of an event that its row cannot show."""
    zone = event.session.zone
    times = {name: jd for name, jd in shown_jd.items() if not math.isnan(jd)}
    if _need_dates(times.values(), night):
        yield ", ".join(f"{name} {phrases.dated(jd, zone)}" for name, jd in times.items())

    if event.kind.startswith("phase") and not event.is_range:
        yield f"at orbital {event.kind}"
    shortfall = phrases.short_baseline(event)
    if shortfall:
        yield shortfall
    if event.has_flip:
        yield f"meridian flip at {phrases.clock_in_night(event.meridian_jd, night, zone)}"
    advice = phrases.defocus(event.defocus_px)
    if advice:
        yield advice

    yield from phrases.search_notes(event)
    if event.is_refresh:
        before = phrases.span(event.sigma_before_days)
        after = phrases.span(event.sigma_after_days)
        yield f"σ a year on: {before} → {after}"


def _need_dates(times_jd: Collection[float], night: Night) -> bool:
    """Say whether bare times of day would mislead: in another night, or as the clocks change."""
    zone = night.session.zone
    clocks = {phrases.clock_name(jd, zone) for jd in times_jd}
    if len(clocks) > 1:
        return True
    return not all(phrases.is_plain_clock_time(jd, night, zone) for jd in times_jd)


def _bar(event: Event, size: int) -> str:
    """Draw an event's window in so many characters, each for an equal part of it."""
    step = (event.window_end_jd - event.window_start_jd) / size
    cells = []
    for i in range(size):
        start = event.window_start_jd + i * step
        is_in_event = i == size // 2 or event.ingress_jd <= start + step / 2 <= event.egress_jd

        # A cell counts as observable only if nearly all of it is, so that a short dip shows.
        seen = sum(max(0.0, min(b, start + step) - max(a, start)) for a, b in event.intervals)
        is_observable = seen >= 0.9 * step or (is_in_event and event.transit_fraction == 1)
        cells.append(_BAR[is_in_event, is_observable])
    return "".join(cells)
