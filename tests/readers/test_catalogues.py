"""Catalogue downloads and observers' own tables."""

import contextlib
import csv
import datetime
import json
import statistics

import openpyxl
import pytest
from astropy.table import Table
from hypothesis import given, settings
from hypothesis import strategies as st

import transitplan as tp
from transitplan.api.targets import reading_of
from transitplan.readers.targets import read_one

READING = reading_of({})
OWN = """\
Name,RA,Dec,T0 (BJD_TDB),T0 err,Period (d),period_err_days,Duration (hrs),Depth (%),Vmag
101.10,06:30:32.79,-00:40:20.3,2459000.25,0.0002,1.234,1e-6,2.5,1.4,11.6
Étoile b,97.5,12.25,2459001.5,0.0003,5.8259,0.0001,3.25,0.5,9.5
"""
PS = (
    "pl_name,default_flag,ra,dec,pl_orbper,pl_orbpererr1,pl_orbpererr2,pl_tranmid,pl_tranmiderr1,"
    "pl_tranmiderr2,pl_trandur,pl_tsystemref,pl_refname,ttv_flag\n"
)


def test_an_own_table(write):
    first, second = tp.read_targets(write("t.csv", OWN))
    assert first.name == "101.10"
    assert first.ra_deg == 97.636625
    assert first.depth_ppt == 14
    assert first.magnitude == 11.6
    assert first.ephemeris == tp.Ephemeris(2459000.25, 1.234, 2e-4, 1e-6)
    assert second.name == "Étoile b"
    assert second.duration_days * 24 == pytest.approx(3.25)
    assert second.flags == ("form_unknown",)


@pytest.mark.parametrize(
    "saved",
    [
        OWN.encode("utf-8-sig"), OWN.encode("utf-16"), OWN.encode("cp1252"), OWN.replace("\n", "\r").encode(),
        OWN.replace(",", "\t").encode(), OWN.replace(",", ";").replace(".", ",").encode(),
        OWN.replace(",", ";").replace(".", ",").replace("97,5", "97.5").encode(),
        OWN.replace("2459000", "２４５９０００").replace("(d)", "（d）").encode(), f"```csv\n{OWN}```\n".encode(),
        OWN.encode() + b"# caf\xe9\n",
        OWN.replace("RA,Dec", "RA [h m s],Dec_J2000 (dd:mm:ss.s)").encode(),
        ("# was: dec, ra, name, t0, t0 err, period, period err, duration, depth, mag, priority\n" + OWN).encode(),
        ("sep=;\n" + OWN.replace(",", ";")).encode(),
        ("Targets, by period\n,,,\n" + OWN.replace("\n", '\n,,,\n\n"# a comment, padded",,,\n# 5" long,,\n')).encode(),
        (OWN.splitlines()[0].upper() + "\n" + OWN.split("\n", 1)[1]).encode(), ("# " + OWN).encode(),
        OWN.replace("Period (d),period_err_days", "P").replace(",1e-6", " +/- 1e-6").replace(",0.0001", "(1)").encode(),
        OWN.replace("T0 (BJD_TDB),T0 err", "Tc [BJD_TDB - 2450000],±").replace("24590", "90").encode(),
        OWN.replace("T0 (BJD_TDB),T0 err", "t0_btjd,e_t0").replace("24590", "20").encode(),
    ],
)  # fmt: skip
def test_however_it_is_saved(write, saved):
    assert tp.read_targets(write("a.dat", saved)) == tp.read_targets(write("b.csv", OWN))


@pytest.mark.parametrize("kind", ["ascii.ecsv", "votable", "fits", "ascii.ipac"])
def test_astropys_formats(tmp_path, kind):
    columns = {
        "name": ["A b", "B b"],
        "ra": [10.0, 20.0],
        "dec": [1.0, 2.0],
        "t0_bjd_tdb": [2459000.25, 2459001.5],
        "period": [36.0, 48.0],
        "duration": [0.125, 0.25],
    }
    table = Table(columns, units={"ra": "deg", "period": "h", "duration": "d"}, masked=True)
    table["duration"].mask = [False, True]
    table.write(tmp_path / "table", format=kind)
    found = tp.read_targets(tmp_path / "table")
    assert [(t.name, t.ephemeris.period, t.duration_days) for t in found] == [("A b", 1.5, 0.125), ("B b", 2.0, None)]


def test_a_spreadsheet_with_its_own_types(tmp_path, write):
    book = openpyxl.Workbook()
    book.active.append(["Notes on the next sheet"])
    sheet = book.create_sheet()
    for row in (["Season 2027"], [], *csv.reader(OWN.splitlines())):
        sheet.append(row)
    sheet["A4"], sheet["B4"], sheet["D4"], sheet["I4"] = 101.1, datetime.time(6, 30, 32, 790_000), 2459000.25, 0.014
    sheet["A4"].number_format, sheet["I4"].number_format = "0.00", "0.0%"
    book.save(tmp_path / "t.xlsx")
    assert tp.read_targets(tmp_path / "t.xlsx") == tp.read_targets(write("b.csv", OWN))
    book.copy_worksheet(sheet)
    book.save(tmp_path / "t.xlsx")
    with pytest.warns(tp.TransitplanWarning, match="only the sheet"):
        tp.read_targets(tmp_path / "t.xlsx")


