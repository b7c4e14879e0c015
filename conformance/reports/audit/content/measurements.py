"""A lot's findings turned round: for each measured parameter, its finding on every spring."""

from typing import NamedTuple

from conformance.model.report import Finding, Report


class Parameter(NamedTuple):
    example: Finding
    """The first finding that has a value: it gives the title, clause, unit and limits."""
    findings: tuple[Finding | None, ...]
    """One for each spring of the report, in order."""

    @property
    def symbol(self) -> str:
        """The `D₁` of `D₁ = 23.2 mm`, or the title where the value has no symbol."""
        symbol, equals, _ = self.example.actual.partition(" = ")
        return symbol if equals else self.example.title

    @property
    def heading(self) -> str:
        return ", ".join(filter(None, (self.symbol, self.example.unit)))

    @property
    def requirement(self) -> str:
        """Ends in an ellipsis where the limits differ from spring to spring."""
        limits = {each.requirement for each in self.findings if each and each.value is not None}
        return self.example.requirement + ("; …" if len(limits) > 1 else "")

    @property
    def values(self) -> list[float]:
        return [each.value for each in self.findings if each and each.value is not None]


def parameters_of(report: Report) -> list[Parameter]:
    """The rules that have a value on at least one spring."""
    by_rule = [{finding.rule: finding for finding in item.findings} for item in report.items]
    examples: dict[str, Finding] = {}
    for findings in by_rule:
        for rule, finding in findings.items():
            if finding.value is not None:
                examples.setdefault(rule, finding)
    return [
        Parameter(example, tuple(findings.get(rule) for findings in by_rule))
        for rule, example in examples.items()
    ]
