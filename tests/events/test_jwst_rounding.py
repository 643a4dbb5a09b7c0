"""Rounding the phases between which JWST may start."""

import pytest

from transitplan.events.jwst_phases import rounded_outwards


@pytest.mark.parametrize(("period", "first"), [(0.175, 0.24), (0.18, 0.25)])
def test_a_range_lasts_over_an_hour_even_if_the_period_is_rounded_down(period, first):
    """A quarter of 0.165 d is 59 min, and of 0.17 d it is 61 min."""
    assert rounded_outwards(0.25, 0.5, period, 2) == (first, 0.5)
