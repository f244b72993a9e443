"""A plane of exponents as SVG. Every colour has a number too, and each cell a tooltip."""

from __future__ import annotations

from cmath import phase
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import groupby
from math import degrees, radians
from textwrap import shorten
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from integrule import Rule
from integrule_tools.map.plane import FINAL, GAP, LEAVES, MOVES, Place, Plane, Point

_CELL, _LEFT, _TOP, _LEGEND_WIDTH, _LEGEND_ROW = 38, 64, 64, 400, 33
_SHORT_ROW, _LEAST_ROOM, _LETTER_WIDTH = 23, 400, 6.6
_INK, _FAINT, _STOP = "#1f2933", "#5f6b76", "#c81e1e"
_COLOURS = (
    "#a9cdec", "#f7cf8f", "#b2dfae", "#dcc3ea", "#f6b9b2", "#9fdfda", "#f1ec9b", "#d9c3a9",
    "#f5c2e0", "#c5cbd3", "#b7b9f2", "#d2e58a", "#7fb5dd", "#eeaf6a", "#86c48f", "#c29fd8",
)  # fmt: skip
_KEY = {
    MOVES: "drives the exponents this way, to the rules of the stripe",
    FINAL: "final: the rule gives the answer",
    LEAVES: "hands over to another form",
    GAP: "gap: not solved",
}
_SAME_WAY = radians(50)


def _add(parent: Element, tag: str, text: str | None = None, **attributes: object) -> Element:
    named = {key.replace("_", "-"): str(value) for key, value in attributes.items()}
    element = SubElement(parent, tag, named)
    element.text = text and "".join(c if c.isprintable() or c == "\n" else " " for c in text)
    return element


def _colour(number: int) -> str:
    if number <= len(_COLOURS):
        return _COLOURS[number - 1]
    return f"hsl({number * 137.5 % 360:.0f}, 45%, {70 + number % 3 * 7}%)"


def drawn(plane: Plane, points: Sequence[Point]) -> str:
    counts = Counter(point.rule for point in points if point.rule)
    numbers = {rule: number for number, rule in enumerate(_by_family(counts), 1)}
    side = _CELL * len(plane.ticks)
    legend = Element("g", transform=f"translate({_LEFT + side + 28} {_TOP})")
    legend_width, legend_height = _legend(legend, numbers, counts, max(side + 40, _LEAST_ROOM))
    width = _LEFT + side + 28 + max(legend_width, _LEGEND_WIDTH)
    height = _TOP + max(side + 40, legend_height) + 12
    svg = Element("svg", xmlns="http://www.w3.org/2000/svg", viewBox=f"0 0 {width} {height}")
    svg.attrib |= {"width": str(width), "height": str(height), "fill": _INK, "font-size": "12"}
    svg.set("font-family", "system-ui, Helvetica, Arial, sans-serif")
    _add(svg, "title", f"Which rule takes {plane.form}")
    _add(svg, "rect", width=width, height=height, fill="white")
    _add(svg, "text", plane.form, x=_LEFT, y=30, font_size=19, font_weight=600)
    solved = sum(point.kind != GAP for point in points)
    summary = f"The first rule of each derivation. {solved} of {len(points)} points are solved."
    _add(svg, "text", summary, x=_LEFT, y=50, fill=_FAINT, font_size=13)
    number_at = {point.place: numbers[point.rule] for point in points if point.rule}
    for point in points:
        number = number_at.get(point.place, 0)
        onward = {number_at.get(target, number) for target in point.targets} - {number}
        _cell(svg, plane, point, number, sorted(onward))
    _axes(svg, plane, side)
    svg.append(legend)
    indent(svg, "")
    return tostring(svg, encoding="unicode") + "\n"


