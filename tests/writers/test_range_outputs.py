"""Ranges of phase in the terminal, schedules, feeds, telescope plans, plots and astroplan's blocks.

The planet has a period of 4 days and its secondary eclipse from 00:00 to 02:00 UTC on 19 January 2027. A hundredth of
its orbit is 57.6 min, so that night the range 0.47-0.53 gives 22:07 to 00:00, and 02:00 to 03:53.
"""

from dataclasses import replace
from itertools import combinations

import pytest
from astropy.time import Time
from helpers import TEIDE, entries, target_at
from matplotlib.figure import Figure
from sample_night import altitude

import transitplan as tp

RA, DEC = 120.3, 20.0
PLANET = target_at(
    "2027-01-17T01:00",
    RA,
    DEC,
    period=4.0,
    error=1e-9,
    period_error=1e-12,
    secondary_phase=0.5,
    priority=2,
    magnitude=11,
)
BEFORE = "2027-01-10"


def plan_of(target=PLANET, site="teide", **options):
    usual = {"events": "0.47-0.53", "start": "2027-01-18", "nights": 1, "min_moon_separation": 0}
    return tp.find_events(target, site, **(usual | options))


def barycentric(day_and_time):
    with tp.offline():
        time = Time(f"2027-01-{day_and_time}", location=TEIDE)
        return PLANET.coord.radial_velocity_correction(obstime=time).to_value("km/s")


def test_the_table_has_the_hours_the_phases_and_the_velocities():
    lines = str(plan_of(replace(PLANET, systemic_velocity_kms=38.0), velocities=True)).splitlines()
    first = lines.index("Target           Observe     Hours Phases         ±σ Alt °     Moon  Bary Offset")
    altitudes = " ".join(f"{altitude(f'2027-01-{at}', (RA, DEC)):.0f}" for at in ("18T22:07", "18T23:04", "19T00:00"))

    assert lines[first + 1].startswith(f"Test b           22:07–00:00   1.9 0.470–0.490   ±0s {altitudes} ")
    assert lines[first + 1].endswith(f"  {barycentric('18T23:04'):+.1f}  {38 - barycentric('18T23:04'):+.1f}")
    assert lines[first + 2].startswith("Test b           02:00–03:53   1.9 0.510–0.530 ")
    assert max(map(len, lines)) <= 80


def test_other_kinds_keep_their_own_columns_with_the_velocities_under_them():
    lines = str(plan_of(events="secondary,0.47-0.53", velocities=True)).splitlines()
    first = next(i for i, line in enumerate(lines) if "Ingr." in line)

    assert lines[first + 1].startswith("Test b sec       23:30–02:30 00:00 01:00 02:00")
    assert lines[first + 2] == f"    barycentric {barycentric('19T01:00'):+.1f} km/s, telluric offset unknown"
    assert "Phases" in lines[first + 3]
    assert lines[first + 4].startswith("Test b           22:07–03:53   5.8 0.470–0.530")
    assert not any("leave out the secondary" in line for line in lines)


def test_the_exposure_has_a_column_or_else_a_note():
    telescope = {"aperture": "28cm", "exposure": "45s"}
    assert str(plan_of(**telescope)).count("°   45 s\n") == 2
    assert str(plan_of(**telescope, velocities=True)).count("\n    exposure 45 s\n") == 2


def words(plan):
    return " ".join(str(plan).split())


def test_advice_about_the_eclipse_comes_only_where_it_took_something():
    advice = words(plan_of(replace(PLANET, secondary_phase_error=0.01), events="0.48-0.52"))
    assert "lower --sigma" in advice
    assert "--events secondary,0.48-0.52" in advice
    assert "eclipse" not in words(plan_of(events="0.3-0.35"))  # which falls by day


def test_advice_names_the_option_that_ruled_something_out():
    at_rest = replace(PLANET, systemic_velocity_kms=0.0)
    assert "a lower --min-telluric-offset." in words(plan_of(at_rest, min_telluric_offset=50))
    assert "a lower --min-hours." in words(plan_of(min_hours=3))
    assert "Try more --nights or looser limits." in words(plan_of(min_altitude=89))


