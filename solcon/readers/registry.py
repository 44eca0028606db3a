"""How a layout or a file format declares itself. Their modules are imported only when needed."""

from __future__ import annotations

import importlib
import os
import re
from collections.abc import Callable, Iterable, Iterator
from enum import IntEnum
from functools import cache
from itertools import chain, groupby
from typing import TYPE_CHECKING, Any, NamedTuple

from solcon import plugins
from solcon.errors import SelectionError
from solcon.model.observations import Observations
from solcon.text import listing, shown

if TYPE_CHECKING:
    from solcon.readers.reading import Reading

Tries = Iterable[dict[str, Any]]
Read = Callable[["Reading"], Observations]

# A batch takes these as tables of any kind. Markdown, LaTeX and JSON Lines files lie in many
# folders as notes or results, so they are read only when they are named.
TABLE_EXTENSIONS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".parquet")
PACKED_EXTENSIONS = (".gz", ".bz2", ".xz", ".zip")
# How `solcon matrix` starts an edge list.
OWN_HEADING = re.compile(r"# \S+: every name, then the pairs")
LAYOUT_KINDS = plugins.module_names("readers.layouts")
FORMAT_KINDS = plugins.module_names("readers.formats")
KINDS = (*LAYOUT_KINDS, *FORMAT_KINDS)


class Fit(IntEnum):
    """The evidence that an input is of a layout."""

    NO = 0
    # These two are offered as readings, and taken only if --from names their kind.
    POSSIBLE = 1
    LIKELY = 2
    # The shape fits. It is taken, unless the outcome looks odd.
    EVIDENT = 3
    # Headings or syntax say so.
    SURE = 4


class Reader(NamedTuple):
    # The values of --from and of --layout.
    kind: str
    name: str
    read: Read
    # Completes "This looks like …".
    about: str
    # It sees the first rows only, and what it notes is not kept.
    fits: Callable[[Reading], Fit]
    # Those of the options that not every reader uses.
    options: tuple[str, ...] = ()
    extensions: tuple[str, ...] = ()
    # Another value of --from under which users would look for it.
    also: str = ""
    # It is what its kind means when no test tells; its errors then say what is wrong.
    is_usual: bool = False
    # Each row is a ballot, which is unlikely under a heading such as "Model".
    has_voter_rows: bool = False
    # It can read a table of bare numbers, as others do in other ways, so all are offered.
    reads_bare_numbers: bool = False
    # A format in JSON, which comes before the tables that any JSON holds.
    is_json: bool = False
    # How to name its columns, by what the table has.
    recipes: tuple[tuple[str, str], ...] = ()
    # Further options that are worth trying with it, likeliest first.
    suggests: Callable[[Reading], Tries] | None = None


_READERS: list[Reader] = []


def reader(about: str, fits: Callable[[Reading], Fit], **facts: Any) -> Callable[[Read], Read]:
    """The kind and the name come from where the module lies; `facts` are those of `Reader`."""

    def register(read: Read) -> Read:
        kind, *rest = read.__module__.split(".")[3:]
        facts.setdefault("is_usual", not rest)
        _READERS.append(Reader(kind, (kind, *rest)[-1], read, about, fits, **facts))
        return read

    return register


@cache
def readers_of(kind: str) -> list[Reader]:
    if kind in FORMAT_KINDS:
        importlib.import_module(f"solcon.readers.formats.{kind}")
    else:
        plugins.load(f"readers.layouts.{kind}")
    return sorted((each for each in _READERS if each.kind == kind), key=lambda each: each.name)


def readers_in(kinds: Iterable[str] = KINDS) -> Iterator[Reader]:
    return chain.from_iterable(map(readers_of, kinds))


def find_layout(kind: str | None, name: str) -> Reader:
    known = list(readers_in([kind] if kind else LAYOUT_KINDS))
    found = [each for each in known if each.name == name]
    if len(found) > 1:
        kinds = listing([each.kind for each in found], last=" or ")
        raise SelectionError(f"several kinds have the layout {shown(name)}", f"add --from {kinds}")
    if not found:
        by_kind = groupby(known, lambda each: each.kind)
        names = "; ".join(f"{of}: {', '.join(each.name for each in own)}" for of, own in by_kind)
        raise SelectionError(f"there is no layout {shown(name)}", f"there are, by --from, {names}")
    return found[0]


def reader_of_extension(suffix: str) -> Reader | None:
    if not suffix or suffix in TABLE_EXTENSIONS:
        return None
    kinds = ("edges", "yaml", *FORMAT_KINDS)
    return next((each for each in readers_in(kinds) if suffix in each.extensions), None)


def suffix_of(name: str) -> str:
    """The extension, looking through those of compression."""
    stem, suffix = os.path.splitext(name.lower())
    return os.path.splitext(stem)[1] if suffix in PACKED_EXTENSIONS else suffix


def is_export_folder(path: str | os.PathLike[str]) -> bool:
    """An unpacked Dominion export is one input, and no batch."""
    return os.path.isfile(os.path.join(path, "CandidateManifest.json"))


def is_known_file(name: str) -> bool:
    suffix = suffix_of(name)
    return suffix in TABLE_EXTENSIONS or bool(reader_of_extension(suffix))
