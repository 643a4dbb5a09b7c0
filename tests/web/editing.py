"""A server that may edit, and a browser's part in posting its forms, with no socket."""

import html
import io
import re
from urllib.parse import urljoin

from transitplan.api.correcting_targets import figures_of
from transitplan.web.app import make_app
from transitplan.web.query import Defaults
from transitplan.web.workspace import files_to_use

SECRET = "a-secret-of-this-test"
OWN_PAGE = {"Origin": "http://localhost"}


def client(*files, sites=(), secret=SECRET, **defaults):
    """Start a server as `serve` would, and return a browser that has been given its secret."""
    names = list(map(str, files))
    user_files = files_to_use(names, list(map(str, sites)), bool(secret))
    defaults["sites"] = defaults.pop("given_sites", ())
    browser = make_app(Defaults(names, **defaults), True, user_files, secret).test_client()
    browser.get(f"/?token={secret}")
    return browser


def send(browser, address, action, file=None, **fields):
    """Send a form from our own page, and do not ask for the page that it leads to."""
    if file:
        name, content = file
        fields["file"] = io.BytesIO(content.encode()), name
    return browser.post(address, data={"action": action, **fields}, headers=OWN_PAGE)


def post(browser, address, action, file=None, **fields):
    """Send a form from our own page, and follow any redirect."""
    reply = send(browser, address, action, file, **fields)
    if reply.status_code == 303:
        return browser.get(urljoin(address, reply.location))
    return reply


def done(reply):
    """Return the key by which a change is undone, from its redirect or from the page that this leads to."""
    return (reply.location or reply.request.url).rpartition("done=")[2]


def figures_form(path, name):
    """Return what the form "Edit its figures" holds, without drawing the page around it."""
    figures = figures_of(path, name)
    return {"seen": figures.key, **figures.texts}


def words(reply):
    """Return what a page says, without its markup."""
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", reply.text)).split())


def values(reply):
    """Return the text of each input and text area, by its name. Of several, the first counts."""
    found = re.findall(r'<input[^>]* name="(\w+)"[^>]* value="([^"]*)"', reply.text)
    found += re.findall(r'(?s)<textarea name="(\w+)"[^>]*>\n(.*?)</textarea>', reply.text)
    return {name: html.unescape(text) for name, text in reversed(found)}


def errors(reply):
    """Return the error that stands beside each field."""
    return {key: html.unescape(text) for key, text in re.findall(r'id="wrong-([\w-]+)"[^>]*>(.*?)</p>', reply.text)}


def is_amber(reply):
    return 'class="notice warn"' in reply.text
