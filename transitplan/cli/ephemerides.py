"""The work of `normalize`, `import`, `fit` and `check`."""

from collections.abc import Sequence
from contextlib import nullcontext
from typing import Any

from transitplan.api import formats
from transitplan.api.targets import (
    check_targets,
    edit_ephemerides,
    max_sigma_days,
    read_targets,
    targets_text,
)
from transitplan.cli import console, results
from transitplan.errors import warn
from transitplan.stars.doubts import warn_of_contradictions, warn_of_flags, without_false_positives
from transitplan.sky.clock import now_jd
from transitplan.stars.refit import Fit
from transitplan.stars.target import Target
from transitplan.words import count, some
from transitplan.writers.atomic import exclusive
from transitplan.writers.terminal import overviews


def _read(files: Sequence[str], given: dict[str, Any]) -> list[Target]:
    return read_targets(*files, names=given["target"], columns=results.columns_of(given["column"]), date=given["date"])


def write(files: Sequence[str], given: dict[str, Any], importing: bool) -> None:
    """Write targets as a targets file. Normalizing a file onto itself keeps its comments."""
    in_place = not importing and len(files) == 1 and results.is_among(given["output"], files)
    output = None if in_place else results.destination(given["output"], files)
    found = _read(files, given)
    warn_of_flags(found)
    if in_place:
        edit_ephemerides(files[0], {one.name: one.ephemeris for one in found})
    else:
        results.deliver([targets_text(found).encode()], output, "yaml")
    if importing:
        false = sum(one.is_false_positive for one in found)
        among = f", with {count(false, 'false positive')} that planning leaves out" if false else ""
        console.tell(f"Imported {count(len(found), 'target')}{among}.")


def fit(given: dict[str, Any]) -> None:
    """Fit timings, and write the result wherever it is asked for."""
    from transitplan.api.fitting import fit_timings, update_targets

    timings, update, others = given["timings"], given["update"], given["targets"]
    output = results.destination(given["output"], [timings, update, *others])
    kind = formats.choose_format(given["format"], output, ("table", "yaml", "json"))
    names = ("errors", "period", "add", "drop_outliers", "time_system", "timing_error")
    options = {name: given[name] for name in names if given[name] is not None}
    with exclusive(update) if update else nullcontext():
        # The file to update wins, so that --add builds on what it holds.
        known = {one.name: one for files in (others, [update] * bool(update)) if files for one in read_targets(*files)}
        columns = results.columns_of(given["column"])
        fits = fit_timings(timings, targets=list(known.values()), names=given["name"], columns=columns, **options)
        if given["plot"]:
            from transitplan.writers import plots

            plots.save_panels(given["plot"], fits, plots.draw_residuals)
        if update:
            console.tell(f"Updated {some(update_targets(update, fits))} in {update}.")
    _write_fits(fits, output, kind, "dropped" if given["drop_outliers"] else "kept")


def _write_fits(fits: Sequence[Fit], output: str | None, kind: str, outliers_fate: str) -> None:
    from transitplan.writers import fitted as writer

    if kind == "table":
        results.deliver(formats.as_bytes(writer.as_table(fits, now_jd(), results.table_width(output))), output, kind)
        return
    if odd := [f"{one.name}, {line}" for one in fits for line in writer.outlier_lines(one)]:
        warn(f"{count(len(odd), 'outlier')} {outliers_fate}: {'; '.join(odd[:3])}", odd[3:] and odd)
    for one in (one for one in fits if one.change):
        warn(f"{one.name}: {writer.change_line(one, now_jd())}")
    if kind == "yaml" and (unplaced := [one.name for one in fits if not one.target]):
        warn(f"add ra and dec to {some(unplaced)} before planning, or fit with --targets")
    results.deliver(
        [(writer.as_json(fits, now_jd()) if kind == "json" else writer.as_yaml(fits)).encode()], output, kind
    )


def check(given: dict[str, Any]) -> bool:
    """Report on ephemerides, and say whether any has a problem."""
    output = results.destination(given["output"], given["targets"])
    kind = formats.choose_format(given["format"], output, ("table", "csv", "json"))
    found = _read(given["targets"], given)
    found = found if given["target"] or given["include_false_positives"] else without_false_positives(found)
    warn_of_contradictions(found)
    report = check_targets(found, max_sigma=given["max_sigma"], date=given["date"])
    if kind == "table":
        lines = overviews.health_table(report, max_sigma_days(given["max_sigma"]), results.table_width(output))
        results.deliver(formats.as_bytes(lines), output, kind)
    else:
        text = overviews.health_csv(report) if kind == "csv" else overviews.health_json(report)
        results.deliver([text.encode()], output, kind)
    return any(health.problems for health in report)
