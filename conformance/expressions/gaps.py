"""What an expression gives in place of a value that it cannot know."""

from typing import NoReturn

from conformance.model.fields import Scalar

TOLERANCE = " ±"
"""Ends a missing key whose value is there but has no tolerance."""


class Gap:
    """Spreads through arithmetic like NaN, and remembers why there is no value.

    With `keys`, the spec lacks them. With `table`, that table has no figure at `arguments`: it has a
    `dash` there, or no such row or column. With neither, no formula applies or the arithmetic is undefined.
    """

    __slots__ = ("arguments", "dash", "keys", "table")

    def __init__(
        self,
        keys: tuple[str, ...] = (),
        table: str = "",
        arguments: tuple[Scalar | None, ...] = (),
        *,
        dash: bool = False,
    ) -> None:
        self.keys = keys
        self.table = table
        self.arguments = arguments
        self.dash = dash

    def join(self, other: object) -> "Gap":
        """One gap for both. Missing keys come first: the user can do something about them."""
        if not isinstance(other, Gap) or other is self or not other.keys:
            return self
        return Gap(tuple(dict.fromkeys(self.keys + other.keys)))

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = join

    def __neg__(self) -> "Gap":
        return self

    def __bool__(self) -> NoReturn:
        raise TypeError("a gap is neither true nor false")


UNDEFINED = Gap()


def gap_among(*values: object) -> Gap | None:
    found = None
    for value in values:
        if isinstance(value, Gap):
            found = value if found is None else found.join(value)
    return found
