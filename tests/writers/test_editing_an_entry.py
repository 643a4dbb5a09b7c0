"""The very text that is left when a target's prior, lists or keys change."""

from dataclasses import replace

import pytest

import transitplan as tp
from transitplan.sky.time_systems import SYSTEMS
from transitplan.stars.observations import Timing
from transitplan.writers.edit_yaml import with_changes, with_targets_added, with_values, without_sharing
from transitplan.writers.yaml_text import marked

OWN, FITTED, OTHER = (tp.Ephemeris(2459000.5, period) for period in (3.0, 3.1, 3.2))
PLAIN = tp.Target("A b", 10, 20, OWN)
REFITTED = replace(PLAIN, ephemeris=FITTED, prior=OWN)
TIMINGS = tuple(Timing(2459000.5 + 3 * n, 0.5, SYSTEMS["BJD_TDB"]) for n in range(4))


def changed(text, old, new):
    return with_changes(text, {marked(text, "t.yaml"): (old, new)}, keeps_ephemerides=True)


def as_we_write(period):
    return f"{{form: unknown, epoch: 2459000.5, period: {period}, time_system: BJD_TDB}}"


def test_the_prior_becomes_the_ephemeris_again_in_its_own_words():
    text = "name: A b\nephemeris: {period: 3.1}\nprior: {period: 72 h}  # Table 2\n"
    assert changed(text, REFITTED, PLAIN) == "name: A b\nephemeris: {period: 72 h}  # Table 2\n"


@pytest.mark.parametrize("between", ["# mine\n", "dec: 20\n"])
def test_what_stands_between_the_ephemeris_and_the_prior_stays(between):
    text = f"name: A b\nephemeris: {{period: 3.1}}\n{between}prior: {{period: 72 h}}\n"
    assert changed(text, REFITTED, PLAIN) == f"name: A b\nephemeris: {as_we_write(3.0)}\n{between}"


def test_a_prior_that_is_dropped_for_another_ephemeris_does_not_come_back():
    text = "name: A b\nephemeris: {period: 3.1}\nprior: {period: 72 h}\n"
    assert changed(text, REFITTED, replace(PLAIN, ephemeris=OTHER)) == f"name: A b\nephemeris: {as_we_write(3.2)}\n"


def test_a_prior_that_is_merged_in_is_hidden():
    text = "<<: {prior: {period: 3}}\nephemeris: {period: 3.1}\n"
    assert "\nprior: null\n" in changed(text, REFITTED, PLAIN)


@pytest.mark.parametrize("lost", range(4))
def test_a_timing_goes_with_its_line_and_the_others_keep_theirs(lost):
    lines = [f"- {{time: {timing.time}, error: 12 h}}  # mine\n" for timing in TIMINGS]
    text = "name: A b\ntimings:\n" + "".join(lines)
    fewer = tuple(timing for timing in TIMINGS if timing is not TIMINGS[lost])
    edited = changed(text, replace(PLAIN, timings=TIMINGS), replace(PLAIN, timings=fewer))
    assert edited == text.replace(lines[lost], "")


@pytest.mark.parametrize("own", ["{time: 2459000.5, error: 12 h}", "*shared"])
def test_timings_that_are_no_list_of_their_own_are_written_anew(own):
    start = "name: A b\nnotes: &shared [{time: 2459000.5, error: 12 h}]\ntimings:"
    edited = changed(f"{start} {own}\n", replace(PLAIN, timings=TIMINGS[:1]), replace(PLAIN, timings=TIMINGS[:2]))
    assert edited == f"{start}\n  - {{time: 2459000.5, error: 0.5 d}}\n  - {{time: 2459003.5, error: 0.5 d}}\n"


@pytest.mark.parametrize(
    ("text", "value", "edited"),
    [
        ("name: A b\nDepth: 2\n", "3", "name: A b\ndepth: 3\n"),
        ("name: A b\ndepth: 2\n", None, "name: A b\n"),
        ("depth: 2\nname: A b\n", None, "depth: null\nname: A b\n"),
        ("name: A b\ndepth: [2]\n", None, "name: A b\n"),
    ],
)
def test_a_key_is_found_however_it_is_spelt_and_the_first_is_only_emptied(text, value, edited):
    assert with_values(text, {marked(text, "t.yaml"): {"depth": value}}) == edited


def test_a_name_that_is_added_to_json_keeps_its_letters():
    text = '[{"name": "A b"}]'
    assert '"name": "β Pic b"' in with_targets_added(text, marked(text, "t.json"), [replace(PLAIN, name="β Pic b")])


def test_a_shared_value_is_written_out_with_numbers_as_numbers_and_text_as_text():
    text = '- &a {period: -3.5e-2, notes: "x, y"}\n- *a\n'
    root = marked(text, "t.yaml")
    assert without_sharing(text, root, root.value[:1]) == text.replace("*a", '{period: -3.5e-2, notes: "x, y"}')
