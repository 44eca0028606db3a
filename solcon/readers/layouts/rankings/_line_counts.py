"""The number of voters on a line of text, or the number that only counts the lines."""

from __future__ import annotations

import re

from solcon.readers.cells.names import counts_up

# Thousands are parted only where no candidate's number can follow.
_GROUPED = r"[1-9][0-9]{0,2}(?:[,'’][0-9]{3}){1,9}(?=\s*[:*× ]\s*[^\W\d]|\s*$)"
_COUNT = rf"({_GROUPED}|[0-9]{{1,30}}(?:\.[0-9]{{1,30}})?)"
MARKED_COUNT = re.compile(
    rf"{_COUNT}\s*(?:%?\s*[:*×]|[x%]\s|(?:vote|voter|people)s?\b(?: prefers?| ranks?)?:?"
    r"|(?<= )[^\W\d]{3,20} ?:(?= .*>))\s*(.*)"
)
_BARE_COUNT = re.compile(rf"{_COUNT}(?:\s+|\s*[,;]\s*)([^\s>=].*)")
_FINAL_COUNT = re.compile(rf"(.*?)\s*(?:[*×:]|\sx)\s*{_COUNT}")
_BRACKETED_COUNT = re.compile(r"(.*\S)\s+\(([0-9]{1,30})(?: ?x| (?:voter?s?|ballots?))?\)")
_SPACED_COUNT = re.compile(r"(.*>.*[^\s>=,;])[\s,;]+([0-9]{1,30})")
# Each form of a line, with the groups that hold its count and its ranking.
_COUNTED = (
    (MARKED_COUNT, 1, 2),
    (_FINAL_COUNT, 2, 1),
    (_BARE_COUNT, 1, 2),
    (_BRACKETED_COUNT, 2, 1),
    (_SPACED_COUNT, 2, 1),
)
_LAST_NAME = re.compile(r"\w+$")
_FEWEST_NUMBERED = 5


def are_numbered(texts: list[str]) -> bool:
    """Before a colon a number is usually a count, unless many run on or a ballot comes again."""
    starts = ["".join(text.split()[:1]) for text in texts]
    if len(texts) < 3 or not all(" " in text for text in texts):
        return False
    if counts_up(starts):
        return True
    if not counts_up([start.removesuffix(":") for start in starts]):
        return False
    rankings = {text.split(maxsplit=1)[1] for text in texts}
    return len(texts) >= _FEWEST_NUMBERED or len(rankings) < len(texts) or starts[0] == "0:"


def without_counts(texts: list[str]) -> tuple[list[str] | None, list[str]]:
    for pattern, count, rest in _COUNTED:
        if not any(map(pattern.fullmatch, texts[:200])):
            continue
        if pattern is _BRACKETED_COUNT and not _brackets_hold_counts(texts):
            continue
        if pattern is _BARE_COUNT and _start_with_names(texts):
            continue
        parts = list(map(pattern.fullmatch, texts))
        if pattern is _SPACED_COUNT and not _end_in_counts(parts):
            continue
        # A bare number may start a name, as in "1860 Munich", unless every line has one.
        if all(parts) or pattern is not _BARE_COUNT:
            rankings = [p[rest] if p else text for p, text in zip(parts, texts, strict=True)]
            return [p[count] if p else "1" for p in parts], rankings
    return None, texts


def _brackets_hold_counts(texts: list[str]) -> bool:
    """A number that belongs to a name stands in mid-line too, and the name never without it."""
    if any(re.search(r"\([0-9]+\).", text) for text in texts):
        return False
    counted = filter(None, map(_BRACKETED_COUNT.fullmatch, texts[:2000]))
    followed = {name for found in counted for name in _LAST_NAME.findall(found[1])}
    inner = (name for text in texts[:2000] for name in re.findall(r"(\w+)(?=\W+[^\W\d])", text))
    return not followed.isdisjoint(inner)


def _names_in(ranking: str) -> list[str]:
    return [name.strip() for name in re.split("[>=]", ranking)]


def _start_with_names(texts: list[str]) -> bool:
    """Such as "12 Angry Men", which other lines have further on."""
    rows = list(map(_names_in, texts[:200]))
    later = {name for row in rows for name in row[1:]}
    return any(row[0][:1].isdigit() and " " in row[0] and row[0] in later for row in rows)


def _end_in_counts(parts: list[re.Match[str] | None]) -> bool:
    """Every line ends in a number, after a name that stands without one elsewhere."""
    rows = [_names_in(part[1]) for part in parts if part]
    inner = {name for row in rows for name in row[:-1]}
    is_bare = not any(re.search(r"\s[0-9]+$", name) for name in inner)
    is_long = len(rows) == len(parts) and any(row[2:] for row in rows)
    return is_long and is_bare and any(row[-1] in inner for row in rows)


def ends_in_count(text: str) -> bool:
    return bool(_BRACKETED_COUNT.fullmatch(text) or re.search(r" [x×][0-9]+$", text))
