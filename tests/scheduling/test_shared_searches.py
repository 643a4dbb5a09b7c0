"""What each of several overlapping intervals of one uncertain event is worth."""

import pytest
from helpers import target_at

import transitplan as tp

PRIORITY_3 = 4  # what a sure transit is worth


@pytest.mark.parametrize("sites", [["teide", "caha"], ["caha", "teide"]])
def test_the_likelier_interval_has_its_whole_chance_and_the_other_what_it_adds(sites):
    target = target_at("2027-01-06T02:00", error=4 / 24)
    plan = tp.find_events(target, sites, start="2027-01-05", nights=1, require="chance").schedule()

    other, likelier = sorted(plan, key=lambda row: row["chance"])

    assert likelier["value"] / PRIORITY_3 == pytest.approx(likelier["chance"], abs=1e-3)
    assert other["value"] / PRIORITY_3 == pytest.approx(other["event_chance"] - likelier["chance"], abs=1e-3)


def searched(sites, *others, **options):
    target = target_at("2027-01-06T02:00", error=4 / 24)
    return tp.find_events([target, *others], sites, start="2027-01-05", nights=1, require="chance", **options)


def test_a_search_of_which_every_interval_is_booked_has_no_gap():
    plan = searched(["teide", "caha"]).schedule()
    assert len(plan) == 2
    assert plan.optimality_gap == pytest.approx(0, abs=1e-3)


def test_a_site_next_door_adds_too_little_to_be_booked():
    [skipped] = searched([(28.3, -16.5), (28.3, -16.6)]).schedule().skipped
    assert skipped.rule == "observed_elsewhere"
    assert skipped.reason == "other intervals of the same event leave it little chance to add"


def test_a_search_with_no_time_to_spend_has_no_gap():
    plan = searched("teide").schedule(max_hours=1)
    assert len(plan) == 0
    assert plan.optimality_gap == 0
