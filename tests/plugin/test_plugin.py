"""Our classes inside astroplan's own workflow."""

from itertools import pairwise

import astropy.units as u
import numpy as np
import pytest
from astroplan import (
    AltitudeConstraint,
    AtNightConstraint,
    EclipsingSystem,
    FixedTarget,
    Observer,
    ObservingBlock,
    PrimaryEclipseConstraint,
    PriorityScheduler,
    Schedule,
    Scheduler,
    TimeConstraint,
    TransitionBlock,
    Transitioner,
    is_observable,
)
from astroplan.plots import plot_schedule_airmass
from astropy.coordinates import SkyCoord, get_body
from astropy.time import Time
from helpers import TEIDE, target_at
from matplotlib import pyplot

import transitplan as tp
from transitplan.sky.offline import without_caches

MID = Time("2027-01-06T00:30")
STAR = FixedTarget(SkyCoord(97.6, 29.7, unit="deg"), "Field")
OBSERVER = Observer(TEIDE)


@pytest.fixture(autouse=True)
def offline():
    with tp.offline():
        yield


def limits():
    return [
        AltitudeConstraint(30 * u.deg),
        AtNightConstraint.twilight_nautical(),
        tp.MoonUpSeparationConstraint(15 * u.deg),
    ]


def night():
    return Schedule(MID - 7 * u.h, MID + 8 * u.h)


def passes(block, constraints):
    times = block.start_time + block.duration * np.linspace(0, 1, 25)
    return all(np.all(c(without_caches(OBSERVER), block.target, times=times)) for c in constraints)


def test_each_scheduled_block_passes_astroplans_constraints():
    plan = tp.find_events(site=OBSERVER, start="2027-01-05", nights=2, require="partial")
    schedule = plan.to_schedule()
    assert isinstance(schedule, Schedule)
    assert len(schedule.to_table()) == len(plan.schedule()) > 5
    assert all(passes(block, limits() + block.constraints) for block in schedule.observing_blocks)

    again = tp.TransitScheduler(limits(), OBSERVER)(plan.to_blocks(), Schedule(schedule.start_time, schedule.end_time))
    assert sum(block.value for block in again.observing_blocks) == pytest.approx(plan.schedule(overhead=0).total_value)


def test_a_two_hour_block_fits_a_two_hour_window():
    start = MID + 7.3 * u.s
    block = ObservingBlock(STAR, 2 * u.h, 1, constraints=[TimeConstraint(start, start + 2 * u.h)])
    scheduler = tp.TransitScheduler(limits(), OBSERVER, Transitioner(1 * u.deg / u.s))
    [placed] = scheduler([block], night()).observing_blocks
    assert isinstance(scheduler, Scheduler)
    assert abs(placed.start_time - start) < 0.01 * u.s
    assert block.start_time is None
    assert len(block.constraints) == 1
    assert len(scheduler.constraints) == 3


def test_a_block_fits_an_eclipse_of_its_own_length():
    system = EclipsingSystem(MID, 3 * u.day, 2 * u.h)
    block = ObservingBlock(STAR, 2 * u.h, 1, constraints=[PrimaryEclipseConstraint(system)])
    [placed] = tp.TransitScheduler(limits(), OBSERVER)([block], Schedule(MID - 2 * u.h, MID + 2 * u.h)).observing_blocks
    assert abs(placed.start_time - (MID - 1 * u.h)) < 1 * u.s


@pytest.mark.parametrize(("change", "names"), [(9, ["A", "B"]), (11, ["A"])])
def test_the_transitioner_is_honoured(change, names):
    blocks = [
        tp.TransitBlock(FixedTarget(STAR.coord, "A"), MID - 1 * u.h, MID, 1, configuration={"filter": "g"}),
        tp.TransitBlock(
            FixedTarget(STAR.coord, "B"), MID + 10 * u.min, MID + 1 * u.h, 2, configuration={"filter": "r"}
        ),
    ]
    scheduler = tp.TransitScheduler(limits(), OBSERVER, Transitioner(None, {"filter": {"default": change * u.min}}))
    assert [block.target.name for block in scheduler(blocks, night()).observing_blocks] == names
    assert [why for _, why in scheduler.skipped] == ["it clashes with A"] * (2 - len(names))


def test_gaps_are_filled_and_astroplan_can_show_it():
    transit = tp.TransitBlock(STAR, MID - 1 * u.h, MID + 1 * u.h)
    others = [FixedTarget(SkyCoord(97.6, dec, unit="deg"), f"at {dec}") for dec in (10, 50, 0, 40, -80)]
    blocks = [transit, *(ObservingBlock(star, 80 * u.min, i) for i, star in enumerate(others))]
    scheduler = tp.TransitScheduler(limits(), OBSERVER, Transitioner(0.1 * u.deg / u.s))
    schedule = scheduler(blocks, night())
    placed = schedule.observing_blocks
    assert sorted(block.target.name for block in placed) == ["Field", "at 0", "at 10", "at 40", "at 50"]
    assert [block.target.name for block, _ in scheduler.skipped] == ["at -80"]
    assert all(passes(block, limits()) for block in placed)
    for a, b in pairwise(placed):
        assert (b.start_time - a.end_time).sec >= abs(a.target.dec - b.target.dec).deg / 0.1 - 0.2
    assert list(schedule.to_table()["target"]).count("TransitionBlock") == 4
    assert sum(slot.duration.sec for slot in schedule.slots) == pytest.approx(15 * 3600, abs=0.2)
    plot_schedule_airmass(schedule)
    assert len(pyplot.gca().patches) >= 9
    pyplot.close("all")


