"""The geometry of the drawings in the report and on the page.

Each function returns the numbers that a template puts into SVG, in which y grows downwards.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import tzinfo
from typing import Any

import numpy as np

from transitplan.arrays import Array
from transitplan.events.model import Event
from transitplan.events.nights import Night, drawn_jd
from transitplan.photometry import transit
from transitplan.sky.intervals import JdRange
from transitplan.sky.twilight import TWILIGHTS
from transitplan.units import HOUR, MINUTE, SECOND
from transitplan.writers import phrases

# The altitude chart, in the units of its viewBox: the plot's left, right, top and bottom.
_LEFT = 26
_RIGHT = 354
_TOP = 14
_BOTTOM = 134
PLOT = {"left": _LEFT, "right": _RIGHT, "top": _TOP, "bottom": _BOTTOM}
# The points in a star's path.
_CURVE_POINTS = 36
# The sky of a timeline takes this long to turn from the colour of day to that of sunset.
_GLOW = 25 * MINUTE
# A bar that is less than this much wider than the one on top of it cannot be seen.
_UNSEEN = 1.0
# What is narrower than this is too small to earn a place in the legend.
_SLIVER = 0.5
# A timeline that is longer than this names the day at each tick, and so has fewer.
_LONG_AXIS = 21 * HOUR
# The light curve has the same box and the same times as the altitude chart.
# It has about this many error bars, each for a bin of whole minutes. The shortest axis is an hour.
_BINS = 28


# The kind of a bar of the timeline, where it starts, and its width.
Bar = tuple[str, tuple[float, float]]


@dataclass(frozen=True)
class _Axis:
    """A span of time laid across a drawing."""

    start_jd: float
    end_jd: float
    left: float = 0.0
    right: float = 100.0

    @property
    def is_long(self) -> bool:
        """Whether a time of day on it is in doubt without its day."""
        return self.end_jd - self.start_jd > _LONG_AXIS

    def shows(self, event: Event) -> bool:
        """Say whether any part of an event, at its predicted time, is in the drawing."""
        return event.egress_jd >= self.start_jd and event.ingress_jd <= self.end_jd

    def at(self, jd: float) -> float:
        """Return the x of a time, which stays inside the drawing."""
        fraction = min(max((jd - self.start_jd) / (self.end_jd - self.start_jd), 0), 1)
        return round(self.left + fraction * (self.right - self.left), 1)

    def box(self, span: JdRange) -> tuple[float, float]:
        """Return where a span starts, and its width."""
        return self.at(span[0]), round(self.at(span[1]) - self.at(span[0]), 1)

    def blocked(self, event: Event) -> list[tuple[float, float]]:
        """Return a box for each part of an event's window that is not observable."""
        gap_starts = [event.window_start_jd, *(end for _, end in event.intervals)]
        gap_ends = [*(start for start, _ in event.intervals), event.window_end_jd]
        boxes = map(self.box, zip(gap_starts, gap_ends, strict=True))
        return [(left, width) for left, width in boxes if width > 0]

    def margin(self, event: Event) -> tuple[float, float]:
        """Return the box of an event with its σ on each side."""
        margin = _margin(event)
        start = max(event.window_start_jd, event.ingress_jd - margin)
        end = min(event.window_end_jd, event.egress_jd + margin)
        return self.box((start, end))

    def line(
        self, jd: Array, altitude_deg: Array, top: float = _TOP, bottom: float = _BOTTOM
    ) -> str:
        """Return altitudes as the points of a polyline."""
        heights = bottom - np.clip(altitude_deg, 0, 90) / 90 * (bottom - top)
        return " ".join(
            f"{self.at(x):g},{y:.1f}" for x, y in zip(jd.tolist(), heights.tolist(), strict=True)
        )

    def ticks(self, zone: tzinfo, most: int) -> list[tuple[float, float]]:
        """Return the x and the time of some round hours."""
        hours = phrases.hour_ticks(self.start_jd, self.end_jd, zone, most)
        return [(self.at(jd), jd) for jd in hours]

    def bands(self, night: Night) -> list[tuple[float, float]]:
        """Return a box for each time that the Sun is below each kind of twilight."""
        span = (self.start_jd, self.end_jd)
        boxes = []
        for altitude in TWILIGHTS.values():
            boxes += [self.box(part) for part in night.sky.sun_below(altitude, span)]
        return boxes


