"""What Python adds to C: the same queries of the same stored tree, through both."""

import ctypes
import tempfile
from functools import partial

import numpy as np

import cartree
import inputs
from timing import race, require_equal, table

C_BATCHES = {
    "rmq": "cartree_rmq_batch",
    "parent": "batch_parent",
    "lca": "cartree_ordinal_lca_batch",
}


# The loops that a user would write, and the same with nothing in them.
def rmq(tree, begins, ends):
    for begin, end in zip(begins, ends):
        tree.rmq(begin, end)


def parent(tree, nodes):
    for node in nodes:
        tree.parent(node)


def lca(tree, firsts, seconds):
    for a, b in zip(firsts, seconds):
        tree.lca(a, b)


def no_call_of_one(nodes):
    for _node in nodes:
        pass


def no_call_of_two(firsts, seconds):
    for _a, _b in zip(firsts, seconds):
        pass


def row(library, label, tree, loop, columns):
    name, count = loop.__name__, len(columns[0])
    prefix = "cartree_ordinal_" if isinstance(tree, cartree.OrdinalTree) else "cartree_"
    handle = ctypes.c_void_p()
    with tempfile.NamedTemporaryFile() as file:
        tree.save(file.name)
        if library[prefix + "load"](file.name.encode(), ctypes.byref(handle)) != 0:
            raise SystemExit("C cannot load the tree")
        tree = tree.load(file.name)

    queries, out = np.column_stack(columns), np.empty(count, np.int64)
    arguments = handle, queries.ctypes, ctypes.c_size_t(count), out.ctypes
    in_c = [
        partial(library[f], *arguments) for f in (C_BATCHES[name], f"loop_{name}", f"chain_{name}")
    ]
    query, lists = getattr(tree, name), [column.tolist() for column in columns]
    expected = query(*columns).tolist()
    for run in in_c:
        out.fill(-2)
        run()
        require_equal(f"C's {name}", out.tolist(), expected)
    require_equal(f"{name} of ints", (-1 if v is None else v for v in map(query, *lists)), expected)

    no_call = no_call_of_one if len(lists) == 1 else no_call_of_two
    runs = [*in_c, partial(query, *columns), partial(loop, tree, *lists), partial(no_call, *lists)]
    batch, single, latency, arrays, ints, idle = race([(run, count) for run in runs])
    library[prefix + "free"](handle)
    ints -= idle
    return [
        label,
        f"{batch:.1f}",
        f"{arrays:.1f}",
        f"{arrays / batch:.2f}",
        f"{single:.0f} / {latency:.0f}",
        f"{ints:.0f}",
        f"{ints - single:.0f} / {ints - latency:.0f}",
    ]


def measure(rng, loops, newick, shrink):
    library, count, rows = ctypes.CDLL(loops), 10**6 // shrink, []
    for label, length in (("10⁶", 10**6 // shrink), ("10⁸", 10**8 // shrink)):
        tree = cartree.Tree.build(rng.integers(0, 2**32, length, np.uint32))
        for query, loop, columns in (
            ("`rmq`, ≤ 100", rmq, inputs.ranges(rng, length, count, 100)),
            ("`rmq`, uniform", rmq, inputs.ranges(rng, length, count)),
            ("`parent`", parent, rng.integers(0, length, (1, count))),
        ):
            rows.append(row(library, f"{label} values: {query}", tree, loop, columns))
    tree = cartree.OrdinalTree.from_newick(newick)[0]
    tips = tree.leaf_select(rng.integers(0, tree.leaf_count(0), (2, count)))
    rows.append(row(library, "the phylogeny: `lca`", tree, lca, tips))
    header = ["", "C batch", "arrays", "ratio", "C single: time / latency", "ints", "more than C"]
    return table(header, rows)
