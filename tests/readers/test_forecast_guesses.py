"""Each guess about a published forecast, just where it starts and stops being made."""

import re
import warnings

import numpy as np
import pytest

import transitplan as tp
from transitplan.errors import collected_warnings
from transitplan.readers.forecasts import series
from transitplan.readers.forecasts.models import advice, models_of
from transitplan.readers.forecasts.planet import with_forecast
from transitplan.readers.forecasts.table import read_table
from transitplan.sky.time_systems import SYSTEMS
from transitplan.stars.observations import Timing

EPOCH, PERIOD = 2456000.25, 12.3456
CYCLES = np.arange(8)
TIMES = (EPOCH + PERIOD * CYCLES + 0.02 * np.sin(CYCLES)).round(6)


def text_of(header, *columns):
    rows = zip(*np.broadcast_arrays(*columns), strict=True)
    return "\n".join([header, *(",".join(map(str, row)) for row in rows)]) + "\n"


@pytest.fixture
def read(write, monkeypatch):
    """Return a function that reads some columns for a target, into its forecast and the warnings."""
    monkeypatch.setattr(series, "now_jd", lambda: 2461041.5)  # the start of 2026

    def call(header, *columns, epoch=EPOCH, period=PERIOD, name="Demo h", **fields):
        path = write("table.csv", text_of(header, *columns))
        target = tp.Target(name, 100, 30, tp.Ephemeris(epoch, period), forecast=path.name, **fields)
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            published = with_forecast(target, path.parent).published
        return published, " ".join(str(one.message) for one in caught)

    return call


@pytest.mark.parametrize(
    ("lower", "upper", "n_sigma"),
    [
        ("p0.135", "p99.865", 3),
        ("p0.15", "p99.85", 3),
        ("p2.3", "p97.7", 2),
        ("q025", "q975", 2),
        ("p5", "p95", 1.6),
        ("q0.1", "q0.9", 1.3),
        ("p15.87", "p84.13", 1),
        ("p15.9", "p84.1", 1),
        ("p25", "p75", 0.7),
    ],
)
def test_a_pair_of_percentiles_is_so_many_sigma(read, lower, upper, n_sigma):
    published, _ = read(f"median,{lower},{upper}", TIMES, TIMES - 0.01, TIMES + 0.02)
    assert published.errors == pytest.approx(0.02 / n_sigma)


@pytest.mark.parametrize(
    ("level", "n_sigma"), [(68, 1), (68.3, 1), (90, 1.6), (95, 2), (95.4, 2), (99, 2.6), (99.7, 3)]
)
def test_an_interval_is_so_many_sigma(read, level, n_sigma):
    assert read(f"time,err {level} (d)", TIMES, 0.03)[0].errors == pytest.approx(0.03 / n_sigma)


def test_of_several_levels_the_one_nearest_to_one_sigma_counts(read):
    assert read("time,err 3sigma (d),err 2sigma (d)", TIMES, 0.09, 0.02)[0].errors == pytest.approx(0.01)


@pytest.mark.parametrize(("least", "greatest", "unit"), [(0.11, 0.9, "d"), (0.09, 1.1, "min")])
def test_errors_with_no_unit_must_plainly_be_days(read, least, greatest, unit):
    assert read("time,error", TIMES, np.linspace(0.09, 0.99, 8))[0].errors[-1] == 0.99
    with pytest.raises(tp.InputError, match=f"from {least} to {greatest}.*`forecast_error_unit: {unit}`"):
        read("time,error", TIMES, np.linspace(least, greatest, 8))


def test_a_row_with_no_error_is_named(read):
    published, said = read("BJD_TDB,error (d)", TIMES, ["0.01", "0.01", "0", "", *["0.01"] * 4])
    assert np.isnan(published.errors).tolist() == [False, False, True, True] + [False] * 4
    assert "no error in 2 rows, from line 4" in said


