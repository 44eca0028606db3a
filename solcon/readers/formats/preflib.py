"""PrefLib's soc, soi, toc, toi and cat files, in the present layout and the one before 2022."""

from __future__ import annotations

import re
from decimal import Decimal

from solcon.errors import InputError
from solcon.model.ballots import BallotBox
from solcon.model.observations import Observations
from solcon.readers.cells.ballots import distinct_names, once_each
from solcon.readers.containers.records import lines
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import shown

Lines = list[tuple[int, str]]

_HEADER = re.compile(r"#\s*([A-Z][A-Z ]*?)\s*([0-9]{1,9})?\s*:(.*)", re.DOTALL)
_BALLOT = re.compile(r"([0-9]{1,30})\s*(?:[:,](.*))?")
_GROUP = r"(?:[0-9]+|\{(?:[0-9]+(?:,[0-9]+)*)?\})"
_GROUPS = re.compile(rf"{_GROUP}(?:,{_GROUP})*")
_PREFLIB = re.compile(r"^#\s*(DATA TYPE|NUMBER ALTERNATIVES|ALTERNATIVE NAME \d+)\s*:", re.M)
_OLD_PREFLIB = re.compile(r"\d+\n([01]),.*\n(?:\d+,.*\n)*?\d+,\d+,\d+\n\d+,")
_WHOLE = re.compile(r"[0-9]{1,18}")


def fits(reading: Reading) -> Fit:
    text = reading.text
    if _PREFLIB.search(text, 0, 2000) and text.lstrip().startswith("#"):
        return Fit.SURE
    is_old = re.match(r"\d+\n[01],", reading.opening) and _OLD_PREFLIB.match(text.lstrip())
    return Fit.SURE if is_old else Fit.NO


@reader(
    "a PrefLib file",
    fits,
    options=("unranked", "repeats"),
    extensions=(".soc", ".soi", ".toc", ".toi", ".cat", ".wmd"),
    also="rankings",
)
def read(reading: Reading) -> Observations:
    numbered = enumerate(lines(reading.text), start=1)
    rows = [(number, line.strip()) for number, line in numbered if line.strip()]
    body = [row for row in rows if not row[1].startswith("#")]
    facts, names = _header([row for row in rows if row[1].startswith("#")])
    kind = facts.get("DATA TYPE", reading.suffix[1:] if reading.suffix == ".wmd" else "soi")
    if kind not in ("soc", "soi", "toc", "toi", "cat"):
        what = "a matching graph" if kind == "wmd" else f"of the type {shown(kind)}"
        fix = "solcon reads soc, soi, toc, toi and cat"
        raise InputError(f"this PrefLib file is {what}, not preferences", fix)
    if not names and "NUMBER ALTERNATIVES" not in facts:
        facts, names, body = _old_header(reading, body)
    declared = _number(facts, "NUMBER ALTERNATIVES")
    reading.admit(declared or len(names))
    names = names or {str(n + 1): str(n + 1) for n in range(declared or 0)}
    _require_total("alternatives", declared, len(names))
    ballots = _ballots(reading, body, {key: index for index, key in enumerate(names)})
    _require_total("voters", _number(facts, "NUMBER VOTERS"), int(ballots.total))
    orders = _number(facts, "NUMBER UNIQUE ORDERS") or _number(facts, "NUMBER UNIQUE PREFERENCES")
    if orders and ballots.lines < orders:
        _require_total("distinct ballots", orders, ballots.lines)
    return ballots.close(distinct_names(reading, names), reading.options.get("unranked"))


def _header(comments: Lines) -> tuple[dict[str, str], dict[str, str]]:
    facts, names = {}, {}
    for number, line in comments:
        if not (found := _HEADER.fullmatch(line)):
            continue
        key, index, value = found[1], found[2], found[3].strip()
        if key == "ALTERNATIVE NAME" and index:
            if index in names:
                cause = f"alternative {index} is named twice"
                raise InputError(cause, "keep one line", f"line {number}")
            names[index] = value or index
        elif not index:
            facts[key] = value
    return facts, names


def _old_header(reading: Reading, rows: Lines) -> tuple[dict[str, str], dict[str, str], Lines]:
    fix = "a PrefLib file starts with '# KEY: value' lines, or with the number of alternatives"
    if not rows or not _WHOLE.fullmatch(rows[0][1]):
        raise InputError("the header is missing", fix, f"line {rows[0][0]}" if rows else "")
    size = int(rows[0][1])
    reading.admit(size, f"line {rows[0][0]}")
    if len(rows) < size + 2:
        raise InputError(f"the file ends before its {size} names do", "it may be cut short")
    names: dict[str, str] = {}
    for number, line in rows[1 : size + 1]:
        key, comma, name = (part.strip() for part in line.partition(","))
        if not comma or not _WHOLE.fullmatch(key) or key in names:
            raise InputError("a new id and its name are expected", "write 1,Name", f"line {number}")
        names[key] = re.sub(r'^"([^"]*)"$', r"\1", name).strip() or key
    number, line = rows[size + 1]
    totals = [part.strip() for part in line.split(",")]
    if len(totals) != 3:
        fix = "write voters,sum of counts,distinct ballots"
        raise InputError("the line of totals is expected", fix, f"line {number}")
    return {"NUMBER VOTERS": totals[1], "NUMBER UNIQUE ORDERS": totals[2]}, names, rows[size + 2 :]


def _number(facts: dict[str, str], key: str) -> int | None:
    if not facts.get(key):
        return None
    if not _WHOLE.fullmatch(facts[key]):
        raise InputError(f"{key} is {shown(facts[key])}", "give a whole number", "the header")
    return int(facts[key])


def _require_total(what: str, declared: int | None, found: int) -> None:
    if declared is not None and declared != found:
        cause = f"the header promises {declared:,} {what} and the file holds {found:,}"
        raise InputError(cause, "it is truncated or edited, so fetch it again or mend the header")


def _ballots(reading: Reading, body: Lines, index: dict[str, int]) -> BallotBox:
    ballots = BallotBox()
    for number, line in body:
        found = _BALLOT.fullmatch(line)
        order = (found[2] or "").strip().replace(", ", ",").removesuffix(",") if found else ""
        if " " in order or "\t" in order:
            order = re.sub(r"\s*([,{}])\s*", r"\1", order)
        if not found or ("{" in order and not _GROUPS.fullmatch(order)):
            fix = "write it as 3: 1,{2,4},3"
            raise InputError(f"{shown(line)} is not a ballot", fix, f"line {number}")
        ranks = None
        if "{" in order:
            groups = [re.findall("[0-9]+", group) for group in re.findall(_GROUP, order)]
            keys = [key for group in groups for key in group]
            ranks = [rank for rank, group in enumerate(groups) for _ in group]
        else:
            keys = order.split(",") if order else []
        keys, ranks = once_each(reading, keys, ranks, number)
        try:
            ballots.add(Decimal(found[1]), [index[key] for key in keys], ranks)
        except KeyError as error:
            cause = f"there is no alternative {shown(error.args[0])}"
            raise InputError(cause, "use the ids in the header", f"line {number}") from error
    return ballots
