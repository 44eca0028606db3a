"""The words and tables of the report. A part that does not apply is left out."""

from __future__ import annotations

import re
from collections import defaultdict
from html import escape
from typing import TYPE_CHECKING, cast

from solcon.model.observations import Sample
from solcon.model.relation import Relation
from solcon.questions import rank_sheets, robustness_sheets
from solcon.questions.compute import Result
from solcon.questions.draw import scene_of
from solcon.questions.explain import explain
from solcon.questions.pairwise import pairwise_table
from solcon.rules.matrices import Strength
from solcon.rules.registry import by_key
from solcon.text import count_of, listing
from solcon.writers.document import for_document
from solcon.writers.markup import CLOSING, as_html, as_text, opening
from solcon.writers.pictures.svg import to_svg
from solcon.writers.sheet import Cell, Column, Line, Names, Sheet, Styled, Table

if TYPE_CHECKING:
    from solcon.questions.report import Report

# The pairwise table is whole up to the first size, and beyond that has the strongest.
WHOLE_TABLE_UP_TO, STRONGEST = 24, 12
MOST_NAMED, FITS_A_PHONE = 30, 9
_MEANINGS = {
    "condorcet_winner": "Beats every other head to head.",
    "core": "Those whom nobody beats.",
    "copeland": "Those with the most wins minus losses.",
    "uncovered_4": "A short list. One drops out if a rival beats it and does at least as well "
    "against everyone else.",
    "minimal_undominated": "The smallest groups that no outsider beats.",
    "minimal_dominant": "The smallest group whose members all beat all outsiders.",
    "schulze": "Follows chains of wins, each as strong as its weakest link, and picks those "
    "whose chains are at least as strong as the chains back.",
    "ranked_pairs": "Accepts the wins from the strongest down, and passes over any that would "
    "close a cycle.",
    "minimax": "Picks those whose worst defeat is the mildest.",
    "split_cycle": "Sets aside the weakest win in each cycle, and picks those left unbeaten.",
    "kemeny": "Picks the top of the order of everyone that overrules the fewest preferences.",
    "borda": "Picks those whose margins against all others add up to the most.",
    "maximal_lottery": "Those with a chance in a lottery that no other lottery beats on average.",
}
_COUNTED = {
    "ballot": "the ballots that put the one above the other",
    "criterion": "the criteria, by weight, on which the one is better than the other",
    "game": "the games that the one won against the other",
}


def page(report: Report, relation: Relation, how_read: str, time_limit: float | None) -> str:
    result, key = report.result, report.robustness.solution
    breakers = [own for own in result._keys if by_key(own).family == "counts"]
    scene = scene_of(relation, report.ranking, None, "")
    # On a phone a large picture scrolls, since shrinking it would leave nothing to read.
    wide = ' class="wide"' * (len(relation) > FITS_A_PHONE)
    sections: dict[str, str | list[Line | Table]] = {
        "": [
            Line(how_read or count_of(len(relation), "alternative"), "faint"),
            Line(result.verdict, "strong"),
            *_chosen(result, relation, key, time_limit),
            *_who_breaks_it(result, breakers),
            *_short_list(result, breakers),
            Line(_what_is_counted(relation)),
        ],
        "Assumptions": [Line(_plainly(note)) for note in report.notes],
        "Who beats whom": f"<figure{wide}>{to_svg(scene, result.verdict)}</figure>\n",
        "Head to head": _pairwise(relation),
        "Who has a claim to win": _sets(result, [k for k in result._keys if k not in breakers]),
        "Naming a winner": _breakers(result, breakers),
        "Ranking": [
            Line(
                f"Tier 1 is the choice of {by_key(key).title}, and each later tier is the best "
                "of those who are left. Those in one tier are not told apart."
            ),
            *rank_sheets.sheet(report.ranking, True, is_compact=True).parts,
        ],
        "How close it was": [
            *robustness_sheets.findings(report.robustness),
            *robustness_sheets.cut_short(report.robustness),
        ],
        "To repeat this": _repeating(report),
    }
    pieces = [opening(report.title), f"<h1>{as_text(report.title)}</h1>\n"]
    for heading, parts in sections.items():
        if parts:
            body = parts if isinstance(parts, str) else as_html(for_document(Sheet("", "", parts)))
            pieces += [f"<h2>{heading}</h2>\n" * bool(heading), body]
    return "".join([*pieces, CLOSING])


def in_a_frame(html: str) -> str:
    """So that its styles leave a notebook's alone."""
    return f'<iframe srcdoc="{escape(html)}" style="width:100%;height:40em;border:0"></iframe>'


def _what_is_counted(relation: Relation) -> str:
    if not relation._counts:
        return "The input says who beats whom. A pair that neither wins is a tie."
    sample = relation._observations
    counted = _COUNTED.get(sample.unit[0]) if isinstance(sample, Sample) else None
    return (
        f"Each pair is compared alone. The figures count {counted or 'the support for each side'}. "
        "The higher figure wins, and equal figures are a tie."
    )


