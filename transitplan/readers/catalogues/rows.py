"""From a catalogue's rows to targets. A row that cannot be used is counted, and stops nothing."""

import html
import math
import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from transitplan.ephemeris.model import Ephemeris
from transitplan.errors import InputError, Kind, Problem, warn
from transitplan.parsing import values
from transitplan.parsing.record import Record
from transitplan.parsing.tables import Table
from transitplan.readers import target_fields
from transitplan.readers.catalogues.derived import derived_duration
from transitplan.readers.catalogues.known import OWN_TABLE, Catalogue
from transitplan.readers.catalogues.layout import RowReader, row_reader
from transitplan.readers.reading import Reading
from transitplan.readers.targets_yaml import Located
from transitplan.stars.keys import parse_name
from transitplan.stars.target import Target
from transitplan.words import count, name_key

# These describe one solution, so they are never filled in from another paper's row.
_OF_ONE_ROW = {*target_fields.EPHEMERIS_KEYS, "reference", "period_reference"}
_TOGETHER = [
    ("eccentricity", "omega", "eccentricity_limit"),
    ("magnitude", "band"),
    ("duration", "duration_limit"),
    ("impact", "impact_limit"),
]
_SHOWN_UNASKED = 5


class _Solution(NamedTuple):
    record: Record
    name: str
    position: tuple[float, float]
    ephemeris: Ephemeris


def read(table: Table, reading: Reading) -> list[Located]:
    """Return a table's targets."""
    reader = row_reader(table, reading.columns)
    groups: defaultdict[str, list[Record]] = defaultdict(list)
    for record in reader.records():
        groups[name_key(record.texts["name"])].append(record)
    found: list[Located] = []
    unusable: list[Record] = []
    flawed: list[Record] = []
    for records in groups.values():
        solutions = [solution for record in records if (solution := _solution(record, reader))]
        if not solutions:
            unusable += records
            continue
        best = solutions[0]
        if reader.catalogue.has_several_rows and len(records) > 1:
            best = min(solutions, key=lambda solution: _rank(solution, reading.date))
            _fill_in(best.record, records)
        else:
            for other in (solution.record for solution in solutions[1:]):
                cause = f"repeated: it is also on line {best.record.line}"
                other.refuse("name", cause, "Rename or remove one.", Kind.REPEATED_NAME)
            unusable += [record for record in records if record is not best.record]
        found.append((_target(best, reader.catalogue), best.record.line or 1))
        if best.record.problems:
            flawed.append(best.record)
    _report(reader, found, sorted(unusable, key=lambda record: record.line or 0), flawed)
    return found


def _solution(record: Record, reader: RowReader) -> _Solution | None:
    if record.problems:
        return None
    name, position = record.require("name", parse_name), target_fields.position(record)
    references = {_without_html(record.texts.get(key, "")) for key in ("reference", "period_reference")}
    remarks = ("mixed_references",) if len(references) > 1 and "" not in references else ()
    ephemeris, _ = target_fields.ephemeris(record, position, remarks, reader.zero)
    if not (name and position and ephemeris):
        return None
    if reader.catalogue.run_ends is not None:
        cycles = (reader.catalogue.run_ends - values.date_and_error(record.texts["epoch"])[0]) / ephemeris.period
        ephemeris = replace(ephemeris, form="first", n_transits=math.floor(cycles) + 1 if cycles >= 1 else None)
    return _Solution(record, name, position, ephemeris)


def _rank(solution: _Solution, at_jd: float) -> tuple[float, bool]:
    sigma = solution.ephemeris.sigma(solution.ephemeris.cycle_at(at_jd))
    return math.inf if math.isnan(sigma) else sigma, solution.record.texts.get("default_flag") != "1"


def _fill_in(record: Record, others: Sequence[Record]) -> None:
    """Take what a row lacks from the planet's other rows, the default one first."""
    units = dict(record.units)
    for other in sorted(others, key=lambda other: other.texts.get("default_flag") != "1"):
        taken = _OF_ONE_ROW | {key for keys in _TOGETHER if keys[0] in record.texts for key in keys}
        taken |= {key for keys in _TOGETHER if keys[0] not in other.texts for key in keys}
        for key in sorted(other.texts.keys() - record.texts.keys() - taken):
            record.texts[key] = other.texts[key]
            if key in other.units:
                units[key] = other.units[key]
        if other.texts.get("ttv_flag") == "1":
            record.texts["ttv_flag"] = "1"
    record.units = units


