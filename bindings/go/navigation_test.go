package cartree_test

// Cursors, iterators and batches of nodes.

import (
	"math/rand"
	"runtime"
	"strings"
	"testing"

	"cartree"
)

// 9 and 25 nodes end a walk exactly with a buffer, and 3500 reach the largest.
var treeSizes = []int{1, 2, 3, 5, 8, 9, 10, 25, 70, 3500}

type cursor[C any] interface {
	comparable
	Node() int
	SubtreeRange() cartree.Range
	Query(cartree.Query) int
	NextIn(cartree.Order) (C, bool)
}

type navigable[C any] interface {
	CursorAt(int) (C, bool)
	Traverse(cartree.Order) func(func(int) bool)
	QueryBatch(cartree.Query, []int, []int) error
	LCABatch([]cartree.Pair, []int) error
}

type move[C any] struct {
	query cartree.Query
	apply func(C) (C, bool)
}

type traversal struct {
	order cartree.Order
	nodes []int
}

func (t traversal) after(node int) int {
	for rank, next := range t.nodes[1:] {
		if t.nodes[rank] == node {
			return next
		}
	}
	return none
}

func counted(begin, end int) (list []int) {
	for node := begin; node < end; node++ {
		list = append(list, node)
	}
	return list
}

func reversed(list []int) (result []int) {
	for i := range list {
		result = append(result, list[len(list)-1-i])
	}
	return result
}

// checkWalk tries every move and query at each step of a random walk.
func checkWalk[C cursor[C]](t *testing.T, tree navigable[C], plain *pointerTree, moves []move[C], traversals []traversal) {
	random := rand.New(rand.NewSource(2))
	at, ok := tree.CursorAt(plain.size)
	same(t, ok, false)
	for step := 0; step < 400; step++ {
		if step%40 == 0 {
			at, _ = tree.CursorAt(random.Intn(plain.size))
		}
		node := at.Node()
		for query := cartree.Query(0); query <= cartree.QueryPosition; query++ {
			same(t, at.Query(query), plain.answer(query, node))
		}
		same(t, at.SubtreeRange(), cartree.Range{
			Begin: plain.answer(cartree.QuerySubtreeBegin, node), End: plain.answer(cartree.QuerySubtreeEnd, node)})

		var reached []C
		reach := func(moved C, ok bool, want int) {
			same(t, ok, want != none)
			if want == none {
				want = node
			}
			fresh, _ := tree.CursorAt(want)
			same(t, []any{moved.Node(), moved == fresh}, []any{want, true})
			reached = append(reached, moved)
		}
		for _, move := range moves {
			moved, ok := move.apply(at)
			reach(moved, ok, plain.answer(move.query, node))
		}
		for _, traversal := range traversals {
			moved, ok := at.NextIn(traversal.order)
			reach(moved, ok, traversal.after(node))
		}
		at = reached[random.Intn(len(reached))]
	}
	for _, traversal := range traversals {
		same(t, collect(tree.Traverse(traversal.order)), traversal.nodes)
	}
	same(t, len(collect(tree.Traverse(99))), 0)
}

func checkBatches[C any](t *testing.T, tree navigable[C], plain *pointerTree) {
	nodes := counted(-2, plain.size+1)
	out, want := make([]int, len(nodes)), make([]int, len(nodes))
	for query := cartree.Query(0); query <= cartree.QueryPosition; query++ {
		err := tree.QueryBatch(query, nodes, out)
		if plain.answers[query] == nil {
			is(t, err, cartree.ErrInvalidArgument)
			continue
		}
		for i, node := range nodes {
			want[i] = plain.answer(query, node)
		}
		same(t, []any{err, out}, []any{nil, want})
	}
	is(t, tree.QueryBatch(cartree.QueryDepth, nodes, out[1:]), cartree.ErrBufferTooSmall)

	random, pairs := rand.New(rand.NewSource(3)), make([]cartree.Pair, len(nodes))
	for i, node := range nodes {
		pairs[i] = cartree.Pair{A: node, B: random.Intn(plain.size)}
		want[i] = plain.lca(node, pairs[i].B)
	}
	same(t, []any{tree.LCABatch(pairs, out), out}, []any{nil, want})
	is(t, tree.LCABatch(pairs, out[1:]), cartree.ErrBufferTooSmall)
}

func TestABinaryTreeAgreesWithItsPointerTree(t *testing.T) {
	type C = cartree.BinaryCursor
	random := rand.New(rand.NewSource(1))
	for _, size := range treeSizes {
		values, plain := random.Perm(size), newPointerTree(size)
		plain.addBinary(values, 0, size, none)
		tree := must(cartree.Build(values, nil))
		checkWalk[C](t, tree, plain, []move[C]{
			{cartree.QueryParent, C.Parent},
			{cartree.QueryLeftChild, C.LeftChild},
			{cartree.QueryRightChild, C.RightChild},
		}, []traversal{
			{cartree.Preorder, plain.preorder},
			{cartree.Inorder, counted(0, size)},
			{cartree.Postorder, plain.postorder},
		})
		checkBatches[C](t, tree, plain)
	}
}

