"""The keywords that most functions share, in Java's terms."""

from __future__ import annotations

import numbers
import random
from typing import Any, TypeAlias

import numpy as np

from ohmic._jvm import Java, java_class


class Default:
    """Stands for the library's own seed, as None means NumPy's global generator."""

    def __repr__(self) -> str:
        return "<default>"


DEFAULT = Default()

Seed: TypeAlias = int | np.integer[Any] | np.random.Generator | np.random.RandomState | random.Random | Default | None

_DRAWN_SEEDS = 2**31 - 1


def seed_of(seed: Seed) -> int:
    """A whole number stands. A generator is drawn from, and None is NumPy's global one, as in SciPy and NetworkX."""
    if isinstance(seed, Default):
        return int(java_class("graph.run.Seeds").DEFAULT)
    if seed is None:
        return int(np.random.randint(_DRAWN_SEEDS))
    if isinstance(seed, np.random.Generator):
        return int(seed.integers(_DRAWN_SEEDS))
    if isinstance(seed, np.random.RandomState):
        return int(seed.randint(_DRAWN_SEEDS))
    if isinstance(seed, random.Random):
        return seed.randrange(_DRAWN_SEEDS)
    return whole(seed, "seed", bits=64)


def execution_of(workers: int | None) -> Java:
    """None is all cores. As in SciPy, so is -1, and -2 is all but one."""
    execution = java_class("graph.run.Execution").defaults()
    if workers is None:
        return execution
    count = whole(workers, "workers")
    if count == 0:
        raise ValueError("workers must not be 0; give a number of threads, or -1 for all cores")
    return execution.threads(count if count > 0 else max(1, execution.threads() + 1 + count))


def whole(value: Any, name: str, bits: int = 32) -> int:
    """Takes 1e6 too, which is how people write a budget."""
    if not _is_number(value) or value % 1 != 0:
        raise ValueError(f"{name} must be a whole number, not {value!r}")
    number = int(value)
    if not -(2 ** (bits - 1)) <= number < 2 ** (bits - 1):
        raise ValueError(f"{name} must fit in {bits} bits, but is {number}")
    return number


def _is_number(value: object) -> bool:
    return isinstance(value, numbers.Real) and not isinstance(value, bool)


def real(value: Any, name: str) -> float:
    if not _is_number(value):
        raise ValueError(f"{name} must be a number, not {value!r}")
    return float(value)


def constant(enum: str, value: object, name: str) -> Java:
    """The constant of a Java enum, by its name on the command line."""
    constants = {str(each.name()).lower().replace("_", "-"): each for each in java_class(enum).values()}
    found = constants.get(str(value).replace("_", "-"))
    if found is None:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, constants))}, not {value!r}")
    return found


def graph_format(name: str, keyword: str = "format") -> Java:
    formats = {str(each.id()): each for each in java_class("datasets.io.GraphFormat").values()}
    if name not in formats:
        raise ValueError(f"{keyword} must be one of {', '.join(map(repr, formats))}, not {name!r}")
    return formats[name]


def at_most_one(**options: object) -> None:
    given = [name for name, value in options.items() if value is not None and value is not False]
    if len(given) > 1:
        raise ValueError(f"give only one of {' and '.join(given)}")
