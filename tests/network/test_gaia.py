"""Asking for Gaia's stars, from a service on this computer."""

import re
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs

import numpy as np
import pytest
from astropy.coordinates import SkyCoord
from made_up_stars import FIRST_ID, TARGET, as_json, rows

import transitplan as tp
from transitplan.field.star_list import Cone
from transitplan.network import fetch
from transitplan.network.gaia import stars_near
from transitplan.network.store import home
from transitplan.web.app import make_app
from transitplan.web.query import Defaults


@pytest.fixture
def gaia(own_servers, monkeypatch):
    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            query = parse_qs(self.rfile.read(int(self.headers["Content-Length"])).decode())["QUERY"][0]
            server.asked.append(query)
            least, most = map(float, re.findall(r"[<>]= (\S+)", query))
            data = sorted((row for row in server.rows if least <= row[5] <= most), key=lambda row: row[5])
            dec, radius = map(float, re.search(r"CIRCLE\('ICRS',.*?,(.*?),(.*?)\)", query).groups())
            data = [row for row in data if abs(row[2] - dec) <= radius][: server.most_rows]
            body = (server.fault if server.fault and server.down in query else as_json(data)).encode()
            self.send_response(200)
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *_):
            pass

    monkeypatch.setattr(fetch, "PAUSES_S", ())
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        own_servers.add(server.server_address)
        server.url, server.asked, server.fault, server.down = f"http://127.0.0.1:{server.server_port}/", [], "", ""
        server.most_rows = 2000
        server.rows = rows([(0, 0, 12), (200, 0, 12.2)])
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


def test_a_crowded_field_is_whole_and_kept(gaia, write):
    rng, file = np.random.default_rng(0), write("t.yaml", TARGET % (359.99, 20))
    gaia.most_rows = 200
    faint = np.column_stack([rng.uniform(-0.025, 0.025, (450, 2)) + np.array([359.96, 20]), rng.uniform(14, 17.4, 450)])
    gaia.rows += [[i, ra, dec, 0, 0, g, 0.8, ""] for i, (ra, dec, g) in enumerate(faint.tolist())]
    near = SkyCoord(*faint.T[:2], unit="deg").separation(SkyCoord(359.99, 20, unit="deg")).arcsec < 150
    assert len(tp.find_field("X b", file, url=gaia.url).having("suspect")) == near.sum() > 200
    gaia.asked.clear()
    assert len(tp.find_field("X b", file, url=gaia.url).stars) == 452
    assert not gaia.asked


def test_a_service_that_is_down(gaia, write, cli):
    asked = ["X b"], write("t.yaml", TARGET % (359.99, 20)), "--url", gaia.url
    gaia.fault = "<html>Maintenance</html>"
    assert "a web page, not a table" in cli("field", *asked).err
    gaia.down = "gaiadr3.gaia_source"
    assert "C2" in cli("field", *asked).out
    assert "I/355/gaiadr3" in gaia.asked[-1]


def test_an_empty_reply_is_an_outage_and_is_not_kept(gaia, write, cli):
    asked = ["X b"], write("t.yaml", TARGET % (359.99, 20)), "--url", gaia.url
    gaia.fault = as_json([])
    said = cli("field", *asked)
    assert said.status != 0
    assert "the reply has no stars" in said.err
    assert not list(home().glob("fields/*"))

    gaia.fault = ""
    assert cli("field", *asked).out.startswith(f"X b, Gaia DR3 {FIRST_ID}.")


def test_an_empty_reply_that_an_earlier_release_kept_is_replaced(gaia, write):
    file = write("t.yaml", TARGET % (359.99, 20))
    tp.find_field("X b", file, url=gaia.url)
    kept = list(home().glob("fields/*"))
    for reply in kept:
        reply.write_text(as_json([]), encoding="utf-8")

    assert len(tp.find_field("X b", file, url=gaia.url).stars) == 2
    assert [str(FIRST_ID) in reply.read_text(encoding="utf-8") for reply in kept] == [True, True]


@pytest.mark.parametrize(
    ("brightest", "step", "limit", "words"),
    [
        (13, 0.002, "13.5", "too incomplete to rule out a blend of C2."),
        (15, 0.002, "15.5", "cut short, but only at stars that are too faint to blend these."),
        (13, 0, "13.0", "too incomplete to rule out a blend of C2."),  # no page gets past this magnitude
    ],
)
def test_a_wide_field_that_is_cut_short_says_so(gaia, write, cli, brightest, step, limit, words):
    """This service gives 50 stars at a time. The comparison is beyond the deep cone, and has G 12.2."""
    gaia.most_rows = 50
    crowd = [[i, 359.99, 20.2, 0, 0, brightest + step * i, 0.8, ""] for i in range(300)]
    gaia.rows = rows([(0, 0, 12), (400, 0, 12.2)]) + crowd
    said = cli("field", ["X b"], write("t.yaml", TARGET % (359.99, 20)), "--url", gaia.url)
    assert f"stars fainter than G {limit} are missing from the 15′ around" in " ".join(said.err.split())
    assert words in " ".join(said.out.split())
    assert "None is blended" not in said.out


