"""A networkx graph as wins, games or totals, whether it came from a file or from Python."""

from __future__ import annotations

from collections.abc import Sequence
from numbers import Real
from typing import Any

import numpy as np

from solcon import engine
from solcon.errors import InputError
from solcon.model.games import Games, Totals
from solcon.model.observations import Observations, Stated
from solcon.model.relation import Relation, require_asymmetric
from solcon.readers.cells.weights import read_weights
from solcon.readers.containers.typed import as_cell
from solcon.readers.reading import Reading
from solcon.text import listing, shown

UNDIRECTED = (
    "the graph is undirected, so no edge says who won",
    "make its edges point at the loser",
)


def graph_observations(reading: Reading, graph: Any, names: Sequence[str]) -> Observations:
    if not graph.is_directed():
        raise InputError(*UNDIRECTED)
    reading.admit(len(names))
    number = {node: n for n, node in enumerate(graph.nodes)}
    edges = list(graph.edges(data=True))
    ends = np.array([(number[a], number[b]) for a, b, _ in edges], dtype=np.intp).reshape(-1, 2)
    winners, losers = ends.T[:: -1 if reading.options.get("transpose") else 1]

    def place(edge: int) -> str:
        return f"the edge from {shown(names[ends[edge, 0]])} to {shown(names[ends[edge, 1]])}"

    attributes = {name for _, _, facts in edges for name in facts}
    if weight := next((name for name in ("weight", "Weight", "value") if name in attributes), None):
        if not all(weight in facts for _, _, facts in edges):
            reading.note("edges without a weight attribute were given the weight 1")
        reading.manner = f"the larger total of {shown(weight)} wins"
        cells = [as_cell(facts.get(weight, 1)) for _, _, facts in edges]
        return Totals(names, winners, losers, *read_weights(reading, cells, place, signed=True))
    figures = {
        name for _, _, facts in edges[:200] for name, v in facts.items() if isinstance(v, Real)
    }
    if unused := sorted(map(shown, map(str, figures - {"id", "key"}))):
        reading.note(f"each edge is a win, whatever its {listing(unused)}; only 'weight' counts")
    if reading.options.get("kind") == "matches" or len(np.unique(ends, axis=0)) < len(ends):
        reading.note("each edge was read as one game")
        return Games(names, winners, losers, np.zeros(len(ends), dtype=bool))
    wins = engine.from_pairs(len(names), winners, losers)
    fix = "a majority relation is asymmetric, so pass --from matches to count edges as games"
    require_asymmetric(names, wins, None, fix, {"kind": "matches"})
    return Stated(Relation(names, wins))
