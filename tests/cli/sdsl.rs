//! SDSL's vectors in each layout. `tests/system/formats.sh` has SDSL itself write some.

use crate::{Shell, build, gives, stops_after};

#[derive(Clone, Copy, PartialEq)]
enum Layout {
    Version2Fixed,
    Version2,
    Version3,
}
use Layout::{Version2, Version2Fixed, Version3};

const VALUES: [u64; 5] = [31, 41, 59, 26, 53];

fn vector(layout: Layout, width: usize, values: &[u64]) -> Vec<u8> {
    let bits = values.len() * width;
    let mut header = bits.to_le_bytes().to_vec();
    match layout {
        Version2Fixed => {}
        Version2 => header.push(width as u8),
        Version3 => header[7] = width as u8,
    }
    // The padding need not be zeros.
    let mut data = vec![0xff_u8; bits.div_ceil(64) * 8];
    for bit in (0..bits).filter(|bit| values[bit / width] >> (bit % width) & 1 == 0) {
        data[bit / 8] &= !(1 << (bit % 8));
    }
    [header, data].concat()
}

#[test]
fn every_layout_and_width() {
    let (shell, mut rng) = (Shell::new(), fastrand::Rng::with_seed(3));
    for width in 1..=64 {
        let len = if width % 7 == 0 { 40_000 } else { rng.usize(1..100) };
        let values: Vec<_> = (0..len).map(|_| rng.u64(..) >> (64 - width)).collect();
        for (layout, version) in [(Version2Fixed, 2), (Version2, 2), (Version3, 3)] {
            let flags = match layout {
                Version2Fixed if width % 8 != 0 => continue,
                Version2Fixed => format!("--type u{width}"),
                _ => String::new(),
            };
            let bytes = vector(layout, width, &values);
            shell.write("vector", &bytes);
            let summary = shell.run(&format!("build vector -j 2 -o - {flags}")).indexes(&values);
            let ends = format!("first {}, last {},", values[0], values[len - 1]);
            let format = format!("SDSL version {version} int_vector of {width}-bit values");
            assert!(summary.contains(&ends) && summary.contains(&format), "{summary}");
            shell.pipe(bytes, &format!("build - --format sdsl -o - {flags}")).indexes(&values);
        }
    }
}

#[test]
fn a_piped_vector_is_not_read_past_its_end() {
    for values in [&VALUES[..], &[]] {
        stops_after(&vector(Version2Fixed, 32, values), "--format sdsl --type u32", values);
        stops_after(&vector(Version2, 7, values), "--format sdsl", values);
        stops_after(&vector(Version3, 7, values), "--format sdsl", values);
    }
}

#[test]
fn a_stream_is_never_read_by_the_wrong_layout() {
    // The first value could be the width.
    let values = [32, 1, 2];
    let (fixed, with_width) = (vector(Version2Fixed, 32, &values), vector(Version2, 32, &values));
    let shell = Shell::new();
    let piped = |bytes: &[u8], flags| shell.pipe(bytes, &format!("build - -o - {flags}"));
    piped(&fixed, "--format sdsl --type u32").indexes(&values);
    piped(&fixed, "--format sdsl").fails(1, "give W as the --type");
    piped(&with_width, "--format sdsl --type u32").fails(1, "leave out --type");
    for bytes in [&fixed, &with_width, &vector(Version3, 32, &values)] {
        piped(bytes, "--type u32").fails(1, "give --format sdsl");
        piped(bytes, "").fails(1, "--format sdsl");
        shell.write("vector", bytes);
        shell.script("cartree build - -o - --type u32 < vector").indexes(&values);
    }
}

#[test]
fn what_does_not_fit_is_refused() {
    let shell = Shell::new();
    let whole = vector(Version3, 7, &VALUES);
    for (bytes, flags, words) in [
        (vector(Version2Fixed, 32, &VALUES), "", "give W as the --type"),
        (vector(Version2Fixed, 32, &VALUES), "--type u64", "no whole number of 64-bit values"),
        (vector(Version2Fixed, 1, &[1, 0, 1]), "", "that no --type has"),
        (vector(Version2, 7, &VALUES), "--type u32", "7-bit values, not of the --type given"),
        (whole[..15].to_vec(), "--format sdsl", "promises 5 values in 8 bytes, but 7 follow"),
        (whole.repeat(2), "--format sdsl", "but more follow"),
    ] {
        shell.write("vector", bytes);
        shell.run(&format!("build vector -o - {flags}")).fails(1, words);
    }
    build([0xff; 16], "--format sdsl").fails(1, "does not start as an SDSL vector");
    let huge = [&[0xff; 7][..], &[1; 9]].concat();
    build(huge, "--format sdsl").fails(1, "but 8 follow");
}

#[test]
fn short_raw_arrays_stay_raw() {
    for values in [&[0_u64][..], &[5, 3], &[7 << 56]] {
        gives(bytemuck::cast_slice(values), "--type u64", values);
    }
}
