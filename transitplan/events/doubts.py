"""Warnings about a plan. Only the targets that it lists are worth one."""

from collections.abc import Sequence

from transitplan.errors import warn
from transitplan.events.model import Series
from transitplan.stars.doubts import warn_of_flags
from transitplan.words import count, some


def warn_of_listed(listed: Sequence[Series]) -> None:
    """Say what is in doubt about the targets of some series."""
    _warn_of_unfiltered(listed)
    warn_of_flags(list({id(one.target): one.target for one in listed}.values()), in_plan=True)


def _warn_of_unfiltered(passing: Sequence[Series]) -> None:
    """Say which targets passed a filter only because their value is unknown."""
    by_magnitude = [one.target for one in passing if one.session.settings.max_magnitude is not None]
    by_depth = [one.target for one in passing if one.session.settings.min_depth is not None]
    unknown = {
        "magnitude": [target.name for target in by_magnitude if target.magnitude is None],
        "depth": [target.name for target in by_depth if target.depth_ppt is None],
    }
    for word, repeated in unknown.items():
        if names := list(dict.fromkeys(repeated)):
            warn(f"{count(len(names), 'target')} with no {word} passed the {word} filter: {some(names)}", names)
