"""The plugin's defaults, edges and reasons, against astroplan and astropy."""

from dataclasses import replace

import astropy.units as u
import numpy as np
import pytest
from astroplan import (
    AirmassConstraint,
    AltitudeConstraint,
    FixedTarget,
    Observer,
    ObservingBlock,
    Schedule,
    TimeConstraint,
    TransitionBlock,
    Transitioner,
)
from astropy.coordinates import SkyCoord, get_body
from astropy.time import Time
from helpers import TEIDE, target_at
from sample_night import MID as SAMPLE_MID
from sample_night import SAMPLE, altitude, from_the_moon, plan_of

import transitplan as tp

MID = Time("2027-01-06T00:30")
OBSERVER = Observer(TEIDE)


@pytest.fixture(autouse=True)
def offline():
    with tp.offline():
        yield


def star(name="A", dec=29.7, ra=97.6):
    return FixedTarget(SkyCoord(ra, dec, unit="deg"), name)


def fixed(name, start, end, dec=29.7, **more):
    """Times are in minutes from `MID`."""
    return tp.TransitBlock(star(name, dec), MID + start * u.min, MID + end * u.min, **more)


def between(start, end):
    return [TimeConstraint(MID + start * u.min, MID + end * u.min)]


def minutes(time):
    return (time - MID).to_value(u.min)


def run(blocks, transitioner=None, schedule=None, constraints=()):
    """Return the schedule, and the reason for each block that is left out."""
    scheduler = tp.TransitScheduler(list(constraints), OBSERVER, transitioner)
    schedule = scheduler(blocks, schedule or Schedule(MID - 2 * u.h, MID + 2 * u.h))
    return schedule, {block.target.name: why for block, why in scheduler.skipped}


def names(schedule):
    return [block.target.name for block in schedule.observing_blocks]


def transitions(schedule):
    return [block for block in schedule.scheduled_blocks if isinstance(block, TransitionBlock)]


def test_a_blocks_defaults():
    block = fixed("A", 0, 90)
    assert block.priority == 3
    assert block.transit_fraction == 1
    assert block.window_fraction == 1
    assert block.airmass == 1
    assert block.value == 4
    assert block.duration.to_value(u.min) == pytest.approx(90)


def test_a_blocks_constraint_allows_its_ends_and_no_more():
    [constraint] = fixed("A", 0, 1).constraints
    times = MID + [-0.015, 0, 60, 60.015] * u.s
    assert constraint(OBSERVER, star(), times=times).tolist() == [False, True, True, False]


def test_the_block_of_an_event():
    [block] = plan_of().to_blocks()
    assert block.name == "Sample b transit 0"
    assert block.priority == 2
    assert block.target.coord.separation(SAMPLE.coord).arcsec < 0.01
    assert (block.fixed_start - Time(SAMPLE_MID)).to_value(u.min) == pytest.approx(-114, abs=0.05)
    assert (block.fixed_end - Time(SAMPLE_MID)).to_value(u.min) == pytest.approx(114, abs=0.05)
    assert block.transit_fraction == 1
    assert block.airmass == pytest.approx(1 / np.sin(np.radians(altitude(SAMPLE_MID))), abs=0.01)


def test_a_block_holds_only_the_longer_piece_of_an_event():
    """The transit is from 23:28 to 01:52, and the star is above 55° from before 00:00 until after 00:40."""
    plan = plan_of(constraints=[AltitudeConstraint(0 * u.deg, 55 * u.deg)], require="partial")
    [block] = plan.to_blocks()
    ingress, egress = Time(SAMPLE_MID) + [-72, 72] * u.min
    held = min(block.fixed_end, egress) - max(block.fixed_start, ingress)
    assert block.transit_fraction == pytest.approx(held.to_value(u.min) / 144, abs=1e-3)
    assert block.transit_fraction < plan[0]["transit_fraction"]