def _plainly(note: str) -> str:
    """A note without the options and keys that only a user of the command line knows."""
    if other := re.fullmatch(r"with --strength (\w+), (.*?) would choose (.*)", note):
        measure = "its margin" if other[1] == "margins" else "the winner's figure, not the margin"
        keys = re.split(", | and ", other[2])
        rules = listing([by_key(key).title for key in keys], None)
        return f"If the strength of a win were {measure}, {rules} would pick {other[3]}."
    note = re.sub(r" \(see --[^()]+\)$", "", note)
    return f"{note[:1].upper()}{note[1:]}."


def _chosen(result: Result, relation: Relation, key: str, time_limit: float | None) -> list[Line]:
    """The answer of the rule that the page was asked to go by, with the reason for a winner."""
    members = result.solutions.get(key)
    if key == "uncovered_4" or members is None or result.solutions["condorcet_winner"]:
        return []
    who = listing(members, MOST_NAMED // 2) or "nobody"
    lines = [Line(f"This report goes by {by_key(key).title}, which gives {who}.", "strong")]
    if len(members) == 1:
        strength = cast(Strength, result.strength or "margins")
        why = explain(relation, members, key, time_limit=time_limit, strength=strength)
        lines += [Line(each["text"]) for each in why.to_dict()["explanations"]]
    return lines


def _short_list(result: Result, breakers: list[str]) -> list[Line]:
    members = result.solutions["uncovered_4"]
    if members == result.solutions["minimal_dominant"]:
        return []
    text = f"By wins alone, the short list (Uncovered IV) is {listing(members, MOST_NAMED // 2)}."
    if any(set(result.solutions.get(key, ())) - set(members) for key in breakers):
        text += " A rule that weighs the wins can pick from outside it."
    return [Line(text)]


def _who_breaks_it(result: Result, keys: list[str]) -> list[Line]:
    titles = defaultdict(list)
    for key in keys:
        if key in result.solutions:
            titles[tuple(result.solutions[key])].append(by_key(key).title)
    picks = [
        f"{listing(own)} pick{'s' * (len(own) == 1)} "
        + (listing(members) if len(members) < 6 else f"{len(members):,} who stay tied")
        for members, own in titles.items()
    ]
    text = f"Of the rules that weigh how strong each win is, {'; '.join(picks)}."
    return [Line(text)] if picks else []


def _pairwise(relation: Relation) -> list[Line | Table]:
    most = None if len(relation) <= WHOLE_TABLE_UP_TO else STRONGEST
    what = "the row's figure against the column" if relation._counts else "1 if the row wins"
    who = f"These are the first {most} of {len(relation):,}, by" if most else "The order is by"
    text = f"Each cell has {what}. {who} wins minus losses."
    return [Line(text), pairwise_table(relation, True, most)]


def _members(members: list[str], everyone: list[str]) -> Cell:
    if len(members) == len(everyone) > 3:
        return f"all {len(members):,}"
    if len(members) <= MOST_NAMED:
        return Names(members)
    if len(rest := sorted(set(everyone) - set(members))) <= MOST_NAMED:
        return Names(rest, f"{len(members):,}: all but ")
    return f"{len(members):,}: {listing(members, MOST_NAMED // 2)}"


def _rows(result: Result, keys: list[str]) -> list[list[Cell]]:
    rows: list[list[Cell]] = []
    first_with: dict[tuple[str, ...], str] = {}
    for key in keys:
        rule, members = by_key(key), result.solutions.get(key)
        cell: Cell = Styled("not worked out: it needs a longer search", "faint")
        if members is not None:
            first = first_with.setdefault(tuple(members), rule.title)
            cell = _members(members, result.alternatives)
            if first != rule.title and 3 < len(members) < len(result.alternatives):
                cell = f"the same {len(members):,} as for {first}"
        meaning = _MEANINGS.get(key, f"Holds each one that {rule.definition}.")
        rows.append([[Styled(rule.title, "strong"), Styled(f" {meaning}", "faint")], cell])
    return rows


def _sets(result: Result, keys: list[str]) -> list[Line | Table]:
    text = "Where nobody beats all others, each of these draws the line in its own way."
    if result.solutions["condorcet_winner"]:
        text = "These can differ, but agree whenever one beats all others."
    return [Line(text), Table([Column("Set"), Column("Members")], _rows(result, keys))]


def _breakers(result: Result, keys: list[str]) -> list[Line | Table]:
    measure = "the winner's figure" if result.strength == "winning" else "its margin"
    text = f"The strength of a win is {measure}. Where a rule picks several, it leaves them tied."
    table = Table([Column("Rule"), Column("Picks")], _rows(result, keys))
    return [Line(text), table] if keys else []


def _repeating(report: Report) -> str:
    facts = {
        "Version": f"solcon {report.version}",
        "Command": report.command,
        "SHA-256 of the input": report.sha256,
    }
    return "".join(
        f"<p>{label}: <code>{as_text(text)}</code></p>\n" for label, text in facts.items() if text
    )
