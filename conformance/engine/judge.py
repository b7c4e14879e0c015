"""All the rules of a stage against one spring, under every reading of the doubtful cells that it touches."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from conformance.engine.checks import MANUAL, NOTHING_TO_CHECK, Outcomes, run_rule
from conformance.expressions.scope import Scope, under_every_reading
from conformance.model.report import Verdict
from conformance.packs.rules import Check, Rule

_HARMLESS = frozenset({Verdict.WARN, Verdict.MANUAL, Verdict.PASS, Verdict.NOT_APPLICABLE})


class Reading(NamedTuple):
    scope: Scope
    outcomes: Outcomes

    @property
    def verdict(self) -> Verdict:
        return self.outcomes[0].verdict


class Judgement(NamedTuple):
    """The verdict of each rule, and what each reading made of it."""

    rules: Sequence[Rule]
    verdicts: list[Verdict]
    runs: list[tuple[Scope, list[Outcomes]]]

    def readings(self, position: int) -> list[Reading]:
        return [Reading(scope, outcomes[position]) for scope, outcomes in self.runs]


class _Plan(NamedTuple):
    settled: list[Outcomes]
    """For every rule, what it gives if it is not among the live ones."""
    live: list[tuple[int, Rule, list[Check]]]


class Judge:
    def __init__(self, rules: Sequence[Rule]) -> None:
        self._rules = rules
        # Most rules wait for keys that a spec seldom states, and the specs of a batch state the same keys.
        self._plan = lru_cache(maxsize=256)(self._make_plan)

    def judge(self, scope: Scope) -> Judgement:
        settled, live = self._plan(frozenset(scope.given))

        def run(scope: Scope) -> list[Outcomes]:
            results = settled.copy()
            for position, rule, checks in live:
                results[position] = run_rule(rule, checks, scope)
            return results

        runs = list(under_every_reading(scope, run))
        verdicts = [outcomes[0].verdict for outcomes in runs[0][1]]
        if len(runs) > 1:
            for position, _, _ in live:
                verdicts[position] = _agreed({results[position][0].verdict for _, results in runs})
        return Judgement(self._rules, verdicts, runs)

    def _make_plan(self, keys: frozenset[str]) -> _Plan:
        plan = _Plan([NOTHING_TO_CHECK if rule.checks else MANUAL for rule in self._rules], [])
        for position, rule in enumerate(self._rules):
            checks = [check for check in rule.checks if check.needs <= keys]
            if checks or (rule.conditions and not rule.checks):
                plan.live.append((position, rule, checks))
        return plan


def _agreed(verdicts: set[Verdict]) -> Verdict:
    if len(verdicts) == 1:
        return verdicts.pop()
    if Verdict.MISSING in verdicts:
        return Verdict.MISSING
    # A doubt about a mere recommendation must not hold a spring back.
    return Verdict.WARN if verdicts <= _HARMLESS and Verdict.WARN in verdicts else Verdict.REVIEW