def test_with_no_errors_the_next_column_is_suggested(read):
    _, said = read("n,BJD_TDB,x,y", CYCLES, TIMES, 3, 4)
    assert "(if 'x', 'y' holds them, say so as in `forecast_columns: {error: x}`)" in said


@pytest.mark.parametrize(("second", "is_a_side"), [(0.029, True), (-0.029, True), (0.031, False)])
def test_with_no_header_two_errors_within_a_factor_of_three_are_two_sides(write, second, is_a_side):
    [model] = models_of(read_table(write("t.csv", text_of("", TIMES, 0.01, second, 0.01 * (-1) ** CYCLES, 7))), {})
    assert [one.column.index for one in model.spreads] == [1, 2]
    assert model.is_in_doubt != is_a_side


@pytest.mark.parametrize(("first", "second", "index"), [(60.1, 1001.1, 1), (51.1, 49.1, 0), (1001.1, 999.1, 0)])
def test_dates_are_above_a_thousand_or_else_above_fifty(write, first, second, index):
    [model] = models_of(read_table(write("t.csv", text_of("", [first] * 3, second))), {})
    assert model.time.index == index


@pytest.mark.parametrize(("slip", "is_read"), [(0.105, True), (-0.105, True), (0.115, False)])
def test_a_transit_may_slip_by_a_tenth_of_a_cycle(read, slip, is_read):
    times = EPOCH + PERIOD * (CYCLES + slip * (CYCLES == 3))
    if is_read:
        assert read("BJD_TDB,error (d)", times, 0.01)[0].times == pytest.approx(times, rel=1e-13)
    else:
        with pytest.raises(tp.InputError, match=r"line 5: .*out of step"):
            read("BJD_TDB,error (d)", times, 0.01)


@pytest.mark.parametrize("row", [0, 1, 7])
def test_a_stray_row_is_named_wherever_it_is(read, row):
    with pytest.raises(tp.InputError, match=f"line {row + 2}: .*out of step"):
        read("BJD_TDB,error (d)", TIMES + 4 * (row == CYCLES), 0.01)


@pytest.mark.parametrize(("ratio", "is_read"), [(1.009, True), (1.029, True), (1.031, False), (0.969, False)])
def test_a_tables_period_may_be_three_hundredths_off(read, ratio, is_read):
    times = EPOCH + ratio * PERIOD * CYCLES
    if is_read:
        assert len(read("BJD_TDB,error (d)", times, 0.01)[0].times) == 8
    else:
        with pytest.raises(tp.InputError, match="no times that suit"):
            read("BJD_TDB,error (d)", times, 0.01)


@pytest.mark.parametrize(("phase", "is_said"), [(0.09, False), (0.11, True), (-0.11, True)])
def test_a_table_of_every_transit_may_be_out_of_phase_with_a_warning(read, phase, is_said):
    _, said = read("BJD_TDB,error (d)", TIMES + phase * PERIOD, 0.01)
    assert ("far from the ephemeris's" in said) == is_said


def test_out_of_phase_the_period_must_be_right_to_a_hundredth(read):
    assert len(read("BJD_TDB,error (d)", EPOCH + 4 + 1.009 * PERIOD * CYCLES, 0.01)[0].times) == 8
    with pytest.raises(tp.InputError, match="no times that suit"):
        read("BJD_TDB,error (d)", EPOCH + 4 + 1.011 * PERIOD * CYCLES, 0.01)


@pytest.mark.parametrize("zero", [2450000, 2457000, 2454900, 2454833, 2455000, 2400000, 2400000.5, 2460000])
def test_each_usual_zero_is_found(read, zero):
    times = 2460500.25 + 9.19 * CYCLES
    published, _ = read("time,error (d)", (times - zero).round(5), 0.01, epoch=times[0], period=9.19)
    assert published.times == pytest.approx(times, abs=1e-4, rel=0)


