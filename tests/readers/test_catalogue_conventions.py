"""What a catalogue's layout says of its rows: whose they are, what they are called, and whom they credit."""

import pytest
from target_tables import read

import transitplan as tp
from transitplan.api.targets import reading_of
from transitplan.parsing.tables import Table
from transitplan.readers.catalogues import kreiner
from transitplan.readers.catalogues.layout import header_score
from transitplan.readers.targets import is_tree, read_all, read_file, read_one
from transitplan.stars.target import is_binary

OWN = "name,ra,dec,epoch,period"
ROW = "A b,10,20,2459000.5,3"
ARCHIVE = "pl_name,ra,dec,pl_tranmid,pl_orbper"
VSX = "Name,RA2000,Declination2000,Epoch,Period,VariabilityType"
KREINER = [
    "ZZ    UMa  7.750 -  8.48 EA   F8Vp  ALL",
    " 9 43 45.5 +55 57  9.1 2000   0.1  0    2.5 2452500.196 0.5",
]


def found_in(*lines, **options):
    return read_one("\n".join(lines).encode(), "t.csv", reading_of({"date": "2027-01-01", **options}))


@pytest.mark.parametrize(
    ("header", "more", "is_own"),
    [
        (OWN, "", True),
        ("Planet Name,Target Star RA,Target Star Dec,Published Mid-Transit Time,Orbital Period", "", True),
        (f"{OWN},vmag,epoch_uncertainty,period_uncertainty,comments", ",11,1e-3,1e-6,x", True),
        (ARCHIVE, "", False),
    ],
    ids=["any table", "EXOTIC", "Tapir", "the Archive"],
)
def test_a_layout_that_people_fill_in_holds_their_own_targets(header, more, is_own):
    table = Table("t", header.split(","), [(2, (ROW + more).split(","))])
    [source] = read_all([table], reading_of({}), (), read_file)
    assert source.is_own == is_own


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["id,cons,ra,dec,e0_hjd,period", "Star,9,10,20,2452500.2,3"], True),
        (["tess_id,ra,dec,bjd0,period,morph_coeff", "55,10,20,1500.25,3,0.1"], True),
        ([VSX, f"{ROW},EA"], True),
        ([VSX, f"{ROW},EP"], False),
        ([ARCHIVE, ROW], False),
    ],
)
def test_a_binary_is_known_by_its_list_or_by_its_type(lines, expected):
    [(target, _)] = found_in(*lines).targets
    assert is_binary(target) == expected


def test_each_target_comes_with_its_line():
    assert [line for _, line in found_in(OWN, ROW, "", ROW.replace("A b", "B b")).targets] == [2, 4]


@pytest.mark.parametrize(
    ("lines", "is_dated"),
    [
        ([ARCHIVE, ROW, ROW], True),
        ([ARCHIVE, ROW], False),
        ([OWN, ROW, ROW], False),
        (["{name: A, ra: 1, dec: 2, ephemeris: {epoch: 2459000.5, period: 2}}"], False),
    ],
)
def test_the_date_matters_only_where_a_planet_has_rows_to_choose_from(lines, is_dated):
    assert found_in(*lines).is_dated == is_dated


@pytest.mark.parametrize(("periods", "planets"), [((3, 5), [3, 5]), ((3, 5, 2), [3, 5, 2]), ((3, 5, 4.9999), [3, 5])])
def test_a_stars_planets_are_told_apart_by_their_periods(periods, planets):
    targets, said = read("star,ra,dec,epoch,period", *(f"HD 1,10,20,2459000.5,{period}" for period in periods))
    assert [one.ephemeris.period for one in targets] == planets
    assert [one.name for one in targets] == ["HD 1", "HD 1 (2)", "HD 1 (3)"][: len(planets)]
    assert ("it is also on line 3" in said) == (4.9999 in periods)


