"""Keeping other sites, and other browsers, out."""

import re
import socket
from hashlib import sha256
from hmac import compare_digest
from ipaddress import ip_address
from secrets import token_hex
from urllib.parse import urlsplit

from flask import Flask, Response, abort, g, request

MOST_BYTES = 400_000
_COOKIE = "tutor"
_COOKIE_SECONDS = 400 * 24 * 3600
_POLICY = ("default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; "
           "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'")  # fmt: skip


def is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def _is_ours(name: str, host: str) -> bool:
    """Another site can point its own name at this address, so only names that nobody else controls are accepted."""
    if is_loopback(name) or is_loopback(host):
        return is_loopback(name)
    machine = socket.gethostname().lower()
    try:
        return bool(ip_address(name))
    except ValueError:
        return name in (host.lower(), machine, f"{machine}.local")


def derived(purpose: str) -> str:
    """A value that belongs to this browser and tells nothing of its cookie."""
    return sha256(f"{purpose}:{g.browser}".encode()).hexdigest()[:32]


def guard(app: Flask, host: str) -> None:
    app.config["MAX_CONTENT_LENGTH"] = MOST_BYTES

    @app.before_request
    def check() -> None:
        cookie = request.cookies.get(_COOKIE, "")
        g.browser = cookie if re.fullmatch("[0-9a-f]{32}", cookie) else token_hex(16)
        try:
            name = urlsplit(f"//{request.headers.get('Host', '')}").hostname or ""
        except ValueError:
            name = ""
        if not _is_ours(name, host):
            abort(400, "This is not the tutor's address.")
        if request.headers.get("Origin") not in (None, f"{request.scheme}://{request.host}"):
            abort(403, "Requests from other sites are refused.")
        token = request.headers.get("X-Tutor-Token", "").encode()
        if request.method not in ("GET", "HEAD") and not compare_digest(token, derived("token").encode()):
            abort(403, "This page is out of date, or cookies are blocked. Reload it.")

    @app.after_request
    def protect(response: Response) -> Response:
        response.headers["Content-Security-Policy"] = _POLICY
        response.headers["X-Content-Type-Options"] = "nosniff"
        response.headers["Referrer-Policy"] = "same-origin"
        response.headers.setdefault("Cache-Control", "no-store")
        if response.mimetype == "text/html" and "browser" in g:
            response.set_cookie(_COOKIE, g.browser, _COOKIE_SECONDS, httponly=True, samesite="Lax")
        return response
