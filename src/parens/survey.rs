//! What the directory alone can tell of the low of a range of nodes.
//!
//! The stored lows that lie in the range are candidates. The range covers its first and its last
//! block only in part. If the low of such an *edge* lies outside the range, the covered part may
//! hide a better candidate, but the stored low bounds how much better. So most edges need no scan.
//! The same reasoning, one level up, spares the rows of most superblocks.

use std::hint::select_unpredictable;

use super::layout::{NODES_PER_SAMPLE, SUPERBLOCK_BITS};
use super::select::Place;
use super::{Navigator, Point};
use crate::kernel::{Kernel, ROW_LEN};

/// Ranges of more nodes are likely to hold the low of the superblocks that they touch.
pub(super) const SUPERBLOCK_SPAN: usize = SUPERBLOCK_BITS / 2;

/// The best stored low in a range, and the places of its first and last node if their blocks may
/// hide a better one.
#[derive(Clone, Copy)]
pub(super) struct Survey {
    pub(super) low: Point,
    pub(super) left: Option<Place>,
    pub(super) right: Option<Place>,
}

impl Survey {
    #[inline(always)]
    fn settled(low: Point) -> Self {
        Self { low, left: None, right: None }
    }
}

/// These take the low of a block or superblock that a range covers in part.
impl Point {
    /// Whether the covered part, which comes before `best`, may be lower. All that follows a low
    /// is higher than it.
    #[inline(always)]
    fn hides_low_from(self, first: usize, best: Self) -> bool {
        select_unpredictable(self.rank < first, self.excess.wrapping_add(1), usize::MAX)
            < best.excess
    }

    /// Whether the covered part, which comes after `best`, may be as low.
    #[inline(always)]
    fn hides_low_up_to(self, last: usize, best: Self) -> bool {
        (self.rank > last) & (self.excess <= best.excess)
    }
}

impl<K: Kernel> Navigator<'_, K> {
    /// With `GUESS`, the edges are prefetched before it is known whether they are needed.
    #[inline(always)]
    pub(super) fn survey<const GUESS: bool>(self, first: usize, last: usize) -> Survey {
        if last - first >= SUPERBLOCK_SPAN {
            // The samples name some superblocks that cover the range.
            let after = self.sample(last / NODES_PER_SAMPLE + 1);
            let low = self.low_of_superblocks(self.sample(first / NODES_PER_SAMPLE), after);
            if low.rank.wrapping_sub(first) <= last - first {
                return Survey::settled(low);
            }
        }
        let (early, late) = (self.superblock_of(first), self.superblock_of(last));
        if early == late {
            if GUESS {
                self.prefetch_guess(early, first);
                self.prefetch_guess(late, last);
            }
            self.survey_within(early, first, last)
        } else {
            self.survey_across::<GUESS>(early, late, first, last)
        }
    }

    #[inline(always)]
    fn survey_within(self, superblock: usize, first: usize, last: usize) -> Survey {
        self.prefetch_lows(superblock);
        let (left, left_low) = self.edge(superblock, first);
        let (right, right_low) = self.edge(superblock, last);
        let begin = left.block % ROW_LEN + usize::from(left_low.rank < first);
        let end = right.block % ROW_LEN + usize::from(right_low.rank <= last);
        if begin >= end && left.block == right.block {
            return Survey { low: Point::NONE, left: Some(left), right: Some(right) };
        }
        let low = self.low_in_row(superblock, begin, end);
        Survey {
            low,
            left: left_low.hides_low_from(first, low).then_some(left),
            right: right_low.hides_low_up_to(last, low).then_some(right),
        }
    }

    #[inline(always)]
    fn survey_across<const GUESS: bool>(
        self,
        early: usize,
        late: usize,
        first: usize,
        last: usize,
    ) -> Survey {
        let (early_low, late_low) = (self.superblock_low(early), self.superblock_low(late));
        let begin = early + usize::from(early_low.rank < first);
        let end = late + usize::from(late_low.rank <= last);
        let mut low =
            if begin < end { self.low_of_superblocks(begin, end - 1) } else { Point::NONE };

        let (mut left, mut right) = (None, None);
        if late_low.hides_low_up_to(last, low) {
            if GUESS {
                self.prefetch_guess(late, last);
            }
            self.prefetch_lows(late);
            let (place, edge_low) = self.edge(late, last);
            let end = place.block % ROW_LEN + usize::from(edge_low.rank <= last);
            low = low.or_later(self.low_in_row(late, 0, end));
            right = Some((place, edge_low));
        }
        if early_low.hides_low_from(first, low) {
            if GUESS {
                self.prefetch_guess(early, first);
            }
            self.prefetch_lows(early);
            let (place, edge_low) = self.edge(early, first);
            let begin = place.block % ROW_LEN + usize::from(edge_low.rank < first);
            low = self.low_in_row(early, begin, ROW_LEN).or_later(low);
            left = edge_low.hides_low_from(first, low).then_some(place);
        }
        let right = right
            .and_then(|(place, edge_low)| edge_low.hides_low_up_to(last, low).then_some(place));
        Survey { low, left, right }
    }

    /// The place of `node`, and the low of its block.
    #[inline(always)]
    fn edge(self, superblock: usize, node: usize) -> (Place, Point) {
        let place = self.place(superblock, node);
        (place, self.block_low(place.block))
    }
}
