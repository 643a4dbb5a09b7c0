"""Which event is the night's best, and what is said of it and of the others."""

import math
from copy import copy
from dataclasses import replace
from datetime import timedelta

import pytest
from changed_listings import with_columns
from helpers import target_at
from sample_night import DEC, MID, MINUTE, RA, SAMPLE, altitude, from_the_moon, plan_of

from transitplan.scheduling.best import best_of, sigma_after, valued
from transitplan.writers import remarks


def rival(minutes=4, mid=MID, **changes):
    """Make the sample's twin, with another σ, time or field."""
    fields = {"hours": 2.4, "period": 9.7, "depth_ppt": 12.3, "magnitude": 11.4, "band": "R", "priority": 2} | changes
    return target_at(mid, RA, DEC, error=minutes * MINUTE, name="Rival b", **fields)


def events_of(*targets, **options):
    return valued(plan_of(list(targets), **options)._listing).records()


@pytest.mark.parametrize(
    ("other", "options", "name", "merit"),
    [
        (rival(priority=1, depth_ppt=9), {}, "Rival b", "signal"),
        (rival(depth_ppt=13), {}, "Rival b", "signal"),
        (rival(depth_ppt=12), {}, "Sample b", "signal"),
        # A star that is 0.5 mag fainter needs a dip that is 1.259 times as deep, and so does one of 63% the length.
        (rival(magnitude=11.9, depth_ppt=12.3 * 1.27), {}, "Rival b", "signal"),
        (rival(magnitude=11.9, depth_ppt=12.3 * 1.25), {}, "Sample b", "signal"),
        (rival(hours=2.4 * 0.631, depth_ppt=12.3 * 1.27), {}, "Rival b", "signal"),
        (rival(hours=2.4 * 0.631, depth_ppt=12.3 * 1.25), {}, "Sample b", "signal"),
        (rival(magnitude=None), {}, "Sample b", "signal"),
        (rival(120, depth_ppt=30), {}, "Sample b", "signal"),
        (
            rival(mid=MID + timedelta(minutes=60), depth_ppt=30),
            {"hours": "20:00-03:00", "require": "partial"},
            "Sample b",
            "signal",
        ),
        (
            rival(mid=MID + timedelta(minutes=60), depth_ppt=30, minutes=0.1),
            {"hours": "20:00-03:00"},
            "Sample b",
            "signal",
        ),
        (rival(8), {"aperture": "28cm"}, "Rival b", "timing"),
        (rival(0.5, depth_ppt=15), {"aperture": "28cm"}, "Sample b", "timing"),
        (rival(period=1.0), {"events": "0.99-0.01", "min_hours": 0}, "Sample b", "hours"),
    ],
)
def test_the_best_and_its_merit(other, options, name, merit):
    best = best_of(events_of(SAMPLE, other, **options))
    assert best.event.target.name == name
    assert best.merit == merit


def test_with_a_telescope_the_value_is_the_share_of_variance_that_a_timing_removes():
    [event] = events_of(SAMPLE, aperture="28cm")
    share = event.sigma_days**2 / (event.sigma_days**2 + event.timing_error_days**2)
    assert event.value == pytest.approx(2 ** (5 - 2) * share * event.chance)


def test_one_observable_event_is_no_choice():
    by_day = rival(mid=MID - timedelta(hours=10))
    assert best_of(events_of(SAMPLE, by_day, require="none")) is None


def test_the_reason_has_the_figures():
    best = best_of(events_of(SAMPLE, rival(1), aperture="28cm"))
    after = (4**-2 + (best.event.timing_error_days / MINUTE) ** -2) ** -0.5
    assert remarks.why_best(best) == (
        f"Your timing would narrow its uncertainty from ±4.0 min to ±{after:.1f} min. "
        "No other event here would gain as much."
    )
    assert remarks.strengths(best.event)[::2] == [
        "Whole, with baseline on both sides",
        f"{altitude(MID):.0f}° high at mid-time",
    ]


@pytest.mark.parametrize(
    ("minutes", "ending"), [(1, "check that, and narrow it a little, to ±5"), (0.1, "check that. No")]
)
def test_a_small_gain_is_called_small(minutes, ending):
    best = best_of(events_of(rival(minutes), replace(rival(0.05), name="Third b"), aperture="20cm"))
    assert f"Your timing would {ending}" in remarks.why_best(best)


