// The C functions that both kinds of tree have, under common names.
#ifndef CARTREE_DETAIL_API_HPP
#define CARTREE_DETAIL_API_HPP

#include <cartree.h>

namespace cartree::detail {

struct BinaryApi {
    using Handle = cartree_tree;
    static constexpr auto free = cartree_free;
    static constexpr auto len = cartree_len;
    static constexpr auto size_in_bytes = cartree_size_in_bytes;
    static constexpr auto export_parents = cartree_export_parents;
    static constexpr auto save = cartree_save;
    static constexpr auto load = cartree_load;
    static constexpr auto map = cartree_map;
    static constexpr auto map_at = cartree_map_at;
    static constexpr auto write_to = cartree_write_to;
    static constexpr auto read_from = cartree_read_from;
    static constexpr auto serialized_size = cartree_serialized_size;
    static constexpr auto serialize = cartree_serialize;
    static constexpr auto deserialize = cartree_deserialize;
    static constexpr auto view = cartree_view;
    static constexpr auto query_batch = cartree_query_batch;
    static constexpr auto lca_batch = cartree_lca_batch;
    static constexpr auto cursor_at = cartree_cursor_at;
    static constexpr auto cursor_move = cartree_cursor_move;
    static constexpr auto cursor_query = cartree_cursor_query;
};

struct OrdinalApi {
    using Handle = cartree_ordinal;
    static constexpr auto free = cartree_ordinal_free;
    static constexpr auto len = cartree_ordinal_len;
    static constexpr auto size_in_bytes = cartree_ordinal_size_in_bytes;
    static constexpr auto export_parents = cartree_ordinal_export_parents;
    static constexpr auto save = cartree_ordinal_save;
    static constexpr auto load = cartree_ordinal_load;
    static constexpr auto map = cartree_ordinal_map;
    static constexpr auto map_at = cartree_ordinal_map_at;
    static constexpr auto write_to = cartree_ordinal_write_to;
    static constexpr auto read_from = cartree_ordinal_read_from;
    static constexpr auto serialized_size = cartree_ordinal_serialized_size;
    static constexpr auto serialize = cartree_ordinal_serialize;
    static constexpr auto deserialize = cartree_ordinal_deserialize;
    static constexpr auto view = cartree_ordinal_view;
    static constexpr auto query_batch = cartree_ordinal_query_batch;
    static constexpr auto lca_batch = cartree_ordinal_lca_batch;
    static constexpr auto cursor_at = cartree_ordinal_cursor_at;
    static constexpr auto cursor_move = cartree_ordinal_cursor_move;
    static constexpr auto cursor_query = cartree_ordinal_cursor_query;
};

} // namespace cartree::detail

#endif
