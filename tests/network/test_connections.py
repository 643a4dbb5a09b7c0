"""How replies are fetched, and those of Gaia and a portal understood. No socket is opened: each reply is made here."""

import json
import re
from types import SimpleNamespace
from urllib.parse import parse_qs

import httpx
import pytest
from made_up_stars import as_json

import transitplan as tp
from transitplan.field.star_list import Cone
from transitplan.network import fetch
from transitplan.network.connection import asked_pause_s, client, in_words, instead_of_data, is_loopback, reported_error
from transitplan.network.gaia import stars_near
from transitplan.network.las_cumbres import OutcomeUnknownError, Portal

URL = "http://127.0.0.1:9/api"
TOKEN = "s3cret"


@pytest.fixture
def server(monkeypatch):
    """It gives or raises its `replies` in turn. It notes what is `asked`, and our `pauses`."""
    server = SimpleNamespace(replies=[], asked=[], pauses=[], now=5000.0)

    def answer(_, request):
        server.asked.append(request)
        reply = server.replies.pop(0)
        if isinstance(reply, Exception):
            raise reply
        return reply

    monkeypatch.setattr(httpx.HTTPTransport, "handle_request", answer)
    monkeypatch.setattr(fetch, "time", SimpleNamespace(sleep=server.pauses.append, monotonic=lambda: server.now))
    return server


def reply(status=200, body=b"", headers=None):
    """Make a reply of some bytes, a list of chunks, or JSON."""
    if isinstance(body, dict):
        body = json.dumps(body).encode()
    return httpx.Response(status, content=iter([body] if isinstance(body, bytes) else body), headers=headers)


@pytest.mark.parametrize(
    ("host", "is_ours"),
    [("LocalHost", True), ("127.0.0.2", True), ("::1", True), ("192.0.2.1", False), ("localhost.invalid", False)],
)
def test_which_hosts_are_this_computer(host, is_ours):
    assert is_loopback(host) is is_ours


@pytest.mark.parametrize(
    ("url", "heeds"), [(URL, False), ("https://127.0.0.1:9/", True), ("http://mirror.invalid/", True)]
)
def test_only_plain_http_to_this_computer_ignores_the_environment(url, heeds):
    with client(url, httpx.Timeout(1)) as session:
        assert session.trust_env == heeds


def test_certificates_that_are_named_later_are_not_passed_over(monkeypatch, tmp_path):
    client("https://127.0.0.1:9/", httpx.Timeout(1)).close()
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "missing.pem"))
    monkeypatch.setenv("SSL_CERT_DIR", str(tmp_path))
    with pytest.raises(tp.InputError, match=r"that SSL_CERT_FILE names cannot be read \(No such file"):
        client("https://127.0.0.1:9/", httpx.Timeout(1))
    client(URL, httpx.Timeout(1)).close()


@pytest.mark.parametrize(
    "form", ['<INFO value="ERROR">\n{} </INFO>', '<INFO name="Error" value="{}"/>', '{{"msg" : "{}"}}']
)
def test_a_reported_error_is_quoted_up_to_300_characters(form):
    assert reported_error(form.format("Too busy")) == "Too busy"
    assert reported_error(form.format("x" * 301)) == "x" * 300


@pytest.mark.parametrize(("head", "kind"), [("", "empty"), ("\ufeff<H1>Down", "a web page"), ("a,<html>", "")])
def test_what_a_reply_is_instead_of_data(head, kind):
    assert instead_of_data(head) == kind


@pytest.mark.parametrize(
    ("error", "words"),
    [
        (httpx.ReadTimeout("slow"), "the server did not answer in time"),
        (httpx.ConnectError("refused"), "the server could not be reached (refused)"),
        (httpx.ProxyError("407"), "the server could not be reached (407)"),
        (httpx.ReadError("reset"), "the transfer was cut short (reset)"),
    ],
)
def test_a_failure_in_words(error, words):
    assert in_words(error) == words


def test_a_reply_that_asks_for_no_pause():
    assert asked_pause_s(reply(503)) == 0


def test_a_download_follows_a_redirect(server):
    server.replies = [reply(302, headers={"Location": f"{URL}/moved"}), reply(body=b"rows")]
    assert fetch.fetch(URL).body == b"rows"


@pytest.mark.parametrize("fault", [lambda: reply(503), lambda: httpx.ReadTimeout("slow")], ids=["busy", "slow"])
def test_a_download_is_tried_again_after_1_and_3_seconds(server, fault):
    server.replies = [fault(), fault(), reply(body=b"rows")]
    assert fetch.fetch(URL).body == b"rows"
    assert server.pauses == [1, 3]


def test_with_someone_waiting_only_a_slow_server_is_not_asked_again(server):
    server.replies = [reply(503), httpx.ReadTimeout("slow")]
    with pytest.raises(tp.InputError, match="did not answer in time"):
        fetch.fetch(URL, timeout_s=7)
    assert server.pauses == [1]
    assert server.asked[0].extensions["timeout"]["read"] == 7


