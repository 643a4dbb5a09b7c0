"""The rarer turns of splitting a table, reading its dates and telling its encoding."""

import datetime
import gc
import io

import numpy as np
import openpyxl
import pytest

import transitplan as tp
from transitplan.errors import Kind
from transitplan.parsing import dates, documents, fixed_width, values
from transitplan.parsing.binary_tables import open_table
from transitplan.parsing.encodings import encoding_of
from transitplan.parsing.layout import Layout
from transitplan.parsing.objects import from_columns
from transitplan.parsing.record import Record, summed_up
from transitplan.parsing.tables import Table, from_grid, from_objects, from_text
from transitplan.parsing.tree import fields


def known(cells):
    return sum(cell.split(" (")[0] in ("name", "time", "error") for cell in cells)


def split(text):
    return from_text(text, "t.txt", known)


@pytest.mark.parametrize(
    ("texts", "expected"),
    [(["13.01.2027"], True), (["1/13/2027"], False), (["12.12.2027"], None), (["13/1/2027", "1/13/2027"], None)],
)
def test_a_number_above_twelve_is_the_day(texts, expected):
    assert dates.is_day_first(texts) is expected


@pytest.mark.parametrize(
    ("text", "day_first", "expected"),
    [
        ("13.1.2027", None, "2027-01-13"),
        ("1/13/2027", None, "2027-01-13"),
        ("3.3.2027", None, "2027-03-03"),
        ("12.1.2027", True, "2027-01-12"),
        ("12.1.2027", False, "2027-12-01"),
    ],
)
def test_a_date_that_ends_in_its_year(text, day_first, expected):
    assert dates.with_years_first(text, day_first) == expected


def test_a_date_that_may_be_either_is_refused_with_both():
    with pytest.raises(tp.InputError, match=r"'12\.1\.2027', either .* Write 2027-01-12 or 2027-12-01"):
        dates.with_years_first("from 12.1.2027")


@pytest.mark.parametrize(("text", "first", "last"), [("04:30-02", (4, 30), (2, 0)), ("13-02", (13, 0), (2, 0))])
def test_a_start_before_five_or_after_noon_is_plain(text, first, last):
    assert dates.hours_of_night(text) == (datetime.time(*first), datetime.time(*last))


@pytest.mark.parametrize(
    ("text", "words"), [("05-02", "before noon"), ("22:00-24:01", "not a time"), ("0am-3am", "not a time")]
)
def test_hours_just_past_their_limits(text, words):
    with pytest.raises(tp.InputError, match=words):
        dates.hours_of_night(text)


def test_columns_that_spaces_divide_among_those_that_tabs_do():
    table = split("name   time\terror\ttime (x)\nHD 1 b 2459000.5\t2\t3\nXO-2   2459001.5\t4\t5\nNone\t6\t7\n")
    assert table.header == ["name", "time", "error", "time (x)"]
    assert [cells for _, cells in table.rows] == [
        ["HD 1 b", "2459000.5", "2", "3"],
        ["XO-2", "2459001.5", "4", "5"],
        ["None", "", "6", "7"],
    ]


def test_a_wide_gap_in_a_header_divides_no_name():
    table = split("star   name,time,error\nHD 1,2459000.5,2\nHD 2459001.5,2459001.5,4\n")
    assert table.header == ["star   name", "time", "error"]
    assert table.rows[0] == (2, ["HD 1", "2459000.5", "2"])


def test_an_aligned_header_may_have_names_of_several_words():
    assert split("time  error  seen by\n1.5   2      me\n").header == ["time", "error", "seen by"]


def test_a_header_of_mostly_unknown_words_needs_a_column_for_each():
    assert split("time error a b c\n1.5 2 3 4 5\n").header == ["time", "error", "a", "b", "c"]
    assert split("time error a b\n1.5 2 3 4 5\n").header == []
    assert split("time error a\n1.5 2 3 4 5\n").header == ["time", "error", "a"]


