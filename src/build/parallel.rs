//! Encoding the parts of an array on several threads, and joining them.
//!
//! Each part is encoded as if it stood alone, at twice its first index. Within the whole, it
//! differs only in that its prefix minima, the nodes of height 0, also pop what earlier parts
//! left on the stack. So the stretch from one prefix minimum to the next moves down by the
//! height of that stack, and the gaps that open up are the extra `)`.

use super::array::Array;
use super::encoder::Encoder;
use super::numbers::Keys;
use crate::error::Result;
use crate::kernel::{Choice, Portable, search, with_kernel};
use crate::{memory, threads, words};

/// A thread is not worth starting for fewer values.
const LEAST_PART: usize = 1 << 16;
/// Several parts for each thread let a fast core do more than a busy one.
const PARTS_PER_THREAD: usize = 32;

pub(super) fn encode<A: Array>(
    words: &mut [u64],
    values: A,
    keys: Keys,
    threads: usize,
) -> Result<()> {
    let len = values.len();
    let threads = threads.min(len / LEAST_PART).min(threads::MOST);
    if threads <= 1 {
        return keys.encode(words, values, 0..len).map(drop);
    }
    let part_len = len.div_ceil(threads * PARTS_PER_THREAD).max(LEAST_PART).next_multiple_of(32);
    let mut parts = Vec::new();
    memory::reserve(&mut parts, len.div_ceil(part_len))?;
    parts.resize_with(len.div_ceil(part_len), || Ok(Encoder::unbounded()));
    let jobs = words.chunks_mut(part_len / 32).zip(&mut parts);
    threads::for_each(threads, jobs.enumerate(), |(index, (words, part))| {
        *part = keys.encode(words, values, index * part_len..len.min((index + 1) * part_len));
        if let (1.., Ok(part)) = (index, part) {
            part.release_items();
        }
    });

    let mut parts = parts.into_iter();
    let Some(mut whole) = parts.next().transpose()? else { return Ok(()) };
    parts.try_for_each(|part| join(words, values, keys, &mut whole, part?))
}

fn join<A: Array>(
    words: &mut [u64],
    values: A,
    keys: Keys,
    whole: &mut Encoder<A::Key>,
    part: Encoder<A::Key>,
) -> Result<()> {
    let (start, load) = (whole.len(), |index| keys.at(values, index));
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

/// Moves the bits `begin..end` down by `distance`, over zeros, and leaves zeros behind. The
/// distance is at most half of `begin`, which lies beyond the first part.
#[inline]
fn move_down(words: &mut [u64], begin: usize, end: usize, distance: usize) {
    if distance == 0 {
        return;
    }
    let (back, shift, last) = (distance.div_ceil(64), distance.wrapping_neg() % 64, (end - 1) / 64);
    let (mut mask, mut carry) = (u64::MAX << (begin % 64), 0);
    for index in begin / 64..last + 1 {
        if index == last {
            mask &= words::low_bits(end - 64 * last);
        }
        let moved = u128::from(words[index] & mask) << shift;
        words[index] &= !mask;
        words[index - back] |= moved as u64 | carry;
        (mask, carry) = (u64::MAX, (moved >> 64) as u64);
    }
    words[last + 1 - back] |= carry;
}
