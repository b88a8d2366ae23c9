/* Top-k, reporting, induced trees and suffix trees. */
#include "check.h"

static const int32_t VALUES[] = {31, 41, 59, 26, 53, 26, 97};
enum { LEN = 7 };

static int compare(size_t a, size_t b, void *context) {
    const int32_t *values = context;
    CHECK(a < b);
    return values[a] - values[b];
}

static void top_k(void) {
    cartree_tree *tree = NULL;
    const cartree_options options = {.flags = CARTREE_MAXIMUM | CARTREE_RIGHTMOST};
    OK(cartree_build_i32(VALUES, LEN, &options, &tree));
    void *values = (void *)VALUES;
    size_t *best = malloc(5 * sizeof *best);
    CHECK(best != NULL);
    OK(cartree_top_k(tree, 1, 6, SIZE_MAX, compare, values, best));
    CHECK(memcmp(best, (size_t[]){2, 4, 1, 5, 3}, 5 * sizeof *best) == 0);
    OK(cartree_top_k(tree, 0, LEN, 1, compare, values, best));
    CHECK(best[0] == 6 && best[1] == 4);
    OK(cartree_top_k(tree, 3, 3, 9, compare, values, NULL));
    OK(cartree_top_k(tree, 0, LEN, 0, compare, values, NULL));

    FAILS(cartree_top_k(tree, 4, 3, 1, compare, values, best), INVALID_ARGUMENT, "reversed");
    FAILS(cartree_top_k(tree, 0, NONE, NONE, compare, values, best), INVALID_ARGUMENT, "bounds");
    FAILS(cartree_top_k(NULL, 0, 1, 1, compare, values, best), NULL_POINTER, "tree");
    FAILS(cartree_top_k(tree, 0, 1, 1, NULL, values, best), NULL_POINTER, "compare");
    FAILS(cartree_top_k(tree, 0, 1, 1, compare, values, NULL), NULL_POINTER, "out");
    free(best);
    cartree_free(tree);
}

typedef struct {
    size_t seen[LEN], count, most;
} Visits;

static int below_50(size_t position, void *context) {
    Visits *visits = context;
    visits->seen[visits->count++] = position;
    if (visits->count == visits->most) {
        return CARTREE_STOP;
    }
    return VALUES[position] < 50 ? CARTREE_ACCEPT : CARTREE_REJECT;
}

static void report(void) {
    cartree_tree *tree = NULL;
    OK(cartree_build_i32(VALUES, LEN, NULL, &tree));
    const size_t order[] = {3, 0, 1, 2, 5, 4, 6};
    for (size_t most = 1; most <= LEN + 1; most++) {
        Visits visits = {.most = most};
        OK(cartree_report(tree, 0, LEN, below_50, &visits));
        CHECK(visits.count == (most < LEN ? most : LEN));
        CHECK(memcmp(visits.seen, order, visits.count * sizeof *order) == 0);
    }
    Visits visits = {.most = LEN};
    OK(cartree_report(tree, 1, 1, below_50, &visits));
    FAILS(cartree_report(tree, 0, LEN + 1, below_50, &visits), INVALID_ARGUMENT, "bounds");
    FAILS(cartree_report(NULL, 0, 1, below_50, &visits), NULL_POINTER, "tree");
    FAILS(cartree_report(tree, 0, 1, NULL, &visits), NULL_POINTER, "visit");
    CHECK(visits.count == 0);
    cartree_free(tree);
}

static void induced(void) {
    cartree_ordinal *tree = NULL, *small = NULL;
    OK(cartree_ordinal_decode_text("(((()())())())", 14, CARTREE_BP, &tree));
    size_t original[5];
    OK(cartree_ordinal_induced(tree, (size_t[]){6, 3, 5}, 3, original, &small));
    CHECK(cartree_ordinal_len(small) == 5 && cartree_ordinal_parent(small, 3) == 1);
    CHECK(memcmp(original, (size_t[]){0, 1, 3, 5, 6}, sizeof original) == 0);
    cartree_ordinal_free(small);
    OK(cartree_ordinal_induced(tree, (size_t[]){4, 4}, 2, NULL, &small));
    CHECK(cartree_ordinal_len(small) == 1);
    cartree_ordinal_free(small);
    OK(cartree_ordinal_induced(tree, NULL, 0, NULL, &small));
    CHECK(cartree_ordinal_len(small) == 0);
    cartree_ordinal_free(small);

    FAILS(cartree_ordinal_induced(tree, (size_t[]){7}, 1, NULL, &small), INVALID_ARGUMENT,
          "node 7");
    CHECK(small == NULL);
    FAILS(cartree_ordinal_induced(NULL, NULL, 0, NULL, &small), NULL_POINTER, "tree");
    FAILS(cartree_ordinal_induced(tree, NULL, 1, NULL, &small), NULL_POINTER, "nodes");
    cartree_ordinal_free(tree);
}

static void suffix_tree(void) {
    const uint32_t lcp[LEN] = {9, 0, 1, 3, 0, 0, 2}; /* banana$ */
    cartree_ordinal *tree = NULL;
    OK(cartree_ordinal_from_lcp(lcp, LEN, 32, &tree));
    const size_t expected[][3] = {
        {CARTREE_QUERY_LEAF_RANK, 4, 2},      {CARTREE_QUERY_LEAF_COUNT, 2, 3},
        {CARTREE_QUERY_LEAF_SELECT, 5, 9},    {CARTREE_QUERY_LEAF_SELECT, LEN, NONE},
        {CARTREE_QUERY_HEIGHT, 0, 3},         {CARTREE_QUERY_LEVEL_NEXT, 4, 9},
        {CARTREE_QUERY_LEVEL_PREVIOUS, 7, 2}, {CARTREE_QUERY_LEVEL_FIRST, 2, 3},
        {CARTREE_QUERY_LEVEL_LAST, 2, 10},    {CARTREE_QUERY_LEVEL_LAST, 4, NONE}};
    for (size_t row = 0; row < sizeof expected / sizeof *expected; row++) {
        const uint32_t query = (uint32_t)expected[row][0];
        size_t answer = 0;
        OK(cartree_ordinal_query_batch(tree, query, &expected[row][1], 1, &answer));
        CHECK(answer == expected[row][2]);
        CHECK(cartree_ordinal_query(tree, query, expected[row][1]) == answer);
    }
    CHECK(cartree_ordinal_query(tree, 0, 0) == NONE);
    CHECK(cartree_ordinal_query(NULL, CARTREE_QUERY_HEIGHT, 0) == NONE);
    cartree_ordinal_free(tree);

    FAILS(cartree_ordinal_from_lcp(lcp, LEN, 65, &tree), INVALID_ARGUMENT, "width");
    FAILS(cartree_ordinal_from_lcp(NULL, LEN, 32, &tree), NULL_POINTER, "lcp");
    OK(cartree_ordinal_from_lcp(NULL, 0, 32, &tree));
    CHECK(cartree_ordinal_len(tree) == 0);
    cartree_ordinal_free(tree);
}

int main(void) {
    top_k();
    report();
    induced();
    suffix_tree();
    return 0;
}
