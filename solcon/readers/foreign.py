"""Formats that solcon knows and does not read, each with a way to convert it."""

from __future__ import annotations

import re

from solcon.errors import InputError
from solcon.readers.reading import Reading

_AS_CVR = "export the cast vote records as CSV, which RCTab can do"
_AS_CSV = "save its table as CSV"
_KNOWN = (
    (
        r"\s*%%MatrixMarket",
        "a Matrix Market file",
        "load it with scipy.io.mmread and pass the array to solcon.read",
    ),
    (
        r"(?:\s|//.*\n|/\*[^*]*\*/)*+(strict )?(di)?graph\b[^\n\[{,]*\s*\{",
        "a Graphviz DOT file",
        "convert it with Graphviz's gv2gml",
    ),
    (
        r"\s*[{<](?s:.*?)(CastVoteRecordReport|\"CVRSnapshot\")",
        "a NIST cast vote record report",
        _AS_CVR,
    ),
    (
        r"\s*\{(?s:.*?)\"Sessions\"(?s:.*?)\"TabulatorId\"",
        "a Dominion cast vote record export",
        _AS_CVR,
    ),
    (
        r'\s*\{\s*"metadata"(?s:.*?)"(atl|atl_allowed|vacancies)"\s*:',
        "a ConcreteSTV election",
        "read the authority's own ballot file, or convert it to BLT",
    ),
    (
        r'\s*\{\s*"Election"\s*:\s*\{\s*"election_id"',
        "a BetterVoting export",
        "download the ballots as CSV instead",
    ),
    (
        r"\s*<(?s:.*?)<gexf",
        "a GEXF graph",
        "load it with networkx.read_gexf and pass the graph to solcon.read",
    ),
    (r"\s*<(\?xml|!DOCTYPE)(?!(?s:.*?)<(graphml|html))", "an XML document", _AS_CSV),
    (r"%PDF-", "a PDF document", _AS_CSV),
    (r"(?i)(?:%.*\n|\s)*+@relation\b", "a Weka ARFF file", _AS_CSV),
    (r"version https://git-lfs", "a Git LFS pointer", "fetch the file itself with git lfs pull"),
)


def refuse_foreign(reading: Reading) -> None:
    start = reading.text[:20_000]
    if start.lstrip()[:1] not in "%{<@/" and not re.match(
        r"\s*(strict |digraph|graph|version )", start
    ):
        return
    for pattern, name, fix in _KNOWN:
        if re.match(pattern, start):
            raise InputError(f"this is {name}, which solcon does not read", fix)
