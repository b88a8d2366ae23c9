// Reading the caller's ranges.
//
// A range's data() need not point to its items: it may be the words of a packed vector, or the
// start of a matrix whose column the range is. So data() is believed only where the items are seen
// to lie there, or where a type has no other way to read it.
#ifndef CARTREE_DETAIL_RANGES_HPP
#define CARTREE_DETAIL_RANGES_HPP

#include <cartree/detail/range_traits.hpp>

#include <array>
#include <cstddef>
#include <iterator>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace cartree::detail {

/// Items that are known to lie side by side.
template <class T>
struct Span {
    const T *data;
    std::size_t size;

    [[nodiscard]] const T *begin() const { return data; }
    [[nodiscard]] const T *end() const { return data + size; }
};

/// Takes data() and size() at their word.
template <class R>
auto flat(const R &range) {
    using T = std::remove_cv_t<std::remove_pointer_t<Data<const R>>>;
    static_assert(std::is_same_v<std::remove_cv_t<DetectedOr<ValueType, R, T>>, T>,
                  "cartree cannot read this range: its data() does not point to its value_type");
    return Span<T>{std::data(range), static_cast<std::size_t>(std::size(range))};
}

/// The range in the form that the functions below take: with items, and const if it can be, since
/// reading a range that is not const may copy it or be forbidden.
template <class R>
decltype(auto) readable(R &range) {
    if constexpr (has_items<const R>) {
        return std::as_const(range);
    } else if constexpr (has_items<R>) {
        return range;
    } else {
        using Mutable = std::remove_const_t<R>;
        using Stored = std::decay_t<std::remove_pointer_t<Data<const R>>>;
        static_assert(!has_items<Mutable> || std::is_same_v<Item<Mutable>, Stored>,
                      "cartree cannot read this range while it is const");
        return detail::flat(range);
    }
}

/// Random access to items, through a `Base` that is an iterator or a reference to their range.
template <class Base, class Index>
struct Indexed {
    Base base;
    std::size_t size;

    decltype(auto) operator[](std::size_t index) { return base[static_cast<Index>(index)]; }
};

template <class R>
auto indexed(R &range) {
    if constexpr (is_subscriptable<R> && !has_random_access_iterators<R>) {
        return Indexed<R &, Size<R>>{range, static_cast<std::size_t>(std::size(range))};
    } else {
        auto first = begin(range);
        auto last = end(range);
        std::size_t size = 0;
        if constexpr (has<Distance, R>) {
            size = static_cast<std::size_t>(last - first);
        } else {
            for (auto position = first; position != last; ++position) {
                size++;
            }
        }
        return Indexed<decltype(first), DetectedOr<Difference, R, std::ptrdiff_t>>{first, size};
    }
}

/// The range as an array of `T`, if its items are that.
template <class T, class R>
std::optional<Span<T>> as_array(R &range) {
    if constexpr (is_indexable<R>) {
        using Items = decltype(detail::indexed(range));
        using Reference = decltype(std::declval<Items &>()[0]);
        constexpr bool is_stored =
            std::is_same_v<Reference, T &> || std::is_same_v<Reference, const T &>;
        if constexpr (is_stored && std::is_pointer_v<decltype(Items::base)>) {
            const Items items = detail::indexed(range);
            return Span<T>{items.base, items.size};
        } else if constexpr (is_stored && std::is_convertible_v<Detected<Data, R>, const T *>) {
            Items items = detail::indexed(range);
            const T *data = std::data(range);
            // An optimizer removes this loop for any true array. A debug build skips it for the
            // commonest.
            if constexpr (!std::is_same_v<R, const std::vector<T>>) {
                for (std::size_t index = 0; index < items.size; index++) {
                    if (std::addressof(items[index]) != data + index) {
                        return std::nullopt;
                    }
                }
            }
            return Span<T>{data, items.size};
        }
    }
    return std::nullopt;
}

/// The number of items, if the range knows it, and else 0.
template <class R>
std::size_t size_hint(R &range) {
    if constexpr (has<Size, R>) {
        return static_cast<std::size_t>(std::size(range));
    } else {
        return 0;
    }
}

/// Calls `visit(item, index)` for each item, in one pass.
template <class R, class Visit>
void for_each_item(R &range, Visit visit) {
    if constexpr (is_iterable<R>) {
        std::size_t index = 0;
        auto position = begin(range);
        for (auto last = end(range); position != last; ++position) {
            visit(*position, index++);
        }
    } else {
        auto items = detail::indexed(range);
        for (std::size_t index = 0; index < items.size; index++) {
            visit(items[index], index);
        }
    }
}

/// Makes a `T` of each item by `convert(item, index)`, and calls `consume(array, count)` with a
/// few of them at a time.
template <class T, class R, class Convert, class Consume>
void for_each_chunk(R &range, Convert convert, Consume consume) {
    std::array<T, 1024> chunk;
    std::size_t count = 0;
    detail::for_each_item(range, [&](auto &&item, std::size_t index) {
        chunk[count++] = convert(item, index);
        if (count == chunk.size()) {
            consume(chunk.data(), std::exchange(count, 0));
        }
    });
    consume(count == 0 ? nullptr : chunk.data(), count);
}

} // namespace cartree::detail

#endif
