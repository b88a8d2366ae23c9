"""Timing contestants in turns, and writing their times as Markdown."""

import gc
import statistics
import time

ROUNDS = 5


def race(contestants):
    """The median time of each, in nanoseconds per query. They are (function, queries) pairs."""
    times = [[] for _ in contestants]
    gc.disable()
    for _ in range(ROUNDS):
        for (run, queries), taken in zip(contestants, times):
            run()  # Otherwise the cache would hold what the contestant before has left.
            start = time.perf_counter_ns()
            run()
            taken.append((time.perf_counter_ns() - start) / queries)
    gc.enable()
    return [statistics.median(taken) for taken in times]


def require_equal(what, found, expected):
    if list(found) != list(expected):
        raise SystemExit(f"{what} gives other answers")


def table(header, rows):
    """The first column is text, and the rest numbers."""
    lines = [header, ["---"] + ["---:"] * (len(header) - 1), *rows]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)
