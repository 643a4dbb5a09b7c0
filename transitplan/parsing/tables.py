"""Any table as a header and rows of text, with line numbers.

This module splits delimited text. `binary_tables` adds the formats that need a library.
"""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import islice

from transitplan.errors import InputError, warn
from transitplan.parsing import fixed_width, latex
from transitplan.parsing.header_search import (
    SEARCHED_LINES,
    Candidate,
    Recognizer,
    SplitRow,
    find_header,
    is_comment,
    is_data,
)
from transitplan.parsing.headers import is_row_of_units
from transitplan.parsing.tree import Node
from transitplan.words import quoted

Row = tuple[int, list[str]]  # the line, and the cells

# What people and programs write in a cell that has no value, in lower case.
_BLANKS = {
    "",
    "-",
    "--",
    "---",
    "–",
    "—",
    "?",
    "nan",
    "null",
    "none",
    "n/a",
    "na",
    "#n/a",
    "...",
    "inf",
    "-inf",
}

# The decimal mark is judged from this many rows.
_SAMPLED_ROWS = 2000
# No table has a longer line, in characters.
_LONGEST_LINE = 100_000
# These are tried for each line that may be the header, and so is a space.
_DELIMITERS = (",", ";", "\t", "|")
# As in `T0 (BJD - 2450000)`.
_UNIT_IN_BRACKETS = re.compile(r"(?<=[^\s)\]]) *[(\[][^()\[\]]*[)\]]")
# This stands for a space that must not split. No text that we accept has it.
_GLUE = "\x1a"
# A comma between digits.
_COMMA_NUMBER = re.compile(r"\d,\d")
# A number or an angle, with any error and unit.
_NUMERIC = re.compile(r"""[-+−\d\s.,:±/()eEhmsd°'"′″%]*(?:[A-Za-z]{1,7})?""")
# A number whose comma cannot mark thousands, such as 0,123 or 1,5.
_CLEAR_COMMA = re.compile(r"[-+]?(?:(?:0|\d{4,}),\d+|\d+,(?:\d{1,2}|\d{4,}))(?:[eE][-+]?\d+)?")
# A number with a decimal point, unless it is also of the next kind.
_CLEAR_POINT = re.compile(r"[-+]?[\d,]*\d\.\d+(?:[eE][-+]?\d+)?")
# A number such as 1,234 or 1.234, whose mark may be either.
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
# With no header, the delimiter is the first of these whose pattern most rows have. A comma
# between two digits may be a decimal one, so it counts only before a whole Julian date.
_SIGNS_OF_DELIMITER = {";": ";", "\t": "\t", "|": r"\|", ",": r"\.\d+\"?\s*,|,\s|\",|,24\d{5}\."}
# In a row that no space divides, these count too: a comma before a quote, a shortened Julian date
# or a calendar date, and one after a time of day.
_COMMA_BESIDE_A_TIME = re.compile(r',"|,\d{4,}\.\d|,\d{4}-\d\d-|:\d\dZ?,(?!\d)')
_SPACE_BETWEEN_CELLS = re.compile(r"(?<!-\d\d) | (?!\d\d?:)")  # not the one after a date


@dataclass
class Table:
    """A header, which is empty if none was recognized, and the rows under it."""

    file: str
    header: list[str]
    rows: list[Row]
    header_line: int = 1
    # The titles and comments before the header, or before the first row.
    above: list[Row] = field(default_factory=list)
    # The scale of each column that was an astropy Time, by its header.
    scales: dict[str, str] = field(default_factory=dict)

    def filled_cells(self, index: int) -> dict[int, str]:
        """Return the cells of a column that hold a value, trimmed, by their place in `rows`."""
        column = [cells[index].strip() if index < len(cells) else "" for _, cells in self.rows]
        return {
            row: text for row, text in enumerate(column) if text and text.lower() not in _BLANKS
        }

    def column(self, index: int) -> list[str]:
        """Return the cells of a column that hold a value, trimmed."""
        return list(self.filled_cells(index).values())

    def label(self, index: int) -> str:
        """Name a column in a message."""
        if index < len(self.header) and self.header[index]:
            return quoted(self.header[index])
        return f"column {index + 1}"

    def lines_above(self) -> list[str]:
        """Return the text of the titles and comments."""
        return [" ".join(cells) for _, cells in self.above]

    def cell_reader(self, columns: Sequence[int]) -> Callable[[str], str]:
        """Return a function that gives the numbers of these columns a decimal point.

        That is `str` unless most of them plainly have a decimal comma. The parsers then take what
        is clear, and refuse 1,234.
        """
        sample = self.rows[:_SAMPLED_ROWS]
        cells = [row[i] for _, row in sample for i in columns if i < len(row)]
        commas = [cell for cell in cells if "," in cell and _CLEAR_COMMA.fullmatch(cell.strip())]
        if not commas:
            return str

        points = [
            cell
            for cell in _stripped(cells)
            if _CLEAR_POINT.fullmatch(cell) and not _THOUSANDS.fullmatch(cell)
        ]
        if len(commas) <= len(points):
            return str
        return partial(_from_decimal_comma, mixed=bool(points))


