//! More than the one best position of a range: the k best, and all that pass a test.
//!
//! Both take a range's best position, which splits the rest into a range on either side. Nothing in
//! those two ranges is better, so they need not be looked at until that position has been taken.

use std::cell::RefCell;
use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::BinaryTree;
use crate::construction::Value;
use crate::error::{ErrorKind, Result, sound};
use crate::options::later_wins;
use crate::{interrupt, memory};

/// What a visitor says of a position; see [`BinaryTree::report`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Verdict {
    /// Go on to either side of it.
    Accept,
    /// Leave out the rest of the range that it is the best of.
    Reject,
    /// End the report.
    Stop,
}

/// A range that has not been taken from yet, and its best position.
struct Candidate<'a> {
    position: usize,
    range: Range<usize>,
    /// Orders positions, the best greatest. The heap takes no comparator, so each entry brings it.
    merit: &'a dyn Fn(usize, usize) -> Ordering,
}

impl BinaryTree {
    /// The `k` best positions of `range`, the best first, or all of them if it has no more. `values`
    /// is the array that the tree was built from; best and ties are as for [`rmq`](Self::rmq).
    ///
    /// It takes O(k log k) time and 2k range minima, however wide the range is.
    ///
    /// ```
    /// let values = [31, 41, 59, 26, 53, 26];
    /// let tree = cartree::BinaryTree::cartesian(&values)?;
    /// assert_eq!(tree.top_k(&values, 1..6, 3)?, [3, 5, 1]);
    /// # Ok::<(), cartree::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// `values` is not as long as the tree, the range is reversed or out of bounds, or memory is
    /// refused.
    pub fn top_k<T: Value>(
        &self,
        values: &[T],
        range: Range<usize>,
        k: usize,
    ) -> Result<Vec<usize>> {
        if values.len() != self.len() {
            return Err(ErrorKind::InvalidArgument("the array is not as long as the tree").into());
        }
        self.top_k_by(range, k, |a, b| values[a].key().cmp(&values[b].key()))
    }

    /// As [`top_k`](Self::top_k), for items that `compare` orders by their positions, as it does
    /// for [`cartesian_by`](Self::cartesian_by). If `compare` contradicts the tree, the result
    /// still has the right length, and holds different positions of the range.
    pub fn top_k_by(
        &self,
        range: Range<usize>,
        k: usize,
        compare: impl FnMut(usize, usize) -> Ordering,
    ) -> Result<Vec<usize>> {
        let mut best = memory::filled(0, k.min(self.width_of(&range)?))?;
        self.fill_with_best(range, compare, &mut best)?;
        Ok(best)
    }

    /// Shows `visit` the best position of `range`. If it accepts, the same follows for the range to the
    /// left of that position, and then for the range to its right.
    ///
    /// So a test such as "below x" finds every position that passes it, in at most twice as many
    /// visits and one more. Nothing recurses.
    ///
    /// ```
    /// use cartree::{BinaryTree, Verdict};
    ///
    /// let values = [31, 41, 59, 26, 53, 58];
    /// let mut low = Vec::new();
    /// BinaryTree::cartesian(&values)?.report(0..6, |position| {
    ///     if values[position] >= 50 {
    ///         return Verdict::Reject;
    ///     }
    ///     low.push(position);
    ///     Verdict::Accept
    /// })?;
    /// assert_eq!(low, [3, 0, 1]);
    /// # Ok::<(), cartree::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The range is reversed or out of bounds, or memory is refused.
    pub fn report(
        &self,
        range: Range<usize>,
        mut visit: impl FnMut(usize) -> Verdict,
    ) -> Result<()> {
        let mut pending = Vec::new();
        let mut next = (self.width_of(&range)? > 0).then_some(range);
        while let Some(range) = next.take().or_else(|| pending.pop()) {
            let position = sound(self.rmq(range.clone()));
            match visit(position) {
                Verdict::Accept => {
                    let [left, right] = sides(range, position);
                    next = left;
                    right.map_or(Ok(()), |right| memory::push(&mut pending, right))?;
                }
                Verdict::Reject => {}
                Verdict::Stop => break,
            }
        }
        Ok(())
    }

    pub(crate) fn width_of(&self, range: &Range<usize>) -> Result<usize> {
        if range.start > range.end || range.end > self.len() {
            return Err(ErrorKind::InvalidArgument("the range is reversed or out of bounds").into());
        }
        Ok(range.len())
    }

    /// `range` is in bounds, and at least as wide as `best` is long.
    pub(crate) fn fill_with_best(
        &self,
        range: Range<usize>,
        compare: impl FnMut(usize, usize) -> Ordering,
        best: &mut [usize],
    ) -> Result<()> {
        let (compare, (extremum, ties)) =
            (RefCell::new(compare), self.cartesian.unwrap_or_default());
        let merit = |a: usize, b: usize| {
            let order = compare.borrow_mut()(a.min(b), a.max(b));
            if later_wins(order, extremum, ties) { a.cmp(&b) } else { b.cmp(&a) }
        };
        // Each position that is taken leaves at most one more candidate than there were.
        let mut room = Vec::new();
        memory::reserve(&mut room, best.len())?;
        let (mut candidates, mut fresh) = (BinaryHeap::from(room), [Some(range), None]);
        for (taken, slot) in best.iter_mut().enumerate() {
            interrupt::poll_at(taken);
            let candidate = |range: Range<usize>| {
                let position = sound(self.rmq(range.clone()));
                // If it is taken, two ranges end there. Their rows arrive while its value does.
                self.parens.sections().prefetch_rows(position, true);
                Candidate { position, range, merit: &merit }
            };
            let mut pair = fresh.map(|side| side.map(candidate));
            // The first look at a value is likely to miss the cache. Comparing the two with each
            // other lets those misses overlap.
            if pair[0] < pair[1] {
                pair.reverse();
            }
            pair.into_iter().flatten().for_each(|candidate| candidates.push(candidate));
            let Candidate { position, range, .. } = sound(candidates.pop());
            (*slot, fresh) = (position, sides(range, position));
        }
        Ok(())
    }
}

/// What `range` has to the left of `position` and to its right, where that is anything.
fn sides(range: Range<usize>, position: usize) -> [Option<Range<usize>>; 2] {
    [range.start..position, position + 1..range.end].map(|side| (!side.is_empty()).then_some(side))
}

impl Ord for Candidate<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.merit)(self.position, other.position)
    }
}

impl PartialOrd for Candidate<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Candidate<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.position == other.position
    }
}

impl Eq for Candidate<'_> {}
