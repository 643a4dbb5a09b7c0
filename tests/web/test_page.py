"""What the page shows, and where its links lead."""

import html
import io
import re
import zipfile
from dataclasses import replace
from datetime import timedelta
from urllib.parse import parse_qs, urlsplit

import pytest
from astropy.time import Time
from helpers import target_at
from markup import facts, words_in
from sample_night import END, MID, RA, SAMPLE, START, plan_of

import transitplan as tp
from transitplan.web import links
from transitplan.web import page as pages
from transitplan.web.app import make_app
from transitplan.web.query import Defaults, Query

NIGHT = "site=teide&start=2027-01-18&timezone=UTC"
DAILY = replace(SAMPLE, ephemeris=replace(SAMPLE.ephemeris, period=1.0))
RIVAL = target_at(MID + timedelta(minutes=20), RA, 10, name="Rival b", priority=4, aliases=("Other name",))


@pytest.fixture
def serve(tmp_path):
    def call(*targets, **defaults):
        tp.write_targets(targets or [SAMPLE], tmp_path / "t.yaml")
        return make_app(Defaults([str(tmp_path / "t.yaml")], **defaults)).test_client().get

    return call


def names(reply):
    return re.findall(r'aria-label="Export (.*?)"', reply.text)


def link(reply, route):
    return html.unescape(re.search(rf'href="({re.escape(route)}\?[^"]*)', reply.text)[1])


def query_of(address):
    return {key: value for key, [value] in parse_qs(urlsplit(address).query).items()}


@pytest.mark.parametrize(("more", "n_events"), [("", 1), ("&nights=3", 3), ("&end=2027-01-20T12:00", 2)])
def test_the_page_shows_one_night_unless_asked_for_more(serve, more, n_events):
    assert names(serve(DAILY)(f"/?{NIGHT}{more}")) == ["Sample b"] * n_events


def test_the_page_opens_on_tonight(serve, set_clock):
    set_clock("2027-01-18T15:00Z")
    reply = serve()("/?site=teide")
    assert names(reply) == ["Sample b"]
    assert query_of(link(reply, "events.csv")) == {"site": "teide", "start": "tonight", "nights": "1"}


def test_a_name_leads_to_its_own_card(serve):
    get = serve(SAMPLE, RIVAL)
    address = link(get(f"/?{NIGHT}"), "event")
    asked = query_of(address)
    assert float(asked["mid"]) == pytest.approx(Time(MID).jd, abs=2e-5, rel=0)
    assert float(asked["from"]) == pytest.approx(Time(START).jd, abs=2e-5, rel=0)
    assert float(asked["to"]) == pytest.approx(Time(END).jd, abs=2e-5, rel=0)
    card = get(f"/{address}")
    assert "<h1>Sample b<" in card.text
    assert facts(card.text)["Observe"] == "22:46–02:34"
    assert link(card, "targets/Sample%20b") == "targets/Sample%20b?site=teide&timezone=UTC"
    assert query_of(link(card, "field.png"))["of"] == "Sample b"


@pytest.mark.parametrize(("days_off", "status"), [(-0.009, 200), (0.009, 200), (-0.011, 404), (0.011, 404)])
def test_a_card_whose_event_has_moved_away_is_gone(serve, days_off, status):
    address = f"/event?{NIGHT}&nights=1&of=Sample b&at=Observatorio del Teide&mid={Time(MID).jd + days_off}"
    assert serve()(address).status_code == status


@pytest.mark.parametrize(("more", "words"), [("&scheduled=1", "Booked 23:00–02:00"), ("", "Observe 22:46–02:34")])
def test_a_schedules_card_shows_the_stretch_that_is_booked(serve, more, words):
    mid, start, end = Time([MID, MID - timedelta(minutes=100), MID + timedelta(minutes=80)]).jd
    card = serve()(
        f"/event?{NIGHT}&nights=1&of=Sample b&at=Observatorio del Teide&mid={mid}&from={start}&to={end}{more}"
    )
    assert " ".join(next(iter(facts(card.text).items()))) == words


