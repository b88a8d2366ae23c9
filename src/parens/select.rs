//! From a count of `(` or of `)` to a place in the sequence.

use super::layout::{BLOCK_BITS, NODES_PER_SAMPLE, SUPERBLOCK_BITS};
use super::{Navigator, Point, Sections, bisect, gallop};
use crate::error::at;
use crate::kernel::{Kernel, ROW_LEN, WINDOW_BITS, prefetch};

impl Sections<'_> {
    #[inline(always)]
    pub(super) fn sample(&self, index: usize) -> usize {
        *at(self.samples, index) as usize
    }

    /// The superblock that holds the `(` of `node`.
    #[inline(always)]
    pub(super) fn superblock_of(&self, node: usize) -> usize {
        let sampled = self.sample(node / NODES_PER_SAMPLE);
        let superblock = sampled + usize::from(self.superblock_rank(sampled + 1) <= node);
        if self.superblock_rank(superblock + 1) > node {
            return superblock;
        }
        self.superblock_beyond_closes(superblock + 1, node)
    }

    /// A long run of `)` lies between the node and its sample.
    #[cold]
    #[inline(never)]
    fn superblock_beyond_closes(&self, earliest: usize, node: usize) -> usize {
        let latest = self.sample(node / NODES_PER_SAMPLE + 1);
        // The nodes between two samples crowd at the two ends of a run.
        if self.superblock_rank(latest) <= node {
            return latest;
        }
        gallop(earliest, latest, |superblock| self.superblock_rank(superblock + 1) > node)
    }
}

impl<K: Kernel> Navigator<'_, K> {
    /// The block of `superblock` that holds the `(` of `node`.
    #[inline(always)]
    pub(super) fn block_of(self, superblock: usize, node: usize) -> usize {
        let within = node.wrapping_sub(self.superblock_rank(superblock)) as u16;
        let started = self.kernel.count_at_most(at(self.ranks, superblock), within);
        superblock * ROW_LEN + started.wrapping_sub(1) % ROW_LEN
    }

    /// The position of the `(` of `node`, which `block` holds.
    #[inline(always)]
    pub(super) fn open_in_block(self, block: usize, node: usize) -> usize {
        let within = node.wrapping_sub(self.block_start(block).rank);
        block * BLOCK_BITS + self.kernel.select_in_block(self.block(block), within)
    }

    /// Starts loading the block of `node`, guessing that the superblock's excess changes evenly.
    /// A right guess lets the block arrive together with the directory row that finds it.
    #[inline(always)]
    pub(super) fn prefetch_guess(self, superblock: usize, node: usize) {
        let rank = self.superblock_rank(superblock);
        let opens = self.superblock_rank(superblock + 1).wrapping_sub(rank);
        // `within / opens` of the way, to the first order around half of all bits being `(`.
        let slope = SUPERBLOCK_BITS.wrapping_sub(opens);
        let within = node.wrapping_sub(rank).wrapping_mul(slope) / (SUPERBLOCK_BITS / 4);
        let position = (superblock * SUPERBLOCK_BITS).wrapping_add(within);
        self.prefetch_block(position / BLOCK_BITS);
        self.prefetch_window_end(position);
    }

    /// A window that starts late in a block reaches into the next.
    #[inline(always)]
    pub(super) fn prefetch_window_end(self, start: usize) {
        prefetch(self.words.as_ptr().wrapping_add(start / 64 + WINDOW_BITS / 64 - 1));
    }

    #[inline(always)]
    pub(super) fn prefetch_lows(self, superblock: usize) {
        prefetch(self.lows.as_ptr().wrapping_add(superblock));
        prefetch(self.places.as_ptr().wrapping_add(superblock * ROW_LEN));
    }

    #[inline(always)]
    pub(super) fn prefetch_block(self, block: usize) {
        let lines = self.words.as_ptr().cast::<[u8; 64]>().wrapping_add(block.wrapping_mul(2));
        prefetch(lines);
        prefetch(lines.wrapping_add(1));
    }

    /// The point just before the `(` of `node`: its excess is the node's height.
    #[inline(always)]
    pub(crate) fn open(self, node: usize) -> Point {
        let superblock = self.superblock_of(node);
        self.prefetch_guess(superblock, node);
        let position = self.open_in_block(self.block_of(superblock, node), node);
        Point { rank: node, excess: (2 * node).wrapping_sub(position) }
    }

    /// The point just before the `)` that has `closes` others before it.
    #[inline(always)]
    pub(crate) fn close(self, closes: usize) -> Point {
        let closes_before =
            |block: usize| (block * BLOCK_BITS).wrapping_sub(self.block_start(block).rank);
        let is_past = |superblock: usize| {
            (superblock * SUPERBLOCK_BITS).wrapping_sub(self.superblock_rank(superblock)) > closes
        };
        // At least as many `(` as `)` come before it.
        let superblock =
            gallop(2 * closes / SUPERBLOCK_BITS + 1, self.superblock_count(), is_past) - 1;
        let first = superblock * ROW_LEN;
        let block = bisect(first + 1, first + ROW_LEN, |block| closes_before(block) > closes) - 1;
        let inverted = self.block(block).map(|word| !word);
        let within =
            self.kernel.select_in_block(&inverted, closes.wrapping_sub(closes_before(block)));
        let rank = (block * BLOCK_BITS + within).wrapping_sub(closes);
        Point { rank, excess: rank.wrapping_sub(closes) }
    }
}
