// The types of SDSL, versions 2 and 3, whose layout the wrapper relies on.
//
// They are known by name, since no set of members proves how another type packs its bits. These
// declarations need no SDSL, and agree with SDSL's own in either order of inclusion.
#ifndef CARTREE_DETAIL_SDSL_TYPES_HPP
#define CARTREE_DETAIL_SDSL_TYPES_HPP

#include <cartree/detail/range_traits.hpp>

#include <cstdint>
#include <ios>

namespace sdsl {
template <std::uint8_t>
class int_vector;
template <std::uint8_t>
class int_vector_buffer;
template <std::uint8_t, std::ios_base::openmode>
class int_vector_mapper;
template <bool, class>
class rmq_succinct_sct;
} // namespace sdsl

namespace cartree::detail {

/// Whether the items are unsigned numbers of width() bits.
template <class R>
inline constexpr bool is_sdsl_vector = false;
template <class R>
inline constexpr bool is_sdsl_vector<const R> = is_sdsl_vector<R>;
template <std::uint8_t width>
inline constexpr bool is_sdsl_vector<::sdsl::int_vector<width>> = true;
template <std::uint8_t width>
inline constexpr bool is_sdsl_vector<::sdsl::int_vector_buffer<width>> = true;
template <std::uint8_t width, std::ios_base::openmode mode>
inline constexpr bool is_sdsl_vector<::sdsl::int_vector_mapper<width, mode>> = true;

/// Whether data() holds the items as cartree_build_packed takes them.
template <class R>
inline constexpr bool is_packed = (is_sdsl_vector<R> && has<Data, R>);

} // namespace cartree::detail

#endif
