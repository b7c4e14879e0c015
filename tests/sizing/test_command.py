"""`springcheck design` as a user runs it."""

import io

import pytest

from conformance.cli import main
from tests.sizing.duties import EXAMPLES

ANNEX_G = EXAMPLES / "gost-r-50753.yaml"


@pytest.fixture
def piped(monkeypatch):
    return lambda text: monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(text.encode())))


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize("example", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_check_accepts_what_design_writes(tmp_path, example, lang):
    output = str(tmp_path / "spring.yaml")
    coils = ["--coils", str(EXAMPLES / "coils.csv")] if "13765" in example.name else []
    assert main(["design", str(example), *coils, "--candidates", "3", "--lang", lang, "-o", output]) == 0
    assert main(["check", output]) == 0


def test_requirements_come_from_a_pipe_and_comments_in_russian(piped, capsys):
    piped(ANNEX_G.read_text(encoding="utf-8"))
    assert main(["design", "-", "--lang", "ru"]) == 0
    printed = capsys.readouterr()
    assert "# Г.9, формула 6: F₃/F₂ = 1,2.\nmax_force: 120\n" in printed.out
    assert not printed.err


@pytest.mark.parametrize(
    ("last_line", "status", "told"),
    [
        ("temperature_max: 61", 1, "<stdin>:4: no conforming spring is found: "),
        ("temperature_max: warm", 2, "<stdin>:4: error: "),
        ("temperature_max: [", 2, "<stdin>:"),
    ],
)
def test_a_refusal_prints_no_spec(piped, capsys, last_line, status, told):
    piped(f"standard: ОСТ 1 14002-81\nworking_force: 122.5\nfree_length: 42\n{last_line}\n")
    assert main(["design", "-"]) == status
    printed = capsys.readouterr()
    assert (printed.out, printed.err[: len(told)]) == ("", told)


def test_the_requirements_are_never_overwritten(tmp_path):
    path = tmp_path / "needs.yaml"
    path.write_bytes(ANNEX_G.read_bytes())
    assert main(["design", str(path), "--output", str(path)]) == 2
    assert path.read_bytes() == ANNEX_G.read_bytes()
