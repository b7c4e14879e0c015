"""Force against length, with the tolerance band, at the working and the control temperature."""

from typing import NamedTuple

from conformance.base.numbers import same, show
from conformance.base.text import Language, Text
from conformance.model.report import Item
from conformance.reports.audit.document import Picture
from conformance.reports.audit.pictures.canvas import INK, Canvas, Point
from conformance.reports.audit.pictures.chart import BAND_COLOUR, LEFT, LINE_COLOUR, Chart, axis_over
from conformance.reports.audit.pictures.labels import NotDrawableError, deviations, equation, lacking, symbol

_HEIGHT, _PLOT_BOTTOM = 250, 180
_LEGEND_TOP, _LEGEND_STEP = 226, 15
_NAME_WIDTH = 17
_CONTROL_COLOUR = "#b4530a"
_CONTROL_DASHES = "5 3"

_TITLE = Text("Force diagram", "Диаграмма силы")
_LEFT_OUT = Text("No force diagram: {reason}.", "Диаграмма силы не построена: {reason}.")
_FORCE = Text("Force, N", "Сила, Н")
_LENGTH = Text("Length, mm", "Длина, мм")
_DEFLECTION = Text("Deflection, mm", "Деформация, мм")
_NOMINAL = Text("nominal force", "номинальная сила")
_IN_SERVICE = Text("in service, {degrees} °C", "в работе, {degrees} °C")
_AT_CONTROL = Text("at control, {degrees} °C", "при контроле, {degrees} °C")
_BAND = Text("tolerance {deviations} %", "допуск {deviations} %")
_STATE = Text("{force}\u00a0N at {position}\u00a0mm", "{force}\u00a0Н при {position}\u00a0мм")


class _State(NamedTuple):
    """The keys that describe the spring under one load."""

    force: str
    control_force: str
    length: str
    deflection: str


_STATES = (
    _State("preload_force", "control_preload_force", "preload_length", "preload_deflection"),
    _State("working_force", "control_force", "working_length", "working_deflection"),
    _State("max_force", "control_max_force", "solid_length", "max_deflection"),
)


class Characteristic(NamedTuple):
    """Points of (length or deflection, force). Each line starts at the free spring."""

    by_length: bool
    keys: list[tuple[str, str]]
    """Of the position and the force at each loaded point of `service`."""
    service: list[Point]
    control: list[Point]
    """Empty unless the forces at the control temperature differ."""


def characteristic_of(item: Item) -> Characteristic:
    known = item.quantities
    loaded = [state for state in _STATES if known.get(state.force)]
    by_length = "free_length" in known and any(state.length in known for state in loaded)
    positions = {state: state.length if by_length else state.deflection for state in loaded}
    positions = {state: key for state, key in positions.items() if key in known}
    if not positions:
        raise lacking(key for key in ("working_force", "working_deflection") if not known.get(key))
    free = (known["free_length"] if by_length else 0.0, known.get("initial_tension", 0.0))
    service = [(known[key], known[state.force]) for state, key in positions.items()]
    controlled = {state: key for state, key in positions.items() if state.control_force in known}
    differs = any(not same(known[state.control_force], known[state.force]) for state in controlled)
    control = [(known[key], known[state.control_force]) for state, key in controlled.items()]
    return Characteristic(
        by_length,
        [(key, state.force) for state, key in positions.items()],
        [free, *service],
        [free, *control] if differs and "control_temperature" in known else [],
    )


def diagram(item: Item, lang: Language) -> Picture:
    try:
        lines = characteristic_of(item)
    except NotDrawableError as error:
        return Picture("", _LEFT_OUT.say(lang, reason=error.reason))
    tolerance = _tolerance(item)
    band = _band(lines.service, tolerance)
    extent = [*lines.service, *lines.control, *band, *_band(lines.control, tolerance)]
    chart = Chart(
        axis_over((_LENGTH if lines.by_length else _DEFLECTION).say(lang), (x for x, _ in extent)),
        axis_over(_FORCE.say(lang), [0, *(force for _, force in extent)]),
        _PLOT_BOTTOM,
    )
    canvas = Canvas(_HEIGHT, _TITLE.say(lang))
    if band:
        canvas.polygon((chart.place(*point) for point in band), BAND_COLOUR)
    chart.draw_axes(canvas, lang)
    _draw_control(canvas, chart, lines.control, tolerance)
    _draw_service(canvas, chart, lines, item)
    _draw_legend(canvas, item, lines, lang)
    return Picture(canvas.svg(), _caption(item, lines, lang))


