"""The processes that answer. One that overruns its time or its memory costs a single request."""

from __future__ import annotations

import signal
import sys
from contextlib import suppress
from multiprocessing import get_context
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from queue import Empty, LifoQueue

from integrule_tools.serve.display import failure
from integrule_tools.serve.query import Query, Reply, Settings
from integrule_tools.serve.replies import Desk

_COUNT = 3  # so that a preview and an answer need not wait for a check
_MOST_MEMORY = 4 * 2**30
_LONGEST_WAIT = 3600.0
_SECONDS_TO_START = 300.0  # it may have to compile a book
# The library polls its own time limits. This is for a call that does not come back.
_GRACE_SECONDS = 5.0


def _work(connection: Connection, settings: Settings) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the server, which stops us
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):  # a lower limit is in force
            resource.setrlimit(resource.RLIMIT_DATA, (_MOST_MEMORY, _MOST_MEMORY))
    desk = Desk(settings)
    with suppress(EOFError, OSError):
        connection.send(None)
        while True:
            connection.send(desk.reply(*connection.recv()))


class _Worker:
    def __init__(self, settings: Settings) -> None:
        self.settings, self.is_ready = settings, False
        self.process: BaseProcess | None = None

    def start(self) -> None:
        context = get_context("spawn")  # a fork would copy the server's threads and its socket
        self.connection, theirs = context.Pipe()
        process = context.Process(target=_work, args=(theirs, self.settings), daemon=True)
        process.start()
        theirs.close()
        self.process, self.is_ready = process, False

    def answer(self, job: str, query: Query, seconds: float) -> Reply:
        if not (self.process and self.process.is_alive()):
            self.start()
        if not self.is_ready:
            self._received(_SECONDS_TO_START)
            self.is_ready = True
        self.connection.send((job, query))
        return self._received(seconds)

    def _received(self, seconds: float) -> Reply:
        if not self.connection.poll(seconds):
            raise TimeoutError
        reply: Reply = self.connection.recv()
        return reply

    def stop(self) -> None:
        if process := self.process:
            self.process = None
            process.kill()
            process.join()


class Workers:
    """The first starts at once, and the others when they are needed."""

    def __init__(self, settings: Settings) -> None:
        self.seconds = min(2 * settings.timeout + _GRACE_SECONDS, _LONGEST_WAIT)
        self._all = [_Worker(settings) for _ in range(_COUNT)]
        self._idle: LifoQueue[_Worker] = LifoQueue()
        for worker in self._all:
            self._idle.put(worker)
        self._all[-1].start()

    def answer(self, job: str, query: Query) -> Reply:
        try:
            worker = self._idle.get(timeout=self.seconds)
        except Empty:
            return failure("the server is busy with other questions; try again", 503)
        try:
            return worker.answer(job, query, self.seconds)
        except TimeoutError:
            worker.stop()
            return failure(f"this was stopped at the time limit of {self.seconds:g} seconds", 503)
        except (EOFError, OSError):
            worker.stop()
            return failure("the process that worked on this ended; it may have lacked memory", 500)
        finally:
            self._idle.put(worker)

    def close(self) -> None:
        for worker in self._all:
            worker.stop()
