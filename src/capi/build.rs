//! Building binary trees from arrays and comparators.

use std::ffi::{c_int, c_void};
use std::mem::MaybeUninit;

use super::boundary::create;
use super::pointers::{input, optional_output, required};
use super::status::cartree_status;
use super::types::{self, cartree_options, cartree_tree};
use crate::construction::packed_size;
use crate::{BinaryTree, Value};

/// Orders the items at two indices: negative, zero or positive as the item at `a` is less than,
/// equal to or greater than the item at `b`. It must return: no exception and no longjmp.
pub type cartree_compare =
    Option<unsafe extern "C" fn(a: usize, b: usize, context: *mut c_void) -> c_int>;

/// # Safety
///
/// `values` follows the header's conventions for arrays.
unsafe fn build<T: Value>(
    values: *const T,
    len: usize,
    options: Option<&cartree_options>,
    out: Option<&mut MaybeUninit<*mut cartree_tree>>,
) -> cartree_status {
    create(out, || {
        // SAFETY: the caller's promise.
        let values = unsafe { input("values", values, len) }?;
        Ok(cartree_tree(BinaryTree::cartesian_with(values, types::options(options)?)?))
    })
}

/// Builds the Cartesian tree of `len` values. The tree keeps no pointer to them, and `len` may be
/// 0.
///
/// Free the tree with `cartree_free`. Fails only as any call can. Thread-safe. O(n), with O(sqrt n)
/// words of memory beside the tree for each thread.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cartree_build_u32(
    values: *const u32,
    len: usize,
    options: Option<&cartree_options>,
    out: Option<&mut MaybeUninit<*mut cartree_tree>>,
) -> cartree_status {
    // SAFETY: the header's conventions for arrays.
    unsafe { build(values, len, options, out) }
}

/// As `cartree_build_u32` in ownership, errors, threads and cost.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cartree_build_u8(
    values: *const u8,
    len: usize,
    options: Option<&cartree_options>,
    out: Option<&mut MaybeUninit<*mut cartree_tree>>,
) -> cartree_status {
    // SAFETY: the header's conventions for arrays.
    unsafe { build(values, len, options, out) }
}

/// As `cartree_build_u32` in ownership, errors, threads and cost.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cartree_build_u16(
    values: *const u16,
    len: usize,
    options: Option<&cartree_options>,
    out: Option<&mut MaybeUninit<*mut cartree_tree>>,
) -> cartree_status {
    // SAFETY: the header's conventions for arrays.
    unsafe { build(values, len, options, out) }
}

/// As `cartree_build_u32` in ownership, errors, threads and cost.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cartree_build_u64(
    values: *const u64,
    len: usize,
    options: Option<&cartree_options>,
    out: Option<&mut MaybeUninit<*mut cartree_tree>>,
) -> cartree_status {
    // SAFETY: the header's conventions for arrays.
    unsafe { build(values, len, options, out) }
}

/// As `cartree_build_u32` in ownership, errors, threads and cost.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cartree_build_i8(
    values: *const i8,
    len: usize,
    options: Option<&cartree_options>,
    out: Option<&mut MaybeUninit<*mut cartree_tree>>,
) -> cartree_status {
    // SAFETY: the header's conventions for arrays.
    unsafe { build(values, len, options, out) }
}

/// As `cartree_build_u32` in ownership, errors, threads and cost.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cartree_build_i16(
    values: *const i16,
    len: usize,
    options: Option<&cartree_options>,
    out: Option<&mut MaybeUninit<*mut cartree_tree>>,
) -> cartree_status {
    // SAFETY: the header's conventions for arrays.
    unsafe { build(values, len, options, out) }
}

/// As `cartree_build_u32` in ownership, errors, threads and cost.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cartree_build_i32(
    values: *const i32,
    len: usize,
    options: Option<&cartree_options>,
    out: Option<&mut MaybeUninit<*mut cartree_tree>>,
) -> cartree_status {
    // SAFETY: the header's conventions for arrays.
    unsafe { build(values, len, options, out) }
}

/// As `cartree_build_u32` in ownership, errors, threads and cost.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cartree_build_i64(
    values: *const i64,
    len: usize,
    options: Option<&cartree_options>,
    out: Option<&mut MaybeUninit<*mut cartree_tree>>,
) -> cartree_status {
    // SAFETY: the header's conventions for arrays.
    unsafe { build(values, len, options, out) }
}

