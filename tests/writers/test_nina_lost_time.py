"""The time that a block loses to a template's pauses, loops, dusk and dawn."""

from datetime import datetime, timedelta
from types import SimpleNamespace

import pytest
from helpers import target_at

import transitplan as tp
from transitplan.events.nights import by_night
from transitplan.writers.telescopes import nina_objects as nina
from transitplan.writers.telescopes.blocks import Block
from transitplan.writers.telescopes.nina_timing import delays, has_too_few_rounds, longest_step
from transitplan.writers.telescopes.nina_twilight import losses


def block(start="05T22:00", minutes=60, exposure_s=None, name="A b"):
    """Its slew is 5 min before its start."""
    start = datetime.fromisoformat(f"2027-01-{start}Z")
    event = SimpleNamespace(target=SimpleNamespace(name=name))
    return Block(event, start - timedelta(minutes=5), start, start + timedelta(minutes=minutes), exposure_s)


def node(kind, **fields):
    return {"$type": f"NINA.Sequencer.{kind}, NINA.Sequencer", **fields}


def pause(seconds):
    return node("WaitForTimeSpan", Time=seconds)


def expose(seconds=60, image="LIGHT"):
    return node("TakeExposure", ExposureTime=seconds, ImageType=image)


def times(count):
    return node("LoopCondition", Iterations=count)


def group(*items, conditions=()):
    made = nina.container("SequentialContainer", "Mine", items)
    for condition in conditions:
        nina.put(made, "Conditions", condition)
    return made


def late(before=(), after=(), blocks=None):
    """Put the loop one container deeper than the steps around it."""
    loop = group(expose())
    group(*before, group(loop), *after)
    return list(delays(loop, blocks or [block()]))


@pytest.mark.parametrize(
    ("seconds", "said"),
    [
        (360, []),
        (366, ["A b starts at least 1.1 min late"]),
        (3840, ["A b starts at least 59 min late"]),
        (3900, ["A b may never start"]),
    ],
)
def test_a_pause_may_outlast_the_time_for_the_slew_by_a_minute(seconds, said):
    assert late([pause(seconds)]) == said


@pytest.mark.parametrize(
    ("step", "seconds"),
    [
        (node("RunAutofocus"), 0),
        (expose(40, "DARK"), 40),
        (group(pause(20), expose(30)), 50),
        (group(pause(20), conditions=[times(3)]), 60),
        (group(pause(20), conditions=[node("TimeSpanCondition", Hours=2, Minutes=3, Seconds=7)]), 7387),
        (group(pause(20), conditions=[node("SafetyMonitorCondition"), times(4), times(5)]), 80),
        (group(pause(20), conditions=[node("LoopWhileUnsafe")]), 0),
        (group(conditions=[node("SafetyMonitorCondition")]), 0),
    ],
)
def test_how_long_a_step_takes(step, seconds):
    """The slew's 5 min and one more may pass with no warning."""
    blocks = [block(minutes=300)]
    assert not late([step, pause(360 - seconds)], blocks=blocks)
    assert late([step, pause(360.5 - seconds)], blocks=blocks)


@pytest.mark.parametrize(
    ("closing_s", "second"), [(60, "B b starts at least 5.0 min late"), (1500, "B b starts at least 15 min late")]
)
def test_closing_steps_delay_the_next_block_once_they_reach_its_slew(closing_s, second):
    blocks = [block(), block("05T23:20", name="B b")]
    assert late([pause(600)], [pause(closing_s)], blocks) == ["A b starts at least 5.0 min late", second]


def test_a_closing_exposure_is_as_long_as_those_of_the_block_that_it_closes():
    blocks = [block(exposure_s=1800), block("05T23:20", exposure_s=60, name="B b")]
    assert late(after=[expose()], blocks=blocks) == ["B b starts at least 10 min late"]


@pytest.mark.parametrize(
    ("steps", "exposure_s", "seconds"),
    [
        ([expose(70), pause(5)], None, 70),
        ([expose(70), pause(5)], 45, 45),
        ([node("SwitchFilter"), group(expose(70), conditions=[times(20)])], None, 70),
        ([expose(70), node("Dither")], None, 600),
    ],
)
def test_the_longest_step_of_a_loop_allows_ten_minutes_for_one_of_unknown_length(steps, exposure_s, seconds):
    assert longest_step(group(*steps), block(exposure_s=exposure_s)) == timedelta(seconds=seconds)


