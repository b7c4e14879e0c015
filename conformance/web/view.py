"""What the page shows."""

from collections.abc import Iterable
from hashlib import sha256
from typing import NamedTuple, Self

from flask import render_template

from conformance.base.text import Language, Text
from conformance.model.report import Remark, Report
from conformance.reports.formats import FORMATS
from conformance.web import wording
from conformance.web.checker import TYPED_TEXT, Checked
from conformance.web.examples import Example
from conformance.web.submission import MAX_FILES, MAX_INPUT_BYTES, Submission

DOWNLOADS = {"pdf": "PDF", "xlsx": "Excel", "html": "HTML"}


class Shown(NamedTuple):
    """A result, and the HTML report that shows it."""

    report: Report
    is_decoded: bool
    html: bytes

    @classmethod
    def of(cls, checked: Checked) -> Self:
        return cls(checked.report, checked.is_decoded, FORMATS["html"].render(checked.report))

    @property
    def digest(self) -> str:
        """A download sends it back, to prove that it is of the report that the user saw."""
        return sha256(self.html).hexdigest()

    @property
    def framed(self) -> str:
        """Without a base of its own, a frame's links to its sections would lead to the page."""
        return self.html.decode().replace("<head>", '<head><base href="about:srcdoc">', 1)


class _Fault(NamedTuple):
    place: str
    message: str
    text_line: int | None
    """The line of the text box, if the fault is there."""


def render_page(
    lang: Language,
    examples: Iterable[Example],
    submission: Submission,
    shown: Shown | None = None,
    alert: Text | None = None,
) -> str:
    errors = shown.report.errors if shown else ()
    return render_template(
        "page.html",
        lang=lang,
        other_lang="en" if lang == "ru" else "ru",
        say=lambda label, **values: wording.LABELS[label].say(lang, **values),
        examples=examples,
        submission=submission,
        result=shown if shown and shown.report.items else None,
        faults=[_fault(error, submission, lang) for error in errors],
        alert=alert.say(lang) if alert else "",
        downloads=DOWNLOADS,
        max_bytes=MAX_INPUT_BYTES,
        max_files=MAX_FILES,
    )


def _fault(error: Remark, submission: Submission, lang: Language) -> _Fault:
    in_text = not submission.files and error.source == TYPED_TEXT.say(lang)
    parts = (
        "" if in_text else error.source,
        wording.SHEET.say(lang, sheet=error.sheet) if error.sheet else "",
        wording.LINE.say(lang, line=error.line) if error.line else "",
    )
    return _Fault(", ".join(filter(None, parts)), error.message, error.line if in_text else None)
