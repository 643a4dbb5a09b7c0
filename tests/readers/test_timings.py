"""The layouts of timings."""

import json

import numpy as np
import pytest
from helpers import GAPPY, table, timings

import transitplan as tp


@pytest.fixture(scope="module")
def clean():
    """The ephemeris of the timings that each layout holds."""
    [fit] = tp.fit_timings(dict(zip(("cycle", "time", "error"), timings(GAPPY), strict=True)), errors="formal")
    return fit.ephemeris


@pytest.mark.parametrize(
    ("header", "row", "options"),
    [
        ("# transit_time, sigma_transit_time, epoch", "{1!r}, {2!r}, {0}", ""),
        ("Orbit number;T_mid;Uncertainty (days);Time System", "{0};{1!r};{2!r};bjd-tdb", ""),
        ("Tm,sigma_Tm", "{1!r},{2!r}", "--period 1.0914"),
        ("Epoch (BJD_TDB)\terr", "{1!r}\t{2!r}", "--period 1.09"),
        ("n,Tc", "{0},{1!r} +/- {2!r}", ""),
        ("# no header", "{0}  {1!r}   {2!r}", ""),
        ("My timings", "{1!r},{2!r},{0}", ""),
        ("", "{1!r}", "--period 1.091419 --timing-error 25.92s"),
        ("a,b,c", "{0},{1!r},{2!r}", "--column cycle=a --column time=b --column error=c"),
        ("", "0.5 {0} {1!r} {2!r}", "--column cycle=2 --column time=3 --column error=4"),
    ],
)
def test_layouts(fit, clean, header, row, options):
    result = fit(table(*timings(GAPPY), header, row), options, "--errors formal")
    for key in ("epoch", "period", "epoch_error", "cycle"):
        assert result[key] == pytest.approx(getattr(clean, key), rel=1e-13)


def test_columns_picked_by_number_keep_their_headers_time_system_and_unit(fit):
    rows = "cycle,Mitte (BJD_UTC),Fehler (s),name\n0,2459000.5,30,A b\n10,2459010.5,30,A b\n20,2459020.5,30,A b\n"
    result = fit(rows, "--column time=2 --column error=3 --errors formal")
    assert (result["epoch"] - 2459010.5) * 86400 == pytest.approx(69.184, abs=0.002)
    assert result["epoch_error"] * 86400 == pytest.approx(30 / 3**0.5)


def test_exoplanet_watch(fit, clean):
    _, times, errors = timings(GAPPY)
    result = {"name": "WASP-12 b", "priors": {"Period": {"value": "1.09142", "uncertainty": "1e-5"}}}
    result["ephemeris"] = {"Tcs": [str(t) for t in times], "Tcs_err": [str(e) for e in errors]}
    for document in (result, {"items": [result]}):
        found = fit(json.dumps(document), "--errors formal")
        assert found["name"] == "WASP-12 b"
        assert found["period"] == clean.period


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("3,2457013.8,", "missing"),
        ("3,nan,1e-3", "no time"),
        ("3,13.8,1e-3", "BTJD"),
        ("3.3,2457013.8,1e-3", "whole"),
        ("3,2457013.8,-1e-3", "negative"),
        ("3,2457013.8,2", "2 min"),
    ],
)
def test_bad_timings(cli, write, row, words):
    result = cli("fit", write("t.csv", table(*timings(np.arange(3))) + row).name)
    assert result.status == 2
    assert "t.csv, line 5" in result.err
    assert words in result.err
