"""Every value that N.I.N.A., Ekos and ACP act on, for one block."""

import json
import math
import re
from dataclasses import replace
from datetime import timedelta
from xml.etree import ElementTree

import pytest
from helpers import target_at
from sample_night import DEC, END, MID, RA, SAMPLE, START, altitude, plan_of

import transitplan as tp
from transitplan.writers.telescopes.blocks import safe_name
from transitplan.writers.telescopes.nina_objects import place_of, switch_filter

SLEW = START - timedelta(minutes=5)
ENOUGH = math.ceil(233 * 60 / 45) + 1  # exposures, from the slew to the end
OFF_CENTRE = replace(SAMPLE, centre_ra_deg=RA + 0.15, centre_dec_deg=DEC - 0.1)


@pytest.fixture
def plans(tmp_path):
    def call(program, target=SAMPLE, overhead="5min", **options):
        plan = plan_of(target, **{"exposure": "45s", "filter": "R"} | options)
        plan.schedule(overhead=overhead).write(tmp_path, program)
        return tmp_path

    return call


def acp_lines(folder):
    [file] = folder.glob("*/*.txt")
    return file.read_text(encoding="cp1252").splitlines()


def ekos_job(folder):
    return ElementTree.parse(folder / "transits.esl").find("Job")


def nina_steps(folder, kind):
    found = []

    def note(node):
        if re.match(rf"[\w.]*\.{kind},", node.get("$type", "")):
            found.append(node)
        return node

    json.loads((folder / "2027-01-18.json").read_bytes(), object_hook=note)
    return found


def clock(step):
    return f"{step['Hours']:02}:{step['Minutes'] + step['MinutesOffset']:02}:{step['Seconds']:02}"


def test_acp(plans):
    assert acp_lines(plans("acp")) == [
        "; Written by transitplan as 2027-01-18/01_Sample_b.txt",
        "; Sample b: transit at 2027-01-19 00:40 UTC, sigma 4.0 min",
        "#WAITUNTIL 1, 2027/01/18 22:41:00",
        "#QUITAT 2027/01/19 02:34:00",
        f"#COUNT {ENOUGH}",
        "#INTERVAL 45",
        "#BINNING 1",
        "#FILTER R",
        "Sample b\t08:01:12.00\t-05:42:00.0",
    ]


@pytest.mark.parametrize("name", ["R;1", "R,1", "Hα"])
def test_a_filter_that_acp_would_misread(plans, name):
    with pytest.raises(tp.InputError, match="ACP cannot read the filter"):
        plans("acp", filter=name)


def test_the_job_of_ekos(plans):
    folder = plans("ekos")
    job = ekos_job(folder)
    assert job.findtext("Name") == "Sample b"
    assert job.findtext("Priority") == "10"
    assert job.findtext("Coordinates/J2000RA") == "8.02000000"
    assert job.findtext("Coordinates/J2000DE") == "-5.7000000"
    assert job.find("StartupCondition/Condition").get("value") == "2027-01-18T23:41:00"
    assert job.find("CompletionCondition/Condition").get("value") == "2027-01-19T03:34:00"
    assert job.findtext("CompletionCondition/Condition") == "At"
    assert [step.text for step in job.findall("Steps/Step")] == ["Track", "Align"]
    assert job.findtext("Sequence") == str(folder / "2027-01-18_01_Sample_b.esq")
    [limit] = job.findall("Constraints/Constraint")
    assert limit.text == "MinimumAltitude"
    assert int(limit.get("value")) == math.floor(min(altitude(SLEW), altitude(END)) - 4)
    assert ElementTree.parse(folder / "transits.esl").findtext("ErrorHandlingStrategy/delay") == "60"


@pytest.mark.parametrize("wheel", ["R", None])
def test_the_sequence_of_ekos(plans, wheel):
    folder = plans("ekos", filter=wheel)
    job = ElementTree.parse(ekos_job(folder).findtext("Sequence")).find("Job")
    assert {node.tag: node.text for node in job.iter() if not len(node)} == {
        "Exposure": "45",
        "X": "1",
        "Y": "1",
        **({"Filter": "R"} if wheel else {}),
        "Type": "Light",
        "RawPrefix": "Sample_b",
        "FilterEnabled": "1" if wheel else "0",
        "ExpEnabled": "0",
        "TimeStampEnabled": "1",
        "Count": str(ENOUGH),
        "Delay": "0",
        "FITSDirectory": str(folder / "images" / "2027-01-18"),
        "PlaceholderFormat": "/%t/%t_%T_%F_%D" if wheel else "/%t/%t_%T_%D",
        "PlaceholderSuffix": "3",
        "UploadMode": "0",
    }


