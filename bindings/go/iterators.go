package cartree

// #include "shims.h"
import "C"

import "math"

// Traverse yields the nodes in order. From Go 1.23 on, range over it.
func (t *Tree) Traverse(order Order) func(yield func(node int) bool) {
	return func(yield func(int) bool) {
		walk(&t.handle, t.FirstIn(order), t.Len(), yield, func(from int, nodes []int) int {
			tree := t.acquire()
			defer t.handle.release()
			return int(C.nodes_after(tree, C.size_t(from), C.uint32_t(order), sizes(nodes), count(nodes)))
		})
	}
}

// Children yields the children of node, from first to last. From Go 1.23 on, range over it.
func (t *OrdinalTree) Children(node int) func(yield func(child int) bool) {
	return func(yield func(int) bool) {
		t.walk(t.FirstChild(node), math.MaxInt, C.CARTREE_TO_NEXT_SIBLING, yield)
	}
}

// Traverse yields the nodes in order, in the manner of Children.
func (t *OrdinalTree) Traverse(order Order) func(yield func(node int) bool) {
	return func(yield func(int) bool) { t.walk(t.Select(order, 0), t.Len(), toNextIn(order), yield) }
}

func (t *OrdinalTree) walk(start, limit int, move C.uint32_t, yield func(int) bool) {
	walk(&t.handle, start, limit, yield, func(from int, nodes []int) int {
		tree := t.acquire()
		defer t.handle.release()
		return int(C.ordinal_nodes_after(tree, C.size_t(from), move, sizes(nodes), count(nodes)))
	})
}

// An iterator's buffer starts small and doubles, so that a loop which breaks early wastes little.
const (
	smallestBuffer = 8
	largestBuffer  = 1024
)

// walk yields node and those after it. Fill crosses into C once, to put the nodes that follow from
// in a buffer, and returns their number. The limit ends the walk even if the bytes are damaged.
//
// No lock is held during yield, which may close the tree or replace it. The rest of the buffer is
// then dropped, so that the next fill meets the tree as it now is.
func walk(h *handle, node, limit int, yield func(int) bool, fill func(from int, nodes []int) int) {
	var buffer, ahead []int
	swaps, more := h.swaps.Load(), true
	for ; node != None && limit > 0 && yield(node); limit-- {
		if now := h.swaps.Load(); now != swaps {
			swaps, ahead, more = now, nil, true
		}
		if len(ahead) == 0 && more {
			buffer = grown(buffer)
			ahead = buffer[:fill(node, buffer)]
			more = len(ahead) == len(buffer)
		}
		if len(ahead) == 0 {
			return
		}
		node, ahead = ahead[0], ahead[1:]
	}
}

func grown(buffer []int) []int {
	switch len(buffer) {
	case 0:
		return make([]int, smallestBuffer)
	case largestBuffer:
		return buffer
	default:
		return make([]int, 2*len(buffer))
	}
}
