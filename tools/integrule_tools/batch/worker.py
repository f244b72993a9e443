"""The program of a worker process: pickled tasks in, pickled rows out, until its input ends."""

from __future__ import annotations

import os
import pickle
import signal
import sys
from contextlib import suppress

from integrule_tools.batch.task import answered, book_for


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which stops us
    requests = sys.stdin.buffer
    with suppress(EOFError, BrokenPipeError), os.fdopen(os.dup(1), "wb") as replies:
        os.dup2(2, 1)  # whatever a library prints must not get among the replies
        while True:
            task, settings = pickle.load(requests)
            book_for(settings)
            pickle.dump(None if task is None else answered(task, settings), replies)
            replies.flush()


if __name__ == "__main__":
    serve()
