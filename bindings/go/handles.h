// cgo checks every pointer to an incomplete type, and in Go 1.19 that check allocates. Giving
// the handles a body without pointers, which nothing reads, spares the queries both.
#include <cartree.h>

struct cartree_tree {
    char opaque;
};

struct cartree_ordinal {
    char opaque;
};
