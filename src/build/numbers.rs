//! Feeding numbers to an encoder as keys.

use super::encoder::{Encoder, slab_len};
use super::value::Value;
use crate::error::{ErrorKind, Result};
use crate::kernel::{Choice, Key, with_kernel};
use crate::options::{Extremum, Options, Ties};

/// How many values become keys at a time: few enough to stay in the first level of cache.
const CHUNK: usize = 256;

/// Turns every choice of extremum into a search for the least key.
#[derive(Clone, Copy, Debug)]
pub(super) struct Keys {
    inverted: bool,
    pops_equal: bool,
}

impl Keys {
    pub(super) fn new(options: Options) -> Self {
        Self {
            inverted: options.extremum == Extremum::Maximum,
            pops_equal: options.ties == Ties::Rightmost,
        }
    }

    #[inline(always)]
    pub(super) fn of<T: Value>(self, value: T) -> T::Key {
        if self.inverted { !value.key() } else { value.key() }
    }

    #[inline(always)]
    pub(super) fn pops<K: Key>(self, earlier: K, later: K) -> bool {
        earlier > later || (self.pops_equal && earlier == later)
    }

    /// Pushes `values`, none of them NaN. `load` gives the key at an index of the whole input.
    pub(super) fn push<T: Value>(
        self,
        encoder: &mut Encoder<T::Key>,
        words: &mut [u64],
        values: &[T],
        load: &dyn Fn(usize) -> T::Key,
    ) {
        let mut buffer = [T::Key::default(); CHUNK];
        for chunk in values.chunks(CHUNK) {
            let keys = &mut buffer[..chunk.len()];
            let converted = &mut *keys;
            with_kernel!(Choice::get(), |_kernel| {
                for (key, &value) in converted.iter_mut().zip(chunk) {
                    *key = self.of(value);
                }
            });
            self.push_keys(encoder, words, keys, load);
        }
    }

    /// Not generic over the value, so that the hot loop is compiled once for each width of key.
    fn push_keys<K: Key>(
        self,
        encoder: &mut Encoder<K>,
        words: &mut [u64],
        keys: &[K],
        load: &dyn Fn(usize) -> K,
    ) {
        if self.pops_equal {
            with_kernel!(Choice::get(), |kernel| encoder
                .push_keys::<_, true>(kernel, words, keys, load));
        } else {
            with_kernel!(Choice::get(), |kernel| encoder
                .push_keys::<_, false>(kernel, words, keys, load));
        }
    }

    /// Writes the parentheses of `values`, which start at index `start` of the caller's array.
    pub(super) fn encode<T: Value>(
        self,
        words: &mut [u64],
        values: &[T],
        start: usize,
        whole_len: usize,
    ) -> Result<Encoder<T::Key>> {
        let slab = slab_len(whole_len);
        let mut encoder = Encoder::bounded(slab, values.len())?;
        for values_of_slab in values.chunks(slab) {
            refuse_nan(values_of_slab, start + encoder.len())?;
            self.push(&mut encoder, words, values_of_slab, &|index| self.of(values[index]));
            encoder.end_slab();
        }
        Ok(encoder)
    }
}

/// Fails with the first NaN among `values`, which start at index `start`.
pub(super) fn refuse_nan<T: Value>(values: &[T], start: usize) -> Result<()> {
    // A loop without an early exit becomes vector code.
    if !values.iter().fold(false, |found, value| found | value.is_unordered()) {
        return Ok(());
    }
    let before = values.iter().take_while(|value| !value.is_unordered()).count();
    Err(ErrorKind::NotANumber { index: start + before }.into())
}
