"""The tables of an HTML page, as their text."""

from __future__ import annotations

import re
from collections import defaultdict
from html.parser import HTMLParser
from typing import TYPE_CHECKING

from solcon.readers.containers.identify import Rows, one_table
from solcon.readers.containers.looks import Span, fill_down, note_counted
from solcon.readers.containers.markup import mark_of, settled

if TYPE_CHECKING:
    from solcon.readers.reading import Reading

_WIDEST_SPAN = 1000


def rows(reading: Reading) -> Rows:
    parser = _Tables()
    parser.feed(reading.text)
    tables = [
        [(line, [" ".join(cell.split()) for cell in cells]) for line, cells in table]
        for table in parser.tables
    ]
    table = one_table(reading, [table for table in tables if len(table) > 1], "table")
    index = next(n for n, each in enumerate(tables) if each is table)
    fill_down(table, range(len(table)), parser.spans[index], reading.note)
    note_counted(reading.note, "hidden", "line", parser.hidden_rows[index])
    return settled(table, reading.note)


class _Tables(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.tables: list[Rows] = []
        # By the number of their table.
        self.spans: dict[int, list[Span]] = defaultdict(list)
        self.hidden_rows: dict[int, list[int]] = defaultdict(list)
        # Pages nest tables. Each open one has its number, and how far down each column is filled.
        self._open: list[tuple[int, dict[int, int]]] = []
        self._cell: tuple[list[str], int] | None = None
        # The tags that are open in a part that no reader sees, from the one that hides it.
        self._hidden: list[str] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("td", "th", "tr"):
            self._hidden.clear()
        elif (
            tag in ("script", "style")
            or self._hidden[:1] == [tag]
            or (tag == "span" and _is_hidden(dict(attrs)))
        ):
            self._hidden.append(tag)
        self.handle_data(mark_of(tag))
        if tag == "table":
            self.tables.append([])
            self._open.append((len(self.tables) - 1, {}))
        elif tag == "br":
            self.handle_data(" ")
        elif self._open and tag == "tr":
            number, line = self._open[-1][0], self.getpos()[0]
            self.tables[number].append((line, []))
            self.hidden_rows[number] += [line] * _is_hidden(dict(attrs))
        elif self._open and self.tables[self._open[-1][0]] and tag in ("td", "th"):
            self._start_cell(*(_span(dict(attrs).get(name)) for name in ("colspan", "rowspan")))

    def _start_cell(self, across: int, down: int) -> None:
        number, reaching = self._open[-1]
        table = self.tables[number]
        cells = table[-1][1]
        while reaching.get(len(cells), 0) >= len(table):
            cells.append("")
        self._cell = (cells, len(cells))
        if down > across == 1:
            self.spans[number].append(Span(len(table) - 1, len(table) + down - 2, len(cells)))
        for _ in range(across):
            reaching[len(cells)] = len(table) + down - 1
            cells.append("")

    def handle_endtag(self, tag: str) -> None:
        self.handle_data(mark_of(f"/{tag}"))
        if self._hidden[-1:] == [tag]:
            self._hidden.pop()
        if tag in ("td", "th", "tr", "table"):
            self._cell = None
        if tag == "table" and self._open:
            self._open.pop()

    def handle_data(self, data: str) -> None:
        if self._cell and not self._hidden:
            self._cell[0][self._cell[1]] += data


def _is_hidden(attributes: dict[str, str | None]) -> bool:
    """As pages do with the keys by which they sort."""
    style, classes = (attributes.get(name) or "" for name in ("style", "class"))
    is_hidden = "display:none" in style.replace(" ", "") or "sortkey" in classes.split()
    return is_hidden or "hidden" in attributes


def _span(written: str | None) -> int:
    return (
        min(int(written), _WIDEST_SPAN) or 1
        if re.fullmatch("[0-9]{1,9}", written or "") and written
        else 1
    )
