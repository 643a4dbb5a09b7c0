"""The times of a feed's entry, however a calendar program has respelled them."""

from datetime import UTC, datetime

import pytest

from transitplan.readers.feed import read_feed

FEED = """\
BEGIN:VCALENDAR
PRODID:-//transitplan//transitplan//EN
BEGIN:VEVENT
UID:a@transitplan
DTSTAMP:20270101T000000Z
X-TRANSITPLAN-EVENT:A=2Fb/primary/Here/1.000 2.000/2461411.50000/0123
{}
END:VEVENT
END:VCALENDAR
"""


@pytest.mark.parametrize(
    "times",
    [
        "DTSTART:20270105T210000Z\nDTEND:20270106T030000Z",
        "DTSTART:20270105T210000Z\nDURATION:PT6H",
        "DTSTART;TZID=Europe/Madrid:20270105T220000\nDTEND:20270106T030000",
    ],
)
def test_an_entry(write, times):
    [entry] = read_feed(write("feed.ics", FEED.format(times))).entries
    assert entry.start_jd == 2461411.375
    assert entry.end_jd == 2461411.625
    assert entry.modified == datetime(2027, 1, 1, tzinfo=UTC)
    assert entry.sequence == 0
    assert entry.target == "A/b"
    assert entry.mid_bjd_tdb == 2461411.5


def test_an_event_that_a_person_added_is_unrevised_and_never_in_the_past(write):
    [entry] = read_feed(
        write("feed.ics", FEED.replace("X-TRANSITPLAN-EVENT", "SUMMARY").format("CLASS:PUBLIC"))
    ).entries
    assert entry.sequence == 0
    assert entry.end_jd == float("inf")


def with_a_zone(name, offset, times):
    rule = f"BEGIN:STANDARD\nDTSTART:19700101T000000\nTZOFFSETFROM:{offset}\nTZOFFSETTO:{offset}\nEND:STANDARD"
    zone = f"BEGIN:VTIMEZONE\nTZID:{name}\n{rule}\nEND:VTIMEZONE\n"
    return FEED.replace("BEGIN:VEVENT", f"{zone}BEGIN:VEVENT").format(times)


def test_a_zone_that_the_calendar_defines_for_itself_is_followed(write):
    text = with_a_zone("Our dome", "+0300", "DTSTART;TZID=Our dome:20270106T000000\nDURATION:PT6H")
    [entry] = read_feed(write("feed.ics", text)).entries
    assert entry.start_jd == 2461411.375


@pytest.mark.parametrize(("start", "kept"), [(";TZID=UTC:20270105T210000", ["UTC"]), (":20270105T210000Z", [])])
def test_the_zone_of_utc_is_kept_only_while_a_time_names_it(write, start, kept):
    feed = read_feed(write("feed.ics", with_a_zone("UTC", "+0000", f"DTSTART{start}\nDURATION:PT6H")))
    assert [part.text("TZID") for part in feed.other_parts] == kept
