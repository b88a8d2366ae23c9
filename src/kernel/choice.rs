//! Which kernel this process uses.

use std::ffi::CStr;
use std::sync::LazyLock;

#[cfg(target_arch = "x86_64")]
use super::avx2::Avx2;
#[cfg(avx512)]
use super::avx512::Avx512;
#[cfg(target_arch = "aarch64")]
use super::neon::Neon;
use super::portable::Portable;

/// One of the kernels that this processor can run.
#[derive(Clone, Copy, Debug)]
#[repr(u8)]
pub(crate) enum Choice {
    #[cfg(avx512)]
    Avx512(Avx512),
    #[cfg(target_arch = "x86_64")]
    Avx2(Avx2),
    #[cfg(target_arch = "aarch64")]
    Neon(Neon),
    Portable(Portable),
}

impl Choice {
    /// All that this processor can run, the fastest first.
    pub(super) fn available() -> impl Iterator<Item = Self> {
        let kernels = [
            #[cfg(avx512)]
            Avx512::detect().map(Self::Avx512),
            #[cfg(target_arch = "x86_64")]
            Avx2::detect().map(Self::Avx2),
            #[cfg(target_arch = "aarch64")]
            Neon::detect().map(Self::Neon),
            Some(Self::Portable(Portable)),
        ];
        kernels.into_iter().flatten()
    }

    pub(crate) fn get() -> Self {
        static CHOICE: LazyLock<Choice> = LazyLock::new(|| {
            let wanted = std::env::var_os("CARTREE_KERNEL").unwrap_or_default();
            let is_wanted = |kernel: &Choice| kernel.name().to_bytes() == wanted.as_encoded_bytes();
            let chosen = Choice::available().find(is_wanted).or_else(|| Choice::available().next());
            chosen.unwrap_or(Choice::Portable(Portable))
        });
        *CHOICE
    }

    pub(crate) fn name(self) -> &'static CStr {
        match self {
            #[cfg(avx512)]
            Self::Avx512(_) => c"avx512",
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(_) => c"avx2",
            #[cfg(target_arch = "aarch64")]
            Self::Neon(_) => c"neon",
            Self::Portable(_) => c"portable",
        }
    }
}

/// The name of the kernel in use: `"avx512"`, `"avx2"`, `"neon"` or `"portable"`.
///
/// It is chosen once: the one that the environment variable `CARTREE_KERNEL` names, if the
/// processor can run that, and else the fastest that it can.
pub fn kernel_name() -> &'static str {
    Choice::get().name().to_str().unwrap_or_default()
}

/// Evaluates `$work` with `$kernel` bound to the kernel that `$choice` names.
macro_rules! for_kernel {
    ($choice:expr, |$kernel:ident| $work:expr) => {
        match $choice {
            #[cfg(avx512)]
            $crate::kernel::Choice::Avx512($kernel) => $work,
            #[cfg(target_arch = "x86_64")]
            $crate::kernel::Choice::Avx2($kernel) => $work,
            #[cfg(target_arch = "aarch64")]
            $crate::kernel::Choice::Neon($kernel) => $work,
            $crate::kernel::Choice::Portable($kernel) => $work,
        }
    };
}
pub(crate) use for_kernel;

/// As [`for_kernel!`], through [`Kernel::run`](super::Kernel::run), so that `$work` gets the
/// kernel's instructions.
macro_rules! with_kernel {
    ($choice:expr, |$kernel:ident| $work:expr) => {
        $crate::kernel::for_kernel!($choice, |kernel| $crate::kernel::Kernel::run(
            kernel,
            (),
            #[inline(always)]
            move |$kernel, ()| $work,
        ))
    };
}
pub(crate) use with_kernel;
