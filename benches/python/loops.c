/* Single calls of the C API in plain loops, which are shaped as its batch functions are. */
#include <cartree.h>

/* The compiler cannot know that this is 0, so a query that adds `answer & zero` waits for it. */
size_t zero;

#define LOOPS(name, Tree, Query, call)                                                             \
    void loop_##name(const Tree *tree, const Query *queries, size_t count, size_t *out) {          \
        for (size_t i = 0, wait = 0; i < count; i++)                                               \
            out[i] = call;                                                                         \
    }                                                                                              \
    void chain_##name(const Tree *tree, const Query *queries, size_t count, size_t *out) {         \
        for (size_t i = 0, wait = 0; i < count; wait = out[i++] & zero)                            \
            out[i] = call;                                                                         \
    }

LOOPS(rmq, cartree_tree, cartree_range,
      cartree_rmq(tree, queries[i].begin + wait, queries[i].end + wait))
LOOPS(parent, cartree_tree, size_t, cartree_parent(tree, queries[i] + wait))
LOOPS(lca, cartree_ordinal, cartree_pair,
      cartree_ordinal_lca(tree, queries[i].a + wait, queries[i].b + wait))

void batch_parent(const cartree_tree *tree, const size_t *nodes, size_t count, size_t *out) {
    (void)cartree_query_batch(tree, CARTREE_QUERY_PARENT, nodes, count, out);
}
