"""The rows that buildings of one shape can have, and the code that finds which of them one building has."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from functools import lru_cache
from typing import NamedTuple

from ...core.values import Key, as_key
from ...language.expressions import Ref, Rows
from ...language.facts import Facts
from ..row_finder import Joiner
from .folding import FoldingWriter, Skipped, Varies
from .runtime import UNEXPLAINED

_MOST_SELECTIONS = 200


class RowSet(NamedTuple):
    candidates: Collection[Key]
    """A building's rows are among these, in this order."""
    skipped: Skipped = frozenset()
    code: str | None = None
    """For the rows themselves, where a `when` picks them by the inputs' values."""


class ShapedRows:
    def __init__(self, writer: FoldingWriter, facts: Facts) -> None:
        self._writer = writer
        self._facts = facts
        self._known: dict[Rows | Ref, RowSet] = {}

    def of(self, owner: Rows | Ref) -> RowSet:
        """A set of rows, or those of a table, of a rule where it applies, or of a dimension."""
        if owner not in self._known:
            if isinstance(owner, Rows):
                self._known[owner] = self._joined(owner)
            elif owner.kind == "table":
                self._known[owner] = RowSet(self._facts.rows.get(owner.name, ()))
            else:
                self._known[owner] = (self._of_rule if owner.kind == "rule" else self._of_dimension)(owner.name)
        return self._known[owner]

    def has(self, rows: RowSet, key: Key) -> str:
        """Code for whether one of the candidates is a row."""
        return f"({self._writer.held(key)} in {rows.code})" if rows.code else self._writer.held(True)

    def having_found(self, rows: RowSet, code: str) -> str:
        """The same code, after all that finding the rows computes."""
        return f"({rows.code}, {code})[1]" if rows.code else self._writer.after(rows.skipped, code)

    def _of_rule(self, name: str) -> RowSet:
        writer = self._writer
        rule = writer.program.rules[name]
        among = self.of(rule.rows)
        if rule.definition.when is None:
            return among
        tests = {key: writer.applies(rule, dict(zip(rule.dims, key, strict=True))) for key in among.candidates}
        possible = [key for key, test in tests.items() if test not in writer.fixed or writer.fixed[test].value]
        if among.code is None and all(test in writer.fixed for test in tests.values()):
            return RowSet(possible, among.skipped.union(*(writer.fixed[test].skipped for test in tests.values())))
        lines = [self.having_found(among, "None"), "found = ()"]
        for key, test in tests.items():
            # A row whose `when` cannot be told is kept, and so is reported by whatever reads it.
            keep = f"found += {writer.held((key,))}"
            lines += ["try:", f" if {self.has(among, key)} and {test}: {keep}"]
            lines += [f"except {writer.held(UNEXPLAINED)}: {keep}"]
        return self._found_by(possible, lines)

    def _of_dimension(self, name: str) -> RowSet:
        program = self._writer.program
        if name not in program.derived:
            return RowSet([(as_key(choice.value),) for choice in program.declarations.dimensions[name].choices])
        among = self.of(program.derived[name].rows)
        if among.candidates:
            # Its keys are values, so there are no rows to write code for.
            raise Varies
        return among

    def _joined(self, rows: Rows) -> RowSet:
        match rows.joins:
            case [[source]] if source.owner_dims == rows.dims:
                return self.of(source.owner)
        owners = {source.owner: self.of(source.owner) for join in rows.joins for source in join}
        sure = {owner: its.candidates for owner, its in owners.items()}
        candidates = _Given(sure).joined(rows)
        skipped: Skipped = frozenset().union(*(its.skipped for its in owners.values()))
        picked = {owner: its.code for owner, its in owners.items() if its.code}
        if not picked:
            return RowSet(candidates, skipped)
        joining = self._writer.held(_joining(rows, sure, list(picked), candidates))
        found = self._writer.after(skipped, f"{joining}({', '.join(picked.values())})")
        return self._found_by(candidates, [f"found = {found}"])

    def _found_by(self, candidates: Collection[Key], lines: list[str]) -> RowSet:
        slot = self._writer.new_slot()
        code, _ = self._writer.remembered(slot, [*lines, f"m[{slot}] = found; return found"])
        return RowSet(candidates, code=code)


class _Given(Joiner):
    def __init__(self, rows: Mapping[Ref, Collection[Key]]) -> None:
        super().__init__()
        self._rows = rows

    def of(self, owner: Ref) -> Collection[Key]:
        return self._rows[owner]


def _joining(
    rows: Rows, sure: Mapping[Ref, Collection[Key]], picked: list[Ref], candidates: Collection[Key]
) -> Callable[..., tuple[Key, ...]]:
    @lru_cache(maxsize=_MOST_SELECTIONS)
    def joined(*selections: tuple[Key, ...]) -> tuple[Key, ...]:
        found = tuple(_Given({**sure, **dict(zip(picked, selections, strict=True))}).joined(rows))
        if found != tuple(key for key in candidates if key in found):
            raise Varies
        return found

    return joined
