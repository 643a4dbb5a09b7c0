"""Knowing two requests for one event, where their names and periods do not settle it."""

import pytest

from transitplan.network.submitting.requests import Position, Request, Slot


def request(name, site, start_h, end_h, period=None, star=(359.99, 60)):
    slot = Slot(site, 3600 * start_h, 3600 * end_h)
    return Request({}, name, slot, "primary", (start_h + end_h) / 48, 1.0, Position(*star), period)


@pytest.mark.parametrize(
    ("other", "is_same"),
    [
        (request("c", "lsc", 3.9, 8), True),  # any overlap on one telescope
        (request("c", "lsc", 3.9999, 8), True),
        (request("c", "lsc", 4, 8), False),
        (request("c", "elp", 1.9, 5.9), True),  # elsewhere, over half of the longer window
        (request("c", "elp", 2.1, 6.1), False),
        (request("c", "elp", 1, 2), False),
        (request("b", "elp", 23, 27), True),  # under one name, within half a period
        (request("b", "elp", 25, 29), False),
        (request("c", "elp", 23, 27, period=2), True),
        (request("c", "lsc", 0, 4, star=(0.02, 60)), True),  # 54″ to the east
        (request("c", "lsc", 0, 4, star=(0.03, 60)), False),
    ],
)
def test_one_star_at_one_time(other, is_same):
    first = request("b", "lsc", 0, 4, period=2)
    assert first.is_same_event(other) == is_same
    assert other.is_same_event(first) == is_same
