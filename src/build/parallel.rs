//! Encoding the parts of an array on several threads, and joining them.
//!
//! Each part is encoded as if it stood alone, at twice its first index. Within the whole, it
//! differs only in that its prefix minima, the nodes of height 0, also pop what earlier parts
//! left on the stack. So the stretch from one prefix minimum to the next moves down by the
//! height of that stack, and the gaps that open up are the extra `)`.

use super::encoder::Encoder;
use super::numbers::Keys;
use super::value::Value;
use crate::error::Result;
use crate::kernel::{Choice, Portable, search, with_kernel};
use crate::{memory, threads, words};

/// A thread is not worth starting for fewer values.
const LEAST_PART: usize = 1 << 16;
/// Several parts for each thread let a fast core do more than a busy one.
const PARTS_PER_THREAD: usize = 8;

pub(super) fn encode<T: Value>(
    words: &mut [u64],
    values: &[T],
    keys: Keys,
    threads: usize,
) -> Result<()> {
    let len = values.len();
    let threads = threads.min(len / LEAST_PART).min(threads::MOST);
    if threads <= 1 {
        return keys.encode(words, values, 0, len).map(drop);
    }
    let part_len = len.div_ceil(threads * PARTS_PER_THREAD).max(LEAST_PART).next_multiple_of(32);
    let mut parts = Vec::new();
    memory::reserve(&mut parts, len.div_ceil(part_len))?;
    parts.resize_with(len.div_ceil(part_len), || Ok(Encoder::unbounded()));
    let jobs = values.chunks(part_len).zip(words.chunks_mut(part_len / 32)).zip(&mut parts);
    threads::for_each(threads, jobs.enumerate(), |(index, ((values, words), part))| {
        *part = keys.encode(words, values, index * part_len, len);
    });

    let mut parts = parts.into_iter();
    let Some(mut whole) = parts.next().transpose()? else { return Ok(()) };
    parts.try_for_each(|part| join(words, values, keys, &mut whole, part?))
}

fn join<T: Value>(
    words: &mut [u64],
    values: &[T],
    keys: Keys,
    whole: &mut Encoder<T::Key>,
    part: Encoder<T::Key>,
) -> Result<()> {
    let (start, load) = (whole.len(), |index| keys.of(values[index]));
    let Some(least) = part.bottom() else { return Ok(()) };
    let end = 2 * (start + part.len()) - part.height();
    let mut position = 2 * start;
    while position < end {
        let key = load(position / 2);
        let top = whole.pop_while(words, |top| keys.pops(top, key), load);
        // Once the part's least value would pop nothing, the rest moves as one.
        let pops_more = top.is_some_and(|top| keys.pops(top, least));
        let next = if pops_more { after_close(words, position, end) } else { end };
        move_down(words, position, next, whole.height());
        position = next;
    }
    whole.absorb(&part)
}

/// The position after the `)` that matches the `(` at `open`, or else `end`.
#[inline]
fn after_close(words: &[u64], open: usize, end: usize) -> usize {
    // Where stretches are many they are short, and byte tables find those soonest.
    search::forward(Portable, words, open + 1, open + 2, 1)
        .or_else(|| {
            with_kernel!(Choice::get(), |kernel| search::forward(kernel, words, open + 1, end, 1))
        })
        .unwrap_or(end)
}

/// Moves the bits `begin..end` down by `distance`, over zeros, and leaves zeros behind.
#[inline]
fn move_down(words: &mut [u64], mut begin: usize, end: usize, distance: usize) {
    while begin < end && distance > 0 {
        let len = (64 - begin % 64).min(end - begin);
        let bits = words[begin / 64] >> (begin % 64) & words::low_bits(len);
        words[begin / 64] ^= bits << (begin % 64);
        words::toggle(words, begin - distance, bits);
        begin += len;
    }
}
