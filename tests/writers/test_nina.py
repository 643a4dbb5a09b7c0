"""What N.I.N.A. would do with our sequences, on time and late."""

import json
import re
from datetime import datetime, timedelta
from functools import cache

import pytest
from helpers import target_at
from nina_player import Player, kind, load
from sample_night import crossing, seconds_between

import transitplan as tp
from transitplan.writers.telescopes import nina_objects as nina

# With no σ to speak of and 30 min of baseline, each block is 3 h long.
BLOCKS = {"First": datetime(2027, 1, 5, 20, 30), "Second": datetime(2027, 1, 6, 2, 30)}
LENGTH, OVERHEAD, SLACK = timedelta(hours=3), timedelta(minutes=5), timedelta(seconds=2)
TARGETS = [
    target_at("2027-01-05T22:00", ra=60, name="First", error=1e-7),
    target_at("2027-01-06T04:00", ra=150, name="Second", error=1e-7),
]


PLUGIN = "NINA.Plugin.ExoPlanets.Sequencer.{}, NINA.Plugin.ExoPlanets"
SAVED_AT = datetime(2020, 1, 1, 3)


def timed(node, provider, **fields):
    return node | {"SelectedProvider": {"$id": "", "$type": provider}} | fields


def ninas(provider):
    return f"NINA.Sequencer.Utility.DateTimeProvider.{provider}, NINA.Sequencer"


def part(word):
    """Make a step or, for a word in capitals, a condition."""
    centre, expose = nina.members(nina.plain_target(), "Items")
    wait, until, sun = nina.wait(SAVED_AT), nina.time_condition(SAVED_AT), nina.until_sunrise()
    sun["Data"]["Offset"] = -18.0
    start, end = (PLUGIN.format(f"Utility.DateTimeProvider.Observation{edge}Provider") for edge in ("Start", "End"))
    return {
        "wait": wait,
        "centre": centre,
        "expose": expose,
        "filter": nina.switch_filter("V"),
        "dusk": timed(wait, ninas("DuskProvider")),
        "transit": timed(wait, start) | {"$type": PLUGIN.format("Utility.WaitForTransit")},
        "start": timed(wait, start),
        "dither": nina.stop_guiding() | {"$type": "NINA.Sequencer.SequenceItem.Guider.Dither, NINA.Sequencer"},
        "meridian": timed(wait, ninas("MeridianProvider")),
        "high": nina.stop_guiding() | {"$type": "NINA.Sequencer.SequenceItem.Utility.WaitForAltitude, NINA.Sequencer"},
        "TEN": nina.once() | {"Iterations": 10},
        "HOUR": nina.once() | {"$type": "NINA.Sequencer.Conditions.TimeSpanCondition, NINA.Sequencer", "Hours": 1},
        "UNTIL": until,
        "ONCE": nina.once(),
        "SAFE": nina.once() | {"$type": "NINA.Sequencer.Conditions.SafetyMonitorCondition, NINA.Sequencer"},
        "DAWN": timed(until, ninas("DawnProvider"), MinutesOffset=-10),
        "SUN": sun,
        "TRANSIT": timed(until, end) | {"$type": PLUGIN.format("Conditions.TransitCondition")},
        "END": timed(until, end),
    }[word]


def fill(holder, words):
    for word in words:
        if isinstance(word, list):
            nina.put(holder, "Items", fill(nina.container("SequentialContainer", "Mine"), word))
        elif word == "FLIP":
            nina.put(holder, "Triggers", nina.flip_trigger())
        else:
            nina.put(holder, "Conditions" if word.isupper() else "Items", part(word))
    return holder


def template(shape):
    """Make a target such as users save. A word is a step, a list a container, and a capital word its condition."""
    return nina.as_json(fill(nina.target_container([]), shape))


def of_the_plugin(shape):
    target = fill(nina.target_container([]), shape)
    planet = {"$id": "", "$type": "NINA.Plugin.ExoPlanets.Model.ExoPlanet, NINA.Plugin.ExoPlanets", "Name": "Old b"}
    target |= {"SelectedExoPlanet": planet, "ExoPlanetInputTarget": target["Target"]}
    target["$type"] = PLUGIN.format("Container.ExoPlanetObjectContainer")
    return nina.as_json(target)


