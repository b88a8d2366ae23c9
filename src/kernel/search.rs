//! Selecting and searching in a short stretch of words, written once for all kernels.

use std::hint::select_unpredictable;

use super::searching::{BLOCK_BITS, Low, Searching};
use crate::words;

/// The position of the one that has `rank` ones before it. `N` is a power of two, and there
/// must be such a one.
#[inline(always)]
pub(crate) fn select<K: Searching, const N: usize>(
    kernel: K,
    words: &[u64; N],
    mut rank: usize,
) -> usize {
    // Which half holds it is a coin toss, so the halving must not branch.
    let (mut index, mut half) = (0, N / 2);
    while half > 0 {
        let mut ones = 0;
        for offset in 0..half {
            ones += words[(index & (N - 2 * half)) + offset].count_ones() as usize;
        }
        index = select_unpredictable(rank >= ones, index + half, index);
        rank = select_unpredictable(rank >= ones, rank.wrapping_sub(ones), rank);
        half /= 2;
    }
    64 * index + kernel.select_in_word(words[index % N], rank)
}

/// [`Searching::low_in_block`], for a block that is cut into `parts`. `scan` gives the low of one,
/// in the same manner, and the excess after it.
#[inline(always)]
pub(super) fn low_by_parts<P>(
    parts: &[P],
    first: usize,
    last: usize,
    scan: impl Fn(&P, usize, usize) -> (Low, isize),
) -> Low {
    let (bits, scale) = (8 * size_of::<P>(), BLOCK_BITS as isize);
    let (mut start, mut skipped) = (first % BLOCK_BITS / bits * bits, first % bits);
    // One number for excess and position, so that the least is the rightmost low.
    let (mut least, mut excess) = (isize::MAX, -(start as isize));
    loop {
        let (low, step) =
            scan(&parts[start / bits], skipped, last.wrapping_sub(start) % BLOCK_BITS);
        least = least.min((excess + low.excess + 1) * scale - 1 - (start + low.position) as isize);
        (start, skipped, excess) = (start + bits, 0, excess + step);
        if start > last % BLOCK_BITS {
            return Low { excess: least >> scale.ilog2(), position: !least as usize % BLOCK_BITS };
        }
    }
}

/// The first position after `from` whose excess is `drop` lower. Looks as far as `limit`, and
/// maybe a little further.
#[inline(always)]
pub(crate) fn forward<K: Searching>(
    kernel: K,
    words: &[u64],
    mut from: usize,
    limit: usize,
    mut drop: usize,
) -> Option<usize> {
    while from < limit {
        let word = words::starting_at(words, from);
        if let Some(distance) = kernel.first_drop(word, drop) {
            return Some(from + distance);
        }
        drop = drop.wrapping_add_signed(words::excess(word));
        from += 64;
    }
    None
}

/// The last position before `from` whose excess is `drop` lower, which must not be negative.
/// Looks as far as `limit`, and maybe a little further.
#[inline(always)]
pub(crate) fn backward<K: Searching>(
    kernel: K,
    words: &[u64],
    mut from: usize,
    limit: usize,
    mut drop: usize,
) -> Option<usize> {
    while from > limit {
        let word = words::ending_at(words, from);
        if let Some(distance) = kernel.last_drop(word, drop) {
            return from.checked_sub(distance);
        }
        drop = drop.wrapping_add_signed(-words::excess(word));
        from = from.saturating_sub(64);
    }
    None
}
