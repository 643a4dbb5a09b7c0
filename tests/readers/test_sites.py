"""Site files and horizons."""

import pytest

import transitplan as tp
from transitplan.readers.horizon import read_horizon
from transitplan.readers.sites import site_by_name


def test_a_site_file(write):
    text = (
        "Name: Backyard\nlatitude: 24:37:48 S\nlongitude: 70.4 W\nelevation: 1000 ft\ntimezone: UTC-4\n"
        "horizon: [[350, 20], [10, 40]]\n"
    )
    site = tp.get_site(write("s.yaml", text))
    assert site.name == "Backyard"
    assert site.latitude_deg == -24.63
    assert site.longitude_deg == -70.4
    assert site.elevation_m == 304.8
    assert site.horizon.altitude_deg([0, 180]).tolist() == [30, 30]
    assert site.observer.location.lat.deg == pytest.approx(-24.63)


@pytest.mark.parametrize(
    "text",
    ["0 10\n90 30.5\n", "az,alt\r\n0,10\r\n90,30.5", "Az;Alt\n0;10\n;\n90;30,5\n", "alt az\n10 0\n30.5 90 # tree"],
)
def test_horizon_files(write, text):
    write("h.hrz", text)
    assert tp.get_site(write("s.yaml", "latitude: 1\nlongitude: 2\nhorizon: h.hrz")).horizon.points == (
        (0, 10),
        (90, 30.5),
    )


def test_a_site_files_problems(cli, write):
    write("h.hrz", "0 10\n90 100\n")
    write("s.yaml", "latitude: 100\nlongitud: 3\ntimezone: Europe/Madird\nhorizon: h.hrz\nconstraints:\n  min_alt: 3\n")
    err = cli("windows --site s.yaml").err
    for words in ("h.hrz, line 2", "line 1: latitude", "'longitude'", "Europe/Madrid", "line 6", "min_altitude"):
        assert words in err


@pytest.mark.parametrize(
    ("text", "height"),
    [
        ("51.5,-0.12", 0),
        ("51.5 -0.12 35", 35),
        ("51.5°N 0.12°W 1.5 km", 1500),
        ("N 51.5 W 0.12 100 feet", 30.48),
        ("51:30,-0:07:12,-500", -500),
    ],
)
def test_coordinates_as_people_type_them(text, height):
    site = tp.get_site(text)
    assert site.latitude_deg == 51.5
    assert site.longitude_deg == -0.12
    assert site.elevation_m == pytest.approx(height)
    assert str(site.zone) == "Europe/London"


def test_a_place_at_sea_has_the_suns_hour():
    assert tp.get_site("0,-140").timezone is None
    assert str(tp.get_site("0,-140").zone) == "UTC-09:00"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("51 30 10", "unknown site"),
        ("1,2,16km", "-500 to 15000 m"),
        ("1,2,3 miles", "not a unit of height"),
        ("lco-2m0", "is 2 sites.*lco-2m0-coj"),
    ],
)
def test_what_is_no_site(text, words):
    with pytest.raises(tp.InputError, match=words):
        tp.get_site(text)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "is empty"),
        ("latitude: 1", "longitude"),
        ("latitude: 1\nlongitude: 2\nsky: 20\nbortle: 4", "line 4: bortle: the sky is given twice"),
        ("latitude: 1\nlongitude: 2\ntelescope: {filter: R}", "aperture"),
    ],
)
def test_what_a_site_file_needs(write, text, words):
    with pytest.raises(tp.InputError, match=words):
        tp.get_site(write("s.yaml", text))


def test_a_site_files_defaults(write):
    site = tp.get_site(write("garden.txt", "latitude: 40.4\nlongitude: -3.7\nsky: 19.5\nhorizon:\nconstraints:\n"))
    assert site.name == "garden"
    assert site.elevation_m == 0
    assert site.horizon is None
    assert site.options == {"sky": 19.5}
    assert str(site.zone) == "Europe/Madrid"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("h.txt", "80,10,the old tree\n20 5 house\n"),
        ("h.txt", "N El Az\n1 10 80\n2 5 20\n"),
        ("h.txt", "Alt Az\n10 80 tree\n5 20\n"),
        ("h.txt", "AZ-ALT\n260 10\n200 5\n"),  # RTS2 counts from the south
        ("h.txt", "a1 a2\n80 10\n20 5\n"),
        ("h.json", "[[80, 10], [20, 5]]"),
        ("h.hpts", "[[10, 80], [5, 20]]"),
        ("h.json", '[{"altitude": 10, "azimuth": 80}, "20 5"]'),
    ],
)
def test_other_programs_horizons(write, name, text):
    assert read_horizon(write(name, text)).points == ((80, 10), (20, 5))


@pytest.mark.parametrize(("name", "text"), [("h.json", "[[10, 100]]"), ("h.hpts", "[[100, 10]]")])
def test_an_angle_past_90_degrees_is_the_azimuth(write, name, text):
    assert read_horizon(write(name, text)).points == ((100, 10),)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1 2\n3 4 5", "line 2.*not 3"),
        ("361 0", "0 to 360°"),
        ("0 -91", "-90 to 90°"),
        ("0 91", "-90 to 90°"),
        ("n az alt\n1 0 10\n90 20", "line 2.*not 3"),
        ('[{"azimuth": 80}]', "not 1"),
        ("# none", "no points"),
        ("HA-DEC\n1 2", "hour angle"),
    ],
)
def test_bad_horizons(write, text, words):
    with pytest.raises(tp.InputError, match=words):
        read_horizon(write("h.txt", text))


@pytest.mark.parametrize("order", [1, -1])
def test_a_wall_is_high_on_the_side_that_its_points_say(write, order):
    points = ["10 0", "90 0", "90 40", "180 40", "180 0", "350 20"][::order]
    horizon = read_horizon(write("h.txt", "\n".join(points)))
    assert horizon.altitude_deg([0, 89, 91, 179, 265, 355]).tolist() == [10, 0, 40, 40, 10, 15]


def test_one_angle_past_90_degrees_shows_which_are_azimuths(write):
    assert read_horizon(write("h.json", "[[10, 91], [5, 20]]")).points == ((91, 10), (20, 5))


def test_a_site_files_problems_come_in_the_order_of_their_lines(write):
    with pytest.raises(tp.InputError) as refusal:
        tp.get_site(write("s.yaml", "elevation: high\nlongitude: 2\nlatitude: 100\ncolour: red"))
    assert [problem.line for problem in refusal.value.problems] == [1, 3, 4]


@pytest.mark.parametrize(("name", "typed"), [("1m Dome", "1M-dome"), ("La Palma, roof", "la palma, Roof")])
def test_a_name_with_a_digit_or_a_comma_is_no_coordinates(name, typed):
    own = tp.Site(name, 28, -17)
    assert site_by_name(typed, [own]) is own
