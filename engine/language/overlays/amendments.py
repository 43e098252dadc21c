"""The inputs of a stack on a given day: what its layers declare, with the amendments that are then in force."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import replace
from datetime import date
from functools import partial
from typing import NamedTuple

from ...core.document import Node
from ...core.problems import Problem, RuleError
from ..declarations import Declarations
from ..definitions import Layer, Period
from ..reading.input_declarations import amend_input, counter_problems, declare_dimension, declare_given, declare_input
from ..reading.rules_and_checks import given_inputs
from .changes import Change, InForce, clash, period_of
from .stack import Stack

_ENDS = {"over": "min", "under": "max"}
_ADDING_NOTHING = ("source", "acknowledge", "effective", "until")


class Amendment(NamedTuple):
    name: str
    node: Node
    layer: Layer
    period: Period

    def settings(self) -> Iterator[tuple[Hashable, Node]]:
        """What it sets. Each choice is a setting of its own, since choices are added to one another."""
        for key in self.node.value:
            stated = self.node[key]
            if key == "choices" and isinstance(stated.value, dict):
                yield from (((key, choice), entry) for choice, entry in self.node.entries(key))
            elif key != "choices" and key not in _ADDING_NOTHING:
                yield _ENDS.get(key, key), stated


class Declaring:
    def __init__(self, stack: Stack, changes: Sequence[Change], states: Sequence[InForce]) -> None:
        self._stack = stack
        self._changes = changes
        self._states = states
        self._amendments = amendments_of(stack)
        self._made: dict[Hashable, Declarations] = {}

    def on(self, day: date | None) -> Declarations:
        """With no day, as if everything were in force: for reading headings, and for starter files."""
        stack = self._stack
        amendments = [amendment for amendment in self._amendments if day is None or amendment.period.holds(day)]
        idle = [layer for layer in stack.layers if day is not None and not pack_period(stack, layer).holds(day)]
        # Most dated overlays only replace rules, and then one set of declarations serves every day.
        insisting = [layer for layer in idle if _insists(self.on(None), layer)]
        identity = (tuple(amendment.node for amendment in amendments), tuple(insisting))
        if identity not in self._made:
            self._made[identity] = self._declare(amendments, insisting)
        return self._made[identity]

    def _declare(self, amendments: list[Amendment], idle: list[Layer]) -> Declarations:
        known = Declarations()
        problems: list[Problem] = []
        for layer, pack in self._stack.layers.items():
            for step in self._steps(known, layer, amendments):
                try:
                    step()
                except RuleError as error:
                    problems += error.problems
            if layer in idle:
                _waive(known, layer)
            if "name_from" in pack.manifest:
                known.name_from[:] = (node.text for node in pack.manifest.each("name_from"))
        if problems := problems or list(counter_problems(known)):
            raise RuleError(problems)
        return known

    def _steps(self, known: Declarations, layer: Layer, amendments: list[Amendment]) -> Iterator[Callable[[], None]]:
        for section, declare in (("dimensions", declare_dimension), ("inputs", declare_input)):
            for file in self._stack.layers[layer].files:
                yield from (partial(declare, known, name, node, layer) for name, node in file.entries(section))
        yield from (partial(amend_input, known, it.name, it.node, layer) for it in amendments if it.layer is layer)
        for change in (it for it in self._changes if it.layer is layer and "given" in it.node):
            given = change.node["given"]
            versions = (state.statements.get(change.target) for state in self._states)
            if rule := next(filter(None, versions), None):
                for name in given_inputs(change.name, given):
                    yield partial(declare_given, known, rule, name, given, layer)


def pack_period(stack: Stack, layer: Layer) -> Period:
    return period_of(stack.layers[layer].manifest, Period())


def amendments_of(stack: Stack) -> list[Amendment]:
    return [
        Amendment(name, node, layer, period_of(node, pack_period(stack, layer)))
        for layer, pack in stack.layers.items()
        for file in pack.files
        for name, node in file.entries("amend")
    ]


def _insists(known: Declarations, layer: Layer) -> bool:
    inputs = any(it.required and it.origin.layer is layer for it in known.inputs.values())
    return inputs or any(it.required and it.origin.layer is layer for it in known.tables.values())


def _waive(known: Declarations, layer: Layer) -> None:
    """The inputs of a pack that is not in force can still be written, but nothing insists on them."""
    known.inputs.update(
        {it.name: replace(it, required=None) for it in known.inputs.values() if it.origin.layer is layer}
    )
    known.tables.update(
        {it.name: replace(it, required=None) for it in known.tables.values() if it.origin.layer is layer}
    )


def amendment_conflicts(stack: Stack) -> Iterator[Problem]:
    """Which of two overlays is named last must not decide anything. Packs that one author stacks have their order."""
    earlier: dict[Hashable, list[tuple[Amendment, Node]]] = {}
    for amendment in amendments_of(stack):
        ours = amendment.layer
        for setting, node in amendment.settings():
            for other, stated in earlier.setdefault((amendment.name, setting), []):
                is_ordered = any(layer.sees(ours) and layer.sees(other.layer) for layer in stack.layers)
                at_once = amendment.period.overlaps(other.period)
                if at_once and other.layer.pack is not ours.pack and not is_ordered and stated.value != node.value:
                    yield clash(node, ours, stated, other.layer)
            earlier[amendment.name, setting].append((amendment, node))