def test_only_ticked_events_are_exported(serve):
    get = serve(SAMPLE, RIVAL)
    keys = re.findall(r'type="checkbox" value="(\w{8})"', get(f"/?{NIGHT}").text)
    events = get(f"/events.json?{NIGHT}&nights=1&pick={keys[1]}").json["events"]
    assert [event["target"] for event in events] == ["Rival b"]


@pytest.mark.parametrize(("words", "found"), [("rival", ["Rival b"]), ("OTHER", ["Rival b"]), ("nothing", [])])
def test_the_filter_takes_names_and_aliases(serve, words, found):
    assert names(serve(SAMPLE, RIVAL)(f"/?{NIGHT}&find={words}")) == found


@pytest.mark.parametrize(("asked", "days"), [("", [18, 19]), (0, [18, 19]), (2, [20, 21]), (3, [22]), (9, [22])])
def test_whole_nights_are_shared_among_pages(serve, monkeypatch, asked, days):
    monkeypatch.setattr(pages, "EVENTS_PER_PAGE", 2)
    reply = serve(DAILY)(f"/?{NIGHT}&nights=5&page={asked}")
    assert list(map(int, re.findall(r">Night of \w+ (\d+)", reply.text))) == days


def test_one_night_at_two_sites_stays_on_one_page(serve, monkeypatch):
    monkeypatch.setattr(pages, "EVENTS_PER_PAGE", 1)
    assert names(serve()(f"/?{NIGHT}&site=orm")) == ["Sample b"] * 2


@pytest.mark.parametrize(("n_targets", "nights"), [(16, "30"), (17, "7")])
def test_a_subscription_looks_as_far_ahead_as_500_events_allow(serve, n_targets, nights):
    get = serve(*(replace(SAMPLE, name=f"Star {n} b", dec_deg=n) for n in range(n_targets)))
    assert query_of(link(get(f"/?{NIGHT}"), "feed.ics")) == {"site": "teide", "timezone": "UTC", "nights": nights}


@pytest.mark.parametrize(("more", "kept"), [("&scheduled=1", {"end", "scheduled"}), ("", {"nights"})])
def test_only_a_campaigns_subscription_keeps_its_end(serve, more, kept):
    address = link(serve()(f"/?{NIGHT}&end=2027-01-20{more}"), "feed.ics")
    assert query_of(address).keys() == {"site", "timezone", *kept}


@pytest.mark.parametrize(("other", "is_named"), [("orm", False), ("28,175", True)])
def test_a_row_names_its_night_only_if_that_is_not_the_headings(serve, other, is_named):
    reply = serve()(f"/?{NIGHT}&nights=2&site={other}&require=none")
    assert (" · night of" in reply.text) == is_named


def test_several_sites_share_one_clock(serve):
    page = serve()("/?site=teide&site=caha&start=2027-01-18&min_altitude=20").text
    assert "All times are in UTC." in page
    assert [words_in(cell, ".*") for cell in re.findall(r'<td class="mid".*?</td>', page)] == ["00:40", "00:40"]


def test_an_opened_event_has_its_own_sites_clock_too(serve):
    get = serve()
    card = facts(get("/" + link(get("/?site=caha&site=teide&start=2027-01-18&min_altitude=20"), "event")).text)
    assert card["Observe"] == "22:46–02:34"
    assert card["On the site's clock"] == "23:46–03:34 CET"


def test_the_best_is_marked_and_explained(serve):
    page = serve(SAMPLE, RIVAL)(f"/?{NIGHT}").text
    best = words_in(page, '<div class="best".*?</p>')
    assert best == (
        "Best of the night Sample b 22:46–02:34 A dip of 12.3 ppt at magnitude 11.4 is in a small telescope's reach. "
        "No other event here has so strong a signal."
    )
    assert re.findall(r'is-best.*?Export (.*?)"', page, re.DOTALL) == ["Sample b"]