@pytest.mark.parametrize(("phase", "fits"), [(0.029, True), (0.031, False)])
def test_a_zero_fits_to_three_hundredths_of_a_cycle(read, phase, fits):
    times = 2459000.25 + 122.9 * (CYCLES + phase)
    asked = {"epoch": 2459000.25, "period": 122.9}
    if fits:
        assert read("time,error (d)", times - 2450000, 0.01, **asked)[0].times[0] == pytest.approx(times[0], abs=1e-4)
    else:
        with pytest.raises(tp.InputError, match="zero"):
            read("time,error (d)", times - 2450000, 0.01, **asked)


@pytest.mark.parametrize(("first", "is_likely"), [(-15, True), (-16, False), (19, True), (20, False)])
def test_likely_dates_end_within_three_years_before_the_epoch_or_start_by_next_year(read, first, is_likely):
    times = 2459000.25 + 122.9 * (CYCLES + first)
    asked = {"epoch": 2459000.25, "period": 122.9}
    if is_likely:
        assert read("time,error (d)", times - 2450000, 0.01, **asked)[0].times[0] == pytest.approx(times[0], abs=1e-4)
    else:
        with pytest.raises(tp.InputError, match="no usual zero fits"):
            read("time,error (d)", times - 2450000, 0.01, **asked)


@pytest.mark.parametrize(("size", "scatter", "is_a_line"), [(5, 7e-5, True), (5, 1e-4, False), (4, 0, False)])
def test_five_times_within_nine_seconds_of_a_line_are_a_linear_ephemeris(read, size, scatter, is_a_line):
    """The line lies a fifth of the way to the three that are late, so the others miss it by 1.2 times as much."""
    times = EPOCH + PERIOD * CYCLES[:size] + scatter * (-1) ** CYCLES[:size]
    published, _ = read("BJD_TDB,error (d),O-C (h)", times, 0.01, 2.4)
    assert published.times == pytest.approx(times + 0.1 * is_a_line, abs=1e-8, rel=0)


def test_a_linear_time_needs_its_o_minus_c(read):
    with pytest.raises(tp.InputError, match="line 4: no O-C"):
        read("linear BJD_TDB,error (d),O-C (h)", TIMES, 0.01, ["1", "1", "", "1", "", "1", "1", "1"])


def test_models_that_follow_each_other_in_the_file_are_named_by_their_lines(read):
    with pytest.raises(tp.InputError, match=r"'from line 2', 'from line 10'.*Keep only one"):
        read("BJD_TDB,error (d)", np.append(TIMES, TIMES + 0.1), 0.01)


@pytest.mark.parametrize(
    ("header", "asked", "words"),
    [
        ("BJD_TDB", "HJD_UTC", "the table says BJD_TDB, which wins"),
        ("BJD_TDB", "BJD_UTC", "the table says BJD_TDB, which wins"),
        ("JD", None, "JD taken as barycentric"),
        ("time", None, "times in BJD_TDB, as nothing says otherwise"),
    ],
)
def test_a_doubt_about_the_time_system_is_said(read, header, asked, words):
    assert words in read(f"{header},error (d)", TIMES, 0.01, forecast_time_system=asked)[1]


def test_a_time_system_that_agrees_is_no_doubt(read):
    assert read("BJD_TDB-2450000,error (d)", TIMES - 2450000, 0.01, forecast_time_system="BJD_TDB")[1] == ""


def test_rows_may_name_one_time_system(read):
    assert read("time,error (d),system", TIMES, 0.01, "BJD_TDB")[1] == ""
    with pytest.raises(tp.InputError, match="several time systems"):
        read("time,error (d),system", TIMES, 0.01, ["BJD_TDB", "HJD"] * 4)


def test_both_errors_may_share_a_cell(read):
    assert read("BJD_TDB,error (d)", TIMES, "+0.002/-0.003")[0].errors == pytest.approx(0.003)
    assert read("BJD_TDB,error (d)", TIMES, "+0.003/-0.002")[0].errors == pytest.approx(0.003)


