"""The formats, the terminal and the process."""

import csv
import io
import os
import signal
import subprocess
import sys
from datetime import datetime

import numpy as np
import pytest
from astropy.table import QTable
from helpers import EXAMPLE, INTERRUPTIBLE, needs_posix, target_at
from hypothesis import given
from hypothesis import strategies as st

import transitplan as tp
from transitplan.writers import cells
from transitplan.writers.terminal.layout import columns_wide

WEEK = "--site teide --start 2027-01-05"
COLUMNS = """target site kind cycle priority mid_bjd_tdb mid_utc ingress_utc egress_utc sigma_minutes window_start_utc
window_end_utc observe_start_utc observe_end_utc transit_fraction window_fraction altitude_ingress altitude_mid
altitude_egress azimuth_mid airmass_mid moon_separation moon_illumination meridian_utc flags
chance snr timing_error_minutes exposure_seconds ra_deg dec_deg depth_ppt magnitude reference defocus_fwhm_px
probability periods_days event_chance
baseline_before_minutes baseline_after_minutes"""
COMMAND = [sys.executable, "-m", "transitplan"]
HOSTILE = '=cmd|"x", \x1b[2J[red]$\\bad$ <b>星'


def test_the_formats_agree(cli, events):
    listed = events(WEEK, "--require none")
    rows = list(csv.DictReader(io.StringIO(cli("windows", WEEK, "--require none --format csv").out)))
    assert cli("windows", WEEK, "--require none -o e.ecsv").status == 0
    table, own = QTable.read("e.ecsv"), tp.find_events(site="teide", start="2027-01-05", require="none").to_table()
    assert list(listed[0]) == list(rows[0]) == table.colnames == own.colnames == COLUMNS.split()
    assert [e["mid_utc"] for e in listed] == sorted(row["mid_utc"] for row in rows) == list(table["mid_utc"])
    assert [e["observe_end_utc"] or "" for e in listed] == [row["observe_end_utc"] for row in rows]
    assert own["observe_end_utc"].mask.tolist() == [e["observe_end_utc"] is None for e in listed]
    assert table["altitude_mid"].to_value("deg") == pytest.approx(own["altitude_mid"].to_value("deg"), abs=1e-4)


@pytest.mark.parametrize("command", ["windows", "schedule"])
@pytest.mark.parametrize("name", ["a.txt", "a.csv", "a.ecsv", "a.json", "a.ics", "a.html"])
def test_nothing_observable_is_no_error(cli, write, tmp_path, command, name):
    result = cli(command, write("t.yaml", EXAMPLE), "--site 85,0 --start 2027-06-20 -o", name)
    assert result.status == 0
    assert "daylight" in result.err + (tmp_path / name).read_text(encoding="utf-8")


@given(st.lists(st.floats(-1e9, 1e9) | st.just(np.nan), min_size=1), st.integers(0, 9))
def test_numbers_are_written_as_python_reads_them(values, decimals):
    written = cells.joined([cells.numbers(np.array(values), decimals, "nan"), " "], len(values)).split()
    assert [float(text) for text in written] == pytest.approx(
        values, abs=0.51 * 10.0**-decimals, rel=1e-15, nan_ok=True
    )


@given(st.lists(st.integers(-2 * 10**12, 7 * 10**12), min_size=1))
def test_times_are_written_as_numpy_writes_them(milliseconds):
    jd = np.array(milliseconds) / 86_400_000 + 2440587.5
    expected = [f"{np.datetime64(ms, 'ms')}Z" for ms in milliseconds]
    assert cells.joined([cells.times(jd, ""), " "], len(jd)).decode().split() == expected


@pytest.mark.parametrize(
    "command",
    [
        "windows --site teide --require none --events both --nights 3",
        "windows",
        "schedule --site keck --site sso --goal refresh -v",
        "check",
        "sites",
        "windows --help",
    ],
)
def test_tables_fit_80_columns(cli, command):
    result = cli(command, "--start 2027-03-25" * (command.split()[0] in ("windows", "schedule")))
    assert result.status in (0, 1)
    assert result.err == ""
    assert 60 < max(map(columns_wide, result.out.splitlines())) <= 80


def test_the_table_is_in_the_sites_time(cli, tmp_path):
    tp.write_targets([target_at("2027-07-06T01:00", ra=280)], tmp_path / "t.yaml")
    out = cli("windows t.yaml --site teide --start 2027-07-05").out
    for expected in ("Night of Mon 5 Jul 2027", "Atlantic/Canary", "WEST (UTC+1)", "01:00 02:00 03:00    ±9s", "███"):
        assert expected in out
    assert "09:00 10:00 11:00" in cli("windows t.yaml --site teide --start 2027-07-05 --timezone asia/tokyo").out


