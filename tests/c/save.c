/* For durability.sh: `save PATH LEN` saves a tree of LEN nodes; `save PATH` prints a file's. */
#include "check.h"

int main(int argc, char **argv) {
    cartree_tree *tree = NULL;
    if (argc == 2) {
        OK(cartree_load(argv[1], &tree));
        printf("%zu\n", cartree_len(tree));
        return 0;
    }
    CHECK(argc == 3);
    size_t len = strtoul(argv[2], NULL, 10);
    uint8_t *values = calloc(len, 1);
    OK(cartree_build_u8(values, len, NULL, &tree));
    free(values);
    if (cartree_save(tree, argv[1]) != CARTREE_OK) {
        puts(cartree_last_error());
        return 3;
    }
    return 0;
}
