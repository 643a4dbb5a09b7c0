"""Which zeros are suggested for dates that are short of one."""

import re

import pytest

import transitplan as tp
from transitplan.parsing.layout import Layout
from transitplan.parsing.tables import Table
from transitplan.readers import epochs
from transitplan.sky.time_systems import time_system

JANUARY_2060 = 2473459.5


@pytest.mark.parametrize(
    ("first", "zeros"),
    [
        (-5100, ""),
        (-4900, "BTJD"),
        (-1, "BTJD"),
        (0, "2450000 BTJD 2460000"),
        (40, "2450000 BTJD 2460000"),
        (60, "2454900 2450000 BTJD 2460000"),
        (110, "BKJD 2454900 2450000 BTJD 2460000"),
        (1300, "BKJD 2454900 2450000 BTJD 2460000"),
        (1330, "BTJD BKJD 2454900 2450000 2460000"),
        (9900, "BTJD BKJD 2454900 2450000 2460000"),
        (10_100, "2450000 2400000"),
        (20_100, "2400000"),
        (73_000, "2400000"),
        (73_500, ""),
    ],
)
def test_a_zero_is_suggested_for_the_dates_that_it_is_used_for(cli, write, monkeypatch, first, zeros):
    """TESS began at BTJD 1325, and Kepler at BKJD 120. No date may be in the future."""
    monkeypatch.setattr(epochs, "now_jd", lambda: JANUARY_2060)
    rows = "".join(f"{first + 0.3217 + 1.4 * n},0.001\n" for n in range(6))
    said = " ".join(cli("fit", write("t.csv", "time,error\n" + rows)).err.split())
    assert "no full Julian dates" in said
    assert re.findall(r"--time-system (?:BJD-)?(\S+) for", said) == zeros.split()
    assert ("MJD_UTC" in said) == (zeros == "2400000")


def advice_for(dates, system="BJD_TDB", header="time", above="", asked=None):
    """Return the fix with which a column of dates is refused."""
    table = Table("t", [header], [], header_line=2, above=[(1, [above])])
    with pytest.raises(tp.InputError) as refusal:
        epochs.check_dates(
            Layout(table, {"time": [0]}), "time", dates, time_system(system), 1, asked and time_system(asked)
        )
    return refusal.value.problems[0].fix


@pytest.mark.parametrize(
    ("stated", "offered"),
    [
        ({}, "BJD"),
        ({"header": "time (BJD_TDB)"}, "BJD_TDB"),
        ({"above": "# in BJD_TDB"}, "BJD_TDB"),
        ({"asked": "BJD_TDB"}, "BJD_TDB"),
        ({"asked": "BTJD", "system": "BTJD"}, "BJD"),
    ],
    ids=str,
)
def test_a_clock_is_offered_only_if_the_file_or_the_user_has_named_it(stated, offered):
    fix = advice_for([58000.3], **stated)
    assert f"'{offered}-2400000' for 2017" in fix
    assert ("A bare BJD leaves the time system in doubt" in fix) == (offered == "BJD")


def test_a_tenth_of_the_dates_at_each_end_may_be_typos():
    assert "for 2017 to 2019." in advice_for([5.3, *(58000.3 + 100 * n for n in range(8)), 580000.3])


@pytest.mark.parametrize(("days_ahead", "is_offered"), [(0.9, True), (1.1, False)])
def test_a_zero_may_put_the_last_date_a_day_ahead(monkeypatch, days_ahead, is_offered):
    monkeypatch.setattr(epochs, "now_jd", lambda: 2458000.5)
    assert ("BJD-2400000" in advice_for([58000.5 + days_ahead])) == is_offered
