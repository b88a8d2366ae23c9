// cartree for C++17: move-only owners over the C API. Header-only; link with -lcartree.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// A method is the C function of the same name, and cartree.h gives its meaning and cost. Where
// that returns CARTREE_NONE this returns std::nullopt, and where it fails this throws
// cartree::Error. Trees are immutable, so any number of threads may query one. A tree that was
// moved from has no nodes.
#ifndef CARTREE_HPP
#define CARTREE_HPP

#include <cartree.h>

#include <cstddef>
#include <cstdint>
#include <exception>
#include <filesystem>
#include <functional>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <system_error>
#include <type_traits>
#include <utility>
#include <vector>

namespace cartree {

/// A node, rank or count, or nothing where there is none.
using Answer = std::optional<std::size_t>;
using Range = cartree_range;
using Pair = cartree_pair;

/// "No such node" in arrays.
inline constexpr std::size_t none = CARTREE_NONE;

enum class Extremum : std::uint32_t { minimum = 0, maximum = CARTREE_MAXIMUM };
enum class Ties : std::uint32_t { leftmost = 0, rightmost = CARTREE_RIGHTMOST };
enum class Transformation : std::uint32_t {
    t1 = CARTREE_T1,
    t2 = CARTREE_T2,
    t3 = CARTREE_T3,
    t4 = CARTREE_T4
};
enum class Encoding : std::uint32_t {
    bp = CARTREE_BP,
    dfuds = CARTREE_DFUDS,
    dfuds_right_to_left = CARTREE_DFUDS_RIGHT_TO_LEFT,
    pods = CARTREE_PODS,
    zaks = CARTREE_ZAKS,
};
enum class BinaryOrder : std::uint32_t {
    preorder = CARTREE_PREORDER,
    inorder = CARTREE_INORDER,
    postorder = CARTREE_POSTORDER,
};
enum class OrdinalOrder : std::uint32_t {
    preorder = CARTREE_PREORDER,
    postorder = CARTREE_POSTORDER,
    preorder_right = CARTREE_PREORDER_RIGHT,
    postorder_right = CARTREE_POSTORDER_RIGHT,
};
/// How much of a mapped or viewed index is checked; see CARTREE_TRUST.
enum class Check : std::uint32_t { verify = 0, trust = CARTREE_TRUST };

struct Options {
    Extremum extremum = Extremum::minimum;
    Ties ties = Ties::leftmost;
    Transformation transformation = Transformation::t4;
    std::uint32_t threads = 1;
};

/// `size` parentheses, packed from the lowest bit up: 1 for '(' and 0 for ')'.
struct Bits {
    std::vector<std::uint8_t> bytes;
    std::size_t size = 0;
};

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

[[nodiscard]] inline std::string_view version() noexcept { return cartree_version(); }
[[nodiscard]] inline std::string_view kernel() noexcept { return cartree_kernel(); }

namespace detail {

inline void check(cartree_status status) {
    if (status != CARTREE_OK) {
        throw Error(status, cartree_last_error(), cartree_last_errno());
    }
}

inline void require(bool holds, const char *message) {
    if (!holds) {
        throw Error(CARTREE_ERROR_INVALID_ARGUMENT, message);
    }
}

/// Calls a C function whose last parameter receives a new handle.
template <class Handle, class Function, class... Arguments>
Handle *create(Function function, Arguments... arguments) {
    Handle *handle = nullptr;
    check(function(arguments..., &handle));
    return handle;
}

template <auto Free>
struct Deleter {
    template <class Handle>
    void operator()(Handle *handle) const noexcept {
        Free(handle);
    }
};

inline Answer answer(std::size_t value) noexcept {
    return value == none ? Answer() : Answer(value);
}

template <class Enum>
constexpr std::uint32_t raw(Enum value) noexcept {
    return static_cast<std::uint32_t>(value);
}

inline cartree_options c_options(const Options &options) noexcept {
    return {raw(options.extremum) | raw(options.ties),
            raw(options.transformation),
            options.threads,
            {}};
}

inline const char *c_path(const std::filesystem::path &path) {
    require(path.native().find('\0') == std::string::npos, "the path holds a NUL");
    return path.c_str();
}

inline const std::uint8_t *c_bits(const Bits &bits) {
    require(bits.size <= 8 * bits.bytes.size(), "there are fewer bytes than the bits need");
    return bits.bytes.data();
}

inline std::size_t or_zero(std::size_t size) noexcept { return size == none ? 0 : size; }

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

/// The C API's view of a number type. It goes by size and sign, so `long` and `long long` both fit.
template <class MaybeConst>
constexpr auto number_type() {
    using Number = std::remove_cv_t<MaybeConst>;
    static_assert((std::is_integral_v<Number> && sizeof(Number) <= 8) ||
                      std::is_same_v<Number, float> || std::is_same_v<Number, double>,
                  "cartree builds from integers of up to 64 bits, float and double; use build_by");
    constexpr bool is_signed = std::is_signed_v<Number>;
    if constexpr (std::is_same_v<Number, float>) {
        return std::pair(CARTREE_F32, &cartree_build_f32);
    } else if constexpr (std::is_same_v<Number, double>) {
        return std::pair(CARTREE_F64, &cartree_build_f64);
    } else if constexpr (sizeof(Number) == 1 && is_signed) {
        return std::pair(CARTREE_I8, &cartree_build_i8);
    } else if constexpr (sizeof(Number) == 1) {
        return std::pair(CARTREE_U8, &cartree_build_u8);
    } else if constexpr (sizeof(Number) == 2 && is_signed) {
        return std::pair(CARTREE_I16, &cartree_build_i16);
    } else if constexpr (sizeof(Number) == 2) {
        return std::pair(CARTREE_U16, &cartree_build_u16);
    } else if constexpr (sizeof(Number) == 4 && is_signed) {
        return std::pair(CARTREE_I32, &cartree_build_i32);
    } else if constexpr (sizeof(Number) == 4) {
        return std::pair(CARTREE_U32, &cartree_build_u32);
    } else if constexpr (is_signed) {
        return std::pair(CARTREE_I64, &cartree_build_i64);
    } else {
        return std::pair(CARTREE_U64, &cartree_build_u64);
    }
}

template <class CNumber>
cartree_tree *build(cartree_status (*function)(const CNumber *, std::size_t,
                                               const cartree_options *, cartree_tree **),
                    const void *values, std::size_t size, const cartree_options &options) {
    return create<cartree_tree>(function, static_cast<const CNumber *>(values), size, &options);
}

/// A less-than on a range, as a cartree_compare. It keeps an exception from unwinding into the
/// library: from then on all items count as equal, so the build ends quickly.
template <class Iterator, class Less>
struct Comparison {
    Iterator first;
    Less &less;
    std::exception_ptr failure;

