//! The kernel for every processor: byte tables, word arithmetic, and loops shaped so that the
//! compiler can use the target's baseline vectors.

use super::building::Building;
use super::bytes::{self, DROP, EXCESS, FIRST_DROP, SELECT, table};
use super::searching::{Block, Low, ROW_LEN, ROW_VALUE, Row, Searching, Window};
use super::{Kernel, search};
use crate::words;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Portable;

const EACH_BYTE: u64 = 0x0101_0101_0101_0101;

/// A byte's low as `64 * excess - position`, so that the least key is the rightmost low.
static LOW_KEY: [i16; 256] = table!(256, |byte| {
    let position = bytes::low_position(byte, 8);
    64 * bytes::excess(byte, position) as i16 - position as i16
});

/// Byte `i` of the result counts the ones in bytes `0..=i`.
#[inline(always)]
fn running_counts(word: u64) -> u64 {
    let pairs = word - (word >> 1 & (0x55 * EACH_BYTE));
    let nibbles = (pairs & (0x33 * EACH_BYTE)) + (pairs >> 2 & (0x33 * EACH_BYTE));
    ((nibbles + (nibbles >> 4)) & (0x0f * EACH_BYTE)).wrapping_mul(EACH_BYTE)
}

/// The low among positions `first..=last`, with the bits before `first` taken for `)`, and the
/// excess after all 64 if `last` is no less.
#[inline(always)]
fn low_in_word(word: &u64, first: usize, last: usize) -> (Low, isize) {
    // With `)` before the range and `(` after it, no position outside can be the low.
    let word = word & u64::MAX << first | !words::low_bits(last);
    let (mut least, mut start_key) = (0, 0);
    for byte in word.to_le_bytes().map(usize::from) {
        least = least.min(start_key + isize::from(LOW_KEY[byte]));
        start_key += 64 * isize::from(EXCESS[byte]) - 8;
    }
    (Low { excess: (least + 63) >> 6, position: (-least & 63) as usize }, (start_key + 64) >> 6)
}

impl Kernel for Portable {
    #[inline(never)]
    fn run<C, R>(self, context: C, work: impl FnOnce(Self, C) -> R) -> R {
        work(self, context)
    }
}

impl Building for Portable {}

impl Searching for Portable {
    #[inline(always)]
    fn select_in_word(self, word: u64, rank: usize) -> usize {
        let counts = running_counts(word);
        let tops = 0x80 * EACH_BYTE;
        let past_rank = (counts + (127 - rank as u64 % 64) * EACH_BYTE) & tops;
        if past_rank == 0 {
            return 64;
        }
        let start = past_rank.trailing_zeros() as usize - 7;
        let rank_in_byte = rank.wrapping_sub(usize::from((counts << 8 >> start) as u8));
        start + usize::from(SELECT[rank_in_byte % 8][usize::from((word >> start) as u8)])
    }

    #[inline(always)]
    fn select_in_block(self, block: &Block, rank: usize) -> usize {
        search::select(self, block, rank)
    }

    #[inline(always)]
    fn lowest_in_word(self, word: u64, last: usize) -> Option<usize> {
        let end = self.select_in_word(word, last);
        (end < 64).then(|| low_in_word(&word, 0, end).0.rank())
    }

    #[inline(always)]
    fn lowest_in_window(self, window: &Window, first: usize, last: usize) -> Option<usize> {
        let rank = last + (window[0] & words::low_bits(first)).count_ones() as usize;
        if rank >= window.iter().map(|word| word.count_ones() as usize).sum() {
            return None;
        }
        let end = search::select(self, window, rank).min(255);
        Some(search::low_by_parts(window, first % 8, end, low_in_word).rank())
    }

    #[inline(always)]
    fn low_in_block(self, block: &Block, first: usize, last: usize) -> Low {
        search::low_by_parts(block, first, last, low_in_word)
    }

    #[inline(always)]
    fn first_drop(self, word: u64, mut drop: usize) -> Option<usize> {
        for (index, byte) in word.to_le_bytes().map(usize::from).into_iter().enumerate() {
            if drop <= DROP[byte].into() {
                return Some(8 * index + usize::from(FIRST_DROP[drop.wrapping_sub(1) % 8][byte]));
            }
            drop = drop.wrapping_add_signed(EXCESS[byte].into());
        }
        None
    }

    #[inline(always)]
    fn count_records(self, window: &Window, first: usize, height: &mut usize) -> usize {
        let count = |word: u64| {
            // Most words stay above the least so far, or only rise.
            if *height > word.count_zeros() as usize || word == u64::MAX {
                let records = usize::from(*height == 0);
                *height = height.wrapping_add_signed(words::excess(word));
                return records;
            }
            word.to_le_bytes().into_iter().map(|byte| bytes::count_records(byte, height)).sum()
        };
        bytes::from_position(window, first).map(count).sum()
    }

    #[inline(always)]
    fn count_at_most(self, row: &Row, bound: u16) -> usize {
        let at_most = |&number: &u16| u16::from(number as i16 <= bound as i16);
        row.iter().map(at_most).sum::<u16>().into()
    }

    #[inline(always)]
    fn mask_at_most(self, row: &Row, bound: u16) -> u32 {
        (0..ROW_LEN)
            .fold(0, |mask, index| mask | u32::from(row[index] & ROW_VALUE <= bound) << index)
    }

    #[inline(always)]
    fn least_in_row(self, row: &Row, begin: usize, end: usize) -> (u16, usize) {
        // Baseline x86-64 has a vector minimum for signed 16-bit numbers only.
        let (begin, end) = (begin as i16, end as i16);
        let mut shifted = [i16::MAX; ROW_LEN];
        for (index, (slot, &number)) in (0..).zip(shifted.iter_mut().zip(row)) {
            let inside = (begin <= index) & (index < end);
            *slot = if inside { number as i16 | i16::MIN } else { i16::MAX };
        }
        let least = shifted.into_iter().fold(i16::MAX, i16::min);
        let index_if_least = |(index, number)| if number == least { index } else { 0 };
        let last = (0..).zip(shifted).map(index_if_least).fold(0, i16::max);
        ((least ^ i16::MIN) as u16, last as usize)
    }
}
