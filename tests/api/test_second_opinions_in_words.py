"""What is said when a better ephemeris contradicts the user's own."""

import pickle
import warnings
from dataclasses import replace

import pytest

import transitplan as tp
from transitplan.api import second_opinions
from transitplan.api.second_opinions import warn_of_disagreements
from transitplan.stars.disagreements import Disagreement

TARGET = tp.Target("Demo b", 150, 20, tp.Ephemeris(2459000.5, 4.0))


def said(*hours, files=("t.yaml",), own=TARGET):
    found = [Disagreement(own, TARGET, "my list.csv", late / 24, 7.0) for late in hours]
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        warn_of_disagreements(found, files)
    return [str(one.message) for one in caught]


def test_the_three_worst_are_said_and_the_rest_counted():
    lines = said(2, -5, 0.5, 3, -4)
    assert "in my list.csv puts the transit 5.0 h earlier than yours (7σ)" in lines[0]
    assert "4.0 h earlier" in lines[1]
    assert "3.0 h later" in lines[2]
    assert lines[3].startswith("a better ephemeris contradicts yours for 2 more targets")
    assert len(lines) == 4


@pytest.mark.parametrize(
    ("files", "named"),
    [(["t.yaml", "a.csv", TARGET], "t.yaml"), (["my t.YML"], '"my t.YML"'), (["a.yaml", "b.yaml"], "FILE")],
)
def test_the_advice_names_the_one_targets_file(files, named):
    [line] = said(2, files=files, own=replace(TARGET, prior=TARGET.ephemeris))
    assert '`transitplan import "my list.csv" --target "Demo b"`' in line
    assert f'`transitplan fit --update {named} --name "Demo b"`' in line


def test_a_catalogues_index_serves_from_day_to_day(write, home, monkeypatch):
    home.mkdir()
    file = write("list.csv", "name,ra,dec,epoch,period\nA b,10,20,2459000.25,3.5\n")
    for now in (2461400.5, 2461401.5):
        monkeypatch.setattr(second_opinions, "now_jd", lambda now=now: now)
        assert second_opinions.index_of(str(file)).declinations_deg == [20]
    assert len(list(home.glob("indexes/*.pickle"))) == 1


@pytest.mark.parametrize("now", [2457800.5, 2461300.5])
def test_a_catalogues_index_has_the_row_that_is_best_in_the_present_year(write, home, monkeypatch, now):
    """Two papers, of 2017 and 2026, have the same errors. So the nearer one has the smaller σ."""
    home.mkdir()
    rows = [f"A b,10,20,3.5,1e-5,{epoch},1e-4\n" for epoch in (2457800.5, 2461300.5)]
    file = write("ps.csv", "".join(["pl_name,ra,dec,pl_orbper,pl_orbpererr1,pl_tranmid,pl_tranmiderr1\n", *rows]))
    monkeypatch.setattr(second_opinions, "now_jd", lambda: now)

    [target] = map(pickle.loads, second_opinions.index_of(str(file)).pickles)
    assert target.ephemeris.epoch == pytest.approx(now, abs=0.01)


def test_a_catalogues_index_follows_a_new_download(write, home):
    home.mkdir()
    for dec in (20, -35.5):
        file = write("list.csv", f"name,ra,dec,epoch,period\nA b,10,{dec},2459000.25,3.5\n")
        assert second_opinions.index_of(str(file)).declinations_deg == [dec]
