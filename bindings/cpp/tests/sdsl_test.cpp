// The wrapper on SDSL's containers, and beside SDSL's own RMQ and suffix tree.
#include "support.hpp"

#include <cartree/sdsl.hpp>
#include <sdsl/dac_vector.hpp>
#include <sdsl/int_vector_mapper.hpp>
#include <sdsl/rmq_support.hpp>
#include <sdsl/suffix_trees.hpp>

#include <random>

using cartree::sdsl_rmq;
using cartree::detail::is_packed;

static_assert(is_packed<const sdsl::int_vector<>> && is_packed<sdsl::read_only_mapper<>>);
static_assert(sdsl::has_serialize<sdsl_rmq<>>::value && sdsl::has_load<sdsl_rmq<>>::value);
static_assert(std::is_nothrow_move_constructible_v<sdsl_rmq<>>);
static_assert(!std::is_constructible_v<sdsl_rmq<true>, sdsl::rmq_succinct_sct<false>> &&
              !std::is_constructible_v<sdsl_rmq<false>, sdsl::rmq_succinct_sct<true>> &&
              !std::is_constructible_v<sdsl_rmq<true>, sdsl::rmq_succinct_sada<true>>);

namespace {

template <class Vector = sdsl::int_vector<>>
Vector random_vector(std::size_t size, std::uint8_t width) {
    Vector values(size, 0, width);
    sdsl::util::set_random_bits(values, width);
    return values;
}

// Cuts `none` down to the width, as an assignment of -1 does.
sdsl::int_vector<> packed(const List &ids, std::uint8_t width) {
    sdsl::int_vector<> values(ids.size(), 0, width);
    std::copy(ids.begin(), ids.end(), values.begin());
    return values;
}

template <bool minimum, class Container>
void check_beside_sdsl(const Container &values) {
    const sdsl::rmq_succinct_sct<minimum> theirs(&values);
    const sdsl_rmq<minimum> ours(&values);
    REQUIRE(ours.size() == theirs.size());
    CHECK(sdsl_rmq<minimum>(theirs) == ours);
    std::minstd_rand random(1);
    for (std::size_t l = 0; l < values.size(); l++) {
        const std::size_t r = l + random() % (2U << random() % 14) % (values.size() - l);
        REQUIRE(ours(l, r) == theirs(l, r));
    }
}

// Its items are not those of the vector that it derives from.
struct Tail : sdsl::int_vector<> {
    using int_vector::int_vector;

    [[nodiscard]] auto begin() const { return int_vector::begin() + 1; }
};

struct Holder {
    using size_type = std::uint64_t;
    std::vector<sdsl_rmq<false>> rmqs;
    std::uint64_t last = 0;

    size_type serialize(std::ostream &out, sdsl::structure_tree_node *node,
                        const std::string &) const {
        const size_type written = sdsl::serialize(rmqs, out, node, "rmqs");
        return written + sdsl::write_member(last, out, node, "last");
    }
    void load(std::istream &in) {
        sdsl::load(rmqs, in);
        sdsl::read_member(last, in);
    }
};

} // namespace

