"""Names into which the rest of a sentence has run, as in `Ann beat Bo again`."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from solcon.engine import Indices
from solcon.readers.account import Account
from solcon.text import listing, shown

_MOST_NAMES = 2000
_PARTICLES = frozenset(("della", "degli", "delle", "upon", "sous", "unter", "over", "under"))
_REMARK = re.compile(
    r"(\(.*|[0-9]+ ?(%|[-–:.] ?[0-9]+|times).*|[a-z]+ly|again|once|twice|too|also|only|got"
    r"|yesterday|today|(on|in|at|by|and|after|with|for|but|last|this|every|&|/) .+)"
)


def with_remarks(names: Sequence[str]) -> list[str]:
    """Those that are another name, or the start of one, and then words of a sentence or a score."""
    cuts = {
        name: [
            name[: gap.start()]
            for gap in re.finditer(",? +", name)
            if _REMARK.fullmatch(name[gap.end() :])
        ]
        for name in names[:_MOST_NAMES]
        if " " in name and len(name) < 200
    }
    known = set(names)
    return [name for name, starts in cuts.items() if known.intersection(starts)]


def with_plain_words(names: Sequence[str]) -> list[str]:
    """Among names in capitals, those with a word in lower case that joins no parts of a name."""
    found = [n for n in names[:_MOST_NAMES] if any(map(_is_plain_word, n.split())) and " " in n]
    capitalised = sum(name[0].isupper() for name in names if name not in found)
    return found if capitalised >= max(len(found), 2 * (len(names) - len(found)) / 3) else []


def _is_plain_word(word: str) -> bool:
    return len(word) > 3 and word.isalpha() and word.islower() and word not in _PARTICLES


def around_others(names: Sequence[str]) -> list[str]:
    """Those that start or end with another, as a name does with a date or a venue beside it."""
    known = set(names)
    return [
        name
        for name in names[:_MOST_NAMES]
        if any(
            name[: gap.start()] in known or name[gap.end() :] in known
            for gap in re.finditer(" +", name[:200])
        )
    ]


def note_remarks_in_names(account: Account, names: Sequence[str], ends: Indices) -> None:
    """A variant such as `gpt (cot)` is meant so, and then meets others more than once."""
    if found := with_remarks(names):
        uses = dict(zip(names, np.bincount(ends, minlength=len(names)).tolist(), strict=True))
        note_apart(account, [name for name in found if uses[name] == 1])


def note_apart(account: Account, names: Sequence[str]) -> None:
    if names:
        which = listing(list(map(shown, names)), 3)
        account.note(f"counted apart from the name it starts with: {which} (see --same)")
