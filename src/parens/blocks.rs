//! Reading the directory: where blocks and superblocks start, and where their lows lie.

use super::layout::{BLOCK_WORDS, Superblock};
use super::{Navigator, Point, Sections, sparse_table};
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

    /// The low of the blocks strictly between `left` and `right`, if there are any.
    #[inline(always)]
    pub(super) fn low_between_blocks(self, left: usize, right: usize) -> Point {
        let (first, last) = (left / ROW_LEN, right / ROW_LEN);
        let (begin, end) = (left % ROW_LEN + 1, right % ROW_LEN);
        if first == last {
            return self.low_in_row(first, begin, end);
        }
        let mut low = self.low_in_row(first, begin, ROW_LEN);
        if first + 1 < last {
            low = low.or_later(self.low_of_superblocks(first + 1, last - 1));
        }
        low.or_later(self.low_in_row(last, 0, end))
    }
}