def _from_decimal_comma(cell: str, mixed: bool) -> str:
    """Give a number a decimal point. `mixed` says that some others in the table have one."""
    # Where all else has decimal commas, 1.234 may be thousands. The parsers refuse it as 1,234.
    if not mixed and _THOUSANDS.fullmatch(cell) and "." in cell:
        return cell.replace(".", ",")
    if not (_COMMA_NUMBER.search(cell) and _NUMERIC.fullmatch(cell)):
        return cell

    if re.search(r"\.\d{3},", cell):  # as in 2.459.000,25
        cell = cell.replace(".", "")
    return cell.replace(",", ".")


def is_blank(cell: str) -> bool:
    """Say whether a trimmed cell holds no value."""
    return cell.lower() in _BLANKS


def _evenly_spaced(line: str, delimiter: str) -> str:
    """Where spaces divide the cells, make each run of them one."""
    if delimiter != " ":
        return line
    return re.sub(r"[ \t\u00a0]+", " ", line.strip())


def _split(line: str, delimiter: str) -> list[str]:
    """Split one line into its cells, or into none if it cannot be read."""
    line = _evenly_spaced(line, delimiter)
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        return []


def from_text(text: str, file: str, recognize: Recognizer) -> Table:
    """Find the header and the delimiter, and split the rows, skipping titles and comments."""
    lines = text.split("\n")
    for number, line in enumerate(lines, 1):
        if len(line) > _LONGEST_LINE:
            cause = f"a line longer than the limit of {_LONGEST_LINE:,} characters"
            raise InputError(cause, "Check the file.", file, number)

    if latex.is_latex(text):
        return from_grid(latex.grid_of(text), file, recognize)

    split_rows = (_split_each_way(lines, index) for index in range(len(lines)))
    found = find_header(split_rows, recognize)
    if found:
        delimiter = found.delimiter
        header_line = found.line
    else:
        _refuse_a_comma_in_doubt(lines, file)
        delimiter = _delimiter_of(lines)
        header_line = 0

    table = Table(file, [], list(_rows(lines, header_line, delimiter, file)))
    if found and delimiter == " ":
        _realign(table, lines, found)

    # Titles and comments are no rows, but they can say what the columns hold.
    asides = []
    for number, line in enumerate(lines[:SEARCHED_LINES], 1):
        if number < header_line or is_comment(line):
            asides.append((number, _split_header(line, delimiter)))

    table = _finished(table, found, asides)
    if delimiter != " " and table.rows:
        _divide_at_spaces(table)
    return table


def _divide_at_spaces(table: Table) -> None:
    """Divide the columns that spaces keep apart in a table that otherwise has a delimiter."""
    _, first_row = table.rows[0]
    model = list(table.header or first_row)
    for index in reversed(range(len(model))):
        names = re.split(r" {2,}", model[index].strip())
        if len(names) == 1:
            continue

        # A long name may leave only one space before the number, and have spaces of its own.
        rows = [cells for _, cells in table.rows if index < len(cells)]
        divided = [cells[index].rsplit(None, len(names) - 1) for cells in rows]
        suiting = [parts for parts in divided if len(parts) == len(names) and _are_cells(parts)]
        if len(suiting) <= len(table.rows) / 2:
            continue

        if table.header:
            table.header[index : index + 1] = names
        for cells, parts in zip(rows, divided, strict=True):
            cells[index : index + 1] = parts + [""] * (len(names) - len(parts))


def _are_cells(parts: Sequence[str]) -> bool:
    """Say whether words are cells of their own, and not the parts of one name, angle or span."""
    return any(re.fullmatch(r"\d{4,}[.,]\d+", part) for part in parts)  # a date shows it


def _realign(table: Table, lines: Sequence[str], header: Candidate) -> None:
    """Cut rows at their header's columns, if splitting at spaces gives too few or many cells."""
    rows = [(line, cells) for line, cells in table.rows if "".join(cells).strip("-=")]
    if all(len(cells) == len(header.cells) for _, cells in rows):
        return

    texts = {line: lines[line - 1] for line, _ in rows}
    starts = fixed_width.column_starts(lines[header.line - 1], list(texts.values()))
    if starts and len(starts) == len(header.cells):
        table.rows = [(line, fixed_width.cells_at(text, starts)) for line, text in texts.items()]


