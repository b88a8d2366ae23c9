// Building a suffix tree's shape from a range of longest common prefixes.
#ifndef CARTREE_DETAIL_LCP_HPP
#define CARTREE_DETAIL_LCP_HPP

#include <cartree/detail/calls.hpp>
#include <cartree/detail/numbers.hpp>
#include <cartree/detail/ranges.hpp>
#include <cartree/detail/sdsl_types.hpp>

#include <string>
#include <vector>

namespace cartree::detail {

/// The library reads unsigned values, so a negative one would count as huge. The first is ignored,
/// and is -1 in many programs.
template <class Integer>
cartree_ordinal *build_from_lcp_array(const Integer *lcp, std::size_t size) {
    for (std::size_t index = 1; std::is_signed_v<Integer> && index < size; index++) {
        if (detail::is_negative(lcp[index])) {
            const std::string message = "value " + std::to_string(index) + " is negative";
            throw Error(CARTREE_ERROR_INVALID_ARGUMENT, message.c_str());
        }
    }
    return create<cartree_ordinal>(cartree_ordinal_from_lcp, lcp, size,
                                   static_cast<std::uint32_t>(8 * sizeof(Integer)));
}

template <class Integers, class R = std::remove_reference_t<Integers>>
cartree_ordinal *build_from_lcp(Integers &&lcp) {
    using Number = std::remove_cv_t<NumberOf<R>>;
    static_assert(std::is_integral_v<Number> && is_number<Number>, "LCP values are integers");
    if constexpr (is_packed<R>) {
        return create<cartree_ordinal>(cartree_ordinal_from_lcp, lcp.data(), lcp.size(),
                                       lcp.width());
    } else {
        if (const auto array = detail::as_array<Number>(lcp)) {
            return detail::build_from_lcp_array(array->data, array->size);
        }
        std::vector<std::conditional_t<std::is_same_v<Number, bool>, std::uint8_t, Number>> copy;
        copy.reserve(detail::size_hint(lcp));
        detail::for_each_item(
            lcp, [&](auto &&item, std::size_t) { copy.push_back(static_cast<Number>(item)); });
        return detail::build_from_lcp_array(copy.data(), copy.size());
    }
}

} // namespace cartree::detail

#endif
