//! Searching with NEON: selects, scans of a word, and scans of a directory row.

use std::arch::aarch64::*;

use super::{Neon, look_up};
use crate::kernel::bytes::{self, table};
use crate::kernel::cast::cast;
use crate::kernel::portable::select_by_counts;
use crate::kernel::searching::Half;
use crate::kernel::vectors::{lanes, simd};
use crate::kernel::{Block, Low, Offset, Portable, ROW_LEN, ROW_VALUE, Row, Searching, Window};

impl Neon {
    /// A byte for each number of `row`: all ones if it passes the `test`, and else zero.
    #[inline(always)]
    fn test_row(self, row: &Row, test: impl Fn(uint16x8_t) -> uint16x8_t) -> [uint8x16_t; 2] {
        let [a, b, c, d]: [uint16x8_t; 4] = cast(*row);
        let narrow = |early, late| simd!(self, vuzp1q_u8(cast(test(early)), cast(test(late))));
        [narrow(a, b), narrow(c, d)]
    }
}

impl Searching for Neon {
    #[inline(always)]
    fn select_in_word(self, word: u64, rank: usize) -> usize {
        let ones = simd!(self, vget_lane_u64::<0>(vreinterpret_u64_u8(vcnt_u8(vcreate_u8(word)))));
        select_by_counts(word, ones, rank)
    }

    #[inline(always)]
    fn find_word(self, half: &Half, rank: isize) -> (usize, usize) {
        let [a, b, c, d]: [uint8x16_t; 4] = cast(*half);
        let key = simd!(self, {
            let (early, late) =
                (vpaddq_u8(vcntq_u8(a), vcntq_u8(b)), vpaddq_u8(vcntq_u8(c), vcntq_u8(d)));
            let ones = cast(vpaddlq_u8(vpaddq_u8(early, late)));
            let through = self.running_sums_of_words(ones);
            // A rank that counts from the end gains the total.
            let total = vandq_s16(vdupq_laneq_s16::<7>(through), vdupq_n_s16((rank >> 63) as i16));
            let left = vsubq_s16(vaddq_s16(ones, vdupq_n_s16(rank as i16)), through);
            // The rank that is left for each word wraps around past the right one, so the least is
            // that word's. An empty word ties with the next, and must lose.
            let keys = vsliq_n_s16::<3>(lanes!([i16; 8], |word| 7 - word), vaddq_s16(left, total));
            usize::from(vminvq_u16(cast(keys)))
        });
        (!key % 8, key / 8)
    }

    #[inline(always)]
    fn lowest_in_word(self, word: u64, last: usize) -> Option<usize> {
        self.lowest_of_word(word, last)
    }

    #[inline(always)]
    fn lowest_in_window(self, window: &Window, first: usize, last: usize) -> Option<usize> {
        self.lowest_of_window(*window, first, last)
    }

    #[inline(always)]
    fn low_in_block(self, block: &Block, first: Offset, last: Offset) -> Low {
        self.low_of_block(block, first, last)
    }

    /// Most drops come within a byte or two, where a loop takes fewer instructions than a vector.
    #[inline(always)]
    fn first_drop(self, word: u64, drop: usize) -> Option<usize> {
        Portable.first_drop(word, drop)
    }

    #[inline(always)]
    fn level_positions(self, word: u64) -> u64 {
        let (nibbles, _) = self.nibbles(word);
        // Only even positions can be level: a nibble's start and its middle.
        self.nibble_mask(simd!(self, {
            let steps = look_up!(nibbles, |n| bytes::excess(n, 4));
            let before = vsubq_u8(self.running_sums(steps), steps);
            let in_middle = vceqq_u8(before, look_up!(nibbles, |n| -bytes::excess(n, 2)));
            vbslq_u8(vdupq_n_u8(0x11), vceqzq_u8(before), in_middle)
        })) & 0x5555_5555_5555_5555
    }

    #[inline(always)]
    fn count_records(self, block: &Block, first: usize, last: usize, depth: &mut usize) -> usize {
        self.records_of_block(block, first, last, depth)
    }

    #[inline(always)]
    fn last_at_most(self, row: &Row, bound: u16) -> usize {
        simd!(self, {
            let [early, late] =
                self.test_row(row, |numbers| vcleq_u16(numbers, vdupq_n_u16(bound)));
            // Each number that passes counts as -1, and `!` turns -n into n - 1.
            usize::from(!vaddvq_u8(vaddq_u8(early, late)))
        })
    }

    #[inline(always)]
    fn mask_at_most(self, row: &Row, bound: u16) -> u32 {
        simd!(self, {
            let [early, late] = self.test_row(row, |numbers| {
                vcleq_u16(vandq_u16(numbers, vdupq_n_u16(ROW_VALUE)), vdupq_n_u16(bound))
            });
            let bits = lanes!([u8; 16], |lane| 1u8 << (lane % 8));
            let twos = vpaddq_u8(vandq_u8(early, bits), vandq_u8(late, bits));
            let fours = vpaddq_u8(twos, twos);
            vgetq_lane_u32::<0>(cast(vpaddq_u8(fours, fours)))
        })
    }

    #[inline(always)]
    fn least_in_row(self, row: &Row, begin: usize, end: usize) -> (u16, usize) {
        /// What lifts a number above all others, and then what leaves it as it is.
        static LIFTS: [u16; 2 * ROW_LEN] =
            table!(2 * ROW_LEN, |index| if index < ROW_LEN { u16::MAX } else { 0 });
        let lifts_before = |index: usize| -> [uint16x8_t; 4] {
            cast(LIFTS[ROW_LEN - index.min(ROW_LEN)..].as_chunks::<ROW_LEN>().0[0])
        };
        let (mut numbers, before, up_to_end): ([uint16x8_t; 4], _, _) =
            (cast(*row), lifts_before(begin), lifts_before(end));
        simd!(self, {
            for (index, numbers) in numbers.iter_mut().enumerate() {
                let outside = vornq_u16(before[index], up_to_end[index]);
                *numbers = vorrq_u16(vandq_u16(*numbers, vdupq_n_u16(ROW_VALUE)), outside);
            }
            let [a, b, c, d] = numbers;
            let least = vminvq_u16(vminq_u16(vminq_u16(a, b), vminq_u16(c, d)));
            let [early, late] =
                self.test_row(&cast(numbers), |numbers| vceqq_u16(numbers, vdupq_n_u16(least)));
            let [early_indices, late_indices] = lanes!([u8; 32], |index| index);
            let last = vmaxq_u8(vandq_u8(early, early_indices), vandq_u8(late, late_indices));
            (least, vmaxvq_u8(last).into())
        })
    }
}
