// The C API, adjusted to cgo's pointer checks and to the cost of its calls.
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

static inline cartree_status from_lcp_bytes(const uint8_t *bytes, size_t len, uint32_t width,
                                            cartree_ordinal **out) {
    return cartree_ordinal_from_lcp(bytes, len, width, out);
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

// A comparator in Go, which a number stands for; see compare.go.

extern int cartreeGoCompare(size_t a, size_t b, uintptr_t handle);

static inline int compare_in_go(size_t a, size_t b, void *handle) {
    return cartreeGoCompare(a, b, (uintptr_t)handle);
}

// Whatever Go passes by pointer escapes to its heap, so these take and give cursors by value. Where
// there is no such node, the cursor that they give is at CARTREE_NONE.

static inline cartree_cursor cursor_at(const cartree_tree *tree, size_t node) {
    cartree_cursor cursor = {CARTREE_NONE, {0}};
    cartree_cursor_at(tree, node, &cursor);
    return cursor;
}

static inline cartree_cursor cursor_moved(const cartree_tree *tree, cartree_cursor cursor,
                                          uint32_t move) {
    if (!cartree_cursor_move(tree, &cursor, move)) {
        cursor.node = CARTREE_NONE;
    }
    return cursor;
}

static inline size_t cursor_query(const cartree_tree *tree, cartree_cursor cursor, uint32_t query) {
    return cartree_cursor_query(tree, &cursor, query);
}

static inline cartree_cursor ordinal_cursor_at(const cartree_ordinal *tree, size_t node) {
    cartree_cursor cursor = {CARTREE_NONE, {0}};
    cartree_ordinal_cursor_at(tree, node, &cursor);
    return cursor;
}

static inline cartree_cursor ordinal_cursor_moved(const cartree_ordinal *tree,
                                                  cartree_cursor cursor, uint32_t move) {
    if (!cartree_ordinal_cursor_move(tree, &cursor, move)) {
        cursor.node = CARTREE_NONE;
    }
    return cursor;
}

static inline size_t ordinal_cursor_query(const cartree_ordinal *tree, cartree_cursor cursor,
                                          uint32_t query) {
    return cartree_ordinal_cursor_query(tree, &cursor, query);
}

// A call into C costs more than a cursor's move, so iterators take many nodes at once. These write
// up to `capacity` of the nodes that follow `from`, and return their number.

static inline size_t nodes_after(const cartree_tree *tree, size_t from, uint32_t order,
                                 size_t *nodes, size_t capacity) {
    size_t count = 0;
    cartree_cursor cursor;
    if (order == CARTREE_INORDER) {
        // Inorder only counts, which is quicker than any cursor.
        for (const size_t len = cartree_len(tree); count < capacity && ++from < len;) {
            nodes[count++] = from;
        }
    } else if (cartree_cursor_at(tree, from, &cursor)) {
        while (count < capacity && cartree_cursor_move(tree, &cursor, CARTREE_TO_NEXT_IN + order)) {
            nodes[count++] = cursor.node;
        }
    }
    return count;
}

static inline size_t ordinal_nodes_after(const cartree_ordinal *tree, size_t from, uint32_t move,
                                         size_t *nodes, size_t capacity) {
    size_t count = 0;
    cartree_cursor cursor;
    if (cartree_ordinal_cursor_at(tree, from, &cursor)) {
        while (count < capacity && cartree_ordinal_cursor_move(tree, &cursor, move)) {
            nodes[count++] = cursor.node;
        }
    }
    return count;
}

extern int cartreeGoRelay(void *memory, size_t size, size_t *count, uintptr_t handle);

static inline int write_in_go(const void *bytes, size_t len, void *handle) {
    size_t count = 0;
    return cartreeGoRelay((void *)bytes, len, &count, (uintptr_t)handle);
}
