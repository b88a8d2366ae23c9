/* The work whose instructions counter.c counts. For each piece it prints how many queries or
 * elements there were, and a name. */
#include "../../tests/c/check.h"
#include "../../tests/c/shapes.h"

#include <unistd.h>

enum { LEN = 1 << 22, QUERIES = 20000, RISING = 2, FALLING = 3, SAWTOOTH = 5 };

static uint32_t narrow[LEN];
static uint64_t wide[LEN];
static cartree_range ranges[QUERIES];
static size_t answers[QUERIES];

#define COUNT(work, times, name)                                                                   \
    do {                                                                                           \
        getppid();                                                                                 \
        work;                                                                                      \
        getppid();                                                                                 \
        printf("%d\t%s\n", times, name);                                                           \
    } while (0)

#define COUNT_BUILD(name, build, ...)                                                              \
    do {                                                                                           \
        cartree_free(tree);                                                                        \
        COUNT(OK(build(__VA_ARGS__, &one_thread, &tree)), LEN, "build, " name);                    \
    } while (0)

#define COUNT_QUERIES(name, query)                                                                 \
    COUNT(                                                                                         \
        for (size_t i = 0; i < QUERIES; i++) { answers[i] = (query); }, QUERIES, name)

static void fill(size_t shape) {
    for (size_t i = 0; i < LEN; i++) {
        wide[i] = narrow[i] = shaped(shape, i, LEN);
    }
}

/* Returns the tree of random values. */
static cartree_tree *count_builds(void) {
    const cartree_options one_thread = {.threads = 1};
    cartree_tree *tree = NULL;
    fill(RISING);
    COUNT_BUILD("rising u32", cartree_build_u32, narrow, LEN);
    fill(FALLING);
    COUNT_BUILD("falling u32", cartree_build_u32, narrow, LEN);
    fill(SAWTOOTH);
    COUNT_BUILD("sawtooth u32", cartree_build_u32, narrow, LEN);
    for (size_t i = 0; i < LEN; i++) {
        narrow[i] = wide[i] = random_bits();
    }
    COUNT_BUILD("random, packed in 20 bits", cartree_build_packed, wide, LEN, 20);
    COUNT_BUILD("random, packed in 40 bits", cartree_build_packed, wide, LEN, 40);
    COUNT_BUILD("random u64", cartree_build_u64, wide, LEN);
    COUNT_BUILD("random u32", cartree_build_u32, narrow, LEN);
    return tree;
}

static void count_ranges(const cartree_tree *tree, size_t widest, const char *name) {
    for (size_t i = 0; i < QUERIES; i++) {
        const size_t width = 1 + random_below(widest);
        ranges[i].begin = random_below(LEN - width + 1);
        ranges[i].end = ranges[i].begin + width;
    }
    COUNT_QUERIES(name, cartree_rmq(tree, ranges[i].begin, ranges[i].end));
}

static void count_navigation(const cartree_tree *tree) {
    static size_t nodes[QUERIES];
    for (size_t i = 0; i < QUERIES; i++) {
        nodes[i] = random_below(LEN);
    }
    COUNT_QUERIES("parent", cartree_parent(tree, nodes[i]));
    COUNT_QUERIES("left child", cartree_left_child(tree, nodes[i]));
    COUNT_QUERIES("subtree size", cartree_subtree_size(tree, nodes[i]));
    COUNT_QUERIES("depth", cartree_depth(tree, nodes[i]));
    COUNT_QUERIES("node at preorder", cartree_node_at_preorder(tree, nodes[i]));

    cartree_cursor cursor;
    CHECK(cartree_cursor_at(tree, cartree_root(tree), &cursor));
    COUNT_QUERIES("cursor, next in preorder",
                  cartree_cursor_move(tree, &cursor, CARTREE_TO_NEXT_IN + CARTREE_PREORDER));
}

int main(void) {
    cartree_tree *tree = count_builds();
    count_ranges(tree, 10, "rmq, width ≤ 10");
    count_ranges(tree, 100, "rmq, width ≤ 100");
    count_ranges(tree, 1000, "rmq, width ≤ 10³");
    count_ranges(tree, 10000, "rmq, width ≤ 10⁴");
    count_ranges(tree, 1000000, "rmq, width ≤ 10⁶");
    count_navigation(tree);
    cartree_free(tree);
    return 0;
}
