"""A query is the same method however it is called, though plain ints take a shortcut."""

import inspect
import subprocess
import sys

import numpy as np
import pytest

from cartree import OrdinalTree, Tree, _native

TREES = Tree.build([31, 41, 59, 26, 53, 58, 97]), OrdinalTree.decode("((()())(()())())")
# These give an iterator, a cursor or a fact about the whole tree.
NO_QUERIES = {"children", "cursor_at", "first_in", "traverse"}
NO_QUERIES |= {"root", "serialized_size", "size_in_bytes"}
EXAMPLES = {"order": "postorder", "transformation": 3, "begin": 1, "end": 6, "a": 2, "b": 5}
EXAMPLES |= {"node": 4, "ancestor": 0, "rank": 3, "depth": 2, "distance": 1, "index": 1}


def queries():
    for tree in TREES:
        for base in (type(tree).__base__, _native.AnyTree):
            for name, method in vars(base).items():
                if callable(method) and not name.startswith("_") and name not in NO_QUERIES:
                    yield pytest.param(tree, method, id=f"{type(tree).__name__}.{name}")


@pytest.mark.parametrize(("tree", "general"), list(queries()))
def test_every_way_to_call_a_query(tree, general):
    shortcut = vars(type(tree))[general.__name__]
    assert shortcut.__doc__ == general.__doc__
    assert inspect.signature(shortcut) == inspect.signature(general)

    named = {name: EXAMPLES[name] for name in list(inspect.signature(general).parameters)[1:]}
    values = list(named.values())
    expected = general(tree, *values)
    for integer in (int, np.int64, np.uint8):
        typed = [each if isinstance(each, str) else integer(each) for each in values]
        assert repr(shortcut(tree, *typed)) == repr(expected)
    for count in range(len(values)):
        keywords = dict(reversed(list(named.items())[count:]))
        assert shortcut(tree, *values[:count], **keywords) == expected


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda tree: tree.rmq(), "missing 2 required"),
        (lambda tree: tree.rmq(0), "missing 1 required"),
        (lambda tree: tree.rmq(0, 1, 2), "3 were given"),
        (lambda tree: tree.rmq(0, 1, end=2), "multiple values"),
        (lambda tree: tree.rmq(0, last=2), "unexpected keyword"),
        (lambda tree: tree.next_in(1, 2), "str"),
        (lambda _: Tree.rmq(TREES[1], 0, 1), "doesn't apply to"),
        (lambda _: Tree.parent(None, 0), "doesn't apply to"),
    ],
)
def test_a_call_that_does_not_fit(call, message):
    with pytest.raises(TypeError, match=message):
        call(TREES[0])


def test_a_subclass_may_override_a_query():
    class Closed(Tree):
        def rmq(self, first, last):
            return super().rmq(first, last + 1)

    tree = Closed.build([3, 2, 1])
    assert (tree.rmq(0, 1), tree.parent(0)) == (1, 1)


def test_only_trees_get_shortcuts():
    class Other:
        pass

    _native.add_shortcuts(Other)
    assert not hasattr(Other, "parent")


@pytest.mark.parametrize("node", [1000, 2**70, -1, [1000], "1"])
def test_calls_leave_no_objects_behind(node):
    tree, calls = Tree.build(np.arange(2000)), 3000

    def repeat():
        for _ in range(calls):
            for call in (lambda: tree.parent(node), lambda: tree.lca(node, b=node)):
                try:
                    call()
                except (IndexError, TypeError):
                    continue

    repeat()
    before = sys.getallocatedblocks(), sys.getrefcount(tree)
    repeat()
    assert sys.getallocatedblocks() < before[0] + calls // 10
    assert sys.getrefcount(tree) == before[1]


IN_A_SUBINTERPRETER = """
import cartree
tree = cartree.Tree.build([3, 1, 2])
try:
    print(tree.parent(0), tree.parent(node=0), tree.parent([0]), flush=True)
    tree.parent(3)
except IndexError:
    print("refused", flush=True)
"""


def test_calls_in_a_subinterpreter_such_as_mod_wsgi_makes():
    pytest.importorskip("_testcapi")
    program = f"import _testcapi; _testcapi.run_in_subinterp({IN_A_SUBINTERPRETER!r})"
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, timeout=120)
    assert done.stdout == b"1 1 [1]\nrefused\n"
