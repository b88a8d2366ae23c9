// Walking a tree in a range-based for.
#ifndef CARTREE_NODES_HPP
#define CARTREE_NODES_HPP

#include <cartree/types.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>

namespace cartree {

class Tree;
class OrdinalTree;

/// Nodes for a range-based for, each found from the last by a cursor's move or by a `Step`. The
/// tree must outlive it.
template <class Handle>
class Nodes {
    using Move = bool (*)(const Handle *tree, cartree_cursor *cursor, std::uint32_t move);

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
            : tree_(tree), step_(step), direction_(order), at_{node, {}} {}

        std::size_t operator*() const noexcept { return at_.node; }
        iterator &operator++() noexcept {
            ++count_;
            if (step_ != nullptr) {
                at_.node = step_(tree_, direction_, at_.node, count_);
            } else if (count_ >= limit_ || !move_(tree_, &at_, direction_)) {
                at_.node = none;
            }
            return *this;
        }
        iterator operator++(int) noexcept {
            const iterator before = *this;
            ++*this;
            return before;
        }
        bool operator==(const iterator &other) const noexcept { return **this == *other; }
        bool operator!=(const iterator &other) const noexcept { return **this != *other; }

    private:
        friend Nodes;

        const Handle *tree_ = nullptr;
        Step step_ = nullptr;
        Move move_ = nullptr;
        std::uint32_t direction_ = 0; // the order of `step_`, or the move of `move_`
        cartree_cursor at_{none, {}};
        std::size_t count_ = 0;
        std::size_t limit_ = 0; // the tree's size, which ends a walk even over damaged bytes
    };

    Nodes(const Handle *tree, std::uint32_t order, std::size_t first, Step step) noexcept
        : first_(tree, order, first, step) {}

    [[nodiscard]] iterator begin() const noexcept { return first_; }
    [[nodiscard]] iterator end() const noexcept { return {}; }

private:
    friend Tree;
    friend OrdinalTree;

    /// The nodes that a cursor visits from `first` on, by one CARTREE_TO_ move over and over.
    template <class Api>
    static Nodes by_cursor(const Handle *tree, Answer first, std::uint32_t move) noexcept {
        Nodes nodes(tree, move, none, nullptr);
        nodes.first_.move_ = Api::cursor_move;
        if (first && Api::cursor_at(tree, *first, &nodes.first_.at_)) {
            nodes.first_.limit_ = Api::len(tree);
        }
        return nodes;
    }

    iterator first_;
};

} // namespace cartree

#endif
