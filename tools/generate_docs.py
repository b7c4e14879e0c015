"""Writes the pages of docs/reference from the packs. A test fails when they are out of date."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from conformance.base.text import LANGUAGES
from conformance.model.fields import Field
from conformance.model.report import short_id
from conformance.packs import Library, Pack, load_library
from conformance.reports.reference import ledger
from conformance.reports.reference.explanation import Explanation
from conformance.reports.reference.fields import choices
from conformance.reports.wording import PROVENANCE

FOLDER = Path(__file__).parent.parent / "docs" / "reference"
GENERATED = "<!-- Generated from rules/ by tools/generate_docs.py. -->"
LANG = LANGUAGES[0]


def pages() -> dict[str, str]:
    library = load_library()
    lines = {f"{pack.id}.md": rules_page(pack) for pack in library.packs.values()}
    lines |= {"fields.md": fields_page(library), "interpretations.md": interpretations_page(library)}
    return {name: "\n".join((GENERATED, *page)).rstrip() + "\n" for name, page in lines.items()}


def table(headings: Iterable[str], rows: Iterable[Iterable[str]]) -> Iterator[str]:
    headings = list(headings)
    for row in (headings, ["---"] * len(headings), *rows):
        yield "| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |"
    yield ""


def rules_page(pack: Pack) -> Iterator[str]:
    explanation = Explanation(pack, LANG)
    yield from (f"# {pack.standard.name}", "", f"{pack.standard.title.en}.", "")
    yield from (
        f"`springcheck explain {pack.id}/RULE` shows a rule with its tables and readings.",
        "",
        "## Rules",
        "",
    )
    yield from table(
        ("Clause", "Rule", "Level", "Judges", "Requirement", "Checks"),
        (
            (
                rule.clause,
                f"`{short_id(rule.id)}`",
                rule.level,
                rule.stage,
                rule.title.en,
                "<br>".join(
                    f"{part.heading}: " + "<br>".join(map("`{}`".format, part.lines))
                    for part in explanation.logic(rule)
                ),
            )
            for rule in pack.rules.values()
        ),
    )
    yield from ("## Coverage", "")
    yield from table(("Clause", "Dealt with as", "By"), ledger.entries(pack, LANG))
    yield from ("## Formulas", "", "```text")
    yield from (line for key in pack.derivable for line in explanation.formulas(key))
    yield "```"


def fields_page(library: Library) -> Iterator[str]:
    def rows(fields: Iterable[Field]) -> Iterator[tuple[str, ...]]:
        for field in fields:
            kind = {"flag": "yes or no", "text": "text"}.get(field.type) or ", ".join(
                map(str, choices(field))
            )
            number = ", ".join(
                filter(None, (field.unit and field.unit.label.en, field.toleranced and "tolerance allowed"))
            )
            aliases = ", ".join(
                (*(f"`{symbol}`" for symbol in field.symbols), field.label.ru, *field.aliases)
            )
            yield f"`{field.key}`", field.label.en, kind or number or "number", aliases

    headings = ("Key", "Meaning", "Value", "Other names")
    yield from (
        "# Keys",
        "",
        "Symbols are case-sensitive; other names are not. See [inputs](../inputs.md) for how values are written.",
        "",
    )
    common = [
        key
        for key in library.vocabulary.fields
        if all(key in s.fields for s in library.vocabulary.standards.values())
    ]
    yield from ("## Any standard", "")
    yield from table(headings, rows(library.vocabulary.fields[key] for key in common))
    for standard in library.vocabulary.standards.values():
        yield from (f"## Added or changed by {standard.name}", "")
        own = (
            f
            for key, f in standard.fields.items()
            if key not in common or [*rows([f])] != [*rows([library.vocabulary.fields[key]])]
        )
        yield from table(headings, rows(own))
    yield from ("## Columns of a measured lot", "")
    yield from table(
        headings, rows(field._replace(toleranced=False) for field in library.vocabulary.measurements.values())
    )


def interpretations_page(library: Library) -> Iterator[str]:
    yield from (
        "# Interpretations",
        "",
        f"{PROVENANCE.en} Each reading below is an inference from those copies alone.",
        "",
    )
    yield from (
        "- **settled**: the evidence leaves one reading, and it is used.",
        "- **doubtful**: every reading is kept. A verdict is firm where all agree, and `review` where they do not.",
        "- **computed**: the cell is lost, and is worked out by the standard's own formula.",
        "",
    )
    for pack in library.packs.values():
        yield from (f"## {pack.standard.name}", "")
        notes = (
            (f"`{key}`", n.clause, n.status, n.reading.en, n.evidence.en) for key, n in pack.notes.items()
        )
        yield from table(("Id", "Clause", "Status", "Reading", "Evidence"), notes)
        if cells := list(doubtful_cells(pack)):
            yield from ("Doubtful cells, the printed or usual reading first:", "")
            yield from table(("Table", "Row", "Column", "Readings", "Interpretation"), cells)


def doubtful_cells(pack: Pack) -> Iterator[tuple[str, ...]]:
    for grid in pack.tables.values():
        for row in grid.grid:
            for heading, cell in zip(grid.grid[0], row, strict=True):
                readings, _, note = cell.partition(" @")
                if note and "|" in readings:
                    yield grid.name.en, row[0], heading, readings.replace("|", " or "), f"`{note}`"


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for name, text in pages().items():
        (FOLDER / name).write_text(text, encoding="utf-8", newline="\n")
