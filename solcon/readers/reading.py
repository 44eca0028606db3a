"""One input being read: its bytes, text and table on demand, its options and its account."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import IO, Any, TypeVar, cast

from solcon.errors import InputError
from solcon.readers.account import Account
from solcon.readers.cells.names import Alternatives
from solcon.readers.cells.numbers import NumberReader
from solcon.readers.containers import identify
from solcon.readers.containers.decoding import decode
from solcon.readers.containers.identify import Container
from solcon.readers.containers.records import SNIFFED_RECORDS, lines, records, sniff_delimiter
from solcon.readers.containers.selecting import drop_extra_headers, select_from
from solcon.readers.containers.table import Table
from solcon.readers.options import (
    CONTAINER_OPTIONS,
    DELIMITER_NAMES,
    MAX_ALTERNATIVES,
    MAX_UNPACKED_MB,
    ReadOptions,
    same_names,
    skipped_rows,
)

Value = TypeVar("Value")

_SEP_LINE = re.compile(r'"?sep=(.)"?[,;\t ]*(?=\n)', re.IGNORECASE)
_FIRST_CELL = re.compile(r"#.*?(?=\s*(?:->|[>=])\s|$)")


class Reading(Account):
    def __init__(
        self, stream: IO[bytes], suffix: str, options: ReadOptions, given: Container | None = None
    ) -> None:
        """`given` stands in for the stream where the input is a table in memory."""
        super().__init__()
        self.stream, self.suffix, self.options, self._given = stream, suffix, options, given
        # A limit on the rows, for a first look or a trial.
        self.most_rows: int | None = None
        # A format reads the text itself, so --skip-rows has to empty its lines.
        self.skips_lines = False
        self._parsed: dict[object, tuple[Any, list[str]]] = {}

    def again(self, options: ReadOptions, most_rows: int | None = None) -> Reading:
        """A fresh start on the same input, which parses nothing twice."""
        other = Reading(self.stream, self.suffix, options, self._given)
        other.most_rows, other._parsed = most_rows, self._parsed
        return other

    def glance(self) -> Reading:
        return self.again(self.options, SNIFFED_RECORDS)

    def once(
        self, what: object, work: Callable[[Reading], Value], by: Iterable[str] = CONTAINER_OPTIONS
    ) -> Value:
        """Some parsing, with its notes, shared by all readings that agree on the options `by`."""
        key = (what, *map(self.options.get, by))
        if key not in self._parsed:
            own = self.again(self.options, self.most_rows)
            self._parsed[key] = (work(own), own.notes)
        value, notes = self._parsed[key]
        for note in notes:
            self.note(note)
        return cast(Value, value)

    def admit(self, alternatives: int, place: str = "") -> None:
        """Refuse a relation that is too large, before anything of its size is made."""
        most = self.options.get("max_alternatives") or MAX_ALTERNATIVES
        if alternatives > most:
            cause = f"{alternatives:,} alternatives are more than the limit of {most:,}"
            raise InputError(cause, "--max-alternatives raises it", place)

    @property
    def is_undeclared(self) -> bool:
        """Without --from. With it, a layout that is only offered keeps out of the way."""
        return not self.options.get("kind")

    @property
    def most_bytes(self) -> int:
        return (self.options.get("max_unpacked_mb") or MAX_UNPACKED_MB) * 2**20

    @property
    def binary_container(self) -> Container | None:
        return self._given or self.once("binary", identify.binary)

    @property
    def container(self) -> Container | None:
        """None for plain lines of text."""
        return self.binary_container or self.once("container", identify.textual)

    @property
    def text(self) -> str:
        if binary := self.binary_container:
            raise InputError(f"a {binary.name} can only hold a table", "check --from")
        text = self.once("text", Reading._decode)[0]
        if self.skips_lines and self.options.get("skip_rows"):
            kept = dict(self._unskipped(enumerate(lines(text), start=1)))
            return "\n".join(kept.get(n + 1, "") for n in range(text.count("\n") + 1))
        return text

    def _decode(self) -> tuple[str, str | None]:
        """The text, and the delimiter if its first line declares one."""
        self.stream.seek(0)
        text = decode(self.stream.read(), self.options.get("encoding"), self.note)
        if declared := _SEP_LINE.match(text):
            text = text[declared.end() :]
        if not text or text.isspace():
            raise InputError("the input is empty", "give a matrix, an edge list or ballots")
        return text, declared[1] if declared else None

    @property
    def opening(self) -> str:
        """The first lines that are neither blank nor comments, for telling a format."""

        def first_lines(reading: Reading) -> str:
            meant = (line.strip()[:300] for line in lines(reading.text))
            return (
                "\n".join(islice((line for line in meant if line[:1] not in ("", "#")), 60)) + "\n"
            )

        return self.once("opening", first_lines)

    def records(self) -> Iterator[tuple[int, str]]:
        found = islice(self._unskipped(records(self.text)), self.most_rows)
        if self.options.get("hash_rows") == "data":
            return ((line, self._as_data(record)) for line, record in found)
        return found

    @property
    def is_cut(self) -> bool:
        """Whether the limit on the rows leaves some out."""
        if not self.most_rows:
            return False
        container = self.container
        rows: Iterable[tuple[int, object]]
        rows = self.once("rows", container.rows) if container else records(self.text)
        return any(islice(self._unskipped(rows), self.most_rows, None))

    def _unskipped(self, numbered: Iterable[tuple[int, Value]]) -> Iterable[tuple[int, Value]]:
        if not (skipped := skipped_rows(self.options)):
            return numbered
        return (each for each in numbered if not any(each[0] in rows for rows in skipped))

    def _as_data(self, record: str) -> str:
        """In quotes, a cell that starts with # is no comment."""
        first = _FIRST_CELL.match(record.partition(self.delimiter)[0])
        if not first or first[0] == record or first[0] == "#":
            return record
        return '"' + first[0].replace('"', '""') + '"' + record[first.end() :]

    @property
    def delimiter(self) -> str:
        if given := self.options.get("delimiter"):
            return DELIMITER_NAMES.get(given, given)
        return self.once("text", Reading._decode)[1] or self.once(
            "delimiter",
            lambda own: sniff_delimiter(text for _, text in own._unskipped(records(own.text))),
        )

    def table(self) -> Table:
        """A table of the caller's own, cut down by --where and --skip-columns."""
        selection = [
            str(self.options.get(o)) for o in ("where", "skip_columns", "blank", "transpose")
        ]
        table = self.once(("table", self.most_rows, *selection), Reading._cut).copy()
        if not table.rows and self.most_rows:
            return self.again(self.options).table()
        if not table.rows:
            raise InputError("there are only comments and empty rows", "add the data")
        self.is_one_of_several = table.is_one_of_several
        return table

    @property
    def lists_its_tables(self) -> bool:
        return bool(self.container and self.container.chosen_by == "table")

    def table_titles(self) -> list[str]:
        """Empty unless the container's tables have names."""
        return self.container.titles(self) if self.container and self.container.titles else []

    def chosen_title(self) -> str:
        from solcon.readers.containers import json_records

        if self.container and self.container.unit == "record":
            return json_records.chosen_title(self)
        titles = self.table_titles()
        return titles[int(self.options.get("table") or 1) - 1] if titles else ""

    def other_tables(self) -> range:
        """Values of --table that give another table than the one that is read without it."""
        from solcon.readers.containers import blocks, json_records

        if self.container and self.container.unit == "record":
            return json_records.other_tables(self)
        return range(1, 1 + (not self.lists_its_tables) * len(blocks.blocks_in(self.table())))

    def _cut(self) -> Table:
        most = self.most_rows
        block = 0 if self.lists_its_tables else int(self.options.get("table") or 0)
        if self.options.get("where") or block:
            self.most_rows = None
        if container := self.container:
            table = Table(container.unit, None)
            rows = list(islice(self._unskipped(self.once("rows", container.rows)), self.most_rows))
            table.fill([number for number, _ in rows], [row for _, row in rows])
        else:
            table = Table.from_records(self.records(), self.delimiter)
            table.unwrap_rows(self.note)
        if block:
            from solcon.readers.containers.blocks import keep_block

            keep_block(table, block, self.note)
        if table.rows:
            drop_extra_headers(table, self.note)
            select_from(table, self.options, self.note)
            table.remove(range(most or len(table.rows), len(table.rows)))
        return table

    def alternatives(self) -> Alternatives:
        self.merges_names = True
        return Alternatives(same_names(self.options))

    def numbers(self) -> NumberReader:
        delimiter = "," if self.container else self.delimiter
        return NumberReader(self.options.get("decimal"), delimiter, self.note)
