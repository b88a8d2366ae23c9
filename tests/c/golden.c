/* The golden Cartesian trees, in the folder that is the argument, against new ones and a scan. */
#include "check.h"
#include "random.h"

enum { LEN = 33000, QUERIES = 2000 };
static uint32_t values[LEN];

/* Compares what is written with what the file has next. */
static int differs(const void *bytes, size_t len, void *file) {
    for (size_t i = 0; i < len; i++) {
        if (fgetc(file) != ((const unsigned char *)bytes)[i]) {
            return 1;
        }
    }
    return 0;
}

static size_t scan(uint32_t flags, size_t begin, size_t end) {
    size_t best = begin;
    for (size_t i = begin; i < end; i++) {
        const bool beats =
            flags & CARTREE_MAXIMUM ? values[i] > values[best] : values[i] < values[best];
        if (beats || (flags & CARTREE_RIGHTMOST && values[i] == values[best])) {
            best = i;
        }
    }
    return best;
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    /* The values and the options are those of tests/api/golden.rs. */
    for (uint32_t i = 0, state = 1; i < LEN; i++, state = state * 1664525 + 1013904223) {
        values[i] = (state >> 24) + i % 5000 / 8;
    }
    for (uint32_t flags = 0; flags <= (CARTREE_MAXIMUM | CARTREE_RIGHTMOST); flags++) {
        const cartree_options options = {.flags = flags, .transformation = flags + 1};
        char path[4096];
        snprintf(path, sizeof path, "%s/v1-cartesian-t%u.ctr", argv[1], options.transformation);
        cartree_tree *built = NULL;
        cartree_tree *stored = NULL;
        OK(cartree_build_u32(values, LEN, &options, &built));
        FILE *file = fopen(path, "rb");
        CHECK(file != NULL);
        OK(cartree_write_to(built, differs, file));
        CHECK(fgetc(file) == EOF && fclose(file) == 0);

        OK(cartree_map(path, 0, &stored));
        for (size_t query = 0; query < QUERIES; query++) {
            const size_t width = 1 + random_below(LEN >> query % 14);
            const size_t begin = random_below(LEN - width + 1);
            CHECK(cartree_rmq(stored, begin, begin + width) == scan(flags, begin, begin + width));
        }
        cartree_free(built);
        cartree_free(stored);
    }
    return 0;
}
