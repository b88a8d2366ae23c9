package cartree

// #include "shims.h"
import "C"

import "unsafe"

// Tree is a binary tree. The zero value is closed, and ready for UnmarshalBinary.
type Tree struct{ handle handle }

func newTree(call func(out **C.cartree_tree) C.cartree_status) (*Tree, error) {
	tree := new(Tree)
	return result(tree, tree.create(call))
}

func (t *Tree) create(call func(out **C.cartree_tree) C.cartree_status) error {
	free := func(tree unsafe.Pointer) { C.cartree_free((*C.cartree_tree)(tree)) }
	return t.handle.create(free, func(out unsafe.Pointer) C.cartree_status { return call((**C.cartree_tree)(out)) })
}

func (t *Tree) acquire() *C.cartree_tree { return (*C.cartree_tree)(t.handle.acquire()) }

// call runs a C call on the tree that returns a status.
func (t *Tree) call(call func(*C.cartree_tree) C.cartree_status) error {
	return t.handle.read(func(tree unsafe.Pointer) error {
		return check(func() C.cartree_status { return call((*C.cartree_tree)(tree)) })
	})
}

// Close frees the tree. A second Close returns [ErrClosed].
func (t *Tree) Close() error { return t.handle.swap(nil) }

// Len returns the number of nodes.
func (t *Tree) Len() int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_len(tree))
}

// SizeInBytes returns the size of everything that queries need.
func (t *Tree) SizeInBytes() int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_size_in_bytes(tree))
}

// Options returns how the tree was built, but for the number of threads.
func (t *Tree) Options() Options {
	tree := t.acquire()
	defer t.handle.release()
	flags := C.cartree_flags(tree)
	return Options{
		Maximum:        flags&C.CARTREE_MAXIMUM != 0,
		Rightmost:      flags&C.CARTREE_RIGHTMOST != 0,
		Transformation: Transformation(C.cartree_transformation(tree)),
	}
}

// IsCartesian reports whether the tree was built from values, and not from a shape.
func (t *Tree) IsCartesian() bool {
	tree := t.acquire()
	defer t.handle.release()
	return bool(C.cartree_is_cartesian(tree))
}

// RMQ returns the index of the minimum from begin up to, but not including, end; of the maximum if
// the tree was built for that. A range that is empty, reversed or out of bounds gives None.
func (t *Tree) RMQ(begin, end int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_rmq(tree, C.size_t(begin), C.size_t(end)))
}

// LCA returns the lowest common ancestor of two nodes.
func (t *Tree) LCA(a, b int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_lca(tree, C.size_t(a), C.size_t(b)))
}

// Root returns the root.
func (t *Tree) Root() int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_root(tree))
}

// Parent returns the parent.
func (t *Tree) Parent(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_parent(tree, C.size_t(node)))
}

// LeftChild returns the left child.
func (t *Tree) LeftChild(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_left_child(tree, C.size_t(node)))
}

// RightChild returns the right child.
func (t *Tree) RightChild(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_right_child(tree, C.size_t(node)))
}

// SubtreeSize returns the number of nodes in the subtree, node included.
func (t *Tree) SubtreeSize(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_subtree_size(tree, C.size_t(node)))
}

// SubtreeBegin returns the first node of the subtree.
func (t *Tree) SubtreeBegin(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_subtree_begin(tree, C.size_t(node)))
}

// SubtreeEnd returns one past the last node of the subtree.
func (t *Tree) SubtreeEnd(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_subtree_end(tree, C.size_t(node)))
}

// Depth returns the number of edges up to the root.
func (t *Tree) Depth(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_depth(tree, C.size_t(node)))
}

// Preorder returns the node's rank in preorder.
func (t *Tree) Preorder(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_preorder(tree, C.size_t(node)))
}

// Postorder returns the node's rank in postorder.
func (t *Tree) Postorder(node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_postorder(tree, C.size_t(node)))
}

// NodeAtPreorder returns the node with this rank in preorder.
func (t *Tree) NodeAtPreorder(rank int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_node_at_preorder(tree, C.size_t(rank)))
}

// NodeAtPostorder returns the node with this rank in postorder.
func (t *Tree) NodeAtPostorder(rank int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_node_at_postorder(tree, C.size_t(rank)))
}

// IsAncestor reports whether node lies in the subtree of ancestor.
func (t *Tree) IsAncestor(ancestor, node int) bool {
	tree := t.acquire()
	defer t.handle.release()
	return bool(C.cartree_is_ancestor(tree, C.size_t(ancestor), C.size_t(node)))
}

// FirstIn returns the first node in order.
func (t *Tree) FirstIn(order Order) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_first_in(tree, C.uint32_t(order)))
}

// NextIn returns the node that follows node in order.
func (t *Tree) NextIn(order Order, node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_next_in(tree, C.uint32_t(order), C.size_t(node)))
}
