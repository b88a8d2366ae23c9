package cartree

// #include "shims.h"
import "C"

// Query is a question about one node, for a batch or a cursor. Each has the answer of the method of
// the same name.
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
)
