"""The night report: one page that needs no network. The geometry is in `charts`, and the markup in ``templates``."""

import base64
import math
import re
from datetime import UTC
from functools import cache

from jinja2 import ChoiceLoader, Environment, PackageLoader, StrictUndefined

from transitplan.events.listing import Listing
from transitplan.events.model import Event
from transitplan.events.nights import by_night
from transitplan.sky.clock import to_datetime
from transitplan.stars.flags import in_words
from transitplan.words import printable
from transitplan.writers import charts, phrases
from transitplan.writers.calendar import ical


def _download(event: Event) -> dict[str, str]:
    content = base64.b64encode(ical.as_ical(event.target.name, [event])).decode()
    name = re.sub(r"[^A-Za-z0-9.]+", "-", event.target.name).strip("-.")[:60]
    return {
        "href": f"data:text/calendar;base64,{content}",
        "name": f"{name}-{to_datetime(event.mid_jd):%Y%m%d}.ics",
    }


@cache
def environment(*packages: str) -> Environment:
    """Return the templates of the report and of any other packages, with all that they may call."""
    pages = Environment(
        loader=ChoiceLoader([PackageLoader(name) for name in (*packages, "transitplan.writers")]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    pages.globals.update(
        charts=charts, phrases=phrases, download=_download, in_words=in_words, isnan=math.isnan, utc=UTC
    )
    return pages


def as_html(listing: Listing) -> str:
    """Return the page."""
    page = environment().get_template("report.html")
    return page.render(listing=listing, nights=by_night(listing), title=ical.default_name(listing.sessions))
