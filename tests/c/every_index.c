/* Prints the index of an array of each type, shape and ordering, for comparing kernels. */
#include "check.h"
#include "shapes.h"

/* Enough for several superblocks and for two threads, and no multiple of a vector. */
enum { LEN = 140003 };

static int print(const void *bytes, size_t len, void *file) {
    return fwrite(bytes, 1, len, file) != len;
}

#define PRINT_INDEX(name, type, value)                                                             \
    do {                                                                                           \
        static type values[LEN];                                                                   \
        for (size_t i = 0; i < LEN; i++) {                                                         \
            values[i] = (type)(value);                                                             \
        }                                                                                          \
        cartree_tree *tree = NULL;                                                                 \
        OK(cartree_build_##name(values, LEN, options, &tree));                                     \
        OK(cartree_write_to(tree, print, stdout));                                                 \
        cartree_free(tree);                                                                        \
    } while (0)

/* The values of `wide` are spread over all 64 bits, so a narrower type takes the top ones. */
static void print_each_type(const uint64_t *wide, const cartree_options *options) {
    static int64_t centred[LEN];
    for (size_t i = 0; i < LEN; i++) {
        centred[i] = (int64_t)(wide[i] ^ UINT64_C(1) << 63);
    }
    PRINT_INDEX(u8, uint8_t, wide[i] >> 56);
    PRINT_INDEX(u16, uint16_t, wide[i] >> 48);
    PRINT_INDEX(u32, uint32_t, wide[i] >> 32);
    PRINT_INDEX(u64, uint64_t, wide[i]);
    PRINT_INDEX(i8, int8_t, centred[i] >> 56);
    PRINT_INDEX(i16, int16_t, centred[i] >> 48);
    PRINT_INDEX(i32, int32_t, centred[i] >> 32);
    PRINT_INDEX(i64, int64_t, centred[i]);
    PRINT_INDEX(f32, float, centred[i]);
    PRINT_INDEX(f64, double, centred[i]);
}

int main(void) {
    static uint64_t wide[LEN];
    for (size_t shape = 0; shape < SHAPE_COUNT; shape++) {
        uint64_t greatest = 0;
        for (size_t i = 0; i < LEN; i++) {
            wide[i] = shaped(shape, i, LEN);
            greatest = wide[i] > greatest ? wide[i] : greatest;
        }
        for (size_t i = 0; i < LEN; i++) {
            wide[i] *= UINT64_MAX / greatest;
        }
        for (uint32_t flags = 0; flags <= (CARTREE_MAXIMUM | CARTREE_RIGHTMOST); flags++) {
            for (uint32_t threads = 1; threads <= 2; threads++) {
                print_each_type(wide, &(cartree_options){.flags = flags, .threads = threads});
            }
        }
    }
    return fflush(stdout) != 0;
}
