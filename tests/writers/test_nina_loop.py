"""Which steps of a user's template repeat through a block, and what is said where that cannot be promised."""

import warnings
from collections import Counter
from datetime import datetime, timedelta
from functools import cache
from itertools import pairwise
from zoneinfo import ZoneInfo

import pytest
from helpers import CASES, target_at
from hypothesis import event, given, settings
from hypothesis import strategies as st
from nina_player import Player

import transitplan as tp
from transitplan.writers.telescopes import nina_objects as nina
from transitplan.writers.telescopes.nina_template import read_template

# The block is two hours long, and an exposure takes a minute.
START = datetime(2027, 1, 5, 21)
END = datetime(2027, 1, 5, 23)
AFTERNOON = datetime(2027, 1, 5, 15)
MINUTE = timedelta(minutes=1)
KINDS = {"dither": "Dither", "focus": "RunAutofocus", "park": "ParkScope", "unpark": "UnparkScope"}


def sun(utc):
    return 30 if 8 <= utc.hour < 18 else -30


def of_kind(name, **fields):
    return {"$id": "", "$type": f"NINA.Sequencer.{name}, NINA.Sequencer", **fields}


def step(word):
    """Make a step such as 'centre', the filter 'B', 'pause 3' in seconds, or the Smart Exposure 'B x5'."""
    centre, expose = nina.members(nina.plain_target(), "Items")
    match word.split():
        case ["pause", seconds]:
            return of_kind("WaitForTimeSpan", Time=int(seconds))
        case [name, count]:
            smart = nina.container("SequentialContainer", "Smart")
            smart["$type"] = of_kind("SmartExposure")["$type"]
            return fill(smart, [f"TIMES {count[1:]}", name, "expose"])
        case ["B" | "V" | "I"]:
            return nina.switch_filter(word)
        case [name] if name in KINDS:
            return of_kind(KINDS[name])
        case ["track"]:
            return nina.set_tracking(0)
    return {"centre": centre, "expose": expose, "wait": nina.wait(datetime(2020, 1, 1, 23))}[word]


def condition(word):
    match word.split():
        case ["TIMES", count]:
            return nina.once() | {"Iterations": int(count)}
        case ["UNTIL", hour]:
            return nina.time_condition(datetime(2020, 1, 1, int(hour)))
        case ["MINUTES", minutes]:
            return of_kind("TimeSpanCondition", Hours=0, Minutes=int(minutes), Seconds=0)
        case ["DAWN"]:
            return nina.time_condition(START) | {"SelectedProvider": of_kind("DawnProvider")}
    return of_kind("SafetyMonitorCondition")


def fill(holder, words):
    """A list is a container, and a word in capitals its condition."""
    for word in words:
        if isinstance(word, list):
            nina.put(holder, "Items", fill(nina.container("SequentialContainer", "Mine"), word))
        elif word.split()[0] in ("TIMES", "UNTIL", "MINUTES", "DAWN", "SAFE"):
            nina.put(holder, "Conditions", condition(word))
        else:
            nina.put(holder, "Items", step(word))
    return holder


@cache
def plan_of(mids=("05T22:00",), ra=60, wheel=None):
    stars = [target_at(f"2027-01-{mid}", ra=ra, hours=1, error=1e-8, name=f"Star {i}") for i, mid in enumerate(mids)]
    return tp.find_events(stars, "teide", start="2027-01-05", nights=1, exposure="60s", filter=wheel).schedule()


def written(shape, folder, **options):
    """Return the sequence that is made of a template, and all the warnings as one text."""
    file = folder / "template.json"
    file.write_bytes(nina.as_json(fill(nina.target_container([]), shape)))
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        plan_of(**options).write(folder / "plans", "nina", template=file)
    return (folder / "plans/2027-01-05.json").read_bytes(), " ".join(str(one.message) for one in caught)


