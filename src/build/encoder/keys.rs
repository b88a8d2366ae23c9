//! Pushing numbers without a branch on them, since no processor can predict their pops.

use std::hint::select_unpredictable;

use super::{Encoder, Load};
use crate::kernel::{Kernel, Key, STEP};
use crate::words;

/// How many keys a kernel without vectors looks at for a steady rise or fall. Their parentheses
/// fit a word.
const STRIDE: usize = 32;

/// `(` and `)` in turn.
const ALTERNATING: u64 = 0x5555_5555_5555_5555;

impl<T: Key> Encoder<T> {
    /// Pushes `keys`, and returns how many. Unless they are the `last`, it may leave a few for the
    /// next call. With `EQUAL`, a key pops its equals too.
    #[inline(always)]
    pub(in crate::build) fn push_keys<K: Kernel, const EQUAL: bool>(
        &mut self,
        kernel: K,
        words: &mut [u64],
        keys: &[T],
        last: bool,
        load: Load<'_, T>,
    ) -> usize {
        let mut rest = keys;
        loop {
            let (pushed, least) = match self.push_steps::<K, EQUAL>(kernel, words, rest) {
                Some(pushed) => (pushed, STEP),
                None => (self.push_strides::<EQUAL>(words, rest, load), 2 * STRIDE),
            };
            rest = &rest[pushed..];
            if rest.len() < least {
                break;
            }
            // The next key pops into what the stack has forgotten.
            self.push_key::<EQUAL>(words, rest[0], load);
            rest = &rest[1..];
        }
        if !last {
            return keys.len() - rest.len();
        }
        rest.iter().for_each(|&key| self.push_key::<EQUAL>(words, key, load));
        keys.len()
    }

    #[inline(always)]
    fn push_key<const EQUAL: bool>(&mut self, words: &mut [u64], key: T, load: Load<'_, T>) {
        self.push(words, key, |top| key.pops::<EQUAL>(top), load);
    }

    /// Pushes keys a step at a time, until too few are left or one needs
    /// forgotten keys. Returns how many it pushed, or `None` if the kernel has no such steps.
    #[inline(always)]
    fn push_steps<K: Kernel, const EQUAL: bool>(
        &mut self,
        kernel: K,
        words: &mut [u64],
        keys: &[T],
    ) -> Option<usize> {
        let (items, spilled, end) = (&mut self.items[..], self.spilled, self.len + keys.len());
        let (mut resident, mut floor, mut rest) = (self.resident, self.floor, keys);
        while let Some(newer) = rest.first_chunk::<STEP>() {
            let (older, count) = (&items[resident..].as_chunks::<STEP>().0[0], resident.min(STEP));
            let step = kernel.step::<T, EQUAL>(older, count, newer)?;
            let position = 2 * (end - rest.len()) - spilled - resident;
            let (older_left, newer_left) = (step.older_standing, step.newer_standing);
            if older_left == 0 && spilled + resident > count {
                // One key pops the whole frame and maybe more. The step is right up to that key,
                // which also pops all the newer ones before it.
                if count == 0 {
                    break;
                }
                let bottom = older[STEP - count];
                let before = newer.iter().take_while(|key| !key.pops::<EQUAL>(bottom)).count();
                let right_bits = words::low_bits(kernel.select_in_word(step.parentheses, before));
                words::toggle(words, position, step.parentheses & right_bits);
                (resident, rest) = (resident - count, &rest[before..]);
                floor = floor.min(spilled + resident);
                continue;
            }
            resident -= count - older_left.count_ones() as usize;
            floor = floor.min(spilled + resident);
            kernel.compress(newer, newer_left, &mut items[STEP + resident..].as_chunks_mut().0[0]);
            (resident, rest) = (resident + newer_left.count_ones() as usize, &rest[STEP..]);
            words::toggle(words, position, step.parentheses);
        }
        let pushed = keys.len() - rest.len();
        (self.resident, self.floor, self.len) = (resident, floor, self.len + pushed);
        Some(pushed)
    }

    /// Pushes keys without vectors, until too few are left, and returns how many.
    #[inline(always)]
    fn push_strides<const EQUAL: bool>(
        &mut self,
        words: &mut [u64],
        keys: &[T],
        load: Load<'_, T>,
    ) -> usize {
        let start = self.len;
        while let Some(next) = keys[self.len - start..].first_chunk::<{ 2 * STRIDE }>() {
            let stride = &next[..STRIDE];
            let pops = |pair: &[T]| usize::from(pair[1].pops::<EQUAL>(pair[0]));
            // Most strides that are not steady show it at once.
            let is_steady =
                |len: usize| stride[..len].windows(2).map(pops).sum::<usize>() % (len - 1) == 0;
            if is_steady(8) && is_steady(STRIDE) {
                self.push_steady::<EQUAL>(words, stride, load);
            } else if !self.merge::<EQUAL>(words, next) {
                self.push_key::<EQUAL>(words, keys[self.len - start], load);
            }
        }
        self.len - start
    }

    /// Pushes keys of which each pops the one before, or none does.
    #[inline(always)]
    fn push_steady<const EQUAL: bool>(&mut self, words: &mut [u64], keys: &[T], load: Load<'_, T>) {
        let (rest, last) = (&keys[1..], keys[STRIDE - 1]);
        let below = self.pop_while(words, |top| keys[0].pops::<EQUAL>(top), load);
        let position = 2 * self.len - self.height();
        let slots = &mut self.items[STEP + self.resident..];
        if !rest[0].pops::<EQUAL>(keys[0]) {
            slots[..STRIDE].copy_from_slice(keys);
            words::toggle(words, position, words::low_bits(STRIDE));
            (self.resident, self.len) = (self.resident + STRIDE, self.len + STRIDE);
        } else if !below.is_some_and(|below| last.pops::<EQUAL>(below)) {
            slots[0] = last;
            words::toggle(words, position, ALTERNATING);
            (self.resident, self.len) = (self.resident + 1, self.len + STRIDE);
        } else {
            keys.iter().for_each(|&key| self.push_key::<EQUAL>(words, key, load));
        }
    }

    /// Writes the next 64 parentheses, each by one comparison that selects a pop or a push. Stops
    /// early, and returns `false`, if it needs forgotten keys.
    #[inline(always)]
    fn merge<const EQUAL: bool>(&mut self, words: &mut [u64], keys: &[T; 2 * STRIDE]) -> bool {
        let (position, items) = (2 * self.len - self.height(), &mut self.items[STEP - 1..]);
        let (mut resident, mut least) = (self.resident, self.resident);
        let dead_end = if self.spilled > 0 { 0 } else { usize::MAX };
        let (mut pushed, mut parentheses, mut written) = (0, 0u64, 0);
        while written < 64 && resident != dead_end {
            let key = keys[pushed % keys.len()];
            let pops = key.pops::<EQUAL>(items[resident]) & (resident > 0);
            items[resident + 1] = key;
            resident = select_unpredictable(pops, resident.wrapping_sub(1), resident + 1);
            least = least.min(resident);
            pushed += usize::from(!pops);
            parentheses |= u64::from(!pops) << written;
            written += 1;
        }
        words::toggle(words, position, parentheses);
        self.floor = self.floor.min(self.spilled + least);
        (self.resident, self.len) = (resident, self.len + pushed);
        written == 64
    }
}