def test_a_commented_header_is_not_beaten_by_a_row_of_data():
    assert split("# name,time,error\ntime,error,1.5\n").header_line == 1


def test_units_may_stand_in_a_comment_under_the_header():
    table = split("# mine\ntime,error\n# BJD,min\n1.5,2\n")
    assert table.header == ["time (BJD)", "error (min)"]
    assert table.rows == [(4, ["1.5", "2"])]


def test_a_cell_of_several_lines_may_hold_two_commas_on_each():
    assert len(split('time,name\n1.5,"a,b,c\nd,e,f\ng"\n').rows) == 1
    assert len(split('time,name\n1.5,"a,b,c,d\ne,f,g,h"\n').rows) == 1
    with pytest.raises(tp.InputError, match="never closed"):
        split('time,name\n1.5,"a,b,c\nd,e,f\ng,h"\n')


def test_a_grids_titles_and_comments_are_no_rows():
    grid = [(1, ["Mine"]), (3, ["time", "error"]), (4, ["1.5", "2"]), (5, ["# dusk", "x"]), (6, []), (7, ["2.5", "3"])]
    table = from_grid(grid, "t", known)
    assert table.header_line == 3
    assert table.above == [(1, ["Mine"])]
    assert table.rows == [(4, ["1.5", "2"]), (7, ["2.5", "3"])]


def test_words_alone_are_all_rows():
    assert split("a\nb\n").rows == [(1, ["a"]), (2, ["b"])]


def test_a_column_with_no_header_is_named_by_its_number():
    table = Table("t", ["time", ""], [(5, ["1", "2", "3"])])
    assert [table.label(index) for index in range(3)] == ["'time'", "column 2", "column 3"]


def test_a_table_with_no_header_is_refused_at_its_first_row():
    layout = Layout(Table("t", [], [(5, ["1"]), (6, ["2"])]))
    assert layout.refusal("no", "Yes.").problems[0].line == 5


def test_aligned_columns_are_at_least_two():
    assert fixed_width.column_starts("a", ["1   2", "3   4"]) is None
    assert fixed_width.column_starts("a   b", ["1   2 3", "3   4 5"]) == [0, 4]


@pytest.mark.parametrize(("n_different", "are_copies"), [(1, True), (2, False)])
def test_two_columns_are_copies_if_over_nine_rows_in_ten_agree(n_different, are_copies):
    rows = [(i, ["1", "2" if i < n_different else "1"]) for i in range(19)]
    layout = Layout(Table("t", ["t", "t"], [*rows, (20, ["1"]), (21, ["1", "x"])]), {"time": [0, 1]})
    if are_copies:
        layout.settle_rivals()
        assert layout.columns == {"time": [0]}
    else:
        with pytest.raises(tp.InputError, match="both hold the time"):
            layout.settle_rivals()


def test_a_duration_may_be_in_percent():
    layout = Layout(Table("t", ["width (percent)"], []), {"duration": [0]})
    assert layout.units({"duration": "duration"}, {}) == {"duration": "%"}


@pytest.mark.parametrize(("n_wrong", "n_rows", "n_said"), [(3, 9, 3), (4, 9, 1), (2, 2, 1), (1, 1, 1)])
def test_a_fault_of_four_rows_or_of_all_is_said_once(n_wrong, n_rows, n_said):
    records = [Record({}, "t", line) for line in range(n_wrong, 0, -1)]
    for record in records:
        record.refuse("period", "wrong", "Mend it.", Kind.MISSING)
    problems = summed_up(records, n_rows)
    assert len(problems) == n_said
    assert [problem.line for problem in problems] == sorted(problem.line for problem in problems)
    assert ("likewise" in problems[0].cause) == (n_said < n_wrong)


def test_a_value_may_have_200_characters():
    assert values.tidy("1" * 200) == "1" * 200
    with pytest.raises(tp.InputError, match="too long"):
        values.tidy("1" * 201)


