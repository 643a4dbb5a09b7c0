"""One plan for two sites, of which only the second asks for a range of phase, velocities or a search."""

import pytest
from sample_night import SAMPLE, plan_of

from transitplan.writers import tables
from transitplan.writers.calendar import ical


def with_a_second_site(folder, constraints):
    file = folder / "second.yaml"
    place = "name: Second\nlatitude: 28.8\nlongitude: -17.9\ntimezone: UTC"
    file.write_text(f"{place}\nconstraints: {{{constraints}}}\n", encoding="utf-8")
    return plan_of(SAMPLE, ["teide", file])


@pytest.fixture(scope="module")
def plan(tmp_path_factory):
    return with_a_second_site(tmp_path_factory.mktemp("sites"), "events: 0.99-0.02, velocities: yes")


def test_the_report_has_the_columns_that_either_site_needs(plan):
    assert tables.columns_of(plan._listing).keys() >= {"mid", "depth", "phase", "barycentric", "telluric"}


def test_the_report_gives_chances_if_one_site_searches(tmp_path):
    assert "chance" in tables.columns_of(with_a_second_site(tmp_path, "require: chance")._listing)


@pytest.mark.parametrize("column", ["Phases", "Velocities"])
def test_a_notebook_has_the_columns_that_either_site_needs(plan, column):
    assert f">{column}</th>" in plan._repr_html_()


def test_the_terminal_explains_the_velocities_of_one_site(plan):
    assert "Bary: barycentric velocity." in " ".join(str(plan).split())


def test_a_schedule_says_that_one_sites_intervals_are_taken_whole(plan):
    assert "with each interval taken whole or not at all" in " ".join(str(plan.schedule()).split())


def test_a_calendar_is_named_for_its_transits_if_one_site_has_any(plan):
    assert ical.default_name(plan._listing.sessions, plan._listing.series).startswith("Transits at ")
