//! Counting the records of a window with AVX2.
//!
//! The *height* above the least excess so far changes by one with each parenthesis, but never goes
//! below zero. So all that a stretch does to it is `height.max(drop) + step`, where `drop` is how
//! far the excess falls in the stretch at most and `step` is where it ends. Two stretches in a row
//! have that form again, which lets a few rounds of doubling give the height before every byte.

use std::arch::x86_64::*;

use bytemuck::cast;

use super::{Avx2, nibble_table};
use crate::kernel::bytes::{excess, low_position};
use crate::kernel::x86::{lanes, simd};

/// A word that is entered at this height, or a greater one, has no record.
const OUT_OF_REACH: usize = 64;

/// A nibble has at most two records of its own. One is a record of the whole if the height before
/// the nibble is less than this: its depth plus one, or 0 if there is no such record.
const fn record_reach(nibble: usize, index: usize) -> i8 {
    let (mut position, mut passed) = (0, 0);
    while position < 4 {
        if nibble >> position & 1 == 1 && low_position(nibble, position + 1) == position {
            if passed == index {
                return 1 - excess(nibble, position);
            }
            passed += 1;
        }
        position += 1;
    }
    0
}

/// What a stretch does to the height, for each byte lane.
#[derive(Clone, Copy)]
struct Effect {
    drop: __m256i,
    step: __m256i,
}

impl Avx2 {
    #[inline(always)]
    fn effect_of(self, nibbles: __m256i) -> Effect {
        simd!(
            self,
            Effect {
                drop: _mm256_shuffle_epi8(
                    nibble_table!(|n| -excess(n, low_position(n, 5))),
                    nibbles
                ),
                step: _mm256_shuffle_epi8(nibble_table!(|n| excess(n, 4)), nibbles),
            }
        )
    }

    #[inline(always)]
    fn chain(self, early: Effect, late: Effect) -> Effect {
        simd!(
            self,
            Effect {
                drop: _mm256_max_epi8(early.drop, _mm256_sub_epi8(late.drop, early.step)),
                step: _mm256_add_epi8(early.step, late.step),
            }
        )
    }

    /// Each byte's effect moves `BITS` up in its word. Zeros come in, which have no effect.
    #[inline(always)]
    fn shifted<const BITS: i32>(self, Effect { drop, step }: Effect) -> Effect {
        simd!(
            self,
            Effect { drop: _mm256_slli_epi64::<BITS>(drop), step: _mm256_slli_epi64::<BITS>(step) }
        )
    }

    #[inline(always)]
    fn apply(self, effect: Effect, heights: __m256i) -> __m256i {
        simd!(self, _mm256_adds_epi8(_mm256_max_epi8(heights, effect.drop), effect.step))
    }

    /// Minus the number of records in each nibble, given the height before it.
    #[inline(always)]
    fn records_of_nibbles(self, nibbles: __m256i, heights: __m256i) -> __m256i {
        simd!(self, {
            let first = _mm256_shuffle_epi8(nibble_table!(|n| record_reach(n, 0)), nibbles);
            let second = _mm256_shuffle_epi8(nibble_table!(|n| record_reach(n, 1)), nibbles);
            _mm256_add_epi8(_mm256_cmpgt_epi8(first, heights), _mm256_cmpgt_epi8(second, heights))
        })
    }

    #[inline(always)]
    pub(super) fn records_of_window(self, window: __m256i, height: &mut usize) -> usize {
        let [early, late] = self.split(window);
        let of_early = self.effect_of(early);
        let through = self.chain(of_early, self.effect_of(late));
        let through = self.chain(self.shifted::<8>(through), through);
        let through = self.chain(self.shifted::<16>(through), through);
        let through = self.chain(self.shifted::<32>(through), through);

        let (drops, steps): ([i64; 4], [i64; 4]) = (cast(through.drop), cast(through.step));
        let mut entries = 0;
        for word in 0..4 {
            entries |= (*height).min(OUT_OF_REACH) << (8 * word);
            *height = (*height)
                .max((drops[word] >> 56) as usize)
                .wrapping_add_signed((steps[word] >> 56) as isize);
        }
        let sums: [usize; 4] = cast(simd!(self, {
            let own_word = lanes!([u8; 32], |byte| byte / 8);
            let entries = _mm256_shuffle_epi8(_mm256_set1_epi32(entries as i32), own_word);
            let heights = self.apply(self.shifted::<8>(through), entries);
            let records = _mm256_add_epi8(
                self.records_of_nibbles(early, heights),
                self.records_of_nibbles(late, self.apply(of_early, heights)),
            );
            _mm256_sad_epu8(_mm256_abs_epi8(records), _mm256_setzero_si256())
        }));
        sums.iter().sum()
    }
}