def played(content, start=AFTERNOON):
    return Player(content, start, sun=sun)


def story(run):
    """Tell a run in the words of the templates, with each exposure as its filter."""
    words = {kind: word for word, kind in KINDS.items()} | {"Center": "centre"}
    filters = (name or "expose" for *_, name in run.frames)
    kinds = [kind for _, kind, *_ in run.log if kind == "TakeExposure" or kind in words]
    return [words.get(kind) or next(filters) for kind in kinds]


@pytest.mark.parametrize(
    ("shape", "before", "each_round"),
    [
        (["UNTIL 23", "centre", "B", "pause 3", "expose", "V", "pause 3", "expose"], "centre", "B V"),
        (["centre", "B", "focus", "expose", "V", "focus", "expose"], "centre", "focus B focus V"),
        (["centre", "B", "focus", ["TIMES 2", "expose"], "V", ["TIMES 2", "expose"]], "centre", "focus B B V V"),
        (["centre", ["B", "dither", "expose", "V", "expose"]], "centre", "dither B V"),
        (["B", "centre", "expose", "V", "expose"], "centre", "B V"),
        (["centre", "B", "focus", "expose"], "centre focus", "B"),
        (["centre", ["UNTIL 23", "B x3", "dither"]], "centre", "B B B dither"),
        (["centre", ["UNTIL 23", ["TIMES 2", "expose"], "dither"]], "centre", "expose expose dither"),
        (["centre", ["TIMES 10", "focus", "B x3"]], "centre", "focus B B B"),
        (["centre", ["TIMES 2", "focus", "B x3"]], "centre", "focus B B B"),
        (["centre", ["TIMES 1", "focus", "B x3"]], "centre focus", "B B B"),
        (["centre", ["dither", "B x2"]], "centre", "dither B B"),
        (["centre", "focus", "dither", "B x2", "dither", "dither"], "centre focus", "dither B B dither dither"),
        (["centre", "B", ["UNTIL 23", "expose", "V", "expose"]], "centre", "B V"),
        (["UNTIL 23", "centre", ["TIMES 2", "expose"], "dither"], "centre", "expose expose dither"),
        (["centre", ["UNTIL 23", "B", "expose"], ["UNTIL 2", "V", "expose"]], "centre", "B V"),
        (["B", "expose", "centre", "focus", "wait", ["UNTIL 2", "V", "expose"]], "B centre focus", "V"),
        (["centre", ["UNTIL 2", "SAFE", "focus"], "expose"], "centre focus", "expose"),
        (["centre", ["UNTIL 2", "TIMES 2", "focus"], "expose"], "centre focus focus", "expose"),
        (["B", ["centre", "focus"], "expose", "V", "expose"], "centre focus", "B V"),
    ],
)
def test_what_repeats(shape, before, each_round, tmp_path):
    content, _ = written(shape, tmp_path)
    told = story(played(content))
    expected = before.split() + 120 * each_round.split()
    assert len(told) > 70
    assert told == expected[: len(told)]


@pytest.mark.parametrize("guard", ["SAFE", "UNTIL 23", "TIMES 3", "MINUTES 30"])
@pytest.mark.parametrize("exposures", [["B x20", "V x20"], ["B x200"], ["B x2", "dither"]])
def test_parking_comes_once_and_last(guard, exposures, tmp_path):
    content, said = written([guard, "unpark", "centre", *exposures, "park"], tmp_path)
    run = played(content)
    [parked] = run.times("ParkScope", "Star 0")
    assert END - 2 * MINUTE < parked <= END
    assert story(run)[-1] == "park"
    assert said == ""


