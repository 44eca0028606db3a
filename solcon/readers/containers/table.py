"""Rows of text cells with their line numbers: what every tabular reader starts from."""

from __future__ import annotations

import copy
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import compress, islice
from typing import Any

from solcon.errors import InputError
from solcon.readers.cells.numbers import is_word
from solcon.readers.containers.records import (
    SPACES,
    aligned,
    is_comment,
    split_record,
    split_records,
)
from solcon.text import listing, shown

Row = list[str]

SUMMARY = re.compile(
    r"((grand|row|col|column|overall)[ _]?)?"
    r"(totals?|sums?|summe|gesamt|mean|average|avg\.?|median|σ|durchschnitt|mittelwert|moyenne"
    r"|promedio|totale|итого|всего|среднее|合计|平均)"
    r"([ _](rank|score|wins|votes))?:?",
    re.IGNORECASE,
)
_RULE = re.compile(r"[|:\s]*---[-|:\s]*")
_MOST_SKIPPED = 40


def cell_at(row: Sequence[str], column: int) -> str:
    """Empty where the row has no such column."""
    return row[column] if 0 <= column < len(row) else ""


class Table:
    """Empty rows and empty outer columns are gone; comment lines are kept aside."""

    def __init__(self, unit: str, delimiter: str | None) -> None:
        self.unit = unit
        self.delimiter = delimiter
        self.rows: list[Row] = []
        self.lines: list[int] = []
        self.comments: list[tuple[int, str]] = []
        # Titles and footnotes that have been taken off.
        self.remarks: tuple[str, ...] = ()
        self.header_line = 0
        self.width = 0
        # Empty columns cut from the left, and whether any were cut on either side.
        self.indent = 0
        self.was_trimmed = False
        self.is_one_of_several = False
        # The headings of the columns that --skip-columns has emptied.
        self.skipped: dict[int, str] = {}

    def copy(self) -> Table:
        """Rows can be removed from it, but its cells are shared."""
        other = copy.copy(self)
        other.rows, other.lines, other.comments = self.rows[:], self.lines[:], self.comments[:]
        return other

    @classmethod
    def from_records(cls, records: Iterable[tuple[int, str]], delimiter: str) -> Table:
        table = cls("line", delimiter)
        lines: list[int] = []
        texts: list[str] = []

        def is_labelled_row(record: str) -> bool:
            """In a matrix, a line may start with # because a label in the header does."""
            label = record.strip().partition(delimiter)[0].strip()
            return (
                len(label) > 1
                and bool(texts)
                and label in split_record(texts[0], delimiter, lines[0])
            )

        for line, record in records:
            if (
                ("#" in record or "%" in record)
                and is_comment(record)
                and not is_labelled_row(record)
            ):
                table.comments.append((line, record))
            elif delimiter != "|" or not _RULE.fullmatch(record):
                lines.append(line)
                texts.append(record)
        rows = split_records(texts, delimiter, lines)
        table.fill(lines, (delimiter == SPACES and aligned(texts, rows)) or rows)
        return table

    def fill(self, lines: list[int], rows: list[Row]) -> None:
        filled = list(map(any, rows))
        self.lines, self.rows = list(compress(lines, filled)), list(compress(rows, filled))
        self.trim()

    def unwrap_rows(self, note: Callable[[str], None]) -> None:
        """A spreadsheet that took a whole line for one cell saves it in quotes."""
        if self.width == 1:
            self._unwrap_all(note)
        if not self.delimiter or self.delimiter == SPACES or self.width < 3:
            return
        lone = [n for n, row in enumerate(self.rows) if n and len(row) == 1 and '"' in row[0]]
        split = {n: split_record(self.rows[n][0], self.delimiter, self.lines[n]) for n in lone}
        if whole := [n for n in lone if len(split[n]) == self.width]:
            note(f"{self.places(whole)} stood whole in quotes, and went into columns like the rest")
            for n in whole:
                self.rows[n] = split[n]

    def _unwrap_all(self, note: Callable[[str], None]) -> None:
        """Only a table of numbers, since a list of names in quotes is a ballot as it stands."""
        if len(self.rows) < 3 or self.rows[0][0].count(",") < 2:
            return
        rows = [row[0].split(",") for row in self.rows[:2]]
        if len(rows[0]) == len(rows[1]) > 2 * sum(map(is_word, rows[1])) and all(
            map(is_word, rows[0])
        ):
            note("each line stood whole in quotes, and was cut at its commas")
            self.rows = split_records([row[0] for row in self.rows], ",", self.lines)
            self.trim()

    def trim(self) -> None:
        if not self.rows:
            return
        width = 0
        for row in self.rows:
            if len(row) > width and any(row[width:]):
                width = next(end for end in range(len(row), 0, -1) if row[end - 1])
        indent = 0
        while not any(row[indent] for row in self.rows):
            indent += 1
        if indent or max(map(len, self.rows)) > width:
            self.rows = [row[indent:width] for row in self.rows]
            self.was_trimmed = True
        self.indent += indent
        self.width = width - indent

    def place(self, row: int, column: int | None = None) -> str:
        line = f"{self.unit} {self.lines[row]}"
        return line if column is None else f"{line}, column {column + self.indent + 1}"

    def places(self, rows: Iterable[int]) -> str:
        numbers = list(dict.fromkeys(str(self.lines[row]) for row in rows))
        return f"{self.unit}{'s' * (len(numbers) > 1)} {listing(numbers, 3)}"

    def fault(self, cause: str, fix: str, rows: Sequence[int]) -> InputError:
        """An error at the first of these rows. If they are few, it offers to do without them."""
        others = f" (as on {self.places(rows[1:])})" * (len(rows) > 1)
        error = InputError(cause + others, fix, self.place(rows[0]))
        if len(rows) > min(_MOST_SKIPPED, max(len(self.rows) // 10, len(self.rows) > 4)):
            return error
        numbers = dict.fromkeys(str(self.lines[row]) for row in rows)
        return error._or_try({"skip_rows": ",".join(numbers)})

    def turned(self) -> Table:
        """With rows for columns. Places are still those in the file."""
        other = _Turned(self)
        other.rows = list(map(self.column, range(self.width)))
        other.lines = [self.indent + n + 1 for n in range(self.width)]
        other.width = len(self.rows)
        return other

    def column(self, index: int) -> list[str]:
        try:
            return [row[index] for row in self.rows]
        except IndexError:
            return [row[index] if index < len(row) else "" for row in self.rows]

    def padded(self, row: Row) -> Row:
        return [*row, *[""] * (self.width - len(row))]

    def widen(self, added: Sequence[Row]) -> None:
        """Put more columns at the end, given as the cells for each row."""
        self.rows = [self.padded(row) + own for row, own in zip(self.rows, added, strict=True)]
        self.width += len(added[0])

    def remove(self, rows: Iterable[int]) -> None:
        if not (gone := set(rows)):
            return
        self.rows = [row for index, row in enumerate(self.rows) if index not in gone]
        self.lines = [line for index, line in enumerate(self.lines) if index not in gone]

    def set_aside(self, rows: range) -> None:
        self.remarks += tuple(" ".join(filter(None, self.rows[row])) for row in rows)
        self.remove(rows)

    def pop_header(self) -> Row:
        self.header_line = self.lines.pop(0)
        header = self.rows.pop(0)
        if not self.rows:
            raise InputError("there is a header and nothing under it", "add the rows")
        return header

    def comment_cells(self, line: int, record: str) -> Row:
        cells = split_record(record, self.delimiter or "\t", line)
        return cells[self.indent : self.indent + max(self.width, 1) + 1]

    def header_from_comment(self, fits: Callable[[Row], object] = lambda _: True) -> bool:
        """Use the comment just above the rows as their header, if it is as wide and `fits`."""
        above = [comment for comment in self.comments if comment[0] < self.lines[0]]
        if not above:
            return False
        line, record = above[-1]
        texts = (record.strip().lstrip("#%").lstrip(" "), record)
        # A # on its own heads a column of row numbers.
        for text in texts[record.startswith(f"#{self.delimiter}") and self.delimiter != SPACES :]:
            cells = self.comment_cells(line, text)
            if len(cells) == self.width or (len(cells) > self.width and not cells[-1]):
                if not fits(cells[: self.width]):
                    return False
                self.rows.insert(0, cells[: self.width])
                self.lines.insert(0, line)
                self.comments.remove(above[-1])
                return True
        return False

    def drop_title(self, note: Callable[[str], None]) -> None:
        """Drop the lines of prose above a table."""
        count = 0
        usual = Counter(map(len, islice(self.rows, 200))).most_common(1)[0][0]
        while count < len(self.rows) - 1 and self._is_title(count, usual):
            count += 1
        if count:
            title = shown(" ".join(filter(None, self.rows[0])))
            note(f"{self.places(range(count))} read as a title: {title}")
            self.set_aside(range(count))
            if not self.skipped:
                self.trim()

    def _is_title(self, index: int, usual: int) -> bool:
        row, following = self.rows[index], self.rows[index + 1]
        filled = [cell for cell in row if cell]
        if not is_word(filled[0]):
            return False
        if len(filled) == 1:
            return self.width > 1 and len(self.rows) > index + 2 and filled[0] != following[0]
        if self.delimiter == SPACES and all(map(is_word, following)):
            return len(row) != len(following) or not all(map(is_word, self.rows[-1]))
        headed = sum(map(is_word, following)) >= max(usual - 1, 3)
        return headed and 2 * len(filled) <= usual

    def lacks_corner(self, header: Row) -> bool:
        """R leaves out the heading of the row names."""
        return all(len(row) == len(header) + 1 and row[-1] for row in self.rows)

    def require_within(self, header: Row) -> None:
        """A row longer than its header usually has an unquoted delimiter that shifts its cells."""
        width = len(header)
        if self.width > width and (long := [n for n, r in enumerate(self.rows) if any(r[width:])]):
            raise self.fault(
                f"the row has {len(self.rows[long[0]])} cells and the header has {width}",
                "quote names that hold the delimiter, or give each column a heading",
                long,
            )


class _Turned(Table):
    def __init__(self, upright: Table) -> None:
        super().__init__("column", upright.delimiter)
        self._upright = upright

    def place(self, row: int, column: int | None = None) -> str:
        own = super().place(row)
        return own if column is None else f"{self._upright.place(column)}, {own}"


def groups_of(keys: Iterable[Hashable]) -> dict[Any, list[int]]:
    groups = defaultdict(list)
    for row, key in enumerate(keys):
        groups[key].append(row)
    return groups
