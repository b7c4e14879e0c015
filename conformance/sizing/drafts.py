"""A spec on its way to being whole, and what may stop it."""

from collections.abc import Mapping
from typing import NamedTuple

from conformance.base.text import Text
from conformance.engine.checks import awaited_keys
from conformance.engine.judge import Judgement, Reading
from conformance.expressions.scope import Scope
from conformance.model.report import Verdict
from conformance.model.spec import Value
from conformance.packs.method import Step
from conformance.packs.rules import Rule

Change = Mapping[str, Value | None]
"""The keys that one option of a step sets; None takes a key out."""


class Ruling(NamedTuple):
    """One rule's verdict on a draft."""

    rule: Rule
    verdict: Verdict
    readings: list[Reading]

    @classmethod
    def among(cls, judgement: Judgement, *verdicts: Verdict) -> list["Ruling"]:
        return [
            cls(judgement.rules[at], verdict, judgement.readings(at))
            for at, verdict in enumerate(judgement.verdicts)
            if verdict in verdicts
        ]

    @property
    def missing(self) -> tuple[str, ...]:
        return awaited_keys(outcome for reading in self.readings for outcome in reading.outcomes)

    @property
    def miss(self) -> float:
        """How far the value is from the limit that it breaks, as a share of the larger of the two."""
        outcome = self.readings[0].outcomes[0]
        if not outcome.side:
            return 1.0
        limit = outcome.high if outcome.side > 0 else outcome.low
        return float(abs(outcome.value - limit) / (max(abs(outcome.value), abs(limit)) or 1))


class Obstacle(NamedTuple):
    """What stopped a draft."""

    progress: tuple[float, ...]
    """The step, the rule within it, then nearness. The obstacle that got furthest is the one to tell."""
    cause: Ruling | Text
    scope: Scope


class Decision(NamedTuple):
    step: Step
    change: Change
    passed_over: tuple[tuple[Change, Obstacle], ...]
    """The step's options that were tried before, and why they came to nothing."""


class Draft(NamedTuple):
    scope: Scope
    decisions: tuple[Decision, ...] = ()
    warned: frozenset[str] = frozenset()
    """The ids of the rules whose warnings count against it so far."""


class Candidate(NamedTuple):
    """A whole draft that no rule refuses."""

    faults: tuple[int, int]
    """How many warnings count against it: the standard's, then the method's own."""
    measures: tuple[float, ...]
    """To keep least, the weightiest first."""
    draft: Draft
    warnings: list[Ruling]
