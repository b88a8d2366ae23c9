//! A place in the sequence.

use std::hint::select_unpredictable;

use bytemuck::{Pod, Zeroable};

use crate::words;

/// A place in the sequence, known by the number of `(` before it and its excess.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Point {
    pub(crate) rank: usize,
    pub(crate) excess: usize,
}

impl Point {
    /// The low of nothing: higher than any real point.
    pub(super) const NONE: Self = Self { rank: 0, excess: usize::MAX };

    #[inline(always)]
    pub(super) fn at(position: usize, excess: usize) -> Self {
        Self { rank: position.wrapping_add(excess) / 2, excess }
    }

    /// The point at `position`, which has `rank` opening parentheses before it.
    #[inline(always)]
    pub(super) fn opening(rank: usize, position: usize) -> Self {
        Self { rank, excess: rank.wrapping_mul(2).wrapping_sub(position) }
    }

    /// The low that an entry of the superblocks' section holds.
    #[inline(always)]
    pub(super) fn low_of(&[rank, low]: &[u64; 2]) -> Self {
        Self { rank: rank.wrapping_add(low & 0xffff) as usize, excess: (low >> 16) as usize }
    }

    #[inline(always)]
    pub(crate) fn position(self) -> usize {
        self.rank.wrapping_mul(2).wrapping_sub(self.excess)
    }

    /// The number of `)` before it.
    #[inline(always)]
    pub(crate) fn closes(self) -> usize {
        self.rank.wrapping_sub(self.excess)
    }

    /// The point just after this node's `(`.
    #[inline(always)]
    pub(crate) fn inside(self) -> Self {
        Self { rank: self.rank.wrapping_add(1), excess: self.excess.wrapping_add(1) }
    }

    /// The next node that is a first child, given the `word` of parentheses that starts at this
    /// point. With it comes its offset in the word, which is 64 if there is no such node.
    #[inline(always)]
    pub(super) fn first_child_in(self, word: u64) -> (Self, u32) {
        let offset = (word & word << 1).trailing_zeros();
        let opens = (word & words::low_bits(offset as usize)).count_ones() as usize;
        let excess = self.excess.wrapping_add(2 * opens).wrapping_sub(offset as usize);
        (Self { rank: self.rank.wrapping_add(opens), excess }, offset)
    }

    /// The lower of the two, and on a tie the `later` one.
    #[inline(always)]
    pub(super) fn or_later(self, later: Self) -> Self {
        Self::either(self.excess < later.excess, self, later)
    }

    /// `yes` if `condition` holds and else `no`, without a branch.
    #[inline(always)]
    pub(super) fn either(condition: bool, yes: Self, no: Self) -> Self {
        Self {
            rank: select_unpredictable(condition, yes.rank, no.rank),
            excess: select_unpredictable(condition, yes.excess, no.excess),
        }
    }

    /// This point, but as high as [`NONE`](Self::NONE) if `condition` holds. Takes no branch.
    #[inline(always)]
    pub(super) fn none_if(self, condition: bool) -> Self {
        Self { excess: select_unpredictable(condition, usize::MAX, self.excess), ..self }
    }
}
