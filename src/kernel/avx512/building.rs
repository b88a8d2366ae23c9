//! Building with AVX-512: each new key has a lane, and no work is done key by key.

use std::arch::x86_64::*;

use bytemuck::{cast_slice, cast_slice_mut};

use super::Avx512;
use super::cast::cast;
use crate::kernel::building::{Building, Key, STEP, Step};
use crate::kernel::x86::{lanes, simd};

impl Avx512 {
    /// A bit for each of the `newer` keys that pops `key`.
    #[inline(always)]
    fn popping<T: Key, const EQUAL: bool>(self, newer: &[T; STEP], key: T) -> u16 {
        if size_of::<T>() == 4 {
            let (newer, key) = (cast(*newer), simd!(self, _mm512_set1_epi32(cast(key))));
            return match EQUAL {
                true => simd!(self, _mm512_cmple_epi32_mask(newer, key)),
                false => simd!(self, _mm512_cmplt_epi32_mask(newer, key)),
            };
        }
        let [early, late]: [__m512i; 2] = cast(*newer);
        simd!(self, {
            let key = _mm512_set1_epi64(cast(key));
            let (early, late) = match EQUAL {
                true => (_mm512_cmple_epi64_mask(early, key), _mm512_cmple_epi64_mask(late, key)),
                false => (_mm512_cmplt_epi64_mask(early, key), _mm512_cmplt_epi64_mask(late, key)),
            };
            _mm512_kunpackb(late.into(), early.into())
        })
    }

    /// For each of the `newer` keys, a bit for each of `keys` that it would pop.
    #[inline(always)]
    fn pop_masks<T: Key, const EQUAL: bool>(self, newer: &[T; STEP], keys: &[T; STEP]) -> __m512i {
        simd!(self, {
            let mut masks = _mm512_setzero_si512();
            for (index, &key) in keys.iter().enumerate() {
                let popping = self.popping::<T, EQUAL>(newer, key);
                masks = _mm512_mask_or_epi32(masks, popping, masks, _mm512_set1_epi32(1 << index));
            }
            masks
        })
    }

    /// Each lane or-ed with all before it.
    #[inline(always)]
    fn running_or(self, masks: __m512i) -> __m512i {
        simd!(self, {
            let zero = _mm512_setzero_si512();
            let masks = _mm512_or_si512(masks, _mm512_alignr_epi32::<15>(masks, zero));
            let masks = _mm512_or_si512(masks, _mm512_alignr_epi32::<14>(masks, zero));
            let masks = _mm512_or_si512(masks, _mm512_alignr_epi32::<12>(masks, zero));
            _mm512_or_si512(masks, _mm512_alignr_epi32::<8>(masks, zero))
        })
    }
}

impl Building for Avx512 {
    #[inline(always)]
    fn step<T: Key, const EQUAL: bool>(
        self,
        older: &[T; STEP],
        count: usize,
        newer: &[T; STEP],
    ) -> Option<Step> {
        if size_of::<T>() > 8 {
            return None;
        }
        let present = u32::MAX << (STEP - count);
        simd!(self, {
            let earlier = lanes!([u32; 16], |lane| (1 << lane) - 1);
            let of_newer = _mm512_and_si512(self.pop_masks::<T, EQUAL>(newer, newer), earlier);
            let of_older = self.pop_masks::<T, EQUAL>(newer, older);
            let pops = _mm512_or_si512(_mm512_slli_epi32::<16>(of_newer), of_older);
            let popped = self.running_or(_mm512_and_si512(pops, _mm512_set1_epi32(present as i32)));

            // Before a key's `(` come those of the earlier keys, and a `)` for every pop so far.
            let positions =
                _mm512_add_epi32(_mm512_popcnt_epi32(popped), lanes!([u32; 16], |lane| lane));
            let one = _mm512_set1_epi64(1);
            let even = _mm512_rolv_epi64(one, positions);
            let odd = _mm512_sllv_epi64(one, _mm512_srli_epi64::<32>(positions));
            Some(Step {
                standing: present & !cast::<_, [u32; 16]>(popped)[15],
                parentheses: _mm512_reduce_or_epi64(_mm512_or_si512(even, odd)) as u64,
            })
        })
    }

    #[inline(always)]
    fn compress<T: Key>(self, keys: &[T; STEP], keep: u16, out: &mut [T; STEP]) {
        if size_of::<T>() == 4 {
            *out = cast(simd!(self, _mm512_maskz_compress_epi32(keep, cast(*keys))));
            return;
        }
        let (out, mut kept): (&mut [u64], _) = (cast_slice_mut(out), 0);
        for (&half, keep) in cast_slice::<T, [u64; 8]>(keys).iter().zip(keep.to_le_bytes()) {
            let packed: [u64; 8] = cast(simd!(self, _mm512_maskz_compress_epi64(keep, cast(half))));
            out[kept..][..8].copy_from_slice(&packed);
            kept += keep.count_ones() as usize;
        }
    }

    #[inline(always)]
    fn unpack<T: Key>(self, bytes: &[u8], width: usize, flip: T, keys: &mut [T]) {
        self.avx2().unpack(bytes, width, flip, keys);
    }
}