@pytest.mark.parametrize(
    ("steps", "is_too_long"),
    [
        ([expose(1000), expose(790)], False),
        ([expose(1000), expose(810)], True),
        ([node("SwitchFilter"), group(expose(1000), conditions=[times(9)])], False),
    ],
)
def test_steps_that_take_turns_must_get_two_turns_in_a_block(steps, is_too_long):
    assert has_too_few_rounds(group(*steps), block()) == is_too_long


@pytest.fixture(scope="module")
def night():
    """By astropy, its astronomical night is from 19:47:25 to 06:35:35 UTC. The clock is an hour ahead."""
    plan = tp.find_events(target_at("2027-01-06T00:00"), "teide", start="2027-01-05", nights=1, timezone="UTC+1")
    [night] = by_night(plan._listing)
    return night


def at(kind, provider):
    return node(kind, SelectedProvider=node(f"{provider}Provider"))


def sun_limit(degrees, comparator=3):
    return node("SunAltitudeCondition", Data={"Offset": degrees, "Comparator": comparator})


@pytest.mark.parametrize(
    ("start", "said"),
    [
        ("06T05:36:25", []),
        ("06T05:37:05", ["A b loses its last 1.5 min to the end at astronomical dawn, 6 Jan 07:36 UTC+1"]),
        ("06T06:40", ["A b loses its last 60 min to the end at astronomical dawn, 6 Jan 07:36 UTC+1"]),
        ("06T06:41", ["A b may not be slewed to on 2027-01-05, as it starts after astronomical dawn"]),
        ("05T19:00", []),
    ],
)
def test_what_an_end_at_dawn_takes(night, start, said):
    template = group(expose(), conditions=[at("TimeCondition", "Dawn")])
    assert list(losses(template, night, [block(start)])) == said


def test_an_end_at_dawn_that_holds_only_for_the_slew_takes_no_exposures(night):
    template = group(group(node("Center"), conditions=[at("TimeCondition", "Dawn")]), expose())
    assert list(losses(template, night, [block("06T06:00")])) == []


@pytest.mark.parametrize(("start", "lost"), [("05T19:46:35", None), ("05T19:45:55", "1.5 min"), ("05T18:40", "60 min")])
def test_what_a_wait_for_dusk_takes(night, start, lost):
    said = list(losses(group(at("WaitForTime", "Dusk"), expose()), night, [block(start)]))
    assert said == [f"A b loses its first {lost} to the wait for astronomical dusk, 5 Jan 20:47 UTC+1"] * bool(lost)


def test_a_wait_after_the_exposures_holds_up_only_the_later_blocks(night):
    template = group(expose(), at("WaitForTime", "Dawn"))
    said = list(losses(template, night, [block(), block("06T01:00", name="B b")]))
    assert said == ["B b loses its first 60 min to the wait for astronomical dawn, 6 Jan 07:36 UTC+1"]


@pytest.mark.parametrize(("comparator", "n_losses"), [(1, 0), (2, 0), (3, 1), (4, 1)], ids=["<", "<=", ">", ">="])
def test_only_a_highest_altitude_of_the_sun_ends_a_block(night, comparator, n_losses):
    template = group(expose(), conditions=[sun_limit(-18, comparator)])
    assert len(list(losses(template, night, [block("06T06:00")]))) == n_losses


@pytest.mark.parametrize(("start", "n_losses"), [("05T19:52", 1), ("05T19:53", 0)])
def test_a_limit_on_the_sun_skips_a_slew_before_dusk(night, start, n_losses):
    said = list(losses(group(expose(), conditions=[sun_limit(-18)]), night, [block(start)]))
    skipped = "A b may not be slewed to on 2027-01-05, as it starts before dusk reaches the Sun's altitude of -18°"
    assert said == [skipped] * n_losses


def test_a_wait_for_the_suns_altitude_is_for_dusk(night):
    wait = sun_limit(-18) | node("WaitForSunAltitude")
    [said] = losses(group(wait, expose()), night, [block("05T19:30")])
    assert said.startswith("A b loses its first 17 min")


def test_an_altitude_that_the_sun_never_sinks_to(night):
    wait = sun_limit(-89) | node("WaitForSunAltitude")
    said = list(losses(group(wait, expose(), conditions=[sun_limit(-89)]), night, [block()]))
    assert said == ["A b may be skipped on 2027-01-05, a night that never reaches the Sun's altitude of -89°"]


def test_a_limit_on_the_stars_altitude_is_no_twilight(night):
    limit = sun_limit(-18) | node("AltitudeCondition")
    assert list(losses(group(expose(), conditions=[limit]), night, [block("06T06:00")])) == []
