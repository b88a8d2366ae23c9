//! The rightmost node of least height in a range: range minimum and lowest common ancestor.
//!
//! The low of the parentheses from one node's `(` to another's lies just before a `(`, and its
//! rank is the answer. A query has two halves. It first reads the directory, which is small and
//! mostly in cache, to make a [`Plan`]. Only then does it read parentheses, if it still must.
//!
//! In a large index that read misses every cache. The processor goes on with the next query
//! meanwhile, but only as far as it has room for the instructions that wait, and only if it has
//! not mispredicted a branch among them. So all that is uncertain is decided in the first half, and
//! the second half is short and straight.

use bytemuck::{cast_slice, pod_read_unaligned};

use super::select::Place;
use super::survey::Survey;
use super::{Navigator, Parens, Point, outlined};
use crate::error::inconsistent;
use crate::kernel::{BLOCK_BITS, Kernel, WINDOW_SPAN, WORD_SPAN, for_kernel};

/// What the directory tells of a range.
#[derive(Clone, Copy)]
pub(super) enum Plan {
    /// The range is short: read on from its first node, which lies here.
    Nearby(Place),
    Surveyed(Survey),
}

/// Whether a range is short enough to be read from its first node on.
#[inline(always)]
pub(super) fn is_short(first: usize, last: usize) -> bool {
    last - first < WINDOW_SPAN
}

impl Parens {
    /// The rightmost node of least height in `first..=last`.
    #[inline(always)]
    pub(crate) fn lowest(&self, first: usize, last: usize) -> usize {
        // Two functions, so that the short one need save no registers for the sake of the other.
        for_kernel!(self.kernel(), |kernel| {
            let parens = Navigator::new(self.sections(), kernel);
            match is_short(first, last) {
                true => outlined!(parens, |parens| parens.lowest_of_short(first, last)),
                false => parens.lowest_by_survey(first, last),
            }
        })
    }
}

impl<K: Kernel> Navigator<'_, K> {
    #[inline(always)]
    fn lowest_of_short(self, first: usize, last: usize) -> usize {
        match self.locate(first) {
            Some(place) => self.carry_out(Plan::Nearby(place), first, last),
            None => self.lowest_by_survey(first, last),
        }
    }

    /// [`Parens::lowest`] by way of the directory's lows. It serves any range, and is the quickest
    /// way for all but short ones.
    #[inline(always)]
    pub(crate) fn lowest_by_survey(self, first: usize, last: usize) -> usize {
        outlined!(self, |parens| parens.settle(parens.survey::<true>(first, last), first, last))
    }

    /// The second half of a query.
    #[inline(always)]
    pub(super) fn carry_out(self, plan: Plan, first: usize, last: usize) -> usize {
        match plan {
            Plan::Nearby(place) => match self.read_on(place, last - first) {
                Some(offset) => first + offset,
                None => self.lowest_by_survey(first, last),
            },
            Plan::Surveyed(survey) => self.settle(survey, first, last),
        }
    }

    /// Which of the node at `place` and the next `span` is lowest; `None` if they are strewn over
    /// more than a window.
    #[inline(always)]
    fn read_on(self, place: Place, span: usize) -> Option<usize> {
        let (block, bytes) = self.block_and_beyond(place.block)?;
        let position = self.kernel.select_in_block(block, place.rank) % BLOCK_BITS;
        let (bytes, skipped) = (&cast_slice(bytes)[position / 8..], position % 8);
        let offset = if span < WORD_SPAN {
            self.kernel.lowest_in_word(pod_read_unaligned::<u64>(&bytes[..8]) >> skipped, span)
        } else {
            self.kernel.lowest_in_window(&pod_read_unaligned(&bytes[..32]), skipped, span)
        };
        offset.filter(|&offset| offset <= span)
    }

    /// Scans the edge blocks that the survey has left open.
    #[inline(always)]
    fn settle(self, Survey { mut low, left, right }: Survey, first: usize, last: usize) -> usize {
        if let Some(left) = left {
            let end = match right {
                Some(right) if right.block == left.block => self.offset_of(right),
                _ => BLOCK_BITS - 1,
            };
            low = self.scan(left.block, self.offset_of(left), first, end).or_later(low);
        }
        if let Some(right) = right.filter(|right| left.is_none_or(|left| left.block != right.block))
        {
            let rank = last.wrapping_sub(right.rank);
            low = low.or_later(self.scan(right.block, 0, rank, self.offset_of(right)));
        }
        // Callers index their arrays with the answer, so even a damaged index must keep it in range.
        if low.rank.wrapping_sub(first) > last - first {
            inconsistent();
        }
        low.rank
    }

    /// The low of positions `begin..=end` of `block`, given the `rank` at `begin`.
    #[inline(always)]
    fn scan(self, block: usize, begin: usize, rank: usize, end: usize) -> Point {
        let low = self.kernel.low_in_block(self.block(block), begin, end);
        Point::opening(rank.wrapping_add(low.rank()), block * BLOCK_BITS + low.position)
    }
}
