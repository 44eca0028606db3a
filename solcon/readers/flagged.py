"""Rows and names that were counted, though a part that is left out speaks against them."""

from __future__ import annotations

import re
from collections.abc import Sequence

from solcon.readers.cells.headings import words_of
from solcon.readers.cells.lists import line_up_sign
from solcon.readers.cells.numbers import is_missing, readings
from solcon.readers.reading import Reading
from solcon.text import count_of, listing, shown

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
_KIND = re.compile(r"((edge|link|relation|interaction) )?(type|kind|status|sign)|relation(ship)?")
_GONE = r"withdr[ae]w|disqualified|ineligible"
_WITHDRAWAL = re.compile(
    rf"(?im)^[ \t]*#.{{0,200}}?(?:{_GONE}).{{0,200}}"
    rf'|"(?:{_GONE})\w*" ?:\s*(?:\[[^\]]{{0,999}}|"[^"]*)'
)
_SEARCHED = 20_000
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
        elif not are_ballots and _KIND.fullmatch(words_of(heading)):
            _note_kinds(reading, heading)
        elif are_ballots and _PERSON.fullmatch(words_of(heading)):
            _note_second_votes(reading, heading)
        if are_ballots and heading and _MAY_REMARK.search(words_of(heading)):
            _note_remarks(reading, heading)


def note_withdrawals(reading: Reading, names: Sequence[str]) -> None:
    """A comment, or a key beside the ballots, may say that a candidate no longer stands."""
    text = "" if reading.binary_container else reading.text
    ends = text if len(text) < 2 * _SEARCHED else f"{text[:_SEARCHED]}\n{text[-_SEARCHED:]}"
    for remark in _WITHDRAWAL.findall(ends)[:20]:
        said = (n for n in names[:500] if re.search(rf"(?<!\w){re.escape(n)}(?!\w)", remark))
        if gone := [shown(name) for name in said]:
            reading.note(
                f"a remark on a withdrawal names {listing(gone)}, who still counts (see --exclude)"
            )


def note_line_ups(reading: Reading, names: Sequence[str]) -> None:
    if sign := line_up_sign(names):
        example = shown(next(name for name in names if sign in name))
        reading.note(f"each line-up, such as {example}, is one side (see --layout teams)")


def _note_kinds(reading: Reading, heading: str) -> None:
    """A network may hold friends and foes in one list."""
    is_network = any(
        role == "winner" and words_of(top) in ("from", "source", "src", "node1")
        for top, role in reading.columns
    )
    if is_network and 1 < len(kinds := dict.fromkeys(_cells_under(reading, heading))) < 10:
        reading.note(
            f"{shown(heading)} has links of several kinds ({listing(list(map(shown, kinds)), 3)}), "
            "and each counts as a win of the first name (see --where)"
        )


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