def test_a_guessed_encoding_is_shown(cli, write):
    assert (
        "t.csv, line 3: not UTF-8, so read as Windows-1252: 'Étoile b"
        in cli("import", write("t.csv", OWN.encode("cp1252")).name).err
    )


def test_a_row_with_no_name_is_kept(write):
    assert tp.read_targets(write("t.csv", OWN.replace("101.10", "n/a")))[0].name == "Unnamed, line 2"


def test_column_maps_the_rest(cli, write):
    write("t.csv", OWN.replace("Period (d)", "Umlauf (h)").replace(",2.5,", ",0.5,"))
    assert "--column period=HEADER" in cli("import t.csv").err
    assert "period: 0.0514166" in cli("import t.csv --column", ["period=umlauf (h)"]).out


def test_a_column_picked_by_number_keeps_its_headers_unit(cli, write):
    write("t.csv", "name,ra,dec,epoch,Umlauf (h)\nA b,10,10,2459000.5,30\n")
    assert tp.read_targets(write("t.yaml", cli("import t.csv --column period=5").out))[0].ephemeris.period == 1.25


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("Duration (hrs)", "Duration (fortnights)", "unit"),
        ("Vmag", "Period", "both hold"),
        ("Duration (hrs),Depth (%)", "x,Duration", ""),
    ],
)
def test_an_ambiguous_table_is_refused(cli, write, old, new, words):
    result = cli("windows", write("t.csv", OWN.replace(old, new).replace(",0.5,", ",0.125,")))
    assert result.status == 2
    assert words in result.err
    assert "t.csv, line" in result.err


def test_one_bad_row_stops_nothing(cli, write):
    rows = (
        "Bad,1,95,2459000,,1,,,,\nNone,1,2,,,1,,,,\nComma, b,1,2,2459000,0.1,1,0.1,3,1,9\n"
        "101.10,1,2,2459000,,1,,,,\nLong,1,2,2459000,,1,,30,,\n"
    )
    result = cli("import", write("t.csv", OWN + rows).name)
    assert result.status == 0
    assert result.out.count("- name") == 3
    for words in (
        "4 rows skipped",
        "1 with a bad dec",
        "1 with no epoch",
        "wrong number of cells",
        "repeated name",
        "line 4: Bad",
        "duration in 1 row",
    ):
        assert words in result.err


def test_of_several_rows_the_best_at_the_date_is_used(write):
    rows = (
        "A b,1,10,20,3.0,1e-5,-2e-5,2455000.0,1e-5,-1e-5,2.5,BJD-TDB,<a refstr=X href=y>Old &amp; Co. 2010</a>,1\n"
        "A b,0,10,20,3.00001,1e-6,-1e-6,2459000.0,1e-3,-1e-3,,BJD-TBD,<a refstr=X href=y>New 2021</a>,0\n"
        "A b,0,10,20,3.00002,1e-9,-1e-9,,,,2.0,,<a refstr=X href=y>Period only</a>,0\n"
    )
    file = write("ps.csv", PS + rows)
    [old], [new] = (tp.read_targets(file, date=date) for date in ("2009-07-01", "2027-01-01"))
    assert old.ephemeris.period == 3.0
    assert old.ephemeris.period_error == 2e-5
    assert old.reference.startswith("Old & Co. 2010")
    assert new.ephemeris.epoch == 2459000.0
    assert new.ephemeris.period == 3.00001
    assert new.flags == ("form_unknown", "sources_disagree", "ttv")
    assert new.duration_days * 24 == pytest.approx(2.5)


def test_a_missing_duration(write, events):
    text = (
        "pl_name,ra,dec,pl_orbper,pl_tranmid,st_rad,st_mass\nEarth,10,20,365.25,2461411.5,1,1\n"
        "Bare,10,20,365.25,2461411.5,,\n"
    )
    earth, bare = events(write("ps.csv", text), "--start 2027-01-05")
    assert "duration_derived" in earth["flags"]
    assert "no_duration" in bare["flags"]
    assert earth["ingress_utc"][:13] == "2027-01-05T17"
    assert bare["ingress_utc"] is None
    assert bare["sigma_minutes"] is None


def test_an_older_exofop_list_and_false_positives(write, cli):
    text = (
        "TIC ID,TOI,TFOPWG Disposition,RA (deg),Dec (deg),Transit Epoch (BJD),Transit Epoch error,"
        "Period (days),Period error,Duration (hours),Depth (ppm)\n"
        "1,101.1,KP,10,20,2458326.5,0,1.5,1e-6,2,19000\n2,102.01,FP,10,20,2458326.5,1e-3,1.5,1e-6,2,"
        "0\n3,103.01,PC,10,20,2458326.5,1e-3,0,0,2,10\n"
    )
    kept, false = tp.read_targets(file := write("toi.csv", text))
    assert kept.name == "TOI-101.10"
    assert kept.depth_ppt == 19
    assert kept.ephemeris.epoch_error is None
    assert false.depth_ppt is None
    result = cli("windows", file)
    assert "1 false positive left out" in result.out
    assert "102.01" not in result.out
    assert "102.01" in cli("windows", file, "--include-false-positives").out


