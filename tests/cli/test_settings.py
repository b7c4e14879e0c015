import shutil
from pathlib import Path

import pytest


def test_settings_are_found_above_and_their_paths_start_from_them(root, write_spec, springcheck, monkeypatch):
    shutil.copytree(root / "examples/plant-pack", "plant")
    shutil.copy(root / "examples/waivers.yaml", ".")
    settings = 'rules = ["plant"]\nwaivers = "waivers.yaml"\nlang = "ru"\nexclude = ["draft-*"]\nallow_incomplete = true\n'
    Path("springcheck.toml").write_text(settings, encoding="utf-8-sig")
    write_spec("specs/valve.yaml", name="Valve spring", working_force=110, loading=None)
    write_spec("specs/draft-1.yaml", working_force=110)
    monkeypatch.chdir("specs")
    run = springcheck("check", ".")
    assert run.status == 0
    assert "отступление  А.3" in run.out
    assert "[coiler]" in run.out
    assert "waived  А.3" in springcheck("check", ".", "--lang", "en").out


@pytest.mark.parametrize(
    ("text", "error"),
    [
        (
            '\nwaiver = "w.yaml"',
            "springcheck.toml:2: error: unknown setting “waiver”; did you mean “waivers”?",
        ),
        ('strict = "yes"', "springcheck.toml:1: error: strict must be true or false"),
        ('rules = "plant"', "springcheck.toml:1: error: rules must be a list of paths in quotes"),
        ("\n\nlang = ru\n", "springcheck.toml:3: error: not valid TOML"),
    ],
)
def test_a_faulty_setting_is_an_error_at_its_line(write_spec, springcheck, text, error):
    Path("springcheck.toml").write_text(text)
    run = springcheck("check", write_spec())
    assert (run.status, run.err[: len(error)]) == (2, error)


def test_faulty_settings_do_not_leave_an_earlier_green_report_in_place(write_spec, springcheck):
    springcheck("check", write_spec(), "-o", "junit.xml")
    Path("springcheck.toml").write_text("strict = 1")
    springcheck("check", "spring.yaml", "-o", "junit.xml")
    assert 'errors="1"' in Path("junit.xml").read_text(encoding="utf-8")
