//! Building with NEON: each new key has a byte lane, which gathers a bit for each key that it pops.

use std::arch::aarch64::*;

use bytemuck::{cast_slice, cast_slice_mut, pod_read_unaligned};

use super::Neon;
use crate::kernel::building::{Building, Key, STEP, Step, unpack_each};
use crate::kernel::bytes::{self, table};
use crate::kernel::cast::cast;
use crate::kernel::vectors::{lanes, simd};
use crate::words;

/// For each mask of four bits, the byte numbers that bring the keys of its set bits to the front.
/// Keys have `$size` bytes.
macro_rules! packing {
    ($size:expr) => {
        table!(16, |mask| table!(4 * $size, |byte| {
            bytes::SELECT[byte / $size][mask] * $size + (byte % $size) as u8
        }))
    };
}
static PACK_32: [[u8; 16]; 16] = packing!(4);
static PACK_64: [[u8; 32]; 16] = packing!(8);

/// The keys of a step, four at a time.
type Fours<T> = [[T; 4]; STEP / 4];

impl Neon {
    /// For each of four keys, whether it pops the `earlier` key in the same place.
    #[inline(always)]
    fn pops_of_four<T: Key, const EQUAL: bool>(self, keys: [T; 4], earlier: [T; 4]) -> uint32x4_t {
        simd!(self, {
            if size_of::<T>() == 4 {
                let (keys, earlier) = (cast(keys), cast(earlier));
                return if EQUAL { vcgeq_s32(earlier, keys) } else { vcgtq_s32(earlier, keys) };
            }
            let (keys, earlier): ([int64x2_t; 2], [int64x2_t; 2]) = (cast(keys), cast(earlier));
            let pops = |pair: usize| match EQUAL {
                true => cast(vcgeq_s64(earlier[pair], keys[pair])),
                false => cast(vcgtq_s64(earlier[pair], keys[pair])),
            };
            vuzp1q_u32(pops(0), pops(1))
        })
    }

    /// The same for all the keys of a step, as bytes. Only the lanes from `first` on are right.
    #[inline(always)]
    fn pops<T: Key, const EQUAL: bool>(
        self,
        keys: &Fours<T>,
        earlier: &Fours<T>,
        first: usize,
    ) -> uint8x16_t {
        let four = |index: usize| cast(self.pops_of_four::<T, EQUAL>(keys[index], earlier[index]));
        simd!(self, {
            // Where keys do not matter, later ones stand in for them.
            let late = vuzp1q_u16(four(if first < 12 { 2 } else { 3 }), four(3));
            let early = if first < 8 { vuzp1q_u16(four(first / 4), four(1)) } else { late };
            vuzp1q_u8(cast(early), cast(late))
        })
    }

    /// For each new key, a bit for each of up to eight `earlier` keys that it would pop. The bit
    /// for `earlier[i]` is right only in the lanes from `first(i)` on.
    #[inline(always)]
    fn pop_masks<T: Key, const EQUAL: bool>(
        self,
        keys: &Fours<T>,
        earlier: &[T],
        first: impl Fn(usize) -> usize,
    ) -> uint8x16_t {
        // The compiler would keep a loop, in which it cannot leave out the lanes that do not matter.
        macro_rules! from_the_top {
            ($($index:literal)*) => {{
                let mut masks = simd!(self, vdupq_n_u8(0));
                $(if let Some(&key) = earlier.get($index) {
                    let pops = self.pops::<T, EQUAL>(keys, &[[key; 4]; 4], first($index));
                    masks = simd!(self, vsliq_n_u8::<1>(pops, masks));
                })*
                masks
            }};
        }
        from_the_top!(7 6 5 4 3 2 1 0)
    }

    /// In each lane, the keys that are gone once that lane's key is pushed. Of the `masks` of pops,
    /// only the bits that are `present` count.
    #[inline(always)]
    fn gone(self, masks: uint8x16_t, present: uint8x16_t) -> uint8x16_t {
        simd!(self, self.running(vandq_u8(masks, present), |late, early| vorrq_u8(late, early)))
    }

    /// A word with a one at each of 16 `positions`.
    #[inline(always)]
    fn ones_at(self, positions: uint8x16_t) -> u64 {
        simd!(self, {
            // A shift reads only the lowest byte of its count.
            let (mut counts, mut ones) = (cast(positions), vdupq_n_u64(0));
            for _ in 0..8 {
                ones = vorrq_u64(ones, vshlq_u64(vdupq_n_u64(1), counts));
                counts = vshrq_n_s64::<8>(counts);
            }
            vaddvq_u64(ones)
        })
    }

    /// The step for keys that rise throughout, or that fall and pop nothing but the key before them.
    /// Sorted stretches are common, and this spares them most comparisons.
    #[inline(always)]
    fn steady_step<T: Key, const EQUAL: bool>(
        self,
        older: &[T; STEP],
        present: u16,
        newer: &[T; STEP],
    ) -> Option<Step> {
        let mut previous = [older[STEP - 1]; STEP];
        previous[1..].copy_from_slice(&newer[..STEP - 1]);
        let (second, top) = (1 << (STEP - 2), 1 << (STEP - 1));
        let reaches_second =
            || present & second != 0 && newer[STEP - 1].pops::<EQUAL>(older[STEP - 2]);
        match self.nibble_mask(self.pops::<T, EQUAL>(&cast(*newer), &cast(previous), 0)) {
            0 => Some(Step {
                older_standing: present,
                newer_standing: u16::MAX,
                parentheses: words::low_bits(STEP),
            }),
            u64::MAX if present != 0 && !reaches_second() => Some(Step {
                older_standing: present & !top,
                newer_standing: top,
                parentheses: 0xaaaa_aaaa,
            }),
            _ => None,
        }
    }
}