@pytest.mark.parametrize(("arcsec", "may_be_blended"), [(285, False), (291, True)])
def test_the_deep_cone_rules_out_blends_within_it(gaia, write, arcsec, may_be_blended):
    gaia.most_rows = 50
    gaia.rows = rows([(0, 0, 12), (arcsec, 0, 12.2)]) + [[i, 359.99, 20.2, 0, 0, 13, 0.8, ""] for i in range(60)]
    with pytest.warns(tp.TransitplanWarning, match="so crowded"):
        field = tp.find_field("X b", write("t.yaml", TARGET % (359.99, 20)), url=gaia.url)
    assert field.having("comparison")[0].may_be_blended == may_be_blended
    assert field.has_all_nebs


def test_real_replies(gaia, data, write, cli):
    file = write("t.yaml", (TARGET % (280.0051, -59.9971)).replace("magnitude: 12", "magnitude: 16.6"))
    field = tp.find_field("X b", file, stars=data / "replies/gaia_dr3_cone_esa.json")
    assert field.target.source_id == "6636090339113063296"
    assert len({star.source_id for star in field.stars}) == 50
    gaia.fault = (data / "replies/vizier_error.xml").read_text(encoding="utf-8")
    assert "reports an error" in cli("field", ["X b"], file, "--url", gaia.url).err


def test_only_the_pages_button_connects(gaia, write):
    page = make_app(Defaults([write("t.yaml", TARGET % (359.99, 20))], gaia_url=gaia.url)).test_client()
    listing = page.get("/?site=teide&start=2027-09-05&require=none").text
    card = page.get(re.search(r'href="(event\?[^"]*)', listing)[1].replace("&amp;", "&")).text
    assert not gaia.asked
    chart = re.search(r'href="(field.png[^"]*)', card)[1].replace("&amp;", "&")
    assert page.get(chart).data[:4] == b"\x89PNG"
    assert page.get(f"{chart}&url={gaia.url}").status_code == 400


def cones(gaia):
    """Return each query's RA, Dec, radius and faintest G."""
    found = (re.search(r"CIRCLE\('ICRS',(.*?),(.*?),(.*?)\).*<= (\S+)", query) for query in gaia.asked)
    return [tuple(map(float, match.groups())) for match in found]


@pytest.mark.parametrize(("frame", "arcmin"), [(None, 15), ("24x18 arcmin", 30), ("3x2 deg", 60), ("2x2 arcmin", 5)])
def test_what_is_asked_for(gaia, write, frame, arcmin):
    """An NEB may be 5 mag fainter than the target's TESS 11.6, and 3.5 more for uncertainty and for its colour."""
    tp.find_field("X b", write("t.yaml", TARGET % (359.99, 20)), url=gaia.url, frame=frame)
    near, wide = cones(gaia)
    assert near == pytest.approx((359.99, 20, 5 / 60, 21), abs=1e-5)
    assert wide == pytest.approx((359.99, 20, arcmin / 60, 17), abs=1e-5)


@pytest.mark.parametrize(
    ("old", "new", "limits"),
    [
        ("10 ppt", "100 ppt", [18, 17]),
        ("magnitude: 12, band: G, ", "", [22, 19]),
        ("magnitude: 12", "magnitude: 6", [15, 14]),
    ],
)
def test_how_faint_the_stars_are_that_are_asked_for(gaia, write, old, new, limits):
    tp.find_field("X b", write("t.yaml", (TARGET % (359.99, 20)).replace(old, new)), url=gaia.url)
    assert [cone[3] for cone in cones(gaia)] == limits


def test_a_narrow_cone_is_followed_further_than_a_wide_one(gaia):
    """Each reply has 50 stars, so each may have been cut short."""

    class Endless(list):
        def __iter__(self):
            least = float(re.search(r">= (\S+)", gaia.asked[-1])[1])
            return iter([[50 * len(gaia.asked) + i, 359.99, 20, 0, 0, max(least, 12) + 0.01, 1, ""] for i in range(50)])

    gaia.rows = Endless()
    with pytest.warns(tp.TransitplanWarning, match="so crowded"):
        stars_near((359.99, 20), [Cone(5 / 60, 21), Cone(15 / 60, 17)], gaia.url)
    assert [radius < 0.1 for _, _, radius, _ in cones(gaia)] == [True] * 25 + [False] * 5
