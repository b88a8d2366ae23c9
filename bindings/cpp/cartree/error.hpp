// The exception that the wrapper throws.
#ifndef CARTREE_ERROR_HPP
#define CARTREE_ERROR_HPP

#include <cartree.h>

#include <stdexcept>
#include <system_error>

namespace cartree {

/// A failure. what() names the cause.
class Error : public std::runtime_error {
public:
    Error(cartree_status status, const char *message, int system_code = 0)
        : std::runtime_error(message), status_(status), system_code_(system_code) {}

    /// One of the CARTREE_ERROR_ codes.
    [[nodiscard]] cartree_status status() const noexcept { return status_; }
    /// The system's reason, comparable with std::errc; false if the system was not the cause.
    [[nodiscard]] std::error_code code() const noexcept {
        return {system_code_, std::generic_category()};
    }

private:
    cartree_status status_;
    int system_code_;
};

} // namespace cartree

#endif
