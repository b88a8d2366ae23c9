package cartree

// #include "shims.h"
import "C"

// Query is a question about one node, for a tree, a batch or a cursor. Each has the answer of the
// method of the same name.
type Query uint32

// Queries for both kinds of tree.
const (
	QueryParent       Query = C.CARTREE_QUERY_PARENT
	QueryDepth        Query = C.CARTREE_QUERY_DEPTH
	QuerySubtreeBegin Query = C.CARTREE_QUERY_SUBTREE_BEGIN
	QuerySubtreeEnd   Query = C.CARTREE_QUERY_SUBTREE_END
	QuerySubtreeSize  Query = C.CARTREE_QUERY_SUBTREE_SIZE
	QueryPreorder     Query = C.CARTREE_QUERY_PREORDER
	QueryPostorder    Query = C.CARTREE_QUERY_POSTORDER
)

// Queries for binary trees.
const (
	QueryLeftChild  Query = C.CARTREE_QUERY_LEFT_CHILD
	QueryRightChild Query = C.CARTREE_QUERY_RIGHT_CHILD
)

// Queries for ordinal trees.
const (
	QueryFirstChild      Query = C.CARTREE_QUERY_FIRST_CHILD
	QueryLastChild       Query = C.CARTREE_QUERY_LAST_CHILD
	QueryNextSibling     Query = C.CARTREE_QUERY_NEXT_SIBLING
	QueryPreviousSibling Query = C.CARTREE_QUERY_PREVIOUS_SIBLING
	QueryDegree          Query = C.CARTREE_QUERY_DEGREE
	QueryChildRank       Query = C.CARTREE_QUERY_CHILD_RANK
	QueryLeftmostLeaf    Query = C.CARTREE_QUERY_LEFTMOST_LEAF
	QueryRightmostLeaf   Query = C.CARTREE_QUERY_RIGHTMOST_LEAF
	QueryPosition        Query = C.CARTREE_QUERY_POSITION
	QueryLeafRank        Query = C.CARTREE_QUERY_LEAF_RANK
	QueryLeafCount       Query = C.CARTREE_QUERY_LEAF_COUNT
	QueryHeight          Query = C.CARTREE_QUERY_HEIGHT
	QueryLevelNext       Query = C.CARTREE_QUERY_LEVEL_NEXT
	QueryLevelPrevious   Query = C.CARTREE_QUERY_LEVEL_PREVIOUS
)

// Queries for ordinal trees that take a rank or a depth in place of the node. A cursor has no answer
// to them.
const (
	QueryLeafSelect Query = C.CARTREE_QUERY_LEAF_SELECT
	QueryLevelFirst Query = C.CARTREE_QUERY_LEVEL_FIRST
	QueryLevelLast  Query = C.CARTREE_QUERY_LEVEL_LAST
)

// Query returns the answer to query for node.
func (t *Tree) Query(query Query, node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_query(tree, C.uint32_t(query), C.size_t(node)))
}

// Query returns the answer to query for node. The first query about leaves makes a side directory of
// under 0.05 bit per node, in one pass over the tree, and so does the first about heights or levels.
func (t *OrdinalTree) Query(query Query, node int) int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_query(tree, C.uint32_t(query), C.size_t(node)))
}

// LeafRank returns the number of leaves before the subtree.
func (t *OrdinalTree) LeafRank(node int) int { return t.Query(QueryLeafRank, node) }

// LeafCount returns the number of leaves in the subtree.
func (t *OrdinalTree) LeafCount(node int) int { return t.Query(QueryLeafCount, node) }

// Height returns the number of edges down to the deepest leaf.
func (t *OrdinalTree) Height(node int) int { return t.Query(QueryHeight, node) }

// LevelNext returns the next node of the same depth.
func (t *OrdinalTree) LevelNext(node int) int { return t.Query(QueryLevelNext, node) }

// LevelPrevious returns the previous node of the same depth.
func (t *OrdinalTree) LevelPrevious(node int) int { return t.Query(QueryLevelPrevious, node) }

// LeafSelect returns the leaf that rank other leaves come before.
func (t *OrdinalTree) LeafSelect(rank int) int { return t.Query(QueryLeafSelect, rank) }

// LevelFirst returns the first node of this depth.
func (t *OrdinalTree) LevelFirst(depth int) int { return t.Query(QueryLevelFirst, depth) }

// LevelLast returns the last node of this depth.
func (t *OrdinalTree) LevelLast(depth int) int { return t.Query(QueryLevelLast, depth) }
