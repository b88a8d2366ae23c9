//! Range minima and lowest common ancestors, which are one and the same query.

use std::ops::{Bound, Range, RangeBounds};

use super::BinaryTree;
use crate::NONE;
use crate::error::{Result, room};

impl BinaryTree {
    /// The index of the minimum of `range`, or of the maximum if the tree was built for that.
    /// In any binary tree, it is the node of the range that is nearest to the root.
    ///
    /// `None` if the range is empty, reversed or out of bounds.
    #[inline(always)]
    pub fn rmq(&self, range: impl RangeBounds<usize>) -> Option<usize> {
        let begin = match range.start_bound() {
            Bound::Included(&first) => first,
            Bound::Excluded(&before) => before.checked_add(1)?,
            Bound::Unbounded => 0,
        };
        let end = match range.end_bound() {
            Bound::Included(&last) => last.checked_add(1)?,
            Bound::Excluded(&end) => end,
            Bound::Unbounded => self.len(),
        };
        self.lowest(self.range_bounds(begin..end)?)
    }

    /// The lowest common ancestor of two nodes, in either order.
    #[inline(always)]
    pub fn lca(&self, a: usize, b: usize) -> Option<usize> {
        self.lowest(self.pair_bounds((a, b))?)
    }

    /// [`rmq`](Self::rmq) of each range, into the same slot of `out`; [`NONE`] for a bad range. For
    /// short ranges of a tree too large for the cache, this is about twice as fast as a loop.
    ///
    /// # Errors
    ///
    /// `out` is shorter than `ranges`.
    pub fn rmq_batch(&self, ranges: &[Range<usize>], out: &mut [usize]) -> Result<()> {
        self.rmq_of_each(ranges, out, Range::clone)
    }

    /// [`lca`](Self::lca) of each pair, in the manner of [`rmq_batch`](Self::rmq_batch).
    pub fn lca_batch(&self, pairs: &[(usize, usize)], out: &mut [usize]) -> Result<()> {
        self.lca_of_each(pairs, out, |&pair| pair)
    }

    pub(crate) fn rmq_of_each<Q>(
        &self,
        queries: &[Q],
        out: &mut [usize],
        range: impl Fn(&Q) -> Range<usize>,
    ) -> Result<()> {
        self.lowest_of_each(queries, out, |query| self.range_bounds(range(query)))
    }

    pub(crate) fn lca_of_each<Q>(
        &self,
        queries: &[Q],
        out: &mut [usize],
        pair: impl Fn(&Q) -> (usize, usize),
    ) -> Result<()> {
        self.lowest_of_each(queries, out, |query| self.pair_bounds(pair(query)))
    }

    #[inline(always)]
    fn range_bounds(&self, Range { start, end }: Range<usize>) -> Option<(usize, usize)> {
        (start < end && end <= self.len()).then(|| (start, end - 1))
    }

    #[inline(always)]
    fn pair_bounds(&self, (a, b): (usize, usize)) -> Option<(usize, usize)> {
        (a.max(b) < self.len()).then_some((a.min(b), a.max(b)))
    }

    #[inline(always)]
    fn lowest(&self, (first, last): (usize, usize)) -> Option<usize> {
        Some(self.parens.lowest(first, last)).filter(|&node| node != NONE)
    }

    fn lowest_of_each<Q>(
        &self,
        queries: &[Q],
        out: &mut [usize],
        bounds: impl Fn(&Q) -> Option<(usize, usize)>,
    ) -> Result<()> {
        let out = room(out, queries.len())?;
        self.parens.lowest_of_each(queries, out, bounds);
        Ok(())
    }
}
