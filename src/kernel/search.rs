//! Selecting and searching in a short stretch of words, written once for both kernels.

use std::hint::select_unpredictable;

use super::Kernel;
use crate::words;

/// The position of the one that has `rank` ones before it. `N` is a power of two, and there
/// must be such a one.
#[inline(always)]
pub(crate) fn select<K: Kernel, const N: usize>(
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

/// The first position after `from` whose excess is `drop` lower. Looks as far as `limit`, and
/// maybe a little further.
#[inline(always)]
pub(crate) fn forward<K: Kernel>(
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
pub(crate) fn backward<K: Kernel>(
    kernel: K,
    words: &[u64],
    mut from: usize,
    limit: usize,
    mut drop: usize,
) -> Option<usize> {
    while from > limit {
        // Read backward, a `(` lowers the excess.
        let word = !words::ending_at(words, from).reverse_bits();
        if let Some(distance) = kernel.first_drop(word, drop) {
            return from.checked_sub(distance);
        }
        drop = drop.wrapping_add_signed(words::excess(word));
        from = from.saturating_sub(64);
    }
    None
}
