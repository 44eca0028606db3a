"""Words beside a score that say who won, as in `2-1 Neg` and `Bo 3-1`."""

from __future__ import annotations

import re

_SCORE = r"([0-9]{1,3}) ?[-–:] ?([0-9]{1,3})"
_WORDS = r"[^\W\d][^()\d]*?"
_AFTER = re.compile(rf"{_SCORE}\s+(?:(?:for|to) )?({_WORDS})")
_BEFORE = re.compile(rf"({_WORDS}[^\W\d]),?\s+{_SCORE}")
_VERDICT = re.compile(r"(?i)[wldt]|won|lost|win|loss|draw|(home|away) win")
_REMARK = re.compile(
    r"(?i)(.* )?(a\.?e\.?t|et|ft|ot|so|ret|retired|pens?|penalties|pso|w/o|n\.? ?[ve]|sets?)\.?"
)


def words_after(cell: str) -> str:
    """The cell, less a score in front."""
    return found[3] if len(cell) < 300 and (found := _AFTER.fullmatch(cell)) else cell


def verdicts_in(cells: list[str]) -> dict[str, str]:
    """Each cell's words, where they decide. The figures then have the winner's first."""
    short = [cell for cell in cells if cell and len(cell) < 300]
    before = {cell: found[1] for cell in short if (found := _BEFORE.fullmatch(cell))}
    after = {cell: found for cell in short if (found := _AFTER.fullmatch(cell))}
    after = {cell: found for cell, found in after.items() if not _REMARK.fullmatch(found[3])}
    if 2 * len(before) > len(short):
        return before
    are_said = all(_VERDICT.fullmatch(found[3]) for found in after.values())
    is_larger_first = all(int(found[1]) >= int(found[2]) for found in after.values())
    if 2 * len(after) > len(short) and (are_said or is_larger_first):
        return {cell: found[3] for cell, found in after.items()}
    return {}
