//! A node's later siblings, as many at a time as one word shows.

use std::hint::select_unpredictable;

use super::{Navigator, Point, Sections};
use crate::kernel::{Kernel, bytes};
use crate::words;

/// The parentheses of so many nodes fill two bytes.
pub(crate) const FEW_NODES: usize = 8;

/// The siblings that start within a word of the first.
#[derive(Clone, Copy)]
pub(crate) struct Siblings {
    pub(crate) first: Point,
    /// A bit at the `(` of each.
    starts: u64,
    /// The offset just after the `)` of the very last sibling; 64 if the word does not show it.
    end: u32,
}

impl Siblings {
    #[inline(always)]
    pub(super) fn count(self) -> usize {
        self.starts.count_ones() as usize
    }

    /// The sibling that has `index` others before it.
    #[inline(always)]
    pub(super) fn nth<K: Kernel>(self, kernel: K, index: usize) -> Point {
        self.level_at(kernel.select_in_word(self.starts, index))
    }

    #[inline(always)]
    pub(crate) fn last(self) -> Point {
        self.level_at(self.starts.ilog2() as usize)
    }

    /// The point just after the last sibling's `)`, if the word shows that no more siblings follow.
    #[inline(always)]
    pub(crate) fn end(self) -> Option<Point> {
        (self.end < 64).then(|| self.level_at(self.end as usize))
    }

    #[inline(always)]
    fn level_at(self, offset: usize) -> Point {
        Point { rank: self.first.rank.wrapping_add(offset / 2), ..self.first }
    }
}

impl<K: Kernel> Navigator<'_, K> {
    /// The node `first` and its later siblings.
    #[inline(always)]
    pub(super) fn siblings_from(self, first: Point) -> Siblings {
        self.siblings_in(first, words::starting_at(self.words, first.position()))
    }

    /// The siblings from `first` on that, with their descendants, make up `count` nodes; `None` if
    /// so many do not fit a word. If `count` is 0, it gives instead the next first child after
    /// `first`, and that node's siblings. It takes no branch to choose between the two.
    #[inline(always)]
    pub(crate) fn siblings_within_or_next(self, first: Point, count: usize) -> Option<Siblings> {
        if count >= words::SHORT_BITS / 2 {
            return None;
        }
        // What lies beyond counts as `(`, in which no siblings end.
        let word = words::short_at(self.words, first.position())? | u64::MAX << words::SHORT_BITS;
        let (next, offset) = first.first_child_in(word);
        let from_next = (word as i64).wrapping_shr(offset) as u64;
        Some(self.siblings_in(
            Point::either(count > 0, first, next),
            select_unpredictable(count > 0, word & !(1 << (2 * count)), from_next),
        ))
    }

    /// `word` has the parentheses from `first` on.
    #[inline(always)]
    fn siblings_in(self, first: Point, word: u64) -> Siblings {
        let level = self.kernel.level_positions(word);
        let ends = level & !word;
        let starts = level & word & (ends ^ ends.wrapping_sub(1));
        // The first counts even in a damaged index, so that a walk always gets on.
        Siblings { first, starts: starts | 1, end: ends.trailing_zeros() }
    }
}

impl Sections<'_> {
    /// The last of the siblings from `first` on, given that they and their descendants are `count`
    /// nodes. `count` is at most [`FEW_NODES`].
    #[inline(always)]
    pub(crate) fn last_sibling_of_few(&self, first: Point, count: usize) -> Point {
        // Once their last `)` and all after it are turned into `(`, the low is the last sibling.
        let bits = words::short_at(self.words, first.position()).unwrap_or(0) as u16
            | u16::MAX << ((2 * count - 1) % 16);
        let (low, _) = bytes::low_and_excess(&bits.to_le_bytes());
        Point { rank: first.rank.wrapping_add(low.position / 2), ..first }
    }
}
