"""Catalogues that people have cut down, and the columns that they add."""

import csv

import pytest
from helpers import CASES
from target_tables import read, read_file

FILES = CASES / "files"
EXOFOP = "TOI,RA,Dec,Epoch (BJD),Epoch (BJD) err,Period (days),Period (days) err"
TOI_ROW = "9001.01,90,30,2459512.4321,0.0011,3.217654,0.000021"


def names(targets):
    return [target.name for target in targets]


def test_a_trimmed_exofop_table_keeps_its_names():
    targets, _ = read_file(FILES / "trimmed_exofop.csv")
    assert names(targets) == ["TOI-9001.01", "TOI-9002.01", "TOI-9003.01"]


def test_a_trimmed_exofop_table_keeps_its_priorities():
    targets, _ = read_file(FILES / "trimmed_exofop.csv")
    assert [target.priority for target in targets] == [1, 3, 4]


def test_a_trimmed_exofop_table_keeps_its_sigma():
    [whole], _ = read(f"{EXOFOP},TFOPWG Disposition", f"{TOI_ROW},PC")
    [trimmed], _ = read(EXOFOP, TOI_ROW)
    assert trimmed.ephemeris == whole.ephemeris


def test_a_catalogue_that_is_known_only_by_what_remains_is_named():
    _, said = read(EXOFOP, TOI_ROW)
    assert "read as ExoFOP's TOI list" in said


def test_a_header_of_ones_own_makes_the_ephemeris_ones_own():
    [target], _ = read(EXOFOP.replace("Epoch (BJD)", "T0 (BJD_TDB)"), TOI_ROW)
    assert target.ephemeris.calibration is None


def test_a_second_candidate_has_a_companion_even_if_that_row_is_gone():
    [target], _ = read(EXOFOP, TOI_ROW.replace("9001.01", "9001.02"))
    assert target.ephemeris.calibration == "multi"


def test_the_archives_toi_table_keeps_its_depths_in_ppm():
    [target], _ = read("toi,ra,dec,pl_tranmid,pl_orbper,pl_trandep", "9001.01,9,3,2459512.4,3,50")
    assert target.depth_ppt == pytest.approx(0.05)


def test_a_renamed_column_of_names_is_read():
    header = f"{EXOFOP.replace('TOI', 'Target')},TESS Mag"
    targets, _ = read(header, f"{TOI_ROW},11", f"{TOI_ROW.replace('9001.01', 'Demo b')},11")
    assert names(targets) == ["TOI-9001.01", "Demo b"]


@pytest.mark.parametrize(
    ("header", "cell", "field", "value"),
    [
        ("Priority", "2", "priority", 2),
        ("Notes", "ours", "notes", "ours"),
        ("Duration (min)", "144", "duration_days", pytest.approx(0.1)),
        ("Max visits", "3", "max_visits", 3),
        ("Vmag", "12.5", "magnitude", 12.5),
    ],
)
def test_an_added_column_is_read(header, cell, field, value):
    [target], _ = read(f"{EXOFOP},{header}", f"{TOI_ROW},{cell}")
    assert getattr(target, field) == value


@pytest.mark.parametrize(("ours", "priority"), [("4", 4), ("", 1)])
def test_a_teams_priority_wins_where_it_gives_one(ours, priority):
    [target], _ = read(f"{EXOFOP},SG1B,Priority", f"{TOI_ROW},1,{ours}")
    assert target.priority == priority


def test_the_error_of_another_epoch_is_not_the_catalogues():
    header = "TOI,RA,Dec,Epoch (BJD),Period (days),T0,T0 err"
    [target], _ = read(header, "9001.01,90,30,2459512.4321,3.2,2460512.1,0.0001")
    assert target.ephemeris.epoch_error is None


@pytest.mark.parametrize(
    ("header", "cell"),
    [("T0", "2460512.1"), ("Updated period", "3.2177"), ("Our priority", "1"), ("Clock", "HJD")],
)
def test_a_column_that_matters_and_is_not_read_is_named(header, cell):
    _, said = read(f"{EXOFOP},{header}", f"{TOI_ROW},{cell}")
    assert f"'{header}' is not read" in said


@pytest.mark.parametrize("header", ["Assigned to", "Rotation period", "SG2 priority"])
def test_other_columns_are_passed_over(header):
    _, said = read(f"{EXOFOP},{header}", f"{TOI_ROW},1")
    assert "not read" not in said


