//! Searching with AVX2. Most scans give each nibble a byte lane, and look up what it does.

use std::arch::x86_64::*;
use std::sync::atomic::Ordering;

use bytemuck::cast;

use super::{Avx2, HAS_SLOW_PDEP, nibble_table};
use crate::kernel::bytes::{self, FIRST_DROP, nibble_low};
use crate::kernel::searching::{HALF_BITS, Half};
use crate::kernel::vectors::{lanes, simd};
use crate::kernel::{Block, Low, Offset, Portable, ROW_VALUE, Row, Searching, Window, seldom};

/// The excess at a nibble's low.
const fn nibble_depth(nibble: usize) -> i8 {
    bytes::excess(nibble, bytes::low_position(nibble, 4))
}

impl Avx2 {
    /// The early and the late nibble of each byte.
    #[inline(always)]
    pub(super) fn split(self, bytes: __m256i) -> [__m256i; 2] {
        simd!(self, {
            let nibble = _mm256_set1_epi8(15);
            [
                _mm256_and_si256(bytes, nibble),
                _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), nibble),
            ]
        })
    }

    /// The number of ones in each word.
    #[inline(always)]
    fn count_ones(self, words: __m256i) -> __m256i {
        let [early, late] = self.split(words);
        // The sum of differences adds the nibbles as well as the bytes.
        simd!(
            self,
            _mm256_sad_epu8(
                _mm256_shuffle_epi8(nibble_table!(|n| 4 + n.count_ones()), early),
                _mm256_shuffle_epi8(nibble_table!(|n| 4 - n.count_ones()), late),
            )
        )
    }

    /// Running sums of bytes, within each half of the vector.
    #[inline(always)]
    fn running_sums(self, bytes: __m256i) -> __m256i {
        simd!(self, {
            let sums = _mm256_add_epi8(bytes, _mm256_slli_si256::<1>(bytes));
            let sums = _mm256_add_epi8(sums, _mm256_slli_si256::<2>(sums));
            let sums = _mm256_add_epi8(sums, _mm256_slli_si256::<4>(sums));
            _mm256_add_epi8(sums, _mm256_slli_si256::<8>(sums))
        })
    }

    /// The nibbles of `word`, one to a byte of the lower half, and the excess before each.
    #[inline(always)]
    fn nibbles(self, word: u64) -> (__m256i, __m256i) {
        simd!(self, {
            let bytes = _mm256_zextsi128_si256(_mm_cvtsi64_si128(word as i64));
            let nibbles = _mm256_unpacklo_epi8(bytes, _mm256_srli_epi16::<4>(bytes));
            let nibbles = _mm256_and_si256(nibbles, _mm256_set1_epi8(15));
            let steps = _mm256_shuffle_epi8(nibble_table!(|n| bytes::excess(n, 4)), nibbles);
            (nibbles, _mm256_sub_epi8(self.running_sums(steps), steps))
        })
    }

    /// The least of 16 numbers.
    #[inline(always)]
    pub(in crate::kernel) fn least(self, numbers: __m256i) -> usize {
        let [lower, upper]: [__m128i; 2] = cast(numbers);
        simd!(self, _mm_cvtsi128_si32(_mm_minpos_epu16(_mm_min_epu16(lower, upper)))) as u16
            as usize
    }

    /// One `window` of a sequence that has ones at every position from `start` on.
    #[inline(always)]
    pub(super) fn ones_from(self, start: usize, window: usize) -> __m256i {
        let lane_starts: [__m256i; 2] = lanes!([i32; 16], |lane| 32 * lane);
        simd!(self, {
            let shifts = _mm256_sub_epi32(_mm256_set1_epi32(start as i32), lane_starts[window]);
            _mm256_sllv_epi32(
                _mm256_set1_epi8(-1),
                _mm256_max_epi32(shifts, _mm256_setzero_si256()),
            )
        })
    }

    /// A bit for each 16-bit lane that is all ones.
    #[inline(always)]
    fn row_mask(self, lower: __m256i, upper: __m256i) -> u32 {
        simd!(self, {
            let packed =
                _mm256_permute4x64_epi64::<0b11_01_10_00>(_mm256_packs_epi16(lower, upper));
            _mm256_movemask_epi8(packed) as u32
        })
    }

    /// [`Searching::find_word`], given the number of `ones` in each word, the last word first.
    #[inline(always)]
    pub(in crate::kernel) fn word_by_counts(self, ones: __m128i, rank: isize) -> (usize, usize) {
        let found = simd!(self, {
            let from_word = _mm_add_epi16(ones, _mm_slli_si128::<2>(ones));
            let from_word = _mm_add_epi16(from_word, _mm_slli_si128::<4>(from_word));
            let from_word = _mm_add_epi16(from_word, _mm_slli_si128::<8>(from_word));
            // The total, or zero if the rank is already counted from the end.
            let rank = _mm_set1_epi16(rank as i16);
            let last_or_none = _mm_or_si128(_mm_srai_epi16::<15>(rank), _mm_set1_epi16(0x0f0e));
            let from_end = _mm_sub_epi16(rank, _mm_shuffle_epi8(from_word, last_or_none));
            // The rank that is left for each word wraps around past the right one, so the least
            // is that word's.
            _mm_cvtsi128_si32(_mm_minpos_epu16(_mm_add_epi16(from_end, from_word)))
        });
        (found as usize >> 16 ^ 7, usize::from(found as u16))
    }

    /// The one of `word` that has `rank` others below it, alone; 0 if there is none.
    #[inline(always)]
    fn nth_one(self, word: u64, rank: usize) -> u64 {
        if HAS_SLOW_PDEP.load(Ordering::Relaxed) {
            seldom();
            return 1u64.unbounded_shl(Portable.select_in_word(word, rank) as u32);
        }
        simd!(self, _pdep_u64(1 << (rank % 64), word))
    }

    /// Keys for [`Searching::lowest_in_window`], given each nibble's position and the number of
    /// nodes before it. A key is how deep the nibble's low lies, then the number of nodes before
    /// that; it is the greatest at the answer.
    #[inline(always)]
    fn nibble_keys(
        self,
        nibbles: __m256i,
        positions: __m256i,
        before: __m256i,
        left: __m256i,
    ) -> __m256i {
        simd!(self, {
            let is_last = _mm256_cmpeq_epi8(left, _mm256_set1_epi8(1));
            let nibbles = _mm256_or_si256(
                _mm256_and_si256(nibbles, _mm256_set1_epi8(7)),
                _mm256_and_si256(is_last, _mm256_set1_epi8(8)),
            );
            let drops = _mm256_shuffle_epi8(
                nibble_table!(|n| 1 - bytes::excess(n, nibble_low(n))),
                nibbles,
            );
            let opens =
                _mm256_shuffle_epi8(nibble_table!(|n| bytes::opens(n, nibble_low(n))), nibbles);
            let closes = _mm256_add_epi8(_mm256_sub_epi8(positions, before), drops);
            let depths = _mm256_sign_epi8(_mm256_subs_epu8(closes, before), left);
            let nodes = _mm256_add_epi8(before, opens);
            _mm256_max_epu16(
                _mm256_unpacklo_epi8(nodes, depths),
                _mm256_unpackhi_epi8(nodes, depths),
            )
        })
    }

    /// For each pair of bytes, 32 times the excess at its low, and at its end.
    #[inline(always)]
    fn lows_of_pairs(self, bits: __m256i) -> (__m256i, __m256i) {
        let [early, late] = self.split(bits);
        simd!(self, {
            let (steps, lows) =
                (nibble_table!(|n| bytes::excess(n, 4)), nibble_table!(|n| nibble_depth(n)));
            let early_step = _mm256_shuffle_epi8(steps, early);
            let late_low = _mm256_add_epi8(early_step, _mm256_shuffle_epi8(lows, late));
            let lows = _mm256_min_epi8(_mm256_shuffle_epi8(lows, early), late_low);
            let steps = _mm256_add_epi8(early_step, _mm256_shuffle_epi8(steps, late));

            // A pair's low goes to its second byte, and then to the whole lane.
            let lows = _mm256_add_epi8(lows, _mm256_slli_epi16::<8>(steps));
            let lows = _mm256_min_epi8(lows, _mm256_slli_epi16::<8>(lows));
            let lows = _mm256_maddubs_epi16(_mm256_set1_epi16(32 << 8), lows);
            let steps = _mm256_maddubs_epi16(_mm256_set1_epi8(32), steps);

            let ends = _mm256_add_epi16(steps, _mm256_slli_si256::<2>(steps));
            let ends = _mm256_add_epi16(ends, _mm256_slli_si256::<4>(ends));
            let ends = _mm256_add_epi16(ends, _mm256_slli_si256::<8>(ends));
            let totals = _mm256_shuffle_epi8(ends, _mm256_set1_epi16(0x0f0e));
            let ends = _mm256_add_epi16(ends, _mm256_permute2x128_si256::<0x08>(totals, totals));
            (_mm256_add_epi16(_mm256_sub_epi16(lows, steps), ends), ends)
        })
    }

    /// [`Searching::low_in_block`] of one half, and the excess after it if `last` lies beyond.
    #[inline(always)]
    fn low_in_half(self, half: &Half, first: usize, last: usize) -> (Low, isize) {
        let mut bits: [__m256i; 2] = cast(*half);
        for (window, bits) in bits.iter_mut().enumerate() {
            // With `)` before the range and `(` after it, no position outside can be the low.
            let (kept, filled) = (self.ones_from(first, window), self.ones_from(last, window));
            *bits = simd!(self, _mm256_or_si256(_mm256_and_si256(*bits, kept), filled));
        }
        let ((early, early_ends), (late, late_ends)) =
            (self.lows_of_pairs(bits[0]), self.lows_of_pairs(bits[1]));
        let key = self.least(simd!(self, {
            let halfway = _mm256_shuffle_epi8(
                _mm256_permute4x64_epi64::<0xff>(early_ends),
                _mm256_set1_epi16(0x0f0e),
            );
            // A key is the excess, made positive, and then the distance from the last pair.
            let early =
                _mm256_add_epi16(early, lanes!([u16; 16], |pair| 32 * HALF_BITS + 31 - pair));
            let late = _mm256_add_epi16(late, lanes!([u16; 16], |pair| 32 * HALF_BITS + 15 - pair));
            _mm256_min_epu16(early, _mm256_add_epi16(late, halfway))
        }));
        let pair = !key % 32;
        let (low, _) = bytes::low_and_excess(&cast::<_, [[u8; 2]; 32]>(bits)[pair]);
        let step =
            cast::<_, [i16; 16]>(simd!(self, _mm256_add_epi16(early_ends, late_ends)))[15] >> 5;
        (
            Low {
                excess: (key / 32) as isize - HALF_BITS as isize,
                position: 16 * pair + low.position,
            },
            step.into(),
        )
    }
}

