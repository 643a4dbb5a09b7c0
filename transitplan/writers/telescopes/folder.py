"""Replacing our plans in a folder as a whole, and nothing else there."""

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from transitplan.errors import InputError
from transitplan.writers.atomic import exclusive, write_files
from transitplan.writers.telescopes.blocks import MARK, Files

_MARKED = re.compile(re.escape(MARK).encode() + rb" ([\w+./-]+)")
_HEAD_BYTES = 20_000
_DEPTHS = ("*", "*/*", "*/*/*")  # a site, a night and a file


def _written_as(file: Path) -> str | None:
    """Return the path that we wrote a file as, if it is ours. A copy that lies elsewhere is the user's."""
    with suppress(OSError), file.open("rb") as stream:
        if found := _MARKED.search(stream.read(_HEAD_BYTES)):
            return found[1].decode()
    return None


def replace_plans(folder: Path, files: Files, suffixes: Sequence[str], template: Path | None) -> None:
    """Write plans, and remove our earlier ones with these suffixes, unless one has become the user's template."""
    if folder.exists() and not folder.is_dir():
        raise InputError("this is a file, and plans need a folder", "Name a folder.", str(folder))
    wanted = {folder / path: content for path, content in files.items()}
    with exclusive(folder):
        for file in wanted:
            if file.exists() and not (file.is_file() and _written_as(file)):
                cause = "this was not written by transitplan, so it is left alone"
                raise InputError(cause, "Move it, or name another folder.", str(file))
        found = [file for depth in _DEPTHS for suffix in suffixes for file in folder.glob(depth + suffix)]
        ours = [file for file in found if file.is_file() and _written_as(file) == file.relative_to(folder).as_posix()]
        ours = [file for file in ours if not (template and file.samefile(template))]
        write_files(wanted)
        # A name that differs only in its case may be the file that was just written.
        written = set(map(str, files))
        for file in (file for file in ours if file not in wanted and _written_as(file) not in written):
            file.unlink()
            with suppress(OSError):  # a folder that is not empty stays
                for parent in file.relative_to(folder).parents[:-1]:
                    (folder / parent).rmdir()
