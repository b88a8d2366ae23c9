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
        navigate!(parens, |parens| {
            let mut total = 0;
            for (superblock, (AlignedRow(row), after)) in entries.enumerate() {
                let start = total;
                for (block, entry) in (superblock * ROW_LEN..).zip(row) {
                    *entry = (total - start) as u16;
                    if let Some(leaves) = parens.leaves_in(block) {
                        total += words::count_ones(&leaves);
                    }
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
    fn superblock_of(&self, rank: usize) -> usize {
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
    pub(super) fn prefetch_row_of(&self, rank: usize) {
        prefetch(self.rows.as_ptr().wrapping_add(self.superblock_of(rank)));
    }
}

impl Sections<'_> {
    /// A one for the `(` of each leaf in `block`.
    #[inline(always)]
    fn leaves_in(&self, block: usize) -> Option<Block> {
        let words: &[u64; BLOCK_WORDS + 1] =
            self.words.get(block.wrapping_mul(BLOCK_WORDS)..)?.first_chunk()?;
        let mut leaves = [0; BLOCK_WORDS];
        for index in 0..BLOCK_WORDS {
            leaves[index] = words[index] & !(words[index] >> 1 | words[index + 1] << 63);
        }
        Some(leaves)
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
        self.prefetch_around(leaves.guess(superblock, rank), Reading::Block);
        sound(self.rows(superblock)).prefetch_ranks();
        self.leaf_at(self.place_of_leaf(leaves, rank))
    }

    /// Its place among the leaves of its block.
    #[inline(always)]
    pub(super) fn place_of_leaf(self, leaves: &Leaves, rank: usize) -> Place {
        let superblock = leaves.superblock_of(rank);
        let (row, within) = (&leaves.rows[superblock].0, rank - leaves.before[superblock]);
        let index = self.kernel.last_at_most(row, within as u16) % ROW_LEN;
        let from_end = match row.get(index + 1) {
            Some(&next) => within.wrapping_sub(next.into()),
            None => rank.wrapping_sub(leaves.before[superblock + 1]),
        };
        Place {
            block: superblock * ROW_LEN + index,
            from_start: within.wrapping_sub(row[index].into()) as isize,
            from_end: from_end as isize,
        }
    }

    #[inline(always)]
    pub(super) fn leaf_at(self, place: Place) -> usize {
        let offset = sound(self.offset_in(&sound(self.leaves_in(place.block)), place));
        let opens = ones_before(sound(self.block(place.block)), offset.position());
        self.block_start(place.block).rank.wrapping_add(opens)
    }
}