@pytest.mark.parametrize(
    ("better", "worse"),
    [
        ({"transit_fraction": 0.9}, {"transit_fraction": 0.8}),
        ({"window_fraction": 0.9}, {"window_fraction": 0.8}),
        ({"airmass": 1.2}, {"airmass": 1.3}),
        ({"priority": 2, "transit_fraction": 0.55}, {}),
        ({}, {"priority": 2, "transit_fraction": 0.45}),
        ({"priority": 1, "transit_fraction": 0.26}, {}),
        ({}, {"priority": 1, "transit_fraction": 0.24}),
        ({"priority": 2.5, "transit_fraction": 0.72}, {}),
        ({}, {"priority": 2.5, "transit_fraction": 0.69}),
    ],
)
def test_which_of_two_fixed_blocks_wins(better, worse):
    blocks = [fixed("Better", 0, 60, **better), fixed("Worse", 0, 60, **worse)]
    assert names(run(blocks)[0]) == ["Better"]
    assert names(run(blocks[::-1])[0]) == ["Better"]


@pytest.mark.parametrize(("fraction", "winner"), [(0.9, "Plain"), (1.1, "Transit")])
def test_a_plain_block_with_no_room_is_worth_a_whole_transit(fraction, winner):
    plain = ObservingBlock(star("Plain"), 1 * u.h, 3, constraints=between(0, 60))
    assert names(run([plain, fixed("Transit", 0, 60, priority=2, transit_fraction=fraction / 2)])[0]) == [winner]


@pytest.mark.parametrize("degrees", [0.9, 1.1, 40])
def test_a_slew_is_as_long_as_astroplans(degrees):
    transitioner = Transitioner(1 * u.deg / u.s)
    blocks = [ObservingBlock(star("A"), 10 * u.min, 1), fixed("B", 60, 120, dec=29.7 + degrees)]
    expected = transitioner(*blocks, MID, Observer(TEIDE))  # a used observer has cached places

    found = transitions(run(blocks, transitioner)[0])

    lengths = [expected.duration.to_value(u.s)] if expected else []
    assert [one.duration.to_value(u.s) for one in found] == pytest.approx(lengths, rel=4e-4)


@pytest.mark.parametrize(("spare_s", "booked"), [(2, 2), (-2, 1)])
def test_free_blocks_need_the_slew_and_the_change_of_filter(spare_s, booked):
    transitioner = Transitioner(0.1 * u.deg / u.s, {"filter": {"default": 50 * u.s}})
    length = (4 * 3600 - 300 - 50 - spare_s) / 2 * u.s
    blocks = [ObservingBlock(star(band, dec), length, 1, {"filter": band}) for band, dec in (("g", 20), ("r", 50))]
    assert len(names(run(blocks, transitioner)[0])) == booked


@pytest.mark.parametrize(("gap", "booked"), [(10.9, ["A"]), (11.1, ["A", "B"])])
def test_fixed_blocks_need_the_longest_slew_and_change(gap, booked):
    transitioner = Transitioner(10 * u.deg / u.min, {"filter": {("g", "r"): 1 * u.min, ("r", "g"): 0.1 * u.min}})
    blocks = [
        fixed("A", -60, 0, dec=70, priority=1, configuration={"filter": "g"}),
        fixed("B", gap, 60, dec=-30, configuration={"filter": "r"}),
    ]
    assert names(run(blocks, transitioner)[0]) == booked


def test_blocks_may_touch():
    schedule, _ = run([fixed("A", -60, 0), fixed("B", 0, 60)])
    assert [slot.occupied for slot in schedule.slots] == [False, True, True, False]
    assert [minutes(slot.end) for slot in schedule.slots] == pytest.approx([-60, 0, 60, 120], abs=1e-4)
    assert [slot.middle for slot in schedule.slots] == [False, True, True, False]


def test_each_block_that_is_left_out_has_its_reason():
    schedule = Schedule(MID - 2 * u.h, MID + 2 * u.h)
    schedule.insert_slot(MID - 2 * u.h, TransitionBlock({"flats": 30 * u.min}, MID - 2 * u.h))
    schedule.insert_slot(MID + 90 * u.min, ObservingBlock(star("Old"), 20 * u.min, 9))
    blocks = [
        fixed("In flats", -95, -80),
        fixed("Too late", 112, 125),
        fixed("On the old", 80, 95),
        fixed("First", -80, -10, priority=1),
        fixed("Second", 0, 70, priority=1),
        fixed("On the first", -70, -60),
        fixed("On the second", 10, 20),
        ObservingBlock(star("Too long"), 4 * u.h, 1),
        ObservingBlock(star("Crowded out"), 1 * u.h, 2),
    ]

    schedule, reasons = run(blocks, schedule=schedule)

    assert names(schedule) == ["First", "Second", "Old"]
    assert reasons == {
        "In flats": "it clashes with time that the schedule had reserved",
        "Too late": "its constraints, or the schedule's range, do not allow all of it",
        "On the old": "it clashes with a block that the schedule already had",
        "On the first": "it clashes with First",
        "On the second": "it clashes with Second",
        "Too long": "no gap is long enough while its constraints hold",
        "Crowded out": "other blocks leave no gap that is long enough while its constraints hold",
    }


