//! Selecting and searching in a short stretch of words, written once for all kernels.

use super::searching::Searching;
use crate::words;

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
