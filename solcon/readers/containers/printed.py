"""Tables as programs print them: a list a line, or cells in drawn boxes."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from solcon.readers.containers.identify import Rows, one_table
from solcon.readers.containers.records import lines

if TYPE_CHECKING:
    from solcon.readers.reading import Reading

_LIST = re.compile(r"\s*(?:\[+([^\[\]{}]*)\]+|\((['\"].*)\)),?\s*")
_ITEM = r""""([^"]*)"|'([^']*)'|([^\s,]%s)"""
_BAR = re.compile("[|│┃║]")
_RULE = re.compile(r"[-=:+|\u2500-\u257f]*")


def holds_lists(text: str) -> bool:
    return all(_LIST.fullmatch(line) for line in lines(text) if line.strip())


def lists(reading: Reading) -> Rows:
    """As Python, numpy and JSON Lines write them: `['a', 'b']`, `('a', 'b', 3)`, `[[0 4]`."""
    item = re.compile(_ITEM % ("[^,]*" if "," in reading.text else r"\S*"))
    found = ((n, _LIST.fullmatch(line)) for n, line in enumerate(lines(reading.text), start=1))
    return [
        (n, ["".join(cell).strip() for cell in item.findall(own[1] or own[2] or "")])
        for n, own in found
        if own
    ]


def boxed(reading: Reading) -> Rows:
    tables: list[Rows] = [[]]
    for number, line in enumerate(map(str.strip, lines(reading.text)), start=1):
        if line and _RULE.fullmatch(line):
            continue
        if _BAR.match(line):
            tables[-1].append((number, [cell.strip() for cell in _BAR.split(line)[1:-1]]))
        elif tables[-1]:
            tables.append([])
    return one_table(reading, list(filter(None, tables)), "table")
