/* Cursors and batches on either kind of tree, so that a test of them is written once. */
#ifndef EITHER_H
#define EITHER_H

#include "check.h"
#include "random.h"

/* At most one of the two is set. */
typedef struct {
    cartree_tree *binary;
    cartree_ordinal *ordinal;
} either;

enum { LAST_QUERY = CARTREE_QUERY_LEVEL_LAST, MOVE_COUNT = 12 };

static const uint32_t MOVES[MOVE_COUNT] = {CARTREE_TO_PARENT,
                                           CARTREE_TO_LEFT_CHILD,
                                           CARTREE_TO_RIGHT_CHILD,
                                           CARTREE_TO_FIRST_CHILD,
                                           CARTREE_TO_LAST_CHILD,
                                           CARTREE_TO_NEXT_SIBLING,
                                           CARTREE_TO_PREVIOUS_SIBLING,
                                           CARTREE_TO_NEXT_IN + CARTREE_PREORDER,
                                           CARTREE_TO_NEXT_IN + CARTREE_INORDER,
                                           CARTREE_TO_NEXT_IN + CARTREE_POSTORDER,
                                           CARTREE_TO_NEXT_IN + CARTREE_PREORDER_RIGHT,
                                           CARTREE_TO_NEXT_IN + CARTREE_POSTORDER_RIGHT};

static inline either ordinal_tree(either binary) {
    either tree = {NULL, NULL};
    OK(cartree_to_ordinal(binary.binary, CARTREE_T4, &tree.ordinal));
    return tree;
}

static inline bool has_query(either tree, uint32_t query) {
    bool is_binary = query == CARTREE_QUERY_LEFT_CHILD || query == CARTREE_QUERY_RIGHT_CHILD;
    bool is_for_both = query == CARTREE_QUERY_PARENT ||
                       (CARTREE_QUERY_DEPTH <= query && query <= CARTREE_QUERY_POSTORDER);
    return is_for_both || is_binary == (tree.binary != NULL);
}

static inline size_t len_of(either tree) {
    return tree.binary ? cartree_len(tree.binary) : cartree_ordinal_len(tree.ordinal);
}

static inline void release(either tree) {
    cartree_free(tree.binary);
    cartree_ordinal_free(tree.ordinal);
}

static inline bool cursor_at(either tree, size_t node, cartree_cursor *cursor) {
    return tree.binary ? cartree_cursor_at(tree.binary, node, cursor)
                       : cartree_ordinal_cursor_at(tree.ordinal, node, cursor);
}

static inline size_t cursor_query(either tree, const cartree_cursor *cursor, uint32_t query) {
    return tree.binary ? cartree_cursor_query(tree.binary, cursor, query)
                       : cartree_ordinal_cursor_query(tree.ordinal, cursor, query);
}

/* Also checks what holds of any cursor: it comes to a node of the tree, or stays as it was. */
static inline bool cursor_move(either tree, cartree_cursor *cursor, uint32_t move) {
    cartree_cursor before = *cursor;
    bool moved = tree.binary ? cartree_cursor_move(tree.binary, cursor, move)
                             : cartree_ordinal_cursor_move(tree.ordinal, cursor, move);
    CHECK(moved ? cursor->node < len_of(tree) : memcmp(cursor, &before, sizeof before) == 0);
    return moved;
}

static inline cartree_status query_batch(either tree, uint32_t query, const size_t *nodes,
                                         size_t count, size_t *out) {
    return tree.binary ? cartree_query_batch(tree.binary, query, nodes, count, out)
                       : cartree_ordinal_query_batch(tree.ordinal, query, nodes, count, out);
}

static inline cartree_status lca_batch(either tree, const cartree_pair *pairs, size_t count,
                                       size_t *out) {
    return tree.binary ? cartree_lca_batch(tree.binary, pairs, count, out)
                       : cartree_ordinal_lca_batch(tree.ordinal, pairs, count, out);
}

static inline uint32_t random_query(void) { return 1 + (uint32_t)random_below(LAST_QUERY); }

/* No answer to `query` in a tree of `len` nodes is as great. */
static inline size_t bound_of(uint32_t query, size_t len) {
    if (query == CARTREE_QUERY_SUBTREE_END || query == CARTREE_QUERY_SUBTREE_SIZE ||
        query == CARTREE_QUERY_LEAF_COUNT) {
        return len + 1;
    }
    return query == CARTREE_QUERY_POSITION ? 2 * len : len;
}

/* Moves and questions a cursor whose answers may be wrong. Returns how many moves it made. */
static inline size_t wander(either tree, cartree_cursor cursor, size_t steps) {
    size_t moves = 0;
    for (size_t step = 0; step < steps; step++) {
        const uint32_t query = random_query();
        const size_t answer = cursor_query(tree, &cursor, query);
        CHECK(answer == CARTREE_NONE || answer < bound_of(query, len_of(tree)));
        moves += cursor_move(tree, &cursor, MOVES[random_below(MOVE_COUNT)]);
    }
    return moves;
}

#endif
