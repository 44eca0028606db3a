"""A line that starts with # may be a row, such as that of "#1 Georgia". None just vanishes."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from solcon.errors import InputError
from solcon.readers.containers.records import is_comment
from solcon.readers.containers.table import Table
from solcon.text import count_of, listing, shown

if TYPE_CHECKING:
    from solcon.readers.reading import Reading


def account_for_comments(reading: Reading, table: Table) -> None:
    """Those that are shaped like the table's rows are a question, or at least a note."""
    alike = []
    for line, record in table.comments:
        cells = table.comment_cells(line, record)
        is_above = line < (table.header_line or table.lines[0]) and not re.match(r"#\d", record)
        if len(cells) == table.width > 1 and not is_above:
            alike.append((line, cells[0]))
    if alike:
        settle_comments(reading, alike, {cell for row in table.rows[:5000] for cell in row[:2]})


def settle_comments(reading: Reading, alike: list[tuple[int, str]], known: set[str]) -> None:
    """`alike` has each one's line and first cell; `known` has cells that rows start with."""
    shapes = {re.sub(r"\d", "0", cell) for cell in known}
    for line, first in alike:
        rest = first[1:]
        # A space after the sign, or a cell like the others, shows a row that was switched off.
        switched_off = not rest[:1].strip() or rest[0] == "#" or re.sub(r"\d", "0", rest) in shapes
        if first.startswith("#") and not switched_off and not reading.options.get("hash_rows"):
            raise InputError(
                f"the row that starts with {shown(first)} may be data or a comment",
                "say which with --hash-rows data or --hash-rows comments",
                f"line {line}",
            )._or_try({"hash_rows": "data"}, {"hash_rows": "comments"})
    numbers = listing([str(line) for line, _ in alike], 3)
    reading.note(
        f"{count_of(len(alike), 'row')} starting with # read as comments "
        f"(line {numbers}); see --hash-rows"
    )


def meant_lines(reading: Reading) -> list[tuple[int, str]]:
    """For layouts without columns. Where # has no space after it, the line may be data."""
    lines = [(number, text.strip()) for number, text in reading.records()]
    if reading.options.get("hash_rows") == "data":
        lines = [(number, re.sub(r'^"(#[^"]*)"', r"\1", text)) for number, text in lines]
        return [line for line in lines if not re.match(r"#(\s|#|$)", line[1])]
    if doubtful := [line for line in lines if re.match(r"#\w", line[1])]:
        reading.note(
            f"{count_of(len(doubtful), 'line')} starting with # read as comments, "
            f"such as {shown(doubtful[0][1])} (see --hash-rows)"
        )
    return [line for line in lines if not is_comment(line[1])]
