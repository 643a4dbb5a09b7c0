"""The calls to Las Cumbres' portal, or to any other of the Observatory Control System.

A request spends a proposal's hours, so no call is ever retried.
"""

import json
import os
import re
from collections.abc import Iterator
from typing import Any
from urllib.parse import quote, urlencode, urlsplit

import httpx

from transitplan.errors import InputError
from transitplan.network.connection import client, in_words, is_loopback
from transitplan.sky.las_cumbres import PORTAL_URL

# The environment variable that holds the user's API token.
TOKEN = "TRANSITPLAN_OCS_TOKEN"
# In seconds. It is long, since a request that times out may or may not have been accepted.
TIMEOUT = httpx.Timeout(120.0, connect=15.0)
# After these HTTP statuses, as after 400, it is sure that nothing was accepted.
_SURE_REFUSALS = (401, 403, 404, 405, 413, 415, 422, 429)
# To a question, these mean that the portal has no such answer for this user, now or later.
_NO_ANSWER = (403, 404, 405, 410, 501)
# Keys in the portal's tree of errors that name no field.
_GENERAL_KEYS = ("non_field_errors", "detail", "requests", "errors")
# We ask for this many request groups at a time, which is far more than can share a name.
_PAGE_SIZE = 100
# The portal gives a lack of IPP time as the text of a Python exception.
_NO_IPP_TIME = re.compile(r"""TimeAllocationError\(["'](.*)["']\)""")


class OutcomeUnknownError(Exception):
    """A request left this computer, and no clear answer came."""


