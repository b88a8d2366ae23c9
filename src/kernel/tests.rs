//! Every scan of every kernel that this processor has, against a loop over single bits.

use fastrand::Rng;

use super::building::Step;
use super::*;

const ROUNDS: usize = 20_000;

macro_rules! for_each_kernel {
    ($check:ident) => {
        for choice in Choice::available() {
            let mut rng = Rng::with_seed(1);
            with_kernel!(choice, |kernel| (0..ROUNDS).for_each(|_| $check(kernel, &mut rng)));
        }
    };
}

/// Words from all `)` to all `(`, most often with as many of each.
fn words<const N: usize>(rng: &mut Rng) -> [u64; N] {
    let density = if rng.bool() { 4 } else { rng.u32(0..=8) };
    [(); N].map(|()| (0..64).fold(0, |word, _| word << 1 | u64::from(rng.u32(0..8) < density)))
}

fn ones(words: &[u64]) -> Vec<usize> {
    (0..64 * words.len()).filter(|bit| words[bit / 64] >> (bit % 64) & 1 == 1).collect()
}

fn excesses(words: &[u64]) -> Vec<isize> {
    let mut excesses = vec![0];
    for position in 0..64 * words.len() {
        let step = if words[position / 64] >> (position % 64) & 1 == 1 { 1 } else { -1 };
        excesses.push(excesses[position] + step);
    }
    excesses
}

#[test]
fn lows_and_drops() {
    fn check(kernel: impl Kernel, rng: &mut Rng) {
        let block = words(rng);
        let first = if rng.bool() { 0 } else { rng.usize(..1024) };
        let last = if rng.bool() { 1023 } else { rng.usize(first..1024) };
        let excesses = excesses(&block);
        let position = (first..=last).rev().min_by_key(|&position| excesses[position]).unwrap();
        let excess = excesses[position] - excesses[first] - first as isize;
        let [first, last] =
            [first, last].map(|at| Offset { is_late: at >= 512, in_half: at % 512 });
        assert_eq!(kernel.low_in_block(&block, first, last), Low { excess, position });

        let drop = [rng.usize(1..5), rng.usize(1..70), 300][rng.usize(..3)];
        let expected = excesses[..=64].iter().position(|&excess| excess == -(drop as isize));
        assert_eq!(kernel.first_drop(block[0], drop), expected);
        let wanted = excesses[64] - drop as isize;
        let expected = excesses[..=64].iter().rev().position(|&excess| excess == wanted);
        assert_eq!(kernel.last_drop(block[0], drop), expected);

        let level = (0..64).map(|position| u64::from(excesses[position] == 0) << position);
        assert_eq!(kernel.level_positions(block[0]), level.sum());
    }
    for_each_kernel!(check);
}

#[test]
fn lowest_nodes() {
    /// The answer for the nodes from position `first` on, and the position of node `last`.
    fn lowest(words: &[u64], first: usize, last: usize) -> Option<(usize, usize)> {
        let (nodes, excesses) = (ones(words), excesses(words));
        let nodes = nodes[nodes.partition_point(|&open| open < first)..].get(..=last)?;
        Some(((0..=last).rev().min_by_key(|&node| excesses[nodes[node]])?, nodes[last]))
    }
    fn check(kernel: impl Kernel, rng: &mut Rng) {
        let (word, last) = (words::<1>(rng)[0] | 1, rng.usize(..WORD_SPAN));
        assert_eq!(
            kernel.lowest_in_word(word, last),
            lowest(&[word], 0, last).map(|found| found.0)
        );

        let (mut window, first, last) = (words(rng), rng.usize(..8), rng.usize(..WINDOW_SPAN));
        window[0] |= 1 << first;
        match (kernel.lowest_in_window(&window, first, last), lowest(&window, first, last)) {
            (None, Some((_, end))) => assert!(end >= 252),
            (found, expected) => assert_eq!(found, expected.map(|found| found.0)),
        }
    }
    for_each_kernel!(check);
}

#[test]
fn records() {
    fn check(kernel: impl Kernel, rng: &mut Rng) {
        let (block, first) = (words(rng), if rng.bool() { 0 } else { rng.usize(..1024) });
        let start = first + [0, rng.usize(..10), rng.usize(..1200), 1 << 40][rng.usize(..4)];
        let (excesses, mut records, mut greatest, mut last) =
            (excesses(&block), Vec::new(), start as isize, first);
        for position in first..=1024 {
            let depth = first as isize + excesses[first] - excesses[position];
            if depth >= greatest {
                (greatest, last) = (depth, position.min(1023));
                records.extend(
                    excesses
                        .get(position + 1)
                        .filter(|&&next| next > excesses[position])
                        .map(|_| position),
                );
            }
        }
        let mut depth = start;
        assert_eq!(
            kernel.count_records(&block, first, rng.usize(last..1024), &mut depth),
            records.len()
        );
        assert_eq!(depth, greatest as usize);
        if let Some(skip) = rng.choice(0..records.len()) {
            assert_eq!(bytes::nth_record(&block, first, start, skip), records[skip]);
        }
    }
    for_each_kernel!(check);
}