/// As `cartree_build_u32` in ownership, threads and cost. -0.0 equals 0.0. Fails with
/// `CARTREE_ERROR_NAN`, naming the first NaN's index.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cartree_build_f32(
    values: *const f32,
    len: usize,
    options: Option<&cartree_options>,
    out: Option<&mut MaybeUninit<*mut cartree_tree>>,
) -> cartree_status {
    // SAFETY: the header's conventions for arrays.
    unsafe { build(values, len, options, out) }
}

/// As `cartree_build_u32` in ownership, threads and cost. -0.0 equals 0.0. Fails with
/// `CARTREE_ERROR_NAN`, naming the first NaN's index.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cartree_build_f64(
    values: *const f64,
    len: usize,
    options: Option<&cartree_options>,
    out: Option<&mut MaybeUninit<*mut cartree_tree>>,
) -> cartree_status {
    // SAFETY: the header's conventions for arrays.
    unsafe { build(values, len, options, out) }
}

/// Builds the Cartesian tree of `len` unsigned values of `width` bits each, packed from the lowest
/// bit of `bytes` on, as in SDSL's vectors and in little-endian numbers of any size. `bytes` may
/// have any alignment, and no byte past the first (`len` * `width` + 7) / 8 is read.
///
/// As `cartree_build_u32` in ownership, threads and cost. Fails with
/// `CARTREE_ERROR_INVALID_ARGUMENT` unless `width` is 1 to 64 and `len` * `width` fits 64 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cartree_build_packed(
    bytes: *const c_void,
    len: usize,
    width: u32,
    options: Option<&cartree_options>,
    out: Option<&mut MaybeUninit<*mut cartree_tree>>,
) -> cartree_status {
    create(out, || {
        // SAFETY: the header's conventions for arrays.
        let bytes = unsafe { input("bytes", bytes.cast(), packed_size(len, width)?) }?;
        Ok(cartree_tree(BinaryTree::cartesian_packed(bytes, len, width, types::options(options)?)?))
    })
}

/// Builds the Cartesian tree of `len` items that `compare` orders. It is called about twice for
/// each, on this thread, with `a` below `b`. If it contradicts itself, the result is still some
/// tree of `len` nodes.
///
/// Free the tree with `cartree_free`. Fails only as any call can. Thread-safe. O(n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cartree_build_by(
    len: usize,
    compare: cartree_compare,
    context: *mut c_void,
    options: Option<&cartree_options>,
    out: Option<&mut MaybeUninit<*mut cartree_tree>>,
) -> cartree_status {
    create(out, || {
        let compare = required("compare", compare)?;
        // SAFETY: the caller gave this function and this context for each other.
        let order = |a, b| unsafe { compare(a, b, context) }.cmp(&0);
        Ok(cartree_tree(BinaryTree::cartesian_by(len, types::options(options)?, order)?))
    })
}

/// Builds the binary tree in which the node with id i has the children `left[i]` and `right[i]`, or
/// `CARTREE_NONE`. Unless it is NULL, `node_of_id` receives the node that each of the `len` ids
/// became. A `transformation` of 0 means `CARTREE_T4`.
///
/// Free the tree with `cartree_free`. Fails with `CARTREE_ERROR_INVALID_TREE`, naming the node at
/// fault. Thread-safe. O(n) time and words.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cartree_from_children(
    left: *const usize,
    right: *const usize,
    len: usize,
    transformation: u32,
    node_of_id: *mut usize,
    out: Option<&mut MaybeUninit<*mut cartree_tree>>,
) -> cartree_status {
    create(out, || {
        // SAFETY: the header's conventions for arrays.
        let (left, right, node_of_id) = unsafe {
            (
                input("left", left, len)?,
                input("right", right, len)?,
                optional_output("node_of_id", node_of_id, len)?,
            )
        };
        let (tree, nodes) =
            BinaryTree::from_children(left, right, types::transformation(transformation)?)?;
        node_of_id.copy_from_slice(&nodes[..node_of_id.len()]);
        Ok(cartree_tree(tree))
    })
}
