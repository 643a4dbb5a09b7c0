"""Measured mid-times, from observers' tables and from Exoplanet Watch's JSON."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from transitplan.errors import InputError, Problem, located
from transitplan.parsing import documents, tree, values
from transitplan.parsing.binary_tables import any_table, open_table
from transitplan.parsing.record import Record
from transitplan.parsing.text import FileName, read_bytes
from transitplan.readers.reading import TimingReading
from transitplan.readers.timings import columns as timing_columns
from transitplan.sky.time_systems import TimeSystem, time_system
from transitplan.stars.keys import parse_name
from transitplan.stars.refit import TimedSystem, Timing
from transitplan.units import SECOND
from transitplan.words import name_key

# Below a microsecond, a float Julian date could not hold the time that the error belongs to.
_LEAST_ERROR = 1e-6 * SECOND


def read_timings(path: FileName, reading: TimingReading) -> list[TimedSystem]:
    """Return each system of a file."""
    file, periods = str(path), dict[str, tuple[float, float]]()

    def recognize(cells: Sequence[str]) -> int:
        return timing_columns.header_score(cells, reading.columns)

    opened = open_table(read_bytes(path), file, recognize)
    zero = 0.0
    if isinstance(opened, str) and documents.is_json(opened):
        records = list(_exoplanet_watch(documents.parse(opened, file), file, periods))
    else:
        records, zero = timing_columns.records(any_table(opened, file, recognize), reading.columns)
    with located(key="--time-system"):
        default = time_system(reading.time_system or "BJD_TDB")

    groups: defaultdict[str, list[Timing]] = defaultdict(list)
    names: dict[str, str] = {}
    for record in records:
        name = record.get("name", parse_name) or ""
        if timing := _timing(record, default, zero, reading.timing_error):
            groups[names.setdefault(name_key(name), name)].append(timing)
    problems = [problem for record in records for problem in record.problems]
    if "" in groups and len(groups) > 1:
        problems += [
            Problem("no system is named", "Name one on every row.", file, timing.line) for timing in groups[""]
        ]
    if problems or not groups:
        raise InputError(
            problems or [Problem("the file has no timings", "Give a mid-time and its error on each line.", file, 1)]
        )
    return [
        TimedSystem(name or Path(file).stem, file, timings, bool(name), periods.get(name))
        for name, timings in groups.items()
    ]


def _timing(record: Record, default: TimeSystem, zero: float, default_error: float | None) -> Timing | None:
    time, attached = record.require("time", values.date_and_error) or (None, None)
    error = record.get("error", values.scatter) or attached or default_error
    system = record.get("time_system", time_system) or default
    cycle = record.get("cycle", values.whole)
    if time is not None and not record.problems:
        try:
            system.full_date(time + zero)
        except InputError as wrong:
            record.reject("time", wrong)
        if (error or 0) < _LEAST_ERROR:
            record.refuse("error", "missing or zero", "Give the timing's 1σ error, or one for all with --timing-error.")
    if record.problems or time is None or error is None:
        return None
    return Timing(time + zero, error, system, cycle, record.texts.get("source", ""), record.line)


def _exoplanet_watch(root: tree.Node | None, file: str, periods: dict[str, tuple[float, float]]) -> Iterator[Record]:
    """Yield the timings of one result, a list of results, or the API's ``items``."""
    results = (root.get("items") or root).items if root else []
    if not any((ephemeris := result.get("ephemeris")) and ephemeris.get("tcs") for result in results):
        fix = "Use Exoplanet Watch's JSON, or a table of mid-times and errors."
        raise InputError("this JSON has no ephemeris.Tcs", fix, file, root.line if root else 1)
    for result in results:
        name, ephemeris = _text(result, "name") or _text(result, "host"), result.get("ephemeris")
        times, errors = (_numbers(ephemeris and ephemeris.get(key)) for key in ("tcs", "tcs_err"))
        if len(times) != len(errors):
            cause = f"{name}: {len(times)} values in Tcs, but {len(errors)} in Tcs_err"
            raise InputError(cause, "Give an error for each time.", file, result.line)
        prior = (priors := result.get("priors")) and priors.get("period")
        if prior and (period := _text(prior, "value")):
            with located(file, prior.line, name, "period"):
                uncertainty = _text(prior, "uncertainty")
                periods[name] = values.known_period(
                    f"{period} +/- {uncertainty}" if uncertainty[:1].isdigit() else period
                )
        for (time, line), (error, error_line) in zip(times, errors, strict=True):
            texts = {key: text for key, text in {"name": name, "time": time, "error": error}.items() if text}
            yield Record(texts, file, line, name, {"error": tree.Node(error, error_line)})


def _text(node: tree.Node, key: str) -> str:
    found = node.get(key)
    return " ".join(found.value.split()) if found and isinstance(found.value, str) else ""


def _numbers(node: tree.Node | None) -> list[tuple[str, int]]:
    """Return the texts of a list, which may itself be written as one string, with their lines."""
    if node and isinstance(node.value, str):
        return [(text, node.line) for text in re.findall(r"""[^\s,\[\]'"]+""", node.value)]
    return [
        (item.value.strip() if isinstance(item.value, str) else "", item.line) for item in (node.items if node else [])
    ]
