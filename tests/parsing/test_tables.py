"""From the text of a table, or a program's own, to a header and rows."""

import codecs
import datetime
import io
import zipfile

import astropy.units as u
import numpy as np
import openpyxl
import pandas as pd
import pytest
from astropy.coordinates import SkyCoord
from astropy.table import QTable
from astropy.time import Time, TimeDelta

import transitplan as tp
from transitplan.parsing import binary_tables, documents, fixed_width, latex
from transitplan.parsing.binary_tables import open_table
from transitplan.parsing.headers import Header, is_row_of_units, parse_header, parse_headers
from transitplan.parsing.layout import Layout, recognized
from transitplan.parsing.objects import from_columns, with_tables
from transitplan.parsing.tables import Table, from_text
from transitplan.parsing.text import decode, read_bytes


def known(cells):
    return sum(cell.split(" (")[0] in ("name", "time", "error") for cell in cells)


def split(text):
    return from_text(text, "t.txt", known)


HEADERS = {
    "period_err_days": Header("period", True, unit="days"),
    "e_Per": Header("per", True),
    "e": Header("e"),
    "PeriodErr2": Header("period", True, "2"),
    "T0 upper error": Header("t0", True, "upper"),
    "T0 upper": Header("t0upper"),
    "T0 (BJD_TDB - 2,450,000)": Header("t0", system="BJD_TDB", offset=2_450_000),
    "T0 (BTJD = BJD - 2457000)": Header("t0", system="BJD", offset=2_457_000),
    "BTJD-2457000": Header("", system="BTJD"),
    "T - 2400000.5": Header("t", offset=2_400_000.5),
    "Tc (HJD or BJD)": Header("tc", system="BJD"),
    "Tc (BJD or HJD)": Header("tc", system="BJD"),
    "Tc (BJD, as BTJD)": Header("tc", system="BTJD", odd_unit="as"),
    "JD(hel)": Header("", system="HJD"),
    "TT": Header("tt"),
    "RA (hh:mm:ss) J2000": Header("ra"),
    "RA [degrees]": Header("ra", unit="deg"),
    "Period (fortnights)": Header("period", odd_unit="fortnights"),
    "(note)": Header("note"),
    "V (mag)": Header("vmag"),
    "Vmag (mag)": Header("vmag"),
    "Depth (mag)": Header("depth", unit="mag"),
    "% depth": Header("depth", unit="%"),
    "min": Header("min"),
    "R_A": Header("starradius"),
}


def test_headers_are_taken_apart():
    assert {text: parse_header(text) for text in HEADERS} == HEADERS


def test_min_is_a_side_only_beside_max():
    assert [one.unit for one in parse_headers(["t_error_min", "t_error_max", "p_error_min"])] == ["", "", "min"]


def test_rows_of_units():
    assert is_row_of_units(["", "BJD - 2450000", "(d)"])
    assert is_row_of_units(["---", "min"])
    assert not is_row_of_units(["A b", "c"])
    assert not is_row_of_units(["3.5", "d"])
    assert not is_row_of_units(["2459000.5", "BJD_TDB"])


@pytest.mark.parametrize("delimiter", [",", ";", "\t", "|", "   "])
def test_titles_comments_rules_units_and_repeats_are_no_rows(delimiter):
    rows = ["My time", "# by me", "time,error", "BJD,min", "----,====", "1.5,2", "", "# dusk", "time,error", "2.5,3"]
    table = split("\n".join(rows).replace(",", delimiter))
    assert table.header == ["time (BJD)", "error (min)"]
    assert table.header_line == 3
    assert table.rows == [(6, ["1.5", "2"]), (10, ["2.5", "3"])]
    assert table.lines_above() == ["My time", "by me"]


@pytest.mark.parametrize("delimiter", [",", ";", "\t", "|", " "])
def test_a_table_with_no_header(delimiter):
    table = split("A title\n# a, b; c\n10.5,20\n11.5,30\n# the end\n".replace("5,", f"5{delimiter}"))
    assert table.header == []
    assert table.rows == [(3, ["10.5", "20"]), (4, ["11.5", "30"])]
    assert [line for line, _ in table.above] == [1, 2]


