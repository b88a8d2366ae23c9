//! What the directory of a sequence must be. Building writes it; verifying compares it.

use super::layout::{BLOCK_WORDS, NODES_PER_SAMPLE, SUPERBLOCK_BITS, Superblock};
use crate::kernel::{BLOCK_BITS, Kernel, Low, Offset, ROW_LEN, Row};
use crate::words;

/// What the directory holds of one superblock, relative to its start.
pub(super) struct Summary {
    pub(super) ranks: Row,
    pub(super) lows: Row,
    pub(super) places: [u8; ROW_LEN],
    pub(super) totals: Totals,
}

/// A superblock's number of `(`, and its low.
#[derive(Clone, Copy)]
pub(super) struct Totals {
    pub(super) opens: usize,
    pub(super) low: Low,
}

impl Summary {
    #[inline(always)]
    pub(super) fn of<K: Kernel>(kernel: K, words: &[u64], superblock: usize) -> Self {
        let blocks = words.as_chunks::<BLOCK_WORDS>().0;
        let (mut ranks, mut opens) = ([0; ROW_LEN], 0);
        let mut lows = [Low { excess: 0, position: 0 }; ROW_LEN];
        let mut least = lows[0];
        for index in 0..ROW_LEN {
            // The sequence goes on as `(` to the end of its last superblock.
            let block =
                blocks.get(superblock * ROW_LEN + index).unwrap_or(&[u64::MAX; BLOCK_WORDS]);
            let start = index * BLOCK_BITS;
            let low = kernel.low_in_block(block, Offset::FIRST, Offset::LAST);
            ranks[index] = opens as u16;
            lows[index] = Low {
                excess: 2 * opens as isize - start as isize + low.excess,
                position: start + low.position,
            };
            least = std::hint::select_unpredictable(
                lows[index].excess <= least.excess,
                lows[index],
                least,
            );
            opens += words::count_ones(block);
        }
        let half_place = |low: Low| low.position % BLOCK_BITS / 2;
        Self {
            ranks,
            lows: lows.map(|low| {
                (low.excess - least.excess) as u16 | (half_place(low) >> 8 << 15) as u16
            }),
            places: lows.map(|low| half_place(low) as u8),
            totals: Totals { opens, low: least },
        }
    }
}

impl Totals {
    /// The entry of a superblock that has `rank` opening parentheses before it; `None` if the
    /// excess goes below zero.
    pub(super) fn entry(self, superblock: usize, rank: usize) -> Option<Superblock> {
        let start = (2 * rank).checked_sub(superblock * SUPERBLOCK_BITS)?;
        let excess = start.checked_add_signed(self.low.excess)?;
        let opens_before_low = self.low.position.wrapping_add_signed(self.low.excess) / 2;
        Some([rank as u64, (excess << 16 | opens_before_low) as u64])
    }

    /// Packs the totals into the slot of the superblock's entry. They wait there until the rank at
    /// the superblock's start is known, which [`entry`](Self::entry) needs.
    pub(super) fn park(self) -> Superblock {
        [(self.opens << 16 | self.low.position) as u64, self.low.excess as u64]
    }

    pub(super) fn unpark([counts, excess]: Superblock) -> Self {
        let low = Low { excess: excess as isize, position: counts as u16 as usize };
        Self { opens: (counts >> 16) as usize, low }
    }
}

/// The superblock of every sampled node, and then of the virtual node `len`.
pub(super) fn samples(superblocks: &[Superblock], len: usize) -> impl Iterator<Item = u32> {
    let mut superblock = 0;
    (0..=len).step_by(NODES_PER_SAMPLE).chain([len]).map(move |node| {
        while superblocks[superblock + 1][0] <= node as u64 {
            superblock += 1;
        }
        superblock as u32
    })
}
