// Longest common extensions: for how many characters do two places in a text read the same?
//
// Sort the suffixes. What two of them share is the least that neighbours share between them: a
// range minimum of the LCP array.
//
// usage: lce TEXT FIRST SECOND
#include <cartree.hpp>

#include <algorithm>
#include <iostream>
#include <numeric>

class Extensions {
public:
    explicit Extensions(std::string_view text) : ranks_(text.size()), lcp_(text.size()) {
        std::vector<std::size_t> suffixes(text.size());
        std::iota(suffixes.begin(), suffixes.end(), 0);
        // For long texts, take the suffix array from a library such as libdivsufsort.
        std::sort(suffixes.begin(), suffixes.end(),
                  [text](auto a, auto b) { return text.substr(a) < text.substr(b); });
        std::string_view previous;
        for (std::size_t rank = 0; rank < text.size(); rank++) {
            const std::string_view suffix = text.substr(suffixes[rank]);
            const auto ends =
                std::mismatch(suffix.begin(), suffix.end(), previous.begin(), previous.end());
            lcp_[rank] = static_cast<std::size_t>(ends.first - suffix.begin());
            ranks_[suffixes[rank]] = rank;
            previous = suffix;
        }
        tree_ = cartree::Tree::build(lcp_);
    }

    [[nodiscard]] std::size_t length(std::size_t first, std::size_t second) const {
        const auto [low, high] = std::minmax(ranks_.at(first), ranks_.at(second));
        const cartree::Answer least = tree_.rmq(low + 1, high + 1);
        return least ? lcp_[*least] : ranks_.size() - first; // The range is empty for one place.
    }

private:
    std::vector<std::size_t> ranks_;
    std::vector<std::size_t> lcp_;
    cartree::Tree tree_;
};

int main(int argc, char **argv) try {
    if (argc != 4) {
        std::cerr << "usage: lce TEXT FIRST SECOND\n";
        return 2;
    }
    const std::string_view text = argv[1];
    const std::size_t first = std::stoul(argv[2]);
    const std::size_t length = Extensions(text).length(first, std::stoul(argv[3]));
    std::cout << length << " \"" << text.substr(first, length) << "\"\n";
    return 0;
} catch (const std::exception &error) {
    std::cerr << "lce: " << error.what() << '\n';
    return 1;
}
