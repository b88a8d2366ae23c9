//! What each word of half a block does to the excess: the first step to its low, and to its records.
//!
//! Sums across lanes are dear, so the half is transposed. Each lane takes 32 parentheses in a row,
//! a nibble from each of eight vectors, and only whole words are summed across lanes.

use std::arch::aarch64::*;

use bytemuck::pod_read_unaligned;

use super::{Neon, look_up};
use crate::kernel::bytes::{excess, low_position, table};
use crate::kernel::cast::cast;
use crate::kernel::searching::{HALF_BITS, Half};
use crate::kernel::vectors::simd;

const HALF_BYTES: usize = size_of::<Half>();

/// A row is zeros up to the bit of its number in the middle byte, and ones from there on.
static ONES_FROM: [[u8; 2 * HALF_BYTES]; 8] = table!(8, |bit| table!(2 * HALF_BYTES, |byte| {
    match byte {
        ..HALF_BYTES => 0,
        HALF_BYTES => u8::MAX << bit,
        _ => u8::MAX,
    }
}));

/// The bytes of a half that has ones at every position from `start` on.
#[inline(always)]
pub(super) fn ones_from(start: usize) -> &'static [u8] {
    &ONES_FROM[start % 8][HALF_BYTES - start % HALF_BITS / 8..][..HALF_BYTES]
}

/// Part of a half: what lies from `first` on and before `last`, with `)` before it and `(` after.
#[derive(Clone, Copy)]
pub(super) struct Masked<'a> {
    pub(super) half: &'a Half,
    pub(super) first: Option<usize>,
    pub(super) last: Option<usize>,
}

impl Masked<'_> {
    #[inline(always)]
    pub(super) fn word(self, index: usize) -> u64 {
        let mask = |start| pod_read_unaligned::<u64>(&ones_from(start)[8 * index..][..8]);
        self.half[index] & self.first.map_or(u64::MAX, mask) | self.last.map_or(0, mask)
    }
}

/// What the stretch in each lane does to the excess.
#[derive(Clone, Copy)]
pub(super) struct Effect {
    /// How far it falls at most, the end of the stretch included.
    pub(super) drop: int8x16_t,
    /// Where it ends.
    pub(super) step: int8x16_t,
}

impl Neon {
    /// Lane `i` of vector `k` gets nibble `8i + k` of the half.
    #[inline(always)]
    pub(super) fn transpose(self, Masked { half, first, last }: Masked<'_>) -> [uint8x16_t; 8] {
        let mask = |start| cast::<Half, [uint8x16_t; 4]>(pod_read_unaligned(ones_from(start)));
        let mut quarters: [uint8x16_t; 4] = cast(*half);
        simd!(self, {
            for (index, bits) in quarters.iter_mut().enumerate() {
                *bits = first.map_or(*bits, |first| vandq_u8(*bits, mask(first)[index]));
                *bits = last.map_or(*bits, |last| vorrq_u8(*bits, mask(last)[index]));
            }
            let unzip = |[a, b, c, d]: [uint8x16_t; 4]| {
                [vuzp1q_u8(a, b), vuzp1q_u8(c, d), vuzp2q_u8(a, b), vuzp2q_u8(c, d)]
            };
            let split = |bytes| [vandq_u8(bytes, vdupq_n_u8(15)), vshrq_n_u8::<4>(bytes)];
            let [a, b, c, d] = unzip(unzip(quarters));
            cast([split(a), split(b), split(c), split(d)])
        })
    }

    #[inline(always)]
    pub(super) fn effect_of(self, nibbles: uint8x16_t) -> Effect {
        simd!(
            self,
            Effect {
                drop: cast(look_up!(nibbles, |n| -excess(n, low_position(n, 5)))),
                step: cast(look_up!(nibbles, |n| excess(n, 4))),
            }
        )
    }

    #[inline(always)]
    fn chain(self, early: Effect, late: Effect) -> Effect {
        simd!(
            self,
            Effect {
                drop: vmaxq_s8(early.drop, vsubq_s8(late.drop, early.step)),
                step: vaddq_s8(early.step, late.step),
            }
        )
    }

    /// The effects of each word's first 32 parentheses, and of all 64, in the first eight lanes.
    #[inline(always)]
    pub(super) fn effects_of_words(self, nibbles: &[uint8x16_t; 8]) -> (Effect, Effect) {
        let mut effect = self.effect_of(nibbles[0]);
        for &later in &nibbles[1..] {
            effect = self.chain(effect, self.effect_of(later));
        }
        let Effect { drop, step } = effect;
        simd!(self, {
            let early = Effect { drop: vuzp1q_s8(drop, drop), step: vuzp1q_s8(step, step) };
            let late = Effect { drop: vuzp2q_s8(drop, drop), step: vuzp2q_s8(step, step) };
            (early, self.chain(early, late))
        })
    }

    /// The depth, which is minus the excess, at the start of each word and at its deepest. `start`
    /// has in every lane the depth before the half, and is moved on to its end.
    #[inline(always)]
    pub(super) fn depths(self, words: Effect, start: &mut int16x8_t) -> (int16x8_t, int16x8_t) {
        simd!(self, {
            let steps = vmovl_s8(vget_low_s8(words.step));
            let ends = vsubq_s16(*start, self.running_sums_of_words(steps));
            *start = vdupq_laneq_s16::<7>(ends);
            let starts = vaddq_s16(ends, steps);
            (starts, vaddw_s8(starts, vget_low_s8(words.drop)))
        })
    }
}
