"""A result as people read it: a heading, lines and tables, in no particular format."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, NamedTuple

from solcon.text import as_member, figure, printable

Style = Literal["", "label", "strong", "faint", "good", "bad", "warning", "win", "tie", "loss"]


class Count(int):
    """A number that is shown with thousands separators."""

    def __str__(self) -> str:
        return f"{self:,}"


class Rounded(float):
    """A correlation or a share, shown to three places."""

    def __str__(self) -> str:
        return f"{round(self, 3) + 0.0:.3f}"


class Figure(float):
    """A score, shown to six digits."""

    def __str__(self) -> str:
        return figure(self)


class Percent(float):
    def __str__(self) -> str:
        """Only all and none are shown as 100% and 0%."""
        text = f"{self:.0%}"
        return {"100%": ">99%", "0%": "<1%"}.get(text, text) if 0 < self < 1 else text


class Styled(NamedTuple):
    value: str | float
    style: Style = ""


class Names(NamedTuple):
    """A list of alternatives, which only a terminal may shorten."""

    names: Sequence[str]
    lead: str = ""
    # Not even by a terminal.
    is_whole: bool = False


class Heading(NamedTuple):
    """Alone in its row, it opens a group of rows."""

    text: str


# A list is a text in several styles.
Cell = str | float | Styled | Names | Heading | list[Styled]


class Line(NamedTuple):
    text: str
    style: Style = ""
    # Advice on what to type next, which has no place in a document.
    is_hint: bool = False


def hint(text: str) -> Line:
    return Line(text, "faint", is_hint=True)


class Column(NamedTuple):
    title: str
    right: bool = False
    wrap: bool = False
    width: int | None = None
    # The title where there is little room.
    short: str = ""


class Table(NamedTuple):
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    # A label and many narrow columns, which a terminal shows in as many parts as it needs.
    is_grid: bool = False
    # Another arrangement of a grid, for when it does not fit.
    narrow: Table | None = None
    legend: str = ""


def grid(
    titles: Sequence[str],
    rows: Sequence[Sequence[Cell]],
    narrow: Table | None = None,
    legend: str = "",
) -> Table:
    columns = [Column(title, right=n > 0) for n, title in enumerate(titles)]
    return Table(columns, rows, True, narrow, legend)


class Sheet(NamedTuple):
    """Without a `title` it continues the sheet before it."""

    title: str
    detail: str
    parts: Sequence[Line | Table]
    # Whether something was left out, as it never is from a full sheet.
    shortened: bool = False
    # A terminal has them on standard error, and a document prints them.
    notes: Sequence[str] = ()


def title_of(source: str | None) -> str:
    return "standard input" if source == "-" else source or "relation"


def in_list(name: str) -> str:
    """A name among others that are parted by commas."""
    return as_member(printable(name))


def text_of(cell: Cell) -> str:
    """All of a cell, without its styles."""
    if isinstance(cell, Styled):
        return str(cell.value)
    if isinstance(cell, Heading):
        return cell.text
    if isinstance(cell, Names):
        return cell.lead + (", ".join(map(in_list, cell.names)) or "nobody")
    return "".join(str(part.value) for part in cell) if isinstance(cell, list) else str(cell)


def style_of(cell: Cell) -> Style:
    return "strong" if isinstance(cell, Heading) else cell.style if isinstance(cell, Styled) else ""


def has_results(table: Table) -> bool:
    """Whether its cells are wins and ties, whose marks each format explains for itself."""
    return any(style_of(cell) in ("win", "tie") for row in table.rows[:2] for cell in row)


def fitting_runs(widths: Sequence[int], room: int) -> list[list[int]]:
    """The numbers of the columns in each part of a grid."""
    runs: list[list[int]] = []
    used = room
    for column, width in enumerate(widths):
        if used + width + 1 > room:
            runs.append([])
            used = 0
        runs[-1].append(column)
        used += width + 1
    return runs


def padded(row: Sequence[Cell], table: Table) -> list[Cell]:
    return [*row, *[""] * (len(table.columns) - len(row))]


def cut_table(table: Table, most: int) -> Table:
    more = Styled(f"… and {len(table.rows) - most:,} more", "faint")
    return table._replace(rows=[*table.rows[:most], [more]])