def test_the_margin_around_the_eclipse_is_given_with_its_size(tmp_path):
    """A σ of 0.002 in phase is 11.5 min, and one of 0.001 half of that."""
    loose = replace(PLANET, secondary_phase_error=0.002)
    tight = replace(PLANET, name="Other b", secondary_phase_error=0.001)
    said = "2 times the eclipse's own σ on each side: 23 min for Test b, 12 min for Other b."
    plan = plan_of([tight, loose], sigma=2)
    plan.write(tmp_path / "sums.txt", "table", by_target=True)

    assert said in words(plan)
    assert said in words((tmp_path / "sums.txt").read_text(encoding="utf-8"))
    assert "uncertain orbit" not in words(plan)
    assert "The ranges leave out the secondary eclipse. " in words(plan_of(loose, sigma=0))
    assert "An uncertain orbit widens" in words(plan_of(replace(PLANET, secondary_phase=None), sigma=0.1))


@pytest.mark.parametrize(
    ("events", "is_cut"),
    [("0.495-0.505", False), ("0.47-0.483", False), ("0.47-0.484", True), ("0.516-0.53", True), ("0.517-0.53", False)],
)
def test_the_margin_is_mentioned_only_if_it_reaches_the_range(events, is_cut):
    """With 3σ, the eclipse reaches 0.0104 + 0.006 from phase 0.5."""
    text = words(plan_of(replace(PLANET, secondary_phase_error=0.002), events=events, min_hours=0))
    assert ("leave out the secondary" in text) == is_cut


def test_a_range_with_no_duration_is_not_said_to_have_only_a_mid_time():
    bare = replace(PLANET, duration_days=None)
    with pytest.warns(tp.TransitplanWarning) as caught:
        plan = plan_of(bare)
    [warning] = caught

    assert "as long as a central transit of the Sun" in str(warning.message)
    assert "mid-time" not in str(plan)
    assert len(plan_of(bare, events="0.2-0.3", start="2027-01-17")) == 1  # with no warning


def test_an_eclipse_inside_a_range_is_no_timing_window_of_its_own(tmp_path):
    plan_of(events="secondary,0.47-0.53").write(tmp_path / "within.txt", "eso")
    plan_of(events="secondary,0.47-0.5").write(tmp_path / "beyond.txt", "eso")
    [line] = (tmp_path / "within.txt").read_text(encoding="utf-8").splitlines()

    assert "phases 0.470 to 0.530" in line
    assert "secondary eclipse" in (tmp_path / "beyond.txt").read_text(encoding="utf-8")


def test_the_timing_windows_that_a_run_removes_are_named(tmp_path):
    plan_of([PLANET, replace(PLANET, name="Other b")]).write(tmp_path, "gemini")
    with pytest.warns(tp.TransitplanWarning, match="removed 1 earlier file of timing windows: Other_b.tw$"):
        plan_of().write(tmp_path, "gemini")


def test_hours_that_two_sites_see_are_booked_once():
    scheduled = plan_of(site=["teide", "lapalma"]).schedule()
    assert list(scheduled["phase_start"]) == pytest.approx([0.47, 0.51], abs=1e-3)
    assert [one.rule for one in scheduled.skipped] == ["same_hours"] * 2
    assert scheduled.skipped[0].reason.startswith("shares too many of its hours with Test b (2027-01-18 22:07 to ")
    assert scheduled.skipped[0].reason.endswith(f" at {scheduled['site'][0]}")


@pytest.mark.parametrize(("start_phase", "n_booked"), [(0.0115, 2), (0.01, 1)])
def test_a_transit_stands_beside_a_range_that_shares_up_to_a_third_of_it(start_phase, n_booked):
    """The transit's window of 4 h ends at phase 0.0208, so the ranges share 54 and 62 min of it, of their 2.9 h."""
    events = f"primary,{start_phase}-{start_phase + 0.03:.4f}"
    scheduled = plan_of(site=["teide", "lapalma"], events=events, start="2027-01-16", baseline="1h").schedule()
    assert len(scheduled) == n_booked
    assert ("observed elsewhere" in words(scheduled)) == (n_booked == 2)


def test_a_block_under_way_does_not_cancel_the_site_that_takes_over(tmp_path, set_clock, write):
    """The planet is high from 21:17 to 00:26 at Sutherland, and from about 23:55 at the other site."""
    west = write("west.yaml", "{name: West, latitude: 28.3, longitude: -57}")
    for now in ("2027-01-17T13:00Z", "2027-01-17T21:30Z"):
        set_clock(now)
        plan = plan_of(site=["sutherland", west], events="0.19-0.4", start="2027-01-17", min_altitude=33)
        tp.update_feed(plan.schedule(), tmp_path / "f.ics", now=now)
    first, second = entries(tmp_path / "f.ics")

    assert second.dtstart.value < first.dtend.value
    assert second.status.value == "CONFIRMED"


