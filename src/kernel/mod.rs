//! Scans inside a word, a window or a directory row.
//!
//! [`Kernel`] lists the scans; [`Portable`] and `Avx2` implement them. The layers below are
//! written once, generic over the kernel, and [`with_kernel!`] compiles such code for each and
//! picks one at run time: once per query, batch or build, never per scan.
//!
//! The *excess* at a position is the number of `(` before it less the number of `)`.

#[cfg(target_arch = "x86_64")]
mod avx2;
pub(crate) mod bytes;
pub(crate) mod packed;
mod portable;
pub(crate) mod search;
#[cfg(test)]
mod tests;

use std::ffi::CStr;
use std::ops::{BitXor, Not};
use std::sync::LazyLock;

#[cfg(target_arch = "x86_64")]
pub(crate) use avx2::Avx2;
pub(crate) use portable::Portable;

/// 1024 parentheses, the stretch that the directory has an entry for.
pub(crate) type Block = [u64; 16];

/// 256 parentheses, the most that one scan takes.
pub(crate) type Window = [u64; 4];
pub(crate) const WINDOW_BITS: usize = 256;

/// One 15-bit number for each block of a superblock. Scans ignore the top bit.
pub(crate) type Row = [u16; ROW_LEN];
pub(crate) const ROW_LEN: usize = 32;
pub(crate) const ROW_VALUE: u16 = 0x7fff;

/// How many new keys a build compares at once, with each other and with as many older ones.
pub(crate) const STEP: usize = 16;

/// The rightmost position of least excess, both counted from the start of the scan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Low {
    pub(crate) excess: isize,
    pub(crate) position: usize,
}

/// The scans that have a vector form.
pub(crate) trait Kernel: Copy + Send + Sync {
    /// Calls `work` in a function of its own, compiled for this kernel's instructions.
    ///
    /// Only inlined code gets those instructions, so `work` and all that it calls are marked
    /// `#[inline(always)]`.
    fn run<R>(self, work: impl FnOnce() -> R) -> R;

    /// The position of the one that has `rank` ones below it, or 64. `rank` is below 64.
    fn select_in_word(self, word: u64, rank: usize) -> usize;

    /// The position of the one that has `rank` ones before it. There must be such a one.
    #[inline(always)]
    fn select_in_block(self, block: &Block, rank: usize) -> usize {
        search::select(self, block, rank)
    }

    /// The low among positions `0..64`.
    fn low_in_word(self, word: u64) -> Low;

    /// The low among positions `first..=last`, its excess counted from `first`.
    fn low_in_window(self, window: &Window, first: usize, last: usize) -> Low;

    /// The first position in `1..=64` whose excess is `-drop`, for a `drop` of at least 1.
    fn first_drop(self, word: u64, drop: usize) -> Option<usize>;

    /// How many numbers of `row` are at most `bound`. No top bit may be set.
    fn count_at_most(self, row: &Row, bound: u16) -> usize;

    /// A bit for each number of `row` that is at most `bound`.
    fn mask_at_most(self, row: &Row, bound: u16) -> u32;

    /// The least of `row[begin..end]` and its last index; `u16::MAX` if that is empty.
    fn least_in_row(self, row: &Row, begin: usize, end: usize) -> (u16, usize);

    /// For each new key, a bit for each key before it, `older` first, that it pops: those that
    /// are greater, or with `EQUAL` not less. Keys have 32 or 64 bits.
    fn pop_masks<T: Key, const EQUAL: bool>(
        self,
        older: &[T; STEP],
        newer: &[T; STEP],
    ) -> [u32; STEP];

    /// Copies the keys whose bit is set in `keep` to the front of `out`; the rest is scratch.
    fn compress<T: Key>(self, keys: &[T; STEP], keep: u16, out: &mut [T; STEP]);

    /// Fills `keys` with the values of `width` bits that `bytes` start with, each xor-ed with
    /// `flip`. Keys have 32 or 64 bits, and no fewer than `width`.
    #[inline(always)]
    fn unpack<T: Key>(self, bytes: &[u8], width: usize, flip: T, keys: &mut [T]) {
        packed::unpack(bytes, width, flip, keys);
    }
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

/// What every number type is turned into for comparing: the narrowest of these that holds it.
pub(crate) trait Key:
    bytemuck::Pod + Ord + Default + Send + Sync + Not<Output = Self> + BitXor<Output = Self>
{
    const MIN: Self;

    /// The lowest bits of `bits`, as many as fit.
    fn from_bits(bits: u64) -> Self;
}

macro_rules! keys {
    ($($key:ty),*) => {$(
        impl Key for $key {
            const MIN: Self = <$key>::MIN;

            #[inline(always)]
            fn from_bits(bits: u64) -> Self {
                bits as Self
            }
        }
    )*};
}
keys!(i32, i64, i128);

/// The kernel that this process uses.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Choice {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2(Avx2),
}

impl Choice {
    pub(crate) fn get() -> Self {
        static CHOICE: LazyLock<Choice> = LazyLock::new(|| {
            if std::env::var_os("CARTREE_KERNEL").is_some_and(|name| name == "portable") {
                return Choice::Portable;
            }
            #[cfg(target_arch = "x86_64")]
            if let Some(kernel) = Avx2::detect() {
                return Choice::Avx2(kernel);
            }
            Choice::Portable
        });
        *CHOICE
    }

    pub(crate) fn name(self) -> &'static CStr {
        match self {
            Self::Portable => c"portable",
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(_) => c"avx2",
        }
    }
}

/// The name of the kernel in use: `"avx2"` or `"portable"`.
///
/// It is chosen once, from the processor's features. Setting the environment variable
/// `CARTREE_KERNEL=portable` before that forces the portable one.
pub fn kernel_name() -> &'static str {
    Choice::get().name().to_str().unwrap_or_default()
}

/// Evaluates `$work` through [`Kernel::run`], keeping it out of the caller's code.
macro_rules! outlined {
    ($kernel:expr, $work:expr) => {
        $crate::kernel::Kernel::run(
            $kernel,
            #[inline(always)]
            move || $work,
        )
    };
}
pub(crate) use outlined;

/// Evaluates `$work` with `$kernel` bound to the kernel that `$choice` names.
macro_rules! with_kernel {
    ($choice:expr, |$kernel:ident| $work:expr) => {
        match $choice {
            $crate::kernel::Choice::Portable => {
                let $kernel = $crate::kernel::Portable;
                $crate::kernel::outlined!($kernel, $work)
            }
            #[cfg(target_arch = "x86_64")]
            $crate::kernel::Choice::Avx2($kernel) => $crate::kernel::outlined!($kernel, $work),
        }
    };
}
pub(crate) use with_kernel;