def test_blocks_already_in_the_schedule_stay():
    schedule = night()
    schedule.insert_slot(MID, ObservingBlock(FixedTarget(STAR.coord, "Mine"), 1 * u.h, 9))
    blocks = [tp.TransitBlock(STAR, MID + hours * u.h, MID + (hours + 1) * u.h) for hours in (0.5, -1.5)]
    assert [b.target.name for b in tp.TransitScheduler(None, OBSERVER)(blocks, schedule).observing_blocks] == [
        "Field",
        "Mine",
    ]


def test_the_window_constraint():
    target = target_at(MID, error=60 / 86400)
    constraint = tp.TransitWindowConstraint([target], sigma=2, baseline=10 * u.min)
    offsets = np.array([-4321, -4319, 4319, 4321]) * u.s
    assert constraint(OBSERVER, STAR, times=MID + offsets).tolist() == [False, True, True, False]
    same_ra = FixedTarget(SkyCoord(97.6, 10, unit="deg"), "Other")
    assert is_observable([constraint], OBSERVER, [STAR, same_ra], times=MID + offsets).tolist() == [True, False]
    scheduler = PriorityScheduler([constraint], Observer(TEIDE), Transitioner(), time_resolution=5 * u.min)
    [placed] = scheduler([ObservingBlock(STAR, 2 * u.h, 1)], night()).observing_blocks
    assert abs(placed.start_time + 1 * u.h - MID) < 13 * u.min


def test_the_eclipsing_system_is_barycentric():
    epoch = Time(target_at(MID).ephemeris.epoch - 3000, format="jd", scale="tdb")
    errors = {"epoch_error": 3 * u.min, "period_error": 4e-3 * u.min}
    system = tp.BarycentricEclipsingSystem(
        epoch, 3 * u.day, 2 * u.h, "X", 0.5, 0.0, coord=STAR, observer=OBSERVER, **errors
    )
    times = system.next_primary_eclipse_time(MID - 1 * u.day, n_eclipses=2)
    assert isinstance(system, EclipsingSystem)
    assert abs(times[0] - MID) < 0.01 * u.s
    assert abs(EclipsingSystem(epoch, 3 * u.day).next_primary_eclipse_time(MID - 1 * u.day)[0] - MID) > 7 * u.min
    assert system.sigma(times[0]).to_value(u.min) == pytest.approx(5)
    assert abs(system.next_primary_ingress_egress_time(MID - 1 * u.day)[0, 1] - MID - 1 * u.h) < 0.01 * u.s
    assert system.in_primary_eclipse(MID + [3599, 3601] * u.s).tolist() == [True, False]
    secondary = system.next_secondary_eclipse_time(MID)[0]
    assert system.phase(secondary) == pytest.approx(2 / 3 + np.sin(np.pi / 3) / (2 * np.pi))
    assert system.in_secondary_eclipse(secondary)
    assert system.next_secondary_ingress_egress_time(MID, 3).shape == (3, 2)
    own = tp.BarycentricEclipsingSystem.from_target(target_at(MID))
    assert abs(own.next_primary_eclipse_time(MID - 1 * u.h)[0] - MID) < 0.03 * u.s


def eight_hours():
    return Schedule(MID - 4 * u.h, MID + 4 * u.h)


def test_a_star_that_has_moved_is_still_its_target():
    constraint = tp.TransitWindowConstraint(target_at(MID.isot))
    assert constraint(OBSERVER, SkyCoord(97.6, 29.7 + 12 / 3600, unit="deg"), times=MID)
    with pytest.warns(tp.TransitplanWarning, match="none of the constraint's targets"):
        assert not constraint(OBSERVER, SkyCoord(97.6, 29.8, unit="deg"), times=MID)


def test_reserved_time_is_kept():
    schedule, pause = eight_hours(), TransitionBlock({"flats": 5 * u.h}, MID - 4 * u.h)
    schedule.insert_slot(pause.start_time, pause)
    blocks = [tp.TransitBlock(STAR, MID - 1 * u.h, MID), ObservingBlock(STAR, 1 * u.h, 1)]
    reserved, free = tp.TransitScheduler([], OBSERVER)(blocks, schedule).scheduled_blocks
    assert reserved == pause
    assert (free.start_time - MID).to_value(u.h) == pytest.approx(1, abs=1e-3)


def test_nothing_is_booked_below_the_horizon():
    venus = FixedTarget(get_body("venus", MID, TEIDE), "Venus")
    hidden = FixedTarget(SkyCoord(97.6, -80, unit="deg"), "Hidden")
    blocks = [ObservingBlock(target, 20 * u.min, 1) for target in (venus, hidden)]
    scheduler = tp.TransitScheduler([AltitudeConstraint(max=80 * u.deg)], OBSERVER)
    [booked] = scheduler(blocks, Schedule(MID - 2 * u.h, MID + 6 * u.h)).observing_blocks
    assert OBSERVER.altaz(booked.start_time, get_body("venus", booked.start_time, TEIDE)).alt.deg == pytest.approx(
        0, abs=0.2
    )


@pytest.mark.parametrize("priorities", [(90, 50), (50, 90), (1e6, -3000), (50.5, 50)])
def test_any_priorities_are_told_apart(priorities):
    blocks = [tp.TransitBlock(STAR, MID - 1 * u.h, MID, priority) for priority in priorities]
    assert [b.priority for b in tp.TransitScheduler([], OBSERVER)(blocks, eight_hours()).observing_blocks] == [
        min(priorities)
    ]
