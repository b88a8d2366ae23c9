// Cursors, iterators and batches of nodes, against pointer trees.
#include "pointer_tree.hpp"

#include <deque>
#include <numeric>

using cartree::BinaryCursor;
using cartree::BinaryOrder;
using cartree::OrdinalCursor;
using cartree::OrdinalOrder;

static_assert(std::is_trivially_copyable_v<BinaryCursor> &&
              std::is_trivially_copyable_v<OrdinalCursor>);

namespace {

template <class AnyTree, class = void>
constexpr bool gives_cursors = false;
template <class AnyTree>
constexpr bool gives_cursors<AnyTree, std::void_t<decltype(std::declval<AnyTree>().cursor_at(0))>> =
    true;
static_assert(gives_cursors<Tree &> && gives_cursors<const OrdinalTree &>);
static_assert(!gives_cursors<Tree> && !gives_cursors<OrdinalTree>);

constexpr std::array<std::size_t, 7> sizes{1, 2, 3, 5, 9, 70, 1500};

template <class Cursor, class Order>
struct Moves {
    std::map<Query, std::optional<Cursor> (Cursor::*)() const noexcept> neighbours;
    std::map<Order, List> orders;
};

List reversed(const List &list) { return {list.rbegin(), list.rend()}; }

List counted(std::size_t size) {
    List list(size);
    std::iota(list.begin(), list.end(), 0);
    return list;
}

// Tries every move and query at each step of a random walk.
template <class AnyTree, class Cursor, class Order>
void check_walk(const AnyTree &tree, const PointerTree &plain, const Moves<Cursor, Order> &moves) {
    std::minstd_rand random(2);
    CHECK(!tree.cursor_at(plain.size));
    std::optional<Cursor> at;
    for (int step = 0; step < 500; step++) {
        // A move to no node makes the walk start afresh.
        const Cursor cursor = at ? *at : tree.cursor_at(random() % plain.size).value();
        const std::size_t node = cursor.node();
        for (std::uint32_t number = 0; number <= CARTREE_QUERY_POSITION; number++) {
            const auto query = static_cast<Query>(number);
            CHECK(cursor.query(query).value_or(none) == plain.answer(query, node));
        }
        CHECK(cursor.subtree_range().begin == plain.answer(Query::subtree_begin, node));
        CHECK(cursor.subtree_range().end == plain.answer(Query::subtree_end, node));
        if constexpr (std::is_same_v<Cursor, OrdinalCursor>) {
            CHECK(cursor.depth() == plain.answer(Query::depth, node));
            CHECK(cursor.position() == plain.answer(Query::position, node));
        }

        std::vector<std::optional<Cursor>> reached;
        const auto reach = [&](const std::optional<Cursor> &moved, std::size_t expected) {
            CHECK((moved ? moved->node() : none) == expected);
            CHECK((moved == tree.cursor_at(expected) && moved != cursor));
            reached.push_back(moved);
        };
        for (const auto &[query, move] : moves.neighbours) {
            reach((cursor.*move)(), plain.answer(query, node));
        }
        for (const auto &[order, nodes] : moves.orders) {
            const auto next = std::find(nodes.begin(), nodes.end(), node) + 1;
            reach(cursor.next_in(order), next == nodes.end() ? none : *next);
        }
        at = reached[random() % reached.size()];
    }
    for (const auto &[order, nodes] : moves.orders) {
        CHECK(listed(tree.traverse(order)) == nodes);
    }
}

template <class AnyTree>
void check_batches(const AnyTree &tree, const PointerTree &plain) {
    List nodes = counted(plain.size);
    nodes.insert(nodes.begin() + 1, {plain.size, none});
    const std::deque<short> shorts(nodes.begin(), nodes.end());
    for (std::uint32_t number = 0; number <= CARTREE_QUERY_POSITION; number++) {
        const auto query = static_cast<Query>(number);
        if (plain.answers.count(query) == 0) {
            CHECK(STATUS_OF(tree.query_batch(query, nodes)) == CARTREE_ERROR_INVALID_ARGUMENT);
            continue;
        }
        List expected;
        for (const std::size_t node : nodes) {
            expected.push_back(plain.answer(query, node));
        }
        CHECK(tree.query_batch(query, nodes) == expected);
        CHECK(tree.query_batch(query, shorts) == expected);
    }

    std::minstd_rand random(3);
    std::vector<cartree::Pair> pairs;
    List expected;
    for (const std::size_t node : nodes) {
        pairs.push_back({node, random() % plain.size});
        expected.push_back(node < plain.size ? plain.lca(node, pairs.back().b) : none);
    }
    CHECK(tree.lca_batch(pairs) == expected);
    CHECK(tree.lca_batch(SinglePass{pairs}) == expected);
}

} // namespace

