"""Reading, writing and checking targets."""

from collections.abc import Iterable
from typing import Unpack

from transitplan.parsing.text import FileName
from transitplan.readers.options.declared import CheckOptions, DatedReadingOptions
from transitplan.readers.options.option import parsed, settled, shows_options
from transitplan.readers.options.parsers import as_list
from transitplan.readers.reading import Reading
from transitplan.readers.targets import read_all
from transitplan.stars.health import CheckSettings, Health, HealthReport, assess
from transitplan.stars.names import pick
from transitplan.stars.target import Target
from transitplan.writers import targets_yaml as yaml_writer
from transitplan.writers.atomic import write_file

Targets = Target | FileName | Iterable[Target | FileName] | None


@shows_options(DatedReadingOptions)
def read_targets(*sources: FileName, **options: Unpack[DatedReadingOptions]) -> list[Target]:
    """Read targets files, catalogues and folders of them.

    Names are matched ignoring case, spaces and hyphens. Of a planet's several rows, the one with the least σ at
    `date` is used.

    Parameters
    ----------
    *sources : path
        With none, the bundled targets.
    **options

    Returns
    -------
    list of Target

    Raises
    ------
    InputError
        With all of the files' problems.

    Examples
    --------
    >>> [target.name for target in tp.read_targets("examples/targets.yaml")]
    ['Example b']
    """
    return gather(sources or None, reading_of(options))


def reading_of(options: DatedReadingOptions) -> Reading:
    """Parse the options of reading targets."""
    return settled(Reading, DatedReadingOptions, parsed(DatedReadingOptions, options))


def gather(given: Targets, reading: Reading) -> list[Target]:
    """Return targets that are given as such or as files. None is the bundled ones."""
    items = as_list(given)
    targets = [item for item in items if isinstance(item, Target)]
    files = [item for item in items if not isinstance(item, Target)]
    if files or given is None:
        targets += read_all(files, reading)
    if reading.errors == "formal":
        targets = [target.as_quoted() for target in targets]
    return pick(targets, reading.names) if reading.names else targets


def targets_text(targets: Iterable[Target]) -> str:
    """Return targets as the text of a targets file."""
    return yaml_writer.document(map(yaml_writer.target_lines, targets))


def write_targets(targets: Iterable[Target], path: FileName) -> None:
    """Write a targets file, atomically, in central form and at full precision.

    Parameters
    ----------
    targets : list of Target
    path : path

    Examples
    --------
    >>> tp.write_targets(tp.read_targets(names="WASP-4 b"), "mine.yaml")
    """
    write_file(path, targets_text(targets).encode())


@shows_options(CheckOptions)
def check_targets(targets: Targets = None, **options: Unpack[CheckOptions]) -> list[Health]:
    """Report the health of each ephemeris.

    Parameters
    ----------
    targets : Target, path, or a list of them, optional
        The default is the bundled targets.
    **options

    Returns
    -------
    list of Health
        The most urgent first.

    Examples
    --------
    >>> [health] = tp.check_targets("examples/targets.yaml", max_sigma="1min")
    >>> health.problems
    ('stale',)
    """
    return health_report(targets, options).targets


def health_report(targets: Targets, options: CheckOptions) -> HealthReport:
    """Read targets and judge them."""
    given = parsed(CheckOptions, options)
    reading = settled(Reading, CheckOptions, given)
    return assess(gather(targets, reading), settled(CheckSettings, CheckOptions, given | {"date": reading.date}))
