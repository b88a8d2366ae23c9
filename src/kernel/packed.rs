//! Reading unsigned values of 1 to 64 bits that lie end to end, from the lowest bit on.

use super::Key;
use crate::words;

/// The value at `index`. Bits past the end of `bytes` read as zeros.
#[inline(always)]
pub(crate) fn value(bytes: &[u8], width: usize, index: usize) -> u64 {
    let (start, skipped) = (index * width / 8, index * width % 8);
    let rest = &bytes[start..];
    let window = rest.first_chunk().copied().unwrap_or_else(|| padded(rest));
    (u128::from_le_bytes(window) >> skipped) as u64 & words::low_bits(width)
}

#[cold]
fn padded(last_bytes: &[u8]) -> [u8; 16] {
    let mut window = [0; 16];
    window[..last_bytes.len()].copy_from_slice(last_bytes);
    window
}

/// [`Kernel::unpack`](super::Kernel::unpack), a value at a time.
#[inline(always)]
pub(super) fn unpack<T: Key>(bytes: &[u8], width: usize, flip: T, keys: &mut [T]) {
    for (index, key) in keys.iter_mut().enumerate() {
        *key = T::from_bits(value(bytes, width, index)) ^ flip;
    }
}