def _cell(svg: Element, plane: Plane, point: Point, number: int, onward: list[int]) -> None:
    """`onward` are the numbers of the rules that take its targets."""
    column, row = map(plane.ticks.index, point.place)
    x, y = _LEFT + _CELL * column, _TOP + _CELL * (len(plane.ticks) - 1 - row)
    cell = _add(svg, "g", transform=f"translate({x} {y})")
    lines = [f"{_label(plane, point.place)}: {point.integrand}"]
    lines.append(point.rule.id if point.rule else f"not solved: {point.stopped}")
    lines += [f"to {_label(plane, target)}" for target in point.targets]
    _add(cell, "title", "\n".join(lines))
    fill = _colour(number) if number else "white"
    _add(
        cell, "rect", width=_CELL, height=_CELL, fill=fill, stroke="white" if number else "#e3e6ea"
    )
    if number:
        _add(cell, "text", str(number), x=3, y=11, font_size=9)
    for index, target in enumerate(onward):
        share = (_CELL - 2) / len(onward)
        box = {
            "x": f"{1 + index * share:.1f}",
            "y": _CELL - 6,
            "width": f"{share:.1f}",
            "height": 5,
        }
        _add(cell, "rect", None, fill=_colour(target), **box)
    angles = _directions(point)
    _mark(cell, point.kind, angles, _CELL // 2 + 1, _CELL // 2)


def _directions(point: Point) -> list[int]:
    """The angles of the arrows. Targets that lie much the same way share one."""
    bundles: list[list[complex]] = []
    for across, up in point.targets:
        way = complex(across - point.place[0], point.place[1] - up)
        way /= abs(way)
        near = next((b for b in bundles if abs(phase(way / b[0])) < _SAME_WAY), None)
        if near is None:
            bundles.append([way])
        else:
            near.append(way)
    return [round(degrees(phase(sum(bundle)))) for bundle in bundles]


def _label(plane: Plane, place: Place) -> str:
    return ", ".join(f"{name} = {value}" for name, value in zip(plane.names, place, strict=True))


def _mark(parent: Element, kind: str, angles: Sequence[int], x: int, y: int) -> None:
    line = {"fill": "none", "stroke": _INK, "stroke_width": 1.4}
    if kind == FINAL:
        _add(parent, "circle", cx=x, cy=y, r=6, fill=_STOP)
    elif kind == LEAVES:
        _add(parent, "path", None, d=f"M{x} {y - 5}l5 5-5 5-5-5z", **{**line, "stroke_width": 1})
    elif kind == GAP:
        _add(parent, "path", d=f"M{x - 5} {y - 5}l10 10m0-10l-10 10", stroke=_FAINT)
    shaft = "M-10 0H10" if len(angles) == 1 else "M0 0H14"
    for angle in angles if kind == MOVES else ():
        turn = f"translate({x} {y}) rotate({angle})"
        _add(parent, "path", None, d=shaft + "m-5-3.5l5 3.5-5 3.5", transform=turn, **line)


def _axes(svg: Element, plane: Plane, side: int) -> None:
    for index, tick in enumerate(plane.ticks):
        along = _CELL * index + _CELL // 2
        text, ink = (
            str(tick).replace("-", "\N{MINUS SIGN}"),
            _INK if tick.denominator == 1 else _FAINT,
        )
        _add(svg, "text", text, x=_LEFT + along, y=_TOP + side + 17, text_anchor="middle", fill=ink)
        _add(svg, "text", text, x=_LEFT - 7, y=_TOP + side - along + 4, text_anchor="end", fill=ink)
    places = ((_LEFT + side // 2, _TOP + side + 40), (18, _TOP + side // 2 + 5))
    for name, (x, y) in zip(plane.names, places, strict=True):
        _add(svg, "text", name, x=x, y=y, font_size=17, font_style="italic", text_anchor="middle")


def _family(rule: Rule) -> str:
    """The start of its id, with the dot."""
    return rule.id[: rule.id.find(".") + 1]


def _by_family(counts: Counter[Rule]) -> list[Rule]:
    """The commonest first, each with the rest of its family."""
    ranked = [rule for rule, _ in counts.most_common()]
    families = list(map(_family, ranked))
    return sorted(ranked, key=lambda rule: families.index(_family(rule)))


def _legend(
    legend: Element, numbers: Mapping[Rule, int], counts: Counter[Rule], room: int
) -> tuple[int, int]:
    """Returns its width and its height, which is at most `room`."""
    for row, (kind, meaning) in enumerate(_KEY.items()):
        _mark(legend, kind, [0], 13, 24 * row + 10)
        _add(legend, "text", meaning, x=36, y=24 * row + 14)
    top = 24 * len(_KEY) + 12
    if top + _LEGEND_ROW * len(numbers) > room:
        entries = _add(legend, "g", transform=f"translate(0 {top})")
        return _columns(entries, numbers, counts, (room - top) // _SHORT_ROW), room
    for rule, number in numbers.items():
        y = top + _LEGEND_ROW * (number - 1)
        _swatch(legend, number, 0, y, 26)
        _add(legend, "text", rule.id, x=36, y=y + 11, font_weight=600)
        method = f"{shorten(rule.derivation, 52, placeholder='…')} ({counts[rule]})".strip()
        _add(legend, "text", method, x=36, y=y + 25, fill=_FAINT, font_size=11)
    return _LEGEND_WIDTH, top + _LEGEND_ROW * len(numbers)


def _columns(parent: Element, numbers: Mapping[Rule, int], counts: Counter[Rule], rows: int) -> int:
    """A line for each rule, under its family, with its method as a tooltip. Returns the width."""
    columns: list[list[tuple[str, Rule | None]]] = [[]]
    for family, rules in groupby(numbers, _family):
        for index, rule in enumerate(rules):
            if len(columns[-1]) + (not index) >= rows:
                columns.append([])
            if not index or not columns[-1]:
                columns[-1].append((family.rstrip("."), None))
            columns[-1].append((f"{rule.id.removeprefix(family)} ({counts[rule]})", rule))
    x = 0
    for column in columns:
        for row, (label, entry) in enumerate(column):
            y, line = _SHORT_ROW * row, _add(parent, "g")
            if entry is None:
                _add(line, "text", label, x=x, y=y + 15, font_weight=600)
                continue
            _add(line, "title", f"{entry.id}\n{entry.derivation}")
            _swatch(line, numbers[entry], x, y, 20)
            _add(line, "text", label, x=x + 32, y=y + 14)
        x += 44 + round(_LETTER_WIDTH * max(len(label) for label, _ in column))
    return x


def _swatch(parent: Element, number: int, x: int, y: int, height: int) -> None:
    _add(parent, "rect", x=x, y=y, width=26, height=height, rx=3, fill=_colour(number))
    _add(parent, "text", str(number), x=x + 13, y=y + height // 2 + 4, text_anchor="middle")
