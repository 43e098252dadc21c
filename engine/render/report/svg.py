"""Charts as SVG, for HTML and PDF."""

from __future__ import annotations

from html import escape
from itertools import pairwise

from ...analysis.tally import round_step
from ..terminal import width
from .blocks import Bars, Curves

WIDTH = 720
BLUE, RED, PALE, INK = "#2f6299", "#c2452d", "#e3e8ee", "#222222"
SERIES = (BLUE, RED, "#2e8b57", "#8a5fb0", "#b8860b", "#00838f", "#6d4c41", "#c2185b")
_FONT = "'Noto Sans CJK JP', 'Yu Gothic UI', Meiryo, 'Hiragino Sans', sans-serif"


def chart_svg(chart: Bars | Curves) -> str:
    height, parts = _curves(chart) if isinstance(chart, Curves) else _upright(chart) if chart.upright else _bars(chart)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" width="{WIDTH}" height="{height}" '
        f'role="img" aria-label="{escape(chart.title)}" font-family="{_FONT}" font-size="12" fill="{INK}">'
        f"{''.join(parts)}</svg>"
    )


def _text(x: float, y: float, text: str, anchor: str = "start", fill: str = INK) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{fill}">{escape(text)}</text>'


def _rect(x: float, y: float, across: float, down: float, fill: str) -> str:
    return f'<rect x="{x:.1f}" y="{y:.1f}" width="{max(across, 0):.1f}" height="{max(down, 0):.1f}" fill="{fill}"/>'


def _line(points: list[tuple[float, float]], stroke: str, dashed: bool = False, weight: float = 1) -> str:
    path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    dashes = ' stroke-dasharray="5 3"' if dashed else ""
    return f'<polyline points="{path}" fill="none" stroke="{stroke}" stroke-width="{weight}"{dashes}/>'


def _short(text: str, most: int) -> str:
    while width(text) > most:
        text = text[:-2] + "…"
    return text


def _bars(chart: Bars) -> tuple[int, list[str]]:
    labels = [_short(bar.label[:60], 44) for bar in chart.bars]
    left, top = 10 + 6.4 * max(map(width, labels)), 22 if chart.line else 4
    right = WIDTH - 12 - 7 * max(width(bar.text) for bar in chart.bars)
    limit = (chart.line.number if chart.line else None) or 0
    low = min(0, *(bar.value for bar in chart.bars))
    scale = (right - left) / ((max(limit, *(max(bar.value, bar.most or 0) for bar in chart.bars)) - low) or 1)
    zero, height = left - low * scale, top + 22 * len(labels)
    parts = []
    for number, (label, bar) in enumerate(zip(labels, chart.bars, strict=True)):
        y = top + 22 * number
        parts += [_rect(zero, y, bar.most * scale, 16, PALE)] if bar.most else []
        parts.append(_rect(zero + min(bar.value, 0) * scale, y, abs(bar.value) * scale, 16, RED if bar.short else BLUE))
        parts += (_text(left - 8, y + 12.5, label, "end"), _text(WIDTH - 2, y + 12.5, bar.text, "end"))
    if chart.line and chart.line.number is not None:
        x = zero + limit * scale
        parts += (
            _line([(x, 16), (x, height - 2)], INK, dashed=True, weight=1.5),
            _text(x, 12, chart.line.text, "middle"),
        )
    return height, parts


def _upright(chart: Bars) -> tuple[int, list[str]]:
    """A histogram. Each label stands at its bar's left edge."""
    pitch, tallest = (WIDTH - 60) / len(chart.bars), max(bar.value for bar in chart.bars) or 1
    parts = [_line([(30, 170), (WIDTH - 30, 170)], INK)]
    for number, bar in enumerate(chart.bars):
        x, tall = 30 + pitch * number, 150 * bar.value / tallest
        parts += (
            _rect(x + 1, 170 - tall, pitch - 2, tall, RED if bar.short else BLUE),
            _text(x, 186, bar.label, "middle"),
        )
        parts.append(_text(x + pitch / 2, 166 - tall, bar.text, "middle"))
    return 192, parts


def stepped(points: list[tuple[float, float]]) -> list[tuple[float, float]]:
    """Each y holds up to its x, and after the last the curve falls to nothing."""
    corners = [(0.0, points[0][1])]
    for (x, y), (_, following) in pairwise([*points, (0, 0)]):
        corners += ((x, y), (x, following))
    return corners


def _ticks(most: float) -> list[float]:
    step = round_step(most / 6 or 1)
    return [round(step * at, 12) for at in range(int(most / step) + 2)]


def _curves(chart: Curves) -> tuple[int, list[str]]:
    left, right, top, bottom = 56, WIDTH - 130, 24, 260
    across, up = (_ticks(max(0, *(point[axis] for it in chart.series.values() for point in it))) for axis in (0, 1))

    def place(x: float, y: float) -> tuple[float, float]:
        return left + (right - left) * x / across[-1], bottom - (bottom - top) * y / up[-1]

    parts = [_text(4, 12, chart.axes[1]), _text(right, bottom + 32, chart.axes[0], "end")]
    for x in across:
        parts += (_line([place(x, 0), place(x, up[-1])], PALE), _text(place(x, 0)[0], bottom + 16, f"{x:g}", "middle"))
    for y in up:
        parts += (
            _line([place(0, y), place(across[-1], y)], PALE),
            _text(left - 6, place(0, y)[1] + 4, f"{y:g}", "end"),
        )
    for number, (name, points) in enumerate(chart.series.items()):
        colour, dashed, y = SERIES[number // 2 % len(SERIES)], number % 2 == 1, top + 8 + 17 * number
        parts.append(_line([place(*corner) for corner in stepped(points)], colour, dashed, 1.8))
        parts += (
            _line([(right + 10, y), (right + 34, y)], colour, dashed, 1.8),
            _text(right + 40, y + 4, _short(name[:30], 14)),
        )
    return max(bottom + 38, top + 17 * len(chart.series) + 8), parts