    [[nodiscard]] bool is_less(std::size_t a, std::size_t b) const {
        using Distance = typename std::iterator_traits<Iterator>::difference_type;
        return std::invoke(less, first[static_cast<Distance>(a)], first[static_cast<Distance>(b)]);
    }

    static int compare(std::size_t a, std::size_t b, void *context) noexcept {
        auto &self = *static_cast<Comparison *>(context);
        if (!self.failure) {
            try {
                return self.is_less(a, b) ? -1 : static_cast<int>(self.is_less(b, a));
            } catch (...) {
                self.failure = std::current_exception();
            }
        }
        return 0;
    }
};

/// What both tree types have. `Api` names the C functions.
template <class Derived, class Api>
class Owner {
public:
    using Handle = typename Api::Handle;

    Owner() noexcept = default;
    /// Takes over a handle from the C API.
    explicit Owner(Handle *handle) noexcept : handle_(handle) {}

    [[nodiscard]] const Handle *get() const noexcept { return handle_.get(); }
    /// Gives up the handle, which the caller must then free.
    [[nodiscard]] Handle *release() noexcept { return handle_.release(); }

    [[nodiscard]] std::size_t size() const noexcept { return or_zero(Api::len(get())); }
    [[nodiscard]] bool empty() const noexcept { return size() == 0; }
    [[nodiscard]] std::size_t size_in_bytes() const noexcept {
        return or_zero(Api::size_in_bytes(get()));
    }
    [[nodiscard]] std::size_t serialized_size() const noexcept {
        return or_zero(Api::serialized_size(get()));
    }

