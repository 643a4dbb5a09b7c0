"""The declared options."""

import contextlib
import inspect
from pathlib import PureWindowsPath

import pytest
from helpers import NOISE
from hypothesis import given, settings

import transitplan as tp
from transitplan.cli.main import app
from transitplan.errors import InputError
from transitplan.options import declared
from transitplan.options.moments import instant_jd
from transitplan.options.option import options_of
from transitplan.parsing import dates
from transitplan.readers import sites
from transitplan.words import flags_as_keywords

GROUPS = [group for name, group in vars(declared).items() if name.endswith("Options")]
PARSERS = [*dict.fromkeys(option.parse for group in GROUPS for option in options_of(group).values()), tp.get_site]


@pytest.fixture
def few_zones_and_sites(monkeypatch):
    """Each text that is no time zone or site is compared with all of them, for a suggestion."""
    some_sites = sites.known_sites()[:3]
    monkeypatch.setattr(dates, "available_timezones", lambda: {"Europe/Madrid", "Etc/GMT+1"})
    monkeypatch.setattr(sites, "known_sites", lambda: some_sites)


@pytest.mark.usefixtures("few_zones_and_sites")
@settings(max_examples=300)
@given(NOISE)
def test_any_option_gives_a_value_or_our_error(text):
    for parser in PARSERS:
        with contextlib.suppress(InputError):
            assert parser(text) is not None


@pytest.mark.parametrize(
    ("command", "call", "group"),
    [
        ("windows", tp.find_events, declared.SearchOptions),
        ("schedule", tp.Plan.schedule, declared.ScheduleOptions),
        ("calendar", tp.update_feed, declared.FeedOptions),
        ("import", tp.read_targets, declared.DatedReadingOptions),
        ("fit", tp.fit_timings, declared.FitOptions),
        ("check", tp.check_targets, declared.CheckOptions),
    ],
)
def test_a_declaration_reaches_the_command_line_and_python(command, call, group):
    for name, option in options_of(group).items():
        assert name in [parameter.name for parameter in app.commands[command].params]
        assert name in inspect.signature(call).parameters
        assert f"\n{name} : " in call.__doc__
        assert flags_as_keywords(option.help) in " ".join(call.__doc__.split())


def test_a_site_file_takes_every_site_option(write):
    defaults = {name: o.default for name, o in options_of(declared.SiteOptions).items() if o.default}
    lines = "".join(f"  {name}: {text}\n" for name, text in defaults.items())
    site = tp.get_site(write("s.yaml", f"latitude: 1\nlongitude: 2\nconstraints:\n{lines}"))
    assert site.options.keys() == defaults.keys()
    assert site.options["baseline"] * 1440 == pytest.approx(30)


OPTIONS = {name: option for group in GROUPS for name, option in options_of(group).items()}
RANGES = {
    "nights": ("0", "1 to 100000"),
    "sigma": ("-1", "0 to 100"),
    "min_altitude": ("91", "-90 to 90°"),
    "twilight": ("91", "-90 to 90°"),
    "max_airmass": ("0.9", "1 to 100"),
    "min_moon_separation": ("181", "0 to 180°"),
    "min_snr": ("-1", "0 to 1000000"),
    "events": ("1.5", "-1 to 1"),
    "throughput": ("0", "0.001 to 1"),
    "defocus": ("21", "-20 to 20"),
    "ipp": ("2.1", "0.5 to 2"),
    "max_visits": ("-1", "0 to 1e+12"),
}
SPANS_DAYS = {
    "readout": (0, 1 / 24),
    "refresh": (15 / 1440, 30),
    "keep": (0, 1e5),
    **dict.fromkeys(("baseline", "min_baseline", "overhead", "time_limit", "alarm"), (0, 30)),
    **dict.fromkeys(("max_sigma", "max_hours"), (0, 1e6)),
}


@pytest.mark.parametrize("name", RANGES)
def test_a_value_out_of_range_is_told_the_range(name):
    text, allowed = RANGES[name]
    with pytest.raises(tp.InputError) as refusal:
        OPTIONS[name].parse(text)
    assert f"Give a value from {allowed}." in str(refusal.value)


