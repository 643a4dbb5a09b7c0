"""This checkout beside an earlier commit: ``python benchmarks/against_commit.py DATA_FOLDER COMMIT``.

It runs each command with both, says whether they write the same, and times a year of the Archive's planets.
"""

import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
REPEATS = 9
NIGHTS = "--site teide --start 2027-01-05 --nights 3"
CATALOGUES = """archive_ps_2025.csv archive_pscomppars_2023.csv archive_toi_2025.csv exofop_toi_2026.csv
koi_cumulative_2024.csv exoclock_sample.json"""
TIMINGS = {"times_ivshina_winn.csv": "", "times_wasp12.csv": "", "times_hatp37.csv": "--period 2.79744"}
# What depends on the moment of the run.
CLOCK = re.compile(rb"(?m)^(DTSTAMP|LAST-MODIFIED):.*|base64,[^\"]*|\"shift_in_year_minutes\": .*")


def commands(data):
    for kind in ("table", "csv", "json", "ecsv", "ics", "html"):
        yield f"windows {NIGHTS} --events both --format {kind}"
        yield f"schedule {NIGHTS} --site sso --goal refresh -v --format {kind}"
    for targets in ("", *(data / name for name in CATALOGUES.split())):
        yield f"windows {targets} {NIGHTS} --events both --format csv"
        yield f"schedule {targets} {NIGHTS} --max-visits 1 --format json"
        yield f"calendar {targets} {NIGHTS} -o out.ics"
        yield f"check {targets} --date 2027-01-05 --format csv"
        yield f"check {targets} --date 2027-01-05"
        yield f"import {targets or ROOT / 'examples/targets.yaml'} --date 2027-01-05"
    for name, options in TIMINGS.items():
        for kind in ("table", "json", "yaml"):
            yield f"fit {data / name} {options} --format {kind}"


def run(source, command):
    """Return the exit status, the messages and the output of a command, and its seconds."""
    script = f"import sys; sys.path.insert(0, {str(source)!r}); import transitplan.__main__"
    with tempfile.TemporaryDirectory() as folder:
        started = time.perf_counter()
        done = subprocess.run([sys.executable, "-c", script, *command.split()], capture_output=True, cwd=folder)
        seconds = time.perf_counter() - started
        output = done.stdout + b"".join(file.read_bytes() for file in Path(folder).iterdir())
    return (done.returncode, done.stderr, CLOCK.sub(b"", output)), seconds


def main(data, earlier):
    listed = list(commands(data))
    different = [command for command in listed if run(earlier, command)[0] != run(ROOT, command)[0]]
    print(f"{len(listed) - len(different)} of {len(listed)} commands write the same.", *different, sep="\n  ")
    year = f"windows {data / 'archive_ps_2025.csv'} --site teide --start 2027-01-01 --nights 365 -o out.csv"
    pairs = [(run(earlier, year)[1], run(ROOT, year)[1]) for _ in range(REPEATS)]
    then, now = map(statistics.median, zip(*pairs, strict=True))
    print(f"A year of the Archive's planets: {then:.2f} s then, {now:.2f} s now, {now / then:.2f} times as long.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as checkout:
        archive = subprocess.run(["git", "archive", sys.argv[2]], cwd=ROOT, capture_output=True, check=True)
        subprocess.run(["tar", "-x", "-C", checkout], input=archive.stdout, check=True)
        main(Path(sys.argv[1]).resolve(), checkout)