def test_users_text_stays_text(cli, events, tmp_path):
    tp.write_targets([target_at("2027-01-06T00:30", name=HOSTILE)], tmp_path / "t.yaml")
    assert events("t.yaml", WEEK)[0]["target"] == HOSTILE
    [row] = csv.DictReader(io.StringIO(cli("windows t.yaml --format csv", WEEK).out))
    assert row["target"] == "'" + HOSTILE.replace("\x1b", " ")
    table = cli("windows t.yaml --plot p.png", WEEK)
    assert "\x1b" not in table.out
    assert "[red]" in table.out
    assert table.err == "Wrote p.png.\n"
    assert (tmp_path / "p.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("windows --site tiede", "Did you mean 'teide'"),
        ("windows --target WASP-18bb", "WASP-18 b"),
        ("windows --site 95,10", "out of range"),
        ("windows --site 28,3,-16,5", "too many commas"),
        ("windows --site teide --site tenerife", "two sites"),
        ("windows --timezone Madrid", "Europe/Madrid"),
        ("windows --start 04/03/2027", "2027-03-04 or 2027-04-03"),
        ("windows --start 2027-03-14 --end 2027-03-13", "not after"),
        ("windows --end 2035-03-14 --nights 3", "only one"),
        ("windows --nights 0", "--nights"),
        ("windows --nights 99999", "outside the years"),
        ("windows --sigma nan", "not a number"),
        ("windows --min-depth 5", "no unit"),
        ("windows --twilight nautcal", "nautical"),
        ("windows -o plan.docx", "--format"),
        ("windows -o missing/plan.csv", "cannot be written"),
        ("windows --site teide --plot night.txt", ".png"),
        ("windows absent.yaml", "no such file"),
        ("schedule", "needs a site"),
        ("calendar --site teide", "-o FEED.ics"),
        ("calendar --site teide -o f.ics --max-visits 1", "--scheduled"),
        ("sites paranall", "paranal"),
    ],
)
def test_bad_options(cli, arguments, message):
    result = cli(arguments)
    assert result.status == 2
    assert result.out == ""
    assert message in result.err


def test_too_many_events_are_refused(cli, write):
    fast = EXAMPLE.replace("3.0 h", "10 s").replace("1.091419108", "1 min")
    assert "limit is 30,000,000" in cli("windows", write("t.yaml", fast), "--nights 30000").err


def test_an_output_never_replaces_an_input(cli, write):
    file = write("t.yaml", EXAMPLE)
    assert cli("windows t.yaml --format csv -o ./t.yaml").status == 2
    assert file.read_text(encoding="utf-8") == EXAMPLE


def test_sites_and_version(cli):
    assert len(cli("sites").out.splitlines()) > 40
    assert "paranal" in cli("sites santiago").out
    assert cli("--version").out == f"transitplan {tp.__version__}\n"
    for site in tp.known_sites():
        solar_hours = site.longitude_deg / 15
        assert abs(site.zone.utcoffset(datetime(2027, 1, 15)).total_seconds() / 3600 - solar_hours) < 2.1, site.name


def test_an_ascii_terminal_and_no_heavy_imports():
    script = "import sys; from transitplan.cli.main import run; run(sys.argv[1:]); print('astropy' in sys.modules)"
    command = [sys.executable, "-c", script, "windows", *WEEK.split()]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert done.returncode == 0
    assert done.stderr == b""
    assert "###" in done.stdout.decode("ascii")
    assert done.stdout.split()[-1] == b"False"


@needs_posix("signals")
def test_a_closed_pipe_and_ctrl_c_are_quiet():
    """The listing is far more than a pipe holds, so the command cannot end before it is stopped."""
    long = [*INTERRUPTIBLE, "windows", "--site", "teide", "--nights", "100", "--require", "none", "--format", "csv"]
    with subprocess.Popen(long, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""
        assert process.wait() == 141

    with subprocess.Popen(long, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.send_signal(signal.SIGINT)
        assert process.communicate()[1].strip() == b""
        assert process.wait() == 130


def test_ctrl_c_leaves_the_old_file_and_no_other(cli, write, tmp_path, monkeypatch):
    def interrupted(_):
        assert len(list(tmp_path.glob(".*.tmp"))) == 1
        raise KeyboardInterrupt

    monkeypatch.setattr(os, "fsync", interrupted)
    result = cli("windows", WEEK, "-o", write("out.csv", "old"))
    assert result.status == 130
    assert result.err.strip() == ""
    assert [file.read_text(encoding="utf-8") for file in tmp_path.iterdir()] == ["old"]
