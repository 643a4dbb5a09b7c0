"""When a catalogue contradicts the user's own ephemeris, on both sides of each rule."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import transitplan as tp
from transitplan.sky.time_systems import SYSTEMS
from transitplan.stars.disagreements import disagreements, may_match
from transitplan.stars.matching import Source
from transitplan.stars.observations import Timing
from transitplan.stars.published import Published

MINUTE = 1 / 1440
NOW, P = 2461000.0, 2.0


def star(late=0.0, sigma=1.0, age=0, dec=20.0, **fields):
    """A planet that transits so many minutes after now, with a σ in minutes that does not grow."""
    ephemeris = tp.Ephemeris(NOW - age + late * MINUTE, P, sigma * MINUTE, 1e-13, form="central")
    return tp.Target("Demo b", 150, dec, ephemeris, 0.1, **fields)


def disputes(own, *rivals):
    return disagreements([own], [Source([one], name=f"list {i}") for i, one in enumerate(rivals)], NOW)


@pytest.mark.parametrize(
    ("late", "ours", "theirs", "is_disputed"),
    [
        (19.9, 4, 3, False),  # 4σ is 20 min
        (20.1, 4, 3, True),
        (-20.1, 4, 3, True),
        (200, 3, 4, False),  # theirs is the vaguer
        (4.9, 0.2, 0.1, False),  # under 5 min does no harm
        (5.1, 0.2, 0.1, True),
        (29, 20, 3.9, False),  # one that is five times better counts from 30 min on
        (31, 20, 3.9, True),
        (-31, 20, 3.9, True),
        (31, 20, 4.1, False),
    ],
)
def test_how_far_apart_two_predictions_must_be(late, ours, theirs, is_disputed):
    assert len(disputes(star(0, ours), star(late, theirs))) == is_disputed


def test_the_best_rival_is_the_one_that_is_reported():
    [found] = disputes(star(0, 4), star(90, 3.5), star(-40, 3), star(70, 3.9))
    assert found.catalogue == "list 1"
    assert found.later_days / MINUTE == pytest.approx(-40)
    assert found.sigmas == pytest.approx(8)


@pytest.mark.parametrize(("age", "is_disputed"), [(364, True), (368, False)])
def test_a_rival_may_be_a_year_older(age, is_disputed):
    assert len(disputes(star(0, 2), star(60, 1, age))) == is_disputed


@pytest.mark.parametrize(("apart", "is_disputed"), [(0.19, False), (0.21, True), (-0.21, True)])
def test_the_prior_itself_is_no_rival(apart, is_disputed):
    own = star(0, 2, prior=star(60 + apart).ephemeris)
    assert len(disputes(own, star(60))) == is_disputed


def timing(cycle, late=0.0, **fields):
    return Timing(NOW + cycle * P + late * MINUTE, 1.5 * MINUTE, SYSTEMS["BJD_TDB"], **fields)


@pytest.mark.parametrize(
    ("second", "is_disputed"),
    [
        (timing(9), False),
        (timing(9, -9.9), False),  # 4σ is 10 min
        (timing(9, -10.1), True),
        (timing(5, 1), True),  # the same transit again
        (timing(-9), True),  # before the rival's epoch
        (timing(9, is_ignored=True), True),
        (timing(9, is_secondary=True), True),
    ],
)
def test_two_later_transits_overrule_a_catalogue(second, is_disputed):
    own = replace(star(0, 2), timings=(timing(5), second))
    assert len(disputes(own, star(60))) == is_disputed


def test_only_rows_at_one_of_the_users_declinations_are_looked_at():
    declinations = np.array([19.89, 19.91, 20.09, 20.11, -40.0, 0.0])
    assert may_match(declinations, [star(), star(dec=-40.05)]) == [1, 2, 4]


def test_three_later_transits_overrule_a_catalogue_too():
    assert not disputes(replace(star(0, 2), timings=(timing(5), timing(9), timing(12))), star(60))


def test_variations_that_the_catalogue_lacks_count_as_an_error():
    """The user's table is 10 min early and late by turns, and early now. Its errors of 1 min are doubled."""
    cycles = np.arange(-31, 3)
    table = Published(Path("table.csv"), NOW + P * cycles - 10 * MINUTE * (-1.0) ** cycles, np.full(34, MINUTE))
    [found] = disputes(star(age=29 * P, published=table), star(50))
    assert found.sigmas == pytest.approx(60 / np.sqrt(2**2 + 1 + 10**2), rel=1e-3)
