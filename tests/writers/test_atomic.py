"""Runs that meet take turns, and a file that cannot be replaced leaves everything as it was."""

import errno
import subprocess
import sys
from pathlib import Path

import pytest
from helpers import target_at

import transitplan as tp
from transitplan.writers import atomic

COUNT_UP = """
import sys
from pathlib import Path
from transitplan.writers.atomic import exclusive, write_file
file = Path(sys.argv[1])
for _ in range(40):
    with exclusive(file):
        write_file(file, b"%d" % (int(file.read_bytes()) + 1))
"""
PLAN = "schedule a.yaml --site teide --start 2027-01-05 --format acp -o plans --exposure"


def test_runs_at_once_lose_no_change_and_leave_no_lock(write, tmp_path):
    file = write("count.txt", "0")
    runs = [subprocess.Popen([sys.executable, "-c", COUNT_UP, file]) for _ in range(4)]
    assert [run.wait() for run in runs] == [0] * 4
    assert file.read_bytes() == b"160"
    assert list(tmp_path.iterdir()) == [file]


def contents(folder):
    return {file: file.read_bytes() for file in folder.rglob("*") if file.is_file()}


def hold_open(monkeypatch, held, times=float("inf")):
    """Refuse to replace or remove a file, as Windows does while another program has it open."""
    replace, unlink, refusals = Path.replace, Path.unlink, []

    def check(path):
        if Path(path).resolve() == held.resolve() and len(refusals) < times:
            refusals.append(path)
            raise PermissionError(errno.EACCES, "Access is denied", str(path))

    monkeypatch.setattr(Path, "replace", lambda self, other: check(other) or replace(self, other))
    monkeypatch.setattr(Path, "unlink", lambda self, **more: check(self) or unlink(self, **more))
    monkeypatch.setattr(atomic, "_PAUSES_S", (0, 0, 0))


@pytest.mark.parametrize("nights", [1, 2, 3], ids=["to be removed", "to be replaced", "with more to add"])
def test_a_plan_that_is_held_open_leaves_the_folder_as_it_was(nights, cli, monkeypatch, tmp_path):
    tp.write_targets([target_at("2027-01-06T00:30", period=1.0)], tmp_path / "a.yaml")
    cli(PLAN, "60s --nights 2")
    before = contents(tmp_path)
    hold_open(monkeypatch, max(before))

    result = cli(PLAN, f"30s --nights {nights}")
    assert result.status == 2
    assert f"{max(before).name}: cannot be written (Access is denied)" in result.err
    assert "Close any program that has it open" in result.err
    assert contents(tmp_path) == before


def test_a_file_that_is_open_for_a_moment_is_waited_for(write, monkeypatch):
    file = write("a.txt", "old")
    hold_open(monkeypatch, file, times=2)
    atomic.write_file(file, b"new")
    assert file.read_bytes() == b"new"


def test_a_file_that_stays_open_is_given_up_within_a_second(monkeypatch):
    def refuse():
        raise PermissionError

    pauses = []
    monkeypatch.setattr(atomic.time, "sleep", pauses.append)
    with pytest.raises(PermissionError):
        atomic.patiently(refuse)
    assert 0.5 < sum(pauses) < 0.9


def test_missing_folders_are_made_with_their_parents(tmp_path):
    atomic.make_folder(tmp_path / "a" / "b" / "t.yaml")
    atomic.write_files({tmp_path / "c" / "d" / name: b"new" for name in ("one", "two")})
    assert (tmp_path / "a" / "b").is_dir()
    assert (tmp_path / "c" / "d" / "two").read_bytes() == b"new"


def test_what_a_killed_run_left_behind_is_tidied_away(write, tmp_path):
    file = write("a [1].txt", "old")
    left = []

    def chunks():
        left.extend(set(tmp_path.iterdir()) - {file})
        yield b"new"

    atomic.write_file(file, chunks())
    [temporary] = left
    temporary.touch()
    with atomic.exclusive(file):
        assert not temporary.exists()
