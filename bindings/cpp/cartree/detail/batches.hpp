// Answering a range of queries.
#ifndef CARTREE_DETAIL_BATCHES_HPP
#define CARTREE_DETAIL_BATCHES_HPP

#include <cartree/detail/calls.hpp>
#include <cartree/detail/ranges.hpp>

#include <type_traits>
#include <vector>

namespace cartree::detail {

/// A Range or a Pair, from that or from anything else with two members, such as a std::pair.
template <class Query, class Reference>
Query query_of(Reference &item) {
    if constexpr (std::is_convertible_v<Reference &, Query>) {
        return item;
    } else {
        const auto &[first, second] = item;
        return {static_cast<std::size_t>(first), static_cast<std::size_t>(second)};
    }
}

/// Passes the queries to the C function `batch`, a chunk at a time.
template <class Handle, class Query, class R>
std::vector<std::size_t> answer_all(cartree_status (*batch)(const Handle *, const Query *,
                                                            std::size_t, std::size_t *),
                                    const Handle *tree, R &&queries) {
    std::vector<std::size_t> answers;
    answers.reserve(detail::size_hint(queries));
    detail::for_each_chunk<Query>(
        queries, [](auto &item, std::size_t) { return detail::query_of<Query>(item); },
        [&](const Query *chunk, std::size_t count) {
            const std::size_t done = answers.size();
            answers.resize(done + count);
            check(batch(tree, chunk, count, answers.data() + done));
        });
    return answers;
}

} // namespace cartree::detail

#endif