def _target(solution: _Solution, catalogue: Catalogue) -> Target:
    record, name, position, ephemeris = solution
    texts = record.texts
    for key in catalogue.limit_flags:
        if _flag(texts, f"{key}_limit"):
            texts.pop(key, None)
    fields = target_fields.optional_fields(record, ephemeris.period)
    remarks = []
    if _flag(texts, "ttv_flag"):
        remarks.append("ttv")
    if _flag(texts, "transit_flag") is False:
        remarks.append("not_known_to_transit")
    if "duration_days" not in fields and (days := derived_duration(texts, ephemeris.period, fields)):
        fields["duration_days"] = days
        remarks.append("duration_derived")
    if reference := _reference(texts, catalogue):
        fields["reference"] = reference
    return Target(
        name, *position, ephemeris, aliases=_aliases(name, texts, catalogue), remarks=tuple(remarks), **fields
    )


def _flag(texts: Mapping[str, str], key: str) -> bool | None:
    return texts[key].lower() not in ("0", "0.0", "false") if key in texts else None


def _without_html(text: str) -> str:
    if "<" not in text and "&" not in text:
        return text
    # The Archive leaves the semicolon off its character codes, as in Mo&#x10Dnik.
    text = re.sub(r"&#x([01]?[0-9A-F]{2});?", r"&#x\1;", re.sub(r"</?[a-zA-Z][^<>]*>", "", text))
    return " ".join(html.unescape(text).split())


def _reference(texts: Mapping[str, str], catalogue: Catalogue) -> str:
    epoch, period = (_without_html(texts.get(key, "")) for key in ("reference", "period_reference"))
    if epoch and period and epoch != period:
        epoch = f"epoch from {epoch}, period from {period}"
    return f"{epoch} ({catalogue.reference})" if epoch and catalogue.reference else epoch or catalogue.reference


def _aliases(name: str, texts: Mapping[str, str], catalogue: Catalogue) -> tuple[str, ...]:
    aliases = [texts.get("alias", ""), *re.split("[;,]", texts.get("aliases", ""))]
    if koi := re.fullmatch(r"K0*(\d+\.\d+)", aliases[0]):
        aliases.append(f"KOI-{koi[1]}")
    aliases.append(name.removeprefix(catalogue.name_prefix))
    return tuple(alias for alias in (" ".join(alias.split())[:200] for alias in aliases) if alias and alias != name)


def _report(reader: RowReader, found: Sequence[Located], unusable: list[Record], flawed: list[Record]) -> None:
    table, is_own = reader.table, reader.catalogue is OWN_TABLE
    problems = [problem for record in unusable for problem in record.problems]
    if not found:
        raise InputError(problems or [Problem("the table has no rows", "Add a target.", table.file, table.header_line)])
    flaws = [problem for record in flawed for problem in record.problems]
    # If one duration may be in days, so may the whole column, and its larger values would pass as hours.
    if unitless := [flaw for flaw in flaws if flaw.kind is Kind.AMBIGUOUS_UNIT]:
        fix = "Put the unit in the header, as in `Duration (h)` or `duration_days`."
        raise InputError([*problems, *(replace(flaw, fix=fix) for flaw in unitless)])
    if unusable:
        reasons = Counter(_reason(record) for record in unusable)
        listed = ", ".join(f"{number:,} with {reason}" for reason, number in reasons.most_common())
        _warn(f"{table.file}: {count(len(unusable), 'row')} skipped: {listed}", problems, is_own)
    if flaws:
        keys = Counter(key for record in flawed for key in record.bad_keys)
        listed = ", ".join(f"{key} in {count(number, 'row')}" for key, number in keys.most_common())
        _warn(f"{table.file}: values that cannot be right were left out: {listed}", flaws, is_own)
    if is_own and len(found) >= 5 and all(target.ra_deg < 24 for target, _ in found) and not reader.sources["ra"][0][1]:
        warn(f"{table.file}: every RA is below 24°; if they are hours, call the column `RA (h)`")


def _reason(record: Record) -> str:
    key = record.bad_keys[0]
    reasons = {
        Kind.WRONG_CELL_COUNT: "the wrong number of cells",
        Kind.REPEATED_NAME: "a repeated name",
        Kind.MISSING: f"no {key}",
    }
    return reasons.get(record.problems[0].kind, f"a bad {key}")


def _warn(summary: str, problems: Sequence[Problem], is_own: bool) -> None:
    """Sum problems up. Those of a user's own table can be mended, so the first few are shown unasked."""
    lines = [str(problem) for problem in problems]
    shown = _SHOWN_UNASKED if is_own else 0
    for line in lines[:shown]:
        warn(line)
    warn(summary, lines[shown:])