@pytest.mark.parametrize(
    ("more", "named"),
    [
        ("", "Event ±3σ Baseline"),
        ("&sigma=0&baseline=0", "Event"),
        ("&hours=23:00-06:00", "Event ±3σ Baseline Not observable"),
        ("&events=0.99-0.01", "In range"),
    ],
)
def test_the_legend_names_only_what_is_drawn(serve, more, named):
    assert words_in(serve()(f"/?{NIGHT}{more}").text, '<ul class="key".*?(?=<li class="is-now)') == named


def test_a_range_has_phases_and_velocities_and_no_light_curve(serve):
    get = serve(replace(SAMPLE, systemic_velocity_kms=-12.3))
    asked = f"{NIGHT}&nights=1&events=0.995-0.005&velocities=1"
    [event] = get(f"/events.json?{asked}").json["events"]
    reply = get(f"/?{asked}")
    assert words_in(reply.text, '<td class="phase".*?</td>') == "0.995–0.005 2.3 h"  # a hundredth of 9.7 d
    assert words_in(reply.text, '<td class="telluric".*?</td>') == f"{event['telluric_offset_kms']:+.1f} km/s"

    card = get("/" + link(reply, "event")).text
    assert facts(card)["Barycentric velocity"] == f"{event['barycentric_velocity_kms']:+.1f} km/s"
    assert "light curve" not in card


def test_each_night_of_a_long_range_is_ticked_by_itself(serve):
    page = serve()(f"/?{NIGHT}&nights=3&events=0.01-0.4").text
    assert len(set(re.findall(r'type="checkbox" value="(\w{8})"', page))) == 3
    assert page.count('">Night of') == 3


@pytest.mark.parametrize(("more", "earlier", "later"), [("", 17, 19), ("&nights=3", 15, 21)])
def test_the_arrows_step_by_as_many_nights_as_are_shown(serve, more, earlier, later):
    steps = re.findall(
        r'class="button (?:earlier|later)" href="[^"]*start=2027-01-(\d+)', serve()(f"/?{NIGHT}{more}").text
    )
    assert list(map(int, steps)) == [earlier, later]


def test_an_empty_night_leads_to_the_targets_next(serve):
    page = serve()("/?site=teide&start=2027-01-16&target=Sample b").text
    assert re.search(r'next observable on <a href="[^"]*start=2027-01-18', page)
    assert re.search(r'nights=7">Look at 7 nights', page)


@pytest.mark.parametrize(
    ("query", "title"),
    [
        ("site=28.3,-16.51", "Tonight at 28.30° N, 16.51° W"),
        ("site=-31,149&nights=2", "31.00° S, 149.00° E"),
        ("site=teide&site=lick&site=sso", "Tonight at 3 sites"),
    ],
)
def test_the_title(serve, query, title):
    assert f"<h1>{title}</h1>" in serve()(f"/?{query}").text


@pytest.mark.parametrize(
    ("query", "title"),
    [
        ("site=0.5,0.5&start=2027-01-18", "0.50° N, 0.50° E"),
        ("site=teide&site=orm&site=caha&start=2027-01-18", "3 sites"),
        ("nights=2", "Roof, 2nd floor"),
        ("end=2027-01-20", "Roof, 2nd floor"),
    ],
)
def test_the_title_names_the_place_and_says_tonight_only_of_tonight_alone(serve, set_clock, query, title):
    set_clock("2027-01-18T15:00Z")
    get = serve(sites=[replace(tp.get_site("teide"), name="Roof, 2nd floor")])
    assert words_in(get(f"/?{query}").text, "<h1.*?</h1>") == title


@pytest.mark.parametrize(("page", "day"), [("", 18), ("&page=0", 18), ("&page=9", 19)])
def test_a_page_is_picked_by_its_number_and_knows_the_keys_of_the_other(serve, monkeypatch, page, day):
    monkeypatch.setattr(pages, "EVENTS_PER_PAGE", 1)
    reply = serve(DAILY)(f"/?{NIGHT}&nights=2{page}")
    assert int(float(query_of(link(reply, "event"))["mid"])) == 2461406 + day
    assert all(pages.key_of(event) in reply.text for event in plan_of(DAILY, nights=2)._listing.records())