def test_ninas_times(plans):
    folder = plans("nina")
    assert [clock(step) for step in nina_steps(folder, "WaitForTime")] == ["23:41:00", "23:46:00"]
    assert {clock(step) for step in nina_steps(folder, "TimeCondition")} == {"03:34:00"}
    for loop in nina_steps(folder, "LoopCondition"):
        assert loop["Iterations"] == 1
        assert loop["CompletedIterations"] == 0
    [sun] = nina_steps(folder, "SunAltitudeCondition")
    assert sun["Data"]["Offset"] == 0
    assert sun["Data"]["Comparator"] == 3  # it ends once the Sun is higher


def test_ninas_mount(plans):
    folder = plans("nina")
    [centre], [target] = nina_steps(folder, "Center"), nina_steps(folder, "InputTarget")
    assert [step["TrackingMode"] for step in nina_steps(folder, "SetTracking")] == [0, 5]  # sidereal, stopped
    assert centre["Inherited"] is True
    assert centre["Attempts"] == 1
    assert centre["ErrorBehavior"] == 0  # carry on
    assert target["PositionAngle"] == 0
    for place in (centre["Coordinates"], target["InputCoordinates"]):
        assert {key: value for key, value in place.items() if key[0] != "$"} == {
            "RAHours": 8, "RAMinutes": 1, "RASeconds": 12,
            "NegativeDec": True, "DecDegrees": -5, "DecMinutes": 42, "DecSeconds": 0,
        }  # fmt: skip


def test_ninas_camera(plans):
    """−1 leaves a setting as it is in N.I.N.A.'s profile."""
    folder = plans("nina")
    [shot], [wheel] = nina_steps(folder, "TakeExposure"), nina_steps(folder, "FilterInfo")
    assert shot["ExposureTime"] == 45
    assert shot["ImageType"] == "LIGHT"
    assert shot["Gain"] == -1
    assert shot["Offset"] == -1
    assert shot["ExposureCount"] == 0
    assert {(binning["X"], binning["Y"]) for binning in nina_steps(folder, "BinningMode")} == {(1, 1)}
    assert wheel["_name"] == "R"
    assert wheel["_focusOffset"] == 0
    assert wheel["_autoFocusFilter"] is False
    for name in ("_position", "_autoFocusExposureTime", "_autoFocusGain", "_autoFocusOffset"):
        assert wheel[name] == -1, name


def pointing(program, folder):
    def angle(whole, minutes, seconds):
        return math.copysign(abs(float(whole)) + float(minutes) / 60 + float(seconds) / 3600, float(whole))

    if program == "ekos":
        return 15 * float(ekos_job(folder).findtext("*/J2000RA")), float(ekos_job(folder).findtext("*/J2000DE"))
    if program == "acp":
        ra, dec = (angle(*text.split(":")) for text in acp_lines(folder)[-1].split("\t")[1:])
        return 15 * ra, dec
    [place] = {tuple(one.values())[2:] for one in nina_steps(folder, "InputCoordinates")}
    return 15 * angle(*place[:3]), angle(*place[4:])


@pytest.mark.parametrize("program", ["nina", "ekos", "acp"])
@pytest.mark.parametrize("frame", [None, "40x30 arcmin"])
def test_a_plan_points_at_the_frames_centre(plans, program, frame):
    assert pointing(program, plans(program, OFF_CENTRE, frame=frame)) == pytest.approx((RA + 0.15, DEC - 0.1), abs=5e-5)


@pytest.mark.parametrize("program", ["nina", "ekos", "acp"])
@pytest.mark.parametrize("frame", ["18x30 arcmin", "30x12 arcmin", "40x28 arcmin"])
def test_a_centre_that_would_lose_the_star_is_not_used(plans, program, frame):
    """The centre is 9′ east and 6′ south of the star, and the camera may be turned."""
    with pytest.warns(tp.TransitplanWarning, match="centre of Sample b is too far off"):
        folder = plans(program, OFF_CENTRE, frame=frame)
    assert pointing(program, folder) == pytest.approx((RA, DEC), abs=5e-5)


