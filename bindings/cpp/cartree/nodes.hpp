// Walking a tree in a range-based for.
#ifndef CARTREE_NODES_HPP
#define CARTREE_NODES_HPP

#include <cartree/types.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>

namespace cartree {

/// Nodes for a range-based for, found one query at a time. The tree must outlive it.
template <class Handle>
class Nodes {
public:
    /// Gives the node after `node`, which is the `count`-th of the walk.
    using Step = std::size_t (*)(const Handle *tree, std::uint32_t order, std::size_t node,
                                 std::size_t count);

    class iterator {
    public:
        using iterator_category = std::input_iterator_tag;
        using value_type = std::size_t;
        using difference_type = std::ptrdiff_t;
        using pointer = void;
        using reference = std::size_t;

        iterator() noexcept = default;
        iterator(const Handle *tree, std::uint32_t order, std::size_t node, Step step) noexcept
            : tree_(tree), step_(step), order_(order), node_(node) {}

        std::size_t operator*() const noexcept { return node_; }
        iterator &operator++() noexcept {
            node_ = step_(tree_, order_, node_, ++count_);
            return *this;
        }
        iterator operator++(int) noexcept {
            const iterator before = *this;
            ++*this;
            return before;
        }
        bool operator==(const iterator &other) const noexcept { return node_ == other.node_; }
        bool operator!=(const iterator &other) const noexcept { return node_ != other.node_; }

    private:
        const Handle *tree_ = nullptr;
        Step step_ = nullptr;
        std::uint32_t order_ = 0;
        std::size_t node_ = none;
        std::size_t count_ = 0;
    };

    Nodes(const Handle *tree, std::uint32_t order, std::size_t first, Step step) noexcept
        : first_(tree, order, first, step) {}

    [[nodiscard]] iterator begin() const noexcept { return first_; }
    [[nodiscard]] iterator end() const noexcept { return {}; }

private:
    iterator first_;
};

} // namespace cartree

#endif
