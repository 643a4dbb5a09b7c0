"""Reading, writing and checking targets."""

import string
from collections.abc import Iterable, Mapping, Sequence
from datetime import date as Date
from os import PathLike
from pathlib import Path
from typing import Any

from transitplan.ephemeris.model import Ephemeris
from transitplan.errors import InputError, located
from transitplan.parsing import documents
from transitplan.parsing.text import FileName, decode, encoding_of, read_bytes
from transitplan.readers import targets_yaml
from transitplan.readers.options.parsers import SHARED, moment, parse_options
from transitplan.readers.targets import is_tree, read_all
from transitplan.sky.clock import now_jd
from transitplan.sky.site import noon_jd
from transitplan.stars.health import Health, assess
from transitplan.stars.names import pick
from transitplan.stars.target import Target
from transitplan.units import MINUTE
from transitplan.words import name_key
from transitplan.writers import targets_yaml as yaml_writer
from transitplan.writers.atomic import write_file
from transitplan.writers.edit_yaml import with_ephemerides

DEFAULT_MAX_SIGMA = 10 * MINUTE


def as_list(given: Any) -> list[Any]:
    """Return one thing, several or none as a list."""
    if given is None:
        return []
    is_one = isinstance(given, str | PathLike) or hasattr(given, "unit") or not isinstance(given, Iterable)
    return [given] if is_one else list(given)


def date_jd(given: Any) -> float:
    """Parse a date or a time into a Julian date. None is now."""
    with located(key="date"):
        when = now_jd() if given is None else moment(given)
    return noon_jd(None, when) if isinstance(when, Date) else when


def read_targets(
    *sources: FileName,
    names: str | Sequence[str] | None = None,
    columns: Mapping[str, str] | None = None,
    date: Any = None,
) -> list[Target]:
    """Read targets files, catalogues and folders of them.

    Parameters
    ----------
    *sources : path
        With none, the bundled targets.
    names : str or list of str, optional
        Keep only these, ignoring case, spaces and hyphens.
    columns : dict, optional
        Headers of a table that are not recognized, as in ``{'period': 'Umlaufzeit'}``.
    date : str, date or Time, optional
        Of a planet's several rows, the one with the least σ at this date is used. The default is now.

    Raises
    ------
    InputError
        With all of the files' problems.
    """
    return gather(sources or None, names, columns, date_jd(date))


def gather(given: Any, names: Any, columns: Mapping[str, str] | None, at_jd: float) -> list[Target]:
    """Return targets that are given as such or as files. None is the bundled ones."""
    items = as_list(given)
    files, targets = (
        [x for x in items if not isinstance(x, Target)],
        [x for x in items if isinstance(x, Target)],
    )
    if files or given is None:
        targets += read_all(files, columns or {}, at_jd)
    return pick(targets, as_list(names)) if names else targets


def targets_text(targets: Iterable[Target]) -> str:
    """Return targets as the text of a targets file."""
    return yaml_writer.document(map(yaml_writer.target_lines, targets))


def write_targets(targets: Iterable[Target], path: FileName) -> None:
    """Write a targets file, atomically, in central form and at full precision."""
    write_file(path, targets_text(targets).encode())


def edit_ephemerides(path: FileName, ephemerides: Mapping[str, Ephemeris]) -> None:
    """Replace the ephemerides of named targets in a file, keeping its comments, encoding and line ends."""
    file, data = str(path), read_bytes(path)
    text = decode(data, file)
    root = documents.parse(text, file, marked=True) if is_tree(text, file) else None
    if root is None:
        raise InputError("only a targets file can be updated", "Make one with `transitplan import`.", file)
    before = [target for target, _ in targets_yaml.read(root, file)]
    new = {name_key(name): ephemeris for name, ephemeris in ephemerides.items()}
    entries = zip(targets_yaml.entries(root, [], file), before, strict=True)
    edited = with_ephemerides(text, {node: new[name_key(t.name)] for node, t in entries if name_key(t.name) in new})

    expected = [(t.name, new.get(name_key(t.name), t.ephemeris)) for t in before]
    try:
        new_root = documents.parse(edited, file)
        found = [(t.name, t.ephemeris) for t, _ in targets_yaml.read(new_root, file)] if new_root else []
    except InputError:
        found = []
    if found != expected:
        fix = "Nothing was changed. Give each target its own ephemeris, without YAML anchors or merges."
        raise InputError("the file cannot be edited without touching other entries", fix, file)
    mark, encoding = encoding_of(data)
    original = data[len(mark) :].decode(encoding, "replace")
    if encoding == "cp1252" and not set(edited) <= {*original, *string.printable}:  # it was partly UTF-8
        encoding = "utf-8"
    newline = "\r\n" if "\r\n" in original else "\r" if "\r" in original else "\n"
    write_file(Path(path), mark + edited.replace("\n", newline).encode(encoding))


def max_sigma_days(given: Any) -> float:
    """Parse `check`'s limit."""
    return float(parse_options({"max_sigma": given}, SHARED).get("max_sigma", DEFAULT_MAX_SIGMA))


def check_targets(targets: Any = None, *, max_sigma: Any = None, date: Any = None) -> list[Health]:
    """Report the health of each ephemeris, the most urgent first.

    Parameters
    ----------
    targets : list of Target, or paths, optional
    max_sigma : Quantity or str, optional
        The σ past which an ephemeris is stale. The default is 10 min.
    date : str, date or Time, optional
        What counts as now.
    """
    now = date_jd(date)
    return assess(gather(targets, None, None, now), now, max_sigma_days(max_sigma))
