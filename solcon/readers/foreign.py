"""Formats that solcon knows and does not read, each with a way to convert it."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from solcon.errors import InputError

if TYPE_CHECKING:
    from solcon.readers.reading import Reading

_AS_CSV = "save its table as CSV"
_FROM_R = "run it in R, and save the table with saveRDS or write.csv"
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
        r"\s*<(?s:.*?)<gexf",
        "a GEXF graph",
        "load it with networkx.read_gexf and pass the graph to solcon.read",
    ),
    (
        r"\s*<(\?xml|!DOCTYPE)(?!(?s:.*?)<(graphml|html|(\w+:)?CastVoteRecordReport))",
        "an XML document",
        _AS_CSV,
    ),
    (r"\s*[\"`]?[\w.]+[\"`]? *<-\s*(structure|matrix|c|data\.frame)\(", "R code", _FROM_R),
    (r"%PDF-", "a PDF document", _AS_CSV),
    (r"(?i)(?:%.*\n|\s)*+@relation\b", "a Weka ARFF file", _AS_CSV),
    (r"version https://git-lfs", "a Git LFS pointer", "fetch the file itself with git lfs pull"),
)
_WITH = "load it with {} and pass the table to solcon.read, or save it as CSV".format
_BINARY = (
    (rb"\$FL[23]@\(#\)", "an SPSS file", _WITH("pandas.read_spss")),
    (rb"<stata_dta>|[n-s][\x01\x02]\x01\0", "a Stata file", _WITH("pandas.read_stata")),
    (rb"ARROW1\0|FEA1\0", "a Feather file", _WITH("pandas.read_feather")),
    (rb"MATLAB \d\.\d MAT-file", "a MATLAB file", _WITH("scipy.io.loadmat")),
    (rb"\x89HDF\r\n", "an HDF5 file", _WITH("h5py")),
    (rb"SQLite format 3\0", "an SQLite database", "export one table with sqlite3 -csv -header"),
    (
        rb"\x80[\x04\x05]\x95|\x80[\x02\x03][c}\](]",
        "a Python pickle",
        _WITH("pickle, if you trust it,"),
    ),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a", "a picture", "type its table into a CSV file"),
    (rb"7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd", "a 7z, RAR or Zstandard archive", "unpack it"),
)


def _refusal(name: str, fix: str) -> InputError:
    return InputError(f"this is {name}, which solcon does not read", fix)


def refuse_binary(start: bytes) -> None:
    for pattern, name, fix in _BINARY:
        if re.match(pattern, start):
            raise _refusal(name, fix)


def refuse_foreign(reading: Reading) -> None:
    start = reading.text[:20_000]
    if start.lstrip()[:1] not in "%{<@/" and not re.match(
        r"\s*(strict |digraph|graph|version |\S+ *<-)", start
    ):
        return
    for pattern, name, fix in _KNOWN:
        if re.match(pattern, start):
            raise _refusal(name, fix)
