//! Counting and finding leaves, by a side directory that is made in memory and never stored.
//!
//! A leaf is a `(` that a `)` follows at once. The directory counts them as the stored one counts
//! every `(`: before each superblock, and within it before each block. That is 0.04 bit per node.

use super::blocks::Reading;
use super::layout::{BLOCK_WORDS, NODES_PER_SAMPLE, SUPERBLOCK_BITS};
use super::rows::Place;
use super::{Navigator, Parens, Point, Sections, bisect, navigate};
use crate::error::{Result, at, sound};
use crate::kernel::{BLOCK_BITS, Block, Kernel, ROW_LEN, Row, prefetch};
use crate::{memory, words};

/// A row that fills one line of the cache.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct AlignedRow(Row);

/// The side directory of leaves.
pub(crate) struct Leaves {
    /// The leaves before each superblock, and then all of them.
    before: Vec<usize>,
    /// The leaves before each block, within its superblock.
    rows: Vec<AlignedRow>,
    /// The superblock of every 8192nd leaf, and then the last superblock.
    samples: Vec<u32>,
}

impl Leaves {
    /// Takes one pass over the parentheses.
    pub(crate) fn of(parens: &Parens) -> Result<Self> {
        let count = parens.sections().superblock_count();
        let mut before = memory::filled(0, count + 1)?;
        let mut rows = memory::filled(AlignedRow([0; ROW_LEN]), count)?;
        let entries = rows.iter_mut().zip(&mut before[1..]);
        navigate!(parens, |navigator| {
            let mut total = 0;
            for (superblock, (AlignedRow(row), after)) in entries.enumerate() {
                parens.pass_reaches(superblock);
                let start = total;
                for (block, entry) in (superblock * ROW_LEN..).zip(row) {
                    *entry = (total - start) as u16;
                    total += navigator.leaf_count_in(block);
                }
                *after = total;
            }
        });

        let mut samples =
            memory::filled(count as u32 - 1, before[count].div_ceil(NODES_PER_SAMPLE) + 1)?;
        for (superblock, leaves) in before.windows(2).enumerate() {
            let [first, end] = [leaves[0], leaves[1]].map(|leaf| leaf.div_ceil(NODES_PER_SAMPLE));
            samples[first..end].fill(superblock as u32);
        }
        Ok(Self { before, rows, samples })
    }

    /// The number of leaves.
    #[inline(always)]
    pub(crate) fn count(&self) -> usize {
        self.before[self.rows.len()]
    }

    pub(crate) fn size_in_bytes(&self) -> usize {
        size_of::<Self>()
            + size_of_val(&self.before[..])
            + size_of_val(&self.rows[..])
            + size_of_val(&self.samples[..])
    }

    #[inline(always)]
    fn before_block(&self, block: usize) -> usize {
        let superblock = block / ROW_LEN;
        at(&self.before, superblock) + usize::from(at(&self.rows, superblock).0[block % ROW_LEN])
    }

    /// The superblock that holds the leaf of this `rank`, which exists.
    #[inline(always)]
    pub(super) fn superblock_of(&self, rank: usize) -> usize {
        let sample = rank / NODES_PER_SAMPLE;
        let (earliest, latest) = (self.samples[sample] as usize, self.samples[sample + 1] as usize);
        let holds_it = |superblock: usize| rank < self.before[superblock + 1];
        // Where every second node or so is a leaf, it is one of the first two. Telling which must
        // not take a branch, which would be a coin toss.
        let likely = earliest + usize::from(!holds_it(earliest));
        if holds_it(likely) { likely } else { bisect(likely + 1, latest, holds_it) }
    }

    /// The byte that holds the leaf, if its superblock's leaves are spread evenly.
    #[inline(always)]
    fn guess(&self, superblock: usize, rank: usize) -> usize {
        const BYTES: usize = SUPERBLOCK_BITS / 8;
        let (first, end) = (self.before[superblock], self.before[superblock + 1]);
        superblock * BYTES + (((rank - first) * BYTES) as u32 / (end - first) as u32) as usize
    }

    #[inline(always)]
    pub(super) fn prefetch_row(&self, superblock: usize) {
        prefetch(self.rows.as_ptr().wrapping_add(superblock));
    }
}

