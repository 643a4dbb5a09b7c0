"""What each of several overlapping intervals of one uncertain event is worth."""

from dataclasses import replace
from unittest.mock import Mock

import pytest
from helpers import target_at

import transitplan as tp
from transitplan.scheduling import searches

PRIORITY_3 = 4  # what a sure transit is worth
LOST = target_at("2027-01-06T02:00", error=4 / 24, name="Lost b")


def neighbours():
    return ["teide", replace(tp.get_site("teide"), name="Next door")]


def searched(sites, targets=LOST):
    return tp.find_events(targets, sites, start="2027-01-05", nights=1, require="chance")


@pytest.mark.parametrize("sites", [["teide", "caha"], ["caha", "teide"]])
def test_the_likelier_interval_has_its_whole_chance_and_the_other_what_it_adds(sites):
    plan = searched(sites).schedule()

    other, likelier = sorted(plan, key=lambda row: row["chance"])

    assert likelier["value"] / PRIORITY_3 == pytest.approx(likelier["chance"], abs=1e-3)
    assert other["value"] / PRIORITY_3 == pytest.approx(other["event_chance"] - likelier["chance"], abs=1e-3)


def test_a_search_of_which_every_interval_is_booked_has_no_gap():
    plan = searched(["teide", "caha"]).schedule()
    assert len(plan) == 2
    assert plan.optimality_gap == pytest.approx(0, abs=1e-3)


def test_a_site_next_door_adds_too_little_to_be_booked():
    [skipped] = searched(neighbours()).schedule().skipped
    assert skipped.rule == "observed_elsewhere"
    assert skipped.reason == "other intervals of the same event leave it little chance to add"


def test_a_search_with_no_time_to_spend_has_no_gap():
    plan = searched("teide").schedule(max_hours=1)
    assert len(plan) == 0
    assert plan.optimality_gap == 0


def test_with_no_time_to_solve_the_gap_is_to_the_chance_of_all_intervals():
    listed = searched(["teide", "caha"])
    plan = listed.schedule(max_hours=12, time_limit=0)
    [booked] = plan._listing.records()
    assert plan.optimality_gap == pytest.approx(listed._listing.events.event_chance[0] / booked.chance - 1, abs=1e-5)


def test_a_search_at_one_site_leaves_the_values_at_another_as_they_are():
    southern = target_at("2027-01-05T14:00", dec=-70, name="South b", error=0.02)
    searching = replace(tp.get_site("teide"), options={"require": "chance"})
    lost = replace(LOST, dec_deg=60)

    plan = tp.find_events([lost, southern], [searching, (-31, 149)], start="2027-01-05", nights=1).schedule()

    sure, interval = plan._listing.records()
    assert sure.value == PRIORITY_3
    assert interval.value == pytest.approx(PRIORITY_3 * interval.chance)
    assert plan.optimality_gap == 0


def test_time_that_a_needless_interval_frees_goes_to_the_best_other_events_at_once(monkeypatch):
    """Alone, the search is worth more than all else at either site. Two of the others are at the same time."""
    monkeypatch.setattr(searches, "_ROUNDS", 1)
    others = [("Early b", "2027-01-05T22:30", 5), ("Poor b", "2027-01-06T02:00", 4), ("Good b", "2027-01-06T02:00", 3)]
    targets = [target_at(utc, name=name, priority=priority) for name, utc, priority in others]

    plan = searched(neighbours(), [replace(LOST, priority=1), *targets]).schedule()

    assert sorted(event.target.name for event in plan._listing.records()) == ["Early b", "Good b", "Lost b"]


def crowded_night():
    """The search needs only one of two sites. At the other, the highest star's transit is in the way of two others."""
    others = [
        target_at("2027-01-05T23:20", name="Early b", hours=1),
        target_at("2027-01-06T00:35", name="High b", hours=1.5),
        target_at("2027-01-06T01:50", name="Late b", hours=1),
    ]
    return searched(neighbours(), [replace(LOST, priority=1), *others])


def test_time_that_a_needless_interval_frees_is_solved_for_until_nothing_changes(monkeypatch):
    solver = Mock(wraps=searches.solve)
    monkeypatch.setattr(searches, "solve", solver)

    plan = crowded_night().schedule()

    assert sorted(event.target.name for event in plan._listing.records()) == ["Early b", "Late b", "Lost b"]
    assert solver.call_count == 3  # to start, to improve, and to find no better


def test_a_search_that_never_settles_keeps_to_the_time_limit_and_gives_its_best_schedule(monkeypatch):
    solve, seconds_given = searches.solve, []

    def every_other_time(blocks, candidates, seconds, gap):
        seconds_given.append(seconds)
        return solve(blocks, [] if len(seconds_given) % 2 else candidates, seconds, gap)

    monkeypatch.setattr(searches, "solve", every_other_time)

    plan = crowded_night().schedule(time_limit="60s")

    assert sum(seconds_given) == pytest.approx(60)
    assert sorted(event.target.name for event in plan._listing.records()) == ["Early b", "Late b", "Lost b"]


def test_the_likeliest_interval_is_proven_best_if_only_one_visit_is_allowed():
    plan = searched(["teide", "caha"]).schedule(max_visits=1)
    assert len(plan) == 1
    assert plan.optimality_gap == 0
