"""Each guess about a table of timings, just where it starts and stops being made."""

import json
import math
import warnings
from contextlib import nullcontext
from dataclasses import replace

import numpy as np
import pytest

import transitplan as tp
from transitplan.parsing.tables import Table
from transitplan.readers.reading import TimingReading
from transitplan.readers.timings import astroimagej, blocks, etd, hops
from transitplan.readers.timings.columns import columns_of, headed_columns, header_score
from transitplan.readers.timings.files import read_timings
from transitplan.readers.timings.folders import read_all_timings
from transitplan.readers.timings.groupings import alternates, tells_planets_apart
from transitplan.readers.timings.light_curves import refuse_a_light_curve
from transitplan.readers.timings.profiles import Profile
from transitplan.readers.timings.quoted_periods import quoted_period
from transitplan.readers.timings.typed import typed_timing
from transitplan.sky.clock import now_jd
from transitplan.sky.time_systems import SYSTEMS

MINUTE = 1 / 1440
T0, P = 2456000.3, 2.5
CYCLES = [0, 1, 3, 7, 12, 20]


def dates(cycles=CYCLES, period=P, scatter=1e-4, zero=0):
    return [f"{T0 - zero + period * n + scatter * (-1) ** i:.6f}" for i, n in enumerate(cycles)]


def table_of(header, *columns):
    rows = [(line, list(map(str, cells))) for line, cells in enumerate(zip(*columns, strict=True), 2)]
    return Table("t.csv", header.split(",") if header else [], rows)


def profiles(*columns):
    table = table_of("", *columns)
    return [Profile(table, index) for index in range(len(columns))]