def test_a_second_call_may_use_the_time_of_the_first_ones_slew():
    transitioner = Transitioner(1 * u.deg / u.min)
    schedule, _ = run([fixed("A", -60, 0), fixed("C", 60, 120, dec=59.7)], transitioner)
    schedule, _ = run([fixed("B", 0, 20)], transitioner, schedule)
    [slew] = transitions(schedule)
    assert names(schedule) == ["A", "B", "C"]
    assert minutes(slew.start_time) == pytest.approx(20, abs=1e-3)


def test_a_booked_block_has_the_observer_and_every_constraint():
    shared = AltitudeConstraint(10 * u.deg)
    [block] = run([fixed("A", 0, 60)], constraints=[shared])[0].observing_blocks
    assert block.observer is OBSERVER
    assert [type(one) for one in block.constraints] == [TimeConstraint, AltitudeConstraint]
    assert minutes(block.end_time) == pytest.approx(60, abs=1e-4)


@pytest.mark.parametrize(("spare_s", "start_s"), [(0.8, 0.4), (-0.5, -0.25)])
def test_a_block_as_long_as_its_window_is_centred_in_it(spare_s, start_s):
    block = ObservingBlock(star(), 1 * u.h - spare_s * u.s, 1, constraints=between(0, 60))
    [booked] = run([block])[0].observing_blocks
    assert 60 * minutes(booked.start_time) == pytest.approx(start_s, abs=0.01)


@pytest.mark.parametrize(("ra", "start"), [(140, 60), (60, -120)])
@pytest.mark.parametrize("scored", [AirmassConstraint(3, 1, False), AltitudeConstraint(0 * u.deg, None, False)])
def test_a_rising_star_goes_last_and_a_setting_one_first(ra, start, scored):
    [block] = run([ObservingBlock(star(ra=ra), 1 * u.h, 1)], constraints=[scored])[0].observing_blocks
    assert minutes(block.start_time) == pytest.approx(start, abs=0.1)


def test_the_window_constraint_has_three_sigma_and_half_an_hour_by_default():
    constraint = tp.TransitWindowConstraint(target_at(MID, error=2 / 1440))
    times = MID + [-96.1, -95.9, 95.9, 96.1] * u.min
    assert constraint(OBSERVER, star(), times=times).tolist() == [False, True, True, False]


@pytest.mark.parametrize(("arcsec", "is_known"), [(85, True), (95, False)])
def test_a_star_within_90_arcsec_is_the_target_and_others_may_be_let_through(arcsec, is_known):
    constraint = tp.TransitWindowConstraint(target_at(MID), others=True)
    times = MID + [0, 3] * u.h
    assert constraint(OBSERVER, star(dec=29.7 + arcsec / 3600), times=times).tolist() == [True, not is_known]


def test_a_neighbours_window_is_not_the_stars():
    targets = [target_at(MID), target_at(MID + 4 * u.h, dec=29.7 + 45 / 3600), target_at(MID + 8 * u.h)]
    allowed = tp.TransitWindowConstraint(targets)(OBSERVER, star(), times=MID + [0, 4, 8] * u.h)
    assert allowed.tolist() == [True, False, True]


def test_the_hour_angle_constraint():
    times = Time("2027-01-06T00:37") + [-62, -58, 58, 62] * u.min  # from the meridian
    allowed = tp.HourAngleConstraint(1 * u.hourangle)(OBSERVER, star(), times=times)
    assert allowed.tolist() == [False, True, True, False]


