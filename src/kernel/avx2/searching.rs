//! Searching with AVX2. Most scans give each nibble a byte lane, and look up what it does.

use std::arch::x86_64::*;

use bytemuck::cast;

use super::{Avx2, nibble_table};
use crate::kernel::bytes::{self, FIRST_DROP, nibble_low};
use crate::kernel::x86::{lanes, simd};
use crate::kernel::{Block, Low, Portable, ROW_VALUE, Row, Searching, Window, search};
use crate::words;

/// The excess at a nibble's low.
const fn nibble_depth(nibble: usize) -> i8 {
    bytes::excess(nibble, bytes::low_position(nibble, 4))
}

/// Tells the compiler that the branch which calls it is seldom taken.
#[cold]
fn seldom() {}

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

    /// For each half, the least of `256 * major + minor` over its 16 bytes.
    #[inline(always)]
    fn least_pairs(self, major: __m256i, minor: __m256i) -> [isize; 2] {
        simd!(self, {
            let keys = _mm256_min_epu16(
                _mm256_unpacklo_epi8(minor, major),
                _mm256_unpackhi_epi8(minor, major),
            );
            let lower = _mm_minpos_epu16(_mm256_castsi256_si128(keys));
            let upper = _mm_minpos_epu16(_mm256_extracti128_si256::<1>(keys));
            [_mm_cvtsi128_si32(lower) as u16 as isize, _mm_cvtsi128_si32(upper) as u16 as isize]
        })
    }

    /// Ones at every position from `start` on.
    #[inline(always)]
    fn ones_from(self, start: usize) -> __m256i {
        simd!(self, {
            let lane_starts = lanes!([i32; 8], |lane| 32 * lane);
            let shifts = _mm256_subs_epu16(_mm256_set1_epi32(start as i32), lane_starts);
            _mm256_sllv_epi32(_mm256_set1_epi8(-1), shifts)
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

    /// [`Searching::select_in_block`], given the number of ones `before` each word.
    #[inline(always)]
    pub(in crate::kernel) fn select_by_counts(
        self,
        block: &Block,
        before: __m256i,
        rank: usize,
    ) -> usize {
        // Each word's key is the rank that is left for it, and then its distance from the last
        // word. Past the right word the subtraction wraps, so the least key names that word.
        let key = self.least(simd!(self, {
            let wanted = _mm256_set1_epi16((rank << 4) as i16);
            let keys = _mm256_or_si256(wanted, lanes!([i16; 16], |word| 15 - word));
            _mm256_sub_epi16(keys, _mm256_slli_epi16::<4>(before))
        }));
        let word = !key % 16;
        64 * word + self.select_in_word(block[word], key >> 4)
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

    /// The low among positions `first..=last`, with the bits before `first` taken for `)`, and the
    /// excess after all 256 if `last` is no less.
    #[inline(always)]
    fn low_in_window(self, window: &Window, first: usize, last: usize) -> (Low, isize) {
        // With `)` before the range and `(` after it, no position outside can be the low.
        let bits = simd!(
            self,
            _mm256_or_si256(
                _mm256_and_si256(cast(*window), self.ones_from(first)),
                self.ones_from(last)
            )
        );
        let [early, late] = self.split(bits);
        let [lower, upper] = simd!(self, {
            // Each byte's low lies in its early nibble or, on a tie too, in its late one.
            let steps = nibble_table!(|n| bytes::excess(n, 4));
            let lows = nibble_table!(|n| nibble_depth(n));
            let early_step = _mm256_shuffle_epi8(steps, early);
            let late_low = _mm256_add_epi8(early_step, _mm256_shuffle_epi8(lows, late));
            let low = _mm256_min_epi8(_mm256_shuffle_epi8(lows, early), late_low);
            let place = _mm256_blendv_epi8(
                _mm256_shuffle_epi8(nibble_table!(|n| bytes::low_position(n, 4)), early),
                _mm256_shuffle_epi8(nibble_table!(|n| 4 + bytes::low_position(n, 4)), late),
                _mm256_cmpeq_epi8(low, late_low),
            );

            // Within a half of 128 parentheses every excess fits a byte.
            let step = _mm256_add_epi8(early_step, _mm256_shuffle_epi8(steps, late));
            let low = _mm256_add_epi8(_mm256_sub_epi8(low, step), _mm256_set1_epi8(127));
            let byte_ends = lanes!([u8; 32], |byte| 255 - 8 * byte);
            self.least_pairs(
                _mm256_add_epi8(self.running_sums(step), low),
                _mm256_sub_epi8(byte_ends, place),
            )
        });
        let [a, b, c, d]: Window = cast(bits);
        let halfway = words::excess(a) + words::excess(b);
        let key = lower.min(upper + (halfway << 8));
        let low = Low { excess: (key >> 8) - 127, position: 255 - key as u8 as usize };
        (low, halfway + words::excess(c) + words::excess(d))
    }
}

impl Searching for Avx2 {
    #[inline(always)]
    fn select_in_word(self, word: u64, rank: usize) -> usize {
        if !self.has_fast_pdep {
            seldom();
            return Portable.select_in_word(word, rank % 64);
        }
        simd!(self, _pdep_u64(1 << (rank % 64), word)).trailing_zeros() as usize
    }

    #[inline(always)]
    fn select_in_block(self, block: &Block, rank: usize) -> usize {
        let [a, b, c, d]: [__m256i; 4] = cast(*block);
        let before = simd!(self, {
            let ones = _mm256_packus_epi32(
                _mm256_packus_epi32(self.count_ones(a), self.count_ones(b)),
                _mm256_packus_epi32(self.count_ones(c), self.count_ones(d)),
            );
            let ones = _mm256_permutevar8x32_epi32(ones, _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7));
            let sums = _mm256_add_epi16(ones, _mm256_slli_si256::<2>(ones));
            let sums = _mm256_add_epi16(sums, _mm256_slli_si256::<4>(sums));
            let sums = _mm256_add_epi16(sums, _mm256_slli_si256::<8>(sums));
            let totals = _mm256_shuffle_epi8(sums, _mm256_set1_epi16(0x0f0e));
            let sums = _mm256_add_epi16(sums, _mm256_permute2x128_si256::<0x08>(totals, totals));
            _mm256_sub_epi16(sums, ones)
        });
        self.select_by_counts(block, before, rank)
    }

    #[inline(always)]
    fn lowest_in_word(self, word: u64, last: usize) -> Option<usize> {
        let end = self.select_in_word(word, last);
        if end >= 64 {
            return None;
        }
        // With `(` after the last node, no position there can be the low.
        let (nibbles, before) = self.nibbles(word | u64::MAX << end);
        let [key, _] = simd!(self, {
            let lows = _mm256_shuffle_epi8(nibble_table!(|n| 64 + nibble_depth(n)), nibbles);
            let lows = _mm256_add_epi8(before, lows);
            // A position and its excess add up to twice the number of nodes before it.
            let places = _mm256_shuffle_epi8(nibble_table!(|n| bytes::low_position(n, 4)), nibbles);
            let sums = _mm256_add_epi8(lows, places);
            self.least_pairs(
                lows,
                _mm256_sub_epi8(nibble_table!(|lane| 63 - 4 * lane as isize), sums),
            )
        });
        Some(usize::from(!key as u8) / 2)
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
    fn low_in_block(self, block: &Block, first: usize, last: usize) -> Low {
        search::low_by_parts(
            block.as_chunks().0,
            first,
            last,
            #[inline(always)]
            |window, first, last| self.low_in_window(window, first, last),
        )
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
    fn count_records(self, window: &Window, first: usize, height: &mut usize) -> usize {
        self.records_of_window(
            simd!(self, _mm256_and_si256(cast(*window), self.ones_from(first))),
            height,
        )
    }

    #[inline(always)]
    fn count_at_most(self, row: &Row, bound: u16) -> usize {
        let [lower, upper]: [__m256i; 2] = cast(*row);
        let above = simd!(self, {
            let bound = _mm256_set1_epi16(bound as i16);
            let (lower, upper) =
                (_mm256_cmpgt_epi16(lower, bound), _mm256_cmpgt_epi16(upper, bound));
            _mm256_movemask_epi8(_mm256_packs_epi16(lower, upper))
        });
        above.count_zeros() as usize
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
