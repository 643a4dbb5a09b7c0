"""The figures and limits of the list, a target's view and the setup, for targets with no timings."""

import re
from dataclasses import replace

import pytest
from editing import client, done, errors, figures_form, post, send, values, words

import transitplan as tp
from transitplan.errors import collected_warnings
from transitplan.sky.site import Horizon
from transitplan.web.query import Defaults
from transitplan.web.service import Service
from transitplan.web.views import Memory, sentence
from transitplan.web.workspace import UserFiles, Workspace

ENTRY = "- {name: %s, ra: 110, dec: %d, %s ephemeris: {epoch: %s, period: %s}}\n"
NOON = 2461411  # of 5 January 2027
A_B = "/targets/A b"


def entry(name="A b", dec=20, more="", epoch=NOON + 0.5, period="2"):
    return ENTRY % (name, dec, more, epoch, period)


def names(reply):
    return re.findall(r'<th scope="row"><a href="targets/[^>]*>(.*?)</a>', reply.text)


@pytest.mark.parametrize(
    ("message", "shown"),
    [
        ("it is 5", "It is 5."),
        ("t.yaml is empty", "t.yaml is empty."),
        ("σ is wide", "σ is wide."),
        ("is it?", "Is it?"),
    ],
)
def test_a_sentence_starts_with_a_capital_unless_that_would_change_a_name(message, shown):
    assert sentence(message) == shown


@pytest.mark.parametrize(("kind", "most"), [("outcomes", 50), ("uploads", 8)])
def test_so_many_changes_and_uploads_are_remembered(kind, most):
    held = getattr(Memory(), kind)
    oldest, next_oldest, *_ = [held.put(number) for number in range(most + 1)]
    assert held.get(oldest) is None
    assert held.get(next_oldest) == 1


def test_the_list_looks_60_nights_ahead_and_puts_an_unknown_depth_last(write):
    text = entry("A b", 20, "", NOON + 60.5, "900") + entry("B b", 30, "depth: 0.5 ppt,", NOON + 59.5, "900")
    reply = client(write("t.yaml", text)).get("/targets?start=2027-01-05&order=depth")
    assert reply.status_code == 200
    assert names(reply) == ["B b", "A b"]
    assert re.findall(r"\d+ Mar", words(reply)) == ["5 Mar"]
    assert "page 1 of" not in words(reply)


def test_the_last_page_has_the_rest(write):
    text = "".join(entry(f"S{number} b", number, period="900") for number in range(1, 32))
    reply = client(write("t.yaml", text)).get("/targets?page=9")
    assert names(reply) == ["S31 b"]
    assert "31 targets, page 2 of 2" in words(reply)


def test_a_target_has_six_events_and_its_change_of_period_in_ms_a_year(write):
    # 182.6 cycles a year, of 1e-9 d = 0.0864 ms each
    text = entry(more="disposition: FP,", period="2, period_change: -1.0e-9 d/cycle")
    reply = client(write("t.yaml", text)).get("/targets/a-b?start=2027-01-05")
    assert re.findall(r"(\d+) Jan</a>", reply.text) == ["5", "7", "9", "11", "13", "15"]
    assert "It changes by −15.8 ms a year" in words(reply)


def test_a_tables_target_takes_no_timing_and_is_looked_for_in_180_nights(write):
    table = write("t.csv", f"name,ra,dec,epoch,period\nA b,110,20,{NOON + 180.5},900\n")
    reply = client(table).get(f"{A_B}?start=2027-01-05")
    assert "We looked 180 nights ahead" in words(reply)
    assert 'href="#timing"' not in reply.text


def test_a_catalogues_planet_that_is_not_planned_takes_timings_and_leads_to_its_catalogue(write):
    browser = client(write("t.yaml", entry()))
    assert "catalogue=all" not in browser.get(A_B).text
    theirs = browser.get("/targets/XO-5 b").text
    assert "catalogue=all" in theirs
    assert 'href="#timing"' in theirs


def test_a_correction_names_what_it_changed_and_is_undone_only_if_that_was_something(write):
    path = write("t.yaml", entry(more="magnitude: 11,"))
    browser = client(path)
    unchanged = post(browser, A_B, "correct", **figures_form(path, "A b"))
    assert "A b is as it was." in words(unchanged)
    assert 'value="undo"' not in unchanged.text

    changed = post(browser, A_B, "correct", **figures_form(path, "A b") | {"depth": "1%", "magnitude": ""})
    assert "A b was corrected: depth 1%, magnitude removed" in words(changed)
    assert "has not moved" not in words(changed)
    assert "earlier change" not in words(changed)
    assert send(browser, "/targets", "undo", done=done(changed)).location.startswith("targets/A%20b?")


