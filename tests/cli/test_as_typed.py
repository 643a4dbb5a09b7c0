"""What people type is taken as they meant it."""

import shutil
from datetime import date, timedelta

import pytest
from helpers import ROOT

import transitplan as tp
from transitplan.api.typed_names import rejoined

WINTER = "--site teide --start 2027-01-05 --nights 7"
SUMMER = "--site teide --start 2027-06-01 --nights 7"


def one_line(text):
    return " ".join(text.split())


@pytest.fixture(scope="module")
def recorded(tmp_path_factory):
    folder = tmp_path_factory.mktemp("recorded")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TRANSITPLAN_HOME", str(folder))
        tp.record_timing(folder / "mine.yaml", "XO-5b", 2461349.4017, error="1min")
    return (folder / "mine.yaml").read_bytes()


@pytest.fixture
def mine(write, recorded):
    """Make mine.yaml, which keeps one timing of XO-5 b."""
    write("mine.yaml", recorded)


@pytest.mark.parametrize("typed", ["WASP-12b", ["WASP-12 b"], "WASP-12 b", "wasp 12 b", "WASP-12"])
def test_a_name_in_place_of_a_file_picks_that_target(events, typed):
    found = events(typed, WINTER)
    assert {event["target"] for event in found} == {"WASP-12 b"}


@pytest.mark.parametrize(
    ("words", "meant"),
    [
        ("HD 189733 b WASP-77 A b", ["HD 189733 b", "WASP-77 A b"]),
        ("55 Cnc e XO-5b", ["55 Cnc e", "XO-5b"]),
        ("mine.yaml W UMa RZ Cas", ["mine.yaml", "W UMa", "RZ Cas"]),
        ("TOI 1234.01 5678.01", ["TOI 1234.01", "5678.01"]),
        ("WASP-12b WASP-4b", ["WASP-12b", "WASP-4b"]),
        ("a.csv b", ["a.csv", "b"]),
    ],
)
def test_names_need_no_quotes(words, meant):
    assert rejoined(words.split()) == meant


@pytest.mark.parametrize("command", ["check", "normalize", "import", f"schedule {WINTER}"])
def test_every_command_takes_a_name(cli, command):
    assert cli(command, "WASP-12b").out == cli(command, "--target WASP-12b").out != ""


def test_python_takes_a_name():
    plan = tp.find_events("WASP-12 b", "teide", start="2027-01-05")
    assert set(plan["target"]) == {"WASP-12 b"}
    assert [one.name for one in tp.read_targets("XO-5 b")] == ["XO-5 b"]
    assert [one.target for one in tp.check_targets(["XO-5 b"])] == ["XO-5 b"]


def test_no_targets_are_not_the_bundled_ones():
    assert len(tp.find_events([], "teide", start="2027-01-05")) == 0


def test_a_name_picks_among_the_files_beside_it(cli, mine):
    assert "add --catalogue bundled" in cli("windows mine.yaml WASP-12b").err


def test_a_file_wins_over_a_name(cli, mine):
    shutil.copy("mine.yaml", "WASP-12b")
    assert "XO-5 b" in cli("check WASP-12b").out


@pytest.mark.parametrize("typed", ["WASP-12b.yaml", "lists/WASP-12b", "targets"])
def test_a_missing_file_is_not_taken_for_a_name(cli, typed):
    assert "no such file" in cli("windows", typed).err


def test_a_misspelt_name_gets_a_suggestion(cli):
    assert "Did you mean 'WASP-12 b'" in cli("windows WSAP-12b").err


@pytest.mark.parametrize("typed", ["Example b targets.yaml", "targets.yaml Example b"])
def test_a_fields_name_and_file_come_in_either_order(cli, typed):
    shutil.copy(ROOT / "examples" / "targets.yaml", ".")
    assert cli("field", typed, "--stars", ROOT / "examples" / "field.csv").status == 0


@pytest.mark.parametrize("rest", ["2461349.4017", "mine.yaml 2461349.4017"])
def test_record_says_that_the_file_comes_first(cli, mine, rest):
    assert 'record mine.yaml "XO-5b" TIME' in cli("record XO-5b", rest, "--error 1min").err


def test_a_targets_file_is_fitted_from_what_it_keeps(cli, mine, tmp_path):
    before = (tmp_path / "mine.yaml").read_bytes()
    result = cli("fit mine.yaml --plot x.png")

    assert "XO-5 b" in result.out
    assert "Wrote x.png." in result.err
    assert (tmp_path / "mine.yaml").read_bytes() == before


def test_a_targets_file_beside_timings_gives_their_target(cli):
    timings = ROOT / "examples" / "timings.csv"
    targets = ROOT / "examples" / "targets.yaml"
    assert cli("fit", targets, timings).out == cli("fit", timings, "--targets", targets).out != ""


def test_fit_says_which_target_has_no_timings(cli):
    assert "no timings to fit for WASP-12b" in cli("fit WASP-12b").err


