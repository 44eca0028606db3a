"""A name a line, with an empty line or a marked voter between ballots."""

from __future__ import annotations

import re
from collections import Counter
from itertools import chain

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.containers.comments import meant_lines
from solcon.readers.layouts._voters import ballots_from_choices
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader

_PARTING = re.compile(r"[\W_]+|#+ .*")
_VOTER = re.compile(r"[{@=~].*|\[.*\]|.*:")
_POSITION = re.compile(r"^([0-9]{1,3}[.):]|[-*•])\s+")


def _take(reading: Reading) -> list[list[str]]:
    """Whatever is no name parts two ballots: an empty line, a heading, a row of signs."""
    blocks: list[list[str]] = []
    names = {number for number, text in reading.records() if not _PARTING.fullmatch(text.strip())}
    for number, text in meant_lines(reading):
        if number in names:
            blocks += [[]] * (not blocks or number - 1 not in names or bool(_VOTER.fullmatch(text)))
            blocks[-1].append(_POSITION.sub("", text))
    uses = Counter(chain.from_iterable(blocks))
    if blocks[1:] and all(uses[own[0]] == 1 or _VOTER.fullmatch(own[0]) for own in blocks):
        reading.note("the first line of each ballot was read as the voter")
        return [block[1:] for block in blocks]
    return blocks


def fits(reading: Reading) -> Fit:
    # With --from rankings alone, each line is a ballot.
    if reading.container or reading.options.get("columns") or not reading.is_undeclared:
        return Fit.NO
    blocks = _take(reading)
    uses = Counter(chain.from_iterable(blocks))
    are_orders = 10 * sum(len(set(block)) < len(block) for block in blocks) <= len(blocks)
    is_plain = 10 * sum(bool(re.search(r"[>;\t]|,\S", name)) for name in uses) <= len(uses)
    recur = uses.total() >= max(1.1 * len(uses), 2 * len(blocks)) and len(blocks) > 2
    return Fit.LIKELY if are_orders and is_plain and recur else Fit.NO


@reader("one ballot a paragraph", fits, options=("unranked",))
def read(reading: Reading) -> Observations:
    blocks = _take(reading)
    if len(blocks) == 1 and len(set(blocks[0])) < len(blocks[0]):
        raise InputError("nothing parts the ballots", "put an empty line between them")
    reading.manner = "a ballot a paragraph, best first"
    return ballots_from_choices(reading, blocks, [1] * len(blocks))
