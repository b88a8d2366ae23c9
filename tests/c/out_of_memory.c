/* Runs under `ulimit -v` of 200 MB: what does not fit is a status, and the library goes on. */
#include "check.h"

static int by_index(size_t a, size_t b, void *context) {
    (void)context;
    return (a > b) - (a < b);
}

int main(void) {
    enum { CHUNK = 1 << 20 };
    static const uint8_t zeros[CHUNK];
    cartree_tree *tree = NULL;
    FAILS(cartree_build_by(4000000000U, by_index, NULL, NULL, &tree), OUT_OF_MEMORY,
          "cannot allocate");
    CHECK(tree == NULL);

    /* A constant stream's stack grows until it is refused. All that came before is kept. */
    cartree_stream *stream = NULL;
    cartree_status status = CARTREE_OK;
    size_t len = 0;
    OK(cartree_stream_new(CARTREE_U8, NULL, &stream));
    while (len < 1000000000 && (status = cartree_stream_push(stream, zeros, CHUNK)) == CARTREE_OK) {
        len += CHUNK;
    }
    FAILS(status, OUT_OF_MEMORY, "cannot allocate");
    OK(cartree_stream_finish(stream, &tree));
    CHECK(cartree_len(tree) == len && cartree_depth(tree, len - 1) == len - 1);
    cartree_stream_free(stream);
    cartree_free(tree);
    return 0;
}