def test_a_download_may_take_5_minutes_to_start_and_15_seconds_to_connect(server):
    server.replies = [reply()]
    fetch.fetch(URL)
    assert server.asked[0].extensions["timeout"] == {"connect": 15, "read": 300, "write": 300, "pool": 300}


def test_a_pause_of_half_a_minute_is_not_passed_on_to_the_user(server):
    server.replies = [reply(503, headers={"Retry-After": "30"}) for _ in range(3)]
    with pytest.raises(tp.InputError, match=r"503 Service Unavailable\. Try again later"):
        fetch.fetch(URL)


def test_a_reply_is_given_up_after_half_an_hour(server):
    def chunks():
        for seconds in (1799, 2):
            server.now += seconds
            yield b"row"

    fractions = []
    server.replies = [reply(body=chunks(), headers={"Content-Length": "12"})]
    with pytest.raises(tp.InputError, match="does not end"):
        fetch.fetch(URL, fractions.append)
    assert fractions == [None, 0.25]


@pytest.mark.parametrize(
    ("headers", "is_framed"),
    [({}, False), ({"Content-Length": "0"}, True), ({"Transfer-Encoding": "gzip, Chunked"}, True)],
)
def test_a_reply_is_whole_if_its_end_is_marked(server, headers, is_framed):
    server.replies = [httpx.Response(200, headers=headers, stream=httpx.ByteStream(b"rows"))]
    assert fetch.fetch(URL) == (b"rows", is_framed)


def test_no_pause_is_added_where_none_is_set(server, monkeypatch):
    monkeypatch.setattr(fetch, "PAUSES_S", (0.5,))
    server.replies = [httpx.ReadError("reset"), reply()]
    fetch.fetch(URL)
    assert server.pauses == [0.5]


def stars(*magnitudes):
    return reply(body=as_json([[i, 10, 20, 0, 0, g, 0.8, ""] for i, g in enumerate(magnitudes)]).encode())


def queries(server):
    return [parse_qs(request.content.decode())["QUERY"][0] for request in server.asked]


def test_gaia_is_asked_in_esas_names_and_then_in_viziers(server):
    server.replies = [reply(404), stars(12, 13)]
    found = stars_near((-0.5, -20.25), [Cone(0.25, 17.5)], URL)
    circle = "CIRCLE('ICRS',359.500000,-20.250000,0.25000)"
    assert queries(server) == [
        "SELECT TOP 2000 source_id,ra,dec,pmra,pmdec,phot_g_mean_mag,bp_rp,phot_variable_flag FROM gaiadr3.gaia_source "
        f"WHERE 1=CONTAINS(POINT('ICRS',ra,dec),{circle}) "
        "AND phot_g_mean_mag >= -5.000000 AND phot_g_mean_mag <= 17.5 ORDER BY phot_g_mean_mag",
        'SELECT TOP 2000 "Source","RA_ICRS","DE_ICRS","pmRA","pmDE","Gmag","BP-RP","VarFlag" FROM "I/355/gaiadr3" '
        f"""WHERE 1=CONTAINS(POINT('ICRS',"RA_ICRS","DE_ICRS"),{circle}) """
        'AND "Gmag" >= -5.000000 AND "Gmag" <= 17.5 ORDER BY "Gmag"',
    ]
    assert server.asked[0].extensions["timeout"]["read"] == 60
    assert not found.is_cut_short


def test_the_service_that_answered_is_asked_first_for_the_next_page_which_overlaps_the_last(server):
    server.replies = [reply(404), stars(*[12] * 49, 13.5), stars(13.5, 14)]
    stars_near((10, 20), [Cone(0.25, 17)], URL)
    assert '"Gmag" >= 13.499990 ' in queries(server)[2]


@pytest.mark.parametrize(("radius_deg", "n_pages"), [(0.099, 25), (0.101, 5)])
def test_a_cone_of_over_6_arcminutes_is_followed_for_fewer_pages(server, radius_deg, n_pages):
    server.replies = [stars(*[10 + i / 10] * 50) for i in range(26)]
    with pytest.warns(tp.TransitplanWarning, match=re.escape(f"fainter than G {9.9 + n_pages / 10:.1f} are missing")):
        found = stars_near((10, 20), [Cone(radius_deg, 17)], URL)
    assert len(server.asked) == n_pages
    assert found.is_cut_short


def test_a_page_that_gets_no_fainter_is_the_last(server):
    server.replies = [stars(*[g] * 50) for g in (13, 13.00005, 14)]
    stars_near((10, 20), [Cone(0.25, 17)], URL)
    assert len(server.asked) == 2


@pytest.fixture
def portal(server, monkeypatch):
    monkeypatch.setenv("TRANSITPLAN_OCS_TOKEN", TOKEN)
    portal = Portal(URL)
    yield portal
    portal.close()


