//! Casts between arrays and 512-bit vectors. `bytemuck` has them only at the price of Rust 1.89.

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
plain!(i8, u8, u16, u32, u64, __m128i, __m256i, __m512i);

/// The same bits as another type, which must have the same size.
#[inline(always)]
pub(super) fn cast<A: Plain, B: Plain>(value: A) -> B {
    assert!(size_of::<A>() == size_of::<B>());
    // SAFETY: the sizes agree, every byte of `value` is initialized, and any bytes make a `B`.
    unsafe { std::mem::transmute_copy(&value) }
}