def test_an_undone_target_leads_back_to_the_list_unless_a_catalogue_has_it(write):
    browser = client(write("t.yaml", entry()))
    for name, address in [("New b", "targets?"), ("XO-5 b", "targets/XO-5%20b?")]:
        added = send(browser, "/targets", "add", name=name, ra="116.7", dec="39.1", epoch="2459000.5", period="2")
        assert send(browser, "/targets", "undo", done=done(added)).location.startswith(address)


def test_eight_faults_of_an_upload_are_told_and_the_rest_counted(write):
    text = "".join(entry(f"S{number} b", 100 + number) for number in range(11))
    said = errors(post(client(write("t.yaml", "")), "/targets", "read", ("list.yaml", text)))["file"]
    assert re.findall(r"line (\d+)", said) == list("12345678")
    assert said.endswith("There are 3 more.")


def test_an_upload_of_over_5_mb_is_refused(write):
    reply = post(client(write("t.yaml", "")), "/setup", "read", ("h.hrz", " " * 5_000_001))
    assert errors(reply) == {"file": "This file is larger than the limit of 5 MB."}


def test_setup_starts_from_the_site_in_use_until_one_is_saved(write):
    site = replace(tp.get_site("teide"), horizon=Horizon(((0, 10), (180, 10))))
    reply = client(write("t.yaml", ""), given_sites=[site]).get("/setup?aperture=28cm")
    assert float(values(reply)["latitude"]) == pytest.approx(28.3, abs=0.01)
    assert values(reply)["aperture"] == "28"
    assert 'points="0,90 0.00,80.00 ' in reply.text
    assert re.findall(r"<dt>(\d+) mag", reply.text) == ["8", "10", "12", "14"]


def test_a_slip_in_a_field_does_not_hide_that_it_was_changed_elsewhere(write):
    browser = client(write("t.yaml", ""), sites=[write("site.yaml", "latitude: 41\nlongitude: -3\n")])
    reply = post(browser, "/setup", "save", latitude="north", was_latitude="40")
    assert values(reply)["was_latitude"] == "40"


def test_a_saved_site_takes_only_its_own_place_among_several(write):
    path = write("site.yaml", "name: Roof\nlatitude: 40\nlongitude: -3\n")
    started = Defaults([str(write("t.yaml", entry()))], [tp.get_site("teide"), tp.get_site(path)])
    workspace = Workspace(started, UserFiles(site=path))
    write("site.yaml", "name: Yard\nlatitude: 40\nlongitude: -3\n")
    assert [site.name for site in workspace.defaults().sites] == ["Observatorio del Teide", "Yard"]


def test_a_file_that_was_given_is_planned_without_the_catalogues(write):
    path = write("t.yaml", entry())
    assert Workspace(Defaults([str(path)]), UserFiles(path)).defaults().options == {}


def test_the_warnings_of_a_users_file_come_with_every_request(write):
    rows = [f"S{number} b,{10 * number},10,2459000.5,3" for number in range(9)]
    table = write("t.csv", "\n".join(["name,ra,dec,epoch,period", *rows, "Bad b,90,10,,"]))
    service = Service([table], own=write("mine.yaml", ""))
    for _ in range(2):
        with collected_warnings() as warnings:
            service.targets([], {})
        assert any("Bad b" in f"{one} {one.details}" for one in warnings)


def test_a_file_that_was_never_whole_stops_the_server(write):
    with pytest.raises(tp.InputError, match=r"t\.yaml, line"):
        client(write("t.yaml", "targets: ["))


def test_a_misspelt_search_gets_a_suggestion(write):
    reply = client(write("t.yaml", entry("Garden b"))).get("/targets?find=Gadren b")
    assert "Did you mean 'Garden b'?" in words(reply)


def test_each_request_gets_the_row_of_a_catalogue_that_is_best_for_its_date(write):
    """Two papers, of 2027 and 2036, have the same errors. So the nearer one has the smaller σ."""
    epochs = {"2027-01-05": NOON, "2036-08-05": NOON + 3500}
    rows = [f"A b,10,20,3.5,1e-5,{epoch},1e-4\n" for epoch in epochs.values()]
    table = write("ps.csv", "".join(["pl_name,ra,dec,pl_orbper,pl_orbpererr1,pl_tranmid,pl_tranmiderr1\n", *rows]))
    service = Service([table])
    for start, epoch in epochs.items():
        with collected_warnings():
            [target] = service.targets([], {"start": start})
        assert target.ephemeris.epoch == pytest.approx(epoch, abs=0.01)


def test_the_list_marks_the_users_targets_and_those_whose_sigma_is_past_10_minutes(write):
    keys = "form: central, period_error: 1.0e-12, epoch_error"
    text = entry("A b", 20, period=f"900, {keys}: 9.9 min") + entry("B b", 30, period=f"900, {keys}: 10.1 min")
    said = words(client(write("t.yaml", text)).get("/targets"))
    before, _, after = said.partition("B b Yours")
    assert "A b Yours" in before
    assert "needs a timing" not in before
    assert "needs a timing" in after
