// SDSL behind C functions. sdsl.rs declares them.
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <sdsl/bp_support_sada.hpp>
#include <sdsl/rmq_support.hpp>
#include <sdsl/select_support_mcl.hpp>
#include <sdsl/suffix_trees.hpp>
#include <string>
#include <vector>

namespace {

constexpr size_t none = SIZE_MAX;

struct Values {
    using size_type = size_t;
    const uint32_t *data;
    size_t len;
    [[nodiscard]] size_t size() const { return len; }
    uint32_t operator[](size_t index) const { return data[index]; }
};

} // namespace

using Rmq = sdsl::rmq_succinct_sct<>;
// Only the shape is asked, so the arrays are of the kinds that are quickest to build.
using SuffixTree = sdsl::cst_sada<sdsl::csa_bitcompressed<>, sdsl::lcp_bitcompressed<>>;

// A BP with its dummy root. Under T4, ordinal node v is binary node v - 1.
struct Tree {
    sdsl::bit_vector bits;
    sdsl::bp_support_sada<> bp;
    sdsl::select_support_mcl<0> closes;

    [[nodiscard]] size_t open(size_t ordinal) const { return bp.select(ordinal + 1); }
    [[nodiscard]] size_t ordinal_at(size_t position) const { return bp.rank(position) - 1; }
    [[nodiscard]] bool is_open(size_t position) const { return bits[position] != 0; }
    // The binary node whose ')' is just before `position`.
    [[nodiscard]] size_t closed_before(size_t position) const {
        return is_open(position - 1) ? none : ordinal_at(bp.find_open(position - 1)) - 1;
    }
};

extern "C" {

Rmq *sdsl_rmq_new(const uint32_t *data, size_t len) {
    const Values values{data, len};
    return new Rmq(&values);
}
void sdsl_rmq_free(Rmq *rmq) { delete rmq; }
size_t sdsl_rmq_bytes(const Rmq *rmq) { return sdsl::size_in_bytes(*rmq); }
size_t sdsl_rmq(const Rmq *rmq, size_t begin, size_t end) { return (*rmq)(begin, end - 1); }

Tree *sdsl_tree_new(const uint8_t *bits, size_t len) {
    auto *tree = new Tree{sdsl::bit_vector(len), {}, sdsl::select_support_mcl<0>()};
    std::memcpy(tree->bits.data(), bits, (len + 7) / 8);
    sdsl::util::init_support(tree->bp, &tree->bits);
    sdsl::util::init_support(tree->closes, &tree->bits);
    return tree;
}
void sdsl_tree_free(Tree *tree) { delete tree; }

size_t sdsl_parent(const Tree *tree, size_t node, size_t /*other*/) {
    const size_t open = tree->open(node + 1);
    const size_t after = tree->bp.find_close(open) + 1;
    if (tree->is_open(after)) {
        return node + (after - open) / 2;
    }
    return tree->ordinal_at(tree->bp.enclose(open)) - 1;
}

size_t sdsl_left_child(const Tree *tree, size_t node, size_t /*other*/) {
    return tree->closed_before(tree->open(node + 1));
}

size_t sdsl_right_child(const Tree *tree, size_t node, size_t /*other*/) {
    return tree->closed_before(tree->bp.find_close(tree->open(node + 1)));
}

size_t sdsl_subtree_size(const Tree *tree, size_t node, size_t /*other*/) {
    const size_t open = tree->open(node + 1);
    return (tree->bp.find_close(open) - tree->bp.enclose(open)) / 2;
}

size_t sdsl_lca(const Tree *tree, size_t first, size_t last) {
    return tree->ordinal_at(tree->bp.rmq(tree->open(first + 1) - 1, tree->open(last + 1) - 1));
}

size_t sdsl_ordinal_parent(const Tree *tree, size_t node, size_t /*other*/) {
    return node == 0 ? none : tree->ordinal_at(tree->bp.enclose(tree->open(node)));
}

size_t sdsl_ordinal_last_child(const Tree *tree, size_t node, size_t /*other*/) {
    const size_t child = tree->closed_before(tree->bp.find_close(tree->open(node)));
    return child == none ? none : child + 1;
}

size_t sdsl_ordinal_subtree_size(const Tree *tree, size_t node, size_t /*other*/) {
    const size_t open = tree->open(node);
    return (tree->bp.find_close(open) + 1 - open) / 2;
}

size_t sdsl_ordinal_lca(const Tree *tree, size_t first, size_t last) {
    if (first == last) {
        return first;
    }
    const size_t child = tree->bp.rmq(tree->open(first), tree->open(last) - 1) + 1;
    return tree->ordinal_at(tree->bp.enclose(child));
}

// The rest is for BP(T1), where a node's left child follows its '(' and its right child its ')'.

size_t sdsl_preorder(const Tree *tree, size_t node, size_t /*other*/) {
    return tree->bp.rank(tree->bp.find_open(tree->closes(node + 1))) - 2;
}

size_t sdsl_node_at_preorder(const Tree *tree, size_t rank, size_t /*other*/) {
    const size_t close = tree->bp.find_close(tree->bp.select(rank + 2));
    return close - tree->bp.rank(close);
}

// As `descend` in walking.rs.
size_t sdsl_descend(const Tree *tree, const uint8_t *turns, size_t count) {
    size_t at = 1;
    size_t leaves = 0;
    const auto step = [&](bool right) {
        const size_t child = (right ? tree->bp.find_close(at) : at) + 1;
        return tree->is_open(child) && (at = child, true);
    };
    for (size_t turn = 0; turn < count; turn++) {
        if (!step(turns[turn] == 1) && !step(turns[turn] == 0)) {
            at = 1;
            leaves++;
        }
    }
    return leaves;
}

// As `walk` in walking.rs.
size_t sdsl_walk(const Tree *tree, size_t count) {
    std::vector<size_t> stack;
    size_t at = 1;
    size_t lefts = 0;
    for (; count > 0; count--) {
        const size_t right = tree->bp.find_close(at) + 1;
        if (tree->is_open(right)) {
            stack.push_back(right);
        }
        if (tree->is_open(++at)) {
            lefts++;
        } else if (stack.empty()) {
            break;
        } else {
            at = stack.back();
            stack.pop_back();
        }
    }
    return lefts;
}

SuffixTree *sdsl_suffix_tree_new(const char *text, size_t len) {
    auto *tree = new SuffixTree;
    sdsl::construct_im(*tree, std::string(text, len), 1);
    return tree;
}
void sdsl_suffix_tree_free(SuffixTree *tree) { delete tree; }
size_t sdsl_suffix_tree_nodes(const SuffixTree *tree) { return tree->nodes(); }
size_t sdsl_suffix_tree_shape_bytes(const SuffixTree *tree) {
    return size_in_bytes(*tree) - size_in_bytes(tree->csa) - size_in_bytes(tree->lcp);
}

// The suffixes below the ancestor of two leaves: the first in the upper half, and their number.
size_t sdsl_suffix_interval(const SuffixTree *tree, size_t a, size_t b) {
    const auto node = tree->lca(tree->select_leaf(a + 1), tree->select_leaf(b + 1));
    const size_t first = tree->lb(node);
    return first << 32U | (tree->rb(node) + 1 - first);
}
}