impl Searching for Avx2 {
    #[inline(always)]
    fn select_in_word(self, word: u64, rank: usize) -> usize {
        self.nth_one(word, rank).trailing_zeros() as usize
    }

    #[inline(always)]
    fn find_word(self, half: &Half, rank: isize) -> (usize, usize) {
        let [early, late]: [__m256i; 2] = cast(*half);
        let ones = simd!(self, {
            let [lower, upper]: [__m128i; 2] =
                cast(_mm256_packus_epi32(self.count_ones(early), self.count_ones(late)));
            // Packing leaves the words in the order 0, 1, 4, 5, 2, 3, 6, 7.
            let order = lanes!([u16; 8], |lane| 0x0100 + 0x0202 * [7, 6, 3, 2, 5, 4, 1, 0][lane]);
            _mm_shuffle_epi8(_mm_packus_epi32(lower, upper), order)
        });
        self.word_by_counts(ones, rank)
    }

    #[inline(always)]
    fn lowest_in_word(self, word: u64, last: usize) -> Option<usize> {
        let end = self.nth_one(word, last);
        if end == 0 {
            return None;
        }
        // With `(` after the last node, no position there can be the low.
        let (nibbles, before) = self.nibbles(word | end.wrapping_neg());
        let key = simd!(self, {
            let lows = _mm256_shuffle_epi8(nibble_table!(|n| 64 + nibble_depth(n)), nibbles);
            let lows = _mm256_add_epi8(before, lows);
            // A position and its excess average to the number of nodes before it.
            let places = _mm256_shuffle_epi8(nibble_table!(|n| bytes::low_position(n, 4)), nibbles);
            let nodes =
                _mm256_avg_epu8(lows, _mm256_add_epi8(places, nibble_table!(|lane| 4 * lane)));
            let ties = _mm256_sub_epi8(_mm256_set1_epi8(31), nodes);
            let keys = _mm256_min_epu16(
                _mm256_unpacklo_epi8(ties, lows),
                _mm256_unpackhi_epi8(ties, lows),
            );
            _mm_cvtsi128_si32(_mm_minpos_epu16(_mm256_castsi256_si128(keys)))
        });
        Some(usize::from(!key as u8))
    }

