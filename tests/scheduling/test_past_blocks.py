"""What the blocks that have begun count for, what they forbid, and when one is in the way of its own event."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from changed_listings import with_columns
from helpers import target_at
from sample_night import MID, MINUTE, RA, plan_of

from transitplan.scheduling.begun_blocks import Begun, Past
from transitplan.scheduling.candidates import candidates_of

SECOND = MINUTE / 60
OVERHEAD = 5 * MINUTE
# With no baseline, the blocks of these two are the same two hours.
DAILY = target_at(MID, RA, 10, period=1, error=1e-6, name="Daily b", eccentricity=0.0)
OTHER = target_at(MID, RA, 40, period=10, error=1e-6, name="Other b")
LOST = target_at(MID, RA, 10, period=10, error=0.1, name="Lost b")
SECONDARY = replace(DAILY, ephemeris=replace(DAILY.ephemeris, epoch=DAILY.ephemeris.epoch - 2.5))
ASKED = {
    "transit": (DAILY, {}),
    "two nights": (DAILY, {"nights": 2}),
    "two targets": ([DAILY, OTHER], {}),
    "secondary": (SECONDARY, {"events": "secondary"}),
    "range": (DAILY, {"events": "0.95-0.05"}),
    "search": (LOST, {"require": "chance"}),
}


@cache
def listing_of(what="transit"):
    targets, options = ASKED[what]
    return plan_of(targets, baseline="0min", **options)._listing


def begun(listing, minutes_early=0, name=None, **changes):
    """Return the block of a listing's first event, as it was booked when that was predicted so much earlier."""
    event = next(event for event in listing.records() if name in (None, event.target.name))
    times = np.array([event.mid_bjd_tdb, event.observe_start_jd, event.observe_end_jd]) - minutes_early * MINUTE
    return Begun(event.target.name, event.kind, 0, *times)._replace(**changes)


def visits(listing, now_jd, *blocks):
    return {one.target.name: Past(now_jd, blocks, blocks).visits(listing)[id(one.target)] for one in listing.series}


@pytest.mark.parametrize(("minutes_after_egress", "expected"), [(-1, 0), (1, 1)])
def test_a_block_that_came_too_early_is_a_visit_once_its_event_is_over(minutes_after_egress, expected):
    listing = listing_of("two nights")
    now_jd = listing.events.egress_jd[0] + minutes_after_egress * MINUTE
    assert visits(listing, now_jd, begun(listing, 180)) == {"Daily b": expected}


def test_a_block_that_is_on_time_is_a_visit_to_its_own_target_only():
    listing = listing_of("two targets")
    block = begun(listing, name="Daily b")
    assert visits(listing, block.start_jd, block) == {"Daily b": 1, "Other b": 0}


def test_a_block_of_a_target_that_has_left_the_list_is_no_visit_to_another():
    block = begun(listing_of(), target="Gone b")
    assert visits(listing_of(), block.start_jd, block) == {"Daily b": 0}


@pytest.mark.parametrize(("what", "name"), [("range", "Daily b"), ("search", "Lost b")])
def test_an_interval_is_a_visit_however_its_event_has_moved(what, name):
    block = begun(listing_of(what), 600)
    assert visits(listing_of(what), block.start_jd, block) == {name: 1}


def test_a_search_at_one_site_makes_every_block_a_visit():
    listing = replace(listing_of(), sessions=[*listing_of().sessions, *listing_of("search").sessions])
    block = begun(listing, 180)
    assert visits(listing, block.start_jd, block) == {"Daily b": 1}


@pytest.mark.parametrize(
    ("minutes_early", "changes", "expected"),
    [
        (180, {}, 1),
        (700, {}, 1),
        (740, {}, 2),  # over half a period, and so another transit
        (180, {"kind": "secondary"}, 2),
        (100, {}, 2),  # they overlap, as at two sites
    ],
)
def test_a_block_that_a_later_one_of_its_event_replaced_is_no_visit(minutes_early, changes, expected):
    later = begun(listing_of())
    earlier = begun(listing_of(), minutes_early, **changes)
    assert visits(listing_of(), later.end_jd + 0.1, earlier, later) == {"Daily b": expected}


def test_a_later_block_of_another_target_replaces_none():
    listing = listing_of("two targets")
    later = begun(listing, name="Other b")
    earlier = begun(listing, 180, name="Daily b")
    assert visits(listing, later.end_jd + 0.1, earlier, later) == {"Daily b": 1, "Other b": 1}


def forbidden(listing, block, slew_rate=None):
    events = candidates_of(listing, None)
    return Past(block.start_jd - 1, [block], []).forbids(listing, events, OVERHEAD, slew_rate).tolist()


@pytest.mark.parametrize("slew_minutes", [0, 20])
@pytest.mark.parametrize(("seconds_short", "site", "expected"), [(0.4, 0, False), (0.6, 0, True), (0.6, 1, False)])
def test_a_block_may_follow_at_its_site_within_the_rounding_of_a_feed(slew_minutes, seconds_short, site, expected):
    end_jd = listing_of().events.observe_start_jd[0] - OVERHEAD - slew_minutes * MINUTE + seconds_short * SECOND
    block = Begun("Gone b", "primary", site, 0.0, end_jd - 0.1, end_jd)
    slew_rate = 180 / (slew_minutes * MINUTE) if slew_minutes else None
    assert forbidden(listing_of(), block, slew_rate) == [expected]


