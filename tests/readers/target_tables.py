"""Reading a table of targets, together with what is said about it."""

import tempfile
import warnings
from pathlib import Path

import transitplan as tp


def read_file(path, **options):
    """Return a file's targets, and its warnings with one to a line."""
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        targets = tp.read_targets(path, **{"date": "2027-01-01", **options})
    return targets, "\n".join(str(one.message) for one in said)


def read(*lines, **options):
    """Read these lines as the file t.csv."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "t.csv")
        path.write_text("\n".join(lines), encoding="utf-8")
        return read_file(path, **options)
