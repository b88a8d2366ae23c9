/* Single calls of the C API in plain loops, which are shaped as its batch functions are. */
#include <cartree.h>

#define LOOP(name, Tree, Query, call)                                                              \
    void loop_##name(const Tree *tree, const Query *queries, size_t count, size_t *out) {          \
        for (size_t i = 0; i < count; i++)                                                         \
            out[i] = call;                                                                         \
    }

LOOP(rmq, cartree_tree, cartree_range, cartree_rmq(tree, queries[i].begin, queries[i].end))
LOOP(parent, cartree_tree, size_t, cartree_parent(tree, queries[i]))
LOOP(lca, cartree_ordinal, cartree_pair, cartree_ordinal_lca(tree, queries[i].a, queries[i].b))

void batch_parent(const cartree_tree *tree, const size_t *nodes, size_t count, size_t *out) {
    (void)cartree_query_batch(tree, CARTREE_QUERY_PARENT, nodes, count, out);
}