@pytest.mark.parametrize(
    ("row", "cells"),
    [
        ("x,2456000.25", ["x", "2456000.25"]),
        ("12,6000.25", ["12", "6000.25"]),
        ("X b,12,2456000.25", ["X b", "12", "2456000.25"]),
        ("2456000,25,12.3", ["2456000,25,12.3"]),
        ('"2456000.25",x', ["2456000.25", "x"]),
        ('0,"2,456,000.25"', ["0", "2,456,000.25"]),
        ("2027-01-05 14:25,x", ["2027-01-05 14:25", "x"]),
        ("x,2027-01-05 14:25", ["x", "2027-01-05 14:25"]),
        ("2456000,25 0,001", ["2456000,25", "0,001"]),
        ("2,456,000.25 0.001", ["2,456,000.25", "0.001"]),
        ("2027-01-05T14:25:10,5 x", ["2027-01-05T14:25:10,5", "x"]),
        ("2456000.25 Smith,2010", ["2456000.25", "Smith,2010"]),
        ("2456000,25 V,12.3", ["2456000,25", "V,12.3"]),
        ("2456000.25 Smith,2027-01-05", ["2456000.25", "Smith,2027-01-05"]),
        ("2456000.25 22:15,clear", ["2456000.25", "22:15,clear"]),
        ("2027-01-05 V,12.3", ["2027-01-05", "V,12.3"]),
        ("2456000,25", ["2456000,25"]),
        ("2,456,000.25", ["2,456,000.25"]),
        ("2027-01-05T14:25:10,5", ["2027-01-05T14:25:10,5"]),
    ],
)
def test_with_no_header_a_comma_ends_a_cell_only_where_it_can_be_nothing_else(row, cells):
    assert split(f"{row}\n{row}\n").rows[0] == (1, cells)


@pytest.mark.parametrize(
    ("above", "lines"),
    [
        ("0,２４５９０００．５", [1, 2, 3]),
        ("0,about 2459000.5", [1, 2, 3]),
        ("0, ~2459000.5\n1, ~2459004.0", [1, 2, 3, 4]),
        ("0,2459OOO.5", [1, 2, 3]),
        ("0,on 2020-05-30", [1, 2, 3]),
        ("0,1", [2, 3]),
        ("5,in 2020-2021", [2, 3]),
        ("4,transits", [2, 3]),
        ("2020,", [2, 3]),
        ("Since,about 2459000.5", [2, 3]),
        ("2,nights,from 2459000.5", [2, 3]),
    ],
)
def test_with_no_header_a_damaged_first_row_is_not_taken_for_a_title(above, lines):
    table = split(f"{above}\n10, 2459035.7\n25, 2459088.5\n")
    assert [line for line, _ in table.rows] == lines


def test_a_comma_that_may_mark_thousands_or_divide_columns_is_asked_about():
    with pytest.raises(tp.InputError, match=r"line 2: the comma in '1,134\.05' may divide two columns"):
        split("# Kepler\n1,134.05\n2,136.59\n")


def test_a_title_over_one_column_shows_that_its_commas_mark_thousands():
    assert split("BKJD\n1,134.05\n1,136.59\n").rows[-1] == (3, ["1,136.59"])


def test_one_semicolon_does_not_make_a_delimiter():
    assert split("10.5 a;b\n11.5 c\n12.5 d\n").rows[0] == (1, ["10.5", "a;b"])


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("# name,time,error\ntime,error\n1.5,2\n", 2),  # a real header beats a comment
        ("# time,error\n1.5,2\n", 1),
        ("time,error\nname,time,error\nA,1.5,2\n", 2),
        ("time,error\n# time,error\n1.5,2\n", 1),
        ("The time and its error are here\ntime error\n1.5 2\n", 2),
        ("Title: name time error\ntime error\n1.5 2\n", 2),
        ("1.500,2\n" * 5 + "time,error\n1.5,2\n", 6),
        ("# 1.500\n" * 900 + "time,error\n1.5,2\n", 901),
    ],
    ids=range(8),
)
def test_which_line_is_the_header(text, line):
    assert split(text).header_line == line


