"""What a run leaves in a folder of plans."""

from pathlib import PurePosixPath

import pytest

import transitplan as tp
from transitplan.writers.telescopes.folder import replace_plans


def put(folder, *paths, preamble=""):
    files = {PurePosixPath(path): f"{preamble}; Written by transitplan as {path}\n".encode() for path in paths}
    replace_plans(folder, files, [".txt"], None)


def contents(folder):
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*"))


def test_the_folders_that_a_run_empties_are_removed(tmp_path):
    put(tmp_path, "north/first/a.txt", "south/first/b.txt", "south/second/c.txt")
    put(tmp_path, "south/second/c.txt")
    assert contents(tmp_path) == ["south", "south/second", "south/second/c.txt"]


def test_the_folder_that_was_named_stays_when_it_is_emptied(tmp_path):
    folder = tmp_path / "new" / "plans"
    put(folder, "a.txt")
    put(folder)
    assert folder.is_dir()
    assert contents(folder) == []


def test_no_folder_is_made_for_no_plans(tmp_path):
    put(tmp_path / "plans")
    assert not (tmp_path / "plans").exists()


def test_a_plan_is_known_after_long_notes(tmp_path):
    put(tmp_path, "a.txt", preamble="; a note\n" * 2000)
    put(tmp_path, "b.txt")
    assert contents(tmp_path) == ["b.txt"]


def test_a_folder_in_the_place_of_a_plan_is_left_alone(tmp_path):
    (tmp_path / "a.txt").mkdir()
    with pytest.raises(tp.InputError, match="left alone"):
        put(tmp_path, "a.txt")


def test_a_file_is_no_folder_for_plans(write):
    with pytest.raises(tp.InputError, match="plans need a folder"):
        put(write("plans", "mine"), "a.txt")
