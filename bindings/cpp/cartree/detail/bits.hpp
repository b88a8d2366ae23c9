// Sequences of parentheses, on their way to and from the library.
#ifndef CARTREE_DETAIL_BITS_HPP
#define CARTREE_DETAIL_BITS_HPP

#include <cartree/detail/calls.hpp>
#include <cartree/detail/numbers.hpp>
#include <cartree/detail/ranges.hpp>
#include <cartree/detail/sdsl_types.hpp>

#include <string>
#include <vector>

namespace cartree::detail {

inline const std::uint8_t *c_bits(const Bits &bits) {
    require(bits.size <= 8 * bits.bytes.size(), "there are fewer bytes than the bits need");
    return bits.bytes.data();
}

inline void append(Bits &bits, bool open) {
    if (bits.size % 8 == 0) {
        bits.bytes.push_back(0);
    }
    bits.bytes.back() |= static_cast<std::uint8_t>(static_cast<unsigned>(open) << bits.size++ % 8);
}

/// Gives `decode(bytes, size)` of a range that has an item, 1 or 0, for each parenthesis.
template <class Bools, class Decode, class R = std::remove_reference_t<Bools>>
auto decode_range(Bools &&parentheses, Decode decode) {
    static_assert(std::is_integral_v<NumberOf<R>>,
                  "parentheses are bools, or the integers 1 and 0");
    if constexpr (is_packed<R>) {
        if (parentheses.width() == 1) {
            return decode(reinterpret_cast<const std::uint8_t *>(parentheses.data()),
                          parentheses.size());
        }
    }
    Bits bits;
    bits.bytes.reserve((detail::size_hint(parentheses) + 7) / 8);
    detail::for_each_item(parentheses, [&](auto &&item, std::size_t index) {
        const auto bit = +static_cast<NumberOf<R>>(item);
        if (bit != 0 && bit != 1) {
            const std::string message = "parenthesis " + std::to_string(index) + " is " +
                                        std::to_string(bit) + ", and not 1 or 0";
            throw Error(CARTREE_ERROR_INVALID_ENCODING, message.c_str());
        }
        append(bits, bit == 1);
    });
    return decode(bits.bytes.data(), bits.size);
}

/// Runs `encode(data, capacity)` on room for `size` packed parentheses.
template <class Encode>
Bits packed(std::size_t size, Encode encode) {
    Bits bits{std::vector<std::uint8_t>((or_zero(size) + 7) / 8), size};
    check(encode(bits.bytes.data(), bits.bytes.size()));
    return bits;
}

/// Runs `encode(data, capacity)` on room for `size` parentheses and a NUL.
template <class Encode>
std::string text(std::size_t size, Encode encode) {
    std::string text(or_zero(size), '\0');
    check(encode(text.data(), text.size() + 1));
    return text;
}

} // namespace cartree::detail

#endif
