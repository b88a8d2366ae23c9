//! What the directory alone can tell of the low of a range of nodes.
//!
//! The stored lows that lie in the range are candidates. The range covers its first and its last
//! block only in part. If the low of such an *edge* lies outside the range, the covered part may
//! hide a better candidate, but the stored low bounds how much better. So most edges need no scan.
//! The same reasoning, one level up, spares the rows of most superblocks.

use std::hint::select_unpredictable;

use super::layout::{NODES_PER_SAMPLE, Rows, SUPERBLOCK_BITS};
use super::{Navigator, Point, Sections, sparse_table};
use crate::kernel::{Kernel, ROW_LEN};

/// Ranges of more nodes are likely to hold the low of the superblocks that they touch.
pub(super) const SUPERBLOCK_SPAN: usize = SUPERBLOCK_BITS / 2;

/// The best stored low in a range, and the blocks of its first and last node if they may
/// hide a better one.
#[derive(Clone, Copy)]
pub(super) struct Survey {
    pub(super) low: Point,
    pub(super) left: Option<usize>,
    pub(super) right: Option<usize>,
}

/// In these methods, `self` is the low of a block or superblock that a range covers only in part.
/// `first` and `last` are the range's ends, and `best` is its best low so far.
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

impl Sections<'_> {
    /// The low of some superblocks that cover a range. This is the quick route, and leaves ranges of
    /// billions of nodes to the survey.
    #[inline(always)]
    pub(super) fn low_from_afar(&self, first: usize, last: usize) -> Option<Point> {
        let (early, late) = (self.sample(first)?, self.sample(last + NODES_PER_SAMPLE)?);
        if late.wrapping_sub(early) >= sparse_table::PLAIN_RUNS {
            return None;
        }
        self.low_of_superblocks(early, late)
    }
}

impl<K: Kernel> Navigator<'_, K> {
    /// `None` if the index is damaged.
    #[inline(always)]
    pub(super) fn survey(self, first: usize, last: usize) -> Option<Survey> {
        let early = self.rows_of_node(first)?;
        if last < early.end() {
            return Some(self.survey_within(early, first, last));
        }
        self.survey_across(early, self.rows_of_node(last)?, first, last)
    }

    #[inline(always)]
    fn survey_within(self, rows: Rows<'_>, first: usize, last: usize) -> Survey {
        rows.prefetch_lows();
        let (left, left_low) = self.edge(rows, first);
        let (right, right_low) = self.edge(rows, last);
        let begin = left % ROW_LEN + usize::from(left_low.rank < first);
        let end = right % ROW_LEN + usize::from(right_low.rank <= last);
        if begin >= end {
            return Survey { low: Point::NONE, left: Some(left), right: Some(right) };
        }
        let low = rows.low_among(self.kernel, begin, end);
        Survey {
            low,
            left: left_low.hides_low_from(first, low).then_some(left),
            right: right_low.hides_low_up_to(last, low).then_some(right),
        }
    }

    #[inline(always)]
    fn survey_across(
        self,
        early: Rows<'_>,
        late: Rows<'_>,
        first: usize,
        last: usize,
    ) -> Option<Survey> {
        let begin = early.superblock + usize::from(early.low().rank < first);
        let end = late.superblock + usize::from(late.low().rank <= last);
        let mut low =
            if begin < end { self.low_of_superblocks(begin, end - 1)? } else { Point::NONE };

        let (mut left, mut right) = (None, None);
        if late.low().hides_low_up_to(last, low) {
            let (block, edge_low) = self.edge(late, last);
            let end = block % ROW_LEN + usize::from(edge_low.rank <= last);
            low = low.or_later(late.low_among(self.kernel, 0, end));
            right = Some((block, edge_low));
        }
        if early.low().hides_low_from(first, low) {
            let (block, edge_low) = self.edge(early, first);
            let begin = block % ROW_LEN + usize::from(edge_low.rank < first);
            low = early.low_among(self.kernel, begin, ROW_LEN).or_later(low);
            left = edge_low.hides_low_from(first, low).then_some(block);
        }
        let right = right
            .and_then(|(block, edge_low)| edge_low.hides_low_up_to(last, low).then_some(block));
        Some(Survey { low, left, right })
    }

    /// The block of `node`, and its low.
    #[inline(always)]
    fn edge(self, rows: Rows<'_>, node: usize) -> (usize, Point) {
        let block = rows.block_of(self.kernel, node);
        (block, rows.block_low(block))
    }
}
