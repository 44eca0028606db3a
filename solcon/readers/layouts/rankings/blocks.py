"""A name a line, with an empty line between ballots."""

from __future__ import annotations

import re
from collections import Counter
from itertools import chain

from solcon.model.observations import Observations
from solcon.readers.containers.records import is_comment
from solcon.readers.layouts._voters import ballots_from_choices
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader

_POSITION = re.compile(r"^([0-9]{1,3}[.):]|[-*•])\s+")


def _take(reading: Reading) -> list[list[str]]:
    blocks: list[list[str]] = []
    previous = -1
    for number, text in reading.records():
        blocks += [[]] * (number > previous + 1)
        previous = number
        if not is_comment(text):
            blocks[-1].append(_POSITION.sub("", text.strip()))
    blocks = list(filter(None, blocks))
    uses = Counter(chain.from_iterable(blocks))
    if all(uses[block[0]] == 1 for block in blocks):
        reading.note("the first line of each ballot was read as the voter")
        return [block[1:] for block in blocks]
    return blocks


def fits(reading: Reading) -> Fit:
    if reading.container or reading.options.get("columns"):
        return Fit.NO
    blocks = _take(reading)
    uses = Counter(chain.from_iterable(blocks))
    are_orders = all(len(set(block)) == len(block) for block in blocks)
    is_plain = not any(re.search(r"[>;\t]|,\S", name) for name in uses)
    recur = uses.total() >= max(2 * len(uses), 2 * len(blocks)) and len(blocks) > 2
    # With --from rankings, each line would be a ballot too.
    return (
        Fit.LIKELY
        if are_orders and is_plain and recur and not reading.options.get("kind")
        else Fit.NO
    )


@reader("one ballot a paragraph", fits, options=("unranked",))
def read(reading: Reading) -> Observations:
    blocks = _take(reading)
    reading.manner = "a ballot a paragraph, best first"
    return ballots_from_choices(reading, blocks, [1] * len(blocks))
