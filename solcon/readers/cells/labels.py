"""Which column of a square goes with which row."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Sequence
from itertools import takewhile

from solcon.readers.cells.headings import folded, heading_key
from solcon.text import listing, shown


def _as_r_writes(label: str) -> str:
    """R turns the heading `2nd place` into `X2nd.place`."""
    return re.sub(r"^x(?=\d)", "", heading_key(label))


def _without_versus(label: str) -> str:
    return heading_key(re.sub(r"(?i)^(vs?|versus|against)[ ._]+", "", label))


def match_columns(
    row_labels: Sequence[str], column_labels: Sequence[str], note: Callable[[str], None]
) -> dict[int, int]:
    """The column of each row that has one: by the same label, else by the only one like it."""
    matched: dict[int, int] = {}
    for key in (str, folded, _as_r_writes, _without_versus):
        taken = set(matched.values())
        rows = {n: key(label) for n, label in enumerate(row_labels) if n not in matched}
        columns = {n: key(label) for n, label in enumerate(column_labels) if n not in taken}
        in_rows, in_columns = Counter(rows.values()), Counter(columns.values())
        column_with = {label: column for column, label in columns.items()}
        for row, label in rows.items():
            if label and in_rows[label] == in_columns[label] == 1:
                matched[row] = column_with[label]
        if len(matched) == len(row_labels):
            break
    loose = [
        f"{shown(column_labels[column])} as {shown(row_labels[row])}"
        for row, column in matched.items()
        if row_labels[row] != column_labels[column]
    ]
    if loose:
        note(f"column labels were matched to their rows: {listing(loose, 3)}")
    return matched


def common_start(texts: Sequence[str]) -> str:
    same = takewhile(lambda letters: len(set(letters)) == 1, zip(*texts, strict=False))
    return "".join(letters[0] for letters in same)


def without_shared(labels: list[str]) -> tuple[list[str], str, str]:
    """The labels without the whole words that all start and end with, and those words."""
    before = re.sub(r"[^\W_]+$", "", common_start(labels))
    after = re.sub(r"[^\W_]+$", "", common_start([label[::-1] for label in labels]))[::-1]
    return [label[len(before) : len(label) - len(after)] for label in labels], before, after
