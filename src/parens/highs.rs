//! Where the excess is high, by a side directory that is made in memory and never stored.
//!
//! A stretch's *high* is its greatest excess. Exchanging `(` and `)` turns highs into lows, so the
//! kernels' scans for lows serve here too, on an inverted copy of a block. For the same reason a row
//! holds how far each block's high lies *below* its superblock's. All that is under 0.05 bit per node.

use super::max_tree::MaxTree;
use super::{Navigator, Parens, Point, navigate};
use crate::error::{Result, at, sound};
use crate::kernel::{BLOCK_BITS, Kernel, Offset, ROW_LEN, ROW_VALUE, Row, search};
use crate::{memory, words};

/// The side directory of highs.
pub(crate) struct Highs {
    rows: Vec<Row>,
    superblocks: MaxTree,
}

impl Highs {
    /// Takes one pass over the parentheses.
    pub(crate) fn of(parens: &Parens) -> Result<Self> {
        let count = parens.sections().superblock_count();
        let mut rows = memory::filled([0; ROW_LEN], count)?;
        let superblocks = MaxTree::new(count, |highs| {
            let entries = rows.iter_mut().zip(highs);
            navigate!(parens, |navigator| {
                let mut excess = 0;
                for (superblock, (row, high)) in entries.enumerate() {
                    parens.pass_reaches(superblock);
                    (*row, *high) = navigator.highs_in(superblock, &mut excess);
                }
            });
        })?;
        Ok(Self { rows, superblocks })
    }

    pub(crate) fn size_in_bytes(&self) -> usize {
        size_of::<Self>() + size_of_val(&self.rows[..]) + self.superblocks.size_in_bytes()
    }

    /// A bit for each block of `superblock` whose high is at least `level`.
    #[inline(always)]
    fn blocks_reaching<K: Kernel>(&self, kernel: K, superblock: usize, level: usize) -> u32 {
        let row = at(&self.rows, superblock);
        let Some(below) = self.superblocks.get(superblock).checked_sub(level) else { return 0 };
        kernel.mask_at_most(row, below.min(ROW_VALUE.into()) as u16)
    }

    /// The first block after `block` whose high is at least `level`.
    #[inline(always)]
    fn next_reaching<K: Kernel>(&self, kernel: K, block: usize, level: usize) -> Option<usize> {
        let mut superblock = block / ROW_LEN;
        let mut blocks = self.blocks_reaching(kernel, superblock, level) & !1 << (block % ROW_LEN);
        if blocks == 0 {
            superblock = self.superblocks.next_at_least(superblock, level)?;
            blocks = self.blocks_reaching(kernel, superblock, level);
        }
        Some(superblock * ROW_LEN + blocks.trailing_zeros() as usize)
    }

    /// The last block before `block` whose high is at least `level`.
    #[inline(always)]
    fn previous_reaching<K: Kernel>(&self, kernel: K, block: usize, level: usize) -> Option<usize> {
        let mut superblock = block / ROW_LEN;
        let earlier = !(u32::MAX << (block % ROW_LEN));
        let mut blocks = self.blocks_reaching(kernel, superblock, level) & earlier;
        if blocks == 0 {
            superblock = self.superblocks.previous_at_least(superblock, level)?;
            blocks = self.blocks_reaching(kernel, superblock, level);
        }
        Some(superblock * ROW_LEN + blocks.checked_ilog2()? as usize)
    }

    /// The high of the blocks strictly between `first` and `last`; 0 if there are none.
    #[inline(always)]
    fn between<K: Kernel>(&self, kernel: K, first: usize, last: usize) -> usize {
        let (early, late) = (first / ROW_LEN, last / ROW_LEN);
        let (begin, end) = (first % ROW_LEN + 1, last % ROW_LEN);
        if early == late {
            return self.among(kernel, early, begin, end);
        }
        let edges = self.among(kernel, early, begin, ROW_LEN).max(self.among(kernel, late, 0, end));
        edges.max(self.superblocks.greatest(early + 1..late))
    }

    /// The high of a superblock's blocks `begin..end`; 0 if there are none.
    #[inline(always)]
    fn among<K: Kernel>(&self, kernel: K, superblock: usize, begin: usize, end: usize) -> usize {
        match kernel.least_in_row(at(&self.rows, superblock), begin, end) {
            (u16::MAX, _) => 0,
            (below, _) => self.superblocks.get(superblock).wrapping_sub(below.into()),
        }
    }
}

