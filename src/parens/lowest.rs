//! The rightmost node of least height in a range: range minimum and lowest common ancestor.
//!
//! The low of the parentheses from one node's `(` to another's lies just before a `(`, and its
//! rank is the answer. A query has two halves. It first reads the directory, which is small and
//! mostly in cache. Only then does it read parentheses, if it still must.
//!
//! In a large index that read misses every cache. The processor goes on with the next query
//! meanwhile, but only as far as it has room for the instructions that wait, and only if it has
//! not mispredicted a branch among them. So all that is uncertain is decided in the first half, and
//! the second half is short and straight.
//!
//! Nothing here panics, which lets the C API jump to these functions rather than call them. They
//! give [`NONE`] if the index proves damaged, and else an answer that lies in the range.

use bytemuck::{cast_slice, pod_read_unaligned};

use super::blocks::Reading;
use super::rows::Place;
use super::survey::{SUPERBLOCK_SPAN, Survey};
use super::{Navigator, Parens, Point, outlined};
use crate::kernel::{BLOCK_BITS, Kernel, Offset, ROW_LEN, WINDOW_SPAN, WORD_SPAN, for_kernel};
use crate::{NONE, words};

/// The ways to answer, by the width of the range.
pub(super) enum Width {
    /// Scan forward from the first node, through a word or a window.
    Word,
    Window,
    /// Make a [`Survey`] of the blocks' stored lows, and scan only where that leaves doubt.
    Blocks,
    /// Try the superblocks alone first.
    Superblocks,
}

impl Width {
    #[inline(always)]
    pub(super) fn of(first: usize, last: usize) -> Self {
        let span = last - first;
        match span < WINDOW_SPAN {
            true if span < WORD_SPAN => Self::Word,
            true => Self::Window,
            false if span < SUPERBLOCK_SPAN => Self::Blocks,
            false => Self::Superblocks,
        }
    }
}

#[inline(always)]
pub(super) fn is_within(first: usize, last: usize, node: usize) -> bool {
    node.wrapping_sub(first) <= last - first
}

impl Parens {
    /// The rightmost node of least height in `first..=last`.
    #[inline(always)]
    pub(crate) fn lowest(&self, first: usize, last: usize) -> usize {
        for_kernel!(self.kernel(), |kernel| Navigator::new(self.sections(), kernel)
            .lowest(first, last))
    }
}

