"""GML, GraphML and Pajek, through networkx. An edge points from the winner to the loser."""

from __future__ import annotations

import re
import warnings

from solcon.errors import InputError, import_extra
from solcon.model.observations import Observations
from solcon.readers.cells.ballots import distinct_names
from solcon.readers.containers.packing import damage_as_error, refuse_entities
from solcon.readers.graphs import UNDIRECTED, graph_observations
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader

_STARTS = {
    "graphml": r"(?s)\s*(<.*?)?<graphml",
    "pajek": r"(?i)(%.*\n)*\*(network|vertices)",
    "gml": r"((?i:creator|version|comment) .*\n)*graph\s*\[",
}


def _syntax(reading: Reading) -> str | None:
    return next((name for name, start in _STARTS.items() if re.match(start, reading.opening)), None)


def fits(reading: Reading) -> Fit:
    return Fit.SURE if _syntax(reading) else Fit.NO


@reader("a graph", fits, options=("transpose",), extensions=(".gml", ".graphml"), also="matches")
def read(reading: Reading) -> Observations:
    syntax, text = _syntax(reading), reading.text
    if not syntax:
        raise InputError("this is not GML, GraphML or Pajek", "check --from")
    networkx = import_extra("networkx", "graph", "reading a graph")
    refuse_entities(text)
    if syntax == "pajek" and re.search(r"(?im)^\*edges.*\n\s*\d", text):
        raise InputError(*UNDIRECTED)
    if declared := re.search(r"(?i)\*vertices\s+(\d{1,18})", text):
        reading.admit(int(declared[1]))
    with damage_as_error(syntax), warnings.catch_warnings(action="ignore"):
        if syntax == "gml":
            # networkx refuses an edge that comes twice, unless the file announces it.
            announced = re.sub(
                r"graph\s*\[",
                "graph [ multigraph 1 ",
                re.sub(r"multigraph\s+\d", "", text),
                count=1,
            )
            graph = networkx.parse_gml(announced, label=None)
        elif syntax == "pajek":
            graph = networkx.parse_pajek(re.sub(r"(?im)^(\*edges|%).*\n?", "", text))
        else:
            graph = networkx.parse_graphml(text)
    names = {
        str(node): str(facts.get("label") or facts.get("name") or node)
        for node, facts in graph.nodes(data=True)
    }
    return graph_observations(reading, graph, distinct_names(reading, names))
