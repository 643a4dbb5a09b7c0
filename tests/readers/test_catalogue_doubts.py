"""What is doubted in a table of targets, and how the user is told."""

import re

import pytest
from target_tables import read

import transitplan as tp
from transitplan.errors import collected_warnings
from transitplan.readers.catalogues.layout import header_score

OWN = "name,ra,dec,epoch,period"
ROW = "A b,10,20,2459000.5,3"
EXOFOP = "TOI,RA,Dec,Epoch (BJD),Period (days)"
TOI = "101.01,10,20,2459000.5,3"


def test_a_header_is_scored_by_usual_chosen_and_the_archives_words():
    assert header_score(["name", "ra", "dec", "Umlauf", "pl_foo", "koi_bar", "x"], {"period": "umlauf"}) == 6


def test_a_missing_column_is_refused_with_the_first_twelve_headers():
    with pytest.raises(tp.InputError, match=r"no column for period among 'name', .*'x7' and 1 more\."):
        read("name,ra,dec,epoch," + ",".join(f"x{n}" for n in range(9)), ROW)


@pytest.mark.parametrize("unit", ["h", "weeks", "BJD_TCB"])
def test_epochs_in_no_known_time_system_are_refused(unit):
    with pytest.raises(tp.InputError, match=rf"line 1: the column 'T0 \({unit}\)' is in no time system that we know"):
        read(f"name,ra,dec,T0 ({unit}),period", ROW)


@pytest.mark.parametrize("unit", ["d", "BJD_TCB"])
def test_the_user_may_say_what_a_header_does_not(unit):
    [target], _ = read(f"name,ra,dec,T0 ({unit}),period", ROW, time_system="BJD_TDB")
    assert target.ephemeris.epoch == 2459000.5


@pytest.mark.parametrize(("asked", "is_overruled"), [("BJD_TDB", False), ("BJD_TDB-2450000", False), ("BTJD", True)])
def test_a_headers_zero_overrules_only_another_zero(asked, is_overruled):
    [target], said = read("name,ra,dec,T0 (BJD_TDB-2450000),period", "A b,10,20,9000.5,3", time_system=asked)
    assert target.ephemeris.epoch == 2459000.5
    assert ("wins over time_system=" in said) == is_overruled


@pytest.mark.parametrize(
    ("header", "more", "asked", "is_used"),
    [
        (OWN, "", None, True),
        (OWN, "", "BJD_TDB", False),
        ("name,ra,dec,epoch (BJD_TDB),period", "", None, False),
        (f"{OWN},time_system", ",BJD_TDB", None, False),
    ],
)
def test_a_comments_time_system_is_the_last_resort(header, more, asked, is_used):
    _, said = read("# in HJD_UTC", header, ROW + more, time_system=asked)
    assert ("in HJD_UTC, as the lines above the header say" in said) == is_used


def test_a_short_date_in_a_rare_time_system_costs_only_its_row():
    rows = [f"{ROW},BJD_TDB", "B b,50,20,2459000.5,3,BJD_TDB", "C b,90,20,1500.5,3,HJD_UTC"]
    targets, _ = read(f"{OWN},time_system", *rows)
    assert [one.name for one in targets] == ["A b", "B b"]


@pytest.mark.parametrize(("hours", "suits"), [(2.3, True), (2.5, False)])
def test_a_duration_suits_only_if_it_is_under_half_of_the_period(hours, suits):
    _, said = read(f"{OWN},duration", f"{ROW},2.5", f"B b,50,20,2459000.5,0.2,{hours}")
    assert ("in hours, which suits" in said) == suits


def test_among_durations_in_days_their_likes_are_doubted_by_size_or_by_period():
    """Each of the last four suits its short period in hours. Only the very last suits it in days too."""
    plain = [(30, 5.5)] * 10 + [(30, days) for days in (0.2, 0.22, 0.24, 0.28, 0.3)]
    pairs = [*plain, (0.3, 0.19), (0.4, 0.25), (0.4, 0.31), (0.7, 0.32)]
    rows = [f"S{i},{30 + i},20,2459000.5,{period},{size}" for i, (period, size) in enumerate(pairs)]
    targets, said = read(f"{OWN},duration (h)", *rows)
    assert [one.name for one in targets[15:] if one.duration_days is None] == ["S16", "S18"]
    assert "0.25 may be in d, as 5 others in its column are" in said


@pytest.mark.parametrize(("n_odd", "n_named"), [(19, 20), (20, 2)])
def test_with_odd_durations_up_to_twenty_problems_are_named_one_by_one(n_odd, n_named):
    rows = [f"S{i},{30 + i},20,2459000.5,3,0.1" for i in range(n_odd)]
    _, said = read(f"{OWN},duration (h)", f"{ROW},2.5", "Bad,10,99,2459000.5,3,", *rows)
    assert len(re.findall(r"t\.csv, line \d+", said)) == n_named


def test_a_duration_that_may_be_days_is_refused_whatever_else_is_wrong_in_its_row():
    with pytest.raises(tp.InputError, match=r"unit=\{'secondary_duration': 'h'\}"):
        read(f"{OWN},secondary_duration,priority", f"{ROW},0.1,urgent!")


def test_reasons_for_skipping_come_in_the_order_of_their_rows():
    _, said = read(OWN, ROW, "B b,50,20,,3", ROW)
    assert "2 rows skipped: 1 with no epoch, 1 with a repeated name" in said


@pytest.mark.parametrize(("n_rows", "n_details"), [(3, 0), (4, 4)])
def test_over_three_doubtful_signs_are_listed_in_the_details(n_rows, n_details):
    rows = [f"S{i},{30 + i},{whole},30,2459000.5,3" for i, whole in enumerate([-5] + [0] * n_rows)]
    with collected_warnings() as said:
        read("name,ra,decd,decm,epoch,period", *rows)
    [warning] = [one for one in said if "sign of -00" in str(one)]
    assert list(warning.details) == [f"line {3 + i}: +0:30" for i in range(n_details)]


def test_an_unread_column_is_offered_by_its_number():
    _, said = read(f"{EXOFOP},Updated period", f"{TOI},3.1")
    assert "give columns={'period': '6'}" in said


@pytest.mark.parametrize(
    ("header", "row", "is_named"),
    [(f"{EXOFOP},Porb", TOI, True), (f"{EXOFOP},Period guess", TOI, False), (f"{OWN},Porb", ROW, False)],
)
def test_only_a_catalogues_column_has_a_rival_under_a_usual_header(header, row, is_named):
    assert ("is not read" in read(header, f"{row},3.1")[1]) == is_named
