//! Arrays of many shapes, and what a scan finds in them.

use cartree::{Extremum, Options, Ties};
use fastrand::Rng;

pub const SHAPES: [&str; 13] = [
    "random",
    "few",
    "constant",
    "sorted",
    "reversed",
    "rising",
    "falling",
    "walk",
    "sawtooth",
    "long sawtooth",
    "rise and drop",
    "organ pipe",
    "ramps",
];

pub fn array(shape: &str, len: usize, rng: &mut Rng) -> Vec<i32> {
    let (period, mut level, mut slope) = (rng.i32(2..700), 0, 1);
    let n = len as i32;
    let mut value = |i: i32| match shape {
        "random" => rng.i32(..),
        "few" => rng.i32(0..3),
        "constant" => 7,
        "sorted" => i,
        "reversed" => -i,
        "rising" => i + rng.i32(0..100),
        "falling" => rng.i32(0..100) - i,
        "walk" => {
            level += rng.i32(-100..=100);
            level
        }
        "sawtooth" => i % period,
        "long sawtooth" => i % 16384,
        "rise and drop" if i == n - n / 9 - 1 => -1,
        "rise and drop" => i,
        "organ pipe" => i.min(n - i),
        "ramps" => {
            if rng.u32(..3000) == 0 {
                slope = [3, 1, 0, -2, -40][rng.usize(..5)];
            }
            level += slope;
            level
        }
        _ => unreachable!(),
    };
    (0..n).map(&mut value).collect()
}

pub fn every_ordering() -> [Options; 4] {
    let (least, greatest) = (Options::new(), Options::new().with_extremum(Extremum::Maximum));
    [least, greatest, least.with_ties(Ties::Rightmost), greatest.with_ties(Ties::Rightmost)]
}

/// Whether the `later` value is a better answer than the `earlier`.
pub fn beats<T: PartialOrd>(options: Options, later: T, earlier: T) -> bool {
    if later == earlier {
        return options.ties == Ties::Rightmost;
    }
    (later < earlier) == (options.extremum == Extremum::Minimum)
}

pub fn scan<T: PartialOrd + Copy>(
    values: &[T],
    options: Options,
    begin: usize,
    end: usize,
) -> usize {
    (begin..end)
        .reduce(|best, i| if beats(options, values[i], values[best]) { i } else { best })
        .unwrap()
}

/// A range whose width is about as likely to have any number of digits.
pub fn range(len: usize, rng: &mut Rng) -> std::ops::Range<usize> {
    let widest = len.min(1 << rng.u32(0..=len.ilog2() + 1));
    let width = rng.usize(1..=widest);
    let begin = rng.usize(..=len - width);
    begin..begin + width
}
