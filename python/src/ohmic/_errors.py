"""Java's exceptions and the library's warnings, as Python's own."""

from __future__ import annotations

import functools
import os
import re
import sys
import warnings
from collections.abc import Callable, Iterable
from typing import ParamSpec, TypeVar

import jpype

from ohmic._jvm import Java, java_class, jdk_class

P = ParamSpec("P")
R = TypeVar("R")

_KEYWORDS = (
    (r"--weights resistance or --weights conductance", "cells='resistance' or cells='conductance'"),
    (r"--neighbours needs --points", "neighbours needs points=True"),
    (r"--regularisation 0", "regularisation=0"),
    (r"--largest-component leaves out", "leave out"),
    (r"distances need --weights resistance", "invert distances first"),
    (r"--epsilon ", "epsilon="),
    (r"give --output-format", "give output_format="),
    (r"--directed cannot go with --both-directions", "directed cannot go with both_directions"),
    (r"--directed cannot", "directed cannot"),
    (r"--unweighted\b", "weight=None"),
    (r"--(format|missing|duplicates) ([a-z][a-z-]*)", r"\1='\2'"),
    (r"--(source|target|weight|columns)\b", r"\1="),
)


class OhmicWarning(UserWarning):
    """Something about an input or a result that should not be overlooked."""


class AccuracyError(ArithmeticError):
    """The accuracy that was asked for could not be proven, so there is no answer."""


def in_keywords(message: object) -> str:
    """The library's messages name the command's flags."""
    text = str(message)
    for flag, keyword in _KEYWORDS:
        text = re.sub(rf"(?<![^ ]){flag}", keyword, text)
    return text


def warn(messages: Iterable[object]) -> None:
    """Warns from the caller's own line, however deep in the package this is."""
    package = os.path.dirname(__file__) + os.sep
    level, frame = 1, sys._getframe()
    while frame.f_back is not None and frame.f_code.co_filename.startswith(package):
        level, frame = level + 1, frame.f_back
    for message in messages:
        warnings.warn(in_keywords(message), OhmicWarning, stacklevel=level)


def with_python_errors(function: Callable[P, R]) -> Callable[P, R]:
    """Lets no Java exception out, even as a context, since it could be neither pickled nor printed after a fork."""

    @functools.wraps(function)
    def translating(*args: P.args, **kwargs: P.kwargs) -> R:
        try:
            return function(*args, **kwargs)
        except jpype.JException as thrown:
            error = _translated(thrown)
        raise error

    return translating


def _translated(thrown: Java) -> Exception:
    cause = thrown
    while cause is not None:
        if isinstance(cause, jdk_class("lang.OutOfMemoryError")):
            megabytes = int(jdk_class("lang.Runtime").getRuntime().maxMemory()) >> 20
            return MemoryError(
                f"Java ran out of memory with a heap of {megabytes:,} MB. Allow more before the first call,"
                f" as in JAVA_OPTS=-Xmx{megabytes // 512 + 1}g."
            )
        cause = cause.getCause()
    message = in_keywords(thrown.getMessage())
    if isinstance(thrown, java_class("graph.run.AccuracyException")):
        return AccuracyError(message)
    if isinstance(thrown, jdk_class("lang.IllegalArgumentException")):
        return ValueError(message)
    if isinstance(thrown, (jdk_class("io.IOException"), jdk_class("io.UncheckedIOException"))):
        return OSError(message)
    return RuntimeError(f"unexpected error, which is a fault in Ohmic:\n{thrown.stacktrace()}")
