// An SDSL program that has moved to cartree by one line, the typedef below.
//
// It indexes a text for longest common extensions, stores the index and loads it again. Then, for
// each two different positions on standard input, it prints for how many bytes the text reads the
// same from both, and the place in the LCP array that says so.
//
// build: c++ -std=c++17 -O2 extensions.cpp -lcartree -lsdsl -ldivsufsort -ldivsufsort64
// usage: extensions TEXT INDEX < POSITIONS
#include <cartree/sdsl.hpp>
#include <sdsl/construct.hpp>
#include <sdsl/rmq_support.hpp>

#include <iostream>

using Rmq = cartree::sdsl_rmq<>; // was sdsl::rmq_succinct_sct<>

class Extensions {
public:
    using size_type = std::uint64_t;

    Extensions() = default;

    explicit Extensions(const std::string &path) {
        sdsl::int_vector<8> text;
        if (!sdsl::load_vector_from_file(text, path, 1)) {
            throw std::runtime_error("cannot read " + path);
        }
        sdsl::contains_no_zero_symbol(text, path); // Throws if there is one.
        sdsl::append_zero_symbol(text);

        sdsl::cache_config cache(true, "@"); // SDSL keeps the files of "@" in memory.
        sdsl::store_to_cache(text, sdsl::conf::KEY_TEXT, cache);
        sdsl::construct_sa<8>(cache);
        sdsl::construct_lcp_kasai<8>(cache);
        sdsl::load_from_cache(ranks_, sdsl::conf::KEY_ISA, cache);
        sdsl::load_from_cache(lcp_, sdsl::conf::KEY_LCP, cache);
        sdsl::util::delete_all_files(cache.file_map);
        rmq_ = Rmq(&lcp_);
    }

    // Where the LCP array is least, between the suffixes that start at two positions.
    [[nodiscard]] size_type place(size_type first, size_type second) const {
        if (first == second || std::max(first, second) >= ranks_.size()) {
            throw std::out_of_range("give two different positions within the text");
        }
        const size_type low = std::min(ranks_[first], ranks_[second]);
        const size_type high = std::max(ranks_[first], ranks_[second]);
        return rmq_(low + 1, high);
    }

    [[nodiscard]] size_type length_at(size_type place) const { return lcp_[place]; }

    size_type serialize(std::ostream &out, sdsl::structure_tree_node *parent = nullptr,
                        const std::string &name = "") const {
        auto *node = sdsl::structure_tree::add_child(parent, name, "Extensions");
        size_type written = ranks_.serialize(out, node, "ranks");
        written += rmq_.serialize(out, node, "rmq");
        written += lcp_.serialize(out, node, "lcp");
        sdsl::structure_tree::add_size(node, written);
        return written;
    }

    void load(std::istream &in) {
        ranks_.load(in);
        rmq_.load(in);
        lcp_.load(in);
    }

private:
    sdsl::int_vector<> ranks_;
    Rmq rmq_;
    sdsl::int_vector<> lcp_;
};

int main(int argc, char **argv) try {
    if (argc != 3) {
        std::cerr << "usage: extensions TEXT INDEX < POSITIONS\n";
        return 2;
    }
    Extensions index;
    if (!sdsl::store_to_file(Extensions(argv[1]), argv[2]) ||
        !sdsl::load_from_file(index, argv[2])) {
        throw std::runtime_error(std::string("cannot store the index in ") + argv[2]);
    }
    for (std::uint64_t first = 0, second = 0; std::cin >> first >> second;) {
        const std::uint64_t place = index.place(first, second);
        std::cout << index.length_at(place) << ' ' << place << '\n';
    }
    return 0;
} catch (const std::exception &error) {
    std::cerr << "extensions: " << error.what() << '\n';
    return 1;
}