def test_full_width_signs_are_plain_ones():
    assert values.tidy("！－１．５～") == "!-1.5~"
    assert values.tidy("ｽﾊﾞﾙ") == "ｽﾊﾞﾙ"


def test_of_two_errors_the_larger_is_taken():
    assert values.largest(["0.3", "1e-2"]) == "0.3"
    assert values.largest(["0.3", "x"]) == "0.3 / x"


def test_yaml_may_nest_32_deep():
    assert documents.parse("[" * 32 + "]" * 32, "t").size == 32
    with pytest.raises(tp.InputError, match="line 2: nested deeper"):
        documents.parse("\n" + "[" * 33 + "]" * 33, "t")


def test_an_alias_counts_as_all_the_values_that_it_stands_for():
    root = documents.parse("- x\n- &a [1, 2]\n- [*a, *a, &b y, *b]\n", "t")
    assert root.items[2].size == 1 + 3 + 3 + 1 + 1
    assert root.items[2].items[0].is_flow


def test_parsing_leaves_the_collector_running():
    documents.parse("a: 1", "t")
    assert gc.isenabled()


def test_a_scalar_keeps_its_place_only_if_that_is_asked_for():
    assert documents.parse("a: 12", "t", marked=True).get("a").end.column == 5
    assert not hasattr(documents.parse("a: 12", "t").get("a"), "end")


def test_own_keys_beat_merged_ones_and_the_first_merge_wins():
    root = documents.parse("<<: [{a: 1, b: 1}, {b: 2, c: 2}]\na: 0\n", "t")
    assert {key: node.value for key, node in fields(root, "abc", [], "t").items()} == {"a": "0", "b": "1", "c": "2"}


def test_objects_are_rows_with_their_single_values():
    table = from_objects(documents.parse('[{"a": 1, "b": [2]},\n{"c": null, "a": 3}]', "t").items, "t")
    assert table.header == ["a", "c"]
    assert table.rows == [(1, ["1", ""]), (2, ["3", ""])]
    with pytest.raises(tp.InputError, match="the key a is repeated"):
        from_objects(documents.parse('[{"a": 1, "a": 2}]', "t").items, "t")


def test_objects_may_have_2000_keys():
    objects = documents.parse(str([{f"k{i}": 1} for i in range(2001)]), "t").items
    with pytest.raises(tp.InputError, match="2,000 different keys"):
        from_objects(objects, "t")


def test_numpys_spans_keep_their_unit():
    table = from_columns({"span": np.array([6], dtype="m8[h]").astype("m8[ns]")}, "t")
    assert table.header == ["span (d)"]
    assert table.rows == [(1, ["0.25"])]


def test_a_spreadsheets_first_days_are_angles():
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["name", "time"])
    book.active.append([datetime.datetime(1900, 1, 1, 5, 40, 20), datetime.datetime(1901, 1, 1)])
    book.save(content)
    assert open_table(content.getvalue(), "t.xlsx", known).rows == [(2, ["29:40:20.000000", "1901-01-01"])]


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_utf_16_with_no_mark_shows_if_most_characters_are_ascii(encoding):
    assert encoding_of("abcσσ".encode(encoding)) == (b"", encoding)
    assert encoding_of(b"a\0bcdefg") == (b"", "utf-8")


def test_utf_16_with_no_mark_shows_in_the_header_whatever_follows():
    text = "name,ra,dec,epoch,period,notes," * 4 + "\n" + "διάβαση" * 100
    assert encoding_of(text.encode("utf-16-le")) == (b"", "utf-16-le")


def test_a_few_zero_bytes_do_not_make_utf_16():
    assert encoding_of(b"a\0b\0cdef") == (b"", "utf-8")


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("наблюдение транзита планеты около яркой звезды", "cp1251"),
        ("наблюдение транзита планеты около яркой звезды", "koi8_r"),
        ("παρατήρηση της διάβασης του πλανήτη από το αστεροσκοπείο", "cp1253"),
    ],
)
def test_the_code_page_that_makes_a_language_is_taken(text, encoding):
    assert encoding_of(text.encode(encoding)) == (b"", encoding)


