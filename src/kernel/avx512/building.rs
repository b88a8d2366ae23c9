//! Building with AVX-512: each new key has a lane, and no work is done key by key.

use std::arch::x86_64::*;
use std::hint::black_box;

use bytemuck::{cast_slice, cast_slice_mut};

use super::Avx512;
use super::lanes::Lanes;
use crate::kernel::building::{Building, Key, STEP, Step};
use crate::kernel::cast::cast;
use crate::kernel::vectors::{lanes, simd};

impl Avx512 {
    /// For each lane, a bit for each of the `earlier` keys that it would pop.
    #[inline(always)]
    fn pop_masks<T: Key, L: Lanes, const EQUAL: bool>(self, keys: L, earlier: &[T]) -> __m512i {
        simd!(self, {
            // Several sums, since each addition must wait for the last.
            let mut masks = [_mm512_setzero_si512(); 2];
            for (index, &key) in earlier.iter().enumerate() {
                let (pops, sum) = (keys.pops::<EQUAL>(self, cast([key; STEP])), masks[index % 2]);
                masks[index % 2] =
                    _mm512_mask_or_epi32(sum, pops, sum, _mm512_set1_epi32(1 << index));
            }
            _mm512_or_si512(masks[0], masks[1])
        })
    }

    /// In each lane, the least key so far.
    #[inline(always)]
    fn running_min<L: Lanes>(self, keys: L) -> L {
        let keys =
            keys.min(self, keys.gather(self, lanes!([u32; 16], |lane| lane.saturating_sub(1))));
        let keys =
            keys.min(self, keys.gather(self, lanes!([u32; 16], |lane| lane.saturating_sub(2))));
        let keys =
            keys.min(self, keys.gather(self, lanes!([u32; 16], |lane| lane.saturating_sub(4))));
        keys.min(self, keys.gather(self, lanes!([u32; 16], |lane| lane.saturating_sub(8))))
    }

    #[inline(always)]
    fn step_of<T: Key, L: Lanes, const EQUAL: bool>(
        self,
        older: &[T; STEP],
        count: usize,
        newer: &[T; STEP],
    ) -> Step {
        let keys: L = cast(*newer);
        // A key is spread over the lanes for free when it is loaded, but the compiler would rather
        // shuffle it out of `keys`.
        let of_newer = self.pop_masks::<T, L, EQUAL>(keys, &black_box(newer)[..STEP - 1]);
        let (least, (lower, upper)) = (self.running_min(keys), older.split_at(STEP / 2));
        let of_upper = self.pop_masks::<T, L, EQUAL>(least, upper);
        let mut of_older = simd!(self, _mm512_slli_epi32::<8>(of_upper));
        // Few steps pop more than eight older keys.
        if (cast::<_, [u32; 16]>(of_upper)[15] & 1 == 1) & (count > upper.len()) {
            of_older =
                simd!(self, _mm512_or_si512(of_older, self.pop_masks::<T, L, EQUAL>(least, lower)));
        }
        let present = (u32::MAX << (STEP - count)) as u16;
        simd!(self, {
            // In each lane, the keys that are gone once that lane's key is pushed.
            let newer_gone = self
                .running_or(_mm512_and_si512(of_newer, lanes!([u32; 16], |lane| (1 << lane) - 1)));
            let older_gone = _mm512_and_si512(of_older, _mm512_set1_epi32(present.into()));
            let gone = _mm512_or_si512(_mm512_slli_epi32::<16>(newer_gone), older_gone);

            // Before a key's `(` come those of the earlier keys, and a `)` for every pop so far.
            let positions =
                _mm512_add_epi32(_mm512_popcnt_epi32(gone), lanes!([u32; 16], |lane| lane));
            let one = _mm512_set1_epi64(1);
            let even = _mm512_rolv_epi64(one, positions);
            let odd = _mm512_rolv_epi64(one, _mm512_srli_epi64::<32>(positions));
            Step {
                older_standing: present & !cast::<_, [u32; 16]>(of_older)[15] as u16,
                newer_standing: !cast::<_, [u32; 16]>(newer_gone)[15] as u16,
                parentheses: _mm512_reduce_or_epi64(_mm512_or_si512(even, odd)) as u64,
            }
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
        match size_of::<T>() {
            4 => Some(self.step_of::<T, __m512i, EQUAL>(older, count, newer)),
            8 => Some(self.step_of::<T, [__m512i; 2], EQUAL>(older, count, newer)),
            _ => None,
        }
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
