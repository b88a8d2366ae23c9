//! From a count of `(` or of `)` to a place in the sequence.

use super::layout::{BLOCK_BITS, NODES_PER_SAMPLE, SUPERBLOCK_BITS};
use super::{Navigator, Point, Sections, bisect, gallop};
use crate::error::at;
use crate::kernel::{Kernel, ROW_LEN, search};

impl Sections<'_> {
    /// The superblock that holds the `(` of `node`.
    #[inline(always)]
    pub(super) fn superblock_of(&self, node: usize) -> usize {
        let sampled = *at(self.samples, node / NODES_PER_SAMPLE) as usize;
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
        let next_sample = self.samples.get(node / NODES_PER_SAMPLE + 1);
        let latest = next_sample.map_or(self.superblock_count() - 1, |&sample| sample as usize);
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
        block * BLOCK_BITS + search::select(self.kernel, self.block(block), within)
    }

    /// Starts loading the block of `node`, guessing that its height is near the superblock's.
    /// A right guess lets the block arrive together with the directory row that finds it.
    #[inline(always)]
    pub(super) fn prefetch_guess(self, superblock: usize, node: usize) {
        let position = (2 * node).wrapping_sub(self.superblock_excess(superblock));
        self.prefetch_block(position / BLOCK_BITS);
    }

    #[inline(always)]
    pub(super) fn prefetch_block(self, block: usize) {
        let lines = self.words.as_ptr().cast::<[u8; 64]>().wrapping_add(2 * block);
        self.kernel.prefetch(lines);
        self.kernel.prefetch(lines.wrapping_add(1));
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
            search::select(self.kernel, &inverted, closes.wrapping_sub(closes_before(block)));
        let rank = (block * BLOCK_BITS + within).wrapping_sub(closes);
        Point { rank, excess: rank.wrapping_sub(closes) }
    }
}