def test_a_header_after_six_rows_of_numbers_is_not_looked_for():
    assert split("1.500,2\n" * 6 + "time,error\n").header == []


def test_aligned_columns_may_hold_spaces_or_nothing():
    table = split("name        time   error\nHD 1 b      1.5    2\nXO-2 b             3.5\n")
    assert table.rows == [(2, ["HD 1 b", "1.5", "2"]), (3, ["XO-2 b", "", "3.5"])]
    assert fixed_width.column_starts("# a   b", ["  1   2", "  3   4"]) == [0, 6]
    assert fixed_width.column_starts("a b", ["123", "456"]) is None
    assert fixed_width.column_starts("a   b", ["1   2"]) is None
    assert fixed_width.column_starts("a   b", ["1   2", "3\t  4"]) is None


def test_units_that_cannot_be_matched_are_not_guessed():
    with pytest.warns(tp.TransitplanWarning, match="line 2: these units cannot be matched"):
        assert split("name time error\n(d) (min)\nA\t1.5 2\n").header == ["name", "time", "error"]


def test_a_quoted_cell_may_span_lines_but_must_end():
    assert split('name,time\n"A\n# b",1.5\nC,2.5\n').rows == [(2, ["A\n# b", "1.5"]), (4, ["C", "2.5"])]
    with pytest.raises(tp.InputError, match=r"line 2: .*never closed"):
        split('name,time\n"A,1,2,3\nB,1,2,3\nC,1,2,3')
    with pytest.raises(tp.InputError, match=r"line 2: .*limit of 100,000"):
        split("name,time\n" + "x" * 100_001)


@pytest.mark.parametrize(
    ("column", "read"),
    [
        (["0,5", "1,234", "1.234,5", "a,b"], ["0.5", "1.234", "1234.5", "a,b"]),
        (["0,5", "1.234"], ["0.5", "1,234"]),  # which is then refused, as it may be thousands
        (["0,5", "0,25", "0.5", "1.234"], ["0.5", "0.25", "0.5", "1.234"]),
        (["0,5", "1,2,Cam,x", "3, h"], ["0.5", "1,2,Cam,x", "3, h"]),
        (["0,5", "0.5", "1,234"], ["0,5", "0.5", "1,234"]),
    ],
)
def test_a_column_shows_whether_its_commas_are_decimal(column, read):
    assert list(map(Table("t", ["x"], [(1, [cell]) for cell in column]).cell_reader([0]), column)) == read


def test_latex():
    text = "\n".join([
        r"\begin{tabular}{lcc} % a & b",
        r"\multicolumn{2}{c}{Name} & $\sigma$ \\",
        r"\hline",
        r"A\_b\tablenotemark{a} & $1.5^{+0.2}_{-0.1}$ &",
        r"  $2\times10^{-4}$ \\",
        r"C & \nodata & 3 $\pm$ 1 \\",
    ])  # fmt: skip
    assert latex.grid_of(text) == [
        (2, ["Name", "", "σ"]),
        (4, ["A_b", "1.5 +0.2 -0.1", "2e-4"]),
        (6, ["C", "", "3 ± 1"]),
    ]
    assert latex.is_latex("a & b \\\\\nc & d \\\\\n")
    assert not latex.is_latex("a & b \\\\\nc, d\n")


def layout_of(header, *rows):
    table = Table("t", header, [(i, row.split(",")) for i, row in enumerate(rows, 2)])
    stems = {"time": ["tmid", "t", "jd"], "ra": ["ra"]}
    return Layout(table, recognized(header, stems, ["time", "time_error", "ra"]))


