"""BLT ballot files, as OpenSTV, Droop and OpenTally write them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import takewhile

from solcon.errors import InputError
from solcon.model.ballots import BallotBox, Ballots
from solcon.model.observations import Observations
from solcon.readers.cells.ballots import distinct_names, note_seats, once_each
from solcon.readers.containers.records import lines
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import listing, shown

Lines = Iterator[tuple[int, str]]

_START = re.compile(r"\d+[ \t]+\d+,*\s*(#.*)?\n")
_END = re.compile(r"^[ \t]*0,*[ \t]*(#.*)?\n+[ \t]*[^\d\s]", re.M)
_BALLOT = re.compile(r"(?m)^(\(.*?\)\s*)?[\d.]+\s([\w\s=-]*\s)?0,*\s*(#.*)?$")
_WEIGHT = re.compile(r"[0-9]{1,30}(\.[0-9]{1,30})?")
_QUOTED = re.compile(r'"((?:[^"]|"")*+)"')
_BLOCK_COMMENT = re.compile(r'("[^"\n]*")|/\*.*?\*/', re.DOTALL)
_NAME_IN_COMMENT = re.compile(r"#\s*ALTERNATIVE NAME \d+:\s*(.*)")
# After the names come a title and, in some programs, a source and a comment.
_CLOSING_LINES = 3


def fits(reading: Reading) -> Fit:
    opening = re.sub(r"(?m)^//.*\n", "", reading.opening)
    is_blt = _START.match(opening) and _BALLOT.search(opening) and _END.search(reading.text)
    return Fit.SURE if is_blt else Fit.NO


@reader(
    "a BLT file",
    fits,
    options=("unranked", "repeats", "count_column"),
    extensions=(".blt",),
    also="rankings",
)
def read(reading: Reading) -> Observations:
    text = reading.text
    if "/*" in text:
        text = _BLOCK_COMMENT.sub(lambda found: found[1] or "\n" * found[0].count("\n"), text)
    tidy = (line.strip().rstrip(", ") for line in lines(text))
    tidy = ("" if line.startswith("//") else line for line in tidy)
    return read_lines(reading, ((number, line) for number, line in enumerate(tidy, 1) if line))


def read_lines(reading: Reading, rows: Lines) -> Ballots:
    number, first, _ = _next_tokens(rows)
    if len(first) != 2 or not all(re.fullmatch("[0-9]{1,18}", token) for token in first):
        fix = "a BLT file starts with the numbers of candidates and seats"
        raise InputError(f"{shown(' '.join(first))} is not two numbers", fix, f"line {number}")
    reading.admit(int(first[0]), f"line {number}")
    note_seats(reading, int(first[1]))
    roll = _Roll(int(first[0]))
    number, tokens, has_id = _next_tokens(rows)
    while tokens[0].startswith(("-", "[")):
        roll.take_settings(tokens, number)
        number, tokens, has_id = _next_tokens(rows)
    body = []
    while tokens != ["0"]:
        body.append((number, tokens, has_id))
        number, tokens, has_id = _next_tokens(rows)
    box, standing = BallotBox(), roll.standing()
    id_is_weight = _id_stands_for_weight(reading, [line for line in body if line[2]], roll)
    for number, tokens, has_id in body:
        for ballot in _ballots_in(["1", *tokens] if has_id and id_is_weight else tokens, number):
            _add_ballot(reading, box, ballot, roll, standing, number)
    names = dict(
        zip(roll.keys, _names(reading, [line for _, line in rows], len(roll.keys)), strict=True)
    )
    if roll.withdrawn:
        reading.note(f"left out as withdrawn: {listing([shown(names[k]) for k in roll.withdrawn])}")
    kept = distinct_names(reading, {key: names[key] for key in standing})
    return box.close(kept, reading.options.get("unranked"))


class _Roll:
    """The candidates' numbers, with any nicknames and withdrawals."""

    def __init__(self, size: int) -> None:
        self.keys = [str(n + 1) for n in range(size)]
        self.key_of = {key: key for key in self.keys}
        self.withdrawn: list[str] = []

    def known(self, written: list[str], line: int) -> list[str]:
        try:
            return [self.key_of[each] for each in written]
        except KeyError as error:
            fix = f"use the numbers 1 to {len(self.keys)}"
            raise InputError(
                f"there is no candidate {shown(error.args[0])}", fix, f"line {line}"
            ) from None

    def take_settings(self, tokens: list[str], line: int) -> None:
        """Withdrawals such as -2, and Droop's options. Those for breaking ties do not apply."""
        text = " ".join(tokens)
        for option, *values in (found.split() for found in re.findall(r"\[\s*(\w.*?)\]", text)):
            if option == "nick":
                self.key_of |= dict(zip(values, self.keys, strict=False))
            elif option == "withdrawn":
                self.withdrawn += self.known(values, line)
        rest = re.sub(r"\[.*?\]", " ", text).split()
        self.withdrawn += self.known([token.removeprefix("-") for token in rest], line)

    def standing(self) -> dict[str, int]:
        return {key: n for n, key in enumerate(k for k in self.keys if k not in self.withdrawn)}


