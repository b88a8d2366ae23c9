"""What a query takes as its arguments, and what it says of bad ones."""

import array
import re

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest

import oracles
from cartree import OrdinalTree, Tree

TREE = Tree.build([31, 41, 59, 26, 53, 58, 97])
ORDINAL = OrdinalTree.decode("((()())())")

FORMS = {
    "int16": lambda a: a.astype(np.int16),
    "uint64": lambda a: a.astype(np.uint64),
    "swapped": lambda a: a.astype(">i8"),
    "strided": lambda a: np.repeat(a, 3)[::3],
    "reversed": lambda a: a[::-1].copy()[::-1],
    "unaligned": lambda a: np.frombuffer(b"\0" + a.tobytes(), a.dtype, offset=1),
    "field": lambda a: np.rec.fromarrays([a, a.astype(np.int32)])["f0"].view(np.ndarray),
    "objects": lambda a: a.astype(object),
    "unmasked": lambda a: np.ma.array(a, mask=False),
    "list": lambda a: a.tolist(),
    "mixed": lambda a: [np.uint64(a[0]), *a[1:]],
    "generator": lambda a: (int(each) for each in a),
    "array": lambda a: array.array("i", a),
    "series": lambda a: pd.Series(a, index=a[::-1]),
    "nullable": lambda a: pd.Series(a, dtype="Int32"),
    "arrow": lambda a: pa.chunked_array([a[:9], a[9:]]),
}


@pytest.mark.usefixtures("small_pieces")
@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_every_form_of_index(rng, form):
    values = rng.random(300)
    tree, (begin, end) = Tree.build(values), oracles.ranges(rng, 300, 50)
    expected = [oracles.scan(values, *each) for each in zip(begin, end)]
    assert tree.rmq(form(begin), form(end)).tolist() == expected
    assert tree.rmq(form(begin), end).tolist() == expected
    assert tree.subtree_range(form(begin))[1].tolist() == tree.subtree_end(begin).tolist()
    end[40] = 301
    with pytest.raises(IndexError, match=r"^end\[40\] = 301 is out of bounds"):
        tree.rmq(begin, form(end))


def test_broadcasting():
    assert TREE.rmq(0, [1, 7]).tolist() == [0, 3]
    assert TREE.rmq(np.array([1]), np.array([2, 7])).tolist() == [1, 3]
    assert TREE.rmq([[0], [1]], [2, 3, 4]).tolist() == [[0, 0, 3], [1, 1, 3]]
    assert TREE.parent(np.asfortranarray([[0, 1], [2, 3]])).tolist() == [[3, 0], [1, -1]]
    assert TREE.rmq(np.zeros((0, 3), int), 1).shape == (0, 3)
    assert (TREE.parent(np.array(3)), TREE.parent(np.array(0)), TREE.parent(np.uint8(0))) == (
        None,
        3,
        3,
    )
    assert TREE.is_ancestor(np.array(3), 0) is True


def test_a_fault_far_into_a_batch():
    nodes = np.full(5000, 3)
    nodes[[4321, 4900]] = -2
    with pytest.raises(IndexError, match=r"node\[4321\] = -2"):
        TREE.parent(nodes)


@pytest.mark.parametrize(
    ("query", "arguments", "kind", "message"),
    [
        (TREE.rmq, (-1, 3), IndexError, "begin = -1 is out of bounds"),
        (
            TREE.rmq,
            (0, 8),
            IndexError,
            "end = 8 is out of bounds: it must be at least 0 and below 8",
        ),
        (TREE.rmq, (0, 2**70), IndexError, f"end = {2**70} is out of bounds"),
        (TREE.rmq, (np.int64(-1), 3), IndexError, "begin = -1"),
        (TREE.rmq, (3, 3), ValueError, "the range from begin = 3 to end = 3 is empty"),
        (TREE.rmq, ([0, 5], 2), ValueError, "from begin[1] = 5 to end = 2 is empty"),
        (TREE.rmq, ([[0], [2]], [3, 2]), ValueError, "from begin[1, 0] = 2 to end[1] = 2 is"),
        (TREE.rmq, ([0, 1], [2, 3, 4]), ValueError, "broadcast"),
        (TREE.rmq, (0.5, 3), TypeError, "begin = 0.5 is not an integer"),
        (TREE.rmq, (0, 3.0), TypeError, "end = 3.0 is not an integer"),
        (TREE.rmq, ([0, 1.5], 3), TypeError, "begin[1] = 1.5 is not an integer"),
        (TREE.rmq, (np.array([0, 1.5]), 3), TypeError, "begin[1] = 1.5 is not an integer"),
        (TREE.parent, (None,), TypeError, "node = None is not an integer"),
        (TREE.parent, ("1",), TypeError, "node is a str"),
        (TREE.parent, (b"1",), TypeError, "node is a bytes"),
        (TREE.parent, (np.array([True]),), TypeError, "node[0] = True is not an integer"),
        (TREE.parent, ([0, None],), ValueError, "node[1] is NaN or missing"),
        (TREE.parent, (pa.array([0, None]),), ValueError, "node[1] is masked or missing"),
        (TREE.parent, (pd.array([0, None]),), ValueError, "node[1] is NaN or missing"),
        (TREE.parent, (np.ma.array([0, 1], mask=[0, 1]),), ValueError, "node[1] is masked"),
        (TREE.parent, (np.ma.array(1, mask=True),), ValueError, "node is masked"),
        (TREE.parent, (np.array([2**64 - 1], np.uint64),), IndexError, f"node[0] = {2**64 - 1}"),
        (TREE.parent, ([1, 2**63, -1],), IndexError, f"node[1] = {2**63}"),
        (TREE.lca, (0, [7]), IndexError, "b[0] = 7"),
        (TREE.is_ancestor, (7, 0), IndexError, "ancestor = 7"),
        (TREE.is_ancestor, ([-1], [0]), IndexError, "ancestor[0] = -1"),
        (TREE.node_at_preorder, ([7],), IndexError, "rank[0] = 7"),
        (TREE.next_in, ("inorder", [-1]), IndexError, "node[0] = -1"),
        (TREE.next_in, ("inorder", 7), IndexError, "node = 7"),
        (
            TREE.traverse,
            ("level",),
            ValueError,
            "order is 'level', not one of 'preorder', 'inorder'",
        ),
        (TREE.cursor_at, (7,), IndexError, "node = 7"),
        (TREE.cursor_at, ([1],), TypeError, "node = [1] is not an integer"),
        (ORDINAL.children, (-1,), IndexError, "node = -1"),
        (ORDINAL.is_leaf, (5,), IndexError, "node = 5"),
        (ORDINAL.is_leaf, ([5],), IndexError, "node[0] = 5"),
        (ORDINAL.leaf_select, (3,), IndexError, "below 3"),
        (ORDINAL.level_first, (-1,), IndexError, "depth = -1"),
        (ORDINAL.level_ancestor, (1, [-1]), IndexError, "distance[0] = -1"),
        (ORDINAL.child, (0, -1), IndexError, "index = -1"),
        (ORDINAL.node_from_binary, (4, 4), IndexError, "below 4"),
        (ORDINAL.node_to_binary, (5, 1), ValueError, "transformation is 5"),
        (ORDINAL.induced, ([0, -1],), IndexError, "nodes[1] = -1"),
        (ORDINAL.induced, ([[0]],), ValueError, "one dimension"),
    ],
)
def test_bad_arguments(query, arguments, kind, message):
    with pytest.raises(kind, match=re.escape(message)) as raised:
        query(*arguments)
    assert type(raised.value) is kind
