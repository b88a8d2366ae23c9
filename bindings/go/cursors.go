package cartree

// #include "shims.h"
import "C"

// BinaryCursor is a node of a [Tree], from which its neighbours are a short step away: it remembers
// the node's place among the parentheses, which a query by rank must first find.
//
// It is a small value that allocates nothing, and is equal to any other at the same node of the same
// tree. A move returns a new cursor, or the old one and false where there is no such node.
//
// A cursor keeps its tree from the garbage collector. If the tree is closed, or the cursor is the
// zero value, every method but Node panics with [ErrClosed]. After the tree's UnmarshalBinary an
// older cursor is safe to use, but its answers mean nothing.
type BinaryCursor struct {
	tree *Tree
	at   C.cartree_cursor
}

// CursorAt returns a cursor at node, or the zero cursor and false if node is out of bounds.
func (t *Tree) CursorAt(node int) (BinaryCursor, bool) {
	tree := t.acquire()
	defer t.handle.release()
	if at := C.cursor_at(tree, C.size_t(node)); int(at.node) != None {
		return BinaryCursor{t, at}, true
	}
	return BinaryCursor{}, false
}

// Node returns the node that the cursor is at.
func (c BinaryCursor) Node() int { return int(c.at.node) }

// SubtreeRange returns the nodes of the subtree, which the cursor already knows.
func (c BinaryCursor) SubtreeRange() Range {
	return Range{c.Query(QuerySubtreeBegin), c.Query(QuerySubtreeEnd)}
}

// Query returns the answer for this node, or [None] if there is none or the query is for ordinal trees.
func (c BinaryCursor) Query(query Query) int {
	tree := present(c.tree).acquire()
	defer c.tree.handle.release()
	return int(C.cursor_query(tree, c.at, C.uint32_t(query)))
}

// Parent moves to the parent.
func (c BinaryCursor) Parent() (BinaryCursor, bool) { return c.moved(C.CARTREE_TO_PARENT) }

// LeftChild moves to the left child.
func (c BinaryCursor) LeftChild() (BinaryCursor, bool) { return c.moved(C.CARTREE_TO_LEFT_CHILD) }

// RightChild moves to the right child.
func (c BinaryCursor) RightChild() (BinaryCursor, bool) { return c.moved(C.CARTREE_TO_RIGHT_CHILD) }

// NextIn moves to the node that follows in order.
func (c BinaryCursor) NextIn(order Order) (BinaryCursor, bool) { return c.moved(toNextIn(order)) }

func (c BinaryCursor) moved(move C.uint32_t) (BinaryCursor, bool) {
	tree := present(c.tree).acquire()
	defer c.tree.handle.release()
	if at := C.cursor_moved(tree, c.at, move); int(at.node) != None {
		return BinaryCursor{c.tree, at}, true
	}
	return c, false
}

// OrdinalCursor is a node of an [OrdinalTree], in the manner of [BinaryCursor].
type OrdinalCursor struct {
	tree *OrdinalTree
	at   C.cartree_cursor
}

// CursorAt returns a cursor at node, or the zero cursor and false if node is out of bounds.
func (t *OrdinalTree) CursorAt(node int) (OrdinalCursor, bool) {
	tree := t.acquire()
	defer t.handle.release()
	if at := C.ordinal_cursor_at(tree, C.size_t(node)); int(at.node) != None {
		return OrdinalCursor{t, at}, true
	}
	return OrdinalCursor{}, false
}

// Node returns the node that the cursor is at.
func (c OrdinalCursor) Node() int { return int(c.at.node) }

// Depth returns the number of edges up to the root, which the cursor already knows.
func (c OrdinalCursor) Depth() int { return c.Query(QueryDepth) }

// Position returns the position of the node's '(' in the tree's balanced parentheses, which the
// cursor already knows.
func (c OrdinalCursor) Position() int { return c.Query(QueryPosition) }

// SubtreeRange returns the nodes of the subtree. This takes one search.
func (c OrdinalCursor) SubtreeRange() Range {
	return Range{c.Node(), c.Query(QuerySubtreeEnd)}
}

// Query returns the answer for this node, or [None] if there is none or the query is for binary trees.
func (c OrdinalCursor) Query(query Query) int {
	tree := present(c.tree).acquire()
	defer c.tree.handle.release()
	return int(C.ordinal_cursor_query(tree, c.at, C.uint32_t(query)))
}

// Parent moves to the parent.
func (c OrdinalCursor) Parent() (OrdinalCursor, bool) { return c.moved(C.CARTREE_TO_PARENT) }

// FirstChild moves to the first child.
func (c OrdinalCursor) FirstChild() (OrdinalCursor, bool) { return c.moved(C.CARTREE_TO_FIRST_CHILD) }

// LastChild moves to the last child.
func (c OrdinalCursor) LastChild() (OrdinalCursor, bool) { return c.moved(C.CARTREE_TO_LAST_CHILD) }

// NextSibling moves to the next sibling.
func (c OrdinalCursor) NextSibling() (OrdinalCursor, bool) { return c.moved(C.CARTREE_TO_NEXT_SIBLING) }

// PreviousSibling moves to the previous sibling.
func (c OrdinalCursor) PreviousSibling() (OrdinalCursor, bool) {
	return c.moved(C.CARTREE_TO_PREVIOUS_SIBLING)
}

// NextIn moves to the node that follows in order.
func (c OrdinalCursor) NextIn(order Order) (OrdinalCursor, bool) { return c.moved(toNextIn(order)) }

func (c OrdinalCursor) moved(move C.uint32_t) (OrdinalCursor, bool) {
	tree := present(c.tree).acquire()
	defer c.tree.handle.release()
	if at := C.ordinal_cursor_moved(tree, c.at, move); int(at.node) != None {
		return OrdinalCursor{c.tree, at}, true
	}
	return c, false
}

func toNextIn(order Order) C.uint32_t { return C.CARTREE_TO_NEXT_IN + C.uint32_t(order) }

// present returns a cursor's tree. The zero cursor has none, and counts as closed as a zero tree does.
func present[T any](tree *T) *T {
	if tree == nil {
		panic(ErrClosed)
	}
	return tree
}
