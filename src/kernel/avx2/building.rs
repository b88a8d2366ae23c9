//! Building with AVX2: each new key is compared at once with a whole *frame*, which is the older
//! and the newer keys of a step.

use std::arch::x86_64::*;

use bytemuck::{cast, cast_slice, cast_slice_mut, pod_read_unaligned};

use super::Avx2;
use crate::kernel::building::{Building, Key, STEP, Step, unpack_each};
use crate::kernel::bytes::{self, table};
use crate::kernel::vectors::simd;
use crate::words;

/// `PACK[mask]` lists the set bits of `mask`, as lane numbers for a permutation.
static PACK: [[u8; 8]; 256] = table!(256, |mask| table!(8, |rank| bytes::SELECT[rank][mask]));

/// Each bit of a byte twice.
static DOUBLED: [u16; 256] = table!(256, |byte| {
    let spread = (byte | byte << 4) & 0x0f0f;
    let spread = (spread | spread << 2) & 0x3333;
    3 * ((spread | spread << 1) & 0x5555) as u16
});

impl Avx2 {
    /// Four vectors that hold 32 words so that packing them twice restores their order.
    #[inline(always)]
    fn interleave(self, [a, b, c, d]: [__m256i; 4]) -> [__m256i; 4] {
        simd!(
            self,
            [
                _mm256_permute2x128_si256::<0x20>(a, c),
                _mm256_permute2x128_si256::<0x31>(a, c),
                _mm256_permute2x128_si256::<0x20>(b, d),
                _mm256_permute2x128_si256::<0x31>(b, d),
            ]
        )
    }

    /// A bit for each of 32 interleaved words that is negative.
    #[inline(always)]
    fn signs(self, [a, b, c, d]: [__m256i; 4]) -> u32 {
        simd!(self, {
            let bytes = _mm256_packs_epi16(_mm256_packs_epi32(a, b), _mm256_packs_epi32(c, d));
            _mm256_movemask_epi8(bytes) as u32
        })
    }

    /// For each new key, a bit for each key of the frame that is greater, or with `EQUAL` less.
    #[inline(always)]
    fn compare_32<const EQUAL: bool>(self, older: [i32; STEP], newer: [i32; STEP]) -> [u32; STEP] {
        let frame = self.interleave(cast([older, newer]));
        let mut masks = [0; STEP];
        for (mask, key) in masks.iter_mut().zip(newer) {
            let key = simd!(self, _mm256_set1_epi32(key));
            let mut compared = frame;
            for keys in &mut compared {
                let (a, b) = if EQUAL { (key, *keys) } else { (*keys, key) };
                *keys = simd!(self, _mm256_cmpgt_epi32(a, b));
            }
            *mask = self.signs(compared);
        }
        masks
    }

    #[inline(always)]
    fn compare_64<const EQUAL: bool>(self, older: [i64; STEP], newer: [i64; STEP]) -> [u32; STEP] {
        // Older keys go to the lower halves and newer ones to the upper, two at a time.
        let halves: [[__m128i; 8]; 2] = cast([older, newer]);
        let frame: [[__m256i; 2]; 4] =
            cast(std::array::from_fn::<_, 8, _>(|pair| [halves[0][pair], halves[1][pair]]));
        let mut masks = [0; STEP];
        for (mask, key) in masks.iter_mut().zip(newer) {
            let key = simd!(self, _mm256_set1_epi64x(key));
            let mut compared = [key; 4];
            for (words, mut pair) in compared.iter_mut().zip(frame) {
                for keys in &mut pair {
                    let (a, b) = if EQUAL { (key, *keys) } else { (*keys, key) };
                    *keys = simd!(self, _mm256_cmpgt_epi64(a, b));
                }
                *words = simd!(self, _mm256_packs_epi32(pair[0], pair[1]));
            }
            *mask = self.signs(compared);
        }
        masks
    }

    /// A vector of as many `key`s as fit.
    #[inline(always)]
    fn splat<T: Key>(self, key: T) -> __m256i {
        pod_read_unaligned(&cast_slice(&[key; 8])[..32])
    }

