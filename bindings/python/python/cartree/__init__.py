"""Succinct trees and range-minimum queries in about 2.1 bits per node.

    tree = cartree.Tree.build([31, 41, 59, 26, 53])
    tree.rmq(1, 5)              # 3
    tree.rmq([0, 1], [3, 5])    # array([0, 3])

A `Tree` is a binary tree, such as the Cartesian tree of an array, and an `OrdinalTree` has nodes of
any degree. Queries take ints or arrays. "No such node" is None, and -1 in an array.
"""

from ._builders import OrdinalBuilder, StreamBuilder
from ._native import (
    FORMAT_VERSION,
    MAX_LEN,
    Cursor,
    FormatError,
    OrdinalCursor,
    __version__,
    kernel_name,
)
from ._stored import stored_size
from ._trees import OrdinalTree, Tree

__all__ = [
    "FORMAT_VERSION",
    "MAX_LEN",
    "Cursor",
    "FormatError",
    "OrdinalBuilder",
    "OrdinalCursor",
    "OrdinalTree",
    "StreamBuilder",
    "Tree",
    "__version__",
    "kernel_name",
    "stored_size",
]

# Pickles name a class by its module, and must not depend on how the package is laid out.
for _public in (OrdinalBuilder, OrdinalTree, StreamBuilder, Tree):
    _public.__module__ = __name__
