/* Bytes that change under a view may give wrong answers, but every call ends, prints nothing and
 * stays in bounds, and so does a range minimum. */
#include "check.h"

enum { LEN = 40000, ROUNDS = 1500, QUERIES = 40, HEADER = 128 };

static size_t random_below(size_t bound) {
    static uint64_t state = 1;
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (size_t)(state >> 33) % bound;
}

/* Returns how many range minima had no answer. */
static size_t question(const cartree_tree *tree) {
    static size_t nodes[LEN];
    static uint8_t bits[LEN];
    size_t (*const queries[])(const cartree_tree *, size_t) = {
        cartree_parent,   cartree_left_child,       cartree_right_child,      cartree_subtree_size,
        cartree_preorder, cartree_node_at_preorder, cartree_node_at_postorder};
    size_t unanswered = 0;
    for (size_t query = 0; query < QUERIES; query++) {
        size_t begin = random_below(LEN);
        size_t end = begin + 1 + (random_below(LEN - begin) >> random_below(14));
        size_t least = cartree_rmq(tree, begin, end);
        CHECK(least == NONE || (begin <= least && least < end));
        unanswered += least == NONE;
        queries[query % 7](tree, begin);
    }
    cartree_export_order(tree, CARTREE_PREORDER, nodes, LEN);
    cartree_encode(tree, CARTREE_T1, CARTREE_DFUDS, bits, sizeof bits);
    return unanswered;
}

int main(void) {
    static int32_t values[LEN];
    for (size_t i = 1; i < LEN; i++) {
        values[i] = values[i - 1] + (int32_t)random_below(201) - 100;
    }
    cartree_tree *tree = NULL, *view = NULL;
    OK(cartree_build_i32(values, LEN, NULL, &tree));
    size_t size = cartree_serialized_size(tree), unanswered = 0;
    uint8_t *bytes = malloc(size);
    for (int round = 0; round < ROUNDS; round++) {
        OK(cartree_serialize(tree, bytes, size));
        OK(cartree_view(bytes, size, 0, &view));
        /* Every other round spares the parentheses, which are most of the bytes. */
        size_t first = HEADER + (round % 2 == 0 ? 0 : LEN / 4);
        for (size_t edits = 1 + random_below(60); edits > 0; edits--) {
            bytes[first + random_below(size - first)] = (uint8_t)random_below(256);
        }
        unanswered += question(view);
        cartree_free(view);
    }
    CHECK(unanswered > 0);
    free(bytes);
    cartree_free(tree);
    return 0;
}
