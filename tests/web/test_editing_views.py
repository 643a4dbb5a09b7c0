"""The views of the targets and of the setup, and the files behind them."""

import html
import re
from datetime import timedelta

import pytest
import yaml
from editing import OWN_PAGE, client, errors, post, send, values, words
from helpers import EXAMPLE
from sample_night import END, MID, SAMPLE, START

import transitplan as tp
from transitplan.web import views
from transitplan.web.advice import for_the_page

TYPED = {"ra": "97.6", "dec": "29.7", "epoch": "2459000.5", "period": "2", "duration": "2 h"}
TYPED |= {"epoch_error": "0.001", "period_error": "1e-5"}
EXAMPLE_B = "/targets/Example b"
# The example's transit of cycle 3000, a minute late.
LATE = f"{2457010.512173 + 3000 * 1.091419108 + 1 / 1440:.6f}"


def names(reply):
    return [html.unescape(name) for name in re.findall(r'<th scope="row"><a href="targets/[^>]*>(.*?)</a>', reply.text)]


def planned(browser, query=""):
    return {event["target"] for event in browser.get(f"/events.json?start=2027-01-05&{query}").json["events"]}


def test_a_first_visit_saves_the_site_once(home):
    browser = client()
    wrong = browser.post("/setup", data={"action": "first", "site": "tiede", "aperture": "28"}, headers=OWN_PAGE)
    assert wrong.location == "./?site=tiede&aperture=28+cm"
    assert not (home / "site.yaml").exists()

    assert post(browser, "/setup", "first", site="teide", aperture="28").request.url == "http://localhost/"
    send(browser, "/setup", "first", site="paranal", aperture="1m")
    site = tp.get_site(home / "site.yaml")
    assert site.name == "Observatorio del Teide"
    assert site.options["aperture"] == pytest.approx(0.28)


def test_own_targets_are_planned_with_the_bundled_and_stay_for_a_plain_server(home):
    browser = client()
    send(browser, "/setup", "first", site="teide")
    send(browser, "/targets", "add", name="Mine b", **TYPED)
    assert {"Mine b", "WASP-12 b"} <= planned(browser)
    assert planned(client(secret=None)) == planned(browser)
    assert str(home / "site.yaml") in words(browser.get("/setup"))
    assert str(home / "mine.yaml") in words(browser.get("/targets?add="))

    send(browser, "/targets/Mine b", "forget")
    assert "Mine b" not in planned(browser)
    assert "Mine b" not in planned(client())


def test_given_files_are_the_ones_that_change(write, home):
    first = write("first.yaml", "# none yet\n")
    second = write("second.yaml", EXAMPLE)
    table = write("list.csv", "name,ra,dec,epoch,period\nRow b,1,2,2459000.5,2\n")
    browser = client(table, first, second)
    assert names(browser.get("/targets")) == ["Example b", "Row b"]

    send(browser, EXAMPLE_B, "record", time=LATE, error="1min")
    send(browser, "/targets/XO-5 b", "record", time="2461349.4017", error="1min")
    assert [target.name for target in tp.read_targets(first)] == ["XO-5 b"]
    assert len(tp.read_targets(second)[0].timings) == 1
    assert "keeps no timings" in words(post(browser, "/targets/Row b", "record", time=LATE, error="1min"))
    assert not (home / "mine.yaml").exists()


def test_the_list_gives_the_next_event_and_sigma(tmp_path, set_clock):
    set_clock("2027-01-16T12:00Z")
    tp.write_targets([SAMPLE], tmp_path / "t.yaml")
    browser = client(tmp_path / "t.yaml")
    hours = [f"{time + timedelta(seconds=30):%H:%M}" for time in (START, END)]
    assert f"Mon 18 Jan {hours[0]}–{hours[1]}" in words(browser.get("/targets?site=teide"))

    page = browser.get(f"/targets/{SAMPLE.name}?site=teide")
    assert f"Mon 18 Jan {hours[0]}–{hours[1]} {MID:%H:%M}" in words(page)
    assert "start=2027-01-18" in page.text


def test_searching_and_paging():
    browser = client()
    assert names(browser.get("/targets?find=tic 86396382")) == ["WASP-12 b"]
    assert names(browser.get("/targets?find=wasp12"))[:2] == ["WASP-12 b", "WASP-120 b"]
    assert "WASP-12 b" in words(browser.get("/targets?find=WSAP-12 b"))

    first, second = (names(browser.get(f"/targets?page={number}")) for number in (1, 2))
    assert len(set(first + second)) == 60
    assert first.index("CoRoT-2 b") < first.index("CoRoT-10 b")
    assert browser.get("/targets/Nothing").status_code == 404


