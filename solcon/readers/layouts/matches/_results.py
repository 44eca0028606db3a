"""What a result cell says: the first side won, the second did, a draw, or not yet played."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from solcon.engine import Indices
from solcon.errors import InputError
from solcon.readers.cells.headings import folded, heading_key, split_names
from solcon.readers.cells.names import Roster
from solcon.readers.cells.numbers import (
    MISSING,
    is_number,
    is_word,
    levels_of,
    readings,
)
from solcon.readers.containers.table import Table
from solcon.readers.layouts.matches._codes import (
    DRAW,
    FIRST,
    SECOND,
    UNKNOWN,
    UNPLAYED,
    code_of,
    side_codes,
)
from solcon.readers.layouts.matches._inexact import by_short_names, settle_misspelled
from solcon.readers.layouts.matches._margins import are_margins, by_margins
from solcon.readers.layouts.matches._worded import verdicts_in, words_after
from solcon.readers.reading import Reading
from solcon.text import listing, shown

# Win, draw and loss in French, Portuguese, Spanish, German and Korean. In English, D is a draw.
_SCALES = ("vnd", "ved", "gep", "sun", "승무패")
_MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
_POINTS = r"([0-9]{1,9}(?:\.5|½)?|½|1/2)"
# A shoot-out may stand in brackets on both sides: (4)1–1(2).
_SCORE = re.compile(rf"(?:\([0-9]{{1,2}}\) ?)?{_POINTS}\s*[-–—−:x×]\s*{_POINTS}(\s*[(*a-z].*)?")
_SET = re.compile(r"\[?([0-9]{1,2})[-–:]([0-9]{1,2})\]?(?: ?\([-0-9]+\))?")
# After a set that had no tie-break of its own, one in brackets decides the match.
_DECIDER = re.compile(r"(?<!7[-–:]6)(?<!6[-–:]7) \(([0-9]{1,2})-([0-9]{1,2})\)$")
_KICK_OFF = re.compile(r"(1[0-9]|2[0-3]):[0-5][05]")
_AS_A_DATE = re.compile(r"(?i)[0-9]{1,2}-(MONTH)|(MONTH)-[0-9]{1,2}".replace("MONTH", _MONTHS))
_SETS = re.compile(rf"{_SET.pattern}(?:[,; ]+{_SET.pattern})+")
_LETTER_AND_SCORE = re.compile(r"([wltd]),? ?\(?[0-9]+ ?[-–:] ?[0-9]+.*")
_SHOOT_OUT = re.compile(r"\([0-9]+\) ?([0-9]+)|([0-9]+) ?(?:\([0-9]+\)|\*)")
_DRAW = re.compile(
    r"(draw|drawn|tie|tied|push|halved|equal|bothbad|bothgood|both|neither|nopreference)(bothbad)?|[dtx]"
)
_SAYS_DRAW = re.compile(r"(?i)(match |[-–0-9 ]*)(draw|drawn|tie|tied)\b")
_CALLED_OFF = re.compile(r"(?i)(no result|(match|game) (abandoned|cancell?ed|postponed))\b")
_WON = re.compile(r"(?<=\S) (won|wins)( by .*| [-–0-9 ]+)?$")
_UNPLAYED = MISSING | {
    *("*", "v", "vs", "tbd", "p-p", "-:-", "postponed", "cancelled", "canceled", "abandoned"),
    *("no result", "n/r", "no contest", "not played", "match abandoned", "aban", "canc"),
    # A forfeit at chess, and a comparison that was passed over.
    *("+/-", "-/+", "-/-", "+-", "-+", "+:-", "-:+", "1f-0f", "0f-1f", "0f-0f", "skip", "skipped"),
    *("abgesagt", "annulé", "reporté", "aplazado", "suspendido"),
}


def is_unplayed(cell: str) -> bool:
    return cell.lower().replace("_", " ") in _UNPLAYED or bool(_CALLED_OFF.match(cell))


def is_draw(cell: str) -> bool:
    return len(cell) > 1 and by_score(cell) == DRAW


def is_result(cell: str) -> bool:
    """Whether the cell is a result whatever the sides are called."""
    return is_score(cell) or bool(_DRAW.fullmatch(heading_key(cell)))


def is_score(cell: str) -> bool:
    return any(form.fullmatch(cell.lower()) for form in (_SCORE, _SETS, _LETTER_AND_SCORE))


def is_figure(cell: str) -> bool:
    """Whether it can be one side's score."""
    return is_number(_own_score(cell))


def _own_score(cell: str) -> str:
    found = _SHOOT_OUT.fullmatch(cell)
    return found[1] or found[2] if found else cell


