"""Plain answers to compare with: NumPy's scans, and trees of Python lists."""

import numpy as np

ORDERINGS = [(False, False), (True, False), (False, True), (True, True)]  # maximum, rightmost


def scan(values, begin, end, maximum=False, rightmost=False):
    part = values[begin:end]
    positions = np.flatnonzero(part == (part.max() if maximum else part.min()))
    return begin + int(positions[-1 if rightmost else 0])


def ranges(rng, length, count):
    """Ranges of all orders of width."""
    begin = rng.integers(0, length, count)
    width = (length ** rng.random(count)).astype(np.int64)
    return begin, np.minimum(begin + width, length)


def cartesian_parents(items):
    """The parents in the tree of leftmost minima, of items that Python compares exactly."""
    parents, stack = [-1] * len(items), []
    for node, item in enumerate(items):
        popped = None
        while stack and item < items[stack[-1]]:
            popped = stack.pop()
        if popped is not None:
            parents[popped] = node
        parents[node] = stack[-1] if stack else -1
        stack.append(node)
    return parents


def preorder_parents(rng, length):
    """A random ordinal tree, whose ids are in preorder."""
    parents, path = [-1], [0]
    for node in range(1, length):
        del path[max(1, len(path) + 1 - rng.geometric(0.5)) :]
        parents.append(path[-1])
        path.append(node)
    return parents


def pack(values, width):
    number = sum(int(value) << (position * width) for position, value in enumerate(values))
    return number.to_bytes((len(values) * width + 7) // 8, "little")


def neighbour(items, item, step):
    position = items.index(item) + step
    return items[position] if 0 <= position < len(items) else None


class Pointers:
    """A tree in which children stand in the order of their numbers, as they do in both kinds."""

    def __init__(self, parents):
        self.nodes = range(len(parents))
        self.parents = [None if parent < 0 else parent for parent in parents]
        self.children = [[v for v in self.nodes if parents[v] == node] for node in self.nodes]
        self.root = self.parents.index(None)

    def path(self, node):
        """From the node up to the root."""
        return [] if node is None else [node, *self.path(self.parents[node])]

    def walk(self, order, node=None):
        node = self.root if node is None else node
        if order == "inorder":
            return list(self.nodes)
        children = self.children[node][:: -1 if order.endswith("right") else 1]
        below = [each for child in children for each in self.walk(order, child)]
        return [node, *below] if order.startswith("pre") else [*below, node]

    def subtree(self, node):
        return self.walk("preorder", node)

    def leaves(self, node):
        return [each for each in self.subtree(node) if not self.children[each]]

    def siblings(self, node):
        return [node] if node == self.root else self.children[self.parents[node]]

    def depth(self, node):
        return len(self.path(node)) - 1

    def level(self, depth):
        return [node for node in self.nodes if self.depth(node) == depth]

    def lca(self, a, b):
        return next(node for node in self.path(a) if node in self.path(b))

    def parentheses(self, node=None):
        node = self.root if node is None else node
        return f"({''.join(map(self.parentheses, self.children[node]))})"