@pytest.mark.parametrize(
    ("minutes_early", "changes", "expected"),
    [(0, {}, True), (29, {}, True), (31, {}, False), (0, {"kind": "secondary"}, False)],
)
def test_an_event_is_not_booked_again_at_another_site_unless_it_has_moved(minutes_early, changes, expected):
    listing = listing_of("two nights")
    assert forbidden(listing, begun(listing, minutes_early, site=None, **changes)) == [expected, False]


def test_a_block_forbids_no_earlier_cycle_and_no_other_target_at_another_site():
    assert forbidden(listing_of(), begun(listing_of(), -1440, site=None)._replace(start_jd=0)) == [False]
    listing = listing_of("two targets")
    is_daily = [event.target.name == "Daily b" for event in listing.records()]
    assert forbidden(listing, begun(listing, name="Daily b", site=None)) == is_daily


def test_a_search_goes_on_at_another_site():
    assert not any(forbidden(listing_of("search"), begun(listing_of("search"), site=None)))


@pytest.mark.parametrize(("share", "expected"), [(0.32, False), (0.35, True)])
@pytest.mark.parametrize("changes", [{}, {"kind": "primary"}])
def test_a_range_may_share_a_third_with_a_begun_block_of_its_target(share, changes, expected):
    block = begun(listing_of("range"), site=None, **changes)
    early = (1 - share) * (block.end_jd - block.start_jd)
    block = block._replace(start_jd=block.start_jd - early, end_jd=block.end_jd - early)
    assert forbidden(listing_of("range"), block) == [expected]


def test_a_transit_may_not_double_the_hours_of_a_begun_range():
    listing = plan_of(DAILY, baseline="0min", events="primary,0.95-0.05")._listing
    [of_range] = [event.kind for event in listing.records() if event.is_range]
    transit = with_columns(listing, np.flatnonzero(~listing.events.is_range))
    assert forbidden(transit, begun(transit, site=None, kind=of_range)) == [True]


def in_the_way(listing, block, now_jd, *others):
    nothing_booked = listing.picked(np.zeros(0, dtype=int))
    return list(Past(now_jd, [block, *others], []).in_the_way(nothing_booked, OVERHEAD))


@pytest.mark.parametrize("what", ["transit", "secondary"])
def test_a_block_in_the_way_of_its_event_comes_with_the_new_egress(what):
    block = begun(listing_of(what), 60)
    [(found, egress_jd)] = in_the_way(listing_of(what), block, block.start_jd)
    assert found == block
    assert egress_jd == pytest.approx(listing_of(what).events.egress_jd[0], abs=SECOND, rel=0)


def test_the_egress_of_an_event_with_no_duration_is_its_middle():
    [series] = listing_of().series
    listing = replace(listing_of(), series=[replace(series, duration_days=None)])
    block = begun(listing, 90)
    [(_, egress_jd)] = in_the_way(listing, block, block.start_jd)
    assert egress_jd == pytest.approx(listing.events.mid_jd[0], abs=SECOND, rel=0)


@pytest.mark.parametrize(
    ("minutes_early", "minutes_since_its_end", "expected"),
    [(29, -10, 0), (31, -10, 1), (124, -10, 1), (126, -10, 0), (60, 4, 1), (60, 6, 0)],
)
def test_a_block_is_in_the_way_while_it_and_the_overhead_last(minutes_early, minutes_since_its_end, expected):
    block = begun(listing_of(), minutes_early)
    assert len(in_the_way(listing_of(), block, block.end_jd + minutes_since_its_end * MINUTE)) == expected


def test_a_block_is_not_in_the_way_of_an_event_that_is_over():
    egress_jd = listing_of().events.egress_jd[0]
    block = begun(listing_of(), 60, end_jd=egress_jd - 2 * MINUTE)
    assert in_the_way(listing_of(), block, egress_jd - MINUTE)
    assert not in_the_way(listing_of(), block, egress_jd + MINUTE)


@pytest.mark.parametrize(
    ("what", "changes"),
    [
        ("transit", {"site": None}),
        ("transit", {"kind": "secondary"}),
        ("transit", {"target": "Gone b"}),
        ("range", {}),
        ("search", {}),
    ],
)
def test_a_block_is_not_in_the_way_with_no_site_or_no_egress_to_wait_for(what, changes):
    block = begun(listing_of(what), 90, **changes)
    block = block._replace(end_jd=block.start_jd + 90 * MINUTE)
    assert in_the_way(listing_of(what), block, block.start_jd) == []


def test_a_block_is_not_in_the_way_of_an_event_that_is_booked_or_was_begun_again():
    listing = listing_of("two nights")
    block = begun(listing, 60)
    assert list(Past(block.start_jd, [block], []).in_the_way(listing, OVERHEAD)) == []
    assert in_the_way(listing, block, block.start_jd, begun(listing, start_jd=block.end_jd + MINUTE)) == []
