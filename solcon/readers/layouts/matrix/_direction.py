"""Signs that in a square it is the column that beats the row."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from solcon.errors import InputError
from solcon.readers.cells.labels import without_shared
from solcon.readers.cells.roles import role_before, role_under
from solcon.readers.cells.square import own_value
from solcon.readers.containers.table import Row, Table, cell_at
from solcon.readers.reading import Reading
from solcon.text import shown

_LOSER_FIRST = re.compile(
    r"(?i)(los(er|ing|t|s)|subordinate|recipient|receiver)s?(\W.*)?|against\W.*|losses"
    r"|.*\W(winn|actor|dominant)\w*|(defeated|beaten)\W+by|opponents? ?[\\/] ?(?!opp)\w+"
    r"|(goals|points|runs) (conceded|against|allowed)"
)
_ROW, _COLUMN, _GAP = r"\brows?\b", r"\bcol(umn)?s?\b", r"((?!\b(row|col|los|opp|by\b))[^.;]){0,50}"
_BEATS = r"\b(beats?|defeat(s|ed)|dominat(es|ed)|over|against|vs|versus|preferred to|than)\b"
_COLUMNS_WIN = re.compile(
    rf"^((?!\b(row|los))[^;])*{_COLUMN}{_GAP}{_BEATS}{_GAP}{_ROW}"
    rf"|{_ROW}{_GAP}\b((lost|loses?) (to|against)|(beaten|defeated) by)\b{_GAP}{_COLUMN}"
    rf"|{_COLUMN}\W+((is|are|the)\W+)*winners?\b|\bwinners?\W+(in|the|are|is|\W)*{_COLUMN}(?!.*los)"
    rf"|^((?!\brow).)*\bprefer\w* {_GAP}{_COLUMN}{_GAP}\bto\b{_GAP}{_ROW}"
    rf"|\beach {_COLUMN}{_GAP}\bwins\b(?!.*\brow)"
    rf"|\bi( ?, ?|\]\[)j\b.*\bj\b{_GAP}{_BEATS}{_GAP}\bi\b",
    re.IGNORECASE,
)
_ROWS_WIN = re.compile(rf"(?i)^((?!\blos).)*{_ROW}{_GAP}({_BEATS}|\bwins\b)")
_MAY_SAY_WHO = re.compile(rf"(?i){_ROW}|{_COLUMN}|\bi( ?, ?|\]\[)j\b")
_TWO_ROLES = re.compile(r"\s*[\\/]\s*")
_LONGEST_REMARK, _MOST_REMARKS, _MOST_SUMMED = 300, 20, 300
_SEARCHED = 5000
_WINS, _LOSSES = (re.compile(rf"(?i)(total )?({word})") for word in ("wins|won", "losses|lost"))


def puts_loser_first(corner: str) -> bool:
    row, *column = _TWO_ROLES.split(corner)
    has_roles = len(column) == 1 and role_under(row) < role_under(column[0]) > 0
    return has_roles or bool(_LOSER_FIRST.fullmatch(corner))


def sign_in_labels(corner: str, tops: list[str], labels: list[str]) -> str:
    if puts_loser_first(corner) or _COLUMNS_WIN.search(corner[:_LONGEST_REMARK]):
        return f"the corner {shown(corner)}"
    if len(labels) < 2 or not tops[1:] or set(tops) & set(labels):
        return ""
    column, row = (
        role_under(before) or role_before(after)
        for _, before, after in map(without_shared, (tops, labels))
    )
    return f"the label {shown(tops[0] if column else labels[0])}" * (column > row)


def _remarks(reading: Reading, table: Table) -> list[str]:
    remarks = [*table.remarks, *(text for _, text in table.comments[:_MOST_REMARKS])]
    # A large square of delimited text is streamed, and asking for its container would load it.
    container = None if table.delimiter else reading.container
    if container and (title := reading.chosen_title()):
        remarks.append(title.rpartition("/")[2])
    if container and container.unit == "line":
        lines = reading.text.split("\n")
        first, last = table.header_line or table.lines[0], table.lines[-1]
        remarks += lines[max(first - 5, 0) : first - 1] + lines[last : last + 3]
    elif container and container.unit == "record":
        remarks += re.findall(r'"([^"\n]{20,})"', reading.text[:_SEARCHED])
    return [text.strip("#% ")[:_LONGEST_REMARK] for text in remarks]


def _lone_role(above: Sequence[str], remarks: list[str]) -> str:
    """pandas names the columns and, on a line below, the rows. A sheet has "Winner" on top."""
    is_so = [text.lower() for text in above[-1:]] == ["loser" if above[1:] else "winner"]
    return above[-1] if is_so else next((text for text in remarks if text.lower() == "losses"), "")


def sign_in_totals(header: Row, rows: list[Row], columns: list[int]) -> str:
    """Wins that add up each column, or losses that add up each row."""
    if len(columns) > _MOST_SUMMED:
        return ""
    spare = [
        n for n, heading in enumerate(header) if n not in columns and _LOSSES.fullmatch(heading)
    ]
    footers = [row for row in rows[-2:] if _WINS.fullmatch(row[0])]
    if not (spare or footers):
        return ""
    values = np.array([[own_value(cell_at(row, n)) for n in range(len(header))] for row in rows])
    square = values[: len(columns), columns]
    across, down = square.sum(axis=1), square.sum(axis=0)
    if np.array_equal(across, down):
        return ""
    if spare and np.array_equal(values[: len(columns), spare[0]], across):
        return f"the column {shown(header[spare[0]])}, which adds up each row,"
    if footers and np.array_equal(values[rows.index(footers[0]), columns], down):
        return f"the row {shown(footers[0][0])}, which adds up each column,"
    return ""


def check_direction(reading: Reading, table: Table, sign: str, corner: str) -> None:
    """What speaks of rows and columns in words that are not known gets a note."""
    if reading.options.get("transpose"):
        return
    remarks = _remarks(reading, table)
    if not sign and (said := next(filter(_COLUMNS_WIN.search, remarks), "")):
        sign = f"the remark {shown(said)}"
    if not sign and (said := _lone_role(table.remarks, remarks)):
        sign = f"the label {shown(said)}"
    if not sign:
        has_roles = any(map(role_before, table.remarks)) or re.search(r"\w ?[\\/=] ?\w", corner)
        is_unclear = has_roles or any(map(_MAY_SAY_WHO.search, remarks))
        if is_unclear and not any(map(_ROWS_WIN.search, remarks)):
            reading.note("the row wins where its cell is the larger of a pair (see --transpose)")
        return
    cause = f"{sign} suggests that the columns are the winners"
    if not reading.options.get("kind"):
        fix = "pass --transpose if so, and --from matrix if not"
        raise InputError(cause, fix)._or_try({"transpose": True}, {"kind": "matrix"})
    reading.note(f"{cause}, but the rows were taken (see --transpose)")


def require_direction(reading: Reading) -> None:
    if not reading.options.get("kind") and not reading.options.get("transpose"):
        raise InputError(
            "the outer keys may be the winners or, as pandas writes them, the losers",
            "pass --from matrix, and for losers --transpose too",
        )._or_try({"kind": "matrix"}, {"kind": "matrix", "transpose": True})