def test_a_named_target_out_of_season_gets_its_next_night(cli, events):
    results = [cli(command, "WASP-12b", SUMMER) for command in ("windows", "windows --format csv", "schedule")]
    [night] = {date.fromisoformat(one_line(one.out + one.err).split("--start ")[1][:10]) for one in results}

    # The star is at RA 6.5 h, so it is back in the morning sky in autumn.
    assert date(2027, 9, 1) < night < date(2027, 11, 1)
    assert len(events(f"WASP-12b --site teide --start {night} --nights 1")) == 1
    assert not events(f"WASP-12b --site teide --start 2027-06-01 --end {night - timedelta(1)}")


def test_only_the_named_targets_without_events_get_a_next_night(cli):
    said = one_line(cli("windows WASP-12b TrES-3b", SUMMER).out)
    assert "WASP-12 b is next observable" in said
    assert "TrES-3 b is next" not in said


def test_a_star_that_never_rises_has_no_next_night():
    plan = tp.find_events("WASP-18 b", "greenwich", start="2027-01-05")
    assert "WASP-18 b has no observable event in the 2 years that follow" in one_line(str(plan))


@pytest.mark.parametrize(
    ("command", "file"),
    [
        (f"windows WASP-12b {WINTER} -o", "plan.csv"),
        (f"schedule WASP-12b {WINTER} -o", "plan.txt"),
        ("windows WASP-12b --site teide --start 2027-01-05 --nights 1 --plot", "night.svg"),
        (f"calendar WASP-12b {WINTER} -o", "feed.ics"),
        ("check XO-5b -o", "health.json"),
        ("import XO-5b -o", "new.yaml"),
        ("normalize mine.yaml -o", "mine.yaml"),
        ("fit mine.yaml -o", "fit.json"),
    ],
)
def test_a_command_that_writes_a_file_says_so(cli, mine, command, file):
    result = cli(command, file)
    assert f"Wrote {file}" in result.err
    assert "Wrote" not in result.out


@pytest.mark.parametrize("text", ["lco", ["las cumbres"], "1m0"])
def test_las_cumbres_is_among_the_sites(cli, text):
    assert "lco-1m0-tfn" in cli("sites", text).out


@pytest.mark.parametrize(
    ("mount", "flips"),
    [
        ("altaz", False),
        ("Alt-Az", False),
        ("alt/az", False),
        ("altazimuth", False),
        ("Dobsonian", False),
        ("equatorial fork", False),
        ("GEM", True),
        ("German equatorial mount", True),
    ],
)
def test_mounts_go_by_their_usual_names(cli, write, mount, flips):
    telescope = f"telescope:\n  aperture: 28 cm\n  mount: {mount}\n"
    site = write("site.yaml", f"latitude: 28.3\nlongitude: -16.5\n{telescope}")
    result = cli("windows WASP-12b --start 2027-01-05 --site", site)

    assert result.status == 0
    assert ("meridian flip" in result.out) == flips


def test_an_equatorial_mount_may_be_of_either_kind(cli):
    assert "flips at the meridian" in cli("windows --mount equatorial").err


@pytest.fixture
def granted(cli, write):
    """Schedule a planet that transits at about midnight on every night."""
    planet = write("t.csv", "name,ra,dec,epoch,period,duration_hours\nP b,120,28,2461411.5,1,1\n")

    def call(text):
        options = "--site teide --start 2027-01-01 --nights 45 --min-moon-separation 0 --format json --available"
        return cli("schedule", planet, options, write("granted.txt", text))

    return call


@pytest.mark.parametrize(
    "text",
    [
        "13.01.2027 to 05.02.2027",
        "13.1.2027-5.2.2027",
        "13/01/2027 - 05/02/2027",
        "1/13/2027 to 2/5/2027",
        "13-01-2027 to 05-02-2027",
        "13 January 2027 to 5-Feb-2027",
        "2027.01.13 to 2027/2/5",
        "start;end\n13.01.2027;05.02.2027",
        "teide:\n  - 13.01.2027\n  - 14.01.2027 to 05.02.2027",
        "13.01.2027\n14.01.2027 to 05.02.2027 17:00-09:00",
    ],
)
def test_granted_dates_in_other_orders(granted, text):
    cycles = [event["cycle"] for event in granted(text).json["events"]]
    assert cycles == list(range(8, 32))  # cycle 0 is in the night of 5 January


@pytest.mark.parametrize("text", ["05.02.2027", "13/01/2027\n01/14/2027\n05/02/2027"])
def test_a_granted_date_that_may_be_either_of_two_is_refused(granted, text):
    assert "Write 2027-02-05 or 2027-05-02." in granted(text).err


@pytest.mark.parametrize("file", ["WASP-12", "b", "WASP-12 b"])
def test_words_are_not_joined_if_a_file_has_the_name_of_either_or_of_both(write, tmp_path, monkeypatch, file):
    monkeypatch.chdir(tmp_path)
    write(file, "")
    assert rejoined(["WASP-12", "b"]) == ["WASP-12", "b"]