def _margin(event: Event) -> float:
    """Return the days that are allowed on each side of an event for its σ."""
    if math.isnan(event.sigma_days):
        return 0.0
    return event.session.settings.sigma * event.sigma_days


@dataclass(frozen=True)
class Timeline:
    """Some nights and their events, on one axis that runs from 0 to 100."""

    axis: _Axis
    ticks: list[tuple[float, float]]
    bars: dict[Event, list[Bar]]  # from the lowest layer up

    @property
    def drawn(self) -> set[str]:
        """The kinds of bar that can be seen, whatever their thickness."""
        kinds = set()
        for bars in self.bars.values():
            for kind, (_, width) in bars:
                if width >= _SLIVER or not kind.startswith("blocked"):
                    kinds.add(kind.removesuffix(" thick"))
        return kinds

    def sky(self, night: Night) -> list[tuple[float, str]]:
        """Return the stops of a gradient: each x at which the Sun passes a kind of twilight."""
        axis = self.axis
        stops = []
        for depth, (name, altitude) in enumerate(TWILIGHTS.items()):
            for dusk, dawn in night.sky.sun_below(altitude, (axis.start_jd, axis.end_jd)):
                # At an edge of the drawing several stops meet, and the darkest must be innermost.
                stops += [(axis.at(dusk), depth, name), (axis.at(dawn), -depth, name)]
                if name == "sunset":
                    stops.append((axis.at(dusk - _GLOW), -1, "day"))
                    stops.append((axis.at(dawn + _GLOW), 1, "day"))
        return [(x, name) for x, _, name in sorted(stops)] or [(0, "day")]

    def moon(self, night: Night) -> str:
        """Return the Moon's altitude as a polygon that is 30 high, or nothing if it stays down."""
        jd = np.linspace(self.axis.start_jd, self.axis.end_jd, 60)
        altitude = night.sky.moon_altitude_deg(jd)
        if altitude.max() <= 0:
            return ""
        return f"0,30 {self.axis.line(jd, altitude, 0, 30)} 100,30"


def timeline(nights: Sequence[Night], events: Sequence[Event], zone: tzinfo) -> Timeline:
    """Lay out some nights from the first dusk to the last dawn."""
    starts, ends = zip(*(night.shown_jd for night in nights), strict=True)
    axis = _Axis(min(starts), max(ends))
    bars = {event: _bars(axis, event) for event in events}
    return Timeline(axis, axis.ticks(zone, 4 if axis.is_long else 7), bars)


def _bars(axis: _Axis, event: Event) -> list[Bar]:
    """Return an event's bars, without those that the next would all but cover."""
    transit_box = axis.box((event.ingress_jd, event.egress_jd))
    if event.is_range:
        return [("range", transit_box)]

    margin_box = axis.margin(event)
    window_box = axis.box((event.window_start_jd, event.window_end_jd))

    bars = []
    if window_box[1] > margin_box[1] + _UNSEEN:
        bars.append(("baseline", window_box))
    if margin_box[1] > transit_box[1] + _UNSEEN:
        bars.append(("margin", margin_box))
    if transit_box[1] or axis.start_jd < event.mid_jd < axis.end_jd:
        bars.append(("transit", transit_box))

    # What cannot be observed is hatched, as thickly as the bar that it covers.
    thick_start = margin_box[0]
    thick_end = thick_start + margin_box[1]
    for left, width in axis.blocked(event):
        right = left + width
        pieces = [
            ("blocked", left, min(right, thick_start)),
            ("blocked thick", max(left, thick_start), min(right, thick_end)),
            ("blocked", max(left, thick_end), right),
        ]
        for kind, start, end in pieces:
            if round(end - start, 1) > 0:
                bars.append((kind, (round(start, 1), round(end - start, 1))))
    return bars


def altitudes(event: Event, night: Night) -> tuple[float, list[float]]:
    """Return the altitude that an event is sorted by, and those to show.

    The predicted time of a search may be in daylight, so it has the highest in its time to observe.
    """
    if event.is_search:
        path, _ = night.sky.path(event, np.linspace(*event.span_jd, _CURVE_POINTS))
        highest = float(path.max())
        return highest, [highest]

    shown = [event.altitude_ingress_deg, event.altitude_egress_deg]
    if math.isnan(event.altitude_ingress_deg):
        shown = [event.altitude_mid_deg]
    return event.altitude_mid_deg, [degrees for degrees in shown if not math.isnan(degrees)]


