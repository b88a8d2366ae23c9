//! The kernel for x86-64 processors with AVX2 and BMI2.
//!
//! Vectors are loaded by safe casts from arrays, so the only thing to prove is that the
//! instructions exist. A value of type [`Avx2`] is that proof.

use std::arch::x86_64::*;

use bytemuck::{cast, cast_slice, cast_slice_mut};

use super::bytes::{self, FIRST_DROP, table};
use super::{Block, Kernel, Key, Low, Portable, ROW_VALUE, Row, STEP, Window};

/// Exists only where the processor has every feature that [`Kernel::run`] enables.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Avx2 {
    has_fast_pdep: bool,
}

impl Avx2 {
    pub(crate) fn detect() -> Option<Self> {
        let supported = is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("lzcnt")
            && is_x86_feature_detected!("popcnt");
        supported.then(|| Self { has_fast_pdep: !is_amd_before_zen_3() })
    }
}

/// Those run `pdep` in microcode, at hundreds of cycles.
fn is_amd_before_zen_3() -> bool {
    #[allow(unused_unsafe, reason = "newer compilers know that this is safe")]
    // SAFETY: every x86-64 processor has `cpuid`, with these two leaves.
    let (vendor, signature) = unsafe { (__cpuid(0).ebx, __cpuid(1).eax) };
    let family = (signature >> 8 & 0xf) + (signature >> 20 & 0xff);
    matches!(&vendor.to_le_bytes(), b"Auth" | b"Hygo") && family < 0x19
}

#[cold]
fn select_without_pdep(word: u64, rank: usize) -> usize {
    Portable.select_in_word(word, rank)
}

/// Evaluates intrinsics that touch no memory, given an [`Avx2`].
macro_rules! simd {
    ($proof:expr, $body:expr) => {{
        let _: Avx2 = $proof;
        // SAFETY: an `Avx2` comes only from `detect`, which found these instructions.
        unsafe { $body }
    }};
}

/// A lookup table for `shuffle_epi8`, the same in both halves of a vector.
macro_rules! nibble_table {
    (|$nibble:ident| $entry:expr) => {
        cast::<[i8; 32], __m256i>(
            const {
                table!(32, |index| {
                    let $nibble = index % 16;
                    $entry as i8
                })
            },
        )
    };
}

const fn nibble_low(nibble: usize) -> i8 {
    bytes::excess(nibble, bytes::low_position(nibble, 4))
}

/// `PACK[mask]` lists the set bits of `mask`, as lane numbers for a permutation.
static PACK: [[u8; 8]; 256] = table!(256, |mask| table!(8, |rank| bytes::SELECT[rank][mask]));

/// Each bit of a byte twice.
static DOUBLED: [u16; 256] = table!(256, |byte| {
    let spread = (byte | byte << 4) & 0x0f0f;
    let spread = (spread | spread << 2) & 0x3333;
    3 * ((spread | spread << 1) & 0x5555) as u16
});

impl Avx2 {
    /// The number of ones in each word.
    #[inline(always)]
    fn count_ones(self, words: __m256i) -> __m256i {
        simd!(self, {
            let early = _mm256_and_si256(words, _mm256_set1_epi8(15));
            let late = _mm256_and_si256(_mm256_srli_epi16::<4>(words), _mm256_set1_epi8(15));
            // The sum of differences adds the nibbles as well as the bytes.
            _mm256_sad_epu8(
                _mm256_shuffle_epi8(nibble_table!(|n| 4 + n.count_ones()), early),
                _mm256_shuffle_epi8(nibble_table!(|n| 4 - n.count_ones()), late),
            )
        })
    }

    /// Running sums of bytes, within each half of the vector.
    #[inline(always)]
    fn running_sums(self, bytes: __m256i) -> __m256i {
        simd!(self, {
            let sums = _mm256_add_epi8(bytes, _mm256_slli_si256::<1>(bytes));
            let sums = _mm256_add_epi8(sums, _mm256_slli_si256::<2>(sums));
            let sums = _mm256_add_epi8(sums, _mm256_slli_si256::<4>(sums));
            _mm256_add_epi8(sums, _mm256_slli_si256::<8>(sums))
        })
    }

    /// The nibbles of `word`, one to a byte of the lower half, and the excess before each.
    #[inline(always)]
    fn nibbles(self, word: u64) -> (__m256i, __m256i) {
        simd!(self, {
            let bytes = _mm256_zextsi128_si256(_mm_cvtsi64_si128(word as i64));
            let nibbles = _mm256_unpacklo_epi8(bytes, _mm256_srli_epi16::<4>(bytes));
            let nibbles = _mm256_and_si256(nibbles, _mm256_set1_epi8(15));
            let steps = _mm256_shuffle_epi8(nibble_table!(|n| bytes::excess(n, 4)), nibbles);
            (nibbles, _mm256_sub_epi8(self.running_sums(steps), steps))
        })
    }

