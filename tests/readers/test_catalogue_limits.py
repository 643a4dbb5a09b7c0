"""The rarer turns of reading a catalogue, and the limits of its guesses."""

import math

import pytest
from astropy.coordinates import SkyCoord
from target_tables import read

import transitplan as tp
from transitplan.parsing.record import Record
from transitplan.readers.catalogues import binaries, kreiner
from transitplan.readers.catalogues.coordinates import in_another_frame, positions
from transitplan.readers.catalogues.derived import geometry_of
from transitplan.sky.clock import now_jd

OWN = "name,ra,dec,epoch,period"
KOI = "kepoi_name,kepler_name,ra,dec,koi_period,koi_period_err1,koi_time0bk,koi_time0bk_err1"
ARCHIVE = "pl_name,ra,dec,pl_orbper,pl_orbpererr1,pl_tranmid,pl_tranmiderr1"


@pytest.mark.parametrize(("period", "n_transits"), [(100, 15), (1400, 2), (1500, None)])
def test_keplers_planets_were_timed_to_the_end_of_its_run(period, n_transits):
    """The run ended on day 1591."""
    [target], _ = read(KOI, f"K00752.01,,290,48,{period},1e-5,150,1e-2")
    assert target.ephemeris.n_transits == n_transits
    assert "KOI-752.01" in target.aliases


def test_a_named_planet_of_kepler_and_its_candidate_are_companions():
    rows = ["K00001.01,Kepler-1 b,290,48,10,1e-5,150,1e-2", "K00001.02,,290,48,17,1e-5,150,1e-2"]
    targets, _ = read(KOI, *rows, "K00002.01,,291,48,10,1e-5,150,1e-2")
    assert [one.ephemeris.calibration for one in targets] == ["multi", "multi", "single"]


def test_a_cell_may_hold_several_aliases():
    [target], _ = read(f"{OWN},aliases", 'A b,10,20,2459000.25,3.5,"HD  1; A b, TOI-5.01"')
    assert target.aliases == ("HD 1", "TOI-5.01")


@pytest.mark.parametrize(
    ("number", "name"), [("99999.01", "TIC 99999.01"), ("99998.1", "TOI-99998.10"), ("7.0", "TOI-7")]
)
def test_a_number_too_large_for_a_toi_is_a_stars(number, name):
    [target], _ = read("toi,ra,dec,epoch,period", f"{number},10,20,2459000.25,3.5")
    assert target.name == name


def test_a_binarys_second_signal_is_a_target_of_its_own():
    rows = [f"55,{signal},10,20,1500.25,{period},0.1" for signal, period in ((1, 3.5), (2, 7.1))]
    targets, _ = read("tess_id,signal_id,ra,dec,bjd0,period,morph_coeff", *rows)
    assert [one.name for one in targets] == ["TIC 55", "TIC 55 (2)"]


STAR = "ZZ    UMa  7.750 -  8.48 EA   F8Vp  {}\n 9 43 45.5 +55 57  9.1 2000   0.1  0    2.5 {} 0.5"


def test_kreiners_secondary_alone_is_named_so():
    [target], _ = read(STAR.format("SEC", 2452500.196))
    assert target.name == "ZZ UMa (secondary)"


def test_the_phase_between_two_sets_of_elements_drifts():
    primary, secondary = tp.Ephemeris(2452500.0, 2.5), tp.Ephemeris(2452501.0, 2.5001)
    assert kreiner.phase_between(primary, secondary, 2455001.0) == pytest.approx(0.4 + 1000 * 0.0001 / 2.5)


@pytest.mark.parametrize(("years", "n_targets"), [(9.9, 2), (10.1, 1)])
def test_an_epoch_may_lie_ten_years_ahead(years, n_targets):
    ahead = now_jd() + 365.25 * years
    targets, _ = read(OWN, "A b,10,20,2459000.25,3.5", f"B b,11,20,{ahead},3.5", "C b,12,20,2459000.25,3.5")
    assert len(targets) == 1 + n_targets


def hours(period, ratio):
    """So many times a central transit of the Sun: Winn (2010), equation 19."""
    return round(ratio * 13 * (period / 365.25) ** (1 / 3), 3)


def rows_with(*durations, period=30):
    return [f"P{i} b,{30 + i},20,2459000.25,{period},{duration}" for i, duration in enumerate(durations)]


@pytest.mark.parametrize(("n_good", "n_bad", "is_said"), [(4, 2, True), (3, 2, False)])
def test_a_unit_suits_if_it_suits_two_rows_in_three(n_good, n_bad, is_said):
    _, said = read(f"{OWN},duration", *rows_with(*[hours(30, 1)] * n_good, *[1e5] * n_bad))
    assert ("in hours, which suits" in said) == is_said


