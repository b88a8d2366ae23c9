//! The kernel for 64-bit ARM processors, all of which have NEON.
//!
//! A vector has only 16 bytes, and no instruction turns its lanes into a mask of bits. In return,
//! one instruction counts the ones of every byte, one gives the least or the sum of all lanes, and
//! one looks up in a table of up to 64 bytes.

mod building;
mod effects;
mod lows;
mod records;
mod searching;

use std::arch::aarch64::*;
use std::arch::is_aarch64_feature_detected;

use super::Kernel;
use super::cast::cast;
use super::vectors::{Detected, simd};

/// Exists only where the processor has NEON.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Neon(());

impl Detected for Neon {}

impl Neon {
    pub(crate) fn detect() -> Option<Self> {
        is_aarch64_feature_detected!("neon").then_some(Self(()))
    }

    /// Each byte combined with all before it. To `combine` a byte with zero must leave it as it is.
    #[inline(always)]
    fn running(
        self,
        bytes: uint8x16_t,
        combine: impl Fn(uint8x16_t, uint8x16_t) -> uint8x16_t,
    ) -> uint8x16_t {
        simd!(self, {
            let zero = vdupq_n_u8(0);
            let bytes = combine(bytes, vextq_u8::<15>(zero, bytes));
            let bytes = combine(bytes, vextq_u8::<14>(zero, bytes));
            let bytes = combine(bytes, vextq_u8::<12>(zero, bytes));
            combine(bytes, vextq_u8::<8>(zero, bytes))
        })
    }

    /// Each byte plus all before it.
    #[inline(always)]
    fn running_sums(self, bytes: uint8x16_t) -> uint8x16_t {
        self.running(bytes, |late, early| simd!(self, vaddq_u8(late, early)))
    }

    /// The same for eight numbers, such as one for each word of a half.
    #[inline(always)]
    fn running_sums_of_words(self, numbers: int16x8_t) -> int16x8_t {
        simd!(self, {
            let zero = vdupq_n_s16(0);
            let sums = vaddq_s16(numbers, vextq_s16::<7>(zero, numbers));
            let sums = vaddq_s16(sums, vextq_s16::<6>(zero, sums));
            vaddq_s16(sums, vextq_s16::<4>(zero, sums))
        })
    }

    /// The nibbles of `word`, one to a lane, and the number of `(` before each.
    #[inline(always)]
    fn nibbles(self, word: u64) -> (uint8x16_t, uint8x16_t) {
        simd!(self, {
            let bytes = cast([word; 2]);
            let nibbles = vzip1q_u8(vandq_u8(bytes, vdupq_n_u8(15)), vshrq_n_u8::<4>(bytes));
            let opens = vcntq_u8(nibbles);
            (nibbles, vsubq_u8(self.running_sums(opens), opens))
        })
    }

    /// Four bits for each lane: the top half of an even lane, and the bottom half of an odd one.
    #[inline(always)]
    fn nibble_mask(self, lanes: uint8x16_t) -> u64 {
        simd!(self, vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(cast(lanes)))))
    }
}

impl Kernel for Neon {
    /// NEON is part of the baseline, so there is nothing to enable.
    #[inline(never)]
    fn run<C, R>(self, context: C, work: impl FnOnce(Self, C) -> R) -> R {
        work(self, context)
    }
}

/// Evaluates `$entry` for each byte of `$indices`, by a table that is made at compile time. An index
/// of 16 or more gives 0.
macro_rules! look_up {
    ($indices:expr, |$index:ident| $entry:expr) => {
        vqtbl1q_u8($crate::kernel::vectors::lanes!([u8; 16], |$index| $entry), $indices)
    };
}
use look_up;
