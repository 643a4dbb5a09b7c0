"""Which notes stand under the terminal's tables, and cells at the edges of what they can hold."""

from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest
from helpers import target_at
from made_up_results import minutes_on
from sample_night import MID, MINUTE, RA, SAMPLE, plan_of

import transitplan as tp
from transitplan.stars.health import Health
from transitplan.writers.terminal import overviews
from transitplan.writers.terminal.events import as_table
from transitplan.writers.terminal.layout import wrapped

BINARY = replace(SAMPLE, name="RT And", ra_deg=RA + 1, depth_ppt=500)


def text_of(plan, **columns):
    """Return a plan's table, with other values in some of its columns."""
    events = plan._listing.events.copy()
    for name, values in columns.items():
        setattr(events, name, np.broadcast_to(values, len(events)))
    return "\n".join(as_table(replace(plan._listing, events=events)))


def row_of(plan, **columns):
    [row] = [line for line in text_of(plan, **columns).splitlines() if line.startswith("Sample b")]
    return row


@pytest.fixture(scope="module")
def plan():
    return plan_of()


def test_a_table_is_plain_brief_and_narrow_unless_more_is_asked_for(plan):
    text = text_of(plan)
    assert "\x1b" not in text
    assert "A paper" not in text
    assert "Mag" not in text


def test_in_colour_a_nights_title_is_bold_and_its_header_dim(plan):
    title, header = (line for line in as_table(plan._listing, colour=True) if "\x1b" in line)
    assert title == "\x1b[1mNight of Mon 18 Jan 2027\x1b[0m"
    assert header.startswith("\x1b[2mTarget ")


@pytest.mark.parametrize(
    ("options", "notes"),
    [
        ({}, ["Window", "Alt: at ingress"]),
        ({"events": "0.99-0.01", "aperture": "1m"}, ["Alt: at the start"]),
        ({"events": "0.99-0.01", "site": None, "velocities": True}, ["Bary"]),
        ({"events": "primary,0.99-0.01", "aperture": "1m"}, ["Alt, beside phases", "ppt", "Alt: at ingress"]),
    ],
)
def test_the_legend_explains_just_the_columns_that_are_there(options, notes):
    *legend, _ = text_of(plan_of(**options)).split("\n\n")[-1].splitlines()
    assert [line[: len(note)] for line, note in zip(legend, notes, strict=True)] == notes


def test_the_window_is_explained_if_one_of_two_sites_has_no_telescope(write):
    equipped = write("s.yaml", "{name: Dome, latitude: 28, longitude: -16, telescope: {aperture: 1 m}}")
    assert "\nWindow: " in text_of(plan_of(site=["teide", equipped]))


def test_one_low_chance_is_enough_to_explain_the_percentage():
    assert "% after a name" in text_of(plan_of([SAMPLE, BINARY]), chance=[0.5, 0.99])


def test_a_flag_is_said_once_only_if_all_of_three_targets_have_it():
    stars = [replace(SAMPLE, name=f"P{i}", ra_deg=RA + i, remarks=("ttv",)) for i in range(3)]
    stars[0] = replace(stars[0], remarks=("ttv", "mixed_references"))
    text = text_of(plan_of(stars))
    assert text.count("For all: ") == 1
    assert "P0 [m] " in text


def test_notes_speak_of_eclipses_only_where_all_are_binaries():
    catalogued = replace(BINARY, ephemeris=replace(BINARY.ephemeris, calibration="single"), remarks=("ttv",))
    alone, mixed = text_of(plan_of(catalogued)), text_of(plan_of([SAMPLE, catalogued]))
    assert "\nV: " in alone
    assert "as later eclipses show" in alone
    assert "as later transits show" in mixed


def test_a_search_is_not_offered_for_events_that_a_schedule_has_weighed():
    rivals = [target_at(MID + timedelta(minutes=i), RA, 20, error=31 * MINUTE, name=f"P{i}") for i in range(2)]
    assert "--require chance" not in text_of(plan_of(rivals, sigma=1).schedule())


def test_what_is_just_above_the_horizon_counts_as_up(plan):
    row = row_of(plan, altitude_ingress_deg=-0.3, altitude_mid_deg=0.3, altitude_egress_deg=5.0, moon_altitude_deg=0.3)
    assert " <0  0  5 " in row
    assert "(" not in row


@pytest.mark.parametrize(("seconds", "cell"), [(12.25, "12.2"), (99.5, "99.5"), (120.6, " 121"), (12000, "12000")])
def test_a_total_eclipse_and_an_odd_exposure_keep_to_their_cells(seconds, cell):
    assert row_of(plan_of(aperture="28cm"), depth=1.0, exposure_seconds=seconds).endswith(f" 999 {cell}")


@pytest.mark.parametrize(
    ("ingress", "egress", "bar"), [(-22, 40, "▄▄▄▄███▄▄▄▄"), (-19, 43, "▄▄▄▄▄███▄▄▄"), (1, 2, "▄▄▄▄▄█▄▄▄▄▄")]
)
def test_a_cell_is_in_the_event_if_its_middle_is_and_the_central_one_always_is(plan, ingress, egress, bar):
    """The cells' middles are 20.7 min apart."""
    assert row_of(plan, ingress_jd=minutes_on(ingress), egress_jd=minutes_on(egress)).endswith(bar)


def test_a_transit_that_is_seen_whole_is_drawn_whole():
    """The night starts a third of the way into the third cell, a minute before this ingress."""
    late = plan_of(hours="23:34-06:00", require="partial")
    assert row_of(late, ingress_jd=minutes_on(-65), transit_fraction=1.0).endswith("··███████▄▄")


def test_times_get_their_clocks_when_summer_time_begins():
    star = target_at("2027-03-28T01:10", ra=190, dec=30)
    assert "ingress 28 Mar 01:10 CET, mid 28 Mar 03:10 CEST" in text_of(plan_of(star, start="2027-03-27"))


def test_a_line_never_breaks_inside_a_name_or_an_option():
    assert wrapped(["Try a lower --min-hours."], 20) == ["Try a lower", "  --min-hours."]


@pytest.mark.parametrize(("width", "is_in_the_row"), [(87, True), (86, False)])
def test_problems_that_do_not_fit_in_a_row_get_a_line(width, is_in_the_row):
    health = Health("A b", "central", 1, 2, 3, 4, None, 5, ("stale", "no_errors"), ())
    _, row, below, *_ = overviews.health_table([health], 0.01, width)
    assert len(row) == (87 if is_in_the_row else 70)
    assert below == ("" if is_in_the_row else "    stale, no errors")


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("Observatory of 28 characters", "Observatory of 28 characters"),
        ("Observatory of the Two Hills Co", "Obs. of the Two Hills Co"),
        ("A station with 29 characters.", "A station with 29 character…"),
    ],
)
def test_a_sites_long_name_is_shortened(name, shown):
    _, row = overviews.sites_table([tp.Site(name, 28.3, -16.5, aliases=("mine",))])
    assert row[13:42] == shown.ljust(29)
