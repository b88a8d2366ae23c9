//! Handles, plain structs and constants, and their checked conversions to Rust's types.

use super::boundary::{Failure, Outcome};
use crate::{
    BinaryOrder, BinaryTree, Encoding, Extremum, Options, OrdinalOrder, OrdinalTree, Ties,
    Transformation,
};

/// Option flag: find the maximum, not the minimum.
pub const CARTREE_MAXIMUM: u32 = 1;
/// Option flag: among equal values find the rightmost, not the leftmost.
pub const CARTREE_RIGHTMOST: u32 = 2;

/// Flag for mapping and viewing: check only the header and the length. The caller vouches that
/// the bytes are as they were saved; if they are not, nothing is promised of the answers.
pub const CARTREE_TRUST: u32 = 1;

/// Transformation 1: the left child becomes the first child, the right child the next sibling.
pub const CARTREE_T1: u32 = 1;
/// Transformation 2: the left child becomes the last child, the right child the previous sibling.
pub const CARTREE_T2: u32 = 2;
/// Transformation 3: the left child becomes the next sibling, the right child the first child.
pub const CARTREE_T3: u32 = 3;
/// Transformation 4: the left child becomes the previous sibling, the right child the last child.
pub const CARTREE_T4: u32 = 4;

/// Order: a node, then its children from left to right.
pub const CARTREE_PREORDER: u32 = 1;
/// Order, for binary trees: the left subtree, the node, the right subtree.
pub const CARTREE_INORDER: u32 = 2;
/// Order: the children from left to right, then the node.
pub const CARTREE_POSTORDER: u32 = 3;
/// Order, for ordinal trees: a node, then its children from right to left.
pub const CARTREE_PREORDER_RIGHT: u32 = 4;
/// Order, for ordinal trees: the children from right to left, then the node.
pub const CARTREE_POSTORDER_RIGHT: u32 = 5;

/// Encoding: balanced parentheses.
pub const CARTREE_BP: u32 = 1;
/// Encoding: depth-first unary degree sequence.
pub const CARTREE_DFUDS: u32 = 2;
/// Encoding: DFUDS with the children visited from right to left.
pub const CARTREE_DFUDS_RIGHT_TO_LEFT: u32 = 3;
/// Encoding: postorder degree sequence.
pub const CARTREE_PODS: u32 = 4;
/// Encoding, for binary trees: Zaks' sequence, the same under every transformation.
pub const CARTREE_ZAKS: u32 = 5;

/// A binary tree: opaque, immutable and thread-safe.
pub struct cartree_tree(pub(super) BinaryTree);

/// An ordinal tree: opaque, immutable and thread-safe.
pub struct cartree_ordinal(pub(super) OrdinalTree);

/// The indices from `begin` up to, but not including, `end`.
#[repr(C)]
pub struct cartree_range {
    pub begin: usize,
    pub end: usize,
}

/// Two nodes, in either order.
#[repr(C)]
pub struct cartree_pair {
    pub a: usize,
    pub b: usize,
}

/// How to build. NULL and a zeroed struct both mean: minimum, leftmost on ties, transformation 4,
/// one thread. Zero it, then set what you need.
#[repr(C)]
pub struct cartree_options {
    /// `CARTREE_MAXIMUM` and `CARTREE_RIGHTMOST`, or-ed together.
    pub flags: u32,
    /// `CARTREE_T1` to `CARTREE_T4`, or 0 for `CARTREE_T4`. The tree records it for encodings and
    /// conversions; queries do not depend on it.
    pub transformation: u32,
    /// The most threads that a build from an array of numbers uses, the caller's included; 0
    /// counts as 1. The tree is the same for any count.
    pub threads: u32,
    /// Must be zero. Later releases take their fields from here, so the size never changes.
    pub reserved: [u32; 13],
}

pub(super) fn options(options: Option<&cartree_options>) -> Outcome<Options> {
    let Some(options) = options else { return Ok(Options::new()) };
    if let Some(&value) = options.reserved.iter().find(|&&value| value != 0) {
        return Err(Failure::Unknown("value in options.reserved", value));
    }
    if options.flags & !(CARTREE_MAXIMUM | CARTREE_RIGHTMOST) != 0 {
        return Err(Failure::Unknown("option flags", options.flags));
    }
    let has = |flag| options.flags & flag != 0;
    Ok(Options::new()
        .with_extremum(if has(CARTREE_MAXIMUM) { Extremum::Maximum } else { Extremum::Minimum })
        .with_ties(if has(CARTREE_RIGHTMOST) { Ties::Rightmost } else { Ties::Leftmost })
        .with_transformation(transformation(options.transformation)?)
        .with_threads(options.threads as usize))
}

pub(super) fn transformation(number: u32) -> Outcome<Transformation> {
    transformation_or(number, Transformation::default())
}

pub(super) fn transformation_or(number: u32, default: Transformation) -> Outcome<Transformation> {
    match number {
        0 => Ok(default),
        CARTREE_T1 => Ok(Transformation::T1),
        CARTREE_T2 => Ok(Transformation::T2),
        CARTREE_T3 => Ok(Transformation::T3),
        CARTREE_T4 => Ok(Transformation::T4),
        _ => Err(Failure::Unknown("transformation", number)),
    }
}

pub(super) fn encoding(number: u32) -> Outcome<Encoding> {
    match number {
        CARTREE_BP => Ok(Encoding::Bp),
        CARTREE_DFUDS => Ok(Encoding::Dfuds),
        CARTREE_DFUDS_RIGHT_TO_LEFT => Ok(Encoding::DfudsRightToLeft),
        CARTREE_PODS => Ok(Encoding::Pods),
        CARTREE_ZAKS => Ok(Encoding::Zaks),
        _ => Err(Failure::Unknown("encoding", number)),
    }
}

pub(super) fn binary_order(number: u32) -> Outcome<BinaryOrder> {
    match number {
        CARTREE_PREORDER => Ok(BinaryOrder::Preorder),
        CARTREE_INORDER => Ok(BinaryOrder::Inorder),
        CARTREE_POSTORDER => Ok(BinaryOrder::Postorder),
        _ => Err(Failure::Unknown("order of a binary tree", number)),
    }
}

pub(super) fn ordinal_order(number: u32) -> Option<OrdinalOrder> {
    match number {
        CARTREE_PREORDER => Some(OrdinalOrder::Preorder),
        CARTREE_POSTORDER => Some(OrdinalOrder::Postorder),
        CARTREE_PREORDER_RIGHT => Some(OrdinalOrder::PreorderRight),
        CARTREE_POSTORDER_RIGHT => Some(OrdinalOrder::PostorderRight),
        _ => None,
    }
}

pub(super) fn is_trusted(flags: u32) -> Outcome<bool> {
    match flags {
        0 => Ok(false),
        CARTREE_TRUST => Ok(true),
        _ => Err(Failure::Unknown("flags", flags)),
    }
}