    #[inline(always)]
    fn lowest_in_window(self, window: &Window, first: usize, last: usize) -> Option<usize> {
        simd!(self, {
            let skipped = _mm256_zextsi128_si256(_mm_cvtsi32_si128((1 << (first % 8)) - 1));
            let [early, late] = self.split(_mm256_andnot_si256(skipped, cast(*window)));
            let early_ones = _mm256_shuffle_epi8(nibble_table!(|n| n.count_ones()), early);
            let late_ones = _mm256_shuffle_epi8(nibble_table!(|n| n.count_ones()), late);
            let sums = self.running_sums(_mm256_add_epi8(early_ones, late_ones));
            let totals = _mm256_shuffle_epi8(sums, _mm256_set1_epi8(15));
            let sums = _mm256_add_epi8(sums, _mm256_permute2x128_si256::<0x08>(totals, totals));
            let before_late = _mm256_sub_epi8(sums, late_ones);
            let before_early = _mm256_sub_epi8(before_late, early_ones);

            // How many of the range's nodes are still to come at each nibble.
            let count = _mm256_set1_epi8(last as i8 + 1);
            let left_early = _mm256_subs_epu8(count, before_early);
            let left_late = _mm256_subs_epu8(count, before_late);
            if _mm256_movemask_epi8(_mm256_cmpeq_epi8(left_late, _mm256_setzero_si256())) == 0 {
                return None;
            }
            let keys = _mm256_max_epu16(
                self.nibble_keys(
                    early,
                    lanes!([u8; 32], |byte| 8 * byte),
                    before_early,
                    left_early,
                ),
                self.nibble_keys(
                    late,
                    lanes!([u8; 32], |byte| 8 * byte + 4),
                    before_late,
                    left_late,
                ),
            );
            Some(!self.least(_mm256_xor_si256(keys, _mm256_set1_epi8(-1))) % 256)
        })
    }

