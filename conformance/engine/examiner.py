"""A spec to an `Item`: the engine's one entry point."""

from collections.abc import Mapping
from functools import lru_cache
from types import MappingProxyType
from typing import NamedTuple

from conformance.base.numbers import tidy
from conformance.base.text import Language, Text
from conformance.engine.findings import Findings
from conformance.engine.judge import Judge, Judgement
from conformance.engine.phrases import Phrases
from conformance.engine.remedies import Remedies
from conformance.expressions.gaps import Gap
from conformance.expressions.scope import Scope, under_every_reading
from conformance.model.report import (
    EMPTY,
    PROBLEMS,
    Detail,
    Fact,
    Finding,
    Item,
    Result,
    Verdict,
    count_verdicts,
)
from conformance.model.spec import Spec, Value
from conformance.packs import Library

_DECIDED = frozenset({Verdict.PASS, Verdict.FAIL, Verdict.WARN, Verdict.REVIEW})
_DOUBTFUL = Text("{readings} (doubtful cell)", "{readings} (ячейка под сомнением)")
_OR = Text(" or ", " или ")


class _Tally(NamedTuple):
    """What a list of verdicts comes to. The lists are of positions in it."""

    result: Result
    counts: Mapping[str, int]
    kept: list[int]
    problems: list[int]
    missing: list[int]


class Examiner:
    """Judges springs of one standard, and words the findings in one language."""

    def __init__(self, library: Library, standard: str, lang: Language) -> None:
        self.pack = pack = library.packs[standard]
        self.phrases = Phrases(pack, lang, {key: other.standard.name for key, other in library.packs.items()})
        self._judges = {stage: Judge(rules) for stage, rules in pack.stages.items()}
        self._findings = Findings(self.phrases)
        self._remedies = Remedies(self.phrases, self._judges["drawing"])
        self._unused = lru_cache(lambda keys: tuple(key for key in keys if key not in pack.keys_read))

    def judge(self, scope: Scope, stage: str = "drawing") -> Judgement:
        return self._judges[stage].judge(scope)

    def examine(
        self,
        spec: Spec,
        detail: Detail,
        *,
        stage: str = "drawing",
        measured: Mapping[str, Value] = EMPTY,
        decided_only: bool = False,
    ) -> Item:
        """`decided_only` keeps the rules that the given values decide, which is all that a designation can."""
        scope = self.pack.scope(spec, measured)
        judgement = self.judge(scope, stage)
        tally = _tally(tuple(judgement.verdicts), decided_only)
        shown = tally.problems if detail is Detail.PROBLEMS else tally.kept
        blocked = [(judgement.rules[at], judgement.readings(at)) for at in tally.missing]
        drawing, designation = _text(scope, "drawing"), _text(scope, "designation")
        item = Item(
            name=_text(scope, "name") or designation or drawing or spec.source.rpartition("/")[2],
            source=spec.source,
            line=spec.line,
            standard=self.pack.id,
            standard_name=self.pack.standard.name,
            result=tally.result,
            counts=tally.counts,
            findings=tuple(self._finding(judgement, at, detail) for at in shown),
            missing=self._findings.missing_keys(blocked) if blocked else (),
            left_out=judgement.verdicts.count(Verdict.MISSING) if decided_only else 0,
            sheet=spec.sheet,
            drawing=drawing,
            designation=designation,
            unused=self._unused(tuple(spec.stated)) if stage == "drawing" else (),
        )
        if stage != "drawing":
            numbers = {key: value.nominal for key, value in measured.items() if type(value.nominal) is float}
            return item._replace(quantities=MappingProxyType(numbers))
        if detail is Detail.PROBLEMS:
            return item
        item = self._with_values(item, scope)
        return self._with_facts(item, scope) if detail is Detail.WORKING else item

    def _finding(self, judgement: Judgement, position: int, detail: Detail) -> Finding:
        rule, verdict, worked = (
            judgement.rules[position],
            judgement.verdicts[position],
            detail is Detail.WORKING,
        )
        finding = self._findings.finding(rule, verdict, judgement.readings(position), worked=worked)
        if worked and verdict in (Verdict.FAIL, Verdict.WARN) and rule.stage == "drawing":
            return finding._replace(remedy=self._remedies.remedy(judgement, position))
        return finding

    def _with_values(self, item: Item, scope: Scope) -> Item:
        quantities, attributes = {}, {}
        for key in (*scope.given, *self.pack.derivable):
            value = scope[key]
            if type(value) is float:
                quantities[key] = tidy(value)
            elif type(value) is str and self.pack.names[key].choices:
                attributes[key] = value
        deviations = {key: value.deviations for key, value in scope.given.items() if value.deviations}
        return item._replace(
            quantities=MappingProxyType(quantities),
            attributes=MappingProxyType(attributes),
            deviations=MappingProxyType(deviations),
        )

    def _with_facts(self, item: Item, scope: Scope) -> Item:
        return item._replace(
            inputs=self._stated(scope.spec.stated),
            decoded=self._stated(scope.spec.encoded),
            figures=self._figures(scope),
        )

    def _stated(self, values: Mapping[str, Value]) -> tuple[Fact, ...]:
        names = self.pack.names
        return tuple(self._fact(key, self.phrases.stated(names[key], value)) for key, value in values.items())

    def _figures(self, scope: Scope) -> tuple[Fact, ...]:
        keys, phrases = self.pack.figures, self.phrases
        runs = under_every_reading(scope.with_spec(scope.spec), lambda scope: [scope[key] for key in keys])
        facts = []
        for key, *values in zip(keys, *(values for _, values in runs), strict=True):
            texts = dict.fromkeys(
                phrases.value(self.pack.names[key], v) for v in values if not isinstance(v, Gap)
            )
            text = _OR.say(phrases.lang).join(texts)
            if texts:
                facts.append(
                    self._fact(key, _DOUBTFUL.say(phrases.lang, readings=text) if len(texts) > 1 else text)
                )
        return tuple(facts)

    def _fact(self, key: str, text: str) -> Fact:
        field = self.pack.names[key]
        return Fact(key, self.phrases.label(field), field.symbol, text)


def _text(scope: Scope, key: str) -> str:
    return str(scope.given[key].nominal) if key in scope.given else ""


@lru_cache(maxsize=1024)
def _tally(verdicts: tuple[Verdict, ...], decided_only: bool) -> _Tally:
    """Shared between items, since a large batch has few distinct lists of verdicts."""
    kept = [at for at, verdict in enumerate(verdicts) if verdict in _DECIDED or not decided_only]
    counts = count_verdicts(verdicts[at] for at in kept)
    problems = [at for at in kept if verdicts[at] in PROBLEMS]
    return _Tally(
        Result.of(counts), counts, kept, problems, [at for at in kept if verdicts[at] is Verdict.MISSING]
    )
