"""Ways to read a wide table of scores, likeliest first. Nothing here is ever assumed."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from solcon.readers.cells.headings import is_bookkeeping, naming, words_of
from solcon.readers.cells.numbers import is_word
from solcon.readers.containers.table import SUMMARY, Row, Table, groups_of
from solcon.readers.layouts.scores._headings import (
    describes,
    is_cost,
    is_headline,
    is_no_score,
    is_price,
    is_resource,
    is_spread,
    is_standard_metric,
    may_name_alternatives,
    names_criteria,
    names_district,
    names_metric,
    says_lower,
    sounds_lower,
)
from solcon.readers.layouts.scores._rows import lacks_header, take_score_header, take_wide
from solcon.readers.layouts.scores._settings import weights_row
from solcon.readers.layouts.scores._summaries import off_scale, spare_columns
from solcon.readers.layouts.scores._table import are_places, holds_lists
from solcon.readers.layouts.scores._trends import against_order, headline_columns, parts_of_total
from solcon.readers.layouts.scores._units import are_times, without_units
from solcon.readers.reading import Reading
from solcon.readers.registry import Tries

Options = dict[str, Any]
_ROWS_FOR_OFFERS = 1000


def as_headed(reading: Reading) -> tuple[Reading, Options]:
    """The reading with whatever its first row calls for."""
    if not reading.is_undeclared or not lacks_header(reading.table()):
        return reading, {}
    unheaded = reading.again(reading.options | {"labels": "left"}, reading.most_rows)
    return unheaded, {"labels": "left"}


def amounts(header: Row, table: Table, taken: Iterable[int | None]) -> list[int]:
    """Columns of scores with units, or of lists of runs, which count only where they are named."""
    others = sorted(set(range(len(header))).difference(taken))
    free = (n for n in others if not is_bookkeeping(header[n]) and not names_criteria(header[n]))
    return [n for n in free if without_units(table.column(n)) or holds_lists(table.column(n))]


def column_of_names(header: Row, table: Table, numeric: list[int]) -> int | None:
    """One that is headed as such, and in which most rows differ."""
    headed = [n for n, top in enumerate(header) if n not in numeric and may_name_alternatives(top)]
    apt = [
        n
        for n in headed
        if len(set(table.column(n))) > 0.75 * len(table.rows) and all(table.column(n))
    ]
    return min(apt, key=lambda n: words_of(header[n]).endswith("id"), default=None)


def _column_of_tasks(header: Row, table: Table, numeric: list[int]) -> int | None:
    """It may stand after one with each task's kind."""
    headed = (n for n, top in enumerate(header) if n not in numeric and names_criteria(top))
    return next((n for n in headed if len(set(table.column(n))) == len(table.rows)), None)


def suggests(reading: Reading) -> Tries:
    reading, common = as_headed(reading.again(reading.options, _ROWS_FOR_OFFERS))
    header, table, key, numeric = take_wide(reading)
    # "Methods:" in the corner announces the headings that follow it.
    named = None if header[0].endswith(":") else column_of_names(header, table, numeric)
    if (
        key is None
        and any(map(is_word, first := table.column(0)))
        and len(set(first)) == len(first)
    ):
        named, numeric = 0, numeric[1:]
    labelling = _column_of_tasks(header, table, numeric) if named is None else named
    if labelling is not None and labelling != key:
        common["name_column"], key = naming([labelling], header), labelling
    scores = [n for n in numeric if not is_no_score(header[n])]
    upright = _upright(header, table, scores, amounts(header, table, [key, *numeric]))
    if weights := _weights(reading, header, scores):
        upright.insert(0, upright[0] | {"weights": weights})
    labels = [] if key is None else table.column(key)
    turned = _turned(labels)
    if facts := off_scale(table, scores):
        turned = [each | {"skip_columns": naming(facts, header)} for each in turned] + turned
    if means := _rows_of_means(header, table, numeric):
        return [means | {"transpose": True, "lower_is_better": way} for way in ("all", "")] + [
            means | upright[0]
        ]
    # There are usually more data sets than methods, and a table of methods says more about each.
    is_tall = len(table.rows) > 3 * len(scores) > 6 and len(header) == len(scores) + 1
    is_plain = named is None and not any(map(names_metric, header))
    if named is None and (
        key is None
        or _rows_are_measures(header, labels)
        or (names_criteria(header[key]) and not _are_measures(header, scores))
        or (is_plain and names_district(header[key]))
        or (is_tall and is_plain and header[key][-1:] in ":" and not any(upright[0].values()))
    ):
        turned = [common | each for each in turned] if key is not None else turned
        return [*turned, turned[0] | {"lower_is_better": "all"}, common | upright[0]]
    tries = [common | each for each in upright]
    if table.unit != "record" and _are_sparse_marks(table, scores):
        return [tries[0], tries[0] | {"unranked": "last"}]
    # "CNN acc" beside "RNN acc" may be methods as well as data sets.
    is_one_measure = (
        len({words_of(header[n]).rpartition(" ")[2] for n in scores}) == 1 < len(scores)
    )
    may_turn = (is_plain or (is_one_measure and named is None)) and not common
    lower = [turned[0] | {"lower_is_better": "all"}] * may_turn
    last = turned[: named is None and not common]
    return [*tries[:2], *turned[:may_turn], *tries[2:], *lower, *last]