@pytest.mark.parametrize(
    ("shape", "options", "words"),
    [
        (["centre", ["UNTIL 23", "B", "expose"], ["UNTIL 2", "V", "expose"]], {}, "take turns instead: 'Mine'"),
        (["centre", "B x5", ["DAWN", "V", "expose"]], {"mids": ("06T06:00",), "ra": 170}, "loses its last 24 min"),
        (["centre", "B x5", ["DAWN", "V", "expose"]], {}, "not repeated through the block: TakeExposure"),
        (["TIMES 5", "centre", "focus", "B x20"], {}, "not repeated through the block: RunAutofocus"),
        (["dither", "centre", "expose"], {}, "not repeated through the block: Dither"),
        (["centre", "B x200", "V x200"], {}, "takes over half of a block: Star 0"),
        (["centre", "B x5", "centre", "V x5"], {}, "repeat with them: Center"),
        (["centre", "expose", "V", "expose"], {}, "sets no filter for its first exposure"),
        (["centre", "expose", "park"], {}, "never unparks"),
        (["centre", "pause 1800", "expose"], {}, "Star 0 starts at least 25 min late"),
        ([["SAFE", "centre"], "expose"], {}, "Star 0 may never start"),
        (["centre", "expose", "pause 3600"], {"mids": ("05T21:00", "05T23:30")}, "Star 1 starts at least 30 min late"),
        (["centre", "B x1", "V x1"], {"wheel": "R"}, "the filter 'R' is not set"),
        (["centre", "B x1", "V x1"], {"wheel": "R"}, "Your wheel must have 'B', 'V'"),
    ],
)
def test_what_cannot_be_promised_is_said(shape, options, words, tmp_path):
    _, said = written(shape, tmp_path, **options)
    assert words in said


@pytest.mark.parametrize("exposures", [["expose"], ["expose", "expose"], ["B x2", "B x3"], ["V", "expose", "expose"]])
def test_the_filter_that_is_asked_for_replaces_a_single_one(exposures, tmp_path):
    content, said = written(["centre", *exposures], tmp_path, wheel="R")
    assert {name for *_, name in played(content).frames} == {"R"}
    assert said == ""


def test_the_checklist_does_not_name_a_filter_that_is_unused(cli, write):
    file = write("two.json", nina.as_json(fill(nina.target_container([]), ["centre", "B x1", "V x1"])))
    asked = "--site teide --start 2027-01-05 --nights 1 --filter R --format nina -o plans --template"
    said = cli("schedule", CASES / "nights/published.yaml", asked, file)
    assert "filters called just 'B' and 'V'," in " ".join((said.out + said.err).split())


LIMITS = st.sampled_from([[], [], ["TIMES 1"], ["TIMES 3"], ["MINUTES 5"], ["UNTIL 2"], ["SAFE"]])


@st.composite
def turns(draw, name):
    """Draw the steps that take one filter's exposures."""
    between = draw(st.sampled_from([[], ["pause 3"], ["focus"], ["dither"]]))
    exposures = draw(st.sampled_from([["expose"], [["TIMES 4", "expose"]], [["MINUTES 4", "expose"]]]))
    plain = [name, *between, *exposures]
    steps = draw(st.sampled_from([plain, plain, plain, [f"{name} x1"], [f"{name} x5"], [f"{name} x200"]]))
    return steps + draw(st.sampled_from([[], [], ["dither"]]))


@st.composite
def templates(draw):
    """Draw set-up, one to three filters and closing steps, and put any runs of those into containers."""
    names = "BVI"[: draw(st.integers(1, 3))]
    parks = draw(st.booleans())
    set_up = draw(
        st.permutations(["centre", *draw(st.sets(st.sampled_from(["wait", "focus", "pause 20"])).map(sorted))])
    )

    parts = [["unpark"] * parks + set_up, *(draw(turns(name)) for name in names), ["park"] * parks]
    parts = [part for part in parts if part]
    for _ in range(draw(st.integers(0, 3))):
        first = draw(st.integers(0, len(parts) - 1))
        stop = draw(st.integers(first + 1, len(parts)))
        inside = [one for part in parts[first:stop] for one in part]
        has_exposures = any(f"'{name}" in str(inside) for name in names)
        limits = LIMITS if has_exposures else st.sampled_from([[], ["UNTIL 2"], ["SAFE", "TIMES 1"]])
        parts[first:stop] = [[draw(limits) + inside]]
    return names, draw(LIMITS) + [one for part in parts for one in part]


