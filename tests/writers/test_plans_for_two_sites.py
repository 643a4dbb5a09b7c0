"""One schedule for two sites that share no star, clock, camera or granted time. Each plan must have its own site's."""

import json
import re
from dataclasses import replace
from pathlib import PurePosixPath
from xml.etree import ElementTree

import pytest
from helpers import target_at

import transitplan as tp
from transitplan.writers.telescopes import acp, ekos, nina
from transitplan.writers.telescopes.blocks import Account, site_plans
from transitplan.writers.telescopes.checklist import checklist

SITES = {
    "North": "latitude: 28.3\nlongitude: -16.5\ntimezone: Europe/Madrid\n"
    "telescope: {aperture: 28cm, exposure: 45s, filter: R}",
    "South": "latitude: -30.2\nlongitude: -70.8\ntimezone: America/Lima\n"
    "telescope: {aperture: 40cm, exposure: 20s, filter: V}",
}
# Each block reaches 90 min from its middle, and its slew is 5 min earlier. Madrid is at UTC+1, and Lima at UTC−5.
STARS = [
    target_at("2027-01-06T01:00", 80, 60, error=1e-8, name="Up b"),
    target_at("2027-01-06T05:00", 110, -60, error=1e-8, name="Down b"),
]
# The northern grant holds the whole night. The southern one begins 20 min after Ekos would find its star high enough.
GRANTED = "site,start,end\nNorth,2027-01-05T17:00Z,2027-01-06T08:00Z\nSouth,2027-01-06T03:00Z,2027-01-06T09:00Z\n"


def plans_of(folder, stars=STARS, sites=SITES, granted=GRANTED, start="2027-01-05"):
    for name, text in sites.items():
        (folder / f"{name}.yaml").write_text(f"name: {name}\n{text}\n", encoding="utf-8")
    (folder / "granted.csv").write_text(granted, encoding="utf-8")

    found = tp.find_events(stars, [folder / f"{name}.yaml" for name in sites], start=start, nights=1)
    schedule = found.schedule(overhead="5min", available=folder / "granted.csv")
    made = site_plans(schedule._listing, PurePosixPath("/dome"), True, Account())
    return [replace(plan, written_jd=plan.session.start_jd) for plan in made]  # with no change of the clocks ahead


@pytest.fixture(scope="module")
def plans(tmp_path_factory):
    return plans_of(tmp_path_factory.mktemp("sites"))


def texts_of(program, plans):
    return {str(path): content.decode() for plan in plans for path, content in program.files(plan).items()}


@pytest.fixture(scope="module")
def for_ekos(plans):
    return texts_of(ekos, plans)


@pytest.mark.parametrize(
    ("program", "paths"),
    [
        (acp, ["North/2027-01-05/01_Up_b.txt", "South/2027-01-05/01_Down_b.txt"]),
        (nina, ["North/2027-01-05.json", "South/2027-01-05.json"]),
        (
            ekos,
            [
                "North/2027-01-05_01_Up_b.esq",
                "North/transits.esl",
                "South/2027-01-05_01_Down_b.esq",
                "South/transits.esl",
            ],
        ),
    ],
)
def test_each_file_lies_in_its_sites_folder_and_says_so(plans, program, paths):
    texts = texts_of(program, plans)
    assert sorted(texts) == paths
    for path, text in texts.items():
        assert re.findall(r"Written by transitplan as ([\w./-]+)", text) == [path]


def test_ekos_finds_its_sequence_and_saves_its_images_in_the_sites_folder(for_ekos):
    """Both are named after the evening, though the block is on the next day in UTC."""
    jobs = ElementTree.fromstring(for_ekos["South/transits.esl"])
    sequence = ElementTree.fromstring(for_ekos["South/2027-01-05_01_Down_b.esq"])
    assert jobs.findtext("Job/Sequence") == "/dome/South/2027-01-05_01_Down_b.esq"
    assert sequence.findtext("Job/FITSDirectory") == "/dome/South/images/2027-01-05"


