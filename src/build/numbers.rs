//! Feeding numbers to an encoder as keys.

use std::ops::Range;

use super::array::Array;
use super::encoder::{Encoder, slab_len};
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

    /// What every key is xor-ed with: all ones reverse the order.
    #[inline(always)]
    fn flip<T: Key>(self) -> T {
        if self.inverted { !T::default() } else { T::default() }
    }

    #[inline(always)]
    pub(super) fn at<A: Array>(self, values: A, index: usize) -> A::Key {
        values.key(index) ^ self.flip()
    }

    #[inline(always)]
    pub(super) fn pops<T: Key>(self, earlier: T, later: T) -> bool {
        earlier > later || (self.pops_equal && earlier == later)
    }

    /// Pushes the values in `range`, none of them NaN. `load` gives the key of the encoder's item
    /// at an index.
    pub(super) fn push<A: Array>(
        self,
        encoder: &mut Encoder<A::Key>,
        words: &mut [u64],
        values: A,
        range: Range<usize>,
        load: &dyn Fn(usize) -> A::Key,
    ) {
        let mut buffer = [A::Key::default(); CHUNK];
        for start in range.clone().step_by(CHUNK) {
            let keys = &mut buffer[..CHUNK.min(range.end - start)];
            let converted = &mut *keys;
            with_kernel!(Choice::get(), |kernel| values.fill(
                kernel,
                start,
                self.flip(),
                converted
            ));
            self.push_keys(encoder, words, keys, load);
        }
    }

    /// Not generic over the value, so that the hot loop is compiled once for each width of key.
    fn push_keys<T: Key>(
        self,
        encoder: &mut Encoder<T>,
        words: &mut [u64],
        keys: &[T],
        load: &dyn Fn(usize) -> T,
    ) {
        if self.pops_equal {
            with_kernel!(Choice::get(), |kernel| encoder
                .push_keys::<_, true>(kernel, words, keys, load));
        } else {
            with_kernel!(Choice::get(), |kernel| encoder
                .push_keys::<_, false>(kernel, words, keys, load));
        }
    }

    /// Writes the parentheses of the values in `part`, as if they stood alone.
    pub(super) fn encode<A: Array>(
        self,
        words: &mut [u64],
        values: A,
        part: Range<usize>,
    ) -> Result<Encoder<A::Key>> {
        let slab = slab_len(values.len());
        let mut encoder = Encoder::bounded(slab, part.len())?;
        let load = |index| self.at(values, part.start + index);
        for start in part.clone().step_by(slab) {
            let range = start..part.end.min(start + slab);
            if let Some(index) = values.first_nan(range.clone()) {
                return Err(ErrorKind::NotANumber { index }.into());
            }
            self.push(&mut encoder, words, values, range, &load);
            encoder.end_slab();
        }
        Ok(encoder)
    }
}
