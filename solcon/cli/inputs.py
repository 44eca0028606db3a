"""The input options. Every command takes them, and the help of `inspect` lists them."""

from __future__ import annotations

import os
import shlex
import sys
from collections import defaultdict
from collections.abc import Sequence
from typing import Any, cast

import click

from solcon.cli.options import Function
from solcon.readers.options import CHOICES, MAX_ALTERNATIVES, MAX_UNPACKED_MB, ReadOptions, tidied
from solcon.readers.registry import LAYOUT_KINDS

_POINTER = "Input options, such as --columns, are listed by: solcon inspect -h"


class InputOption(click.Option):
    def __init__(self, *names: Any, group: str, **settings: Any) -> None:
        super().__init__(*names, **settings)
        self.group = group


def _expanded(pattern: str) -> list[str]:
    import glob

    path = os.path.expandvars(os.path.expanduser(pattern))
    return [path] if os.path.exists(path) else sorted(glob.glob(path, recursive=True)) or [path]


class Command(click.Command):
    def invoke(self, ctx: click.Context) -> Any:
        """Windows leaves it to programs to expand patterns."""
        if sys.platform == "win32":
            for name in {"source", "output", "path"} & ctx.params.keys():
                if ctx.params[name]:
                    found = _expanded(ctx.params[name])
                    ctx.params[name] = ctx.params[name] if found[1:] else found[0]
            if inputs := ctx.params.get("inputs"):
                ctx.params["inputs"] = tuple(path for each in inputs for path in _expanded(each))
        return super().invoke(ctx)

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        groups: dict[str, list[tuple[str, str]]] = defaultdict(list, Options=[])
        for param in self.get_params(ctx):
            if isinstance(param, click.Option) and (row := param.get_help_record(ctx)):
                group = getattr(param, "group", "Options")
                if self.name == "inspect" or group == "Options" or param.name == "kind":
                    groups[group if self.name == "inspect" else "Options"].append(row)
        for title, rows in groups.items():
            with formatter.section(title):
                formatter.write_dl(rows, col_max=24)
        if self.name != "inspect":
            formatter.write_paragraph()
            formatter.write_text(_POINTER)


# The flag, what it takes, and its help.
_GROUPS = {
    "What the input is": (
        (
            "--from",
            "KIND",
            f"{', '.join(LAYOUT_KINDS)}, or a file format. Told from the file where it says so.",
        ),
        ("--layout", "NAME", "The arrangement of a table. An unknown name lists them all."),
    ),
    "Which part of it": (
        (
            "--columns",
            "A,B,...",
            "By heading, number, range (11-15) or pattern (Chair*): the criteria, choices or "
            "candidates, or two sides and their result.",
        ),
        ("--skip-columns", "A,B,...", "Columns to leave out, named in the same way."),
        ("--skip-rows", "1-3,9", "Rows to leave out, by the numbers that errors give."),
        ("--where", "COLUMN=VALUE", "Keep only such rows. May be repeated."),
        ("--exclude", "A,B,...", "Alternatives to leave out."),
        ("--same", "SPELLING=NAME", "Count two names as one. May be repeated."),
        ("--blank", "A,B,...", "Cells to read as empty, such as DNF or 99."),
        ("--sheet", "NAME", "A workbook's sheet, by name or number."),
        ("--table", "N", "One of several tables in a file."),
    ),
    "Ballots": (
        ("--contest", "NAME", "One of several in a voting system's export, by name or number."),
        ("--count-column", "NAME", "The number of voters in a row, or 'none'."),
        (
            "--unranked",
            "HOW",
            "Those left out come 'last' (the default for ballots), or 'ignore' them (the default "
            "for scores).",
        ),
        ("--round-column", "NAME", "In a long table, the round; each has its own candidates."),
        ("--overvote", "HOW", "At a rank marked twice, 'skip' it or 'end' the ballot."),
        ("--grades", "A,B,...", "Ratings, or a win, a draw and a loss, in words; best first."),
        (
            "--repeats",
            "HOW",
            "A name twice on a ballot or in a table: keep the 'first', keep them 'apart', or take "
            "the 'mean'.",
        ),
    ),
    "Scores": (
        ("--name-column", "NAME", "The alternatives' names; several are joined."),
        ("--group-column", "NAME", "In a long table, the criterion, the voter or the game."),
        ("--lower-is-better", "A,B,...", "The criteria to turn round, or 'all'."),
        ("--weights", "LIST", "2,1,1 or price=2,speed=0.5."),
        ("--two-numbers", "WHICH", "In a cell such as 93.9/91.8: first, second or mean."),
        (
            "--transpose",
            "",
            "The columns are the alternatives. In a matrix, the column beats the row.",
        ),
    ),
    "Matrices": (
        ("--counts", "", "Cells count games, even if all are 0 or 1."),
        ("--labels", "WHERE", "top, left, both or none."),
    ),
    "Text and limits": (
        ("--encoding", "NAME", "Such as cp1251. UTF-8 and UTF-16 need no naming."),
        ("--delimiter", "CHAR", "One character, 'tab' or 'space'."),
        ("--decimal", "MARK", "The decimal mark: . or ,"),
        ("--hash-rows", "WHAT", "Rows that start with # are 'data' or 'comments'."),
        ("--max-alternatives", "N", f"Refuse more than this; {MAX_ALTERNATIVES:,} by default."),
        ("--max-unpacked-mb", "N", f"Refuse what unpacks to more; {MAX_UNPACKED_MB:,} by default."),
    ),
}
_LISTS = ("lower_is_better", "exclude", "skip_columns", "skip_rows", "blank")


def input_options(function: Function) -> Function:
    for group, options in reversed(_GROUPS.items()):
        for flag, takes, text in reversed(options):
            name = "kind" if flag == "--from" else flag[2:].replace("-", "_")
            settings: dict[str, Any] = {"metavar": takes} if takes else {"is_flag": True}
            if name in CHOICES:
                settings["type"] = click.Choice(CHOICES[name], case_sensitive=False)
            elif takes == "N":
                settings["type"] = click.IntRange(min=1)
            several = name in (*_LISTS, "where", "same")
            option = click.option(
                flag, name, cls=InputOption, group=group, help=text, multiple=several, **settings
            )
            function = option(function)
    return function


def read_options(given: dict[str, Any]) -> ReadOptions:
    """The input options that were given, as `solcon.read` takes them."""
    return tidied(cast(ReadOptions, given | {name: ",".join(given[name]) for name in _LISTS}))


def with_input_options(context: click.Context, options: Sequence[str]) -> str:
    """The command that is running, as it can be pasted, with these input options for its own."""
    own, arguments = [], []
    for param in context.command.params:
        source = context.get_parameter_source(param.name or "")
        if source is not click.core.ParameterSource.COMMANDLINE or isinstance(param, InputOption):
            continue
        value = context.params[param.name or ""]
        for each in value if isinstance(value, tuple) else [value]:
            if isinstance(param, click.Argument):
                arguments.append(str(each))
            else:
                own += [param.opts[0]] if each is True else [param.opts[0], str(each)]
    guard = ["--"] * any(each.startswith("-") and each != "-" for each in arguments)
    return shlex.join(["solcon", str(context.command.name), *own, *options, *guard, *arguments])