def _split_header(line: str, delimiter: str) -> list[str]:
    """Split a line that may be a header. Between spaces, a unit in brackets stays with its name."""
    if delimiter != " ":
        return _split(line.lstrip("# "), delimiter)
    joined = _UNIT_IN_BRACKETS.sub(lambda unit: unit[0].replace(" ", _GLUE), line.lstrip("# \t"))
    return [cell.replace(_GLUE, " ") for cell in _split(joined, " ")]


def _split_each_way(lines: Sequence[str], index: int) -> SplitRow:
    """Split a line at each delimiter that it has, and count the columns of the numbers below it."""
    line = lines[index]
    splits = {delimiter: _split(line, delimiter) for delimiter in _DELIMITERS if delimiter in line}

    rows_below = [row for row in lines[index + 1 : index + 6] if re.search(r"\d\.\d", row)]
    columns_below = len(_split(rows_below[0], " ")) if rows_below else 0

    if " " in line:
        # In aligned columns a name may have several words, with wider gaps between the names.
        aligned = re.split(r"\s{2,}", line.strip("# \t"))
        splits[" "] = aligned if len(aligned) == columns_below else _split_header(line, " ")

    # There a cell may hold spaces or nothing, too, so its words are no count of the columns.
    if "  " in line and not re.search(r"\d\.\d", line):
        starts = fixed_width.column_starts(line, rows_below)
        if starts:
            columns_below = len(starts)
    return SplitRow(index + 1, line, splits, columns_below)


def _refuse_a_comma_in_doubt(lines: Sequence[str], file: str) -> None:
    """Refuse a file that has only rows such as 1,134.05, which may be one number or two."""
    rows = [
        (number, line.strip())
        for number, line in enumerate(lines, 1)
        if line.strip() and not is_comment(line)
    ]
    if rows and all(re.fullmatch(r"[1-9]\d{0,2},\d{3}\.\d+", row) for _, row in rows):
        number, row = rows[0]
        raise InputError(
            f"the comma in {quoted(row)} may divide two columns, or mark thousands",
            "Put a space after each comma that divides columns, and take the others out.",
            file,
            number,
        )


def _delimiter_of(lines: Sequence[str]) -> str:
    """Pick the delimiter of a table with no header."""
    rows = []
    for line in lines[:SEARCHED_LINES]:
        if re.search(r"\d\d", line) and not is_comment(line):
            rows.append(line.strip())

    for delimiter, pattern in _SIGNS_OF_DELIMITER.items():
        matching = [row for row in rows if re.search(pattern, row)]
        if len(matching) > len(rows) / 2:
            return delimiter

    if sum(map(_is_divided_by_commas_alone, rows)) > len(rows) / 2:
        return ","
    return " "


def _is_divided_by_commas_alone(row: str) -> bool:
    return bool(_COMMA_BESIDE_A_TIME.search(row)) and not _SPACE_BETWEEN_CELLS.search(row)


def _rows(lines: Sequence[str], skip: int, delimiter: str, file: str) -> Iterator[Row]:
    """Yield each row after `skip` lines, with the line that it starts on. It may span several."""
    first_line = 0  # of the row that is being read, or 0 between rows

    def feed() -> Iterator[str]:
        nonlocal first_line
        for number, line in enumerate(islice(lines, skip, None), skip + 1):
            # Inside a quoted cell, a line that starts with # is no comment.
            if first_line or not is_comment(line):
                first_line = first_line or number
                yield _evenly_spaced(line, delimiter) + "\n"

    try:
        for cells in csv.reader(feed(), delimiter=delimiter, skipinitialspace=True):
            if cells and _holds_other_rows(cells[-1], delimiter):
                raise csv.Error("a quote is never closed")
            yield first_line, cells
            first_line = 0
    except csv.Error as error:
        cause = f"the row cannot be read: {error}"
        raise InputError(cause, "Check its quotes.", file, first_line) from None


def _holds_other_rows(cell: str, delimiter: str) -> bool:
    """Say whether a cell has run on over the rows below it, as after a stray quote."""
    line_ends = cell.count("\n")
    return line_ends > 1 and cell.count(delimiter) > 2 * line_ends


