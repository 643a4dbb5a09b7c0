"""The routes, with no socket."""

import io
import os
import re
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest
import vobject
from helpers import EXAMPLE, ROOT

import transitplan as tp
from transitplan.web import feeds, turns
from transitplan.web.app import make_app
from transitplan.web.query import Defaults

WEEK = "site=teide&start=2035-01-05&nights=7"


@pytest.fixture
def few(write):
    """Write eight planets of the winter sky, whose transits often overlap."""
    rows = [f"P{n} b,{80 + 9 * n},{3 * n},{2461411.4 + n / 30},0.001,{1 + n / 9},1e-7,2,10,11" for n in range(8)]
    header = "name,ra,dec,epoch,epoch_error,period,period_error,duration_hours,depth_ppt,magnitude"
    return write("few.csv", "\n".join([header, *rows]))


@pytest.fixture
def get(few):
    return make_app(Defaults([str(few)])).test_client().get


@pytest.mark.parametrize("extension", ["json", "csv"])
@pytest.mark.parametrize(
    ("command", "more"), [("windows", ""), ("schedule --max-visits 1", "&scheduled=1&max_visits=1")]
)
def test_the_data_are_the_command_lines(get, few, cli, extension, command, more):
    served = get(f"/events.{extension}?{WEEK}&site=paranal&min_altitude=25&aperture=28cm&sigma={more}")
    asked = "--site teide --site paranal --start 2035-01-05 --nights 7 --min-altitude 25 --aperture 28cm --format"
    assert served.text == cli(command, few, asked, extension).out
    assert len(re.findall(r"P\d b", served.text)) > 5


def test_a_query_overrules_the_defaults():
    own = tp.get_site(ROOT / "examples/backyard.yaml")
    get = make_app(Defaults(sites=[own], options={"start": "2035-01-05", "end": "2035-01-06"})).test_client().get
    for query, site in [("", "Backyard"), ("site=backyard&nights=3", "Backyard"), ("site=-31,149", "-31,149")]:
        assert {event["site"] for event in get(f"/events.json?{query}").json["events"]} == {site}


@pytest.mark.parametrize(
    ("query", "words"),
    [
        (f"site={ROOT}/examples/backyard.yaml", "unknown site"),
        (f"site=teide&scheduled=1&available={ROOT}/examples/nights.yaml", "no option 'available'"),
        (f"catalogue={ROOT}/examples/targets.yaml", "not one of the choices"),
        ("site=teide&nihgts=3", "Did you mean 'nights'"),
        ("site=teide&min_altitude=high", "--min-altitude"),
        ("site=teide&target=Nowhere b", "no target is called"),
        ("site=teide&nights=9999", "limit of 366"),
        ("site=teide&end=2190-01-01", "limit of 366"),
        ("site=teide&scheduled=1&time_limit=1h", "limit of 60"),
        ("site=teide&catalogue=toi", "transitplan update toi"),
    ],
)
def test_bad_input(get, query, words):
    reply = get(f"/events.json?{query}")
    assert reply.status_code == 400, reply.text
    assert words in reply.text, reply.text
    assert reply.mimetype == "text/plain", reply.text
    assert get(f"/?{query}").status_code == 400


def test_too_many_events_are_not_listed(write):
    every_ten_minutes = EXAMPLE.replace("3.0 h", "1 min").replace("1.091419108", "10 min")  # 144 a day
    get = make_app(Defaults([str(write("t.yaml", every_ten_minutes))])).test_client().get
    reply = get("/events.json?start=2035-01-05&nights=350")
    assert reply.status_code == 400
    assert "50,000" in reply.text


def test_a_foreign_host_is_refused(get):
    hosts = ["localhost:8777", "127.0.0.1", "[::1]:8777", "example.org", "localhost.example.org", "a@localhost"]
    assert [get("/", headers={"Host": host}).status_code for host in hosts] == [200] * 3 + [400] * 3


def test_text_stays_text(write):
    odd = "<script>alert(1)</script>\"'"
    get = make_app(Defaults([str(write("t.yaml", EXAMPLE.replace("Example b", odd)))])).test_client().get
    page = get("/", query_string={"site": "teide", "start": "2027-01-05", "nights": 30, "name": odd})
    card = get("/" + re.search(r'href="(event\?[^"]*)', page.text)[1].replace("&amp;", "&"))
    for reply in (page, card, get("/", query_string={"site": odd, "require": odd, odd: odd})):
        assert "&lt;script&gt;alert" in reply.text
        assert "<script>" not in reply.text
        assert "style=" not in reply.text
        assert "unsafe" not in reply.headers["Content-Security-Policy"]


def test_an_empty_result_says_why(get):
    assert "ruled out" in get(f"/?{WEEK}&min_altitude=89").text


def test_a_changed_file_is_picked_up_and_a_broken_one_is_not(write):
    get = make_app(Defaults([str(write("t.yaml", EXAMPLE))])).test_client().get

    def names(start="2027-01-05"):
        return {event["target"] for event in get(f"/events.json?start={start}").json["events"]}

    assert names() == {"Example b"}
    write("t.yaml", EXAMPLE.replace("Example b", "Renamed b "))
    assert names() == {"Renamed b"}
    write("t.yaml", "targets: [")
    assert names() == names("2028-01-01") == {"Renamed b"}
    assert "last good" in get("/?site=teide").text
    assert "last good" in get("/events.csv").headers["X-Transitplan-Notice"]


