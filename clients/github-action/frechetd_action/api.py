"""GitHub's REST API, as far as the action needs it."""

from __future__ import annotations

import http.client
import itertools
import json
import time
import urllib.error
import urllib.request
from collections.abc import Iterator
from email.message import Message
from typing import Any

_TRIES = 3
_LONGEST_WAIT_SECONDS = 60


class Refusal(Exception):
    def __init__(self, status: int, message: str, is_rate_limit: bool = False) -> None:
        super().__init__(f"GitHub answered {status}: {message}" if status else f"GitHub did not answer: {message}")
        self.status, self.is_rate_limit = status, is_rate_limit


class Api:
    def __init__(self, url: str, token: str) -> None:
        self._url, self._token = url, token

    def call(self, method: str, path: str, body: object = None) -> Any:
        return self._exchange(method, path, body)[0]

    def pages(self, path: str) -> Iterator[Any]:
        """Every item of a list. The address is our own, so that no answer can lead the token elsewhere."""
        for page in itertools.count(1):
            items, headers = self._exchange("GET", f"{path}?per_page=100&page={page}", None)
            yield from items
            if 'rel="next"' not in headers.get("Link", ""):
                return

    def _exchange(self, method: str, path: str, body: object) -> tuple[Any, Message]:
        data = None if body is None else json.dumps(body).encode()
        headers = {"Accept": "application/vnd.github+json", "X-GitHub-Api-Version": "2022-11-28"}
        headers |= {"Content-Type": "application/json", "User-Agent": "frechetd"}
        for tried in itertools.count(1):
            request = urllib.request.Request(self._url + path, data, headers, method=method)
            request.add_unredirected_header("Authorization", f"Bearer {self._token}")
            try:
                with urllib.request.urlopen(request, timeout=60) as response:
                    return json.load(response), response.headers
            except urllib.error.HTTPError as error:
                message = _message(error)
                pause = _rate_limit(error, message)
                # A POST that met a server's fault may have been carried out.
                wait = 1.0 if error.code >= 500 and method != "POST" else pause
                if wait is None or wait > _LONGEST_WAIT_SECONDS or tried == _TRIES:
                    raise Refusal(error.code, message, pause is not None) from None
                time.sleep(wait)
            except (OSError, ValueError, http.client.HTTPException) as error:
                raise Refusal(0, str(error)) from None
        raise AssertionError


def _rate_limit(error: urllib.error.HTTPError, message: str) -> float | None:
    """If the refusal is for a rate limit, the seconds that GitHub's documentation says to wait."""
    after, reset = (error.headers.get(name, "") for name in ("Retry-After", "X-RateLimit-Reset"))
    if error.code not in (403, 429):
        return None
    if after.isdigit():
        return float(after)
    if error.headers.get("X-RateLimit-Remaining") == "0" and reset.isdigit():
        return max(int(reset) - time.time(), 0)
    return 60.0 if error.code == 429 or "rate limit" in message.lower() else None


def _message(error: urllib.error.HTTPError) -> str:
    try:
        answer = json.load(error)
        return "; ".join([answer["message"], *(it["message"] for it in answer.get("errors", ()) if "message" in it)])
    except (ValueError, LookupError, TypeError):
        return str(error.reason)
