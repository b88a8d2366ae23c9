//! Sixteen keys, each in a lane: one vector of 32-bit keys, or two of 64-bit keys.

use std::arch::x86_64::*;

use super::Avx512;
use crate::kernel::cast::{Plain, cast};
use crate::kernel::vectors::simd;

/// What a step does with all lanes at once. Indices and masks are the same for both widths: a
/// vector of 32-bit numbers, and a bit for each lane.
pub(super) trait Lanes: Plain {
    fn min(self, kernel: Avx512, other: Self) -> Self;

    /// For each lane, the key in the lane that its index names, modulo 16.
    fn gather(self, kernel: Avx512, indices: __m512i) -> Self;

    /// The lanes in which `self` pops the `earlier` key.
    fn pops<const EQUAL: bool>(self, kernel: Avx512, earlier: Self) -> u16;
}

impl Lanes for __m512i {
    #[inline(always)]
    fn min(self, kernel: Avx512, other: Self) -> Self {
        simd!(kernel, _mm512_min_epi32(self, other))
    }

    #[inline(always)]
    fn gather(self, kernel: Avx512, indices: __m512i) -> Self {
        simd!(kernel, _mm512_permutexvar_epi32(indices, self))
    }

    #[inline(always)]
    fn pops<const EQUAL: bool>(self, kernel: Avx512, earlier: Self) -> u16 {
        match EQUAL {
            true => simd!(kernel, _mm512_cmple_epi32_mask(self, earlier)),
            false => simd!(kernel, _mm512_cmplt_epi32_mask(self, earlier)),
        }
    }
}

impl Lanes for [__m512i; 2] {
    #[inline(always)]
    fn min(self, kernel: Avx512, other: Self) -> Self {
        simd!(kernel, [_mm512_min_epi64(self[0], other[0]), _mm512_min_epi64(self[1], other[1])])
    }

    #[inline(always)]
    fn gather(self, kernel: Avx512, indices: __m512i) -> Self {
        let [early, late]: [__m256i; 2] = cast(indices);
        simd!(
            kernel,
            [
                _mm512_permutex2var_epi64(self[0], _mm512_cvtepu32_epi64(early), self[1]),
                _mm512_permutex2var_epi64(self[0], _mm512_cvtepu32_epi64(late), self[1]),
            ]
        )
    }

    #[inline(always)]
    fn pops<const EQUAL: bool>(self, kernel: Avx512, earlier: Self) -> u16 {
        simd!(kernel, {
            let [early, late] = match EQUAL {
                true => [
                    _mm512_cmple_epi64_mask(self[0], earlier[0]),
                    _mm512_cmple_epi64_mask(self[1], earlier[1]),
                ],
                false => [
                    _mm512_cmplt_epi64_mask(self[0], earlier[0]),
                    _mm512_cmplt_epi64_mask(self[1], earlier[1]),
                ],
            };
            _mm512_kunpackb(late.into(), early.into())
        })
    }
}