@pytest.mark.parametrize(
    ("header", "row", "columns"),
    [
        (["t", "tmid", "err"], "1,2,3", {"time": [1], "time_error": [2]}),
        (["BJD", "x", "err"], "1,2,3", {"time": [0]}),
        (["t", "t"], "1.0000001,1", {"time": [0]}),
        (["t (HJD)", "t (BJD_TDB)"], "1,2", {"time": [1]}),
        (["ra (deg)", "ra (h)"], "15,1", {"ra": [0]}),
        (["t", "t err1", "t err2", "t err (min)"], "1,2,3,4", {"time": [0], "time_error": [1, 2]}),
    ],
)
def test_which_of_several_columns_is_read(header, row, columns):
    layout = layout_of(header, row)
    layout.settle_rivals()
    assert layout.columns == columns


@pytest.mark.parametrize(
    ("header", "row", "advice"),
    [
        (["x", "t", "t"], "0,1,1.0000015", "time=2"),
        (["t", "t"], "1.0000015,1", "time=1"),
        (["t", "t", "t"], "1,1,2", "time=1"),
        (["ra", "ra"], "1,2", "ra=1"),
        (["t", "t"], "a,b", "time=1"),
        (["t (BJD_TDB)", "t (BJD_TDB)"], "1,2", "time=1"),
        (["t", "t err", "t err", "t err"], "1,2,3,4", "time_error=2"),
    ],
)
def test_columns_that_cannot_be_told_apart_are_refused(header, row, advice):
    key, number = advice.split("=")
    with pytest.raises(tp.InputError, match=f"line 1: .*both hold the .*columns={{'{key}': '{number}'}},"):
        layout_of(header, row).settle_rivals()


def test_the_users_choice_of_columns():
    layout = layout_of(["t", "ra", "mine (d)", "other"], "1,2,3,4")
    layout.choose({"time": "Mine", "ra": "none", "time_error": "4"}, ["time", "time_error", "ra"])
    assert layout.columns == {"time": [2], "time_error": [3]}
    with pytest.raises(tp.InputError, match=r"(?s)unknown quantity 'tim'.*no column 'othr'.*'other'"):
        layout.choose({"tim": "t", "ra": "othr"}, ["time", "ra"])


def test_units_of_columns():
    kinds = {"time": "time", "ra": "angle"}
    assert layout_of(["t (min)", "ra (hours)"], "1,2").units(kinds, {}) == {"time": "min", "ra": "h"}
    assert layout_of(["t (min)", "ra"], "1,2").units(kinds, {"time": "Days"}) == {"time": "days"}
    assert layout_of(["t", "ra"], "1,2").units(kinds, {"ra": "Degrees"}) == {"ra": "deg"}
    assert layout_of(["t"], "1").units({"time": "duration"}, {"time": " Phase "}) == {"time": "phase"}
    for header, given, words in [
        ("t (deg)", {}, "not one that we know"),
        ("t", {"time": "deg"}, "no unit of the time"),
        ("t", {"x": "d"}, "takes no unit"),
    ]:
        with pytest.raises(tp.InputError, match=words):
            layout_of([header], "1").units(kinds, given)


