"""JSON, JSON Lines and YAML records as a table, with a column for each key."""

from __future__ import annotations

import json
import re
from difflib import get_close_matches
from itertools import chain
from typing import TYPE_CHECKING, Any

from solcon.errors import InputError
from solcon.readers.cells.numbers import Typed
from solcon.readers.containers.gathered import gathered_tables
from solcon.readers.containers.identify import ASSIGNMENT, YAML_SUFFIXES, Rows, one_table
from solcon.readers.containers.nested import RELATION_KEYS, is_square_of_lists, tables_in
from solcon.readers.containers.records import lines
from solcon.readers.containers.unnested import unnested_tables

if TYPE_CHECKING:
    from solcon.readers.reading import Reading


_SEARCHED = 1 << 20
_ByPath = list[tuple[str, Rows]]


def holds_records(reading: Reading) -> bool:
    return any(_tables(reading)) or bool(_all_tables(reading))


def rows(reading: Reading) -> Rows:
    if not reading.options.get("table") and (usual := _usual_table(reading)):
        return usual
    return one_table(reading, [table for _, table in _all_tables(reading)], "list")


def titles(reading: Reading) -> list[str]:
    return [_title(path) for path, _ in _all_tables(reading)]


def chosen_title(reading: Reading) -> str:
    """Without looking for further tables, unless it is one of them."""
    known, number = list(chain(*_tables(reading))), int(reading.options.get("table") or 1)
    return _title((known if number <= len(known) else _all_tables(reading))[number - 1][0])


def _title(path: str) -> str:
    return path.strip("/").replace("//", "/")


def other_tables(reading: Reading) -> range:
    """The numbers of those that are passed over, unasked, for the usual table."""
    return range(2, len(_all_tables(reading)) + 1) if _usual_table(reading) else range(0)


def _usual_table(reading: Reading) -> Rows | None:
    plain, further = _tables(reading)
    best = plain or further
    return best[0][1] if len(best) == 1 else None


def _all_tables(reading: Reading) -> _ByPath:
    """Users keep their numbers, so a new kind of table goes last."""

    def find(own: Reading) -> _ByPath:
        known = list(chain(*_tables(own)))
        taken = {_title(path) for path, _ in known}
        return known + [
            (path + ", with outer fields" * (_title(path) in taken), table)
            for path, table in unnested_tables(_data(own), (table for _, table in known))
        ]

    return reading.once("unnested", find, by=["encoding"])


def _data(reading: Reading) -> Any:
    return _load_yaml(reading.text) if reading.suffix in YAML_SUFFIXES else _load(reading.text)


def _tables(reading: Reading) -> tuple[_ByPath, _ByPath]:
    def find(own: Reading) -> tuple[_ByPath, _ByPath]:
        if is_square_of_lists(data := _data(own)):
            own.note("each key's list was read as a column; if it is a row, pass --transpose")
        return list(tables_in(data).items()), list(gathered_tables(data))

    return reading.once("nested", find, by=["encoding"])


def _load_yaml(text: str) -> Any:
    """None if a key is one of a relation's, or nearly so: that has its own reader."""
    from solcon.readers.containers import yaml_data

    if re.search(rf"""(?m)^\W*({"|".join(RELATION_KEYS)})["']?\s*:""", text[:_SEARCHED]):
        return None
    data = yaml_data.load(text)
    keys = list(data)[:10] if isinstance(data, dict) else ()
    return None if any(get_close_matches(key, RELATION_KEYS, cutoff=0.8) for key in keys) else data


def _load(text: str) -> Any:
    """None if it is not JSON, or is a relation of solcon's own, which has its own reader."""
    starts_so = re.match(rf'\s*\{{\s*"({"|".join(RELATION_KEYS)})"\s*:\s*\[\s*[^\s{{]', text)
    if starts_so and len(text) > _SEARCHED:
        return None
    if assigned := re.match(rf"\s*{ASSIGNMENT}", text):
        text = text[assigned.end() :].rstrip().removesuffix(";")
    decoder = json.JSONDecoder(parse_float=_number, object_pairs_hook=_object)
    try:
        return decoder.decode(text)
    except RecursionError:
        return None
    except ValueError as error:
        if getattr(error, "msg", "") != "Extra data":
            return None
    found = []
    for number, line in enumerate(lines(text), start=1):
        try:
            found += [decoder.decode(line)] if line.strip() else []
        except (ValueError, RecursionError) as error:
            if not found or line.lstrip()[0] not in "{[" or re.search(r"(?m)^[0-9]+ *:", text):
                return None
            fix = "write one record a line"
            raise InputError("the line is not valid JSON", fix, f"line {number}") from error
    return found


def _number(text: str) -> str:
    return text[:-2] if text.endswith(".0") else Typed(text)


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(mapping := dict(pairs)) < len(pairs):
        raise ValueError("repeated key")
    return mapping
