"""Python handles a signal only between its own instructions, so long Java calls run on a thread of their own."""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import TypeVar

from ohmic._jvm import Java, jdk_class

R = TypeVar("R")

# Windows cannot interrupt a wait that has no timeout.
_POLL_SECONDS = 0.1


def interruptibly(work: Callable[[], R]) -> R:
    """The result of a Java call. Ctrl-C, or any exception from a signal handler, stops the call and is then raised."""
    java_thread = jdk_class("lang.Thread")
    if threading.current_thread() is not threading.main_thread():
        return work()
    worker: Future[Java] = Future()
    outcome: Future[R] = Future()

    def run() -> None:
        worker.set_result(java_thread.currentThread())
        try:
            if outcome.set_running_or_notify_cancel():
                outcome.set_result(work())
        except BaseException as thrown:
            outcome.set_exception(thrown)
        finally:
            java_thread.interrupted()
            java_thread.detach()

    thread = threading.Thread(target=run, name="ohmic")
    try:
        thread.start()
        while not wait([outcome], _POLL_SECONDS).done:
            pass
    except BaseException:
        if not outcome.cancel():
            worker.result().interrupt()
            wait([outcome])
        raise
    thread.join()
    return outcome.result()
