"""A ballot a line of text, perhaps with its count: `42 A > B`, `3 * A>B`, `A > B * 3`."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.cells.ballots import note_running_counts
from solcon.readers.cells.headings import is_count
from solcon.readers.containers.comments import settle_comments
from solcon.readers.containers.records import QUOTED, is_comment
from solcon.readers.layouts._roster import introduces_candidates, listed_names
from solcon.readers.layouts._voters import Weight, ballots_from_choices, weights_in
from solcon.readers.layouts.rankings._line_counts import (
    MARKED_COUNT,
    are_numbered,
    ends_in_count,
    without_counts,
)
from solcon.readers.layouts.rankings._line_labels import (
    PREFERS,
    drop_summaries,
    labelled,
    without_labels,
)
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import shown

_COUNT_IN_REMARK = re.compile(r"\s+# ?([0-9]{1,30}) (?:voter?s?|ballots?)\s*$")
_RULE = re.compile(r"[-+]{3,}")
_SEPARATORS = {":": "colons", ",": "commas", ";": "semicolons", " - ": "dashes", " ": "spaces"}
_UNCLEAR_SIGN = re.compile(r" (<[-=]*>|>=|<=|[≥≤≽≼⪰≺]) ")
_GROUP = re.compile(r"(?:^|(?<=>))\s*[{(\[][^<>]*[})\]]\s*(?=>|$)")


class _Lines(NamedTuple):
    numbers: list[int]
    # None where no line has a count.
    counts: list[str] | None
    rankings: list[str]
    # Vote::Count lists the candidates first.
    declared: list[str]


def _take(reading: Reading) -> _Lines:
    found, comments, declared = [], [], []
    for number, record in reading.records():
        text = re.sub(r"\s#\s.*", "", _COUNT_IN_REMARK.sub(r" * \1", record)).strip()
        if text.startswith(":CHOICES:"):
            declared = [name for name in text.split(":")[2:] if name]
        elif not is_comment(record):
            found.append((number, text[1:-1] if QUOTED.fullmatch(text) else text))
        elif ">" in text and len(text.split()) < 2 * text.count(">") + 6:
            comments.append((number, PREFERS.split(text)[0].strip()))
    if comments:
        names = {name.strip() for _, text in found[:1000] for name in PREFERS.split(text)}
        settle_comments(reading, comments, names)
    is_list = found and introduces_candidates(found[0][1])
    if (
        len(found) > 1
        and not is_list
        and _is_heading(found[0][1], [text for _, text in found[1:200]])
    ):
        reading.note(f"line {found[0][0]} was read as a heading: {shown(found[0][1])}")
        del found[0]
    # Some audit tools list the candidates above a rule.
    rule = next((n for n in (1, 2) if n + 1 < len(found) and _RULE.fullmatch(found[n][1])), 0)
    # Their parties or the seats may stand between, but two lines over dashes may be a ballot.
    if rule == 1 or (rule and "+" in found[rule][1]):
        declared = [name.strip() for name in found[0][1].split(",")]
        if rule > 1:
            reading.note(f"line {found[1][0]} was left out, being no ballot: {shown(found[1][1])}")
        del found[: rule + 1]
    if found[1:] and introduces_candidates(found[0][1]):
        declared = listed_names(found.pop(0)[1])
    if found[2:] and found[-1][1].lower() in ("end", "eof", "done"):
        reading.note(f"line {found.pop()[0]} was read as the end of the ballots")
    drop_summaries(reading, found)
    texts = [text for _, text in found]
    if are_numbered(texts):
        reading.note("the numbers that start the lines were read as numbering, not as counts")
        texts = [text.split(maxsplit=1)[1] for text in texts]
    texts = without_labels(reading, texts)
    return _Lines([number for number, _ in found], *without_counts(texts), declared)


def _are_worst_first(rankings: list[str]) -> bool:
    return not any(map(PREFERS.search, rankings)) and 2 * sum(" < " in t for t in rankings) > len(
        rankings
    )


def _is_heading(first: str, others: list[str]) -> bool:
    # The numbers of candidates and of voters.
    if re.fullmatch(r"\d+[ ,]+\d+", first) and all(re.match(r"\d+\W+[^\W\d]", t) for t in others):
        return True
    word = re.match(r"[^\W\d]+", first)
    if _are_letters([first, *others]):
        return False
    is_ballot = ">" in first or labelled([first, *others])
    return bool(word and not is_ballot and not any(word[0] in text for text in others))


def _are_letters(rankings: list[str]) -> bool:
    """Whether each is a word such as ACB, with a letter for each candidate."""
    rankings = [text.replace("-", "") for text in rankings]
    are_words = all(
        re.fullmatch("[A-Z]+|[a-z]+|[0-9]{2,10}", text) and len(set(text)) == len(text)
        for text in rankings
    )
    longest = max(map(len, rankings), default=0)
    return are_words and len(rankings) > 1 and 2 < len(set("".join(rankings))) == longest


def fits(reading: Reading) -> Fit:
    if reading.container or reading.options.get("columns"):
        return Fit.NO
    _, counts, rankings, declared = _take(reading)
    if declared and counts:
        return Fit.SURE
    signs = [len(PREFERS.findall(text)) for text in rankings]
    if not signs or 3 * sum(map(bool, signs)) < len(signs):
        marked = [
            MARKED_COUNT.fullmatch(record)
            for _, record in reading.records()
            if not is_comment(record)
        ]
        is_list: object = marked and all(
            found and not re.match(r"\d\d\b[:,\s]", found[2]) for found in marked
        )
        has_voters = labelled([record for _, record in reading.records()])
        are_words = not any(map(str.isdigit, "".join(rankings))) and all(" " in t for t in rankings)
        is_framed = are_words and len(rankings) < len(marked) and reading.is_undeclared
        if counts and reading.is_undeclared and not is_list:
            is_list = any(ends_in_count(record.strip()) for _, record in reading.records())
        is_list = is_list or is_framed or declared or has_voters or _are_worst_first(rankings)
        return Fit.LIKELY if is_list or _are_letters(rankings) else Fit.NO
    # In prose, > closes a link or an address, and what stands around it never recurs.
    uses = Counter(name.strip() for text in rankings for name in re.split("[>=,]", text))
    are_brackets = 2 * sum(bool(re.search("<[^<>]*>", text)) for text in rankings) > sum(
        map(bool, signs)
    )
    if are_brackets or (len(rankings) > 9 and 3 * [*uses.values()].count(1) > 2 * uses.total()):
        return Fit.POSSIBLE
    # With another column beside them, the rankings are cells of a table.
    bare = (_GROUP.sub("", text).strip(",;") for text in rankings)
    if 2 * sum(bool(re.search(r"[,;\t]", text)) for text in bare) > len(rankings) or (
        reading.delimiter in ",;\t" and any(map(is_count, reading.table().rows[0][1:]))
    ):
        return Fit.POSSIBLE
    if counts:
        return Fit.SURE if max(signs) > 1 else Fit.EVIDENT
    return Fit.LIKELY if max(signs) > 1 else Fit.POSSIBLE


@reader("one ballot a line", fits, options=("unranked", "overvote", "repeats"))
def read(reading: Reading) -> Observations:
    numbers, counts, rankings, declared = _take(reading)
    rankings = [text[1:-1] if re.fullmatch(r"\([^()]*\)", text) else text for text in rankings]
    reading.manner = "the first on a line is best"
    if any(map(PREFERS.search, rankings)):
        _require_plain_signs(rankings, numbers)
        pieces = (PREFERS.split(text) for text in rankings)
    elif _are_worst_first(rankings):
        pieces = (text.split("<")[::-1] for text in rankings)
        reading.manner = "the last on a line is best"
        reading.note("a < b was read as b preferred to a")
    elif _are_letters(rankings):
        pieces = (list(text) for text in rankings)
        reading.note("each character was read as a candidate, best first")
    else:
        sign = next((s for s in _SEPARATORS if any(s in text for text in rankings)), ":")
        pieces = (text.split(None if sign == " " else sign) for text in rankings)
        if any(sign in text for text in rankings):
            reading.note(f"names parted by {_SEPARATORS[sign]} were read as best first")
    rows = [[piece.strip(' ,;\t"') for piece in row] for row in pieces]
    if reading.is_undeclared:
        _require_no_prose(rows, numbers)
    weights: Sequence[Weight] = [1] * len(rows)
    if counts:
        note_running_counts(reading, counts)
        weights = weights_in(reading, counts, lambda row: f"line {numbers[row]}")
    return ballots_from_choices(reading, rows, weights, declared)


def _require_plain_signs(rankings: list[str], numbers: list[int]) -> None:
    if not _UNCLEAR_SIGN.search("\n".join(rankings)):
        return
    for text, number in zip(rankings, numbers, strict=True):
        if sign := _UNCLEAR_SIGN.search(text):
            fix = "write the best first, with > for a preference and = for a tie"
            raise InputError(f"{shown(sign[1])} has no clear meaning here", fix, f"line {number}")


def _require_no_prose(rows: list[list[str]], numbers: list[int]) -> None:
    """Among ballots of short names, a long line that ranks nobody else is a remark."""
    ranked = {name for row in rows if row[1:] for name in row}
    if not ranked or 2 * sum(" " in name for name in ranked) > len(ranked):
        return
    alone = [n for n, row in enumerate(rows) if len(row) == 1 and row[0] not in ranked]
    if prose := [n for n in alone if rows[n][0].count(" ") > 4]:
        skipped = ",".join(str(numbers[n]) for n in alone)
        raise InputError(
            f"{shown(rows[prose[0]][0])} looks like a remark among the ballots",
            "drop it with --skip-rows, or pass --from rankings to count it",
            f"line {numbers[prose[0]]}",
        )._or_try(*[{"skip_rows": skipped}] * (len(alone) < 40), {"kind": "rankings"})
