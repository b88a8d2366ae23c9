"""Timing contestants in turns, and writing their times as Markdown."""

import gc
import time

import numpy as np


def nanoseconds(run, *arguments):
    start = time.perf_counter_ns()
    run(*arguments)
    return time.perf_counter_ns() - start


def turns(runs, rounds):
    """For each of the functions, its nanoseconds in every round."""
    times = np.empty((len(runs), rounds))
    gc.disable()
    for turn in range(rounds):
        for run, taken in zip(runs, times):
            run()  # Otherwise the cache would hold what the contestant before has left.
            taken[turn] = nanoseconds(run)
    gc.enable()
    return times


def race(contestants):
    """The median time of each, in nanoseconds per query. They are (function, queries) pairs."""
    runs, queries = zip(*contestants)
    return np.median(turns(runs, 5), axis=1) / queries


def require_equal(what, found, expected):
    if list(found) != list(expected):
        raise SystemExit(f"{what} gives other answers")


def table(header, rows):
    """The first column is text, and the rest numbers."""
    lines = [header, ["---"] + ["---:"] * (len(header) - 1), *rows]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)
