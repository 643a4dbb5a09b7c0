"""What the commands say beside their results, and what they refuse."""

import errno
import sys
from dataclasses import replace

import numpy as np
import pytest
from helpers import EXAMPLE, ROOT

import transitplan as tp
from transitplan.cli import planning
from transitplan.cli.main import run

NIGHTS = "--site teide --start 2027-01-05 --nights 9"
TOIS = "TOI,TFOPWG Disposition,RA,Dec,Epoch (BJD),Period (days),Duration (hours)\n"
TOIS += "1.01,PC,100,28,2461411.5,1,1\n2.01,FP,110,28,2461411.5,1,1\n"


@pytest.fixture(autouse=True)
def files(write):
    write("t.yaml", EXAMPLE)
    write("toi.csv", TOIS)


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("import", "nothing to read"),
        ("import t.yaml --url http://127.0.0.1:9", "--url is the address of VSX"),
        ("import t.yaml -o t.yaml", "would replace an input"),
        ("normalize t.yaml toi.csv -o t.yaml", "would replace an input"),
        ("windows t.yaml -o .", "this is a folder"),
        ("windows t.yaml --format gemini -o t.yaml", "would replace an input"),
        ("calendar t.yaml", "a feed needs a file"),
        ("calendar t.yaml -o f.ics --max-visits 1", "--max-visits is a rule for a schedule"),
        (f"schedule t.yaml {NIGHTS} --format acp", "need a folder"),
        (f"schedule t.yaml {NIGHTS} --format acp -o -", "need a folder"),
        ("field X t.yaml --format pdf", "a picture needs a file"),
        ("field X t.yaml --site teide --site orm", "a field is for one telescope"),
        (f"windows t.yaml {NIGHTS} --plot night.doc", "not the name of a picture"),
        ("sites zzzz", "no known site matches"),
    ],
)
def test_what_is_refused(cli, command, words):
    result = cli(command)
    assert result.status == 2
    assert words in result.err


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("import t.yaml", "Imported 1 target.\n"),
        ("import toi.csv", "Imported 2 targets, with 1 false positive that planning leaves out.\n"),
        ("normalize t.yaml", ""),
    ],
)
def test_an_import_is_counted(cli, command, words):
    said = cli(command).err
    assert said.endswith(words)
    assert ("Imported" in said) == bool(words)


@pytest.mark.parametrize(
    ("more", "is_checked"), [("", False), ("--include-false-positives", True), ("--target TOI-2.01", True)]
)
def test_a_false_positive_is_checked_only_if_asked_for(cli, more, is_checked):
    result = cli("check toi.csv --format csv", more)
    assert ("TOI-2.01" in result.out) == is_checked
    assert ("1 false positive left out" in result.err) != is_checked


@pytest.mark.parametrize("command", ["windows --format csv", "windows --format ics", "schedule --format json"])
@pytest.mark.parametrize(
    ("more", "words"), [("", ""), ("-v", " observable. Ruled out"), ("--min-altitude 89", "Nothing is")]
)
def test_data_are_summed_up_only_if_asked_or_empty(cli, command, more, words):
    said = cli(command, "t.yaml --require partial", NIGHTS, more).err
    assert words in said
    assert bool(said) == bool(words)


@pytest.mark.parametrize(("file", "words"), [("a.txt", "a.txt"), (None, "standard output")])
def test_a_fault_of_the_system_is_one_line(cli, monkeypatch, file, words):
    def fail(_):
        raise OSError(errno.ENOSPC, "No space left", file)

    monkeypatch.setattr(planning, "sites", fail)
    assert cli("sites") == (2, "", f"error: {words}: No space left.\n")


@pytest.mark.parametrize(("command", "has_targets"), [("check", True), ("update", False)])
def test_help_explains_targets_where_they_are_taken(cli, command, has_targets):
    assert ("TARGETS are targets files" in cli(command, "--help").out) == has_targets


@pytest.mark.parametrize(("nights", "height_over_width"), [(1, 4.4 / 9), (4, 2 * 4.4 / 18), (9, 4 * 4.4 / 18)])
def test_a_plot_has_up_to_eight_panels_in_one_or_two_columns(cli, monkeypatch, nights, height_over_width):
    figures = []
    monkeypatch.setattr("matplotlib.figure.Figure.savefig", lambda figure, *_, **__: figures.append(figure))
    said = cli("windows toi.csv --site teide --start 2027-01-05 --plot n.png --nights", str(nights)).err
    assert len(figures[0].axes) == min(nights, 8)
    assert figures[0].get_figheight() / figures[0].get_figwidth() == pytest.approx(height_over_width)
    assert ("the first 8 of 9 panels" in said) == (nights == 9)


@pytest.mark.parametrize("given", [None, ["sites", "teide"]])
def test_the_processs_own_arguments_count_only_if_none_are_given(monkeypatch, capsys, given):
    monkeypatch.setattr(sys, "argv", ["transitplan", "sites", "paranal"])
    assert run(given) == 0
    assert ("Paranal" in capsys.readouterr().out) == (given is None)