def _are_measures(header: Row, scores: list[int]) -> bool:
    """An arrow, which says which way a column points, never stands on an alternative."""
    return sum(bool(re.search("[↑↓]", header[n])) for n in scores) > 1


def _upright(header: Row, table: Table, scores: list[int], with_units: list[int]) -> list[Options]:
    everything = sorted(scores + with_units)
    spare = spare_columns(header, table, scores) + [n for n in with_units if describes(header[n])]
    spare += [n for n in scores if with_units[2:] and SUMMARY.fullmatch(header[n])]
    merits = [n for n in everything if n not in spare] or everything

    def offer(own: list[int], lower: Iterable[int], is_pick: bool = False) -> Options:
        others = [n for n in scores if n not in own]
        turned = [n for n in lower if n in own and not says_lower(header[n])]
        is_listed = is_pick or len(others) > len(own) or set(own) & set(with_units)
        return {
            "columns" if is_listed else "skip_columns": naming(
                own if is_listed else others, header
            ),
            "lower_is_better": "all" if turned == own and own[2:] else naming(turned, header),
        }

    said = [
        n
        for n in everything
        if sounds_lower(header[n]) or are_places(table.column(n)) or are_times(table.column(n))
    ]
    trends = against_order(header, table, [n for n in merits if n in scores])
    # The order of the table outweighs a heading, but not that of a metric, or of what the best
    # ones take more of.
    trends = {n: way for n, way in trends.items() if not (n in said and _is_spent(header[n]))}
    lower = [
        n
        for n in everything
        if (n in said if names_metric(header[n]) else trends.get(n, n in said))
    ]
    places = {str(rank + 1) for rank in range(len(table.rows))}
    are_ranks = len(places) > 2 and all(set(table.column(n)) == places for n in merits)
    if are_ranks or (not said and 3 * sum(trends.values()) > 2 * len(merits)):
        lower = merits
    is_all_lower = lower == merits
    tries = [
        offer(merits, lower),
        *(
            offer(own, said, True)
            for own in _one_measure(header, merits) or _one_measure(header, scores)
        ),
    ]
    # Who is missing from a list of the best is below them all.
    if is_all_lower and all("rank" in header[n].lower() for n in merits):
        tries.insert(1, tries[0] | {"unranked": "last"})
    parts = parts_of_total(header, table, scores, [n for n in merits if n in scores])
    if len(parts) > 1:
        tries.insert(
            0,
            offer(
                list(parts),
                [n for n in parts if parts[n] or is_all_lower],
                len(parts) < len(merits),
            ),
        )
    if headlines := headline_columns(header, table, [n for n in merits if n in scores]):
        tries.insert(1, offer([n for n in merits if n not in headlines], lower))
    if qualities := without_resources(header, merits):
        tries.append(offer(qualities, lower))
    if 2 < len(standard := [n for n in scores if is_standard_metric(header[n])]) < len(merits):
        # A column that never changes shows that there are settings among the others.
        has_settings = any(len(set(table.column(n))) == 1 for n in merits)
        tries.insert(0 if has_settings else 1, offer(standard, said, True))
    if costs := [n for n in spare if is_cost(header[n])]:
        tries.append(offer(sorted(merits + costs), sorted({*lower, *costs})))
    if len(scores) > 1:
        tries += [offer([n], said, True) for n in scores if is_headline(header[n])][:1]
    is_unnamed = not said and not any(names_metric(header[n]) for n in merits)
    # Scores on one scale may all point one way, whatever they are called.
    tries += [offer(merits, ()), offer(merits, said)] * bool(said)
    tries.insert(
        1 if is_unnamed else len(tries), offer(merits, merits if lower != merits else said)
    )
    return [*tries, offer(merits, said), offer(scores or merits, said), {}]