def test_a_column_is_named_by_its_header_only_if_that_is_plain(write):
    table = read_table(write("t.csv", text_of("time,error (d),x,x", TIMES, 0.01, 1, 2)))
    assert [table.key_of(one) for one in table.columns] == ["time", "2", "3", "4"]
    assert table.column("Error").index == 1


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("time,error\n", "line 1: the file has no predicted times"),
        ("time,error\n1.5,2,3\n", "line 2: 3 cells under a header of 2"),
    ],
)
def test_what_is_no_table_of_times(write, text, words):
    with pytest.raises(tp.InputError, match=re.escape(words)):
        read_table(write("t.csv", text))


def test_calendar_times_must_say_that_they_are_utc(read):
    clock = ["2012-03-13 18:00", "2012-03-26 02:18", "2012-04-07 10:35"]
    published, said = read("time (UTC),error (d)", clock, 0.01)
    assert published.times[0] == pytest.approx(tp.to_bjd_tdb(EPOCH, "JD_UTC", 100, 30), abs=1e-8, rel=0)
    assert "times in UTC at the telescope" in said
    with pytest.raises(tp.InputError, match="in no stated time system"):
        read("time,error (d)", clock, 0.01)


def test_json_is_a_table_too(write):
    table = read_table(write("t.json", '[{"time": 1.5, "error": 0.1}, 7, {"time": 2.5}]'))
    assert [one.cells for one in table.columns] == [["1.5", "2.5"], ["0.1", ""]]


@pytest.mark.parametrize(
    ("header", "unit", "cell", "days"),
    [
        ("BJD_TDB", None, "{} ± 0.01", 0.01),
        ("BJD_TDB", "min", "{} ± 14.4", 0.01),
        ("BJD_TDB", "h", "{} ± 14.4 min", 0.01),
        ("# errors in hours\nBJD_TDB", None, "{} ± 0.24", 0.01),
        ("# errors in hours\nBJD_TDB", "min", "{} ± 14.4", 0.01),
    ],
)
def test_an_error_beside_its_time_has_its_own_unit_or_the_targets_or_a_comments(read, header, unit, cell, days):
    cells = [TIMES[0], *map(cell.format, TIMES[1:])]
    published, _ = read(f"{header},n", cells, CYCLES, forecast_error_unit=unit)
    assert published.errors[1:] == pytest.approx(days)


def test_comments_need_not_agree_on_a_unit_that_each_cell_has(read):
    cells = [f"{time} ± 14.4 min" for time in TIMES]
    assert read("# errors in hours\n# errors in s\nBJD_TDB,n", cells, CYCLES)[0].errors == pytest.approx(0.01)


def test_a_cell_with_a_unit_lends_it_to_no_other(read):
    with pytest.raises(tp.InputError, match="has no unit, and runs from 15 to 15"):
        read("BJD_TDB,error", TIMES, ["14.4 min", *["15.0"] * 7])


@pytest.mark.parametrize(("cells", "sizes"), [([-14.4] * 8, "14.4 to 14.4"), ([0, 1] + [14.4] * 6, "1 to 14.4")])
def test_errors_with_no_unit_are_judged_without_their_signs_and_zeros(read, cells, sizes):
    with pytest.raises(tp.InputError, match=f"has no unit, and runs from {sizes}"):
        read("BJD_TDB,error", TIMES, cells)


@pytest.mark.parametrize(
    ("header", "days"),
    [("mean_h,sd_h (h)", 0.002), ("mean_h,sd_h", 0.048), ("mean,sd_h", 0.002), ("mean,sd (%)", 0.048)],
)
def test_a_planets_letter_is_a_unit_only_in_brackets(read, header, days):
    assert read(header, TIMES, 0.048)[0].errors == pytest.approx(days)


def test_an_empty_column_of_errors_is_no_bound(read):
    _, said = read("BJD_TDB,x", TIMES, "", forecast_columns={"error": "x"})
    assert "no errors, so σ is unknown" in said
    assert "from the time" not in said