@settings(max_examples=400)
@given(st.integers(0, len(OWN)), st.integers(0, 9), st.text(',;"\n\t#-.e09(± ', max_size=6) | st.text(max_size=4))
def test_any_table_gives_targets_or_our_error(at, cut, noise):
    with contextlib.suppress(tp.InputError):
        assert read_one((OWN[:at] + noise + OWN[at + cut :]).encode(), "t.csv", READING)


def rows_of(file):
    return list(
        csv.DictReader(line for line in file.read_text(encoding="utf-8").splitlines() if not line.startswith("#"))
    )


@pytest.mark.parametrize(
    ("name", "epoch", "period", "depth", "per_ppt"),
    [
        ("archive_ps_2025.csv", "pl_tranmid", "pl_orbper", "pl_trandep", 0.1),
        ("archive_pscomppars_2023.csv", "pl_tranmid", "pl_orbper", "pl_trandep", 0.1),
        ("archive_toi_2025.csv", "pl_tranmid", "pl_orbper", "pl_trandep", 1000),
        ("exofop_toi_2026.csv", "Epoch (BJD)", "Period (days)", "Depth (ppm)", 1000),
        ("koi_cumulative_2024.csv", "koi_time0bk", "koi_period", "koi_depth", 1000),
    ],
)
def test_real_catalogues(data, tmp_path, name, epoch, period, depth, per_ppt):
    rows = [row for row in rows_of(data / name) if row[epoch] and float(row[period] or 0)]
    targets = tp.read_targets(data / name)
    assert [target.ephemeris.period for target in targets] == [float(row[period]) for row in rows]
    measured = [(t, row) for t, row in zip(targets, rows, strict=True) if "depth_derived" not in t.flags]
    depths = [(t.depth_ppt, float(row[depth]) / per_ppt) for t, row in measured if t.depth_ppt]
    quoted = [row for row in rows if row.get("pl_trandeplim") not in ("1", "-1")]
    assert len(depths) >= sum(float(row[depth] or 0) > 0 for row in quoted) - 1  # one KOI is over 100% deep
    assert max(abs(ours / theirs - 1) for ours, theirs in depths) < 1e-8
    assert not any("<" in target.reference for target in targets)
    tp.write_targets(targets[:1500], tmp_path / "t.yaml")
    assert tp.read_targets(tmp_path / "t.yaml") == targets[:1500]


def test_one_confirmed_koi_in_twenty_contradicts_itself(data):
    targets = [
        t
        for t in tp.read_targets(data / "koi_cumulative_2024.csv")
        if t.disposition == "CONFIRMED" and "no_errors" not in t.flags
    ]
    assert len(targets) == 2738
    assert statistics.mean("inconsistent_errors" in target.flags for target in targets) == pytest.approx(
        0.05, abs=0.006
    )


def test_composite_rows_are_flagged(data):
    targets, rows = tp.read_targets(file := data / "archive_pscomppars_2023.csv"), rows_of(file)
    assert ["ttv" in t.flags for t in targets] == [row["ttv_flag"] == "1" for row in rows]
    assert ["mixed_references" in t.flags for t in targets] == [
        r["pl_orbper_reflink"] != r["pl_tranmid_reflink"] for r in rows
    ]


def test_derived_durations_are_near_the_measured_ones(data, tmp_path):
    (tmp_path / "ps.csv").write_text(
        (data / "archive_ps_2025.csv").read_text(encoding="utf-8").replace("pl_trandur,", "hidden,"), encoding="utf-8"
    )
    pairs = zip(tp.read_targets(tmp_path / "ps.csv"), tp.read_targets(data / "archive_ps_2025.csv"), strict=True)
    ratios = [
        a.duration_days / b.duration_days for a, b in pairs if a.duration_days and "duration_derived" not in b.flags
    ]
    assert statistics.median(ratios) == pytest.approx(1, abs=0.05)


def test_exoclock(data):
    quoted = json.loads((data / "exoclock_sample.json").read_text(encoding="utf-8"))["AUMicb"]
    [target] = tp.read_targets(data / "exoclock_sample.json", names="AU Mic b")
    assert target.ephemeris.epoch == quoted["t0_bjd_tdb"]
    assert target.ephemeris.epoch_error == quoted["t0_unc"]
    assert target.depth_ppt == pytest.approx(quoted["depth_r_mmag"] / 1.0857, rel=0.002)


def test_a_commented_header_above_the_real_one_in_a_spreadsheet(tmp_path, write):
    book = openpyxl.Workbook()
    old = "# dec,ra,name,t0,t0 err,period,period err,duration,depth,mag,priority\n"
    for row in csv.reader((old + OWN).splitlines()):
        book.active.append(row)
    book.save(tmp_path / "t.xlsx")
    assert tp.read_targets(tmp_path / "t.xlsx") == tp.read_targets(write("b.csv", OWN))
