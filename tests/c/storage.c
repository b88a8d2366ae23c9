/* Saving and opening through the C API, in the current folder. */
#include "check.h"
#include <errno.h>

static void check_binary(cartree_status status, cartree_tree **tree) {
    OK(status);
    CHECK(cartree_rmq(*tree, 0, 4) == 1 && cartree_rmq(*tree, 2, 4) == 3);
    cartree_free(*tree);
}

static void check_ordinal(cartree_status status, cartree_ordinal **tree) {
    OK(status);
    CHECK(cartree_ordinal_len(*tree) == 5 && cartree_ordinal_degree(*tree, 0) == 2);
    cartree_ordinal_free(*tree);
}

static void ordinal_trees(const cartree_tree *binary) {
    cartree_ordinal *tree = NULL, *opened = NULL;
    OK(cartree_to_ordinal(binary, 0, &tree));
    size_t size = cartree_ordinal_serialized_size(tree);
    void *bytes = malloc(size);
    OK(cartree_ordinal_serialize(tree, bytes, size));
    OK(cartree_ordinal_save(tree, "ordinal.ctr"));
    check_ordinal(cartree_ordinal_load("ordinal.ctr", &opened), &opened);
    check_ordinal(cartree_ordinal_map("ordinal.ctr", 0, &opened), &opened);
    check_ordinal(cartree_ordinal_deserialize(bytes, size, &opened), &opened);
    check_ordinal(cartree_ordinal_view(bytes, size, CARTREE_TRUST, &opened), &opened);
    cartree_ordinal_free(tree);
    free(bytes);
}

static void bad_paths(const cartree_tree *tree) {
    cartree_tree *opened = NULL;
    FAILS(cartree_load("missing", &opened), NOT_FOUND, "missing: No such file or directory");
    CHECK(cartree_last_errno() == ENOENT);
    FAILS(cartree_map(".", 0, &opened), IS_DIRECTORY, ".: Is a directory");
    FAILS(cartree_load("ordinal.ctr", &opened), WRONG_KIND, "ordinal.ctr: holds an ordinal tree");
    FAILS(cartree_save(tree, "ordinal.ctr/below"), IO, "Not a directory");
    FAILS(cartree_load(NULL, &opened), NULL_POINTER, "path is NULL");
    FAILS(cartree_map("ordinal.ctr", 2, &opened), INVALID_ARGUMENT, "flags: 2");

    static char absurd[9000];
    memset(absurd, 'x', sizeof absurd - 1);
    for (size_t len = sizeof absurd - 1; len > 4000; len--) {
        absurd[len] = '\0';
        FAILS(cartree_load(absurd, &opened), IO, ": File name too long");
    }
}

int main(void) {
    const int16_t values[] = {4, -2, 7, 5};
    cartree_tree *tree = NULL, *opened = NULL;
    OK(cartree_build_i16(values, 4, NULL, &tree));
    OK(cartree_save(tree, "caf\xe9.ctr"));
    check_binary(cartree_load("caf\xe9.ctr", &opened), &opened);
    check_binary(cartree_map("caf\xe9.ctr", 0, &opened), &opened);
    check_binary(cartree_map("caf\xe9.ctr", CARTREE_TRUST, &opened), &opened);

    size_t size = cartree_serialized_size(tree);
    unsigned char *bytes = malloc(size + 1);
    FAILS(cartree_serialize(tree, bytes, size - 1), BUFFER_TOO_SMALL, "too small");
    OK(cartree_serialize(tree, bytes + 1, size));
    FAILS(cartree_view(bytes + 1, size, 0, &opened), MISALIGNED, "misaligned");
    check_binary(cartree_deserialize(bytes + 1, size, &opened), &opened);
    OK(cartree_serialize(tree, bytes, size));
    check_binary(cartree_view(bytes, size, 0, &opened), &opened);

    FAILS(cartree_deserialize(NULL, 0, &opened), EMPTY, "empty");
    FAILS(cartree_deserialize("hello", 5, &opened), NOT_AN_INDEX, "not a cartree index");
    FAILS(cartree_view(bytes, size - 1, CARTREE_TRUST, &opened), TRUNCATED, "cut short");
    /* The first select sample: on trust it opens, and then a query gives up without a word. */
    bytes[size - 192] = 9;
    FAILS(cartree_view(bytes, size, 0, &opened), DAMAGED, "checksum");
    OK(cartree_view(bytes, size, CARTREE_TRUST, &opened));
    CHECK(cartree_rmq(opened, 0, 4) == NONE);
    FAILS(cartree_rmq_batch(opened, &(cartree_range){0, 4}, 1, &size), INTERNAL, "damaged");
    cartree_free(opened);
    free(bytes);

    ordinal_trees(tree);
    bad_paths(tree);
    cartree_free(tree);
    return 0;
}