    /// For each half, the least of `256 * major + minor` over its 16 bytes.
    #[inline(always)]
    fn least_pairs(self, major: __m256i, minor: __m256i) -> [isize; 2] {
        simd!(self, {
            let keys = _mm256_min_epu16(
                _mm256_unpacklo_epi8(minor, major),
                _mm256_unpackhi_epi8(minor, major),
            );
            let lower = _mm_minpos_epu16(_mm256_castsi256_si128(keys));
            let upper = _mm_minpos_epu16(_mm256_extracti128_si256::<1>(keys));
            [_mm_cvtsi128_si32(lower) as u16 as isize, _mm_cvtsi128_si32(upper) as u16 as isize]
        })
    }

    /// Ones at every position from `start` on.
    #[inline(always)]
    fn ones_from(self, start: usize) -> __m256i {
        simd!(self, {
            let lane_starts = cast(const { table!(8, |lane| 32 * lane as i32) });
            let shifts = _mm256_subs_epu16(_mm256_set1_epi32(start as i32), lane_starts);
            _mm256_sllv_epi32(_mm256_set1_epi8(-1), shifts)
        })
    }

    /// A bit for each 16-bit lane that is all ones.
    #[inline(always)]
    fn row_mask(self, lower: __m256i, upper: __m256i) -> u32 {
        simd!(self, {
            let packed =
                _mm256_permute4x64_epi64::<0b11_01_10_00>(_mm256_packs_epi16(lower, upper));
            _mm256_movemask_epi8(packed) as u32
        })
    }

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

