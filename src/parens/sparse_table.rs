//! The lowest superblock of any run of superblocks, in two look-ups.
//!
//! Level k has an entry for each run of 2^k superblocks: the offset of its lowest, the rightmost
//! on a tie. Entries have 16 bits. Above level 16 they keep the top 16 bits of the offset, which
//! name a shorter run that holds the lowest, and that run's own entry supplies the rest.

use super::blocks::low_of;
use super::layout::Superblock;
use crate::error::at;

const ENTRY_BITS: u32 = u16::BITS;

/// Where `level` starts in the table of `count` superblocks.
#[inline(always)]
fn level_start(count: usize, level: u32) -> usize {
    (level as usize * (count + 1) + 1).wrapping_sub(1 << level)
}

/// The number of entries for `count` superblocks.
pub(super) fn len(count: usize) -> usize {
    level_start(count, count.ilog2() + 1)
}

/// The lowest of the `2^level` superblocks from `first` on.
#[inline(always)]
pub(super) fn lowest(table: &[u16], count: usize, level: u32, first: usize) -> usize {
    let entry =
        |level, first| usize::from(*at(table, level_start(count, level).wrapping_add(first)));
    if level <= ENTRY_BITS {
        return first.wrapping_add(entry(level, first));
    }
    let first = first + (entry(level, first) << (level - ENTRY_BITS));
    first + entry(level - ENTRY_BITS, first)
}

/// Two superblocks, in order, of which one is the lowest of `first..=last`.
#[inline(always)]
pub(super) fn candidates(table: &[u16], count: usize, first: usize, last: usize) -> [usize; 2] {
    let level = (last.wrapping_sub(first) | 1).ilog2();
    let late = (last + 1).wrapping_sub(1 << level);
    [lowest(table, count, level, first), lowest(table, count, level, late)]
}

/// The level and start of each run in the table, in order. Level 0 is all zeros.
fn runs(count: usize) -> impl Iterator<Item = (u32, usize)> {
    (0..=count.ilog2())
        .flat_map(move |level| (0..=count - (1 << level)).map(move |first| (level, first)))
}

/// What an entry must be, given the levels below it.
fn entry(table: &[u16], superblocks: &[Superblock], level: u32, first: usize) -> u16 {
    let Some(below) = level.checked_sub(1) else { return 0 };
    let [early, late] =
        [first, first + (1 << below)].map(|first| lowest(table, superblocks.len(), below, first));
    let excess = |superblock| low_of(at(superblocks, superblock)).excess;
    let winner = std::hint::select_unpredictable(excess(late) <= excess(early), late, early);
    ((winner - first) >> level.saturating_sub(ENTRY_BITS)) as u16
}

pub(super) fn fill(table: &mut [u16], superblocks: &[Superblock]) {
    for (index, (level, first)) in runs(superblocks.len()).enumerate() {
        table[index] = entry(table, superblocks, level, first);
    }
}

pub(super) fn is_right(table: &[u16], superblocks: &[Superblock]) -> bool {
    let expected =
        runs(superblocks.len()).map(|(level, first)| entry(table, superblocks, level, first));
    expected.eq(table.iter().copied())
}