func TestAnOrdinalTreeAgreesWithItsPointerTree(t *testing.T) {
	type C = cartree.OrdinalCursor
	random := rand.New(rand.NewSource(1))
	for _, size := range treeSizes {
		plain := newPointerTree(size)
		plain.addOrdinal(random, 0, size, none)
		tree := must(cartree.DecodeOrdinalText(string(plain.text), cartree.BP))
		checkWalk[C](t, tree, plain, []move[C]{
			{cartree.QueryParent, C.Parent},
			{cartree.QueryFirstChild, C.FirstChild},
			{cartree.QueryLastChild, C.LastChild},
			{cartree.QueryNextSibling, C.NextSibling},
			{cartree.QueryPreviousSibling, C.PreviousSibling},
		}, []traversal{
			{cartree.Preorder, plain.preorder},
			{cartree.Postorder, plain.postorder},
			{cartree.PreorderRight, reversed(plain.postorder)},
			{cartree.PostorderRight, reversed(plain.preorder)},
		})
		checkBatches[C](t, tree, plain)
		for node, children := range plain.children {
			at, _ := tree.CursorAt(node)
			same(t, at.Depth(), plain.answer(cartree.QueryDepth, node))
			same(t, at.Position(), plain.answer(cartree.QueryPosition, node))
			same(t, collect(tree.Children(node)), children)
		}
	}
}

func star(leaves int) *cartree.OrdinalTree {
	return must(cartree.DecodeOrdinalText("("+strings.Repeat("()", leaves)+")", cartree.BP))
}

func TestIteratorsSeldomCross(t *testing.T) {
	ordinal := star(5000)
	binary := must(ordinal.ToBinary(0))
	same(t, collect(ordinal.Children(0)), counted(1, 5001))
	for _, nodes := range []func(func(int) bool){
		ordinal.Children(0), ordinal.Traverse(cartree.Postorder),
		binary.Traverse(cartree.Preorder), binary.Traverse(cartree.Inorder),
	} {
		// Two calls start a walk, seven fill the buffers of 8 to 512, and four those of 1024.
		for wanted, most := range map[int]int{1: 2, 9: 3, 5000: 13} {
			seen := 0
			made := crossings(func() {
				seen = 0
				nodes(func(int) bool { seen++; return seen < wanted })
			})
			if seen != wanted || made > most {
				t.Errorf("%d of %d nodes took %d calls, want at most %d", seen, wanted, made, most)
			}
		}
	}
}

func TestAnIteratorSeesItsTreeClosedOrReplacedAtOnce(t *testing.T) {
	tree, smaller, last := star(100), must(star(5).MarshalBinary()), none
	atThirdChild := func(change func() error) {
		tree.Children(0)(func(child int) bool {
			if last = child; child == 3 {
				is(t, change(), nil)
			}
			return true
		})
	}
	atThirdChild(func() error { return tree.UnmarshalBinary(smaller) })
	same(t, last, 5)
	same(t, panicOf(func() { atThirdChild(tree.Close) }), cartree.ErrClosed)
	same(t, last, 3)
}

func TestACursorKeepsItsTreeUntilThatIsClosed(t *testing.T) {
	at, _ := largeTree().CursorAt(8_000_000)
	for round := 0; round < 3; round++ {
		runtime.GC()
		at, _ = at.Parent()
	}
	same(t, at.Node(), 7_999_997)

	binary, ordinal := sample(), star(2)
	node, _ := binary.CursorAt(1)
	leaf, _ := ordinal.CursorAt(1)
	same(t, []error{binary.Close(), ordinal.Close()}, []error{nil, nil})
	for _, use := range []func(){
		func() { node.Parent() }, func() { node.SubtreeRange() }, func() { binary.CursorAt(0) },
		func() { leaf.Parent() }, func() { leaf.Depth() }, func() { ordinal.CursorAt(0) },
		func() { cartree.BinaryCursor{}.Parent() }, func() { cartree.OrdinalCursor{}.Depth() },
	} {
		same(t, panicOf(use), cartree.ErrClosed)
	}
}

func TestCursorsAllocateNothing(t *testing.T) {
	binary, ordinal, sum := sample(), star(2), 0
	same(t, testing.AllocsPerRun(100, func() {
		node, _ := binary.CursorAt(1)
		node, _ = node.Parent()
		leaf, _ := ordinal.CursorAt(1)
		leaf, _ = leaf.NextSibling()
		sum = node.SubtreeRange().End + leaf.Position()
	}), 0.0)
	same(t, sum, 6+3)
}
