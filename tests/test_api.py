import pytest

import conformance

DESIGNATION = "Пружина 1-9-1-1-42-1-ОСТ 1 14002-81"


def test_the_public_surface_stays_small():
    assert conformance.__all__ == ["InputError", "Report", "__version__", "check", "decode"]


def test_check_takes_paths_collections_and_mappings(root):
    path = root / "specs/annex-g.yaml"
    report = conformance.check(
        path, [str(root / "examples/valve.yaml")], {"designation": DESIGNATION, "temperature_max": 61.5}
    )
    assert [item.result for item in report.items] == ["conforms", "fails", "fails"]
    assert (report.summary["fails"], report.exit_status) == (2, 1)


def test_bad_input_is_in_the_report_and_a_broken_pack_is_raised(tmp_path):
    report = conformance.check(tmp_path / "absent.yaml", lang="ru")
    assert ([error.message for error in report.errors], report.exit_status) == (
        ["нет такого файла или папки"],
        2,
    )
    with pytest.raises(conformance.InputError, match="no rule pack here"):
        conformance.decode(DESIGNATION, rules=tmp_path)


def test_nothing_to_check_is_no_pass():
    assert conformance.check().exit_status == conformance.decode().exit_status == 2


def test_decode():
    report = conformance.decode([DESIGNATION, "Пружина 1-9-x"])
    assert report.items[0].quantities["working_deflection"] == 53.13
    assert [error.line for error in report.errors] == [2]
