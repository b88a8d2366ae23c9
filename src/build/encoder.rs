//! The stack of suffix minima, in O(√n) words.
//!
//! The input is cut into *slabs* of about √n values. What survives of a slab is a run of the
//! stack, and its `(` are still unmatched in the output. So when the stack grows tall, all but
//! the last slab's run is forgotten but for its bottom, and is read back from the output when pops
//! end inside it.
//!
//! Reading a run back costs one slab's length. Either the run is then popped whole, which
//! happens once to each slab, or it is the last that this slab reads. So the time is linear.

use crate::error::Result;
use crate::kernel::{Kernel, Key, STEP};
use crate::{memory, words};

/// About √len, and a whole number of output words.
pub(super) fn slab_len(len: usize) -> usize {
    len.isqrt().max(1024).next_multiple_of(64)
}

/// What survives of a slab: the stack from height `floor` up to the next run's floor.
#[derive(Clone, Copy, Debug)]
struct Run<T> {
    floor: usize,
    /// The item at `floor`.
    bottom: T,
    /// The number of values, and the height, when the slab ended.
    end: usize,
    end_height: usize,
}

/// Writes the parentheses of a sequence of items, which are keys or indices.
#[derive(Debug)]
pub(super) struct Encoder<T> {
    /// The top of the stack is `items[STEP..][..resident]`. A step may read the `STEP` slots
    /// before it and write the `STEP` after it.
    items: Vec<T>,
    resident: usize,
    /// How many items lie forgotten below the resident ones.
    spilled: usize,
    runs: Vec<Run<T>>,
    /// The least height since the slab began.
    floor: usize,
    slab: usize,
    len: usize,
}

impl<T: Copy + Default> Encoder<T> {
    /// An encoder that keeps its whole stack. Call [`reserve`](Self::reserve) before pushing.
    pub(super) fn unbounded() -> Self {
        Self {
            items: Vec::new(),
            resident: 0,
            spilled: 0,
            runs: Vec::new(),
            floor: 0,
            slab: 0,
            len: 0,
        }
    }

    /// An encoder for up to `len` items. Call [`end_slab`](Self::end_slab) after every `slab`.
    pub(super) fn bounded(slab: usize, len: usize) -> Result<Self> {
        let items = memory::filled(T::default(), 2 * slab + 2 * STEP)?;
        let mut encoder = Self { items, slab, ..Self::unbounded() };
        memory::reserve(&mut encoder.runs, len.div_ceil(slab))?;
        Ok(encoder)
    }

    /// Makes sure that `count` more items can be pushed, without touching memory for them.
    pub(super) fn reserve(&mut self, count: usize) -> Result<()> {
        let missing = (self.resident + count + 2 * STEP).saturating_sub(self.items.len());
        memory::reserve(&mut self.items, missing)
    }

    /// Readies slots, within the reserve, for `count` more items.
    pub(super) fn extend(&mut self, count: usize) {
        let len = self.items.len().max(self.resident + count + 2 * STEP);
        self.items.resize(len, T::default());
    }

    /// The number of items pushed so far.
    pub(super) fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub(super) fn height(&self) -> usize {
        self.spilled + self.resident
    }

    /// The least item of all, once a slab has ended.
    pub(super) fn bottom(&self) -> Option<T> {
        Some(self.runs.first()?.bottom)
    }

    /// Pops while `pops` says so, and returns the top that is left. `load` gives the item at an
    /// index of the input.
    #[inline(always)]
    pub(super) fn pop_while(
        &mut self,
        words: &[u64],
        mut pops: impl FnMut(T) -> bool,
        load: impl Fn(usize) -> T,
    ) -> Option<T> {
        loop {
            let resident = &self.items[STEP..][..self.resident];
            self.resident = resident.iter().rposition(|&item| !pops(item)).map_or(0, |top| top + 1);
            if self.resident > 0 || self.spilled == 0 {
                break;
            }
            self.reach_down(words, &mut pops, &load);
        }
        self.floor = self.floor.min(self.height());
        self.items[STEP..][..self.resident].last().copied()
    }

    #[inline(always)]
    pub(super) fn push(
        &mut self,
        words: &mut [u64],
        item: T,
        pops: impl FnMut(T) -> bool,
        load: impl Fn(usize) -> T,
    ) {
        self.pop_while(words, pops, load);
        words::set_open(words, 2 * self.len - self.height());
        self.items[STEP + self.resident] = item;
        self.resident += 1;
        self.len += 1;
    }

    pub(super) fn end_slab(&mut self) {
        let (floor, height) = (self.floor, self.height());
        self.drop_runs_from(floor);
        let bottom = self.items[STEP + floor - self.spilled];
        self.runs.push(Run { floor, bottom, end: self.len, end_height: height });
        if self.resident > self.slab {
            self.items.copy_within(STEP + floor - self.spilled..STEP + self.resident, STEP);
            (self.spilled, self.resident) = (floor, height - floor);
        }
        self.floor = height;
    }

    /// Frees the room for items. What is left can only be [absorbed](Self::absorb).
    pub(super) fn release_items(&mut self) {
        self.items = Vec::new();
    }

