"""The values of one spring: those stated, and those derived from them on first use."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from typing import Any, NamedTuple, TypeVar

from conformance.expressions.gaps import UNDEFINED, Gap
from conformance.expressions.syntax import Tree
from conformance.model.report import EMPTY
from conformance.model.spec import Spec, Value

Run = Callable[["Scope"], Any]
"""A compiled expression. It gives a number, text or flag, as checked when its pack was loaded, or a `Gap`."""

T = TypeVar("T")


class Expression(NamedTuple):
    text: str
    tree: Tree
    run: Run


class Formula(NamedTuple):
    value: Expression
    needs: frozenset[str]
    """It is used only if the spec states all of these."""
    when: Expression | None
    reference: str
    notes: tuple[str, ...]


class Quantity(NamedTuple):
    formulas: tuple[Formula, ...]
    otherwise: Gap = UNDEFINED
    """What stands in when no formula applies: for a key of the spec, that it is missing."""


class Scope(dict[str, Any]):
    """Maps every name of a pack to its value under one choice of readings for the doubtful cells."""

    __slots__ = ("doubts", "formulas", "given", "measured", "quantities", "readings", "spec")

    def __init__(
        self,
        quantities: Mapping[str, Quantity],
        spec: Spec,
        measured: Mapping[str, Value] = EMPTY,
        readings: Mapping[Any, int] = EMPTY,
    ) -> None:
        self.given: Mapping[str, Value] = {**spec.encoded, **spec.stated} if spec.encoded else spec.stated
        super().__init__({key: value.nominal for key, value in self.given.items()})
        self.quantities = quantities
        self.spec = spec
        self.measured = measured
        self.readings = readings
        self.doubts: dict[Hashable, int] = {}
        self.formulas: dict[str, Formula] = {}

    def __missing__(self, key: str) -> Any:
        value = self[key] = self.derive(key)
        return value

    def derive(self, key: str) -> Any:
        """The value by the first formula that applies, whether or not the spec states one."""
        formulas, otherwise = self.quantities[key]
        for formula in formulas:
            if formula.needs and not self.given.keys() >= formula.needs:
                continue
            applies = True if formula.when is None else formula.when.run(self)
            if applies is True:
                self.formulas[key] = formula
                return formula.value.run(self)
            if applies is not False:
                return applies
        return otherwise

    def reading(self, doubt: Hashable, count: int) -> int:
        """Which of a doubtful place's `count` readings holds here. Notes that the place was read."""
        self.doubts[doubt] = count
        return self.readings.get(doubt, 0)

    def changed(self, change: Mapping[str, Value | None]) -> "Scope":
        """A fresh scope with some keys stated anew; None takes a key out."""
        stated = {key: value for key, value in {**self.spec.stated, **change}.items() if value}
        return Scope(self.quantities, self.spec._replace(stated=stated), self.measured)


def under_every_reading(scope: Scope, work: Callable[[Scope], T]) -> Iterator[tuple[Scope, T]]:
    """Does the work once for each combination of readings that it meets, the printed ones first."""
    yield scope, work(scope)
    fixed = dict(scope.readings)
    for doubt, count in list(scope.doubts.items()):
        if doubt in fixed:
            continue
        for reading in range(1, count):
            other = Scope(scope.quantities, scope.spec, scope.measured, fixed | {doubt: reading})
            yield from under_every_reading(other, work)
        fixed[doubt] = 0