def test_near_the_pole_a_degree_of_ra_is_short(plans):
    target = replace(SAMPLE, ra_deg=0.1, dec_deg=80.0, centre_ra_deg=359.5, centre_dec_deg=80.0)  # 6′ west
    folder = plans("ekos", target, frame="18x18 arcmin", min_altitude=10)
    assert pointing("ekos", folder) == pytest.approx((359.5, 80))


@pytest.mark.parametrize(("options", "seconds"), [({"aperture": "28cm"}, 30), ({"exposure": "50s at 11 mag"}, 50)])
def test_a_star_with_no_magnitude_gets_a_plain_exposure(plans, options, seconds):
    with pytest.warns(tp.TransitplanWarning, match="check the exposure of Sample b"):
        folder = plans("acp", replace(SAMPLE, magnitude=None), **{"exposure": None} | options)
    assert f"#INTERVAL {seconds}" in acp_lines(folder)


def test_a_fixed_exposure_needs_no_magnitude(plans, recwarn):
    plans("acp", replace(SAMPLE, magnitude=None))
    assert not [one for one in recwarn if "exposure" in str(one.message)]


def test_the_slew_is_at_most_an_hour_early(plans):
    assert "#WAITUNTIL 1, 2027/01/18 21:46:00" in acp_lines(plans("acp", overhead="3h", min_altitude=10))


def test_the_slew_waits_until_the_star_is_within_5_degrees_of_its_limit(plans):
    lines = acp_lines(plans("acp", overhead="1h", min_altitude=40))
    hour, minute, second = map(int, lines[2][-8:].split(":"))
    assert altitude(START.replace(hour=hour, minute=minute, second=second)) == pytest.approx(35, abs=0.05)


def test_the_slew_waits_until_the_sun_is_within_5_degrees_of_its_limit(plans):
    lines = acp_lines(plans("acp", target_at(MID - timedelta(hours=4), 60, 20), "1h", min_moon_separation=0))
    hour, minute, second = map(int, lines[2][-8:].split(":"))
    assert altitude(START.replace(hour=hour, minute=minute, second=second), "sun") == pytest.approx(-7, abs=0.05)


@pytest.mark.parametrize(
    ("name", "pattern"),
    [("55 Cnc e", "55_Cnc_e"), ("Añb--c/d", "Anb-c_d"), ("π Men c", "Men_c_[0-9a-f]{6}"), ("x" * 70, "x{50}")],
)
def test_names_of_files(name, pattern):
    assert re.fullmatch(pattern, safe_name(name))


@pytest.mark.parametrize(("minutes", "algorithm"), [(19, None), (21, "1")])
def test_ekos_is_greedy_only_if_jobs_start_over_20_min_apart(tmp_path, minutes, algorithm):
    stars = [target_at(MID + timedelta(minutes=n), RA, DEC, hours=0.1, name=f"At {n}") for n in (0, minutes)]
    plan_of(stars, baseline="0min", exposure="9s").write(tmp_path, "ekos")
    chosen = ElementTree.parse(tmp_path / "transits.esl").find("SchedulerAlgorithm")
    assert (chosen if chosen is None else chosen.get("value")) == algorithm


def test_it_is_the_slews_that_must_be_over_20_min_apart(tmp_path):
    """The blocks are 19 min apart, but the first slew allows 3 min more, for half a turn."""
    stars = [target_at(MID + timedelta(minutes=n), RA, DEC, hours=0.1, name=f"At {n}") for n in (0, 19)]
    plan_of(stars, baseline="0min", exposure="9s").schedule(slew_rate="1deg/s").write(tmp_path, "ekos")
    assert ElementTree.parse(tmp_path / "transits.esl").find("SchedulerAlgorithm").get("value") == "1"


def test_a_plan_whose_name_differs_only_in_case_replaces_the_old_one(plans):
    plans("acp")
    folder = plans("acp", replace(SAMPLE, name="SAMPLE B"))
    assert "SAMPLE B" in acp_lines(folder)[1]