impl<K: Kernel> Navigator<'_, K> {
    /// [`Parens::lowest`]. Each way is a function of its own, so that it saves no registers for the
    /// sake of another.
    #[inline(always)]
    pub(crate) fn lowest(self, first: usize, last: usize) -> usize {
        match Width::of(first, last) {
            Width::Word => outlined!(self, |parens| parens.lowest_nearby::<true>(first, last)),
            Width::Window => outlined!(self, |parens| parens.lowest_nearby::<false>(first, last)),
            Width::Blocks => self.lowest_expecting::<true, true>(first, last),
            Width::Superblocks => {
                outlined!(self, |parens| match parens.low_from_afar(first, last) {
                    Some(low) if is_within(first, last, low.rank) => low.rank,
                    // The answer is likely to be at the end that is nearer to the low.
                    Some(low) if low.rank < first =>
                        parens.lowest_expecting::<true, false>(first, last),
                    Some(_) => parens.lowest_expecting::<false, true>(first, last),
                    None => parens.lowest_by_survey(first, last),
                })
            }
        }
    }

    /// The point of the lowest of the nodes after `node` up to `last`, if one word holds them all.
    /// They are at least one, and at most [`WORD_SPAN`].
    #[inline(always)]
    pub(crate) fn lowest_after(self, node: Point, last: usize) -> Option<Point> {
        let word = words::starting_at(self.words, node.position()) >> 1;
        let closes = word.trailing_zeros();
        let offset = self.kernel.lowest_in_word(word.checked_shr(closes)?, last - node.rank - 1)?;
        let position = node.position().wrapping_add(1 + self.kernel.select_in_word(word, offset));
        Some(Point::opening(node.rank + 1 + offset, position))
    }

    /// Answers by a survey, but first starts loading the block of the range's first node if `LEFT`,
    /// and that of its last node if `RIGHT`. Only the survey will tell whether they are needed.
    #[inline(always)]
    fn lowest_expecting<const LEFT: bool, const RIGHT: bool>(
        self,
        first: usize,
        last: usize,
    ) -> usize {
        outlined!(self, |parens| {
            if LEFT {
                parens.prefetch_node(first, Reading::Block);
            }
            if RIGHT {
                parens.prefetch_node(last, Reading::Block);
            }
            parens.lowest_by_survey(first, last)
        })
    }

    #[inline(always)]
    fn lowest_nearby<const WORD: bool>(self, first: usize, last: usize) -> usize {
        let reading = if WORD { Reading::Word } else { Reading::Window };
        match self.prefetch_node(first, reading).and(self.rows_near_sample(first)) {
            Some(rows) => self.read_on::<WORD>(rows.place(self.kernel, first), first, last),
            None => self.lowest_by_survey(first, last),
        }
    }

    /// The way that serves any range.
    #[inline(always)]
    fn lowest_by_survey(self, first: usize, last: usize) -> usize {
        outlined!(self, |parens| match parens.survey(first, last) {
            Some(survey) => parens.settle(survey, first, last),
            None => NONE,
        })
    }

    /// The second half of a query on a short range: scans from the place of its `first` node.
    #[inline(always)]
    pub(super) fn read_on<const WORD: bool>(
        self,
        place: Place,
        first: usize,
        last: usize,
    ) -> usize {
        match self.lowest_offset::<WORD>(place, last - first) {
            Some(offset) if offset <= last - first => first + offset,
            _ => self.lowest_by_survey(first, last),
        }
    }

    /// Of the node at `place` and the `span` nodes after it, the offset of the lowest. `None` if
    /// the first is not in the likely half of its block, or if they do not all fit one word (with
    /// `WORD`) or one window.
    #[inline(always)]
    fn lowest_offset<const WORD: bool>(self, place: Place, span: usize) -> Option<usize> {
        let words = self.half_and_beyond(place.likely_half())?;
        let (word, bit) =
            self.kernel.select_in_half(words.first_chunk()?, place.rank_in(place.seems_late()))?;
        let (bytes, skipped) = (cast_slice(words).get(8 * word + bit / 8..)?, bit % 8);
        if WORD {
            self.kernel.lowest_in_word(u64::from_le_bytes(*bytes.first_chunk()?) >> skipped, span)
        } else {
            self.kernel.lowest_in_window(&pod_read_unaligned(bytes.get(..32)?), skipped, span)
        }
    }

    /// The second half of a query on a longer range: scans the first and the last block, where the
    /// survey says that they may hide a better low.
    #[inline(always)]
    pub(super) fn settle(self, survey: Survey, first: usize, last: usize) -> usize {
        // Callers index their arrays with the answer, so even a damaged index must keep it in range.
        match self.scan_edges(survey, first, last) {
            Some(low) if is_within(first, last, low.rank) => low.rank,
            _ => NONE,
        }
    }

    #[inline(always)]
    fn scan_edges(
        self,
        Survey { mut low, left, right }: Survey,
        first: usize,
        last: usize,
    ) -> Option<Point> {
        if let Some(block) = left {
            let rows = self.rows(block / ROW_LEN)?;
            let begin = self.offset_of(rows.place_in(block, first))?;
            if right == left {
                return self.scan(block, begin, first, self.offset_of(rows.place_in(block, last))?);
            }
            low = self.scan(block, begin, first, Offset::LAST)?.or_later(low);
        }
        if let Some(block) = right {
            let rows = self.rows(block / ROW_LEN)?;
            let end = self.offset_of(rows.place_in(block, last))?;
            low =
                low.or_later(self.scan(block, Offset::FIRST, rows.block_start(block).rank, end)?);
        }
        Some(low)
    }

    /// The low of positions `begin..=end` of `block`, given the `rank` at `begin`.
    #[inline(always)]
    fn scan(self, block: usize, begin: Offset, rank: usize, end: Offset) -> Option<Point> {
        let low = self.kernel.low_in_block(self.block(block)?, begin, end);
        Some(Point::opening(rank.wrapping_add(low.rank()), block * BLOCK_BITS + low.position))
    }
}
