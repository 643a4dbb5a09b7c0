"""The keys of a targets file, and how such a file is told from a table."""

import json

import pytest

import transitplan as tp
from transitplan.api.targets import reading_of
from transitplan.parsing import documents
from transitplan.readers import targets_yaml
from transitplan.readers.kept_timings import watched_span
from transitplan.readers.targets import bundled, bundled_folder, is_targets_file, read_all, read_file, read_one

READING = reading_of({})
FLAT = {"name": "A b", "ra": 10, "dec": 20, "epoch": 2459000.25, "period": 3.5}


def text_of(keys="", ephemeris=""):
    return f"name: A\nra: 10\ndec: 20\nephemeris: {{epoch: 2459000.5, period: 2, {ephemeris}}}\n{keys}"


def target_in(text):
    [(target, _)] = read_one(text.encode(), "t.yaml", READING).targets
    return target


def causes_in(text):
    with pytest.raises(tp.InputError) as refusal:
        target_in(text)
    return [problem.cause for problem in refusal.value.problems]


@pytest.mark.parametrize(
    ("timing", "cause"),
    [
        ("time: 2459002.5", "error: missing or zero"),
        ("time: 2459002.5, error: 0.9e-6 s", "error: missing or zero"),
        ("time: 2459002.5, error: soon", "error: 'soon'"),
        ("error: 1 min", "no time"),
    ],
)
def test_a_kept_timing_has_one_problem_for_one_mistake(timing, cause):
    [found] = causes_in(text_of(f"timings: [{{{timing}}}]"))
    assert found.startswith(cause)


def test_a_kept_error_may_be_a_microsecond():
    [timing] = target_in(text_of("timings: [{time: 2459002.5, error: 1.1e-6 s}]")).timings
    assert timing.error * 86400 == pytest.approx(1.1e-6)


@pytest.mark.parametrize("start", ["2027-01-05T18:00", "2027-01-05T20:00+02:00", "2027-01-05T18:00:00.7Z"])
def test_a_watch_is_in_whole_seconds_of_utc_unless_it_has_a_zone(start):
    assert watched_span(f"{start} to 2027-01-06T06:00Z") == (2461411.25, 2461411.75)


@pytest.mark.parametrize(
    "text", ["2027-01-05 to 2027-01-06T06:00", "2027-01-05T18:00 to 2027-01-06 to 2027-01-07T06:00"]
)
def test_a_watch_is_between_two_times(text):
    with pytest.raises(tp.InputError, match="is not two times"):
        watched_span(text)


def test_a_watch_may_last_400_days():
    start, end = watched_span("2027-01-01T00:00 to 2028-02-05T00:00")
    assert end - start == 400
    with pytest.raises(tp.InputError, match="by at most 400 days"):
        watched_span("2027-01-01T00:00 to 2028-02-05T00:01")


def test_an_epoch_is_cycle_zero_unless_it_is_numbered():
    assert target_in(text_of()).ephemeris.cycle == 0
    assert target_in(text_of(ephemeris="cycle: 7")).ephemeris.cycle == 7


@pytest.mark.parametrize("covariance", [6e-6, -6e-6])
def test_the_centre_of_the_timings_is_not_centuries_either_side_of_the_epoch(covariance):
    [cause] = causes_in(text_of(ephemeris=f"epoch_error: 1, period_error: 1e-5, covariance: {covariance}"))
    assert cause == "covariance: it implies centuries of timings"


def test_a_run_may_be_two_transits_longer_than_100_000_days():
    assert target_in(text_of(ephemeris="n_transits: 50002")).ephemeris.n_transits == 50002
    assert causes_in(text_of(ephemeris="n_transits: 50003")) == ["n_transits: it implies centuries of timings"]


def test_of_three_lengths_of_a_run_that_disagree_the_last_is_blamed():
    assert causes_in(text_of(ephemeris="form: first, n_transits: 11, span: 20, last_epoch: 2459040.5")) == [
        "last_epoch: the lengths of the run disagree: n_transits gives 11 and span gives 11 and last_epoch gives 21 "
        "transits"
    ]


@pytest.mark.parametrize("aliases", ["[HD 1, [HD 2]]", f"[HD 1, {'x' * 201}]"], ids=["nested", "long"])
def test_each_alias_is_a_short_name(aliases):
    assert causes_in(text_of(f"aliases: {aliases}")) == ["aliases: expected a list of short names"]


def test_an_empty_alias_is_passed_over():
    assert target_in(text_of(f"aliases: [HD 1, ' ', null, {'x' * 200}]")).aliases == ("HD 1", "x" * 200)


def test_a_position_is_kept_as_it_was_typed():
    written = target_in(text_of()).written
    assert written["ra"] == ("10", 10)
    assert written["dec"] == ("20", 20)


def test_a_file_of_ones_own_may_name_a_forecast(write):
    write("f.csv", "BJD_TDB,error (d)\n2459000.51,0.01\n2459002.51,0.01")
    path = write("t.yaml", text_of("forecast: f.csv"))
    root = documents.parse(text_of("forecast: f.csv"), str(path))
    for [(target, _)] in (read_file(path, READING).targets, targets_yaml.read(root, str(path))):
        assert target.published.times.tolist() == [2459000.51, 2459002.51]


def test_a_targets_file_exists_and_has_the_ending_of_yaml(write, tmp_path):
    assert is_targets_file(write("t.yml", text_of()))
    assert not is_targets_file(write("t.txt", text_of()))
    assert not is_targets_file(tmp_path / "absent.yaml")


def test_ones_own_targets_come_before_any_catalogue(write):
    archive = write("ps.csv", "pl_name,ra,dec,pl_tranmid,pl_orbper\nB b,50,20,2459000.5,3")
    sources = read_all([archive, write("t.yaml", text_of())], READING, (), read_file)
    assert [(source.targets[0].name, source.is_own) for source in sources] == [("A", True), ("B b", False)]


def test_the_bundled_targets_are_marked_so():
    assert bundled().is_bundled


def test_a_file_with_no_targets_is_refused_at_its_first_line():
    with pytest.raises(tp.InputError, match="line 1: the file has no targets"):
        target_in("targets: []")


@pytest.mark.parametrize("key", ["planetary_parameters", "VSXObject"])
def test_another_programs_one_target_is_under_its_key(key):
    assert target_in(json.dumps({"version": 1, key: FLAT})).ephemeris.period == 3.5


@pytest.mark.parametrize(
    "text",
    [
        "- " + "\n  ".join(f"{key}: {value}" for key, value in FLAT.items()),
        json.dumps([FLAT, {"name": "B", "ra": 1, "dec": 2, "ephemeris": {"epoch": 2459000.5, "period": 2}}]),
        json.dumps([FLAT, 7]),
    ],
    ids=["in blocks", "one with an ephemeris", "one that is no object"],
)
def test_only_flat_objects_in_json_are_a_table(text):
    assert "no ephemeris" in causes_in(text)


def test_an_installed_package_has_its_bundled_targets_inside_it(tmp_path, monkeypatch):
    (tmp_path / "bundled").mkdir()
    monkeypatch.setattr("transitplan.readers.targets.__file__", str(tmp_path / "readers" / "targets.py"))
    assert bundled_folder().samefile(tmp_path / "bundled")
