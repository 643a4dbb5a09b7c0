"""A row for each target and site, held against the events that it sums up."""

import csv
import io
import json
from dataclasses import replace

import astropy.units as u
import pytest
from astropy.table import Table
from helpers import seconds, target_at

import transitplan as tp
from transitplan.writers import by_target

COLUMNS = ["target", "site", "events", "hours", "next_mid_utc", "best_mid_utc"]
DATES = {"start": "2027-01-05", "nights": 20}
REQUEST = "--site teide --start 2027-01-05 --nights 20"
# Near midnight it is at Teide's zenith. Its transits come every other night, each 30 min earlier.
OFTEN = target_at("2027-01-06T02:00", period=2 - 0.5 / 24, error=1e-9, period_error=1e-12, name="Often b")
NEVER = target_at("2027-01-06T02:00", dec=-80, name="Never b")


@pytest.fixture
def targets(tmp_path):
    tp.write_targets([OFTEN, NEVER], tmp_path / "targets.yaml")
    return tmp_path / "targets.yaml"


def summed_up(cli, *request):
    return cli("windows --by-target --format json", *request).json["targets"]


def hours_of(event):
    return (seconds(event["observe_end_utc"]) - seconds(event["observe_start_utc"])) / 3600


def test_a_row_sums_up_the_targets_events(cli, events, targets):
    listed = events(targets, REQUEST)
    row, _ = summed_up(cli, targets, REQUEST)

    assert list(row) == COLUMNS
    assert row["target"] == "Often b"
    assert row["site"] == "Observatorio del Teide"
    assert row["events"] == len(listed) > 5
    assert row["hours"] == pytest.approx(sum(map(hours_of, listed)), abs=1e-3)
    assert row["next_mid_utc"] == listed[0]["mid_utc"]
    assert row["best_mid_utc"] == max(listed, key=lambda event: event["altitude_mid"])["mid_utc"]
    assert row["best_mid_utc"] != row["next_mid_utc"]


def test_a_target_with_no_chance_has_its_row(cli, targets):
    _, row = summed_up(cli, targets, REQUEST)
    assert list(row.values()) == ["Never b", "Observatorio del Teide", 0, 0, None, None]


def test_a_target_has_its_sites_together(cli, events, targets):
    request = targets, REQUEST, "--site paranal --events both"
    listed = [(event["target"], event["site"]) for event in events(*request)]
    rows = summed_up(cli, *request)

    sites = ["Observatorio del Teide", "Paranal Observatory"]
    pairs = [(name, site) for name in ("Often b", "Never b") for site in sites]
    assert [(row["target"], row["site"]) for row in rows] == pairs
    assert [row["events"] for row in rows] == [listed.count(pair) for pair in pairs]


def test_hours_that_two_events_share_count_once():
    # Both kinds of eclipse come every 4 h, and each window is 3 h long, so they leave no gap in the night.
    binary = target_at("2027-01-06T00:00", period=4 / 24, error=1e-9, period_error=1e-12)
    plan = tp.find_events(binary, "teide", start="2027-01-05", nights=1, events="both")
    whole_night = plan["observe_end_utc"].max() - plan["observe_start_utc"].min()

    (row,) = plan.to_table(by_target=True)
    assert row["events"] == len(plan) > 2
    assert row["hours"].to_value(u.hour) == pytest.approx(whole_night.to_value("hr"), abs=1e-4)


@pytest.mark.parametrize("aperture", [None, "1m"])
def test_a_whole_transit_is_better_than_a_part_that_is_higher(aperture):
    # This star is highest at dusk, which cuts into the first transit. The second is 2 h later, and whole.
    star = target_at("2027-01-05T19:30", ra=20, period=1 + 2 / 24, depth_ppt=10, magnitude=11)
    plan = tp.find_events(star, "teide", start="2027-01-05", nights=2, require="partial", aperture=aperture)
    assert plan["altitude_mid"][0] > plan["altitude_mid"][1]
    assert plan.to_table(by_target=True)["best_mid_utc"][0] == plan["mid_utc"][1]


def test_a_whole_baseline_is_better_than_a_short_one_that_is_higher():
    star = target_at("2027-01-05T20:30", ra=30, period=1 + 1 / 24)
    plan = tp.find_events(star, "teide", start="2027-01-05", nights=2)
    assert plan["altitude_mid"][0] > plan["altitude_mid"][1]
    assert plan.to_table(by_target=True)["best_mid_utc"][0] == plan["mid_utc"][1]


