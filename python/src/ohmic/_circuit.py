"""Currents between terminals."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import jpype
import numpy as np

from ohmic._arrays import Entries, Floats, Integers, entries_from, floats_from, java_doubles, java_ints
from ohmic._errors import warn, with_python_errors
from ohmic._inputs import GraphOptions, input_of
from ohmic._inputs.raster import Cells, with_gaps
from ohmic._interrupts import interruptibly
from ohmic._jvm import java_class
from ohmic._options import DEFAULT, Seed, execution_of, real, seed_of
from ohmic._vertices import Vertices

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclass(frozen=True, eq=False)
class Currents:
    """Where current flows. Values by vertex are an array, a mapping by label, or for a raster an array of its shape."""

    currents: Any = field(repr=False)
    """Half of what enters and leaves each vertex, summed over the pairs."""

    error_bound: float
    """A proven bound on the error of every current."""

    edge_currents: Entries | None = field(repr=False)
    """If asked for, the merged edges' `sources` and `targets` by number, with their currents as `weights`."""

    labels: list[Hashable] | None = field(repr=False)
    """The label of each vertex by number, unless the input has only numbers."""

    terminals: list[Hashable] | None = None
    resistances: Floats | None = field(default=None, repr=False)
    """A square array in the order of `terminals`, infinite where no path joins two."""

    resistance_error_bound: float | None = None
    """A proven bound on their relative error."""

    potentials: Any = field(default=None, repr=False)
    """Of one flow, against the ground."""


@with_python_errors
def circuit(
    graph: Any,
    terminals: Any = None,
    *,
    sources: Any = None,
    grounds: Any = None,
    edge_currents: bool = False,
    tolerance: float | None = None,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> Currents:
    """Sums the currents of a unit between each pair of terminals, or finds one flow from sources to grounds.

    Parameters
    ----------
    graph
        Any graph. With `cells="resistance"` or `"conductance"` it is a raster, in an array or a file, whose vertices
        are pairs (row, column). NaN and masked cells have no data.
    terminals
        Vertices; a mapping from each name to a vertex, or to a list or set of them, which is a region; or for a raster
        an array of its shape, in which the whole numbers above 0 are the terminals.
    sources
        The current that enters, by vertex.
    grounds
        A list of the vertices that are grounded directly, or each one's resistance to the ground as a mapping or an
        array, in which 0 is direct and NaN or infinity is no ground.
    tolerance
        The proven error of one flow's currents, as a share of all that enters.
    """
    if (sources is None) != (grounds is None) or (terminals is None) == (sources is None):
        raise ValueError("give terminals, or else both sources and grounds")
    given = input_of(graph, options)
    execution = execution_of(workers)
    method = java_class("analytics.Circuit").defaults().seed(seed_of(seed)).execution(execution)
    if tolerance is not None:
        method = method.tolerance(real(tolerance, "tolerance"))
    loaded = given.load(execution)
    vertices = given.vertices
    if terminals is None:
        entering, leaving = java_doubles(vertices.values(sources, "sources")), java_doubles(_grounds(vertices, grounds))
        found = interruptibly(lambda: method.flow(loaded, entering, leaving))
        warn(found.warnings())
        own: dict[str, Any] = {"potentials": vertices.keyed(floats_from(found.potentials()))}
    else:
        regions = _regions(vertices, terminals)
        members = jpype.JArray(jpype.JInt, 2)([java_ints(region) for region in regions.values()])
        found = interruptibly(lambda: method.between(loaded, members))
        own = {
            "terminals": list(regions),
            "resistances": np.array([floats_from(found.resistances(row)) for row in range(len(regions))]),
            "resistance_error_bound": float(found.resistanceErrorBound()),
        }
    edges = entries_from(java_class("cli.python.EdgeArrays").of(loaded)) if edge_currents else None
    return Currents(
        currents=vertices.keyed(floats_from(found.currents())),
        error_bound=float(found.errorBound()),
        edge_currents=None if edges is None else edges._replace(weights=floats_from(found.edgeCurrents())),
        labels=vertices.labels,
        **own,
    )


def _regions(vertices: Vertices, terminals: Any) -> dict[Hashable, Integers]:
    if isinstance(vertices, Cells) and vertices.is_layer(terminals):
        marks = with_gaps(terminals, "terminals")
        ids, cells = marks[marks > 0], vertices.vertex_of_cell[marks > 0]
        if (ids % 1).any():
            raise ValueError("terminals must be whole numbers")
        regions: dict[Hashable, Integers] = {int(name): cells[ids == name] for name in np.unique(ids)}
    else:
        if not hasattr(terminals, "items"):
            listed = terminals.tolist() if hasattr(terminals, "tolist") else terminals
            terminals = {tuple(each) if isinstance(each, list) else each: [each] for each in listed}
        numbers = vertices.numbers_or_none if isinstance(vertices, Cells) else vertices.numbers
        regions = {
            name: np.unique(numbers(each if isinstance(each, (list, set, range, np.ndarray)) else [each], "terminals"))
            for name, each in terminals.items()
        }
    isolated = [name for name, region in regions.items() if (region < 0).all()]
    warn([f"the sites {isolated} are on cells with no data, and so isolated"] if isolated else [])
    return {name: region[region >= 0] for name, region in regions.items()}


def _grounds(vertices: Vertices, grounds: Any) -> Floats:
    resistances = np.full(vertices.count, np.inf)
    if hasattr(grounds, "items"):
        pairs = dict(grounds.items())
        resistances[vertices.numbers(pairs, "grounds")] = list(pairs.values())
    elif isinstance(vertices, Cells) and vertices.is_layer(grounds):
        resistances = with_gaps(grounds, "grounds")[vertices.vertex_of_cell >= 0]
    elif getattr(grounds, "dtype", np.dtype(int)).kind == "f":
        resistances = vertices.values(grounds, "grounds")
    else:
        resistances[vertices.numbers(grounds, "grounds")] = 0
    return np.where(np.isnan(resistances), np.inf, resistances)
