"""The declared options as Click's, and the few that only the command line has."""

import os
import re
from collections.abc import Mapping, Sequence
from typing import Any, TypeVar, cast

import click

from transitplan.options.option import Option, options_of, switch
from transitplan.writers.formats import Format, PlanFormat

Given = Mapping[str, Any]  # what Click hands a command: each parameter's text, by its name
Group = TypeVar("Group")

# A latitude or a longitude, and a height, as each may be typed after --site.
_ANGLE = re.compile(r"[-+−]?\d[\d.:°]*[NSEW]?,?", re.IGNORECASE)
_HEIGHT = re.compile(r"\d[\d.]*(m|km|ft)?")


def as_click(name: str, option: Option) -> click.Option:
    """Make Click's option. It passes text on, for the library's parser to check."""
    declarations = [name, *option.flags_of(name)]
    if not option.metavar:
        return click.Option(declarations, is_flag=True, help=option.help)

    help = option.full_help
    if option.is_repeated:
        help += " May be repeated."
    return click.Option(
        declarations, metavar=option.metavar, help=help, multiple=option.is_repeated
    )


def of(group: type) -> list[click.Option]:
    """Make Click's options of a declared group."""
    return [as_click(name, option) for name, option in options_of(group).items()]


def keywords(group: type[Group], given: Given) -> Group:
    """Pick a group's options out of what a command was given."""
    return cast(Group, {name: given[name] for name in options_of(cast(type, group))})


def sites_of(given: Given) -> list[str]:
    """Return the sites that were given, or else that of the environment."""
    if given["site"]:
        return list(given["site"])
    default = os.environ.get("TRANSITPLAN_SITE", "").strip()
    return [default] if default else []


def with_sites_joined(arguments: list[str]) -> list[str]:
    """Make one argument of the latitude, the longitude and any height that follow ``--site``.

    The shell splits coordinates that are typed with spaces and no quotes.
    """
    joined = []
    rest = list(arguments)
    while rest:
        argument = rest.pop(0)
        joined.append(argument)

        has_two_angles = len(rest) >= 2 and all(_ANGLE.fullmatch(word) for word in rest[:2])
        if argument == "--site" and has_two_angles:
            has_height = len(rest) >= 3 and _HEIGHT.fullmatch(rest[2])
            n_words = 3 if has_height else 2
            joined.append(" ".join(rest[:n_words]))
            del rest[:n_words]
    return joined


def files(name: str) -> click.Argument:
    """Declare an argument of any number of files."""
    return click.Argument([name], nargs=-1)


def files_or_names(name: str) -> click.Argument:
    """Declare an argument of any number of files, among which may be the names of targets."""

    def rejoin(_context: click.Context, _parameter: click.Parameter, words: list[str]) -> list[str]:
        from transitplan.api.typed_names import rejoined

        return rejoined(words)

    return click.Argument([name], nargs=-1, callback=rejoin)


def output(formats: Sequence[Format[Any] | PlanFormat]) -> list[click.Option]:
    """Declare --output and --format."""
    *others, last = (kind.name for kind in formats)
    help = f"{', '.join(others)} or {last}. Default: by the output's extension."
    return [OUTPUT, as_click("format", Option("NAME", help))]


def plot(what: str) -> click.Option:
    """Declare --plot."""
    return as_click("plot", Option("FILE", f"Also draw {what}, as .png, .pdf or .svg."))


# The arguments and options that only the command line has.
TARGETS = files_or_names("targets")
SITE = as_click(
    "site",
    Option(
        "SITE",
        "A known name, a site file, or coordinates such as 51.5,-0.12. Default: $TRANSITPLAN_SITE.",
        is_repeated=True,
    ),
)
VERBOSE = as_click("verbose", switch("List what warnings and totals sum up.", "--verbose", "-v"))
OUTPUT = as_click(
    "output",
    Option("FILE", "Write to this file instead of standard output.", flags=("--output", "-o")),
)
FEED = as_click("output", Option("FEED.ics", "The feed. Required.", flags=("--output", "-o")))
BY_TARGET = as_click(
    "by_target", switch("Give a row for each target and site, with its events and hours in all.")
)
SCHEDULED = as_click("scheduled", switch("Put in the schedule, not every observable event."))
KNOWN_TARGETS = as_click(
    "targets", Option("FILE", "Take coordinates and periods from here.", is_repeated=True)
)
UPDATE = as_click("update", Option("TARGETS", "Write the result into this targets file."))
URL = as_click("url", Option("URL", "Ask this mirror instead."))
GAIA_URL = as_click(
    "url", Option("URL", "Ask this TAP service for finder charts, instead of Gaia's.")
)
PORTAL_URL = as_click("url", Option("URL", "The root of another portal's API."))
SEND = as_click("send", switch("Submit the valid requests, which spends their hours."))
REPLACE_REQUESTS = as_click(
    "replace", switch("With --send, cancel the changed and dropped requests, and send the new.")
)
LOOKUP = as_click("lookup", Option("NAME", "Ask VSX for this eclipsing binary.", is_repeated=True))
STATUS = as_click("status", switch("Only show what is stored, with no network."))
DEFAULT_HOST = "127.0.0.1"
DEFAULT_PORT = "8777"
HOST = as_click(
    "host", Option("ADDRESS", "Where to listen. There is no login.", default=DEFAULT_HOST)
)
ALLOWED_HOST = as_click(
    "allowed_host", Option("NAME", "Also answer to this name, as behind a proxy.", is_repeated=True)
)
EDIT = as_click(
    "edit", switch("Let the page change your files, in the browser that opens the printed address.")
)
OPEN = as_click("open", switch("Open the page in your browser."))
PORT = as_click("port", Option("N", "The port, or 0 for any free one.", default=DEFAULT_PORT))
