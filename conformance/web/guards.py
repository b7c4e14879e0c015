"""Keeps other sites away from the page, and the page away from other sites."""

from flask import Response, request
from werkzeug.exceptions import Forbidden

LOOPBACK = "127.0.0.1"

_POLICY = (
    "default-src 'none'",
    "script-src 'self'",
    # The framed report inherits this policy, and carries its styles inline.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self'",
    "base-uri about:",
    "form-action 'self'",
    "frame-ancestors 'none'",
)
_HEADERS = {
    "Content-Security-Policy": "; ".join(_POLICY),
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    # Under `no-referrer` the page's own forms would be sent with a null Origin.
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def refuse_strangers() -> None:
    """A foreign Host is a site whose name was pointed at this machine; a foreign Origin is its form."""
    host = request.headers.get("Host", "").lower()
    name, _, port = host.partition(":")
    is_ours = name in (LOOPBACK, "localhost") and (port or "80") == request.environ["SERVER_PORT"]
    if not is_ours or request.origin not in (None, f"http://{host}"):
        raise Forbidden


def add_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response