@pytest.mark.parametrize("url", ["ftp://127.0.0.1/", "http://[::1/", "http:///api"])
def test_an_address_that_is_not_safe_for_a_token(portal, url):
    with pytest.raises(tp.InputError, match="only over HTTPS"):
        Portal(url)


def test_a_token_may_go_over_https(portal):
    secure = Portal("https://127.0.0.1:9/api")
    secure.close()
    assert secure.url == "https://127.0.0.1:9/api/"


def test_a_portal_has_2_minutes_to_answer_and_15_seconds_to_connect(server, portal):
    server.replies = [reply(201, {"id": 4})]
    assert portal.send({}) == ([], 4)
    assert server.asked[0].extensions["timeout"] == {"connect": 15, "read": 120, "write": 120, "pool": 120}


def test_a_request_never_follows_a_redirect(server, portal):
    server.replies = [reply(307, headers={"Location": f"{URL}/moved"}), reply(201, {"id": 4})]
    with pytest.raises(OutcomeUnknownError, match="307"):
        portal.send({})


@pytest.mark.parametrize("error", [httpx.ConnectError("no"), httpx.ConnectTimeout("no"), httpx.ProxyError("no")])
def test_a_request_that_found_no_connection_surely_did_not_arrive(server, portal, error):
    server.replies = [error]
    with pytest.raises(tp.InputError, match="Try again later"):
        portal.send({})


def test_the_hours_of_a_group_are_those_of_all_its_requests(server, portal):
    durations = {"requests": [{"duration": 5400}, {"duration": 2700}]}
    server.replies = [reply(200, {"errors": {}, "request_durations": durations})]
    assert portal.validate({}) == ([], 2.25)


@pytest.mark.parametrize(
    ("status", "body"), [(400, {"detail": "No"}), (200, {"errors": {"detail": "No"}, "request_durations": {}})]
)
def test_a_group_that_is_not_valid_costs_nothing(server, portal, status, body):
    server.replies = [reply(status, body)]
    assert portal.validate({}) == (["No"], 0)


def test_a_request_that_is_refused_says_why(server, portal):
    server.replies = [reply(400, {"detail": "No"})]
    assert portal.send({}) == (["No"], None)


@pytest.mark.parametrize("body", [{"id": "4"}, b"[4]"])
def test_a_request_with_no_number_may_have_arrived(server, portal, body):
    server.replies = [reply(201, body)]
    with pytest.raises(OutcomeUnknownError, match="has no id"):
        portal.send({})


def test_a_cancellation_that_is_refused_says_why(server, portal):
    server.replies = [reply(400, {"errors": ["It has ended."]})]
    assert portal.cancel(4) == ["It has ended."]


@pytest.mark.parametrize("status", [400, 403, 404, 405, 410, 501])
def test_a_portal_may_have_no_such_group_for_this_user(server, portal, status):
    server.replies = [reply(status, {"id": 4, "state": "PENDING"})]
    assert portal.request_group(4) is None


@pytest.mark.parametrize("body", [{"id": 5, "state": "PENDING"}, {"id": 4}])
def test_a_group_must_have_the_number_asked_for_and_a_state(server, portal, body):
    server.replies = [reply(200, body)]
    assert portal.request_group(4) is None


@pytest.mark.parametrize("status", [401, 302, 303])
def test_being_turned_away_is_an_error_only_for_ones_own_requests(server, portal, status):
    server.replies = [reply(status) for _ in range(3)]
    assert portal.proposal("P1") == {}
    assert portal.pending_groups("P1") is None
    with pytest.raises(tp.InputError, match=str(status)):
        portal.request_group(4)


GROUP = {"id": 4, "state": "PENDING", "created": "2027-03-01T00:00:00Z"}


@pytest.mark.parametrize(
    ("page", "found"),
    [
        ({"results": [GROUP]}, [GROUP]),
        ({"results": [GROUP], "next": "more"}, None),
        ({"results": [GROUP, {"id": 5, "state": "PENDING"}]}, None),
        ({"results": [GROUP, 5]}, None),
        ({}, None),
    ],
)
def test_the_groups_of_a_name_are_believed_only_if_all_are_there_and_whole(server, portal, page, found):
    server.replies = [reply(200, page)]
    assert portal.request_groups_named("A b") == found
    assert dict(server.asked[0].url.params) == {"name": "A b", "limit": "100"}


@pytest.mark.parametrize(("second", "found"), [([3, 4], [1, 2, 3, 4]), ([], [1, 2]), ([3, 2], None)])
def test_pending_groups_are_read_until_a_page_is_empty_or_repeats(server, portal, second, found):
    server.replies = [reply(200, {"results": page, "next": "more"}) for page in ([1, 2], second, [])]
    assert portal.pending_groups("P1") == found
    assert server.asked[1].url.params["offset"] == "2"


def test_a_page_with_no_next_is_the_last(server, portal):
    server.replies = [reply(200, {"results": [1], "next": None})]
    assert portal.pending_groups("P1") == [1]
