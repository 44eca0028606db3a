"""A table in which each alternative has a row and a column, among other columns."""

from __future__ import annotations

import re
from typing import NamedTuple

from solcon.errors import InputError
from solcon.readers.cells.headings import heading_key
from solcon.readers.cells.labels import match_columns
from solcon.readers.cells.names import counts_up, require_distinct, told_apart
from solcon.readers.cells.numbers import is_missing
from solcon.readers.containers.comments import account_for_comments
from solcon.readers.containers.table import Row, Table, cell_at
from solcon.readers.layouts._header import drop_total
from solcon.readers.reading import Reading
from solcon.text import listing, shown

_CROSSED_OUT = re.compile(r"[xX×*\\/#=■█♦·•—–-]+")
_THREE = re.compile(r"([0-9]{1,9}) ?[-–/:] ?([0-9]{1,9}) ?[-–/:] ?([0-9]{1,9})")


class Crossing(NamedTuple):
    header: Row
    table: Table
    label_column: int
    names: list[str]
    # The column of each row's alternative.
    columns: list[int]
    # How the columns were paired with the rows, if not by name.
    assumption: str

    def cells(self) -> list[list[str]]:
        return [[cell_at(row, n) for n in self.columns] for row in self.table.rows]

    def outcomes(self) -> list[list[str]]:
        """The cells, with "win" or "loss" for those that name the row or the column."""
        return [
            [
                "win" if cell == own else "loss" if cell == other else cell
                for cell, other in zip(cells, self.names, strict=True)
            ]
            for cells, own in zip(self.cells(), self.names, strict=True)
        ]

    def names_winners(self) -> bool:
        if len(self.names) < 3 or not all(
            is_placeholder(row[n]) for n, row in enumerate(self.cells())
        ):
            return False
        cells = self.off_diagonal()
        return (
            bool(cells & {*self.names})
            and not any(cell in self.names for row in self.outcomes() for cell in row)
            and all(cell in self.names or cell.lower() in ("draw", "tie") for cell in cells)
        )

    def off_diagonal(self) -> set[str]:
        rows = enumerate(self.cells())
        return {c for i, row in rows for c in row[:i] + row[i + 1 :] if not is_placeholder(c)}

    def place(self, row: int, column: int) -> str:
        return self.table.place(row, self.columns[column])

    def account(self, reading: Reading) -> None:
        reading.admit(len(self.names))
        if reading.options.get("repeats") == "apart":
            self.names[:] = told_apart(self.names)
        try:
            require_distinct(self.names, self.table.place)
        except InputError as error:
            raise error._or_try({"repeats": "apart"}) from None
        roles = {n: f"against {name}" for n, name in zip(self.columns, self.names, strict=True)}
        reading.assign(self.header, roles | {self.label_column: "names"})
        if self.assumption:
            reading.note(self.assumption)
        used = {*self.columns, self.label_column}
        if spare := [shown(h) for n, h in enumerate(self.header) if h and n not in used]:
            reading.note(f"left out as totals or remarks: {listing(spare)}")


def is_placeholder(cell: str) -> bool:
    return is_missing(cell) or (bool(_CROSSED_OUT.fullmatch(cell)) and cell != "=")


def find_crossing(reading: Reading) -> Crossing | None:
    table = reading.table()
    if reading.most_rows and table.width > len(table.rows) >= reading.most_rows // 2:
        # Without names in its first rows, the rest need not be read.
        if not any(_are_names(table.column(n)[-20:]) for n in range(table.width)):
            return None
        table = reading.again(reading.options, table.width + 20).table()
    table.header_from_comment(lambda row: row[0] == "#")
    table.drop_title(reading.note)
    if not 2 < len(table.rows) <= table.width + 1:
        return None
    header = table.pop_header()
    account_for_comments(reading, table)
    drop_total(reading, table)
    if len(header) == len(table.rows) and header[0] and table.lacks_corner(header):
        header = ["", *header]
    header = table.padded(header)
    size = len(table.rows)
    texts = [n for n in range(table.width) if _are_names(table.column(n))]
    _put_draws_last(reading, header, table)
    for label in texts:
        others = [n for n in range(table.width) if n != label]
        matched = match_columns(table.column(label), [header[n] for n in others], reading.note)
        if [header[n] for n in others[-size:]] == table.column(label):
            matched = dict(enumerate(range(len(others) - size, len(others))))
        if len(matched) == size:
            columns = [others[matched[row]] for row in range(size)]
            return Crossing(header, table, label, table.column(label), columns, "")
    for start in range(1, table.width - size + 1):
        columns = list(range(start, start + size))
        labels = sorted(set(texts) - set(columns), key=lambda n: -len("".join(table.column(n))))
        if labels and _is_in_order(header, table, columns, table.column(labels[0])):
            said = "the columns were taken in the order of the rows"
            return Crossing(header, table, labels[0], table.column(labels[0]), columns, said)
    return None


def _put_draws_last(reading: Reading, header: Row, table: Table) -> None:
    """A record of three figures has them last, unless the corner or the opposite cells say not."""
    if not any(map(_THREE.fullmatch, table.rows[0])):
        return
    records = {found.groups() for row in table.rows for c in row if (found := _THREE.fullmatch(c))}
    is_mirrored = all((c, b, a) in records for a, b, c in records)
    is_said = re.search(r"(?i)\bw\W?[dt]\W?l\b", header[0])
    if is_said or (is_mirrored and not all((b, a, c) in records for a, b, c in records)):
        reading.note("three figures in a cell were read as wins, draws and losses")
        table.rows = [
            [_THREE.sub(r"\1-\3-\2", c) if _THREE.fullmatch(c) else c for c in row]
            for row in table.rows
        ]


def _are_names(cells: list[str]) -> bool:
    if not any(map(str.isalpha, set("".join(cells)))):
        return False
    lettered = sum(any(map(str.isalpha, cell)) and not is_placeholder(cell) for cell in cells)
    return all(cells) and 2 * lettered > len(cells) and 2 * len(set(cells)) > len(cells)


def _is_in_order(header: Row, table: Table, columns: list[int], names: list[str]) -> bool:
    """The diagonal is crossed out, and the headings are numbers or short forms of the names."""
    diagonal = [cell_at(row, n) for row, n in zip(table.rows, columns, strict=True)]
    headings = [header[n] for n in columns]
    is_crossed = all(map(is_placeholder, diagonal))
    if not all(headings) or (not is_crossed and (len(set(diagonal)) > 1 or len(diagonal) < 3)):
        return False
    if counts_up([heading.strip(".#").lstrip("0") or "0" for heading in headings]):
        return True
    # A name in the wrong place shows that the order differs.
    keys = list(map(heading_key, names))
    if any(
        heading_key(h) in keys and heading_key(h) != key
        for h, key in zip(headings, keys, strict=True)
    ):
        return False
    short = sum(map(_is_short_for, map(heading_key, headings), keys))
    return short >= len(names) * (0.6 if is_crossed else 0.8) and any(
        h not in names for h in headings
    )


def _is_short_for(short: str, name: str) -> bool:
    letters = iter(name)
    return bool(short and name) and (name in short or all(letter in letters for letter in short))
