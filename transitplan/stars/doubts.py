"""Warnings about targets: one for each kind of doubt, however many targets have it."""

from collections import defaultdict
from collections.abc import Sequence

from transitplan.errors import warn
from transitplan.stars.flags import FLAGS
from transitplan.stars.target import Target
from transitplan.words import count, some

_WARNED_FLAGS = ("no_errors", "no_duration", "form_unknown", "time_system_assumed", "mixed_references")
_NAMED = 2


def warn_of_flags(targets: Sequence[Target]) -> None:
    """Warn of the flags that bear on σ and the window."""
    flagged: defaultdict[str, list[Target]] = defaultdict(list)
    for target in targets:
        for flag in target.flags:
            flagged[flag].append(target)
    warn_of_contradictions(flagged["inconsistent_errors"])
    for flag in _WARNED_FLAGS:
        if names := [target.name for target in flagged[flag]]:
            summary = f"{count(len(names), 'target')} ({some(names, _NAMED)}): {FLAGS[flag]} [{flag}]"
            warn(summary, names if len(names) > _NAMED else ())


def warn_of_contradictions(targets: Sequence[Target]) -> None:
    """Name the targets whose errors leave no variance for the central epoch, with their numbers."""
    lines = [
        f"{target.name} (epoch_error {e.epoch_error:g} d is too small for period_error {e.period_error:g} d "
        f"over {e.n_transits} transits)"
        for target in targets
        if "inconsistent_errors" in (e := target.ephemeris).flags
    ]
    if lines:
        summary = f"{count(len(lines), 'target')} with errors that contradict each other, treated as form unknown"
        warn(f"{summary} [inconsistent_errors]: {some(lines, _NAMED)}", lines if len(lines) > _NAMED else ())


def without_false_positives(targets: Sequence[Target]) -> list[Target]:
    """Leave the false positives out, and say how many."""
    if names := [target.name for target in targets if target.is_false_positive]:
        warn(f"{count(len(names), 'false positive')} left out; --include-false-positives keeps them", names)
    return [target for target in targets if not target.is_false_positive]