def test_each_interval_of_a_search_at_each_site_has_its_own_card():
    lost = replace(SAMPLE, ephemeris=replace(SAMPLE.ephemeris, epoch_error=0.8))
    plan = plan_of(lost, ["teide", "orm"], start="2027-01-17", nights=3, require="chance")
    query = Query({}, Defaults())
    events = plan._listing.records()
    assert len(events) == 6
    for row in (1, 4):  # the middle night at each site
        event = events[row]
        asked = "Sample b", event.session.place, event.mid_jd, event.span_jd, query
        card = words_in(pages.card(plan, *asked), ".*")
        assert "night of Mon 18 Jan" in card
        assert card == words_in(pages.card(plan[[row]], *asked), ".*")


def test_a_cards_address_holds_all_of_its_events_time():
    [event] = plan_of()._listing.records()
    asked = query_of(links.of_event(Query({}, Defaults()), event))
    assert 0 < event.span_jd[0] - float(asked["from"]) < 1e-6
    assert 0 < float(asked["to"]) - event.span_jd[1] < 1e-6


def test_the_arrows_lead_to_the_nights_next_to_these():
    [session] = plan_of(nights=3)._listing.sessions
    steps = links.steps(Query({}, Defaults()), session)
    assert steps == {"Earlier": "./?start=2027-01-15", "Later": "./?start=2027-01-21"}


def test_a_subscription_goes_by_the_events_of_an_average_night():
    assert links.feed(Query({}, Defaults()), plan_of(DAILY, nights=5)._listing).nights == 30


def test_a_wrong_option_is_told_on_the_first_visit(serve):
    assert "not a number" in serve()("/?sigma=nan").text


def test_a_span_that_is_much_work_to_try_is_offered_untried(serve):
    assert "Look at 30 nights" in serve()(f"/?{NIGHT}&nights=7&min_altitude=89").text


def test_a_finder_chart_is_for_the_site_of_its_card(serve, monkeypatch):
    def name_the_site(target, sessions, *_):
        raise tp.InputError(", ".join(session.place for session in sessions))

    monkeypatch.setattr("transitplan.web.service.field_of", name_the_site)
    reply = serve()("/field.png?site=orm&site=teide&of=Sample b&at=Observatorio del Teide")
    assert reply.text == "Observatorio del Teide.\n"


def test_a_plan_with_nothing_ticked_misses_no_ticked_event(serve):
    reply = serve(SAMPLE, RIVAL)(f"/plans.zip?{NIGHT}&nights=1&format=acp&exposure=30")
    assert b"was ticked" not in zipfile.ZipFile(io.BytesIO(reply.data)).read("README")


def key_within(hours, **options):
    [event] = plan_of(hours=hours, **options)._listing.records()
    return pages.key_of(event)


def test_a_ticked_transit_is_known_again_though_its_time_to_observe_has_shrunk():
    assert key_within("20:00-06:00", require="partial") == key_within("01:00-02:00", require="partial")


def test_a_ticked_range_is_known_again_by_its_end_as_the_night_goes_on():
    """Phase 0 passes at 00:40."""
    ticked = key_within("23:00-04:00", events="0.9-0.1")
    assert key_within("01:00-04:00", events="0.9-0.1") == ticked
    assert key_within("23:00-03:30", events="0.9-0.1") != ticked


def test_a_ticked_event_is_planned_though_a_better_one_was_not_ticked(serve):
    [event] = plan_of(RIVAL)._listing.records()
    reply = serve(SAMPLE, RIVAL)(f"/plans.zip?{NIGHT}&nights=1&format=acp&exposure=30&pick={pages.key_of(event)}")
    packed = zipfile.ZipFile(io.BytesIO(reply.data))
    plans = b"".join(packed.read(name) for name in packed.namelist() if name != "README")
    assert b"Rival" in plans
    assert b"Sample" not in plans


def test_a_longer_span_is_not_offered_if_the_server_would_refuse_it(serve, monkeypatch):
    monkeypatch.setattr("transitplan.web.service.MOST_LISTED", 0)
    reply = serve()("/?site=teide&start=2027-01-15")
    assert reply.status_code == 200
    assert "Look at 7 nights" not in reply.text