TEST_CASE_TEMPLATE("vectors of a fixed width", Vector, sdsl::bit_vector, sdsl::int_vector<8>,
                   sdsl::int_vector<32>, sdsl::int_vector<40>, sdsl::int_vector<64>) {
    auto values = random_vector<Vector>(10'001, Vector::fixed_int_width);
    const Tree expected = Tree::build(listed(values));
    CHECK_SAME(Tree::build(values), expected);
    cartree::StreamBuilder<std::uint64_t> stream;
    stream.push(values);
    CHECK_SAME(stream.finish(), expected);
}

TEST_CASE("vectors of every width, in memory, mapped and buffered") {
    const cartree::Options options{cartree::Extremum::maximum, {}, Transformation::t4, 2};
    for (std::uint8_t width = 1; width <= 64; width++) {
        const auto values = random_vector(5001, width);
        const Tree expected = Tree::build(listed(values), options);
        CHECK_SAME(Tree::build(values, options), expected);
        sdsl::store_to_file(values, "values");
        CHECK_SAME(Tree::build(sdsl::int_vector_mapper<0, std::ios::in>("values"), options),
                   expected);
        CHECK_SAME(Tree::build(sdsl::int_vector_buffer<>("values", std::ios::in, 512), options),
                   expected);
    }
    CHECK(Tree::build(sdsl::int_vector<>()).empty());
    CHECK(Tree::build(Tail{1, 3, 2}).root() == 1U);
}

TEST_CASE("parentheses and ids") {
    const Tree tree = Tree::build(random_vector(1000, 9));
    const std::string text = tree.encode_text(Encoding::bp);
    sdsl::bit_vector bits(text.size());
    std::transform(text.begin(), text.end(), bits.begin(), [](char c) { return c == '('; });
    CHECK_SAME(Tree::decode(bits, Encoding::bp), Tree::decode_text(text, Encoding::bp));
    CHECK_SAME(OrdinalTree::decode(bits, Encoding::bp), tree.to_ordinal());
    CHECK_SAME(OrdinalTree::decode(packed(listed(bits), 3), Encoding::bp), tree.to_ordinal());

    const List parents = tree.export_parents();
    CHECK_SAME(OrdinalTree::from_parents(packed(parents, 10)), OrdinalTree::from_parents(parents));
    const auto children = tree.export_children();
    CHECK_SAME(Tree::from_children(packed(children.first, 10), packed(children.second, 33)),
               Tree::from_children(children.first, children.second));
}

TEST_CASE_TEMPLATE("the stand-in answers as SDSL does", Minimum, std::true_type, std::false_type) {
    for (const std::size_t size : {0U, 1U, 2U, 20'000U}) {
        check_beside_sdsl<Minimum::value>(random_vector(size, 2));
        check_beside_sdsl<Minimum::value>(random_vector(size, 17));
    }
    check_beside_sdsl<Minimum::value>(sdsl::dac_vector<>(random_vector(5000, 6)));
    check_beside_sdsl<Minimum::value>(std::vector<std::string>{"b", "a", "c", "a", "c", "b"});
}

TEST_CASE("the stand-in is a value") {
    const sdsl::int_vector<32> values{3, 1, 2};
    sdsl_rmq<> rmq = &values;
    CHECK((rmq(2, 1) == none && rmq(0, 3) == none && rmq(0, none) == none));

    sdsl_rmq<> copy = rmq;
    sdsl::util::clear(rmq);
    CHECK((rmq.size() == 0 && rmq(0, 0) == none && rmq != copy));
    swap(rmq, copy);
    CHECK((rmq(0, 2) == 1 && copy == sdsl_rmq<>(nullptr)));
    CHECK(sdsl_rmq<>(static_cast<const List *>(nullptr)).size() == 0);

    sdsl::store_to_file(values, "values");
    sdsl::int_vector_buffer<32> buffer("values");
    CHECK(sdsl_rmq<>(&buffer) == rmq);
}

TEST_CASE("SDSL stores, loads and measures the stand-in, empty or not") {
    const auto values = random_vector(3000, 8);
    const Holder holder{{&values, {}, sdsl_rmq<false>(sdsl::rmq_succinct_sct<false>(&values))}, 77};
    for (const std::string file : {"holder", "@in memory"}) {
        Holder loaded;
        REQUIRE((sdsl::store_to_file(holder, file) && sdsl::load_from_file(loaded, file)));
        CHECK((loaded.rmqs == holder.rmqs && loaded.last == 77));
    }
    CHECK(sdsl::size_in_bytes(holder) == std::filesystem::file_size("holder"));

    std::ostringstream json;
    sdsl::write_structure<sdsl::JSON_FORMAT>(holder.rmqs[0], json);
    CHECK(json.str().find("cartree::sdsl_rmq") != std::string::npos);
    CHECK(json.str().find(std::to_string(sdsl::size_in_bytes(holder.rmqs[0]))) !=
          std::string::npos);
}

TEST_CASE("the stand-in refuses other indexes, and stays as it was") {
    const auto values = random_vector(100, 8);
    sdsl_rmq<> rmq(&values);
    for (const auto &theirs : {sdsl::rmq_succinct_sct<>(&values), sdsl::rmq_succinct_sct<>()}) {
        sdsl::store_to_file(theirs, "other");
        CHECK(MESSAGE_OF(sdsl::load_from_file(rmq, "other")).find("SDSL") != std::string::npos);
    }
    sdsl::store_to_file(sdsl_rmq<false>(&values), "other");
    CHECK(MESSAGE_OF(sdsl::load_from_file(rmq, "other")) ==
          "the index was not built for leftmost minima");
    Tree::build(values, {{}, cartree::Ties::rightmost}).save("other");
    CHECK(STATUS_OF(sdsl::load_from_file(rmq, "other")) == CARTREE_ERROR_WRONG_KIND);
    Tree::decode_text("(())", Encoding::bp).save("other");
    CHECK(STATUS_OF(sdsl::load_from_file(rmq, "other")) == CARTREE_ERROR_WRONG_KIND);
    CHECK(rmq == sdsl_rmq<>(&values));
}

TEST_CASE("a suffix tree has the shape and the intervals of SDSL's") {
    std::ostringstream real;
    real << std::ifstream("real.txt").rdbuf(); // tests/system/sdsl.sh puts it there.
    REQUIRE(real.str().size() > 50000);
    for (const std::string &text : {real.str(), std::string(3000, 'a'), std::string("a")}) {
        sdsl::cst_sada<> theirs;
        sdsl::construct_im(theirs, text, 1);
        const OrdinalTree ours = OrdinalTree::from_lcp(theirs.lcp);
        const std::string shape = ours.encode_text(Encoding::bp);
        CHECK(OrdinalTree::decode(theirs.bp, Encoding::bp).encode_text(Encoding::bp) == shape);
        const auto lcp = packed(List(theirs.lcp.begin(), theirs.lcp.end()), 13);
        CHECK(OrdinalTree::from_lcp(lcp).encode_text(Encoding::bp) == shape);

        std::minstd_rand random(1);
        for (std::size_t a = 0; a < theirs.size(); a += 3) {
            const std::size_t b = (a + random() % (2U << random() % 14)) % theirs.size();
            const auto expected = theirs.lca(theirs.select_leaf(a + 1), theirs.select_leaf(b + 1));
            const std::size_t node = *ours.lca(*ours.leaf_select(a), *ours.leaf_select(b));
            REQUIRE(ours.leaf_rank(node) == theirs.lb(expected));
            REQUIRE(ours.leaf_count(node) == theirs.size(expected));
        }
    }
}