def chart(event: Event, night: Night, zone: tzinfo) -> dict[str, Any]:
    """Lay out a star's altitude through an event."""
    axis = _Axis(*drawn_jd(event), _LEFT, _RIGHT)

    def curve(span: JdRange, points: int) -> str:
        jd = np.linspace(max(span[0], axis.start_jd), min(span[1], axis.end_jd), points)
        return axis.line(jd, night.sky.path(event, jd)[0])

    site = event.session.site
    jd = np.linspace(axis.start_jd, axis.end_jd, 4 * _CURVE_POINTS if site and site.horizon else 2)
    floor = night.sky.path(event, jd)[1]
    crosses_meridian = axis.start_jd < event.meridian_jd < axis.end_jd
    in_transit = curve((event.ingress_jd, event.egress_jd), _CURVE_POINTS // 2)
    return {
        "ticks": axis.ticks(zone, 7),
        "bands": axis.bands(night),
        "blocked": axis.blocked(event),
        "curve": curve((axis.start_jd, axis.end_jd), _CURVE_POINTS),
        "transit_curve": in_transit if axis.shows(event) else None,
        "floor": None if floor is None else axis.line(jd, floor),
        "meridian": axis.at(event.meridian_jd) if crosses_meridian else None,
    }


def light_curve(event: Event, zone: tzinfo) -> dict[str, Any] | None:
    """Lay out the light curve to expect, with error bars if the telescope is known."""
    if math.isnan(event.depth) or not event.has_duration or event.is_range:
        return None

    axis = _Axis(*drawn_jd(event), _LEFT, _RIGHT)
    if not axis.shows(event):
        return None

    duration = event.egress_jd - event.ingress_jd
    start = max(event.span_jd[0], axis.start_jd)
    end = min(event.span_jd[1], axis.end_jd)

    # The noise is that of one second, and falls as 1/√t.
    bin_minutes = round((axis.end_jd - axis.start_jd) / _BINS / MINUTE)
    bin_days = bin_minutes * MINUTE
    error = event.noise / math.sqrt(bin_days / SECOND)

    # Leave room above and below the curve for the error bars.
    padding = 0.25 * event.depth
    if not math.isnan(error):
        padding = max(padding, 1.15 * error)
    scale = (_BOTTOM - _TOP) / (event.depth + 2 * padding)

    def points(jd: Array) -> list[tuple[float, float]]:
        dimming = transit.dimming(jd - event.mid_jd, duration, event.depth)
        heights = (_TOP + scale * (padding + dimming)).round(1)
        return list(zip(map(axis.at, jd), heights, strict=True))

    # The curve is a trapezoid, with a corner at each of the four contacts.
    ramp = float(transit.ingress_length(duration, event.depth))
    contacts = [event.ingress_jd, event.ingress_jd + ramp, event.egress_jd - ramp, event.egress_jd]
    corners = np.clip([axis.start_jd, *contacts, axis.end_jd], axis.start_jd, axis.end_jd)

    bars = []
    if event.snr and not math.isnan(error + event.snr):
        half = scale * error
        for x, y in points(np.arange(start + bin_days / 2, end, bin_days)):
            bars.append(f"M{x:g} {y - half:.1f}v{2 * half:.1f}")

    # Each edge may come within its margin. Wide margins meet, and are then drawn as one.
    margin = _margin(event)
    doubts = [(edge - margin, edge + margin) for edge in (event.ingress_jd, event.egress_jd)]
    if 2 * margin >= duration:
        doubts = [(event.ingress_jd - margin, event.egress_jd + margin)]

    return {
        "ticks": axis.ticks(zone, 7),
        "levels": [round(_TOP + scale * (padding + dip), 1) for dip in (0, event.depth)],
        "line": " ".join(f"{x:g},{y:g}" for x, y in points(corners)),
        "bars": "".join(bars),
        "observed": axis.box((start, end)),
        "margins": [box for box in map(axis.box, doubts) if box[1]],
        "bin": bin_days,
        "error_ppt": 1000 * error,
    }
