"""From events to blocks, and what a campaign refuses or warns of."""

import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from changed_listings import with_columns
from helpers import target_at
from sample_night import DEC, MID, RA, SAMPLE, plan_of

import transitplan as tp
from transitplan.events.model import Events
from transitplan.scheduling.candidates import (
    add_quotas,
    candidates_of,
    doubles,
    share_too_much,
    visit_limits,
    with_repeats,
)
from transitplan.scheduling.searches import exclusive_groups

DAILY = target_at(MID, RA, DEC, period=1, error=0.002, name="Daily b", depth_ppt=12, magnitude=11, priority=2)


@cache
def sample():
    return plan_of()._listing


def series_of(*targets):
    return [replace(sample().series[0], target=target) for target in targets]


@pytest.mark.parametrize(("other", "expected"), [((18.1, 24.1), False), ((17.9, 23.9), True), ((5, 11.9), False)])
def test_two_blocks_may_share_a_third_of_the_shorter(other, expected):
    assert share_too_much((10, 20), other) == expected
    assert share_too_much(other, (10, 20)) == expected


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {0: [2], 2: [0]}),
        ({"is_range": [False, False, True]}, {0: [2], 2: [0]}),
        ({"is_range": [False, True, False]}, {}),
        ({"session_number": [0, 0, 0]}, {}),
        ({"series": [0, 0, 1]}, {}),
        ({"barred": ["", "", "not_available"]}, {}),
        ({"observe_end_jd": [9, 3, 4.5], "observe_start_jd": [4.4, 2, 4]}, {}),
    ],
)
def test_a_range_is_doubled_by_its_targets_blocks_at_other_sites(changes, expected):
    columns = {"observe_start_jd": [1, 2, 4], "observe_end_jd": [9, 3, 6], "session_number": [0, 0, 1]}
    columns |= {"is_range": [True, False, False], "barred": ""}
    assert doubles(series_of(SAMPLE, DAILY), with_columns(sample(), [0] * 3, **columns | changes).events) == expected


@pytest.mark.parametrize(("usual", "expected"), [(None, [0, 5, math.inf]), (2, [0, 5, 2])])
def test_a_targets_own_limit_on_visits_comes_first(usual, expected):
    series = series_of(replace(SAMPLE, max_visits=0), replace(SAMPLE, max_visits=5), SAMPLE)
    assert visit_limits(series, usual) == expected


@pytest.mark.parametrize(
    ("n_events", "limit", "made", "is_search", "offers"),
    [
        (2, 4, 0, False, [(0, 1, False), (1, 3, True)] * 2),
        (2, 2, 0, False, [(0, 1, False), (1, 1, True)] * 2),
        (2, 1, 0, False, [(0, 1, False)] * 2),
        (1, 4, 0, False, [(0, 4, False)]),
        (2, 4, 1, False, [(0, 3, True)] * 2),
        (2, 4, 0, True, [(0, 4, False)] * 2),
        (2, 4, 1, True, [(0, 3, False)] * 2),
    ],
)
def test_a_block_is_offered_as_the_one_first_visit_and_as_a_repeat(n_events, limit, made, is_search, offers):
    events = with_columns(sample(), [0] * n_events, listing_row=range(n_events), is_search=is_search).events
    add_quotas(sample().series, events, [limit], [made])
    offered = with_repeats(sample().series, events)
    assert list(zip(offered.quota, offered.allowed, offered.is_repeat, strict=True)) == offers


def test_repeats_share_no_limit_with_another_target():
    series = series_of(SAMPLE, DAILY)
    events = with_columns(sample(), [0] * 4, series=[0, 0, 1, 1], listing_row=range(4)).events
    add_quotas(series, events, [3, 3], [0, 0])
    assert sorted(with_repeats(series, events).quota) == [0, 0, 1, 1, 2, 2, 3, 3]


@pytest.mark.parametrize(("fraction", "rule"), [(0.4, "not_available"), (0.0, "not_observable")])
def test_a_site_that_the_grant_does_not_name_has_no_time(fraction, rule):
    assert candidates_of(with_columns(sample(), transit_fraction=fraction), {}).barred.tolist() == [rule]


def test_too_many_events_are_refused():
    events = Events({"series": np.zeros(500_001, dtype=np.int8)}, sample().events.intervals)
    with pytest.raises(tp.InputError, match=r"500,001 events are observable, .* at most 500,000"):
        tp.Plan(replace(sample(), events=events)).schedule()


@pytest.mark.parametrize(("n_targets", "n_warnings"), [(500, 0), (501, 1)])
def test_a_large_catalogue_with_no_telescope_comes_with_advice(n_targets, n_warnings, recwarn):
    series = series_of(*(replace(SAMPLE) for _ in range(n_targets)))
    tp.Plan(replace(sample(), series=series)).schedule()
    assert sum("shallow transits pack best" in str(one.message) for one in recwarn) == n_warnings