impl Sections<'_> {
    /// A one for the `(` of each leaf in `block`. A `(` at its very end counts as one too, since to
    /// tell would take a further line of the cache. No rank or select within the block reaches past it.
    #[inline(always)]
    fn leaves_in(&self, block: usize) -> Option<Block> {
        let (words, mut next) = (self.block(block)?, [0; BLOCK_WORDS]);
        next[..BLOCK_WORDS - 1].copy_from_slice(&words[1..]);
        let mut leaves = [0; BLOCK_WORDS];
        for index in 0..BLOCK_WORDS {
            leaves[index] = words[index] & !(words[index] >> 1 | next[index] << 63);
        }
        Some(leaves)
    }

    /// The true number of leaves in `block`; 0 past the last.
    #[inline(always)]
    fn leaf_count_in(&self, block: usize) -> usize {
        let Some(leaves) = self.leaves_in(block) else { return 0 };
        let last = (block + 1) * BLOCK_BITS - 1;
        let ends_in_inner_node = words::starting_at(self.words, last) & 0b11 == 0b11;
        words::count_ones(&leaves).saturating_sub(ends_in_inner_node.into())
    }
}

/// The number of ones in `block` before `position`, without a branch.
#[inline(always)]
fn ones_before(block: &Block, position: usize) -> usize {
    /// Any 16 of these in a row are a mask for the first words of a block.
    const MASKS: [Block; 2] = [[u64::MAX; BLOCK_WORDS], [0; BLOCK_WORDS]];
    let (word, mut ones) = (position % BLOCK_BITS / 64, 0);
    let masks = &MASKS.as_flattened()[BLOCK_WORDS - word..][..BLOCK_WORDS];
    for index in 0..BLOCK_WORDS {
        ones += u64::from((block[index] & masks[index]).count_ones());
    }
    ones as usize + (block[word] & words::low_bits(position % 64)).count_ones() as usize
}

impl<K: Kernel> Navigator<'_, K> {
    /// The number of leaves that open before `point`.
    #[inline(always)]
    pub(crate) fn leaves_before(self, leaves: &Leaves, point: Point) -> usize {
        let block = point.position() / BLOCK_BITS;
        leaves.before_block(block) + ones_before(&sound(self.leaves_in(block)), point.position())
    }

    /// The node of the leaf that `rank` others come before, which exists.
    #[inline(always)]
    pub(crate) fn leaf(self, leaves: &Leaves, rank: usize) -> usize {
        // A guess at the block lets its miss overlap that of the row which names it.
        let superblock = leaves.superblock_of(rank);
        leaves.prefetch_row(superblock);
        self.prefetch_around(leaves.guess(superblock, rank), Reading::Block);
        let rows = sound(self.rows(superblock));
        rows.prefetch_ranks();
        // A leaf is mostly asked for in order to search upward from it, and that reads the lows.
        rows.prefetch_lows();
        prefetch(rows.entries);
        self.leaf_at(self.place_of_leaf(leaves, superblock, rank))
    }

    /// The block of `superblock` that holds the leaf, and its rank among that block's leaves.
    #[inline(always)]
    pub(super) fn place_of_leaf(
        self,
        leaves: &Leaves,
        superblock: usize,
        rank: usize,
    ) -> (usize, usize) {
        let (row, within) = (&leaves.rows[superblock].0, rank - leaves.before[superblock]);
        let index = self.kernel.last_at_most(row, within as u16) % ROW_LEN;
        (superblock * ROW_LEN + index, within.wrapping_sub(row[index].into()))
    }

    #[inline(always)]
    pub(super) fn leaf_at(self, (block, rank): (usize, usize)) -> usize {
        let leaves = sound(self.leaves_in(block));
        let (from_start, count) = (rank as isize, words::count_ones(&leaves) as isize);
        let place = Place { block, from_start, from_end: from_start.wrapping_sub(count) };
        let offset = sound(self.offset_in(&leaves, place));
        let opens = ones_before(sound(self.block(block)), offset.position());
        self.block_start(block).rank.wrapping_add(opens)
    }
}
