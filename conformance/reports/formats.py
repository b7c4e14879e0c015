"""The output formats by name. Each is imported only when it is asked for."""

from importlib import import_module
from typing import NamedTuple

from conformance.model.report import Detail, Report


class Format(NamedTuple):
    module: str
    """Has `render(report)`, which gives text or bytes."""
    detail: Detail
    suffixes: tuple[str, ...] = ()
    """An output file with such an ending needs no --format."""
    is_json: bool = False
    is_binary: bool = False

    def render(self, report: Report) -> bytes:
        content: str | bytes = import_module(f"conformance.reports.{self.module}").render(report)
        return content.encode(errors="replace") if isinstance(content, str) else content


FORMATS = {
    "text": Format("text", Detail.PROBLEMS, (".txt",)),
    "json": Format("json_report", Detail.FINDINGS, (".json",), is_json=True),
    "junit": Format("ci.junit", Detail.PROBLEMS, (".xml",)),
    "sarif": Format("ci.sarif", Detail.PROBLEMS, (".sarif",), is_json=True),
    "gitlab": Format("ci.gitlab", Detail.PROBLEMS, is_json=True),
    "github": Format("ci.github", Detail.PROBLEMS),
    "html": Format("audit.html", Detail.WORKING, (".html", ".htm")),
    "pdf": Format("audit.pdf", Detail.WORKING, (".pdf",), is_binary=True),
    "xlsx": Format("audit.xlsx", Detail.WORKING, (".xlsx",), is_binary=True),
}
