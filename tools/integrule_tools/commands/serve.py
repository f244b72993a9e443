"""`integrule serve`"""

from __future__ import annotations

import signal
import socket
from contextlib import closing

import click

from integrule import IntegruleError
from integrule_tools.options import (
    chosen_book,
    load_library,
    rule_paths,
    rules_option,
    timeout_option,
)

_LOOPBACK = "127.0.0.1"


@click.command("serve")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8642,
    show_default=True,
    metavar="N",
    help="The port to listen on. 0 takes a free one.",
)
@timeout_option
@rules_option
def command(port: int, timeout: float, rules: tuple[str, ...]) -> None:
    """Serve a page on which to integrate, plot and edit rules.

    Only this computer can reach it, and it needs no network. Ctrl-C stops it.
    """
    # `integrule --help` imports this module, and should not wait for the framework.
    from integrule_tools.serve.app import run_server
    from integrule_tools.serve.query import Settings

    load_library(rules)  # its faults belong on the terminal
    with closing(_listening(port)) as listener:
        signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that workers are stopped too
        click.echo(f"http://{_LOOPBACK}:{listener.getsockname()[1]}/")
        click.echo("Open this address in a browser. Ctrl-C stops the server.", err=True)
        run_server(listener, Settings(tuple(rule_paths(rules)), chosen_book(), timeout))


def _listening(port: int) -> socket.socket:
    try:
        return socket.create_server((_LOOPBACK, port))
    except OSError as error:
        reason = str(error.strerror).partition(" (")[0]
        raise IntegruleError(f"port {port}: {reason}; --port 0 takes a free one") from None