def test_with_a_telescope_the_best_has_the_highest_snr():
    # The Moon is full, and near this faint star, when its transit is highest.
    star = target_at("2027-01-22T00:00", period=2 - 0.25 / 24, depth_ppt=30, magnitude=15)
    plan = tp.find_events(star, "teide", aperture="1m", min_moon_separation=0, **DATES)
    assert plan["snr"].argmax() != plan["altitude_mid"].argmax()
    assert plan.to_table(by_target=True)["best_mid_utc"][0] == plan["mid_utc"][plan["snr"].argmax()]


def test_the_nights_of_a_search_for_one_transit_are_one_event():
    star = target_at("2027-01-10T12:00", period=60, error=0.7)
    plan = tp.find_events(star, "teide", require="chance", min_chance=0.01, **DATES)
    assert len(plan) > 1
    assert plan.to_table(by_target=True)["events"][0] == 1


def test_the_best_of_a_search_is_the_likeliest():
    # The first transit is well known, but the star sets in it. The next ones would be whole, and are far less certain.
    star = target_at("2027-01-06T04:50", period=10 - 3 / 24, error=1e-3, period_error=0.1)
    plan = tp.find_events(star, "teide", require="chance", min_chance=1e-4, start="2027-01-05", nights=30)
    assert plan["chance"].argmax() != plan["transit_fraction"].argmax()
    assert plan.to_table(by_target=True)["best_mid_utc"][0] == plan["mid_utc"][plan["chance"].argmax()]


def test_each_night_of_a_range_is_a_chance_and_the_longest_is_best():
    # The range lasts for four days of one orbit. It begins at 01:30, high in the sky, and so is short that night.
    star = target_at("2027-01-05T01:30", period=10, eccentricity=0.0)
    plan = tp.find_events(star, "teide", start="2027-01-05", nights=4, events="0.1-0.45")
    hours = (plan["observe_end_utc"] - plan["observe_start_utc"]).to_value("hr")

    (row,) = plan.to_table(by_target=True)
    assert len(set(plan["cycle"])) == 1
    assert row["events"] == 4
    assert row["hours"].to_value(u.hour) == pytest.approx(hours.sum(), abs=1e-4)
    assert hours[list(plan["mid_utc"]).index(row["best_mid_utc"])] == pytest.approx(hours.max(), abs=1 / 60)


def test_a_long_interval_is_better_than_a_short_one_that_is_higher():
    # The first interval is the two hours around the meridian. The second is all of the next night.
    star = target_at("2027-01-05T23:45", period=10)
    plan = tp.find_events(star, "teide", start="2027-01-05", nights=2, events="0-0.008,0.05-0.2")
    assert plan.to_table(by_target=True)["best_mid_utc"][0] == plan["mid_utc"][1]


def test_of_whole_ranges_the_highest_is_best():
    plan = tp.find_events(OFTEN, "teide", start="2027-01-05", nights=12, events="0.98-0.02")
    assert plan.to_table(by_target=True)["best_mid_utc"][0] == plan["mid_utc"][plan["altitude_mid"].argmax()]


def test_a_transit_is_better_than_a_range_unless_it_cannot_be_seen():
    for utc, best_kind in [("2027-01-06T03:00", "primary"), ("2027-01-05T14:00", "phase 0.01-0.3")]:
        options = {"events": "primary,0.01-0.3", "require": "none"}
        plan = tp.find_events(target_at(utc), "teide", start="2027-01-05", nights=3, **options)
        best = plan.to_table(by_target=True)["best_mid_utc"][0]
        assert list(plan["kind"][plan["mid_utc"] == best]) == [best_kind]


def test_what_cannot_be_observed_adds_no_hours(cli, targets):
    _, row = summed_up(cli, targets, REQUEST, "--require none")
    assert row["events"] == 2
    assert row["hours"] == 0


def test_with_no_site_the_hours_are_the_windows(cli, targets):
    row, _ = summed_up(cli, targets, "--start 2027-01-05 --nights 4")
    assert row["site"] is None
    assert row["hours"] == pytest.approx(2 * 3, abs=1e-3)


def test_for_jwst_the_hours_are_those_on_target(cli, targets):
    row, _ = summed_up(cli, targets, "--site jwst --start 2027-03-10 --nights 4")
    assert row["hours"] == pytest.approx(2 * (0.75 + 2 + 2 + 1), abs=1e-3)


def test_a_schedule_is_summed_up_too(cli, targets):
    row, _ = cli("schedule --by-target --format json --max-visits 2", targets, REQUEST).json["targets"]
    assert row["events"] == 2


