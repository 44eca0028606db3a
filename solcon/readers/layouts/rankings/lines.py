"""A ballot a line of text, perhaps with its count: `42 A > B`, `3 * A>B`, `A > B * 3`."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.cells.names import counts_up
from solcon.readers.containers.comments import settle_comments
from solcon.readers.containers.records import QUOTED, is_comment
from solcon.readers.layouts._roster import introduces_candidates, listed_names
from solcon.readers.layouts._voters import Weight, ballots_from_choices, weights_in
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import shown

# Thousands are parted only where no candidate's number can follow.
_GROUPED = r"[1-9][0-9]{0,2}(?:[,'’][0-9]{3}){1,9}(?=\s*[:*× ]\s*[^\W\d]|\s*$)"
_COUNT = rf"({_GROUPED}|[0-9]{{1,30}}(?:\.[0-9]{{1,30}})?)"
_MARKED_COUNT = re.compile(
    rf"{_COUNT}\s*(?:%?\s*[:*×]|[x%]\s|(?:vote|voter|people)s?\b(?: prefers?| ranks?)?:?)\s*(.*)"
)
_BARE_COUNT = re.compile(rf"{_COUNT}(?:\s+|\s*[,;]\s*)([^\s>=].*)")
_FINAL_COUNT = re.compile(rf"(.*?)\s*(?:[*×:]|\sx)\s*{_COUNT}")
_BRACKETED_COUNT = re.compile(r"(.*\S)\s+\(([0-9]{1,30})\)")
_SPACED_COUNT = re.compile(r"(.*>.*[^\s>=,;])[\s,;]+([0-9]{1,30})")
# Each form of a line, with the groups that hold its count and its ranking.
_COUNTED = (
    (_MARKED_COUNT, 1, 2),
    (_FINAL_COUNT, 2, 1),
    (_BARE_COUNT, 1, 2),
    (_BRACKETED_COUNT, 2, 1),
    (_SPACED_COUNT, 2, 1),
)
_LAST_NAME = re.compile(r"\w+$")
_RULE = re.compile(r"[-+]{3,}")
_SEPARATORS = {":": "colons", ",": "commas", ";": "semicolons", " ": "spaces"}
_VOTER = re.compile(r"[^\W\d][^:>=,]*:\s*[^\d\s][^:]*")
_VOTERS_COUNT = re.compile(r"\(([0-9.]{1,30}) ?(?:%|votes?|voters?)?\)|([0-9.]{1,30}) ?%")
_PREFERS = re.compile(r"-?>+|≻|→")
_UNCLEAR_SIGN = re.compile(r" (<[-=]*>|>=|<=|[≥≤≽≼⪰≺]) ")
_GROUP = re.compile(r"(?:^|(?<=>))\s*[{(\[][^<>]*[})\]]\s*(?=>|$)")
_FEWEST_NUMBERED = 5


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
        text = re.sub(r"\s#\s.*", "", record).strip()
        if text.startswith(":CHOICES:"):
            declared = [name for name in text.split(":")[2:] if name]
        elif not is_comment(record):
            found.append((number, text[1:-1] if QUOTED.fullmatch(text) else text))
        elif ">" in text and len(text.split()) < 2 * text.count(">") + 6:
            comments.append((number, _PREFERS.split(text)[0].strip()))
    if comments:
        names = {name.strip() for _, text in found[:1000] for name in _PREFERS.split(text)}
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
    texts = [text for _, text in found]
    if _are_numbered(reading, texts):
        reading.note("the numbers that start the lines were read as numbering, not as counts")
        texts = [text.split(maxsplit=1)[1] for text in texts]
    if _start_with_voters(texts):
        texts = _without_voters(reading, texts)
    return _Lines([number for number, _ in found], *_without_counts(texts), declared)


def _are_numbered(reading: Reading, texts: list[str]) -> bool:
    """Before a colon a number is usually a count, unless many run on or a ballot comes again."""
    starts = ["".join(text.split()[:1]) for text in texts]
    if len(texts) < 3 or not all(" " in text for text in texts):
        return False
    if counts_up(starts):
        return True
    if not counts_up([start.removesuffix(":") for start in starts]):
        return False
    rankings = {text.split(maxsplit=1)[1] for text in texts}
    if len(texts) >= _FEWEST_NUMBERED or len(rankings) < len(texts) or starts[0] == "0:":
        return True
    reading.note("the numbers that start the lines were read as counts, though they run 1, 2, 3")
    return False


def _without_voters(reading: Reading, texts: list[str]) -> list[str]:
    """A group's size may stand beside its name: `Town (42%): A > B`."""
    parts = [text.partition(":") for text in texts]
    sizes = [found for voter, _, _ in parts if (found := _VOTERS_COUNT.search(voter))]
    if len(sizes) < len(texts):
        reading.note("the text before each colon was read as the voter")
        return [ranking.strip() for _, _, ranking in parts]
    reading.note(f"figures such as {shown(sizes[0][0])} were read as the number of voters")
    return [f"{n[1] or n[2]}:{ranking}" for n, (_, _, ranking) in zip(sizes, parts, strict=True)]


