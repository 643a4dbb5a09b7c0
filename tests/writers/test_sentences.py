"""What is said of nights, searches and schedules, and when each thing is said."""

from collections import Counter
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from helpers import target_at
from made_up_results import event_with, minutes_on, sample_night
from sample_night import MID, RA, SAMPLE, plan_of

from transitplan.events.nights import by_night
from transitplan.sky.clock import to_jd
from transitplan.writers import phrases

MADRID = ZoneInfo("Europe/Madrid")
RIVAL = target_at(MID + timedelta(minutes=31), RA, 20, name="Rival b", priority=4)
ECLIPSED = replace(SAMPLE, ephemeris=replace(SAMPLE.ephemeris, epoch=SAMPLE.ephemeris.epoch - 4.85))


@pytest.mark.parametrize(("zone", "name"), [("Pacific/Honolulu", "HST (UTC-10)"), ("Pacific/Chatham", "UTC+13:45")])
def test_an_offset_may_have_two_digits(zone, name):
    assert phrases.offset_name(minutes_on(0), ZoneInfo(zone)) == name


def test_dates_that_end_at_noon_do_not_name_the_night_after():
    assert phrases.date_range(sample_night().session) == "the night of Mon 18 Jan 2027"


def test_that_the_past_is_left_out_is_news_only_where_it_is_asked_for():
    typed = replace(sample_night().session, start_jd=minutes_on(-100))
    now = replace(typed, now_jd=typed.start_jd)
    ending = replace(now, end_jd=minutes_on(80))
    covered, whole = (
        "The night of Mon 18 Jan 2027 is covered only from 00:00",
        " An event under way then is listed whole.",
    )

    assert phrases.parts_of_nights(now) == [f"{covered} CET."]
    assert phrases.parts_of_nights(now, with_the_past=False) == []
    assert phrases.parts_of_nights(typed, with_the_past=False) == [f"{covered} CET.{whole}"]
    assert phrases.parts_of_nights(ending, with_the_past=False) == [f"{covered} until 03:00 CET.{whole}"]


def test_advice_names_an_option_even_where_the_sky_ruled_more_out():
    ruled_out = Counter({"altitude below 30°": 5, "lasting under 1 h": 1})
    assert phrases.search_summary([sample_night().session], 0, ruled_out)[1].endswith("a lower --min-hours.")


def test_the_six_widest_margins_are_given_and_one_uncertain_orbit_is_enough_to_blame():
    known = [replace(ECLIPSED, name=f"P{i}", secondary_phase=0.5, secondary_phase_error=i * 1e-4) for i in range(1, 8)]
    listing = plan_of([*known, replace(ECLIPSED, name="Loose b")], events="0.4-0.6")._listing
    [sentence] = phrases.eclipse_margins(listing.series)
    assert sentence.endswith(" for P3 and 2 more. An uncertain orbit widens that, and a lower --sigma narrows it.")
    assert "uncertain orbit" not in phrases.eclipse_margins(listing.series[:-1])[0]


@pytest.mark.parametrize(
    ("is_search", "in_all", "is_said"), [(True, 0.506, True), (True, 0.504, False), (False, 0.506, False)]
)
def test_other_intervals_of_a_search_are_mentioned_if_they_add_half_a_percent(is_search, in_all, is_said):
    notes = phrases.search_notes(event_with(is_search=is_search, chance=0.5, event_chance=in_all))
    assert notes == ["50% with the other intervals of this event"] * is_said


@pytest.mark.parametrize(
    ("shortest", "least_alias", "note"),
    [
        (11, 1, "it happens whichever the period is, and so cannot settle it"),
        (11, 2, "40% that it happens, if the period is 12.0000 d"),
        (2.3, 2, "40% that it happens, if the period is 12.0000 d, 6.0000 d, 4.0000 d or 2 more"),
    ],
)
def test_an_event_says_which_aliases_would_give_it(shortest, least_alias, note):
    target = replace(SAMPLE, ephemeris=replace(SAMPLE.ephemeris, period=24.0, min_period=shortest))
    series = replace(event_with().series, target=target)
    assert phrases.search_notes(event_with(target=target, series=series, least_alias=least_alias, probability=0.4)) == [
        note
    ]


def test_with_two_sites_the_next_chance_and_what_is_left_out_say_where():
    later = plan_of(SAMPLE, ["teide", "orm"], start="2027-01-17", target="Sample b")._listing
    assert phrases.summary(later)[-1].endswith("Mon 18 Jan 2027 at Observatorio del Teide: --start 2027-01-18.")

    scheduled = plan_of(RIVAL, ["teide", "orm"]).schedule()._listing
    [line] = phrases.left_out(scheduled)
    assert line.startswith(f"Rival b, 2027-01-19 01:11 UTC at {scheduled.outcome.skipped[0].site}: ")


@pytest.fixture(scope="module")
def schedule():
    return plan_of([SAMPLE, RIVAL], target=["Sample b", "Rival b"]).schedule()._listing


def test_a_target_that_is_booked_or_left_out_needs_no_later_date(schedule):
    assert phrases.summary(schedule) == ["2 events.", "1 scheduled, 3.8 h in all. Total value 8, the best possible."]


def test_blocks_that_have_begun_count_in_a_schedules_total(schedule):
    assert phrases.summary(schedule, [0.1, 0.05])[-1].startswith("3 scheduled, 7.4 h in all. 2 had begun")


def test_shorter_intervals_are_not_advised_where_a_transit_missed_the_budget(schedule):
    over_budget = replace(schedule.outcome, skipped=[replace(schedule.outcome.skipped[0], rule="max_hours")])
    assert "--max-hours" not in " ".join(phrases.summary(replace(schedule, outcome=over_budget)))


@pytest.mark.parametrize(
    ("utc", "written"),
    [
        ("2026-10-24T23:59:20", "01:59"),
        ("2026-10-24T23:59:40", "25 Oct 02:00 CEST"),
        ("2026-10-25T01:30", "25 Oct 02:30 CET"),
        ("2026-10-25T15:00", "25 Oct 16:00 CET"),
    ],
)
def test_a_time_gets_its_date_in_the_hour_that_repeats_and_outside_its_night(utc, written):
    night = replace(sample_night(), day=datetime(2026, 10, 24).date())
    assert phrases.clock_in_night(to_jd(datetime.fromisoformat(f"{utc}Z")), night, MADRID) == written


def test_with_no_site_a_night_says_when_it_starts_unless_that_is_noon():
    night = sample_night(site=None)
    assert phrases.night_facts(night, MADRID)[1] == "24 h from 18 Jan 13:00"
    assert phrases.night_facts(night, UTC)[1].startswith("Moon")


def test_dark_hours_have_a_date_only_if_they_begin_on_the_next():
    [night] = by_night(plan_of()._listing)
    assert phrases.night_facts(night, ZoneInfo("Asia/Tokyo"))[1].startswith("dark from 19 Jan, 04:")
    assert phrases.night_facts(night, UTC)[1].startswith("dark 19:")


def test_a_title_says_whether_the_targets_are_planets_or_binaries():
    binary = replace(SAMPLE, name="RT And", depth_ppt=500)
    assert phrases.events_title([binary]) == "Eclipses"
    assert phrases.events_title([binary, SAMPLE]) == "Transits and eclipses"
    assert phrases.events_title([]) == "Transits"
