"""The nights or hours granted at each site."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date, datetime, time, timedelta
from functools import partial

from transitplan.errors import InputError, Problem, warn
from transitplan.events.session import at_site
from transitplan.parsing import documents, tree
from transitplan.parsing.binary_tables import any_table, open_table
from transitplan.parsing.record import Record
from transitplan.parsing.text import FileName, read_bytes
from transitplan.readers.moments import moment
from transitplan.readers.sites import known_sites
from transitplan.sky.clock import to_jd
from transitplan.sky.site import Site, noon_jd
from transitplan.sky.stretches import Intervals, merged
from transitplan.units import SECOND
from transitplan.words import did_you_mean, name_key, quoted, some

_KEYS = ("site", "night", "start", "end")
_SYNONYMS = {"date": "night", "from": "start", "to": "end", "observatory": "site"} | {key: key for key in _KEYS}
_CLOCK = re.compile(r"([01]?\d|2[0-4]):([0-5]\d)(?::([0-5]\d))?")
_RANGE = re.compile(r"\s*(?:\.\.|\bto\b|(?<=[\dZ])/(?=\d{4}-)| [-–] )\s*")
_HOURS = re.compile(r"(\S+)\s+(\d\d?:\d\d)\s*(?:[-–]|to)\s*(\d\d?:\d\d)")


def read_available(path: FileName, sites: Sequence[Site]) -> dict[str, Intervals]:
    """Return the granted time by each site's name."""
    file, problems = str(path), list[Problem]()
    spans: defaultdict[str, list[tuple[float, float]]] = defaultdict(list)
    names = {word: site for site in (*known_sites(), *sites) for word in (site.name, *site.aliases)}
    for record in _records(read_bytes(path), file, problems):
        named = (
            record.get("site", partial(_sites_called, names=names, sites=sites)) if "site" in record.texts else sites
        )
        for site in named or ():
            try:
                spans[site.name].append(_span(record, site))
            except InputError as error:
                record.problems += error.at(file, record.line)
                break
        problems += record.problems
    if problems:
        raise InputError(problems)
    if without := [site.name for site in sites if site.name not in spans]:
        warn(f"{file} grants no time at {some(without)}")
    return {name: merged(granted) for name, granted in spans.items()}


def _sites_called(name: str, names: Mapping[str, Site], sites: Sequence[Site]) -> list[Site]:
    """Return the sites of this name, which are none for a known observatory that is not in this campaign."""
    matches = [site for word, site in names.items() if name_key(word) == name_key(name)]
    if not matches:
        raise InputError(f"no site is called {quoted(name)}", did_you_mean(name, names, "Use a name given to --site."))
    return [site for site in sites if site in matches]


def _span(record: Record, site: Site) -> tuple[float, float]:
    night, start, end = (record.texts.get(key) for key in _KEYS[1:])
    if night and (start or end):
        day = moment(night)
        if not isinstance(day, date):
            raise InputError(f"{quoted(night)} is not a bare date", "Give the date on which the night starts.")
        first, last = _edge(start or night, day, site, 0), _edge(end or night, day, site, 1)
    elif (start and end) or (night and isinstance(moment(night), date)):
        first, last = _edge(start or night or "", None, site, 0), _edge(end or night or "", None, site, 1)
    else:
        raise InputError("expected a night, or a start and an end", "Write 2027-03-14, or 2027-03-14 to 2027-03-16.")
    if last <= first:
        raise InputError("the end is not after the start", "Check both. Hours of a night are in the site's time.")
    return first, last


def _edge(text: str, night: date | None, site: Site, days_on: int) -> float:
    """Parse a date or a time as --start and --end do, or a clock time at the site on a given night."""
    if night and (clock := _CLOCK.fullmatch(text)):
        hour, minute, second = (int(part or 0) for part in clock.groups())
        wall = datetime.combine(night, time(hour % 24, minute, second), site.zone)
        # A stretch may start at the night's own noon, but one that ends at noon ends at the next.
        earliest = noon_jd(site, night) + (SECOND / 10 if days_on else 0)
        return next(jd for days in (0, 1, 2) if (jd := to_jd(wall + timedelta(days))) >= earliest)
    when = at_site(moment(text), site)
    return noon_jd(site, when + timedelta(days_on)) if isinstance(when, date) else when


def _records(data: bytes, file: str, problems: list[Problem]) -> Iterator[Record]:
    def recognize(cells: Sequence[str]) -> int:
        return 0 if any(cell[:1].isdigit() for cell in cells) else 2 * sum(name_key(c) in _SYNONYMS for c in cells)

    opened = open_table(data, file, recognize)
    if isinstance(opened, str) and re.search(
        r"""(?m)^\s*(?:- |[\[{]|[^#,;\n]*[^\d\s]:(?:\s+[\[\d"']|\s*(?:#.*)?$))""", opened
    ):
        yield from _from_tree(documents.parse(opened, file), file, problems)
        return
    table = any_table(opened, file, recognize)
    keys = [_SYNONYMS.get(name_key(cell), "") for cell in table.header]
    # A column such as "start (local)" must not be passed over, as if the whole night were granted.
    for cell in (cell for cell, key in zip(table.header, keys, strict=True) if cell and not key):
        if re.search(r"(?i)start|end\b|from|\bto\b|until|time|hour|night|date|site", cell) or did_you_mean(
            cell, _KEYS[2:], ""
        ):
            fix = did_you_mean(cell, _SYNONYMS, "The columns are site, night, start and end.")
            problems.append(Problem(f"unknown column {quoted(cell)}", fix, file, table.header_line))
    for line, cells in table.rows:
        if keys:
            yield Record(
                {key: cell.strip() for key, cell in zip(keys, cells, strict=False) if key and cell.strip()},
                file,
                line,
            )
        elif name_key(cells[0]) not in _SYNONYMS:
            yield _from_line(" ".join(cells), {}, file, line)


def _from_tree(root: tree.Node | None, file: str, problems: list[Problem]) -> Iterator[Record]:
    root = root and (root.get("available") or root)
    by_site = [(key.value, value) for key, value in root.pairs()] if root and root.is_mapping else [(None, root)]
    for site, listed in by_site:
        texts = {"site": site} if site else {}
        for entry in listed.items if listed else ():
            if entry.is_scalar:
                yield _from_line(entry.value or "", texts, file, entry.line)
            else:
                record = Record.from_nodes(tree.fields(entry, _KEYS, problems, file), file, entry.line)
                record.texts = texts | record.texts
                yield record


def _from_line(text: str, texts: dict[str, str], file: str, line: int) -> Record:
    """Make a record of '2027-03-14', '2027-03-14 to 2027-03-16' or '2027-03-14 20:00-01:00'."""
    if hours := _HOURS.fullmatch(text := text.strip()):
        return Record(texts | dict(zip(_KEYS[1:], hours.groups(), strict=True)), file, line)
    start, *end = _RANGE.split(text, maxsplit=1)
    return Record(texts | ({"start": start, "end": end[0]} if end else {"night": start}), file, line)
