"""The commands and their exit status.

Each command loads its work only when it runs, so that --help is quick. The status is 0 for success,
1 if `check` or `submit` found something that needs attention, and 2 for an error.
"""

import gc
import os
import sys
from collections.abc import Callable
from typing import Any

import click

from transitplan.cli import console
from transitplan.cli import options as o
from transitplan.cli.help_pages import Command
from transitplan.cli.options import Given, with_sites_joined
from transitplan.errors import InputError, naming_flags
from transitplan.options import declared
from transitplan.version import __version__
from transitplan.writers import formats

Work = Callable[[Given], None]
_INTERRUPTED = 130  # what a shell reports after Ctrl-C
_TARGETS = (
    "TARGETS are targets files, catalogues or folders. "
    "With none, and no --catalogue, the bundled targets. A target's name among them picks it."
)
# The parameters of every command that finds events.
_FINDING = (o.TARGETS, o.SITE, *o.of(declared.SearchOptions))
_PLOT = o.plot("the nights")


@click.group(context_settings={"help_option_names": ["--help", "-h"]})
@click.version_option(__version__, message="transitplan %(version)s")
def app() -> None:
    """Plan observations of exoplanet transits and eclipsing binaries.

    Try: transitplan windows --site teide
    """


def _command(name: str, *parameters: click.Parameter) -> Callable[[Work], None]:
    """Add a command with these parameters and --verbose. Its function gets them by name."""

    def add(work: Work) -> None:
        def callback(**given: Any) -> None:
            with console.warnings_shown(given["verbose"]):
                work(given)

        command = Command(
            name,
            callback=callback,
            params=[*parameters, o.VERBOSE],
            help=work.__doc__,
            epilog=_TARGETS if o.TARGETS in parameters else None,
        )
        app.add_command(command)

    return add


@_command("windows", *_FINDING, *o.output(formats.OF_EVENTS), o.BY_TARGET, _PLOT)
def windows(given: Given) -> None:
    """List the observable events.

    The formats gemini and eso write timing windows. For several targets, -o names a folder.
    """
    from transitplan.cli import planning

    planning.windows(given)


@_command(
    "schedule",
    *_FINDING,
    *o.of(declared.ScheduleOptions),
    *o.output([*formats.OF_EVENTS, *formats.OF_PLANS, formats.LCO]),
    o.BY_TARGET,
    *o.of(declared.PlanOptions),
    _PLOT,
)
def schedule(given: Given) -> None:
    """Choose the best events that can all be observed.

    The formats nina, ekos, acp and lco write plans for a telescope, into the folder of -o.
    """
    from transitplan.cli import planning

    planning.schedule(given)


@_command(
    "calendar",
    *_FINDING,
    o.FEED,
    o.SCHEDULED,
    *o.of(declared.FeedOptions),
    *o.of(declared.ScheduleOptions),
)
def calendar(given: Given) -> None:
    """Create or update a calendar feed."""
    from transitplan.cli import planning

    planning.calendar(given)


@_command(
    "field",
    click.Argument(["name"]),
    o.TARGETS,
    o.SITE,
    *o.of(declared.FieldOptions),
    *o.output(formats.OF_FIELDS),
)
def field(given: Given) -> None:
    """Show a target's comparison stars and neighbours, or draw its finder chart.

    A neighbour that could be a nearby eclipsing binary (NEB) is marked as a suspect.
    """
    from transitplan.cli import planning

    planning.field(given)


@_command(
    "serve",
    o.EDIT,
    o.OPEN,
    o.HOST,
    o.PORT,
    o.ALLOWED_HOST,
    o.GAIA_URL,
    *_FINDING,
    *o.of(declared.ScheduleOptions),
)
def serve(given: Given) -> None:
    """Serve a page to plan in, and a calendar feed.

    The planning options are the defaults of each request.
    """
    from transitplan.cli import serving

    serving.run(given)


@_command("submit", click.Argument(["folder"]), o.SEND, o.REPLACE_REQUESTS, o.PORTAL_URL)
def submit(given: Given) -> None:
    """Validate requests with Las Cumbres, or send them.

    FOLDER is from `schedule --format lco`. Your token is taken from TRANSITPLAN_OCS_TOKEN.
    """
    from transitplan.cli import remote

    if remote.submit(given):
        raise click.exceptions.Exit(1)


