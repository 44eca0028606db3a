"""Solution sets of a majority relation: Smith, Schwartz, uncovered and more.

>>> import solcon
>>> relation = solcon.Relation.from_edges([("a", "b"), ("b", "c"), ("c", "a")])
>>> solcon.condorcet_winner(relation), solcon.minimal_dominant(relation)
([], ['a', 'b', 'c'])
"""

import importlib
import importlib.util
from typing import TYPE_CHECKING

__version__ = "0.7.0"

# `make generate` writes this list, from `_HOMES` and the rules.
__all__ = [
    "Comparison",
    "Contest",
    "Diameter",
    "Explanation",
    "Explanations",
    "Flip",
    "Generated",
    "InputError",
    "Inspection",
    "LabelledMatrix",
    "MinimalSets",
    "MissingExtraError",
    "OutputError",
    "Ranking",
    "ReadOptions",
    "Relation",
    "Report",
    "Resampling",
    "Result",
    "Robustness",
    "SelectionError",
    "SolconError",
    "SolveError",
    "Summary",
    "Unfinished",
    "Unranked",
    "banks",
    "beat_path",
    "beatpath",
    "bipartisan",
    "borda",
    "bordes",
    "compare",
    "compute",
    "condorcet",
    "condorcet_winner",
    "copeland",
    "copeland_1",
    "copeland_2",
    "copeland_3",
    "core",
    "draw",
    "duggan",
    "essential",
    "explain",
    "externally_stable",
    "generate",
    "gillies",
    "inspect",
    "k_stable_alternatives",
    "k_stable_sets",
    "kemeny",
    "kemeny_young",
    "markov",
    "markovian",
    "matrix",
    "maximal_lottery",
    "mckelvey",
    "miller",
    "minimal_covering",
    "minimal_dominant",
    "minimal_undominated",
    "minimax",
    "rank",
    "ranked_pairs",
    "read",
    "report",
    "robustness",
    "schulze",
    "schwartz",
    "sets",
    "simpson",
    "simpson_kramer",
    "slater",
    "smith",
    "solve",
    "split_cycle",
    "summarise",
    "teq",
    "tideman",
    "top_cycle",
    "uncaptured",
    "uncovered",
    "uncovered_1",
    "uncovered_1m",
    "uncovered_2",
    "uncovered_2m",
    "uncovered_3",
    "uncovered_3m",
    "uncovered_4",
    "uncovered_4m",
    "uncovered_5",
    "uncovered_5m",
    "untrapped",
    "weak_condorcet",
    "weakly_stable_1",
    "weakly_stable_2",
    "weakly_stable_3",
]

# Names load on first use, so that the command line can set up numpy before importing it.
# All others are rules, by key or alias.
_HOMES = {
    "errors": "InputError MissingExtraError OutputError SelectionError SolconError SolveError",
    "model.relation": "Relation",
    "readers": "ReadOptions read",
    "questions.answer": "Unfinished",
    "questions.compare": "Comparison compare",
    "questions.flips": "Contest Flip",
    "questions.resampling": "Resampling",
    "questions.robustness": "Robustness robustness",
    "questions.compute": "Diameter Result compute solve",
    "questions.draw": "draw",
    "questions.explain": "Explanation Explanations explain",
    "questions.inspect": "Inspection inspect",
    "questions.matrix": "LabelledMatrix matrix",
    "questions.rank": "Ranking Unranked rank",
    "questions.report": "Report report",
    "questions.generate": "Generated generate",
    "questions.summary": "Summary summarise",
    "questions.sets": "MinimalSets sets",
}

if TYPE_CHECKING:
    from solcon._public import *  # noqa: F403
else:

    def __getattr__(name: str) -> object:
        if home := next((home for home, names in _HOMES.items() if name in names.split()), None):
            globals()[name] = getattr(importlib.import_module(f"solcon.{home}"), name)
        else:
            globals()[name] = _rule_function(name)
        return globals()[name]

    def _rule_function(name: str) -> object:
        # `from solcon import engine` asks here first, and must not set off the rules' imports.
        if not name.startswith("_") and not importlib.util.find_spec(f"solcon.{name}"):
            from solcon.questions.functions import function_named

            if function := function_named(name):
                return function
        raise AttributeError(f"module 'solcon' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
