"""Leaving out events for what their target is or how well they are known, before the sky is asked."""

from collections.abc import Iterator, Sequence

import numpy as np

from transitplan.arrays import Array
from transitplan.events.model import Series
from transitplan.events.session import Settings
from transitplan.units import MINUTE

# This keeps 14 ppt from failing a limit of 1.4 % by rounding.
_DEPTH_SLACK = 1e-9


class Filters:
    """The filters of one session. A target whose magnitude or depth is unknown passes."""

    def __init__(self, series: Sequence[Series], settings: Settings) -> None:
        self._settings = settings
        self._failing_series: dict[str, Array] = {}
        if settings.max_magnitude is not None:
            magnitudes = np.array([one.target.magnitude for one in series], dtype=float)
            self._failing_series[f"fainter than magnitude {settings.max_magnitude:g}"] = (
                magnitudes > settings.max_magnitude
            )
        if settings.min_depth is not None:
            depths = np.array([_depth(one) for one in series], dtype=float)
            self._failing_series[f"shallower than {settings.min_depth:.3g} ppt"] = (
                depths < settings.min_depth - _DEPTH_SLACK
            )

    def failures(self, columns: dict[str, Array]) -> Iterator[tuple[str, Array]]:
        """Yield each filter's reason, with the events that fail it."""
        for reason, failing in self._failing_series.items():
            yield reason, failing[columns["series"]]
        if (most := self._settings.max_sigma) is not None:
            yield f"σ above {most / MINUTE:.3g} min or unknown", ~(columns["sigma_days"] <= most)


def _depth(series: Series) -> float | None:
    """Return an event's depth or, for a secondary that has none, the transit's, which it does not pass."""
    return series.target.depth_ppt if series.depth_ppt is None else series.depth_ppt
