/* Reading and writing Newick. */
#include "check.h"

#include <errno.h>
#include <math.h>

static char written[100];

static int collect(const void *bytes, size_t len, void *context) {
    size_t *used = context;
    CHECK(*used + len < sizeof written);
    memcpy(written + *used, bytes, len);
    written[ *used += len] = '\0';
    return 0;
}

static int refuse(const void *bytes, size_t len, void *context) {
    CHECK(bytes != NULL && len > 0 && context == NULL);
    return ENOSPC;
}

static cartree_status write_out(const cartree_ordinal *tree, const cartree_annotations *notes,
                                const size_t *original) {
    size_t used = 0;
    written[0] = '\0';
    return cartree_ordinal_to_newick(tree, notes, original, collect, &used);
}

static void read_cut_and_write(void) {
    const char text[] = "((A:0.5,'B''s')95:1e-9,C);\n";
    cartree_ordinal *tree = NULL;
    cartree_annotations *notes = NULL;
    OK(cartree_ordinal_from_newick(text, strlen(text), NULL, &notes, &tree));
    const size_t offsets[] = {0, 0, 2, 3, 6, 7};
    CHECK(notes->len == 5 && cartree_ordinal_lca(tree, 2, 3) == 1);
    CHECK(memcmp(notes->offsets, offsets, sizeof offsets) == 0);
    CHECK(memcmp(notes->labels, "95AB'sC", 7) == 0);
    CHECK(isnan(notes->lengths[0]) && notes->lengths[1] == 1e-9 && notes->lengths[2] == 0.5);
    OK(write_out(tree, notes, NULL));
    CHECK(strcmp(written, text) == 0);
    OK(write_out(tree, NULL, NULL));
    CHECK(strcmp(written, "((,),);\n") == 0);

    const size_t sample[] = {4, 2};
    size_t original[3];
    cartree_ordinal *small = NULL;
    OK(cartree_ordinal_induced(tree, sample, 2, original, &small));
    OK(write_out(small, notes, original));
    CHECK(strcmp(written, "(A:0.5,C);\n") == 0);
    original[1] = 5;
    FAILS(write_out(small, notes, original), INVALID_ARGUMENT, "no node 5");
    cartree_ordinal_free(small);
    cartree_ordinal_free(tree);
    cartree_annotations_free(notes);
}

static void own_annotations(void) {
    cartree_ordinal *tree = NULL;
    OK(cartree_ordinal_from_newick("(,);", 4, NULL, NULL, &tree));
    size_t offsets[] = {0, 1, 1, 4};
    double lengths[] = {NAN, 2, -0.25};
    OK(write_out(tree, &(cartree_annotations){3, "ra b", offsets, NULL}, NULL));
    CHECK(strcmp(written, "(,'a b')r;\n") == 0);
    OK(write_out(tree, &(cartree_annotations){3, NULL, NULL, lengths}, NULL));
    CHECK(strcmp(written, "(:2,:-0.25);\n") == 0);

    FAILS(write_out(tree, &(cartree_annotations){2, NULL, NULL, lengths}, NULL), INVALID_ARGUMENT,
          "no node 2");
    FAILS(write_out(tree, &(cartree_annotations){3, NULL, offsets, NULL}, NULL), NULL_POINTER,
          "labels");
    offsets[1] = 9;
    FAILS(write_out(tree, &(cartree_annotations){3, "ra b", offsets, NULL}, NULL), INVALID_ARGUMENT,
          "offsets");
    lengths[2] = INFINITY;
    FAILS(write_out(tree, &(cartree_annotations){3, NULL, NULL, lengths}, NULL), INVALID_ARGUMENT,
          "node 2 is infinite");
    CHECK(written[0] == '\0');
    FAILS(write_out(NULL, NULL, NULL), NULL_POINTER, "tree");
    FAILS(cartree_ordinal_to_newick(tree, NULL, NULL, NULL, NULL), NULL_POINTER, "writer");
    FAILS(cartree_ordinal_to_newick(tree, NULL, NULL, refuse, NULL), IO, "space");
    cartree_ordinal_free(tree);
}

static void several_trees(void) {
    const char text[] = "(A,B);\nC;\n (D:x);";
    const size_t len = strlen(text);
    const size_t sizes[] = {3, 1};
    size_t position = 0;
    cartree_ordinal *tree = NULL;
    cartree_annotations *notes = NULL;
    for (size_t i = 0; i < 2; i++) {
        OK(cartree_ordinal_from_newick(text, len, &position, &notes, &tree));
        CHECK(cartree_ordinal_len(tree) == sizes[i] && notes->len == sizes[i]);
        cartree_ordinal_free(tree);
        cartree_annotations_free(notes);
    }
    FAILS(cartree_ordinal_from_newick(text, len, &position, &notes, &tree), INVALID_ENCODING,
          "line 3, column 5");
    CHECK(position == 9 && tree == NULL && notes == NULL);
    OK(cartree_ordinal_from_newick(text, 11, &position, &notes, &tree));
    CHECK(tree == NULL && notes == NULL);
    cartree_annotations_free(notes);

    FAILS(cartree_ordinal_from_newick(text, 8, &position, NULL, &tree), INVALID_ARGUMENT,
          "position");
    FAILS(cartree_ordinal_from_newick(text, len, NULL, NULL, &tree), INVALID_ENCODING,
          "line 2, column 1: a second tree");
    FAILS(cartree_ordinal_from_newick(NULL, 0, NULL, NULL, &tree), INVALID_ENCODING, "no tree");
    FAILS(cartree_ordinal_from_newick(NULL, 1, NULL, NULL, &tree), NULL_POINTER, "text");
    FAILS(cartree_ordinal_from_newick(text, len, NULL, NULL, NULL), NULL_POINTER, "out");
}

int main(void) {
    read_cut_and_write();
    own_annotations();
    several_trees();
    return 0;
}
