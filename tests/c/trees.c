/* Navigation, encodings and conversions through the C API, on this tree:
 *
 *         3               under transformation 4, by preorder rank:
 *       /   \
 *      1     4                  0
 *     / \     \              /  |  \
 *    0   2     5            1   2   4
 *                               |   |
 *                               3   5 - 6
 */
#include "check.h"

#define SAME(actual, ...)                                                                          \
    CHECK(memcmp(actual, (size_t[]){__VA_ARGS__}, sizeof((size_t[]){__VA_ARGS__})) == 0)

/* A query of every node, and of one more. */
#define EACH(query, tree, len, ...)                                                                \
    do {                                                                                           \
        size_t answers[(len) + 1];                                                                 \
        for (size_t node = 0; node <= (len); node++) {                                             \
            answers[node] = query(tree, node);                                                     \
        }                                                                                          \
        SAME(answers, __VA_ARGS__, NONE);                                                          \
        CHECK(query(NULL, 0) == NONE);                                                             \
    } while (0)

static void check_binary(cartree_tree *tree) {
    EACH(cartree_parent, tree, 6, 1, 3, 1, NONE, 3, 4);
    EACH(cartree_left_child, tree, 6, NONE, 0, NONE, 1, NONE, NONE);
    EACH(cartree_right_child, tree, 6, NONE, 2, NONE, 4, 5, NONE);
    EACH(cartree_subtree_size, tree, 6, 1, 3, 1, 6, 2, 1);
    EACH(cartree_subtree_begin, tree, 6, 0, 0, 2, 0, 4, 5);
    EACH(cartree_subtree_end, tree, 6, 1, 3, 3, 6, 6, 6);
    EACH(cartree_depth, tree, 6, 2, 1, 2, 0, 1, 2);
    EACH(cartree_preorder, tree, 6, 2, 1, 3, 0, 4, 5);
    EACH(cartree_postorder, tree, 6, 0, 2, 1, 5, 4, 3);
    EACH(cartree_node_at_preorder, tree, 6, 3, 1, 0, 2, 4, 5);
    EACH(cartree_node_at_postorder, tree, 6, 0, 2, 1, 5, 4, 3);
    CHECK(cartree_root(tree) == 3 && cartree_lca(tree, 2, 0) == 1 && !cartree_is_cartesian(tree));
    CHECK(cartree_is_ancestor(tree, 1, 2) && !cartree_is_ancestor(tree, 2, 1));
    CHECK(cartree_first_in(tree, CARTREE_PREORDER) == 3 &&
          cartree_next_in(tree, CARTREE_POSTORDER, 1) == 5);
    CHECK(cartree_next_in(tree, CARTREE_INORDER, 1) == 2 &&
          cartree_first_in(tree, CARTREE_PREORDER_RIGHT) == NONE);

    size_t first[6], second[6];
    OK(cartree_export_order(tree, CARTREE_PREORDER, first, 6));
    SAME(first, 3, 1, 0, 2, 4, 5);
    OK(cartree_export_parents(tree, first, 6));
    SAME(first, 1, 3, 1, NONE, 3, 4);
    OK(cartree_export_children(tree, first, second, 6));
    SAME(first, NONE, 0, NONE, 1, NONE, NONE);
    SAME(second, NONE, 2, NONE, 4, 5, NONE);
    FAILS(cartree_export_children(tree, first, second, 5), BUFFER_TOO_SMALL, "6 are needed");
    FAILS(cartree_export_order(tree, 9, first, 6), INVALID_ARGUMENT, "order");
    cartree_free(tree);
}

static void check_ordinal(cartree_ordinal *tree) {
    EACH(cartree_ordinal_parent, tree, 7, NONE, 0, 0, 2, 0, 4, 5);
    EACH(cartree_ordinal_first_child, tree, 7, 1, NONE, 3, NONE, 5, 6, NONE);
    EACH(cartree_ordinal_last_child, tree, 7, 4, NONE, 3, NONE, 5, 6, NONE);
    EACH(cartree_ordinal_next_sibling, tree, 7, NONE, 2, 4, NONE, NONE, NONE, NONE);
    EACH(cartree_ordinal_previous_sibling, tree, 7, NONE, NONE, 1, NONE, 2, NONE, NONE);
    EACH(cartree_ordinal_degree, tree, 7, 3, 0, 1, 0, 1, 1, 0);
    EACH(cartree_ordinal_child_rank, tree, 7, 0, 0, 1, 0, 2, 0, 0);
    EACH(cartree_ordinal_depth, tree, 7, 0, 1, 1, 2, 1, 2, 3);
    EACH(cartree_ordinal_subtree_size, tree, 7, 7, 1, 2, 1, 3, 2, 1);
    EACH(cartree_ordinal_leftmost_leaf, tree, 7, 1, 1, 3, 3, 6, 6, 6);
    EACH(cartree_ordinal_rightmost_leaf, tree, 7, 6, 1, 3, 3, 6, 6, 6);
    CHECK(cartree_ordinal_len(tree) == 7 && cartree_ordinal_root(tree) == 0 &&
          cartree_ordinal_size_in_bytes(tree) > 0);
    CHECK(cartree_ordinal_child(tree, 0, 2) == 4 &&
          cartree_ordinal_level_ancestor(tree, 6, 2) == 4);
    CHECK(cartree_ordinal_lca(tree, 3, 6) == 0 && cartree_ordinal_is_ancestor(tree, 4, 6));
    CHECK(cartree_ordinal_is_leaf(tree, 3) && !cartree_ordinal_is_leaf(tree, 2));
    CHECK(cartree_ordinal_rank(tree, CARTREE_POSTORDER, 3) == 1 &&
          cartree_ordinal_rank(tree, CARTREE_INORDER, 3) == NONE);
    CHECK(cartree_ordinal_rank(tree, CARTREE_PREORDER, 3) == 3 &&
          cartree_ordinal_select(tree, CARTREE_PREORDER_RIGHT, 1) == 4);
    CHECK(cartree_ordinal_select(tree, CARTREE_POSTORDER_RIGHT, 0) == 6);
    CHECK(cartree_ordinal_node_from_binary(tree, CARTREE_T4, 3) == 4 &&
          cartree_ordinal_node_to_binary(tree, CARTREE_T4, 4) == 3);
    size_t parents[7];
    OK(cartree_ordinal_export_parents(tree, parents, 7));
    SAME(parents, NONE, 0, 0, 2, 0, 4, 5);
    cartree_ordinal_free(tree);
}

