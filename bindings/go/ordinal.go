package cartree

// #include "shims.h"
import "C"

import "unsafe"

// OrdinalTree is a tree of any degree. The zero value is closed, and ready for UnmarshalBinary.
type OrdinalTree struct{ handle handle }

func newOrdinal(call func(out **C.cartree_ordinal) C.cartree_status) (*OrdinalTree, error) {
	tree := new(OrdinalTree)
	return result(tree, tree.create(call))
}

func (t *OrdinalTree) create(call func(out **C.cartree_ordinal) C.cartree_status) error {
	free := func(tree unsafe.Pointer) { C.cartree_ordinal_free((*C.cartree_ordinal)(tree)) }
	return t.handle.create(free, func(out unsafe.Pointer) C.cartree_status { return call((**C.cartree_ordinal)(out)) })
}

func (t *OrdinalTree) acquire() *C.cartree_ordinal { return (*C.cartree_ordinal)(t.handle.acquire()) }

// call runs a C call on the tree that returns a status.
func (t *OrdinalTree) call(call func(*C.cartree_ordinal) C.cartree_status) error {
	return t.handle.read(func(tree unsafe.Pointer) error {
		return check(func() C.cartree_status { return call((*C.cartree_ordinal)(tree)) })
	})
}

// Close frees the tree. A second Close returns [ErrClosed].
func (t *OrdinalTree) Close() error { return t.handle.swap(nil) }

// Len returns the number of nodes.
func (t *OrdinalTree) Len() int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_len(tree))
}

// SizeInBytes returns the size of everything that queries need.
func (t *OrdinalTree) SizeInBytes() int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_size_in_bytes(tree))
}

// Root returns the root, which is 0.
func (t *OrdinalTree) Root() int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_root(tree))
}

// Parent returns the parent.
func (t *OrdinalTree) Parent(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_parent(tree, C.size_t(node)))
}

// LevelAncestor returns the ancestor distance edges up.
func (t *OrdinalTree) LevelAncestor(node, distance int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_level_ancestor(tree, C.size_t(node), C.size_t(distance)))
}

// FirstChild returns the first child.
func (t *OrdinalTree) FirstChild(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_first_child(tree, C.size_t(node)))
}

// LastChild returns the last child.
func (t *OrdinalTree) LastChild(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_last_child(tree, C.size_t(node)))
}

// Child returns the child that has index siblings before it.
func (t *OrdinalTree) Child(node, index int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_child(tree, C.size_t(node), C.size_t(index)))
}

// Degree returns the number of children.
func (t *OrdinalTree) Degree(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_degree(tree, C.size_t(node)))
}

// ChildRank returns the number of siblings before node.
func (t *OrdinalTree) ChildRank(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_child_rank(tree, C.size_t(node)))
}

// NextSibling returns the next sibling.
func (t *OrdinalTree) NextSibling(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_next_sibling(tree, C.size_t(node)))
}

// PreviousSibling returns the previous sibling.
func (t *OrdinalTree) PreviousSibling(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_previous_sibling(tree, C.size_t(node)))
}

// Depth returns the number of edges up to the root.
func (t *OrdinalTree) Depth(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_depth(tree, C.size_t(node)))
}

// SubtreeSize returns the number of nodes in the subtree, node included.
func (t *OrdinalTree) SubtreeSize(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_subtree_size(tree, C.size_t(node)))
}

// LeftmostLeaf returns the first leaf of the subtree.
func (t *OrdinalTree) LeftmostLeaf(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_leftmost_leaf(tree, C.size_t(node)))
}

// RightmostLeaf returns the last leaf of the subtree.
func (t *OrdinalTree) RightmostLeaf(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_rightmost_leaf(tree, C.size_t(node)))
}

// LCA returns the lowest common ancestor of two nodes.
func (t *OrdinalTree) LCA(a, b int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_lca(tree, C.size_t(a), C.size_t(b)))
}

// IsLeaf reports whether node exists and has no children.
func (t *OrdinalTree) IsLeaf(node int) bool {
	tree := t.acquire()
	defer t.handle.release()
	return bool(C.cartree_ordinal_is_leaf(tree, C.size_t(node)))
}

// IsAncestor reports whether node lies in the subtree of ancestor.
func (t *OrdinalTree) IsAncestor(ancestor, node int) bool {
	tree := t.acquire()
	defer t.handle.release()
	return bool(C.cartree_ordinal_is_ancestor(tree, C.size_t(ancestor), C.size_t(node)))
}

// Rank returns how many nodes come before node in order.
func (t *OrdinalTree) Rank(order Order, node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_rank(tree, C.uint32_t(order), C.size_t(node)))
}

// Select returns the node that rank others come before in order.
func (t *OrdinalTree) Select(order Order, rank int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_select(tree, C.uint32_t(order), C.size_t(rank)))
}

// NodeFromBinary returns the node of this tree that transformation, T1 to T4, makes of a binary
// tree's node.
func (t *OrdinalTree) NodeFromBinary(transformation Transformation, node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_node_from_binary(tree, C.uint32_t(transformation), C.size_t(node)))
}

// NodeToBinary is the inverse of NodeFromBinary.
func (t *OrdinalTree) NodeToBinary(transformation Transformation, node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_node_to_binary(tree, C.uint32_t(transformation), C.size_t(node)))
}