@pytest.mark.parametrize(("margin", "is_allowed"), [(-0.1, True), (0.1, False)])
def test_the_moon_constraint_while_the_moon_is_up(margin, is_allowed):
    constraint = tp.MoonUpSeparationConstraint((from_the_moon(SAMPLE_MID) + margin) * u.deg)
    assert constraint(OBSERVER, SAMPLE.fixed_target, times=Time(SAMPLE_MID)) == is_allowed


def test_the_moon_constraint_allows_anything_once_it_has_set():
    assert tp.MoonUpSeparationConstraint(179 * u.deg)(OBSERVER, star(), times=MID)


def test_the_horizon_constraint_runs_from_north_through_east():
    wall_in_the_east = tp.HorizonConstraint([0, 30, 150, 180] * u.deg, [0, 80, 80, 0] * u.deg)
    assert wall_in_the_east(OBSERVER, star(), times=MID + [-3, 3] * u.h).tolist() == [False, True]


def system(**more):
    epoch = Time(target_at(MID).ephemeris.epoch, format="jd", scale="tdb")
    return tp.BarycentricEclipsingSystem(epoch, 3 * u.day, 2 * u.h, coord=star(), observer=OBSERVER, **more)


def test_a_system_gives_one_eclipse_by_default_and_has_a_circular_orbit():
    [primary] = system().next_primary_eclipse_time(MID + 1 * u.min)
    [secondary] = system().next_secondary_eclipse_time(MID)
    [contacts] = system().next_secondary_ingress_egress_time(MID)
    assert minutes(primary) == pytest.approx(72 * 60, abs=0.2)
    assert minutes(secondary) == pytest.approx(36 * 60, abs=0.1)
    assert minutes(contacts) == pytest.approx([35 * 60, 37 * 60], abs=0.1)


def test_a_system_of_a_run_counts_sigma_from_its_centre():
    """For 101 timings of 1 min, by Deeg (2015)."""
    errors = {"epoch_error": np.sqrt(402 / 10302) * u.min, "period_error": np.sqrt(12 / (101**3 - 101)) * u.min}
    sigma = system(n_transits=101, **errors).sigma(MID + 150 * u.day)
    assert sigma.to_value(u.min) == pytest.approx(101**-0.5, rel=1e-3)


def test_near_a_secondary_sigma_has_the_doubt_of_its_phase():
    target = target_at(MID, error=3 / 1440, period_error=1e-12, secondary_phase=0.5, secondary_phase_error=4 / 14400)
    sigmas = tp.BarycentricEclipsingSystem.from_target(target).sigma(MID + [2, 3] * u.day)
    assert sigmas.to_value(u.min) == pytest.approx([3, 5])


def test_a_transitioner_of_ones_own_is_asked_only_about_changes_of_block():
    asked = set()

    def transitioner(old, new, start, observer):
        asked.add(old.target.name + new.target.name)
        return TransitionBlock({"dome": 1 * u.min}, start)

    run([ObservingBlock(star(name), 10 * u.min, 1) for name in "ABC"], transitioner)
    assert asked == {"AB", "AC", "BA", "BC", "CA", "CB"}


@pytest.mark.parametrize(
    ("start_s", "end_s", "is_booked"),
    [(-2, 3602, True), (-3, 3600, False), (0, 3603, False), (4000, 5000, False)],
)
def test_a_fixed_block_may_pass_the_edge_of_its_constraints_by_two_seconds(start_s, end_s, is_booked):
    schedule, _ = run([fixed("A", start_s / 60, end_s / 60)], constraints=between(0, 60))
    assert len(names(schedule)) == is_booked


@pytest.mark.parametrize(("over_s", "is_booked"), [(4, True), (6, False)])
def test_a_free_block_may_be_longer_than_its_window_by_as_much_on_each_side(over_s, is_booked):
    schedule, _ = run([ObservingBlock(star(), (3600 + over_s) * u.s, 1)], constraints=between(0, 60))
    assert len(names(schedule)) == is_booked


def with_flats(start, length):
    schedule = Schedule(MID - 2 * u.h, MID + 2 * u.h)
    schedule.insert_slot(MID + start * u.min, TransitionBlock({"flats": length * u.min}, MID + start * u.min))
    return schedule


def dome(old, new, start, observer):
    return TransitionBlock({"dome": 10 * u.min}, start)


