//! Pushing numbers without a branch on them, since no processor can predict their pops.

use super::scalar::STRIDE;
use super::{Encoder, Load};
use crate::kernel::{Kernel, Key, STEP, prefetch};
use crate::words;

/// Some keys of the input, in the first level of cache.
#[derive(Clone, Copy)]
pub(in crate::construction) struct Chunk<'a, T> {
    pub(in crate::construction) keys: &'a [T],
    /// Whether every key must be pushed. Otherwise the last few may come again in the next chunk.
    pub(in crate::construction) is_last: bool,
    /// Values that will be needed soon. They are prefetched meanwhile, a line at a time.
    pub(in crate::construction) upcoming: *const u8,
}

impl<T: Key> Encoder<T> {
    /// Pushes a chunk, and returns how many keys it took. With `EQUAL`, a key pops its equals too.
    #[inline(always)]
    pub(in crate::construction) fn push_keys<K: Kernel, const EQUAL: bool>(
        &mut self,
        kernel: K,
        words: &mut [u64],
        Chunk { keys, is_last, upcoming }: Chunk<'_, T>,
        load: Load<'_, T>,
    ) -> usize {
        let mut rest = keys;
        loop {
            let upcoming = upcoming.wrapping_add(size_of_val(keys) - size_of_val(rest));
            let (pushed, least) = match self.push_steps::<K, EQUAL>(kernel, words, rest, upcoming) {
                Some(pushed) => (pushed, STEP),
                None => (self.push_strides::<EQUAL>(words, rest, load), STRIDE),
            };
            rest = &rest[pushed..];
            if rest.len() < least {
                break;
            }
            // The next key pops into what the stack has forgotten.
            self.push_key::<EQUAL>(words, rest[0], load);
            rest = &rest[1..];
        }
        if !is_last {
            return keys.len() - rest.len();
        }
        rest.iter().for_each(|&key| self.push_key::<EQUAL>(words, key, load));
        keys.len()
    }

    #[inline(always)]
    pub(super) fn push_key<const EQUAL: bool>(
        &mut self,
        words: &mut [u64],
        key: T,
        load: Load<'_, T>,
    ) {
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
        mut upcoming: *const u8,
    ) -> Option<usize> {
        let (items, spilled, end) = (&mut self.items[..], self.spilled, self.len + keys.len());
        let (mut resident, mut floor, mut rest) = (self.resident, self.floor, keys);
        while let Some(newer) = rest.first_chunk::<STEP>() {
            let (older, count) = (&items[resident..].as_chunks::<STEP>().0[0], resident.min(STEP));
            let step = kernel.step::<T, EQUAL>(older, count, newer)?;
            for _ in 0..size_of_val(newer) / 64 {
                prefetch(upcoming);
                upcoming = upcoming.wrapping_add(64);
            }
            let position = 2 * (end - rest.len()) - spilled - resident;
            let (older_left, newer_left) = (step.older_standing, step.newer_standing);
            if older_left == 0 && spilled + resident > count {
                // One key pops all of `older`, and maybe more of the stack. The step's result holds
                // up to that key, which also pops all the newer keys before it.
                if count == 0 {
                    break;
                }
                let bottom = older[STEP - count];
                let before = newer
                    .iter()
                    .rfold(0, |count, key| if key.pops::<EQUAL>(bottom) { 0 } else { count + 1 });
                let right_bits = words::low_bits(kernel.select_in_word(step.parentheses, before));
                words::toggle(words, position, step.parentheses & right_bits);
                (resident, rest) = (resident - count, &rest[before..]);
                while resident >= STEP && rest[0].pops::<EQUAL>(items[resident]) {
                    resident -= STEP;
                }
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
}
