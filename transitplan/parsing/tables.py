"""Any table as a header and rows of text, with line numbers. `binary_tables` adds the formats that are not text."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice

from transitplan.errors import InputError
from transitplan.parsing.tree import Node

Row = tuple[int, list[str]]  # the line, and the cells
Recognizer = Callable[[Sequence[str]], int]  # how many of a row's cells are headers that we know

_BLANKS = {"", "-", "--", "---", "–", "—", "?", "nan", "null", "none", "n/a", "na", "#n/a", "..."}

# The Archive puts a comment for each of its 355 columns above the header.
_HEADER_SEARCH_LINES = 1000
_LONGEST_LINE = 100_000
_DELIMITERS = (",", ";", "\t", "|", " ")
_COMMENT = re.compile(r'\s*"?\s*#')
_COMMA_NUMBER = re.compile(r"\d,\d")
_NUMERIC = re.compile(r"""[-+−\d\s.,:±/()eEhmsd°'"′″%]*(?:[A-Za-z]{1,7})?""")
_CLEAR_COMMA = re.compile(r"[-+]?(?:(?:0|\d{4,}),\d+|\d+,(?:\d{1,2}|\d{4,}))(?:[eE][-+]?\d+)?")
_CLEAR_POINT = re.compile(r"[-+]?[\d,]*\d\.\d+(?:[eE][-+]?\d+)?")
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")


@dataclass
class Table:
    """A header, which is empty if none was recognized, and the rows under it."""

    file: str
    header: list[str]
    rows: list[Row]
    header_line: int = 1

    def cell_reader(self, columns: Sequence[int]) -> Callable[[str], str]:
        """Return a function that rewrites numbers with a decimal point, given how these columns write them."""
        cells = [row[i].strip() for _, row in self.rows[:2000] for i in columns if i < len(row)]
        commas = sum(bool("," in cell and _CLEAR_COMMA.fullmatch(cell)) for cell in cells)
        points = commas and sum(bool(_CLEAR_POINT.fullmatch(c)) and not _THOUSANDS.fullmatch(c) for c in cells)
        # Otherwise the parsers take what is clear, and refuse 1,234.
        return partial(_from_decimal_comma, mixed=points > 0) if commas > points else str


def _from_decimal_comma(cell: str, mixed: bool) -> str:
    # Where all else has decimal commas, 1.234 may be thousands. The parsers refuse it as 1,234.
    if not mixed and _THOUSANDS.fullmatch(cell) and "." in cell:
        return cell.replace(".", ",")
    if _COMMA_NUMBER.search(cell) and _NUMERIC.fullmatch(cell):
        return cell.replace(".", "").replace(",", ".") if re.search(r"\.\d{3},", cell) else cell.replace(",", ".")
    return cell


def is_blank(cell: str) -> bool:
    """Say whether a trimmed cell holds no value."""
    return cell.lower() in _BLANKS


def _evenly_spaced(line: str, delimiter: str) -> str:
    return re.sub(r"[ \t\u00a0]+", " ", line.strip()) if delimiter == " " else line


def _split(line: str, delimiter: str) -> list[str]:
    try:
        return next(csv.reader([_evenly_spaced(line, delimiter)], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        return []


def _uncommented(cells: list[str]) -> list[str]:
    first = cells[0].strip().lstrip("#").strip() if cells else ""
    return [first, *cells[1:]]


def _is_data(cells: Sequence[str]) -> bool:
    return any(re.match(r"\s*[-+−]?\d[\d.,' ]*[.,:]\d", cell) for cell in cells)


def from_text(text: str, file: str, recognize: Recognizer) -> Table:
    """Find the header and the delimiter, and split the rows. Titles, comments and empty rows are skipped."""
    lines = text.split("\n")
    if max(map(len, lines)) > _LONGEST_LINE:
        at = next(i for i, each in enumerate(lines, 1) if len(each) > _LONGEST_LINE)
        raise InputError(f"a line longer than the limit of {_LONGEST_LINE:,} characters", "Check the file.", file, at)
    best, header_line, header, delimiter = (1, True), 0, [], ""
    data_lines = 0
    for number, line in enumerate(lines[:_HEADER_SEARCH_LINES], 1):
        is_comment = bool(_COMMENT.match(line))
        for candidate in _DELIMITERS:
            if candidate in line and (candidate != " " or number != header_line):
                bare = line.lstrip("# \t") if candidate == " " else line
                cells = _uncommented(_split(bare, candidate))
                known = recognize(cells)
                # A comment is the header only if no real one follows it.
                follows_comment = not best[1] and not is_comment and known > 1 and not _is_data(cells)
                # A sentence can have the words of a header, but it has many others too.
                if ((known, not is_comment) > best or follows_comment) and not (
                    candidate == " " and known * 2 <= len(cells)
                ):
                    best, header_line, header, delimiter = (known, not is_comment), number, cells, candidate
        data_lines += not is_comment and bool(re.search(r"\d[.,]\d{3}", line))
        if data_lines > 5:
            break
    delimiter = delimiter or _delimiter_of(lines)
    rows = list(_rows(lines, header_line, delimiter, file))
    return _trimmed(Table(file, [cell.strip() for cell in header], rows, header_line or 1))


def _delimiter_of(lines: Sequence[str]) -> str:
    """Pick the delimiter of a table with no header."""
    data = [
        line for line in islice(lines, _HEADER_SEARCH_LINES) if re.search(r"\d\d", line) and not _COMMENT.match(line)
    ]
    for delimiter, pattern in [(";", ";"), ("\t", "\t"), ("|", r"\|"), (",", r"\.\d+\"?\s*,|,\s|\",")]:
        if sum(bool(re.search(pattern, line.strip())) for line in data) * 2 > len(data):
            return delimiter
    return " "


def _rows(lines: Sequence[str], skip: int, delimiter: str, file: str) -> Iterator[Row]:
    first_line = 0

    def feed() -> Iterator[str]:
        nonlocal first_line
        for number, line in enumerate(islice(lines, skip, None), skip + 1):
            # Inside a quoted cell, a line that starts with # is no comment.
            if first_line or not _COMMENT.match(line):
                first_line = first_line or number
                yield _evenly_spaced(line, delimiter) + "\n"

    try:
        for cells in csv.reader(feed(), delimiter=delimiter, skipinitialspace=True):
            if any(cell.count("\n") > 1 and cell.count(delimiter) > 2 * cell.count("\n") for cell in cells[-1:]):
                raise csv.Error("a quote is never closed")
            yield first_line, cells
            first_line = 0
    except csv.Error as error:
        raise InputError(f"the row cannot be read: {error}", "Check its quotes.", file, first_line) from None


def from_grid(grid: list[Row], file: str, recognize: Recognizer) -> Table:
    """Find the header among a spreadsheet's rows."""
    scores = [recognize(_uncommented(cells)) for _, cells in grid[:_HEADER_SEARCH_LINES]]
    at = scores.index(max(scores)) if max(scores, default=0) > 1 else -1
    rows = [(line, cells) for line, cells in grid[at + 1 :] if not (cells and _COMMENT.match(cells[0]))]
    return _trimmed(Table(file, _uncommented(grid[at][1]), rows, grid[at][0]) if at >= 0 else Table(file, [], rows))


def _trimmed(table: Table) -> Table:
    """Drop empty rows, rules, repeats of the header and, where there is no header, a title."""
    rows = [(line, cells) for line, cells in table.rows if any(cell.strip(" \t\u00a0-=:") for cell in cells)]
    if table.header:
        table.rows = [row for row in rows if row[1][0].strip() != table.header[0] or _stripped(row[1]) != table.header]
    else:
        table.rows = rows[next((i for i, (_, cells) in enumerate(rows) if _is_data(cells)), 0) :]
    return table


def _stripped(cells: Sequence[str]) -> list[str]:
    return [cell.strip() for cell in cells]


def from_objects(objects: Sequence[Node], file: str) -> Table:
    """Make a table of JSON objects, one to a row. Nested values are left out."""
    entries = []
    for node in objects:
        entry: dict[str, str] = {}
        for key, value in node.pairs():
            if key.value in entry:
                raise InputError(f"the key {key.value} is repeated", "Keep one of them.", file, key.line)
            if value.is_scalar:
                entry[key.value or ""] = value.value or ""
        entries.append((node.line, entry))
    header = list(dict.fromkeys(key for _, entry in entries for key in entry))
    if len(header) > 2000:
        raise InputError("more than the limit of 2,000 different keys", "Check that this is a catalogue.", file)
    return Table(file, header, [(line, [entry.get(key, "") for key in header]) for line, entry in entries])