def workbook(*sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, state, rows in sheets:
        sheet = book.create_sheet(title)
        sheet.sheet_state = state
        for row in rows:
            sheet.append([cell[0] if isinstance(cell, tuple) else cell for cell in row])
            for cell, given in zip(sheet[sheet.max_row], row, strict=False):
                if isinstance(given, tuple):
                    cell.number_format = given[1]
    book.save(content)
    return open_table(content.getvalue(), "t.xlsx", known)


def test_a_spreadsheets_cells_are_as_they_were_typed():
    cells = {
        "06:30:32.790000": datetime.time(6, 30, 32, 790_000),
        "29:40:20.500000": datetime.timedelta(hours=29, minutes=40, seconds=20.5),
        "-05:42:00.000000": -datetime.timedelta(hours=5, minutes=42),
        "00:42:00.000000": datetime.timedelta(minutes=42),
        "2027-03-14": datetime.datetime(2027, 3, 14),
        "1.4%": (0.014, "0.0%"),
        "101.10": (101.1, "0.00"),
        "1.2345": (1.2345, "0.00"),
        "unknown": ("unknown", "0.00"),
        "True": True,
    }
    table = workbook(("One", "visible", [["name", "time"], list(cells.values()), ["x"]]))
    assert table.rows == [(2, list(cells)), (3, ["x"] + [""] * 9)]
    assert table.header == ["name", "time"] + [""] * 8


def test_the_visible_sheet_with_most_known_columns_is_read():
    full, rows = [["name", "time", "error"], ["A", 1, 2]], [["name", "time"], ["B", 1]]
    with pytest.warns(tp.TransitplanWarning, match="only the sheet 'Good' was read, not 'Few', 'Hid'$"):
        workbook(
            ("Few", "visible", rows), ("Hid", "hidden", full), ("Notes", "visible", [["x"]]), ("Good", "visible", full)
        )


def test_a_journals_table_takes_the_time_system_from_its_description():
    rule = "-" * 80
    text = f"""Title: Times
{"=" * 80}
Byte-by-byte Description of file: t.txt
{rule}
   Bytes Format Units   Label  Explanations
{rule}
   1-  6 F6.1   d       Tc     Mid-time, BJD_TDB-2450000
   8- 10 F3.1   d     e_Tc     Error of the BJD
  12- 12 I1     ---     N      Number
{rule}
9000.5 0.1 1
9002.5 0.2 2
"""
    table = open_table(text.encode(), "t.mrt", known)
    assert table.header == ["Tc (BJD_TDB-2450000)", "e_Tc (d)", "N"]
    assert table.rows == [(11, ["9000.5", "0.1", "1"]), (12, ["9002.5", "0.2", "2"])]
    assert table.header_line == 10
    assert table.above[0] == (1, ["Title: Times"])
    assert table.above[-1] == (10, [rule])


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"\xd0\xcf\x11\xe0", "old Excel"),
        (b"PK\x03\x04x", "as xlsx"),
        (b"SIMPLE  =", "as fits"),
        (b"<VOTABLE", "as votable"),
    ],
)
def test_damaged_files(data, words):
    with pytest.raises(tp.InputError, match=words):
        open_table(data, "t", known)


def test_astropys_columns_say_their_units_and_time_systems():
    table = from_columns(
        {
            "place": SkyCoord([15], [-30], unit="deg"),
            "a": Time([2459000.5], format="jd", scale="tdb"),
            "b": Time([2459000.5], format="jd"),
            "hjd": Time([2459000.5], format="jd"),
            "span": TimeDelta([12] * u.h),
            "depth": [0.014] * u.one,
            "ratio": [0.1] * u.one,
            "ha": [2] * u.hourangle,
            "loose": [datetime.timedelta(hours=6)],
            "words": [("x", b"y")],
            "day": [datetime.date(2027, 3, 14)],
        },
        "t",
    )
    assert dict(zip(table.header, table.rows[0][1], strict=True)) == {
        "ra (deg)": "15.0", "dec (deg)": "-30.0", "a (BJD_TDB)": "2459000.5", "b (JD)": "2459000.5", "hjd": "2459000.5",
        "span (d)": "0.5", "depth (ppt)": "14.0", "ratio": "0.1", "ha (h)": "2.0", "loose (d)": "0.25", "words": "x; y",
        "day": "2027-03-14",
    }  # fmt: skip


def test_loose_quantities_take_the_unit_of_the_first():
    table = from_columns({"span": [None, 2 * u.h, 30 * u.min]}, "t")
    assert table.header == ["span (h)"]
    assert table.rows == [(1, [""]), (2, ["2.0"]), (3, ["0.5"])]
    for columns, words in [
        ({"a": [2 * u.h, 3]}, "not all of one kind"),
        ({"a": [1], "b": [1, 2]}, "differ in length"),
        ({"a": [{}]}, "keys of its own"),
    ]:
        with pytest.raises(tp.InputError, match=words):
            from_columns(columns, "t")


