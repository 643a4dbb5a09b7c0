"""Gathering targets from objects, files, names and downloads."""

import json
from dataclasses import replace
from types import SimpleNamespace

import astropy.units as u
import pytest
from astropy.coordinates import SkyCoord
from astropy.time import Time
from helpers import EXAMPLE

import transitplan as tp
from transitplan.api.second_opinions import Compared, contradicted, to_compare
from transitplan.api.targets import gather_compared, reading_of, sources_and_names
from transitplan.network import fetch
from transitplan.stars.matching import Source

A = tp.Target("A b", 10, 20, tp.Ephemeris(2459000.5, 3.0, 5e-4, 5e-6, form="central"))
TOI = "TOI,TFOPWG Disposition,RA,Dec,Period (days),Period (days) err,Epoch (BJD),Epoch (BJD) err,Duration (hours)\n"
TOI += "7.01,PC,10,20,3,1e-7,2461100.6,2e-4,2.4\n"  # A b, but 2.4 h later


@pytest.fixture
def download(home):
    home.mkdir()
    (home / "toi.csv").write_text(TOI, encoding="utf-8")


def test_names_alone_pick_among_the_bundled_targets():
    assert sources_and_names("X b") == (None, ("X b",))
    assert sources_and_names(["X b", A]) == ([A], ("X b",))
    assert sources_and_names([]) == ([], ())


def test_targets_and_files_are_written_together(write, tmp_path):
    tp.write_targets([A, write("t.yaml", EXAMPLE)], tmp_path / "both.yaml")
    assert {one.name for one in tp.read_targets(tmp_path / "both.yaml")} == {"A b", "Example b"}


def test_a_system_needs_a_star_unless_it_has_its_own():
    from astroplan import EclipsingSystem

    elements = Time(2459000.5, format="jd", scale="tdb"), 2 * u.d
    star = SkyCoord(10, 20, unit="deg")
    placed = [tp.BarycentricEclipsingSystem(*elements, name=name, coord=star) for name in "PQ"]
    assert [one.name for one in tp.read_targets(placed)] == ["P", "Q"]

    bare = EclipsingSystem(*elements, name="R")
    assert tp.read_targets((star, bare))[0].dec_deg == pytest.approx(20)
    with pytest.raises(tp.InputError, match="cannot be made of EclipsingSystem"):
        tp.read_targets(bare)


@pytest.mark.parametrize(("date", "n_kept"), [(2461401, 1), (2461402, 1), (2461401.25, 0)])
def test_a_merged_download_is_kept_only_for_a_whole_date(download, home, date, n_kept):
    gather_compared(None, replace(reading_of({"catalogue": "toi"}), date=date))
    assert len(list(home.glob("prepared/*.pickle"))) == n_kept


def test_nothing_is_kept_without_a_download(write, home):
    gather_compared(write("t.yaml", EXAMPLE), replace(reading_of({}), date=2461400))
    assert not list(home.glob("prepared/*"))


def test_a_changed_forecast_is_read_again_beside_a_download(download, write):
    file = write("t.yaml", f"{EXAMPLE}    forecast: f.csv\n    forecast_error_unit: d\n")
    for late in (0.01, 0.02):
        times = [2457010.512173 + 1.091419108 * n + late for n in range(4000, 4010)]
        write("f.csv", "BJD_TDB,error\n" + "".join(f"{time},0.001\n" for time in times))
        targets = gather_compared(file, replace(reading_of({"catalogue": "toi"}), date=2461400))
        [target] = [one for one in targets if one.published]
        assert target.time(round(target.ephemeris.cycle_at(times[5]))) == pytest.approx(times[5], abs=1e-6, rel=0)


@pytest.mark.parametrize(
    ("name", "catalogue", "advice"),
    [
        ("WASP-12 b", [], "It is among the bundled targets"),
        ("TOI-99.01", [], "add catalogue='toi'"),
        ("TOI-99.01", ["toi"], "If it is new, run `transitplan update toi`"),
    ],
)
def test_an_unknown_name_is_told_where_else_to_look(download, name, catalogue, advice):
    with pytest.raises(tp.InputError) as caught:
        tp.read_targets(replace(A, dec_deg=50), names=name, catalogue=catalogue)
    assert advice in str(caught.value)


def test_only_the_entries_near_the_users_stars_are_kept_to_compare():
    near, far = replace(A, name="Near b"), replace(A, name="Far b", dec_deg=50)
    catalogue = Source([near, far], name="list.csv")
    assert to_compare([Source([A], is_own=True), catalogue]) == ([A], [Source([near], name="list.csv")])
    assert to_compare([catalogue]) == ([], [])


def test_a_target_that_was_never_observed_is_held_against_the_downloads_only_by_a_check(download):
    compared = Compared([A], [])
    assert contradicted(compared, 2461400) == []
    [found] = contradicted(compared, 2461400, is_check=True)
    assert found.later_days == pytest.approx(0.1, abs=1e-4)


@pytest.mark.parametrize("star", [{}, "RZ Cas"])
def test_a_reply_of_vsx_with_no_star_in_it(monkeypatch, star):
    reply = SimpleNamespace(body=json.dumps({"VSXObject": star}).encode())
    monkeypatch.setattr(fetch, "fetch", lambda address: reply)
    with pytest.raises(tp.InputError, match="VSX knows no star"):
        tp.look_up_binary("RZ Cas", "http://127.0.0.1:9")