impl Building for Neon {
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
        let present = (u32::MAX << (STEP - count)) as u16;
        if let Some(step) = self.steady_step::<T, EQUAL>(older, present, newer) {
            return Some(step);
        }
        let keys = &cast(*newer);
        simd!(self, {
            let of_early = self.pop_masks::<T, EQUAL>(keys, &newer[..8], |index| index + 1);
            let of_late = self.pop_masks::<T, EQUAL>(keys, &newer[8..15], |index| index + 9);
            let early = self.gone(of_early, lanes!([u8; 16], |lane| ((1u32 << lane) - 1)));
            let late = self.gone(of_late, lanes!([u8; 16], |lane| ((1u32 << lane) - 1) >> 8));
            let mut pops = vaddq_u8(vcntq_u8(early), vcntq_u8(late));
            let newer_gone = [vgetq_lane_u8::<15>(early), vgetq_lane_u8::<15>(late)];

            let mut older_standing = present.to_le_bytes();
            for (standing, older) in older_standing.iter_mut().zip(older.chunks_exact(8)).rev() {
                let masks = self.pop_masks::<T, EQUAL>(keys, older, |_| 0);
                let gone = self.gone(masks, vdupq_n_u8(*standing));
                pops = vaddq_u8(pops, vcntq_u8(gone));
                *standing &= !vgetq_lane_u8::<15>(gone);
                // Few steps pop more than eight older keys.
                if *standing != 0 || count <= 8 {
                    break;
                }
            }
            Some(Step {
                older_standing: u16::from_le_bytes(older_standing),
                newer_standing: !u16::from_le_bytes(newer_gone),
                // Before a key's `(` come those of the earlier keys, and a `)` for every pop so far.
                parentheses: self.ones_at(vaddq_u8(pops, lanes!([u8; 16], |lane| lane))),
            })
        })
    }

    #[inline(always)]
    fn compress<T: Key>(self, keys: &[T; STEP], keep: u16, out: &mut [T; STEP]) {
        /// The number of ones in each value of a nibble, a nibble each.
        const ONES: u64 = 0x4332_3221_3221_2110;
        if keep == u16::MAX {
            *out = *keys;
            return;
        }
        let mut kept = 0;
        for (index, four) in cast::<_, Fours<T>>(*keys).into_iter().enumerate() {
            let mask = usize::from(keep) >> (4 * index) & 15;
            let packed: [T; 4] = simd!(self, {
                if size_of::<T>() == 4 {
                    cast(vqtbl1q_u8(cast(four), cast(PACK_32[mask])))
                } else {
                    let ([a, b], [early, late]) = (cast(four), cast(PACK_64[mask]));
                    let four = uint8x16x2_t(a, b);
                    cast([vqtbl2q_u8(four, early), vqtbl2q_u8(four, late)])
                }
            });
            out[kept..][..4].copy_from_slice(&packed);
            kept += (ONES >> (4 * mask)) as usize % 8;
        }
    }

    /// Eight values fill a whole number of bytes, so every eight lie alike. They make two vectors
    /// of 32-bit keys, or four of 64-bit keys, which are put together 32 bits at a time.
    #[inline(always)]
    fn unpack<T: Key>(self, bytes: &[u8], width: usize, flip: T, keys: &mut [T]) {
        let (lanes_per_key, keys_per_vector) = (size_of::<T>() / 4, 16 / size_of::<T>());
        // An array of bytes would be read piece by piece.
        let load = |bytes: &[u8]| cast(pod_read_unaligned::<i128>(&bytes[..16]));
        let splat = |key: T| load(cast_slice(&[key; 4]));
        let (mask, flips) = (splat(T::from_bits(words::low_bits(width))), splat(flip));
        // A vector reads 17 bytes, and so at most 16 past its own eight values.
        let eights = (keys.len() / 8).min(bytes.len().saturating_sub(16) / width);
        let (early, late) = keys.split_at_mut(8 * eights);
        for first in (0..8).step_by(keys_per_vector) {
            let offsets = [0, 1, 2, 3].map(|lane| {
                first * width % 8 + lane / lanes_per_key * width + lane % lanes_per_key * 32
            });
            // For each lane, the four bytes that it starts in, and how many of their bits it skips.
            let sources = cast(offsets.map(|offset| offset as u32 / 8 * 0x0101_0101 + 0x0302_0100));
            let skipped = cast(offsets.map(|offset| offset as i32 % 8));
            for (index, eight) in early.as_chunks_mut::<8>().0.iter_mut().enumerate() {
                let input = &bytes[index * width + first * width / 8..][..17];
                let vector: i128 = cast(simd!(self, {
                    let from = |byte| cast(vqtbl1q_u8(load(&input[byte..]), sources));
                    let lower = vshlq_u32(from(0), vnegq_s32(skipped));
                    // The same four from a byte further on bring in the top bits.
                    let upper = vshlq_u32(from(1), vsubq_s32(vdupq_n_s32(8), skipped));
                    veorq_u8(vandq_u8(cast(vorrq_u32(lower, upper)), mask), flips)
                }));
                cast_slice_mut(&mut eight[first..][..keys_per_vector])
                    .copy_from_slice(&vector.to_le_bytes());
            }
        }
        unpack_each(&bytes[eights * width..], width, flip, late);
    }
}
