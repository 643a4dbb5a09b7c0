"""Timing windows, read back by the grammars of Gemini's Observing Tool and of ESO's p1."""

import re
from dataclasses import replace
from datetime import UTC, datetime, timedelta

import pytest
from helpers import seconds, target_at
from made_up_results import event_with, minutes_on

import transitplan as tp
from transitplan.writers import timing_windows
from transitplan.writers.timing_windows import Windows

REQUEST = "--site teide --start 2027-01-05 --nights 25"
# It transits at 00:30 UTC every ten days. σ is nothing at the first transit, and grows by 5 min with each.
DRIFTING = target_at("2027-01-06T00:30", error=1e-9, period_error=5 / 1440, name="Drifting b")
OTHER = target_at("2027-01-08T00:30", name="Other b")
NEVER = target_at("2027-01-06T02:00", dec=-80, name="Never b")

MINUTE = r"\d{4}-\d\d-\d\dT\d\d:\d\d"
BETWEEN = rf'between\(\s*({MINUTE})\s*,\s*({MINUTE})\s*(?:,\s*[1-9]\s*(?:,\s*"[^"\\\n]*"\s*)?)?\)'


def read_gemini(text):
    """Read as the Observing Tool does: a line is blank, a comment, or a start and a duration."""
    assert text.isascii()  # it decodes by the computer's locale
    windows = []
    for line in text.splitlines():
        line = " ".join(line.split())
        if line and not line.startswith("#"):
            start, hours, minutes = re.fullmatch(r"(\d{4}-\d\d-\d\d \d\d:\d\d:\d\d) (\d+):([0-5]\d)", line).groups()
            start = datetime.fromisoformat(start).replace(tzinfo=UTC)
            duration = timedelta(hours=int(hours), minutes=int(minutes))
            assert duration, "this window is open for ever"
            windows.append((start.timestamp(), (start + duration).timestamp()))
    return windows


def read_eso(text, joint="or"):
    """Read as p1 does: intervals with `or` or commas between them, and nothing else."""
    assert text.isascii()
    assert re.fullmatch(rf"(?:{BETWEEN}(?:\s*{joint}\s+{BETWEEN})*)?\s*", text)
    return [(seconds(f"{start}Z"), seconds(f"{end}Z")) for start, end in re.findall(BETWEEN, text)]


READERS = {"gemini": read_gemini, "eso": read_eso}
SUFFIXES = {"gemini": ".tw", "eso": ".eso.txt"}
both_formats = pytest.mark.parametrize("kind", READERS)


@pytest.fixture
def file_of(tmp_path):
    def call(*targets):
        tp.write_targets(list(targets), tmp_path / "targets.yaml")
        return tmp_path / "targets.yaml"

    return call


def names_in(folder):
    return sorted(file.name for file in folder.iterdir())


@both_formats
def test_each_window_is_widened_by_sigma_at_its_own_date(cli, file_of, kind):
    windows = READERS[kind](cli("windows", file_of(DRIFTING), REQUEST, "--sigma 2 --format", kind).out)
    assert len(windows) == 3

    for cycle, (start, end) in enumerate(windows):
        half_s = 60 * (60 + 30 + 2 * 5 * cycle)  # half the transit, the baseline and 2σ
        assert 0 <= (end - start) - 2 * half_s <= 120
        assert (start + end) / 2 == pytest.approx(seconds("2027-01-06T00:30Z") + cycle * 864_000, abs=90)


@both_formats
def test_a_window_is_the_time_to_observe_rounded_outwards(cli, events, file_of, kind):
    request = file_of(target_at("2027-01-05T20:30", ra=30, period=1.01)), "--site teide --start 2027-01-05 --nights 4"
    listed = events(*request)
    assert listed[0]["observe_start_utc"] > listed[0]["window_start_utc"]  # dusk cuts the baseline

    result = cli("windows", *request, "--format", kind)
    for (start, end), event in zip(READERS[kind](result.out), listed, strict=True):
        assert -0.5 <= seconds(event["observe_start_utc"]) - start < 60
        assert -0.5 <= end - seconds(event["observe_end_utc"]) < 60
    assert "cut" not in result.err + result.out


@both_formats
@pytest.mark.parametrize(("utc", "ra"), [("2027-01-05T20:30", 30), ("2027-01-06T05:50", 170)], ids=["dusk", "dawn"])
def test_a_margin_that_the_night_cuts_into_is_told(cli, file_of, kind, utc, ra):
    uncertain = target_at(utc, ra=ra, error=10 / 1440, period=100)
    result = cli("windows", file_of(uncertain), REQUEST, "--format", kind)
    assert "sigma 10 min; cut short by the limits" in result.out
    assert "in 1 timing window;" in " ".join(result.err.split())


