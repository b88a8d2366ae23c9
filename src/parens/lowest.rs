//! The rightmost node of least height in a range: range minimum and lowest common ancestor.
//!
//! The low of the parentheses from one node's `(` to another's lies just before a `(`, and its
//! rank is the answer. The parentheses are the slow part of the index, being its bulk, so the
//! directory's stored lows answer wherever they can.

use super::layout::{BLOCK_BITS, NODES_PER_SAMPLE, SUPERBLOCK_BITS};
use super::{Navigator, Parens, Point, Sections, navigate};
use crate::error::inconsistent;
use crate::kernel::{Kernel, ROW_LEN, WINDOW_BITS, outlined, search};
use crate::words;

/// Ranges of fewer nodes nearly always fit a word.
pub(super) const WORD_SPAN: usize = 16;
/// Ranges of fewer nodes nearly always fit a window.
pub(super) const WINDOW_SPAN: usize = 104;
/// Ranges of more nodes are likely to hold the low of the superblocks that they touch.
pub(super) const SUPERBLOCK_SPAN: usize = SUPERBLOCK_BITS / 2;

/// A block in which a range begins or ends.
#[derive(Clone, Copy)]
struct Edge {
    block: usize,
    low: Point,
}

impl Edge {
    /// An edge that needs no closer look.
    const SETTLED: Self = Self { block: 0, low: Point::NONE };
}

/// These take the low of a block or superblock that a range covers in part.
impl Point {
    #[inline(always)]
    fn unless_before(self, first: usize) -> Self {
        self.none_if(self.rank < first)
    }

    #[inline(always)]
    fn unless_after(self, last: usize) -> Self {
        self.none_if(self.rank > last)
    }

    /// Whether the covered part, which comes before `best`, may be lower. All that follows a low
    /// is higher than it.
    #[inline(always)]
    fn hides_low_from(self, first: usize, best: Self) -> bool {
        std::hint::select_unpredictable(self.rank < first, self.excess, usize::MAX)
            < best.excess.saturating_sub(1)
    }

    /// Whether the covered part, which comes after `best`, may be as low.
    #[inline(always)]
    fn hides_low_up_to(self, last: usize, best: Self) -> bool {
        (self.rank > last) & (self.excess <= best.excess)
    }
}

/// Callers index their arrays with the answer, so even a damaged index must keep it in range.
#[inline(always)]
pub(super) fn within(first: usize, last: usize, node: usize) -> usize {
    if node.wrapping_sub(first) > last - first {
        inconsistent();
    }
    node
}

impl Parens {
    /// The rightmost node of least height in `first..=last`.
    #[inline(always)]
    pub(crate) fn lowest(&self, first: usize, last: usize) -> usize {
        if last - first < WINDOW_SPAN {
            let node = navigate!(self, |parens| parens.lowest_nearby(parens.open(first), last));
            return within(first, last, node);
        }
        match self.sections().lowest_from_afar(first, last) {
            Some(node) => node,
            None => {
                within(first, last, navigate!(self, |parens| parens.lowest_by_blocks(first, last)))
            }
        }
    }
}

impl Sections<'_> {
    /// The low of some superblocks that cover a wide range, if it lies in the range.
    #[inline(always)]
    pub(super) fn lowest_from_afar(&self, first: usize, last: usize) -> Option<usize> {
        if last - first < SUPERBLOCK_SPAN {
            return None;
        }
        let after = self.sample(last / NODES_PER_SAMPLE + 1);
        let node = self.low_of_superblocks(self.sample(first / NODES_PER_SAMPLE), after).rank;
        (node.wrapping_sub(first) <= last - first).then_some(node)
    }
}

impl<K: Kernel> Navigator<'_, K> {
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
        outlined!(self.kernel, self.lowest_by_blocks(first, last))
    }

    /// Takes the stored lows that lie in the range, and then scans an edge block if its own low
    /// lies outside and the rest of it could still win.
    #[inline(always)]
    pub(super) fn lowest_by_blocks(self, first: usize, last: usize) -> usize {
        let superblocks = [self.superblock_of(first), self.superblock_of(last)];
        self.prefetch_guess(superblocks[0], first);
        self.prefetch_guess(superblocks[1], last);
        let (mut low, left, right);
        if superblocks[0] == superblocks[1] {
            left = self.edge(superblocks[0], first);
            right = self.edge(superblocks[0], last);
            if left.block == right.block {
                return self.lowest_in_block(left, first, last);
            }
            low = self.low_in_row(superblocks[0], left.block % ROW_LEN + 1, right.block % ROW_LEN);
            low =
                left.low.unless_before(first).or_later(low).or_later(right.low.unless_after(last));
        } else {
            (low, left, right) = self.across_superblocks(superblocks, first, last);
        }

        if right.low.hides_low_up_to(last, low) {
            let (begin, end) = (right.block * BLOCK_BITS, self.open_in_block(right.block, last));
            low = low.or_later(self.scan(begin, self.block_start(right.block).excess, end));
        }
        if left.low.hides_low_from(first, low) {
            let end = (left.block + 1) * BLOCK_BITS - 1;
            self.prefetch_window_end(end);
            let begin = self.open_in_block(left.block, first);
            low = self.scan(begin, (2 * first).wrapping_sub(begin), end).or_later(low);
        }
        low.rank
    }

    /// The lowest stored low in the range, and the edge blocks that may hide a lower one.
    #[inline(always)]
    fn across_superblocks(
        self,
        [early, late]: [usize; 2],
        first: usize,
        last: usize,
    ) -> (Point, Edge, Edge) {
        let (early_low, late_low) = (self.superblock_low(early), self.superblock_low(late));
        let mut low = Point::NONE;
        if early + 1 < late {
            low = self.low_of_superblocks(early + 1, late - 1);
        }
        low = early_low.unless_before(first).or_later(low).or_later(late_low.unless_after(last));

        let (mut left, mut right) = (Edge::SETTLED, Edge::SETTLED);
        if late_low.hides_low_up_to(last, low) {
            right = self.edge(late, last);
            let inner = self.low_in_row(late, 0, right.block % ROW_LEN);
            low = low.or_later(inner).or_later(right.low.unless_after(last));
        }
        if early_low.hides_low_from(first, low) {
            left = self.edge(early, first);
            let inner = self.low_in_row(early, left.block % ROW_LEN + 1, ROW_LEN);
            low = left.low.unless_before(first).or_later(inner).or_later(low);
        }
        (low, left, right)
    }

    #[inline(always)]
    fn edge(self, superblock: usize, node: usize) -> Edge {
        self.prefetch_lows(superblock);
        let block = self.block_of(superblock, node);
        Edge { block, low: self.block_low(block) }
    }

    #[inline(always)]
    fn lowest_in_block(self, Edge { block, low }: Edge, first: usize, last: usize) -> usize {
        if low.rank.wrapping_sub(first) <= last - first {
            return low.rank;
        }
        let begin = self.open_in_block(block, first);
        self.scan(begin, (2 * first).wrapping_sub(begin), self.open_in_block(block, last)).rank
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