    [[nodiscard]] std::vector<std::size_t> export_parents() const {
        std::vector<std::size_t> parents(size());
        check(Api::export_parents(get(), parents.data(), parents.size()));
        return parents;
    }

    void save(const std::filesystem::path &path) const { check(Api::save(get(), c_path(path))); }
    void serialize(void *buffer, std::size_t capacity) const {
        check(Api::serialize(get(), buffer, capacity));
    }
    [[nodiscard]] std::vector<std::byte> serialize() const {
        std::vector<std::byte> bytes(serialized_size());
        serialize(bytes.data(), bytes.size());
        return bytes;
    }

    [[nodiscard]] static Derived load(const std::filesystem::path &path) {
        return make(Api::load, c_path(path));
    }
    [[nodiscard]] static Derived map(const std::filesystem::path &path,
                                     Check mode = Check::verify) {
        return make(Api::map, c_path(path), raw(mode));
    }
    [[nodiscard]] static Derived deserialize(const void *bytes, std::size_t size) {
        return make(Api::deserialize, bytes, size);
    }
    /// Borrows `bytes`, which must stay unchanged for as long as the tree lives.
    [[nodiscard]] static Derived view(const void *bytes, std::size_t size,
                                      Check mode = Check::verify) {
        return make(Api::view, bytes, size, raw(mode));
    }

protected:
    template <class Function, class... Arguments>
    static Derived make(Function function, Arguments... arguments) {
        return Derived(create<Handle>(function, arguments...));
    }

    template <class Function, class... Arguments>
    [[nodiscard]] Answer ask(Function function, Arguments... arguments) const noexcept {
        return answer(function(get(), arguments...));
    }

private:
    std::unique_ptr<Handle, Deleter<Api::free>> handle_;
};

struct BinaryApi {
    using Handle = cartree_tree;
    static constexpr auto free = cartree_free;
    static constexpr auto len = cartree_len;
    static constexpr auto size_in_bytes = cartree_size_in_bytes;
    static constexpr auto export_parents = cartree_export_parents;
    static constexpr auto save = cartree_save;
    static constexpr auto load = cartree_load;
    static constexpr auto map = cartree_map;
    static constexpr auto serialized_size = cartree_serialized_size;
    static constexpr auto serialize = cartree_serialize;
    static constexpr auto deserialize = cartree_deserialize;
    static constexpr auto view = cartree_view;
};

struct OrdinalApi {
    using Handle = cartree_ordinal;
    static constexpr auto free = cartree_ordinal_free;
    static constexpr auto len = cartree_ordinal_len;
    static constexpr auto size_in_bytes = cartree_ordinal_size_in_bytes;
    static constexpr auto export_parents = cartree_ordinal_export_parents;
    static constexpr auto save = cartree_ordinal_save;
    static constexpr auto load = cartree_ordinal_load;
    static constexpr auto map = cartree_ordinal_map;
    static constexpr auto serialized_size = cartree_ordinal_serialized_size;
    static constexpr auto serialize = cartree_ordinal_serialize;
    static constexpr auto deserialize = cartree_ordinal_deserialize;
    static constexpr auto view = cartree_ordinal_view;
};

} // namespace detail

/// Nodes for a range-based for, found one query at a time. The tree must outlive it.
template <class Handle>
class Nodes {
public:
    /// Gives the node after `node`, which is the `count`-th of the walk.
    using Step = std::size_t (*)(const Handle *tree, std::uint32_t order, std::size_t node,
                                 std::size_t count);

    class iterator {
    public:
        using iterator_category = std::input_iterator_tag;
        using value_type = std::size_t;
        using difference_type = std::ptrdiff_t;
        using pointer = void;
        using reference = std::size_t;

        iterator() noexcept = default;
        iterator(const Handle *tree, std::uint32_t order, std::size_t node, Step step) noexcept
            : tree_(tree), step_(step), order_(order), node_(node) {}