@both_formats
def test_a_range_has_a_window_for_each_interval_and_none_in_the_eclipse(cli, events, file_of, kind):
    # The secondary eclipse is at 00:30 UTC on 6 January, and lasts for 2 h.
    star = target_at("2027-01-04T00:30", period=4, eccentricity=0.0)
    request = file_of(star), "--site teide --start 2027-01-04 --nights 3 --events 0.2-0.8"
    listed = events(*request)
    result = cli("windows", *request, "--format", kind)
    windows = READERS[kind](result.out)

    assert len(windows) == 4
    for (start, end), event in zip(windows, listed, strict=True):
        assert start == pytest.approx(seconds(event["observe_start_utc"]), abs=60)
        assert end == pytest.approx(seconds(event["observe_end_utc"]), abs=60)
        assert f"phases {event['phase_start']:.3f} to {event['phase_end']:.3f}" in result.out
    assert windows[1][1] <= seconds("2027-01-05T23:31Z")
    assert windows[2][0] >= seconds("2027-01-06T01:29Z")
    assert "cut" not in result.out + result.err


@both_formats
def test_an_instant_still_has_a_window_that_closes(cli, file_of, kind):
    instant = replace(OTHER, duration_days=None)
    windows = READERS[kind](cli("windows", file_of(instant), REQUEST, "--sigma 0 --baseline 0 --format", kind).out)
    assert [end - start for start, end in windows] == [60, 60, 60]


@both_formats
def test_what_cannot_be_observed_has_no_window(cli, file_of, kind):
    result = cli("windows", file_of(NEVER), REQUEST, "--require none --format", kind)
    assert READERS[kind](result.out) == []
    assert "there is no timing window for Never b" in result.err


@both_formats
def test_a_name_cannot_break_the_grammar(cli, file_of, kind):
    awkward = replace(OTHER, name='π") or after(2020-01-01T00:00, 1, "\\')
    assert len(READERS[kind](cli("windows", file_of(awkward), REQUEST, "--format", kind).out)) == 3


def test_each_says_what_a_window_bounds(cli, file_of):
    comments = " ".join(cli("windows", file_of(OTHER), REQUEST, "--format gemini").out.replace("#", "").split())
    assert "bounds the whole observation" in comments
    assert "could not confirm" in comments

    result = cli("windows", file_of(OTHER), REQUEST, "--format eso")
    assert result.out.startswith('between(2027-01-07T22:59, 2027-01-08T02:01, 1, "Other b transit at 2027-01-08 00:30')
    assert "p2" in result.err


def test_eso_is_asked_for_all_the_blocks_of_a_schedule(cli, file_of):
    assert len(read_eso(cli("schedule", file_of(OTHER), REQUEST, "--max-visits 2 --format eso").out, ",")) == 2


@both_formats
def test_each_target_has_its_own_file(cli, file_of, kind, tmp_path):
    result = cli("windows", file_of(DRIFTING, NEVER, OTHER), REQUEST, "-o out --format", kind)
    assert names_in(tmp_path / "out") == [f"Drifting_b{SUFFIXES[kind]}", f"Other_b{SUFFIXES[kind]}"]
    assert "there is no timing window for Never b" in result.err

    in_folder = (tmp_path / "out" / f"Other_b{SUFFIXES[kind]}").read_text(encoding="ascii")
    assert READERS[kind](in_folder) == READERS[kind](cli("windows", file_of(OTHER), REQUEST, "--format", kind).out)


@both_formats
def test_a_later_run_leaves_no_stale_file_and_keeps_the_users(cli, file_of, kind, tmp_path):
    suffix = SUFFIXES[kind]
    cli("windows", file_of(DRIFTING, OTHER), REQUEST, "-o out --format", kind)
    (tmp_path / "out" / f"mine{suffix}").write_text("mine", encoding="ascii")

    cli("windows", file_of(OTHER), REQUEST, "-o out --format", kind)
    assert names_in(tmp_path / "out") == [f"Other_b{suffix}", f"mine{suffix}"]

    cli("windows", file_of(NEVER), REQUEST, "-o out --format", kind)
    assert names_in(tmp_path / "out") == [f"mine{suffix}"]


