"""The web application: the page, its files, and the checks on every request."""

from __future__ import annotations

import logging
import socket
from collections.abc import Callable
from contextlib import closing
from importlib.resources import files

from flask import Flask, Response, abort, jsonify, request
from waitress.server import create_server
from werkzeug.exceptions import HTTPException

from integrule import IntegruleError
from integrule.sources.locations import BOOK_NAMES
from integrule_tools.serve.display import failure, rendered
from integrule_tools.serve.examples import FORMS, INTEGRALS
from integrule_tools.serve.query import MOST_BYTES, Query, Reply, Settings, query_of
from integrule_tools.serve.replies import JOBS
from integrule_tools.serve.workers import Workers

_ASSETS = {
    "integrule.css": ("integrule_tools.site", "text/css"),
    "page.css": (__package__, "text/css"),
    "page.js": (__package__, "text/javascript"),
    "editor.js": (__package__, "text/javascript"),
    "server.js": (__package__, "text/javascript"),
}
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_IDLE_SECONDS = 30
_NEVER_ON_DISK = 2**30  # waitress would move a longer message to a temporary file


def create_app(book: str, answer: Callable[[str, Query], Reply]) -> Flask:
    """Everything that it serves as a file is read here, once."""
    app = Flask(__name__, static_folder=None)
    # Another site's name may be made to resolve to this computer.
    app.config.update(TRUSTED_HOSTS=["127.0.0.1", "localhost"], MAX_CONTENT_LENGTH=MOST_BYTES)
    page = rendered("page.html", books=BOOK_NAMES, chosen=book, integrals=INTEGRALS, forms=FORMS)
    served = {"": (page, "text/html")} | {
        name: (files(package).joinpath("templates", name).read_text(encoding="utf-8"), kind)
        for name, (package, kind) in _ASSETS.items()
    }

    @app.before_request
    def refuse_other_origins() -> None:
        if request.origin not in (None, f"http://{request.host}"):
            abort(403, "only the page itself may ask this server")

    @app.get("/")
    @app.get("/<name>")
    def file(name: str = "") -> Response:
        text, kind = served.get(name) or abort(404)
        return Response(text, mimetype=kind)

    @app.post("/ask/<job>")
    def ask(job: str) -> Response:
        if job not in JOBS:
            abort(404)
        try:
            query = query_of(request.get_json())  # a form on another site cannot send JSON
        except (IntegruleError, RecursionError) as error:
            abort(400, str(error))
        return _response(answer(job, query))

    @app.errorhandler(HTTPException)
    def refused(error: HTTPException) -> Response:
        return _response(failure(error.description or error.name, error.code or 500))

    @app.after_request
    def with_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    return app


def _response(reply: Reply) -> Response:
    response = jsonify(reply.data)
    response.status_code = reply.status
    return response


def run_server(listener: socket.socket, settings: Settings) -> None:
    """Until Ctrl-C."""
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a short queue is no news
    with closing(Workers(settings)) as workers:
        create_server(
            create_app(settings.book, workers.answer), sockets=[listener], threads=8,
            max_request_body_size=MOST_BYTES, max_request_header_size=MOST_BYTES // 8,
            channel_timeout=_IDLE_SECONDS, outbuf_overflow=_NEVER_ON_DISK,
        ).run()  # fmt: skip
