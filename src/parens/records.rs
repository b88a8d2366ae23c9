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

use super::layout::{BLOCK_WORDS, GROUP_BITS, GROUP_BLOCKS};
use super::{Navigator, Point, bisect, gallop, outlined};
use crate::error::{at, inconsistent};
use crate::kernel::{BLOCK_BITS, Kernel, ROW_LEN, bytes};
use crate::words;

/// A walk in progress.
#[derive(Clone, Copy)]
struct Walk {
    from: Point,
    /// The least excess so far.
    level: usize,
}

impl Walk {
    fn after(node: Point) -> Self {
        Self { from: node.inside(), level: node.excess }
    }

    fn group(self) -> usize {
        self.from.position() / GROUP_BITS
    }
}

impl<K: Kernel> Navigator<'_, K> {
    /// How many records `node` has, the virtual node aside.
    #[inline(always)]
    pub(crate) fn records_of(self, node: Point) -> usize {
        outlined!(self, |_parens| {
            let walk = Walk::after(node);
            let (count, level) = self.walk_group(walk, usize::MAX, |_| ());
            let (entered, group) = self.enter_next_group(walk.group(), level);
            let beyond = group.map_or(0, |group| *at(self.records, group) as usize);
            (count + entered + beyond).wrapping_sub(1)
        })
    }

    /// Of `node` and its records, the one that has `remaining` records.
    #[inline(always)]
    pub(crate) fn record_with(self, node: Point, remaining: usize) -> Point {
        outlined!(self, |_parens| {
            let Some(mut skip) = self.records_of(node).checked_sub(remaining + 1) else {
                return node;
            };
            let mut walk = Walk::after(node);
            let (count, level) = self.walk_group(walk, usize::MAX, |_| ());
            if skip >= count {
                let (group, level) = self.group_of_record(walk.group(), level, remaining);
                walk = Walk { from: self.block_start(group * GROUP_BLOCKS), level };
                let (count, _) = self.walk_group(walk, usize::MAX, |_| ());
                skip = (count + *at(self.records, group) as usize).wrapping_sub(remaining + 2);
            }
            let mut record = None;
            self.walk_group(walk, skip, |found| record = Some(found));
            record.unwrap_or_else(|| inconsistent())
        })
    }

    /// For a walk that leaves `start` at `level`: the group that holds its record with
    /// `remaining` records, and the level at which it enters that group.
    #[inline(always)]
    fn group_of_record(self, start: usize, level: usize, remaining: usize) -> (usize, usize) {
        let low_through = |group: usize| {
            let (first, last) = ((start + 1) * GROUP_BLOCKS, (group + 1) * GROUP_BLOCKS - 1);
            outlined!(self, |_parens| self
                .low_between_blocks(first - 1, last)
                .or_later(self.block_low(last)))
        };
        let group = gallop(start + 1, self.records.len() - 1, |group| {
            let low = low_through(group);
            low.excess <= level
                && *at(self.records, low.position() / GROUP_BITS) as usize <= remaining + 1
        });
        (group, if group > start + 1 { level.min(low_through(group - 1).excess) } else { level })
    }

    /// The records after the low of `group`, as far as the end of the next group that has any,
    /// and that group. The stored count of `group` is this number plus that group's count.
    #[inline(always)]
    pub(super) fn records_after_group(self, group: usize) -> (usize, Option<usize>) {
        self.enter_next_group(group, self.group_low(group).excess)
    }

    /// The second half of [`records_after_group`](Self::records_after_group), without a scan.
    #[inline(always)]
    pub(super) fn group_after(self, group: usize) -> Option<usize> {
        let block = self.block_after_group(group, self.group_low(group).excess)?;
        Some(block / GROUP_BLOCKS)
    }

    #[inline(always)]
    fn group_low(self, group: usize) -> Point {
        let first = group * GROUP_BLOCKS;
        self.low_in_row(first / ROW_LEN, first % ROW_LEN, first % ROW_LEN + GROUP_BLOCKS)
    }

    /// The first block after `group` that comes down to `level`; none after the last group.
    #[inline(always)]
    fn block_after_group(self, group: usize, level: usize) -> Option<usize> {
        if group >= 2 * self.len / GROUP_BITS {
            return None;
        }
        Some(self.first_block_reaching((group + 1) * GROUP_BLOCKS, level))
    }

    #[inline(always)]
    fn enter_next_group(self, group: usize, level: usize) -> (usize, Option<usize>) {
        let Some(block) = self.block_after_group(group, level) else { return (0, None) };
        let walk = Walk { from: self.block_start(block), level };
        (self.walk_group(walk, usize::MAX, |_| ()).0, Some(block / GROUP_BLOCKS))
    }

    /// Walks to the end of the group and returns the number of records and the level there. If
    /// a record follows `skip` others, the walk hands it to `found` and stops.
    #[inline(always)]
    fn walk_group(self, walk: Walk, skip: usize, mut found: impl FnMut(Point)) -> (usize, usize) {
        let (start, mut level, mut count) = (walk.from.position(), walk.level, 0);
        let end = ((walk.group() + 1) * GROUP_BLOCKS).min(2 * self.len / BLOCK_BITS + 1);
        for block in start / BLOCK_BITS..end {
            let low = self.block_low(block);
            if low.excess > level {
                continue;
            }
            let from =
                if block == start / BLOCK_BITS { walk.from } else { self.block_start(block) };
            let first = from.position();
            // No record follows the block's low, unless the walk starts after it.
            let last =
                if low.position() >= first { low.position() } else { first | (BLOCK_BITS - 1) };

            // Taking the bits before the start for `)` makes the walk start on a word.
            let mut kept = u64::MAX << (first % 64);
            let mut excess = from.excess + first % 64;
            let mut height = excess.saturating_sub(level.min(from.excess));
            for index in first / 64..=last / 64 {
                let word = self.block(block)[index % BLOCK_WORDS] & kept;
                let before = height;
                let records = self.count_records(word, &mut height);
                if count + records > skip {
                    let offset = nth_record(word, before, skip - count);
                    let opens = (word & words::low_bits(offset)).count_ones() as usize;
                    found(Point::at(
                        64 * index + offset,
                        (excess + 2 * opens).wrapping_sub(offset),
                    ));
                    return (skip, level);
                }
                count += records;
                (excess, kept) = (excess.wrapping_add_signed(words::excess(word)), u64::MAX);
            }
            level = excess.wrapping_sub(height);
        }
        (count, level)
    }

    #[inline(always)]
    fn count_records(self, word: u64, height: &mut usize) -> usize {
        // Most words stay above the level, which is quicker to see than to count.
        if *height > 0 && self.kernel.first_drop(word, *height).is_none() {
            *height = height.wrapping_add_signed(words::excess(word));
            return 0;
        }
        bytes::count_records(word, height)
    }
}

/// The position in `word` of the record that follows `skip` others.
fn nth_record(word: u64, height: usize, skip: usize) -> usize {
    bisect(0, 63, |last| {
        bytes::count_records(word & words::low_bits(last + 1), &mut { height }) > skip
    })
}