def _tolerance(item: Item) -> tuple[float, float] | None:
    """The lower and upper deviation of the forces, in per cent."""
    lower, upper = (item.quantities.get(f"force_deviation_{side}") for side in ("lower", "upper"))
    return None if lower is None or upper is None else (lower, upper)


def _band(line: list[Point], tolerance: tuple[float, float] | None) -> list[Point]:
    """Out along the lower limit and back along the upper."""
    if tolerance is None:
        return []
    lower, upper = ([(x, force * (1 + percent / 100)) for x, force in line] for percent in tolerance)
    return [*lower, *reversed(upper)]


def _draw_service(canvas: Canvas, chart: Chart, lines: Characteristic, item: Item) -> None:
    points = [chart.place(*point) for point in lines.service]
    canvas.line(*points, stroke=LINE_COLOUR, width=1.6)
    taken = points[0][0]
    for (x, y), (_, force_key) in zip(points[1:], lines.keys, strict=True):
        canvas.line((x, y), (x, chart.bottom), stroke=LINE_COLOUR, width=0.5)
        canvas.dot((x, y), 2.6, LINE_COLOUR)
        # The working and the greatest force can be a few per cent apart: the later name then goes outside.
        is_crowded = abs(x - taken) < _NAME_WIDTH
        to_right = (x < points[0][0]) != is_crowded
        at = (x + (3 if to_right else -3), chart.bottom - 8)
        canvas.text(at, symbol(item, force_key), "start" if to_right else "end", fill=LINE_COLOUR)
        taken = x


def _draw_control(
    canvas: Canvas, chart: Chart, line: list[Point], tolerance: tuple[float, float] | None
) -> None:
    if not line:
        return
    points = [chart.place(*point) for point in line]
    canvas.line(*points, stroke=_CONTROL_COLOUR, width=1.3, stroke_dasharray=_CONTROL_DASHES)
    for loaded, point in zip(line[1:], points[1:], strict=True):
        if limits := [chart.place(*limit) for limit in _band([loaded], tolerance)]:
            canvas.line(*limits, stroke=_CONTROL_COLOUR, width=0.9)
            for x, y in limits:
                canvas.line((x - 3, y), (x + 3, y), stroke=_CONTROL_COLOUR, width=0.9)
        canvas.dot(point, 2.4, "#fff", stroke=_CONTROL_COLOUR)


def _draw_legend(canvas: Canvas, item: Item, lines: Characteristic, lang: Language) -> None:
    def worded(phrase: Text, temperature_key: str) -> str:
        return phrase.say(lang, degrees=show(item.quantities[temperature_key], lang).replace("-", "−"))

    def name(x: float, y: float, words: str) -> None:
        canvas.text((x + 26, y + 3.5), words, "start", fill=INK)

    x, y = LEFT, _LEGEND_TOP
    canvas.line((x, y), (x + 20, y), stroke=LINE_COLOUR, width=1.6)
    is_hot = "temperature_max" in item.quantities
    name(x, y, worded(_IN_SERVICE, "temperature_max") if is_hot else _NOMINAL.say(lang))
    if lines.control:
        y += _LEGEND_STEP
        canvas.line((x, y), (x + 20, y), stroke=_CONTROL_COLOUR, width=1.3, stroke_dasharray=_CONTROL_DASHES)
        name(x, y, worded(_AT_CONTROL, "control_temperature"))
    if tolerance := _tolerance(item):
        x, y = LEFT + 165, _LEGEND_TOP
        canvas.line((x, y), (x + 20, y), stroke=BAND_COLOUR, width=9)
        name(x, y, _BAND.say(lang, deviations=deviations(*tolerance, lang)))


def _caption(item: Item, lines: Characteristic, lang: Language) -> str:
    def unbroken(key: str) -> str:
        return equation(item, key, lang).replace(" ", "\N{NO-BREAK SPACE}")

    states = (_STATE.say(lang, force=unbroken(force), position=unbroken(at)) for at, force in lines.keys)
    return f"{_TITLE.say(lang)}: {'; '.join(states)}."
