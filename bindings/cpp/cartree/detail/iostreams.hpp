// An index in the caller's iostream.
#ifndef CARTREE_DETAIL_IOSTREAMS_HPP
#define CARTREE_DETAIL_IOSTREAMS_HPP

#include <cartree/detail/calls.hpp>

#include <cerrno>
#include <istream>
#include <ostream>

namespace cartree::detail {

/// Why a stream has just failed. One that is backed by a file leaves the reason in errno.
inline int stream_errno() noexcept { return errno == 0 ? EIO : errno; }

/// A stream that has failed ignores what is asked of it, which would pass for an empty input or
/// for a write that went well.
inline void require_usable(const std::ios &stream) {
    if (stream.fail()) {
        throw Error(CARTREE_ERROR_IO, "the stream is not open, or has already failed");
    }
}

template <class Handle>
void write_to(cartree_status (*function)(const Handle *, cartree_writer, void *),
              const Handle *tree, std::ostream &out) {
    require_usable(out);
    auto write = [&out](const void *bytes, std::size_t size) {
        errno = 0;
        out.write(static_cast<const char *>(bytes), static_cast<std::streamsize>(size));
        return out.fail() ? stream_errno() : 0;
    };
    Callback callback(write, EIO);
    callback.check(
        function(tree, decltype(callback)::template call<const void *, std::size_t>, &callback));
}

template <class Handle>
Handle *read_from(cartree_status (*function)(cartree_reader, void *, Handle **), std::istream &in) {
    require_usable(in);
    auto read = [&in](void *buffer, std::size_t capacity, std::size_t *count) {
        errno = 0;
        in.read(static_cast<char *>(buffer), static_cast<std::streamsize>(capacity));
        *count = static_cast<std::size_t>(in.gcount());
        return in.bad() ? stream_errno() : 0;
    };
    Callback callback(read, EIO);
    Handle *tree = nullptr;
    callback.check(function(decltype(callback)::template call<void *, std::size_t, std::size_t *>,
                            &callback, &tree));
    return tree;
}

} // namespace cartree::detail

#endif
