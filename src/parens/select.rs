//! From a count of `(` or of `)` to a place in the sequence.

use super::layout::{NODES_PER_SAMPLE, SUPERBLOCK_BITS};
use super::{Navigator, Point, Sections, bisect, gallop};
use crate::error::{at, inconsistent};
use crate::kernel::{BLOCK_BITS, Kernel, ROW_LEN, WINDOW_BITS, prefetch};

/// Where the directory says that a `(` lies: in this block, after `rank` others.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) block: usize,
    pub(super) rank: usize,
}

impl Place {
    /// Its position, if the block has as many `)` as `(` before it.
    #[inline(always)]
    pub(super) fn guess(self) -> usize {
        (self.block * BLOCK_BITS).wrapping_add(self.rank.wrapping_mul(2))
    }
}

impl Sections<'_> {
    #[inline(always)]
    pub(super) fn sample(&self, index: usize) -> usize {
        *at(self.samples, index) as usize
    }

    /// The superblock that holds the `(` of `node`, if that is its sample's or the next.
    #[inline(always)]
    fn superblock_near_sample(&self, node: usize) -> Option<usize> {
        let sampled = *self.samples.get(node / NODES_PER_SAMPLE)? as usize;
        let superblock =
            sampled + usize::from(self.superblocks.get(sampled + 1)?[0] <= node as u64);
        (self.superblocks.get(superblock + 1)?[0] > node as u64).then_some(superblock)
    }

    /// The superblock that holds the `(` of `node`.
    #[inline(always)]
    pub(super) fn superblock_of(&self, node: usize) -> usize {
        self.superblock_near_sample(node)
            .unwrap_or_else(|| self.superblock_beyond_closes(node) as usize)
    }

    /// A long run of `)` lies between the node and its sample.
    #[cold]
    #[inline(never)]
    fn superblock_beyond_closes(&self, node: usize) -> u32 {
        let [earliest, latest] = [0, 1].map(|next| self.sample(node / NODES_PER_SAMPLE + next));
        // The nodes between two samples crowd at the two ends of a run.
        if self.superblock_rank(latest) <= node {
            return latest as u32;
        }
        gallop(earliest, latest, |superblock| self.superblock_rank(superblock + 1) > node) as u32
    }

    /// Starts loading the block of `node`, guessing that the superblock's excess changes evenly,
    /// and returns the position that it guessed. A right guess lets the block arrive together with
    /// the directory row that finds it.
    #[inline(always)]
    pub(super) fn prefetch_guess(&self, superblock: usize, node: usize) -> usize {
        let rank = self.superblock_rank(superblock);
        let opens = self.superblock_rank(superblock + 1).wrapping_sub(rank);
        // `within / opens` of the way, to the first order around half of all bits being `(`.
        let slope = SUPERBLOCK_BITS.wrapping_sub(opens);
        let within = node.wrapping_sub(rank).wrapping_mul(slope) / (SUPERBLOCK_BITS / 4);
        let position = (superblock * SUPERBLOCK_BITS).wrapping_add(within);
        self.prefetch_block(position / BLOCK_BITS);
        position
    }

    /// A window that starts late in a block reaches into the next.
    #[inline(always)]
    pub(super) fn prefetch_window_end(&self, start: usize) {
        prefetch(self.words.as_ptr().cast::<u8>().wrapping_add(start / 8 + WINDOW_BITS / 8));
    }

    #[inline(always)]
    pub(super) fn prefetch_ranks(&self, superblock: usize) {
        prefetch(self.ranks.as_ptr().wrapping_add(superblock));
    }

    #[inline(always)]
    pub(super) fn prefetch_lows(&self, superblock: usize) {
        prefetch(self.lows.as_ptr().wrapping_add(superblock));
        prefetch(self.places.as_ptr().wrapping_add(superblock));
    }

    #[inline(always)]
    pub(super) fn prefetch_block(&self, block: usize) {
        let lines = self.words.as_ptr().cast::<[u8; 64]>().wrapping_add(block.wrapping_mul(2));
        prefetch(lines);
        prefetch(lines.wrapping_add(1));
    }
}

impl<K: Kernel> Navigator<'_, K> {
    /// The place of `node`, whose parentheses are then on their way. This is the quick route, and
    /// makes no call: it gives `None` beside a long run of `)`, or if the index is damaged.
    #[inline(always)]
    pub(super) fn locate(self, node: usize) -> Option<Place> {
        let superblock = self.superblock_near_sample(node)?;
        self.prefetch_window_end(self.prefetch_guess(superblock, node));
        self.place_if_sound(superblock, node)
    }

    /// The place of `node`, which `superblock` holds.
    #[inline(always)]
    pub(super) fn place(self, superblock: usize, node: usize) -> Place {
        self.place_if_sound(superblock, node).unwrap_or_else(|| inconsistent())
    }

    #[inline(always)]
    fn place_if_sound(self, superblock: usize, node: usize) -> Option<Place> {
        let (ranks, within) =
            (self.ranks.get(superblock)?, node.wrapping_sub(self.superblock_rank(superblock)));
        let index = self.kernel.count_at_most(ranks, within as u16).wrapping_sub(1) % ROW_LEN;
        Some(Place {
            block: superblock * ROW_LEN + index,
            rank: within.wrapping_sub(ranks[index].into()),
        })
    }

    /// The position of a `(` within its block.
    #[inline(always)]
    pub(super) fn offset_of(self, place: Place) -> usize {
        self.kernel.select_in_block(self.block(place.block), place.rank)
    }

    /// The point just before the `(` of `node`: its excess is the node's height.
    #[inline(always)]
    pub(crate) fn open(self, node: usize) -> Point {
        self.open_for(node, false)
    }

    /// As [`open`](Self::open). If the node's `records` are to be counted next, the blocks for that
    /// are loaded together with its own.
    #[inline(always)]
    pub(crate) fn open_for(self, node: usize, records: bool) -> Point {
        let superblock = self.superblock_of(node);
        self.prefetch_window_end(self.prefetch_guess(superblock, node));
        let place = self.place(superblock, node);
        if records {
            self.prefetch_records(place.block);
        }
        self.open_at(place, node)
    }

    /// The point of `node`, given its place.
    #[inline(always)]
    pub(super) fn open_at(self, place: Place, node: usize) -> Point {
        Point::opening(node, place.block * BLOCK_BITS + self.offset_of(place))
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
