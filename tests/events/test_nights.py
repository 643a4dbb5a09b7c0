"""The nights of a plan: their dark, the hours that they use, and which of them its dates cut short."""

import pytest
from helpers import target_at
from sample_night import plan_of

from transitplan.api.requests import read_request
from transitplan.events.nights import by_night, partial_nights


def test_the_first_night_and_the_last_have_their_own_dark_and_their_hours():
    """At Teide in late January the Sun is under −12° for about 11.5 h. Each window is 3 h long."""
    stars = [target_at(f"2027-01-18T{hour}:00", period=12, error=1e-9, name=hour) for hour in ("22", "23")]
    nights = by_night(plan_of(stars, nights=13, min_moon_separation=0)._listing)
    assert [night.day.day for night in nights] == [18, 30]
    for night in nights:
        [(dusk, dawn)] = night.dark
        assert (dawn - dusk) * 24 == pytest.approx(11.5, abs=0.3)
        assert night.hours_used == pytest.approx(6, abs=0.01)


@pytest.mark.parametrize(
    ("start", "end", "days"),
    [
        ("05T23:00", "08T15:00", [5]),
        ("05T15:00", "08T23:00", [8]),
        ("05T09:00", "08T15:00", []),  # the dark of the 4th is over, and that of the 8th has not begun
        ("05T15:00", "08T09:00", []),
    ],
)
def test_a_night_is_partial_if_some_of_its_dark_is_in_the_dates_and_some_is_not(start, end, days):
    [session] = read_request("teide", {"start": f"2027-01-{start}Z", "end": f"2027-01-{end}Z"}).sessions
    assert [night.day.day for night in partial_nights(session)] == days


@pytest.mark.parametrize(("dates", "days"), [({"start": "2027-01-05"}, []), ({"start": "2027-01-05T18:00Z"}, [5, 7])])
def test_a_polar_night_is_whole_from_noon_to_noon(dates, days):
    [session] = read_request((88, 0), dates | {"nights": 2}).sessions
    assert [night.day.day for night in partial_nights(session)] == days
