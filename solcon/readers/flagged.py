"""Rows that were counted, though a column that is left out speaks against them."""

from __future__ import annotations

import re

from solcon.readers.cells.headings import words_of
from solcon.readers.cells.numbers import is_missing, readings
from solcon.readers.reading import Reading
from solcon.text import count_of, shown

_BAD = r"spam|excluded|invalid|deleted|spoiled|spoilt|void|voided|duplicate|tainted|disqualified"
_GOOD = r"valid|finished|counted|included|(?:attention )?check passed"
_FLAG = re.compile(rf"(?:is )?(?:({_BAD})|{_GOOD})")
_SWAPPED = re.compile(r"\b(swap(ped)?|flipped|reversed|shown first)\b")
_NOT_MEANT = re.compile(
    rf"(?i){_BAD}|rejected|informal|not counted|superseded"
    r"|example|sample|test|most common|consensus|winner|result"
)
_MAY_REMARK = re.compile(r"^(voter|ballot|name|judge)$|\b(status|state|notes?|comments?|remarks?)$")
_DIRECTION = re.compile(r"(is )?(higher|lower|greater) (is )?better")
_PERSON = re.compile(r"e ?mail( address)?|user ?name|(voter|student|member) ?(id|name|number)?")


def note_flagged_rows(reading: Reading, are_ballots: bool) -> None:
    """They count, since only their owner knows what such a column is for."""
    for heading in (heading for heading, role in reading.columns if role == "left out"):
        if said := _FLAG.fullmatch(words_of(heading)):
            _note_flag(reading, heading, is_bad=bool(said[1]))
        elif _may_swap(reading, heading):
            reading.note(f"{shown(heading)} was left out: each result counts as it is written")
        elif _DIRECTION.fullmatch(words_of(heading)):
            reading.note(f"{shown(heading)} turns no criterion round (see --lower-is-better)")
        elif are_ballots and _PERSON.fullmatch(words_of(heading)):
            _note_second_votes(reading, heading)
        if are_ballots and heading and _MAY_REMARK.search(words_of(heading)):
            _note_remarks(reading, heading)


def _may_swap(reading: Reading, heading: str) -> bool:
    if words_of(heading) == "order":
        return "BA" in _cells_under(reading, heading)
    return bool(_SWAPPED.search(words_of(heading))) and len(set(_cells_under(reading, heading))) > 1


def _note_remarks(reading: Reading, heading: str) -> None:
    cells = _cells_under(reading, heading)
    said = {cell for cell in set(cells) if len(cell) < 20 and _NOT_MEANT.fullmatch(cell)}
    if said and 2 * (count := sum(map(said.__contains__, cells))) <= len(cells):
        reading.note(
            f"{count_of(count, 'row')} counted, although {shown(heading)} says "
            f"{shown(min(said))} (see --where and --skip-rows)"
        )


def _cells_under(reading: Reading, heading: str) -> list[str]:
    table = reading.again(reading.options, reading.most_rows).table()
    top = next((n for n, row in enumerate(table.rows[:10]) if heading in row), None)
    return [] if top is None else table.column(table.rows[top].index(heading))[top + 1 :]


def _note_flag(reading: Reading, heading: str, is_bad: bool) -> None:
    values = set(cells := _cells_under(reading, heading))
    if len(values) == 2 and {readings(cell)[0] for cell in values} == {0, 1}:
        keep, drop = sorted(values, key=lambda cell: (readings(cell)[0] == 1) == is_bad)
        reading.note(
            f"{cells.count(drop):,} of the rows that were counted have {shown(drop)} under "
            f"{shown(heading)}; to leave them out, pass --where {shown(f'{heading}={keep}')}"
        )
        reading.likelier.append({"where": [f"{heading}={keep}"]})


def _note_second_votes(reading: Reading, heading: str) -> None:
    """The note names nobody, since it may be published."""
    people = [cell.lower() for cell in _cells_under(reading, heading) if not is_missing(cell)]
    # A form that keeps no names has one word, such as "anonymous", for everybody.
    if 1 < len(set(people)) < len(people):
        again = count_of(len(people) - len(set(people)), "ballot")
        reading.note(f"{again} with the {shown(heading)} of an earlier one counted too")