SHAPES = {
    "centres first": ["FLIP", "centre", "wait", "expose"],
    "centres first, inside": [["ONCE", "centre"], ["wait", ["UNTIL", "expose"]]],
    "loops as a whole": ["UNTIL", "FLIP", "wait", "centre", "expose"],
    "loops while safe": ["SAFE", "wait", "centre", "expose"],
    "nested": [["FLIP", "wait", ["SAFE", "centre", "expose"]]],
    "two exposures": ["wait", "centre", ["UNTIL", "expose", "expose"]],
    "two exposures in the whole": ["UNTIL", "wait", "centre", "expose", "expose"],
    "no wait and no end": ["FLIP", "filter", "centre", "expose"],
    "two exposures and no end": ["centre", "filter", "expose", "filter", "expose"],
    "two sets and no end": ["centre", ["ONCE", "filter", "expose"], ["ONCE", "filter", "expose"]],
    "two sets with ends": ["wait", "centre", ["UNTIL", "expose"], ["UNTIL", "expose"]],
    "two exposures ten times": ["centre", ["UNTIL", "TEN", "filter", "expose", "filter", "expose"]],
    "dithers ten times": ["centre", ["TEN", "expose", "dither"]],
    "dithers ten times in the whole": ["TEN", "centre", "expose", "dither"],
    "for an hour": ["centre", ["HOUR", "expose"]],
    "waits after the exposures": ["centre", "expose", "wait"],
}
TEMPLATES = {name: template(shape) for name, shape in SHAPES.items()} | {
    "no target": nina.as_json(fill(nina.container("SequentialContainer", "Mine"), ["centre", "expose"])),
    "the plugin's steps": of_the_plugin(["transit", "centre", ["TRANSIT", "expose"]]),
    "the plugin's times": of_the_plugin(["start", "centre", ["END", "expose"]]),
}


@cache
def schedule():
    return tp.find_events(TARGETS, "teide", start="2027-01-05", nights=1, exposure="60s", filter="R").schedule()


def written(folder, file=None):
    schedule().write(folder, "nina", template=file)
    return (folder / "2027-01-05.json").read_bytes()