def test_two_targets_may_be_observed_at_once_from_two_sites():
    scheduled = plan_of([PLANET, replace(PLANET, name="Other b")], ["teide", "lapalma"]).schedule()
    assert sorted(scheduled["target"]) == ["Other b", "Other b", "Test b", "Test b"]


def test_a_range_is_not_booked_beside_its_planets_eclipse():
    assert len(plan_of(site=["teide", "lapalma"], events="secondary,0.47-0.53").schedule()) == 1


def test_sites_that_follow_each_other_give_the_most_hours_with_little_overlap():
    plan = plan_of(site=["sutherland", "teide", "paranal", "kitt-peak"], events="0.25-0.75", min_altitude=40)
    spans = [(row["observe_start_utc"].jd, row["observe_end_utc"].jd) for row in plan]

    def hours(chosen):
        pairs = combinations(sorted(chosen), 2)
        is_apart = all(3 * (min(b, d) - c) <= min(b - a, d - c) for (a, b), (c, d) in pairs)
        return 24 * sum(end - start for start, end in chosen) if is_apart else 0

    most = max(hours(chosen) for n in range(len(spans)) for chosen in combinations(spans, n + 1))
    booked = [(row["observe_start_utc"].jd, row["observe_end_utc"].jd) for row in plan.schedule()]
    assert 1 < len(booked) < len(spans)
    assert hours(booked) == pytest.approx(most, abs=0.01)


def test_a_feed_does_not_double_an_interval_that_is_under_way(tmp_path, set_clock):
    """Paranal's interval starts at about 01:30, while Teide's lasts until 03:53."""
    path = tmp_path / "f.ics"
    for now in ("2027-01-18T13:00Z", "2027-01-18T23:00Z"):
        set_clock(now)
        plan = plan_of(replace(PLANET, remarks=("not_known_to_transit",)), ["teide", "paranal"])
        tp.update_feed(plan.schedule(), path, now=now)
    assert len(entries(path)) == 1


def test_a_schedule_says_that_intervals_are_taken_whole():
    text = words(plan_of().schedule(max_hours=3))
    assert "the best possible with each interval taken whole or not at all." in text
    assert "To fit more into --max-hours" in text
    assert "--max-hours" not in words(plan_of().schedule(max_hours=4))


def test_a_feed_with_no_site_keeps_one_entry_for_a_range_that_lasts_days(tmp_path):
    slow = target_at("2027-01-01T00:00", period=100.0, error=1e-9, period_error=1e-12, secondary_phase=0.5)
    for day in (15, 16, 19):
        plan = tp.find_events(slow, events="0.2-0.4", start=f"2027-01-{day}", nights=7)
        tp.update_feed(plan, tmp_path / "f.ics", now=BEFORE)

    [entry] = entries(tmp_path / "f.ics")
    assert f"{entry.dtend.value:%d %H:%M}" == "26 12:00"


def test_a_feed_with_no_site_lengthens_a_range_that_has_begun(tmp_path, set_clock):
    slow = target_at("2027-01-01T00:00", period=100.0, error=1e-9, period_error=1e-12, secondary_phase=0.5)
    changes = []
    for day in (19, 23, 25, 25):
        now = f"2027-01-{day}T12:30Z"
        set_clock(now)
        plan = tp.find_events(slow, events="0.2-0.4", nights=5)
        changes += map(dict, tp.update_feed(plan, tmp_path / "f.ics", now=now).values())
    [entry] = entries(tmp_path / "f.ics")

    assert changes == [{"added": 1}, {"changed": 1}, {"changed": 1}, {"unchanged": 1}]
    assert entry.dtstart.value.timestamp() == pytest.approx(Time("2027-01-21").unix, abs=600)
    assert f"{entry.dtend.value:%d %H:%M}" == "30 12:00"
    assert entry.description.value.startswith("Phases: 0.200–0.295, in 228.")


def test_a_corrected_ephemeris_shortens_a_range_that_has_begun(tmp_path, set_clock):
    for transit, now in (("2027-01-03T00:00", "2027-01-22T12:30Z"), ("2027-01-01T00:00", "2027-01-25T12:30Z")):
        set_clock(now)
        slow = target_at(transit, period=100.0, error=1e-9, period_error=1e-12, secondary_phase=0.5)
        tp.update_feed(tp.find_events(slow, events="0.2-0.3", nights=20), tmp_path / "f.ics", now=now)
    [entry] = entries(tmp_path / "f.ics")

    assert entry.dtstart.value.timestamp() == pytest.approx(Time("2027-01-23").unix, abs=600)
    assert entry.dtend.value.timestamp() == pytest.approx(Time("2027-01-31").unix, abs=600)


