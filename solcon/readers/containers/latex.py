"""The tabular environments of a LaTeX file, without their markup."""

from __future__ import annotations

import re
import unicodedata
from contextlib import suppress
from typing import TYPE_CHECKING

from solcon.readers.containers.identify import Rows, one_table
from solcon.readers.containers.markup import (
    GAP,
    RAISED,
    RAISED_END,
    STRUCK,
    STRUCK_END,
    plain,
    settled,
)

if TYPE_CHECKING:
    from solcon.readers.reading import Reading


_GROUP = r"\{(?:[^{}]++|\{(?:[^{}]++|\{(?:[^{}]++|\{[^{}]*\})*+\})*+\})*+\}"
_OPTION = r"(?:\[[^\]]*\])?"
_TABLE = re.compile(
    rf"\\begin\{{(tabular[*xy]?|longtable|tabu)\}}{_OPTION}(?:\s*{_GROUP}){{1,2}}?(?!\{{)(.*?)\\end\{{\1\}}",
    re.DOTALL,
)
# Commands that go with all their arguments, and those whose last argument is the text.
_DROPPED = re.compile(
    r"\\(?:c?midrule|cline|cdashline|specialrule|addlinespace|toprule|bottomrule|(?:row|cell)color"
    r"|color|cite[a-z]*|ref|label|caption|footnote[a-z]*|tnote|[hv]space|[hv]?phantom|noalign|rule"
    r"|textsuperscript|includegraphics|arrayrulecolor|Xhline)"
    rf"\b\*?{_OPTION}(?:\([a-z]*\))?(?:{_GROUP})?"
)
_LAST_ARGUMENT = re.compile(
    rf"\\(?:multirow|textcolor|colorbox|href|rotatebox|scalebox|raisebox|makecell|parbox){_OPTION}"
    rf"(?:(?:{_GROUP}|\*){_OPTION}(?=\{{|\*))*"
)
_FRACTION = re.compile(r"\\(?:nice|[tds])?frac\{([0-9]+)\}\{([0-9]+)\}")
# On a bare 10 or 2; after a dollar sign it marks a footnote.
_EXPONENT = re.compile(
    r"(?:(?<=(?<![\w.])2)|(?<=(?<![0-9.])10))\^(?:\{([-+]?[0-9]{1,2})\}|([0-9]))"
)
_SPAN = re.compile(rf"\\multicolumn\{{(\d{{1,3}})\}}{_GROUP}")
_SYMBOLS = {
    **dict.fromkeys(("pm", "textpm"), "±"),
    **dict.fromkeys(("textminus", "minus", "shortminus"), "-"),
    **dict.fromkeys(("downarrow", "Downarrow", "textdownarrow"), "↓"),
    **dict.fromkeys(("times", "texttimes"), "×"),
    "infty": "inf",
    "uparrow": "↑",
    "dagger": "†",
    "ddagger": "‡",
    "textbackslash": "\\",
    "textasciitilde": "~",
    "textasciicircum": "^",
    "ss": "ß",
    "o": "ø",
    "textless": "<",
    "textgreater": ">",
    "textbar": "|",
    "textendash": "–",
    "textemdash": "—",
}
_ACCENTS = dict(zip("'`^\"~", "\u0301\u0300\u0302\u0308\u0303", strict=True))


def rows(reading: Reading) -> Rows:
    text = re.sub(r"(?<!\\)%.*", "", reading.text)
    tables = [
        _rows(found[2], text.count("\n", 0, found.start(2)) + 1) for found in _TABLE.finditer(text)
    ]
    table = one_table(reading, [table for table in tables if table], "table")
    return settled(table, reading.note, raises_footnotes=False)


def _rows(body: str, line: int) -> Rows:
    found = []
    # A line break inside braces, as in \makecell, ends no row.
    body = re.sub(_GROUP, lambda group: group[0].replace("\\\\", " "), body)
    for row in re.split(r"\\\\(?:\[[^\]]*\])?|\\tabularnewline", body):
        line += row.count("\n")
        cells = []
        for cell in re.split(r"(?<!\\)&", _DROPPED.sub("", row)):
            span = _SPAN.search(cell)
            cells += [_plain(_SPAN.sub("", cell)), *[""] * (int(span[1]) - 1 if span else 0)]
        if any(map(plain, cells)):
            found.append((line, cells))
    return found


def _plain(cell: str) -> str:
    cell = re.sub(r"\\(['`^\"~])\{?(\w)\}?", lambda m: m[2] + _ACCENTS[m[1]], cell)
    cell = _FRACTION.sub(_as_fraction, re.sub(r"\\cdot(?= ?10\^)", "×", cell))
    cell = _EXPONENT.sub(rf"{RAISED}\1\2{RAISED_END}", _LAST_ARGUMENT.sub("", cell))
    cell = re.sub(rf"(?<=[\d}}$])\^(?:{_GROUP}|\\\w+|\*)", "", cell)
    cell = re.sub(r"\\(?:sout|st|cancel)\{([^{}]*)\}", rf"{STRUCK}\1{STRUCK_END}", cell)
    cell = re.sub(r"(?<=[0-9])--(?=[0-9])", "–", cell)
    if "\\succ" in cell:
        cell = re.sub(r"\\sim\b", " = ", re.sub(r"\\succ\b", " > ", cell))
    cell = re.sub(r"^\s*--(?=[0-9.]+\s*$)", "-", cell)
    cell = re.sub(r"\\([a-zA-Z]+)\*?|\\(.)|[{}$^_~]", _unescaped, cell)
    return unicodedata.normalize("NFC", " ".join(cell.split()))


def _as_fraction(found: re.Match[str]) -> str:
    return "½" if found.groups() == ("1", "2") else f" {found[1]}/{found[2]}"


def _unescaped(found: re.Match[str]) -> str:
    if command := found[1]:
        with suppress(KeyError):
            size = "CAPITAL" if command[0].isupper() else "SMALL"
            return _SYMBOLS.get(command) or unicodedata.lookup(
                f"GREEK {size} LETTER {command.upper()}"
            )
        return GAP
    if character := found[2]:
        return " " if character in ",;:! " else character
    return " " if found[0] == "~" else GAP
