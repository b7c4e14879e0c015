"""The order of a report's parts. A part with nothing to say is left out."""

from collections.abc import Iterator

from conformance.base.text import Language, Text
from conformance.model.report import PROBLEMS, Lot, Report, Result, Verdict
from conformance.reports.audit.content import annexes, corrections, lot, phrases, spring
from conformance.reports.audit.content.clauses import Numbering, clause_table
from conformance.reports.audit.content.conclusion import banner, overall_mark, tallies
from conformance.reports.audit.content.measurements import parameters_of
from conformance.reports.audit.content.owners import anchor_of
from conformance.reports.audit.dating import report_date
from conformance.reports.audit.document import Block, Document, Filter, Heading, Paragraph, Section, Table
from conformance.reports.audit.marks import mark_of
from conformance.reports.wording import PROVENANCE

_PARAMETERS_A_TABLE = 7
"""As many columns of measurements as fit across A4."""

_TITLE = Text("Spring conformance report", "Протокол проверки соответствия пружин")
_LOT_TITLE = Text("Lot inspection record", "Протокол контроля партии пружин")
_LOT_CLAUSES = Text("Acceptance rules", "Правила приёмки")
_BY_SPRING = Text("Spring by spring", "По каждой пружине")
_DRAWING = Text("Check of the drawing: {name}", "Проверка чертежа: {name}")
_CONDENSED = Text(
    "The batch is large, so this report details only the clauses that are not met or need a decision. "
    "The HTML report and the workbook hold every clause of every spring.",
    "Пружин много, поэтому подробно приведены только пункты, которые не выполнены или требуют решения. "
    "Все пункты по каждой пружине есть в протоколах форматов HTML и XLSX.",
)
_SHOW = Text("Show", "Показать")
_EVERYTHING = Text("all", "все")


def title_of(report: Report) -> str:
    return (_LOT_TITLE if report.lot else _TITLE).say(report.lang)


def subject_of(report: Report) -> str:
    """The spring and its standard, or only the standards where there are several springs."""
    items = [report.lot.spec] if report.lot else report.items
    standards = ", ".join(dict.fromkeys(item.standard_name for item in items))
    if len(items) != 1:
        return standards
    return items[0].name if standards in items[0].name else f"{items[0].name} · {standards}"


def compose(report: Report, *, condensed: bool = False) -> Document:
    """A condensed batch lists every spring, but details only the clauses that were judged and not passed."""
    day = report_date()
    numbering = annexes.number_interpretations(report)
    if report.lot:
        body = _lot(report, report.lot, numbering)
    else:
        body = _condensed_springs(report, numbering) if condensed else _springs(report, numbering)
    closing = list(_closing(report, numbering))
    if len(report.items) > 1 and not report.lot:
        # Or the closing parts would read as the last spring's.
        closing[0] = closing[0]._replace(paging="new-page")
    sections = (*_opening(report), *body, *closing)
    imprint = annexes.imprint(day, report.lang)
    return Document(report.lang, day, title_of(report), subject_of(report), imprint, sections)


def _opening(report: Report) -> Iterator[Section]:
    lang = report.lang
    yield Section("conclusion", (banner(report), *tallies(report)))
    yield from _titled("errors", corrections.ERRORS, corrections.errors(report), lang)
    if report.lot:
        yield Section("quality-document", tuple(lot.quality_document(report, report.lot)), "unbroken")
    yield from _titled("corrections", corrections.CORRECTIONS, corrections.corrections(report), lang)
    yield from _titled("notices", corrections.NOTICES, corrections.notices(report), lang)


def _springs(report: Report, numbering: Numbering) -> Iterator[Section]:
    lang = report.lang
    if len(report.items) == 1:
        (item,) = report.items
        yield Section(anchor_of(1), tuple(spring.spring_blocks(item, item.name, numbering, lang)))
    elif report.items:
        yield Section(
            "register", (Heading(phrases.SPRINGS.say(lang)), _filter(report), spring.register(report))
        )
        for number, item in enumerate(report.items, 1):
            blocks = spring.spring_blocks(item, f"{number}. {item.name}", numbering, lang, item.result)
            yield Section(anchor_of(number), tuple(blocks), "new-page", spring.tags_of(item))


def _condensed_springs(report: Report, numbering: Numbering) -> Iterator[Section]:
    lang = report.lang
    heading = Heading(phrases.SPRINGS.say(lang))
    yield Section("register", (heading, Paragraph(_CONDENSED.say(lang)), spring.register(report)))
    for number, item in enumerate(report.items, 1):
        # Missing keys are already told, each once, among the corrections.
        if findings := [each for each in item.findings if each.verdict in PROBLEMS - {Verdict.MISSING}]:
            heading = Heading(f"{number}. {item.name}", mark=mark_of(item.result, lang))
            yield Section(anchor_of(number), (heading, clause_table(findings, numbering, lang)))


def _lot(report: Report, inspected: Lot, numbering: Numbering) -> Iterator[Section]:
    lang = report.lang
    yield from _titled("acceptance", _LOT_CLAUSES, clause_table(inspected.findings, numbering, lang), lang)
    if report.items:
        yield Section("measurements", tuple(_measurements(report)))
    title = _DRAWING.say(lang, name=inspected.spec.name)
    yield Section("drawing", tuple(spring.spring_blocks(inspected.spec, title, numbering, lang)), "new-page")


def _measurements(report: Report) -> Iterator[Block]:
    lang, parameters = report.lang, parameters_of(report)
    yield Heading(lot.MEASUREMENTS.say(lang))
    if parameters:
        yield lot.parameter_table(parameters, lang)
        yield lot.plots(parameters, lang)
    yield Heading(_BY_SPRING.say(lang), 2)
    yield _filter(report)
    for first in range(0, len(parameters) or 1, _PARAMETERS_A_TABLE):
        yield lot.measurement_table(report, parameters[first : first + _PARAMETERS_A_TABLE])
    yield from lot.key_to_signs(parameters, lang)


def _closing(report: Report, numbering: Numbering) -> Iterator[Section]:
    lang = report.lang
    yield from _titled("manual-checks", annexes.MANUAL_CHECKS, annexes.manual_checks(report), lang)
    yield from _titled("waivers", annexes.WAIVERS, annexes.waivers(report), lang)
    yield from _titled(
        "interpretations", annexes.INTERPRETATIONS, annexes.interpretations(report, numbering), lang
    )
    digests = annexes.digests(report)
    provenance = (Heading(annexes.TRACEABILITY.say(lang)), Paragraph(PROVENANCE.say(lang)))
    yield Section("traceability", (*provenance, digests) if digests.rows else provenance)
    # The signatures may land on a page of their own, so they repeat what is signed for.
    signed_for = Heading(annexes.SIGNATURES.say(lang), mark=overall_mark(report))
    yield Section(
        "signatures", (signed_for, Paragraph(subject_of(report)), annexes.signatures(report)), "unbroken"
    )


def _titled(anchor: str, title: Text, table: Table, lang: Language) -> Iterator[Section]:
    if table.rows:
        yield Section(anchor, (Heading(title.say(lang)), table))


def _filter(report: Report) -> Filter:
    present = {tag for item in report.items for tag in spring.tags_of(item)}
    statuses: list[Result | Verdict] = [*Result] if report.lot else [*Result, *Verdict]
    marks = tuple(mark_of(status, report.lang) for status in statuses if status in present)
    return Filter(_SHOW.say(report.lang), _EVERYTHING.say(report.lang), marks)
