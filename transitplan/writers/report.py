"""The night report: one page that needs no network. The geometry is here, and the markup in ``templates``."""

import base64
import math
import re
from dataclasses import dataclass
from datetime import UTC
from typing import Any

import numpy as np
from jinja2 import Environment, PackageLoader, StrictUndefined

from transitplan.arrays import Array
from transitplan.events.listing import Listing
from transitplan.events.model import Event
from transitplan.events.nights import Night, by_night, drawn_jd
from transitplan.sky.clock import to_datetime
from transitplan.sky.stretches import Span
from transitplan.sky.twilight import TWILIGHTS
from transitplan.stars.flags import in_words
from transitplan.words import printable
from transitplan.writers import phrases
from transitplan.writers.calendar import ical

# The altitude chart, in the units of its viewBox: the plot's left, right, top and bottom.
_LEFT, _RIGHT, _TOP, _BOTTOM = 26, 354, 14, 134
_CURVE_POINTS = 36


@dataclass(frozen=True)
class _Axis:
    """A span of time laid across a drawing."""

    start_jd: float
    end_jd: float
    left: float = 0.0
    right: float = 100.0

    def at(self, jd: float) -> float:
        fraction = min(max((jd - self.start_jd) / (self.end_jd - self.start_jd), 0), 1)
        return round(self.left + fraction * (self.right - self.left), 1)

    def box(self, span: Span) -> tuple[float, float]:
        """Return where a span starts, and its width."""
        return self.at(span[0]), round(self.at(span[1]) - self.at(span[0]), 1)

    def blocked(self, event: Event) -> list[tuple[float, float]]:
        """Return a box for each part of an event's window that is not observable."""
        edges = [event.window_start_jd, *(edge for stretch in event.stretches for edge in stretch), event.window_end_jd]
        return [box for gap in zip(edges[::2], edges[1::2], strict=True) if (box := self.box(gap))[1] > 0]

    def line(self, jd: Array, altitude_deg: Array, top: float = _TOP, bottom: float = _BOTTOM) -> str:
        heights = bottom - np.clip(altitude_deg, 0, 90) / 90 * (bottom - top)
        return " ".join(f"{self.at(x):g},{y:.1f}" for x, y in zip(jd.tolist(), heights.tolist(), strict=True))

    def backdrop(self, night: Night, most_ticks: int) -> dict[str, Any]:
        span = self.start_jd, self.end_jd
        return {
            "bands": [self.box(part) for level in TWILIGHTS.values() for part in night.sky.sun_below(level, span)],
            "ticks": [(self.at(jd), jd) for jd in phrases.hour_ticks(*span, night.session.zone, most_ticks)],
        }


def _timeline(night: Night) -> dict[str, Any]:
    axis = _Axis(*night.shown_jd)
    jd = np.linspace(axis.start_jd, axis.end_jd, 60)
    moon = f"0,30 {axis.line(jd, night.sky.moon_altitude_deg(jd), 0, 30)} 100,30"
    return {**axis.backdrop(night, 7), "axis": axis, "moon": moon}


def _chart(event: Event, night: Night) -> dict[str, Any]:
    axis = _Axis(*drawn_jd(event), _LEFT, _RIGHT)

    def curve(span: Span, points: int) -> str:
        jd = np.linspace(max(span[0], axis.start_jd), min(span[1], axis.end_jd), points)
        return axis.line(jd, night.sky.path(event, jd)[0])

    site = event.session.site
    jd = np.linspace(axis.start_jd, axis.end_jd, 4 * _CURVE_POINTS if site and site.horizon else 2)
    floor = night.sky.path(event, jd)[1]
    margin = event.session.settings.sigma * (0 if math.isnan(event.sigma_days) else event.sigma_days)
    window = event.window_start_jd, event.window_end_jd
    return {
        **axis.backdrop(night, 7),
        "baseline": axis.box(window),
        "margin": axis.box((max(window[0], event.ingress_jd - margin), min(window[1], event.egress_jd + margin))),
        "transit": axis.box((event.ingress_jd, event.egress_jd)),
        "blocked": axis.blocked(event),
        "curve": curve((axis.start_jd, axis.end_jd), _CURVE_POINTS),
        "transit_curve": curve((event.ingress_jd, event.egress_jd), _CURVE_POINTS // 2),
        "floor": None if floor is None else axis.line(jd, floor),
        "meridian": axis.at(event.meridian_jd) if axis.start_jd < event.meridian_jd < axis.end_jd else None,
    }


def _download(event: Event) -> dict[str, str]:
    content = base64.b64encode(ical.as_ical(event.target.name, [event])).decode()
    name = re.sub(r"[^A-Za-z0-9.]+", "-", event.target.name).strip("-.")[:60]
    return {
        "href": f"data:text/calendar;base64,{content}",
        "name": f"{name}-{to_datetime(event.mid_jd):%Y%m%d}.ics",
    }


def as_html(listing: Listing) -> str:
    """Return the page."""
    pages = Environment(
        loader=PackageLoader("transitplan.writers"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    helpers = {
        "timeline": _timeline,
        "chart": _chart,
        "download": _download,
        "in_words": in_words,
        "isnan": math.isnan,
    }
    return pages.get_template("report.html").render(
        listing=listing,
        nights=by_night(listing),
        title=ical.default_name(listing.sessions),
        phrases=phrases,
        utc=UTC,
        plot={"left": _LEFT, "right": _RIGHT, "top": _TOP, "bottom": _BOTTOM},
        **helpers,
    )