def from_scores(reading: Reading, first: list[str], second: list[str], table: Table) -> Indices:
    spellings = Roster()
    codes = np.stack([spellings.numbers(first), spellings.numbers(second)])
    if marked := [cell for cell in spellings if _own_score(cell) != cell]:
        reading.note(f"scores such as {shown(marked[0])} were read as {_own_score(marked[0])}")
    values = reading.numbers().read(
        (_own_score(cell) for cell in spellings if not is_unplayed(cell)),
        lambda cell: table.place(int((codes == spellings[cell]).any(axis=0).argmax())),
    )
    level_of = levels_of(values)
    levels = np.array([level_of.get(_own_score(cell), -1) for cell in spellings])[codes]
    absent = levels < 0
    if (half := absent[0] != absent[1]).any():
        fix = "give both or neither, or name other --columns"
        raise table.fault("only one side has a score", fix, np.flatnonzero(half).tolist())
    return np.where(absent[0], UNPLAYED, np.sign(levels[0] - levels[1]))


def from_cells(
    reading: Reading,
    sides: tuple[list[str], list[str]],
    cells: list[str],
    headings: Sequence[str],
    table: Table,
) -> Indices:
    """`headings` are those of the two sides and of the result."""
    distinct = list(set(cells).difference(*sides))
    if not (verdicts := verdicts_in(distinct)) or _are_graded(reading, distinct):
        return _from_plain_cells(reading, sides, cells, headings, table)
    example = shown(next(filter(verdicts.get, cells)))
    try:
        words = [verdicts.get(cell, cell) for cell in cells]
        outcomes = _from_plain_cells(reading, sides, words, headings, table)
    except InputError as error:
        if any("grades" in each for each in error._tries):
            raise
        reading.doubt(f"only the figures count in {example}, though its words may name the winner")
        return _from_plain_cells(reading, sides, cells, headings, table)
    reading.note(f"in results such as {example}, the words say who won")
    return outcomes


def _are_graded(reading: Reading, cells: list[str]) -> bool:
    grades = split_names(reading.options.get("grades") or (), ())
    return not set(map(folded, grades)).isdisjoint(map(folded, cells))


def _from_plain_cells(
    reading: Reading,
    sides: tuple[list[str], list[str]],
    cells: list[str],
    headings: Sequence[str],
    table: Table,
) -> Indices:
    texts = Roster()
    written = texts.numbers(cells)
    distinct = list(texts)
    if graded := _by_grades(reading, distinct, headings, {*sides[0][:200], *sides[1][:200]}):
        return np.array(graded)[written]
    if are_margins(distinct, headings[2]) and set(distinct) - {*sides[0], *sides[1]}:
        return np.array(by_margins(reading, distinct, headings))[written]
    first, second = texts.numbers(sides[0]), texts.numbers(sides[1])
    by_name = np.select([written == first, written == second], [FIRST, SECOND], UNKNOWN)
    if (by_name == UNKNOWN).any():
        loose = Roster().numbers(folded(_WON.sub("", words_after(text))) for text in texts)
        alike = [loose[written] == loose[first], loose[written] == loose[second]]
        by_name = np.where(by_name == UNKNOWN, np.select(alike, [FIRST, SECOND], UNKNOWN), by_name)
    if (
        heading_key(headings[2]).startswith(("loser", "looser", "worse"))
        and (by_name != UNKNOWN).any()
    ):
        by_name = np.where(by_name == UNKNOWN, UNKNOWN, -by_name)
        reading.manner = f"{shown(headings[2])} names the loser"
    times = _kick_offs(reading, distinct)
    neutral = np.array([UNPLAYED if c in times else by_score(c) for c in distinct])[written]
    outcomes = np.where(by_name == UNKNOWN, neutral, by_name)
    if (outcomes == UNKNOWN).any():
        # The column holds codes, so a side that is called H or 1 has no claim on them.
        codes = side_codes(reading, distinct, headings)
        coded = np.array([codes.get(code_of(cell), UNKNOWN) for cell in distinct])[written]
        coded = np.where(coded == UNKNOWN, neutral, coded)
        outcomes = min(outcomes, coded, key=lambda found: int((found == UNKNOWN).sum()))
    if 0 < np.count_nonzero(outcomes == UNKNOWN) < len(cells) / 10:
        settle_misspelled(reading, outcomes, sides, cells)
    elif (outcomes == UNKNOWN).any():
        outcomes = by_short_names(reading, outcomes, sides, cells)
    if rows := np.flatnonzero(outcomes == UNKNOWN).tolist():
        error = table.fault(
            f"{shown(cells[rows[0]])} does not say who won {shown(sides[0][rows[0]])} against "
            f"{shown(sides[1][rows[0]])}",
            "a spreadsheet may have turned a score into this date, so format the column as text"
            if _AS_A_DATE.fullmatch(cells[rows[0]])
            else "write the winner's name, 'draw' or a score such as 4-1, or see --grades",
            rows,
        )
        words = list(dict.fromkeys(cells[row] for row in rows))
        is_all_there_is = not np.isin(outcomes, (FIRST, SECOND)).any()
        if (
            len(words) == 2
            and is_all_there_is
            and 2 * len(rows) > len(cells)
            and all(map(is_word, words))
        ):
            error._or_try({"grades": words}, {"grades": words[::-1]})
        elif set(distinct) - {""} == {"3", "1", "0"}:
            error._or_try({"grades": "3,1,0"})
        raise error
    if longer := [c for c in distinct if (score := _SCORE.fullmatch(c.lower())) and score[3]]:
        # A draw is the likeliest to be overturned.
        example = shown(min(longer, key=lambda cell: by_score(cell) != DRAW))
        reading.note(f"text after a score was left out, and decides nothing, as in {example}")
    if sets := next(filter(_SETS.fullmatch, distinct), None):
        reading.note(f"in results such as {shown(sets)}, whoever took more sets wins")
    return outcomes