        std::size_t operator*() const noexcept { return node_; }
        iterator &operator++() noexcept {
            node_ = step_(tree_, order_, node_, ++count_);
            return *this;
        }
        iterator operator++(int) noexcept {
            const iterator before = *this;
            ++*this;
            return before;
        }
        bool operator==(const iterator &other) const noexcept { return node_ == other.node_; }
        bool operator!=(const iterator &other) const noexcept { return node_ != other.node_; }

    private:
        const Handle *tree_ = nullptr;
        Step step_ = nullptr;
        std::uint32_t order_ = 0;
        std::size_t node_ = none;
        std::size_t count_ = 0;
    };

    Nodes(const Handle *tree, std::uint32_t order, std::size_t first, Step step) noexcept
        : first_(tree, order, first, step) {}

    [[nodiscard]] iterator begin() const noexcept { return first_; }
    [[nodiscard]] iterator end() const noexcept { return {}; }

private:
    iterator first_;
};

class OrdinalTree;

/// A binary tree. A node is its inorder rank: for a Cartesian tree, its index in the array.
class Tree : public detail::Owner<Tree, detail::BinaryApi> {
public:
    using Owner::Owner;

    /// The size's type is deduced, so that the `{}` of `build(array, {})` is not taken for one.
    template <class Number, class Size, std::enable_if_t<std::is_integral_v<Size>, bool> = true>
    [[nodiscard]] static Tree build(const Number *values, Size size, const Options &options = {}) {
        return Tree(detail::build(detail::number_type<Number>().second, values,
                                  static_cast<std::size_t>(size), detail::c_options(options)));
    }

    /// From any contiguous range of numbers.
    template <class Numbers>
    [[nodiscard]] static Tree build(const Numbers &values, const Options &options = {}) {
        return build(std::data(values), std::size(values), options);
    }

    template <class Number>
    [[nodiscard]] static Tree build(std::initializer_list<Number> values,
                                    const Options &options = {}) {
        return build(values.begin(), values.size(), options);
    }

    /// From any random-access range, ordered by `less`. What that throws reaches the caller.
    template <class Items, class Less = std::less<>>
    [[nodiscard]] static Tree build_by(Items &&items, Less less = {}, const Options &options = {}) {
        using Comparison = detail::Comparison<decltype(std::begin(items)), Less>;
        Comparison comparison{std::begin(items), less, nullptr};
        const auto size = static_cast<std::size_t>(std::end(items) - comparison.first);
        const cartree_options c_options = detail::c_options(options);
        Tree tree = make(cartree_build_by, size, Comparison::compare, &comparison, &c_options);
        if (comparison.failure) {
            std::rethrow_exception(comparison.failure);
        }
        return tree;
    }

    /// The tree, and for each of the caller's ids the node that it became.
    [[nodiscard]] static std::pair<Tree, std::vector<std::size_t>>
    from_children(const std::vector<std::size_t> &left, const std::vector<std::size_t> &right,
                  Transformation transformation = Transformation::t4) {
        detail::require(left.size() == right.size(), "the two child arrays differ in length");
        std::vector<std::size_t> nodes(left.size());
        Tree tree = make(cartree_from_children, left.data(), right.data(), left.size(),
                         detail::raw(transformation), nodes.data());
        return {std::move(tree), std::move(nodes)};
    }

    [[nodiscard]] static Tree decode(const Bits &bits, Encoding encoding,
                                     Transformation transformation = Transformation::t4) {
        return make(cartree_decode, detail::c_bits(bits), bits.size, detail::raw(transformation),
                    detail::raw(encoding));
    }
    [[nodiscard]] static Tree decode_text(std::string_view text, Encoding encoding,
                                          Transformation transformation = Transformation::t4) {
        return make(cartree_decode_text, text.data(), text.size(), detail::raw(transformation),
                    detail::raw(encoding));
    }

    [[nodiscard]] Transformation transformation() const noexcept {
        return static_cast<Transformation>(cartree_transformation(get()));
    }
    [[nodiscard]] bool is_cartesian() const noexcept { return cartree_is_cartesian(get()); }
    [[nodiscard]] Extremum extremum() const noexcept {
        return static_cast<Extremum>(cartree_flags(get()) & CARTREE_MAXIMUM);
    }
    [[nodiscard]] Ties ties() const noexcept {
        return static_cast<Ties>(cartree_flags(get()) & CARTREE_RIGHTMOST);
    }

