// Random trees as plain arrays, with every answer worked out by recursion.
#ifndef CARTREE_TESTS_POINTER_TREE_HPP
#define CARTREE_TESTS_POINTER_TREE_HPP

#include "support.hpp"

#include <algorithm>
#include <map>
#include <random>

using cartree::Query;

struct PointerTree {
    std::size_t size;
    std::map<Query, List> answers;
    List preorder, postorder;
    std::vector<List> children;

    explicit PointerTree(std::size_t nodes) : size(nodes), children(nodes) {}

    // `none` for a bad node, and for a query that this kind of tree lacks.
    [[nodiscard]] std::size_t answer(Query query, std::size_t node) const {
        const auto found = answers.find(query);
        return found == answers.end() || node >= size ? none : found->second[node];
    }

    [[nodiscard]] std::size_t lca(std::size_t a, std::size_t b) const {
        while (a != b) {
            std::size_t &deeper = answer(Query::depth, a) > answer(Query::depth, b) ? a : b;
            deeper = answer(Query::parent, deeper);
        }
        return a;
    }

    // The Cartesian tree of `values`, from `begin` to `end`. Returns its root.
    // NOLINTNEXTLINE(misc-no-recursion)
    std::size_t add_binary(const List &values, std::size_t begin, std::size_t end,
                           std::size_t parent) {
        if (begin == end) {
            return none;
        }
        const std::size_t *first = values.data();
        const auto node =
            static_cast<std::size_t>(std::min_element(first + begin, first + end) - first);
        enter(node, parent);
        set(Query::left_child, node, add_binary(values, begin, node, node));
        set(Query::right_child, node, add_binary(values, node + 1, end, node));
        leave(node, {begin, end});
        return node;
    }

    // A random ordinal tree of the nodes from `node` to `end`, whose parentheses go to `text`.
    // NOLINTNEXTLINE(misc-no-recursion)
    void add_ordinal(std::minstd_rand &random, std::string &text, std::size_t node, std::size_t end,
                     std::size_t parent) {
        enter(node, parent);
        set(Query::position, node, text.size());
        text += '(';
        std::size_t previous = none;
        for (std::size_t child = node + 1, next = 0; child < end; child = next) {
            next = child + 1 + random() % (end - child);
            add_ordinal(random, text, child, next, node);
            set(Query::child_rank, child, children[node].size());
            set(Query::previous_sibling, child, std::exchange(previous, child));
            set(Query::next_sibling, child, next < end ? next : none);
            children[node].push_back(child);
        }
        text += ')';
        const bool is_leaf = previous == none;
        set(Query::first_child, node, is_leaf ? none : node + 1);
        set(Query::last_child, node, previous);
        set(Query::degree, node, children[node].size());
        set(Query::leftmost_leaf, node, is_leaf ? node : answer(Query::leftmost_leaf, node + 1));
        set(Query::rightmost_leaf, node, end - 1);
        // The parent, if there is one, knows better.
        set(Query::child_rank, node, 0);
        set(Query::previous_sibling, node, none);
        set(Query::next_sibling, node, none);
        leave(node, {node, end});
    }

private:
    void set(Query query, std::size_t node, std::size_t value) {
        answers.try_emplace(query, size).first->second[node] = value;
    }

    void enter(std::size_t node, std::size_t parent) {
        set(Query::parent, node, parent);
        set(Query::depth, node, parent == none ? 0 : answer(Query::depth, parent) + 1);
        set(Query::preorder, node, preorder.size());
        preorder.push_back(node);
    }

    void leave(std::size_t node, cartree::Range subtree) {
        set(Query::subtree_begin, node, subtree.begin);
        set(Query::subtree_end, node, subtree.end);
        set(Query::subtree_size, node, subtree.end - subtree.begin);
        set(Query::postorder, node, postorder.size());
        postorder.push_back(node);
    }
};

#endif
