/* Arrays of many shapes. */
#ifndef SHAPES_H
#define SHAPES_H

#include "random.h"

enum { SHAPE_COUNT = 8 };

/* The value at index `i` of an array of `len` values. */
static inline size_t shaped(size_t shape, size_t i, size_t len) {
    const size_t values[SHAPE_COUNT] = {
        random_below(len),
        random_below(2),                       /* many ties */
        i,                                     /* rising */
        len - i,                               /* falling */
        (i + random_below(len / 500 + 1)) / 2, /* rising, with noise */
        i % 300,                               /* a sawtooth */
        (i + 1) % (len - len / 9),             /* a long rise, and a drop */
        i < len - i ? i : len - i,             /* rising, and then falling */
    };
    return values[shape];
}

#endif
