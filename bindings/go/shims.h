// The C API, adjusted to cgo's pointer checks.
#include <cartree.h>

// cgo checks every pointer to an incomplete type, and in Go 1.19 that check allocates. Giving
// the handles a body without pointers, which nothing reads, spares the queries both.

struct cartree_tree {
    char opaque;
};

struct cartree_ordinal {
    char opaque;
};

// Given a void pointer, cgo checks the whole object around a slice, and panics if that holds Go
// pointers elsewhere. These take bytes instead.

static inline cartree_status push_bytes(cartree_stream *stream, const uint8_t *values, size_t len) {
    return cartree_stream_push(stream, values, len);
}

static inline cartree_status build_packed_bytes(const uint8_t *bytes, size_t len, uint32_t width,
                                                const cartree_options *options,
                                                cartree_tree **out) {
    return cartree_build_packed(bytes, len, width, options, out);
}

static inline cartree_status stored_size_of_bytes(const uint8_t *bytes, size_t len, size_t *size) {
    return cartree_stored_size(bytes, len, size);
}

static inline cartree_status deserialize_bytes(const uint8_t *bytes, size_t len,
                                               cartree_tree **out) {
    return cartree_deserialize(bytes, len, out);
}

static inline cartree_status ordinal_deserialize_bytes(const uint8_t *bytes, size_t len,
                                                       cartree_ordinal **out) {
    return cartree_ordinal_deserialize(bytes, len, out);
}
