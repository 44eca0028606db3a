"""A square of text cells as a square of numbers."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import compress, islice

import numpy as np

from solcon.engine import Matrix, Vector, from_row_blocks
from solcon.errors import InputError
from solcon.model.grid import CellPlace, Grid, rest_of
from solcon.model.whole import Numbers
from solcon.readers.cells.numbers import NumberReader, readings, require_one_scale
from solcon.readers.containers.coded import Codes, coded_cells
from solcon.readers.reading import Reading
from solcon.text import count_of

# Rounded win rates such as 0.33 and 0.66 still add up to one.
_RATE_SLACK = 0.0151
_MOST_WITH_TIES, _ROWS_SEEN = 30, 20
# From this many different cells on, those that are plainly decimals are converted all at once.
MANY_SPELLINGS = 20_000
_DECIMALS = re.compile(r"(?:-?[0-9]{1,30}(?:\.[0-9]{1,30})?(?:e-[0-9]{1,2})?\n)*+")
_BLOCK_CELLS, _FEW_SPELLINGS = 1 << 18, 8


def grid_of_text(
    reading: Reading,
    names: Sequence[str],
    rows: list[list[str]],
    place: CellPlace,
    numbers: NumberReader,
) -> Grid:
    codes, texts = coded_cells(rows, range(len(names)))
    return grid_of_codes(reading, names, codes, texts, place, numbers)


def grid_of_codes(
    reading: Reading,
    names: Sequence[str],
    codes: Codes,
    texts: list[str],
    place: CellPlace,
    numbers: NumberReader,
) -> Grid:
    """From a square of numbers into `texts`, which this changes."""
    size, blocks = len(names), np.array_split(codes, 1 + codes.size // _BLOCK_CELLS)
    diagonal = [own_value(texts[code]) for code in codes.diagonal().tolist()]
    if "0" not in texts:
        texts = [*texts, "0"]
    np.fill_diagonal(codes, texts.index("0"))
    used = _used(blocks, len(texts))

    def place_of(cell: str) -> str:
        return place(*divmod(int((codes == texts.index(cell)).argmax()), size))

    if len(used) >= MANY_SPELLINGS and not reading.options.get("decimal"):
        floats = _as_floats(codes, texts, used)
        if floats is not None:
            return as_grid(reading, names, floats, place, diagonal)
    values = numbers.read((texts[code] for code in used), place_of)
    require_one_scale(values, place_of)
    empties = [code for code in used if values[texts[code]] is None]
    exact = [values[texts[code]] or Decimal(0) for code in used]
    if set(exact) <= {0, 1}:
        ones = list(compress(used, exact))
        wins = from_row_blocks((_among(block, ones) for block in blocks), size)
        if empties:
            counts = [np.count_nonzero(_among(block, empties)) for block in blocks]
            first = next(n for n, row in enumerate(codes) if _among(row, empties).any())
            where = place(first, int(_among(codes[first], empties).argmax()))
            is_half = 2 * int(sum(counts)) == size * (size - 1)
            remark = ", so that a 0 opposite one is a tie and no loss" * is_half
            reading.note(f"{_empty_cells(int(sum(counts)), where)} read as 0{remark}")
        return as_grid(reading, names, wins, place, diagonal)
    known = _narrowest(exact)
    table = np.zeros(len(texts), dtype=known.dtype)
    table[used] = known
    cells = table[codes]
    grid = as_grid(reading, names, cells, place, diagonal)
    if empties and not grid.is_one_triangle(cells):
        _fill_empty(reading, cells, _among(codes, empties), place)
    return grid


def _as_floats(codes: Codes, texts: list[str], used: list[int]) -> Numbers | None:
    """None unless the point is surely a decimal one, and floats decide every pair as digits do."""
    spelled = [texts[code] for code in used]
    joined = "\n".join([*spelled, ""])
    is_plain = _DECIMALS.fullmatch(joined) and joined.count("\n") == len(spelled)
    if not is_plain or ("." in joined and "\n0." not in joined):
        return None
    table = np.zeros(len(texts))
    table[used] = list(map(float, spelled))
    cells: Numbers = table[codes]
    are_close = (cells == cells.T) & (codes != codes.T)
    return None if are_close.any() or abs(table).max() >= 2**53 else cells


def _used(blocks: list[Codes], count: int) -> list[int]:
    is_used = np.zeros(count, dtype=bool)
    for block in blocks:
        # A few comparisons are much faster than marking each cell.
        known = is_used.nonzero()[0]
        if len(known) > _FEW_SPELLINGS or not _among(block, known.tolist()).all():
            is_used[block.ravel()] = True
    used: list[int] = is_used.nonzero()[0].tolist()
    return used


def _among(codes: Codes, wanted: list[int]) -> Vector:
    found = np.zeros(codes.shape, dtype=bool)
    for code in wanted:
        found |= codes == code
    return found


def _narrowest(exact: list[Decimal]) -> Numbers:
    table: Numbers = np.array(exact, dtype=np.float64)
    if len(np.unique(table)) < len(set(exact)):
        # Two of the numbers differ by less than a float can show.
        return np.array(exact, dtype=object)
    is_small = (abs(table) < 2**15).all() and (table == table.round()).all()
    return table.astype(np.int16) if is_small else table


def _empty_cells(count: int, first: str) -> str:
    return f"{count_of(count, 'empty cell')} off the diagonal (first at {first})"


def own_value(cell: str) -> float:
    """A cell of the diagonal as a number, with 0 for any filler."""
    point, comma = readings(cell)
    return float(comma or 0 if point is None else point)


def _whole_of_rates(cells: Numbers, sums: Numbers) -> int | None:
    """1 or 100, if the cells are win rates. `sums` are those of the pairs that have both cells."""
    fractional = ((cells > 0) & (cells < 1)).any()
    # Rates from two samples, or with draws, add up to one only roughly.
    are_rates = (abs(sums - 1) < _RATE_SLACK).all() or (
        len(sums) > 2 and abs(sums - 1).mean() < 0.1
    )
    if fractional and (cells <= 1).all() and are_rates:
        return 1
    is_split = cells.dtype.kind == "f" and (2 * cells != np.round(2 * cells)).any()
    if is_split and (cells <= 100).all() and len(sums) > 2 and abs(sums - 100).mean() < 10:
        return 100
    return None


def _fill_empty(reading: Reading, cells: Numbers, empty: Vector, place: CellPlace) -> None:
    where = place(*divmod(int(empty.argmax()), len(cells)))
    subject = _empty_cells(int(empty.sum()), where)
    both_given = np.triu(~empty & ~empty.T, 1)
    sums = (cells.astype(np.float64) + cells.T.astype(np.float64))[both_given]
    one_given = empty & ~empty.T
    if not reading.options.get("counts") and (cells >= 0).all():
        if whole := _whole_of_rates(cells, sums):
            cells[one_given] = rest_of(whole, cells.T[one_given])
            word = "one" if whole == 1 else whole
            reading.note(f"{subject} read as {word} minus the opposite win rate (see --counts)")
            return
        facing = cells.T[one_given]
        add_up = len(sums) and (abs(sums - 100) < 0.11).all()
        like_shares = not len(sums) and len(facing) > 2 and ((facing >= 10) & (facing <= 90)).all()
        if (add_up or like_shares) and (facing <= 50).any():
            raise InputError(
                "the cell is empty, and the others may be counts or percentages",
                "fill it in, add % signs, or pass --counts to read it as 0",
                where,
            )._or_try({"counts": True})
    reading.note(f"{subject} read as 0")


def as_grid(
    reading: Reading,
    names: Sequence[str],
    cells: Numbers | Matrix,
    place: CellPlace | None,
    diagonal: Sequence[float],
) -> Grid:
    turned, as_counts = (bool(reading.options.get(option)) for option in ("transpose", "counts"))
    filler = diagonal[0] if len(set(diagonal)) == 1 else None
    if filler is None and not isinstance(cells, Matrix) and len(names) > 2:
        peaks = cells[:_ROWS_SEEN].max(axis=1).tolist()
        if all(own > peak for own, peak in zip(diagonal, peaks, strict=False)):
            reading.note("the diagonal was left out, though it holds each row's largest number")
    return Grid(names, cells, place, filler, transpose=turned, as_counts=as_counts)


def doubt_diagonal(
    reading: Reading, diagonal: Sequence[float], rows: Iterable[Iterable[float]], is_labelled: bool
) -> None:
    """Without the same labels on both sides, only a plain diagonal shows that a square is one."""
    if len(set(diagonal)) == 1 and diagonal[0] != 1:
        return
    size, first = len(diagonal), [list(row) for row in islice(rows, _ROWS_SEEN)]
    most = max(size, 10)
    is_ballot = all(len(set(row)) > 2 and all(x in range(most + 1) for x in row) for row in first)
    # Counts in a large square are all below its size too, but they repeat.
    if size > _MOST_WITH_TIES and any(2 * len(set(row)) < sum(map(bool, row)) for row in first):
        is_ballot = False
    if is_ballot and all(1 in row or len(set(diagonal)) > 1 for row in first):
        reading.doubt("each row looks like a ballot")
    elif is_labelled and len(set(diagonal)) > 1:
        reading.doubt(
            "its diagonal holds different numbers, as a table of scores would", is_slight=True
        )
