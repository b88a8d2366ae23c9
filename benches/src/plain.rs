//! The rivals that users write themselves.

use crate::index::Index;

const BLOCK: usize = 32;

/// The minimum of every block under a sparse table, and a scan of the kept array at both ends.
pub struct BlockMinima<'a> {
    values: &'a [u32],
    /// For each run of 2^level blocks, its least value above that value's index.
    levels: Vec<Vec<u64>>,
}

/// The least of `values[begin..end]` above its index, so that the least key is the leftmost minimum.
fn scan(values: &[u32], begin: usize, end: usize) -> u64 {
    let keys = values[begin..end].iter().zip(begin as u64..);
    keys.map(|(&value, index)| u64::from(value) << 32 | index).min().unwrap_or(u64::MAX)
}

impl<'a> BlockMinima<'a> {
    pub fn new(values: &'a [u32]) -> Self {
        let blocks =
            (0..values.len() / BLOCK).map(|block| scan(values, block * BLOCK, (block + 1) * BLOCK));
        let mut levels: Vec<Vec<u64>> = vec![blocks.collect()];
        while let Some(below) = levels.last().filter(|below| below.len() > 1 << (levels.len() - 1))
        {
            let later = &below[1 << (levels.len() - 1)..];
            levels.push(below.iter().zip(later).map(|(&a, &b)| a.min(b)).collect());
        }
        Self { values, levels }
    }
}

impl Index for BlockMinima<'_> {
    fn rmq(&self, begin: usize, end: usize) -> usize {
        let (first, after) = (begin.div_ceil(BLOCK), end / BLOCK);
        if first >= after {
            return scan(self.values, begin, end) as u32 as usize;
        }
        let level = (after - first).ilog2() as usize;
        let inner = self.levels[level][first].min(self.levels[level][after - (1 << level)]);
        let edges =
            scan(self.values, begin, first * BLOCK).min(scan(self.values, after * BLOCK, end));
        inner.min(edges) as u32 as usize
    }

    fn own_size(&self) -> Option<usize> {
        Some(
            size_of_val(self.values)
                + self.levels.iter().map(|level| 8 * level.len()).sum::<usize>(),
        )
    }
}

/// The textbook loop, which writes the parentheses alone and keeps its whole stack.
pub fn parentheses<T: PartialOrd + Copy>(values: &[T]) -> Vec<u64> {
    let (mut words, mut stack) = (vec![0; values.len() / 32 + 1], Vec::new());
    for (index, &value) in values.iter().enumerate() {
        while stack.pop_if(|top| *top > value).is_some() {}
        let position = 2 * index - stack.len();
        words[position / 64] |= 1 << (position % 64);
        stack.push(value);
    }
    words
}
