"""Blocks in the solver's form."""

import math
from dataclasses import replace

from transitplan.scheduling.booking import Blocks

MINUTE_MS = 60_000


def blocks_of(rows, **rules):
    """Make blocks from their start and end in minutes and their value. Each is of its own target and event."""
    starts, ends, values = map(list, zip(*rows, strict=True))
    n = len(rows)
    plain = Blocks(
        [MINUTE_MS * start for start in starts], [MINUTE_MS * end for end in ends], site=[0] * n,
        target=list(range(n)), event=list(range(n)), star=[[1.0, 0.0, 0.0]] * n, value=values,
        window_fraction=[1.0] * n, airmass=[1.0] * n, overhead=0, slew_per_degree=0.0, max_visits={}, budget=math.inf,
    )  # fmt: skip
    return replace(plain, **rules)
