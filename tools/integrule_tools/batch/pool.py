"""Processes that may die, or be stopped at a hard time limit, at the cost of one task alone.

`ProcessPoolExecutor` cannot do that: one dead process breaks the whole pool.
"""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
import threading
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from queue import SimpleQueue

from integrule.engine.run import TIME_LIMIT
from integrule_tools.batch.task import BAD_INPUT, ERROR, Row, Settings, unanswered

# The library polls its own time limit. This is for a call into FLINT that does not come back.
GRACE_SECONDS = 10.0
_ATTEMPTS = 2


class _Worker:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.process: subprocess.Popen[bytes] | None = None
        self.is_closed = False

    def answer(self, task: Row) -> Row:
        for _ in range(_ATTEMPTS):
            overdue = threading.Event()
            try:
                return self._ask(task, overdue)
            except (EOFError, OSError, pickle.UnpicklingError):
                self.discard()
            except (pickle.PicklingError, AttributeError, TypeError) as error:
                return unanswered(task, BAD_INPUT, f"it cannot be sent to a worker: {error}")
            if overdue.is_set():
                return unanswered(task, TIME_LIMIT, "the worker was stopped at the time limit")
        return unanswered(task, ERROR, "the worker died twice on this integrand")

    def _ask(self, task: Row, overdue: threading.Event) -> Row:
        if self.is_closed:
            raise EOFError
        if self.process is None:
            self.process = subprocess.Popen(
                [sys.executable, "-P", "-m", "integrule_tools.batch.worker"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env={**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
            )
            self._exchange(None)  # loading the book is not on the first task's time

        def stop() -> None:
            overdue.set()
            self.kill()

        seconds = min(self.settings.timeout + GRACE_SECONDS, threading.TIMEOUT_MAX)
        alarm = threading.Timer(seconds, stop)
        alarm.start()
        try:
            return self._exchange(task)
        finally:
            alarm.cancel()

    def _exchange(self, task: Row | None) -> Row:
        assert self.process and self.process.stdin and self.process.stdout
        self.process.stdin.write(pickle.dumps((task, self.settings)))
        self.process.stdin.flush()
        row: Row = pickle.load(self.process.stdout)
        return row

    def kill(self) -> None:
        if process := self.process:
            process.kill()

    def discard(self) -> None:
        if process := self.process:
            self.process = None
            with suppress(OSError), process:  # leaving the block closes the pipes and waits
                process.kill()


class Workers:
    """Up to `jobs` processes, each started when it is first needed."""

    def __init__(self, jobs: int, settings: Settings) -> None:
        self._threads = ThreadPoolExecutor(jobs)
        self._all = [_Worker(settings) for _ in range(jobs)]
        self._idle: SimpleQueue[_Worker] = SimpleQueue()
        for worker in self._all:
            self._idle.put(worker)

    def submit(self, task: Row) -> Future[Row]:
        return self._threads.submit(self._answer, task)

    def _answer(self, task: Row) -> Row:
        worker = self._idle.get()
        try:
            return worker.answer(task)
        finally:
            self._idle.put(worker)

    def close(self) -> None:
        for worker in self._all:
            worker.is_closed = True
            worker.kill()
        self._threads.shutdown(cancel_futures=True)
        for worker in self._all:
            worker.discard()
