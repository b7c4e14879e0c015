"""GitHub Actions workflow commands."""

from conformance.model.report import Report
from conformance.reports.ci.annotations import annotations
from conformance.reports.text import TextReport

_COMMANDS = {"error": "error", "warning": "warning", "note": "notice"}
_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


def render(report: Report) -> str:
    lines = [
        f"::{_COMMANDS[found.level]} file={found.path.translate(_IN_PROPERTY)},line={found.line},"
        f"title={found.rule.translate(_IN_PROPERTY)}::{found.message.translate(_IN_MESSAGE)}"
        for found in annotations(report)
    ]
    return "\n".join([*lines, TextReport(report).summary(), ""])
