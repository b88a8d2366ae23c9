/* Checks that name their line and end the program. */
#ifndef CHECK_H
#define CHECK_H

#include <cartree.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static inline void check(bool holds, const char *what, const char *file, int line) {
    if (!holds) {
        fprintf(stderr, "%s:%d: failed: %s\nlast error: %s\n", file, line, what,
                cartree_last_error());
        exit(1);
    }
}

static inline bool failed_with(cartree_status status, cartree_status expected, const char *words) {
    return status == expected && strstr(cartree_last_error(), words) != NULL;
}

#define CHECK(condition) check(condition, #condition, __FILE__, __LINE__)
#define OK(call) CHECK((call) == CARTREE_OK)
#define FAILS(call, status, words) CHECK(failed_with(call, CARTREE_ERROR_##status, words))
#define NONE CARTREE_NONE

#endif