def _are_sparse_marks(table: Table, scores: list[int]) -> bool:
    """As where each column is a voter's ratings."""
    cells = {cell for n in scores for cell in table.column(n)}
    return len(scores) > 2 and "" in cells and all(len(cell) < 3 for cell in cells)


def _is_spent(heading: str) -> bool:
    return is_price(heading) or is_resource(heading)


def without_resources(header: Row, merits: list[int]) -> list[int]:
    """Measures of quality, where time or memory stands beside them."""
    own = [n for n in merits if not is_resource(header[n])]
    are_measures = all(names_metric(header[n]) or sounds_lower(header[n]) for n in own)
    return own if are_measures and 1 < len(own) < len(merits) else []


def _rows_of_means(header: Row, table: Table, numeric: list[int]) -> Options:
    """Where each problem has a row for its mean, one for its spread, and so on."""
    for column in (n for n in range(min(len(header), 3)) if n not in numeric):
        kinds = dict.fromkeys(table.column(column))
        means = [kind for kind in kinds if re.fullmatch(r"(?i)(mean|avg|ave|average)\.?", kind)]
        if means and any(map(is_spread, kinds)) and len(table.rows) >= 2 * len(kinds):
            return {"where": [f"{naming([column], header)}={means[0]}"]}
    return {}


def _weights(reading: Reading, header: Row, scores: list[int]) -> str:
    table = reading.table()
    take_score_header(reading, table)
    if (index := weights_row(table)) is None:
        return ""
    return ",".join(table.column(n)[index] for n in scores)


def error_measures(labels: Iterable[str]) -> list[str]:
    return [label for label in labels if sounds_lower(label) and "," not in label]


def _turned(labels: list[str]) -> list[dict[str, Any]]:
    """Ways to read the columns as the alternatives, given the labels of the rows."""
    distinct = list(dict.fromkeys(labels))
    tries: list[dict[str, Any]] = [{"transpose": True}]
    if labels and 2 * len(distinct) <= len(labels):
        tries.insert(0, {"transpose": True, "repeats": "mean"})
    if (errors := error_measures(distinct)) and 3 * len(errors) >= len(distinct):
        tries.insert(0, tries[0] | {"lower_is_better": "all" if errors == distinct else errors})
    return tries


def _rows_are_measures(header: Row, labels: list[str]) -> bool:
    distinct = set(labels)
    measures = len(error_measures(distinct)) + sum(map(names_metric, distinct))
    is_headed_so = any(names_metric(heading) or sounds_lower(heading) for heading in header)
    return 3 * measures > 2 * len(distinct) and not is_headed_so


def _one_measure(header: Row, scores: list[int]) -> list[list[int]]:
    """The first measure that is there for several data sets, as "AMI WER" and "TED WER" are."""
    words = [words_of(header[n]).split() or [""] for n in scores]
    families = [
        *groups_of(own[-1] for own in words).items(),
        *groups_of(own[0].removesuffix("s") for own in words).items(),
    ]
    return [
        [scores[place] for place in places]
        for word, places in families
        if 2 < len(places) < len(scores) and (sounds_lower(word) or names_metric(word))
    ][:1]
