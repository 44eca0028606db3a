"""What the exports of voting systems share: several contests, and ballots as ranks of ids."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from solcon.errors import InputError, did_you_mean
from solcon.model.ballots import BallotBox, Ballots
from solcon.readers.cells.ballots import distinct_names, note_seats, without_overvotes
from solcon.readers.cells.headings import folded
from solcon.readers.reading import Reading
from solcon.text import count_of, listing, shown

_FAULTS = (ValueError, LookupError, TypeError, AttributeError, OverflowError, RecursionError)
# Each mark is a level, the lower the better, and a candidate's id.
Marks = tuple[tuple[int, str], ...]


class Contest:
    def __init__(self, title: str, seats: int = 1) -> None:
        self.title, self.seats = " ".join(str(title).split()), seats
        # Equal marks are a fault on a machine's ballot, and usual among ratings.
        self.has_overvotes = True
        # How its marks are taken, and an assumption that was made on the way.
        self.manner = self.remark = ""
        self.names: dict[str, str] = {}
        self.withdrawn: set[str] = set()
        # Ids that stand for a rank marked twice.
        self.placeholders: set[str] = set()
        self.ballots: Counter[Marks] = Counter()
        # How many were left out, by what they are and why: ("mark", "found ambiguous").
        self.left_out: Counter[tuple[str, str]] = Counter()

    def cast(self, marks: Iterable[tuple[int, str]], voters: int = 1) -> None:
        self.ballots[tuple(sorted(marks))] += voters


@contextmanager
def faults_as_error(what: str) -> Iterator[None]:
    """A program wrote the file, so whatever is missing from it is damage."""
    try:
        yield
    except InputError:
        raise
    except _FAULTS as error:
        fault = f"{error} is missing" if isinstance(error, KeyError) else str(error)
        raise InputError(f"this is not a whole {what} ({fault})", "export it again") from error


def pick_contest(reading: Reading, titles: Sequence[str], sizes: Sequence[int]) -> int:
    """The only one, or the one that --contest names. The largest are offered first."""
    wanted = str(reading.options.get("contest") or "")
    if not titles:
        raise InputError("no contest in it has ranked ballots", "solcon counts no plurality vote")
    if not wanted and len(titles) == 1:
        return 0
    found = [n for n, title in enumerate(titles) if folded(title) == folded(wanted)]
    found = found or [n for n in range(len(titles)) if str(n + 1) == wanted]
    found = found or [n for n, title in enumerate(titles) if folded(wanted) in folded(title)]
    if len(found) == 1:
        return found[0]
    numbered = [f"{n + 1} {shown(titles[n])}" for n in found or range(len(titles))]
    if found:
        cause = (
            f"it holds {count_of(len(found), 'contest')}{f' like {shown(wanted)}' * bool(wanted)}"
        )
        error = InputError(f"{cause} ({listing(numbered, 6)})", "choose one with --contest")
    else:
        fix = did_you_mean(wanted, titles, f"there are {listing(numbered, 6)}")
        error = InputError(f"--contest names {shown(wanted)}, which is not there", fix)
    error._by_hand = ["Its contests, of which --contest picks one by name or number:"] + [
        f"  {n + 1:>3}  {shown(title)}" + f", {count_of(sizes[n], 'ballot')}" * bool(sizes[n])
        for n, title in enumerate(titles)
    ]
    by_size = sorted(found or range(len(titles)), key=lambda n: -sizes[n])
    raise error._or_try(*({"contest": _naming(titles, n)} for n in by_size))


def _naming(titles: Sequence[str], number: int) -> str:
    title = titles[number]
    is_clear = list(map(folded, titles)).count(folded(title)) == 1 and title.isprintable()
    return title if is_clear and 0 < len(title) <= 40 and title[0] != "-" else str(number + 1)


def ballots_of(reading: Reading, contests: Sequence[Contest]) -> Ballots:
    sizes = [each.ballots.total() for each in contests]
    contest = contests[pick_contest(reading, [each.title for each in contests], sizes)]
    reading.manner = ", ".join(
        filter(None, [contest.title and shown(contest.title), contest.manner])
    )
    if contest.remark:
        reading.note(contest.remark)
    absent = contest.withdrawn | contest.placeholders
    standing = {key: name for key, name in contest.names.items() if key not in absent}
    reading.admit(len(standing))
    if nameless := [key for key, name in standing.items() if not name.strip()]:
        raise InputError(f"the candidate {shown(nameless[0])} has no name", "export it again")
    if gone := [shown(name) for key, name in contest.names.items() if key in contest.withdrawn]:
        reading.note(f"withdrawn, and left out: {listing(gone)}")
    for (what, why), count in contest.left_out.items():
        reading.note(f"{count_of(count, what)} {why}, and left out")
    note_seats(reading, contest.seats)
    return _counted(reading, contest, standing).close(
        distinct_names(reading, standing), reading.options.get("unranked")
    )


def _counted(reading: Reading, contest: Contest, standing: dict[str, str]) -> BallotBox:
    number_of = {key: number for number, key in enumerate(standing)}
    box, rule = BallotBox(), reading.options.get("overvote")
    repeats = overvotes = 0
    for marks, voters in contest.ballots.items():
        if unknown := [key for _, key in marks if key not in contest.names]:
            cause = f"a ballot marks {shown(unknown[0])}, which is no candidate's id"
            raise InputError(cause, "export it again", shown(contest.title))
        marked = [(level, number_of[key]) for level, key in dict.fromkeys(marks) if key in standing]
        unnamed = [level for level, key in marks if key in contest.placeholders]
        overvotes += voters * (len(dict(marked)) < len(marked) or bool(unnamed))
        if rule:
            marked = without_overvotes(
                sorted(marked + [(level, -1) for level in unnamed] * 2), rule
            )
        level_of = {who: level for level, who in reversed(marked)}
        repeats += voters * (len(level_of) < len(marked))
        order = sorted(level_of, key=lambda who: (level_of[who], who))
        levels = sorted(set(level_of.values()))
        box.add(voters, order, [levels.index(level_of[who]) for who in order])
    if repeats:
        reading.note(f"{count_of(repeats, 'ballot')} with a candidate twice: the best rank counts")
    if overvotes and contest.has_overvotes:
        how = {"skip": "it is skipped", "end": "the ballot ends there"}.get(rule or "")
        how = how or "the candidates that it names rank equally (see --overvote)"
        reading.note(f"{count_of(overvotes, 'ballot')} with a rank marked twice: {how}")
    return box
