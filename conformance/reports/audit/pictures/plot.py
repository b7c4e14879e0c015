"""One parameter of a lot: each spring's value against the limits."""

from collections.abc import Sequence
from itertools import groupby

from conformance.base.text import Language, Text
from conformance.model.report import Finding, Verdict
from conformance.reports.audit.marks import LOOKS
from conformance.reports.audit.pictures.canvas import Canvas, Point
from conformance.reports.audit.pictures.chart import (
    BAND_COLOUR,
    LINE_COLOUR,
    Axis,
    Chart,
    axis_over,
    round_step,
)

SPRING_NUMBER = Text("Spring, by its No. in the table", "№ пружины по таблице")

_HEIGHT, _PLOT_BOTTOM = 168, 135
_HEADROOM = 0.08
"""Of the range of values, so that no limit or point lies on the frame."""
_CROWDED = 80
_CROSS = 3


def plot(findings: Sequence[Finding | None], heading: str, lang: Language) -> str:
    """There is a finding or None for each spring, and at least one finding has a value."""
    measured = {number: each for number, each in enumerate(findings, 1) if each and each.value is not None}
    figures = [n for each in measured.values() for n in (each.value, each.min, each.max) if n is not None]
    low, high = min(figures), max(figures)
    headroom = _HEADROOM * (high - low)
    floor = max(0, low - headroom) if low >= 0 else low - headroom
    chart = Chart(
        _numbers_axis(len(findings), lang), axis_over(heading, (floor, high + headroom)), _PLOT_BOTTOM
    )
    canvas = Canvas(_HEIGHT, heading)
    runs = _runs_of_limits(measured, len(findings))
    for (start, end), limits in runs:
        lower, upper = (
            edge if limit is None else limit
            for limit, edge in zip(limits, (chart.y.low, chart.y.high), strict=True)
        )
        if limits != (None, None):
            corners = ((start, lower), (end, lower), (end, upper), (start, upper))
            canvas.polygon((chart.place(*corner) for corner in corners), BAND_COLOUR)
    chart.draw_axes(canvas, lang)
    for (start, end), limits in runs:
        for limit in (each for each in limits if each is not None):
            canvas.line(chart.place(start, limit), chart.place(end, limit), stroke=LINE_COLOUR, width=1)
    for number, finding in measured.items():
        if finding.value is not None:
            _draw_value(canvas, chart.place(number, finding.value), finding.verdict, len(findings) > _CROWDED)
    return canvas.svg()


def _numbers_axis(count: int, lang: Language) -> Axis:
    step = max(1, round(round_step(count)))
    return Axis(SPRING_NUMBER.say(lang), 0.5, count + 0.5, tuple(range(step, count + 1, step)))


def _runs_of_limits(
    measured: dict[int, Finding], count: int
) -> list[tuple[Point, tuple[float | None, float | None]]]:
    """Stretches of the x axis over which the limits stay the same: a limit may follow a measured size."""
    runs = [
        (next(run)[0], limits) for limits, run in groupby(measured.items(), lambda n: (n[1].min, n[1].max))
    ]
    edges = [0.5, *(first - 0.5 for first, _ in runs[1:]), count + 0.5]
    return [((edges[n], edges[n + 1]), limits) for n, (_, limits) in enumerate(runs)]


def _draw_value(canvas: Canvas, at: Point, verdict: Verdict, crowded: bool) -> None:
    """A dot passes; anything else is a cross, so that the plot reads in black and white."""
    if verdict is Verdict.PASS:
        canvas.dot(at, 1.1 if crowded else 2.3, LINE_COLOUR)
        return
    x, y = at
    for rise in (_CROSS, -_CROSS):
        canvas.line((x - _CROSS, y - rise), (x + _CROSS, y + rise), stroke=LOOKS[verdict].ink, width=1.6)