@pytest.mark.parametrize("name", ['<i>"A"</i> & {{b}}', "A/B //c/", "..", "50%2F #1?", "a\\b", "@x", "β Pic"])
def test_any_name_stays_text_and_has_an_address(write, name):
    path = write("t.yaml", "")
    browser = client(path)
    page = post(browser, "/targets", "add", name=name, **TYPED)
    assert html.unescape(re.search(r"<h1>(.*?) <span", page.text)[1]) == name
    assert "<i>" not in page.text

    link = re.search(r'<th scope="row"><a href="(.*?)"', browser.get("/targets").text)[1]
    kept = send(browser, f"/{link}", "record", time="2460000.5", error="1min")
    assert kept.location.startswith(f"../{html.unescape(link)}?done=")
    assert len(tp.read_targets(path)[0].timings) == 1


def test_a_slash_that_was_not_escaped_leads_to_the_target():
    browser = client()
    send(browser, "/targets", "add", name="A/B", **TYPED)
    assert browser.get("/targets/A%2FB").location == "/targets/A%252FB"


def test_bad_input_is_beside_its_field_with_what_was_typed(write):
    browser = client(write("t.yaml", EXAMPLE))
    typed = TYPED | {"name": "New b", "dec": '<"north">'}
    reply = post(browser, "/targets", "add", **typed)
    assert reply.status_code == 400
    assert list(errors(reply)) == ["dec"]
    assert typed.items() <= values(reply).items()
    assert list(errors(post(browser, "/targets", "add", name="example-b", **TYPED))) == ["name"]

    reply = post(browser, EXAMPLE_B, "record", time=LATE, error="", source="Ana")
    assert errors(reply) == {"error": "The timing has no error. Give its 1σ error, such as 1 min or 0.0007 d."}
    assert (values(reply)["time"], values(reply)["source"]) == (LATE, "Ana")


def test_a_timing_is_recorded_corrected_removed_and_put_back(write):
    path = write("t.yaml", EXAMPLE)
    browser = client(path)
    page = post(browser, EXAMPLE_B, "record", time=LATE, error="0.0007 d", source="Ana")
    assert f"Your timing is kept in t.yaml, as {float(LATE):.5f} BJD_TDB." in words(page)
    assert "O−C from the forecast +1.0 min" in words(page)
    assert "late" in words(page)

    form = values(browser.get(f"{EXAMPLE_B}?correct={values(page)['key']}"))
    assert (form["time"], form["error"], form["source"]) == (LATE, "0.0007 d", "Ana")
    page = post(browser, EXAMPLE_B, "record", **form | {"error": "2 min", "ignore": "1"})
    [timing] = tp.read_targets(path)[0].timings
    assert timing.error == pytest.approx(2 / 1440)
    assert timing.is_ignored

    stale = post(browser, EXAMPLE_B, "record", **form | {"error": "3 min"})
    assert "changed or removed in the meantime" in words(stale)
    assert values(stale)["error"] == "3 min"

    removed = post(browser, EXAMPLE_B, "remove", key=values(page)["key"])
    assert tp.read_targets(path)[0].timings == ()
    assert "The target stays yours" in words(removed)
    send(browser, EXAMPLE_B, "undo", done=values(removed)["done"])
    assert tp.read_targets(path)[0].timings == (timing,)
    assert "undone already" in words(post(browser, EXAMPLE_B, "undo", done=values(removed)["done"]))


def test_a_long_list_of_timings_is_folded(write):
    rows = "".join(
        f"      - {{time: {2457010.512173 + cycle * 1.091419108:.5f}, error: 1 min}}\n" for cycle in range(3000, 3014)
    )
    page = client(write("t.yaml", f"{EXAMPLE}    timings:\n{rows}")).get(EXAMPLE_B)
    assert "2 earlier timings" in words(page)
    assert page.text.count('value="remove"') == 14


def test_a_timing_for_a_target_that_has_gone_is_shown(write):
    reply = post(client(write("t.yaml", EXAMPLE)), "/targets/Gone b", "record", time=LATE, error="1min")
    assert f"not kept: {LATE}, 1min" in words(reply)


def test_a_file_of_timings_is_shown_before_it_is_kept(write):
    path = write("t.yaml", EXAMPLE)
    browser = client(path)
    refused = post(browser, EXAMPLE_B, "read", ("t.csv", f"time\n{LATE}\n"))
    assert "with “Error”" in errors(refused)["file"]

    again = {"upload": values(refused)["upload"], "timing_error": "2 min"}
    assert "± 2.0 min +1.0 min" in words(post(browser, EXAMPLE_B, "read", **again))
    assert path.read_text(encoding="utf-8") == EXAMPLE
    send(browser, EXAMPLE_B, "keep", **again)
    assert [one.time for one in tp.read_targets(path)[0].timings] == [float(LATE)]