@pytest.mark.parametrize(
    ("other", "options", "said"),
    [
        (rival(depth_ppt=40, priority=3), {}, "file gives it priority 3, and this one 2, where 1 is first."),
        (rival(depth_ppt=4.9, magnitude=6, priority=1), {}, "stronger signal, but is hard to detect at 4.9 ppt."),
        (rival(80, priority=1), {"aperture": "28cm"}, "would gain more, but your chance of catching it is"),
        (rival(20, depth_ppt=3, priority=1), {"aperture": "28cm", "min_snr": 0}, "but has an S/N of only"),
        (rival(magnitude=6, priority=1), {"aperture": "28cm", "exposure": "60s"}, "but has a warning that could cost"),
        (rival(0.1, MID + timedelta(minutes=60), depth_ppt=30), {"hours": "20:00-03:00"}, "less sure to be caught"),
    ],
)  # fmt: skip
def test_the_reason_names_what_was_passed_over_and_why(other, options, said):
    best = best_of(events_of(SAMPLE, other, **options))
    assert best.event.target.name == "Sample b"
    assert ". Rival b " in remarks.why_best(best)
    assert said in remarks.why_best(best)


# A transit of 2.4 h at magnitude 12 is as strong as one of 10 ppt and 2 h if it is 9.13 ppt deep.
@pytest.mark.parametrize(("depth_ppt", "name"), [(0.41, "Sample b"), (9.0, "Sample b"), (9.3, "Rival b")])
def test_priority_does_not_crown_what_a_small_telescope_cannot_detect(depth_ppt, name):
    assert best_of(events_of(SAMPLE, rival(priority=1, magnitude=12, depth_ppt=depth_ppt))).event.target.name == name


def test_a_whole_event_comes_before_a_part_of_one_of_higher_priority():
    cut = rival(0.1, MID + timedelta(minutes=90), depth_ppt=30, priority=1)
    best = best_of(events_of(SAMPLE, cut, hours="20:00-03:00", require="chance"))
    assert best.event.target.name == "Sample b"
    assert best.drawback == "coverage"


def test_of_undetectable_events_none_is_the_best():
    assert best_of(events_of(replace(SAMPLE, depth_ppt=1), rival(depth_ppt=0.5))) is None


def test_an_assumed_sigma_is_one_caution_that_says_so():
    [event] = events_of(rival(80))
    event.flags = ("no_errors",)
    [caution] = remarks.cautions(event)
    assert caution.endswith("its time has no stated error, so we assume ±80 min")


# The sample's transit is from 23:28 to 01:52 on the site's clock.
@pytest.mark.parametrize(
    ("target", "options", "said"),
    [
        (SAMPLE, {}, []),
        (SAMPLE, {"hours": "23:14-06:00"}, ["Short baseline before ingress"]),
        (SAMPLE, {"hours": "00:30-06:00", "require": "partial"}, ["No ingress: 56% in view"]),
        (
            SAMPLE,
            {"hours": "23:27-06:00"},
            ["chance: it is at the edge of your time, and may be 4.0 min off", "Short baseline before ingress"],
        ),
        (
            SAMPLE,
            {"hours": "00:00-01:00", "require": "none"},
            ["0% chance: neither ingress nor egress is in view", "No ingress or egress: 41% in view"],
        ),
        (SAMPLE, {"hours": "05:00-06:00", "require": "none"}, ["Not observable"]),
        (rival(80), {}, ["chance: its time is uncertain by ±80 min"]),
        (rival(3000), {}, ["chance: the ephemeris is lost"]),
        (rival(magnitude=6), {"aperture": "28cm", "exposure": "60s", "min_snr": 0}, ["The star would saturate"]),
    ],
)
def test_what_to_beware_of(target, options, said):
    [event] = events_of(target, **options)
    cautions = remarks.cautions(event)
    assert len(cautions) == len(said)
    assert all(map(str.endswith, cautions, said)), cautions


def test_with_no_site_nothing_is_called_unobservable():
    [event] = events_of(SAMPLE, site=None)
    assert remarks.cautions(event) == []


@pytest.mark.parametrize(("place", "is_said"), [((75, 15), True), ((120, 10), False)])
def test_a_bright_moon_nearby_is_a_caution(place, is_said):
    [event] = events_of(target_at(MID, *place), min_moon_separation=0)
    degrees = from_the_moon(MID, place)
    assert (degrees < 25) == is_said
    assert remarks.cautions(event) == [f"A bright Moon is {degrees:.0f}° away"] * is_said


@pytest.fixture(scope="module")
def sample():
    return plan_of()._listing


@pytest.mark.parametrize(
    ("columns", "share"),
    [
        ({"chance": 0.9, "transit_fraction": 0.8}, 0.75),
        ({"chance": 0.9, "transit_fraction": 0.7}, 0.65),
        ({"chance": 0.42, "transit_fraction": 0.1, "is_search": True}, 0.45),
        ({"chance": math.nan}, 0.05),
    ],
)
def test_with_no_telescope_the_share_that_is_caught_is_rounded_up_to_a_twentieth(sample, columns, share):
    assert valued(with_columns(sample, **columns)).events.value == pytest.approx([2 ** (5 - 2) * share])