@pytest.mark.parametrize(("site", "starts"), [("North", ["At", "ASAP"]), ("South", ["At"])])
def test_a_standby_depends_on_the_time_granted_at_its_own_site(for_ekos, site, starts):
    jobs = ElementTree.fromstring(for_ekos[f"{site}/transits.esl"])
    assert [one.text for one in jobs.findall("Job/StartupCondition/Condition")] == starts


@pytest.mark.parametrize(
    ("site", "times"),
    [
        ("North", ["2027-01-06T00:25:00", "2027-01-06T03:30:00"]),
        ("South", ["2027-01-05T22:25:00", "2027-01-06T01:30:00"]),
    ],
)
def test_ekos_goes_by_its_own_sites_clock(for_ekos, site, times):
    job = ElementTree.fromstring(for_ekos[f"{site}/transits.esl"]).find("Job")
    assert [one.get("value") for one in job.iter("Condition")] == times


def test_acp_has_its_own_sites_camera_and_keeps_to_utc(plans):
    north, south = (set(text.splitlines()) for text in texts_of(acp, plans).values())
    assert north >= {"#INTERVAL 45", "#FILTER R", "#WAITUNTIL 1, 2027/01/05 23:25:00", "#QUITAT 2027/01/06 02:30:00"}
    assert south >= {"#INTERVAL 20", "#FILTER V", "#WAITUNTIL 1, 2027/01/06 03:25:00", "#QUITAT 2027/01/06 06:30:00"}


def test_ninas_note_names_its_own_site_and_clock(plans):
    text = texts_of(nina, plans)["South/2027-01-05.json"]
    assert json.loads(text)["Name"].endswith(" on the night of 2027-01-05 at South")
    assert "Run it on that night only, with the clock in America/Lima." in text


def checks(plans, program, files):
    return dict(line.partition(": ")[::2] for line in checklist(plans, program, False, files))


@pytest.mark.parametrize(
    ("site", "zone", "start", "wheel"),
    [("North", "Europe/Madrid", "00:25", "R"), ("South", "America/Lima", "22:25", "V")],
)
def test_each_site_is_told_its_own_clock_start_and_filter(plans, site, zone, start, wheel):
    said = checks(plans, "ekos", {})
    assert said[f"Night at {site}"].startswith(f"Tue 5 Jan 2027. Start the scheduler before {start}. ")
    assert said[f"Clock at {site}"].startswith(f"KStars' location must be in {zone}, ")
    assert f"one called just '{wheel}'," in said[f"Filter at {site}"]


def test_ninas_wheel_needs_only_the_filter_of_its_own_site(plans):
    said = checks(plans, "nina", nina.files(plans[0]) | nina.files(plans[1]))
    assert "one called just 'R'," in said["Filter at North"]
    assert "one called just 'V'," in said["Filter at South"]


OFF_CENTRE = [STARS[0], replace(STARS[1], centre_ra_deg=110, centre_dec_deg=-60.2)]


def test_a_note_is_given_only_for_the_site_that_it_is_about(tmp_path):
    """At 22:00 UTC it is dark only in the north. The southern grant begins 5 min before ingress."""
    plans = plans_of(tmp_path, OFF_CENTRE, granted=GRANTED.replace("03:00Z", "03:55Z"), start="2027-01-05T22:00Z")
    notes = [heading for heading in checks(plans, "acp", {}) if heading.startswith(("Part", "Centre", "Baseline"))]
    assert notes == ["Part of a night at North", "Centre at South", "Baseline at South"]
    assert "The night is planned only from 23:00." in texts_of(nina, plans)["North/2027-01-05.json"]


def test_the_second_sites_camera_gets_its_own_warnings(tmp_path, recwarn):
    south = SITES["South"].replace("exposure: 20s", "frame: 10x10 arcmin")
    plans_of(tmp_path, OFF_CENTRE, SITES | {"South": south})
    said = " ".join(str(one.message) for one in recwarn)
    assert "the stored centre of Down b is too far off" in said
    assert "check the exposure of Down b, whose" in said


def test_a_site_with_no_exposure_is_named_though_the_first_has_one(tmp_path):
    with pytest.raises(tp.InputError, match="the telescope at South needs an exposure"):
        plans_of(tmp_path, sites=SITES | {"South": "latitude: -30.2\nlongitude: -70.8\ntimezone: UTC"})