@pytest.mark.parametrize(("best", "other", "name"), [("", "K2-1 b", "K2-1 b"), ("", "", "EPIC 7.01")])
def test_a_confirmed_candidate_has_its_planets_name_whichever_row_is_best(best, other, name):
    header = f"{ARCHIVE},pl_orbpererr1,pl_tranmiderr1,epic_candname,k2c_disp"
    rows = [f"{one},10,20,2459000.5,3,{error},1e-4,EPIC 7.01,CONFIRMED" for one, error in ((best, 1e-6), (other, 1e-4))]
    [target], _ = read(header, *rows)
    assert target.name == name
    assert target.ephemeris.period_error == 1e-6


@pytest.mark.parametrize(("errors", "is_widened"), [("calibrated", True), ("formal", False)])
def test_papers_that_disagree_widen_sigma_unless_errors_are_formal(errors, is_widened):
    """They are 72 min apart, and claim 9 and 17 s."""
    rows = ["A b,10,20,2461400.5,3,1e-7,1e-4", "A b,10,20,2461400.55,3,1e-7,2e-4"]
    [(target, _)] = found_in(f"{ARCHIVE},pl_orbpererr1,pl_tranmiderr1", *rows, errors=errors).targets
    assert "sources_disagree" in target.flags
    assert (target.sigma(0) > 5 / 1440) == is_widened


@pytest.mark.parametrize(("cells", "hours"), [("2.5,10,0.1", 2.5), (",,", None)])
def test_a_duration_is_derived_only_where_it_is_missing_and_can_be_told(cells, hours):
    [target], _ = read(f"{ARCHIVE},pl_trandur,pl_ratdor,pl_ratror", f"{ROW},{cells}")
    assert target.duration_days == (hours and pytest.approx(hours / 24))
    assert "duration_derived" not in target.flags


@pytest.mark.parametrize(("cells", "eccentricity"), [("0.3,", 0.3), ("0,0.02", 0), ("0,", None)])
def test_an_eccentricity_of_zero_with_no_error_was_not_measured(cells, eccentricity):
    [target], _ = read(f"{ARCHIVE},pl_orbeccen,pl_orbeccenerr1", f"{ROW},{cells}")
    assert target.eccentricity == eccentricity


@pytest.mark.parametrize(
    ("header", "paper", "reference"),
    [
        (f"{ARCHIVE},pl_refname", "<a href=x>Ito 2020</a>", "Ito 2020 (NASA Exoplanet Archive)"),
        (f"{ARCHIVE},pl_refname", "Ito &amp; Li", "Ito & Li (NASA Exoplanet Archive)"),
        (f"{ARCHIVE},pl_refname", "", "NASA Exoplanet Archive"),
        (f"{OWN},reference", "Ito 2020", "Ito 2020"),
    ],
)
def test_the_paper_and_the_catalogue_are_credited(header, paper, reference):
    [target], _ = read(header, f"{ROW},{paper}")
    assert target.reference == reference


@pytest.mark.parametrize(("cells", "is_read"), [(",2.5", True), ("", False)])
def test_a_downloads_row_may_lack_its_last_words_but_no_number(cells, is_read):
    targets, said = read(f"{ARCHIVE},pl_trandur,pl_refname", f"{ROW},2.5,Ito", f"B b,50,20,2459000.5,3{cells}")
    assert len(targets) == 1 + is_read
    assert ("1 with the wrong number of cells" in said) != is_read


@pytest.mark.parametrize("header", [f"{OWN},T0err,Perioderr", "System,ra,dec,T0,Period,T0err,Perioderr"])
def test_minus_one_is_a_declination_and_no_placeholder(header):
    [target], _ = read(header, "A,10,-1,2459000.5,3,1e-3,-1")
    assert target.dec_deg == -1
    assert target.ephemeris.period_error is None