def test_a_feed_with_no_site_does_not_move_an_entry_to_other_hours(tmp_path):
    earlier = tp.find_events(PLANET, events="0.1-0.45", start="2027-01-17", nights=1)
    later = tp.find_events(PLANET, events="0.1-0.45", start="2027-01-18T13:00", end="2027-01-18")
    tp.update_feed(earlier, tmp_path / "f.ics", now=BEFORE)
    [changes] = tp.update_feed(later, tmp_path / "f.ics", now=BEFORE).values()
    assert dict(changes) == {"added": 1, "cancelled": 1}


def test_a_schedule_values_every_interval_by_its_hours():
    scheduled = plan_of(aperture="28cm").schedule()
    assert list(scheduled["value"]) == pytest.approx([8 * 1.88, 8 * 1.88], abs=0.05)


def test_a_schedule_prefers_one_long_interval_to_two_short_ones():
    uneclipsed = replace(PLANET, name="Other b", remarks=("not_known_to_transit",))
    scheduled = plan_of([PLANET, uneclipsed]).schedule()
    assert list(scheduled["target"]) == ["Other b"]
    assert [one.rule for one in scheduled.skipped] == ["clash", "clash"]


def test_granted_time_cuts_an_interval_and_its_phases(write):
    granted = write("nights.yaml", "teide:\n  - 2027-01-18 22:36-02:30\n")
    scheduled = plan_of().schedule(available=granted)
    [row] = scheduled

    assert row["phase_start"] == pytest.approx(0.475, abs=1e-4)
    assert row["value"] == pytest.approx(8 * 1.4, abs=0.02)
    assert row["altitude_ingress"].value == pytest.approx(altitude("2027-01-18T22:36", (RA, DEC)), abs=0.02)
    assert [one.rule for one in scheduled.skipped] == ["not_available"]  # its half hour is too short


@pytest.mark.parametrize("goal", ["science", "refresh"])
def test_the_goals_for_timings_are_refused(goal):
    with pytest.raises(tp.InputError, match="a range of phase gives none"):
        plan_of(aperture="28cm").schedule(goal=goal)


def test_a_block_is_worth_what_the_schedule_gives_it():
    plan = plan_of()
    blocks = plan.to_blocks()
    assert [block.value for block in blocks] == pytest.approx(list(plan.schedule()["value"]))
    assert [block.name for block in blocks] == ["Test b phase 0.470-0.490 0", "Test b phase 0.510-0.530 0"]


def test_a_calendar_entry_has_the_phases_and_no_contacts(tmp_path):
    plan_of(velocities=True).write(tmp_path / "f.ics")
    first, second = entries(tmp_path / "f.ics")
    lines = first.description.value.splitlines()

    assert first.summary.value == "Test b phase 0.47-0.53"
    assert f"{first.dtstart.value:%d %H:%M}" == "18 22:07"
    assert f"{second.dtend.value:%d %H:%M}" == "19 03:52"
    assert lines[0] == "Phases: 0.470–0.490, in 1.9 h (σ 0 s)"
    assert f"Velocities: barycentric {barycentric('18T23:04'):+.1f} km/s, telluric offset unknown" in lines
    assert not any(word in first.description.value for word in ("ingress", "Mid-time", "Observable"))


@pytest.mark.parametrize(("events", "start"), [("0.47-0.53", "2027-01-19T01:00"), ("0.2-0.8", "2027-01-19T01:00")])
def test_a_uid_does_not_depend_on_the_other_rows(tmp_path, events, start):
    plan_of(events=events, start="2027-01-17", nights=3).write(tmp_path / "all.ics")
    plan_of(events=events, start=start).write(tmp_path / "late.ics")
    by_start = {entry.dtstart.value: entry.uid.value for entry in entries(tmp_path / "all.ics")}

    late = entries(tmp_path / "late.ics")[0]
    assert late.uid.value == by_start[late.dtstart.value]
    assert not any(uid.startswith("x") for uid in by_start.values())


def test_a_feeds_entries_keep_their_identity_when_the_ephemeris_moves(tmp_path):
    path = tmp_path / "f.ics"
    moved = replace(PLANET, ephemeris=replace(PLANET.ephemeris, epoch=PLANET.ephemeris.epoch + 0.01))

    def update(target):
        plan = plan_of(target, events="0.2-0.8", start="2027-01-17", nights=3, velocities=True)
        return dict(tp.update_feed(plan, path, now=BEFORE)[path])

    assert update(PLANET) == {"added": 4}
    uids = [entry.uid.value for entry in entries(path)]
    assert update(PLANET) == {"unchanged": 4}
    assert update(moved) == {"changed": 4}
    assert [entry.uid.value for entry in entries(path)] == uids
    assert entries(path)[1].description.value.count("Phases") == 1


