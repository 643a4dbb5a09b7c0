"""What each field of the form holds, offers and says, with no page around it."""

import os
from dataclasses import replace

import pytest

import transitplan as tp
from transitplan.options.declared import SearchOptions
from transitplan.options.option import parsed
from transitplan.web.fields import as_query
from transitplan.web.form import Form, field_of, in_fields
from transitplan.web.page import as_shown
from transitplan.web.query import Defaults, Query


def query_of(defaults=None, **texts):
    lists = {name: text if isinstance(text, list) else [text] for name, text in texts.items()}
    return Query(lists, defaults or Defaults())


def form_of(defaults=None, **texts):
    query = query_of(defaults, **texts)
    return Form(query, as_shown(query))


@pytest.mark.parametrize(("typed", "meant"), [("2.9", "2.9"), ("3", "3cm"), ("50", "50cm"), ("51", "51")])
def test_a_bare_aperture_from_3_to_50_is_in_cm(typed, meant):
    assert as_query({"usual": [""], "aperture": [typed]}) == {"aperture": [meant]}


@pytest.mark.parametrize(
    ("first", "last", "hours"),
    [("21:00", "", "21:00-12:00"), ("", "03:00", "12:00-03:00"), ("21:00", "03:00", "21:00-03:00")],
)
def test_hours_may_be_open_at_one_end(first, last, hours):
    assert as_query({"usual": [""], "hours_from": [first], "hours_until": [last]}) == {"hours": [hours]}


@pytest.mark.parametrize(
    ("phases", "events"), [({}, "both"), ({"phases": [""]}, "both"), ({"phases": ["0.25"]}, "0.25")]
)
def test_phases_take_the_place_of_the_kind_of_event_if_there_are_any(phases, events):
    assert as_query({"usual": [""], "events": ["both"], **phases}) == {"events": [events]}


def test_the_hours_on_offer_run_from_the_afternoon_to_the_morning():
    (offered, _), _ = form_of().hour_menus
    assert list(offered.values()) == ["dusk", *(f"{hour:02}:00" for hour in [*range(16, 24), *range(9)])]


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [("baseline", "45", "45 min"), ("baseline", "1h", "1h"), ("max_airmass", "2", "2"), ("min_altitude", "25", "25°")],
)
def test_a_value_is_read_out_with_one_unit(name, text, words):
    assert form_of(**{name: text}).fields[name].in_words == words


@pytest.mark.parametrize(
    ("name", "text", "is_said"), [("events", "x", True), ("events", "0.3-", False), ("sigma", "x", False)]
)
def test_only_events_with_no_number_are_said_to_be_no_phase(name, text, is_said):
    error = form_of(**{name: text}).fields[name].error
    assert error
    assert ("is no phase" in error) == is_said


@pytest.mark.parametrize(
    ("number", "units"),
    [
        ("0.05", "m"),
        ("1.9", "m"),
        ("2", "in m"),
        ("3", "cm in m"),
        ("12", "cm in m"),
        ("13", "cm in"),
        ("50", "mm cm in"),
        ("51", "mm cm"),
        ("1500", "mm cm"),
        ("1501", "mm"),
        ("2000", "mm"),
        ("2001", ""),
    ],
)
def test_a_bare_aperture_is_offered_the_units_in_which_it_could_be_a_telescopes(number, units):
    offered = " or ".join(number + unit for unit in units.split()) or "200mm or 20cm or 8in"
    assert form_of(aperture=number).fields["aperture"].error == f"In which unit? Write {offered}."


def test_a_flag_becomes_its_fields_label_if_it_has_a_field():
    assert in_fields("Give --min-snr or --force.") == "Give “Least S/N” or --force."


def test_a_message_belongs_to_the_field_whose_flag_it_starts_with():
    assert field_of("--min-snr: this needs --aperture") == "min_snr"
    assert field_of("this needs --aperture") is None


@pytest.mark.parametrize(
    ("name", "text", "has_empty"), [("mount", "fork", True), ("require", "partial", False), ("velocities", "1", False)]
)
def test_a_menu_can_be_emptied_only_if_its_option_has_no_default(name, text, has_empty):
    assert ("" in form_of(**{name: text}).fields[name].choices) == has_empty


@pytest.mark.parametrize(
    ("name", "own", "shown"),
    [
        ("throughput", "40%", "40"),
        ("min_chance", "25%", "25"),
        ("max_moon_illumination", "70%", "70"),
        ("twilight", "-18", "astronomical"),
        ("exposure", "60s", "60"),
        ("exposure", "60s at 11 mag", "60s at 11 mag"),
        ("frame", "40x27 arcmin", "40x27 arcmin"),
        ("pixels", "3000x2000", "3000x2000"),
    ],
)
def test_a_sites_own_value_is_shown_as_its_field_would_take_it(name, own, shown):
    site = replace(tp.get_site("teide"), options=parsed(SearchOptions, {name: own}))
    assert form_of(Defaults(sites=[site])).fields[name].values == [shown]


def test_only_nights_give_way_to_an_end():
    fields = form_of(start="2027-01-05", end="2027-01-09").fields
    assert fields["nights"].values == []
    assert fields["sigma"].values == ["3"]
    assert form_of().fields["nights"].values == ["1"]


def test_a_switch_is_off_unless_it_is_given():
    assert form_of().fields["include_false_positives"].values == ["no"]


def test_sites_that_do_not_go_together_still_have_a_form():
    assert form_of(site=["jwst", "teide"]).fields["sigma"].values == ["3"]


def test_a_query_replaces_only_the_other_of_its_own_pair():
    query = query_of(Defaults(options={"nights": "3", "bortle": "5"}), sky="20")
    assert query.value("nights") == "3"
    assert not query.has("bortle")


@pytest.mark.parametrize(
    ("texts", "is_emptied"),
    [
        ({"usual": "", "aperture": ""}, True),
        ({"usual": "", "aperture": "20"}, False),
        ({"usual": ""}, False),
        ({"aperture": ""}, False),
    ],
)
def test_an_aperture_is_emptied_only_in_the_form(texts, is_emptied):
    assert query_of(**texts).has_emptied_aperture == is_emptied


@pytest.mark.parametrize(("letters", "is_refused"), [(300, False), (301, True)])
def test_each_of_several_values_may_have_300_letters(letters, is_refused):
    assert bool(query_of(names=["A b", "x" * letters]).errors) == is_refused


def test_a_notice_loses_a_folder_that_lies_inside_another(home):
    file = home / "lists" / "t.yaml"
    warning = Warning(f"{file} is older than {home}{os.sep}toi.csv")
    assert Defaults([str(file)]).notices([warning]) == ["t.yaml is older than toi.csv"]