def _next_tokens(rows: Lines) -> tuple[int, list[str], bool]:
    """Also whether the line starts with a ballot's id."""
    for number, line in rows:
        has_id = line.startswith("(")
        text = line.partition(")")[2] if has_id else line
        if tokens := text.partition("#")[0].replace(",", " ").split():
            return number, ["-", "0"] if has_id and tokens == ["0"] else tokens, has_id
    raise InputError("the ballots do not end with a line holding 0", "the file may be cut short")


def _id_stands_for_weight(
    reading: Reading, marked: list[tuple[int, list[str], bool]], roll: _Roll
) -> bool:
    """After an id OpenSTV writes a weight, and Droop none."""
    if wanted := reading.options.get("count_column"):
        return wanted == "none"
    orders = ("=".join(t for t in tokens[:-1] if t != "-").split("=") for _, tokens, _ in marked)
    if not all(len(set(o)) == len(o) and roll.key_of.keys() >= set(o) - {""} for o in orders):
        return False
    firsts = {tokens[0] for _, tokens, _ in marked}
    if firsts <= {"1"}:
        return False
    if all(map(_WEIGHT.fullmatch, firsts)):
        raise InputError(
            "the number after a ballot's id may be its weight or its first choice",
            "pass --count-column 1 for a weight, or --count-column none",
            f"line {marked[0][0]}",
        )._or_try({"count_column": "none"}, {"count_column": "1"})
    return True


def _ballots_in(tokens: list[str], line: int) -> Iterator[list[str]]:
    """Each is a weight and its choices. Several may share a line."""
    while tokens:
        if not _WEIGHT.fullmatch(tokens[0]) or "0" not in tokens[1:]:
            fix = "write its weight, the candidates in order, then 0"
            raise InputError(f"{shown(' '.join(tokens))} is not a ballot", fix, f"line {line}")
        end = tokens.index("0", 1)
        yield tokens[:end]
        tokens = tokens[end + 1 :]


def _add_ballot(
    reading: Reading,
    box: BallotBox,
    ballot: list[str],
    roll: _Roll,
    standing: dict[str, int],
    line: int,
) -> None:
    choices = [token for token in ballot[1:] if token.strip("-=")]
    keys, ranks = roll.known("=".join(choices).split("=") if choices else [], line), None
    if len(keys) > len(choices):
        ranks = [rank for rank, choice in enumerate(choices) for _ in choice.split("=")]
    keys, ranks = once_each(reading, keys, ranks, line)
    ranks = ranks and [rank for rank, key in zip(ranks, keys, strict=True) if key in standing]
    box.add(Decimal(ballot[0]), [standing[key] for key in keys if key in standing], ranks)


def _names(reading: Reading, rest: list[str], size: int) -> list[str]:
    uncommented = [line for line in rest if line[0] != "#" or _NAME_IN_COMMENT.match(line)]
    if len(uncommented) >= size:
        rest = uncommented
    quoted = list(takewhile(lambda line: line[0] == '"', rest))
    pieces = [found[0] for line in rest for found in _QUOTED.finditer(line)]
    if len(rest) < size or (quoted and _share_lines(quoted, size)):
        rest = pieces
    elif size < len(quoted) <= size + _CLOSING_LINES and len(rest) > len(quoted):
        reading.note(f"the text after the title was left out, from {shown(rest[len(quoted)])}")
        rest = quoted
    if not size <= len(rest) <= size + _CLOSING_LINES:
        cause = f"{size} names and a title should follow the ballots, and {len(rest)} lines do"
        raise InputError(cause, "give each name a line")
    if len(rest) == size:
        reading.note(f"there is no title, so the last line, {shown(rest[-1])}, was read as a name")
    return [_name(line) or str(index + 1) for index, line in enumerate(rest[:size])]


def _share_lines(quoted: list[str], size: int) -> bool:
    """Whether several names stand on a line. A name and its party are not two."""
    counts = [len(_QUOTED.findall(line)) for line in quoted]
    if len(quoted) <= size:
        return size < sum(counts) <= size + _CLOSING_LINES and counts != [2] * size
    return size > 2 and counts[0] >= size and set(counts[1:]) == {1}


def _name(line: str) -> str:
    """The name, without the party that may follow it in quotes of its own."""
    if found := _NAME_IN_COMMENT.fullmatch(line):
        return found[1]
    quoted = _QUOTED.match(line)
    if quoted and re.match(r'[\s,]*($|["#])', line[quoted.end() :]):
        return quoted[1].replace('""', '"').strip()
    return line[1:-1].strip() if line[0] == line[-1] == '"' else line
