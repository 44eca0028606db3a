"""The options that several commands share."""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeVar

import click

from solcon.readers.registry import is_export_folder
from solcon.rules.budget import DEFAULT_TIME_LIMIT
from solcon.rules.matrices import STRENGTHS
from solcon.writers.registry import all_formats, formats_for

Function = TypeVar("Function", bound=Callable[..., Any])

_FOREIGN_EXTENSIONS = (".xls", ".ods", ".docx", ".tsv", ".gz", ".png", ".svg", ".pdf", ".dot")


def output_options(result: type) -> Callable[[Function], Function]:
    """The options for writing this kind of result."""
    formats = formats_for(result)

    def decorate(function: Function) -> Function:
        for option in (
            click.option("--full", is_flag=True, help="Shorten nothing in the table."),
            click.option(
                "-o", "--output", metavar="FILE", help="Write to a file, replacing it whole."
            ),
            click.option("--json", "as_json", is_flag=True, help="Short for --format json."),
            click.option(
                "--format",
                "format_name",
                type=click.Choice(formats, case_sensitive=False),
                metavar="FORMAT",
                help=f"One of {', '.join(formats)}. By default table, or what the extension of -o "
                "says.",
            ),
        ):
            function = option(function)
        return function

    return decorate


def _require_number(_: click.Context, __: click.Parameter, seconds: float) -> float:
    if math.isnan(seconds):
        raise click.BadParameter("give a number of seconds, or 0 for no limit.")
    return seconds


time_limit_option = click.option(
    "--time-limit",
    type=click.FloatRange(min=0),
    callback=_require_number,
    default=DEFAULT_TIME_LIMIT,
    metavar="SECONDS",
    help=f"For each solution that needs a search; {DEFAULT_TIME_LIMIT:g} by default, 0 for none.",
)

title_option = click.option("--title", metavar="TEXT", help="By default the name of INPUT.")

jobs_option = click.option(
    "-j",
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    help="Processes for a batch; one for each core by default.",
)

strength_option = click.option(
    "--strength",
    type=click.Choice(STRENGTHS),
    default="margins",
    metavar="HOW",
    help="For cycle-breakers, a win's strength: its 'margins' (the default) or 'winning' count.",
)


def resampling_options(function: Function) -> Function:
    from solcon.questions.robustness import DEFAULT_SAMPLES, DEFAULT_SEED

    for name, default, text in (
        ("--seed", DEFAULT_SEED, "Fixes the resamples"),
        ("--samples", DEFAULT_SAMPLES, "How many resamples to draw, or 0"),
    ):
        help_text = f"{text}; {default:,} by default."
        option = click.option(
            name, type=click.IntRange(min=0), default=default, metavar="N", help=help_text
        )
        function = option(function)
    return function


def is_batch(inputs: Sequence[str], kind: str | None) -> bool:
    if inputs.count("-") > 1:
        raise click.UsageError("Standard input can be read only once.")
    is_directory = inputs[0] != "-" and os.path.isdir(inputs[0])
    is_directory = is_directory and not is_export_folder(inputs[0])
    return len(inputs) > 1 or is_directory or (kind or "").lower() == "stream"


class Destination(NamedTuple):
    path: str | None = None
    format: str = "table"
    full: bool = False
    title: str | None = None

    @property
    def is_for_people(self) -> bool:
        return self.format == "table" or all_formats()[self.format].is_document


def destination(given: dict[str, Any], result: type) -> Destination:
    """Take the output options out of those given, and settle the format."""
    named, as_json, path = given.pop("format_name"), given.pop("as_json"), given.pop("output")
    if as_json and named not in (None, "json"):
        raise click.UsageError(f"--json and --format {named} disagree; give one of them.")
    chosen = named or ("json" if as_json else _implied_format(path or "", formats_for(result)))
    full = given.pop("full") or all_formats()[chosen].is_document
    return Destination(path, chosen, full, given.pop("title", None))


def _implied_format(path: str, formats: Sequence[str]) -> str:
    extension = os.path.splitext(path)[1].lower()
    implied = next((f.name for f in all_formats().values() if extension in f.extensions), None)
    if implied not in formats and (implied or extension in _FOREIGN_EXTENSIONS):
        raise click.UsageError(
            f"This command does not write {extension}; give --format: {', '.join(formats)}."
        )
    return implied or "table"
