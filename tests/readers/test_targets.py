"""Targets files, as people type and save them."""

import contextlib

import numpy as np
import pytest
from helpers import EXAMPLE, NOISE
from hypothesis import given, settings
from hypothesis import strategies as st

import transitplan as tp
from transitplan.api.targets import reading_of
from transitplan.readers.targets import read_one
from transitplan.stars.flag_warnings import own_flags

READING = reading_of({})


@pytest.mark.parametrize(
    "saved",
    [
        EXAMPLE.encode("utf-8-sig"), EXAMPLE.encode("utf-16"), EXAMPLE.encode("utf-16-be"),
        EXAMPLE.replace("-00:40:20.3", "–0°40'20.3\"").encode("cp1252"),
        EXAMPLE.replace("\n", "\r\n").encode(), EXAMPLE.replace("\n", "\r").encode(),
        EXAMPLE.replace("  ", "\u00a0 ").encode(), ("---\n" + EXAMPLE + "...\n").encode(),
        EXAMPLE.replace("period_error", "Period Error").replace("targets", "TARGETS").encode(),
        EXAMPLE.replace("n_transits: 120", "span: 130 d").encode(),
        EXAMPLE.replace("n_transits: 120", "last_epoch: 2457140.39").encode(),
        EXAMPLE.replace("2457010.512173\n      epoch_error: 7e-5", "2457010.512173(70)").encode(),
    ],
)  # fmt: skip
def test_however_it_is_saved(events, write, saved):
    assert events(write("a.txt", saved), "--start 2027-01-05") == events(write("b.yaml", EXAMPLE), "--start 2027-01-05")


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("period_error", "period_eror", 14, "Did you mean 'period_error'"),
        ("priority: 2", "DEC: 2", 8, "repeated"),
        ("priority: 2", "period: 2", 8, "under `ephemeris:`"),
        ("1.091419108", ".nan", 13, "not a number"),
        ("1.091419108", "0", 13, "above zero"),
        ("1.091419108", "1,091", 13, "decimals or thousands"),
        ("7e-5", "-7e-5", 12, "negative"),
        ("-00:40:20.3", "95", 4, "out of range"),
        ("-00:40:20.3", "10:70:00", 4, "60 minutes"),
        ("3.0 h", "2 d", 5, "longer than the period"),
        ("3.0 h", "0.125", 5, "0.125 d or 0.125 h"),
        ("14 ppt", "14", 6, "no unit"),
        ("priority: 2", "ttv: 5", 8, "5 min"),
        ("n_transits: 120", "covariance: 1e-3", 15, "impossible covariance"),
        ("2457010.512173", "2000.25", 11, "BTJD"),
        ("BJD_TDB", "BTJD", 11, "not a date in BTJD"),
        ("BJD_TDB", "BJD_TCB", 16, "unknown time system"),
        ("2457010.512173", "2457010.512173(2)", 12, "differs"),
        ("time_system: BJD_TDB", "span: 400 d", 16, "disagree"),
        ("    ra: 06:30:32.79\n", "", 2, "no ra"),
    ],
)
def test_mistakes(cli, write, old, new, line, words):
    result = cli("windows", write("t.yaml", EXAMPLE.replace(old, new)).name)
    assert result.status == 2
    [message] = result.err.splitlines()
    assert message.startswith(f"error: t.yaml, line {line}: Example b: ")
    assert words in message


def test_all_problems_at_once(cli, write):
    text = EXAMPLE.replace("3.0 h", "3 parsec").replace("form", "from") + EXAMPLE[9:].replace("Example b", "example-B")
    lines = cli("windows", write("t.yaml", text).name).err.splitlines()
    assert [line.split(":")[1] for line in lines] == [f" t.yaml, line {n}" for n in (5, 10, 17)]


def test_merges_and_folders(write, tmp_path):
    write("a.yaml", EXAMPLE.replace("- name", "- &b\n    name") + "  - {<<: *b, name: Example c, priority: 1}\n")
    write("README.md", "not targets")
    assert [(t.name, t.priority, t.magnitude) for t in tp.read_targets(tmp_path)] == [
        ("Example b", 2, 11.6),
        ("Example c", 1, 11.6),
    ]


def test_contradicting_errors_are_named(cli, write):
    err = cli("windows", write("a.yaml", EXAMPLE.replace("7e-5", "1e-6"))).err
    assert all(part in err for part in ("Example b", "1e-06", "5.5e-08", "120", "inconsistent_errors"))


@settings(max_examples=500)
@given(st.integers(0, len(EXAMPLE)), st.integers(0, 12), NOISE, st.binary(max_size=50))
def test_any_text_gives_targets_or_our_error(at, cut, noise, junk):
    for content in ((EXAMPLE[:at] + noise + EXAMPLE[at + cut :]).encode(), noise.encode(), junk):
        with contextlib.suppress(tp.InputError):
            assert all(target.ephemeris.period > 0 for target, _ in read_one(content, "t", READING).targets)


RELEASED = """CoRoT-1 CoRoT-2 HAT-P-1 HAT-P-3 HAT-P-7 HAT-P-9 HAT-P-11 HAT-P-16 HAT-P-20 HAT-P-22 HAT-P-23 HAT-P-36
HATS-1 KELT-7 Kepler-6 Kepler-7 Kepler-12 Kepler-17 Qatar-1 TrES-1 TrES-2 WASP-4 WASP-5 WASP-6 WASP-10 WASP-11
WASP-18 WASP-19 WASP-24 WASP-25 WASP-31 WASP-33 WASP-46 WASP-50 WASP-52 WASP-65 WASP-79 WASP-121 WASP-123
WASP-140 XO-5 XO-6"""


def test_the_bundled_targets():
    targets = {target.name: target for target in tp.read_targets()}
    stars = [*RELEASED.split(), "GJ 436", "GJ 1214", "HD 189733", "HD 209458", "KELT-9", "TrES-3", "WASP-43"]
    assert [star for star in stars if f"{star} b" not in targets] == []
    assert sum(target.reference.startswith("Fit to") for target in targets.values()) >= 350
    assert all(one.duration_days and one.depth_ppt and one.band for one in targets.values())
    assert {flag for one in targets.values() for flag in own_flags(one, one.flags)} == {"ttv"}
    assert np.median([one.sigma(one.ephemeris.cycle_at(2461421)) for one in targets.values()]) * 1440 < 2.2
    assert {int(one.ra_deg // 60) for one in targets.values()} == set(range(6))
    assert min(one.dec_deg for one in targets.values()) < -50 < 60 < max(one.dec_deg for one in targets.values())
    assert targets["WASP-54 b"].dec_deg == pytest.approx(-0.128, abs=0.001)
    wasp12 = targets["WASP-12 b"].ephemeris
    assert wasp12.period_change / wasp12.period * 365.25 * 86400e3 == pytest.approx(-29.0, abs=2 * 2.9)


def test_a_bundled_sigma_allows_for_a_stray_discovery_epoch(data):
    [ours] = tp.read_targets(names="WASP-99 b")
    [toi] = tp.read_targets(data / "exofop_toi_2026.csv", names=ours.aliases[-1])
    cycle = round(ours.ephemeris.cycle_at(toi.ephemeris.epoch))
    assert abs(ours.ephemeris.time(cycle) - toi.ephemeris.epoch) < 2 * ours.sigma(cycle) < 10 / 1440
