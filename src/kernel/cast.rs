//! Casts between arrays and the vectors of AVX-512 and NEON. `bytemuck` has them only as optional
//! features, one of which needs Rust 1.89.

#[cfg(target_arch = "aarch64")]
use std::arch::aarch64::{int8x16_t, int16x8_t, int32x4_t, int64x2_t};
#[cfg(target_arch = "aarch64")]
use std::arch::aarch64::{uint8x16_t, uint16x8_t, uint32x4_t, uint64x2_t};
#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::{__m128i, __m256i, __m512i};

use crate::kernel::Key;

/// # Safety
///
/// The type has no padding, and any bits are a value of it.
pub(super) unsafe trait Plain: Copy {}

// SAFETY: keys are `Pod`, which promises the same.
unsafe impl<T: Key> Plain for T {}
// SAFETY: an array adds nothing to its elements.
unsafe impl<T: Plain, const N: usize> Plain for [T; N] {}

macro_rules! plain {
    ($($type:ty),*) => {$(
        // SAFETY: these are integers, and vectors of them.
        unsafe impl Plain for $type {}
    )*};
}
plain!(i8, i16, u8, u16, u32, u64);
#[cfg(target_arch = "x86_64")]
plain!(__m128i, __m256i, __m512i);
#[cfg(target_arch = "aarch64")]
plain!(int8x16_t, int16x8_t, int32x4_t, int64x2_t, uint8x16_t, uint16x8_t, uint32x4_t, uint64x2_t);

/// The same bits as another type, which must have the same size.
#[inline(always)]
pub(super) fn cast<A: Plain, B: Plain>(value: A) -> B {
    assert!(size_of::<A>() == size_of::<B>());
    // SAFETY: the sizes agree, every byte of `value` is initialized, and any bytes make a `B`.
    unsafe { std::mem::transmute_copy(&value) }
}
