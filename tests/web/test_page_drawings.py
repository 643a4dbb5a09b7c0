"""Where things are in the O−C diagram, the horizon and the frame."""

from types import SimpleNamespace

import numpy as np
import pytest

from transitplan.fitting.o_minus_c import Band, Diagram, Point
from transitplan.sky.site import Horizon
from transitplan.sky.time_systems import SYSTEMS
from transitplan.stars.observations import Timing
from transitplan.web import drawings

MINUTE = 1 / 1440
NEW_YEAR = 2461406.5  # of 2027


def drawn(*points, sigma=2):
    """Draw a forecast that is on time, from 100 days before the new year to 300 after."""
    band = Band(np.array([NEW_YEAR - 100, NEW_YEAR + 300]), np.zeros(2), np.full(2, sigma * MINUTE))
    timing = Timing(0, 0, SYSTEMS["BJD_TDB"])
    made = [Point(timing, NEW_YEAR + day, late * MINUTE, MINUTE, is_outlier) for day, late, is_outlier in points]
    return drawings.o_minus_c(Diagram(made, band, band), NEW_YEAR + 100)


def test_late_is_up_and_the_marks_agree_with_the_ticks():
    drawing = drawn((0, 2, False))
    y_of = {label: y for y, label in drawing.y_ticks}
    assert list(y_of) == ["−2", "−1", "0", "+1", "+2", "+3"]
    assert y_of["+3"] == pytest.approx(100 * 0.12 / 1.24, abs=0.01)

    [mark] = drawing.marks
    assert (mark.x, mark.y, mark.top, mark.bottom) == (25, y_of["+2"], y_of["+3"], y_of["+1"])
    assert not mark.is_far
    assert drawing.x_ticks == [(2, "Oct"), (25, "2027"), (47.5, "Apr"), (70.25, "Jul"), (93.25, "Oct")]
    assert drawing.today == 50

    high, zero, low = (f"{y_of[label]:.2f}" for label in ("+2", "0", "−2"))
    assert drawing.forecast == f"0.00,{zero} 100.00,{zero}"
    assert drawing.band == f"0.00,{high} 100.00,{high} 100.00,{low} 0.00,{low}"
    assert drawing.prior_edges == [f"0.00,{high} 100.00,{high}", f"0.00,{low} 100.00,{low}"]


def test_a_far_outlier_is_drawn_at_the_edge():
    near, far = drawn((0, 7, True), (10, -9, True)).marks
    assert not near.is_far
    assert far.is_far
    assert far.y == 100


def test_an_unknown_or_a_wide_sigma():
    assert drawn(sigma=np.nan).band == ""
    assert drawn(sigma=100).unit == "min"
    assert drawn(sigma=150).unit == "h"
    assert [label for _, label in drawn(sigma=150).y_ticks][-1] == "+3"


def test_a_wall_stands_upright_and_the_ends_meet_at_north():
    outline = drawings.skyline(Horizon(((90, 10), (90, 40), (270, 20))))
    assert outline == "0,90 0.00,75.00 90.00,80.00 90.00,50.00 270.00,70.00 270.00,70.00 360.00,75.00 360,90"


def test_the_frame_and_the_moon_both_fit():
    assert drawings.frame(SimpleNamespace(frame_arcmin=(50, 20))) == (50, 20, 15.5, 53)
    assert drawings.frame(SimpleNamespace(frame_arcmin=(10, 8))).side > 31


@pytest.mark.parametrize("side", [1, -1])
def test_an_outlier_is_far_only_past_the_edge(side):
    # The scale holds −2 to 7.9 min, and 12% of that span more, so it ends at 9.088 min.
    _, inside, outside = drawn(*[(0, side * late, True) for late in (7.9, 9.05, 9.12)]).marks
    assert not inside.is_far
    assert outside.is_far