def test_sites_whose_names_make_one_folder_get_two(tmp_path):
    sites = [tp.Site(name, 28.3, longitude) for name, longitude in (("My dome", -16.5), ("my/dome", -17.5))]
    stars = [SAMPLE, replace(SAMPLE, name="Twin b", dec_deg=10)]
    plan_of(stars, sites, exposure="9s").write(tmp_path, "acp")
    assert {folder.name for folder in tmp_path.iterdir()} == {"My_dome", "my_dome_2"}


@pytest.mark.parametrize("program", ["acp", "lco", "csv"])
def test_a_template_is_refused_where_it_would_be_ignored(write, tmp_path, program):
    with pytest.raises(tp.InputError, match="a template is only for"):
        plan_of(exposure="9s").write(tmp_path / "plans", program, template=write("t.json", "{}"))


@pytest.mark.parametrize("option", [{"proposal": "KEY-1"}, {"time_critical": True}, {"defocus": 2}])
def test_the_options_of_las_cumbres_are_refused_for_other_programs(tmp_path, option):
    with pytest.raises(tp.InputError, match="are for Las Cumbres"):
        plan_of(exposure="9s").write(tmp_path, "acp", **option)


def test_ninas_settings_for_flats_are_as_in_a_file_that_it_saved(plans):
    [flats] = nina_steps(plans("nina"), "FlatWizardFilterSettings")
    saved = {"FlatWizardMode": 0, "HistogramMeanTarget": 0.5, "HistogramTolerance": 0.1, "Gain": -1, "Offset": -1}
    saved |= {"MaxAbsoluteFlatDeviceBrightness": 1, "MinAbsoluteFlatDeviceBrightness": 0}
    assert {key: flats[key] for key in saved} == saved


def test_the_exposures_of_flats_have_ninas_own_limits():
    """They are the defaults in its FlatWizardFilterSettings.cs."""
    flats = switch_filter("R")["Filter"]["FlatWizardFilterSettings"]
    assert flats["MinFlatExposureTime"] == 0.01
    assert flats["MaxFlatExposureTime"] == 30


@pytest.mark.parametrize(
    ("ra", "dec", "fields"),
    [
        (359.9999999, 0.5, [0, 0, 0, False, 0, 30, 0]),
        (15 * (23 + 7 / 60 + 8.12345 / 3600), -(9 / 60 + 10.6789 / 3600), [23, 7, 8.123, True, 0, 9, 10.68]),
        (187.5, 0.99999999, [12, 30, 0, False, 1, 0, 0]),
    ],
)
def test_ninas_places_near_the_equator_and_near_24_hours(ra, dec, fields):
    assert list(place_of(replace(SAMPLE, ra_deg=ra, dec_deg=dec)).values()) == fields


def test_an_ra_that_rounds_to_24_hours_is_0_for_ekos(plans):
    folder = plans("ekos", replace(SAMPLE, ra_deg=359.99999999, dec_deg=80.0), min_altitude=10)
    assert ekos_job(folder).findtext("*/J2000RA") == "0.00000000"


def test_each_of_ninas_classes_is_named_with_its_assembly(plans):
    folder = plans("nina")
    assert {nina_steps(folder, kind)[0]["$type"] for kind in ("FilterInfo", "InputTarget", "Center")} == {
        "NINA.Core.Model.Equipment.FilterInfo, NINA.Core",
        "NINA.Astrometry.InputTarget, NINA.Astrometry",
        "NINA.Sequencer.SequenceItem.Platesolving.Center, NINA.Sequencer",
    }


@pytest.mark.parametrize("limit", [0, 2])
def test_the_slew_waits_until_the_star_has_risen(plans, limit):
    lines = acp_lines(plans("acp", target_at(MID, 175, -5.7), "1h", min_altitude=limit, require="partial"))
    hour, minute, second = map(int, lines[2][-8:].split(":"))
    assert altitude(START.replace(hour=hour, minute=minute, second=second), (175, -5.7)) == pytest.approx(0, abs=0.05)


@pytest.mark.parametrize(("start", "n_notes"), [("2027-01-18", 0), ("2027-01-18T21:30Z", 1)])
def test_ninas_notes_say_if_only_a_part_of_the_night_is_planned(plans, start, n_notes):
    notes = [step["Text"] for step in nina_steps(plans("nina", start=start), "Annotation")]
    assert sum(note.startswith("The night is planned") for note in notes) == n_notes
