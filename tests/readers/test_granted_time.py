"""Files of granted time, read for Calar Alto, whose clocks are an hour ahead of UTC in winter."""

import pytest
from astropy.time import Time

import transitplan as tp
from transitplan.api.requests import read_request
from transitplan.readers.available import read_available

SESSIONS = read_request(["caha", "teide"], {"start": "2027-01-05", "nights": 2}).sessions
EVENING = ["05 19:00", "06 00:30"]


def granted(write, text, sessions=SESSIONS):
    """Return the starts and ends in turn, as the day of January and the time in UTC."""
    starts, ends = read_available(write("granted.txt", text), sessions)[sessions[0].place]
    return [Time(jd + 1e-6, format="jd").iso[8:16] for span in zip(starts, ends, strict=True) for jd in span]


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("2027-01-05", ["05 11:00", "06 11:00"]),
        ("night\n2027-01-05\n2027-01-06", ["05 11:00", "07 11:00"]),
        ("2027-01-05..2027-01-07", ["05 11:00", "08 11:00"]),
        ("2027-01-05T19:00/2027-01-06T00:30", EVENING),
        ("2027-01-05 20:00-01:30", EVENING),
        ("site,date,from,to,who\ncaha,2027-01-05,20:00,01:30,me\nkeck,2027-01-09,,,", EVENING),
        ("site,night,hours\n,2027-01-05,20:00-01:30", EVENING),
        ("night,who\n2027-01-05,me", ["05 11:00", "06 11:00"]),
        ("night,start,end\n2027-01-05,12:00,12:00:05", ["05 11:00", "05 11:00"]),
        ("night,start,end\n2027-01-05,12:00,12:00", ["05 11:00", "06 11:00"]),
        ("night,start\n2027-01-05,24:00", ["05 23:00", "06 11:00"]),
        ("night,end\n2027-01-05,01:30:00", ["05 11:00", "06 00:30"]),
        ("start,end,hours\n2027-01-05,2027-01-06,20:00-01:30", [*EVENING, "06 19:00", "07 00:30"]),
        ("available:\n  caha:\n  - {night: 2027-01-05, hours: 20:00-01:30}\n  teide:\n  - 2027-01-09", EVENING),
        ("- {site: caha, night: 2027-01-05 to 2027-01-05, start: '20:00', end: '01:30'}", EVENING),
    ],
)
def test_what_is_granted(write, text, edges):
    assert granted(write, text) == edges


def test_hours_alone_hold_on_every_night(write):
    assert granted(write, "20:00-01:30")[2:6] == [*EVENING, "06 19:00", "07 00:30"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("site,night\ncahha,2027-01-05", "line 2.*Did you mean 'caha'"),
        ("night,start (local)\n2027-01-05,20:00", "line 1: unknown column"),
        ("night,strat\n2027-01-05,20:00", "unknown column 'strat'"),
        ("start,hours\n2027-01-05,20:00-01:00", "hours go with nights"),
        ("night,start,end,hours\n2027-01-05,2027-01-05,2027-01-06,20:00-01:00", "hours go with nights"),
        ("site,start\ncaha,2027-01-05", "expected a night"),
        ("2027-01-05 03:00-22:00", "not after the start"),
        ("night,start,end\n2027-01-05 to 2027-01-06,2027-01-06T19:00,23:00", "not after the start"),
        ("start,end\n20:00,2027-02-01T00:30", "line 2: .*20:00"),
        ("site,night\ncaha,2027-01-05 to 2027-01-06 to 2027-01-07", "line 2"),
        ("2027-01-05..2027-01-06..2027-01-07", "line 1"),
        ("site,night\ncaha,2027-01-06 to 2027-01-05", "not after the start"),
        ("site,night\ncaha,2027-01-05 to 2027-01-06T03:00", "no bare date"),
    ],
)
def test_what_is_refused(write, text, words):
    with pytest.raises(tp.InputError, match=words):
        granted(write, text)


def test_a_site_with_no_time_is_named(write):
    with pytest.warns(tp.TransitplanWarning, match="grants no time at Observatorio del Teide$"):
        granted(write, "site,night\ncaha,2027-01-05")


def test_hours_alone_hold_on_the_nights_that_a_plan_covers_only_in_part(write):
    sessions = read_request("caha", {"start": "2027-01-05T23:00", "end": "2027-01-06T22:00"}).sessions
    assert {*EVENING, "06 19:00", "07 00:30"} <= set(granted(write, "20:00-01:30", sessions))