class Portal:
    """A portal, with the user's token."""

    def __init__(self, url: str | None) -> None:
        self.url = (url or PORTAL_URL).rstrip("/") + "/"
        self._token = os.environ.get(TOKEN, "").strip()

        if not _is_safe(self.url):
            raise InputError(
                "your token may go only over HTTPS, or to this computer",
                "Give a --url that starts with https://.",
            )
        if not re.fullmatch(r"[!-~]+", self._token):
            raise InputError(
                f"{TOKEN} holds no token",
                "Set it to the API token on your profile page at the portal.",
            )

        self._session = client(self.url, TIMEOUT, follows_redirects=False)

    def close(self) -> None:
        """Free what the calls have used."""
        self._session.close()

    def validate(self, group: dict[str, Any]) -> tuple[list[str], float]:
        """Return what is wrong with a request group, and the hours that it would spend."""
        try:
            status, reply = self._call("POST", "requestgroups/validate/", group)
        except OutcomeUnknownError as error:  # validating spends nothing
            raise InputError(str(error), "Try again later.") from None
        if status == 400:
            return _reasons(reply), 0.0

        try:
            errors = list(_messages(reply["errors"], ""))
            durations = reply["request_durations"]
            if errors:
                return errors, 0.0
            seconds = sum(float(request["duration"]) for request in durations["requests"])
        except (LookupError, TypeError, ValueError):
            raise InputError("the reply is not that of a portal", "Check --url.") from None
        return [], seconds / 3600

    def send(self, group: dict[str, Any]) -> tuple[list[str], int | None]:
        """Submit a request group. Return why it was refused, or else its id."""
        status, reply = self._call("POST", "requestgroups/", group)
        if status == 400:
            return _reasons(reply), None
        if not (isinstance(reply, dict) and isinstance(reply.get("id"), int)):
            raise OutcomeUnknownError("the reply has no id")
        return [], reply["id"]

    def cancel(self, number: int) -> list[str]:
        """Cancel a request group. Return why that was refused, or nothing if it is confirmed."""
        status, reply = self._call("POST", f"requestgroups/{number}/cancel/")
        if status == 400:
            return _reasons(reply)
        if not (isinstance(reply, dict) and reply.get("state") == "CANCELED"):
            raise OutcomeUnknownError("the reply does not confirm it")
        return []

    def request_group(self, number: int) -> dict[str, Any] | None:
        """Return a request group with its state, or None if the portal does not give it."""
        group = self._get(f"requestgroups/{number}/")
        if group.get("id") == number and group.get("state"):
            return group
        return None

    def request_groups_named(self, name: str) -> list[dict[str, Any]] | None:
        """Return all the groups with some text in their names, or None if that cannot be had."""
        page = self._get("requestgroups/?" + urlencode({"name": name, "limit": _PAGE_SIZE}))
        groups = page.get("results")
        if not isinstance(groups, list) or page.get("next"):
            return None

        needed = {"id", "state", "created"}
        if all(isinstance(group, dict) and needed <= group.keys() for group in groups):
            return groups
        return None

    def proposal(self, name: str) -> dict[str, Any]:
        """Return a proposal with its hours, or nothing if this user may not see it."""
        return self._get(f"proposals/{quote(name, safe='')}/", may_lack_right=True)

    def pending_groups(self, proposal: str) -> list[Any] | None:
        """Return a proposal's pending request groups, or None if this user may not list them."""
        query = {"proposal": proposal, "state": "PENDING", "limit": _PAGE_SIZE}
        groups: list[Any] = []
        while True:
            path = "requestgroups/?" + urlencode(query | {"offset": len(groups)})
            page = self._get(path, may_lack_right=True)
            found = page.get("results")
            if not isinstance(found, list) or (found and found[-1] in groups):
                return None

            groups += found
            if not (found and page.get("next")):
                return groups

    def _get(self, path: str, may_lack_right: bool = False) -> dict[str, Any]:
        """Return the JSON at a path, or nothing if the portal has none for this user.

        A failure that may pass is an error, so that nothing is decided on a guess.
        """
        no_answer: tuple[int, ...] = _NO_ANSWER
        if may_lack_right:  # a portal may also turn the token away, or point to its login page
            no_answer += (401, 302, 303)

        try:
            status, reply = self._call("GET", path, no_answer=no_answer)
            if httpx.codes.is_success(status) and not isinstance(reply, dict):
                raise OutcomeUnknownError("the reply is not a portal's, so the portal may be down")
        except OutcomeUnknownError as error:
            raise InputError(
                str(error), "Nothing was sent or cancelled. Try again later."
            ) from None
        if status == 200 and isinstance(reply, dict):
            return reply
        return {}

    def _call(
        self,
        method: str,
        path: str,
        group: dict[str, Any] | None = None,
        no_answer: tuple[int, ...] = (),
    ) -> tuple[int, Any]:
        """Return the status and the JSON of the reply.

        `InputError` is raised only where it is sure that nothing was accepted.
        """
        # A connection that is kept may have gone stale, which would leave the outcome unknown.
        headers = {"Authorization": f"Token {self._token}", "Connection": "close"}
        try:
            reply = self._session.request(method, self.url + path, json=group, headers=headers)
        except httpx.InvalidURL:
            raise InputError("this is not a web address", "Check --url.") from None
        except (httpx.ConnectError, httpx.ConnectTimeout, httpx.ProxyError) as error:
            raise InputError(self._hidden(in_words(error)), "Try again later.") from None
        except httpx.HTTPError as error:
            raise OutcomeUnknownError(self._hidden(in_words(error))) from None

        if reply.status_code in no_answer:
            return reply.status_code, None

        text = self._hidden(reply.text)
        if not (reply.is_success or reply.status_code == 400):
            failure = httpx.HTTPStatusError("", request=reply.request, response=reply)
            cause = self._hidden(in_words(failure, text))
            if reply.status_code not in _SURE_REFUSALS:
                raise OutcomeUnknownError(cause)
            if reply.status_code in (401, 403):
                raise InputError(cause, f"Check {TOKEN}.")
            raise InputError(cause, "Check --url, or wait.")

        try:
            return reply.status_code, json.loads(text.encode())  # as bytes, which may have a BOM
        except ValueError:
            return reply.status_code, None

    def _hidden(self, text: str) -> str:
        """Keep the token out of messages, even if the server repeats it."""
        return text.replace(self._token, "(your token)")


def _is_safe(url: str) -> bool:
    """Say whether a token may go to an address: by HTTPS, or without leaving this computer."""
    try:
        parts = urlsplit(url)
    except ValueError:
        return False
    if parts.scheme == "http":
        return is_loopback(parts.hostname or "")
    return parts.scheme == "https"


def _reasons(refusal: Any) -> list[str]:
    return list(_messages(refusal, "")) or ["the portal refuses it"]


def _messages(errors: Any, field: str) -> Iterator[str]:
    """Yield each message of a tree of errors, after the name of the field that it is about."""
    if isinstance(errors, dict):
        for key, inner in errors.items():
            if key in _GENERAL_KEYS or str(key).isdigit():
                yield from _messages(inner, field)
            else:
                yield from _messages(inner, str(key).replace("_", " "))
    elif isinstance(errors, list):
        for inner in errors:
            yield from _messages(inner, field)
    elif errors:
        text = _NO_IPP_TIME.sub(r"\1 Set it with `schedule --ipp`.", str(errors))
        yield f"{field}: {text}" if field else text
