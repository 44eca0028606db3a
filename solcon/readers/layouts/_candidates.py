"""A table with a row for each voter and a column for each candidate, of ranks or of ratings."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from solcon.errors import InputError
from solcon.readers.cells.headings import find_columns, is_bookkeeping, naming, words_of
from solcon.readers.cells.labels import common_start
from solcon.readers.cells.ranks import is_unmarked
from solcon.readers.containers.table import SUMMARY, Row, Table
from solcon.readers.layouts._as_grid import take_grid
from solcon.readers.layouts._header import counts_rows, drop_total
from solcon.readers.layouts._sums import drop_sums
from solcon.readers.layouts._voters import count_column
from solcon.readers.reading import Reading
from solcon.text import listing, shown

_BRACKET = re.compile(r"(?s)(.*)\[(.+)\]\W*")
_PARTED = re.compile(r"(?s)(.*\S)(?: - | – |: |\? |\n+)(.+)")
_OF_THE_VOTER = re.compile(r"(gender|sex|age)( \d.*| group| range| in years)?$")
VOTER = re.compile(r"(taster|juror|rater|reviewer|panell?ist|member|person|subject)( [0-9]+)?")
_VERDICTS = ("overall", "preference", "rating", "score", "rank")
# Moodle: Q1->2 - Name.
_ARROWED = re.compile(r"(?s)(.*?)->(?:[0-9]+ - )?(.+)")


class CandidateColumns(NamedTuple):
    header: Row
    table: Table
    # The columns of each contest, with the candidates' names.
    contests: list[dict[int, str]]
    weight: int | None

    def marks(self) -> Iterator[tuple[str, ...]]:
        return zip(*map(self.table.column, self.contests[0]), strict=True)

    def distinct_marks(self) -> set[str]:
        columns = chain.from_iterable(self.contests)
        return {cell for n in columns for cell in self.table.column(n) if not is_unmarked(cell)}


def find_candidates(reading: Reading, is_mark: Callable[[str], bool]) -> CandidateColumns:
    """A column is a candidate's if most of its cells are marks, so no odd cell removes one."""
    header, table = take_grid(reading)
    drop_total(reading, table)
    wanted = reading.options.get("columns")
    chosen = find_columns(wanted, header, "--columns") if wanted else []
    count = count_column(reading, header, table, chosen)
    if chosen:
        drop_sums(reading, table, chosen)
        return CandidateColumns(header, table, [_named(header, chosen)], count)
    marked, blank = [], []
    for column, heading in enumerate(header):
        cells = table.column(column)
        is_numbering = counts_rows(cells) and (
            len(cells) > len(header) or VOTER.fullmatch(words_of(heading))
        )
        if column == count or not heading or is_numbering or SUMMARY.fullmatch(heading):
            continue
        if (
            is_bookkeeping(heading) or _OF_THE_VOTER.match(words_of(heading))
        ) and not _BRACKET.fullmatch(heading):
            continue
        uses = Counter(cell for cell in cells if not is_unmarked(cell))
        if not uses:
            blank.append(column)
        elif 2 * sum(n for cell, n in uses.items() if is_mark(cell)) >= uses.total():
            marked.append(column)
    drop_sums(reading, table, marked)
    return CandidateColumns(header, table, _contests(header, marked, blank), count)


def question_and_name(heading: str) -> tuple[str, str]:
    found = _BRACKET.fullmatch(heading) or _ARROWED.fullmatch(heading) or _PARTED.fullmatch(heading)
    return (found[1].strip(), found[2].strip()) if found else ("", heading)