@pytest.mark.parametrize(
    ("n_hours", "n_days", "is_doubted"), [(10, 5, True), (10, 4, False), (44, 5, True), (45, 5, False)]
)
def test_five_rows_and_a_tenth_in_another_unit_put_their_likes_in_doubt(n_hours, n_days, is_doubted):
    """0.3 h would suit the last row's short period, and so would the other rows' 0.3 d theirs."""
    rows = rows_with(*[hours(30, 1)] * n_hours, *[0.3] * n_days)
    targets, _ = read(f"{OWN},duration (h)", *rows, "Last b,9,20,2459000.25,0.7,0.3")
    assert (targets[-1].duration_days is None) == is_doubted


def test_a_catalogues_header_may_state_another_unit():
    row = "A b,10,20,3.5,1e-6,2459000.25,1e-4,0.1"
    for lines in ([f"{ARCHIVE},pl_trandur (d)"], ["# COLUMN pl_trandur: Duration [days]", f"{ARCHIVE},pl_trandur"]):
        [target], said = read(*lines, row)
        assert target.duration_days == 0.1
        assert "does not suit" not in said


@pytest.mark.parametrize(("n_systems", "is_read"), [(3, True), (2, False)])
def test_a_column_holds_time_systems_if_most_of_its_cells_do(n_systems, is_read):
    _, said = read(f"{OWN},x", *rows_with(*["HJD_UTC"] * n_systems, *["jd?"] * (4 - n_systems)))
    assert ("'x' as each epoch's time system" in said) == is_read


@pytest.mark.parametrize(("period", "share"), [(0.49, math.asin(0.76) / math.pi), (0.51, 0.2)])
def test_a_binary_of_under_half_a_day_is_in_contact(period, share):
    assert binaries.estimated_duration(period, "") == pytest.approx(share * period, rel=0.025)


def settled(**texts):
    record = Record({"period": "10", "epoch": "2459000.0", **texts}, "t", 2)
    binaries.settle(record, {})
    return record.texts


@pytest.mark.parametrize(
    ("faintest", "depth", "magnitude"), [("14.9", "4.9000 mag", "10"), ("15.1", None, "15.10"), ("9", None, "10")]
)
def test_a_range_of_over_five_magnitudes_is_an_outburst(faintest, depth, magnitude):
    texts = settled(magnitude="10", faintest=faintest)
    assert texts.get("depth") == depth
    assert texts["magnitude"] == magnitude


@pytest.mark.parametrize(("phase", "days"), [("0.029", 0), ("0.971", 0), ("0.031", 0.31), ("0.969", -0.31)])
def test_an_epoch_is_moved_to_a_primary_that_is_three_hundredths_of_a_cycle_away(phase, days):
    assert float(settled(primary_phase=phase)["epoch"]) - 2459000 == pytest.approx(days, abs=1e-8)


def test_only_a_plausible_size_counts():
    geometry = geometry_of({"axis": "0.9e9", "axis_au": "1.1e9", "impact": "1.1e-9", "star_mass": "0.9e-9"})
    assert (geometry.axis, geometry.axis_au, geometry.impact, geometry.star_mass) == (0.9e9, 0, 1.1e-9, 0)


def test_ecliptic_coordinates_are_those_of_j2000():
    found = in_another_frame(["elon", "elat"])
    expected = SkyCoord(100, -30, unit="deg", frame="barycentricmeanecliptic").icrs
    assert float(found["ra"].read(["100", "-30"])) == pytest.approx(expected.ra.deg, abs=1e-5)
    assert float(found["dec"].read(["100", "-30"])) == pytest.approx(expected.dec.deg, abs=1e-5)
    assert found["ra"].read(["100", "91"]) == ""
    assert found["ra"].read(["100", "-91"]) == ""
    assert found["ra"].read(["100"]) == ""


@pytest.mark.parametrize(
    ("cells", "text"), [(["0", "-30", "5"], "-0:30:5"), (["1.0", "30", "5.0"], "1:30:5.0"), (["", "", ""], "")]
)
def test_the_parts_of_a_declination_are_joined(cells, text):
    assert positions(["DEd", "DEm", "DEs"])["dec"].read(cells) == text


@pytest.mark.parametrize(("n_keys", "is_a_table"), [(5, True), (3, False)])
def test_a_list_of_flat_objects_is_a_table(write, n_keys, is_a_table):
    row = dict(list({"planet": "A b", "ra": 10, "dec": 20, "t0": 2459000.25, "period": 3.5}.items())[:n_keys])
    path = write("t.json", str([row]).replace("'", '"'))
    if is_a_table:
        assert tp.read_targets(path)[0].ephemeris.period == 3.5
    else:
        with pytest.raises(tp.InputError, match="unknown key 'planet'"):
            tp.read_targets(path)


@pytest.mark.parametrize(("flags", "is_flagged"), [("00", False), ("01", True), ("10", True)])
def test_a_planet_has_ttvs_if_any_of_its_rows_says_so(flags, is_flagged):
    rows = [f"A b,10,20,3.5,{error},2459000.25,1e-4,{flag}" for error, flag in zip((1e-6, 1e-5), flags, strict=True)]
    [target], _ = read(f"{ARCHIVE},ttv_flag", *rows)
    assert ("ttv" in target.flags) == is_flagged
