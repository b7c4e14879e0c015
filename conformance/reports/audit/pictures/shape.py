"""Where a spring's wire runs, seen from the side: in millimetres, x along the axis and y up from it."""

import math
from itertools import pairwise
from typing import NamedTuple

from conformance.base.numbers import below
from conformance.base.text import Text
from conformance.model.report import Item
from conformance.reports.audit.pictures.canvas import Point
from conformance.reports.audit.pictures.labels import NotDrawableError, lacking, need

# Beyond this the coils merge into a smear, and a mistyped count would swell the file.
_MOST_COILS = 300
# A hook stops short of a half circle, to leave its opening.
_HOOK_DEGREES = range(0, 161, 5)

_IMPOSSIBLE = Text("no spring has these dimensions", "размеры противоречат друг другу")
_TOO_MANY_COILS = Text(
    "there are too many coils to draw to scale", "витков слишком много для эскиза в масштабе"
)


class Stroke(NamedTuple):
    """A stretch of the wire's centre line."""

    points: tuple[Point, ...]
    near: bool
    """On the viewer's side of the axis."""


class Shape(NamedTuple):
    wire_key: str
    wire: float
    outer_diameter: float
    length_key: str
    length: float
    """The dimensioned length. It runs from x = 0."""
    coils: tuple[Stroke, ...]
    hooks: tuple[Stroke, ...] = ()
    ground: bool = False
    """The wire is cut flat at both ends of the length."""


def shape_of(item: Item) -> Shape:
    kind = item.attributes.get("kind")
    if kind is None:
        raise lacking(["kind"])
    wire_key = "cable_diameter" if item.quantities.get("strands", 1) > 1 else "wire_diameter"
    if kind == "compression":
        return _compression(item, wire_key)
    has_hooks = {"version", "hook_radius"} <= item.quantities.keys()
    return _hooked(item, wire_key) if has_hooks else _body(item, wire_key)


def _compression(item: Item, wire_key: str) -> Shape:
    wire, outer, length, active, total = need(
        item, wire_key, "outer_diameter", "free_length", "active_coils", "total_coils"
    )
    end_turns = (total - active) / 2
    if "pitch" in item.quantities and "ground_coils" not in item.quantities:
        active_span = active * item.quantities["pitch"]
    else:
        (ground_coils,) = need(item, "ground_coils")
        active_span = length - (2 * end_turns + 1 - ground_coils) * wire
    if end_turns < 0 or below(active_span, active * wire):
        raise NotDrawableError(_IMPOSSIBLE)
    first, last = (length - active_span) / 2, (length + active_span) / 2
    start = first - end_turns * wire
    stations = [(0, start), (end_turns, first), (total - end_turns, last), (total, length - start)]
    coils = _helix(item, wire, outer, stations)
    return Shape(wire_key, wire, outer, "free_length", length, coils, ground=below(start, wire / 2))


def _body(item: Item, wire_key: str) -> Shape:
    """An extension spring whose hooks the spec does not describe."""
    turns_key = "total_coils" if "total_coils" in item.quantities else "active_coils"
    wire, outer, length, turns = need(item, wire_key, "outer_diameter", "body_length", turns_key)
    coils = _helix(item, wire, outer, [(0, wire / 2), (turns, length - wire / 2)])
    return Shape(wire_key, wire, outer, "body_length", length, coils)


def _hooked(item: Item, wire_key: str) -> Shape:
    """Closed coils between two hooks. The free length is measured inside the hooks."""
    wire, outer, length, active, inside = need(
        item, wire_key, "outer_diameter", "free_length", "active_coils", "hook_radius"
    )
    crossed = item.quantities["version"] == 1
    turns = active + 0.25 if crossed else active
    start = (length - active * wire) / 2
    if start <= 0 or inside <= 0:
        raise NotDrawableError(_IMPOSSIBLE)
    coils = _helix(item, wire, outer, [(0, start), (turns, length - start)])
    first, last = coils[0].points[0], coils[-1].points[-1]
    radius = inside + wire / 2
    left = (first, *_arc(inside, -radius, math.copysign(radius, first[1])))
    if crossed:
        right: tuple[Point, ...] = (last, (length + wire / 2, 0))
    else:
        right = (last, *_arc(length - inside, radius, math.copysign(radius, last[1])))
    return Shape(
        wire_key, wire, outer, "free_length", length, coils, (Stroke(left, True), Stroke(right, True))
    )


def _arc(centre: float, reach: float, rise: float) -> list[Point]:
    angles = map(math.radians, _HOOK_DEGREES)
    return [(centre + reach * math.sin(angle), rise * math.cos(angle)) for angle in angles]


def _helix(item: Item, wire: float, outer: float, stations: list[Point]) -> tuple[Stroke, ...]:
    """A straight stroke for each half turn, as drawings show coils. A station is a turn and its x."""
    turns = stations[-1][0]
    if turns <= 0 or outer <= 2 * wire:
        raise NotDrawableError(_IMPOSSIBLE)
    if turns > _MOST_COILS:
        raise NotDrawableError(_TOO_MANY_COILS)
    radius = (outer - wire) / 2

    def point(turn: float) -> Point:
        (turn_a, x_a), (turn_b, x_b) = next(
            (a, b) for a, b in pairwise(stations) if turn <= b[0] and a[0] < b[0]
        )
        return x_a + (x_b - x_a) * (turn - turn_a) / (turn_b - turn_a), radius * math.cos(math.tau * turn)

    ends = [point(half / 2) for half in range(math.ceil(2 * turns))] + [point(turns)]
    # The wire starts at the top. A right-hand helix comes down on the near side, a left-hand one on the far.
    right_hand = item.attributes.get("winding") != "left"
    return tuple(Stroke(pair, (half % 2 == 0) == right_hand) for half, pair in enumerate(pairwise(ends)))