def test_of_rival_errors_the_last_is_suggested(read):
    with pytest.raises(tp.InputError, match=re.escape("`forecast_columns: {time: 1, error: 4}`")):
        read("", TIMES, 3.2, 0.4, 0.01)


@pytest.fixture
def table(write):
    return lambda header, *columns: read_table(write("t.csv", text_of(header, *columns)))


def spreads_of(table):
    """Return the headers of each model's errors, by the header of its times."""
    return {model.time.title: [one.column.title for one in model.spreads] for model in models_of(table, {})}


@pytest.mark.parametrize(
    ("header", "columns", "expected"),
    [
        ("err,time", [0.01, TIMES], {"time": ["err"]}),
        ("time,b,b_err", [TIMES, 0.31, 0.05], {"time": []}),
        ("time,duration,err", [TIMES, 3.1, 0.2], {"time": []}),
        ("time,duration,time_err", [TIMES, 3.1, 0.01], {"time": ["time_err"]}),
        ("time,depth_err", [TIMES, 0.01], {"time": []}),
        ("time,err", [TIMES, ""], {"time": []}),
        ("a,b,err", [TIMES, TIMES + 1, 0.01], {"a": [], "b": ["err"]}),
        ("err,a,b", [0.01, TIMES, TIMES + 1], {"a": ["err"], "b": []}),
        ("T1,Tc", [TIMES - 0.1, TIMES], {"T1": [], "Tc": []}),
        ("T1,T4", [TIMES + 0.1 * (-1) ** CYCLES, TIMES], {"T1": [], "T4": []}),
        ("Tc ± σ,n", [[TIMES[0], *(f"{time} ± 0.01" for time in TIMES[1:])], CYCLES], {"Tc ± σ": []}),
        ("run 50,run 950", [TIMES, TIMES + 0.1], {"run 50": [], "run 950": []}),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_whose_error_a_column_is(table, header, columns, expected):
    assert spreads_of(table(header, *columns)) == expected


@pytest.mark.parametrize(
    ("errors", "n_spreads", "is_in_doubt"),
    [([[1.0, 1.5] * 4], 1, False), ([3.0], 0, False), ([0.01, 0.011, 0.012], 3, True)],
)
def test_with_no_header_errors_have_some_fractions_and_two_sides_at_most(table, errors, n_spreads, is_in_doubt):
    [model] = models_of(table("", TIMES, *errors), {})
    assert len(model.spreads) == n_spreads
    assert model.is_in_doubt == is_in_doubt


@pytest.mark.parametrize(
    ("header", "columns", "keys"),
    [
        ("a,b", [TIMES, TIMES + 0.1], "{time: a}"),
        ("a,err,b,c", [TIMES, 0.01, TIMES + 0.1, TIMES + 0.2], "{time: a, error: err}"),
    ],
)
def test_only_three_models_with_no_errors_may_be_a_time_and_its_bounds(table, header, columns, keys):
    found = table(header, *columns)
    assert advice(found, models_of(found, {})) == f"`forecast_columns: {keys}`"


def test_six_models_are_named_and_the_others_counted(read):
    with pytest.raises(tp.InputError, match="in 'a', 'b', 'c', 'd', 'e', 'f' and 1 more"):
        read("a,b,c,d,e,f,g", *(TIMES + n / 100 for n in range(7)))


UNSUITED = EPOCH + 1.4 * PERIOD * CYCLES + 0.001


@pytest.mark.parametrize(
    ("second", "is_advised"),
    [(UNSUITED + 1, False), (UNSUITED - 2450000, True), (UNSUITED - 2450000 * (CYCLES == 0), True)],
)
def test_an_unusual_zero_is_suggested_only_if_some_dates_are_short(read, second, is_advised):
    with pytest.raises(tp.InputError, match="no times that suit") as refusal:
        read("a,b", UNSUITED, second)
    assert ("short of an unusual zero" in str(refusal.value)) == is_advised


TWO_MODELS = np.column_stack([TIMES, TIMES + 0.03]).ravel()


@pytest.mark.parametrize(("header", "labels"), [("planet", ["g", "h"]), ("x", ["HD 1 g", "HD 1 h"])])
def test_rows_are_picked_by_the_planets_last_letter_or_its_whole_name(read, header, labels):
    published, _ = read(f"{header},time,error (d)", labels * 8, TWO_MODELS, 0.01, name="HD 1 h")
    assert published.times.tolist() == (TIMES + 0.03).tolist()


@pytest.mark.parametrize(
    ("header", "cells", "words"),
    [
        ("koi", [620.01, 620.02], "in the rows '620.01', '620.02'"),
        ("x", [1.1, 1.2], "in the rows '1.1', '1.2'"),
        ("x", [0, 1], "in the rows '0', '1'"),
        ("x", [0.9, 1.2], "epochs are repeated"),
        ("err (min)", [5, 7], "epochs are repeated"),
    ],
)
def test_errors_and_small_fractions_are_no_labels_of_models(read, header, cells, words):
    with pytest.raises(tp.InputError, match=words):
        read(f"time,{header}", TWO_MODELS, cells * 8)


def test_of_two_columns_of_labels_the_one_that_differs_is_offered(read):
    times = np.append(TWO_MODELS, np.repeat(UNSUITED + 1, 2))
    with pytest.raises(tp.InputError, match=r"in the rows 'x', 'y'\. .*rows: .x."):
        read("planet,model,time", ["h"] * 16 + ["g"] * 16, ["x", "y"] * 16, times)


def test_a_year_is_no_label_that_hides_a_stray_row(read):
    with pytest.raises(tp.InputError, match=r"line 8: .*out of step"):
        read("year,time,error (d)", [2012] * 4 + [2013] * 4, TIMES + 4 * (CYCLES == 6), 0.01)


def test_planets_that_follow_each_other_differ_in_their_spacing(read):
    published, _ = read("x,time,error (d)", list("gghh"), [EPOCH - 20, EPOCH - 12.3, *TIMES[:2]], 0.01)
    assert published.times.tolist() == TIMES[:2].tolist()


def test_labels_that_mostly_have_one_row_divide_nothing(read):
    with pytest.raises(tp.InputError, match="no times that suit"):
        read("x,time,error (d)", list("ghfh"), [EPOCH - 20, TIMES[0], EPOCH + 5, TIMES[1]], 0.01)


def test_models_are_rivals_if_any_two_overlap(read):
    times = [*TIMES[:3], *TIMES[:3] + 0.03, *TIMES[4:7]]
    with pytest.raises(tp.InputError, match="in the rows 'x', 'y', 'z'"):
        read("model,time,error (d)", list("xxxyyyzzz"), times, 0.01)


def test_columns_that_share_one_transit_are_rivals(read):
    with pytest.raises(tp.InputError, match="several models suit this planet, in 'a', 'b'"):
        read("a,b", TIMES[:4], TIMES[3:7] - 0.01)


def test_two_rows_may_be_chosen_by_their_label(read):
    published, _ = read("model,time,error (d)", list("xyxy"), TWO_MODELS[:4], 0.01, forecast_columns={"rows": "x"})
    assert published.times.tolist() == TIMES[:2].tolist()


def test_a_block_starts_where_the_dates_go_back_however_short_the_period(read):
    times = EPOCH + 0.4 * CYCLES
    published, _ = read("time,error (d)", [*times, EPOCH + 0.1, EPOCH + 0.8], 0.01, period=0.4)
    assert published.times.tolist() == times.tolist()


def test_one_row_that_goes_back_is_no_block(read):
    with pytest.raises(tp.InputError, match=r"line 10: .*out of step"):
        read("time,error (d)", [*TIMES, EPOCH + 4], 0.01)


def test_epochs_are_called_repeated_only_if_all_else_is_in_step(read):
    with pytest.raises(tp.InputError, match="out of step"):
        read("time,error (d)", [*TIMES, TIMES[-1] + 0.03, TIMES[-1] + 4], 0.01)


def test_a_slip_may_grow_by_a_hundredth_for_each_cycle_of_a_gap(read):
    assert len(read("time,error (d)", [*TIMES, TIMES[-1] + 20.29 * PERIOD], 0.01)[0].times) == 9
    with pytest.raises(tp.InputError, match="out of step"):
        read("time,error (d)", [*TIMES, TIMES[-1] + 20.31 * PERIOD], 0.01)


def test_the_phase_is_judged_at_the_row_nearest_to_the_epoch(read):
    assert "far from" not in read("time,error (d)", EPOCH + 1.009 * PERIOD * np.arange(-20, 21), 0.01)[1]


def test_a_zero_that_was_found_is_in_phase(read):
    _, said = read("time,error (d)", 9000.25 + 122.9 * CYCLES, 0.01, epoch=2459000.25, period=122.9)
    assert "dates in BJD_TDB-2450000, which suits the ephemeris" in said
    assert "far from" not in said


def test_no_zero_may_start_a_table_before_the_first_known_transits(read):
    with pytest.raises(tp.InputError, match="zero"):
        read("time,error (d)", 49995.25 + PERIOD * CYCLES, 0.01, epoch=2449995.25)


def test_likely_dates_may_start_three_years_after_a_recent_epoch(read):
    asked = {"epoch": 2461000.25, "period": 122.9}
    assert len(read("time,error (d)", 11000.25 + 122.9 * (CYCLES + 8), 0.01, **asked)[0].times) == 8
    # The first is 1106.1 d after noon on 2025-11-20 and a quarter of a day, and the last is 860.3 d later.
    with pytest.raises(tp.InputError, match="2450000` for 2028-11-30 to 2031-04-10"):
        read("time,error (d)", 11000.25 + 122.9 * (CYCLES + 9), 0.01, **asked)


@pytest.mark.parametrize(
    ("header", "cell", "asked"), [("time", "a", "BJD_TDB"), ("time (BJD_TDB)", "a", None), ("time", "BJD_TDB", None)]
)
def test_calendar_times_may_be_in_any_time_system_that_is_stated(read, header, cell, asked):
    clock = ["2012-03-13 18:00", "2012-03-26 02:18"]
    published, _ = read(f"{header},x,error (d)", clock, cell, 0.01, forecast_time_system=asked)
    assert published.times[0] == EPOCH


@pytest.mark.parametrize(("asked", "is_overruled"), [("BJD_TDB-2450000", False), ("BJD_TDB-2455000", True)])
def test_a_tables_zero_wins_over_another(read, asked, is_overruled):
    _, said = read("BJD_TDB-2450000,error (d)", TIMES - 2450000, 0.01, forecast_time_system=asked)
    assert ("wins over forecast_time_system" in said) == is_overruled


@pytest.mark.parametrize(("curvature", "is_a_line"), [(0, True), (1e-4, False)])
def test_a_line_may_have_gaps_but_no_curve(read, curvature, is_a_line):
    cycles = np.array([0, 1, 3, 4, 7, 8])
    _, said = read("BJD_TDB,error (d)", EPOCH + PERIOD * cycles + curvature * cycles**2, 0.01)
    assert ("lie on a line" in said) == is_a_line


def test_the_first_skipped_row_is_named_and_the_others_are_details(read):
    with collected_warnings() as said:
        read("BJD_TDB,error (d)", [*TIMES, "tbd", "soon", "later"], 0.01)
    [warning] = said
    assert str(warning).endswith("3 rows skipped; line 10: 'tbd' is not a time")
    assert warning.details == ["line 11: 'soon' is not a time", "line 12: 'later' is not a time"]


@pytest.mark.parametrize(
    ("n_timings", "words"), [(1, "one timing misses the forecast by 72 min"), (3, "contradict the forecast by 72 min")]
)
def test_timings_that_miss_a_forecast_are_named_with_their_lateness(read, n_timings, words):
    timings = tuple(Timing(time + 0.05, 3e-4, SYSTEMS["BJD_TDB"]) for time in TIMES[-n_timings:])
    assert words in read("BJD_TDB,error (d)", TIMES, 0.001, timings=timings)[1]


@pytest.mark.parametrize(("cells", "known"), [([1.5, 2.5, "x", ""], [1.5, 2.5]), ([1.5, 2.5, "x", "y"], [])])
def test_a_column_has_numbers_if_most_of_its_filled_cells_are(table, cells, known):
    assert table("time,x", TIMES[:4], cells).columns[1].known.tolist() == known


@pytest.mark.parametrize(("last", "has_fractions"), [(2.5, False), (2.25, True)])
def test_half_cycles_are_no_fractions(table, last, has_fractions):
    assert table("time,x", TIMES[:2], [1, last]).columns[1].has_fractions == has_fractions


def test_a_column_of_calendar_times_may_have_a_gap(table):
    assert table("time,x", TIMES[:2], ["", "2012-03-26 02:18"]).columns[1].is_calendar


@pytest.mark.parametrize(
    ("text", "titles", "first_line"),
    [
        ("# a note\ntime,sign,error\n2456000.251,±,0.01", ["time", "sign", "error"], 2),
        ("# a note\n2456000.251,0.01\n2456012.591,0.01,0.02", ["", "", ""], 2),
        ("Zeit,Breite\n2456000.251,0.01", ["Zeit", "Breite"], 1),
        ("mean_a,mean_b\n# a note\n2456000.251,2456000.261", ["mean_a", "mean_b"], 1),
    ],
)
def test_a_tables_header_and_the_line_that_a_refusal_names(write, text, titles, first_line):
    found = read_table(write("t.csv", text))
    assert [one.title for one in found.columns] == titles
    assert found.columns[-1].cells[-1] == text.split(",")[-1]
    assert found.first_line == first_line


def test_an_unknown_column_is_refused_with_the_first_eight(table):
    with pytest.raises(tp.InputError, match="column 7, column 8 and 1 more"):
        table("", TIMES, *range(8)).column("zzz")


@pytest.mark.parametrize(
    ("header", "columns", "read_from"),
    [
        ("BJD_TDB,err", [TIMES, 0.002], "times from BJD_TDB, errors from err; "),
        ("BJD_TDB", [EPOCH + PERIOD * CYCLES], "times from BJD_TDB; "),
    ],
)
def test_what_was_assumed_is_said_with_the_columns_that_were_read(read, header, columns, read_from):
    _, said = read(header, *columns)
    assert f"for Demo h, read {read_from}" in said.replace("'", "")


@pytest.mark.parametrize(("chosen", "is_said"), [({}, True), ({"time": "1", "error": "2"}, False)])
def test_errors_with_no_header_are_mentioned_unless_the_target_names_them(read, chosen, is_said):
    stated = {"forecast_time_system": "BJD_TDB", "forecast_error_unit": "d"}
    _, said = read("", TIMES, 0.002, forecast_columns=chosen, **stated)
    assert ("errors from" in said) == is_said


def test_a_linear_ephemeris_beside_the_forecast_is_passed_over(read):
    published, _ = read("linear BJD_TDB,Tmid BJD_TDB", (EPOCH + PERIOD * CYCLES).round(6), TIMES)
    assert published.times == pytest.approx(TIMES, abs=1e-6)


def test_julian_dates_are_read_rather_than_the_calendar_times_beside_them(read):
    calendar = np.datetime64("2012-03-13T18:00") + ((TIMES - EPOCH) * 1440).astype("timedelta64[m]")
    published, _ = read("calendar UTC,Tmid BJD_TDB", calendar, TIMES)
    assert published.times == pytest.approx(TIMES, abs=1e-6)
