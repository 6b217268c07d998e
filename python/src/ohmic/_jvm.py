"""The way to Java's classes. The JVM starts on first use, and is refused after a fork."""

from __future__ import annotations

import gc
import os
import threading
from typing import Any, TypeAlias

import jpype
import jpype.config

from ohmic._launch import launch

Java: TypeAlias = Any
"""A Java object or class, of which Python's type checkers know nothing."""

_lock = threading.Lock()
_launched = False
_forked = False


def java_class(name: str) -> Java:
    """A class under dev.ohmic."""
    return any_class(f"dev.ohmic.{name}")


def jdk_class(name: str) -> Java:
    """A class under java."""
    return any_class(f"java.{name}")


def any_class(name: str) -> Java:
    require_jvm()
    return jpype.JClass(name)


def require_jvm() -> None:
    global _launched
    if _forked:
        raise RuntimeError(
            "Ohmic cannot be used in a process that was forked after Java had started, as Java does not survive a fork."
            " Start workers with multiprocessing.get_context('spawn'), or use threads, or fork before the first call."
        )
    with _lock:
        if not _launched:
            launch()
            _launched = True


def _after_fork() -> None:
    """The child has none of the JVM's threads, so JPype must not wait for them to collect garbage or to shut down."""
    global _forked
    if jpype.isJVMStarted() or _lock.locked():
        _forked = True
        jpype.config.onexit = False
        gc.callbacks[:] = [hook for hook in gc.callbacks if getattr(hook, "__module__", None) != "_jpype"]


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
