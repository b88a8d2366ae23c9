//! The rightmost node of least height in a range: range minimum and lowest common ancestor.
//!
//! The low of the parentheses from one node's `(` to another's lies just before a `(`, and its
//! rank is the answer. The parentheses are the slow part of the index, being its bulk, so the
//! directory's stored lows answer wherever they can.

use super::layout::{BLOCK_BITS, SUPERBLOCK_BITS};
use super::{Navigator, Point};
use crate::kernel::{Kernel, WINDOW_BITS, outlined, search};
use crate::words;

/// Ranges of fewer nodes nearly always fit a word.
const WORD_SPAN: usize = 16;
/// Ranges of fewer nodes nearly always fit a window.
pub(super) const WINDOW_SPAN: usize = 104;
/// Ranges of more nodes are likely to hold the low of the superblocks that they touch.
pub(super) const SUPERBLOCK_SPAN: usize = SUPERBLOCK_BITS / 2;

impl<K: Kernel> Navigator<'_, K> {
    /// The rightmost node of least height in `first..=last`.
    #[inline(always)]
    pub(crate) fn lowest(self, first: usize, last: usize) -> usize {
        let span = last - first;
        if span < WINDOW_SPAN {
            return outlined!(self.kernel, self.lowest_nearby(self.open(first), last));
        }
        let superblocks = [self.superblock_of(first), self.superblock_of(last)];
        if span >= SUPERBLOCK_SPAN {
            let node = self.low_of_superblocks(superblocks[0], superblocks[1]).rank;
            if node.wrapping_sub(first) <= span {
                return node;
            }
        }
        outlined!(self.kernel, self.lowest_by_blocks(superblocks, first, last))
    }

    /// Finds the `(` of `last` by counting on from `start`.
    #[inline(always)]
    pub(super) fn lowest_nearby(self, start: Point, last: usize) -> usize {
        let (first, position) = (start.rank, start.position());
        let span = last - first;
        if span < WORD_SPAN {
            let &[word, next, ..] = self.window(position / 64);
            let word = words::starting_at(&[word, next], position % 64);
            let end = self.kernel.select_in_word(word, span);
            if end < 64 {
                let low = self.kernel.low_in_word(word | u64::MAX << end);
                return first + low.position.wrapping_add_signed(low.excess) / 2;
            }
        }
        let (window, begin) = (self.window(position / 64), position % 64);
        let rank = span + (window[0] & words::low_bits(begin)).count_ones() as usize;
        if rank < window.iter().map(|word| word.count_ones() as usize).sum() {
            let end = search::select(self.kernel, window, rank);
            let low = self.kernel.low_in_window(window, begin, end);
            return first + low.position.wrapping_sub(begin).wrapping_add_signed(low.excess) / 2;
        }
        let superblocks = [position / SUPERBLOCK_BITS, self.superblock_of(last)];
        outlined!(self.kernel, self.lowest_by_blocks(superblocks, first, last))
    }

    #[inline(always)]
    fn lowest_by_blocks(self, superblocks: [usize; 2], first: usize, last: usize) -> usize {
        let left = self.block_of(superblocks[0], first);
        let right = self.block_of(superblocks[1], last);
        let (left_low, right_low) = (self.block_low(left), self.block_low(right));
        let (left_is_out, right_is_out) = (left_low.rank < first, right_low.rank > last);
        if left == right {
            if !(left_is_out | right_is_out) {
                return left_low.rank;
            }
            let begin = self.open_in_block(left, first);
            return self
                .scan(begin, (2 * first).wrapping_sub(begin), self.open_in_block(left, last))
                .rank;
        }

        let mut low = left_low
            .unless(left_is_out, Point::NONE)
            .or_later(self.low_between_blocks(left, right))
            .or_later(right_low.unless(right_is_out, Point::NONE));
        // An edge block whose low is out of the range is read only if the rest of it could win.
        if right_is_out & (right_low.excess <= low.excess) {
            let end = self.open_in_block(right, last);
            low = low.or_later(self.scan(right * BLOCK_BITS, self.block_start(right).excess, end));
        }
        if left_is_out & (left_low.excess + 1 < low.excess) {
            let begin = self.open_in_block(left, first);
            let end = begin | (BLOCK_BITS - 1);
            low = self.scan(begin, (2 * first).wrapping_sub(begin), end).or_later(low);
        }
        low.rank
    }

    /// The low of positions `first..=last`, given the `excess` at the first.
    #[inline(always)]
    pub(super) fn scan(self, first: usize, mut excess: usize, last: usize) -> Point {
        let mut low = Point::NONE;
        let (mut start, mut skipped) = (first / 64 * 64, first % 64);
        loop {
            let window = self.window(start / 64);
            let end = last.wrapping_sub(start).min(WINDOW_BITS - 1);
            let found = self.kernel.low_in_window(window, skipped, end);
            low = low.or_later(Point::at(
                start + found.position,
                excess.wrapping_add_signed(found.excess),
            ));
            start += WINDOW_BITS;
            if start > last {
                return low;
            }
            let step = words::excess(window[0] >> skipped)
                + skipped as isize
                + window[1..].iter().map(|&word| words::excess(word)).sum::<isize>();
            (excess, skipped) = (excess.wrapping_add_signed(step), 0);
        }
    }
}
