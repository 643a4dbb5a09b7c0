"""What changes when a person, and not a pipe or cron, reads the output."""

import io
import os
import re
import shutil
import sys

import click
import pytest
from helpers import EXAMPLE

from transitplan.cli import console
from transitplan.cli.main import app

WEEK = "--site teide --start 2027-01-05 --nights 7"


@pytest.fixture
def terminal(monkeypatch, capsys, write):
    """Make some streams a terminal, and return the list of what is sent to its pager."""
    write("t.yaml", EXAMPLE)
    paged = []

    def call(*streams, columns=100, lines=200, **environment):
        for name in streams:
            monkeypatch.setattr(getattr(sys, name), "isatty", lambda: True)
        monkeypatch.setattr(shutil, "get_terminal_size", lambda *_: os.terminal_size((columns, lines)))
        monkeypatch.setattr(click, "echo_via_pager", lambda text, **_: paged.append(text))
        for name, value in ({"TERM": "xterm", "NO_COLOR": "", "LESS": ""} | environment).items():
            monkeypatch.setenv(name, value)
        return paged

    return call


@pytest.mark.parametrize(
    ("streams", "lines", "format", "is_paged"),
    [
        (["stdin", "stdout"], 5, "table", True),
        (["stdin", "stdout"], 200, "table", False),
        (["stdin", "stdout"], 5, "json", False),
        (["stdout"], 5, "table", False),
        (["stdin"], 5, "table", False),
    ],
)
def test_only_a_long_table_in_a_terminal_is_paged(cli, terminal, streams, lines, format, is_paged):
    paged = terminal(*streams, lines=lines)
    printed = cli("windows t.yaml", WEEK, "--format", format).out
    assert ("Example b" in "".join(paged)) == is_paged
    assert ("Example b" in printed) != is_paged


@pytest.mark.parametrize(
    ("streams", "environment", "has_colour"),
    [
        (["stdout"], {}, True),
        (["stdout"], {"NO_COLOR": "1"}, False),
        (["stdout"], {"TERM": "dumb"}, False),
        ([], {}, False),
    ],
)
def test_colour(cli, terminal, streams, environment, has_colour):
    terminal(*streams, **environment)
    assert ("\x1b[" in cli("windows t.yaml", WEEK).out) == has_colour


def test_with_no_term_only_windows_terminal_has_colour(cli, terminal, monkeypatch):
    terminal("stdout", WT_SESSION="1")
    monkeypatch.delenv("TERM")
    assert "\x1b[" in cli("windows t.yaml", WEEK).out

    monkeypatch.delenv("WT_SESSION")
    assert "\x1b[" not in cli("windows t.yaml", WEEK).out


@pytest.mark.parametrize(("streams", "columns", "width"), [(["stdout"], 120, 120), (["stdout"], 60, 80), ([], 120, 80)])
def test_a_table_is_at_least_80_columns_wide(terminal, streams, columns, width):
    terminal(*streams, columns=columns)
    assert console.width() == width


def test_an_error_is_wrapped_between_words(cli, terminal):
    name = "a-long-name-" * 4 + ".yaml"
    [whole] = cli("windows", name).err.splitlines()
    terminal("stderr", columns=30)
    wrapped = cli("windows", name).err
    assert wrapped.split() == whole.split()
    assert max(len(line) for line in wrapped.splitlines() if name not in line) <= 30


@pytest.mark.parametrize(("more", "start"), [("", "f.ics: "), ("--split target", "1 feed: ")])
def test_a_feeds_renewal_is_told_to_a_person_alone(cli, terminal, set_clock, more, start):
    set_clock("2027-01-01T12:00Z")
    command = "calendar t.yaml -o f.ics --start 2027-01-05 --nights 7", more
    assert cli(*command).err.startswith(f"Wrote {start}")
    assert cli(*command).err == ""
    terminal("stderr")
    assert re.fullmatch(rf"{start}[67] unchanged\.\n", cli(*command).err)  # a week has 6.4 periods


