"""The errors that solcon raises on purpose. Each reads as one line."""

from __future__ import annotations

import importlib
from collections.abc import Iterable, Mapping, Sequence
from types import ModuleType
from typing import Any, NamedTuple, Self


class SolconError(Exception):
    """Base class: where it happened, what is wrong and what to do about it."""

    def __init__(self, cause: str, fix: str = "", place: str = "", source: str = "") -> None:
        super().__init__(cause)
        self.cause = cause
        self.fix = fix
        self.place = place
        self.source = source

    @property
    def detail(self) -> str:
        """The message without the name of the file."""
        problem = f"{self.place}: {self.cause}" if self.place else self.cause
        return f"{problem}; {self.fix}" if self.fix else problem

    def __str__(self) -> str:
        return f"{self.source}: {self.detail}" if self.source else self.detail


class Suggestion(NamedTuple):
    """A way to read an input: every input option, as typed and as keywords, and what it gives."""

    options: list[str]
    keywords: dict[str, Any]
    summary: str


class InputError(SolconError, ValueError):
    """An input cannot be read as a majority relation. `readings` holds ways that do read it."""

    readings: Sequence[Suggestion] = ()
    # Options that may settle it. They become `readings` only once they have been tried.
    _tries: Sequence[Mapping[str, Any]] = ()

    # The input says what it is, so another layout would only hide the fault.
    _is_a_fault = False
    # Lines on the table that was refused, for those who write options of their own.
    _by_hand: Sequence[str] = ()

    def _or_try(self, *tries: Mapping[str, Any]) -> Self:
        self._tries = tries
        return self


class SelectionError(SolconError, ValueError):
    """A solution, matrix, alternative or option was asked for that does not exist."""


class SolveError(SolconError):
    """A solution does not apply to this relation, or could not be settled."""


class OutputError(SolconError):
    """A result cannot be written."""


class MissingExtraError(SolconError):
    """An optional dependency is needed and not installed."""


def os_cause(error: OSError) -> str:
    """The system's words for a failure, as part of a sentence."""
    return (error.strerror or str(error)).lower()


def import_extra(module: str, extra: str, purpose: str) -> ModuleType:
    """Import an optional dependency, or say how to install it."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        package = module.partition(".")[0].replace("_", "-")
        # solcon is on no index, so the hint names the library itself.
        fix = f"install it with: pip install {package} (it is in the extra [{extra}])"
        raise MissingExtraError(f"{purpose} needs {package}", fix) from error


def did_you_mean(typed: str, known: Iterable[str], otherwise: str) -> str:
    """A fix that offers the known names nearest to a mistyped one."""
    import difflib

    by_folded = {name.casefold(): name for name in known}
    folded = typed.casefold()
    nearest = difflib.get_close_matches(folded, by_folded, n=3)
    nearest += [name for name in by_folded if folded and folded in name and name not in nearest]
    if not nearest:
        return otherwise
    return f"did you mean {' or '.join(repr(by_folded[name]) for name in nearest[:3])}?"
