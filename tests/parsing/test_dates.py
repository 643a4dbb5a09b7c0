from datetime import time

import pytest
from helpers import target_at

import transitplan as tp
from transitplan.parsing.dates import hours_of_night


@pytest.mark.parametrize(
    ("text", "first", "last"),
    [
        ("20:00-01:00", time(20), time(1)),
        ("22-02", time(22), time(2)),
        ("22-2", time(22), time(2)),
        ("1-5", time(1), time(5)),
        ("10-14", time(10), time(14)),
        ("10:30-11:30", time(10, 30), time(11, 30)),
        ("06-08", time(6), time(8)),
        ("11:00-02:00", time(11), time(2)),
        ("noon-02", time(12), time(2)),
        ("18-24", time(18), time(0)),
        ("8pm-1am", time(20), time(1)),
        ("8:30 P.M. to 12:15 a.m.", time(20, 30), time(0, 15)),
        ("12pm–01:00", time(12), time(1)),
        ("9pm until midnight", time(21), time(0)),
        ("2000-0100", time(20), time(1)),
        ("2045 - 0130", time(20, 45), time(1, 30)),
        ("21h30-2h", time(21, 30), time(2)),
    ],
)
def test_hours_as_people_type_them(text, first, last):
    assert hours_of_night(text) == (first, last)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("9-2", "9 may be before noon or after it"),
        ("8-11", "8 may be before noon"),
        ("10-11", "10 may be before noon"),
        ("9:30-2", "9:30 may be before noon"),
        ("10:30-2:00", "10:30 may be before noon"),
        ("10-02", "10 may be before noon"),
        ("09:30-02", "09:30 may be before noon"),
        ("12-03", "12 may be before noon"),
        ("10-midnight", "10 may be before noon"),
        ("8-11pm", "8 may be before noon"),
        ("8pm-11:30", "11:30 may be before noon"),
        ("13pm-1am", "'13pm' is not a time of day"),
        ("2060-0100", "'2060' is not a time of day"),
        ("25-02", "'25' is not a time of day"),
        ("2027-03", "not a span of the clock"),
        ("22-10pm", "ends when it starts"),
    ],
)
def test_hours_that_are_wrong_or_ambiguous(text, words):
    with pytest.raises(tp.InputError, match=words):
        hours_of_night(text)


@pytest.mark.parametrize("line", ["23-01", "2027-01-05 11pm-1am", "2027-01-05 to 2027-01-06 2300-0100"])
def test_granted_time_takes_them_too(line, write):
    plan = tp.find_events(target_at("2027-01-06T00:00", hours=1.5), "teide", start="2027-01-05", nights=1)
    [row] = plan.schedule(available=write("granted.txt", line))
    assert row["observe_start_utc"].isot == "2027-01-05T23:00:00.000"
    assert row["observe_end_utc"].isot == "2027-01-06T01:00:00.000"
