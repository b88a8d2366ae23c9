// What a range offers, found at compile time.
//
// Throughout, `R` is the type of a range, and is const if the range is. Its *items* are what its
// iterators or its operator[] give.
#ifndef CARTREE_DETAIL_RANGE_TRAITS_HPP
#define CARTREE_DETAIL_RANGE_TRAITS_HPP

#include <iterator>
#include <type_traits>
#include <utility>

namespace cartree::detail {

/// `Detected<Expression, T>` is the type `Expression<T>`, or `Missing` if that does not compile.
struct Missing {};
template <template <class> class Expression, class T, class = void>
struct Detector {
    using Type = Missing;
};
template <template <class> class Expression, class T>
struct Detector<Expression, T, std::void_t<Expression<T>>> {
    using Type = Expression<T>;
};
template <template <class> class Expression, class T>
using Detected = typename Detector<Expression, T>::Type;
template <template <class> class Expression, class T>
inline constexpr bool has = !std::is_same_v<Detected<Expression, T>, Missing>;
template <template <class> class Expression, class T, class Otherwise>
using DetectedOr = std::conditional_t<has<Expression, T>, Detected<Expression, T>, Otherwise>;

/// With these in scope, begin and end are found as members and as free functions.
using std::begin;
using std::end;

template <class R>
using Iterator = decltype(begin(std::declval<R &>()));
template <class R>
using Sentinel = decltype(end(std::declval<R &>()));
template <class R>
using Dereferenced = decltype(*std::declval<Iterator<R> &>());
template <class R>
using IteratorSubscripted = decltype(std::declval<Iterator<R> &>()[0]);
template <class R>
using Distance = decltype(std::declval<Sentinel<R> &>() - std::declval<Iterator<R> &>());
template <class R>
using Traits = std::iterator_traits<std::decay_t<Iterator<R>>>;
template <class R>
using Difference = typename Traits<R>::difference_type;
template <class R>
using Category = typename Traits<R>::iterator_category;
template <class R>
using Concept = typename std::decay_t<Iterator<R>>::iterator_concept;
template <class R>
using Size = decltype(std::size(std::declval<R &>()));
template <class R>
using Subscripted = decltype(std::declval<R &>()[std::declval<Size<R>>()]);
template <class R>
using Data = decltype(std::data(std::declval<R &>()));
template <class R>
using ValueType = typename R::value_type;

template <class R>
using ItemReference = DetectedOr<Dereferenced, R, Detected<Subscripted, R>>;
template <class R>
using Item = std::decay_t<ItemReference<R>>;

template <class R>
inline constexpr bool is_iterable = (has<Dereferenced, R> && has<Sentinel, R>);

/// Whether the iterators claim to be of this kind. Those of C++20's views say so as a concept.
template <class R, class Tag>
inline constexpr bool iterates_as =
    std::is_convertible_v<DetectedOr<Concept, R, Detected<Category, R>>, Tag>;

/// Adaptors declare an operator[] even over a linked list, so the claim is needed as well.
template <class R>
inline constexpr bool has_random_access_iterators =
    (has<IteratorSubscripted, R> && iterates_as<R, std::random_access_iterator_tag>);

/// An operator[] that gives something else than the iterators do looks up keys, as a map's does.
template <class R>
inline constexpr bool is_subscriptable =
    (has<Subscripted, R> &&
     (!has<Iterator, R> || std::is_same_v<std::decay_t<Detected<Subscripted, R>>,
                                          std::decay_t<Detected<Dereferenced, R>>>));

template <class R>
inline constexpr bool has_items = is_iterable<R> || is_subscriptable<R>;
template <class R>
inline constexpr bool is_indexable = has_random_access_iterators<R> || is_subscriptable<R>;
template <class R>
inline constexpr bool is_repeatable = is_indexable<R> || iterates_as<R, std::forward_iterator_tag>;
template <class R>
inline constexpr bool is_range = has_items<R> || (has<Data, const R> && has<Size, const R>);

/// Enables an overload for the ranges that cannot be read while they are const.
template <class Argument, class R = std::remove_reference_t<Argument>>
using IfMutableRange = std::enable_if_t<has_items<R> && !has_items<const R>, bool>;

/// Whether an argument is a range that the overload for `Plain` does not take.
template <class Argument, class Plain>
inline constexpr bool is_other_range =
    is_range<std::remove_reference_t<Argument>> && !std::is_convertible_v<Argument, const Plain &>;
template <class Argument, class Plain>
using IfOtherRange = std::enable_if_t<is_other_range<Argument, Plain>, bool>;

} // namespace cartree::detail

#endif