    [[nodiscard]] Answer rmq(std::size_t begin, std::size_t end) const noexcept {
        return ask(cartree_rmq, begin, end);
    }
    [[nodiscard]] Answer lca(std::size_t a, std::size_t b) const noexcept {
        return ask(cartree_lca, a, b);
    }
    [[nodiscard]] Answer root() const noexcept { return ask(cartree_root); }
    [[nodiscard]] Answer parent(std::size_t node) const noexcept {
        return ask(cartree_parent, node);
    }
    [[nodiscard]] Answer left_child(std::size_t node) const noexcept {
        return ask(cartree_left_child, node);
    }
    [[nodiscard]] Answer right_child(std::size_t node) const noexcept {
        return ask(cartree_right_child, node);
    }
    [[nodiscard]] Answer subtree_size(std::size_t node) const noexcept {
        return ask(cartree_subtree_size, node);
    }
    [[nodiscard]] Answer subtree_begin(std::size_t node) const noexcept {
        return ask(cartree_subtree_begin, node);
    }
    [[nodiscard]] Answer subtree_end(std::size_t node) const noexcept {
        return ask(cartree_subtree_end, node);
    }
    [[nodiscard]] Answer depth(std::size_t node) const noexcept { return ask(cartree_depth, node); }
    [[nodiscard]] Answer preorder(std::size_t node) const noexcept {
        return ask(cartree_preorder, node);
    }
    [[nodiscard]] Answer postorder(std::size_t node) const noexcept {
        return ask(cartree_postorder, node);
    }
    [[nodiscard]] Answer node_at_preorder(std::size_t rank) const noexcept {
        return ask(cartree_node_at_preorder, rank);
    }
    [[nodiscard]] Answer node_at_postorder(std::size_t rank) const noexcept {
        return ask(cartree_node_at_postorder, rank);
    }
    [[nodiscard]] bool is_ancestor(std::size_t ancestor, std::size_t node) const noexcept {
        return cartree_is_ancestor(get(), ancestor, node);
    }

    /// Each answer goes to the same slot of `out`; a bad query gives `none`.
    void rmq_batch(const Range *ranges, std::size_t count, std::size_t *out) const {
        detail::check(cartree_rmq_batch(get(), ranges, count, out));
    }
    void lca_batch(const Pair *pairs, std::size_t count, std::size_t *out) const {
        detail::check(cartree_lca_batch(get(), pairs, count, out));
    }
    [[nodiscard]] std::vector<std::size_t> rmq_batch(const std::vector<Range> &ranges) const {
        std::vector<std::size_t> answers(ranges.size());
        rmq_batch(ranges.data(), ranges.size(), answers.data());
        return answers;
    }
    [[nodiscard]] std::vector<std::size_t> lca_batch(const std::vector<Pair> &pairs) const {
        std::vector<std::size_t> answers(pairs.size());
        lca_batch(pairs.data(), pairs.size(), answers.data());
        return answers;
    }

    [[nodiscard]] Answer first_in(BinaryOrder order) const noexcept {
        return ask(cartree_first_in, detail::raw(order));
    }
    [[nodiscard]] Answer next_in(BinaryOrder order, std::size_t node) const noexcept {
        return ask(cartree_next_in, detail::raw(order), node);
    }
    [[nodiscard]] Nodes<Handle> traverse(BinaryOrder order) const &noexcept {
        return {get(), detail::raw(order), first_in(order).value_or(none),
                [](auto *tree, auto raw_order, auto node, auto) {
                    return cartree_next_in(tree, raw_order, node);
                }};
    }
    void traverse(BinaryOrder) const && = delete;

    [[nodiscard]] std::vector<std::size_t> export_order(BinaryOrder order) const {
        std::vector<std::size_t> nodes(size());
        detail::check(cartree_export_order(get(), detail::raw(order), nodes.data(), nodes.size()));
        return nodes;
    }
    /// The left children, and the right.
    [[nodiscard]] std::pair<std::vector<std::size_t>, std::vector<std::size_t>>
    export_children() const {
        std::vector<std::size_t> left(size());
        std::vector<std::size_t> right(size());
        detail::check(cartree_export_children(get(), left.data(), right.data(), size()));
        return {std::move(left), std::move(right)};
    }

