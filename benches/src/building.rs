//! Building: by type, on two threads, and as the array grows.

use std::fs;

use anyhow::{Context, Result};

use crate::report::{Table, bits_per_element, hundredths, tenths, whole};
use crate::timing::job_times;
use crate::{Bench, LARGE, inputs};

pub fn types(bench: &Bench) -> Result<String> {
    fn times<T>(bench: &Bench, random: &[u32], convert: fn(u32) -> T) -> [f64; 2] {
        let values: Vec<_> = random.iter().copied().map(convert).collect();
        job_times([&|| bench.cartree.build(&values, 1), &|| bench.portable.build(&values, 1)])
    }
    let random = inputs::synthetic("random", LARGE);
    let times = [
        times(bench, &random, |value| value as u8),
        times(bench, &random, |value| value as i16),
        times(bench, &random, |value| value),
        times(bench, &random, |value| value as f32),
        times(bench, &random, u64::from),
        times(bench, &random, f64::from),
    ];
    let mut table = Table::new(&["10⁸ random values"], &["u8", "i16", "u32", "f32", "u64", "f64"]);
    for (kernel, name) in ["AVX2", "portable"].into_iter().enumerate() {
        table.row(&[name], times.iter().map(|times| tenths(times[kernel] / LARGE as f64)));
    }
    Ok(table.text())
}

pub fn threads(bench: &Bench) -> Result<String> {
    let mut table = Table::new(
        &["10⁸ values"],
        &["one thread", "two threads", "times as fast", "the machine's limit"],
    );
    for shape in [
        "random",
        "random walk",
        "nearly rising",
        "nearly falling",
        "sorted",
        "reversed",
        "rise, then fall",
    ] {
        let values = inputs::synthetic(shape, LARGE);
        let build = |threads| drop(bench.cartree.build(&values, threads));
        // Two builds that share nothing show what the second core is worth just now.
        let side_by_side = || {
            std::thread::scope(|scope| {
                scope.spawn(|| build(1));
                build(1);
            });
        };
        let [one, two, both] = job_times([&|| build(1), &|| build(2), &side_by_side]);
        table.row(
            &[shape],
            [one / LARGE as f64, two / LARGE as f64, one / two, 2.0 * one / both].map(hundredths),
        );
    }
    Ok(table.text())
}

/// The most memory that the process has had resident, in bytes.
fn peak_memory() -> Result<f64> {
    let status = fs::read_to_string("/proc/self/status")?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).context("no VmHWM")?;
    Ok(1024.0 * line.trim_end_matches("kB").trim().parse::<f64>()?)
}

pub fn scale(bench: &Bench) -> Result<String> {
    let columns = [
        "build, ms",
        "ns per element",
        "index, MB",
        "peak beside the array, MB",
        "bits per element",
    ];
    let mut table = Table::new(&["random values"], &columns);
    for (name, len) in [("10⁷", LARGE / 10), ("10⁸", LARGE), ("10⁹", LARGE * 10)] {
        let values = inputs::synthetic("random", len);
        fs::write("/proc/self/clear_refs", "5")?;
        let before = peak_memory()?;
        let tree = bench.cartree.build(&values, 1);
        let (peak, bytes) = (peak_memory()? - before, tree.size("size_in_bytes"));
        drop(tree);
        let [time] = job_times([&|| bench.cartree.build(&values, 1)]);
        let (megabytes, bits) =
            (tenths(bytes as f64 / 1e6), format!("{:.3}", bits_per_element(bytes, len)));
        table.row(
            &[name],
            [whole(time / 1e6), hundredths(time / len as f64), megabytes, tenths(peak / 1e6), bits],
        );
    }
    Ok(table.text())
}
