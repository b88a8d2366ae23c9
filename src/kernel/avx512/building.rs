//! Building with AVX-512: each new key has a lane, and no work is done key by key.

use std::arch::x86_64::*;

use bytemuck::{cast_slice, cast_slice_mut};

use super::Avx512;
use super::cast::cast;
use super::lanes::Lanes;
use crate::kernel::building::{Building, Key, STEP, Step};
use crate::kernel::x86::{lanes, simd};

impl Avx512 {
    /// Each lane's key or the one `DISTANCE` before it, whichever is less.
    #[inline(always)]
    fn widen<L: Lanes, const DISTANCE: usize>(self, keys: L) -> L {
        keys.min(self, keys.gather(self, lanes!([u32; 16], |lane| lane.saturating_sub(DISTANCE))))
    }

    /// In each lane, moves `index` back by `distance` if `keys` pops the lane of `among` that
    /// `probe` names.
    #[inline(always)]
    fn pass<L: Lanes, const EQUAL: bool>(self, keys: L, among: L, probe: __m512i, index: __m512i, distance: i32) -> __m512i {
        let pops = keys.pops::<EQUAL>(self, among.gather(self, probe));
        simd!(self, _mm512_mask_sub_epi32(index, pops, index, _mm512_set1_epi32(distance)))
    }

    /// Both searches halve their way back, in all lanes at once.
    #[inline(always)]
    fn step_of<L: Lanes, const EQUAL: bool>(self, older: L, count: usize, newer: L, least_key: L) -> Step {
        // The least of the 1, 2, 4, 8 and 16 keys that end in each lane.
        let of_2 = self.widen::<L, 1>(newer);
        let of_4 = self.widen::<L, 2>(of_2);
        let of_8 = self.widen::<L, 4>(of_4);
        let so_far = self.widen::<L, 8>(of_8);
        simd!(self, {
            // Among the newer keys, each pops all that come after the nearest that it cannot pop.
            let mut stays = lanes!([i32; 16], |lane| lane as i32 - 1);
            for (least, distance) in [(of_8, 8), (of_4, 4), (of_2, 2), (newer, 1)] {
                stays = self.pass::<L, EQUAL>(newer, least, stays, stays, distance);
            }
            let stays = _mm512_max_epi32(stays, _mm512_set1_epi32(-1));
            let after = _mm512_rolv_epi32(_mm512_set1_epi32(0x1fffe), stays);
            let newer_gone = self.running_or(_mm512_and_si512(after, lanes!([u32; 16], |lane| (1 << lane) - 1)));

            // The older keys are sorted, and the least newer key so far pops the most.
            let present = u32::MAX << (STEP - count);
            let older = least_key.blend(self, present as u16, older);
            let mut left = _mm512_set1_epi32(STEP as i32);
            for distance in [8, 4, 2, 1, 1] {
                let probe = _mm512_sub_epi32(left, _mm512_set1_epi32(distance));
                left = self.pass::<L, EQUAL>(so_far, older, probe, left, distance);
            }
            let left = _mm512_max_epi32(left, _mm512_set1_epi32((STEP - count) as i32));
            let older_gone = so_far.gather(self, _mm512_set1_epi32(15)).pops::<EQUAL>(self, older);

            // Before a key's `(` come those of the earlier keys, and a `)` for every pop so far.
            let positions = _mm512_add_epi32(_mm512_popcnt_epi32(newer_gone), lanes!([u32; 16], |lane| STEP + lane));
            let (positions, one) = (_mm512_sub_epi32(positions, left), _mm512_set1_epi64(1));
            let even = _mm512_rolv_epi64(one, positions);
            let odd = _mm512_rolv_epi64(one, _mm512_srli_epi64::<32>(positions));
            Step {
                older_standing: present as u16 & !older_gone,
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
        let least = [T::MIN; STEP];
        match size_of::<T>() {
            4 => Some(self.step_of::<__m512i, EQUAL>(cast(*older), count, cast(*newer), cast(least))),
            8 => Some(self.step_of::<[__m512i; 2], EQUAL>(cast(*older), count, cast(*newer), cast(least))),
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
