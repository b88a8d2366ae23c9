"""A small tree as SVG, with the root on top."""

from __future__ import annotations

from collections.abc import Sequence

MOST_NODES = 100

_COLUMN_WIDTH, _ROW_HEIGHT, _RADIUS = 26, 40, 11


def over_leaves(parents: Sequence[int]) -> list[float]:
    """Columns for nodes in preorder: one for each leaf, and a parent midway over its children."""
    children: list[list[int]] = [[] for _ in parents]
    for node, parent in enumerate(parents[1:], 1):
        children[parent].append(node)
    columns, leaves = [0.0] * len(parents), children.count([])
    for node, below in reversed(list(enumerate(children))):
        if below:
            columns[node] = (columns[below[0]] + columns[below[-1]]) / 2
        else:
            leaves -= 1
            columns[node] = leaves
    return columns


def svg(parents: Sequence[int], columns: Sequence[float], depths: Sequence[int]) -> str:
    """Draws each node, with its number, at its column and depth."""
    places = [
        ((column + 0.5) * _COLUMN_WIDTH, (depth + 0.5) * _ROW_HEIGHT)
        for column, depth in zip(columns, depths)
    ]
    width, height = (max(columns) + 1) * _COLUMN_WIDTH, (max(depths) + 1) * _ROW_HEIGHT
    edges = "".join(
        f'<line x1="{x:g}" y1="{y:g}" x2="{places[parent][0]:g}" y2="{places[parent][1]:g}"/>'
        for (x, y), parent in zip(places, parents)
        if parent >= 0
    )
    discs = "".join(f'<circle cx="{x:g}" cy="{y:g}" r="{_RADIUS}"/>' for x, y in places)
    numbers = "".join(
        f'<text x="{x:g}" y="{y + 4:g}">{node}</text>' for node, (x, y) in enumerate(places)
    )
    # Grey lines and white discs show on a light page and on a dark one.
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}" height="{height:g}" '
        f'viewBox="0 0 {width:g} {height:g}">'
        f'<g stroke="gray" fill="white">{edges}{discs}</g>'
        f'<g fill="black" font-family="sans-serif" font-size="11" text-anchor="middle">'
        f"{numbers}</g></svg>"
    )
