"""What stands before the ranking on a line of text: a voter, a group, or a word such as Result."""

from __future__ import annotations

import re

from solcon.readers.account import Account
from solcon.text import listing, shown

PREFERS = re.compile(r"-?>+|≻|→")
_WITH_COLON = re.compile(r"([^\W\d][^:>=,]*):\s*([^\d\s][^:]*)")
_WITH_SIGN = re.compile(r"([^\W\d][^:>=,]*?) (?:->|→|=>|[-–=]|vote[sd]|ranks) ([^\d\s][^:]*)")
_SIZE = re.compile(r"\(([0-9.]{1,30}) ?(?:%|votes?|voters?)?\)|([0-9.]{1,30}) ?%")
_SUMMARY = re.compile(
    r"(?i)(totals?|results?|winners?|outcome|spoil(ed|t)|invalid|blank) ?:.*"
    r"|[0-9]+:? (total|in total|(ballots|votes|voters)( cast| in (all|total))?)\.?"
)


def labelled(texts: list[str]) -> list[re.Match[str]]:
    """A name may hold a colon too, but not just once in the file and only in first place."""
    for form in (_WITH_COLON, _WITH_SIGN):
        if len(texts) < 2 or not form.fullmatch(texts[0]):
            continue
        parts = list(filter(None, map(form.fullmatch, texts)))
        labels = {found[1] for found in parts}
        if len(labels) < len(texts) or not any(PREFERS.search(p[2]) or "," in p[2] for p in parts):
            continue
        names = {name.strip() for found in parts for name in re.split("[>=,→≻]", found[2])}
        if form is _WITH_COLON or labels.isdisjoint(name.rstrip(" -") for name in names):
            return parts
    return []


def without_labels(account: Account, texts: list[str]) -> list[str]:
    """A group's size may stand beside its name: `Town (42%): A > B`."""
    if not (parts := labelled(texts)):
        return texts
    sizes = [size for found in parts if (size := _SIZE.search(found[1]))]
    if len(sizes) < len(texts):
        account.note(f"the start of each line, such as {shown(parts[0][1])}, was read as the voter")
        return [found[2].strip() for found in parts]
    account.note(f"figures such as {shown(sizes[0][0])} were read as the number of voters")
    return [f"{n[1] or n[2]}:{found[2]}" for n, found in zip(sizes, parts, strict=True)]


def drop_summaries(account: Account, lines: list[tuple[int, str]]) -> None:
    gone: list[str] = []
    while lines[2:] and _SUMMARY.fullmatch(lines[-1][1]):
        number, text = lines.pop()
        gone.insert(0, f"{shown(text)} (line {number})")
    if gone:
        account.note(f"left out as no ballots: {listing(gone)}")