def test_the_goal_of_science_needs_a_telescope():
    with pytest.raises(tp.InputError, match="science' needs a telescope"):
        tp.Plan(sample()).schedule(goal="science")


def test_a_lost_event_in_a_schedule_is_warned_of():
    with pytest.warns(tp.TransitplanWarning, match="1 scheduled event may not happen"):
        tp.Plan(with_columns(sample(), lost=True)).schedule()


def test_a_transit_that_only_some_aliases_predict_is_scheduled_for_that_much_less():
    assert tp.Plan(with_columns(sample(), probability=0.3)).schedule().total_value == pytest.approx(2 ** (5 - 2) * 0.3)


def test_with_a_telescope_the_second_visit_is_worth_less_than_the_first():
    plan = plan_of(replace(DAILY, timing_error_days=0.003), nights=2, aperture="28cm").schedule()
    repeat, first = sorted(plan._listing.records(), key=lambda event: event.value)
    assert not plan.skipped
    assert first.value == pytest.approx(8 * first.chance * 2**2 / (2**2 + 3**2), rel=1e-6)
    assert repeat.value == pytest.approx(8 * repeat.chance * 2**2 / (2 * 2**2 + 3**2) / 2, rel=1e-6)


def test_a_repeat_that_is_left_out_is_given_its_own_value_and_reason():
    target = replace(DAILY, timing_error_days=0.003)
    plan = plan_of(target, nights=2, aperture="28cm").schedule(max_hours="4h")
    [skipped] = plan.skipped
    assert skipped.reason == "it does not fit in the budget of 4 hours"
    assert skipped.value == pytest.approx(8 * 2**2 / (2 * 2**2 + 3**2) / 2, rel=0.01)


def test_an_event_that_is_left_out_is_named_in_full():
    listed = plan_of([SAMPLE, replace(DAILY, priority=3)], baseline="31min")
    [skipped] = listed.schedule().skipped
    assert skipped.target == "Daily b"
    assert skipped.site == "Observatorio del Teide"
    assert skipped.kind == "primary"
    assert skipped.cycle == 0
    assert skipped.value == 4
    assert skipped.reason == "clashes with Sample b (2027-01-18 22:45 to 02:35 UTC)"


def test_a_budget_of_nothing_books_nothing():
    [skipped] = tp.Plan(sample()).schedule(max_hours=0).skipped
    assert skipped.reason == "it does not fit in the budget of 0 hours"


def test_an_exact_ephemeris_is_not_refreshed():
    [skipped] = plan_of(target_at(MID, RA, DEC, error=0, period_error=0)).schedule(goal="refresh").skipped
    assert skipped.rule == "no_value"
    assert skipped.value == 0


def test_a_sure_event_in_a_schedule_is_not_warned_of(recwarn):
    tp.Plan(sample()).schedule()
    assert not recwarn


def test_a_refresh_is_judged_a_year_after_the_last_sites_last_night():
    target = target_at(MID, RA, DEC, error=1e-5, period_error=1e-5, priority=5)
    plan = plan_of(target, ["keck", "teide"]).schedule(goal="refresh")
    [event] = plan._listing.records()
    at_keck, _ = plan._listing.sessions
    cycles = (at_keck.end_jd + 365.25 - target.ephemeris.epoch) / 10
    assert event.sigma_before_days == pytest.approx(math.hypot(1e-5, cycles * 1e-5))


def test_a_range_at_one_site_is_enough_to_refuse_a_goal_for_timings():
    sessions = [*sample().sessions, *plan_of(events="0.99-0.01")._listing.sessions]
    with pytest.raises(tp.InputError, match="a range of phase gives none"):
        tp.Plan(replace(sample(), sessions=sessions)).schedule(goal="refresh")


@pytest.mark.parametrize(("is_search", "n_groups"), [(False, 1), (True, 3)])
def test_only_a_search_may_book_several_intervals_of_one_event(is_search, n_groups):
    listing = with_columns(sample(), [0] * 3, session_number=[0, 1, 0], observe_start_jd=[5, 5, 6], is_search=is_search)
    assert len(set(exclusive_groups(listing.series, listing.events))) == n_groups


def test_an_event_in_two_pieces_is_explained_by_the_better(write):
    """The grant holds 36 min of the transit's 144, and then 96."""
    granted = write(
        "granted.csv", "start,end\n2027-01-18T22:00Z,2027-01-19T00:04Z\n2027-01-19T00:16Z,2027-01-19T04:00Z"
    )
    [skipped] = plan_of(require="partial").schedule(available=granted, max_hours=1).skipped
    assert skipped.value == pytest.approx(8 * 96 / 144, abs=0.01)


def test_a_range_is_worth_its_hours():
    """A hundredth of the period is 2.328 h."""
    assert plan_of(events="0.995-0.005").schedule().total_value == pytest.approx(8 * 9.7 * 24 / 100, rel=1e-3)