    #[inline(always)]
    fn low_in_block(self, block: &Block, first: Offset, last: Offset) -> Low {
        let halves: &[Half; 2] = bytemuck::cast_ref(block);
        let after = |step: isize, low: Low| Low {
            excess: step + low.excess,
            position: HALF_BITS + low.position,
        };
        if first.is_late == last.is_late {
            let (low, _) =
                self.low_in_half(&halves[usize::from(first.is_late)], first.in_half, last.in_half);
            return if first.is_late { after(-(HALF_BITS as isize), low) } else { low };
        }
        let (early, step) = self.low_in_half(&halves[0], first.in_half, HALF_BITS);
        let late = after(step, self.low_in_half(&halves[1], 0, last.in_half).0);
        std::hint::select_unpredictable(early.excess < late.excess, early, late)
    }

    #[inline(always)]
    fn first_drop(self, word: u64, drop: usize) -> Option<usize> {
        let (nibbles, before) = self.nibbles(word);
        let reaching = simd!(self, {
            let lows = nibble_table!(|n| bytes::excess(n, bytes::low_position(n, 5)));
            let lows = _mm256_add_epi8(before, _mm256_shuffle_epi8(lows, nibbles));
            let bound = _mm256_set1_epi8(1 - drop.min(65) as i8);
            _mm256_movemask_epi8(_mm256_cmpgt_epi8(bound, lows)) as u16
        });
        if reaching == 0 {
            return None;
        }
        let start = 4 * reaching.trailing_zeros() as usize;
        let opens_before = (word & !(u64::MAX << start)).count_ones() as usize;
        let rest = (drop + 2 * opens_before).wrapping_sub(start + 1);
        Some(start + usize::from(FIRST_DROP[rest % 8][usize::from((word >> start) as u8)]))
    }

