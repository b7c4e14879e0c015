"""Check helical springs against their standards."""

from typing import TYPE_CHECKING, Any

from conformance.base.errors import InputError
from conformance.base.version import VERSION as __version__  # noqa: N811
from conformance.model.report import Report

if TYPE_CHECKING:
    from conformance.api import check, decode

__all__ = ["InputError", "Report", "__version__", "check", "decode"]


def __getattr__(name: str) -> Any:
    # On demand, so that `springcheck --help` does not load the engine.
    if name in ("check", "decode"):
        from conformance import api

        return getattr(api, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
