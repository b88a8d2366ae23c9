//! The choices that a caller has when building a tree.

use std::cmp::Ordering;

/// Which end of the order a range query finds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Extremum {
    /// The least value.
    #[default]
    Minimum,
    /// The greatest value.
    Maximum,
}

/// Which of several equal values a range query finds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Ties {
    /// The one with the lowest index.
    #[default]
    Leftmost,
    /// The one with the highest index.
    Rightmost,
}

/// Whether the later of two items is the better answer, given how the earlier compares to it.
#[inline]
pub(crate) fn later_wins(order: Ordering, extremum: Extremum, ties: Ties) -> bool {
    match order {
        Ordering::Less => extremum == Extremum::Maximum,
        Ordering::Equal => ties == Ties::Rightmost,
        Ordering::Greater => extremum == Extremum::Minimum,
    }
}

/// A way to see a binary tree of n nodes as an ordinal tree of n + 1, under a dummy root.
///
/// Queries give the same answers at the same speed under all four. The choice shows in
/// encodings and in conversions between the two tree types.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Transformation {
    /// τ1: the left child becomes the first child, the right child the next sibling.
    T1 = 1,
    /// τ2: the left child becomes the last child, the right child the previous sibling.
    T2 = 2,
    /// τ3: the left child becomes the next sibling, the right child the first child.
    T3 = 3,
    /// τ4: the left child becomes the previous sibling, the right child the last child.
    #[default]
    T4 = 4,
}

impl Transformation {
    /// τ1 to τ4.
    pub const ALL: [Self; 4] = [Self::T1, Self::T2, Self::T3, Self::T4];

    /// The transformation that the paper numbers so, from 1 to 4.
    pub fn from_number(number: u32) -> Option<Self> {
        Self::ALL.into_iter().find(|&each| each as u32 == number)
    }
}

/// How to build a Cartesian tree.
///
/// ```
/// use cartree::{BinaryTree, Extremum, Options, Ties};
///
/// let options = Options::new().with_extremum(Extremum::Maximum).with_ties(Ties::Rightmost);
/// let tree = BinaryTree::cartesian_with(&[7, 2, 7, 5], options)?;
/// assert_eq!(tree.rmq(0..4), Some(2));
/// # Ok::<(), cartree::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// Minimum or maximum.
    pub extremum: Extremum,
    /// Leftmost or rightmost among equals.
    pub ties: Ties,
    /// The transformation that the tree records.
    pub transformation: Transformation,
    /// The most threads to use, the caller's included; 0 counts as 1. Only builds from an array
    /// of numbers, plain or packed, use more than one, and the tree is the same for any count.
    pub threads: usize,
}

impl Options {
    /// Minimum, leftmost on ties, τ4, one thread.
    pub const fn new() -> Self {
        Self {
            extremum: Extremum::Minimum,
            ties: Ties::Leftmost,
            transformation: Transformation::T4,
            threads: 1,
        }
    }

    /// Sets [`extremum`](Self::extremum).
    #[must_use]
    pub const fn with_extremum(self, extremum: Extremum) -> Self {
        Self { extremum, ..self }
    }

    /// Sets [`ties`](Self::ties).
    #[must_use]
    pub const fn with_ties(self, ties: Ties) -> Self {
        Self { ties, ..self }
    }

    /// Sets [`transformation`](Self::transformation).
    #[must_use]
    pub const fn with_transformation(self, transformation: Transformation) -> Self {
        Self { transformation, ..self }
    }

    /// Sets [`threads`](Self::threads).
    #[must_use]
    pub const fn with_threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}
