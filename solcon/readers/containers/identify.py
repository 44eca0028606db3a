"""Which container an input is in. Each is imported only once it has been recognised."""

from __future__ import annotations

import importlib
import re
from collections.abc import Callable, Sequence
from types import ModuleType
from typing import TYPE_CHECKING, NamedTuple

from solcon.errors import InputError
from solcon.readers.containers.packing import (
    ZIP_MAGIC,
    is_dominion_export,
    names_in_zip,
    require_size,
)
from solcon.readers.foreign import refuse_binary
from solcon.text import count_of, listing, shown

if TYPE_CHECKING:
    from solcon.readers.reading import Reading


Rows = list[tuple[int, list[str]]]

_TABLE_RULE = re.compile(r"^ *\|? *:?-+:? *(\| *:?-+:? *)*\|(?: *:?-+:? *)?$", re.MULTILINE)
# Pages keep their data in a script that only assigns it.
ASSIGNMENT = r"(?:export default |(?:(?:export )?(?:var|let|const) )?[\w.]+ ?= ?)"
_JSON_START = re.compile(rf"\s*{ASSIGNMENT}?\s*" r"(\[\s*([\[{]|\"[^\"\n]*>)|\{\s*\")")
_BRACKETED = re.compile(r"(\s*(\[+[^\[\]{}\n]*\]+|\(['\"].*\)),? *\n){2}")
_BOX_RULE = re.compile(r"^ *(\+[-=:]{2,}\+[-=:+]+\+|[┌╒┏╭╔][─═━]+[┬╤┳╦]\S+) *$", re.MULTILINE)
_PAIRWISE = re.compile(r"(?i)pair.?wise|head.to.head|\bh2h\b|cross.?table|match.?ups?\b")
JOINED = " as one"
_SEARCHED = 1 << 20
YAML_SUFFIXES = (".yaml", ".yml")


class Container(NamedTuple):
    name: str
    # Each row of cells, with the number under which the user finds it.
    rows: Callable[[Reading], Rows]
    unit: str = "row"
    # The option that picks one of several tables.
    chosen_by: str = ""
    # What each of its tables is called, where they have names.
    titles: Callable[[Reading], list[str]] | None = None
    # The format that reads it as a whole, if it holds no table.
    kind: str = ""


def _module(name: str) -> ModuleType:
    return importlib.import_module(f"solcon.readers.containers.{name}")


def _in(module: str, function: str = "rows") -> Callable[[Reading], Rows]:
    def rows(reading: Reading) -> Rows:
        found: Rows = getattr(_module(module), function)(reading)
        width = max((len(cells) for _, cells in found), default=0)
        require_size(8 * width * len(found), reading.most_bytes)
        return [(number, cells + [""] * (width - len(cells))) for number, cells in found]

    return rows


def _titles_in(module: str) -> Callable[[Reading], list[str]]:
    return lambda reading: _module(module).titles(reading)


def _no_table(reading: Reading) -> Rows:
    raise InputError("this zip is a Dominion export, and no table", "pass no --from or --layout")


def binary(reading: Reading) -> Container | None:
    reading.stream.seek(0)
    start = reading.stream.read(100)
    if start.startswith(b"\xd0\xcf\x11\xe0") or (
        start.startswith(ZIP_MAGIC) and b"mimetype" in start
    ):
        return Container("workbook", _in("other_workbooks"), chosen_by="sheet")
    if start.startswith(ZIP_MAGIC):
        if is_dominion_export(names_in_zip(reading.stream)):
            return Container("Dominion export", _no_table, kind="dominion")
        module = "other_workbooks" if reading.suffix == ".ods" else "workbook"
        return Container("workbook", _in(module), chosen_by="sheet")
    if start.startswith(b"PAR1\x15"):
        return Container("Parquet file", _in("parquet"))
    if re.match(rb"RD[XA][23]\n[XA]\n|X\n\0\0\0[\x02\x03]", start):
        return Container("R data file", _in("r_data"), "row", "table", _titles_in("r_data"))
    if start.startswith(b"\x93NUMPY"):
        return Container("NumPy array", _in("numpy_file"))
    refuse_binary(start)
    return None


def textual(reading: Reading) -> Container | None:
    text = reading.text
    is_yaml = reading.suffix in YAML_SUFFIXES
    if is_yaml or _JSON_START.match(text):
        from solcon.readers.containers.json_records import holds_records

        if holds_records(reading):
            name = "YAML records" if is_yaml else "JSON records"
            return Container(
                name, _in("json_records"), "record", "table", _titles_in("json_records")
            )
    start = text[:_SEARCHED]
    if not is_yaml and _BRACKETED.match(start[:100_000] + "\n"):
        from solcon.readers.containers.printed import holds_lists

        if holds_lists(text):
            return Container("printed lists", _in("printed", "lists"), "line")
    if ("+-" in start or not start.isascii()) and _BOX_RULE.search(start):
        return Container("drawn table", _in("printed", "boxed"), "line", "table")
    if "\\begin{" in start and re.search(r"^[^\",]*\\begin\{(tabular|longtable|tabu)", start, re.M):
        return Container("LaTeX table", _in("latex"), "line", "table")
    has_html = "<t" in start.lower() and re.search(
        r"(?im)^[^\",]*<table\b|\A\s*<(!doctype html|html|meta |head>|body|div)", start
    )
    if has_html and (text.lstrip().startswith("<") or not _TABLE_RULE.search(start)):
        return Container("HTML table", _in("html_tables"), "line", "table")
    is_markdown = reading.suffix in (".md", ".markdown")
    if (
        "|" in start
        and (is_markdown or '"' not in start.partition("|")[0])
        and _TABLE_RULE.search(start)
    ):
        return Container("Markdown table", _in("markdown"), "line", "table", _titles_in("markdown"))
    return None


def one_table(reading: Reading, tables: Sequence[Rows], what: str) -> Rows:
    """The only one, or the one that --table names."""
    wanted = int(reading.options.get("table") or 0)
    if not tables:
        raise InputError(f"it holds no {what} with rows", "copy its figures into a CSV file")
    if wanted > len(tables) or (not wanted and len(tables) > 1):
        titles = reading.table_titles()
        by_size = sorted(range(len(tables)), key=lambda n: -sum(len(row) for _, row in tables[n]))
        by_size.sort(key=lambda n: not (titles and _PAIRWISE.search(titles[n])))
        # Tables that were joined come after the largest that is really there.
        joined = [n for n in by_size if titles and titles[n].endswith(JOINED)]
        real = [n for n in by_size if n not in joined]
        # A page has its main table first, whatever its size.
        first = [0] * (what == "table" and len(tables[0]) > 3)
        by_size = list(dict.fromkeys([*real[:1], *joined[:1], *first, *real[1:], *joined[1:]]))
        named = [f"{n} {shown(title)}" for n, title in enumerate(titles, start=1) if title]
        which = f" ({listing(named, 12)})" if len(set(titles)) > 1 else ""
        raise InputError(
            f"it holds {count_of(len(tables), what)}{which}",
            f"choose with --table 1 to {len(tables)}",
        )._or_try(*({"table": n + 1} for n in by_size))
    return tables[max(wanted - 1, 0)]
