//! What the kernels with vector instructions share.
//!
//! Vectors are loaded by safe casts from arrays, so the only thing to prove of an intrinsic is that
//! the processor has it. A value of a kernel's type is that proof.

/// A type whose values exist only where the processor has its kernel's instructions.
pub(super) trait Detected: Copy {}

/// Evaluates intrinsics that touch no memory, given the kernel that they belong to. The compiler
/// cannot check that they do belong to it, so each kernel's folder names none beyond its `detect`.
macro_rules! simd {
    ($kernel:expr, $body:expr) => {{
        $crate::kernel::vectors::require($kernel);
        // SAFETY: the kernel comes only from its `detect`, which found these instructions.
        unsafe { $body }
    }};
}
pub(super) use simd;

#[inline(always)]
pub(super) fn require(_kernel: impl Detected) {}

/// A constant vector of `$len` lanes of type `$lane`. It takes the `cast` that is in scope.
macro_rules! lanes {
    ([$lane:ty; $len:expr], |$index:ident| $entry:expr) => {
        cast::<[$lane; $len], _>(
            const { $crate::kernel::bytes::table!($len, |$index| $entry as $lane) },
        )
    };
}
pub(super) use lanes;
