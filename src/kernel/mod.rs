//! The loops that have a vector form, once for each kind of processor.
//!
//! [`Searching`] lists the scans of parentheses and directory rows, and [`Building`] the work on
//! keys. A [`Kernel`] has both: [`Portable`], `Avx2` and `Avx512`. The layers above are written
//! once, generic over the kernel, and [`with_kernel!`] compiles such code for each and picks one at
//! run time: once per query, batch or chunk of a build, never per scan.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(avx512)]
#[clippy::msrv = "1.89"]
mod avx512;
mod building;
pub(crate) mod bytes;
mod choice;
pub(crate) mod packed;
mod portable;
pub(crate) mod search;
mod searching;
#[cfg(test)]
mod tests;
#[cfg(target_arch = "x86_64")]
mod x86;

pub(crate) use building::{Building, Key, STEP};
pub use choice::kernel_name;
pub(crate) use choice::{Choice, for_kernel, with_kernel};
pub(crate) use portable::Portable;
pub(crate) use searching::{
    BLOCK_BITS, Block, Low, Offset, ROW_LEN, ROW_VALUE, Row, Searching, WINDOW_BITS, WINDOW_SPAN,
    WORD_SPAN, Window,
};

/// One way to do every scan and step. A value of such a type proves that the processor can.
pub(crate) trait Kernel: Searching + Building + Send + Sync {
    /// Calls `work` in a function of its own, compiled for this kernel's instructions.
    ///
    /// Only inlined code gets those instructions, so `work` and all that it calls are marked
    /// `#[inline(always)]`. The call stays in registers if `work` captures at most two words;
    /// `context` can carry two more.
    fn run<C, R>(self, context: C, work: impl FnOnce(Self, C) -> R) -> R;
}

/// Asks for the cache line at `address`, which need not be valid.
#[inline(always)]
pub(crate) fn prefetch<T>(address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 processor has SSE, and a prefetch of any address is harmless.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(address.cast());
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = address;
}

/// Tells the compiler that the branch which calls it is seldom taken.
#[cold]
#[inline(always)]
pub(crate) fn seldom() {}
