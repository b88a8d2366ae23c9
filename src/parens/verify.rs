//! Checking that foreign bytes are exactly what building would have written.
//!
//! Each step leans only on what the steps before it have checked, and none allocates.

use super::directory::{self, Summary};
use super::layout::SUPERBLOCK_BITS;
use super::{Navigator, Parens, navigate, sparse_table};
use crate::error::{ErrorKind, Result, sound};
use crate::kernel::Kernel;

const UNBALANCED: &str = "the parentheses do not balance";

fn ensure(holds: bool, fault: &'static str) -> Result<()> {
    if holds { Ok(()) } else { Err(ErrorKind::Damaged(fault).into()) }
}

impl Parens {
    pub(crate) fn verify(&self) -> Result<()> {
        let gaps = self.layout().split(self.bytes());
        let gaps_are_zero = gaps.iter().all(|(_, padding)| padding.iter().all(|&byte| byte == 0));
        let (words, end) = (self.words(), 2 * self.len());
        let ends_open = words[end / 64] | !(u64::MAX << (end % 64)) == u64::MAX
            && words[end / 64 + 1..].iter().all(|&word| word == u64::MAX);
        ensure(gaps_are_zero && ends_open, "the padding has been changed")?;
        navigate!(self, |parens| {
            parens.verify_blocks()?;
            parens.verify_tables()
        })
    }
}

impl<K: Kernel> Navigator<'_, K> {
    #[inline(always)]
    fn verify_blocks(self) -> Result<()> {
        let (count, mut rank, mut agrees) = (self.superblock_count(), 0, true);
        for superblock in 0..count {
            let summary = Summary::of(self.kernel, self.words, superblock);
            let entry =
                summary.totals.entry(superblock, rank).ok_or(ErrorKind::Damaged(UNBALANCED))?;
            let rows = sound(self.rows(superblock));
            agrees &= rows.entries[0] == entry
                && *rows.ranks == summary.ranks
                && *rows.lows == summary.lows
                && *rows.places == summary.places;
            rank += summary.totals.opens;
        }
        ensure(rank + self.len == count * SUPERBLOCK_BITS, UNBALANCED)?;
        ensure(
            agrees && self.superblocks()[count] == [rank as u64, 0],
            "the directory disagrees with the parentheses",
        )
    }

    #[inline(always)]
    fn verify_tables(self) -> Result<()> {
        let samples = directory::samples(self.superblocks(), self.len);
        ensure(samples.eq(self.samples.iter().copied()), "the select samples are wrong")?;
        let superblocks = &self.superblocks()[..self.superblock_count()];
        ensure(sparse_table::is_right(self.table, superblocks), "the sparse table is wrong")?;
        for (group, &stored) in self.records.iter().enumerate().rev() {
            let (count, next) = self.records_after_group(group);
            let expected = count as u64 + next.map_or(0, |next| self.records[next]);
            ensure(stored == expected, "the depth samples are wrong")?;
        }
        Ok(())
    }
}