    /// These three use the tree's own transformation unless they are given one.
    [[nodiscard]] Bits encode(Encoding encoding, std::optional<Transformation> as = {}) const {
        return detail::packed(
            cartree_encoded_len(get(), detail::raw(encoding)), [&](auto *data, auto capacity) {
                return cartree_encode(get(), chosen(as), detail::raw(encoding), data, capacity);
            });
    }
    [[nodiscard]] std::string encode_text(Encoding encoding,
                                          std::optional<Transformation> as = {}) const {
        return detail::text(cartree_encoded_len(get(), detail::raw(encoding)), [&](auto *data,
                                                                                   auto capacity) {
            return cartree_encode_text(get(), chosen(as), detail::raw(encoding), data, capacity);
        });
    }
    [[nodiscard]] OrdinalTree to_ordinal(std::optional<Transformation> as = {}) const;

private:
    static std::uint32_t chosen(std::optional<Transformation> as) noexcept {
        return as ? detail::raw(*as) : 0;
    }
};

/// A tree of any degree. A node is its preorder rank.
class OrdinalTree : public detail::Owner<OrdinalTree, detail::OrdinalApi> {
public:
    using Owner::Owner;

    /// The tree, and for each of the caller's ids the node that it became.
    [[nodiscard]] static std::pair<OrdinalTree, std::vector<std::size_t>>
    from_parents(const std::vector<std::size_t> &parents) {
        std::vector<std::size_t> nodes(parents.size());
        OrdinalTree tree =
            make(cartree_ordinal_from_parents, parents.data(), parents.size(), nodes.data());
        return {std::move(tree), std::move(nodes)};
    }

    [[nodiscard]] static OrdinalTree decode(const Bits &bits, Encoding encoding) {
        return make(cartree_ordinal_decode, detail::c_bits(bits), bits.size, detail::raw(encoding));
    }
    [[nodiscard]] static OrdinalTree decode_text(std::string_view text, Encoding encoding) {
        return make(cartree_ordinal_decode_text, text.data(), text.size(), detail::raw(encoding));
    }

    [[nodiscard]] Answer root() const noexcept { return ask(cartree_ordinal_root); }
    [[nodiscard]] Answer parent(std::size_t node) const noexcept {
        return ask(cartree_ordinal_parent, node);
    }
    [[nodiscard]] Answer level_ancestor(std::size_t node, std::size_t distance) const noexcept {
        return ask(cartree_ordinal_level_ancestor, node, distance);
    }
    [[nodiscard]] Answer first_child(std::size_t node) const noexcept {
        return ask(cartree_ordinal_first_child, node);
    }
    [[nodiscard]] Answer last_child(std::size_t node) const noexcept {
        return ask(cartree_ordinal_last_child, node);
    }
    [[nodiscard]] Answer child(std::size_t node, std::size_t index) const noexcept {
        return ask(cartree_ordinal_child, node, index);
    }
    [[nodiscard]] Answer degree(std::size_t node) const noexcept {
        return ask(cartree_ordinal_degree, node);
    }
    [[nodiscard]] Answer child_rank(std::size_t node) const noexcept {
        return ask(cartree_ordinal_child_rank, node);
    }
    [[nodiscard]] Answer next_sibling(std::size_t node) const noexcept {
        return ask(cartree_ordinal_next_sibling, node);
    }
    [[nodiscard]] Answer previous_sibling(std::size_t node) const noexcept {
        return ask(cartree_ordinal_previous_sibling, node);
    }
    [[nodiscard]] Answer depth(std::size_t node) const noexcept {
        return ask(cartree_ordinal_depth, node);
    }
    [[nodiscard]] Answer subtree_size(std::size_t node) const noexcept {
        return ask(cartree_ordinal_subtree_size, node);
    }
    [[nodiscard]] Answer leftmost_leaf(std::size_t node) const noexcept {
        return ask(cartree_ordinal_leftmost_leaf, node);
    }
    [[nodiscard]] Answer rightmost_leaf(std::size_t node) const noexcept {
        return ask(cartree_ordinal_rightmost_leaf, node);
    }
    [[nodiscard]] Answer lca(std::size_t a, std::size_t b) const noexcept {
        return ask(cartree_ordinal_lca, a, b);
    }
    [[nodiscard]] bool is_leaf(std::size_t node) const noexcept {
        return cartree_ordinal_is_leaf(get(), node);
    }
    [[nodiscard]] bool is_ancestor(std::size_t ancestor, std::size_t node) const noexcept {
        return cartree_ordinal_is_ancestor(get(), ancestor, node);
    }
    [[nodiscard]] Answer rank(OrdinalOrder order, std::size_t node) const noexcept {
        return ask(cartree_ordinal_rank, detail::raw(order), node);
    }
    [[nodiscard]] Answer select(OrdinalOrder order, std::size_t rank) const noexcept {
        return ask(cartree_ordinal_select, detail::raw(order), rank);
    }

