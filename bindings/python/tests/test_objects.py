"""Trees as Python objects, and the package as a whole."""

import ast
import inspect
import re
import sys
import weakref
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

import cartree
from cartree import OrdinalTree, Tree, _native


def test_equality_is_of_shapes():
    tree, twin = Tree.build([2, 1, 3]), Tree.build([5, 9, 0], maximum=True, transformation=1)
    others = [Tree.build([1, 2, 3]), OrdinalTree.decode("(()())"), OrdinalTree.decode("((()))")]
    assert tree == twin
    assert all(tree != other for other in [*others, [0, 1, 2], None])
    assert len({tree, twin, *others}) == 4


def test_a_collection_of_nodes(tree):
    assert [node in tree for node in (0, np.int32(4999), 5000, -1, "0")] == [True] * 2 + [False] * 3
    assert weakref.ref(tree)() is tree
    assert sys.getsizeof(tree) > tree.size_in_bytes() > 5000 / 4


def test_repr():
    tree = Tree.build(range(1200), maximum=True)
    size = f"{tree.size_in_bytes():,} bytes"
    assert repr(tree) == f"<cartree.Tree: 1,200 nodes, leftmost maximum, {size}>"
    assert re.fullmatch(r"<cartree.OrdinalTree: 1 node, \S+ bytes>", repr(OrdinalTree.decode("()")))


@pytest.mark.parametrize("small", [Tree.build([5, 3, 4, 1, 2]), OrdinalTree.decode("((()())())")])
def test_drawing(small):
    drawing = ElementTree.fromstring(small._repr_svg_())

    def points(tag, *names):
        found = drawing.iter("{http://www.w3.org/2000/svg}" + tag)
        return [tuple(float(each.get(name)) for name in names) for each in found]

    discs = points("circle", "cx", "cy")
    edges = [(node, small.parent(node)) for node in small if node != small.root()]
    assert len(set(discs)) == 5
    assert points("line", "x1", "y1", "x2", "y2") == [discs[a] + discs[b] for a, b in edges]
    assert all(discs[parent][1] < discs[child][1] for child, parent in edges)
    assert "".join(drawing.itertext()) == "01234"


def test_no_drawing_of_a_large_or_empty_tree(tree):
    assert tree._repr_svg_() is None
    assert Tree.build([])._repr_svg_() is None


def test_version_and_kernel(project):
    assert f'\nversion = "{cartree.__version__}"\n' in (project / "Cargo.toml").read_text()
    assert cartree.kernel_name() in ("avx512", "avx2", "neon", "portable")


def test_every_public_name_has_a_docstring():
    for name in cartree.__all__:
        public = getattr(cartree, name)
        if callable(public):
            assert public.__doc__, name
            own = set(dir(public)) - set(dir(Exception))
            for member in (each for each in own if not each.startswith("_")):
                assert getattr(public, member).__doc__, (name, member)


def test_the_stubs_have_the_modules_docstrings():
    stubs = ast.parse(Path(cartree.__file__).with_name("_native.pyi").read_text())
    public = tuple(filter(inspect.isclass, vars(cartree).values()))
    compared = 0
    for stub in (each for each in stubs.body if isinstance(each, ast.ClassDef)):
        real = getattr(_native, stub.name)
        if not any(issubclass(each, real) for each in public):
            continue
        assert ast.get_docstring(stub) == real.__doc__
        # Of a method's overloads, the first has the docstring.
        methods = {m.name: m for m in reversed(stub.body) if isinstance(m, ast.FunctionDef)}
        for name in (name for name in methods if not name.startswith("_")):
            assert ast.get_docstring(methods[name]) == getattr(real, name).__doc__, name
            compared += 1
    assert compared > 60
