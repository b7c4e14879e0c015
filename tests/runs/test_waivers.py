from datetime import date
from pathlib import Path

import pytest

import conformance
from conformance.runs.waivers import Waivers

WAIVER = {
    "spring": "Annex Г spring",
    "rule": "gost-r-50753-95/working-stress",
    "reason": "Tested",
    "approved_by": "Chief designer",
    "permit": "014",
    "expires": "2099-12-31",
}


@pytest.fixture
def waive(write_spec):
    write_spec(working_force=110, drawing="АБВГ.753513.001")

    def write(**changes):
        entries = (f"{key}: {value}" for key, value in (WAIVER | changes).items() if value is not None)
        Path("waivers.yaml").write_text("waivers:\n  - " + "\n    ".join(entries), encoding="utf-8")
        return "waivers.yaml"

    return write


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"rule": "working-stress"},
        {"spring": "абвг.753513.001"},
        {"file": "spring.yaml"},
        {"expires": "31.12.2099"},
    ],
)
def test_a_waived_finding_stays_visible_and_no_longer_fails(waive, springcheck, changes):
    run = springcheck("check", "spring.yaml", "--waivers", waive(**changes))
    assert run.status == 0
    assert "waived  А.3  Working stress τ₂ = 208.5 MPa is over the limit of 195 MPa" in run.out
    assert "was “fail”; permit 014, approved by Chief designer, until 2099-12-31: Tested" in run.out
    assert "unused" not in run.out


@pytest.mark.parametrize(
    "changes",
    [
        {"spring": "Annex"},
        {"rule": "index-range"},
        {"rule": "gost-13765-86/working-stress"},
        {"file": "ring.yaml"},
    ],
)
def test_a_waiver_for_something_else_waives_nothing_and_is_reported(waive, springcheck, changes):
    run = springcheck("check", "spring.yaml", "--waivers", waive(**changes))
    assert run.status == 1
    assert "waivers.yaml:2: note: waiver 014" in run.out
    assert "is unused" in run.out


def test_a_waiver_holds_through_its_last_day(waive):
    waivers, report = Waivers.read(Path(waive(expires="2026-06-30"))), conformance.check("spring.yaml")
    assert waivers._replace(today=date(2026, 6, 30)).apply(report).exit_status == 0
    expired = waivers._replace(today=date(2026, 7, 1)).apply(report)
    assert expired.exit_status == 1
    assert "expired on 2026-06-30" in expired.notices[0].message


def test_a_fixed_report_date_does_not_revive_a_waiver(waive, springcheck, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    assert springcheck("check", "spring.yaml", "--waivers", waive(expires="2001-01-01")).status == 1


def test_a_waived_missing_key_is_no_longer_asked_for(waive, write_spec):
    (item,) = conformance.check(write_spec("short.yaml", service_hours=None), waivers=waive()).items
    assert (item.result, item.missing) == ("conforms", ())


@pytest.mark.parametrize(
    ("changes", "error"),
    [
        ({"approved_by": None}, "waivers.yaml:2: error: the key “approved_by” is needed here"),
        ({"reason": "''"}, "waivers.yaml:4: error: reason: expected a value that is not empty"),
        ({"expires": "2099-02-30"}, "waivers.yaml:7: error: “2099-02-30” is not a date"),
        ({"expires": "2099-12-31\nformat: 2"}, "waivers.yaml:8: error: “2” is not one of: 1"),
        ({"expiry": "never"}, "waivers.yaml:8: error: unknown key “expiry”; did you mean “expires”?"),
    ],
)
def test_a_faulty_waiver_is_an_input_error(waive, springcheck, changes, error):
    run = springcheck("check", "spring.yaml", "--waivers", waive(**changes))
    assert run.status == 2
    assert run.err.startswith(error)
