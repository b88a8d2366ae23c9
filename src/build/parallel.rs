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
use crate::kernel::{Choice, search, with_kernel};
use crate::{memory, threads, words};

/// A thread is not worth starting for fewer values.
const LEAST_PART: usize = 1 << 16;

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
    let part_len = len.div_ceil(threads).next_multiple_of(32);
    let mut parts = Vec::new();
    memory::reserve(&mut parts, threads)?;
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
    with_kernel!(Choice::get(), |kernel| {
        let mut position = 2 * start;
        while position < end {
            let key = load(position / 2);
            let top = whole.pop_while(words, |top| keys.pops(top, key), load);
            // Once the part's least value would pop nothing, the rest moves as one.
            let next = match top {
                Some(top) if keys.pops(top, least) => {
                    search::forward(kernel, words, position + 1, end, 1)
                }
                _ => None,
            };
            let next = next.map_or(end, |next| next.min(end));
            move_down(words, position, next, whole.height());
            position = next;
        }
        whole.absorb(&part)
    })
}

/// Moves the bits `begin..end` down by `distance`, over zeros, and leaves zeros behind.
fn move_down(words: &mut [u64], mut begin: usize, end: usize, distance: usize) {
    while begin < end && distance > 0 {
        let len = (64 - begin % 64).min(end - begin);
        let bits = words[begin / 64] >> (begin % 64) & words::low_bits(len);
        words[begin / 64] ^= bits << (begin % 64);
        words::toggle(words, begin - distance, bits);
        begin += len;
    }
}
