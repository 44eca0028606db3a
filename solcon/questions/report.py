"""One page for a reader who knows no theory: what is gathered for it."""

from __future__ import annotations

import hashlib
import os
import shlex
from dataclasses import dataclass, field
from typing import Unpack

from solcon import __version__
from solcon.model.relation import Relation
from solcon.questions import report_page
from solcon.questions.answer import record
from solcon.questions.compute import Result, solve_selection
from solcon.questions.rank import Ranking, rank
from solcon.questions.robustness import (
    DEFAULT_SAMPLES,
    DEFAULT_SEED,
    Robustness,
    find_set,
    robustness,
)
from solcon.readers import ReadOptions, Source, understood
from solcon.readers.options import as_typed, tidied
from solcon.readers.summary import summary
from solcon.rules.budget import DEFAULT_TIME_LIMIT
from solcon.rules.matrices import Strength
from solcon.rules.selection import CYCLE_BREAKERS, Selection
from solcon.text import Json
from solcon.writers.atomic import replacing

SETS = (
    "condorcet_winner",
    "core",
    "copeland",
    "uncovered_4",
    "minimal_undominated",
    "minimal_dominant",
)
# Beyond this many alternatives the resamples are fewer, so that the work stays about the same.
FULLY_RESAMPLED_UP_TO, FEWEST_SAMPLES = 500, 100


@dataclass
class Report:
    """`html` is the page. The rest is what it was made from."""

    title: str
    result: Result
    ranking: Ranking
    robustness: Robustness
    notes: list[str]
    version: str
    # None where the input was no file.
    command: str | None
    sha256: str | None
    html: str = field(default="", repr=False)

    def to_dict(self) -> Json:
        return record(
            self.result.source,
            self.notes,
            title=self.title,
            verdict=self.result.verdict,
            compute=self.result.to_dict(),
            rank=self.ranking.to_dict(),
            robustness=self.robustness.to_dict(),
            **{key: getattr(self, key) for key in ("version", "command", "sha256")},
        )

    def _repr_html_(self) -> str:
        return report_page.in_a_frame(self.html)


def report(
    source: Relation | Source,
    path: str | os.PathLike[str] | None = None,
    solution: str = "uncovered_4",
    *,
    title: str | None = None,
    samples: int | None = None,
    seed: int = DEFAULT_SEED,
    time_limit: float | None = DEFAULT_TIME_LIMIT,
    strength: Strength = "margins",
    **options: Unpack[ReadOptions],
) -> Report:
    """Make one self-contained page. The same input gives the same bytes.

    Args:
        source: What `solcon.read` takes. Given a file, the page has its SHA-256.
        path: Where to write the page, if anywhere.
        solution: The set to rank by, to highlight and to test.
        title: By default the name of the input.
        samples: How many resamples; by default 1,000, and fewer above 500 alternatives.
        seed: The same seed gives the same resamples.
        time_limit: Seconds for each search; None or 0 for no limit.
        strength: How strong a win is, for rules on counts: its "margins", or its "winning" count.
        options: Those of `solcon.read`.

    >>> "form a cycle" in report(Relation.from_edges(["ab", "bc", "ca"])).html
    True
    """
    key, digest = find_set(solution).key, hashlib.sha256()
    if isinstance(source, Relation) and not options:
        relation, how_read, sha256 = source, "", None
    else:
        with understood(source, options, digest.update) as found:
            relation, how_read = found.relation, summary(found).partition(": ")[0]
        sha256 = digest.hexdigest() if relation.source else None
    name = os.path.basename(relation.source or "")
    settings = {
        "solution": None if key == "uncovered_4" else key,
        "title": title,
        "samples": None if samples is None else str(samples),
        "seed": None if seed == DEFAULT_SEED else str(seed),
        "strength": None if strength == "margins" else strength,
    }
    words = [word for flag, own in settings.items() if own for word in (f"--{flag}", own)]
    words += [
        *as_typed(tidied(options)),
        "-o",
        "report.html",
        f"./{name}" if name[:1] == "-" != name else name,
    ]
    if samples is None:
        share = min(1, FULLY_RESAMPLED_UP_TO / len(relation)) ** 2
        samples = max(round(DEFAULT_SAMPLES * share), FEWEST_SAMPLES)
    result = _solved(relation, key, time_limit, strength)
    ranking = rank(relation, key, time_limit=time_limit, strength=strength)
    tested = robustness(
        relation, key, samples=samples, seed=seed, time_limit=time_limit, strength=strength
    )
    made = Report(
        title or (name if name != "-" else "") or "Pairwise majorities",
        result,
        ranking,
        tested,
        result.notes,
        __version__,
        shlex.join(["solcon", "report", *words]) if sha256 else None,
        sha256,
    )
    made.html = report_page.page(made, relation, how_read, time_limit)
    if path is not None:
        with replacing(path, [relation.source] if relation.source else []) as stream:
            stream.write(made.html.encode())
    return made


def _solved(relation: Relation, key: str, time_limit: float | None, strength: Strength) -> Result:
    """Searches that nobody asked for are bounded by work, so that the page is repeatable."""
    has_winner = (relation._wins.row_counts() == len(relation) - 1).any()
    breakers = CYCLE_BREAKERS if relation._counts and not has_winner else ()
    keys = tuple(dict.fromkeys([*SETS, *breakers, key]))
    selection = Selection(keys, frozenset([key]), diameter=False)
    return solve_selection(relation, selection, time_limit, strength)
