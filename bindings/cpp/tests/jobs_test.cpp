// Top-k, reporting, induced trees and suffix trees.
#include "support.hpp"

#include <deque>
#include <string>

using cartree::Verdict;

TEST_CASE("top-k takes the array, an order of its items, or one of positions") {
    const std::deque<int> values{31, 41, 59, 26, 53, 26};
    const Tree tree = Tree::build(values);
    CHECK((tree.top_k(values, 1, 6, 3) == List{3, 5, 1}));
    CHECK((tree.top_k(values, 0, 3, none) == List{0, 1, 2}));
    CHECK(tree.top_k(values, 2, 2, 3).empty());
    const auto less = [&](std::size_t a, std::size_t b) { return values[a] < values[b]; };
    CHECK((tree.top_k_by(0, 6, 4, less) == List{3, 5, 0, 1}));

    const std::vector<std::string> words{"pear", "fig", "banana", "kiwi"};
    const auto shorter = [](const auto &a, const auto &b) { return a.size() < b.size(); };
    const Tree longest =
        Tree::build_by(words, shorter, {cartree::Extremum::maximum, cartree::Ties::rightmost});
    CHECK((longest.top_k(words, 0, 4, 3, shorter) == List{2, 3, 0}));

    CHECK(STATUS_OF(tree.top_k(values, 3, 2, none)) == CARTREE_ERROR_INVALID_ARGUMENT);
    CHECK(STATUS_OF(tree.top_k(values, 0, none, none)) == CARTREE_ERROR_INVALID_ARGUMENT);
    CHECK(MESSAGE_OF(tree.top_k(words, 0, 2, 1)) == "the array is not as long as the tree");
    CHECK_THROWS_AS((void)tree.top_k_by(0, 6, 6, [](auto, auto) -> bool { throw 7; }), int);
}

TEST_CASE("a report takes a predicate or verdicts") {
    const std::vector values{31, 41, 59, 26, 53, 58};
    const Tree tree = Tree::build(values);
    List seen;
    tree.report(0, 6, [&](std::size_t position) {
        seen.push_back(position);
        return values[position] < 50;
    });
    CHECK((seen == List{3, 0, 1, 2, 4}));

    seen.clear();
    tree.report(0, 6, [&](std::size_t position) {
        seen.push_back(position);
        return seen.size() == 2 ? Verdict::stop : Verdict::accept;
    });
    CHECK((seen == List{3, 0}));

    CHECK_THROWS_AS(tree.report(0, 6, [](std::size_t) -> bool { throw 7; }), int);
    const auto all = [](std::size_t) { return true; };
    CHECK(STATUS_OF(tree.report(0, 7, all)) == CARTREE_ERROR_INVALID_ARGUMENT);
}

TEST_CASE("an induced tree takes any range of nodes") {
    const OrdinalTree tree = OrdinalTree::decode_text("(((()())())())", Encoding::bp);
    const auto induced = tree.induced({6, 3, 5, 3});
    CHECK(induced.first.encode_text(Encoding::bp) == "((()())())");
    CHECK((induced.second == List{0, 1, 3, 5, 6}));
    CHECK_SAME(tree.induced(std::deque<int>{3, 5, 6}), induced);
    CHECK(tree.induced({}).second.empty());
    CHECK(MESSAGE_OF(tree.induced({1, 7})) == "there is no node 7: the tree has 7");
}

TEST_CASE("a suffix tree comes from any range of integers, and knows its leaves and levels") {
    const OrdinalTree tree = OrdinalTree::from_lcp({0, 0, 1, 3, 0, 0, 2}); // banana$
    CHECK(tree.encode_text(Encoding::bp) == "(()(()(()()))()(()()))");
    const List parents = tree.export_parents();
    const std::int16_t array[] = {-1, 0, 1, 3, 0, 0, 2};
    CHECK(OrdinalTree::from_lcp(array).export_parents() == parents);
    CHECK(OrdinalTree::from_lcp(std::deque<long>{9, 0, 1, 3, 0, 0, 2}).export_parents() == parents);
    CHECK(OrdinalTree::from_lcp_packed("\xd0\x20", 7, 2).export_parents() == parents);
    CHECK(MESSAGE_OF(OrdinalTree::from_lcp(std::vector{0, 1, -1})) == "value 2 is negative");

    CHECK((tree.leaf_rank(4) == 2U && tree.leaf_count(2) == 3U && tree.leaf_select(5) == 9U));
    CHECK((tree.height(2) == 2U && tree.level_next(4) == 9U && tree.level_previous(7) == 2U));
    CHECK((tree.level_first(2) == 3U && tree.level_last(2) == 10U && !tree.level_first(4)));
    const Tree binary = Tree::build({2, 1, 3});
    CHECK(binary.query(cartree::Query::right_child, 1) == 2U);
    CHECK(!binary.query(cartree::Query::height, 1));
}
