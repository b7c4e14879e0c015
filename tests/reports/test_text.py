import pytest

import conformance
from conformance.reports.text import TextReport


def test_a_lone_spring_leads_with_what_is_wrong_and_then_shows_every_clause(write_spec, springcheck, library):
    lines = springcheck("check", write_spec(working_force=110)).out.splitlines()
    assert lines[:6] == [
        "Annex Г spring (ГОСТ Р 50753-95): fails",
        "spring.yaml:17: fail  А.3  Working stress τ₂ = 208.5 MPa is over the limit of 195 MPa  [working-stress]",
        "    τ₂ = 8·F₂·D / (π·d³) = 8·110·20.1 / (π·3³) = 208.5 MPa  (3)",
        "    D = D₁ − d = 23.1 − 3 = 20.1 mm  (4)",
        "    table А.2: ХН77ТЮР, Tmax ≤ 500 °C, precision group 2, service life ≤ 500 h → 195 MPa",
        "    working_force up to 103 N would conform",
    ]
    assert sum(line.endswith("]") for line in lines) == len(
        library.packs["gost-r-50753-95"].stages["drawing"]
    )


def test_a_batch_shows_only_problems_unless_asked(write_spec, springcheck):
    files = write_spec("a.yaml"), write_spec("b.yaml", name="Short", service_hours=None)
    assert springcheck("check", *files).out.splitlines() == [
        "Short (ГОСТ Р 50753-95): incomplete",
        "b.yaml:1: missing  А.3  Add service_hours: service life, h. Clauses that wait for it: А.3  [working-stress]",
        "",
        "Springs: 2; conform: 1, fail: 0, incomplete: 1. Left to a person: 24.",
    ]
    assert springcheck("check", *files, "--all").out.count("[index-range]") == 2


def test_colour_is_for_terminals_only(write_spec, springcheck):
    assert "\x1b" not in springcheck("check", write_spec(working_force=110)).out
    assert "\x1b[31;1mfail\x1b[0m" in "".join(
        TextReport(conformance.check("spring.yaml"), colour=True).lines()
    )


@pytest.mark.parametrize("name", ["\x1b[2Jx", "x\n::error::y", "::error::y", "x ##[error]y"])
def test_a_name_cannot_steer_a_terminal_or_a_runner(write_spec, springcheck, name):
    out = springcheck("check", write_spec(name=name)).out
    assert "\x1b" not in out
    assert "##[" not in out
    assert [line for line in out.splitlines() if line.lstrip().startswith("::")] == []
