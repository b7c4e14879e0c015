import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from conformance.base.errors import InputError
from conformance.base.yamltree import compose, load_located


def refusal(text):
    with pytest.raises(InputError) as raised:
        load_located(text, "a.yaml")
    return str(raised.value)


def test_every_scalar_stays_as_written():
    data, _ = load_located("[6e-4, 010, no, null, 1.50, 2025-01-01]", "a.yaml")
    assert data == ["6e-4", "010", "no", "null", "1.50", "2025-01-01"]


def test_an_entry_is_on_the_line_of_its_key():
    _, lines = load_located("# note\na:\n  - x\n  - b:\n      y\n", "a.yaml")
    assert lines == {(): 2, ("a",): 2, ("a", 0): 3, ("a", 1): 4, ("a", 1, "b"): 4}


def test_an_empty_file_holds_nothing():
    assert load_located("# nothing\n", "a.yaml") == (None, {(): 1})


def test_a_mapping_overrides_what_it_merges_in():
    data, _ = load_located("- &base {a: 1, b: 2}\n- {<<: *base, b: 3}", "a.yaml")
    assert data[1] == {"a": "1", "b": "3"}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\na: 2", "a.yaml:2: “a” is repeated; it is first given on line 1"),
        ("a: 1\n---\nb: 2", "a.yaml:3: only one YAML document is allowed here"),
        ("[a]: 1", "a.yaml:1: a key must be plain text"),
        ("<<: 1", "a.yaml:1: “<<” takes a mapping or a list of them"),
        ("a: 1\nb:2\nc: 3", "a.yaml:2: not valid YAML: a key needs a colon and a space after it"),
        ('a: "x\nb: 1\n', "a.yaml:1: not valid YAML: a quote or a bracket is not closed"),
        ("a: 1\nb: \x01", "a.yaml:2: not valid YAML: a control character is in the text"),
    ],
)
def test_faults_are_placed_and_explained(text, message):
    assert refusal(text) == message


@pytest.mark.parametrize(
    "text", ["[" * 100_000, "- " * 100_000, "{a: " * 51, "&a [*a]"], ids=["flow", "block", "keys", "cycle"]
)
def test_deep_nesting_is_refused(text):
    assert refusal(text).endswith("the nesting is deeper than the limit of 50 levels")


def test_an_explosion_of_aliases_is_refused():
    levels = [f"- &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]" for n in range(12)]
    assert refusal("\n".join(["- &a0 x", *levels])).endswith("repeat more than the limit of 500000 values")


@settings(derandomize=True, max_examples=300, database=None)
@given(st.text("ab:-[]{},&*!?|>'\"\\%#< \n\t\x00я", max_size=20))
def test_no_text_raises_anything_but_an_input_error(text):
    with contextlib.suppress(InputError):
        compose(text, "a.yaml")
        load_located(text, "a.yaml")
