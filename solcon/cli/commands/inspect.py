"""solcon inspect"""

from __future__ import annotations

from typing import Any

import click

from solcon.cli import options, single
from solcon.cli.display import Display
from solcon.cli.inputs import Command, input_options, read_options
from solcon.cli.output import open_output
from solcon.questions.inspect import Inspection, inspect


@click.command(
    "inspect", cls=Command, short_help="Show how a file is read, and the options for it."
)
@click.argument("source", metavar="INPUT")
@options.output_options(Inspection)
@input_options
def command(source: str, **given: Any) -> None:
    """Show how INPUT is read: its layout, each column's role, its first records, what is left out.

    If it cannot be read as given, offer commands that do read it. The input options below work
    with every command.

    \b
    Examples:
      solcon inspect responses.csv
      solcon inspect --from scores --skip-columns Params leaderboard.md
    """
    to, display = options.destination(given, Inspection), Display()
    with single.offering_readings(shows_columns=True):
        with open_output(to, [source], display) as output, display:
            found = inspect(source, **read_options(given))
            if not found.error or to.format == "json":
                output.write(found)
            elif to.path:
                raise found.error
        if found.error:
            raise found.error
