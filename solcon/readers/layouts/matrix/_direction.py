"""Signs that in a square it is the column that beats the row."""

from __future__ import annotations

import re

from solcon.errors import InputError
from solcon.readers.cells.labels import without_shared
from solcon.readers.cells.roles import role_before, role_under
from solcon.readers.containers.table import Table
from solcon.readers.reading import Reading
from solcon.text import shown

_LOSER_FIRST = re.compile(
    r"(?i)(los(er|ing|t|s|se)|subordinate|recipient|receiver)s?(\W.*)?|against\W.*"
    r"|.*\W(winn|actor|dominant)\w*"
)
_ROW, _COLUMN, _GAP = r"\brows?\b", r"\bcol(umn)?s?\b", r"((?!\b(row|col|los|opp|by\b))[^.;]){0,50}"
_BEATS = r"\b(beats?|defeat(s|ed)|dominat(es|ed)|over|against|vs|versus|preferred to|than)\b"
_COLUMNS_WIN = re.compile(
    rf"^((?!\b(row|los))[^;])*{_COLUMN}{_GAP}{_BEATS}{_GAP}{_ROW}"
    rf"|{_ROW}{_GAP}\b((lost|loses?) (to|against)|(beaten|defeated) by)\b{_GAP}{_COLUMN}"
    rf"|{_COLUMN}\W+((is|are|the)\W+)*winners?\b|\bwinners?\W+(in|the|are|is|\W)*{_COLUMN}(?!.*los)"
    rf"|\bi ?, ?j\b.*\bj\b{_GAP}{_BEATS}{_GAP}\bi\b",
    re.IGNORECASE,
)
_LONGEST_REMARK, _MOST_REMARKS = 300, 20


def puts_loser_first(corner: str) -> bool:
    return bool(_LOSER_FIRST.fullmatch(corner))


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


def sign_in_remarks(table: Table) -> str:
    remarks = [*table.remarks, *(text for _, text in table.comments[:_MOST_REMARKS])]
    said = next((text for text in remarks if _COLUMNS_WIN.search(text[:_LONGEST_REMARK])), "")
    return said and f"the remark {shown(said.lstrip('#% '))}"


def question_direction(reading: Reading, sign: str) -> None:
    if not sign or reading.options.get("transpose"):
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
