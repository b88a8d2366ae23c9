// No range is copied. This program is built without sanitizers, which take memory of their own.
#include "support.hpp"

#include <sys/resource.h>

namespace {

constexpr std::size_t size = 4'000'000;

std::size_t peak_bytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<std::size_t>(usage.ru_maxrss) * 1024;
}

} // namespace

// The peak never falls, so the steps go from the least allowance to the most.
TEST_CASE("peak memory, in bytes for each item") {
    const auto peak = [before = peak_bytes()] { return (peak_bytes() - before) / size; };
    const Computed rising{size, [](std::size_t at) { return at; }};
    const Computed falling{size, [](std::size_t at) { return size - at; }};
    const Computed previous{size, [](std::size_t at) { return at - 1; }};
    const Computed nothing{size, [](std::size_t) { return -1; }};
    const Computed chain{2 * size, [](std::size_t at) { return at < size; }};

    CHECK(Tree::build(rising).root() == 0U);
    CHECK(Tree::build(SinglePass{falling}).root() == size - 1);
    CHECK(OrdinalTree::decode(chain, Encoding::bp).size() == size);
    CHECK(peak() < 4);

    // The result is a word for each id.
    CHECK(Tree::from_children(previous, nothing).first.root() == size - 1);
    CHECK(peak() >= 7);
    CHECK(peak() < 8 + 4);

    // The library takes three more.
    CHECK(OrdinalTree::from_parents(previous).first.size() == size);
    CHECK(peak() < 4 * 8 + 4);
}
