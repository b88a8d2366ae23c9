//! Packed values give the tree of the same values in a plain array.

use cartree::{BinaryTree, Options, Stored};
use fastrand::Rng;

use crate::arrays::{array, every_ordering};

/// Bit by bit, after `shift` bytes. The spare bits of the last byte are ones.
pub fn pack(values: &[u64], width: u32, shift: usize) -> Vec<u8> {
    let bits = values.iter().flat_map(|value| (0..width).map(move |bit| value >> bit & 1));
    let mut bytes = vec![0xff; shift + (values.len() * width as usize).div_ceil(8)];
    for (position, bit) in bits.enumerate() {
        bytes[shift + position / 8] ^= (1 - bit as u8) << (position % 8);
    }
    bytes
}

fn check(values: &[u64], width: u32, options: Options, rng: &mut Rng) {
    let shift = rng.usize(..8);
    let bytes = pack(values, width, shift);
    let packed = BinaryTree::cartesian_packed(&bytes[shift..], values.len(), width, options);
    let plain = BinaryTree::cartesian_with(values, options.with_threads(1));
    assert!(
        packed.unwrap().to_bytes().unwrap() == plain.unwrap().to_bytes().unwrap(),
        "{} values of {width} bits, {options:?}",
        values.len()
    );
}

#[test]
fn every_width_at_any_length_and_alignment() {
    let mut rng = Rng::with_seed(30);
    for width in 1..=64 {
        let most = u64::MAX >> (64 - width);
        for len in (0..20).chain([255, 256, 257, 700, 3000]) {
            // Values that differ in one bit show whether each bit is read.
            let base = rng.u64(..=most);
            let mut value = |_| match rng.u32(..4) {
                0 => rng.u64(..=most),
                1 => [0, most][rng.usize(..2)],
                _ => base ^ 1 << rng.u32(..width),
            };
            let values: Vec<_> = (0..len).map(&mut value).collect();
            check(&values, width, every_ordering()[rng.usize(..4)], &mut rng);
        }
    }
}

#[test]
fn threads_and_a_stack_that_is_read_back() {
    let mut rng = Rng::with_seed(31);
    for (shape, width) in [("organ pipe", 19), ("long sawtooth", 40), ("rise and drop", 63)] {
        let values = array(shape, 300_001, &mut rng);
        let values: Vec<_> = values.iter().map(|&value| (value + 1) as u64).collect();
        for options in every_ordering() {
            check(&values, width, options.with_threads(rng.usize(1..4)), &mut rng);
        }
    }
}

#[test]
fn bad_widths_and_lengths_are_refused() {
    for (len, width, cause) in [
        (1, 0, "the width must be 1 to 64 bits"),
        (0, 65, "the width must be 1 to 64 bits"),
        (1 << 61, 8, "the length times the width overflows 64 bits"),
        (usize::MAX, 64, "the length times the width overflows 64 bits"),
        (11, 3, "there are fewer bytes than the values need"),
    ] {
        let error = BinaryTree::cartesian_packed(&[0; 4], len, width, Options::new()).unwrap_err();
        assert_eq!(error.to_string(), cause);
    }
}
