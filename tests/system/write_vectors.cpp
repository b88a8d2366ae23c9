// Has SDSL store the same values in each of its ways, and prints them.
#include <sdsl/int_vector.hpp>
#include <sdsl/int_vector_buffer.hpp>

#include <exception>
#include <iostream>

namespace {

constexpr size_t length = 50001;
constexpr uint8_t width = 13;

uint64_t value(size_t index) { return (index * index * 31 + 7) % 8191; }

template <uint8_t fixed_width>
bool store(const char *name) {
    sdsl::int_vector<fixed_width> vector(length, 0, width);
    for (size_t index = 0; index < length; ++index) {
        vector[index] = value(index);
    }
    return sdsl::store_to_file(vector, name);
}

} // namespace

int main() try {
    sdsl::int_vector_buffer<> buffered("buffered.sdsl", std::ios::out, 4096, width);
    for (size_t index = 0; index < length; ++index) {
        buffered.push_back(value(index));
        std::cout << value(index) << '\n';
    }
    const bool stored = store<0>("packed.sdsl") && store<16>("fixed16.sdsl") &&
                        store<32>("fixed32.sdsl") && store<64>("fixed64.sdsl");
    return stored ? 0 : 1;
} catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 1;
}