def test_blocks_may_touch_reserved_time():
    schedule, _ = run([fixed("A", -30, 0), fixed("B", 20, 50)], schedule=with_flats(0, 20))
    assert names(schedule) == ["A", "B"]


def test_no_transition_is_laid_over_reserved_time():
    schedule, _ = run([fixed("A", -30, 0), fixed("B", 40, 70)], dome, with_flats(5, 20))
    assert [list(one.components) for one in transitions(schedule)] == [["flats"]]


def test_a_second_call_may_use_the_time_of_a_transition_of_ones_own():
    def only_to_c(old, new, start, observer):
        return dome(old, new, start, observer) if new.target.name == "C" else None

    schedule, _ = run([fixed("A", -30, 0), fixed("C", 60, 90)], only_to_c)
    assert names(run([fixed("B", 0, 20)], only_to_c, schedule)[0]) == ["A", "B", "C"]


def test_the_blocks_of_a_schedule_stay_whatever_their_priority_and_their_slews():
    schedule = Schedule(MID - 2 * u.h, MID + 2 * u.h)
    schedule.insert_slot(MID - 30 * u.min, ObservingBlock(star("Old", 0), 30 * u.min, 9))
    schedule.insert_slot(MID, ObservingBlock(star("Older", 60), 30 * u.min, 9))
    blocks = [ObservingBlock(star("Long", 0), 100 * u.min, 1), ObservingBlock(star("Short", 60), 85 * u.min, 2)]

    schedule, reasons = run(blocks, Transitioner(1 * u.deg / u.min), schedule)

    assert names(schedule) == ["Old", "Older", "Short"]
    assert list(reasons) == ["Long"]


@pytest.mark.parametrize(("fraction", "winner"), [(0.9, "Plain"), (1.1, "Transit")])
def test_a_block_that_may_move_scores_as_a_whole_transit(fraction, winner):
    plain = ObservingBlock(star("Plain"), 55 * u.min, 3, constraints=between(0, 60))
    assert names(run([plain, fixed("Transit", 0, 60, transit_fraction=fraction)])[0]) == [winner]


@pytest.mark.parametrize(
    ("priority", "transit", "winner"),
    [
        (2.5, {"transit_fraction": 1.40}, "Plain"),
        (2.5, {"transit_fraction": 1.43}, "Transit"),
        (3, {"airmass": 1.2}, "Plain"),
    ],
)
def test_a_plain_block_with_no_room_counts_as_at_the_zenith_and_by_its_exact_priority(priority, transit, winner):
    plain = ObservingBlock(star("Plain"), 1 * u.h, priority, constraints=between(0, 60))
    assert names(run([plain, fixed("Transit", 0, 60, **transit)])[0]) == [winner]


def test_a_transitioner_of_ones_own_is_first_asked_about_a_blocks_earliest_end():
    asked = []

    def noting(old, new, start, observer):
        asked.append((old.target.name, minutes(start)))

    run([ObservingBlock(star("A"), 10 * u.min, 1), ObservingBlock(star("B"), 25 * u.min, 1)], noting)
    assert dict(asked[:2]) == pytest.approx({"A": -110, "B": -95}, abs=1e-3)


def test_a_plans_schedule_spans_its_dates_and_all_of_its_blocks():
    schedule = plan_of(start="2027-01-19T00:00Z").to_schedule()
    assert (schedule.start_time - Time(SAMPLE_MID)).to_value(u.min) == pytest.approx(-114, abs=0.05)
    assert (schedule.end_time - Time("2027-01-20")).sec == pytest.approx(0, abs=0.01)


def test_the_share_of_a_block_has_the_six_decimals_of_a_plans():
    [piece] = plan_of(constraints=[AltitudeConstraint(0 * u.deg, 55 * u.deg)], require="partial").to_blocks()
    [of_a_range] = plan_of(events="0.99-0.01").to_blocks()
    assert piece.transit_fraction == round(piece.transit_fraction, 6)
    assert of_a_range.transit_fraction == round(of_a_range.transit_fraction, 6)


def test_an_instant_is_whole_in_the_piece_of_its_window_that_holds_it():
    """The star is above 55° from before 00:00 until after 00:40."""
    instant = replace(target_at("2027-01-18T23:00", 120.3, -5.7), duration_days=None)
    plan = plan_of(instant, constraints=[AltitudeConstraint(max=55 * u.deg)], baseline="4h")
    [block] = plan.to_blocks()
    assert block.transit_fraction == 1