@pytest.mark.parametrize(
    ("header", "cells", "error"),
    [
        (f"{ARCHIVE},pl_orbpererr1,pl_orbpererr2", "0.5,-1", 1),
        (f"{OWN},period_err_lower", "-2e-5", 2e-5),
        (f"{OWN},period_err,period_err", "1e-5,-2e-5", 2e-5),
    ],
)
def test_a_lower_error_may_have_its_sign(header, cells, error):
    [target], _ = read(header, f"A b,10,20,2459000.5,300,{cells}")
    assert target.ephemeris.period_error == error


def test_a_lone_error_may_not_be_negative():
    with pytest.raises(tp.InputError, match=r"period_error: .*negative"):
        read(f"{OWN},period_err", f"{ROW},-2e-5")


@pytest.mark.parametrize(
    ("lines", "name"),
    [
        (["toi,ra,dec,epoch,period", '"101,01",10,20,2459000.5,3'], "TOI-101.01"),
        (["name;ra;dec;epoch;period", "101,01;10,5;20;2459000,5;3"], "101.01"),
        (["name;ra;dec;epoch;period", "A,b;10,5;20;2459000,5;3"], "A,b"),
        ([OWN, '"101,01",10,20,2459000.5,3'], "101,01"),
    ],
)
def test_a_comma_in_a_name_is_decimal_in_a_surveys_number_or_among_decimal_commas(lines, name):
    [target], _ = read(*lines)
    assert target.name == name


@pytest.mark.parametrize(
    ("header", "second", "columns"),
    [("TIC", "2", {"name": "candidate_id"}), ("TIC", "B b", {}), ("x", "2", {})],
    ids=["chosen", "not all counted", "no star"],
)
def test_when_counted_candidates_keep_their_numbers(header, second, columns):
    rows = ["1001,1,10,20,2459000.5,3", f"1002,{second},50,20,2459000.5,4"]
    targets, _ = read(f"{header},candidate_id,ra,dec,t0,period", *rows, columns=columns)
    assert [one.name for one in targets] == ["1", second]


def test_magnitudes_in_two_bands_are_both_kept():
    [target], _ = read(f"{OWN},Vmag,Kmag", f"{ROW},11.5,9.25")
    assert dict(target.magnitudes) == {"V": 11.5, "K": 9.25}


@pytest.mark.parametrize("line", KREINER)
def test_half_of_a_star_is_not_kreiners_list(line):
    assert kreiner.as_table(line, "k") is None


def test_kreiners_stars_take_two_lines_and_a_lone_line_is_a_short_row():
    star, elements = KREINER
    table = kreiner.as_table("\n".join(["# a note", star, elements, "", elements, star, star, elements]), "k")
    assert [(line, len(cells)) for line, cells in table.rows] == [(2, 16), (5, 1), (6, 1), (7, 16)]


def test_a_chosen_column_of_magnitudes_is_the_only_one():
    [target], _ = read(f"{OWN},Vmag,Kmag", f"{ROW},11.5,9.25", columns={"magnitude": "Kmag"})
    assert dict(target.all_magnitudes) == {"K": 9.25}


@pytest.mark.parametrize(("cells", "score"), [(["pl_eqt", "koi_teq"], 2), (["pl_eqt is in K", "koi_teq too"], 0)])
def test_the_archives_prefixes_mark_a_header_but_not_a_sentence_about_it(cells, score):
    assert header_score(cells, {}) == score


@pytest.mark.parametrize(
    ("of_the_period", "credit", "is_mixed"),
    [
        ("Ito 2020", "Ito 2020", False),
        ("", "Ito 2020", False),
        ("Li 2022", "epoch from Ito 2020, period from Li 2022", True),
    ],
)
def test_an_epoch_and_a_period_from_two_papers_are_flagged_and_both_credited(of_the_period, credit, is_mixed):
    [target], _ = read(f"{ARCHIVE},pl_tranmid_reflink,pl_orbper_reflink", f"{ROW},Ito 2020,{of_the_period}")
    assert target.reference.startswith(f"{credit} (")
    assert ("mixed_references" in target.flags) == is_mixed


