//! The nearest place, forward or backward, where the excess has fallen to a given level.
//!
//! Most searches end within one word, and only that part is inlined. The others scan the rest of
//! the block, find the next block that reaches the level in the directory, and scan that.

use super::{Navigator, Point, Sections, outlined};
use crate::error::sound;
use crate::kernel::{BLOCK_BITS, Kernel, ROW_LEN, search};
use crate::words;

impl<K: Kernel> Navigator<'_, K> {
    /// The first point after `from` whose excess is `level`, which is lower than that of `from`.
    #[inline(always)]
    pub(crate) fn forward(self, from: Point, level: usize) -> Point {
        let (position, drop) = (from.position(), from.excess.wrapping_sub(level));
        let found = match self.kernel.first_drop(words::starting_at(self.words, position), drop) {
            Some(distance) => position.wrapping_add(distance),
            None => outlined!(self, |parens| parens.far_forward(from, level)),
        };
        Point::at(found, level)
    }

    /// The last point before `from` whose excess is `level`, which is lower than that of `from`.
    #[inline(always)]
    pub(crate) fn backward(self, from: Point, level: usize) -> Point {
        let (position, drop) = (from.position(), from.excess.wrapping_sub(level));
        let found = match self.kernel.last_drop(words::ending_at(self.words, position), drop) {
            Some(distance) => position.wrapping_sub(distance),
            None => outlined!(self, |parens| parens.far_backward(from, level)),
        };
        Point::at(found, level)
    }

    #[inline(always)]
    fn far_forward(self, from: Point, level: usize) -> usize {
        let block = from.position() / BLOCK_BITS;
        if self.block_low(block).excess <= level
            && let Some(found) = self.forward_in_block(from, level)
        {
            return found;
        }
        let start = self.block_start(self.first_block_reaching(block + 1, level));
        if start.excess <= level {
            return start.position();
        }
        sound(self.forward_in_block(start, level))
    }

    #[inline(always)]
    fn forward_in_block(self, from: Point, level: usize) -> Option<usize> {
        let (position, drop) = (from.position(), from.excess.wrapping_sub(level));
        search::forward(self.kernel, self.words, position, position | (BLOCK_BITS - 1), drop)
    }

    #[inline(always)]
    fn far_backward(self, from: Point, level: usize) -> usize {
        let block = from.position() / BLOCK_BITS;
        if let Some(found) = self.backward_in_block(block, from, level) {
            return found;
        }
        let block = self.last_block_reaching(block, level);
        sound(self.backward_in_block(block, self.block_start(block + 1), level))
    }

    #[inline(always)]
    fn backward_in_block(self, block: usize, from: Point, level: usize) -> Option<usize> {
        // A block's low is the last of its positions at that level, which can spare the scan.
        let (low, position) = (self.block_low(block), from.position());
        if low.excess > level {
            return None;
        }
        if low.excess == level && low.position() < position {
            return Some(low.position());
        }
        let (limit, drop) = (block * BLOCK_BITS, from.excess.wrapping_sub(level));
        search::backward(self.kernel, self.words, position, limit, drop)
    }

    /// A bit for each block of `superblock` whose low is at most `level`.
    #[inline(always)]
    pub(super) fn blocks_reaching(self, superblock: usize, level: usize) -> u32 {
        sound(self.rows(superblock)).blocks_reaching(self.kernel, level)
    }

    /// The first block from `begin` on whose low is at most `level`. There always is one, since the
    /// last block's low has excess 0.
    #[inline(always)]
    pub(super) fn first_block_reaching(self, begin: usize, level: usize) -> usize {
        let mut superblock = begin / ROW_LEN;
        let mut blocks = self.blocks_reaching(superblock, level) & u32::MAX << (begin % ROW_LEN);
        if blocks == 0 {
            superblock = self.first_superblock_reaching(superblock + 1, level);
            blocks = self.blocks_reaching(superblock, level);
        }
        superblock * ROW_LEN + blocks.trailing_zeros() as usize
    }

    /// As [`first_block_reaching`](Self::first_block_reaching), but looks only in the superblock of
    /// `begin` and in the next.
    #[inline(always)]
    pub(super) fn nearby_block_reaching(self, begin: usize, level: usize) -> Option<usize> {
        let own = self.rows(begin / ROW_LEN)?.blocks_reaching(self.kernel, level);
        let next = self.rows(begin / ROW_LEN + 1)?.blocks_reaching(self.kernel, level);
        let blocks = (u64::from(next) << ROW_LEN | u64::from(own)) >> (begin % ROW_LEN);
        (blocks != 0).then(|| begin + blocks.trailing_zeros() as usize)
    }

    /// The last block before `end` whose low is at most `level`. There always is one, since the
    /// first block's low has excess 0.
    #[inline(always)]
    fn last_block_reaching(self, end: usize, level: usize) -> usize {
        let mut superblock = end / ROW_LEN;
        let mut blocks = self.blocks_reaching(superblock, level) & !(u32::MAX << (end % ROW_LEN));
        if blocks == 0 {
            superblock = self.last_superblock_reaching(superblock, level);
            blocks = self.blocks_reaching(superblock, level);
        }
        superblock * ROW_LEN + sound(blocks.checked_ilog2()) as usize
    }
}

impl Sections<'_> {
    #[inline(never)]
    fn first_superblock_reaching(&self, begin: usize, level: usize) -> usize {
        let available = self.superblock_count().saturating_sub(begin);
        begin + leap(available, |passed, size| self.low_of_run(size, begin + passed).excess > level)
    }

    #[inline(never)]
    fn last_superblock_reaching(&self, end: usize, level: usize) -> usize {
        let is_above =
            |passed, size| self.low_of_run(size, end - passed - (1 << size)).excess > level;
        (end - leap(end, is_above)).wrapping_sub(1)
    }
}

/// How many of the `available` superblocks a search can skip. `can_pass(passed, size)` tells
/// whether, having skipped `passed`, it can skip the next `2^size` too. The leaps double until one
/// is refused, and then halve.
#[inline(always)]
fn leap(available: usize, can_pass: impl Fn(usize, u32) -> bool) -> usize {
    let fits =
        |passed: usize, size: u32| passed + (1 << size) <= available && can_pass(passed, size);
    let (mut passed, mut size) = (0, 0);
    while fits(passed, size) {
        (passed, size) = (passed + (1 << size), size + 1);
    }
    for size in (0..size).rev() {
        passed += usize::from(fits(passed, size)) << size;
    }
    passed
}
