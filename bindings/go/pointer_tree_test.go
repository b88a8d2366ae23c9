package cartree_test

import (
	"math/rand"

	"cartree"
)

// A pointerTree is a tree as plain slices, with every answer worked out by recursion.
type pointerTree struct {
	size                int
	answers             map[cartree.Query][]int
	preorder, postorder []int
	children            [][]int
	text                []byte // an ordinal tree's parentheses
}

func newPointerTree(size int) *pointerTree {
	return &pointerTree{size: size, answers: map[cartree.Query][]int{}, children: make([][]int, size)}
}

// answer gives none for a bad node, and for a query that this kind of tree lacks.
func (p *pointerTree) answer(query cartree.Query, node int) int {
	if node < 0 || node >= len(p.answers[query]) {
		return none
	}
	return p.answers[query][node]
}

func (p *pointerTree) lca(a, b int) int {
	if p.answer(cartree.QueryDepth, a) == none {
		return none
	}
	for a != b {
		if p.answer(cartree.QueryDepth, a) < p.answer(cartree.QueryDepth, b) {
			a, b = b, a
		}
		a = p.answer(cartree.QueryParent, a)
	}
	return a
}

// addBinary adds the Cartesian tree of values[begin:end], and returns its root.
func (p *pointerTree) addBinary(values []int, begin, end, parent int) int {
	if begin == end {
		return none
	}
	node := begin
	for i := begin; i < end; i++ {
		if values[i] < values[node] {
			node = i
		}
	}
	p.enter(node, parent)
	p.set(cartree.QueryLeftChild, node, p.addBinary(values, begin, node, node))
	p.set(cartree.QueryRightChild, node, p.addBinary(values, node+1, end, node))
	p.leave(node, begin, end)
	return node
}

// addOrdinal adds a random tree of the nodes from node to end, as the last child of parent.
func (p *pointerTree) addOrdinal(random *rand.Rand, node, end, parent int) {
	p.enter(node, parent)
	p.set(cartree.QueryPosition, node, len(p.text))
	previous, rank := none, 0
	if parent != none {
		previous, rank = p.answer(cartree.QueryLastChild, parent), len(p.children[parent])
		p.children[parent] = append(p.children[parent], node)
		p.set(cartree.QueryLastChild, parent, node)
		if previous == none {
			p.set(cartree.QueryFirstChild, parent, node)
		} else {
			p.set(cartree.QueryNextSibling, previous, node)
		}
	}
	p.set(cartree.QueryPreviousSibling, node, previous)
	p.set(cartree.QueryChildRank, node, rank)
	for _, query := range []cartree.Query{cartree.QueryFirstChild, cartree.QueryLastChild, cartree.QueryNextSibling} {
		p.set(query, node, none)
	}

	p.text = append(p.text, '(')
	for child := node + 1; child < end; {
		next := child + 1 + random.Intn(end-child)
		p.addOrdinal(random, child, next, node)
		child = next
	}
	p.text = append(p.text, ')')

	leaf := node
	for len(p.children[leaf]) > 0 {
		leaf = p.children[leaf][0]
	}
	p.set(cartree.QueryLeftmostLeaf, node, leaf)
	p.set(cartree.QueryRightmostLeaf, node, end-1)
	p.set(cartree.QueryDegree, node, len(p.children[node]))
	p.leave(node, node, end)
}

func (p *pointerTree) set(query cartree.Query, node, value int) {
	if p.answers[query] == nil {
		p.answers[query] = make([]int, p.size)
	}
	p.answers[query][node] = value
}

func (p *pointerTree) enter(node, parent int) {
	p.set(cartree.QueryParent, node, parent)
	p.set(cartree.QueryDepth, node, p.answer(cartree.QueryDepth, parent)+1)
	p.set(cartree.QueryPreorder, node, len(p.preorder))
	p.preorder = append(p.preorder, node)
}

func (p *pointerTree) leave(node, begin, end int) {
	p.set(cartree.QuerySubtreeBegin, node, begin)
	p.set(cartree.QuerySubtreeEnd, node, end)
	p.set(cartree.QuerySubtreeSize, node, end-begin)
	p.set(cartree.QueryPostorder, node, len(p.postorder))
	p.postorder = append(p.postorder, node)
}
