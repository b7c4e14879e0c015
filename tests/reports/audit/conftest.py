import pytest


@pytest.fixture(autouse=True)
def fixed_date(monkeypatch: pytest.MonkeyPatch) -> None:
    """1 January 2026."""
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1767225600")
