// The standard library's way to the k least of a range.
#include <algorithm>
#include <cstddef>
#include <cstdint>

extern "C" void partial_sort_copy_u32(const std::uint32_t *values, std::size_t len,
                                      std::uint32_t *least, std::size_t count) {
    std::partial_sort_copy(values, values + len, least, least + count);
}