@_command("normalize", o.files_or_names("targets"), o.OUTPUT, *o.of(declared.DatedReadingOptions))
def normalize(given: Given) -> None:
    """Write targets in central form."""
    from transitplan.cli import ephemerides

    ephemerides.write(given["targets"], given, importing=False)


@_command(
    "import",
    o.files_or_names("files"),
    o.OUTPUT,
    o.LOOKUP,
    o.URL,
    *o.of(declared.DatedReadingOptions),
)
def import_(given: Given) -> None:
    """Write a catalogue, or an eclipsing binary from VSX, as a targets file."""
    from transitplan.cli import ephemerides

    ephemerides.write(given["files"], given, importing=True)


@_command(
    "fit",
    o.files_or_names("timings"),
    o.KNOWN_TARGETS,
    o.UPDATE,
    *o.of(declared.UpdateOptions),
    *o.of(declared.FitOptions),
    o.plot("the O-C diagram"),
    *o.output(formats.OF_FITS),
)
def fit(given: Given) -> None:
    """Fit ephemerides to measured mid-times.

    TIMINGS are tables of mid-times and errors, results of Exoplanet Watch or EXOTIC, or folders of
    them. A targets file alone is fitted from the timings that it keeps. Only --update changes it.
    """
    from transitplan.cli import ephemerides

    ephemerides.fit(given)


@_command(
    "record",
    click.Argument(["file"]),
    click.Argument(["name"]),
    click.Argument(["time"], required=False),
    *o.of(declared.RecordOptions),
    o.plot("the O-C diagram"),
)
def record(given: Given) -> None:
    """Keep one mid-time, or an empty night, in a targets file.

    TIME is a Julian date, or a time in UTC. A FILE or a target that is not there yet is made from
    the bundled targets or the downloads.
    """
    from transitplan.cli import ephemerides

    ephemerides.record(given)


@_command(
    "check",
    o.TARGETS,
    *o.of(declared.CheckOptions),
    *o.of(declared.FalsePositiveOptions),
    *o.output(formats.OF_HEALTH),
)
def check(given: Given) -> None:
    """Report the health of each ephemeris."""
    from transitplan.cli import ephemerides

    if ephemerides.check(given):
        raise click.exceptions.Exit(1)


@_command("update", o.files("name"), o.URL, o.STATUS)
def update(given: Given) -> None:
    """Download catalogues to plan from.

    NAME is planets (the NASA Exoplanet Archive), toi (ExoFOP) or exoclock, and with none all three
    are fetched. NAME may also be binaries (TESS's eclipsing binaries).
    """
    from transitplan.cli import remote

    remote.update(given["name"], given["url"], given["status"])


@_command("sites", click.Argument(["text"], required=False))
def sites(given: Given) -> None:
    """List the known observatories, or those that match TEXT."""
    from transitplan.cli import planning

    planning.sites(given["text"] or "")


def run(arguments: list[str] | None = None) -> int:
    """Run a command and return its exit status."""
    typed = with_sites_joined(sys.argv[1:] if arguments is None else arguments)
    if arguments is None and typed == sys.argv[1:]:
        return _run(None)  # so that click expands wildcards on Windows
    return _run(typed)


@naming_flags()
def _run(typed: list[str] | None) -> int:
    """Run a command, and turn any error into a message and a status."""
    try:
        return int(app.main(typed, "transitplan", standalone_mode=False) or 0)
    except click.ClickException as error:
        error.show()
    except click.Abort:
        return _INTERRUPTED
    except InputError as error:
        for line in str(error).split("\n"):
            console.tell(line, "error: ")
    except OSError as error:
        console.tell(f"{error.filename or 'standard output'}: {error.strerror}.", "error: ")
    return 2


def main() -> None:
    """Run as a process."""
    # Our arrays are too thin to gain from BLAS's threads, which take longer to start than to help.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A catalogue is a million small objects with no cycles, which the collector would often scan.
    gc.set_threshold(1_000_000)
    console.spell_out_symbols()

    try:
        status = run()
    except KeyboardInterrupt:
        status = _INTERRUPTED

    try:
        sys.stdout.flush()
    except OSError:  # already reported; Python would try again on leaving, with a traceback
        console.discard_output()

    gc.freeze()  # or leaving starts with one more such scan
    sys.exit(status)