#[test]
fn selects() {
    fn check(kernel: impl Kernel, rng: &mut Rng) {
        let mut half = words(rng);
        half[rng.usize(1..8)] = 0;
        let (ones, rank) = (ones(&half), rng.usize(..64));
        let in_word = ones.get(rank).map_or(64, |&position| position.min(64));
        assert_eq!(kernel.select_in_word(half[0], rank), in_word);

        let rank = rng.isize(-(ones.len() as isize) - 80..ones.len() as isize + 80);
        let index = if rank < 0 { ones.len().wrapping_add_signed(rank) } else { rank as usize };
        let expected = ones.get(index).map(|position| (position / 64, position % 64));
        assert_eq!(kernel.select_in_half(&half, rank), expected);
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
        let mut rising = values;
        rising[0] = 0;
        rising.sort();
        assert_eq!(
            Some(kernel.last_at_most(&rising, bound)),
            rising.iter().rposition(|&value| value <= bound)
        );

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
    fn check_keys<T: Key + std::fmt::Debug, const EQUAL: bool>(
        kernel: impl Kernel,
        rng: &mut Rng,
        pool: [T; 5],
    ) {
        let [mut older, mut newer] = [(); 2].map(|()| [(); STEP].map(|()| pool[rng.usize(..5)]));
        let count = rng.usize(..=STEP);
        older[STEP - count..].sort();
        // Keys that only rise or only fall may have a way of their own.
        match rng.usize(..8) {
            0 => newer.sort(),
            1 => newer.sort_by(|a, b| b.cmp(a)),
            2 => newer = std::array::from_fn(|index| T::from_bits(!(index as u64))),
            _ => {}
        }
        let Some(step) = kernel.step::<T, EQUAL>(&older, count, &newer) else { return };

        let frame = [older, newer].concat();
        let (mut stack, mut parentheses, mut position) = (Vec::from_iter(STEP - count..STEP), 0, 0);
        for new in STEP..2 * STEP {
            while stack
                .pop_if(|top| frame[*top] > frame[new] || EQUAL && frame[*top] == frame[new])
                .is_some()
            {
                position += 1;
            }
            stack.push(new);
            parentheses |= 1 << position;
            position += 1;
        }
        let standing: u32 = stack.iter().map(|index| 1 << index).sum();
        let (older_standing, newer_standing) = (standing as u16, (standing >> STEP) as u16);
        assert_eq!(step, Step { older_standing, newer_standing, parentheses });

        let (keep, mut out) = (if rng.bool() { rng.u16(..) } else { step.newer_standing }, older);
        kernel.compress(&newer, keep, &mut out);
        let kept: Vec<_> = (0..STEP).filter(|i| keep >> i & 1 == 1).map(|i| newer[i]).collect();
        assert_eq!(out[..kept.len()], kept);
    }
    fn check(kernel: impl Kernel, rng: &mut Rng) {
        let (narrow, wide) =
            ([i32::MIN, -1, 0, 1, i32::MAX], [i64::MIN, -1, 1 << 31, 1 << 32, i64::MAX]);
        check_keys::<_, false>(kernel, rng, narrow);
        check_keys::<_, true>(kernel, rng, narrow);
        check_keys::<_, false>(kernel, rng, wide);
        check_keys::<_, true>(kernel, rng, wide);
    }
    for_each_kernel!(check);
}

#[test]
fn unpacking() {
    fn check_keys<T: Key + std::fmt::Debug>(kernel: impl Kernel, rng: &mut Rng) {
        let (width, flip) = (rng.usize(1..=8 * size_of::<T>()), T::from_bits(rng.u64(..)));
        let mut keys = vec![T::MIN; rng.usize(..40)];
        let mut bytes =
            vec![0; (keys.len() * width).div_ceil(8) + rng.usize(..2) * rng.usize(..40)];
        rng.fill(&mut bytes);
        kernel.unpack(&bytes, width, flip, &mut keys);
        for (index, key) in keys.into_iter().enumerate() {
            let bits = (index * width..(index + 1) * width).map(|at| bytes[at / 8] >> (at % 8) & 1);
            assert_eq!(key ^ flip, T::from_bits(bits.rfold(0, |n, bit| n << 1 | u64::from(bit))));
        }
    }
    fn check(kernel: impl Kernel, rng: &mut Rng) {
        check_keys::<i32>(kernel, rng);
        check_keys::<i64>(kernel, rng);
    }
    for_each_kernel!(check);
}