@pytest.mark.parametrize(
    ("streams", "fraction", "patience_s", "wanted", "is_shown"),
    [
        (["stderr"], None, 60, True, True),
        (["stderr"], 0.5, -1, True, True),
        (["stderr"], 0.5, 60, True, False),
        (["stderr"], 1.0, -1, True, False),
        (["stderr"], None, 60, False, False),
        ([], None, 60, True, False),
    ],
)
def test_slow_work_shows_its_progress(terminal, monkeypatch, capsys, streams, fraction, patience_s, wanted, is_shown):
    terminal(*streams)
    monkeypatch.setattr(console, "_PATIENCE_S", patience_s)
    with console.progress("Working", wanted) as report:
        report(fraction)
    shown = capsys.readouterr().err
    assert ("Working" in shown) == is_shown
    assert ("50%" in shown) == (is_shown and fraction == 0.5)


def test_a_warnings_details_need_verbose(cli, write):
    rows = [f"S{n} b,{10 * n},10,2459000.5,3,2" for n in range(20)] + [f"Bad {n},90,10,,," for n in range(9)]
    write("t.csv", "\n".join(["name,ra,dec,epoch,period,duration_hours", *rows]))
    quiet, verbose = (cli("windows t.csv --format csv", more).err for more in ("", "--verbose"))
    assert "(--verbose lists them)" in quiet
    assert "Bad 8" not in quiet
    assert "(--verbose lists them)" not in verbose
    assert "Bad 8" in verbose


@pytest.mark.parametrize(("command", "has_headings"), [("windows", True), ("field", True), ("fit", False)])
def test_only_a_long_help_with_a_site_has_headings(cli, command, has_headings):
    text = cli(command, "--help").out
    assert ("\nWhere and when:\n" in text) == has_headings
    assert ("\nOutput:\n" in text) == has_headings


@pytest.mark.parametrize("command", app.commands)
def test_help_lists_every_option(cli, command):
    listed = re.findall(r"(?m)^  (?:-\w, )?(--[\w-]+)", cli(command, "--help").out)
    options = [one for one in app.commands[command].params if isinstance(one, click.Option) and not one.hidden]
    assert len(set(listed)) == len(options) + 1  # with --help


def test_help_gives_defaults_and_says_what_may_be_repeated(cli):
    text = cli("windows --help").out
    entries = {entry.split()[0]: " ".join(entry.split()) for entry in re.split(r"\n  (?=-)", text)}
    assert "Default: 3." in entries["--sigma"]
    assert "May be repeated." not in entries["--sigma"]
    assert "May be repeated." in entries["--site"]


@pytest.fixture
def code_page(monkeypatch):
    """Return a call that makes both streams write to one buffer, in a code page with no Greek letters."""

    def call():
        stream = io.TextIOWrapper(io.BytesIO(), "cp1252", write_through=True)
        monkeypatch.setattr(sys, "stdout", stream)
        monkeypatch.setattr(sys, "stderr", stream)
        return stream.buffer

    return call


def test_a_sentence_spells_out_what_its_stream_cannot_hold(code_page):
    written = code_page()
    console.spell_out_symbols()
    console.tell("3σ → χ")
    assert written.getvalue().strip() == b"3sigma > chi"


@pytest.mark.parametrize(("how", "shown"), [({"is_table": True}, b"3s ##"), ({}, "3σ ██".encode())])
def test_a_table_keeps_its_columns_in_a_code_page_and_data_stay_utf8(code_page, how, shown):
    written = code_page()
    console.show(["3σ ██".encode()], **how)
    assert written.getvalue() == shown


@pytest.mark.parametrize(
    ("streams", "output", "is_shown"),
    [(["stderr"], "", True), (["stderr", "stdout"], "-o a.csv", True), (["stderr", "stdout"], "", False)],
)
def test_no_bar_is_mixed_with_rows_that_go_to_the_terminal(cli, terminal, monkeypatch, streams, output, is_shown):
    terminal(*streams)
    monkeypatch.setattr(console, "_is_slow", lambda *_: True)
    assert ("Finding events" in cli("windows t.yaml --format csv", WEEK, output).err) == is_shown


def test_work_of_unknown_length_has_a_bar_unasked(terminal, capsys):
    terminal("stderr")
    with console.progress("Working") as report:
        report(None)
    assert "Working" in capsys.readouterr().err
