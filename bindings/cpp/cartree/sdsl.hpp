// A stand-in for SDSL's rmq_succinct_sct, of version 2 or 3. It includes nothing of SDSL.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef CARTREE_SDSL_HPP
#define CARTREE_SDSL_HPP

#include <cartree.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <sstream>
#include <string>
#include <vector>

namespace cartree {

/// Answers as `sdsl::rmq_succinct_sct<minimum>` does. Copies share one immutable index, so they
/// cost O(1), and any number of threads may query. One that was moved from is empty.
template <bool minimum = true>
class sdsl_rmq {
public:
    using size_type = std::uint64_t;
    using value_type = size_type;

    sdsl_rmq() noexcept = default;
    sdsl_rmq(std::nullptr_t) noexcept {}

    /// From any random-access container, which is not needed afterwards. Null gives an empty index.
    template <class Container, std::enable_if_t<detail::is_range<Container>, bool> = true>
    sdsl_rmq(Container *values) {
        if (values != nullptr) {
            adopt(build(detail::readable(*values)));
        }
    }

    /// From SDSL's index of the same extremum. The result is what its array would have given.
    template <class Support>
    explicit sdsl_rmq(const ::sdsl::rmq_succinct_sct<minimum, Support> &rmq) {
        // Under a dummy root, sct_bp is an ordinal tree in which node i + 1 is item i.
        OrdinalBuilder builder;
        builder.enter();
        for (const bool open : rmq.sct_bp) {
            open ? builder.enter() : builder.leave();
        }
        builder.leave();
        const OrdinalTree shape = builder.finish();

        // Decoding that would not record the extremum, which `load` checks. So build from the order
        // that the shape implies: of two items the shallower wins, and at equal depths the later.
        const auto compare = [&shape](std::size_t earlier, std::size_t later) {
            const bool earlier_wins = shape.depth(earlier + 1) < shape.depth(later + 1);
            return earlier_wins == minimum ? -1 : 1;
        };
        adopt(Tree(detail::build_compared(rmq.size(), compare, detail::c_options(options))));
    }

    /// The leftmost position of the extremum from `l` to `r`, both included. A range that is
    /// reversed or out of bounds gives `cartree::none`.
    size_type operator()(size_type l, size_type r) const noexcept {
        return cartree_rmq(tree_.get(), l, r + 1);
    }

    [[nodiscard]] size_type size() const noexcept {
        return detail::or_zero(cartree_len(tree_.get()));
    }

    void swap(sdsl_rmq &other) noexcept { tree_.swap(other.tree_); }
    friend void swap(sdsl_rmq &a, sdsl_rmq &b) noexcept { a.swap(b); }

    /// Whether both answer every query alike. O(n) time and bits.
    friend bool operator==(const sdsl_rmq &a, const sdsl_rmq &b) { return a.bytes() == b.bytes(); }
    friend bool operator!=(const sdsl_rmq &a, const sdsl_rmq &b) { return !(a == b); }

    /// Writes the index as Tree::write_to does, and gives the number of bytes.
    size_type serialize(std::ostream &out, std::nullptr_t = nullptr,
                        const std::string & = "") const {
        // Without a tree, store that of an empty array.
        const Tree empty = tree_ ? Tree() : Tree::build(std::vector<int>(), options);
        const cartree_tree *tree = tree_ ? tree_.get() : empty.get();
        detail::write_to(cartree_write_to, tree, out);
        return cartree_serialized_size(tree);
    }

    /// Also enters the size under `parent`, an sdsl::structure_tree_node, unless that is null.
    template <class Node>
    size_type serialize(std::ostream &out, Node *parent, const std::string &name = "") const {
        const size_type written = serialize(out);
        if (parent != nullptr) {
            parent->add_child(name, "cartree::sdsl_rmq")->add_size(written);
        }
        return written;
    }

    /// Reads and verifies what `serialize` wrote. If that throws, this index stays as it was.
    void load(std::istream &in) {
        Tree tree = read(in);
        if (!tree.is_cartesian() || tree.extremum() != options.extremum ||
            tree.ties() != options.ties) {
            throw Error(CARTREE_ERROR_WRONG_KIND,
                        minimum ? "the index was not built for leftmost minima"
                                : "the index was not built for leftmost maxima");
        }
        adopt(std::move(tree));
    }

private:
    static constexpr Options options{minimum ? Extremum::minimum : Extremum::maximum};

    template <class Container>
    static Tree build(Container &&values) {
        if constexpr (detail::is_number<detail::NumberOf<std::remove_reference_t<Container>>>) {
            return Tree::build(values, options);
        } else if constexpr (minimum) {
            return Tree::build_by(values, std::less<>(), options);
        } else {
            // For maxima SDSL asks the items for operator> alone.
            return Tree::build_by(
                values, [](const auto &a, const auto &b) { return b > a; }, options);
        }
    }

    static Tree read(std::istream &in) {
        try {
            return Tree::read_from(in);
        } catch (const Error &error) {
            if (error.status() != CARTREE_ERROR_NOT_AN_INDEX) {
                throw;
            }
            throw Error(error.status(),
                        "the bytes are not a cartree index; if SDSL wrote them, load "
                        "an rmq_succinct_sct and construct the sdsl_rmq from that");
        }
    }

    void adopt(Tree tree) { tree_ = detail::TreePointer(tree.release()); }

    [[nodiscard]] std::string bytes() const {
        std::ostringstream out;
        serialize(out);
        return out.str();
    }

    /// The C handle itself, so that a query is one load and one call.
    std::shared_ptr<const cartree_tree> tree_;
};

} // namespace cartree

#endif