    [[nodiscard]] Nodes<Handle> children(std::size_t node) const &noexcept {
        return {get(), 0, first_child(node).value_or(none), [](auto *tree, auto, auto child, auto) {
                    return cartree_ordinal_next_sibling(tree, child);
                }};
    }
    [[nodiscard]] Nodes<Handle> traverse(OrdinalOrder order) const &noexcept {
        return {get(), detail::raw(order), select(order, 0).value_or(none),
                [](auto *tree, auto raw_order, auto, auto count) {
                    return cartree_ordinal_select(tree, raw_order, count);
                }};
    }
    void children(std::size_t) const && = delete;
    void traverse(OrdinalOrder) const && = delete;

    [[nodiscard]] Bits encode(Encoding encoding) const {
        return detail::packed(cartree_ordinal_encoded_len(get(), detail::raw(encoding)),
                              [&](auto *data, auto capacity) {
                                  return cartree_ordinal_encode(get(), detail::raw(encoding), data,
                                                                capacity);
                              });
    }
    [[nodiscard]] std::string encode_text(Encoding encoding) const {
        return detail::text(cartree_ordinal_encoded_len(get(), detail::raw(encoding)),
                            [&](auto *data, auto capacity) {
                                return cartree_ordinal_encode_text(get(), detail::raw(encoding),
                                                                   data, capacity);
                            });
    }

    [[nodiscard]] Tree to_binary(Transformation transformation = Transformation::t4) const {
        return Tree(detail::create<cartree_tree>(cartree_ordinal_to_binary, get(),
                                                 detail::raw(transformation)));
    }
    [[nodiscard]] Answer node_from_binary(Transformation transformation,
                                          std::size_t node) const noexcept {
        return ask(cartree_ordinal_node_from_binary, detail::raw(transformation), node);
    }
    [[nodiscard]] Answer node_to_binary(Transformation transformation,
                                        std::size_t node) const noexcept {
        return ask(cartree_ordinal_node_to_binary, detail::raw(transformation), node);
    }
};

inline OrdinalTree Tree::to_ordinal(std::optional<Transformation> as) const {
    return OrdinalTree(detail::create<cartree_ordinal>(cartree_to_ordinal, get(), chosen(as)));
}

/// Builds a Cartesian tree from chunks of numbers. It must keep the suffix minima's values; see
/// cartree_stream_new.
template <class Number>
class StreamBuilder {
public:
    explicit StreamBuilder(const Options &options = {}) {
        const cartree_options c_options = detail::c_options(options);
        const auto type = static_cast<std::uint32_t>(detail::number_type<Number>().first);
        stream_.reset(detail::create<cartree_stream>(cartree_stream_new, type, &c_options));
    }

    void push(const Number *values, std::size_t size) {
        detail::check(cartree_stream_push(stream_.get(), values, size));
    }
    template <class Numbers = std::initializer_list<Number>>
    void push(const Numbers &values) {
        push(std::data(values), std::size(values));
    }

    [[nodiscard]] Tree finish() {
        return Tree(detail::create<cartree_tree>(cartree_stream_finish, stream_.get()));
    }

private:
    std::unique_ptr<cartree_stream, detail::Deleter<cartree_stream_free>> stream_;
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
