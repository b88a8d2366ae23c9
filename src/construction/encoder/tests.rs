//! A stack that spills and refills over and over still does linear work.

use std::cell::Cell;

use super::*;

const SLAB: usize = 256;
const LEN: usize = 1 << 20;

/// How many runs are read back. Each costs at most a slab's length.
fn runs_read_back(value: impl Fn(usize) -> i64) -> usize {
    let (mut words, mut encoder) = (vec![0; LEN / 32], Encoder::bounded(SLAB, LEN).unwrap());
    let (count, last_slab) = (Cell::new(0), Cell::new(None));
    let load = |index: usize, items: &mut [usize]| {
        if last_slab.replace(Some(index / SLAB)) != Some(index / SLAB) {
            count.set(count.get() + 1);
        }
        items.iter_mut().zip(index..).for_each(|(item, index)| *item = index);
    };
    for index in 0..LEN {
        last_slab.set(None);
        encoder.push(&mut words, index, |top| value(top) > value(index), &load);
        assert!(encoder.resident <= 2 * SLAB);
        if (index + 1) % SLAB == 0 {
            encoder.end_slab();
        }
    }
    count.get()
}

#[test]
fn each_slab_pays_for_at_most_two_runs() {
    let half = LEN as i64 / 2;
    for tooth in [2 * SLAB + 1, 3 * SLAB, 5 * SLAB + 7].map(|tooth| tooth as i64) {
        // Under the teeth lies a tall stack, dense or with two items to a slab. Every tooth
        // spills it, and then takes a little off it.
        for gap in [1, SLAB as i64 / 2] {
            let runs = runs_read_back(|index| match index as i64 {
                i if i < half && i % gap == 0 => i,
                i if i < half => 2 * half,
                i if i % tooth == 0 => half - (i - half) / tooth * gap - 1,
                i => i,
            });
            assert!(runs as i64 >= half / tooth / 4, "only {runs} runs were read back");
            assert!(runs <= 2 * LEN / SLAB, "{runs} runs were read back");
        }
    }
}
