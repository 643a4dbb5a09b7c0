"""How options look from Python: in help, and in errors and warnings."""

import inspect
import pickle
import pydoc
from typing import Annotated, TypedDict

import pytest
from helpers import target_at

import transitplan as tp
from transitplan.errors import collected_warnings, naming_flags, warn
from transitplan.options import declared, parsers
from transitplan.options.docstrings import shows_options
from transitplan.options.option import Option, options_of, switch
from transitplan.web.app import make_app
from transitplan.web.query import Defaults
from transitplan.words import flags_as_keywords

GROUPS = [group for name, group in vars(declared).items() if name.endswith("Options")]
STAR = target_at("2026-01-06T00:00", error=1e-8)


def test_help_opens_with_a_short_signature_and_the_summary():
    lines = pydoc.plain(pydoc.render_doc(tp.find_events)).splitlines()
    assert lines[2] == "find_events(targets=None, site=None, *, constraints=None, **options)"
    assert lines[3].strip() == "Find the observable events."


def test_a_method_has_a_short_signature_too():
    plan = tp.find_events(STAR, "teide", start="2026-01-05", nights=1)
    assert str(inspect.signature(plan.schedule)) == "(**options)"


@pytest.mark.parametrize(
    "entry",
    [
        "baseline : float, Quantity, timedelta or str, default: '30min' "
        "Time out of transit on each side. A bare number is in minutes.",
        "min_altitude : float, Quantity or str, default: 30 "
        "The star's least geometric altitude. max_airmass= alone replaces it. "
        "A bare number is in degrees.",
        "sigma : float or str, default: 3 ",
        "mount : {'german', 'fork', 'altaz'}, default: None ",
        "start : str, date or Time, default: 'tonight' ",
        "include_false_positives : bool, default: False ",
        "target : str or list of str, default: None Another name for ``names``.",
        "It gives S/N. It needs a unit.",
    ],
)
def test_help_gives_type_default_and_unit(entry):
    assert entry in " ".join(tp.find_events.__doc__.split())


def test_a_misspelt_keyword_is_named():
    with pytest.raises(tp.InputError, match=r"unknown option basline\. Did you mean 'baseline'\?"):
        tp.find_events(STAR, "teide", basline=5)


@pytest.mark.parametrize(
    ("written", "shown"),
    [
        ("--max-sigma leaves such events out", "max_sigma= leaves such events out"),
        ("Give one, as in --aperture 28cm.", "Give one, as in aperture='28cm'."),
        ("Give either --sky or --bortle.", "Give either sky= or bortle=."),
        ("Give --site jwst alone.", "Give site='jwst' alone."),
        ("Try --nights 30 (see --fwhm)", "Try nights=30 (see fwhm=)"),
        ("Use --add to add, or --force.", "Use add=True to add, or force=True."),
        ("give --unit ra=h", "give unit={'ra': 'h'}"),
        ("as in --column time=2 --column error=3.", "as in columns={'time': '2', 'error': '3'}."),
        ("as in --period '3.5 +/- 4e-7', or", "as in period='3.5 +/- 4e-7', or"),
        ("--not-seen: it is empty", "not_seen: it is empty"),
        ("Give its file with --update or --targets, or", "Give its file with targets=, or"),
        ("the star's --fwhm isn't known", "the star's fwhm= isn't known"),
    ],
)
def test_flags_become_keywords(written, shown):
    assert flags_as_keywords(written) == shown


@pytest.mark.parametrize(
    "text", ["try `transitplan import --lookup X`", "'a --b' is no number", "old--new.csv: empty", "--a.csv: empty"]
)
def test_commands_quotes_and_file_names_are_left_alone(text):
    assert flags_as_keywords(text) == text


@pytest.mark.parametrize("group", GROUPS)
def test_every_switch_and_choice_is_known_as_one(group):
    for name, option in options_of(group).items():
        flag = option.flags_of(name)[0]
        if option.is_switch:
            assert flags_as_keywords(flag) == f"{name}=True"
        for choice in option.choices:
            assert flags_as_keywords(f"{flag} {choice}") == f"{name}='{choice}'"


def test_an_error_in_python_names_keywords():
    with pytest.raises(tp.InputError) as refusal:
        tp.find_events(STAR, "teide", min_snr=5)
    assert str(refusal.value) == "min_snr= needs a telescope. Give one, as in aperture='28cm'."
    assert refusal.value.problems[0].fix == "Give one, as in aperture='28cm'."
    assert str(pickle.loads(pickle.dumps(refusal.value))) == str(refusal.value)


def test_a_wrong_value_is_headed_by_its_keyword():
    with pytest.raises(tp.InputError, match=r"^max_sigma: 'soon' is not a number"):
        tp.find_events(STAR, "teide", max_sigma="soon")


def test_the_command_line_keeps_its_flags(cli):
    assert "--min-snr needs a telescope" in cli("windows --site teide --min-snr 5").err


def test_the_server_keeps_the_flags():
    reply = make_app(Defaults()).test_client().get("/events.json?site=teide&min_snr=5")
    assert "--min-snr needs a telescope" in reply.text


def test_a_stored_warning_suits_whoever_it_is_issued_to():
    with collected_warnings() as stored:
        warn("see --unit", ["or --time-system"])

    with pytest.warns(tp.TransitplanWarning, match="see unit=") as issued:
        warn(str(stored[0]), stored[0].details)
    assert issued[0].message.details == ["or time_system="]

    with naming_flags(), pytest.warns(tp.TransitplanWarning, match="see --unit"):
        warn(str(stored[0]))


class Group(TypedDict, total=False):
    size: Annotated[declared.Number, Option("X", "How wide.", parsers.aperture, flags=("--width",))]
    width: declared.Number
    wait: Annotated[declared.Span, Option("SPAN", "How long.", parsers.span("min", 1), "5min")]
    ratio: Annotated[declared.Number, Option("X", "A part.", parsers.number(0, 1), "0.5")]
    count: Annotated[declared.Whole, Option("N", f"{'Word ' * 15}well-preserved.", int, "3")]
    side: Annotated[declared.Word, Option("SIDE", "Which.", parsers.one_of("east", "west"))]
    loud: Annotated[bool, switch("Say more.")]


def test_a_call_is_given_an_entry_and_a_keyword_for_each_option():
    @shows_options(Group)
    def call(target, **options):
        """Do it.

        **options
        """

    assert call.__doc__.splitlines() == [
        "Do it.",
        "",
        "size : float, Quantity or str, default: None",
        "    How wide. It needs a unit.",
        "width : float, Quantity or str, default: None",
        "    Another name for ``size``.",
        "wait : float, Quantity, timedelta or str, default: '5min'",
        "    How long. A bare number is in minutes.",
        "ratio : float or str, default: 0.5",
        "    A part.",
        "count : int or str, default: 3",
        "   " + " Word" * 15,
        "    well-preserved.",
        "side : {'east', 'west'}, default: None",
        "    Which.",
        "loud : bool, default: False",
        "    Say more.",
    ]
    defaults = {name: parameter.default for name, parameter in inspect.signature(call).parameters.items()}
    assert defaults.pop("target") is inspect.Parameter.empty
    assert defaults == {
        "size": None,
        "width": None,
        "wait": "5min",
        "ratio": 0.5,
        "count": 3,
        "side": None,
        "loud": False,
    }