def _contests(header: Row, marked: list[int], blank: list[int]) -> list[dict[int, str]]:
    """Columns under one question are a contest. So are all those that share no question."""
    columns = sorted(marked + blank)
    questions = {n: question_and_name(header[n])[0] for n in columns}
    for n in columns:
        # A name may hold a dash too, so the shortest question that several share is the one.
        shared = (q for q in set(questions.values()) if q and header[n].startswith(f"{q} - "))
        questions[n] = min(shared, key=len, default=questions[n])
    if not any(questions.values()):
        questions |= _blocks_by_prefix(header, columns)
    uses = Counter(questions.values())
    groups = defaultdict(list)
    has_contests = len(uses) < len(columns) and not uses[""]
    for n in columns:
        # Beside other contests, a lone "Clerk [Ann]" is one with a single candidate.
        is_alone = has_contests and _BRACKET.fullmatch(header[n])
        groups[questions[n] if uses[questions[n]] > 1 or is_alone else ""].append(n)
    if "" in groups and marked:
        # Beyond the marked ones, an empty column with a sentence on top is another question.
        inside = range(marked[0], marked[-1] + 1)
        groups[""] = [n for n in groups[""] if n in inside or not _is_sentence(header[n])]
    contests = [own for own in groups.values() if len(own) > 1 and set(own) & set(marked)]
    return [_named(header, own) for own in sorted(contests, key=lambda own: not questions[own[0]])]


def _blocks_by_prefix(header: Row, columns: list[int]) -> dict[int, str]:
    """Such as AV_Ann, AV_Bo, EV_Ann and EV_Bo: the same candidates under two methods."""
    parts = {n: found for n in columns if (found := re.fullmatch(r"([^_.]+)[_.](.+)", header[n]))}
    names = defaultdict(set)
    for found in parts.values():
        names[found[1]].add(found[2])
    uses = Counter(map(frozenset, names.values()))
    repeated = {stem for stem, own in names.items() if len(own) > 2 and uses[frozenset(own)] > 1}
    return {n: found[1] for n, found in parts.items() if found[1] in repeated}


def _is_sentence(heading: str) -> bool:
    return heading.endswith(("?", ":")) or len(heading.split()) > 5


def _named(header: Row, columns: list[int]) -> dict[int, str]:
    """The headings, less the text of the question."""
    headings = [header[column] for column in columns]
    if all(map(_BRACKET.fullmatch, headings)) or all(map(_ARROWED.fullmatch, headings)):
        names = [question_and_name(heading)[1] for heading in headings]
    else:
        shared = re.match(r"(?s).*(?: - | – |: |\? |\n)", common_start(headings))
        names = [
            heading[shared.end() if shared and columns[1:] else 0 :].strip() for heading in headings
        ]
    return dict(zip(columns, names, strict=True))


def alike_columns(found: CandidateColumns) -> Iterator[dict[str, str]]:
    """Those whose headings share a first or last word, as "Tea: Rating" and "Gin: Rating" do."""
    columns = sorted(chain.from_iterable(found.contests))
    for end in (-1, 0):
        words = {n: (words_of(found.header[n]).split() or [""])[end] for n in columns}
        for word, uses in Counter(words.values()).most_common():
            is_most = len(columns) <= 2 * uses and not found.contests[1:]
            if 2 < uses < len(columns) and (is_most or (end and word in _VERDICTS)):
                yield {"columns": naming([n for n in columns if words[n] == word], found.header)}


def one_list(lists: dict[int, str], header: Row) -> tuple[int, str]:
    """The only column of lists of names, with the sign that parts them."""
    if not lists:
        raise InputError("no column holds lists of names", "name it with --columns")
    one_contest([[column] for column in lists], header)
    return next(iter(lists.items()))


def one_contest(contests: Sequence[Iterable[int]], header: Row) -> None:
    if len(contests) > 1:
        starts = listing([shown(header[next(iter(own))]) for own in contests], 3)
        open_ones_first = sorted(map(list, contests), key=lambda own: len(own) < 3)
        raise InputError(
            f"the file has several contests, which start at {starts}",
            "name one contest's columns with --columns",
        )._or_try(*({"columns": naming(own, header)} for own in open_ones_first))
