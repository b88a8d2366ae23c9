// Building a tree piece by piece.
#ifndef CARTREE_BUILDERS_HPP
#define CARTREE_BUILDERS_HPP

#include <cartree/detail/building.hpp>
#include <cartree/ordinal_tree.hpp>
#include <cartree/tree.hpp>

#include <initializer_list>
#include <memory>
#include <type_traits>

namespace cartree {

/// Builds a Cartesian tree from chunks of numbers. It must keep the suffix minima's values; see
/// cartree_stream_new.
template <class Number>
class StreamBuilder {
public:
    explicit StreamBuilder(const Options &options = {}) : stream_(detail::c_options(options)) {}

    void push(const Number *values, std::size_t size) { stream_.push(values, size); }

    /// From any range of numbers that `Number` can hold. If one is refused, none is pushed, unless
    /// the range can be read only once.
    template <class Numbers = std::initializer_list<Number>>
    void push(const Numbers &values) {
        stream_.push(detail::readable_numbers(values));
    }
    template <class Numbers, detail::IfMutableRange<Numbers> = true>
    void push(Numbers &&values) {
        stream_.push(detail::readable_numbers(values));
    }

    [[nodiscard]] Tree finish() { return Tree(stream_.finish()); }

private:
    detail::Stream<std::remove_cv_t<Number>> stream_;
};

/// Builds an ordinal tree from the events of a depth-first walk.
class OrdinalBuilder {
public:
    OrdinalBuilder()
        : builder_(detail::create<cartree_ordinal_builder>(cartree_ordinal_builder_new)) {}

    void enter() { detail::check(cartree_ordinal_builder_enter(builder_.get())); }
    void leave() { detail::check(cartree_ordinal_builder_leave(builder_.get())); }
    [[nodiscard]] OrdinalTree finish() {
        return OrdinalTree(
            detail::create<cartree_ordinal>(cartree_ordinal_builder_finish, builder_.get()));
    }

private:
    std::unique_ptr<cartree_ordinal_builder, detail::Deleter<cartree_ordinal_builder_free>>
        builder_;
};

} // namespace cartree

#endif
