/* Random numbers that are the same in every run. */
#ifndef RANDOM_H
#define RANDOM_H

#include <stddef.h>
#include <stdint.h>

/* The bound is at most 2^31. */
static inline size_t random_below(size_t bound) {
    static uint64_t state = 1;
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (size_t)(state >> 33) % bound;
}

/* Any 64 bits. */
static inline size_t random_bits(void) {
    size_t bits = 0;
    for (int part = 0; part < 4; part++) {
        bits = bits << 16 | random_below(1 << 16);
    }
    return bits;
}

#endif
