"""The lines of an edge list, cut into names, ties and weights."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from itertools import islice

from solcon.errors import InputError
from solcon.readers.containers.comments import settle_comments
from solcon.readers.containers.records import (
    QUOTED,
    SNIFFED_RECORDS,
    SPACES,
    is_comment,
    split_record,
)
from solcon.readers.layouts.edges._arrows import Entry, split_arrow_weights
from solcon.readers.reading import Reading
from solcon.text import shown

_SPACED_ARROW = re.compile(r"\s(-->|->|=>|→|≻|>|=)\s")
_BACKWARD_ARROW = re.compile(r"\s(<--?|←|≺|<)\s")
_TWO_WAY_ARROW = re.compile(r"\s(<[-=]*>|>=|<=|↔|≥|≤)\s")
_ARROW = re.compile(r"(->|→|≻|>|=)")
_REMARK = re.compile(r"\s#(\s|$)")
_SPACED_REMARK = re.compile(r"\s*\S+\s+\S+.*?(\s#)")
_ATTRIBUTES = re.compile(r"[\s,;](\{(?:\s*|\s*['\"].*)\})\s*$")
_WEIGHT_ATTRIBUTE = re.compile(r"""['"]weight['"]\s*:\s*(?:np\.\w+\()?['"]?([^,})'"]*)""")


def mostly_arrows(records: Iterable[str], delimiter: str) -> bool:
    """Whether lines such as `a > b` outnumber those that only the delimiter parts."""
    balance = 0
    for record in records:
        if not is_comment(record):
            bare = _masked(record).strip()
            parted = len(bare.split(None if delimiter == SPACES else delimiter)) > 1
            spaced = _SPACED_ARROW.search(bare) or (
                ("<" in bare or not bare.isascii()) and len(_BACKWARD_ARROW.findall(bare)) == 1
            )
            balance += 1 if spaced or (not parted and _ARROW.search(bare)) else -parted
    return balance > 0


def _masked(record: str) -> str:
    """The record with quoted text blanked out, at the same length."""
    return QUOTED.sub(lambda found: "q" * len(found[0]), record) if '"' in record else record


def entries(reading: Reading, records: Iterable[tuple[int, str]], arrows: bool) -> list[Entry]:
    delimiter = reading.delimiter
    found, comments = [], []
    for line, text in records:
        if is_comment(text):
            comments.append((line, text.strip()))
        else:
            found.append(_entry(line, text, delimiter, arrows))
    _require_true_comments(found, comments)
    _account_for_comments(reading, found, comments, arrows)
    found += split_arrow_weights(reading, [entry for entry in found if entry.arrow])
    if any(entry.arrow == "<" for entry in found):
        reading.note("a < b was read as a win for b")
    for entry in found:
        while entry.cells and not entry.cells[-1] and not entry.arrow:
            entry.cells.pop()
    return [entry for entry in found if entry.cells]


def _require_true_comments(found: list[Entry], comments: list[tuple[int, str]]) -> None:
    """If #1 is a loser somewhere, a line that starts with #1 was not meant as a comment."""
    cells = (cell for entry in found for cell in entry.cells[:2]) if comments else ()
    names = tuple({cell for cell in cells if cell[:1] == "#" and cell[1:2].strip()})
    for line, text in comments:
        if text.startswith(names):
            fix = "put a name that starts with # in quotes"
            raise InputError(f"{shown(text)} may be a comment or a pair", fix, f"line {line}")


def _account_for_comments(
    reading: Reading, found: list[Entry], comments: list[tuple[int, str]], arrows: bool
) -> None:
    alike = []
    for line, text in comments:
        if (
            found
            and text[1:2].strip()
            and text[0] == "#"
            and (line > found[0].line or text[1].isdigit())
        ):
            with suppress(InputError):
                entry = _entry(line, text, reading.delimiter, arrows)
                if len(entry.cells) > 1 and (
                    entry.arrow or len(entry.cells) == len(found[-1].cells)
                ):
                    alike.append((line, entry.cells[0]))
    if alike:
        settle_comments(reading, alike, {cell for entry in found for cell in entry.cells[:2]})


def _entry(line: int, record: str, delimiter: str, arrows: bool) -> Entry:
    bare = _masked(record)
    if "#" in bare:
        if remark := _REMARK.search(bare):
            record, bare = record[: remark.start()], bare[: remark.start()]
        elif delimiter == SPACES and not arrows and (remark := _SPACED_REMARK.match(bare)):
            record, bare = record[: remark.start(1)], bare[: remark.start(1)]
    if "{" in record and (attributes := _ATTRIBUTES.search(record)) and "{" in bare:
        cells = split_record(record[: attributes.start()], delimiter, line)
        weight = _WEIGHT_ATTRIBUTE.findall(attributes[1])
        return Entry(line, cells + [text.strip() for text in weight], has_attributes=True)
    if arrows and not _SPACED_ARROW.search(bare):
        if sign := _TWO_WAY_ARROW.search(bare):
            fix = "write > for a win and = for a tie"
            raise InputError(f"{shown(sign[1])} may be a win or a tie", fix, f"line {line}")
        if not _ARROW.search(bare) and (sign := _BACKWARD_ARROW.search(bare)):
            sides = [record[sign.end() :].strip().rstrip(",;"), record[: sign.start()].strip()]
            return Entry(line, sides, arrow="<")
    signs = list(_ARROW.finditer(bare))
    if signs:
        parted = len(bare.split(None if delimiter == SPACES else delimiter)) > 1
        spaced = list(_SPACED_ARROW.finditer(bare))
        if spaced and (arrows or delimiter == SPACES or not parted):
            signs = spaced
        elif parted and not arrows:
            signs = []
    if not signs:
        cells = split_record(record, "\0" if arrows and delimiter == SPACES else delimiter, line)
        return Entry(line, cells, quoted=record.lstrip().startswith('"'))
    if len(signs) > 1:
        fix = "write one pair a line, or pass --from rankings for one ballot a line"
        raise InputError("the line holds more than one pair", fix, f"line {line}")
    sides = [record[: signs[0].start()].strip(), record[signs[0].end() :].strip().rstrip(",;")]
    return Entry(line, sides, arrow=signs[0][1])


def has_arrows(reading: Reading) -> bool:
    if reading.container:
        return False
    pairs = (text for _, text in reading.records() if not text.replace("_", "").isalnum())
    sample = [text for text in islice(pairs, SNIFFED_RECORDS) if not is_comment(text)]
    delimiter = reading.delimiter
    # Under a header, a sign is part of some cell.
    if sample and delimiter != SPACES and not _ARROW.search(sample[0]):
        widths = {_masked(text).count(delimiter) for text in sample}
        if len(widths) == 1 and widths != {0}:
            return False
    return mostly_arrows(sample, delimiter)
