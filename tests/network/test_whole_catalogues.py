"""When a reply is believed to be a whole catalogue, and where it is kept."""

import json
from pathlib import Path

import platformdirs
import pytest

import transitplan as tp
from transitplan.api.targets import reading_of
from transitplan.network import store
from transitplan.network.checks import count_targets
from transitplan.network.services import SERVICES


def planets(size, dec=20):
    rows = [f"Star-{i} b,{i},{dec},2459000.5,3.5\n" for i in range(size)]
    return "".join(["pl_name,ra,dec,pl_tranmid,pl_orbper\n", *rows]).encode()


def binaries(size):
    rows = [f"{i + 1},{i},20,1500.25,3.5,0.1\n" for i in range(size)]
    return "".join(["tess_id,ra,dec,bjd0,period,morph_coeff\n", *rows]).encode()


def exoclock(size):
    planet = {"ra_j2000": "06:30:00", "dec_j2000": "+20:00:00", "ephem_mid_time": 2459000.5, "ephem_period": 3.5}
    return json.dumps({f"S-{i}b": planet | {"name": f"S-{i}b"} for i in range(size)}, indent=1).encode()


@pytest.mark.parametrize(
    ("name", "make", "least"), [("planets", planets, 300), ("binaries", binaries, 300), ("exoclock", exoclock, 50)]
)
def test_each_catalogue_has_a_least_plausible_size(tmp_path, name, make, least):
    asked = True, SERVICES[name], tmp_path / "none", reading_of({})
    assert count_targets(make(least), *asked) == least
    with pytest.raises(tp.InputError, match=f"only {least - 1} targets, too few"):
        count_targets(make(least - 1), *asked)


@pytest.fixture
def counted(write):
    """Count the targets of a reply, however few, where `old` is stored."""

    def call(reply, is_framed=True, old=b"", name="planets"):
        service = SERVICES[name]._replace(least_targets=1)
        return count_targets(reply, is_framed, service, write("stored.csv", old), reading_of({}))

    return call


def test_a_last_row_needs_no_line_end_if_it_is_whole(counted):
    assert counted(planets(1).rstrip()) == 1


def test_a_short_last_row_with_no_line_end_was_cut(counted):
    with pytest.raises(tp.InputError, match="cut short inside a row"):
        counted(planets(4) + b"Star-9 b,9,20")


def test_a_short_last_row_is_no_sign_of_a_cut_if_its_line_ends(counted):
    assert counted(planets(2) + b"Star-9 b,9,20\n") == 2


@pytest.mark.parametrize(
    ("reply", "is_framed"), [(planets(8, dec=21), True), (planets(10), False)], ids=["less", "same"]
)
def test_a_catalogue_that_may_have_shrunk_or_has_not_is_believed(counted, recwarn, reply, is_framed):
    assert counted(reply, is_framed, planets(10)) == reply.count(b"Star")
    assert not recwarn


@pytest.mark.parametrize(
    ("reply", "is_framed"),
    [(planets(7, dec=21), True), (planets(9, dec=21), False), (planets(9), True)],
    ids=["too much is lost", "its end is not marked", "it is the start of the old one"],
)
def test_a_catalogue_that_seems_cut_short(counted, reply, is_framed):
    with pytest.raises(tp.InputError, match=f"only {reply.count(b'Star')} targets, where the stored copy has 10"):
        counted(reply, is_framed, planets(10))


def test_json_shows_its_own_end(counted, recwarn):
    assert counted(exoclock(2), is_framed=False, name="exoclock") == 2
    assert not recwarn


def test_a_catalogue_that_is_not_there_has_no_size():
    assert store.stored("toi").size_bytes == 0


@pytest.mark.parametrize(("names", "found"), [([], []), (["all"], ["toi"])])
def test_a_plan_that_has_what_it_asks_for_gets_no_warning(home, recwarn, names, found):
    home.mkdir()
    (home / "toi.csv").write_bytes(b"")
    assert [one.name for one in store.to_plan_from(names)] == found
    assert not recwarn


def test_downloads_go_in_the_systems_folder_for_application_data(monkeypatch):
    monkeypatch.delenv("TRANSITPLAN_HOME")
    assert store.home() == Path(platformdirs.user_data_dir()) / "transitplan"


@pytest.mark.parametrize(("asked", "more"), [("", []), ("all binaries", ["binaries"])])
def test_the_binaries_are_fetched_only_when_they_are_named(cli, monkeypatch, asked, more):
    def refuse(service, *_):
        fetched.append(service.name)
        raise tp.InputError("not now")

    fetched = []
    monkeypatch.setattr("transitplan.api.downloading._whole_catalogue", refuse)
    cli("update", asked)
    assert fetched == ["planets", "toi", "exoclock", *more]
