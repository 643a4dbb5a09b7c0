"""The report, as a file and in headless Chromium, and the night plot."""

import re
from dataclasses import replace

import pytest
import vobject
from accessibility import axe_findings
from helpers import target_at
from made_up_results import event_with
from matplotlib.figure import Figure

import transitplan as tp
from transitplan.writers.report import environment

SCRIPT = "<script>window.hacked = 1</script>\"'><img src=x onerror=hacked=1>"


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    targets = [
        target_at(
            "2027-07-06T01:00", ra=280, name=SCRIPT, aliases=(SCRIPT,), remarks=(SCRIPT,), magnitude=12, band=SCRIPT
        ),
        target_at("2027-07-06T03:00", ra=300, name="Second b", magnitude=9),
        target_at("2027-07-07T02:00", ra=290, name="Third b"),
    ]
    file = tmp_path_factory.mktemp("report") / "plan.html"
    tp.find_events(targets, replace(tp.get_site("teide"), name=SCRIPT), start="2027-07-05").write(file)
    return file


@pytest.fixture
def page(browser, report):
    page, trouble = browser.new_page(viewport={"width": 375, "height": 700}, offline=True), []
    page.on("pageerror", lambda error: trouble.append(error))
    page.on("request", lambda request: request.url.startswith("http") and trouble.append(request.url))
    page.goto(report.as_uri())
    yield page
    page.close()
    assert trouble == []


def names(page, rows="tr.event"):
    return page.locator(f"{rows}:visible th a").all_inner_texts()


def test_the_page_is_self_contained_and_escaped(report):
    text = report.read_text(encoding="utf-8")
    assert text.count("<script>") == 1
    assert not re.search(r"<(img|link)[^>]*http|@import|url\((?!#)", text)
    for part in (
        "simbad",
        "AladinLite",
        'class="meridian" d',
        'polyline class="floor"',
        'rect class="baseline"',
        'class="astronomical"',
    ):
        assert part in text


def test_a_week_of_500_events_is_small(tmp_path):
    targets = tp.read_targets()[::2]
    plan = tp.find_events(targets, "teide", start="2027-01-05", require="none")
    plan.write(tmp_path / "plan.html")
    assert len(plan) > 500
    assert (tmp_path / "plan.html").stat().st_size < 5e6


def test_names_stay_text_on_a_phone(page):
    assert page.locator("tr.event th a").all_text_contents() == [SCRIPT, "Second b", "Third b"]
    assert page.evaluate("window.hacked") is None
    assert page.evaluate("document.documentElement.scrollWidth") <= 375


def test_sorting_and_filtering(page):
    page.get_by_text("All nights in one table").click()
    magnitude = page.locator("#events").get_by_role("button", name="Mag")
    magnitude.click()
    assert names(page, "#events tr") == ["Second b", SCRIPT, "Third b"]
    magnitude.click()
    assert names(page, "#events tr") == [SCRIPT, "Second b", "Third b"]
    page.fill("#filter", "THIRD-b")
    assert names(page) == ["Third b"]
    page.locator("#events").get_by_role("link", name="Third b").click()
    assert page.locator("article:visible").get_attribute("aria-label") == "Third b, transit"
    assert page.locator(".night:visible").count() == 1


def test_the_switches(page):
    observe = page.locator("tr.event .observe").first
    assert observe.inner_text() == "00:30–03:30"
    page.click("[data-clock=utc]")
    assert observe.inner_text() == "23:30–02:30"
    page.click("[data-colours=red]")
    colours = page.evaluate(
        "[...document.querySelectorAll('html, body *')].flatMap(e => "
        "['color', 'backgroundColor', 'fill', 'stroke', 'stopColor']"
        ".map(p => getComputedStyle(e)[p]))"
    )
    assert {tuple(re.findall(r"\d+", colour)[1:3]) for colour in colours if colour.startswith("rgb")} == {("0", "0")}
    page.emulate_media(media="print")
    assert page.evaluate("getComputedStyle(document.documentElement).backgroundColor") == "rgb(255, 255, 255)"
    assert not page.locator("[data-colours=red]").is_visible()
    assert page.locator("article:visible").count() == 3


def test_axe_finds_nothing(page):
    page.locator("tr.event a").first.click()
    assert axe_findings(page) == []


def test_an_event_downloads(page):
    page.locator("tr.event a").nth(1).click()
    with page.expect_download() as download:
        page.locator("a[download]").nth(1).click()
    assert download.value.suggested_filename == "Second-b-20270706.ics"
    assert vobject.readOne(download.value.path().read_text(encoding="utf-8")).vevent.summary.value == "Second b transit"


def test_a_downloads_name_is_short_and_plain():
    download = environment().globals["download"](event_with(target=target_at("2027-01-19", name="../A b" + "c" * 70)))
    assert download["name"] == "A-b" + "c" * 57 + "-20270119.ics"


def test_a_templates_own_lines_take_no_room_in_the_page():
    assert environment().from_string("<p>\n  {% if true %}\nText\n  {% endif %}\n</p>").render() == "<p>\nText\n</p>"


def test_the_night_plot_draws_on_given_axes():
    plan, ax = tp.find_events(target_at("2027-01-06T00:30"), "teide", start="2027-01-01"), Figure().subplots()
    assert tp.plot_night(plan, ax=ax) is ax
    [transit] = [line for line in ax.lines if line.get_linewidth() == 5 and len(line.get_xdata())]
    assert transit.get_ydata().max() == pytest.approx(90 - (29.7 - 28.3), abs=0.1)
    assert "5 Jan 2027" in ax.get_title("left")
    assert not tp.plot_night(plan, "2027-01-02", ax=Figure().subplots()).texts
