//! One superblock's part of the directory: where its blocks start, and where their lows lie.
//!
//! Whatever the stored numbers are, nothing here can fail or read elsewhere. A query checks a
//! superblock's number once, when it asks for these rows, and needs no checks after that.

use std::hint::select_unpredictable;

use super::Point;
use super::layout::{BLOCK_WORDS, Rows, SUPERBLOCK_BITS};
use crate::kernel::{BLOCK_BITS, Block, Kernel, ROW_LEN, ROW_VALUE, prefetch};

/// What the directory tells of where a `(` lies: its block, and its rank among the `(` of that
/// block, counted from either end.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) block: usize,
    pub(super) from_start: isize,
    /// Negative: the last has -1.
    pub(super) from_end: isize,
}

impl Place {
    /// Whether the `(` is likely to lie in the block's second half. The guess is wrong about once
    /// in a hundred times, and lets a query read one line of the cache instead of two.
    #[inline(always)]
    pub(super) fn seems_late(self) -> bool {
        self.from_start.wrapping_add(self.from_end) >= 0
    }

    /// The rank by which to select the `(` in one half of the block: from the block's start for the
    /// first half, and from its end for the second.
    #[inline(always)]
    pub(super) fn rank_in(self, is_late: bool) -> isize {
        select_unpredictable(is_late, self.from_end, self.from_start)
    }

    /// The first word of the half that the `(` is likely to lie in.
    #[inline(always)]
    pub(super) fn likely_half(self) -> usize {
        self.block * BLOCK_WORDS + usize::from(self.seems_late()) * (BLOCK_WORDS / 2)
    }

    /// The byte that holds the `(`, if its likely half has as many `)` as `(`.
    #[inline(always)]
    pub(super) fn guess(self) -> usize {
        // A byte then has four `(`. A negative offset wraps around to count from the block's end.
        let within =
            (self.rank_in(self.seems_late()) >> 2).clamp(-64, 63) as usize % size_of::<Block>();
        self.block * size_of::<Block>() + within
    }
}

/// A block may be given by its number in the whole sequence or by its number in this superblock,
/// since only the remainder modulo [`ROW_LEN`] is used.
impl Rows<'_> {
    /// The number of `(` before the superblock.
    #[inline(always)]
    pub(super) fn begin(self) -> usize {
        self.entries[0][0] as usize
    }

    /// The number of `(` before the next superblock.
    #[inline(always)]
    pub(super) fn end(self) -> usize {
        self.entries[1][0] as usize
    }

    /// Whether the superblock starts at an excess so low that it shifts a `(` by only a few bytes.
    #[inline(always)]
    pub(super) fn is_shallow(self) -> bool {
        self.begin() < self.superblock * (SUPERBLOCK_BITS / 2) + 64
    }

    #[inline(always)]
    pub(super) fn low(self) -> Point {
        Point::low_of(&self.entries[0])
    }

    #[inline(always)]
    pub(super) fn block_start(self, block: usize) -> Point {
        let rank = self.begin().wrapping_add(self.ranks[block % ROW_LEN].into());
        Point::opening(rank, self.block(block) * BLOCK_BITS)
    }

    #[inline(always)]
    pub(super) fn block_low(self, block: usize) -> Point {
        let entry = self.lows[block % ROW_LEN];
        let excess = self.low().excess + usize::from(entry & ROW_VALUE);
        // Position and excess are both even or both odd, so nine bits tell the position. Eight are
        // in `places`, and the ninth is the top bit of the entry in `lows`.
        let half_place = usize::from(entry >> 15) << 8 | usize::from(self.places[block % ROW_LEN]);
        let half_position = self.block(block) * (BLOCK_BITS / 2) + half_place;
        Point { rank: half_position + ((excess + 1) >> 1), excess }
    }

    #[inline(always)]
    pub(super) fn has_nodes(self, block: usize) -> bool {
        let Place { from_start, from_end, .. } = self.place_in(block, 0);
        from_start != from_end
    }

    /// The low of the superblock's blocks `begin..end`, if there are any.
    #[inline(always)]
    pub(super) fn low_among<K: Kernel>(self, kernel: K, begin: usize, end: usize) -> Point {
        let (least, index) = kernel.least_in_row(self.lows, begin, end);
        self.block_low(index).none_if(least == u16::MAX)
    }

    /// A bit for each block whose low is at most `level`.
    #[inline(always)]
    pub(super) fn blocks_reaching<K: Kernel>(self, kernel: K, level: usize) -> u32 {
        let Some(above) = level.checked_sub(self.low().excess) else { return 0 };
        kernel.mask_at_most(self.lows, above.min(ROW_VALUE.into()) as u16)
    }

    /// The block that holds the `(` of `node`, which this superblock holds.
    #[inline(always)]
    pub(super) fn block_of<K: Kernel>(self, kernel: K, node: usize) -> usize {
        self.block(kernel.last_at_most(self.ranks, node.wrapping_sub(self.begin()) as u16))
    }

    /// The place of `node`, which this superblock holds.
    #[inline(always)]
    pub(super) fn place<K: Kernel>(self, kernel: K, node: usize) -> Place {
        self.place_in(self.block_of(kernel, node), node)
    }

    /// The place of `node`, which `block` holds.
    #[inline(always)]
    pub(super) fn place_in(self, block: usize, node: usize) -> Place {
        let within = node.wrapping_sub(self.begin());
        let from_end = match self.ranks.get(block % ROW_LEN + 1) {
            Some(&next) => within.wrapping_sub(next.into()),
            None => node.wrapping_sub(self.end()),
        };
        let from_start = within.wrapping_sub(self.ranks[block % ROW_LEN].into());
        Place { block, from_start: from_start as isize, from_end: from_end as isize }
    }

    /// The byte that holds the `(` of `node`, if the excess changes evenly across the superblock
    /// and beyond it.
    #[inline(always)]
    pub(super) fn guess(self, node: usize) -> usize {
        // Of B bits of which n are `(`, the k-th lies at k · B / n. That needs a division, but for n
        // near B / 2 it is close to 4k · (B − n) / B. A byte has eight bits.
        let slope = SUPERBLOCK_BITS.wrapping_sub(self.end().wrapping_sub(self.begin()));
        let within = node.wrapping_sub(self.begin()).wrapping_mul(slope) / (2 * SUPERBLOCK_BITS);
        self.superblock * (SUPERBLOCK_BITS / 8) + within
    }

    #[inline(always)]
    pub(super) fn prefetch_ranks(self) {
        prefetch(self.ranks);
    }

    #[inline(always)]
    pub(super) fn prefetch_lows(self) {
        prefetch(self.lows);
        prefetch(self.places);
    }

    #[inline(always)]
    fn block(self, index: usize) -> usize {
        self.superblock * ROW_LEN + index % ROW_LEN
    }
}
