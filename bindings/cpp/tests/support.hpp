// What the tests share.
#ifndef CARTREE_TESTS_SUPPORT_HPP
#define CARTREE_TESTS_SUPPORT_HPP

#define DOCTEST_CONFIG_SUPER_FAST_ASSERTS
#include <cartree.hpp>
#include <doctest/doctest.h>

using cartree::Encoding;
using cartree::none;
using cartree::OrdinalTree;
using cartree::Transformation;
using cartree::Tree;
using List = std::vector<std::size_t>;

template <class Work>
cartree::Error thrown_by(Work work) {
    try {
        work();
    } catch (const cartree::Error &error) {
        return error;
    }
    return {CARTREE_OK, "nothing was thrown"};
}

#define STATUS_OF(...) thrown_by([&] { (void)(__VA_ARGS__); }).status()
#define MESSAGE_OF(...) std::string(thrown_by([&] { (void)(__VA_ARGS__); }).what())

// A range with nothing but size() and an operator[] that calls `item`.
template <class Function>
struct Computed {
    std::size_t count;
    Function item;

    [[nodiscard]] std::size_t size() const { return count; }
    decltype(auto) operator[](std::size_t index) const { return item(index); }
};
template <class Function>
Computed(std::size_t, Function) -> Computed<Function>;

// A range that can be read once, only while it is not const, and up to a sentinel.
template <class Items>
struct SinglePass {
    struct End {};
    struct Iterator {
        SinglePass *range;

        auto operator*() const { return range->items[range->next]; }
        void operator++() { range->next++; }
        bool operator!=(End) const { return range->next < range->items.size(); }
    };

    const Items &items;
    std::size_t next = 0;

    Iterator begin() { return {this}; }
    End end() { return {}; }
};
template <class Items>
SinglePass(const Items &) -> SinglePass<Items>;

template <class Items>
List listed(const Items &items) {
    return {items.begin(), items.end()};
}

// The stored bytes of a tree, which are equal only for equal trees.
template <class AnyTree>
std::vector<std::byte> bytes_of(const AnyTree &tree) {
    return tree.serialize();
}
template <class AnyTree>
auto bytes_of(const std::pair<AnyTree, List> &built) {
    return std::pair(built.first.serialize(), built.second);
}

#define CHECK_SAME(a, b) CHECK((bytes_of(a) == bytes_of(b)))

#endif