    #[inline(always)]
    fn level_positions(self, word: u64) -> u64 {
        let (nibbles, before) = self.nibbles(word);
        // Only even positions can be level: a nibble's start and its middle.
        let level = simd!(self, {
            let back = _mm256_shuffle_epi8(nibble_table!(|n| -bytes::excess(n, 2)), nibbles);
            let at_start =
                _mm256_castsi256_si128(_mm256_cmpeq_epi8(before, _mm256_setzero_si256()));
            let in_middle = _mm256_castsi256_si128(_mm256_cmpeq_epi8(before, back));
            let pairs =
                [_mm_unpacklo_epi8(at_start, in_middle), _mm_unpackhi_epi8(at_start, in_middle)];
            [
                _mm256_movemask_epi8(_mm256_cvtepu8_epi16(pairs[0])),
                _mm256_movemask_epi8(_mm256_cvtepu8_epi16(pairs[1])),
            ]
        });
        cast(level)
    }

    #[inline(always)]
    fn count_records(self, block: &Block, first: usize, last: usize, depth: &mut usize) -> usize {
        self.records_of_block(block, first, last, depth)
    }

    #[inline(always)]
    fn last_at_most(self, row: &Row, bound: u16) -> usize {
        let [lower, upper]: [__m256i; 2] = cast(*row);
        let above = simd!(self, {
            let bound = _mm256_set1_epi16(bound as i16);
            let (lower, upper) =
                (_mm256_cmpgt_epi16(lower, bound), _mm256_cmpgt_epi16(upper, bound));
            _mm256_movemask_epi8(_mm256_packs_epi16(lower, upper))
        });
        above.count_ones() as usize ^ 31
    }

    #[inline(always)]
    fn mask_at_most(self, row: &Row, bound: u16) -> u32 {
        let [lower, upper]: [__m256i; 2] = cast(*row);
        simd!(self, {
            let (value, bound) =
                (_mm256_set1_epi16(ROW_VALUE as i16), _mm256_set1_epi16(bound as i16));
            !self.row_mask(
                _mm256_cmpgt_epi16(_mm256_and_si256(lower, value), bound),
                _mm256_cmpgt_epi16(_mm256_and_si256(upper, value), bound),
            )
        })
    }

    #[inline(always)]
    fn least_in_row(self, row: &Row, begin: usize, end: usize) -> (u16, usize) {
        let mut halves: [__m256i; 2] = cast(*row);
        let indices: [__m256i; 2] = lanes!([u16; 32], |index| index);
        simd!(self, {
            let (begin, last) =
                (_mm256_set1_epi16(begin as i16), _mm256_set1_epi16(end as i16 - 1));
            for (half, index) in halves.iter_mut().zip(indices) {
                let outside = _mm256_or_si256(
                    _mm256_cmpgt_epi16(begin, index),
                    _mm256_cmpgt_epi16(index, last),
                );
                let values = _mm256_and_si256(*half, _mm256_set1_epi16(ROW_VALUE as i16));
                *half = _mm256_or_si256(values, outside);
            }
            let [lower, upper] = halves;
            let [left, right]: [__m128i; 2] = cast(_mm256_min_epu16(lower, upper));
            let least = _mm_minpos_epu16(_mm_min_epu16(left, right));
            let wanted = _mm256_broadcastw_epi16(least);
            let equal =
                self.row_mask(_mm256_cmpeq_epi16(lower, wanted), _mm256_cmpeq_epi16(upper, wanted));
            (_mm_cvtsi128_si32(least) as u16, (equal.leading_zeros() as usize ^ 31) % 32)
        })
    }
}