#[inline(always)]
fn offset_in_block(position: usize) -> Offset {
    let half = BLOCK_BITS / 2;
    Offset { is_late: position % BLOCK_BITS >= half, in_half: position % half }
}

impl<K: Kernel> Navigator<'_, K> {
    /// The row and the high of a superblock. `excess` is that at its start, and then at its end.
    #[inline(always)]
    fn highs_in(self, superblock: usize, excess: &mut isize) -> (Row, usize) {
        // Blocks past the end keep the excess at the start, which is no new high.
        let mut highs = [*excess; ROW_LEN];
        for (block, high) in (superblock * ROW_LEN..).zip(&mut highs) {
            let Some(inverted) = self.inverted_block(block) else { break };
            *high =
                *excess - self.kernel.low_in_block(&inverted, Offset::FIRST, Offset::LAST).excess;
            *excess += BLOCK_BITS as isize - 2 * words::count_ones(&inverted) as isize;
        }
        let greatest = highs.into_iter().fold(0, isize::max);
        (highs.map(|high| (greatest - high) as u16), greatest as usize)
    }

    /// The greatest excess from the point `first` to the point `last`.
    #[inline(always)]
    pub(crate) fn high(self, highs: &Highs, first: Point, last: Point) -> usize {
        let (early, late) = (first.position() / BLOCK_BITS, last.position() / BLOCK_BITS);
        if early >= late {
            return self.high_in_block(first, last.position());
        }
        let head = self.high_in_block(first, BLOCK_BITS - 1);
        let tail = self.high_in_block(self.block_start(late), last.position());
        head.max(tail).max(highs.between(self.kernel, early, late))
    }

    /// The greatest excess from `first` to the position `last` of the same block.
    #[inline(always)]
    fn high_in_block(self, first: Point, last: usize) -> usize {
        let inverted = sound(self.inverted_block(first.position() / BLOCK_BITS));
        let (from, to) = (offset_in_block(first.position()), offset_in_block(last));
        // The scan counts from the block's start, with a step down for each position before `from`.
        let low = self.kernel.low_in_block(&inverted, from, to).excess;
        first.excess.wrapping_sub(from.position()).wrapping_add_signed(low.wrapping_neg())
    }

    /// The first point after `from` whose excess is `level`, which is higher than that of `from`.
    #[inline(always)]
    pub(crate) fn rise_after(self, highs: &Highs, from: Point, level: usize) -> Option<Point> {
        let found = match self.rise_later_in_block(from, level) {
            Some(found) => found,
            None => {
                let block =
                    highs.next_reaching(self.kernel, from.position() / BLOCK_BITS, level)?;
                let start = self.block_start(block);
                match start.excess >= level {
                    true => start.position(),
                    false => self.rise_later_in_block(start, level)?,
                }
            }
        };
        // The padding after the sequence only rises.
        (found < 2 * self.len).then_some(Point::at(found, level))
    }

    /// The last point before `from` whose excess is `level`, which is higher than that of `from`.
    #[inline(always)]
    pub(crate) fn rise_before(self, highs: &Highs, from: Point, level: usize) -> Option<Point> {
        let block = from.position() / BLOCK_BITS;
        let found = match self.rise_earlier_in(block, from, level) {
            Some(found) => found,
            None => {
                let block = highs.previous_reaching(self.kernel, block, level)?;
                self.rise_earlier_in(block, self.block_start(block + 1), level)?
            }
        };
        Some(Point::at(found, level))
    }

    /// The position of the first such point, if the `(` that leads to it is in the block of `from`.
    #[inline(always)]
    fn rise_later_in_block(self, from: Point, level: usize) -> Option<usize> {
        let (block, offset) = (from.position() / BLOCK_BITS, from.position() % BLOCK_BITS);
        let (inverted, rise) = (self.inverted_block(block)?, level.wrapping_sub(from.excess));
        let found = search::forward(self.kernel, &inverted, offset, BLOCK_BITS, rise)?;
        (found <= BLOCK_BITS).then_some(block * BLOCK_BITS + found)
    }

    /// The position of the last such point in `block`, in which or at whose end `from` lies.
    #[inline(always)]
    fn rise_earlier_in(self, block: usize, from: Point, level: usize) -> Option<usize> {
        let (inverted, rise) = (self.inverted_block(block)?, level.wrapping_sub(from.excess));
        let offset = from.position().wrapping_sub(block * BLOCK_BITS).min(BLOCK_BITS);
        Some(block * BLOCK_BITS + search::backward(self.kernel, &inverted, offset, 0, rise)?)
    }
}
