from decimal import Decimal
from pathlib import Path

import pytest

import conformance
from conformance.base.yamltree import load_located
from conformance.model.report import PROBLEMS

FILE = Path(__file__).with_name("worked_examples.yaml")
EXAMPLES, _ = load_located(FILE.read_text(encoding="utf-8"), FILE.name)


def to_its_digits(figure):
    return pytest.approx(float(figure), abs=0.5001 * 10 ** Decimal(figure).as_tuple().exponent)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example["title"])
def test_a_worked_example_gives_its_figures(example, root):
    report = conformance.check(example.get("given") or root / example["file"])
    assert report.errors == ()
    item = report.items[int(example.get("item", 0))]
    slips = example.get("slips", {})
    for figures in (
        example.get("printed", {}),
        example.get("arithmetic", {}),
        {key: pair[1] for key, pair in slips.items()},
    ):
        assert {key: item.quantities.get(key) for key in figures} == {
            key: to_its_digits(f) for key, f in figures.items()
        }
    assert [
        key for key, (printed, _) in slips.items() if item.quantities[key] == to_its_digits(printed)
    ] == []
    assert item.result == example["result"]
    if "problems" in example or item.result == "conforms":
        problems = {f.rule.partition("/")[2]: f.verdict for f in item.findings if f.verdict in PROBLEMS}
        assert problems == example.get("problems", {})


def test_every_spec_in_the_folder_conforms(root):
    report = conformance.check(root / "specs")
    assert dict(report.summary) == {"conforms": 8, "fails": 0, "incomplete": 0, "errors": 0}
