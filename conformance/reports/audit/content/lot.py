"""The parts of a report on a measured lot: its quality document, measurements and plots."""

from collections.abc import Iterator

from conformance.base.text import Language, Text
from conformance.model.report import Finding, Item, Lot, Report, Result, Verdict
from conformance.reports.audit.content import phrases
from conformance.reports.audit.content.clauses import grounds
from conformance.reports.audit.content.conclusion import standing
from conformance.reports.audit.content.measurements import Parameter
from conformance.reports.audit.content.spring import entries_of, result_cell, tags_of
from conformance.reports.audit.document import (
    Block,
    Cell,
    Column,
    Entries,
    Entry,
    Heading,
    Paragraph,
    Picture,
    Pictures,
    Row,
    Table,
)
from conformance.reports.audit.marks import LOOKS, Mark, mark_of
from conformance.reports.audit.pictures.plot import plot

MEASUREMENTS = Text("Measurements", "Результаты измерений")

# A quality document is only for a lot found fit, so no other lot's data go under that name.
_NOT_ISSUED = (
    Text("Lot data", "Сведения о партии"),
    Text(
        "No quality document is issued: the lot has not been found fit.",
        "Документ о качестве не оформляется: партия не признана годной.",
    ),
)
_DOCUMENT: dict[Result | Verdict, tuple[Text, Text]] = {
    Result.CONFORMS: (
        Text("Quality document", "Документ о качестве"),
        Text(
            "Valid once the blanks are filled in, any manual checks are done and the record is signed.",
            "Действителен после заполнения пустых граф, выполнения ручных проверок и подписания протокола.",
        ),
    ),
    Verdict.MANUAL: (
        Text("Quality document, subject to acceptance", "Документ о качестве (при условии приёмки)"),
        Text(
            "Not valid until the inspector has done the manual checks, found the lot fit and signed.",
            "Недействителен, пока ОТК не выполнит ручные проверки, не признает партию годной "
            "и не подпишет протокол.",
        ),
    ),
    Result.FAILS: _NOT_ISSUED,
    Result.INCOMPLETE: _NOT_ISSUED,
}
_DECISION = Text("Inspector's decision, signature, date", "Решение ОТК, подпись, дата")
_LEAST = Text("Least", "Наим.")
_GREATEST = Text("Greatest", "Наиб.")
_MEASURED = Text("Measured", "Измерено")
_PASSED = Text("Within limits", "В допуске")
_PARAMETER = Text("Parameter", "Параметр")
_MEASURED_DIGITS = 12
"""Enough to show a measurement as it was written."""


def quality_document(report: Report, lot: Lot) -> Iterator[Block]:
    status = standing(report)
    title, condition = _DOCUMENT[status]
    decision = [Entry(_DECISION.say(report.lang), "")] if status is Verdict.MANUAL else []
    yield Heading(title.say(report.lang))
    yield Paragraph(condition.say(report.lang))
    yield Entries((*entries_of(lot.document), *decision))


def parameter_table(parameters: list[Parameter], lang: Language) -> Table:
    words = ((phrases.CLAUSE, 9), (_PARAMETER, 33), (phrases.REQUIREMENT, 20))
    numbers = (_LEAST, _GREATEST, _MEASURED, _PASSED)
    return Table(
        (
            *(Column(title.say(lang), width) for title, width in words),
            *(Column(title.say(lang), 11, "number") for title in numbers),
        ),
        tuple(_parameter_row(parameter, lang) for parameter in parameters),
    )


def plots(parameters: list[Parameter], lang: Language) -> Pictures:
    return Pictures(
        tuple(
            Picture(
                plot(each.findings, each.heading, lang),
                f"{each.example.title}: {each.requirement}",
            )
            for each in parameters
        )
    )


def measurement_table(report: Report, parameters: list[Parameter]) -> Table:
    """A row a spring and a column a parameter."""
    lang = report.lang
    columns = (
        Column(phrases.NUMBER.say(lang), 6),
        Column(phrases.SERIAL.say(lang), 17),
        Column(phrases.RESULT.say(lang), 36),
        *(Column(each.heading, max(12, 50 / len(parameters)), "number") for each in parameters),
    )
    rows = (
        _measurement_row(index + 1, item, [each.findings[index] for each in parameters], lang)
        for index, item in enumerate(report.items)
    )
    return Table(columns, tuple(rows), "matrix")


def key_to_signs(parameters: list[Parameter], lang: Language) -> Iterator[Paragraph]:
    """The words for the signs in the table of measurements, if it has any."""
    seen = {finding.verdict for each in parameters for finding in each.findings if finding} - {Verdict.PASS}
    if signs := [f"{LOOKS[each].sign} {mark_of(each, lang).word}" for each in Verdict if each in seen]:
        yield Paragraph(";  ".join(signs))


def _parameter_row(parameter: Parameter, lang: Language) -> Row:
    example, values = parameter.example, parameter.values
    passed = sum(1 for finding in parameter.findings if finding and finding.verdict is Verdict.PASS)
    numbers = (_number(each, lang) for each in (min(values), max(values), len(values), passed))
    # What every spring's working has in common is how the limits were found.
    workings = [set(grounds(each, lang)) for each in parameter.findings if each and each.value is not None]
    common = set.intersection(*workings)
    notes = tuple(note for note in grounds(example, lang) if note in common)
    return Row((Cell(example.clause), Cell(example.title), Cell(parameter.requirement), *numbers), notes)


def _measurement_row(number: int, item: Item, findings: list[Finding | None], lang: Language) -> Row:
    values = (_measurement(finding, lang) if finding else Cell() for finding in findings)
    cells = (_number(number, lang), Cell(item.name), result_cell(item, lang), *values)
    return Row(cells, tags=tags_of(item))


def _measurement(finding: Finding, lang: Language) -> Cell:
    """A value that does not pass carries its verdict's sign."""
    cell = Cell() if finding.value is None else _number(finding.value, lang)
    if finding.verdict is Verdict.PASS:
        return cell
    return Cell(mark=Mark(finding.verdict, cell.text), number=cell.number)


def _number(value: float, lang: Language) -> Cell:
    return Cell(phrases.figure(value, lang, _MEASURED_DIGITS), number=value)
