import pytest

from conformance.base.text import LANGUAGES
from conformance.model.report import Result
from conformance.web import checker
from conformance.web.checker import Checker
from conformance.web.examples import examples_of
from conformance.web.submission import Submission, Upload
from tests.web.samples import DESIGNATION, SPEC

DESCRIPTIVE = "Пружина сжатия 1-2-0,8 12Х18Н10Т ТУ 3-1002-77 ГОСТ Р 50753-95"


@pytest.fixture(scope="module")
def check(library):
    return Checker(library).check


@pytest.mark.parametrize(
    ("text", "is_decoded", "results"),
    [
        (DESCRIPTIVE, True, ["conforms"]),
        (f"\n {DESIGNATION}\t\n\n{DESCRIPTIVE}\n", True, ["conforms", "conforms"]),
        (f"{DESIGNATION} 4 шт.", True, []),
        (f"designation: {DESCRIPTIVE}", False, ["incomplete"]),
        (f"- {DESCRIPTIVE}", False, ["incomplete"]),
        (f"Обозначение\tTmax\n{DESIGNATION}\t900", False, ["fails"]),
        (SPEC, False, ["conforms"]),
        ("здравствуйте", False, []),
    ],
)
def test_only_bare_designations_are_decoded(check, text, is_decoded, results):
    checked = check(Submission(text), "en")
    assert checked.is_decoded == is_decoded
    assert [item.result for item in checked.report.items] == results
    assert bool(checked.report.errors) == (not results)


def test_a_decoded_report_says_by_itself_that_it_is_partial(check):
    (notice,) = check(Submission(DESCRIPTIVE), "en").report.notices
    assert "designation" in notice.message


def test_a_file_of_designations_is_checked_in_full(check):
    checked = check(Submission(DESIGNATION, (Upload("list.txt", DESCRIPTIVE.encode()),)), "en")
    assert not checked.is_decoded
    assert checked.report.items[0].result is Result.INCOMPLETE


def test_a_list_over_the_limit_is_not_judged_in_part(check, monkeypatch):
    monkeypatch.setattr(checker, "MAX_SPRINGS", 2)
    assert len(check(Submission(f"{DESIGNATION}\n" * 2), "en").report.items) == 2
    report = check(Submission(f"{DESIGNATION}\n" * 3), "en").report
    assert not report.items
    assert "at most 2 springs" in report.errors[0].message


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_standard_has_examples_that_conform(library, check, lang):
    examples = list(examples_of(library))
    standards = library.vocabulary.standards.values()
    assert {(example.standard_name, example.kind) for example in examples} == {
        *((standard.name, "spec") for standard in standards),
        *((standard.name, "designation") for standard in standards if standard.designation),
    }
    for example in examples:
        checked = check(Submission(example.text.say(lang)), lang)
        assert (checked.report.exit_status, checked.is_decoded) == (0, example.kind == "designation")
