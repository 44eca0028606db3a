"""Cutting text into records and cells, and telling which delimiter it uses."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice

from solcon.errors import InputError

SPACES = " "
SNIFFED_RECORDS = 200

QUOTED = re.compile(r'(?<![^\s,;|>=])"(?:[^"]|"")*+"')
_OPENING_QUOTE = re.compile(r'(?<![^\s,;|>=])"')
_SPACED_CELL = re.compile(r'"((?:[^"]|"")*+)"(?!\S)|(\S+)')
_NUMBER_WITH_COMMA = re.compile(r"[-+−]?[\d.]+(,\d+)+(\.\d+)?([eE][-+]?\d+)?%?")
_ATTRIBUTES = re.compile(r"\{'.*\}\s*$")
_SEPARATOR = re.compile(r"[\s,;|]")
# A spreadsheet's error values start with # too.
_COMMENT = re.compile(r"\s*(#(?!N/A|DIV/0!|VALUE!|REF!|NAME\?|NUM!|NULL!)|%([ %]|$))")
_FENCE = re.compile(r"```+\w*\s*")
_CHUNK = 1 << 16


def lines(text: str) -> Iterator[str]:
    """Split at \\n alone: `str.splitlines` also breaks at characters that occur in names."""
    start = 0
    while (end := text.find("\n", start + _CHUNK)) >= 0:
        yield from text[start:end].split("\n")
        start = end + 1
    yield from text[start:].split("\n")


def records(text: str) -> Iterator[tuple[int, str]]:
    return records_in(lines(text))


def records_in(all_lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """Numbered lines, less blanks and code fences. A quoted line break stays in its record."""
    numbered = enumerate(all_lines, start=1)
    for number, line in numbered:
        if (
            '"' in line
            and line.count('"') % 2
            and not is_comment(line)
            and _leaves_quote_open(line)
        ):
            parts = [line]
            for _, more in numbered:
                parts.append(more)
                if more.count('"') % 2:
                    break
            line = "\n".join(parts)
            if _leaves_quote_open(line) or re.search(r'"[^\s,;|"][^"]*$', parts[-1]):
                raise unclosed_quote(number)
        if line and not line.isspace() and not (line[0] == "`" and _FENCE.fullmatch(line)):
            yield number, line


def _leaves_quote_open(line: str) -> bool:
    return bool(_OPENING_QUOTE.search(QUOTED.sub("q", line)))


def unclosed_quote(line: int) -> InputError:
    fix = 'close it, or write a quote inside a quoted name as ""'
    return InputError("a quote is opened and not closed", fix, f"line {line}")


def is_comment(record: str) -> bool:
    return bool(_COMMENT.match(record))


def sniff_delimiter(all_records: Iterable[str]) -> str:
    """Tab, semicolon, comma or bar, whichever parts the most records; otherwise spaces."""
    meant = (record for record in all_records if not is_comment(record))
    bare = (QUOTED.sub("q", _ATTRIBUTES.sub("q", record)).strip(" ") for record in meant)
    sample = list(islice(filter(_SEPARATOR.search, bare), SNIFFED_RECORDS))
    unpadded = [re.sub(r"(?<=[,;|])\t+", "", line) if "\t" in line else line for line in sample]
    best, best_score = SPACES, (0, 0)
    for delimiter in "\t;,|":
        counts = [line.count(delimiter) for line in unpadded if delimiter in line.rstrip(delimiter)]
        if not counts or 2 * len(counts) < len(sample):
            continue
        if delimiter == "," and _commas_are_in_numbers(sample, best):
            continue
        score = (len(counts), Counter(counts).most_common(1)[0][1])
        if score > best_score:
            best, best_score = delimiter, score
    if best == SPACES:
        # A few delimited lines among lone names, or only trailing delimiters.
        for delimiter in ";,":
            if any(delimiter in line for line in sample) and not _commas_are_in_numbers(
                sample, SPACES, delimiter
            ):
                widths = Counter(len(line.split()) for line in sample if delimiter not in line)
                if max(widths.values(), default=0) <= sum(delimiter in line for line in sample):
                    return delimiter
    return best


def _commas_are_in_numbers(sample: list[str], delimiter: str, comma: str = ",") -> bool:
    for line in sample:
        if comma in line:
            cells = line.split(None if delimiter == SPACES else delimiter)
            marked = (cell.strip() for cell in cells if comma in cell)
            if len(cells) < 2 or not all(map(_NUMBER_WITH_COMMA.fullmatch, marked)):
                return False
    return True


def split_record(record: str, delimiter: str, line: int) -> list[str]:
    """The cells, without quotes or the space around them."""
    if '"' not in record:
        if delimiter == SPACES:
            return record.split()
        return [cell.strip() for cell in record.split(delimiter)]
    if delimiter == SPACES:
        found = _SPACED_CELL.findall(record)
        return [bare or quoted.replace('""', '"').strip() for quoted, bare in found]
    try:
        cells = next(csv.reader((record,), delimiter=delimiter, skipinitialspace=True))
    except csv.Error as error:
        if "\n" in record:
            raise unclosed_quote(line) from error
        raise InputError(f"it is not valid CSV ({error})", "check it", f"line {line}") from error
    return [cell.strip() for cell in cells]


def split_records(texts: list[str], delimiter: str, line_numbers: list[int]) -> list[list[str]]:
    """As `split_record` for each, with one parser for all where that gives the same."""
    if delimiter != SPACES:
        with suppress(csv.Error):
            parsed = csv.reader(texts, delimiter=delimiter, skipinitialspace=True)
            rows = [[*map(str.strip, row)] for row in parsed]
            if len(rows) == len(texts):
                return rows
    return [split_record(t, delimiter, line) for t, line in zip(texts, line_numbers, strict=True)]


def aligned(texts: list[str], words: list[list[str]]) -> list[list[str]] | None:
    """Columns parted by two spaces or more, where a single one leaves the rows uneven."""
    if not words or (len(set(map(len, words[1:]))) < 2 and len(words[0]) <= len(words[-1])):
        return None
    if not all("  " in text for text in texts[:SNIFFED_RECORDS] if text.strip("-= ")):
        return None
    rows = [re.split(" {2,}", text.strip()) if text.strip("-= ") else [] for text in texts]
    head, *widths = filter(None, map(len, rows)) if any(rows) else [0]
    is_even = len(set(widths)) == 1 and head in (widths[0], widths[0] - 1) and widths[0] > 2
    return rows if is_even and '"' not in "".join(texts) else None
