//! Counting records, which gives left depth, preorder, degree and the i-th child.
//!
//! Walk on from a node. A *record* is a later node that is no higher than any so far: the node's
//! later siblings, then those of its parent, and so on, and last of all the virtual node. In a
//! binary tree these are the ancestors that have the node on their left.
//!
//! ```text
//! height 2        x
//!        1      k   r   r
//!        0    x           r   r      the records of k
//! ```
//!
//! A walk that enters a stretch of the sequence, having records there, passes through that
//! stretch's low, and from there on all such walks are one. So one count for each group of
//! blocks, of the records after its low, serves every node.

use std::ops::ControlFlow::{self, Break, Continue};

use super::bracket::{Bracket, Sample};
use super::layout::{GROUP_BITS, GROUP_BLOCKS};
use super::{Navigator, Point, outlined};
use crate::error::{at, inconsistent, sound};
use crate::kernel::{BLOCK_BITS, Kernel, ROW_LEN, WINDOW_BITS, Window, bytes};
use crate::words;

/// A walk in progress.
#[derive(Clone, Copy)]
struct Walk {
    /// The least excess so far.
    level: usize,
    /// How many records it has passed.
    count: usize,
    /// It stops at the record that has so many before it.
    wanted: usize,
}

impl Walk {
    /// A walk that only counts.
    fn at(level: usize) -> Self {
        Self { level, count: 0, wanted: usize::MAX }
    }
}

/// Whether a walk has stopped at a record, or goes on.
type Progress = ControlFlow<Point>;