def test_every_format_has_the_same_rows(cli, targets, tmp_path):
    rows = summed_up(cli, targets, REQUEST)
    as_text = [{name: "" if value is None else str(value) for name, value in row.items()} for row in rows]
    assert list(csv.DictReader(io.StringIO(cli("windows --by-target --format csv", targets, REQUEST).out))) == as_text

    plan = tp.find_events(targets, "teide", **DATES)
    plan.write(tmp_path / "rows.ecsv", by_target=True)
    table = Table.read(tmp_path / "rows.ecsv")
    assert list(table[0]) == list(rows[0].values())
    assert table["hours"].unit == u.hour
    assert table["best_mid_utc"].mask[1]

    table = plan.to_table(by_target=True)
    assert table.colnames == COLUMNS
    assert list(table["site"]) == [row["site"] for row in rows]
    assert f"{table['next_mid_utc'][0].isot}Z" == rows[0]["next_mid_utc"]
    assert table["best_mid_utc"].mask[1]


def test_a_name_is_no_formula_in_csv(tmp_path):
    plan = tp.find_events(target_at("2027-01-06T02:00", name="=1+1, b"), "teide", **DATES)
    plan.write(tmp_path / "rows.csv", by_target=True)
    assert '\n"\'=1+1, b",' in (tmp_path / "rows.csv").read_text(encoding="utf-8")


def test_the_terminal_has_them_in_columns(cli, targets):
    lines = cli("windows --by-target", targets, "--site teide --start 2027-01-05 --nights 5").out.splitlines()
    assert lines[2:5] == [
        "Target           Events   Hours  Next (UTC)        Best (UTC)",
        "Often b               3     9.0  2027-01-06 02:00  2027-01-10 01:00",
        "Never b               0     0.0  -                 -",
    ]


def one_night(targets, site="teide", **options):
    return tp.find_events(targets, site, start="2027-01-05", nights=1, **options)._listing


def lines_of(listing, width=80):
    return list(by_target.as_table(listing, width, verbose=False))


def test_the_terminal_only_counts_over_thirty_targets_with_no_chance(cli, tmp_path):
    targets = [OFTEN, *(replace(NEVER, name=f"Never {i}", ra_deg=i) for i in range(31))]
    brief = lines_of(one_night(targets))
    assert "No event for 31 targets: Never 0, Never 1, Never 2 and 28 more." in brief[4]
    assert brief[3].startswith("Often b ")
    assert max(map(len, brief)) <= 80
    assert "".join(lines_of(one_night(targets[:-1]))).count(" 0.0  -") == 30

    tp.write_targets(targets, tmp_path / "t.yaml")
    verbose = cli("windows t.yaml --by-target --site teide --start 2027-01-05 --nights 1 --verbose").out
    assert verbose.count(" 0.0  -") == 31


def test_names_widen_their_column_as_far_as_eighty_characters_allow():
    stars = [target_at("2027-01-06T02:01", name="A" * 27), replace(NEVER, name="B" * 28)]
    assert lines_of(one_night(stars))[3:6] == [
        "A" * 27 + "      1     3.0  2027-01-06 02:01  2027-01-06 02:01",
        "B" * 28,
        " " * 27 + "      0     0.0  -                 -",
    ]


@pytest.mark.parametrize(
    ("options", "best"),
    [
        ({}, "is seen most fully, and of those highest in the sky"),
        ({"site": None}, "is the next, since there is no horizon"),
        ({"require": "chance"}, "is the likeliest to be caught"),
        ({"aperture": "1m"}, "has the highest S/N"),
    ],
)
def test_the_legend_says_what_makes_an_event_the_best(options, best):
    *_, legend, summary = lines_of(one_night(replace(OFTEN, depth_ppt=10, magnitude=11), **options), 200)
    assert legend.endswith(f"The best {best}.")
    assert summary == "1 event."


def test_false_positives_that_were_left_out_are_named():
    listing = replace(one_night(OFTEN), false_positives=["A b", "B b"])
    assert lines_of(listing)[-1] == "2 false positives left out: A b, B b."


def test_hours_are_given_to_four_decimals():
    listing = one_night(replace(OFTEN, duration_days=2.123412 / 24), sigma=0)
    assert json.loads(by_target.as_json(listing))["targets"][0]["hours"] == 3.1234


@pytest.mark.parametrize("request_", ["windows --format ics", "windows -o a.html", "schedule --format nina -o plans"])
def test_formats_of_single_events_are_refused(cli, targets, request_):
    result = cli(request_, targets, REQUEST, "--by-target")
    assert result.status == 2
    assert "--by-target cannot be written" in result.err
