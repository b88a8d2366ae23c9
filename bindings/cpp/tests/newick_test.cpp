// Reading and writing Newick.
#include "support.hpp"

#include <cmath>
#include <string>

using cartree::Newick;
using cartree::to_newick;

TEST_CASE("Newick gives labels and lengths by node") {
    Newick read = Newick::parse("((A:0.5,'B''s')95:1e-9,C);");
    CHECK(read.tree().encode_text(Encoding::bp) == "((()())())");
    CHECK((read.label(1) == "95" && read.label(3) == "B's" && read.length(2) == 0.5));
    CHECK((read.label(0).empty() && std::isnan(read.length(0))));
    CHECK((read.label(5).empty() && std::isnan(read.length(none))));

    const auto label = [&](std::size_t node) { return read.label(node); };
    const auto length = [&](std::size_t node) { return read.length(node); };
    CHECK(to_newick(read.tree(), label, length) == "((A:0.5,'B''s')95:1e-9,C);\n");
    CHECK(to_newick(read.tree(), nullptr, length) == "((:0.5,):1e-9,);\n");

    const cartree_ordinal *handle = read.tree().get();
    const OrdinalTree tree = std::move(read).tree();
    CHECK(tree.get() == handle);
    CHECK(to_newick(tree) == "((,),);\n");
    CHECK(to_newick(tree, [](std::size_t node) { return std::to_string(node); }) ==
          "((2,3)1,4)0;\n");
}

TEST_CASE("several Newick trees come in turn") {
    const std::string text = "(A,B);\nC;\n";
    List sizes;
    for (std::size_t position = 0; const auto read = Newick::parse_next(text, position);) {
        sizes.push_back(read->tree().size());
    }
    CHECK((sizes == List{3, 1}));
    CHECK(STATUS_OF(Newick::parse(text)) == CARTREE_ERROR_INVALID_ENCODING);
}

TEST_CASE("Newick's faults are thrown") {
    CHECK(MESSAGE_OF(Newick::parse("(A,\n'B);")) == "line 2, column 1: this quote is never closed");
    const Newick read = Newick::parse("(A);");
    CHECK(MESSAGE_OF(to_newick(read.tree(), nullptr, [](std::size_t) { return INFINITY; })) ==
          "the branch length of node 1 is infinite");
}
