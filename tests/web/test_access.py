"""Who may change the user's files."""

from urllib.parse import urljoin

import pytest
from editing import OWN_PAGE, SECRET, client, post, words

PLACE = {"action": "save", "latitude": "40", "longitude": "-3"}
CHANGES = {
    "/setup": PLACE,
    "/targets": {"action": "add", "name": "A", "ra": "1", "dec": "2", "epoch": "2459000.5", "period": "2"},
    "/targets/XO-5 b": {"action": "record", "time": "2461349.4017", "error": "1min"},
}


def written(home):
    return sorted(path.name for path in home.glob("*.yaml"))


def test_the_secret_is_traded_for_a_cookie_of_this_port():
    reply = client().get(f"/setup?site=teide&token={SECRET}", base_url="http://localhost:8123")
    assert reply.status_code == 303
    assert reply.location == "./setup?site=teide"
    assert reply.headers["Set-Cookie"] == f"transitplan-8123={SECRET}; HttpOnly; Path=/; SameSite=Lax"
    assert reply.headers["Referrer-Policy"] == "same-origin"


@pytest.mark.parametrize("token", ["", "wrong", "é", SECRET[:-1]])
def test_a_wrong_secret_gives_nothing(home, token):
    stranger = client().application.test_client()
    assert "Set-Cookie" not in stranger.get(f"/?token={token}").headers
    stranger.set_cookie("transitplan", token)
    for address, data in CHANGES.items():
        assert stranger.post(address, data=data, headers=OWN_PAGE).status_code == 403
    assert written(home) == []


def test_a_browser_without_the_secret_reads_and_sees_no_folder(home):
    owner = client()
    done = post(owner, "/targets/XO-5 b", **CHANGES["/targets/XO-5 b"])
    assert "Your timing is kept" in words(done)

    for address in ("/setup", "/targets?add=", done.request.url):
        reply = owner.application.test_client().get(address)
        assert "open the address that transitplan showed" in words(reply)
        assert "Your timing is kept" not in words(reply)
        assert str(home) not in reply.text
        assert 'name="action" value="re' not in reply.text


def test_without_edit_nothing_changes_and_the_views_say_how(home):
    browser = client(secret=None)
    browser.set_cookie("transitplan", "")
    for address, data in CHANGES.items():
        assert "serve --edit" in words(browser.get(address))
        assert browser.post(address, data=data, headers=OWN_PAGE).status_code == 403
    assert not home.exists()


@pytest.mark.parametrize(
    ("headers", "is_ours"),
    [
        ({}, False),
        ({"Origin": "null"}, False),
        ({"Origin": "http://localhost:9999"}, False),
        ({"Origin": "http://localhost.example"}, False),
        ({"Origin": "http://["}, False),
        ({"Origin": "null", "Sec-Fetch-Site": "same-site"}, False),
        ({"Origin": "null", "Referer": "http://localhost/setup"}, False),
        ({"Origin": "http://localhost", "Sec-Fetch-Site": "cross-site"}, False),
        ({"Origin": "http://localhost:9999", "Sec-Fetch-Site": "same-origin"}, False),
        ({"Referer": "http://localhost:9999/"}, False),
        ({"Origin": "http://localhost"}, True),
        ({"Origin": "https://club.example"}, True),
        ({"Origin": "null", "Sec-Fetch-Site": "same-origin"}, True),
        ({"Referer": "http://localhost/setup"}, True),
    ],
)
def test_a_change_must_come_from_our_own_page(home, headers, is_ours):
    reply = client(allowed_hosts=["club.example"]).post("/setup", data=PLACE, headers=headers)
    assert reply.status_code == (303 if is_ours else 403)
    assert written(home) == ["site.yaml"] * is_ours


def test_only_a_post_changes_anything(home):
    browser = client()
    for address, data in CHANGES.items():
        assert browser.get(address, query_string=data, data=data, headers=OWN_PAGE).status_code == 200
        assert browser.put(address, data=data, headers=OWN_PAGE).status_code == 405
    assert written(home) == []


def test_no_page_or_feed_holds_the_secret():
    browser = client()
    post(browser, "/setup", **PLACE)
    for address in ("/", "/feed.ics", *CHANGES):
        reply = browser.get(urljoin(address, browser.get(f"{address}?token={SECRET}").location))
        assert reply.status_code == 200
        assert SECRET not in reply.text + reply.request.url


def test_a_repeated_option_outlives_the_secret_in_its_address(write):
    reply = client(write("t.yaml", "")).get(f"/?site=teide&token={SECRET}&site=orm")
    assert reply.location == "./?site=teide&site=orm"


@pytest.mark.parametrize(("address", "root"), [("/setup", ""), ("/targets/A", "../")])
def test_a_refusal_has_the_pages_style(write, address, root):
    assert f'href="{root}report.css' in client(write("t.yaml", "")).post(address).text


def test_a_host_that_is_no_name_is_refused(write):
    assert client(write("t.yaml", "")).get("/report.css", headers={"Host": "[localhost"}).status_code == 400


def test_a_missing_script_is_not_served_as_a_script(write):
    assert client(write("t.yaml", "")).get("/static/absent.js").mimetype == "text/html"
