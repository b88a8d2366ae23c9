//! The nearest place, forward or backward, where the excess has fallen to a given level.

use super::{Navigator, Point, gallop, outlined};
use crate::error::{at, inconsistent};
use crate::kernel::{BLOCK_BITS, Kernel, ROW_LEN, ROW_VALUE, search};

impl<K: Kernel> Navigator<'_, K> {
    /// The first point after `from` whose excess is `level`, which is lower than that of `from`.
    #[inline(always)]
    pub(crate) fn forward(self, from: Point, level: usize) -> Point {
        let position = from.position();
        let block = position / BLOCK_BITS;
        let drop = from.excess.wrapping_sub(level);
        match search::forward(self.kernel, self.words, position, (block + 1) * BLOCK_BITS, drop) {
            Some(found) => Point::at(found, level),
            None => outlined!(self, |parens| parens.forward_from_block(block + 1, level)),
        }
    }

    /// The last point before `from` whose excess is `level`, which is lower than that of `from`.
    #[inline(always)]
    pub(crate) fn backward(self, from: Point, level: usize) -> Point {
        let position = from.position();
        let block = position / BLOCK_BITS;
        let drop = from.excess.wrapping_sub(level);
        match search::backward(self.kernel, self.words, position, block * BLOCK_BITS, drop) {
            Some(found) => Point::at(found, level),
            None => outlined!(self, |parens| parens.backward_from_block(block, level)),
        }
    }

    /// The first point at or after the start of `block` whose excess is at most `level`.
    #[inline(always)]
    pub(super) fn forward_from_block(self, block: usize, level: usize) -> Point {
        let block = self.first_block_reaching(block, level);
        let (start, position) = (self.block_start(block), block * BLOCK_BITS);
        if start.excess <= level {
            return start;
        }
        let found = search::forward(
            self.kernel,
            self.words,
            position,
            position + BLOCK_BITS,
            start.excess - level,
        );
        Point::at(found.unwrap_or_else(|| inconsistent()), level)
    }

    /// The last point before the start of `block` whose excess is `level`.
    #[inline(always)]
    fn backward_from_block(self, block: usize, level: usize) -> Point {
        let block = self.last_block_reaching(block, level);
        let drop = self.block_start(block + 1).excess.wrapping_sub(level);
        let position = block * BLOCK_BITS;
        let found =
            search::backward(self.kernel, self.words, position + BLOCK_BITS, position, drop);
        Point::at(found.unwrap_or_else(|| inconsistent()), level)
    }

    /// A bit for each block of `superblock` whose low is at most `level`.
    #[inline(always)]
    fn blocks_reaching(self, superblock: usize, level: usize) -> u32 {
        let Some(above) = level.checked_sub(self.superblock_low(superblock).excess) else {
            return 0;
        };
        self.kernel.mask_at_most(at(self.lows, superblock), above.min(ROW_VALUE.into()) as u16)
    }

    /// The first block from `begin` on whose low is at most `level`. The last block's is 0.
    #[inline(always)]
    pub(super) fn first_block_reaching(self, begin: usize, level: usize) -> usize {
        let mut superblock = begin / ROW_LEN;
        let mut blocks = self.blocks_reaching(superblock, level) & u32::MAX << (begin % ROW_LEN);
        if blocks == 0 {
            let next = superblock + 1;
            let reached = |last| self.low_of_superblocks(next, last).excess <= level;
            superblock = gallop(next, self.superblock_count(), reached);
            blocks = self.blocks_reaching(superblock, level);
        }
        superblock * ROW_LEN + blocks.trailing_zeros() as usize
    }

    /// The last block before `end` whose low is at most `level`. The first block's is 0.
    #[inline(always)]
    fn last_block_reaching(self, end: usize, level: usize) -> usize {
        let mut superblock = end / ROW_LEN;
        let mut blocks = self.blocks_reaching(superblock, level) & !(u32::MAX << (end % ROW_LEN));
        if blocks == 0 {
            let previous = superblock.wrapping_sub(1);
            let reached = |back| self.low_of_superblocks(previous - back, previous).excess <= level;
            superblock = previous.wrapping_sub(gallop(0, superblock, reached));
            blocks = self.blocks_reaching(superblock, level);
        }
        superblock * ROW_LEN + blocks.checked_ilog2().unwrap_or_else(|| inconsistent()) as usize
    }
}