    /// For each lane, the 32 bits of `input` from that lane's offset on.
    #[inline(always)]
    fn bits_at(self, input: __m256i, offsets: __m256i) -> __m256i {
        simd!(self, {
            let lanes = _mm256_srli_epi32::<5>(offsets);
            let shifts = _mm256_and_si256(offsets, _mm256_set1_epi32(31));
            let lower = _mm256_permutevar8x32_epi32(input, lanes);
            let upper =
                _mm256_permutevar8x32_epi32(input, _mm256_add_epi32(lanes, _mm256_set1_epi32(1)));
            _mm256_or_si256(
                _mm256_srlv_epi32(lower, shifts),
                _mm256_sllv_epi32(upper, _mm256_sub_epi32(_mm256_set1_epi32(32), shifts)),
            )
        })
    }
}

impl Building for Avx2 {
    #[inline(always)]
    fn step<T: Key, const EQUAL: bool>(
        self,
        older: &[T; STEP],
        count: usize,
        newer: &[T; STEP],
    ) -> Option<Step> {
        let masks = match size_of::<T>() {
            4 => self.compare_32::<EQUAL>(cast(*older), cast(*newer)),
            8 => self.compare_64::<EQUAL>(cast(*older), cast(*newer)),
            _ => return None,
        };
        let (mut standing, mut opens) = (u32::MAX << (STEP - count), 0u64);
        for (index, mask) in masks.into_iter().enumerate() {
            // AVX2 has no "not less", so with `EQUAL` the masks hold the keys that stay.
            let pops = if EQUAL { !mask } else { mask } & ((1 << (STEP + index)) - 1);
            standing &= !pops;
            // Were nothing popped, each `(` would follow the last at once.
            opens = opens >> 1 | 1 << (3 * STEP - 1) >> standing.count_ones();
        }
        Some(Step {
            older_standing: standing as u16,
            newer_standing: (standing >> STEP) as u16,
            parentheses: opens >> (STEP - count),
        })
    }

    #[inline(always)]
    fn compress<T: Key>(self, keys: &[T; STEP], keep: u16, out: &mut [T; STEP]) {
        // A key is one 32-bit lane or two, and `keep` needs a bit for each lane.
        let keep = match size_of::<T>() {
            4 => [keep, 0],
            _ => keep.to_le_bytes().map(|byte| DOUBLED[usize::from(byte)]),
        };
        let (out, mut kept): (&mut [u32], _) = (cast_slice_mut(out), 0);
        for (&lanes, keep) in cast_slice::<T, [u32; 8]>(keys).iter().zip(cast::<_, [u8; 4]>(keep)) {
            let packed: [u32; 8] = cast(simd!(self, {
                let order = _mm256_cvtepu8_epi32(_mm_cvtsi64_si128(cast(PACK[usize::from(keep)])));
                _mm256_permutevar8x32_epi32(cast(lanes), order)
            }));
            out[kept..][..8].copy_from_slice(&packed);
            kept += keep.count_ones() as usize;
        }
    }

    /// Eight values fill a whole number of bytes, so every eight lie alike. They make one vector
    /// of 32-bit keys, or two of 64-bit keys.
    #[inline(always)]
    fn unpack<T: Key>(self, mut bytes: &[u8], width: usize, flip: T, mut keys: &mut [T]) {
        let (lanes_per_key, keys_per_vector) = (size_of::<T>() / 4, 32 / size_of::<T>());
        let (mask, flips) = (self.splat(T::from_bits(words::low_bits(width))), self.splat(flip));
        let starts = [0, keys_per_vector * width];
        let mut offsets = [[0u32; 8]; 2];
        for (offsets, start) in offsets.iter_mut().zip(starts) {
            for (lane, offset) in offsets.iter_mut().enumerate() {
                *offset =
                    (start % 8 + lane / lanes_per_key * width + lane % lanes_per_key * 32) as u32;
            }
        }
        while keys.len() >= 8 && bytes.len() >= width + 32 {
            let eight;
            (eight, keys) = keys.split_at_mut(8);
            for (vector, out) in cast_slice_mut::<T, [u8; 32]>(eight).iter_mut().enumerate() {
                let input = pod_read_unaligned(&bytes[starts[vector] / 8..][..32]);
                let values = self.bits_at(input, cast(offsets[vector]));
                *out = cast(simd!(self, _mm256_xor_si256(_mm256_and_si256(values, mask), flips)));
            }
            bytes = &bytes[width..];
        }
        unpack_each(bytes, width, flip, keys);
    }
}
