"""Potentials and currents, from what is held at some vertices."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ohmic._arrays import floats_from, java_doubles, java_ints
from ohmic._errors import warn, with_python_errors
from ohmic._inputs import GraphOptions, input_of
from ohmic._interrupts import interruptibly
from ohmic._jvm import java_class
from ohmic._network import Network, analysis_options
from ohmic._options import DEFAULT, Seed
from ohmic._scores import EdgeScores, Scores

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclass(frozen=True, eq=False)
class Flow:
    """One unit of current between two vertices."""

    resistance: float
    potentials: Scores
    """0 where the current leaves and in other components, and the resistance where it enters."""

    currents: EdgeScores
    """From each entry's source to its target, and negative if it runs the other way."""


@with_python_errors
def electrical_flow(
    graph: Any,
    u: Hashable,
    v: Hashable,
    *,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> Flow:
    """The potentials and currents when one unit enters at u and leaves at v."""
    network = Network(input_of(graph, options), analysis_options(seed, workers))
    source, sink = network.number(u, "u"), network.number(v, "v")
    components = network.graph.components()
    # Java would name them by number.
    if source == sink or components.of(source) != components.of(sink):
        reason = "the same vertex" if source == sink else "in different components"
        raise ValueError(f"no current flows from {u!r} to {v!r}: they are {reason}")
    flow = interruptibly(lambda: network.java.flow(source, sink))
    upwards = EdgeScores.of(flow.currents(), network.given)
    # Java's edges run from the lower number to the higher.
    currents = replace(upwards, values=np.where(upwards.sources > upwards.targets, -upwards.values, upwards.values))
    return Flow(float(flow.resistance()), Scores.of(flow.potentials(), network.given), currents)


@with_python_errors
def harmonic_interpolation(
    graph: Any,
    values: Any,
    *,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> Scores:
    """Keeps the values of some vertices, and gives each other one the weighted mean of its neighbours.

    `values` is a mapping by vertex, or an array with NaN for the unknown. A vertex that none can reach gets NaN.
    """
    network = Network(input_of(graph, options), analysis_options(seed, workers))
    vertices = network.given.vertices
    held = vertices.values(values, "values", absent=np.nan)
    if held.ndim != 1:
        raise ValueError(f"values must have one number for each vertex, not the shape {held.shape}")
    if np.isinf(held).any():
        raise ValueError(f"the value of the vertex {vertices.label(int(np.isinf(held).argmax()))!r} is infinite")
    numbers = np.flatnonzero(~np.isnan(held))
    known = java_class("cli.python.Bulk").byVertex(java_ints(numbers), java_doubles(held[numbers]))
    found = interruptibly(lambda: network.java.interpolate(known))
    unreached = np.flatnonzero(np.isnan(floats_from(found.values()))).tolist()
    if unreached:
        warn([f"no value can reach {len(unreached):,} of the vertices, such as {vertices.label(unreached[0])!r}"])
    return Scores.of(found, network.given)