    #[inline(always)]
    fn pop_masks_32<const EQUAL: bool>(
        self,
        older: [i32; STEP],
        newer: [i32; STEP],
    ) -> [u32; STEP] {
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
    fn pop_masks_64<const EQUAL: bool>(
        self,
        older: [i64; STEP],
        newer: [i64; STEP],
    ) -> [u32; STEP] {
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
}

impl Kernel for Avx2 {
    #[inline(always)]
    fn run<R>(self, work: impl FnOnce() -> R) -> R {
        #[inline(never)]
        #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
        fn with_features<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        simd!(self, with_features(work))
    }

    #[inline(always)]
    fn select_in_word(self, word: u64, rank: usize) -> usize {
        if !self.has_fast_pdep {
            return select_without_pdep(word, rank);
        }
        simd!(self, _pdep_u64(1 << (rank % 64), word)).trailing_zeros() as usize
    }

    #[inline(always)]
    fn select_in_block(self, block: &Block, rank: usize) -> usize {
        let [a, b, c, d]: [__m256i; 4] = cast(*block);
        let (before, passed): ([u16; 16], _) = simd!(self, {
            let ones = _mm256_packus_epi32(
                _mm256_packus_epi32(self.count_ones(a), self.count_ones(b)),
                _mm256_packus_epi32(self.count_ones(c), self.count_ones(d)),
            );
            let ones = _mm256_permutevar8x32_epi32(ones, _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7));
            let sums = _mm256_add_epi16(ones, _mm256_slli_si256::<2>(ones));
            let sums = _mm256_add_epi16(sums, _mm256_slli_si256::<4>(sums));
            let sums = _mm256_add_epi16(sums, _mm256_slli_si256::<8>(sums));
            let totals = _mm256_shuffle_epi8(sums, _mm256_set1_epi16(0x0f0e));
            let sums = _mm256_add_epi16(sums, _mm256_permute2x128_si256::<0x08>(totals, totals));
            let passed = _mm256_cmpgt_epi16(sums, _mm256_set1_epi16(rank as i16));
            (cast(_mm256_sub_epi16(sums, ones)), _mm256_movemask_epi8(passed))
        });
        let word = passed.trailing_zeros() as usize / 2 % 16;
        64 * word + self.select_in_word(block[word], rank.wrapping_sub(before[word].into()))
    }

    #[inline(always)]
    fn low_in_word(self, word: u64) -> Low {
        let (nibbles, before) = self.nibbles(word);
        let [key, _] = simd!(self, {
            let lows = _mm256_shuffle_epi8(nibble_table!(|n| 64 + nibble_low(n)), nibbles);
            let places = _mm256_shuffle_epi8(nibble_table!(|n| bytes::low_position(n, 4)), nibbles);
            let from_end = _mm256_sub_epi8(nibble_table!(|lane| 63 - 4 * lane), places);
            self.least_pairs(_mm256_add_epi8(before, lows), from_end)
        });
        Low { excess: (key >> 8) - 64, position: 63 - key as u8 as usize }
    }

    #[inline(always)]
    fn low_in_window(self, window: &Window, first: usize, last: usize) -> Low {
        let key = simd!(self, {
            // With `)` before the range and `(` after it, no position outside can be the low.
            let bits = _mm256_and_si256(cast(*window), self.ones_from(first));
            let bits = _mm256_or_si256(bits, self.ones_from(last));
            let early = _mm256_and_si256(bits, _mm256_set1_epi8(15));
            let late = _mm256_and_si256(_mm256_srli_epi16::<4>(bits), _mm256_set1_epi8(15));

            // Each byte's low lies in its early nibble or, on a tie too, in its late one.
            let steps = nibble_table!(|n| bytes::excess(n, 4));
            let lows = nibble_table!(|n| nibble_low(n));
            let early_step = _mm256_shuffle_epi8(steps, early);
            let late_low = _mm256_add_epi8(early_step, _mm256_shuffle_epi8(lows, late));
            let low = _mm256_min_epi8(_mm256_shuffle_epi8(lows, early), late_low);
            let place = _mm256_blendv_epi8(
                _mm256_shuffle_epi8(nibble_table!(|n| bytes::low_position(n, 4)), early),
                _mm256_shuffle_epi8(nibble_table!(|n| 4 + bytes::low_position(n, 4)), late),
                _mm256_cmpeq_epi8(low, late_low),
            );

            // Within a half of 128 parentheses every excess fits a byte.
            let step = _mm256_add_epi8(early_step, _mm256_shuffle_epi8(steps, late));
            let low = _mm256_add_epi8(_mm256_sub_epi8(low, step), _mm256_set1_epi8(127));
            let byte_ends = cast(const { table!(32, |byte| 255 - 8 * byte as u8) });
            let [lower, upper] = self.least_pairs(
                _mm256_add_epi8(self.running_sums(step), low),
                _mm256_sub_epi8(byte_ends, place),
            );
            let [word_0, word_1, ..]: Window = cast(bits);
            let halfway = crate::words::excess(word_0) + crate::words::excess(word_1);
            lower.min(upper + (halfway << 8))
        });
        Low { excess: (key >> 8) - 127 + first as isize, position: 255 - key as u8 as usize }
    }

    #[inline(always)]
    fn first_drop(self, word: u64, drop: usize) -> Option<usize> {
        let (nibbles, before) = self.nibbles(word);
        let reaching = simd!(self, {
            let lows = nibble_table!(|n| bytes::excess(n, bytes::low_position(n, 5)));
            let lows = _mm256_add_epi8(before, _mm256_shuffle_epi8(lows, nibbles));
            let bound = _mm256_set1_epi8(1 - drop.min(65) as i8);
            _mm256_movemask_epi8(_mm256_cmpgt_epi8(bound, lows)) as u16
        });
        if reaching == 0 {
            return None;
        }
        let start = 4 * reaching.trailing_zeros() as usize;
        let opens_before = (word & !(u64::MAX << start)).count_ones() as usize;
        let rest = (drop + 2 * opens_before).wrapping_sub(start + 1);
        Some(start + usize::from(FIRST_DROP[rest % 8][usize::from((word >> start) as u8)]))
    }

    #[inline(always)]
    fn count_at_most(self, row: &Row, bound: u16) -> usize {
        let [lower, upper]: [__m256i; 2] = cast(*row);
        let above = simd!(self, {
            let bound = _mm256_set1_epi16(bound as i16);
            let (lower, upper) =
                (_mm256_cmpgt_epi16(lower, bound), _mm256_cmpgt_epi16(upper, bound));
            _mm256_movemask_epi8(_mm256_packs_epi16(lower, upper))
        });
        above.count_zeros() as usize
    }

    #[inline(always)]
    fn mask_at_most(self, row: &Row, bound: u16) -> u32 {
        let [lower, upper]: [__m256i; 2] = cast(*row);
        simd!(self, {
            let (value, bound) =
                (_mm256_set1_epi16(ROW_VALUE as i16), _mm256_set1_epi16(bound as i16));
            !self.row_mask(
                _mm256_cmpgt_epi16(_mm256_and_si256(lower, value), bound),
                _mm256_cmpgt_epi16(_mm256_and_si256(upper, value), bound),
            )
        })
    }

    #[inline(always)]
    fn least_in_row(self, row: &Row, begin: usize, end: usize) -> (u16, usize) {
        let mut halves: [__m256i; 2] = cast(*row);
        let indices: [__m256i; 2] = cast(const { table!(32, |index| index as u16) });
        simd!(self, {
            let (begin, last) =
                (_mm256_set1_epi16(begin as i16), _mm256_set1_epi16(end as i16 - 1));
            for (half, index) in halves.iter_mut().zip(indices) {
                let outside = _mm256_or_si256(
                    _mm256_cmpgt_epi16(begin, index),
                    _mm256_cmpgt_epi16(index, last),
                );
                let values = _mm256_and_si256(*half, _mm256_set1_epi16(ROW_VALUE as i16));
                *half = _mm256_or_si256(values, outside);
            }
            let [lower, upper] = halves;
            let [left, right]: [__m128i; 2] = cast(_mm256_min_epu16(lower, upper));
            let least = _mm_minpos_epu16(_mm_min_epu16(left, right));
            let wanted = _mm256_broadcastw_epi16(least);
            let equal =
                self.row_mask(_mm256_cmpeq_epi16(lower, wanted), _mm256_cmpeq_epi16(upper, wanted));
            (_mm_cvtsi128_si32(least) as u16, (equal.leading_zeros() as usize ^ 31) % 32)
        })
    }

    #[inline(always)]
    fn pop_masks<T: Key, const EQUAL: bool>(
        self,
        older: &[T; STEP],
        newer: &[T; STEP],
    ) -> [u32; STEP] {
        let mut masks = match size_of::<T>() {
            4 => self.pop_masks_32::<EQUAL>(cast(*older), cast(*newer)),
            _ => self.pop_masks_64::<EQUAL>(cast(*older), cast(*newer)),
        };
        for (index, mask) in masks.iter_mut().enumerate() {
            // AVX2 has no "not less", so with `EQUAL` the masks hold "less".
            *mask = if EQUAL { !*mask } else { *mask } & ((1 << (STEP + index)) - 1);
        }
        masks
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

    /// Eight values fill a whole number of bytes, so every eight lie alike. Each 32-bit lane of the
    /// keys is cut from the two lanes of the input that it straddles.
    #[inline(always)]
    fn unpack<T: Key>(self, mut bytes: &[u8], width: usize, flip: T, mut keys: &mut [T]) {
        let (lanes_per_key, keys_per_vector) = (size_of::<T>() / 4, 32 / size_of::<T>());
        let each_key = |key: T| -> __m256i {
            cast_slice::<T, [u8; 32]>(&[key; 8])
                .first()
                .map_or(cast([0u8; 32]), |&bytes| cast(bytes))
        };
        let (mask, flip_all) =
            (each_key(T::from_bits(crate::words::low_bits(width))), each_key(flip));
        let starts = [0, 1].map(|vector| vector * keys_per_vector * width);
        let offsets: [__m256i; 2] = starts.map(|start| {
            cast(std::array::from_fn::<_, 8, _>(|lane| {
                (start % 8 + lane / lanes_per_key * width + lane % lanes_per_key * 32) as u32
            }))
        });
        while keys.len() >= 8 && bytes.len() >= width + 32 {
            let eight;
            (eight, keys) = keys.split_at_mut(8);
            for (vector, out) in cast_slice_mut::<T, [u8; 32]>(eight).iter_mut().enumerate() {
                let input: __m256i =
                    bytemuck::pod_read_unaligned(&bytes[starts[vector] / 8..][..32]);
                *out = cast(simd!(self, {
                    let lanes = _mm256_srli_epi32::<5>(offsets[vector]);
                    let shifts = _mm256_and_si256(offsets[vector], _mm256_set1_epi32(31));
                    let lower = _mm256_permutevar8x32_epi32(input, lanes);
                    let upper = _mm256_permutevar8x32_epi32(
                        input,
                        _mm256_add_epi32(lanes, _mm256_set1_epi32(1)),
                    );
                    let values = _mm256_or_si256(
                        _mm256_srlv_epi32(lower, shifts),
                        _mm256_sllv_epi32(upper, _mm256_sub_epi32(_mm256_set1_epi32(32), shifts)),
                    );
                    _mm256_xor_si256(_mm256_and_si256(values, mask), flip_all)
                }));
            }
            bytes = &bytes[width..];
        }
        super::packed::unpack(bytes, width, flip, keys);
    }
}