def _start_with_voters(texts: list[str]) -> bool:
    """A name may hold a colon too, but not just once in the file and only in first place."""
    is_each_new = len({text.partition(":")[0] for text in texts}) == len(texts) > 1
    return is_each_new and all(map(_VOTER.fullmatch, texts)) and any(map(_is_list, texts))


def _is_list(text: str) -> bool:
    return bool(_PREFERS.search(text)) or "," in text


def _are_worst_first(rankings: list[str]) -> bool:
    return not any(map(_PREFERS.search, rankings)) and 2 * sum(" < " in t for t in rankings) > len(
        rankings
    )


def _is_heading(first: str, others: list[str]) -> bool:
    # The numbers of candidates and of voters.
    if re.fullmatch(r"\d+[ ,]+\d+", first) and all(re.match(r"\d+\W+[^\W\d]", t) for t in others):
        return True
    word = re.match(r"[^\W\d]+", first)
    if _are_letters([first, *others]):
        return False
    is_ballot = ">" in first or _start_with_voters([first, *others])
    return bool(word and not is_ballot and not any(word[0] in text for text in others))


def _without_counts(texts: list[str]) -> tuple[list[str] | None, list[str]]:
    for pattern, count, rest in _COUNTED:
        if not any(map(pattern.fullmatch, texts[:200])):
            continue
        if pattern is _BRACKETED_COUNT and not _brackets_hold_counts(texts):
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


def _end_in_counts(parts: list[re.Match[str] | None]) -> bool:
    """Every line ends in a number, after a name that stands without one elsewhere."""
    rows = [[name.strip() for name in re.split("[>=]", part[1])] for part in parts if part]
    inner = {name for row in rows for name in row[:-1]}
    is_bare = not any(re.search(r"\s[0-9]+$", name) for name in inner)
    is_long = len(rows) == len(parts) and any(row[2:] for row in rows)
    return is_long and is_bare and any(row[-1] in inner for row in rows)


def _are_letters(rankings: list[str]) -> bool:
    """Whether each is a word such as ACB, with a letter for each candidate."""
    rankings = [text.replace("-", "") for text in rankings]
    are_words = all(
        re.fullmatch("[A-Z]+|[a-z]+|[0-9]{2,10}", text) and len(set(text)) == len(text)
        for text in rankings
    )
    longest = max(map(len, rankings), default=0)
    return are_words and len(rankings) > 1 and 2 < len(set("".join(rankings))) == longest


def _end_in_brackets(reading: Reading) -> bool:
    return any(_BRACKETED_COUNT.fullmatch(record.strip()) for _, record in reading.records())


def fits(reading: Reading) -> Fit:
    if reading.container or reading.options.get("columns"):
        return Fit.NO
    _, counts, rankings, declared = _take(reading)
    if declared and counts:
        return Fit.SURE
    signs = [len(_PREFERS.findall(text)) for text in rankings]
    if not signs or 3 * sum(map(bool, signs)) < len(signs):
        marked = [
            _MARKED_COUNT.fullmatch(record)
            for _, record in reading.records()
            if not is_comment(record)
        ]
        is_list: object = marked and all(
            found and not re.match(r"\d\d\b[:,\s]", found[2]) for found in marked
        )
        has_voters = _start_with_voters([record for _, record in reading.records()])
        are_words = not any(map(str.isdigit, "".join(rankings))) and all(" " in t for t in rankings)
        is_framed = are_words and len(rankings) < len(marked) and reading.is_undeclared
        is_list = is_list or (counts and reading.is_undeclared and _end_in_brackets(reading))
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
    if 2 * sum(bool(re.search(r"[,;\t]", text)) for text in bare) > len(rankings):
        return Fit.POSSIBLE
    if counts:
        return Fit.SURE if max(signs) > 1 else Fit.EVIDENT
    return Fit.LIKELY if max(signs) > 1 else Fit.POSSIBLE


@reader("one ballot a line", fits, options=("unranked", "overvote", "repeats"))
def read(reading: Reading) -> Observations:
    numbers, counts, rankings, declared = _take(reading)
    rankings = [text[1:-1] if re.fullmatch(r"\([^()]*\)", text) else text for text in rankings]
    reading.manner = "the first on a line is best"
    if any(map(_PREFERS.search, rankings)):
        _require_plain_signs(rankings, numbers)
        pieces = (_PREFERS.split(text) for text in rankings)
    elif _are_worst_first(rankings):
        pieces = (text.split("<")[::-1] for text in rankings)
        reading.manner = "the last on a line is best"
        reading.note("a < b was read as b preferred to a")
    elif _are_letters(rankings):
        pieces = (list(text) for text in rankings)
        reading.note("each character was read as a candidate, best first")
    else:
        sign = next((s for s in _SEPARATORS if any(s in text for text in rankings)), ":")
        pieces = (text.split(sign.strip() or None) for text in rankings)
        if any(sign in text for text in rankings):
            reading.note(f"names parted by {_SEPARATORS[sign]} were read as best first")
    rows = [[piece.strip(' ,;\t"') for piece in row] for row in pieces]
    if reading.is_undeclared:
        _require_no_prose(rows, numbers)
    weights: Sequence[Weight] = [1] * len(rows)
    if counts:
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