@settings(max_examples=80, deadline=None, derandomize=True)
@given(templates())
def test_a_template_runs_through_the_block_or_gets_a_warning(tmp_path_factory, drawn):
    names, shape = drawn
    content, said = written(shape, tmp_path_factory.mktemp("nina"))
    with_the_sun_up = Player(content, AFTERNOON, sun=lambda utc: 5)
    assert story(with_the_sun_up) == []

    event("warned" if said else "promised")
    if said:
        return

    run = played(content)
    assert all(sun(when) < 0 for when in run.times("Center", "Star 0"))
    assert abs(run.frames[0][0] - START) < 5 * MINUTE
    assert run.frames[-1][0] < END
    for name in names:
        times = [START, *(when for when, _, wheel in run.frames if wheel == name), END]
        assert max(later - earlier for earlier, later in pairwise(times)) < 65 * MINUTE, name

    told = story(run)
    counts = Counter(told)
    assert counts["centre"] == 1
    if "dither" in str(shape):
        assert counts["dither"] >= 2
    if "park" in str(shape):
        assert counts["unpark"] == 1
        assert counts["park"] == 1
        assert told[-1] == "park"


@pytest.mark.parametrize("exposures", ["expose", ["expose"]])
def test_a_block_that_is_parted_as_the_clocks_go_back_parks_once(tmp_path, exposures):
    template = tmp_path / "template.json"
    template.write_bytes(nina.as_json(fill(nina.target_container([]), ["unpark", "centre", exposures, "park"])))
    star = target_at("2027-10-31T00:30", ra=0, dec=85, hours=2, error=1e-8, name="Star 0")
    plan = tp.find_events(star, "40.4,-3.7", start="2027-10-30", nights=1, baseline=0, exposure=30)
    plan.write(tmp_path / "plans", "nina", template=template)
    content = (tmp_path / "plans/2027-10-30.json").read_bytes()
    run = Player(content, datetime(2027, 10, 30, 20), ZoneInfo("Europe/Madrid"))
    [parked] = run.times("ParkScope", "Star 0")
    assert parked > run.times("TakeExposure", "Star 0")[-1]


@pytest.mark.parametrize("guard", ["TIMES 1", "SAFE"])
def test_steps_that_were_not_meant_to_repeat_get_no_warning(guard, tmp_path):
    _, said = written([guard, "centre", "focus", "B x20"], tmp_path)
    assert said == ""


def test_a_templates_own_tracking_and_wait_are_not_doubled(tmp_path):
    content, _ = written(["track", "centre", "wait", "expose"], tmp_path)
    run = played(content)
    assert len(run.times("SetTracking", "Star 0")) == 1
    assert len(run.times("WaitForTime", "Star 0")) == 1
    assert run.frames[0][0] == START


def test_set_up_outside_the_container_of_the_exposures_is_skipped_once_the_block_is_over(tmp_path):
    content, _ = written(["centre", ["focus", "expose"]], tmp_path)
    assert story(played(content, END + MINUTE)) == []


def test_exposures_in_a_parallel_set_are_warned_of(write):
    parallel = fill(nina.container("ParallelContainer", "Both"), ["expose"])
    template = write("t.json", nina.as_json(nina.target_container([step("centre"), parallel])))
    with pytest.warns(tp.TransitplanWarning, match="has its exposures in a parallel set"):
        read_template(template)


def test_a_loop_that_also_centres_is_not_the_one_that_repeats(tmp_path):
    content, _ = written([["UNTIL 23", "centre", "expose"]], tmp_path)
    assert story(played(content)).count("centre") == 1