@pytest.mark.parametrize("name", SPANS_DAYS)
def test_a_span_is_refused_just_beyond_its_range(name):
    least, most = SPANS_DAYS[name]
    parse = OPTIONS[name].parse
    for days in (1.01 * least, 0.99 * most):
        assert parse(f"{days} d") == pytest.approx(days)
    for days in (0.99 * least - 1e-6, 1.01 * most):
        with pytest.raises(tp.InputError):
            parse(f"{days} d")


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("twilight", "civil", -6),
        ("twilight", "astronomical", -18),
        ("events", "-0.25", 0.75),
        ("min_chance", "80%", 0.8),
        ("min_chance", "1", 1),
        ("min_chance", "0", 0),
        ("min_depth", "0", 0),
        ("slew_rate", "2", 2 * 86400),
        ("slew_rate", "30deg/min", 30 * 1440),
        ("slew_rate", "0.5deg/d", 0.5),
        ("used_in", r"D:\Plans", PureWindowsPath("D:/Plans")),
        ("unit", ["Depth=ppm"], {"depth": "ppm"}),
    ],
)
def test_what_an_option_means(name, text, expected):
    assert OPTIONS[name].parse(text) == expected


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("min_chance", "80", "such as 50%"),
        ("slew_rate", "0", "above zero"),
        ("min_chance", "1.01", "such as 50%"),
        ("twilight", "n.", "not one of the choices"),
        ("events", "p2", "not one of the choices"),
        ("used_in", "plans", "not a full path"),
        ("used_in", "/a\nb", "not a full path"),
        ("unit", "ppm", "has no ="),
        ("start", "1899-12-31", "1900 to 2199"),
    ],
)
def test_what_an_option_refuses(name, text, words):
    with pytest.raises(tp.InputError, match=words):
        OPTIONS[name].parse(text)


def test_names_from_a_file(write):
    file = write("names.txt", "# tonight\n A b \n\nC d\n")
    assert OPTIONS["names"].parse([f"@{file}", "#1"]) == ("A b", "C d", "#1")
    with pytest.raises(tp.InputError, match=r"none\.txt: the file has no names") as refusal:
        OPTIONS["names"].parse(f"@{write('none.txt', '# nothing')}")
    assert refusal.value.problems[0].file == str(file.with_name("none.txt"))


def test_instants(set_clock):
    set_clock("2000-01-01T18:00Z")
    expected = {"now": 0.25, "today": 0.25, "tomorrow": 1.25, "2000-01-02": 1, "2000-01-01T18:00+06:00": 0}
    assert {text: instant_jd(text) - 2451545 for text in expected} == expected


@pytest.mark.parametrize(
    ("group", "name", "given", "expected"),
    [
        (declared.ReadingOptions, "names", ["A b", "C d"], ("A b", "C d")),
        (declared.FitOptions, "names", ["A b", "C d"], ("A b", "C d")),
        (declared.ReadingOptions, "columns", ["period=P", "epoch=2"], {"period": "P", "epoch": "2"}),
        (declared.ReadingOptions, "unit", ["period=h", "ra=h"], {"period": "h", "ra": "h"}),
        (declared.ReadingOptions, "catalogue", ["toi", "bundled", "toi"], ("toi", "bundled")),
    ],
)
def test_an_option_that_may_be_repeated_takes_a_list(group, name, given, expected):
    assert options_of(group)[name].value_of(given) == expected


@pytest.mark.parametrize("group", [declared.SiteOptions, declared.CheckOptions])
def test_the_greatest_sigma_may_be_a_million_days(group):
    option = options_of(group)["max_sigma"]
    assert option.value_of("1e6 d") == 1e6
    with pytest.raises(tp.InputError, match="from 0 to 1000000 d"):
        option.value_of("1.01e6 d")


def test_the_help_of_the_command_line_ends_in_any_default():
    assert OPTIONS["nights"].full_help == "How many nights. Default: 7."
    assert OPTIONS["max_airmass"].full_help == "The greatest sec z."