@pytest.fixture(scope="module", params=["none", "nina_timed_target", "nina_series", *TEMPLATES])
def sequence(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("nina")
    if request.param == "none":
        return written(folder)
    if request.param.startswith("nina_"):
        return written(folder, request.getfixturevalue("data") / f"plans/{request.param}.template.json")

    (folder / "t.json").write_bytes(TEMPLATES[request.param])
    return written(folder, folder / "t.json")


def test_on_time(sequence):
    night = Player(sequence, datetime(2027, 1, 5, 18))
    for name, start in BLOCKS.items():
        [centred], exposures = night.times("Center", name), night.times("TakeExposure", name)
        assert abs(centred - (start - OVERHEAD)) < SLACK > abs(exposures[0] - start)
        assert len(exposures) in (179, 180)
        assert exposures[-1] < start + LENGTH
    for when, step, _, flip_is_armed, is_tracking in night.log:
        assert flip_is_armed == (step == "TakeExposure") or step in ("Annotation", "SwitchFilter", "Dither")
        assert is_tracking or step not in ("Center", "TakeExposure")
        if step == "WaitForTime" and is_tracking:
            assert any(start - OVERHEAD < when <= start + LENGTH for start in BLOCKS.values())
    assert not night.tracking


def test_a_late_start_skips_what_is_over_and_joins_what_is_not(sequence):
    late = datetime(2027, 1, 6, 3, 30)
    night = Player(sequence, late)
    assert night.times("Center", "First") == night.times("TakeExposure", "First") == []
    assert night.times("Center", "Second") == [late]
    assert len(night.times("TakeExposure", "Second")) > 114


def test_nothing_is_left_of_the_plugins_planet(write, tmp_path):
    content = written(tmp_path, write("t.json", TEMPLATES["the plugin's steps"]))
    assert b"Old b" not in content
    assert b"Observation" not in content
    first = load(content)["Items"][1]["Items"][1]
    assert kind(first) == "ExoPlanetObjectContainer"
    assert first["ExoPlanetInputTarget"]["TargetName"] == "First"
    assert first["ExoPlanetInputTarget"]["InputCoordinates"]["RAHours"] == 4


@pytest.mark.parametrize("name", ["dithers ten times", "dithers ten times in the whole"])
def test_a_dither_stays_in_the_loop_of_its_exposure(name, write, tmp_path):
    night = Player(written(tmp_path, write("t.json", TEMPLATES[name])), datetime(2027, 1, 5, 18))
    assert len(night.times("Dither", "First")) == len(night.times("TakeExposure", "First"))


def test_a_fixed_span_gives_way_to_the_blocks_end(write, tmp_path):
    assert b"TimeSpanCondition" not in written(tmp_path, write("t.json", TEMPLATES["for an hour"]))


@pytest.mark.parametrize(("step", "words"), [("meridian", "waits for the meridian"), ("high", "waits for an altitude")])
def test_a_wait_for_the_sky_is_reported(step, words, write, tmp_path):
    with pytest.warns(tp.TransitplanWarning, match=words):
        written(tmp_path, write("t.json", template([step, "centre", "expose"])))


# By astropy, astronomical night at Teide is from 19:47:25 to 06:35:35, and each block is 3 h long.
@pytest.mark.parametrize(
    ("shape", "mid", "ra", "words"),
    [
        (["centre", ["DAWN", "expose"]], "06T05:30", 170, "loses its last 34 min to the end at astronomical dawn"),
        (["SUN", "centre", "expose"], "06T05:30", 170, "loses its last 24 min to the end at the Sun's altitude of -18"),
        (["SUN", "centre", "expose"], "05T21:00", 50, "may not be slewed to on 2027-01-05"),
        ([["SUN", "ONCE", "centre"], "expose"], "05T21:00", 50, "may not be slewed to on 2027-01-05"),
        (["dusk", "centre", "expose"], "05T21:00", 50, "loses its first 17 min to the wait for astronomical dusk"),
        (["SUN", "dusk", "centre", ["DAWN", "expose"]], "06T01:00", 100, None),
    ],
)
def test_a_templates_twilight_that_cuts_a_block_is_reported(shape, mid, ra, words, write, tmp_path, recwarn):
    star = target_at(f"2027-01-{mid}", ra=ra, error=1e-7)
    plan = tp.find_events(star, "teide", start="2027-01-05", nights=1, exposure="60s")
    plan.write(tmp_path / "plans", "nina", template=write("t.json", template(shape)))
    said = [str(one.message) for one in recwarn if "dusk or dawn" in str(one.message)]
    assert len(said) == bool(words)
    assert words is None or words in said[0]


def test_a_targets_conditions_wait_for_its_time(write, tmp_path):
    root = load(written(tmp_path, write("t.json", template(SHAPES["loops while safe"]))))
    assert [kind(one) for one in root["Items"][1]["Items"]] == [
        "WaitForTime",
        "DeepSkyObjectContainer",
        "SetTracking",
    ] * 2


def test_an_expression_does_not_overrule_our_exposure(write, tmp_path):
    text = template(["wait", "centre", "expose"]).replace(b'"Gain"', b'"ExposureTimeDefinition": "30", "Gain"')
    assert b"Definition" in text
    assert b"Definition" not in written(tmp_path, write("t.json", text))


def test_the_reader_takes_saved_files(data):
    kinds = sorted(kind(load(file.read_bytes())) for file in (data / "plans").glob("*.json"))
    assert kinds == ["DeepSkyObjectContainer", "DeepSkyObjectContainer", "SequenceRootContainer"]


def test_the_reader_refuses_a_second_id_for_a_provider():
    provider = "NINA.Sequencer.Utility.DateTimeProvider.TimeProvider, NINA.Sequencer"
    twice = {"$type": "List", "$values": [{"$id": number, "$type": provider} for number in "12"]}
    with pytest.raises(AssertionError, match="second id"):
        load(json.dumps(twice))


@pytest.mark.parametrize(
    ("provider", "sun_deg", "mid", "ra"),
    [
        ("Sunset", -0.833, "05T19:00", 10),
        ("CivilDusk", -6, "05T19:00", 10),
        ("NauticalDusk", -12, "05T19:00", 10),
        ("Sunrise", -0.833, "06T07:30", 200),
        ("CivilDawn", -6, "06T07:30", 200),
        ("NauticalDawn", -12, "06T07:30", 200),
    ],
)
def test_each_of_ninas_twilights_is_when_the_sun_passes_its_altitude(provider, sun_deg, mid, ra, write, tmp_path):
    is_dawn = ra == 200
    target = fill(nina.target_container([]), ["centre", "expose"])
    step = nina.time_condition(SAVED_AT) if is_dawn else nina.wait(SAVED_AT)
    nina.put(
        target,
        "Conditions" if is_dawn else "Items",
        timed(step, ninas(f"{provider}Provider"), MinutesOffset=-5 if is_dawn else 5),
        0,
    )
    star = target_at(f"2027-01-{mid}", ra=ra, error=1e-7)
    plan = tp.find_events(
        star, "teide", start="2027-01-05", nights=1, exposure="60s", twilight=-0.84, require="partial"
    )
    with pytest.warns(tp.TransitplanWarning) as said:
        plan.write(tmp_path / "plans", "nina", template=write("t.json", nina.as_json(target)))
    [(side, time)] = re.findall(r"loses its (\w+) .*? Jan (\d\d:\d\d)", " ".join(str(one.message) for one in said))
    passing = crossing("sun", "alt", sun_deg, datetime.fromisoformat(f"2027-01-{mid}Z"))
    assert side == ("last" if is_dawn else "first")
    assert seconds_between(f"2027-01-{mid[:3]}{time}Z", passing + timedelta(minutes=-5 if is_dawn else 5)) < 45


def condition(kind):
    return nina.once() | {"$type": f"NINA.Sequencer.Conditions.{kind}, NINA.Sequencer"}


@pytest.mark.parametrize(
    ("kind", "words"),
    [
        ("AltitudeCondition", "its own limit on altitude"),
        ("AboveHorizonCondition", "its own limit on altitude"),
        ("MoonAltitudeCondition", "its own limit on the Moon"),
        ("TransitLoop", "cannot give its transit's times"),
        ("SafetyMonitorCondition", None),
    ],
)
def test_a_condition_that_may_skip_a_block_is_reported(kind, words, write, tmp_path, recwarn):
    target = fill(nina.target_container([]), ["centre", "expose"])
    nina.put(target, "Conditions", condition(kind))
    written(tmp_path, write("t.json", nina.as_json(target)))
    assert [words in str(one.message) for one in recwarn] == [True] * bool(words)


def test_a_template_that_does_not_slew_is_reported(write, tmp_path):
    with pytest.warns(tp.TransitplanWarning, match="no Slew or Center"):
        written(tmp_path, write("t.json", template(["wait", "expose"])))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"{\n\n]", "line 3: this is not JSON"),
        (b'{"Items": []}', "no template of a target"),
        (b'{"$type": "A.B, A"}', "no template of a target"),
        (b'{"$type": "A.B, A", "Items": 3}', "damaged"),
        (template(["centre"]), "takes no light exposures"),
        (nina.as_json(fill(nina.container("SequenceRootContainer", "All"), ["expose"])), "has no target"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_template(content, words, write, tmp_path):
    with pytest.raises(tp.InputError, match=words):
        written(tmp_path, write("t.json", content))


@pytest.mark.parametrize("guides", [False, True])
def test_a_guider_that_was_started_is_stopped(guides, write, tmp_path):
    target = fill(nina.target_container([]), ["centre", "expose"])
    if guides:
        start = nina.stop_guiding() | {"$type": "NINA.Sequencer.SequenceItem.Guider.StartGuiding, NINA.Sequencer"}
        nina.put(target, "Items", start, 1)
    steps = load(written(tmp_path, write("t.json", nina.as_json(target))))["Items"][1]["Items"]
    assert list(map(kind, steps[2 : 3 + guides])) == ["StopGuiding"] * guides + ["SetTracking"]
