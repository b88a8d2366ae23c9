//! Reading the directory: where blocks and superblocks start, and where their lows lie.

use super::layout::{BLOCK_WORDS, GROUP_BITS, GROUP_BLOCKS, Superblock};
use super::{Navigator, Point, Sections, outlined, sparse_table};
use crate::error::at;
use crate::kernel::{BLOCK_BITS, Block, Kernel, ROW_LEN, ROW_VALUE};

#[inline(always)]
pub(super) fn low_of(&[rank, low]: &Superblock) -> Point {
    Point { rank: (rank + (low & 0xffff)) as usize, excess: (low >> 16) as usize }
}

impl Sections<'_> {
    #[inline(always)]
    pub(super) fn superblock_count(&self) -> usize {
        self.ranks.len()
    }

    #[inline(always)]
    pub(super) fn block(&self, block: usize) -> &Block {
        at(self.words.as_chunks::<BLOCK_WORDS>().0, block)
    }

    /// A block, and the same with the window that follows it; `None` if there is no such block.
    #[inline(always)]
    pub(super) fn block_and_beyond(&self, block: usize) -> Option<(&Block, &[u64])> {
        let words = self.words.get(block * BLOCK_WORDS..block * BLOCK_WORDS + BLOCK_WORDS + 4)?;
        Some((words.first_chunk()?, words))
    }

    #[inline(always)]
    pub(super) fn superblock_rank(&self, superblock: usize) -> usize {
        at(self.superblocks, superblock)[0] as usize
    }

    #[inline(always)]
    pub(super) fn superblock_low(&self, superblock: usize) -> Point {
        low_of(at(self.superblocks, superblock))
    }

    #[inline(always)]
    pub(super) fn block_start(&self, block: usize) -> Point {
        let within = at(self.ranks, block / ROW_LEN)[block % ROW_LEN];
        let rank = self.superblock_rank(block / ROW_LEN) + usize::from(within);
        Point { rank, excess: (2 * rank).wrapping_sub(block * BLOCK_BITS) }
    }

    #[inline(always)]
    pub(super) fn block_low(&self, block: usize) -> Point {
        let entry = at(self.lows, block / ROW_LEN)[block % ROW_LEN];
        let excess = self.superblock_low(block / ROW_LEN).excess + usize::from(entry & ROW_VALUE);
        // Position and excess are both even or both odd, so nine bits tell the position. The
        // ninth rides on the entry.
        let half_place = usize::from(entry >> 15) << 8
            | usize::from(at(self.places, block / ROW_LEN)[block % ROW_LEN]);
        Point { rank: block * (BLOCK_BITS / 2) + half_place + excess.div_ceil(2), excess }
    }

    #[inline(always)]
    pub(super) fn last_group(&self) -> usize {
        2 * self.len / GROUP_BITS
    }

    /// The low of the `2^size` superblocks from `first` on.
    #[inline(always)]
    pub(super) fn low_of_run(&self, size: u32, first: usize) -> Point {
        self.superblock_low(sparse_table::lowest(self.table, self.superblock_count(), size, first))
    }

    /// The low of superblocks `first..=last`.
    #[inline(always)]
    pub(super) fn low_of_superblocks(&self, first: usize, last: usize) -> Point {
        let [early, late] =
            sparse_table::candidates(self.table, self.superblock_count(), first, last);
        self.superblock_low(early).or_later(self.superblock_low(late))
    }
}

impl<K: Kernel> Navigator<'_, K> {
    /// The low of blocks `begin..end` of one superblock, if there are any.
    #[inline(always)]
    pub(super) fn low_in_row(self, superblock: usize, begin: usize, end: usize) -> Point {
        let (least, index) = self.kernel.least_in_row(at(self.lows, superblock), begin, end);
        let low = self.block_low(superblock * ROW_LEN + index % ROW_LEN);
        low.none_if(least == u16::MAX)
    }

    #[inline(always)]
    pub(super) fn group_low(self, group: usize) -> Point {
        let first = group * GROUP_BLOCKS;
        self.low_in_row(first / ROW_LEN, first % ROW_LEN, first % ROW_LEN + GROUP_BLOCKS)
    }

    /// The low of groups `first..=last`.
    #[inline(always)]
    pub(super) fn low_of_groups(self, first: usize, last: usize) -> Point {
        outlined!(self, |parens| {
            let (left, right) = (first * GROUP_BLOCKS, last * GROUP_BLOCKS + GROUP_BLOCKS - 1);
            let (early, late) = (left / ROW_LEN, right / ROW_LEN);
            let (begin, end) = (left % ROW_LEN, right % ROW_LEN + 1);
            if early == late {
                return parens.low_in_row(early, begin, end);
            }
            let mut low = parens.low_in_row(early, begin, ROW_LEN);
            if early + 1 < late {
                low = low.or_later(parens.low_of_superblocks(early + 1, late - 1));
            }
            low.or_later(parens.low_in_row(late, 0, end))
        })
    }
}