def test_a_range_is_worth_its_hours_and_a_transit_beside_it_its_share(sample):
    of_ranges = plan_of(events="0.99-0.01")._listing
    listing = with_columns(
        replace(of_ranges, sessions=[*sample.sessions, *of_ranges.sessions]), [0, 0], is_range=[True, False],
        observe_start_jd=10.25, observe_end_jd=10.375, transit_fraction=0.6, probability=0.5,
    )  # fmt: skip
    assert valued(listing).events.value == pytest.approx([8 * 3, 8 * 0.6 * 0.5])


@pytest.fixture(scope="module")
def like_the_sample(sample):
    """Make an event that is sure and whole, with some of its columns or of its series' fields changed."""
    [event] = valued(sample).records()

    def call(depth_ppt=12.3, duration_days=0.1, magnitude=11.4, priority=2, **columns):
        changed = copy(event)
        changed.target = replace(SAMPLE, magnitude=magnitude, priority=priority)
        changed.series = replace(event.series, depth_ppt=depth_ppt, duration_days=duration_days)
        vars(changed).update({"chance": 1.0} | columns)
        return changed

    return call


EARLY, LATE = {"ingress_jd": 0.0}, {"egress_jd": math.inf}
FLAGGED = {"flags": ("saturates",)}


@pytest.mark.parametrize(
    ("changes", "wins"),
    [
        ({"snr": 5.9}, False),
        ({"snr": 6.1, "depth_ppt": 1}, True),
        ({"depth_ppt": 4.9, "magnitude": 6}, False),
        ({"depth_ppt": 5.1, "magnitude": 6}, True),
        ({"depth_ppt": None}, True),
        ({"magnitude": None}, True),
        ({"duration_days": None}, True),
        ({"chance": 0.89}, False),
        ({"chance": 0.91}, True),
        ({"chance": math.nan}, True),
        (FLAGGED, False),
        ({"flags": ("no_errors",)}, True),
        (EARLY, False),
        (LATE, False),
        ({"is_range": True, "snr": 1} | EARLY, True),
    ],
)
def test_the_more_valuable_event_wins_unless_it_may_yield_nothing(like_the_sample, changes, wins):
    valuable = like_the_sample(value=99, **changes)
    assert (best_of([like_the_sample(), valuable]).event is valuable) == wins


@pytest.mark.parametrize(
    ("of_rival", "of_best", "drawback"),
    [
        (FLAGGED, {}, "flagged"),
        (FLAGGED | {"priority": 3}, FLAGGED, "priority"),
        ({"chance": 0.89, "priority": 3}, {"chance": 0.91}, "chance"),
        ({"chance": 0.8, "priority": 3}, {"chance": 0.89}, "priority"),
        (LATE | {"priority": 3}, {}, "coverage"),
        (LATE | {"priority": 3}, EARLY, "priority"),
        ({"priority": 1}, {}, "coverage"),
    ],
)
def test_a_drawback_is_one_that_the_best_does_not_share(like_the_sample, of_rival, of_best, drawback):
    stronger = like_the_sample(depth_ppt=30, value=1, **of_rival)
    best = best_of([stronger, like_the_sample(**of_best)])
    assert best.rival is stronger
    assert best.drawback == drawback


@pytest.mark.parametrize("unknown", [{"magnitude": None}, {"depth_ppt": None}, {"duration_days": None}])
def test_with_no_known_signal_the_merit_is_the_chance(like_the_sample, unknown):
    likelier = like_the_sample(chance=0.99, value=1, **unknown)
    unjudged = like_the_sample(chance=math.nan, value=1, **unknown)
    best = best_of([unjudged, like_the_sample(chance=0.95, **unknown), likelier])
    assert best.merit == "chance"
    assert best.rival is likelier


def test_a_transit_is_no_rival_to_a_range_for_its_hours(like_the_sample):
    short = like_the_sample(is_range=True, value=99, observe_start_jd=10.0, observe_end_jd=10.02)
    assert best_of([short, like_the_sample()]) == (short, "hours", None, None)


def test_a_timing_narrows_nothing_where_sigma_is_zero_or_unknown(like_the_sample):
    exact, unknown = (like_the_sample(sigma_days=sigma, timing_error_days=0.001) for sigma in (0, math.nan))
    assert best_of([exact, unknown]).merit == "signal"
    assert best_of([unknown, exact]).merit == "signal"


def test_a_targets_own_timing_error_comes_before_the_telescopes(like_the_sample):
    event = like_the_sample(sigma_days=0.004, timing_error_days=0.001)
    event.target = replace(SAMPLE, timing_error_days=0.003)
    assert sigma_after(event) == pytest.approx((0.004**-2 + 0.003**-2) ** -0.5)
