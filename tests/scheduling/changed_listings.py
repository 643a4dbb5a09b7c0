"""Listings whose columns are set by hand, so that what the scheduler makes of them can be worked out."""

from dataclasses import replace

import numpy as np


def with_columns(listing, rows=None, **columns):
    """Return some rows of a listing, which may repeat, with a value or a list of values for each given column."""
    events = listing.events.copy() if rows is None else listing.events.take(np.array(rows))
    for name, values in columns.items():
        setattr(events, name, np.array(np.broadcast_to(values, len(events))))
    return replace(listing, events=events)