def test_every_kind_of_table_gives_the_same_rows():
    rows = [{"name": "A", "time": 1.5}, {"name": "B", "time": 2.5}]
    table, frame = QTable(rows), pd.DataFrame(rows)
    columns = {"name": ("A", "B"), "time": np.array([1.5, 2.5])}
    for given in (
        rows,
        table,
        [table],
        list(table),
        table.as_array(),
        frame,
        frame.set_index("name"),
        [frame.iloc[0], frame.iloc[1]],
        columns,
    ):
        [found] = with_tables(given)
        assert found.header == ["name", "time"]
        assert found.rows == [(1, ["A", "1.5"]), (2, ["B", "2.5"])]
    assert with_tables(rows[0])[0].rows == [(1, ["A", "1.5"])]
    assert with_tables("a.csv") == ["a.csv"]
    assert with_tables(None) == []


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_is_read_with_no_warning(encoding, recwarn):
    assert decode("name,σ\r\nA b,1\rC d,2\x1a".encode(encoding), "t") == "name,σ\nA b,1\nC d,2"
    assert not recwarn


def test_a_guessed_code_page_is_shown():
    with pytest.warns(tp.TransitplanWarning, match="line 2: .*Windows-1252: 'defghijklMüller 12345678901234'"):
        decode("name\nabcdefghijklMüller 1234567890123456\n".encode("cp1252"), "t")
    assert decode("é\n".encode() + "ü\n".encode("cp1252"), "t") == "é\nü\n"


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"a\nb\nc\x07", "line 3: .*0x07"),
        (codecs.BOM_UTF8 + b"a\nbcde\xff", "line 2: .*UTF-8"),
        (codecs.BOM_UTF8 + b"\nname\n\xc5ngstr", "line 3: .*UTF-8"),
        (b"\na\x07\nb\x01", "line 2: .*0x07"),
    ],
)
def test_what_is_no_text(data, words):
    with pytest.raises(tp.InputError, match=words):
        decode(data, "t")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('a: 1\nb: "x\nc: 2\nd: 3\n', "line 2: not valid YAML.*Check the indentation"),
        ("a: 1\nb: 2\n c: 3\n", "line 3: not valid YAML"),
        ("a: 1\nb:\n\t- 2\nc: 3\n", "line 3: .*not tabs"),
        ("a: 1\nb: \x7f\n", "line 2: a character"),
        ("a: 1\n? [b]\n: 2\n", "a key that is a list"),
        ("a: 1\nb: *c\n", r"line 2: \*c names no anchor"),
        ("a: 1\n---\nb: 2\n", "line 3: a second document"),
    ],
)
def test_mistakes_in_yaml_have_their_lines(text, words):
    with pytest.raises(tp.InputError, match=words):
        documents.parse(text, "t.yaml")


def test_yaml_keeps_texts_as_they_were_typed():
    root = documents.parse("---\n---\na: &x 6:30\nb: null\nc: 'null'\nd: *x\ne:\u00a0NO\n", "t.yaml")
    assert [(value.value, value.line) for _, value in root.pairs()] == [
        ("6:30", 3),
        (None, 4),
        ("null", 5),
        ("6:30", 6),
        ("NO", 7),
    ]
    assert documents.parse('// note\n{"a": "\\ud83c\\udf19"}', "t.json").get("a").value == "🌙"


def test_of_equal_sheets_the_first_is_read():
    sheets = [(title, "visible", [["name", "time"], [title, 1]]) for title in ("A", "B")]
    assert workbook(*sheets).rows[0][1][0] == "A"