def read(source, **columns):
    """Return the timings of the first system, and the warnings."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        systems = read_timings(source, TimingReading((), columns, {}, None, None))
    return systems[0].timings, [str(one.message) for one in caught]


ERRORS = ["0.001"] * 6


@pytest.mark.parametrize(
    ("header", "columns", "expected"),
    [
        ("", [dates(), ERRORS, ["0.0012"] * 6], {"time": [0], "error": [1, 2]}),
        ("", [dates(zero=2450000), [2450000] * 6, ERRORS], {"time": [0], "error": [2]}),
        ("", [dates(), ERRORS, dates(scatter=0), ["0.002"] * 6], {"time": [0], "error": [1]}),
        ("", [dates(scatter=0), ["0.002"] * 6, dates(), ERRORS], {"time": [2], "error": [3]}),
        ("", [CYCLES, [2 * n for n in CYCLES], dates()], {"time": [2], "cycle": [1]}),
        ("", [CYCLES[:2], dates()[:2]], {"time": [1], "cycle": [0]}),
        ("", [dates(), [1, 2, 2, 1, 1, 2]], {"time": [0], "kind": [1]}),
        ("", [dates(), ["HJD_UTC"] * 6, ["BJD_TDB"] * 6], {"time": [0], "time_system": [1], "source": [2]}),
        ("", [["HD"] * 6, [189733] * 6, ["b"] * 6, dates()], {"time": [3], "name": [0, 1, 2]}),
        ("", [["RT"] * 6, ["And"] * 3 + ["Per", "Cas", "Cas"], dates()], {"time": [2], "name": [0, 1]}),
        ("", [["RT"] * 6, ["And"] * 3 + ["Per", "Cas", "Lyr"], dates()], {"time": [2], "name": [0]}),
        ("time,x", [dates()[:2], CYCLES[:2]], {"time": [0]}),
        ("time,x", [dates()[:3], CYCLES[:3]], {"time": [0], "cycle": [1]}),
        ("time,n,x", [dates()[:4], [1, 2, 3, 4], CYCLES[:4]], {"time": [0], "cycle": [1]}),
        ("time,n,x", [dates()[:5], [1, 2, 3, 4, 5], CYCLES[:5]], {"time": [0], "cycle": [2]}),
        ("time,x", [dates(), ERRORS], {"time": [0], "error": [1]}),
        ("time,depth", [dates(), ERRORS], {"time": [0]}),
        ("time,x,y", [dates(), ["a"] * 6, ERRORS], {"time": [0]}),
        ("time,x,+,-,upper", [dates(), ["a"] * 6, ERRORS, ERRORS, ERRORS], {"time": [0], "error": [2, 3]}),
        ("time,x,stime", [dates(), ["a"] * 6, ERRORS], {"time": [0], "error": [2]}),
        ("time,x,xtime", [dates(), ["a"] * 6, ERRORS], {"time": [0]}),
        ("time,x", [dates(scatter=0), dates()], {"time": [1]}),
        ("time,x", [dates(scatter=0), dates(zero=-0.9)], {"time": [1]}),
        ("time,x", [dates(scatter=0), dates(zero=1.1)], {"time": [0]}),
        ("time,my type", [dates(), [1, 2, 2, 1, 1, 1]], {"time": [0], "kind": [1]}),
        ("time,x", [dates(), [1, 2, 2, 1, 1, 1]], {"time": [0]}),
        ("time,x", [dates(), [1, 2, 2, 2, 1, 1]], {"time": [0], "kind": [1]}),
        ("time,x", [dates(), ["p"] * 6], {"time": [0]}),
        ("time,x", [dates(), "pspssp"], {"time": [0], "kind": [1]}),
        ("time,type", [dates(), ["CCD"] * 6], {"time": [0]}),
        ("time,n,my type", [dates(), CYCLES, [1, 2, 2, 1, 1, 1]], {"time": [0], "cycle": [1]}),
        ("time,x", [dates(zero=2455999), dates()], {"time": [0]}),
        ("time,x", [["a"] * 6, dates()], {"time": [1]}),
        ("tn,x", [CYCLES, dates(zero=2450000)], {"time": [1], "cycle": [0]}),
        ("tn,x", [["a"] * 6, dates(zero=2450000)], {"time": [1]}),
        ("tn,oc", [dates(zero=2450000), ERRORS], {"time": [0], "oc": [1]}),
        ("time,oc", [dates(scatter=0), [0.001, -0.001] * 3], {"time": [0]}),
        ("time,x", [[f"{T0} ± 0.001", *dates()[1:]], ERRORS], {"time": [0]}),
        ("", [["Demo-1"] * 6, ["b"] * 5 + ["TESS"], dates()], {"time": [2], "name": [0]}),
        ("", [["RT"] * 6, ["And"] * 5 + ["Kepler"], dates()], {"time": [2], "name": [0]}),
        ("", [["RT"] * 2, ["And", "Per"], dates()[:2]], {"time": [2], "name": [0]}),
        ("name,time,x", ["AAAAAB", dates(), CYCLES], {"name": [0], "time": [1], "cycle": [2]}),
    ],
)
def test_which_column_is_taken_for_what(header, columns, expected):
    assert columns_of(table_of(header, *columns), {}).layout.columns == expected


def test_rival_errors_are_refused_with_the_one_after_the_times():
    with pytest.raises(tp.InputError, match=r"may each be the errors.*'error': '3'"):
        columns_of(table_of("", ERRORS, dates(), ["0.002"] * 6), {})


@pytest.mark.parametrize(
    ("times", "residual", "is_added"),
    [
        (dates(period=2.5123457, scatter=0), 4e-6, True),
        (dates(period=2.5123457, scatter=0), 2e-6, False),  # the O−C is only rounding
        (dates(period=2.5123457, scatter=2e-6), 1e-3, False),
        (dates(period=2.5123457, scatter=0)[:4], 1e-3, True),
        (dates(period=2.5123457, scatter=0)[:3], 1e-3, False),
        ([f"{T0 + P * n + 1e-5 * n**2:.6f}" for n in CYCLES], 1e-3, False),
        ([f"{T0 + P * n - 3e-6 * (n == 7):.6f}" for n in CYCLES], 1e-3, False),
        ([time[:-1] for time in dates(scatter=0)], 1e-3, True),
        ([time[:-2] for time in dates(scatter=0)], 1e-3, False),
    ],
)
def test_an_o_minus_c_is_added_to_times_that_lie_on_a_line(times, residual, is_added):
    size = len(times)
    table = table_of("cycle,time,o-c", CYCLES[:size], times, [f"{residual * (-1) ** i:.7f}" for i in range(size)])
    assert ("oc" in columns_of(table, {}).layout.columns) == is_added


@pytest.mark.parametrize(
    ("header", "errors"),
    [
        ("time,oc,oc_err", [2]),
        ("time,time_err,oc,oc_err", [1]),
        ("t,t_err,tmid,tmid_err", [3]),
        ("time,depth_err", None),
    ],
)
def test_which_error_is_the_times(header, errors):
    assert headed_columns(header.split(",")).get("error") == errors


def test_a_header_is_scored_by_known_and_chosen_words():
    assert header_score(["cycle", "time", "mine", "2"], {"error": "Mine", "name": "2"}) == 3
    assert header_score(["cycle", "time", "1.5"], {}) == 0


def planets(*sizes, ratio=1.5):
    """Return the profiles of letters, times and cycles, with each period so many times the one before."""
    letters = [f"p{i}" for i, size in enumerate(sizes) for _ in range(size)]
    cycles = [40 * n for size in sizes for n in range(size)]
    times = [time for i, size in enumerate(sizes) for time in dates(range(0, 40 * size, 40), P * ratio**i)]
    return profiles(letters, times, cycles)


@pytest.mark.parametrize(
    ("columns", "are_planets"),
    [
        (planets(3, 3), True),
        (planets(3, 2), False),
        (planets(3, 3, 2), True),
        (planets(3, 3, 2, 2), False),
        (planets(*[3] * 12, ratio=1.1), True),
        (planets(*[3] * 13, ratio=1.1), False),
        (planets(5, 5, ratio=1.011), True),
        (planets(5, 5, ratio=1.009), False),
        (profiles("bbbcccddd", dates([0, 9, 20] * 2) + dates([0, 9, 20], 4.1), [0, 9, 20] * 3), False),
        (profiles("b" * 6 + "c" * 6, dates() + dates(period=3.71), [*CYCLES, *CYCLES[:5], ""]), False),
        (profiles("b" * 6 + "c" * 6, dates() + dates(period=3.71), [*CYCLES, 0, 1, 3, 9, 12, 20]), False),
    ],
)
def test_when_a_column_parts_planets(columns, are_planets):
    assert tells_planets_apart(*columns) == are_planets


def test_planets_are_told_apart_with_no_cycles():
    assert tells_planets_apart(*profiles("b" * 6 + "c" * 6, dates() + dates(period=3.71)), None)


@pytest.mark.parametrize(
    ("digits", "cycles", "expected"),
    [
        ("122211", CYCLES, True),
        ("211122", [1, 2, 4, 8, 13, 21], True),
        ("212211", [1, 0, 3, 7, 12, 20], True),
        ("112212", [0, 2, 3, 5, 6, 9], True),
        ("122212", CYCLES, False),
        ("12221", CYCLES[:5], False),
        ("122213", CYCLES, False),
        ("122211", [0, 2, 5, 9, 16, 19], False),
    ],
)
def test_digits_that_follow_odd_and_even_minima(digits, cycles, expected):
    assert alternates(*profiles(digits, dates(cycles))) == expected


@pytest.mark.parametrize(
    ("n_uneven", "gap", "is_refused"), [(9, 1.24, True), (7, 1.26, True), (8, 1.26, False), (8, 0.74, False)]
)
def test_most_gaps_of_a_light_curve_are_within_a_quarter_of_its_cadence(n_uneven, gap, is_refused):
    times = T0 + 2 * MINUTE * np.cumsum([0, *[gap] * n_uneven, *[1] * (20 - n_uneven)])
    if is_refused:
        with pytest.raises(tp.InputError, match=r"line 2: .*a row every 2 min"):
            refuse_a_light_curve(table_of("", times))
    else:
        assert refuse_a_light_curve(table_of("", times)) is None


@pytest.mark.parametrize(
    ("scatter_minutes", "size", "units"),
    [
        (1, 6, ["min"]),
        (1 / 60, 6, ["s"]),
        (0.18, 6, ["s"]),
        (0.21, 6, ["min"]),
        (11, 6, ["min"]),
        (13, 6, None),
        (1, 4, None),
    ],
)
def test_errors_with_no_unit_are_held_against_the_scatter(scatter_minutes, size, units):
    """The scatter may be from a fifth of the errors to twelve times them. Otherwise every unit is offered."""
    cycles = np.array(CYCLES[:size])
    late = (-1.0) ** np.arange(size)
    late -= np.polyval(np.polyfit(cycles, late, 1), cycles)
    times = T0 + P * cycles + late / late.std() * scatter_minutes * MINUTE
    with pytest.raises(tp.InputError) as refusal:
        read(table_of("cycle,time,error", cycles, times, ["1.0"] * size))
    offered = [unit for unit in ("min", "s", "d") if f"'{unit}'" in str(refusal.value)]
    assert offered == (units or ["min", "s", "d"])


@pytest.mark.parametrize(("size", "is_refused"), [("0.09", False), ("0.11", True)])
def test_errors_with_no_unit_are_days_up_to_a_tenth(size, is_refused):
    table = table_of("cycle,BJD_TDB,error", CYCLES, dates(), [size] * 6)
    if is_refused:
        with pytest.raises(tp.InputError, match="long for days"):
            read(table)
    else:
        assert read(table)[0][0].error == 0.09


@pytest.mark.parametrize(("size", "n_read"), [("0.49", 6), ("0.51", 5)])
def test_one_error_of_over_half_a_day_is_in_another_unit(size, n_read):
    assert len(read(table_of("cycle,BJD_TDB,error", CYCLES, dates(), [size, *ERRORS[1:]]))[0]) == n_read


@pytest.mark.parametrize(("header", "days"), [("T_min,T_min_err", 0.01), ("T_min,T_min_err (min)", 0.01 * MINUTE)])
def test_min_may_be_a_minimum_and_no_unit(header, days):
    assert read(table_of(header, dates(), ["0.01"] * 6))[0][0].error == pytest.approx(days)


@pytest.mark.parametrize("cell", ["+0.003/-0.002", "+0.002 -0.003", "-3e-3/+2e-3"])
def test_both_errors_may_share_a_cell(cell):
    assert read(table_of("BJD_TDB,error", dates(), [cell] * 6))[0][0].error == 0.003


@pytest.mark.parametrize(("cycle", "n_read"), [("20.5", 6), ("20.25", 5), ("1.1e9", 5), ("-1.1e9", 5)])
def test_a_cycle_is_whole_or_a_half(cycle, n_read):
    timings, _ = read(table_of("cycle,BJD_TDB,error", [*CYCLES[:5], cycle], dates(), ERRORS), cycle="cycle")
    assert [one.is_secondary for one in timings] == [False] * 5 + [True] * (n_read - 5)


def test_a_zero_in_a_column_of_its_own_is_added():
    timings, said = read(table_of("BJD_TDB,x,error", dates(zero=2450000), [2450000] * 6, ERRORS))
    assert timings[0].system.zero == 2450000
    assert "times counted from 2450000, as a column says" in said[0]


def test_a_file_with_no_rows_is_refused_at_its_first_line(write):
    with pytest.raises(tp.InputError, match="line 1: the file has no timings"):
        read(write("t.csv", "time,error\n"))


@pytest.mark.parametrize("time", ["2012-03-13T19:12:00+01:00", "2012-03-13T18:12Z"])
def test_a_calendar_time_with_its_zone_is_utc(time):
    [timing], _ = read(table_of("time,error", [time], ["0.001"]))
    assert timing.time == pytest.approx(2456000.2583333, abs=1e-7, rel=0)
    assert timing.system.name == "JD_UTC"


def test_blocks_with_no_titles_are_named_by_their_columns():
    table = blocks.unfolded(table_of("n,t,,n,t", "12", "34", ["", ""], ["5", ""], ["6", "-"]), "")
    assert table.rows == [
        (2, ["1", "3", "", "columns 1 to 3"]),
        (3, ["2", "4", "", "columns 1 to 3"]),
        (2, ["5", "6", "", "columns 4 to 6"]),
    ]


@pytest.mark.parametrize(
    ("chosen", "cells"), [("1", ["1", "2"]), ("2", ["1", "2"]), ("3", ["", "", "3", "4"]), ("4", ["", "", "3", "4"])]
)
def test_a_column_that_is_chosen_by_number_picks_its_block(chosen, cells):
    assert blocks.unfolded(table_of("n,t,n,t,", *"12345"), chosen).rows == [(2, cells)]


@pytest.mark.parametrize(("n_of_etd", "is_etd"), [(2, False), (3, True)])
def test_most_rows_must_be_like_etds(n_of_etd, is_etd):
    row = "1;56000.3;0.001;5;0.002;120;3;14;1;R;2;Me".split(";")  # noqa: SIM905
    table = Table("t", [], [(line, row if line < n_of_etd else ["x"]) for line in range(4)])
    assert bool(etd.labelled(table).header) == is_etd


def test_a_list_of_etd_with_no_header_is_refused_at_its_first_row():
    row = "1;56000.3;0.001;5;0.002;120;3;14;1;R;2;Me".split(";")  # noqa: SIM905
    assert etd.labelled(Table("t", [], [(4, row), (5, row)])).header_line == 4


def saved_fit(*rows):
    usual = ["Tc Fitted 2456000.3", "(Rp/R*)^2 Calc 0.01", "tau (d) Calc 0.02", "t14 (d) Calc 0.125"]
    return "\n".join(["Fit Results for Data Set 1", *usual, "Degrees of freedom Stat 100", *rows])


@pytest.mark.parametrize(
    "rows",
    [
        ["RMS (normalized) Stat 0,004"],
        ["RMS (raw) Stat 2", "Baseline Flux (raw) Fitted 500"],
        [f"RMS (mmag) Stat {2500 * 0.004 / math.log(10):.4f}"],
    ],
)
def test_each_scatter_of_astroimagej_gives_the_same_error(rows):
    """It is twice (σ / δ) √(τ / 2Γ), with 100 points in the 3 h of the transit and 2 h more."""
    minutes = 2 * 0.4 * math.sqrt(0.02 / (2 * 100 / (5 / 24))) * 1440
    [(line, cells)] = astroimagej.as_table(saved_fit(*rows), "f", estimate_error=True).rows
    assert line == 2
    assert cells[1] == f"{minutes:.1f} min"


@pytest.mark.parametrize(
    ("text", "words"),
    [(saved_fit("RMS (normalized) Stat 0"), "line 2: .*none can be estimated"), ("Fit", "line 1: .*has no Tc")],
)
def test_what_astroimagej_leaves_out_is_refused(text, words):
    with pytest.raises(tp.InputError, match=words):
        astroimagej.as_table(text, "f", estimate_error=True)


def test_hops_needs_a_mid_time_and_both_of_its_errors():
    [record] = hops.from_results("#\nmid_time fit 2456000.3 -0.002 +0.001 -9\nn fit", "f").records
    assert record.line == 2
    assert record.texts["error"] == "0.002"
    assert "error" not in hops.from_results("mid_time fit 2456000.3", "f").records[0].texts
    with pytest.raises(tp.InputError, match=r"line 1: .*no mid_time"):
        hops.from_results("rp fit 0.1", "f")


@pytest.mark.parametrize(
    ("head", "period"),
    [
        ("Orbital Period (days) Fixed 3,5", 3.5),
        ("Orbital Period (days) Fixed 3.0", None),  # as it is until the user sets it
        ("#PRIORS=Period=3.0 +/- 0.1", 3.0),
        ("HJDmid = 2456000.3, Per = 0", None),
    ],
)
def test_the_period_at_a_files_head(head, period):
    assert quoted_period(head.encode()) == period


@pytest.mark.parametrize(("again", "n_read"), [("2456000.300004", 1), ("2456000.30001", 2)])
def test_exoplanet_watch_lists_one_timing_twice_if_five_decimals_agree(write, again, n_read):
    lists = {"tcs": ["2456000.3"], "tcs_err": ["0.001"], "nea_tmids": [again], "nea_tmids_err": ["0.002"]}
    assert len(read(write("t.json", json.dumps({"name": "A b", "ephemeris": lists})))[0]) == n_read


def test_a_quantity_that_the_user_ruled_out_is_not_guessed():
    assert columns_of(table_of("time,x", dates(), ERRORS), {"error": "none"}).layout.columns == {"time": [0]}


def test_full_dates_count_from_no_zero():
    assert columns_of(table_of("time", dates()), {}).zero == 0


def test_a_known_header_is_read_however_far_to_the_right():
    table = table_of("x," * 70 + "time", *[[""] * 6] * 70, dates())
    assert columns_of(table, {}).layout.columns == {"time": [70]}


def test_four_rival_columns_of_times_are_offered():
    with pytest.raises(tp.InputError, match=r"column 4 and 1 more may each be .*\{'time': '4'\}\.$"):
        columns_of(table_of("", *[dates()] * 5), {})


def test_of_rival_errors_before_the_times_the_first_is_offered():
    with pytest.raises(tp.InputError, match=r"may each be the errors.*'error': '1'"):
        columns_of(table_of("", ERRORS, ["0.05"] * 6, dates()), {})


def test_predicted_times_that_the_user_chose_get_their_o_minus_c():
    table = table_of("tcalc,oc", dates(), ERRORS)
    assert columns_of(table, {"time": "tcalc"}).layout.columns["oc"] == [1]


@pytest.mark.parametrize(
    ("above", "quantity", "first"),
    [
        ("A b,,A c,", "name", "A b"),
        ("1,,2,", "name", "1"),
        ("I,,II,", "kind", "I"),
        ("A b,,A b,", "block", "columns 1 to 2"),
        ("Times,of minima,,", "block", "columns 1 to 2"),
        ("Times,of minima,by us,", "block", "columns 1 to 2"),
    ],
)
def test_blocks_have_titles_if_each_has_one_of_its_own(above, quantity, first):
    table = blocks.unfolded(replace(table_of("n,t,n,t", *"1234"), above=[(1, above.split(","))]), "")
    assert table.header[-1] == quantity
    assert table.rows[0] == (2, ["1", "2", first])


def test_among_named_rows_one_with_no_name_is_skipped():
    _, said = read(table_of("name,BJD_TDB,error (d)", [*"AAAAA", ""], dates(), ERRORS))
    assert "line 7: no name" in said[0]


def test_an_error_that_is_wrong_is_not_also_missing():
    with pytest.raises(tp.InputError) as refusal:
        read(table_of("BJD_TDB,error (d)", dates()[:1], ["soon"]))
    assert len(refusal.value.problems) == 1


def test_five_skipped_rows_are_named_unasked():
    rows = [*dates(range(7)), *"xxx", *dates()[:3]], ["0.001"] * 10 + ["-1"] * 3
    _, said = read(table_of("BJD_TDB,error (d)", *rows))
    assert sum(one.startswith("skipped: ") for one in said) == 5


@pytest.fixture
def folder(write, tmp_path):
    """Return a function that fills a folder with copies of a text, and names the files that are read from it."""

    def call(names, text="BJD_TDB,error (d)\n2456000.3,0.001"):
        for name in names:
            (tmp_path / name).parent.mkdir(exist_ok=True)
            write(name, text)
        return [system.name for [system] in read_all_timings([tmp_path], TimingReading((), {}, {}, None, None))]

    return call


@pytest.mark.parametrize(
    ("names", "found"),
    [
        (["night/a.csv", ".cache/b.csv", "night/.c.csv"], ["a"]),
        (["night/global_results.txt"], ["global_results"]),
        (["a.csv", "night/AAVSO_b.txt", "night/c.csv", "other/d.csv"], ["a", "AAVSO_b", "d"]),
    ],
    ids=["hidden", "HOPS", "EXOTIC"],
)
def test_which_files_of_a_folder_are_read(folder, names, found):
    assert folder(names) == found


def test_a_folder_with_no_timings_says_what_is_wrong_with_three_files(folder):
    with pytest.raises(tp.InputError, match="the folder holds no timings") as refusal:
        folder([f"{name}.txt" for name in "abcd"], "Cloudy.")
    assert [problem.file[-5:] for problem in refusal.value.problems[1:]] == ["a.txt", "b.txt", "c.txt"]


@pytest.mark.parametrize(("n_before", "is_refused"), [(19, True), (20, False)])
def test_a_light_curves_dates_are_among_its_first_twenty_columns(n_before, is_refused):
    table = table_of("", *[["x"] * 12] * n_before, T0 + 2 * MINUTE * np.arange(12))
    with pytest.raises(tp.InputError, match="a light curve") if is_refused else nullcontext():
        refuse_a_light_curve(table)


def test_exotics_mid_time_is_found_among_its_other_parameters(write):
    parameters = {"Depth": "1.2 +/- 0.1", "Mid-Transit Time (Tmid)": "2456000.3 +/- 0.002 BJD_TDB"}
    [timing], _ = read(write("t.json", json.dumps({"FINAL PLANETARY PARAMETERS": parameters})))
    assert timing.time == 2456000.3
    assert timing.error == 0.002


def test_exoplanet_watchs_blanks_are_no_values(write):
    lists = {"tcs": ["2456000.3"], "tcs_err": ["0.001"], "epochs": ["nan"]}
    [timing], _ = read(write("t.json", json.dumps({"name": "A b", "ephemeris": lists})))
    assert timing.cycle is None


def test_exoplanet_watchs_lists_of_unequal_length_are_named(write):
    lists = {"tcs": ["2456000.3", "2456002.8"], "tcs_err": ["0.001"]}
    with pytest.raises(tp.InputError, match="A b: 2 values in tcs, but 1 in tcs_err"):
        read(write("t.json", json.dumps({"name": "A b", "ephemeris": lists})))


def test_the_last_title_may_be_the_header_and_those_above_it_give_the_time_system():
    above = [(1, ["From us"]), (2, ["in HJD_UTC"]), (3, ["Zeit", "Breite"])]
    [timing], [said] = read(Table("t", [], [(4, ["2456000.3", "0.001"])], above=above))
    assert timing.system.name == "HJD_UTC"
    assert "time from 'Zeit'" in said


@pytest.mark.parametrize(
    ("cells", "source"), [(["Smith", "2020"], "Smith 2020"), (["12", "Smith"], None), (["1e5", "7"], None)]
)
def test_one_cell_too_many_is_rejoined_only_to_words(cells, source):
    table = table_of("source,BJD_TDB,error (d)", ["x"] * 6, dates(), ERRORS)
    table.rows[5][1][:1] = cells
    timings, _ = read(table)
    assert [one.source for one in timings[5:]] == ([source] if source else [])


@pytest.mark.parametrize(
    ("header", "cell", "asked"),
    [("time,x", "", "BJD_TDB"), ("BJD_TDB,x", "", None), ("time,time_system", "BJD_TDB", None)],
)
def test_nothing_is_assumed_where_the_time_system_is_given(recwarn, header, cell, asked):
    table = table_of(f"{header},error (d)", dates(), [cell] * 6, ERRORS)
    read_timings(table, TimingReading((), {}, {}, asked and SYSTEMS[asked], None))
    assert not recwarn


def test_a_headers_zero_wins_over_a_columns():
    timings, _ = read(table_of("BJD_TDB-2450000,x,error", dates(zero=2450000), [2457000] * 6, ERRORS))
    assert timings[0].system.zero == 2450000


def test_an_o_minus_c_that_is_long_for_days_needs_its_unit_whatever_its_sign():
    with pytest.raises(tp.InputError, match="'oc' has no unit, and its values are long for days"):
        read(table_of("tcalc,oc,error", dates(scatter=0), ["-3.5"] * 6, ["0.001"] * 6))


@pytest.mark.parametrize(("hours_ahead", "is_taken"), [(23, True), (25, False)])
def test_a_typed_time_may_be_a_day_ahead_of_the_clock(hours_ahead, is_taken):
    with nullcontext() if is_taken else pytest.raises(tp.InputError, match="is in the future"):
        typed_timing(f"{now_jd() + hours_ahead / 24:.5f}", 0.001, None)


def test_a_typed_clock_time_is_a_full_date_to_eight_decimals():
    timing = typed_timing("2012-03-13T18:12:00", 0.001, SYSTEMS["BTJD"])
    assert timing.time == 2456000.25833333
    assert timing.system.name == "BJD_TDB"


def test_of_two_columns_of_kinds_the_one_that_is_headed_so_is_taken():
    assert columns_of(table_of("time,x,type", dates(), "pspssp", "ppspsp"), {}).layout.columns["kind"] == [2]


@pytest.mark.parametrize(
    ("header", "kinds", "is_guessed"), [("type", "pspssp", False), ("x", "pspssp", True), ("type", "121221", True)]
)
def test_kinds_are_a_guess_unless_both_the_header_and_the_words_say_so(header, kinds, is_guessed):
    assert ("kind" in columns_of(table_of(f"time,{header}", dates(), kinds), {}).guessed) == is_guessed


def test_of_three_columns_of_dates_the_measured_one_has_the_times():
    table = table_of("", dates(scatter=0), dates(scatter=0, zero=0.01), dates())
    assert columns_of(table, {}).layout.columns["time"] == [2]


@pytest.mark.parametrize(("chosen", "score"), [("Mine", 2), ("2", 1)])
def test_a_column_that_is_chosen_by_its_number_is_no_sign_of_a_header(chosen, score):
    assert header_score(["time", "mine", "2"], {"error": chosen}) == score


def test_a_files_time_may_be_a_day_ahead_of_the_clock():
    now = round(now_jd(), 3)
    timings, _ = read(table_of("BJD_TDB,error (d)", [now - 9, now + 0.9], [0.001] * 2))
    assert len(timings) == 2
    with pytest.raises(tp.InputError, match=r"line 4: .* is in the future"):
        read(table_of("BJD_TDB,error (d)", [now - 9, now - 5, now + 1.1], [0.001] * 3))
