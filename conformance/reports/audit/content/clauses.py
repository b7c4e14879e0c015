"""The table of clauses: each verdict with the figures, formulas and table cells that it rests on."""

from collections.abc import Iterable, Iterator, Mapping

from conformance.base.text import Language, Text
from conformance.model.report import Finding, Interpretation, Verdict
from conformance.reports.audit.content import phrases
from conformance.reports.audit.document import Cell, Column, Note, Row, Table
from conformance.reports.audit.marks import mark_of
from conformance.reports.wording import CELL_STATUSES, VERDICTS

Numbering = Mapping[Interpretation, int]

_COLUMNS = (
    (phrases.CLAUSE, 8),
    (phrases.CHECK, 29),
    (phrases.REQUIREMENT, 18),
    (phrases.ACTUAL, 18),
    (phrases.MARGIN, 11),
    (phrases.VERDICT, 16),
)
_FIGURE_COLUMNS = 3

_WAITS_FOR = Text("Needs {keys}", "Не задано: {keys}")
_IN_TICK_LIST = Text("See the manual checks", "См. перечень ручных проверок")
_WAIVED = Text(
    "Waived by permit {permit}; the verdict without it is “{verdict}”.",
    "Отступление по разрешению {permit}; оценка без него — «{verdict}».",
)
_RELIES_ON = Text("Interpretations: {numbers}", "Толкования: {numbers}")


def clause_table(findings: Iterable[Finding], numbering: Numbering, lang: Language, *tags: str) -> Table:
    """A row is tagged with its verdict and with `tags`."""
    return Table(
        tuple(Column(title.say(lang), width) for title, width in _COLUMNS),
        tuple(_row(finding, numbering, lang, tags) for finding in findings),
    )


def grounds(finding: Finding, lang: Language) -> Iterator[Note]:
    """The formulas and the table cells."""
    yield from (Note(formula, "formula") for formula in finding.working)
    for cell in finding.cells:
        yield Note(f"{cell.where} ({CELL_STATUSES[cell.status].say(lang)})", "source")


def _row(finding: Finding, numbering: Numbering, lang: Language, tags: tuple[str, ...]) -> Row:
    notes = list(_notes(finding, numbering, lang))
    if finding.actual and finding.requirement:
        figures = [Cell(finding.requirement), Cell(finding.actual), Cell(_margin(finding, lang))]
        if finding.verdict is not Verdict.PASS:
            notes.insert(0, Note(finding.message))
    else:
        figures = [Cell(_in_place_of_figures(finding, lang), span=_FIGURE_COLUMNS)]
    cells = (Cell(finding.clause), Cell(finding.title), *figures, Cell(mark=mark_of(finding.verdict, lang)))
    return Row(cells, tuple(notes), (finding.verdict, *tags) if tags else ())


def _in_place_of_figures(finding: Finding, lang: Language) -> str:
    if finding.verdict is Verdict.MISSING and finding.missing:
        return _WAITS_FOR.say(lang, keys=", ".join(finding.missing))
    return _IN_TICK_LIST.say(lang) if finding.verdict is Verdict.MANUAL else finding.message


def _margin(finding: Finding, lang: Language) -> str:
    if finding.margin is None:
        return ""
    return f"{phrases.figure(finding.margin, lang, digits=3)} {finding.unit}".rstrip()


def _notes(finding: Finding, numbering: Numbering, lang: Language) -> Iterator[Note]:
    yield from (Note(text) for text in (*finding.readings, finding.advice, finding.remedy) if text)
    if finding.waiver and finding.waived_verdict:
        yield Note(_WAIVED.say(lang, permit=finding.waiver.permit, verdict=VERDICTS[finding.waived_verdict]))
    yield from grounds(finding, lang)
    if numbers := sorted(numbering[each] for each in finding.interpretations):
        yield Note(_RELIES_ON.say(lang, numbers=", ".join(map(str, numbers))), "source")