def test_a_new_download_is_picked_up(get, home):
    count = len(get(f"/events.json?{WEEK}&catalogue=all").json["events"])
    home.mkdir()
    header = "TOI,TFOPWG Disposition,RA,Dec,Epoch (BJD),Period (days),Duration (hours)\n"
    (home / "toi.csv").write_text(header + "1.01,PC,100,28,2464333.5,1,1\n", encoding="utf-8")
    assert len(get(f"/events.json?{WEEK}&catalogue=all").json["events"]) == count + 7


def test_a_feed_is_remembered_across_restarts(write):
    def fetch(**headers):
        client = make_app(Defaults([str(file)])).test_client()
        return client.get("/feed.ics?site=teide&start=2035-01-05&nights=30", headers=headers)

    file = write("t.yaml", EXAMPLE)
    first = fetch()
    assert fetch().data == first.data
    assert fetch(**{"If-None-Match": first.headers["ETag"]}).status_code == 304
    write("t.yaml", EXAMPLE.replace("512173", "514173"))
    old, new = (vobject.readOne(reply.text).vevent for reply in (first, fetch()))
    assert new.uid.value == old.uid.value
    assert new.sequence.value == "1"


def test_feeds_are_bounded_and_those_in_use_stay(get, home, monkeypatch):
    monkeypatch.setattr(feeds, "MOST_FEEDS", 3)
    address = f"/feed.ics?{WEEK}&target=P1b&name="
    subscribed = get(address).data, get(address).data
    assert [get(f"{address}{i}").status_code for i in range(5)] == [200] * 5
    before = set((home / "feeds").iterdir())
    for file in before:
        os.utime(file, (0, time.time() - 10 * 86400))
    get(f"{address}later")
    after = set((home / "feeds").iterdir())
    assert len(before) == 3
    assert len(after) == 2
    assert [file.read_bytes() for file in before & after] == [subscribed[0]]


def test_plans_come_as_a_zip(get):
    assert "--exposure" in get(f"/plans.zip?{WEEK}&format=acp").text
    packed = zipfile.ZipFile(io.BytesIO(get(f"/plans.zip?{WEEK}&format=ekos&exposure=30").data))
    sequences = re.findall(r"<Sequence>/tmp/transitplan-ekos/(.*?)<", packed.read("transits.esl").decode())
    assert sorted(packed.namelist()) == sorted({*sequences, "README", "transits.esl"})


def test_sixteen_users_at_once(few):
    app = make_app(Defaults([str(few)]))
    addresses = [
        f"/events.json?site=teide&site=caha&start=2035-01-0{day}&nights=4&scheduled=1&max_visits=1"
        for day in range(1, 5)
    ]
    with ThreadPoolExecutor(16) as pool:
        together = list(pool.map(lambda address: app.test_client().get(address).json, addresses * 4))
    assert together == [app.test_client().get(address).json for address in addresses] * 4
    assert all(reply["events"] for reply in together)


@pytest.mark.parametrize("folder", ["/home/astro/my transits", r"D:\Transits"])
def test_the_page_asks_where_ekos_will_use_its_plan(get, folder):
    assert re.search('name="used_in"[^>]* required', get(f"/?{WEEK}&exposure=30").text)
    packed = zipfile.ZipFile(io.BytesIO(get(f"/plans.zip?{WEEK}&format=ekos&exposure=30&used_in={folder}").data))
    texts = {name: packed.read(name).decode() for name in packed.namelist()}
    assert all(folder in text and "/tmp" not in text for text in texts.values())
    assert "Nothing parks" in texts["README"]
    assert "full path" in get(f"/plans.zip?{WEEK}&format=ekos&exposure=30&used_in=~/transits").text


def test_a_shared_link_gives_the_same_events(get):
    assert get(f"/events.csv?{WEEK}&fbclid=x&utm_source=club").text == get(f"/events.csv?{WEEK}").text


def test_only_a_named_proxy_is_answered():
    get = make_app(Defaults(allowed_hosts=["Club.example"])).test_client().get
    hosts = "club.example", "club.example:8443", "other.example", "club.example.other.example"
    assert [get("/", headers={"Host": host}).status_code for host in hosts] == [200, 200, 400, 400]


def test_a_full_queue_refuses_heavy_requests_alone(monkeypatch):
    monkeypatch.setattr(turns, "MOST_WAITING", 0)
    get = make_app(Defaults()).test_client().get
    assert [get(f"/?site=teide&start=2035-01-05&nights={nights}").status_code for nights in (1, 90)] == [200, 503]


def test_the_filter_searches_every_page(get, monkeypatch):
    monkeypatch.setattr("transitplan.web.page.EVENTS_PER_PAGE", 1)
    asked = "site=teide&start=2027-01-08&nights=7"
    first_page = get(f"/?{asked}").text
    listed = [event["target"] for event in get(f"/events.json?{asked}").json["events"]]
    later = next(name for name in listed if f">{name}<" not in first_page)
    assert f">{later}<" in get(f"/?{asked}&find={later}").text


def test_the_telescopes_filter_reaches_its_plans(get):
    text = get(f"/?{WEEK}&aperture=28cm&filter=V").text
    assert re.search(r'plans.zip\?[^"]*filter=V', text)


def test_a_plan_names_the_ticked_events_that_it_lacks(get):
    asked = "site=teide&start=2027-01-09&nights=1&aperture=28cm"
    keys = re.findall(r'type="checkbox" value="(\w{8})"', get(f"/?{asked}").text)
    booked = get(f"/events.json?{asked}&scheduled=1").json["events"]
    packed = zipfile.ZipFile(io.BytesIO(get(f"/plans.zip?{asked}&format=acp&pick={','.join(keys)}").data))
    assert packed.read("README").decode().count("is left out") == len(keys) - len(booked) > 0
