"""What a newcomer types first."""

import shlex

import pytest

import transitplan as tp
from transitplan.cli.help_pages import EXAMPLES
from transitplan.cli.main import app
from transitplan.cli.options import with_sites_joined


@pytest.mark.parametrize("typed", ["51.5 -0.12", "51.5°N 0.12°W", "51.5N 0.12W", "N 51.5 W 0.12 35 m", "51.5, -0.12"])
def test_a_site_as_people_type_it(typed):
    site = tp.get_site(typed)
    assert site.latitude_deg == 51.5
    assert site.longitude_deg == -0.12


def test_one_angle_is_no_site():
    with pytest.raises(tp.InputError):
        tp.get_site("51 30 20")


@pytest.mark.parametrize("command", EXAMPLES)
def test_help_has_an_example_whose_options_exist(cli, command):
    text = cli(command, "--help").out
    assert f"Example:\n  transitplan {command}" in text
    assert max(map(len, text.splitlines())) <= 80
    assert all(text.count(word) > 1 for word in shlex.split(EXAMPLES[command]) if word.startswith("--"))


@pytest.mark.parametrize("typed", ["51.5 -0.12", "51.5, -0.12", "51.5°N 0.12°W", "51.5 -0.12 0m"])
def test_coordinates_need_no_quotes(events, typed):
    found, wanted = (events(f"--site {site} --start 2027-01-09 --nights 1") for site in (typed, "51.5,-0.12"))
    assert wanted
    assert [{**one, "site": ""} for one in found] == [{**one, "site": ""} for one in wanted]


def test_a_warning_points_at_the_callers_line():
    with pytest.warns(tp.TransitplanWarning, match="not one that we know") as caught:
        tp.find_events(None, "teide", start="2027-01-09", nights=1, aperture="28cm", filter="Odd")
    assert {one.filename for one in caught} == {__file__}


@pytest.mark.parametrize(
    ("typed", "joined"),
    [
        ("51.5 -0.12", ["51.5 -0.12"]),
        ("51.5 -0.12 35m", ["51.5 -0.12 35m"]),
        ("51.5 -0.12 t.yaml -v", ["51.5 -0.12", "t.yaml", "-v"]),
        ("teide 55 Cnc", ["teide", "55", "Cnc"]),
    ],
)
def test_only_two_angles_and_a_height_are_joined_into_a_site(typed, joined):
    assert with_sites_joined(["--site", *typed.split()]) == ["--site", *joined]


@pytest.mark.parametrize(("command", "flag"), [("windows", "site"), ("fit", "targets"), ("import", "lookup")])
def test_options_that_may_be_repeated(command, flag):
    given = app.commands[command].make_context(command, [f"--{flag}", "a", f"--{flag}", "b"]).params
    assert given[flag] == ("a", "b")