@pytest.mark.parametrize("error", ["#REF!", "#N/A", "#DIV/0!", "#NAME?"])
def test_a_row_that_starts_with_a_spreadsheets_error_is_no_comment(write, error):
    text = f"notes,name,ra,dec,epoch,period\n{error},A b,10,20,2459000.25,3.5\n# old,B b,10,20,2459000.25,4.5\n"
    assert [target.name for target in tp.read_targets(write("t.csv", text))] == ["A b"]


def test_a_formula_is_not_read_as_a_cells_text():
    assert workbook(("One", "visible", [["name", "time"], ["A", "=1+2"]])).rows == [(2, ["A", ""])]


def test_a_workbook_is_refused_at_the_row_that_has_too_many_cells(monkeypatch):
    """The end of a row counts as a cell, so that empty rows count too."""
    sheet = ("One", "visible", [["name", "time"], ["A", 1], ["B", 2]])
    monkeypatch.setattr(binary_tables, "_MOST_CELLS", 9)
    assert len(workbook(sheet).rows) == 2
    monkeypatch.setattr(binary_tables, "_MOST_CELLS", 8)
    with pytest.raises(tp.InputError, match="line 3: more than the limit of 8 cells"):
        workbook(sheet)


def test_a_workbook_that_unpacks_to_too_much_is_refused():
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("sheet.xml", "")
        archive.getinfo("sheet.xml").file_size = 256 * 2**20 + 1
    with pytest.raises(tp.InputError, match="unpacks to more than the limit of 256 MB"):
        open_table(content.getvalue(), "t.xlsx", known)


def test_the_header_of_an_ecsv_has_the_limits_of_yaml():
    text = f"# %ECSV 1.0\n# ---\n# meta: {'[' * 40}{']' * 40}\nname\nA\n"
    with pytest.raises(tp.InputError, match="line 3: nested deeper"):
        open_table(text.encode(), "t.ecsv", known)


@pytest.mark.parametrize("text", ["<name>,time\nA,1.5\n", "# from a <VOTABLE>\nname,time\nA,1.5\n"])
def test_a_text_with_angle_brackets_need_not_be_a_votable(text):
    assert open_table(text.encode(), "t", known) == text


def test_a_votables_columns_go_by_their_names_and_not_their_ids():
    text = """<VOTABLE version="1.4"><RESOURCE><TABLE><FIELD ID="col1" name="time" datatype="double"/>
    <DATA><TABLEDATA><TR><TD>1.5</TD></TR></TABLEDATA></DATA></TABLE></RESOURCE></VOTABLE>"""
    assert open_table(text.encode(), "t.xml", known).header == ["time"]


def test_the_line_of_a_guessed_code_page_counts_an_empty_first_line():
    with pytest.warns(tp.TransitplanWarning, match="line 2: not UTF-8"):
        decode("\nMüller\n".encode("cp1252"), "t")


def test_only_the_first_four_of_many_rival_columns_are_named():
    with pytest.raises(tp.InputError, match="the columns 't', 't', 't', 't' and 2 more both hold"):
        layout_of(["t"] * 6, "1,2,3,4,5,6").settle_rivals()


def test_a_row_may_hold_a_list_among_its_single_values():
    [table] = with_tables({"name": "A b", "aliases": ["B b", "C b"]})
    assert table.rows == [(1, ["A b", "B b; C b"])]


def test_a_column_of_spans_may_have_empty_cells():
    table = from_columns({"span": [None, datetime.timedelta(hours=6)]}, "t")
    assert table.header == ["span (d)"]
    assert table.rows == [(1, [""]), (2, ["0.25"])]


def test_a_file_of_just_the_greatest_size_is_read_whole(monkeypatch, write):
    monkeypatch.setattr("transitplan.parsing.text.MOST_BYTES", 5)
    assert read_bytes(write("t.csv", "12345")) == b"12345"
    with pytest.raises(tp.InputError, match="larger than the limit"):
        read_bytes(write("t.csv", "123456"))


def test_the_fence_around_text_from_markdown_is_dropped_and_its_lines_are_kept():
    assert decode(b"```csv\nname,time\n```", "t") == "\nname,time\n"