@pytest.mark.parametrize("is_scheduled", [False, True])
def test_a_rolling_feed_neither_repeats_nor_drops_an_interval(tmp_path, set_clock, is_scheduled):
    path = tmp_path / "f.ics"
    for now in ("17T13:00", "17T23:00", "18T13:00", "18T22:00", "19T01:00", "19T03:00", "19T23:00"):
        set_clock(f"2027-01-{now}Z")
        plan = plan_of(events="0.2-0.8", start="tonight", end="2027-01-19", nights=None)
        changes = tp.update_feed(plan.schedule() if is_scheduled else plan, path, now=f"2027-01-{now}Z")[path]
        assert dict(changes) == {"added" if now == "17T13:00" else "unchanged": 4}, now


def test_a_feed_counts_a_begun_interval_as_a_visit(tmp_path, set_clock):
    path = tmp_path / "f.ics"
    for now in ("17T13:00", "18T13:00", "19T13:00"):
        set_clock(f"2027-01-{now}Z")
        plan = plan_of(events="0.2-0.8", start="tonight", end="2027-01-19", nights=None)
        tp.update_feed(plan.schedule(max_visits=1), path, now=f"2027-01-{now}Z")
    assert len(entries(path)) == 1


def test_a_telescope_plan_has_a_block_for_each_interval(tmp_path):
    plan_of(exposure="60s").write(tmp_path / "plans", "acp")
    first, second = (path.read_text(encoding="utf-8") for path in sorted(tmp_path.glob("plans/*/0*.txt")))

    assert "; Test b: phases 0.470 to 0.490, sigma 0 s" in first
    assert "#QUITAT 2027/01/19 03:52" in second


def test_a_block_that_sunset_cuts_gives_its_own_phases(tmp_path):
    """The Sun sets at about 18:35, which is 6.4 h before the middle of the eclipse."""
    plan = plan_of(events="0.4-0.45", twilight=30, min_altitude=-60, exposure="60s")
    with pytest.warns(tp.TransitplanWarning, match="cut short"):
        plan.write(tmp_path / "plans", "acp")
    [path] = tmp_path.glob("plans/*/0*.txt")
    assert "phases 0.433 to 0.450" in path.read_text(encoding="utf-8")


def test_a_plot_marks_the_phases_at_each_end():
    ax = tp.plot_night(plan_of(), ax=Figure().subplots())
    marks = {text.get_text(): text.xy[1] for text in ax.texts if hasattr(text, "xy")}

    assert list(marks) == ["0.470", "0.490", "0.510", "0.530"]
    assert marks["0.470"] == pytest.approx(altitude("2027-01-18T22:07", (RA, DEC)), abs=0.1)
    assert marks["0.490"] == pytest.approx(altitude("2027-01-19T00:00", (RA, DEC)), abs=0.1)
    assert "σ margins and baseline" not in ax.get_legend_handles_labels()[1]


def test_a_feed_of_ranges_is_named_for_them(tmp_path):
    tp.update_feed(plan_of(), tmp_path / "f.ics", now=BEFORE)
    assert "NAME:Orbital phases at Observatorio del Teide" in (tmp_path / "f.ics").read_text(encoding="utf-8")


def test_an_interval_does_not_take_the_entry_of_one_that_is_over(tmp_path):
    path = tmp_path / "f.ics"
    tp.update_feed(plan_of(hours="20:00-01:00"), path, now=BEFORE)
    changes = tp.update_feed(plan_of(hours="01:00-06:00"), path, now="2027-01-19T01:00Z")[path]
    assert dict(changes) == {"unchanged": 1, "added": 1}


def test_the_phases_of_a_period_with_aliases_come_with_a_caution():
    duo = replace(PLANET, ephemeris=replace(PLANET.ephemeris, min_period=1.5))
    assert "the phases of the longest period" in str(plan_of(duo))
    assert "longest period" not in str(plan_of())


def test_a_typed_start_cuts_an_interval():
    text = str(plan_of(start="2027-01-18T22:30", end="2027-01-18", nights=None))
    assert "Test b           22:30–00:00" in text
    assert "listed whole" not in text
