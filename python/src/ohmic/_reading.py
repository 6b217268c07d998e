"""Reading a file into a matrix."""

from __future__ import annotations

import os
from collections.abc import Hashable
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

import jpype
import numpy as np

from ohmic._errors import with_python_errors
from ohmic._inputs import GraphOptions, input_of
from ohmic._inputs.file import FileInput
from ohmic._jvm import Java, java_class, jdk_class
from ohmic._options import constant, execution_of, whole

if TYPE_CHECKING:
    from typing_extensions import Unpack


class LabelledMatrix(NamedTuple):
    """A graph that was read from a file."""

    matrix: Any
    """Its adjacency matrix, as a SciPy CSR array."""

    labels: list[Hashable]
    """The label of each row: integers if all are, and else texts."""


@with_python_errors
def read(
    path: str | os.PathLike[str],
    *,
    directed: bool = False,
    bipartite: bool = False,
    member: str | None = None,
    negative: Literal["error", "drop", "abs"] | None = None,
    header: bool | None = None,
    skip: int | None = None,
    comments: bool = True,
    separator: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> LabelledMatrix:
    """Reads a graph in any format that the command reads, or "sample:NAME".

    The keywords are the command's flags, and are needed only where a file is ambiguous. `separator` and `decimal` are
    single characters.
    """
    if options.get("points") or options.get("memberships"):
        raise ValueError("read takes a file of edges; give one of points or memberships straight to sparsify")
    file = input_of(os.fspath(path), options, directed)
    assert isinstance(file, FileInput)
    text = _text_options(header, skip, comments, separator, decimal, encoding)
    file.reader = file.reader.bipartite(bool(bipartite)).text(text)
    if negative is not None:
        file.reader = file.reader.negatives(constant("datasets.io.Negatives", negative, "negative"))
    if member is not None:
        file.reader = file.reader.member(member)
    file.load(execution_of(workers))
    entries = file.entries()
    return LabelledMatrix(file.with_kept(np.arange(entries.weights.size), entries), file.vertices.labels or [])


def _text_options(
    header: bool | None,
    skip: int | None,
    comments: bool,
    separator: str | None,
    decimal: str | None,
    encoding: str | None,
) -> Java:
    text = java_class("datasets.io.TextOptions").defaults().comments(bool(comments))
    if skip is not None:
        text = text.skipLines(whole(skip, "skip"))
    if header is not None:
        text = text.header(bool(header))
    if separator is not None:
        text = text.separator(_character(separator, "separator"))
    if decimal is not None:
        text = text.decimalMark(_character(decimal, "decimal"))
    if encoding is not None:
        charsets = jdk_class("nio.charset.Charset")
        if not charsets.isSupported(encoding):
            raise ValueError(f"Java knows no encoding {encoding!r}; its names are like 'ISO-8859-1' and 'Shift_JIS'")
        text = text.encoding(charsets.forName(encoding))
    return text


def _character(value: str, name: str) -> Java:
    if len(value) != 1:
        raise ValueError(f"{name} must be one character, not {value!r}")
    return jpype.JChar(value)