def test_a_false_positive_that_is_named_beside_its_file_is_checked(cli):
    assert "TOI-2.01" in cli("check toi.csv TOI-2.01 --format csv").out


def test_one_bad_ephemeris_among_good_ones_fails_a_check(cli, write):
    good = "check t.yaml --date 2027-01-05 --format csv"
    write("lost.yaml", EXAMPLE.replace("Example", "Lost").replace("06:30", "09:30").replace("5.5e-8", "5.5e-4"))
    assert cli(good).status == 0
    assert cli(good, "lost.yaml").status == 1


def test_data_are_told_of_false_positives_and_not_of_eso(cli):
    said = cli("windows toi.csv --start 2027-01-05 --nights 1 --format csv").err
    assert "1 false positive left out" in said
    assert "ESO" not in cli("windows t.yaml", NIGHTS, "--require none --format ics").err


@pytest.mark.parametrize(("sites", "start"), [("", ""), ("--site orm", "Observatorio del Teide: ")])
def test_a_partial_night_names_its_site_among_several(cli, sites, start):
    said = cli("windows t.yaml --format csv --start 2027-01-05T23:00Z --nights 1 --site teide", sites).err
    assert said.startswith(f"{start}The night of Tue 5 Jan 2027 is covered")


def test_that_the_past_is_left_out_is_no_news_beside_data(cli, set_clock):
    set_clock("2027-01-05T23:00Z")
    result = cli("windows t.yaml --format csv --site teide --nights 1 --require none")
    assert result.status == 0
    assert "is covered" not in result.err


def test_a_feeds_hours_count_the_block_that_has_begun(cli, write, set_clock):
    write("p.csv", "name,ra,dec,epoch,epoch_error,period,period_error,duration (h)\nP b,100,28,2461411.5,1e-6,9,1e-9,2")
    for now in ("2027-01-04T12:00Z", "2027-01-06T00:00Z"):
        set_clock(now)
        said = cli("calendar p.csv --site teide --start 2027-01-05 --nights 1 --sigma 0 --scheduled -v -o f.ics").err
    assert "1 scheduled, 3.0 h in all" in said  # with 30 min of baseline on each side


@pytest.mark.parametrize("n_outliers", [3, 4])
def test_three_outliers_are_named_beside_data_and_more_are_listed_if_asked(cli, monkeypatch, n_outliers):
    [fit] = tp.fit_timings(ROOT / "examples/timings.csv", targets=ROOT / "examples/targets.yaml", errors="formal")
    marked = replace(fit, is_outlier=np.arange(len(fit.times)) < n_outliers)
    monkeypatch.setattr("transitplan.cli.ephemerides.fit_timings", lambda *_, **__: [marked])
    [line] = [line for line in cli("fit times.csv --format json").err.splitlines() if "wrong" in line]
    assert line.startswith(f"warning: {n_outliers} outliers")
    assert line.count("likely to be wrong") == 3
    assert line.endswith("(--verbose lists them)") == (n_outliers == 4)


def test_a_steady_period_needs_no_explanation(cli):
    result = cli("fit --targets t.yaml --format json", ROOT / "examples/timings.csv")
    assert result.status == 0
    assert "likely explanation" not in result.err


def test_a_field_has_the_frame_of_its_sites_telescope(cli, write):
    write("site.yaml", "latitude: 28\nlongitude: -16\ntelescope: {aperture: 20cm, frame: 12x8 arcmin}\n")
    result = cli("field Example b t.yaml --site site.yaml --update t.yaml --stars", ROOT / "examples/field.csv")
    assert "now point at this frame's centre" in result.err


@pytest.mark.parametrize(
    ("typed", "passed"),
    [("check *.yaml", None), ("windows --site 28.3 -16.5", ["windows", "--site", "28.3 -16.5"])],
)
def test_click_reads_the_processs_arguments_itself_unless_a_site_had_to_be_joined(monkeypatch, typed, passed):
    """Only then does it expand wildcards on Windows."""
    calls = []
    monkeypatch.setattr(sys, "argv", ["transitplan", *typed.split()])
    monkeypatch.setattr("transitplan.cli.main.app.main", lambda arguments, *_, **__: calls.append(arguments))
    run()
    assert calls == [passed]


def test_timing_windows_do_not_replace_an_input(cli):
    assert "the output would replace an input" in cli("windows t.yaml --format gemini -o t.yaml", NIGHTS).err


@pytest.mark.parametrize(("sites", "is_named"), [("--site teide", False), ("--site teide --site orm", True)])
def test_a_part_of_a_night_is_told_with_its_site_only_if_there_are_several(cli, sites, is_named):
    said = cli("windows t.yaml --format csv --start 2027-01-05 --end 2027-01-08T01:00Z", sites).err
    assert "night" in said
    assert ("Observatorio del Teide: " in said) == is_named
