#include <cartree.h>
#include <stdio.h>

int main(void) {
    const uint32_t values[] = {31, 41, 59, 26, 53, 58, 97, 93};
    cartree_tree *tree = NULL;
    if (cartree_build_u32(values, 8, NULL, &tree) != CARTREE_OK) {
        fprintf(stderr, "%s\n", cartree_last_error());
        return 1;
    }

    /* The tree answers without the array. Ranges are half-open. */
    printf("the minimum of [0, 3) is at %zu\n", cartree_rmq(tree, 0, 3));
    printf("the minimum of [2, 8) is at %zu\n", cartree_rmq(tree, 2, 8));
    printf("the root's right child is %zu\n", cartree_right_child(tree, cartree_root(tree)));

    cartree_free(tree);
    return 0;
}
