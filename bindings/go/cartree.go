// Package cartree holds binary and ordinal trees in about 2.1 bits per node, and answers
// range-minimum queries without the array. It wraps libcartree, which it finds by pkg-config.
//
// A [Tree]'s node is its inorder rank, which for a Cartesian tree is the index in the array. An
// [OrdinalTree]'s node is its preorder rank. Everything counts from 0 and ranges are half-open.
// A query that has no answer returns [None], and no query allocates.
//
// Trees are immutable and safe for concurrent use. Their memory lies outside Go's heap, so Close
// them when done; the garbage collector does it otherwise, but in its own time. Close waits for
// calls in progress, but not for a writer. After it, methods that can fail return [ErrClosed], and
// queries panic with it.
package cartree

// #cgo pkg-config: cartree
// #include "shims.h"
import "C"

// None is "no such node".
const None = -1

// Transformation is one of four ways to see a binary tree as an ordinal tree under a dummy root.
// Zero means the tree's own where there is a binary tree already, and else T4.
type Transformation uint32

// What the left child and the right child become.
const (
	T1 Transformation = C.CARTREE_T1 // first child, next sibling
	T2 Transformation = C.CARTREE_T2 // last child, previous sibling
	T3 Transformation = C.CARTREE_T3 // next sibling, first child
	T4 Transformation = C.CARTREE_T4 // previous sibling, last child
)

// Order is a depth-first order of nodes.
type Order uint32

// Inorder is for binary trees only, and the two from right to left are for ordinal trees only.
const (
	Preorder       Order = C.CARTREE_PREORDER
	Inorder        Order = C.CARTREE_INORDER
	Postorder      Order = C.CARTREE_POSTORDER
	PreorderRight  Order = C.CARTREE_PREORDER_RIGHT
	PostorderRight Order = C.CARTREE_POSTORDER_RIGHT
)

// Options say how to build a Cartesian tree. Nil and the zero value mean: minimum, leftmost on
// ties, T4, one thread.
type Options struct {
	Maximum        bool // find the greatest value
	Rightmost      bool // among equal values, find the last
	Transformation Transformation
	Threads        int // the most that Build and BuildPacked use; the tree is the same for any number
}

func (o *Options) c() *C.cartree_options {
	if o == nil {
		return nil
	}
	options := &C.cartree_options{transformation: C.uint32_t(o.Transformation)}
	if o.Maximum {
		options.flags |= C.CARTREE_MAXIMUM
	}
	if o.Rightmost {
		options.flags |= C.CARTREE_RIGHTMOST
	}
	if o.Threads > 0 {
		options.threads = C.uint32_t(o.Threads)
	}
	return options
}

// Version returns the version of libcartree.
func Version() string { return C.GoString(C.cartree_version()) }

// Kernel returns the kernel in use: "avx512", "avx2", "neon" or "portable". It is the fastest that the
// processor has, unless the environment variable CARTREE_KERNEL names another that it has.
func Kernel() string { return C.GoString(C.cartree_kernel()) }