def slower_from(minute, length):
    """Make a transitioner that takes 1 min before a minute, and from then on as long as a function of its start."""

    def transitioner(old, new, start, observer):
        return TransitionBlock({"dome": (1 if minutes(start) < minute else length(minutes(start))) * u.min}, start)

    return transitioner


def best_when_high(name, ra=140):
    """Make a block that scores best when its star is highest. At the usual RA, that is as late as it can be."""
    return ObservingBlock(star(name, ra=ra), 25 * u.min, 1, constraints=[AirmassConstraint(3, 1, False)])


@pytest.mark.parametrize(("slower_at", "gap"), [(-120, 10), (-60, 10.2)], ids=["foreseen", "not foreseen"])
def test_a_transition_that_takes_longer_than_foreseen_gets_2_percent_to_spare(slower_at, gap):
    schedule, _ = run([best_when_high("A"), best_when_high("B")], slower_from(slower_at, lambda start: 10))
    first, second = schedule.observing_blocks
    assert minutes(second.end_time) == pytest.approx(120, abs=0.02)
    assert minutes(second.start_time) - minutes(first.end_time) == pytest.approx(gap, abs=0.02)


def test_blocks_start_as_soon_as_they_can_if_only_then_a_transition_is_quick():
    schedule, _ = run([best_when_high("A"), best_when_high("B")], slower_from(-60, lambda start: 300))
    assert [minutes(block.start_time) for block in schedule.observing_blocks] == pytest.approx([-120, -94], abs=0.02)


def test_a_transition_that_always_ends_too_late_costs_no_other_block_its_place():
    """From -60 min on, any transition lasts until 5 min after the old block's start."""
    schedule = Schedule(MID - 2 * u.h, MID + 2 * u.h)
    schedule.insert_slot(MID + 95 * u.min, ObservingBlock(star("Old"), 25 * u.min, 9))

    schedule, _ = run(
        [best_when_high("Rising"), best_when_high("Setting", ra=60)], slower_from(-60, lambda at: 100 - at), schedule
    )

    *new, old = schedule.observing_blocks
    assert "Setting" in names(schedule)
    assert old.target.name == "Old"
    assert minutes(new[-1].end_time) < -60


@pytest.mark.parametrize(("flats_at", "start_s"), [(-20, 0), (60, -2)], ids=["after", "before"])
def test_a_block_that_overfills_its_window_keeps_out_of_reserved_time(flats_at, start_s):
    window = between(-10, 60) if flats_at < 0 else between(0, 70)
    schedule, _ = run([ObservingBlock(star(), 3602 * u.s, 1)], schedule=with_flats(flats_at, 20), constraints=window)
    [block] = schedule.observing_blocks
    assert 60 * minutes(block.start_time) == pytest.approx(start_s, abs=0.01)


@pytest.mark.parametrize(("over_s", "is_booked"), [(0, True), (1, False)])
def test_a_block_between_two_reserved_times_may_be_no_longer_than_the_gap(over_s, is_booked):
    schedule = with_flats(-120, 90)
    schedule.insert_slot(MID + 30 * u.min, TransitionBlock({"darks": 80 * u.min}, MID + 30 * u.min))
    schedule, _ = run([ObservingBlock(star(), (3600 + over_s) * u.s, 1)], schedule=schedule)
    assert len(names(schedule)) == is_booked


def test_a_slew_between_two_planets_is_as_long_as_astroplans():
    transitioner = Transitioner(1 * u.deg / u.s)
    jupiter, mars = (FixedTarget(get_body(name, MID, TEIDE), name) for name in ("jupiter", "mars"))
    blocks = [
        ObservingBlock(jupiter, 10 * u.min, 1, constraints=between(60, 80)),
        ObservingBlock(mars, 10 * u.min, 1, constraints=between(90, 120)),
    ]

    [slew] = transitions(run(blocks, transitioner)[0])

    expected = transitioner(*blocks, slew.start_time, Observer(TEIDE))
    assert slew.duration.to_value(u.s) == pytest.approx(expected.duration.to_value(u.s), rel=1e-5)
