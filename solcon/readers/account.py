"""What was understood and assumed while an input was read."""

from __future__ import annotations

from collections.abc import Mapping, Sequence


class Account:
    def __init__(self) -> None:
        self.notes: list[str] = []
        # Signs of a misreading: a question where the layout was a guess, and else a note.
        self.doubts: list[str] = []
        self.slight_doubts = 0
        # Further options under which this reading is more likely what was meant.
        self.likelier: list[dict[str, object]] = []
        self.columns: list[tuple[str, str]] = []
        # How the values were taken, such as "1 is best".
        self.manner = ""
        # Whether the input lists its alternatives, so that an odd name is no sign of anything.
        self.declares_names = False
        # Whether its names come row by row, so that --same can join them.
        self.merges_names = False
        # Whether --table picked a run of rows.
        self.is_one_of_several = False

    def note(self, assumption: str) -> None:
        if assumption not in self.notes:
            self.notes.append(assumption)

    def doubt(self, sign: str, is_slight: bool = False) -> None:
        """A reading with only slight doubts is still offered, after those with none."""
        self.doubts.append(sign)
        self.slight_doubts += is_slight

    def assign(self, header: Sequence[str], roles: Mapping[int, str]) -> None:
        """Every column gets a role, if only that of being left out."""
        self.columns = [(heading, roles.get(n, "left out")) for n, heading in enumerate(header)]