static void binary_trees(void) {
    const size_t left[] = {1, 3, NONE, NONE, NONE, NONE}, right[] = {2, 4, 5, NONE, NONE, NONE};
    size_t nodes[6];
    cartree_tree *tree = NULL, *copy = NULL;
    OK(cartree_from_children(left, right, 6, CARTREE_T1, nodes, &tree));
    SAME(nodes, 3, 1, 4, 0, 2, 5);

    char text[15];
    uint8_t bits[2];
    OK(cartree_encode_text(tree, 0, CARTREE_BP, text, sizeof text));
    CHECK(strcmp(text, "(((())())()())") == 0);
    for (uint32_t encoding = CARTREE_BP; encoding <= CARTREE_ZAKS; encoding++) {
        OK(cartree_encode(tree, CARTREE_T2, encoding, bits, sizeof bits));
        OK(cartree_decode(bits, cartree_encoded_len(tree, encoding), CARTREE_T2, encoding, &copy));
        check_binary(copy);
        OK(cartree_encode_text(tree, CARTREE_T3, encoding, text, sizeof text));
        OK(cartree_decode_text(text, strlen(text), CARTREE_T3, encoding, &copy));
        check_binary(copy);
    }
    FAILS(cartree_encode_text(tree, 0, CARTREE_BP, text, 14), BUFFER_TOO_SMALL, "15 are needed");
    FAILS(cartree_encode(tree, 0, 0, bits, 2), INVALID_ARGUMENT, "encoding: 0");
    FAILS(cartree_decode_text("(x)", 3, 0, CARTREE_BP, &copy), INVALID_ENCODING,
          "position 1: stray");
    FAILS(cartree_from_children(left, left, 6, 0, NULL, &copy), INVALID_TREE,
          "node 1 has two parents");

    cartree_ordinal *ordinal = NULL;
    OK(cartree_to_ordinal(tree, CARTREE_T4, &ordinal));
    OK(cartree_ordinal_to_binary(ordinal, 0, &copy));
    check_ordinal(ordinal);
    check_binary(copy);
    check_binary(tree);
}

static void ordinal_trees(void) {
    const size_t parents[] = {6, 6, 6, 1, 2, 4, NONE};
    size_t nodes[7];
    cartree_ordinal *tree = NULL, *copy = NULL;
    OK(cartree_ordinal_from_parents(parents, 7, nodes, &tree));
    SAME(nodes, 1, 2, 4, 3, 5, 6, 0);
    FAILS(cartree_ordinal_from_parents(parents, 6, NULL, &copy), INVALID_TREE, "refers to id 6");

    char text[15];
    uint8_t bits[2];
    OK(cartree_ordinal_encode(tree, CARTREE_PODS, bits, sizeof bits));
    OK(cartree_ordinal_decode(bits, cartree_ordinal_encoded_len(tree, CARTREE_PODS), CARTREE_PODS,
                              &copy));
    check_ordinal(copy);
    FAILS(cartree_ordinal_encode(tree, CARTREE_ZAKS, bits, sizeof bits), INVALID_ARGUMENT, "Zaks");
    OK(cartree_ordinal_encode_text(tree, CARTREE_BP, text, sizeof text));
    OK(cartree_ordinal_decode_text(text, 14, CARTREE_BP, &copy));
    check_ordinal(copy);
    check_ordinal(tree);

    cartree_ordinal_builder *builder = NULL;
    OK(cartree_ordinal_builder_new(&builder));
    FAILS(cartree_ordinal_builder_leave(builder), INVALID_ENCODING, "closes nothing");
    for (size_t i = 0; i < 13; i++) {
        OK(text[i] == '(' ? cartree_ordinal_builder_enter(builder)
                          : cartree_ordinal_builder_leave(builder));
    }
    FAILS(cartree_ordinal_builder_finish(builder, &tree), INVALID_ENCODING, "1 ')' missing");
    OK(cartree_ordinal_builder_leave(builder));
    OK(cartree_ordinal_builder_finish(builder, &tree));
    FAILS(cartree_ordinal_builder_enter(builder), INVALID_ARGUMENT, "finished");
    cartree_ordinal_builder_free(builder);
    check_ordinal(tree);
}

int main(void) {
    binary_trees();
    ordinal_trees();
    return 0;
}
