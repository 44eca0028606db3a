"""The Aggregated Ballot Information Format: `count: a > b = c`, with or without ratings."""

from __future__ import annotations

import re
from decimal import Decimal
from itertools import pairwise

from solcon.errors import InputError
from solcon.model.ballots import BallotBox
from solcon.model.observations import Observations
from solcon.readers.cells.ballots import distinct_names, note_running_counts, once_each
from solcon.readers.cells.names import Roster, counts_up, note_lookalikes
from solcon.readers.containers.records import lines
from solcon.readers.formats._free_text import is_free_text
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import shown

_TOKEN = r'\[[^\]]*\]|"(?:[^"\\]|\\.)*"|[^\[\]"#>=,/:\s](?:[^\[\]"#>=,/:]*[^\[\]"#>=,/:\s])?'
_CANDIDATE = re.compile(rf"=\s*({_TOKEN})\s*:\s*(\[.*?\]|[^#]*?)\s*(?:#.*)?")
_BALLOT = re.compile(r"([0-9]{1,30}(?:\.[0-9]{1,30})?)\s*:\s*(.*)")
_CHOICE = re.compile(rf"({_TOKEN})\s*(?:/\s*(-?[0-9]{{1,30}}(?:\.[0-9]+)?))?\s*([>=,]|$|#.*)\s*")
_PLAIN_ORDER = re.compile(r"[\w.-]++(?:>[\w.-]++)*+")
_OPENING = re.compile(r"^(=.+:\s*\[|\d+\s*:\s*([^\d\s:{]|\d+\s*[>=/]))", re.M)
_BALLOT_COUNT = re.compile(r'\{\s*"?ballotcount"?\s*:\s*"?([0-9]{1,30})')


def fits(reading: Reading) -> Fit:
    opening = reading.opening
    if not re.match(r"[{=]|\d+\s*:", opening) or not _OPENING.search(opening):
        return Fit.NO
    if re.search(r"""(?m)^\W*(alternatives|edges|beats|matrix)["']?\s*:""", opening):
        return Fit.NO
    if re.search(r"(?m)^\d+([ ,]\d+)+$", opening):
        return Fit.POSSIBLE
    numbers = re.findall(r"(?m)^(\d+) ?:", opening)
    is_numbered = len(numbers) > 4 and counts_up(numbers)
    if opening[0].isdigit() and (is_numbered or is_free_text(opening)):
        return Fit.POSSIBLE
    # Without a sign, "9: a, b" and "9: a b" are more likely orders than what ABIF makes of them.
    has_signs = re.search(r"(?m)^=|^\d.*[>=/]", opening)
    return (
        Fit.SURE
        if has_signs or not re.search(r"(?m)^\d+ *:.*\w[ ,;]+\w", opening)
        else Fit.POSSIBLE
    )


@reader(
    "ABIF ballots", fits, options=("unranked", "repeats"), extensions=(".abif",), also="rankings"
)
def read(reading: Reading) -> Observations:
    roster, ballots = Roster(), BallotBox()
    declared: dict[str, str] = {}
    promised, counts = None, []
    for number, line in enumerate(map(str.strip, lines(reading.text)), start=1):
        if count := _BALLOT_COUNT.match(line):
            promised = int(count[1])
        if not line or line[0] in "#{":
            continue
        if candidate := _CANDIDATE.fullmatch(line):
            token, name = _bare(candidate[1], number), _bare(candidate[2] or candidate[1], number)
            if declared.setdefault(token, name) != name:
                raise InputError(f"{shown(token)} is named twice", "keep one", f"line {number}")
            roster[token]
        elif ballot := _BALLOT.fullmatch(line):
            tokens, ranks = once_each(reading, *_order(reading, ballot[2], number), number)
            counts.append(ballot[1])
            ballots.add(Decimal(ballot[1]), [roster[token] for token in tokens], ranks)
        else:
            fix = "write a ballot as 12: a > b = c, and a candidate as =a:[Name]"
            raise InputError(f"{shown(line)} is not ABIF", fix, f"line {number}")
    if promised not in (None, ballots.total):
        reading.note(f"the metadata says {promised:,} ballots and the file holds {ballots.total:,}")
    if not declared:
        note_running_counts(reading, counts)
    if declared and (strangers := [token for token in roster if token not in declared]):
        reading.note(f"{shown(strangers[0])} is on a ballot but not declared, and was counted")
    note_lookalikes(roster, reading.note)
    names = {token: declared.get(token, token) for token in roster}
    return ballots.close(distinct_names(reading, names), reading.options.get("unranked"))


def _bare(token: str, line: int) -> str:
    if token[0] in '["':
        token = token[1:-1].replace('\\"', '"').strip()
    if not token:
        raise InputError("a candidate's name is empty", "name it", f"line {line}")
    return token


def _order(reading: Reading, text: str, line: int) -> tuple[list[str], list[int] | None]:
    """The tokens, best first, and their ranks."""
    if _PLAIN_ORDER.fullmatch(text):
        return text.split(">"), None
    tokens, ratings, signs, position = [], [], [], 0
    while position < len(text) and text[position] != "#":
        if not (choice := _CHOICE.match(text, position)):
            fix = "join candidates with >, = or a comma, and put odd names in [brackets]"
            raise InputError(f"{shown(text[position:])} cannot be read", fix, f"line {line}")
        tokens.append(_bare(choice[1], line))
        ratings.append(Decimal(choice[2]) if choice[2] else None)
        signs.append(choice[3])
        position = choice.end()
    if signs and signs.pop() in (">", "="):
        raise InputError("the ballot ends in the middle", "it may be cut short", f"line {line}")
    for sign, (before, after) in zip(signs, pairwise(ratings), strict=True):
        if before is None or after is None:
            continue
        if (sign == ">" and before < after) or (sign == "=" and before != after):
            raise InputError("the ratings contradict the order", "mend one", f"line {line}")
    ranks = [signs[:index].count(">") for index in range(len(tokens))]
    if "," not in signs:
        return tokens, ranks
    if set(ratings) == {None}:
        reading.note("candidates joined by commas, without ratings, were read as ranked equally")
        return tokens, ranks
    return _by_rating(reading, tokens, ranks, ratings, signs)


def _by_rating(
    reading: Reading,
    tokens: list[str],
    ranks: list[int],
    ratings: list[Decimal | None],
    signs: list[str],
) -> tuple[list[str], list[int]]:
    """Commas leave the order to the ratings."""
    joins = [n for n, sign in enumerate(signs) if sign == "="]
    for n in [*joins, *reversed(joins)]:
        ratings[n] = ratings[n + 1] = ratings[n + 1] if ratings[n] is None else ratings[n]
    if None in ratings:
        reading.note("candidates without a rating were placed below the rated ones beside them")
    else:
        ranks = [0] * len(tokens)
    keys = [
        (rank, rating is None, -(rating or 0)) for rank, rating in zip(ranks, ratings, strict=True)
    ]
    levels = sorted(set(keys))
    ranked = sorted(zip(map(levels.index, keys), tokens, strict=True), key=lambda pair: pair[0])
    return [token for _, token in ranked], [level for level, _ in ranked]