def test_two_headers_over_one_column_are_not_aligned():
    assert fixed_width.column_starts("a b   c   d", ["123   4   5", "678   9   0"]) is None


def test_a_column_that_is_called_by_a_number_sign_is_one():
    assert fixed_width.column_starts("# a   #   b", ["  1   2   3", "  4   5   6"]) == [0, 6, 10]


@pytest.mark.parametrize(("n_comments", "header"), [(999, ["time", "error"]), (1000, [])])
def test_a_header_is_looked_for_in_the_first_thousand_lines(n_comments, header):
    assert from_grid([(1, ["#"])] * n_comments + [(2, ["time", "error"])], "t", known).header == header


@pytest.mark.parametrize(
    ("text", "line", "header"),
    [
        ("# time,error\n# time,error\n1.5,2\n", 1, ["time", "error"]),
        ("time,error\n1.5,2\ntime,error\n", 1, ["time", "error"]),
        ("# time,error,x\ntime,error,1.5\n", 2, ["time", "error", "1.5"]),
        ("time,error\nname time error\nA 1.5 2\n", 2, ["name", "time", "error"]),
        ("time,error,a name time error\n1.5,2,3\n", 1, ["time", "error", "a name time error"]),
        ("time,error, name time error\n1.5,2,3\n", 1, ["time", "error", "name time error"]),
        ("time,error,x;name;time;error\n", 1, ["time,error,x", "name", "time", "error"]),
    ],
    ids=range(7),
)
def test_which_of_two_headers_is_taken(text, line, header):
    table = split(text)
    assert table.header_line == line
    assert table.header == header


def test_the_words_for_no_value_are_no_cells_of_a_column():
    table = Table("t", ["a", "b"], [(1, ["x", " N/A"]), (2, ["x", " 1.5 "]), (3, ["x"]), (4, ["x", "--"])])
    assert table.filled_cells(1) == {1: "1.5"}


def test_a_quote_may_come_after_a_space():
    table = split('time, "error", "a, b"\n1.5, 2, "c, d"\n')
    assert table.header == ["time", "error", "a, b"]
    assert table.rows == [(2, ["1.5", "2", "c, d"])]


@pytest.mark.parametrize(("n_comments", "header"), [(4, ["time", "error", "a", "b", "c"]), (5, [])])
def test_the_numbers_that_vouch_for_a_header_are_within_five_lines_of_it(n_comments, header):
    assert split("time error a b c\n" + "#\n" * n_comments + "1.5 2 3 4 5\n").header == header


def test_a_sentence_with_a_number_is_no_header_however_it_lines_up():
    assert split("time  error  a  b  1.5\n1.5   2 3    4  5  6\n2.5   2 3    4  5  6\n").header == []


def test_a_sentence_with_single_spaces_is_no_aligned_header():
    assert split("time error a b c\n1.5  2 3   4 5 6\n2.5  2 3   4 5 6\n").header == []


@pytest.mark.parametrize("text", ["# BJD,min\ntime,error\n1.5,2\n", "time,error\n# mine\n# BJD,min\n1.5,2\n"])
def test_a_comment_that_is_not_right_under_the_header_gives_no_units(text):
    assert split(text).header == ["time", "error"]


def test_a_row_that_only_starts_as_the_header_does_is_kept():
    assert split("name,time\nname,1.5\n name , time\n").rows == [(2, ["name", "1.5"])]


def test_only_notes_keep_the_space_around_them():
    root = documents.parse('{name: " A b ", notes: "  indented\\n"}', "t")
    record = Record.from_nodes(fields(root, ["name", "notes"], [], "t"), "t", 1)
    assert record.texts == {"name": "A b", "notes": "  indented\n"}
