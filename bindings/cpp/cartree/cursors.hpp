// Places in a tree that move without a select.
//
// A query by rank must first find its node among the parentheses. A cursor remembers that place, so
// a walk by cursors saves that at each step. It is a small value that allocates nothing. A move
// gives a new cursor, or nothing where there is no such node.
//
// A cursor points into its tree, as an iterator does into a vector: it stays good when the tree is
// moved, but not once the tree is destroyed or assigned to.
#ifndef CARTREE_CURSORS_HPP
#define CARTREE_CURSORS_HPP

#include <cartree/detail/api.hpp>
#include <cartree/detail/calls.hpp>
#include <cartree/types.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>

namespace cartree {

class Tree;
class OrdinalTree;

namespace detail {

/// What both cursor types have. `Api` names the C functions.
template <class Derived, class Api, class Order>
class Cursor {
public:
    [[nodiscard]] std::size_t node() const noexcept { return at_.node; }
    /// The nodes of the subtree. A binary cursor knows them, and an ordinal one searches once.
    [[nodiscard]] Range subtree_range() const noexcept {
        return {ask(Query::subtree_begin), ask(Query::subtree_end)};
    }
    /// Nothing if there is no answer, or `query` is for the other kind of tree.
    [[nodiscard]] Answer query(Query query) const noexcept { return answer(ask(query)); }

    [[nodiscard]] std::optional<Derived> parent() const noexcept {
        return moved(CARTREE_TO_PARENT);
    }
    [[nodiscard]] std::optional<Derived> next_in(Order order) const noexcept {
        return moved(CARTREE_TO_NEXT_IN + raw(order));
    }

    /// Cursors are equal when they are at the same node of the very same tree.
    friend bool operator==(const Derived &a, const Derived &b) noexcept {
        return a.tree_ == b.tree_ && a.node() == b.node();
    }
    friend bool operator!=(const Derived &a, const Derived &b) noexcept { return !(a == b); }

protected:
    using Handle = typename Api::Handle;

    Cursor(const Handle *tree, const cartree_cursor &at) noexcept : tree_(tree), at_(at) {}

    static std::optional<Derived> at(const Handle *tree, std::size_t node) noexcept {
        cartree_cursor found{};
        return Api::cursor_at(tree, node, &found) ? std::optional(Derived(tree, found))
                                                  : std::nullopt;
    }

    [[nodiscard]] std::optional<Derived> moved(std::uint32_t move) const noexcept {
        cartree_cursor next = at_;
        return Api::cursor_move(tree_, &next, move) ? std::optional(Derived(tree_, next))
                                                    : std::nullopt;
    }

    [[nodiscard]] std::size_t ask(Query query) const noexcept {
        return Api::cursor_query(tree_, &at_, raw(query));
    }

private:
    const Handle *tree_;
    cartree_cursor at_;
};

} // namespace detail

/// A node of a Tree, from which its neighbours are a short step away.
class BinaryCursor : public detail::Cursor<BinaryCursor, detail::BinaryApi, BinaryOrder> {
public:
    [[nodiscard]] std::optional<BinaryCursor> left_child() const noexcept {
        return moved(CARTREE_TO_LEFT_CHILD);
    }
    [[nodiscard]] std::optional<BinaryCursor> right_child() const noexcept {
        return moved(CARTREE_TO_RIGHT_CHILD);
    }

private:
    friend Cursor;
    friend Tree;
    BinaryCursor(const Handle *tree, const cartree_cursor &at) noexcept : Cursor(tree, at) {}
};

/// A node of an OrdinalTree, from which its neighbours are a short step away.
class OrdinalCursor : public detail::Cursor<OrdinalCursor, detail::OrdinalApi, OrdinalOrder> {
public:
    /// The number of edges up to the root, which the cursor already knows.
    [[nodiscard]] std::size_t depth() const noexcept { return ask(Query::depth); }
    /// The position of the node's '(' in the balanced parentheses, which the cursor already knows.
    [[nodiscard]] std::size_t position() const noexcept { return ask(Query::position); }

    [[nodiscard]] std::optional<OrdinalCursor> first_child() const noexcept {
        return moved(CARTREE_TO_FIRST_CHILD);
    }
    [[nodiscard]] std::optional<OrdinalCursor> last_child() const noexcept {
        return moved(CARTREE_TO_LAST_CHILD);
    }
    [[nodiscard]] std::optional<OrdinalCursor> next_sibling() const noexcept {
        return moved(CARTREE_TO_NEXT_SIBLING);
    }
    [[nodiscard]] std::optional<OrdinalCursor> previous_sibling() const noexcept {
        return moved(CARTREE_TO_PREVIOUS_SIBLING);
    }

private:
    friend Cursor;
    friend OrdinalTree;
    OrdinalCursor(const Handle *tree, const cartree_cursor &at) noexcept : Cursor(tree, at) {}
};

} // namespace cartree

#endif
