"""A game a line of text: `Oaks 2-1 Elms`, `Oaks 2, Elms 1`, `Oaks v Elms 2:1`, `Ann beat Bo`."""

from __future__ import annotations

import re
from collections import Counter
from itertools import islice

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.cells.phrases import around_others, with_plain_words, with_remarks
from solcon.readers.containers.records import SNIFFED_RECORDS
from solcon.readers.containers.table import Table
from solcon.readers.layouts.matches._codes import DRAW, FIRST, SECOND, UNKNOWN, UNPLAYED
from solcon.readers.layouts.matches._results import by_score
from solcon.readers.layouts.matches._sentences import DREW, LOST, WON, plain_lines, without_dates
from solcon.readers.layouts.matches._tally import scored_games
from solcon.readers.layouts.matches.lists import are_said_lists
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import count_of, listing, shown

_LONGEST_LINE = 200
_FIGURES = re.compile(r" (\d+%|\d+[-–:]\d+( |$)|\d+\.\d+ \(\d+\)|\(\d+ times?\))")
_CALLED_OFF = re.compile(r"(?i)\((abandoned( after [^()]*)?|postponed|cancell?ed|void|annulled)\)")
_DECIDES = re.compile(
    r"(?i)\([^()]*\b(pens?|penalties|shoot.?out|forfeit|walkover|awarded|times)\b[^()]*\)"
)
_WHO_WON = re.compile(r"\(([^()]+) (?:won|wins)\)")
_PARTS = {
    "WHEN": r"(?:(?:\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d\d?[:.]\d\d|\d+[.)])[:,]? +){0,2}",
    "ONE": r"@?(?P<one>NAME)",
    "TWO": r"@?(?P<two>NAME)",
    "NAME": r"#?\d* ?[^\W\d][^,;:|<>=\t]*?",
    "FOR": r"(?P<for>\d{1,4})",
    "AGAINST": r"(?P<against>\d{1,4})",
    "WON": WON,
    "LOST": LOST,
    "DREW": DREW,
    "DASH": r" ?[-–:] ?",
    "REMARK": r"(?: *\([^()]*\))?",
    "SETS": r"(?P<result>\d\d?[-–:]\d\d?(?:\(\d+\))?(?:,? \d\d?[-–:]\d\d?(?:\(\d+\))?)+)",
}


def _pattern(form: str) -> re.Pattern[str]:
    for part, meaning in _PARTS.items():
        form = form.replace(part, meaning)
    return re.compile(form, re.IGNORECASE)


# With any run of spaces as one, or as two where it may part columns.
_FORMS = list(
    map(
        _pattern,
        (
            r"WHENONE +(?:vs?\.?|versus|[-–]) +TWO[:,]? +(?:SETS|FORDASHAGAINST)REMARK",
            r"WHENONE +(?:vs?\.?|versus) +TWO(?::| ->| -) +(?P<winner>NAME)",
            r"WHENONE:TWO +FOR:AGAINSTREMARK",
            r"WHENONE +FORDASHAGAINSTREMARK +TWOREMARK",
            r"WHENONE +(?:(?P<lost>LOST)|WON|(?P<drew>DREW)) +TWO(?:,? +\d+DASH\d.*|\.)?",
            r"WHENONE +FOR(?:, *| +(?:[-–]|vs?\.?|at) +|  )TWO +AGAINST(?: +\w{1,3})?REMARK",
        ),
    )
)


def _game(form: re.Pattern[str], text: str) -> list[str] | None:
    if len(text) > _LONGEST_LINE or not (found := form.fullmatch(text)):
        return None
    parts = found.groupdict()
    sides = [parts["one"].strip(), parts["two"].strip()]
    outcome = SECOND if parts.get("lost") else DRAW if parts.get("drew") else FIRST
    if said := parts.get("result") or parts.get("winner"):
        outcome = (FIRST, SECOND)[sides.index(said)] if said in sides else by_score(said)
    if (won := _WHO_WON.search(text)) and won[1] in sides:
        return [*sides, *("10" if won[1] == sides[0] else "01")]
    if outcome == UNPLAYED or _CALLED_OFF.search(text):
        return [*sides, "", ""]
    scores = [parts["for"], parts["against"]] if parts.get("for") else [str(outcome), "0"]
    return None if outcome == UNKNOWN else [*sides, *scores]


