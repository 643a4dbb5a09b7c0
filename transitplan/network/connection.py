"""Opening a connection as the environment asks, and putting what goes wrong into words."""

import ipaddress
import os
import re
import ssl
import time
from email.utils import parsedate_to_datetime
from functools import cache
from urllib.parse import urlsplit

import httpx

from transitplan.errors import InputError
from transitplan.version import __version__

# The environment variables that may name a proxy.
_PROXIES = ("ALL_PROXY", "HTTPS_PROXY", "HTTP_PROXY", "all_proxy", "https_proxy", "http_proxy")
# Those that may name the certificates to trust.
_CERTIFICATES = ("SSL_CERT_FILE", "SSL_CERT_DIR")
# Where a reply says what is wrong: a VOTable's status, or a key of JSON.
_REPORTED = (
    re.compile(r'(?s)<INFO[^>]*value="ERROR"[^>]*>\s*([^<]*)'),
    re.compile(r'<INFO[^>]*name="Error"[^>]*value="([^"]*)'),
    re.compile(r'"msg"\s*:\s*"([^"]*)'),
)
# We repeat at most this many characters of what a server says.
_LONGEST_EXPLANATION = 300
# The advice for a catalogue that could not be had.
TRY_LATER = "Try again later, or give a mirror with --url."


def is_loopback(host: str) -> bool:
    """Say whether a name or an address can only mean this computer."""
    try:
        return host.lower() == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


@cache
def _ssl_context(environment: tuple[str | None, ...]) -> ssl.SSLContext:
    """Read the certificates to trust, which takes longer than many a request.

    `environment` has the values of the variables that name them, or is empty to ignore those.
    """
    return httpx.create_ssl_context(trust_env=bool(environment))


def client(url: str, timeout: httpx.Timeout, follows_redirects: bool = True) -> httpx.Client:
    """Make a client for an address. No proxy stands between this computer and itself."""
    try:
        parts = urlsplit(url)
    except ValueError:
        raise InputError(
            "this is not a web address", "Give one that starts with https:// or http://."
        ) from None
    is_direct = parts.scheme == "http" and is_loopback(parts.hostname or "")
    headers = {"User-Agent": f"transitplan/{__version__}"}
    environment = () if is_direct else tuple(map(os.environ.get, _CERTIFICATES))
    try:
        return httpx.Client(
            verify=_ssl_context(environment),
            headers=headers,
            timeout=timeout,
            follow_redirects=follows_redirects,
            trust_env=not is_direct,
        )
    except OSError as error:
        variables = [name for name in _CERTIFICATES if os.environ.get(name)]
        name = variables[0] if variables else "the system"
        cause = f"the certificates that {name} names cannot be read ({error.strerror or error})"
        raise InputError(cause, "Correct that variable, or unset it.") from None
    except (ImportError, ValueError, httpx.InvalidURL):
        names = " or ".join(name for name in _PROXIES if os.environ.get(name))
        fix = (
            "For a SOCKS proxy, run `pip install httpx[socks]` and start its address with "
            "socks5://. Or unset it."
        )
        raise InputError(f"the proxy in {names} cannot be used", fix) from None


def reported_error(text: str) -> str:
    """Return the error that a reply reports, as the Archive's do even with status 200."""
    for pattern in _REPORTED:
        found = pattern.search(text)
        if found:
            return found[1].strip()[:_LONGEST_EXPLANATION]
    return ""


def instead_of_data(head: str) -> str:
    """Return 'empty' or 'a web page' if a reply that starts so is that, and otherwise nothing."""
    if not head:
        return "empty"
    if re.match(r"(?i)\W*<(!doctype html|html|head|body|h1)", head):
        return "a web page"
    return ""


def in_words(error: httpx.HTTPError, body: str = "") -> str:
    """Say what went wrong, with the explanation in the body of a refusal."""
    if isinstance(error, httpx.HTTPStatusError):
        without_markup = re.sub(r"(?s)<(script|style|head)\b.*?</\1>|<[^>]*>", " ", body)
        plain = " ".join(without_markup.split())
        said = reported_error(body) or plain[:_LONGEST_EXPLANATION]
        answer = f"the server answered {error.response.status_code} {error.response.reason_phrase}"
        return f"{answer}: {said}" if said else answer
    if isinstance(error, httpx.TimeoutException):
        return "the server did not answer in time"
    if isinstance(error, httpx.ConnectError | httpx.ProxyError):
        return f"the server could not be reached ({error})"
    return f"the transfer was cut short ({error})"


def asked_pause_s(reply: httpx.Response) -> float:
    """Return how long a reply asks us to wait, or 0. Its header has seconds, or a date."""
    text = reply.headers.get("Retry-After", "").strip()
    try:
        if text.isdecimal():
            return float(text)
        return parsedate_to_datetime(text).timestamp() - time.time()
    except ValueError:
        return 0.0
