"""Checks NumPy arrays, and moves them to and from Java in bulk."""

from __future__ import annotations

import ctypes
from collections.abc import Iterable
from typing import Any, NamedTuple, TypeAlias

import jpype
import jpype.nio
import numpy as np
from numpy.typing import NDArray

from ohmic._jvm import Java, any_class, jdk_class, require_jvm

Floats: TypeAlias = NDArray[np.float64]
Integers: TypeAlias = NDArray[np.signedinteger[Any]]

MAX_LENGTH = 2**31 - 9
"""The length of the longest Java array."""

MAX_VIEW_LENGTH = MAX_LENGTH // 8
"""The most doubles in a Java buffer."""


class Entries(NamedTuple):
    """Weighted edges between numbered vertices."""

    sources: Integers
    targets: Integers
    weights: Floats

    def at(self, places: Integers | slice) -> Entries:
        return Entries(self.sources[places], self.targets[places], self.weights[places])


def plain(values: Any) -> NDArray[Any]:
    """An array, a list or a tensor as a NumPy array, with no copy where none is needed."""
    if not is_tensor(values):
        return np.asarray(values)
    # NumPy lacks some of the short floats.
    is_short = values.is_floating_point() and not _is_double(values)
    return np.asarray((values.float() if is_short else values).detach().cpu())


def is_tensor(values: object) -> bool:
    return hasattr(values, "detach") and hasattr(values, "new_tensor")


def _is_double(tensor: Any) -> bool:
    return str(tensor.dtype).endswith("float64")


def tensor_like(model: Any, weights: NDArray[Any]) -> Any:
    """New weights on the model's device. They are in single precision at least, as less would break the bound."""
    return (model if _is_double(model) else model.float()).new_tensor(weights)


def reals(values: Any, what: str) -> Floats:
    array = plain(values)
    if array.dtype.kind not in "biufO":
        raise ValueError(f"{what} must be real numbers, not of type {array.dtype}")
    try:
        return array.astype(np.float64, copy=False)
    except (TypeError, ValueError) as fault:
        raise ValueError(f"{what} must be real numbers: {fault}") from None


def weight_type(given: Any) -> type[np.floating[Any]]:
    """Single precision stays so. New weights are not whole numbers, so all other types become double precision."""
    return np.float32 if given == np.float32 else np.float64


def java_ints(array: NDArray[Any]) -> Java:
    return _copy(array, np.int32, jpype.JInt)


def java_doubles(array: NDArray[Any]) -> Java:
    return _copy(array, np.float64, jpype.JDouble)


def java_texts(texts: Iterable[str]) -> Java:
    return jpype.JArray(jdk_class("lang.String"))(list(texts))


def java_list(items: Iterable[Any]) -> Java:
    return jdk_class("util.ArrayList")(list(items))


def java_matrix(values: Any, what: str) -> Java:
    """An MTJ DenseMatrix, which is held column by column."""
    array = reals(values, what)
    if array.ndim != 2:
        raise ValueError(f"{what} must have rows and columns, not the shape {array.shape}")
    return any_class("no.uib.cipr.matrix.DenseMatrix")(*array.shape, java_doubles(array.T), False)


def _copy(array: NDArray[Any], dtype: type, java_type: Java) -> Java:
    if array.size > MAX_LENGTH:
        raise ValueError(f"an array of {array.size:,} numbers is too long for Java; give a file, which can be streamed")
    require_jvm()
    flat = array.reshape(-1)
    copy = jpype.JArray(java_type)(flat.size)
    for start in range(0, flat.size, MAX_VIEW_LENGTH):
        view = View(flat[start : start + MAX_VIEW_LENGTH], dtype)
        view.java.get(copy, start, view.java.capacity())
    return copy


class View:
    """An array as an IntBuffer or a DoubleBuffer, which is valid for as long as this object lives."""

    def __init__(self, array: NDArray[Any], dtype: type) -> None:
        order = jdk_class("nio.ByteOrder").nativeOrder()
        self._array: NDArray[Any] = np.ascontiguousarray(array, dtype=dtype)
        # JPype refuses a read-only array, and would keep any other alive until Java next collects garbage.
        memory = (ctypes.c_char * self._array.nbytes).from_address(self._array.ctypes.data)
        buffer = jpype.nio.convertToDirectBuffer(memory).order(order)
        self.java = buffer.asIntBuffer() if dtype is np.int32 else buffer.asDoubleBuffer()


def floats_from(java: Java) -> Floats:
    return np.array(memoryview(java), dtype=np.float64)


def integers_from(java: Java) -> Integers:
    return np.array(memoryview(java), dtype=np.int64)


def entries_from(java: Java) -> Entries:
    return Entries(integers_from(java.sources), integers_from(java.targets), floats_from(java.weights))