def _kick_offs(reading: Reading, cells: list[str]) -> set[str]:
    """A fixture list shows the time until there is a score. In handball, 20:15 may be one."""
    times = set(filter(_KICK_OFF.fullmatch, cells))
    scores = [found for cell in cells if cell not in times and (found := _SCORE.fullmatch(cell))]
    if not scores or any(len(found[1]) > 1 < len(found[2]) for found in scores):
        times = {cell for cell in times if cell[3] == "0"}
    if times:
        reading.note(f"cells such as {shown(min(times))} were read as times, and not as scores")
    return times


def _by_grades(
    reading: Reading, cells: list[str], headings: Sequence[str], names: set[str]
) -> list[int]:
    """Each cell's outcome, where --grades has the words for a win, perhaps a draw, and a loss."""
    grades = list(map(folded, split_names(reading.options.get("grades") or (), ())))
    if not grades:
        spelled = {folded(cell): cell for cell in cells}
        scales = [own for own in _SCALES if own[0] in spelled and own[2] in spelled]
        if scales and len(cells) < 10 and names.isdisjoint(cells) and "h" not in spelled:
            own = max(scales, key=lambda scale: scale[1] in spelled)
            raise InputError(
                f"{shown(spelled[own[0]])} and {shown(spelled[own[2]])} may be a win and a loss",
                "say so with --grades WIN,DRAW,LOSS",
            )._or_try({"grades": [spelled[word] for word in own if word in spelled]})
        return []
    if len(grades) not in (2, 3):
        raise InputError("--grades needs the words for a win, perhaps a draw, and a loss")
    outcomes = dict.fromkeys(grades, DRAW) | {grades[0]: FIRST, grades[-1]: SECOND}
    if outcomes.keys().isdisjoint(map(folded, cells)):
        known = listing(list(map(shown, cells)))
        raise InputError("no result is one of --grades", f"there are {known}")
    whose = shown(headings[0]) if headings[0] else "the first side"
    reading.manner = f"{shown(grades[0])} is a win for {whose}, and {shown(grades[-1])} a loss"
    return [outcomes.get(folded(cell), DRAW if is_draw(cell) else UNPLAYED) for cell in cells]


def by_score(cell: str) -> int:
    """What the cell says, whatever the sides are called."""
    if _SETS.fullmatch(cell):
        lead = sum(np.sign(int(one) - int(two)) for one, two in _SET.findall(cell))
        if not lead and (decider := _DECIDER.search(cell)):
            lead = int(decider[1]) - int(decider[2])
        return int(np.sign(lead))
    if lettered := _LETTER_AND_SCORE.fullmatch(cell.lower()):
        return {"w": FIRST, "l": SECOND}.get(lettered[1], DRAW)
    if score := _SCORE.fullmatch(cell.lower()):
        one, two = (readings(re.sub(r"(?<=\d)½", ".5", n))[0] or 0 for n in score.groups()[:2])
        return (one > two) - (one < two)
    if verdict := re.fullmatch(r"\W*(?:A ?(>+|=|<+) ?B|B ?(>+|=) ?A)\W*", cell):
        return {">": FIRST, "=": DRAW, "<": SECOND}[(verdict[1] or verdict[2].replace(">", "<"))[0]]
    if is_unplayed(cell):
        return UNPLAYED
    is_draw = _DRAW.fullmatch(heading_key(cell)) or _SAYS_DRAW.match(cell)
    return DRAW if is_draw else UNKNOWN
