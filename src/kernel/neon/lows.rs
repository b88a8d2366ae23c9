//! Finding the low of a word, a window or a block with NEON.

use std::arch::aarch64::*;

use super::effects::Masked;
use super::{Neon, look_up};
use crate::kernel::bytes::{self, low_position, nibble_low};
use crate::kernel::cast::cast;
use crate::kernel::searching::{HALF_BITS, Half};
use crate::kernel::vectors::{lanes, simd};
use crate::kernel::{Block, Low, Offset, Window};

impl Neon {
    /// The greater of each two keys, which are made of a lane of `major` and one of `minor`.
    #[inline(always)]
    fn keys(self, major: uint8x16_t, minor: uint8x16_t) -> uint16x8_t {
        simd!(self, vmaxq_u16(cast(vzip1q_u8(minor, major)), cast(vzip2q_u8(minor, major))))
    }

    /// Keys for the lowest of the first `count` nodes, given each nibble's position and the number of
    /// nodes before it. A key is how deep the nibble's low lies, then the number of nodes before
    /// that; it is the greatest at the answer. The top half of each lane of `nibbles` is ignored.
    #[inline(always)]
    fn node_keys(
        self,
        nibbles: uint8x16_t,
        positions: uint8x16_t,
        before: uint8x16_t,
        count: usize,
    ) -> uint16x8_t {
        simd!(self, {
            // The index is that of `nibble_low`, or past the table once no node is to come.
            let to_come = vqsubq_u8(vdupq_n_u8(count as u8), before);
            let indices = vsliq_n_u8::<3>(nibbles, vqsubq_u8(vdupq_n_u8(2), to_come));
            let drops = look_up!(indices, |n| 1 - bytes::excess(n, nibble_low(n)));
            let opens = look_up!(indices, |n| bytes::opens(n, nibble_low(n)));
            let depths = vqsubq_u8(vaddq_u8(vsubq_u8(positions, before), drops), before);
            self.keys(vandq_u8(depths, vtstq_u8(drops, drops)), vaddq_u8(before, opens))
        })
    }

    #[inline(always)]
    pub(super) fn lowest_of_word(self, word: u64, last: usize) -> Option<usize> {
        let (nibbles, before) = self.nibbles(word);
        let keys = self.node_keys(nibbles, lanes!([u8; 16], |lane| 4 * lane), before, last + 1);
        simd!(self, {
            let nodes = vgetq_lane_u8::<15>(vaddq_u8(before, vcntq_u8(nibbles)));
            (last < nodes.into()).then_some(usize::from(vmaxvq_u16(keys) as u8))
        })
    }

    #[inline(always)]
    pub(super) fn lowest_of_window(
        self,
        mut window: Window,
        first: usize,
        last: usize,
    ) -> Option<usize> {
        window[0] &= u64::MAX << (first % 8);
        let vectors: [uint8x16_t; 2] = cast(window);
        let starts: [uint8x16_t; 2] = lanes!([u8; 32], |byte| 8 * byte);
        simd!(self, {
            let (mut keys, mut nodes) = (vdupq_n_u16(0), vdupq_n_u8(0));
            for (bytes, starts) in vectors.into_iter().zip(starts) {
                let (opens, late) = (vcntq_u8(bytes), vshrq_n_u8::<4>(bytes));
                let through = vaddq_u8(nodes, self.running_sums(opens));
                let early = self.node_keys(bytes, starts, vsubq_u8(through, opens), last + 1);
                let (middles, before_late) =
                    (vaddq_u8(starts, vdupq_n_u8(4)), vsubq_u8(through, vcntq_u8(late)));
                let late = self.node_keys(late, middles, before_late, last + 1);
                keys = vmaxq_u16(keys, vmaxq_u16(early, late));
                nodes = vdupq_laneq_u8::<15>(through);
            }
            // There is at least one node, so a count that has wrapped around to 0 stands for 256.
            let final_node = vgetq_lane_u8::<0>(nodes).wrapping_sub(1);
            (last <= final_node.into()).then_some(usize::from(vmaxvq_u16(keys) as u8))
        })
    }

    /// The position of the low among a word's `0..64`.
    #[inline(always)]
    fn low_in_word(self, word: u64) -> usize {
        let (nibbles, before) = self.nibbles(word);
        simd!(self, {
            let starts = lanes!([u8; 16], |lane| 4 * lane);
            let positions = vaddq_u8(starts, look_up!(nibbles, |n| low_position(n, 4)));
            let opens =
                vaddq_u8(before, look_up!(nibbles, |n| bytes::opens(n, low_position(n, 4))));
            let depths = vsubq_u8(vorrq_u8(positions, vdupq_n_u8(64)), vaddq_u8(opens, opens));
            usize::from(vmaxvq_u16(self.keys(depths, positions)) % 64)
        })
    }

    /// The low of one or two halves in a row, the first of which starts at position `origin`. The
    /// last parenthesis must be `(`.
    #[inline(always)]
    fn low_in_halves<const N: usize>(self, halves: [Masked<'_>; N], origin: usize) -> Low {
        let indices: [int16x8_t; 2] = lanes!([i16; 16], |word| word);
        // A key is a word's depth and then its index. A low that ends a word also starts the next,
        // which wins the tie.
        let key = simd!(self, {
            let (mut start, mut keys) = (vdupq_n_s16(0), vdupq_n_s16(i16::MIN));
            for (half, indices) in halves.into_iter().zip(indices) {
                let (_, words) = self.effects_of_words(&self.transpose(half));
                let (_, deepest) = self.depths(words, &mut start);
                keys = vmaxq_s16(keys, vsliq_n_s16::<4>(indices, deepest));
            }
            isize::from(vmaxvq_s16(keys))
        });
        let index = key as usize % 16;
        let [early, late] = [halves[0].word(index % 8), halves[N - 1].word(index % 8)];
        let word = std::hint::select_unpredictable(index < 8, early, late);
        Low {
            excess: -(key >> 4) - origin as isize,
            position: origin + 64 * index + self.low_in_word(word),
        }
    }

    #[inline(always)]
    pub(super) fn low_of_block(self, block: &Block, first: Offset, last: Offset) -> Low {
        let halves: &[Half; 2] = bytemuck::cast_ref(block);
        let (is_late, spans_both) = (usize::from(first.is_late), first.is_late != last.is_late);
        // With `)` before the range and `(` after it, no position outside can be the low.
        let (first, last) = (Some(first.in_half), Some(last.in_half));
        if spans_both {
            let early = Masked { half: &halves[0], first, last: None };
            return self.low_in_halves([early, Masked { half: &halves[1], first: None, last }], 0);
        }
        self.low_in_halves([Masked { half: &halves[is_late], first, last }], is_late * HALF_BITS)
    }
}