@pytest.mark.parametrize(
    ("header", "error", "is_calibrated"),
    [
        (f"{ARCHIVE},pl_orbpererr1", "1e-6", True),
        (f"{ARCHIVE},pl_orbpererr1", "", False),
        (f"{OWN},period_err", "1e-6", False),
    ],
)
def test_only_errors_that_a_catalogue_quotes_are_calibrated(header, error, is_calibrated):
    [(target, _)] = found_in(header, f"{ROW},{error}").targets
    assert (target.ephemeris.calibration is not None) == is_calibrated


@pytest.mark.parametrize(("minima", "written", "phase"), [("ALL", 0.5, 0.5), ("PRI", 0.5, None), ("PRI", 0.47, 0.47)])
def test_half_a_cycle_is_a_placeholder_where_kreiner_timed_no_secondary(minima, written, phase):
    star, elements = KREINER
    [(target, _)] = found_in(star.replace("ALL", minima), elements.removesuffix("0.5") + str(written)).targets
    assert target.secondary_phase == phase


@pytest.mark.parametrize(("percent", "transits", "ppt"), [("", 1, 10), (1.2, 1, 12), ("", 0, None)])
def test_a_depth_is_derived_only_where_it_is_missing_and_the_planet_transits(percent, transits, ppt):
    [(target, _)] = found_in(f"{ARCHIVE},pl_ratror,pl_trandep,tran_flag", f"{ROW},0.1,{percent},{transits}").targets
    assert target.depth_ppt == (ppt and pytest.approx(ppt))
    assert ("depth_derived" in target.flags) == (ppt == 10)
    assert target.from_geometry[1] == pytest.approx(1000 * 0.1**2)


def test_an_error_may_be_written_with_its_value():
    [target], _ = read(f"{OWN},eccentricity", f"{ROW},0.31 +/- 0.02")
    assert target.eccentricity == 0.31
    assert target.eccentricity_error == 0.02


@pytest.mark.parametrize(
    ("line", "file", "is_yaml"),
    [
        ("name,ra,dec", "t.yaml", False),
        ("name: A, b", "t.yaml", True),
        ("name", "t.YML", True),
        ("name: A, b", "t.csv", False),
    ],
)
def test_a_files_name_makes_it_yaml_unless_it_starts_with_a_header(line, file, is_yaml):
    assert is_tree(f"{line}\n", file) == is_yaml


@pytest.mark.parametrize(("form", "last_epoch", "n_transits"), [("first", None, 11), ("central", 2459030.5, None)])
def test_a_last_epoch_is_kept_unless_it_only_gives_the_length_of_a_run(form, last_epoch, n_transits):
    [(target, _)] = found_in(f"{OWN},form,last_epoch", f"{ROW},{form},2459030.5", columns={"last_epoch": "7"}).targets
    assert target.ephemeris.last_epoch == last_epoch
    assert target.ephemeris.n_transits == n_transits


def test_a_targets_file_keeps_a_catalogues_calibration():
    ephemeris = "{epoch: 2459000.5, epoch_error: 1e-4, period: 2, period_error: 1e-6, calibration: single}"
    [(target, _)] = found_in(f"{{name: A, ra: 1, dec: 2, ephemeris: {ephemeris}}}").targets
    assert target.ephemeris.calibration == "single"


def test_a_targets_file_keeps_the_covariances_of_a_fitted_secondary():
    errors = "epoch_error: 1e-4, period_error: 1e-6, secondary_covariances: [-2e-9, 3e-12, 0]"
    [(target, _)] = found_in(
        f"{{name: A, ra: 1, dec: 2, ephemeris: {{epoch: 2459000.5, period: 2, {errors}}}}}"
    ).targets
    assert target.ephemeris.secondary_covariances == (-2e-9, 3e-12, 0)