TEST_CASE("a binary tree agrees with its pointer tree") {
    std::minstd_rand random(1);
    for (const std::size_t size : sizes) {
        List values(size);
        std::generate(values.begin(), values.end(), random);
        PointerTree plain(size);
        plain.add_binary(values, 0, size, none);
        const Tree tree = Tree::build(values);
        check_walk(
            tree, plain,
            Moves<BinaryCursor, BinaryOrder>{{{Query::parent, &BinaryCursor::parent},
                                              {Query::left_child, &BinaryCursor::left_child},
                                              {Query::right_child, &BinaryCursor::right_child}},
                                             {{BinaryOrder::preorder, plain.preorder},
                                              {BinaryOrder::inorder, counted(size)},
                                              {BinaryOrder::postorder, plain.postorder}}});
        check_batches(tree, plain);
    }
}

TEST_CASE("an ordinal tree agrees with its pointer tree") {
    std::minstd_rand random(1);
    for (const std::size_t size : sizes) {
        std::string text;
        PointerTree plain(size);
        plain.add_ordinal(random, text, 0, size, none);
        const OrdinalTree tree = OrdinalTree::decode_text(text, Encoding::bp);
        check_walk(tree, plain,
                   Moves<OrdinalCursor, OrdinalOrder>{
                       {{Query::parent, &OrdinalCursor::parent},
                        {Query::first_child, &OrdinalCursor::first_child},
                        {Query::last_child, &OrdinalCursor::last_child},
                        {Query::next_sibling, &OrdinalCursor::next_sibling},
                        {Query::previous_sibling, &OrdinalCursor::previous_sibling}},
                       {{OrdinalOrder::preorder, plain.preorder},
                        {OrdinalOrder::postorder, plain.postorder},
                        {OrdinalOrder::preorder_right, reversed(plain.postorder)},
                        {OrdinalOrder::postorder_right, reversed(plain.preorder)}}});
        check_batches(tree, plain);
        for (std::size_t node = 0; node < size; node++) {
            CHECK(listed(tree.children(node)) == plain.children[node]);
        }
        CHECK(listed(tree.children(size)).empty());
    }
}

TEST_CASE("cursors and iterators follow a tree that is moved") {
    Tree tree = Tree::build({2, 1, 3});
    const Tree twin = Tree::build({2, 1, 3});
    const auto root = tree.cursor_at(1);
    const auto nodes = tree.traverse(BinaryOrder::postorder);
    const Tree owner = std::exchange(tree, Tree());
    CHECK((root && root->right_child() == owner.cursor_at(2) && root != twin.cursor_at(1)));
    CHECK(listed(nodes) == List{0, 2, 1});
    CHECK(!tree.cursor_at(0));
    CHECK(listed(tree.traverse(BinaryOrder::preorder)).empty());
    CHECK(STATUS_OF(tree.query_batch(Query::parent, {0})) == CARTREE_ERROR_NULL_POINTER);
}

TEST_CASE("nodes by the caller's own step") {
    const Tree tree = Tree::build({1, 2, 3, 4});
    using Nodes = cartree::Nodes<cartree_tree>;
    const Nodes::Step up = [](auto *handle, auto most, auto node, auto count) {
        return count < most ? cartree_parent(handle, node) : none;
    };
    CHECK(listed(Nodes(tree.get(), 3, 3, up)) == List{3, 2, 1});
    CHECK(*++Nodes::iterator(tree.get(), 9, 2, up) == 1U);
}
