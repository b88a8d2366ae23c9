//! Every scan of every kernel that this processor has, against a loop over single bits.

use fastrand::Rng;

use super::*;

const ROUNDS: usize = 20_000;

macro_rules! for_each_kernel {
    ($check:ident) => {{
        let mut rng = Rng::with_seed(1);
        (0..ROUNDS).for_each(|_| $check(Portable, &mut rng));
        #[cfg(target_arch = "x86_64")]
        if let Some(kernel) = Avx2::detect() {
            (0..ROUNDS).for_each(|_| $check(kernel, &mut rng));
        }
    }};
}

/// Words from all `)` to all `(`.
fn words<const N: usize>(rng: &mut Rng) -> [u64; N] {
    let density = rng.u32(0..=8);
    [(); N].map(|()| (0..64).fold(0, |word, _| word << 1 | u64::from(rng.u32(0..8) < density)))
}

fn excesses(words: &[u64]) -> Vec<isize> {
    let mut excesses = vec![0];
    for position in 0..64 * words.len() {
        let step = if words[position / 64] >> (position % 64) & 1 == 1 { 1 } else { -1 };
        excesses.push(excesses[position] + step);
    }
    excesses
}

fn low(words: &[u64], first: usize, last: usize) -> Low {
    let excesses = excesses(words);
    let position = (first..=last).rev().min_by_key(|&position| excesses[position]).unwrap();
    Low { excess: excesses[position] - excesses[first], position }
}

#[test]
fn lows_and_drops() {
    fn check(kernel: impl Kernel, rng: &mut Rng) {
        let window = words(rng);
        let first = if rng.bool() { 0 } else { rng.usize(..256) };
        let last = if rng.bool() { 255 } else { rng.usize(first..256) };
        assert_eq!(kernel.low_in_window(&window, first, last), low(&window, first, last));
        assert_eq!(kernel.low_in_word(window[0]), low(&window, 0, 63));

        let drop = [rng.usize(1..5), rng.usize(1..70), 300][rng.usize(..3)];
        let expected = excesses(&window[..1]).iter().position(|&excess| excess == -(drop as isize));
        assert_eq!(kernel.first_drop(window[0], drop), expected);
    }
    for_each_kernel!(check);
}

#[test]
fn selects() {
    fn check(kernel: impl Kernel, rng: &mut Rng) {
        let block: [u64; 16] = words(rng);
        let ones: Vec<_> = (0..1024).filter(|bit| block[bit / 64] >> (bit % 64) & 1 == 1).collect();
        let rank = rng.usize(..64);
        let in_word = ones.get(rank).map_or(64, |&position| position.min(64));
        assert_eq!(kernel.select_in_word(block[0], rank), in_word);
        if let Some(rank) = rng.choice(0..ones.len()) {
            assert_eq!(kernel.select_in_block(&block, rank), ones[rank]);
        }
    }
    for_each_kernel!(check);
}

#[test]
fn rows() {
    fn check(kernel: impl Kernel, rng: &mut Rng) {
        let base = [0, 5000, ROW_VALUE - 7][rng.usize(..3)];
        let values: Row = [(); 32].map(|()| base + rng.u16(..8));
        let row = values.map(|value| value | rng.u16(..2) << 15);
        let bound = base + rng.u16(..8);
        let mask = (0..32).map(|index| u32::from(values[index] <= bound) << index).sum::<u32>();
        assert_eq!(kernel.mask_at_most(&row, bound), mask);
        assert_eq!(kernel.count_at_most(&values, bound), mask.count_ones() as usize);

        let (begin, end) = (rng.usize(..=32), rng.usize(..=32));
        let found = kernel.least_in_row(&row, begin, end);
        match (begin..end).rev().min_by_key(|&index| values[index]) {
            Some(index) => assert_eq!(found, (values[index], index)),
            None => assert_eq!(found.0, u16::MAX),
        }
    }
    for_each_kernel!(check);
}

#[test]
fn build_steps() {
    fn check_keys<T: Key + std::fmt::Debug>(kernel: impl Kernel, rng: &mut Rng, pool: [T; 5]) {
        let [older, newer] = [(); 2].map(|()| [(); STEP].map(|()| pool[rng.usize(..5)]));
        let frame = [older, newer].concat();
        let expected = |pops: fn(&T, &T) -> bool| -> [u32; STEP] {
            std::array::from_fn(|new| {
                (0..STEP + new).map(|old| u32::from(pops(&frame[old], &newer[new])) << old).sum()
            })
        };
        assert_eq!(kernel.pop_masks::<T, false>(&older, &newer), expected(T::gt));
        assert_eq!(kernel.pop_masks::<T, true>(&older, &newer), expected(T::ge));

        let (keep, mut out) = (rng.u16(..), older);
        kernel.compress(&newer, keep, &mut out);
        let kept: Vec<_> = (0..STEP).filter(|i| keep >> i & 1 == 1).map(|i| newer[i]).collect();
        assert_eq!(out[..kept.len()], kept);
    }
    fn check(kernel: impl Kernel, rng: &mut Rng) {
        check_keys(kernel, rng, [i32::MIN, -1, 0, 1, i32::MAX]);
        check_keys(kernel, rng, [i64::MIN, -1, 1 << 31, 1 << 32, i64::MAX]);
    }
    for_each_kernel!(check);
}