@pytest.mark.parametrize("file", ["time_reference.csv", "time_reference_header.csv"])
def test_a_column_of_time_systems_is_read(file):
    (first, second), _ = read_file(FILES / file)
    assert first.ephemeris.time_system == "JD"
    assert second.ephemeris.time_system == "BJD_TDB"
    # TT was 69.184 s ahead of UTC, and the Sun is within 5 s of the barycentre.
    assert (second.ephemeris.epoch - 2460000.25) * 86400 == pytest.approx(69.184, abs=5)


@pytest.mark.parametrize(
    ("header", "number", "name"),
    [
        ("KIC", "757450", "KIC 757450"),
        ("TIC ID", "1001.0", "TIC 1001"),
        ("TIC", "TIC 1001", "TIC 1001"),
        ("EPIC", "201367065", "EPIC 201367065"),
        ("TOI", "101.1", "TOI-101.10"),
        ("KOI", "7.01", "KOI-7.01"),
        ("TOI", "9.00101E+03", "TOI-9001.01"),
        ("TIC", "2.31664E+08", "Unnamed, line 2"),
    ],
)
def test_a_surveys_number_is_a_name(header, number, name):
    targets, _ = read(f"{header},ra,dec,t0,period", f"{number},90,30,2459000.5,3")
    assert names(targets) == [name]


def test_two_candidates_of_one_star_go_by_their_own_names():
    targets, _ = read_file(FILES / "two_planets_one_tic.csv")
    assert names(targets) == ["TIC1001_b", "TIC1001_c"]


def test_a_stars_rows_are_two_planets_only_if_their_periods_differ():
    rows = [f"1001,90,30,2459000.5,{period}" for period in (3, 5, 3.0001)]
    targets, said = read("TIC,ra,dec,t0,period", *rows)
    assert names(targets) == ["TIC 1001", "TIC 1001 (2)"]
    assert "1 with a repeated name" in said


def test_hours_among_many_others_do_not_pass_as_days():
    rows = [f"S{i},90,30,2459000.5,3,{1 + i / 4}" for i in range(20)]
    long_period = "Long,90,30,2459000.5,120,1.5"
    in_days = "Days,90,30,2459000.5,3,0.1"
    targets, _ = read("name,ra,dec,t0,period,duration (d)", long_period, in_days, *rows)
    assert targets[0].duration_days is None
    assert targets[1].duration_days == pytest.approx(0.1)


# For each real file, its column of names and the others that a plan needs.
CUTS = {
    "exofop_toi_2026.csv": f"{EXOFOP},Duration (hours),Depth (ppm)",
    "exofop_ctoi_2020.csv": "CTOI,RA,Dec,Midpoint (BJD),Midpoint err,Period (days),"
    "Period (days) Error,Duration (hrs),Depth ppm",
    "archive_toi_2025.csv": "toi,ra,dec,pl_tranmid,pl_tranmiderr1,pl_tranmiderr2,pl_orbper,"
    "pl_orbpererr1,pl_orbpererr2,pl_trandep",
    "koi_cumulative_2024.csv": "kepoi_name,kepler_name,ra,dec,koi_time0bk,koi_time0bk_err1,koi_period,koi_period_err1",
    "tess_binaries_subset.csv": "tess_id,signal_id,ra,dec,bjd0,bjd0_uncert,period,period_uncert",
}


@pytest.mark.parametrize("file", CUTS)
def test_real_catalogues_keep_their_names_and_calibration(data, tmp_path, file):
    with (data / file).open(encoding="utf-8") as stream:
        rows = list(csv.DictReader(line for line in stream if not line.startswith("#")))[:60]

    def read_columns(columns):
        with (tmp_path / file).open("w", encoding="utf-8", newline="") as stream:
            writer = csv.DictWriter(stream, columns, extrasaction="ignore")
            writer.writeheader()
            writer.writerows(rows)
        targets, _ = read_file(tmp_path / file)
        return [(one.name, one.ephemeris.calibration, one.ephemeris.time_system) for one in targets]

    assert read_columns([*CUTS[file].split(","), "Assigned to"]) == read_columns(list(rows[0]))


def test_candidates_that_are_only_counted_go_by_their_star():
    rows = ["1001,1,90,30,2459000.5,3", "1002,1,95,30,2459000.5,4"]
    targets, _ = read("TIC,candidate_id,ra,dec,t0,period", *rows)
    assert names(targets) == ["TIC 1001", "TIC 1002"]
