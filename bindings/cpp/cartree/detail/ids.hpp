// Parent and child arrays whose ids are of any integer type.
#ifndef CARTREE_DETAIL_IDS_HPP
#define CARTREE_DETAIL_IDS_HPP

#include <cartree/detail/bits.hpp>
#include <cartree/detail/numbers.hpp>
#include <cartree/detail/ranges.hpp>
#include <cartree/detail/sdsl_types.hpp>

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace cartree::detail {

using Ids = std::vector<std::size_t>;

/// The item whose bits are all 1, which stands for `none`.
template <class R>
NumberOf<R> all_ones([[maybe_unused]] R &ids) {
    using Id = NumberOf<R>;
    static_assert(std::is_integral_v<Id> && is_number<Id>, "ids are integers of up to 64 bits");
    if constexpr (is_sdsl_vector<R>) {
        return static_cast<Id>(none >> (64 - ids.width()));
    } else {
        return static_cast<Id>(-1);
    }
}

/// The id that `node` refers to by an item of `ids`.
template <class R, class Reference>
std::size_t id_of(R &ids, Reference &&item, std::size_t node) {
    const auto id = static_cast<NumberOf<R>>(item);
    if (id == detail::all_ones(ids)) {
        return none;
    }
    if (is_negative(id)) {
        const std::string message = "node " + std::to_string(node) + " refers to " +
                                    std::to_string(id) + ", but only -1 means no node";
        throw Error(CARTREE_ERROR_INVALID_TREE, message.c_str());
    }
    return static_cast<std::size_t>(+id);
}

template <class R>
Ids unpacked(R &&ids) {
    Ids plain;
    plain.reserve(detail::size_hint(ids));
    detail::for_each_item(ids, [&](auto &&item, std::size_t node) {
        plain.push_back(detail::id_of(ids, item, node));
    });
    return plain;
}

/// As `unpacked`. A root may instead be its own parent, and then all ones is an id like any other:
/// so bytes can number 256 nodes.
template <class R>
Ids unpacked_parents(R &&ids) {
    Ids parents = detail::unpacked(ids);
    const auto ones = static_cast<std::size_t>(+detail::all_ones(ids));
    if (ones >= parents.size()) {
        return parents;
    }
    for (std::size_t id = 0; id < parents.size(); id++) {
        if (parents[id] == (id == ones ? none : id)) {
            std::replace(parents.begin(), parents.end(), none, ones);
            break;
        }
    }
    return parents;
}

/// A binary tree as Zaks' sequence, and the node that each id becomes.
struct Walk {
    Bits zaks;
    Ids nodes;
};

/// Walks the tree of two child arrays where they lie. Gives nothing if they are no tree.
///
/// The only array is the result. An id's slot first holds its parent, then the id below it on the
/// walk's stack, and at last its inorder rank.
template <class Left, class Right>
std::optional<Walk> walk_children(Left &left_ids, Right &right_ids) {
    auto lefts = detail::indexed(left_ids);
    auto rights = detail::indexed(right_ids);
    const auto left = [&](std::size_t id) { return detail::id_of(left_ids, lefts[id], id); };
    const auto right = [&](std::size_t id) { return detail::id_of(right_ids, rights[id], id); };
    const std::size_t size = lefts.size;
    if (rights.size != size) {
        return std::nullopt;
    }

    Walk walk{{}, Ids(size, none)};
    Ids &slots = walk.nodes;
    for (std::size_t id = 0; id < size; id++) {
        for (const std::size_t child : {left(id), right(id)}) {
            if (child != none && (child >= size || std::exchange(slots[child], id) != none)) {
                return std::nullopt;
            }
        }
    }

    // No id has two parents, so a walk from one that has none meets no id twice.
    const auto root = std::find(slots.begin(), slots.end(), none);
    std::size_t id = root == slots.end() ? none : static_cast<std::size_t>(root - slots.begin());
    std::size_t top = none;
    std::size_t rank = 0;
    walk.zaks.bytes.reserve(size / 4 + 1);
    append(walk.zaks, id != none);
    while (id != none || top != none) {
        if (id != none) {
            slots[id] = std::exchange(top, id);
            id = left(id);
        } else {
            id = right(top);
            top = std::exchange(slots[top], rank++);
        }
        append(walk.zaks, id != none);
    }
    return rank == size ? std::optional(std::move(walk)) : std::nullopt;
}

} // namespace cartree::detail

#endif
