"""The chance that an event falls where it is looked for."""

import numpy as np

from transitplan.arrays import Array
from transitplan.ephemeris import tails
from transitplan.events.model import Events

_HAIR = 1e-9  # days


def chance_of(events: Events, needs_both_edges: bool) -> Array:
    """Return the probability that the true ingress and egress, or either of them, fall in the time to observe."""
    start, end, ingress, egress = (
        events[f"{name}_jd"] for name in ("observe_start", "observe_end", "ingress", "egress")
    )
    both = _between(events, start - ingress, end - egress)
    if needs_both_edges:
        chance = both
    else:
        chance = (
            _between(events, start - ingress, end - ingress) + _between(events, start - egress, end - egress) - both
        )
    chance = np.where(np.isnan(start), 0.0, chance)
    # Rounded as it is written, so that a schedule's values can be checked from its output.
    return np.where(np.isnan(events["sigma_days"]), np.nan, chance.round(4))


def _between(events: Events, earliest: Array, latest: Array) -> Array:
    """Return the probability that the true time is off by no less and no more than these days."""
    chance = np.zeros(len(events))
    for rows, freedom in [(events["is_catalogued"], tails.OF_CATALOGUES), (~events["is_catalogued"], tails.OF_OTHERS)]:
        sigma = events["sigma_days"][rows]
        # An edge that is just at the end of the time to observe is inside it.
        low, high = earliest[rows] - _HAIR, latest[rows] + _HAIR
        chance[rows] = tails.share_below(high, sigma, freedom) - tails.share_below(low, sigma, freedom)
    return np.maximum(chance, 0)