def test_each_site_has_its_own_file(cli, file_of, tmp_path):
    cli("windows", file_of(OTHER), REQUEST, "--site 40,0 --format gemini -o out")
    first, second = names_in(tmp_path / "out")
    assert first.startswith("Other_b_40")
    assert second == "Other_b_Observatorio_del_Teide.tw"


def test_names_that_come_out_alike_get_a_file_each(cli, file_of, tmp_path):
    cli(
        "windows", file_of(replace(OTHER, name="A/b"), replace(DRIFTING, name="a:b")), REQUEST, "--format gemini -o out"
    )
    assert names_in(tmp_path / "out") == ["A_b.tw", "a_b_2.tw"]


@pytest.mark.parametrize("output", ["--format gemini", "-o all.tw", "--format eso -o all.txt"])
def test_several_targets_are_never_mixed_in_one_file(cli, file_of, output, tmp_path):
    result = cli("windows", file_of(DRIFTING, OTHER), REQUEST, output)
    assert result.status == 2
    assert "-o FOLDER" in result.err
    assert names_in(tmp_path) == ["targets.yaml"]


@pytest.mark.parametrize(
    ("output", "file", "kind"),
    [
        ("-o one.tw", "one.tw", "gemini"),
        ("-o one.eso.txt", "one.eso.txt", "eso"),
        ("--format gemini -o one", "one", "gemini"),
        ("--format gemini -o one/", "one/Other_b.tw", "gemini"),
    ],
)
def test_where_one_targets_windows_go(cli, file_of, output, file, kind, tmp_path):
    cli("windows", file_of(OTHER), REQUEST, output)
    assert len(READERS[kind]((tmp_path / file).read_text(encoding="ascii"))) == 3


def test_a_plan_writes_a_folder_or_what_was_picked(tmp_path):
    plan = tp.find_events([DRIFTING, OTHER], "teide", start="2027-01-05", nights=25)
    plan.write(tmp_path / "out", "eso")
    assert names_in(tmp_path / "out") == ["Drifting_b.eso.txt", "Other_b.eso.txt"]

    plan[plan["target"] == "Other b"][:2].write(tmp_path / "picked.tw")
    assert len(read_gemini((tmp_path / "picked.tw").read_text(encoding="ascii"))) == 2


def test_windows_need_a_site_on_the_ground(cli, file_of):
    assert "also fall by day" in cli("windows", file_of(OTHER), "--start 2027-01-05 --format gemini").err
    assert "--format apt" in cli("windows", file_of(OTHER), "--site jwst --start 2027-01-05 --format eso").err


def lines_for(grammar, *events, mark=""):
    return grammar(Windows(event_with().series, events, are_booked=False), mark)


def observed(start, end):
    return event_with(observe_start_jd=minutes_on(start), observe_end_jd=minutes_on(end), mid_jd=minutes_on(1))


@pytest.mark.parametrize(("start", "end", "line"), [(-113.5, 113.1, "18 22:46:00 3:48"), (0, 0, "19 00:40:00 0:01")])
def test_gemini_gets_whole_minutes_and_at_least_one(start, end, line):
    *comments, described, window = lines_for(timing_windows.gemini, observed(start, end))
    assert window == f"2027-01-{line}"
    assert described.startswith("# transit at 2027-01-19 00:41 UTC;")
    assert max(map(len, comments)) <= 80


def test_gemini_is_told_what_having_no_window_means():
    assert lines_for(timing_windows.gemini)[-1].startswith("# There is no window.")
    assert "no window" not in " ".join(lines_for(timing_windows.gemini, event_with()))


def test_eso_gets_our_mark_in_the_first_interval_alone():
    first, second = lines_for(timing_windows.eso, event_with(), event_with(), mark="ours")
    assert first.endswith('observation; ours") or')
    assert second.endswith('observation")')


@pytest.mark.parametrize(
    ("seconds_lost", "is_search", "is_cut"), [(0.5, False, False), (1.5, False, True), (600, True, False)]
)
def test_a_window_is_cut_short_once_it_loses_a_second_more_than_its_baseline(seconds_lost, is_search, is_cut):
    event = event_with(
        observe_start_jd=event_with().window_start_jd + (1800 + seconds_lost) / 86400, is_search=is_search
    )
    assert ("cut short" in lines_for(timing_windows.eso, event)[0]) == is_cut


def test_a_transit_that_reaches_out_of_a_range_keeps_its_window_with_no_warning(recwarn):
    plan = tp.find_events(OTHER, "teide", start="2027-01-07", nights=1, events="primary,0-0.01")
    assert len(timing_windows.as_one_file(plan._listing, "eso")) == 2
    assert not recwarn