    /// Takes on the stack of the input's next part, whose parentheses have been moved behind ours.
    pub(super) fn absorb(&mut self, part: &Self) -> Result<()> {
        let (start, base) = (self.len, self.height());
        self.drop_runs_from(base);
        memory::reserve(&mut self.runs, part.runs.len())?;
        self.runs.extend(part.runs.iter().map(|run| Run {
            floor: base + run.floor,
            bottom: run.bottom,
            end: start + run.end,
            end_height: base + run.end_height,
        }));
        (self.len, self.spilled, self.resident) = (start + part.len, base + part.height(), 0);
        Ok(())
    }

    fn drop_runs_from(&mut self, height: usize) {
        while self.runs.pop_if(|run| run.floor >= height).is_some() {}
    }

    /// Pops the topmost forgotten run whole, or else reads it back.
    #[cold]
    fn reach_down(
        &mut self,
        words: &[u64],
        pops: &mut impl FnMut(T) -> bool,
        load: &impl Fn(usize) -> T,
    ) {
        self.drop_runs_from(self.spilled);
        let run = self.runs[self.runs.len() - 1];
        if !pops(run.bottom) {
            self.read_back(words, run, load);
            self.resident = self.spilled - run.floor;
        }
        self.spilled = run.floor;
    }

    /// Going backward from the slab's end, a `(` is unmatched if it is lower than all so far.
    fn read_back(&mut self, words: &[u64], run: Run<T>, load: &impl Fn(usize) -> T) {
        let mut height = self.spilled;
        let mut index = run.end;
        let mut word_index = (2 * run.end - run.end_height).div_ceil(64);
        let mut kept = words::low_bits((2 * run.end - run.end_height - 1) % 64 + 1);
        while height > run.floor {
            word_index -= 1;
            let mut opens = words[word_index] & std::mem::replace(&mut kept, u64::MAX);
            while opens != 0 && height > run.floor {
                let bit = opens.ilog2() as usize;
                opens ^= 1 << bit;
                index -= 1;
                if 2 * index - (64 * word_index + bit) < height {
                    height -= 1;
                    self.items[STEP + height - run.floor] = load(index);
                }
            }
        }
    }
}

impl<T: Key> Encoder<T> {
    /// Pushes `keys`, [`STEP`] at a time. With `EQUAL`, a key pops its equals too.
    #[inline(always)]
    pub(super) fn push_keys<K: Kernel, const EQUAL: bool>(
        &mut self,
        kernel: K,
        words: &mut [u64],
        keys: &[T],
        load: impl Fn(usize) -> T,
    ) {
        let mut rest = keys;
        while !rest.is_empty() {
            // No vector compares wider keys.
            if size_of::<T>() <= 8 {
                rest = self.push_steps::<K, EQUAL>(kernel, words, rest);
            }
            let singles;
            (singles, rest) = rest.split_at(rest.len().min(STEP));
            for &key in singles {
                self.push(words, key, |top| if EQUAL { top >= key } else { top > key }, &load);
            }
        }
    }

    /// Pushes whole steps without a branch on the keys, whose pops no processor can predict.
    /// Returns the keys that are left: too few, or starting with a step that pops too deep.
    ///
    /// A step sees a frame of the stack's top [`STEP`] keys and the [`STEP`] new ones. A bit for
    /// each says whether it is still standing, so a popcount gives each new key's height.
    #[inline(always)]
    fn push_steps<'k, K: Kernel, const EQUAL: bool>(
        &mut self,
        kernel: K,
        words: &mut [u64],
        mut keys: &'k [T],
    ) -> &'k [T] {
        let (mut resident, mut len, mut floor) = (self.resident, self.len, self.floor);
        while let Some((newer, rest)) = keys.split_first_chunk::<STEP>() {
            let Some(older) = self.items[resident..].first_chunk::<STEP>() else { break };
            let in_frame = resident.min(STEP);
            let mut standing = u32::MAX << (STEP - in_frame);
            // Were nothing popped, each `(` would follow the last at once.
            let mut opens = 0u64;
            for pops in kernel.pop_masks::<T, EQUAL>(older, newer) {
                standing &= !pops;
                opens = opens >> 1 | 1 << (3 * STEP - 1) >> standing.count_ones();
            }
            let older_standing = (standing as u16).count_ones() as usize;
            let too_deep = (older_standing == 0) & (self.spilled + resident > in_frame);
            let opens = std::hint::select_unpredictable(too_deep, 0, opens >> (STEP - in_frame));
            words::toggle(words, 2 * len - (self.spilled + resident), opens);
            if too_deep {
                break;
            }

            resident -= in_frame - older_standing;
            floor = floor.min(self.spilled + resident);
            let newer_standing = (standing >> STEP) as u16;
            let slots = &mut self.items[STEP + resident..].as_chunks_mut().0[0];
            kernel.compress(newer, newer_standing, slots);
            resident += newer_standing.count_ones() as usize;
            (len, keys) = (len + STEP, rest);
        }
        (self.resident, self.len, self.floor) = (resident, len, floor);
        keys
    }
}

#[cfg(test)]
mod tests;
