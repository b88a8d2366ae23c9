//! A node's later siblings, as many at a time as one word shows.

use super::{Navigator, Point, Sections};
use crate::kernel::{Kernel, bytes};
use crate::words;

/// The parentheses of so many nodes fill two bytes.
pub(crate) const FEW_NODES: usize = 8;

/// The siblings that start within a word of the first.
#[derive(Clone, Copy)]
pub(crate) struct Siblings {
    first: Point,
    /// A bit at the `(` of each.
    starts: u64,
    /// Where the last of all ends; 64 if the word does not tell.
    end: u32,
}

impl Siblings {
    #[inline(always)]
    pub(super) fn count(self) -> usize {
        self.starts.count_ones() as usize
    }

    /// The one that has `index` others before it.
    #[inline(always)]
    pub(super) fn nth<K: Kernel>(self, kernel: K, index: usize) -> Point {
        self.level_at(kernel.select_in_word(self.starts, index))
    }

    #[inline(always)]
    pub(crate) fn last(self) -> Point {
        self.level_at((self.starts | 1).ilog2() as usize)
    }

    /// The point just after the last, if no more follow.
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
    /// The node `first` and its later siblings. With a `limit` other than 0, they end after so many
    /// nodes, their descendants included.
    #[inline(always)]
    pub(crate) fn siblings_from(self, first: Point, limit: usize) -> Siblings {
        let stop = 1u64.unbounded_shl(2 * limit.min(32) as u32);
        let word = words::starting_at(self.words, first.position()) & !stop | 1;
        let level = self.kernel.level_positions(word);
        let ends = level & !word;
        Siblings {
            first,
            starts: level & word & (ends ^ ends.wrapping_sub(1)),
            end: ends.trailing_zeros(),
        }
    }
}

impl Sections<'_> {
    /// The last of the siblings from `first` on, given that they and all below them are `count`
    /// nodes, and those at most [`FEW_NODES`].
    #[inline(always)]
    pub(crate) fn last_sibling_of_few(&self, first: Point, count: usize) -> Point {
        // With `(` from their last `)` on, the low is the last of them.
        let bits =
            words::two_bytes_at(self.words, first.position()) | u16::MAX << ((2 * count - 1) % 16);
        let (low, _) = bytes::low_and_excess(&bits.to_le_bytes());
        Point { rank: first.rank.wrapping_add(low.position / 2), ..first }
    }
}
