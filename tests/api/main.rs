//! The Rust API against plain oracles. `CARTREE_KERNEL=portable` runs it on the other kernel.

mod arrays;
mod pointer_tree;

mod binary;
mod building;
mod damage;
mod deep;
mod embedded;
mod encodings;
mod files;
mod golden;
mod ordinal;
mod packed;
mod paper;
mod refusals;
mod rmq;

/// Property tests start from a fixed seed, so that a failure is the same on every machine.
fn seeded(cases: u32) -> proptest::test_runner::Config {
    proptest::test_runner::Config {
        cases,
        rng_seed: proptest::test_runner::RngSeed::Fixed(2012),
        failure_persistence: None,
        ..Default::default()
    }
}

fn map<T: cartree::Stored>(path: impl AsRef<std::path::Path>) -> cartree::Result<T> {
    // SAFETY: no test changes a file in place while it is mapped.
    unsafe { T::map(path) }
}

#[test]
fn the_environment_forces_the_portable_kernel() {
    let forced = std::env::var("CARTREE_KERNEL").is_ok_and(|name| name == "portable");
    #[cfg(target_arch = "x86_64")]
    let has_avx2 = is_x86_feature_detected!("avx2") && is_x86_feature_detected!("bmi2");
    #[cfg(not(target_arch = "x86_64"))]
    let has_avx2 = false;
    assert_eq!(cartree::kernel_name(), if has_avx2 && !forced { "avx2" } else { "portable" });
}
