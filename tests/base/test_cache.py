import pytest

from conformance.base.cache import cached


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("SPRINGCHECK_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_the_same_ingredients_are_built_once(folder):
    assert cached("slot", [b"a"], lambda: b"first") == b"first"
    assert cached("slot", [b"a"], lambda: b"second") == b"first"


def test_changed_ingredients_replace_the_entry(folder):
    cached("slot", [b"a", b"b"], lambda: b"first")
    assert cached("slot", [b"ab"], lambda: b"second") == b"second"
    assert [path.name for path in folder.iterdir()] == ["slot"]


@pytest.mark.parametrize("damage", [lambda data: data[:-1], lambda data: data[:-1] + b"x", lambda data: b""])
def test_a_damaged_entry_is_built_again(folder, damage):
    cached("slot", [b"a"], lambda: b"first")
    (folder / "slot").write_bytes(damage((folder / "slot").read_bytes()))
    assert cached("slot", [b"a"], lambda: b"second") == b"second"


def test_a_folder_that_cannot_be_made_changes_nothing(folder):
    folder.write_text("a file is in the way")
    assert cached("slot", [b"a"], lambda: b"first") == b"first"
