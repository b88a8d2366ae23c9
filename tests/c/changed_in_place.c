/* Bytes that change under a view may give wrong answers, but every call ends, prints nothing and
 * stays in bounds, and so do a range minimum and a cursor. */
#include "either.h"

enum { LEN = 40000, ROUNDS = 1500, QUERIES = 40, HEADER = 128 };

/* How many calls noticed the damage, and how many moves were made in spite of it. */
static size_t unanswered, failed_batches, moves;

static bool is_answered(cartree_status status) {
    CHECK(status == CARTREE_OK || status == CARTREE_ERROR_INTERNAL);
    failed_batches += status != CARTREE_OK;
    return status == CARTREE_OK;
}

static void question_binary(const cartree_tree *tree) {
    static size_t nodes[LEN];
    static uint8_t bits[LEN];
    size_t (*const queries[])(const cartree_tree *, size_t) = {
        cartree_parent,   cartree_left_child,       cartree_right_child,      cartree_subtree_size,
        cartree_preorder, cartree_node_at_preorder, cartree_node_at_postorder};
    cartree_range ranges[QUERIES];
    for (size_t query = 0; query < QUERIES; query++) {
        size_t begin = random_below(LEN);
        size_t end = begin + 1 + (random_below(LEN - begin) >> random_below(14));
        size_t least = cartree_rmq(tree, begin, end);
        CHECK(least == NONE || (begin <= least && least < end));
        unanswered += least == NONE;
        queries[query % 7](tree, begin);
        ranges[query] = (cartree_range){begin, end};
    }
    if (is_answered(cartree_rmq_batch(tree, ranges, QUERIES, nodes))) {
        for (size_t query = 0; query < QUERIES; query++) {
            CHECK(ranges[query].begin <= nodes[query] && nodes[query] < ranges[query].end);
        }
    }
    cartree_export_order(tree, CARTREE_PREORDER, nodes, LEN);
    cartree_encode(tree, CARTREE_T1, CARTREE_DFUDS, bits, sizeof bits);
}

static void question_by_cursors_and_batches(either tree) {
    size_t nodes[QUERIES], out[QUERIES];
    cartree_pair pairs[QUERIES];
    for (size_t query = 0; query < QUERIES; query++) {
        nodes[query] = pairs[query].a = random_below(LEN);
        pairs[query].b = random_below(LEN);
        cartree_cursor cursor;
        if (cursor_at(tree, nodes[query], &cursor)) {
            moves += wander(tree, cursor, 8);
        }
    }
    is_answered(lca_batch(tree, pairs, QUERIES, out));
    uint32_t query = random_query();
    if (has_query(tree, query)) {
        is_answered(query_batch(tree, query, nodes, QUERIES, out));
    }
}

static void question_changing_views(either tree) {
    size_t size = tree.binary ? cartree_serialized_size(tree.binary)
                              : cartree_ordinal_serialized_size(tree.ordinal);
    uint8_t *bytes = malloc(size);
    failed_batches = moves = 0;
    for (int round = 0; round < ROUNDS; round++) {
        either view = {NULL, NULL};
        if (tree.binary) {
            OK(cartree_serialize(tree.binary, bytes, size));
            OK(cartree_view(bytes, size, 0, &view.binary));
        } else {
            OK(cartree_ordinal_serialize(tree.ordinal, bytes, size));
            OK(cartree_ordinal_view(bytes, size, 0, &view.ordinal));
        }
        cartree_cursor from_before;
        CHECK(cursor_at(view, random_below(LEN), &from_before));
        /* Every other round spares the parentheses, which are most of the bytes. */
        size_t first = HEADER + (round % 2 == 0 ? 0 : LEN / 4);
        for (size_t edits = 1 + random_below(60); edits > 0; edits--) {
            bytes[first + random_below(size - first)] = (uint8_t)random_below(256);
        }
        if (view.binary) {
            question_binary(view.binary);
        }
        moves += wander(view, from_before, QUERIES);
        question_by_cursors_and_batches(view);
        release(view);
    }
    CHECK(failed_batches > 0 && moves > 0);
    free(bytes);
}

int main(void) {
    static int32_t values[LEN];
    for (size_t i = 1; i < LEN; i++) {
        values[i] = values[i - 1] + (int32_t)random_below(201) - 100;
    }
    either binary = {NULL, NULL};
    OK(cartree_build_i32(values, LEN, NULL, &binary.binary));
    either ordinal = ordinal_tree(binary);
    question_changing_views(binary);
    question_changing_views(ordinal);
    CHECK(unanswered > 0);
    release(binary);
    release(ordinal);
    return 0;
}
