"""The tables of a Markdown page, without their markup, through the parser that rich uses."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from rich.markdown import Markdown

from solcon.errors import InputError
from solcon.readers.cells.numbers import is_number, is_word
from solcon.readers.containers.identify import JOINED, Rows, one_table
from solcon.readers.containers.markup import mark_of, plain, settled
from solcon.readers.containers.table import groups_of
from solcon.text import listing

if TYPE_CHECKING:
    from solcon.readers.reading import Reading

_LONGEST_TITLE = 60
_FENCED = re.compile(r"(?ms)^ *```(?!m(?:ark)?d)\w*$.*?(?:^ *```$|\Z)")
_BARRED_LINES = re.compile(r"(?m)(?:^\|.*\|.*\n?){3,}")


def rows(reading: Reading) -> Rows:
    tables, source = reading.once("markdown", _parsed)[0], _source(reading)
    table = settled(one_table(reading, tables, "table"), reading.note)
    _account_for_extra_cells(reading, table, source.split("\n"))
    _note_unruled(reading, tables, source)
    return table


def _note_unruled(reading: Reading, tables: list[Rows], source: str) -> None:
    """Without a rule under its header, a table is only text to the parser."""
    parsed = {number for table in tables for number, _ in table}
    for run in _BARRED_LINES.finditer(source):
        first = source.count("\n", 0, run.start()) + 1
        lines = range(first, first + run[0].rstrip().count("\n") + 1)
        if parsed.isdisjoint(lines):
            reading.note(
                f"lines {first} to {lines[-1]} are in none of the tables; "
                "if they are one, put a rule such as |---|---| under its header"
            )


def titles(reading: Reading) -> list[str]:
    return reading.once("markdown", _parsed)[1]


def _source(reading: Reading) -> str:
    """A table pasted into a code fence, or indented, is a table all the same."""
    # There, # starts a comment and no heading.
    text = _FENCED.sub(lambda code: re.sub(r"(?m)^#[^|\n]*$", "", code[0]), reading.text)
    return re.sub(r"(?m)^ *```\w*$|^ +(?=\|)", "", text)


def _parsed(reading: Reading) -> tuple[list[Rows], list[str]]:
    """The tables, and the last two headings above each."""
    tables: list[Rows] = []
    headings: dict[str, str] = {}
    inside, found = False, []
    tokens = Markdown(_source(reading)).parsed
    for before, token in zip([None, *tokens], tokens, strict=False):
        if token.type in ("table_open", "table_close"):
            if inside := token.type == "table_open":
                tables.append([])
                both = " / ".join(last := list(headings.values())[-2:])
                found.append(both if len(both) <= _LONGEST_TITLE else last[-1])
        elif before and before.type == "heading_open":
            headings = {level: text for level, text in headings.items() if level < before.tag}
            headings[before.tag] = plain(_marked(token.children or []))
        elif token.type == "tr_open" and token.map:
            tables[-1].append((token.map[0] + 1, []))
        elif token.type == "inline" and inside:
            tables[-1][-1][1].append(_marked(token.children or []))
    for same in groups_of(tuple(map(plain, table[0][1])) for table in tables).values():
        if same[1:]:
            tables.append(_joined([(found[n], n + 1, tables[n]) for n in same]))
            found.append(listing([str(n + 1) for n in same], 3) + JOINED)
    return tables, found


def _joined(parts: list[tuple[str, int, Rows]]) -> Rows:
    """Where their rows have the same names, a last column says which table each is from."""
    (line, header), rows = parts[0][2][0], [row for *_, table in parts for row in table[1:]]
    if len({tuple(filter(is_word, map(plain, cells[:2]))) for _, cells in rows}) == len(rows):
        return [(line, header), *rows]
    are_titled = len({title for title, *_ in parts} - {""}) == len(parts)
    return [(line, [*header, "category"])] + [
        (number, [*cells, title if are_titled else f"table {n}"])
        for title, n, table in parts
        for number, cells in table[1:]
    ]


def _marked(tokens: Iterable[Any]) -> str:
    pieces = []
    for token in tokens:
        if token.type in ("text", "code_inline"):
            pieces.append(token.content)
        elif token.type == "html_inline":
            tag = token.content.lower().strip("<>")
            pieces.append(" " if tag.startswith("br") else mark_of(tag))
        else:
            pieces.append(mark_of("/" * (token.nesting < 0) + token.tag))
    return " ".join("".join(pieces).split())


def _account_for_extra_cells(reading: Reading, table: Rows, source: list[str]) -> None:
    """The parser drops the cells beyond the header's without a word, as a page does."""
    shapes = {number: tuple(map(is_number, cells)) for number, cells in table}
    long = [
        number
        for number, cells in table
        if any(
            map(
                str.strip,
                re.split(r"(?<!\\)\|", source[number - 1].strip().removeprefix("|"))[len(cells) :],
            )
        )
    ]
    usual = {shape for number, shape in list(shapes.items())[1:] if number not in long}
    for number in long:
        if shapes[number] not in usual:
            fix = "write a bar inside a cell as \\|"
            raise InputError("the row has more cells than the header", fix, f"line {number}")
        reading.note(f"line {number} has more cells than the header, and those were left out")