def test_a_spreadsheet_is_shown_before_it_is_kept(home):
    browser = client()
    sheet = "../../list.csv", "name,ra,dec,epoch,period,duration\nP b,100,2,2459000.5,2,0.9\nQ b,3,4,2459000.5,3,1.1\n"
    shown = post(browser, "/targets", "read", sheet, unit="duration=h")
    assert "list.csv, as we read it Target" in words(shown)
    assert "P b 06:40:00.00 +02:00:00.0 2459000.50000 2 d 54 min" in words(shown)
    assert 'class="notice warn"' in shown.text  # they have no errors
    assert not home.exists()

    kept = post(browser, "/targets", "keep", upload=values(shown)["upload"], unit="duration=h")
    assert names(kept)[:2] == ["P b", "Q b"]
    assert tp.read_targets(home / "mine.yaml")[0].duration_days == pytest.approx(0.9 / 24)


def test_an_upload_has_a_limit(monkeypatch):
    browser = client()
    assert "At most 5 MB" in words(browser.get("/setup"))
    monkeypatch.setattr(views, "MOST_UPLOAD_BYTES", 4)
    assert errors(post(browser, "/setup", "read", ("h.hrz", "0 10"))) == {}
    assert "larger than the limit" in errors(post(browser, "/setup", "read", ("h.hrz", "0 10\n")))["file"]
    assert errors(post(browser, "/setup", "read")) == {"file": "Choose a file."}


def test_setup_saves_only_what_was_changed(write):
    text = "latitude: 40\nlongitude: -3\ntelescope: {aperture: 20cm, pixel_size: 3.76um, pixels: 3000x2000}\n"
    path = write("site.yaml", text)
    browser = client(sites=[path])
    form = values(browser.get("/setup"))
    assert (form["aperture"], form["pixel_size"], form["min_altitude"]) == ("20", "3.76", "30")
    assert "Nothing was changed" in words(post(browser, "/setup", **form | {"action": "save"}))

    saved = post(browser, "/setup", **form | {"action": "save", "focal_length": "1000"})
    assert path.read_text(encoding="utf-8") == text.replace("}", ", focal_length: 1000 mm}")
    assert "39′ × 26′ 0.78″ a pixel" in words(saved)  # 206265 × 3.76 µm / 1 m = 0.776″
    assert "14 mag 180 s" in words(saved)

    stale = post(browser, "/setup", **form | {"action": "save", "focal_length": "800"})
    assert "changed to '1000 mm' elsewhere" in errors(stale)["focal_length"]
    send(browser, "/setup", **values(stale) | {"action": "save"})
    assert tp.get_site(path).options["focal_length"] == 0.8


def test_a_horizons_file_is_shown_before_it_is_kept_and_then_limits_the_plan(home):
    browser = client()
    send(browser, "/setup", "first", site="teide")
    form = values(browser.get("/setup")) | {"action": "save", "name": "Pit"}
    shown = post(browser, "/setup", file=("wall.txt", "AZ-ALT\n0 89\n90 88\n"), **form)
    assert "counted from the south" in words(shown)
    assert (values(shown)["horizon"], values(shown)["name"]) == ("180 89\n270 88", "Pit")
    assert planned(browser)

    send(browser, "/setup", **values(shown) | {"action": "save"})
    assert yaml.safe_load((home / "site.yaml").read_text(encoding="utf-8"))["horizon"] == [[180, 89], [270, 88]]
    assert not planned(browser)


def test_a_broken_site_file_leaves_the_last_good_site(write):
    path = write("site.yaml", "latitude: 28\nlongitude: -16\n")
    browser = client(sites=[path], given_sites=[tp.get_site(path)])
    write("site.yaml", "latitude: 28\nlongitude: [\n")
    assert "last good site" in words(browser.get("/"))
    assert "site.yaml, line" in words(post(browser, "/setup", "save", name="A"))
    assert path.read_text(encoding="utf-8") == "latitude: 28\nlongitude: [\n"


def test_a_named_site_holds_until_one_is_saved():
    send(client(), "/setup", "first", site="teide")
    browser = client(sites=["paranal"], given_sites=[tp.get_site("paranal")])
    assert "Paranal" in words(browser.get("/targets"))
    send(browser, "/setup", **values(browser.get("/setup")) | {"action": "save", "name": "Roof"})
    assert "from Roof" in words(browser.get("/targets"))


@pytest.mark.parametrize(
    ("message", "reworded"),
    [
        ("it is 40 days old; run `transitplan update toi`", "it is 40 days old; refresh the catalogues under Setup"),
        ("Give --unit duration=h or --unit duration=d.", "Give duration=h under “Units” or duration=d under “Units”."),
        ("as in --column time=2 --column error=3.", "as in time=2, error=3 under “Columns”."),
        (
            "It failed. Try again later, or give a mirror with --url. It is kept.",
            "It failed. Try again later. It is kept.",
        ),
        ('Yours is used. To adopt it, run `transitplan import "TOI-1.01"`, and copy it.', "Yours is used."),
        ("They come later; --model quadratic follows them.", "They come later."),
        ("it lacks an error [no_errors]", "it lacks an error"),
        ("TOI-1.01 is fine.", "TOI-1.01 is fine."),
    ],
)
def test_advice_names_no_command(message, reworded):
    assert for_the_page(message) == reworded
