"""One spring: first as the text that was read, then as values."""

from collections.abc import Mapping
from typing import NamedTuple

from conformance.model.fields import Scalar


class Entry(NamedTuple):
    """A key and its value, both as written."""

    key: str
    text: str
    line: int
    unit: str = ""
    """The unit that a column heading names."""


class Record(NamedTuple):
    """One spring as it stands in a file."""

    source: str
    line: int
    entries: tuple[Entry, ...]
    sheet: str = ""


class Value(NamedTuple):
    """A stated value. Numbers, deviations and `half_digit` are all in the field's own unit."""

    nominal: Scalar
    text: str
    line: int
    deviations: tuple[float, float] | None = None
    """Lower and upper, signed: `7 -0.6` has (-0.6, 0)."""
    half_digit: float = 0.0
    """Half a unit of the last digit written: 0.05 for `23.1`."""


class Spec(NamedTuple):
    standard: str
    """The id of the pack that judges it."""
    source: str
    line: int
    stated: Mapping[str, Value]
    """By field key, in the order written. The value of `standard` is a pack id."""
    encoded: Mapping[str, Value]
    """What the designation says, `standard` included; it fills the keys that are not stated."""
    sheet: str = ""