def _form(lines: list[tuple[int, str]]) -> tuple[re.Pattern[str], list[list[str]]]:
    """The one that most of the first lines have, and their games."""
    texts = [text for _, text in islice(lines, SNIFFED_RECORDS) if " " in text]
    found = ((form, [game for text in texts if (game := _game(form, text))]) for form in _FORMS)
    return max(found, key=lambda each: len(each[1]))


def _lines(reading: Reading) -> list[tuple[int, str]]:
    """A day may start a name, so dates go only if more lines are games then, or fewer names."""
    lines = plain_lines(reading)
    texts, example = without_dates([text for _, text in lines])
    if not example:
        return lines
    bare = [(number, text) for (number, _), text in zip(lines, texts, strict=True)]
    before, after = (
        (len(games), -len({name for game in games for name in game[:2]}))
        for _, games in map(_form, (lines, bare))
    )
    if after <= before:
        return lines
    reading.note(f"words such as {shown(example)} were read as no part of a name")
    return bare


def fits(reading: Reading) -> Fit:
    if reading.container or reading.options.get("columns"):
        return Fit.NO
    form, games = _form(lines := _lines(reading))
    uses = Counter(name for game in games for name in game[:2])
    if 2 * len(games) <= len(lines) or 2 * sum(game[0] == game[1] for game in games) >= len(games):
        return Fit.NO
    if are_said_lists(reading):
        return Fit.NO
    # "GPT 4, Claude 3" is a pair of names, whose numbers stay the same.
    numbered = {(game[side], game[side + 2]) for game in games for side in (0, 1)}
    if form is _FORMS[-1] and len(numbered) < 1.5 * len(uses):
        return Fit.POSSIBLE
    if len(games) < len(lines):
        return Fit.LIKELY
    is_plain = form is not _FORMS[-1] and (uses.total() > len(uses) or _run_on(games))
    return Fit.SURE if is_plain else Fit.EVIDENT


def _keep_brackets_of_names(
    games: list[tuple[int, list[str] | None]], lines: list[tuple[int, str]]
) -> None:
    """At the end of a line, "Miami (FL)" looks like a name and a remark."""
    bracketed = {game[0] for _, game in games if game and game[0].endswith(")")}
    for (_, game), (_, text) in zip(games, lines, strict=True) if bracketed else ():
        if game and text.endswith(")") and (name := text[text.rfind(game[1]) :]) in bracketed:
            game[1] = name


def _run_on(games: list[list[str]]) -> list[str]:
    """Names that have taken in more of their line."""
    uses = Counter(name for game in games for name in game[:2])
    names = list(uses)
    longer = [name for name in around_others(names) if uses[name] == 1]
    return [
        *(name for name in with_remarks(names) + with_plain_words(names) if uses[name] == 1),
        *filter(_FIGURES.search, uses),
        *longer * (len(longer) > max(1, len(games) / 3)),
    ]


@reader("one game a line", fits)
def read(reading: Reading) -> Observations:
    form, _ = _form(lines := _lines(reading))
    games = [(number, _game(form, text)) for number, text in lines]
    _keep_brackets_of_names(games, lines)
    table = Table("line", None)
    table.fill([number for number, game in games if game], [game for _, game in games if game])
    if not table.rows:
        raise InputError("no line is a game", "write lines such as 'Oaks 2-1 Elms'")
    if others := [line for line, (_, game) in zip(lines, games, strict=True) if not game]:
        which = listing([f"{shown(text)} (line {number})" for number, text in others], 3)
        reading.note(f"{count_of(len(others), 'line')} left out as no games: {which}")
    if remark := next(filter(None, (_DECIDES.search(text) for _, text in lines)), None):
        reading.note(f"remarks such as {shown(remark[0])} were left out, and change no result")
    if names := _run_on(table.rows):
        sign = f"{shown(names[0])} looks like a name and a remark"
        if reading.is_undeclared and not reading.options.get("layout"):
            row = next(n for n, game in enumerate(table.rows) if names[0] in game)
            fix = "leave only the names, or pass --from matches if it is one"
            raise InputError(sign, fix, table.place(row))
        reading.note(sign)
    found = scored_games(reading, table)
    reading.manner = "a game a line"
    return found