impl<K: Kernel> Navigator<'_, K> {
    /// How many records `node` has, the virtual node aside.
    #[inline(always)]
    pub(crate) fn records_of(self, node: Point) -> usize {
        outlined!(self, |parens| {
            let mut walk = Walk::at(node.excess);
            let beyond = match parens.walk_to_a_low(node, &mut walk) {
                Continue(group) => parens.stored_records(group),
                Break(_) => inconsistent(),
            };
            walk.count.wrapping_add(beyond).wrapping_sub(1)
        })
    }

    /// The record of `node` that has `remaining` records, given that `node` has `records`; the
    /// node itself if those are no more.
    #[inline(always)]
    pub(super) fn record_with(self, node: Point, records: usize, remaining: usize) -> Point {
        let Some(wanted) = records.checked_sub(remaining.saturating_add(1)) else { return node };
        outlined!(self, |parens| {
            match parens.walk_to_a_low(node, &mut Walk { wanted, ..Walk::at(node.excess) }) {
                Break(record) => record,
                Continue(group) => parens.record_after_group(group, remaining),
            }
        })
    }

    /// Of the records after the low of `group`, the one that has `remaining` records.
    #[inline(always)]
    pub(super) fn record_after_group(self, group: usize, remaining: usize) -> Point {
        outlined!(self, |parens| {
            // At the end of a later group, the walk has last passed the low of them all.
            let left_after = |low: Point| parens.stored_records(low.position() / GROUP_BITS);
            let total = parens.stored_records(group);
            let passed = |last| total.wrapping_sub(left_after(parens.low_of_groups(group, last)));
            let ends =
                [(group, 0), (parens.last_group(), total)].map(|(at, value)| Sample { at, value });
            let target = total.wrapping_sub(remaining.wrapping_add(1));
            let Bracket { below, above, .. } = Bracket::new(target, ends[0], ends[1]).close(passed);

            let level = parens.low_of_groups(group, below.at).excess;
            let mut walk = Walk { level, count: below.value, wanted: target.wrapping_sub(1) };
            let start = parens.block_start(above.at * GROUP_BLOCKS);
            sound(parens.walk_group(start, &mut walk).break_value())
        })
    }

    /// Starts loading the blocks that [`records_of`](Self::records_of) is likely to scan for a
    /// node in `block`, so that it need not wait for one after the other.
    #[inline(always)]
    pub(super) fn prefetch_records(self, block: usize) {
        outlined!(self, |parens| {
            let (group, low) = (block / GROUP_BLOCKS, parens.block_low(block).excess);
            // Taking the node's own level for a little above its block's low errs on the safe side.
            let level = parens.prefetch_walk(block + 1, (group + 1) * GROUP_BLOCKS, low + 2);
            if level > parens.group_low(group).excess
                && let Some(next) = parens.block_after_group(group, level)
            {
                parens.prefetch_walk(next, (next + 1).next_multiple_of(GROUP_BLOCKS), level);
            }
        });
    }

    /// Prefetches those of blocks `begin..end` that a walk at `level` scans, and returns its level
    /// after them.
    #[inline(always)]
    fn prefetch_walk(self, mut begin: usize, end: usize, mut level: usize) -> usize {
        while let Some(block) = self.next_block_of_walk(begin, end, level) {
            self.prefetch_block(block);
            (begin, level) = (block + 1, self.block_low(block).excess);
        }
        level
    }

    /// The stored count of `group`: the records after its low, the virtual node among them.
    #[inline(always)]
    pub(super) fn stored_records(self, group: usize) -> usize {
        *at(self.records, group) as usize
    }

    /// The records after the low of `group`, as far as the end of the next group that has any,
    /// and that group. The stored count of `group` is this number plus that group's count.
    #[inline(always)]
    pub(super) fn records_after_group(self, group: usize) -> (usize, Option<usize>) {
        let mut walk = Walk::at(self.group_low(group).excess);
        let Some(block) = self.block_after_group(group, walk.level) else { return (0, None) };
        let _ = self.walk_group(self.block_start(block), &mut walk);
        (walk.count, Some(block / GROUP_BLOCKS))
    }

    /// The second half of [`records_after_group`](Self::records_after_group), without a scan.
    #[inline(always)]
    pub(super) fn group_after(self, group: usize) -> Option<usize> {
        let block = self.block_after_group(group, self.group_low(group).excess)?;
        Some(block / GROUP_BLOCKS)
    }

    /// The first block after `group` that comes down to `level`; none after the last group.
    #[inline(always)]
    fn block_after_group(self, group: usize, level: usize) -> Option<usize> {
        (group < self.last_group())
            .then(|| self.first_block_reaching((group + 1) * GROUP_BLOCKS, level))
    }

    /// Walks on from `node` to the end of the first group whose low it passes, and returns that.
    #[inline(always)]
    fn walk_to_a_low(self, node: Point, walk: &mut Walk) -> ControlFlow<Point, usize> {
        let group = node.inside().position() / GROUP_BITS;
        self.walk_group(node.inside(), walk)?;
        if walk.level == self.group_low(group).excess {
            return Continue(group);
        }
        let block = self.first_block_reaching((group + 1) * GROUP_BLOCKS, walk.level);
        self.walk_group(self.block_start(block), walk)?;
        Continue(block / GROUP_BLOCKS)
    }

    /// The first of blocks `begin..end`, which lie in one group, that comes down to `level`.
    #[inline(always)]
    fn next_block_of_walk(self, begin: usize, end: usize, level: usize) -> Option<usize> {
        let reaching = u64::from(self.blocks_reaching((end - 1) / ROW_LEN, level));
        let block = begin + (reaching >> (begin % ROW_LEN)).trailing_zeros() as usize;
        (block < end).then_some(block)
    }

    /// Walks from `start` to the end of its group.
    #[inline(always)]
    fn walk_group(self, start: Point, walk: &mut Walk) -> Progress {
        outlined!(self, |parens| {
            let (mut start, mut block) = (start, start.position() / BLOCK_BITS);
            let end = (block + 1).next_multiple_of(GROUP_BLOCKS);
            loop {
                parens.walk_block(block, start, walk)?;
                let Some(next) = parens.next_block_of_walk(block + 1, end, walk.level) else {
                    return Continue(());
                };
                (start, block) = (parens.block_start(next), next);
            }
        })
    }

    /// Walks from `start` to the end of `block`, which holds it.
    #[inline(always)]
    fn walk_block(self, block: usize, start: Point, walk: &mut Walk) -> Progress {
        let (low, first) = (self.block_low(block), start.position());
        let passes_low = low.position() >= first;
        if low.excess + usize::from(!passes_low) > walk.level {
            return Continue(());
        }
        // No record follows the block's low, unless the walk starts after it.
        let last = if passes_low { low.position() % BLOCK_BITS } else { BLOCK_BITS - 1 };
        let windows: &[Window] = sound(self.block(block)).as_chunks().0;

        // Taking the bits before the start for `)` makes the walk start on a window.
        let mut skipped = first % WINDOW_BITS;
        let mut height = start.excess.saturating_sub(walk.level).wrapping_add(skipped);
        for index in first % BLOCK_BITS / WINDOW_BITS..=last / WINDOW_BITS {
            let before = height;
            let records = self.kernel.count_records(&windows[index], skipped, &mut height);
            if records > walk.wanted.wrapping_sub(walk.count) {
                let offset =
                    bytes::nth_record(&windows[index], skipped, before, walk.wanted - walk.count);
                return Break(self.point_in_block(block, index * WINDOW_BITS + offset));
            }
            (walk.count, skipped) = (walk.count.wrapping_add(records), 0);
        }
        walk.level = if passes_low {
            low.excess
        } else {
            self.block_start(block + 1).excess.wrapping_sub(height)
        };
        Continue(())
    }

    #[inline(always)]
    fn point_in_block(self, block: usize, offset: usize) -> Point {
        let opens = |(index, word): (usize, &u64)| {
            (word & words::low_bits(offset.saturating_sub(64 * index))).count_ones() as usize
        };
        let rank = self.block_start(block).rank
            + sound(self.block(block)).iter().enumerate().map(opens).sum::<usize>();
        Point::opening(rank, block * BLOCK_BITS + offset)
    }
}