def from_grid(grid: list[Row], file: str, recognize: Recognizer) -> Table:
    """Find the header among the rows of a spreadsheet or of LaTeX."""
    # LaTeX may have several rows on a line, so the search goes by their places in the grid.
    split_rows = (SplitRow(i, "\t".join(cells), {"": cells}) for i, (_, cells) in enumerate(grid))
    found = find_header(split_rows, recognize)

    asides = []
    below = grid
    if found:
        place = found.line
        asides = grid[:place]
        below = grid[place + 1 :]
        found = found._replace(line=grid[place][0])

    rows = []
    for line, cells in below:
        if cells and is_comment(cells[0]):
            asides.append((line, cells))
        else:
            rows.append((line, cells))
    return _finished(Table(file, [], rows), found, asides)


def _finished(table: Table, found: Candidate | None, asides: list[Row]) -> Table:
    """Drop empty rows and rules, and set the header and what is above it apart."""
    table.rows = [(line, cells) for line, cells in table.rows if not _is_empty_or_rule(cells)]
    if found:
        _set_header(table, found, asides)
    else:
        _set_titles_apart(table, asides)
    return table


def _is_empty_or_rule(cells: Sequence[str]) -> bool:
    return not any(cell.strip(" \t\u00a0-=:") for cell in cells)


def _set_titles_apart(table: Table, asides: list[Row]) -> None:
    """Start a table that has no header at its first row of numbers."""
    if not table.rows:
        return
    first = next((i for i, (_, cells) in enumerate(table.rows) if is_data(cells)), 0)
    while first and _is_damaged_row(table.rows[first - 1][1], table.rows[first][1]):
        first -= 1
    first_line, _ = table.rows[first]

    titles = asides + table.rows[:first]
    table.above = sorted((line, cells) for line, cells in titles if line < first_line)
    table.rows = table.rows[first:]


def _is_damaged_row(cells: Sequence[str], below: Sequence[str]) -> bool:
    """Say whether what stands above the first row of numbers is such a row too, and no title.

    It is if it has a cycle number, and then what may be a time.
    """
    has_a_time = any(re.search(r"\d{4}\w*[.,．]\d|\d{4}-\d\d-", cell) for cell in cells[1:])
    return len(cells) == len(below) and cells[0].strip().isdecimal() and has_a_time


def _set_header(table: Table, found: Candidate, asides: list[Row]) -> None:
    """Give a table its header, with any row of units under it, and drop the header's repeats."""
    table.header = found.cells
    table.header_line = found.line
    table.above = [(line, cells) for line, cells in asides if line < found.line]
    table.rows = [(line, cells) for line, cells in table.rows if not _repeats(table.header, cells)]

    # The units are in the first row, or in a comment right under the header.
    next_rows = table.rows[:1] + [(line, cells) for line, cells in asides if line == found.line + 1]
    if next_rows:
        next_row = min(next_rows)
        if is_row_of_units(next_row[1]):
            _add_units(table, next_row, found.delimiter)


def _repeats(header: list[str], cells: Sequence[str]) -> bool:
    # The first cell settles it for nearly every row, which saves trimming the others.
    return cells[0].strip() == header[0] and _stripped(cells) == header


def _add_units(table: Table, row: Row, delimiter: str) -> None:
    """Move a row of units into the header, each in brackets after its name."""
    line, cells = row
    units = [cell.strip(" #()[]") for cell in cells]
    table.rows = [other for other in table.rows if other is not row]

    if delimiter == " " and len(units) != len(table.header):
        warn(
            f"{table.file}, line {line}: these units cannot be matched to the columns, "
            "and were not read; see --unit"
        )
        return

    for i, unit in enumerate(units[: len(table.header)]):
        if not is_blank(unit):
            table.header[i] += f" ({unit})"


def _stripped(cells: Sequence[str]) -> list[str]:
    return [cell.strip() for cell in cells]


def from_objects(objects: Sequence[Node], file: str) -> Table:
    """Make a table of JSON objects, one to a row. Nested values are left out."""
    entries = [_single_values(node, file) for node in objects]
    header = list(dict.fromkeys(key for entry in entries for key in entry))
    if len(header) > 2000:
        cause = "more than the limit of 2,000 different keys"
        raise InputError(cause, "Check that this is a catalogue.", file)

    rows = []
    for node, entry in zip(objects, entries, strict=True):
        rows.append((node.line, [entry.get(key, "") for key in header]))
    return Table(file, header, rows)


def _single_values(node: Node, file: str) -> dict[str, str]:
    entry: dict[str, str] = {}
    for key, value in node.pairs():
        if key.value in entry:
            raise InputError(
                f"the key {key.value} is repeated", "Keep one of them.", file, key.line
            )
        if value.is_scalar:
            entry[key.value or ""] = value.value or ""
    return entry
